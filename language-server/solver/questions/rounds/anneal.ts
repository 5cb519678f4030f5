// Simulated annealing on all the rounds at once, which gets out of the dead ends that planning them in turn runs into.
// A step swaps two agents within a round, or moves one, and is taken only if both coalitions still obey the rules.
// Runs take turns: one minds repeats alone, and the next trades among the schedules of few repeats for a higher net.
import { magnitudeOf } from '../../best-plan/bounds.ts';
import { coalitionsOf, countOf } from '../../game.ts';
import type { Random } from '../../random.ts';
import type { Steps } from '../../search/steps.ts';
import { CoalitionCheck } from '../coalition-check.ts';
import { pairValue } from '../neighbors.ts';
import type { Schedule } from './schedule.ts';

/** Temperatures, where a repeat costs 1. Above the first, repeats come and go freely; below the last, none comes. */
const [HOT, COLD] = [0.3, 0.1];
const STEPS_PER_TURN = 2000;

interface Round {
  readonly labels: Int32Array;
  readonly coalitions: number[][];
  readonly check: CoalitionCheck;
}

class Annealer {
  private readonly schedule: Schedule;
  private readonly random: Random;
  private readonly n: number;
  /** For all pairs, row by row: what they add to net, and how often they meet. */
  private readonly values: Float64Array;
  private readonly met: Uint8Array;
  private readonly checks = new Map<number, CoalitionCheck>();
  private rounds: Round[] = [];
  private repeats = 0;
  private total = 0;
  /** What the step under consideration would change. */
  private moreRepeats = 0;
  private moreNet = 0;

  constructor(schedule: Schedule, random: Random) {
    const { n } = schedule.game.network;
    this.schedule = schedule;
    this.random = random;
    this.n = n;
    this.values = new Float64Array(n * n).map((_, i) => pairValue(schedule.game, Math.floor(i / n), i % n));
    this.met = new Uint8Array(n * n);
  }

  /** The size of a pair's value, among those that have one. */
  get typicalValue(): number {
    const count = this.values.reduce((found, value) => found + Number(value !== 0), 0);
    return count === 0 ? 1 : magnitudeOf(this.values) / count;
  }

  /** Cools once, from the best schedule. @param netWeight What a unit of net is worth, in repeats. */
  *run(turns: number, netWeight: number, hot: number, cold: number): Steps {
    const { schedule } = this;
    this.load();
    const work = (STEPS_PER_TURN * 16 * this.n) / this.rounds[0].coalitions.length + STEPS_PER_TURN * 40;
    for (let turn = 0; turn < turns; turn++) {
      const temperature = hot * (cold / hot) ** (turn / turns);
      let best: { labels: Int32Array[]; repeats: number; total: number } | undefined;
      for (let i = 0; i < STEPS_PER_TURN; i++) {
        if (!this.step(temperature, netWeight)) continue;
        const { repeats, total } = this;
        const better = best
          ? repeats < best.repeats || (repeats === best.repeats && total > best.total)
          : schedule.isBeatenBy(repeats, total);
        if (better) best = { labels: this.rounds.map(({ labels }) => labels.slice()), repeats, total };
      }
      if (best) schedule.offer(best.labels, 'local-search');
      yield work + (best ? 100 * this.n * this.n : 0);
      if (netWeight === 0 && schedule.repeats <= schedule.repeatsBound) return;
    }
  }

  private load(): void {
    const { game, rounds, repeats, total } = this.schedule;
    this.met.fill(0);
    this.rounds = rounds.map(({ labels }) => {
      const k = countOf(labels);
      const coalitions = coalitionsOf(labels, k);
      for (const members of coalitions) for (const a of members) for (const b of members) this.met[a * this.n + b]++;
      if (!this.checks.has(k)) this.checks.set(k, new CoalitionCheck(game, k));
      return { labels: labels.slice(), coalitions, check: this.checks.get(k)! };
    });
    this.repeats = repeats;
    this.total = total;
  }

  /** Counts what it changes that `a` leaves one coalition for another, out of which `partner` goes the other way. */
  private weigh(a: number, from: readonly number[], to: readonly number[], partner: number): void {
    const { met, values } = this;
    const row = a * this.n;
    for (const b of from) {
      if (b === a) continue;
      if (met[row + b] > 1) this.moreRepeats--;
      this.moreNet -= values[row + b];
    }
    for (const b of to) {
      if (b === partner) continue;
      if (met[row + b] > 0) this.moreRepeats++;
      this.moreNet += values[row + b];
    }
  }

  private meet(a: number, members: readonly number[], change: number): void {
    for (const b of members) {
      this.met[a * this.n + b] += change;
      this.met[b * this.n + a] += change;
    }
  }

  private step(temperature: number, netWeight: number): boolean {
    const { random, n } = this;
    const { labels, coalitions, check } = this.rounds[random.below(this.rounds.length)];
    const [a, b] = [random.below(n), random.below(n)];
    const [from, to] = [labels[a], labels[b]];
    if (from === to) return false;
    const partner =
      coalitions[from].length > coalitions[to].length || random.below(16) === 0 ? (random.below(2) === 0 ? -1 : b) : b;
    this.moreRepeats = this.moreNet = 0;
    this.weigh(a, coalitions[from], coalitions[to], partner);
    if (partner >= 0) this.weigh(b, coalitions[to], coalitions[from], a);
    const cost = this.moreRepeats - netWeight * this.moreNet;
    if (cost > 0 && random.next() >= Math.exp(-cost / temperature)) return false;

    const [stay, hosts] = [coalitions[from].filter((x) => x !== a), coalitions[to].filter((x) => x !== partner)];
    const [left, joined] = [partner < 0 ? stay : [...stay, b], [...hosts, a]];
    if (!check.allows(left, from) || !check.allows(joined, to)) return false;
    this.meet(a, stay, -1);
    this.meet(a, hosts, 1);
    labels[a] = to;
    if (partner >= 0) {
      this.meet(b, hosts, -1);
      this.meet(b, stay, 1);
      labels[b] = from;
    }
    [coalitions[from], coalitions[to]] = [left, joined];
    this.repeats += this.moreRepeats;
    this.total += this.moreNet;
    return true;
  }

  /**
   * Lets two agents trade places in every round, which changes no repeat. Where the schedule is so tight that no single
   * swap is free, this is all that can raise its net.
   */
  *rename(turns: number, hot: number): Steps {
    const { random, n, schedule } = this;
    this.load();
    for (let turn = 0; turn < turns; turn++) {
      const temperature = hot * 0.05 ** (turn / turns);
      for (let i = 0; i < STEPS_PER_TURN / 4; i++) {
        const [a, b] = [random.below(n), random.below(n)];
        const apart = this.rounds.filter(({ labels }) => labels[a] !== labels[b]);
        this.moreNet = 0;
        for (const { labels, coalitions } of apart) {
          this.weigh(a, coalitions[labels[a]], coalitions[labels[b]], b);
          this.weigh(b, coalitions[labels[b]], coalitions[labels[a]], a);
        }
        if (this.moreNet < 0 && random.next() >= Math.exp(this.moreNet / temperature)) continue;
        const traded = ({ labels, coalitions }: Round, x: number): number[] =>
          coalitions[labels[x]].map((member) => (member === x ? a + b - x : member));
        if (!apart.every((round) => [a, b].every((x) => round.check.allows(traded(round, x), round.labels[x]))))
          continue;
        for (const round of apart) {
          const { labels, coalitions } = round;
          [coalitions[labels[a]], coalitions[labels[b]]] = [traded(round, a), traded(round, b)];
          [labels[a], labels[b]] = [labels[b], labels[a]];
        }
        this.total += this.moreNet;
      }
      if (schedule.isBeatenBy(this.repeats, this.total))
        schedule.offer(
          this.rounds.map(({ labels }) => labels),
          'local-search',
        );
      yield (STEPS_PER_TURN * 8 * n * this.rounds.length) / this.rounds[0].coalitions.length + STEPS_PER_TURN * 100;
    }
  }
}

export function* annealRounds(schedule: Schedule, random: Random): Steps {
  const annealer = new Annealer(schedule, random);
  const { typicalValue } = annealer;
  for (let turns = 20; ; turns = Math.min(20_000, Math.ceil(1.3 * turns))) {
    if (schedule.repeats > schedule.repeatsBound) yield* annealer.run(4 * turns, 0, HOT, COLD);
    yield* annealer.rename(turns / 2, typicalValue);
    // A typical pair is worth a fifth of a repeat.
    yield* annealer.run(turns, 0.2 / typicalValue, HOT / 2, COLD / 5);
  }
}
