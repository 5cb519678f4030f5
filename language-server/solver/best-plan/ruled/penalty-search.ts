// Simulated annealing for side constraints, which it may break at a price (violations.ts).
//
// Under tight rules the partitions that obey them are far apart, and few moves lead from one to another. So the search
// runs along their edge, and keeps the best one that it passes through. Only a node's bars are never broken.
import FlatQueue from 'flatqueue';
import type { Random } from '../../random.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import { TURN, type Steps } from '../../search/steps.ts';
import { magnitudeOf } from '../bounds.ts';
import type { Instance } from '../instance.ts';
import { friendLists, TOLERANCES } from '../local/anneal.ts';
import { Assignment } from '../local/assignment.ts';
import { crossover } from '../local/crossover.ts';
import { isBarred, kindOf, type Side } from './side.ts';
import { Sketcher } from './sketch.ts';
import { Violations } from './violations.ts';

const METHOD = 'local-search';
/** The members of a coalition that are tried as partners in a swap. */
const PARTNERS = 10;
/** Runs grow from the first number of sweeps to the second for each node: small games gain more from many runs. */
const SHORTEST = 125;
const LONGEST = 16;
/** A run is this much longer than the last, or twice as long if that found nothing. */
const GROWTH = 1.4;
/** A sketch takes this many of its quicker sweeps for each of the run's, which then starts this near to cold. */
const SKETCHED = 6;
const AFTER_SKETCH = 0.8;
/** After each sweep, the weight of a broken constraint rises by this share, and by the second once a run is overdue. */
const RISE = 0.02;
const OVERDUE_RISE = 0.05;
/** The others sink by this share of that, so each constraint settles at being broken about this often. */
const SINK_HOT = 0.35;
const SINK_COLD = 0.03;
/** No weight sinks below this share of the temperature, where it has long stopped mattering. */
const LIGHTEST = 0.5;
/** Temperatures, in typical ties of a node. */
const HOT = 0.24;
const COLD = 0.12;

/** The median over the nodes of the length of their vector of values: about what a move is worth. */
function typicalTie({ n, network, gain }: Instance): number {
  const ties = new Float64Array(n).map((_, a) => {
    const row = network.weight
      .slice(network.start[a], network.start[a + 1])
      .map(Math.abs)
      .sort();
    return Math.sqrt(row.length) * (row[row.length >> 1] ?? 0);
  });
  const tied = ties.filter((tie) => tie > 0).sort();
  return tied[tied.length >> 1] ?? Math.max(1, gain);
}

/** Each node in the coalition open to it that lacks most, heavy nodes first. Undefined where one is barred from all. */
export function deal(instance: Instance, side: Side, random: Random): Int32Array | undefined {
  const { n, k, mass } = instance;
  const order = Array.from(mass, (_, a) => a);
  random.shuffle(order);
  const pinned = (a: number): number => Number(isBarred(side, a, k - 1));
  order.sort((a, b) => pinned(b) - pinned(a) || mass[b] - mass[a]);
  const lack = new Int32Array(k).map((_, c) => side.sizes[kindOf(side, c)].least);
  const labels = new Int32Array(n).fill(-1);
  // Nameless coalitions bar the same nodes, so only the first that lacks most is a candidate.
  const nameless = new FlatQueue<number>();
  const enqueue = (c: number): void => nameless.push(c, c - k * lack[c]);
  for (let c = side.tasks; c < k; c++) enqueue(c);
  for (const a of order) {
    for (let kind = 0; kind <= side.tasks && kind < k; kind++) {
      const c = kind < side.tasks ? kind : nameless.peek()!;
      if (!isBarred(side, a, c) && (labels[a] < 0 || lack[c] > lack[labels[a]])) labels[a] = c;
    }
    if (labels[a] < 0) return undefined;
    lack[labels[a]] -= mass[a];
    if (labels[a] >= side.tasks) enqueue(nameless.pop()!);
  }
  return labels;
}

export class PenaltyAnnealer {
  /** The best partition within the constraints that the last run passed through. */
  readonly best: Int32Array;
  bestValue = -Infinity;
  /** Scales how fast weights sink: down after a run that was slow to meet the constraints, and up after any other. */
  private laxity = 0.1;
  private readonly state: Assignment;
  private readonly violations: Violations;
  private readonly sketcher: Sketcher;
  private readonly side: Side;
  private readonly random: Random;
  private readonly friendStart: Int32Array;
  private readonly friends: Int32Array;
  private readonly tie: number;
  /** No change in value outweighs this. */
  private readonly heaviest: number;

  constructor(instance: Instance, side: Side, random: Random) {
    this.state = new Assignment(instance);
    this.violations = new Violations(instance, side);
    this.sketcher = new Sketcher(this.state, this.violations.demands, side, random);
    this.side = side;
    this.random = random;
    this.best = new Int32Array(instance.n);
    [this.friendStart, this.friends] = friendLists(instance.network);
    this.tie = typicalTie(instance);
    const all = magnitudeOf(instance.network.weight, instance.gain * instance.total);
    this.heaviest = 1000 * (this.tie + all);
    this.violations.reweigh({ up: 1, down: 1, lightest: this.tie / 2, heaviest: this.tie / 2 });
  }

  reset(labels: Int32Array): void {
    this.state.reset(labels);
    this.violations.reset(labels);
  }

  /** Cools from `from` without regard to whether the constraints hold on the way, which is far quicker. */
  *sketch(from: number, sweeps: number): Steps {
    yield* this.sketcher.cool(from, sweeps, this.tie, this.heaviest);
    this.violations.reset(this.state.labels);
  }

  /** Cools from `from`, where 0 is hot and 1 is cold. `passed` hears of a better partition after each turn. */
  *cool(from: number, sweeps: number, passed: () => void): Steps {
    const { state, violations, tie } = this;
    this.bestValue = -Infinity;
    this.note();
    // Past its end, a run goes on until it meets the constraints, or for half as long again.
    let [sweep, settled] = [0, false];
    for (; sweep < sweeps * (settled ? 1 : 1.5); sweep++) {
      const progress = Math.min(1, from + ((1 - from) * sweep) / sweeps);
      const temperature = tie * HOT * (COLD / HOT) ** progress;
      for (let a = 0; a < state.instance.n; a++) {
        this.offer(a, temperature);
        if (state.work < TURN) continue;
        passed();
        yield state.work;
        state.work = 0;
      }
      const sink = progress < 1 ? this.laxity * RISE * SINK_HOT * (SINK_COLD / SINK_HOT) ** progress : 0;
      const up = 1 + (sweep > sweeps ? OVERDUE_RISE : RISE);
      violations.reweigh({ up, down: 1 - sink, lightest: temperature * LIGHTEST, heaviest: this.heaviest });
      settled ||= violations.broken === 0 && progress > 0.8;
    }
    this.laxity = Math.max(0.05, Math.min(1, this.laxity * (sweep > sweeps + 1 ? 0.5 : 2)));
  }

  /** Offers a node another coalition, usually a friend's: to move there, or else to swap with one of its members. */
  private offer(a: number, temperature: number): void {
    const { state, random, friendStart, side } = this;
    const { labels, load, head, next } = state;
    const { k, mass, gain } = state.instance;
    const { cost, demands } = this.violations;
    const from = labels[a];
    const friendCount = friendStart[a + 1] - friendStart[a];
    const bits = random.below(2 ** 30);
    let to = friendCount > 0 && bits & 7 ? labels[this.friends[friendStart[a] + random.below(friendCount)]] : from;
    state.work += 40;
    if (to === from && k > 8 && friendCount > 0 && bits & 7 && cost[from] + demands.relief[a] < 1e-6) return;
    if (to === from) to = (from + 1 + random.below(k - 1)) % k;
    if (isBarred(side, a, to)) return;
    const tolerance = temperature * TOLERANCES[(bits >>> 3) & 4095];
    const edges = state.edgeChange(a, from, to);
    const alone = edges + gain * mass[a] * (load[to] - load[from] + mass[a]);
    if (load[from] > mass[a] && this.attempt(a, to, -1, alone + tolerance)) return;
    // A swap is left to the offers of the node that gains more by it.
    if (edges + demands.relief[a] + (tolerance + cost[from] + cost[to]) / 2 < 0) return;
    for (let tried = 0, first = head[to]; first >= 0 && tried < PARTNERS; tried++) {
      const b = head[to];
      head[to] = next[b];
      state.work += 18;
      const shift = mass[a] - mass[b];
      const sizes = gain * shift * (load[to] - load[from] + shift);
      const change = edges + state.edgeChange(b, to, from) - 2 * state.between(a, b) + sizes;
      if (this.attempt(a, to, b, change + tolerance) || head[to] === first) return;
    }
  }

  /** Makes a move or a swap if the penalty rises by no more than `limit`. */
  private attempt(a: number, to: number, b: number, limit: number): boolean {
    const { state, violations } = this;
    const from = state.labels[a];
    const { cost } = violations;
    const { relief } = violations.demands;
    if (limit + cost[from] + cost[to] + relief[a] + (b < 0 ? 0 : relief[b]) < 0) return false;
    if (b >= 0 && isBarred(this.side, b, from)) return false;
    const moved = violations.tryMove(a, to, b, limit);
    state.work += violations.takeWork();
    if (!moved) return false;
    state.move(a, to);
    if (b >= 0) state.move(b, from);
    this.note();
    return true;
  }

  private note(): void {
    if (this.violations.broken > 0 || this.state.value <= this.bestValue) return;
    this.bestValue = this.state.value;
    this.best.set(this.state.labels);
  }
}

/** Ever longer runs, which take turns to start hot and to reheat the best partition. For one count of coalitions. */
export function* penaltySearch(
  instance: Instance,
  side: Side,
  incumbent: Incumbent,
  random: Random,
  hint?: Int32Array,
): Steps {
  const dealt = deal(instance, side, random);
  if (dealt === undefined || instance.k === 1) return;
  const start = dealt.map((c, a) =>
    hint && hint[a] >= 0 && hint[a] < instance.k && !isBarred(side, a, hint[a]) ? hint[a] : c,
  );
  const annealer = new PenaltyAnnealer(instance, side, random);
  const passed = (): void => {
    if (annealer.bestValue > incumbent.value) incumbent.offer(annealer.best, METHOD);
  };
  annealer.reset(start);
  for (let run = 0, sweeps = SHORTEST; ; run++) {
    const previous = incumbent.labels;
    const reheats = incumbent.found && run % 2 === 1;
    if (reheats) annealer.reset(previous);
    const from = reheats || (hint && run === 0) ? 0.2 + 0.4 * random.next() : 0;
    // Where rules are so tight that no run has met them, a sketch is too far from doing so.
    const sketches = incumbent.found && run % 4 !== 3;
    if (sketches) yield* annealer.sketch(from, SKETCHED * sweeps);
    yield* annealer.cool(sketches ? AFTER_SKETCH : from, sweeps, passed);
    passed();
    // Crossover renames coalitions, so it cannot follow tasks.
    if (previous.length > 0 && annealer.bestValue > -Infinity && side.tasks === 0) {
      incumbent.offer(crossover(instance, previous, annealer.best), METHOD);
    }

    sweeps = annealer.bestValue > -Infinity ? Math.min(GROWTH * sweeps, LONGEST * instance.n) : 2 * sweeps;
    yield 20 * (instance.n + instance.network.neighbor.length);
  }
}
