// The smallest cover among a few agents, by conflict learning, for one count of pairs after another.
// Besides the pairs, it has variables for each agent's count of them, its degree, and for each way to meet a constraint.
// What it learns about those holds for all choices of pairs that lead to them. Ranks (rank-table.ts) supply the counting
// arguments that clauses cannot make, and constraints come in only when a solution leaves them unmet.
// Invariant: some image of every cover of at most `size` pairs, under trades of twins, is a solution.
// Source: degrees are counted in unary, as by Bailleux and Boufkhad (2003).
import { bitCount, bitsOf } from '../bits.ts';
import type { Budget } from '../budget.ts';
import type { Steps } from '../search/steps.ts';
import { CountingSolver } from './counting.ts';
import type { CoverBounds } from './cover-bounds.ts';
import { rootRanks, type Rank } from './rank-table.ts';
import { NEVER, NEWCOMERS, type SmallCover } from './small-cover.ts';

/** The ranks that become rows: those that leave least room among the other agents. */
const RANK_ROWS = 60;
const CONFLICTS = 100;
/** The nanoseconds of a step of the solver. */
const STEP = 7;
/** The room for variables that a model has beyond its first constraints. */
const SPARE = 4000;

class Model {
  readonly solver: CountingSolver;
  private readonly cover: SmallCover;
  /** `degrees[a][i]`: the agent has more than i pairs. */
  private readonly degrees: number[][];
  private readonly pairs: Int32Array;
  private readonly ways = new Map<number, number>();

  constructor(cover: SmallCover, variables: number, budget: Budget) {
    const { n, free } = cover;
    const solver = (this.solver = new CountingSolver(variables, budget));
    this.cover = cover;
    this.degrees = Array.from(free, (open) => solver.newLadder(bitCount(open)));
    this.pairs = new Int32Array(n * n);
    for (let a = 0; a < n; a++)
      for (const b of bitsOf(free[a] & (-1 << a))) this.pairs[a * n + b] = this.pairs[b * n + a] = solver.newLiteral();
    this.degrees.forEach((ladder, a) =>
      ladder.forEach((rung, i) => {
        solver.atLeast(i + 1, this.pairsOf(a, -1), rung);
        solver.atMost(i, this.pairsOf(a, -1), rung ^ 1);
      }),
    );
  }

  limit(size: number, ranks: readonly Rank[]): void {
    const all = (1 << this.cover.n) - 1;
    this.solver.atMost(2 * size, this.degrees.flat());
    this.solver.atMost(size, this.pairsWithin(all));
    const rows = ranks.map(([set, rank]) => ({ room: size - rank, pairs: this.pairsWithin(all ^ set) }));
    rows.sort((x, y) => (x.room + 1) * (y.pairs.length + 1) - (y.room + 1) * (x.pairs.length + 1));
    for (const { room, pairs } of rows.slice(0, RANK_ROWS)) this.solver.atMost(room, pairs);
    this.solver.work += 500 * rows.length;
  }

  /** A twin has no more pairs than the one before it. */
  order(twins: Int32Array): void {
    twins.forEach((set, a) => {
      const earlier = bitsOf(set & ((1 << a) - 1)).at(-1);
      if (earlier === undefined) return;
      this.degrees[a].forEach((rung, i) => this.solver.atLeast(1, [this.degrees[earlier][i]], rung));
    });
  }

  require(c: number): void {
    const { n, group, terms, enough, tie, ties } = this.cover;
    const waysAt = (counts: Int8Array): number[] =>
      bitsOf(terms[c])
        .filter((a) => counts[c * n + a] > 0 && counts[c * n + a] < NEVER)
        .map((a) => this.wayOf(a, group[c], counts[c * n + a]));
    const ways = waysAt(enough);
    if (ties[c]) {
      const [all, each] = [this.solver.newLiteral(), waysAt(tie)];
      this.solver.atLeast(each.length, each, all);
      ways.push(all);
    }
    this.solver.atLeast(1, ways);
  }

  /** Makes the solution the cover's chosen pairs. */
  read(): void {
    const { n, free, chosen } = this.cover;
    chosen.fill(0);
    for (let a = 0; a < n; a++)
      for (const b of bitsOf(free[a])) if (this.solver.holds(this.pairs[a * n + b])) chosen[a] |= 1 << b;
  }

  /** Holds only if the agent has so many partners outside the group. */
  private wayOf(a: number, group: number, count: number): number {
    const { solver, ways } = this;
    const inside = this.cover.free[a] & group;
    if (inside === 0) return this.degrees[a][count - 1];
    const key = (inside << 10) | (a << 5) | count;
    if (!ways.has(key)) {
      const way = solver.newLiteral();
      const apart = this.pairsOf(a, inside).map((pair) => pair ^ 1);
      solver.atLeast(count, this.pairsOf(a, ~inside), way);
      // The same again, as its degree less its partners inside.
      solver.atLeast(count + apart.length, [...apart, ...this.degrees[a]], way);
      ways.set(key, way);
    }
    return ways.get(key)!;
  }

  private pairsOf(a: number, partners: number): number[] {
    return bitsOf(this.cover.free[a] & partners).map((b) => this.pairs[a * this.cover.n + b]);
  }

  private pairsWithin(set: number): number[] {
    return bitsOf(set).flatMap((a) => this.pairsOf(a, set & (-1 << a)));
  }
}

export function* degreeSearch(cover: SmallCover, bounds: CoverBounds, budget: Budget): Steps {
  const [ranks, twins] = [rootRanks(cover), cover.twins()];
  const required: number[] = [];
  const variablesEach = 2 * cover.n + 1;
  while (!bounds.proved) {
    const size = bounds.bound;
    const model = new Model(cover, SPARE + variablesEach * required.length, budget);
    const { solver } = model;
    model.limit(size, ranks);
    model.order(twins);
    for (const c of required) model.require(c);
    for (let counted = 0; bounds.bound === size && !bounds.proved && solver.room > NEWCOMERS * variablesEach;) {
      const outcome = solver.search(CONFLICTS);
      if (outcome === 'refuted') bounds.raise(size + 1);
      if (outcome === 'found') {
        model.read();
        const missed = cover.missed();
        if (missed.length === 0) bounds.offer(cover.pairs());
        for (const c of missed) model.require(c);
        required.push(...missed);
      }
      yield cover.takeWork() + STEP * (solver.work - counted);
      counted = solver.work;
    }
  }
}
