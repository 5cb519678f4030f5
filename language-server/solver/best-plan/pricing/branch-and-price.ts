// Branch and price, for networks with so many foes that no coalition grows large. Coalitions may be as small as they like.
//
// Put any price on each node. A partition is worth the sum of the prices plus the profits of its coalitions, so the
// best profit bounds it. Column generation in HiGHS suggests the prices (Mehrotra and Trick, 1998), smoothed towards the
// last ones (Wentges, 1997); the bound itself is added up here. Where it leaves a gap, the coalitions near the best profit
// are listed, for set partitioning. Where that fails, two nodes are put together in one branch and apart in the
// other (Ryan and Foster, 1981).
import type { Highs } from 'highs';
import type { Budget } from '../../budget.ts';
import { coalitionsOf } from '../../game.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Steps } from '../../search/steps.ts';
import { magnitudeOf, roundingMargin } from '../bounds.ts';
import { largestLoad, valueWithinNodes, type Instance } from '../instance.ts';
import { Closing } from '../teams/partitioning.ts';
import { largestPair, pricesOf } from '../teams/prices.ts';
import { Columns, type Mixture } from './columns.ts';
import { exactSearchFor, type ExactSearch } from './exact.ts';
import { follows, marketOf, type Decision, type Market } from './market.ts';
import { bestPartner, climb, type Priced } from './subsets.ts';

const METHOD = 'branch-and-price';
/** Where the best plan so far has a larger one, pricing is out of reach. */
const LARGEST_COALITION = 30;
/** The weight of the last prices in the next. */
const SMOOTHING = 0.6;
/** The fruitless steps of a quick climb, and of one that stands between the prices and the exact search. */
const PATIENCE = { quick: 1, long: 40 };

interface Branch {
  readonly decisions: readonly Decision[];
  bound: number;
  /** The prices to smooth towards. */
  center: Float64Array;
  /** The prices of its last exact search, and a profit that no coalition exceeds at them. */
  priced?: { readonly prices: Float64Array; readonly profit: number };
}

class BranchAndPrice {
  private readonly instance: Instance;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private readonly columns: Columns;
  private readonly exact: ExactSearch;
  private readonly offset: number;
  private readonly waiting: Branch[] = [];

  constructor(instance: Instance, incumbent: Incumbent, budget: Budget, columns: Columns, exact: ExactSearch) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.budget = budget;
    this.columns = columns;
    this.exact = exact;
    this.offset = valueWithinNodes(instance);
  }

  /** Gives up, with no claim made, where HiGHS fails or pricing is too dear. */
  *run(): Steps {
    const { instance, incumbent, columns, waiting } = this;
    const { n } = instance;
    const known = coalitionsOf(incumbent.labels, instance.k).filter((members) => members.length > 0);
    columns.add([...known, ...Array.from({ length: n }, (_, a) => [a])]);
    // Each node starts at half of what it has in the incumbent, at which every coalition of that makes no profit.
    const center = new Float64Array(n + 1);
    for (const members of known)
      for (const a of members) for (const b of members) center[a] += columns.values[a * n + b] / 2;
    waiting.push({ decisions: [], bound: Infinity, center });

    for (let branch; (branch = waiting.pop());) {
      const mixture = branch.bound > incumbent.toBeat ? yield* this.generate(branch) : 'closed';
      if (mixture === undefined) return;
      if (mixture === 'closed') continue;
      if (branch.decisions.length === 0) yield* this.partition(branch);
      if (incumbent.proved) return;
      const pair = this.pairToBranchOn(mixture);
      if (pair === undefined) {
        const labels = new Int32Array(n).fill(-1);
        mixture.used.forEach(({ members }, c) => members.forEach((a) => (labels[a] = c)));
        incumbent.offer(labels, METHOD);
        if (branch.bound > incumbent.toBeat) return;
        continue;
      }
      for (const together of [false, true])
        waiting.push({ ...branch, decisions: [...branch.decisions, { ...pair, together }] });
    }
    incumbent.tighten(-Infinity, METHOD);
  }

  /** Searches among the coalitions that the prices of the root leave, where they can be listed. */
  private *partition({ priced }: Branch): Steps {
    const { instance, incumbent, budget, exact } = this;
    if (exact.source === undefined || priced === undefined) return;
    const prices = pricesOf(instance, largestPair(instance), priced.prices, priced.profit);
    yield* new Closing(instance, exact.source(marketOf(instance, [])), prices, incumbent).branch(budget);
  }

  /** Adds columns until the branch is closed, or none would improve the mixture. */
  private *generate(branch: Branch): Steps<Mixture | 'closed' | undefined> {
    const market = marketOf(this.instance, branch.decisions);
    this.columns.allow((members) => follows(members, branch.decisions));
    for (;;) {
      const mixture = yield* this.columns.solve(this.budget);
      if (mixture === undefined) return undefined;
      let added = yield* this.price(branch, market, mixture, SMOOTHING);
      if (added === 0 && branch.bound > this.incumbent.toBeat) added = yield* this.price(branch, market, mixture, 0);
      if (branch.bound <= this.incumbent.toBeat) return 'closed';
      if (added === undefined) return undefined;
      if (added === 0) return mixture;
    }
  }

  /**
   * Looks for profitable coalitions at smoothed prices, and returns how many improve the mixture. The exact search only
   * runs where climbing says that it could close the branch, or finds nothing at the mixture's own prices.
   */
  private *price(branch: Branch, market: Market, mixture: Mixture, smoothing: number): Steps<number | undefined> {
    const { columns, incumbent, instance } = this;
    const smoothed = mixture.prices.map((price, a) => smoothing * branch.center[a] + (1 - smoothing) * price);
    const prices = Float64Array.from(market.members, (nodes) => nodes.reduce((sum, a) => sum + smoothed[a], 0));
    const sum = prices.reduce((total, price) => total + price, 0);
    const margin = roundingMargin((instance.k * magnitudeOf(prices, columns.total)) / instance.n + columns.total);
    const countFor = (profit: number): number => (profit > 0 ? instance.k : instance.fewest);
    const room = incumbent.toBeat + 1 - this.offset - sum - 2 * margin;
    // If no profit is above this, the branch is closed.
    const closing = room / countFor(room);

    let [added, best] = [0, -Infinity];
    const take = (found: readonly Priced[]): void => {
      best = found.reduce((most, { profit }) => Math.max(most, profit), best);
      added += columns.add(
        found.map(({ members }) => members.flatMap((g) => market.members[g]).sort((a, b) => a - b)),
        mixture,
      );
    };
    const starts = [
      ...mixture.used.map(({ members }) => [...new Set(members.map((a) => market.of[a]))]),
      ...market.members.map((_, a) => [a, ...bestPartner(market, prices, a)]),
    ];
    for (const patience of [PATIENCE.quick, PATIENCE.long]) {
      take(starts.map((start) => climb(market, prices, start, patience)));
      yield starts.length * market.n * (50 + 6 * patience);
      if (added > 0 && best > closing) {
        branch.center = branch.center.map((price, a) => 0.8 * price + 0.2 * smoothed[a]);
        return added;
      }
    }
    branch.center = smoothed;
    if (smoothing > 0 && best > closing) return 0;

    const floor = Math.max(best, closing);
    const found = yield* this.exact.best(market, prices, floor);
    if (found === undefined) return undefined;
    take(found);
    const profit = Math.max(floor, best);
    branch.priced = { prices, profit };
    branch.bound = Math.min(branch.bound, this.offset + Math.floor(sum + profit * countFor(profit) + margin));
    incumbent.tighten(
      this.waiting.reduce((most, { bound }) => Math.max(most, bound), branch.bound),
      METHOD,
    );
    return added;
  }

  /** The pair that the mixture most half-heartedly keeps together, weighted by its value. */
  private pairToBranchOn({ used }: Mixture): { a: number; b: number } | undefined {
    const { n } = this.instance;
    const { values, largest } = this.columns;
    const shared = new Float64Array(n * n);
    for (const { members, extent } of used)
      for (const a of members) for (const b of members) shared[a * n + b] += extent;
    let [chosen, most]: [{ a: number; b: number } | undefined, number] = [undefined, 1e-6 * largest];
    for (let a = 0; a < n; a++) {
      for (let b = 0; b < a; b++) {
        // Each branch must lose a coalition in use: one that holds both, or one that holds only one.
        const both = shared[a * n + b];
        const doubt = Math.min(both, Math.max(shared[a * n + a], shared[b * n + b]) - both);
        const score = doubt * (largest / 4 + Math.abs(values[a * n + b]));
        if (score > most) [chosen, most] = [{ a, b }, score];
      }
    }
    return chosen;
  }
}

/** @param incumbent Has a plan. */
export function* branchAndPrice(
  instance: Instance,
  incumbent: Incumbent,
  budget: Budget,
  highs: Highs,
  exact: ExactSearch = exactSearchFor(instance),
): Steps {
  if (largestLoad(instance, incumbent.labels) > LARGEST_COALITION) return;
  const columns = new Columns(instance, highs);
  try {
    yield* new BranchAndPrice(instance, incumbent, budget, columns, exact).run();
  } finally {
    columns.dispose();
  }
}
