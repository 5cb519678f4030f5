// Branch and cut on the edges between coalitions, for sparse networks.
//
// The relaxation knows that coalitions are consistent and at least k, but little of their being at most k and
// nothing of their sizes. Those are checked where it is integral, by coloring its connected pieces.
import type { Highs } from 'highs';
import type { Budget } from '../../budget.ts';
import { buildNetwork } from '../../network.ts';
import { expand, massOf, quotient } from '../groups.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Steps } from '../../search/steps.ts';
import { backtrack } from '../placement/backtrack.ts';
import { valueOf, type Instance } from '../instance.ts';
import { COLORING_STEPS, coloringInequalities, piecesOf } from './coloring.ts';
import type { CutGraph, Inequality } from './graph.ts';
import { CyclePacking } from './packing.ts';
import { Relaxation, type Relaxed } from './relaxation.ts';
import { Cycles, forestInequalities, VIOLATION } from './separation.ts';

const METHOD = 'branch-and-cut';

/** A branch that waits: the first `depth` fixings of the path, and then this one. */
interface Branch {
  readonly depth: number;
  readonly edge: number;
  readonly cut: number;
  readonly bound: number;
}

class BranchAndCut {
  private readonly instance: Instance;
  private readonly graph: CutGraph;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private readonly relaxation: Relaxation;
  private readonly cycles: Cycles;
  private readonly waiting: Branch[] = [];

  constructor(instance: Instance, graph: CutGraph, incumbent: Incumbent, budget: Budget, relaxation: Relaxation) {
    this.instance = instance;
    this.graph = graph;
    this.incumbent = incumbent;
    this.budget = budget;
    this.relaxation = relaxation;
    this.cycles = new Cycles(graph);
  }

  /** Gives up, with no claim made, where HiGHS fails or a leaf cannot be decided. */
  *run(): Steps {
    const { relaxation, waiting } = this;
    const path: number[] = [];
    for (let bound = Infinity; ;) {
      const relaxed = yield* this.tightenNode(bound, path.length === 0);
      if (relaxed === 'failed') return;
      if (relaxed !== 'closed') {
        const decided = yield* this.round(relaxed.x);
        const edge = this.edgeToBranchOn(relaxed.x);
        if (edge < 0 && !decided) return;
        const near = Math.round(relaxed.x[edge]);
        if (edge >= 0)
          for (const cut of [1 - near, near]) waiting.push({ depth: path.length, edge, cut, bound: relaxed.bound });
      }
      let branch = waiting.pop();
      while (branch !== undefined && branch.bound <= this.incumbent.toBeat) branch = waiting.pop();
      bound = branch?.bound ?? -Infinity;
      this.report(bound);
      if (branch === undefined) return;
      for (const edge of path.splice(branch.depth)) relaxation.setRange(edge, 0, 1);
      relaxation.setRange(branch.edge, branch.cut, branch.cut);
      path.push(branch.edge);
    }
  }

  private report(bound: number): void {
    this.incumbent.tighten(
      this.waiting.reduce((most, branch) => Math.max(most, branch.bound), bound),
      METHOD,
    );
  }

  /** Solves and adds inequalities until none is broken or they stop paying. */
  private *tightenNode(inherited: number, isRoot: boolean): Steps<Relaxed | 'closed' | 'failed'> {
    const estimates: number[] = [];
    const patience = isRoot ? 12 : 3;
    for (;;) {
      const relaxed = yield* this.relaxation.solve(this.budget);
      if (typeof relaxed === 'string') return relaxed === 'infeasible' ? 'closed' : relaxed;
      const bound = Math.min(inherited, relaxed.bound);
      this.report(bound);
      if (bound <= this.incumbent.toBeat) return 'closed';
      const progress = (estimates.at(-patience) ?? Infinity) - relaxed.estimate;
      estimates.push(relaxed.estimate);
      const stalled = progress < 0.05 * (relaxed.estimate - this.incumbent.toBeat);
      const fractional = relaxed.x.some((value) => value > VIOLATION && value < 1 - VIOLATION);
      const broken = stalled && fractional ? [] : yield* this.separate(relaxed.x);
      if (broken.length === 0) return { ...relaxed, bound };
      // Dropping rows while the bound stands still could go round in circles.
      if (relaxed.estimate < (estimates.at(-2) ?? Infinity) - VIOLATION) this.relaxation.tidy();
      this.relaxation.add(broken);
    }
  }

  private *separate(x: Float64Array): Steps<Inequality[]> {
    const { graph } = this;
    let broken = (yield* this.cycles.cutOnce(x)).concat(forestInequalities(graph, x));
    if (graph.k === 2) broken = broken.concat(yield* this.cycles.cutOddly(x));
    else if (broken.length < 20) broken = broken.concat(yield* coloringInequalities(graph, x, this.budget));
    yield 200 * x.length + 2000 * broken.length;
    return broken;
  }

  /**
   * Offers a partition that keeps together the ends of each edge that `x` mostly leaves whole, and apart all foes
   * that this leaves apart. Returns whether it is known if there is one.
   */
  private *round(x: Float64Array): Steps<boolean> {
    const { instance, graph } = this;
    const { from, to, weight } = graph.edges;
    const pieces = piecesOf(graph, x, 0.5);
    const foes = buildNetwork(graph.n, {
      from,
      to,
      weight: weight.map((cost, e) => (cost < 0 ? 1 : graph.alwaysCut[e])),
    });
    const limits = {
      ...instance,
      n: pieces.count,
      // Where coalitions may be of any least size, more of them never hurt.
      k: Math.max(instance.fewest, Math.min(instance.k, pieces.count)),
      mass: massOf(instance.mass, pieces),
      conflicts: quotient(foes, pieces),
    };
    const labels = backtrack(limits, this.budget, COLORING_STEPS + 2 * pieces.count);
    if (typeof labels !== 'string') this.incumbent.offer(expand(labels, pieces), METHOD);
    yield 150 * x.length + (labels === 'unknown' ? 100 * COLORING_STEPS * pieces.count : 0);
    if (typeof labels === 'string')
      return labels === 'impossible' && (instance.least === 1 || instance.fewest === instance.k);
    // The incumbent may have refused this partition, and yet take another of the same pieces.
    return this.incumbent.toBeat >= valueOf(instance, expand(labels, pieces));
  }

  /** The free edge on which most cost is undecided, or else a pair of foes that is cut; -1 where none is free. */
  private edgeToBranchOn(x: Float64Array): number {
    const { lower, upper } = this.relaxation;
    let [chosen, most] = [-1, -Infinity];
    this.graph.edges.weight.forEach((cost, e) => {
      const doubt = Math.min(x[e], 1 - x[e]);
      const score = doubt > VIOLATION ? 2 + doubt * (0.5 + Math.abs(cost)) : cost < 0 ? x[e] : 0;
      if (lower[e] < upper[e] && score > most) [chosen, most] = [e, score];
    });
    return chosen;
  }
}

export function* branchAndCut(
  instance: Instance,
  graph: CutGraph,
  incumbent: Incumbent,
  budget: Budget,
  highs: Highs,
): Steps {
  if (graph.edges.weight.length === 0) return;
  const packing = new CyclePacking(graph, true);
  yield* packing.run();
  const relaxation = new Relaxation(highs, graph);
  try {
    relaxation.add(packing.cycles);
    yield* new BranchAndCut(instance, graph, incumbent, budget, relaxation).run();
  } finally {
    relaxation.dispose();
  }
}

/** The bound of cycle packing alone. */
export function* packCycles(graph: CutGraph, incumbent: Incumbent): Steps {
  const packing = new CyclePacking(graph, false);
  let turns = 0;
  for (const work of packing.run()) {
    if (++turns % 64 === 0) incumbent.tighten(packing.bound, 'cycle-packing');
    yield work;
  }
  incumbent.tighten(packing.bound, 'cycle-packing');
}
