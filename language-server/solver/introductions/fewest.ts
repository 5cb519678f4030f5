// The fewest introductions that put a structure in the core or the strict core.
// An introduction across coalitions never helps and one within never hurts, so nothing helps if introducing all
// strangers within coalitions does not. Otherwise it is a covering problem whose constraints come to light one blocker
// at a time: cover the known constraints with fewer pairs than the best answer so far, look for blockers, add their
// constraints, repeat.
// The smallest covers bring most constraints to light but are rarely stable, so spells of them alternate with descents,
// which take a few pairs at a time from the best answer.
// A small game lists all its blockers at once, and needs none of these steps.
// Invariant: `best` is proved stable, and `bound` is a bound for some of the constraints, so for all of them.
// Source: the problem is NP-hard by Theorem 14 of Sless, Hazon, Kraus and Wooldridge (2018).
import type { Budget } from '../budget.ts';
import type { Game, Structure } from '../game.ts';
import type { Pair } from '../network.ts';
import type { Core, Stabilization } from '../results.ts';
import { BlockerSearch } from '../verdicts/blocker-search.ts';
import {
  areStrangers,
  belowZero,
  membersOf,
  evaluate,
  evaluateLabels,
  withIntroductions,
  type EvaluatedStructure,
} from '../verdicts/evaluated.ts';
import { allBlockers } from './all-blockers.ts';
import { lackBound } from './branch.ts';
import { Cover } from './cover.ts';
import { ExactCovers, MOST_SMALL_AGENTS } from './exact-cover.ts';
import { LocalCover } from './local-cover.ts';
import { blockerConstraint, rationalityConstraint, type CoverConstraint } from './cover-constraints.ts';

/** The work that one round may spend on further blockers, and on making them small, beyond what the first one took. */
const ROUND_WORK = 300_000;
/** The trades that the local search may try for each pair dropped: while ahead of the best answer, and to get ahead. */
const IDLE_TRADES = 10;
const KEEN_TRADES = 400;
/** The covers tried in one spell, or one descent. */
const ROUNDS = 24;
/** The work of the first exact search, in steps of about a nanosecond. It doubles whenever one stays open. */
const FIRST_EXACT_WORK = 100_000_000;
/** The most pairs for which introducing everyone is listed as a first answer. */
const MOST_LISTED = 20_000;

/** Some blockers, none if there is none, or null if the time ran out first. */
function findBlockers(evaluated: EvaluatedStructure, core: Core, budget: Budget): (readonly number[])[] | null {
  const search = new BlockerSearch(evaluated, core, budget);
  const setUp = search.work;
  const first = search.find(Infinity);
  if (first === null) return search.finished ? [] : null;
  const blockers = [first];
  const until = search.work + ROUND_WORK + 20 * setUp;
  for (let next; (next = search.find(until - search.work));) blockers.push(next);

  let left = ROUND_WORK;
  const small = blockers.map((blocker) => {
    if (left < setUp) return blocker;
    const shrinking = new BlockerSearch(evaluated, core, budget);
    shrinking.adopt(blocker);
    shrinking.advance(left / 4);
    left -= shrinking.work;
    return shrinking.witness!;
  });
  return [...new Map(small.map((blocker) => [blocker.join(), blocker])).values()];
}

/** All strangers within coalitions, or null where they are too many. */
function allStrangers(evaluated: EvaluatedStructure): Pair[] | null {
  const pairs: Pair[] = [];
  for (let a = 0; a < evaluated.network.n; a++) {
    for (const b of membersOf(evaluated, evaluated.labels[a])) {
      if (b > a && areStrangers(evaluated.network, a, b) && pairs.push([a, b]) > MOST_LISTED) return null;
    }
  }
  return pairs;
}

/** For a structure that is stable once all strangers within coalitions are introduced. */
class IntroductionSearch {
  private readonly evaluated: EvaluatedStructure;
  private readonly strength: number;
  private readonly core: Core;
  private readonly budget: Budget;
  private readonly constraints: CoverConstraint[] = [];
  private readonly cover: Cover;
  private readonly local: LocalCover;
  private readonly exact: ExactCovers;
  private readonly onProgress: ((sofar: Stabilization) => void) | undefined;
  private best: readonly Pair[] | null = null;
  private bound = 0;
  private trades = KEEN_TRADES;
  private exactWork = FIRST_EXACT_WORK;
  /** Of a small game: the constraints of all its blockers. */
  private all: CoverConstraint[] | undefined;
  private reported = '';

  constructor(
    evaluated: EvaluatedStructure,
    strength: number,
    core: Core,
    budget: Budget,
    onProgress?: (sofar: Stabilization) => void,
  ) {
    this.evaluated = evaluated;
    this.strength = strength;
    this.core = core;
    this.budget = budget;
    this.cover = new Cover(evaluated);
    this.local = new LocalCover(this.cover, budget);
    this.exact = new ExactCovers(evaluated, budget);
    this.onProgress = onProgress;
  }

  async run(): Promise<Stabilization> {
    const { evaluated } = this;
    for (const a of belowZero(evaluated)) this.require(rationalityConstraint(evaluated, this.strength, a));
    if (evaluated.network.n <= MOST_SMALL_AGENTS && this.isOpen()) {
      const blockers = allBlockers(evaluated, this.core);
      this.all = [
        ...this.constraints,
        ...blockers.map((blocker) => blockerConstraint(evaluated, this.strength, blocker, this.core)),
      ];
      this.best = allStrangers(evaluated);
    }
    try {
      while (this.isOpen()) await this.round();
    } finally {
      this.exact.close();
    }
    if (!this.proved()) this.raiseBound();
    return this.answer();
  }

  private async round(): Promise<void> {
    if (this.all) {
      const pairs = await this.solveExactly(this.all, [this.best!]);
      if (pairs.length < this.best!.length) this.keep(pairs);
      return this.report();
    }
    await this.spell();
    this.best ??= allStrangers(this.evaluated);
    if (this.best && this.isOpen()) this.descend(this.best);
  }

  /** Tries the smallest covers that can be found. Where those are no smaller than the best, raises the bound. */
  private async spell(): Promise<void> {
    const { cover, local } = this;
    for (let round = 0; round < ROUNDS && this.isOpen(); round++) {
      local.complete();
      const most = this.best?.length ?? Infinity;
      if (this.best) local.shrink(this.bound, (size) => (size < most ? IDLE_TRADES : this.trades));
      if (this.best && cover.unmet.length === 0 && cover.pairs.length >= most) {
        cover.become(await this.solveExactly(this.constraints, [cover.pairs, this.best]));
        // The local search missed a smaller cover, or is all that is left: it gets longer next time.
        this.trades = Math.min(2 * this.trades, 16 * KEEN_TRADES);
      }
      if (cover.unmet.length === 0 && cover.pairs.length < most) this.tryCover();
      this.report();
    }
  }

  /** Tries covers just below the best, by a stride that doubles after a success and halves after a failure. */
  private descend(from: readonly Pair[]): void {
    const { cover, local } = this;
    let [best, stride] = [from, Math.ceil((from.length - this.bound) / 4)];
    for (let failures = 0; failures < ROUNDS && this.isOpen(); failures++) {
      if (stride > 1 || failures === 0) cover.become(best);
      local.complete();
      local.shrink(Math.max(this.bound, best.length - stride), () => KEEN_TRADES);
      if (cover.unmet.length > 0 || cover.pairs.length >= best.length) return;
      this.tryCover();
      this.report();
      if (this.best === best) stride = Math.ceil(stride / 2);
      else [best, stride, failures] = [this.best!, 2 * stride, 0];
    }
  }

  private isOpen(): boolean {
    return !this.proved() && !this.budget.expired();
  }

  private report(): void {
    if (this.reported !== (this.reported = `${this.best?.length} ${this.bound}`)) this.onProgress?.(this.answer());
  }

  /** Takes the cover as the best answer, or learns why it is none. */
  private tryCover(): void {
    const { evaluated, strength, core } = this;
    const network = withIntroductions(evaluated.network, this.cover.pairs, strength);
    const blockers = findBlockers(
      evaluateLabels(network, evaluated.k, evaluated.labels, 0, evaluated.rules),
      core,
      this.budget,
    );
    if (blockers === null) return;
    for (const blocker of blockers) this.require(blockerConstraint(evaluated, strength, blocker, core));
    if (blockers.length > 0) return;
    this.keep(this.cover.pairs);
    this.raiseBound();
  }

  private keep(pairs: readonly Pair[]): void {
    this.best = pairs.toSorted((x, y) => x[0] - y[0] || x[1] - y[1]);
  }

  private async solveExactly(
    constraints: readonly CoverConstraint[],
    known: (readonly Pair[])[],
  ): Promise<readonly Pair[]> {
    const smallest = await this.exact.solve(constraints, known, this.exactWork);
    this.bound = Math.max(this.bound, smallest.bound);
    if (!smallest.proved) this.exactWork *= 2;
    return smallest.pairs;
  }

  private require(constraint: CoverConstraint): void {
    this.constraints.push(constraint);
    this.cover.require(constraint);
  }

  private raiseBound(): void {
    this.bound = Math.max(this.bound, lackBound(new Cover(this.evaluated, this.constraints)));
  }

  private proved(): boolean {
    return this.best !== null && this.best.length <= this.bound;
  }

  private answer(): Stabilization {
    const status = this.proved() ? 'optimal' : this.best ? 'feasible' : 'unknown';
    return { status, introduce: this.best, bound: this.bound };
  }
}

export async function fewestIntroductions(
  game: Game,
  structure: Structure,
  core: Core,
  budget: Budget,
  onProgress?: (sofar: Stabilization) => void,
): Promise<Stabilization> {
  const evaluated = evaluate(game, structure);
  const utmost = evaluateLabels(evaluated.network, evaluated.k, evaluated.labels, game.strength, evaluated.rules);
  const hopeless = { status: 'infeasible', introduce: null, bound: 0 } as const;
  const losers = belowZero(utmost);
  if (losers.length > 0) return { ...hopeless, obstacle: { kind: 'irrational', witness: losers } };

  const search = new BlockerSearch(utmost, core, budget);
  if (search.find(Infinity)) {
    search.advance(Infinity);
    return { ...hopeless, obstacle: { kind: 'blocked', witness: search.witness! } };
  }
  if (!search.finished) return { status: 'unknown', introduce: null, bound: 0 };
  if (structure.introduceAll) return { status: 'optimal', introduce: [], bound: 0 };
  return new IntroductionSearch(evaluated, game.strength, core, budget, onProgress).run();
}
