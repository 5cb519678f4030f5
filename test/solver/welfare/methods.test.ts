// Each method alone, from a poor start: in `auto` a good incumbent or a quicker method would hide its faults.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../language-server/solver/budget.ts';
import { loadHighs } from '../../../language-server/solver/highs.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { friendsBound } from '../../../language-server/solver/welfare/bounds.ts';
import { crowdSearch } from '../../../language-server/solver/welfare/crowd.ts';
import { branchAndCut, packCycles } from '../../../language-server/solver/welfare/cuts/branch-and-cut.ts';
import { cutGraph } from '../../../language-server/solver/welfare/cuts/graph.ts';
import { dollSearch } from '../../../language-server/solver/welfare/doll.ts';
import { contract } from '../../../language-server/solver/welfare/groups.ts';
import { Incumbent } from '../../../language-server/solver/welfare/incumbent.ts';
import { Annealer } from '../../../language-server/solver/welfare/local/anneal.ts';
import { place } from '../../../language-server/solver/welfare/placement.ts';
import { freeProblem, obeys, valueOf } from '../../../language-server/solver/welfare/problem.ts';
import { limitsOf } from '../../../language-server/solver/welfare/rules.ts';
import { partitionIntoTeams } from '../../../language-server/solver/welfare/teams/partitioning.ts';
import { bestNet } from '../../support/brute-force.ts';
import { games, runs } from '../../support/games.ts';

const highs = await loadHighs();
const budget = new Budget(Infinity);

function forProblems(check) {
  const property = fc.property(fc.oneof(games(), games({ withRules: true })), ({ game, k }) => {
    const net = bestNet(game, k);
    fc.pre(net !== null && k > 1);
    const { groups, limits } = limitsOf(game.network.n, k, game.rules);
    const problem = { ...contract(freeProblem(game, k), groups), ...limits };
    check(problem, new Incumbent(problem, place(limits, budget), friendsBound(problem)), net / problem.unit);
  });
  fc.assert(property, runs(150));
}

const sparse = (problem) => cutGraph(problem, problem.gain > 0);

test.each(
  Object.entries({
    'Russian-doll search': dollSearch,
    'the crowd search': crowdSearch,
    'branch and cut': (problem, incumbent) => branchAndCut(problem, sparse(problem), incumbent, budget, highs),
    'branch and cut on all pairs': (problem, incumbent) =>
      branchAndCut(problem, cutGraph(problem, true), incumbent, budget, highs),
    'set partitioning': (problem, incumbent) => partitionIntoTeams(problem, incumbent, budget, highs),
  }),
)('%s proves the optimum, and its bound is true on the way', (_, method) =>
  forProblems((problem, incumbent, best) => {
    incumbent.onChange = () => expect(incumbent.bound).toBeGreaterThanOrEqual(best);
    Array.from(method(problem, incumbent));
    expect([incumbent.value + 0, incumbent.bound + 0]).toEqual([best, best]);
  }),
);

test('cycle packing gives a true bound', () =>
  forProblems((problem, incumbent, best) => {
    Array.from(packCycles(sparse(problem), incumbent));
    expect(incumbent.bound).toBeGreaterThanOrEqual(best);
  }));

test('annealing keeps within the limits, and keeps its count right', () =>
  forProblems((problem, incumbent) => {
    const annealer = new Annealer(problem, new Random(1));
    annealer.state.reset(incumbent.labels);
    for (const run of [annealer.melt(), annealer.cool({ hot: 3, cold: 0.2, work: 5000 })]) {
      Array.from(run);
      expect(obeys(problem, annealer.state.labels)).toBe(true);
      expect(annealer.state.value + 0).toBe(valueOf(problem, annealer.state.labels) + 0);
    }
  }));
