// Stable plans by annealing, without proof that they are best. A plan's energy is its faults (agents below zero, and
// roots or gainers that have a blocker) times a penalty, less its value. Each epoch raises the penalty.
// Most proposals move an agent who is at fault, or carry out a deviation.
// Invariant: the plan always obeys the rules. The energy is counted cheapest part first, and only while the proposal
// can still be accepted.
import type { Random } from '../random.ts';
import { BlockerSearch } from '../stability/blocker-search.ts';
import { membersBy } from '../welfare/groups.ts';
import { TURN, type Search } from '../welfare/incumbent.ts';
import { Assignment } from '../welfare/local/assignment.ts';
import type { Known, PartialPlan } from './known-blockers.ts';
import {
  impliedByPlan,
  SET_UP_WORK,
  STEPS_PER_WORK,
  type StableIncumbent,
  type StableProblem,
} from './stable-incumbent.ts';

const METHOD = 'local-search';
const FIRST_EPOCH = 1000;
/** Counting more blockers than this tells little, and costs a search each. */
const MOST_BLOCKERS = 200;

/** In typical edges: the temperature of an epoch, and the cost of one fault at its start and at its end. */
interface Schedule {
  readonly temperature: number;
  readonly first: number;
  readonly last: number;
}

/** Stays near the best plan, and meets its stable ties first. */
const GENTLE: Schedule = { temperature: 0.35, first: 0.3, last: 6 };
/** Gives up net freely, to reach any stable plan at all. */
const ROAMING: Schedule = { temperature: 8, first: 16, last: 64 };
/** Raises the net of a stable plan without straying far from stability. */
const CLIMBING: Schedule = { temperature: 0.35, first: 2, last: 8 };

interface Faults {
  readonly count: number;
  readonly losers: readonly number[];
  /** While anyone is below zero, these are the blockers of an earlier plan. */
  readonly blockers: readonly Blocker[];
}

interface Blocker extends Known {
  readonly root: number;
  /** Its members outside the root. */
  readonly joiners: readonly number[];
  /** Those with a stake in it: the joiners, and the members of the root whose edges alone make them gain. */
  readonly interested: readonly number[];
}

class Repair {
  private readonly stable: StableProblem;
  private readonly incumbent: StableIncumbent;
  private readonly random: Random;
  private readonly plan: Assignment;
  private readonly implied: number;
  private readonly agentsOf: { start: Int32Array; members: Int32Array };
  /** Each agent's utility, less the implied weight for each fellow member. */
  private readonly own: Float64Array;
  /** The plan agent by agent, as of the last count of faults. */
  private readonly counted: PartialPlan;
  /** The typical size of an edge, in the problem's values and in the game's weights. */
  private readonly scale: number;
  private readonly typicalWeight: number;
  /** The proposal being tried: each moved node, and where it came from. */
  private readonly undo: number[] = [];
  private faults: Faults = { count: 0, losers: [], blockers: [] };
  private patience = 0;

  constructor(stable: StableProblem, incumbent: StableIncumbent, random: Random) {
    const { game, problem, groups } = stable;
    this.stable = stable;
    this.incumbent = incumbent;
    this.random = random;
    this.plan = new Assignment(problem);
    this.implied = impliedByPlan(game);
    this.agentsOf = membersBy(groups.of, groups.count);
    this.own = new Float64Array(game.network.n);
    this.counted = {
      labels: new Int32Array(game.network.n),
      sizes: this.plan.load,
      utilities: new Float64Array(game.network.n),
      open: new Uint8Array(problem.k),
    };
    this.typicalWeight = typicalSize(game.network.weight);
    this.scale = Math.max(typicalSize(problem.network.weight), problem.gain);
  }

  *run(start: Int32Array): Search {
    const { incumbent, plan } = this;
    for (let epoch = 0, steps = FIRST_EPOCH; ; epoch++, steps *= 1.2) {
      this.patience = 100 * steps + 10 * this.stable.game.network.neighbor.length;
      const afresh = epoch % 2 === 0;
      const { temperature, first, last } = afresh ? GENTLE : incumbent.value > -Infinity ? CLIMBING : ROAMING;
      this.reset(afresh ? start : incumbent.labels);
      for (let step = 0; step < steps; step++) {
        this.step(this.scale * (first + ((last - first) * step ** 2) / steps ** 2), this.scale * temperature);
        if (plan.work + STEPS_PER_WORK * incumbent.work < TURN) continue;
        const work = plan.work;
        plan.work = 0;
        yield work;
      }
    }
  }

  private reset(labels: Int32Array): void {
    const { plan, own, implied } = this;
    plan.reset(labels);
    const played = this.incumbent.play(labels);
    for (let a = 0; a < own.length; a++) own[a] = played.utilities[a] - implied * (plan.load[played.labels[a]] - 1);
    this.faults = { count: 0, losers: [], blockers: [] };
    this.faults = this.countFaults(Infinity)!;
  }

  private step(penalty: number, temperature: number): void {
    const { plan, undo, random } = this;
    const before = plan.value;
    plan.work += 150;
    if (this.faults.blockers.length > 0 && random.below(16) === 0) this.proposeDeviation();
    else this.proposeMove();
    if (undo.length === 0) return;
    const allowed = this.faults.count + (plan.value - before - temperature * Math.log(1 - random.next())) / penalty;
    const faults = allowed >= 0 && this.obeysRules() ? this.countFaults(allowed) : null;
    if (faults) this.faults = faults;
    else for (let i = undo.length - 2; i >= 0; i -= 2) this.shift(undo[i], undo[i + 1]);
    undo.length = 0;
  }

  private pick<T>(items: ArrayLike<T>): T {
    return items[this.random.below(items.length)];
  }

  /**
   * Sends a node to a friend, calls one over, or posts a foe in the root that it would join: in exchange for another
   * node where sizes demand it.
   */
  private proposeMove(): void {
    const { plan, random } = this;
    const { losers, blockers } = this.faults;
    const { n, k, mass, least, most, network } = this.stable.problem;
    const blocker = losers.length > 0 ? undefined : (this.pick(blockers) as Blocker | undefined);
    const suspects = losers.length > 0 ? losers : random.below(2) === 0 ? blocker?.joiners : blocker?.interested;
    let a = suspects && random.below(8) > 0 ? this.stable.groups.of[this.pick(suspects)] : random.below(n);
    const degree = network.start[a + 1] - network.start[a];
    let to = random.below(k);
    if (degree > 0 && random.below(8) > 0) {
      const edge = network.start[a] + random.below(degree);
      const b = network.neighbor[edge];
      const attracted = network.weight[edge] > 0 && plan.labels[a] !== plan.labels[b];
      const comes = random.below(2) === 0;
      if (attracted) to = plan.labels[comes ? a : b];
      else if (comes && blocker && network.weight[edge] < 0 && random.below(2) === 0) to = blocker.root;
      if (comes) a = b;
    }
    const from = plan.labels[a];
    if (from === to) return;
    const fits = plan.load[from] - mass[a] >= least && plan.load[to] + mass[a] <= most;
    if (!fits || random.below(4) === 0) this.move(this.exchangeFor(a, to), from);
    this.move(a, to);
  }

  /** The better of two random members of `c` to take the place of `a`. */
  private exchangeFor(a: number, c: number): number {
    const { plan, random } = this;
    const draw = (): number => {
      let b = plan.head[c];
      if (plan.load[c] * plan.load[c] > plan.labels.length) {
        do b = random.below(plan.labels.length);
        while (plan.labels[b] !== c);
      } else for (let hops = random.below(plan.load[c]); hops > 0; hops--) b = plan.next[b];
      return b;
    };
    const [x, y] = [draw(), draw()];
    return plan.edgeChange(x, c, plan.labels[a]) >= plan.edgeChange(y, c, plan.labels[a]) ? x : y;
  }

  private proposeDeviation(): void {
    const { plan } = this;
    const { members, joiners, root } = this.pick(this.faults.blockers);
    if (members.length > this.stable.problem.most) return;
    plan.work += 10 * joiners.length;
    for (const a of joiners) {
      const node = this.stable.groups.of[a];
      if (plan.labels[node] !== root) this.move(node, root);
    }
  }

  private move(a: number, to: number): void {
    this.undo.push(a, this.plan.labels[a]);
    this.shift(a, to);
  }

  private shift(node: number, to: number): void {
    const { plan, own, implied, agentsOf } = this;
    const { start, neighbor, weight } = this.stable.game.network;
    const nodeOf = this.stable.groups.of;
    const from = plan.labels[node];
    for (let j = agentsOf.start[node]; j < agentsOf.start[node + 1]; j++) {
      const a = agentsOf.members[j];
      for (let i = start[a]; i < start[a + 1]; i++) {
        const c = plan.labels[nodeOf[neighbor[i]]];
        if ((c !== from && c !== to) || nodeOf[neighbor[i]] === node) continue;
        const change = c === to ? weight[i] - implied : implied - weight[i];
        own[a] += change;
        own[neighbor[i]] += change;
      }
      plan.work += 3 * (start[a + 1] - start[a]);
    }
    plan.move(node, to);
  }

  private obeysRules(): boolean {
    const { plan, undo } = this;
    const { least, most } = this.stable.problem;
    for (let i = 0; i < undo.length; i += 2) {
      const to = plan.labels[undo[i]];
      for (const c of [to, undo[i + 1]]) if (plan.load[c] < least || plan.load[c] > most) return false;
      if (plan.hasRival(undo[i], to, -1)) return false;
    }
    return true;
  }

  /** Null where they come to more than `allowed`. Hands a plan without faults to the incumbent. */
  private countFaults(allowed: number): Faults | null {
    const { plan, own, implied, incumbent, counted } = this;
    const { groups, weak, budget } = this.stable;
    const losers: number[] = [];
    let count = this.faults.blockers.length;
    for (let a = 0; a < own.length; a++) {
      const c = (counted.labels[a] = plan.labels[groups.of[a]]);
      const utility = (counted.utilities[a] = own[a] + implied * (plan.load[c] - 1));
      if (utility >= 0) continue;
      losers.push(a);
      count += 2 - utility / this.typicalWeight;
    }
    plan.work += 2 * own.length;
    if (losers.length > 0) return count <= allowed ? { count, losers, blockers: this.faults.blockers } : null;

    // Most proposals leave the blockers as they were, which shows without a search.
    if (count > allowed) {
      for (const blocker of this.faults.blockers) if (!incumbent.blockers.blocks(blocker, counted)) count--;
      if (count > allowed) return null;
    }

    const search = new BlockerSearch(incumbent.play(plan.labels), weak, budget);
    const found = search.survey(Math.min(Math.floor(allowed) + 1, MOST_BLOCKERS));
    if (found.length === 0 && search.find(this.patience)) found.push(search.blocker!);
    incumbent.work += SET_UP_WORK + search.work;
    if (search.state === 'unblocked') incumbent.accept(plan.labels, METHOD);
    count = search.state === 'open' ? 1 : found.length;
    return count <= allowed ? { count, losers, blockers: found.map((members) => this.blockerOf(members)) } : null;
  }

  private blockerOf(members: readonly number[]): Blocker {
    const { labels, sizes, utilities } = this.counted;
    const taken = new Map<number, number>();
    for (const a of members) taken.set(labels[a], (taken.get(labels[a]) ?? 0) + 1);
    const root = [...taken.keys()].find((c) => taken.get(c) === sizes[c])!;
    const known = this.incumbent.blockers.weigh(members);
    const joiners = members.filter((a) => labels[a] !== root);
    const interested = members.filter((a, i) => labels[a] !== root || known.worth[i] > utilities[a]);
    return { ...known, root, joiners, interested };
  }
}

/** The median size of the weights other than 0, from an even sample: a few huge ones say nothing of the rest. */
function typicalSize(weights: Float64Array): number {
  const stride = Math.ceil(weights.length / 1000);
  const sizes = weights
    .filter((weight, i) => i % stride === 0 && weight !== 0)
    .map(Math.abs)
    .sort();
  return sizes[sizes.length >> 1] ?? 1;
}

export function repairSearch(
  stable: StableProblem,
  incumbent: StableIncumbent,
  start: Int32Array,
  random: Random,
): Search {
  return new Repair(stable, incumbent, random).run(start);
}
