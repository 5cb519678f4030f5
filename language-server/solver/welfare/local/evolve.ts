// The local search of `auto`: ever longer annealing runs, each recombined with the best partition so far.
//
// Two partitions are recombined on a coarser problem, whose nodes are the connected groups of friends that both
// keep together. There a whole group moves in one step, and each region can take the better of its two versions.
import type { Random } from '../../random.ts';
import { contract, expand, Merger, restrict, type Groups } from '../groups.ts';
import type { Incumbent, Search } from '../incumbent.ts';
import type { Problem } from '../problem.ts';
import { Annealer, heatFor } from './anneal.ts';

const METHOD = 'local-search';
/** About the work of offering one node one change. */
const OFFER = 30;
/** Runs grow from ten offers for each node to this many. */
const LONGEST = 10_000;

function agreement(problem: Problem, first: Int32Array, second: Int32Array): Groups {
  const { start, neighbor, weight } = problem.network;
  const merger = new Merger(problem.n);
  for (let a = 0; a < problem.n; a++) {
    for (let i = start[a]; i < start[a + 1] && neighbor[i] < a; i++) {
      const b = neighbor[i];
      if (weight[i] > 0 && first[a] === first[b] && second[a] === second[b]) merger.merge(a, b);
    }
  }
  return merger.groups();
}

/** The best that annealing finds from `better`, among partitions that keep together what both do. */
function* recombine(
  problem: Problem,
  better: Int32Array,
  other: Int32Array,
  heat: number,
  random: Random,
): Search<Int32Array> {
  const groups = agreement(problem, better, other);
  const annealer = new Annealer(contract(problem, groups), random);
  yield 30 * problem.network.neighbor.length + 100 * problem.n;
  annealer.state.reset(restrict(better, groups));
  yield* annealer.cool({ hot: heat, cold: heat / 4, work: 200 * OFFER * groups.count });
  return expand(annealer.best, groups);
}

export function* localSearch(problem: Problem, incumbent: Incumbent, random: Random): Search {
  const annealer = new Annealer(problem, random);
  const { state } = annealer;
  const descent = { hot: 0, cold: 0, work: 0 };
  state.reset(incumbent.labels);
  yield* annealer.cool(descent);
  incumbent.offer(annealer.best, METHOD);

  for (let run = 0, offers = 10; ; run++, offers = Math.min(1.25 * offers, LONGEST)) {
    state.reset(incumbent.labels);
    const losses = annealer.sampleLosses();
    const cold = Math.min(heatFor(losses, 0.002), (losses[losses.length >> 6] ?? 1) / 5);
    const hot = heatFor(losses, 0.025 * 4 ** random.next());
    // Runs take turns to start afresh, and to reheat the best partition part of the way.
    const afresh = run % 2 === 0;
    if (afresh) yield* annealer.melt();
    const from = afresh ? hot : cold * (hot / cold) ** (0.4 + 0.6 * random.next());
    yield* annealer.cool({ hot: from, cold, work: offers * OFFER * problem.n });

    const previous = incumbent.labels;
    incumbent.offer(annealer.best, METHOD);
    const other = incumbent.labels === previous ? annealer.best : previous;
    state.reset(yield* recombine(problem, incumbent.labels, other, Math.sqrt(hot * cold), random));
    yield* annealer.cool(descent);
    incumbent.offer(annealer.best, METHOD);
  }
}
