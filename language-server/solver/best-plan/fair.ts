// The objective `fair`: the highest least utility, and then the highest net.
//
// A floor on utility is a side constraint, so both stages are searches for net. Three take turns: the best net at the
// least utility reached so far, any plan just above it, and any plan halfway to its bound, which is a bisection.
// Among up to 20 nodes, a search over subsets settles the first stage for all floors at once.
// Invariant: `bound` holds for all plans at the floor, and the floor only rises, so an earlier bound stays true.
import { canonicalLabels, introductionGain, type Game } from '../game.ts';
import type { Solution } from '../results.ts';
import { exactly, taskCount } from '../rules.ts';
import { race, type Entrant } from '../search/race.ts';
import { within, type Steps } from '../search/steps.ts';
import { NetSearch, type NetQuestion } from './net-search.ts';
import { compile } from './compile.ts';
import { planNet } from './instance.ts';
import { fairestBySubsets } from './subsets/fairest.ts';
import { METHOD } from './subsets/program.ts';
import { MOST_NODES } from './subsets/table.ts';

/** The work that the first trial of a bisection may take. It doubles with each bisection. */
const FIRST_TRIAL = 2_000_000;
/** What a stage gives up to the others while it has nothing to do. */
const IDLE = 100_000;

/** The least utility in a partition, with a plan's introductions. */
export function leastUtility(game: Game, labels: Int32Array): number {
  const { n, start, neighbor, weight } = game.network;
  const stranger = introductionGain(game) > 0 ? game.strength : 0;
  const sizes = new Int32Array(n);
  for (const label of labels) sizes[label]++;
  let least = Infinity;
  for (let a = 0; a < n; a++) {
    let utility = stranger * (sizes[labels[a]] - 1);
    for (let i = start[a]; i < start[a + 1]; i++)
      if (labels[neighbor[i]] === labels[a]) utility += weight[i] - stranger;
    least = Math.min(least, utility);
  }
  return least;
}

/** The least that an agent gets from its best `mates` others, and no more than the smallest coalition can give. */
function quickLeastBound({ game, k }: NetQuestion): number {
  const { n, start, weight } = game.network;
  const instance = compile(game, k)?.instance;
  if (instance === undefined) return -Infinity;
  const stranger = introductionGain(game) > 0 ? game.strength : 0;
  const bestOf = (a: number, mates: number): number => {
    const row = weight.slice(start[a], start[a + 1]).sort();
    let [utility, strangers] = [0, n - 1 - row.length];
    for (let i = row.length - 1; i >= 0 && mates > 0 && row[i] > 0; i--, mates--) {
      const sooner = row[i] < stranger ? Math.min(mates, strangers) : 0;
      [utility, strangers, mates] = [utility + sooner * stranger, strangers - sooner, mates - sooner];
      if (mates > 0) utility += row[i];
    }
    return utility + stranger * Math.max(0, Math.min(mates, strangers));
  };
  let [anyone, inSmallest] = [Infinity, 0];
  for (let a = 0; a < n; a++) {
    anyone = Math.min(anyone, bestOf(a, instance.most - 1));
    inSmallest = Math.max(inSmallest, bestOf(a, Math.floor(n / instance.fewest) - 1));
  }
  return Math.min(anyone, inSmallest);
}

export class FairSearch {
  onChange: () => void = () => {};
  private readonly question: NetQuestion;
  /** The search for net, at a floor that may lag behind `least`. */
  private search: NetSearch;
  private plan: { labels: Int32Array; least: number; net: number; method: string } | undefined;
  private leastBound: number;
  private bound = Infinity;

  constructor(question: NetQuestion) {
    this.question = { ...question, cutoff: undefined };
    this.leastBound = quickLeastBound(question);
    this.search = this.searchAt(-Infinity, question.start);
  }

  get proved(): boolean {
    return this.bound === -Infinity || (this.least >= this.leastBound && this.plan?.net === this.bound);
  }

  solution(): Solution {
    const { plan, bound, leastBound } = this;
    const nothing = { labels: null, net: null, method: 'rule-search' };
    if (bound === -Infinity) return { ...nothing, status: 'infeasible', bound: null };
    if (plan === undefined) return { ...nothing, status: 'unknown', bound, leastBound };
    const { labels, net, method } = plan;
    if (!this.proved) return { status: 'feasible', labels, net, bound, leastBound, method };
    return { status: 'optimal', labels, net, bound, leastBound, method: this.search.incumbent.method };
  }

  run(): Steps {
    const entrant = (share: number, start: () => Steps): Entrant => ({ share, delay: 0, start });
    const entrants = [
      entrant(1, () => this.raiseNet()),
      entrant(1, () => this.raiseLeast()),
      entrant(0.5, () => this.bisect()),
    ];
    const nodes = compile(this.question.game, this.question.k)?.instance.n ?? Infinity;
    // It is sure to end, but most games are settled in less than its tables take.
    if (nodes <= MOST_NODES) entrants.push({ share: 20, delay: 300_000 + 5 * 2 ** nodes, start: () => this.exhaust() });
    return race(entrants, this);
  }

  private get least(): number {
    return this.plan?.least ?? -Infinity;
  }

  private searchAt(floor: number, start?: Int32Array): NetSearch {
    const search = new NetSearch({ ...this.question, floor, start });
    search.incumbent.onChange = (): void => {
      this.bound = Math.min(this.bound, search.bound);
      this.take(search);
    };
    if (this.plan !== undefined) search.tighten(this.bound, this.search.incumbent.method);
    search.incumbent.onChange();
    return search;
  }

  private take({ labels, net, incumbent }: NetSearch): void {
    if (labels) this.consider(labels, net, incumbent.method);
    this.onChange();
  }

  private consider(labels: Int32Array, net: number, method: string): void {
    const least = leastUtility(this.question.game, labels);
    if (least > this.least || (least === this.least && net > this.plan!.net))
      this.plan = { labels, least, net, method };
  }

  /** Settles the least utility by subsets: count by count, where rules depend on the count. */
  private *exhaust(): Steps {
    const { game, k } = this.question;
    const { fewest, k: most, relaxed } = compile(game, k)!.instance;
    const ranges = relaxed ? Array.from({ length: most - fewest + 1 }, (_, i) => exactly(fewest + i)) : [k];
    const offer = (labels: Int32Array): void => {
      this.consider(canonicalLabels(labels, taskCount(game.rules)), planNet(game, labels), METHOD);
      this.onChange();
    };
    for (const range of ranges) {
      const compiled = compile(game, range);
      if (compiled === null) continue;
      for (const work of fairestBySubsets(game, compiled, { least: () => this.least, offer })) {
        yield work;
        if (this.least >= this.leastBound) return;
      }
    }
    if (this.plan === undefined) this.bound = -Infinity;
    else this.leastBound = this.least;
    this.onChange();
  }

  /** Runs a search for as long as the least utility stays below `limit`, and it is not moot. */
  private *below(limit: number, search: NetSearch, isMoot = (): boolean => false): Steps {
    const steps = search.run();
    for (const work of steps) {
      yield work;
      if (this.least >= limit || isMoot()) return;
    }
  }

  private *raiseNet(): Steps {
    for (let floor = -Infinity; ; floor = this.least) {
      if (floor > -Infinity) this.search = this.searchAt(floor, this.plan!.labels);
      yield* this.below(floor > -Infinity ? floor + 1 : -Number.MAX_VALUE, this.search);
      while (this.least === floor) yield IDLE;
    }
  }

  /** Looks for any plan at the floor. Only the trial next above the plan is long enough to want every method. */
  private *trial(floor: number, anyWillDo: boolean): Steps {
    const search = new NetSearch({ ...this.question, floor, start: this.plan?.labels, anyWillDo });
    search.incumbent.onChange = (): void => this.take(search);
    this.take(search);
    yield 20_000;
    yield* this.below(floor, search, () => floor > this.leastBound);
    if (search.bound > -Infinity) return;
    this.leastBound = Math.min(this.leastBound, floor - 1);
    this.onChange();
  }

  private *raiseLeast(): Steps {
    while (this.plan === undefined) yield IDLE;
    while (this.least < this.leastBound) yield* this.trial(this.least + 1, false);
  }

  /** A trial that is left undecided counts as a plan in one bisection, and as a proof in the next. */
  private *bisect(): Steps {
    while (this.plan === undefined) yield IDLE;
    for (let work = FIRST_TRIAL, upward = true; this.least + 1 < this.leastBound; work *= 2, upward = !upward) {
      for (let [low, high] = [this.least + 2, this.leastBound]; low <= high;) {
        const floor = Math.floor((low + high) / 2);
        yield* within(work, this.trial(floor, true));
        const isOpen = this.least < floor && floor <= this.leastBound;
        low = Math.max(low, this.least + 2, isOpen && upward ? floor + 1 : low);
        high = Math.min(high, this.leastBound, isOpen && !upward ? floor - 1 : high);
      }
    }
  }
}
