// Large-neighborhood search (Shaw, 1998) for games of many coalitions.
//
// One region of the partition after another is annealed by itself, which is cheap and cannot harm the rest. When
// that stops paying, the search starts again from a fresh partition, whose better regions go to the incumbent.
import { canonicalLabels } from '../../game.ts';
import type { Random } from '../../random.ts';
import { TURN, type Incumbent, type Search } from '../incumbent.ts';
import { largestLoad, type Problem } from '../problem.ts';
import { Annealer, coldFor, heatFor, OFFER } from './anneal.ts';
import type { Assignment } from './assignment.ts';
import { crossover } from './crossover.ts';
import { Region } from './region.ts';

const METHOD = 'local-search';
/** Several quick runs find a narrow optimum more often than one slow run, which favors wide ones. */
const RUNS = 6;
const OFFERS = 80;
const SAMPLES = 200;
/** A round ends after this many fruitless regions for each coalition. */
const PATIENCE = 3;

function* improveRegion(state: Assignment, random: Random): Search {
  const region = new Region(state, random);
  if (region.coalitions.length < 2 || region.nodes.length === region.coalitions.length) return;
  const problem = region.problem();
  const annealer = new Annealer(problem, random);
  const before = canonicalLabels(region.labels());
  annealer.state.reset(before);
  const losses = annealer.sampleLosses(SAMPLES);
  const [hot, cold] = [heatFor(losses, 0.06 * 4 ** random.next()), coldFor(losses)];
  let after = before;
  for (let run = 0; run < RUNS; run++) {
    yield* annealer.cool({ hot, cold, work: OFFERS * OFFER * problem.n });
    after = crossover(problem, after, annealer.best);
    annealer.state.reset(after);
  }
  if (after.some((c, i) => c !== before[i])) region.apply(after);
}

export function* regroup(problem: Problem, incumbent: Incumbent, random: Random): Search {
  const annealer = new Annealer(problem, random);
  const { state } = annealer;
  for (let round = 0; ; round++) {
    // Beside one crowd there are only loners, and no regions: the turns go to other methods.
    while (largestLoad(problem, incumbent.labels) > problem.total / 2) yield 1000 * TURN;
    state.reset(incumbent.labels);
    if (round % 2 === 1) {
      const losses = annealer.sampleLosses();
      yield* annealer.melt();
      yield* annealer.cool({ hot: heatFor(losses, 0.05), cold: coldFor(losses), work: 1000 * OFFER * problem.n });
    }
    for (let idle = 0; idle < PATIENCE * problem.k; idle++) {
      const before = state.value;
      yield* improveRegion(state, random);
      if (state.value > before) {
        idle = 0;
        incumbent.offer(crossover(problem, incumbent.labels, state.labels), METHOD);
        state.work += 4 * problem.network.neighbor.length + 100 * problem.n;
      }
      yield 10_000 + state.work;
      state.work = 0;
    }
  }
}
