// The smallest cover of some constraints. An introduction serves one coalition only, so constraints fall into parts
// that share no coalition, and each part is solved alone: by its bound, by plain branching, or else by its integer
// program, which among a few agents races three searches that work on bit sets.
// Invariant: a part's search goes on from where it paused, and starts again only when the part has gained a constraint.
import type { Budget } from '../budget.ts';
import type { Pair } from '../network.ts';
import { race, type Entrant } from '../search/race.ts';
import { resume, run, type Steps } from '../search/steps.ts';
import { UnionFind } from '../union-find.ts';
import type { EvaluatedStructure } from '../verdicts/evaluated.ts';
import { branchCover, lackBound } from './branch.ts';
import { CoverBounds } from './cover-bounds.ts';
import type { CoverConstraint } from './cover-constraints.ts';
import { Cover } from './cover.ts';
import { degreeSearch } from './degree-search.ts';
import { programSearch } from './program-search.ts';
import { CoverProgram } from './program.ts';
import { rankRows, rankSearch } from './rank-search.ts';
import { agentsInvolved, SmallCover } from './small-cover.ts';
import { tradeSearch } from './trades.ts';

/**
 * The rank search fills a table of all sets of its agents at each step: at this many, that takes a millisecond or two.
 */
export const MOST_SMALL_AGENTS = 16;
/** Plain branching settles a few constraints, in about what one small linear program would cost. */
const BRANCH_WORK = 400_000;
const MOST_BRANCHED_CONSTRAINTS = 300;
/** The rank search runs alone for a few steps, and the others together for about what loading HiGHS costs. */
const BEFORE_OTHERS = 10_000_000;
const BEFORE_HIGHS = 40_000_000;
/** A small part can have thousands of constraints, which ranks sum up well: its program gets only the shortest. */
const MOST_SMALL_ROWS = 400;

interface Part {
  readonly constraints: number;
  readonly bounds: CoverBounds;
  readonly steps: Steps;
}

export class ExactCovers {
  private readonly evaluated: EvaluatedStructure;
  private readonly budget: Budget;
  /** By their first constraints. */
  private readonly parts = new Map<CoverConstraint, Part>();

  constructor(evaluated: EvaluatedStructure, budget: Budget) {
    this.evaluated = evaluated;
    this.budget = budget;
  }

  /**
   * @param known Some covers of the constraints.
   * @param work For each part that is still open.
   */
  async solve(
    constraints: readonly CoverConstraint[],
    known: readonly (readonly Pair[])[],
    work: number,
  ): Promise<CoverBounds> {
    const covers: CoverBounds[] = [];
    for (const { own, smallest } of this.split(constraints, known)) {
      const { bounds, steps } = this.partOf(own, smallest);
      if (!bounds.proved) await run(resume(work, steps), this.budget);
      covers.push(bounds);
    }
    const bound = covers.reduce((sum, cover) => sum + cover.bound, 0);
    return new CoverBounds(
      covers.flatMap((cover) => cover.pairs),
      bound,
    );
  }

  /** Frees what paused searches hold in HiGHS. */
  close(): void {
    for (const { steps } of this.parts.values()) steps.return();
  }

  private split(
    constraints: readonly CoverConstraint[],
    known: readonly (readonly Pair[])[],
  ): { own: CoverConstraint[]; smallest: Pair[] }[] {
    const { labels, k } = this.evaluated;
    const joined = new UnionFind(k);
    for (const { terms } of constraints)
      for (const { agent } of terms) joined.union(labels[terms[0].agent], labels[agent]);
    const parts = new Map<number, { own: CoverConstraint[]; covers: Pair[][] }>();
    for (const constraint of constraints) {
      const leader = joined.find(labels[constraint.terms[0].agent]);
      if (!parts.has(leader)) parts.set(leader, { own: [], covers: known.map(() => []) });
      parts.get(leader)!.own.push(constraint);
    }
    known.forEach((pairs, i) => pairs.forEach((pair) => parts.get(joined.find(labels[pair[0]]))?.covers[i].push(pair)));
    return [...parts.values()]
      .sort((x, y) => x.own.length - y.own.length)
      .map(({ own, covers }) => ({
        own,
        smallest: covers.reduce((best, pairs) => (pairs.length < best.length ? pairs : best)),
      }));
  }

  private partOf(constraints: readonly CoverConstraint[], known: readonly Pair[]): Part {
    const earlier = this.parts.get(constraints[0]);
    if (earlier?.constraints === constraints.length) {
      earlier.bounds.offer(known);
      return earlier;
    }
    earlier?.steps.return();
    const bounds = new CoverBounds(known, earlier?.bounds.bound);
    const part = { constraints: constraints.length, bounds, steps: this.search(constraints, bounds) };
    this.parts.set(constraints[0], part);
    return part;
  }

  private *search(constraints: readonly CoverConstraint[], bounds: CoverBounds): Steps {
    const { evaluated } = this;
    const isSmall = agentsInvolved(evaluated, constraints).length <= MOST_SMALL_AGENTS;
    const few = constraints.length <= MOST_BRANCHED_CONSTRAINTS;
    if (few || !isSmall) bounds.raise(lackBound(new Cover(evaluated, constraints)));
    const smallest = few && !bounds.proved ? branchCover(evaluated, constraints, bounds.pairs, BRANCH_WORK) : null;
    if (smallest) {
      bounds.offer(smallest);
      bounds.raise(smallest.length);
    }
    const program = (): Steps => this.searchProgram(constraints, bounds, isSmall);
    if (!isSmall) return yield* race([{ share: 1, delay: 0, start: program }], bounds);
    const small = (): SmallCover => new SmallCover(evaluated, constraints);
    // Ranks prove most parts, the program those that counting settles, and degrees many that need both.
    const entrants: Entrant[] = [
      { share: 1, delay: 0, start: () => rankSearch(small(), bounds) },
      { share: 0.3, delay: BEFORE_OTHERS, start: () => tradeSearch(small(), bounds) },
      { share: 1.5, delay: BEFORE_OTHERS, start: () => degreeSearch(small(), bounds, this.budget) },
      { share: 0.4, delay: BEFORE_HIGHS, start: program },
    ];
    yield* race(entrants, bounds);
  }

  private *searchProgram(constraints: readonly CoverConstraint[], bounds: CoverBounds, isSmall: boolean): Steps {
    const { evaluated } = this;
    const rows = isSmall
      ? constraints.toSorted((x, y) => x.terms.length - y.terms.length).slice(0, MOST_SMALL_ROWS)
      : constraints;
    const ranks = isSmall ? rankRows(new SmallCover(evaluated, constraints)).slice(0, MOST_SMALL_ROWS) : [];
    const program = new CoverProgram();
    if (!program.build(evaluated, rows, ranks, bounds.pairs.length)) return;
    const cover = new Cover(evaluated, constraints);
    const isCover = (pairs: readonly Pair[]): boolean => {
      cover.become(pairs);
      return cover.unmet.length === 0;
    };
    yield* programSearch(program, bounds, isCover, this.budget);
  }
}
