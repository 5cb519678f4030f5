// Branch and bound on a relaxation of the matrix X that has a 1 for each pair that shares a coalition.
// It branches on whether two nodes share a coalition. A branch goes on from the multipliers that the last one left.
import type { Incumbent } from '../../search/incumbent.ts';
import type { Steps } from '../../search/steps.ts';
import { UnionFind } from '../../union-find.ts';
import { valueWithinNodes, type Instance } from '../instance.ts';
import type { Polytope } from './polytope.ts';

export interface Relaxation {
  readonly method: string;
  /** The most inequalities to add at once, for each node. */
  readonly newRows: number;
  readonly polytope: Polytope;
  /** Of each pair, row by row. */
  readonly values: Float64Array;
  /** One step. Returns the work done. */
  iterate(): number;
  /** No partition within the polytope's limits has pairs that are worth more, rounding errors included. */
  ceiling(): number;
}

/** The steps between two bounds, after each of which broken inequalities are added. */
const STEPS = 10;
/** Iterating goes on while so many bounds take this share off the gap. The root's bound is the one that is shown. */
const PROGRESS = { root: { rounds: 6, share: 0.03 }, branch: { rounds: 2, share: 0.3 } };
/** The search gives up once the whole tree looks like more work than this: about a quarter of an hour. */
const HOPELESS = 1e12;
const BRANCHES_BEFORE_JUDGING = 40;

interface Branch {
  /** The first `depth` fixings of the path, and then this one. */
  readonly depth: number;
  readonly cell: number;
  readonly together: number;
  readonly bound: number;
}

class PairSearch {
  private readonly instance: Instance;
  private readonly incumbent: Incumbent;
  private readonly relaxation: Relaxation;
  /** What every partition is worth besides its pairs of nodes. */
  private readonly offset: number;
  private readonly waiting: Branch[] = [];
  private work = 0;

  constructor(instance: Instance, incumbent: Incumbent, relaxation: Relaxation) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.relaxation = relaxation;
    this.offset = valueWithinNodes(instance);
  }

  *run(): Steps {
    const { incumbent, waiting } = this;
    const { lower, upper } = this.relaxation.polytope;
    const path: number[] = [];
    // The share of the tree that is closed, if every branch were half of its parent.
    let closed = 0;
    for (let branches = 0, inherited = Infinity; ; branches++) {
      const bound = yield* this.tighten(inherited, path.length === 0);
      this.round();
      if (bound <= incumbent.toBeat) closed += 2 ** -path.length;
      else {
        const cell = this.cellToBranchOn();
        if (cell < 0 || (branches >= BRANCHES_BEFORE_JUDGING && this.work > HOPELESS * closed)) return;
        for (const together of [0, 1]) waiting.push({ depth: path.length, cell, together, bound });
      }
      let branch = waiting.pop();
      for (; branch !== undefined && branch.bound <= incumbent.toBeat; branch = waiting.pop())
        closed += 2 ** -(branch.depth + 1);
      this.report((inherited = branch?.bound ?? -Infinity));
      if (branch === undefined) return;
      for (const cell of path.splice(branch.depth)) [lower[cell], upper[cell]] = [0, 1];
      lower[branch.cell] = upper[branch.cell] = branch.together;
      path.push(branch.cell);
    }
  }

  private report(bound: number): void {
    this.incumbent.tighten(
      this.waiting.reduce((most, branch) => Math.max(most, branch.bound), bound),
      this.relaxation.method,
    );
  }

  /** Iterates until the branch is closed, or the bound has stopped falling fast enough to close it. */
  private *tighten(bound: number, isRoot: boolean): Steps<number> {
    const { relaxation, incumbent } = this;
    const ceilings: number[] = [];
    const { rounds: patience, share } = isRoot ? PROGRESS.root : PROGRESS.branch;
    for (;;) {
      for (let step = 0; step < STEPS; step++) yield this.charged(relaxation.iterate());
      const ceiling = relaxation.ceiling();
      bound = Math.min(bound, this.offset + Math.floor(ceiling));
      this.report(bound);
      if (bound <= incumbent.toBeat) return bound;
      const target = incumbent.found ? incumbent.toBeat + 1 - this.offset : 0.9 * ceiling;
      const fallen = (ceilings.at(-patience) ?? Infinity) - ceiling;
      ceilings.push(ceiling);
      if (!(fallen > share * Math.abs(ceiling - target))) return bound;
      for (const work of relaxation.polytope.separate(relaxation.newRows * this.instance.n)) yield this.charged(work);
    }
  }

  private charged(work: number): number {
    this.work += work;
    return work;
  }

  /** Offers the partition that joins all pairs that are mostly together. */
  private round(): void {
    const { n } = this.instance;
    const { x } = this.relaxation.polytope;
    const sets = new UnionFind(n);
    for (let a = 0; a < n; a++) for (let b = 0; b < a; b++) if (x[a * n + b] > 0.7) sets.union(a, b);
    this.incumbent.offer(sets.groups().of, this.relaxation.method);
  }

  /** The most doubtful pair of two nodes whose weights are much in doubt; -1 where X is whole. */
  private cellToBranchOn(): number {
    const { n } = this.instance;
    const {
      polytope: { x },
      values,
    } = this.relaxation;
    const doubt = (cell: number): number => Math.min(x[cell], 1 - x[cell]);
    const stake = new Float64Array(n);
    for (let a = 0; a < n; a++) {
      for (let b = 0; b < a; b++) {
        const share = doubt(a * n + b) * Math.abs(values[a * n + b]);
        stake[a] += share;
        stake[b] += share;
      }
    }
    let [chosen, most] = [-1, -1];
    for (let a = 0; a < n; a++) {
      for (let b = 0; b < a; b++) {
        const score = doubt(a * n + b) * (1 + stake[a]) * (1 + stake[b]);
        if (doubt(a * n + b) > 0.01 && score > most) [chosen, most] = [a * n + b, score];
      }
    }
    return chosen;
  }
}

export function pairSearch(instance: Instance, incumbent: Incumbent, relaxation: Relaxation): Steps {
  return new PairSearch(instance, incumbent, relaxation).run();
}
