// Each method alone, from a poor start: in `auto` a good incumbent or a quicker method would hide its faults.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadHighs } from '../../../language-server/solver/highs.ts';
import { buildNetwork, edgeList } from '../../../language-server/solver/network.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { friendsBound } from '../../../language-server/solver/best-plan/bounds.ts';
import { crowdSearch } from '../../../language-server/solver/best-plan/crowd.ts';
import { branchAndCut, packCycles } from '../../../language-server/solver/best-plan/cuts/branch-and-cut.ts';
import { cutGraph } from '../../../language-server/solver/best-plan/cuts/graph.ts';
import { dollSearch } from '../../../language-server/solver/best-plan/doll.ts';
import { Annealer } from '../../../language-server/solver/best-plan/local/anneal.ts';
import { Assignment } from '../../../language-server/solver/best-plan/local/assignment.ts';
import { crossover } from '../../../language-server/solver/best-plan/local/crossover.ts';
import { Region } from '../../../language-server/solver/best-plan/local/region.ts';
import { incumbentAt, freeInstance, obeys, valueOf } from '../../../language-server/solver/best-plan/instance.ts';
import { bestNet } from '../../support/brute-force.ts';
import { games, runs } from '../../support/games.ts';
import { budget, instanceOf, placed } from './support.ts';

const highs = await loadHighs();

function forInstances(check) {
  const property = fc.property(fc.oneof(games(), games({ withRules: true })), ({ game, k }) => {
    const net = bestNet(game, k);
    fc.pre(net !== null && k > 1);
    const instance = instanceOf(game, k);
    check(instance, incumbentAt(instance, placed(instance), friendsBound(instance)), net / instance.unit);
  });
  fc.assert(property, runs(150));
}

function graphOf(instance) {
  fc.pre(instance.gain === 0);
  return cutGraph(instance);
}

test.each(
  Object.entries({
    'Russian-doll search': dollSearch,
    'the crowd search': crowdSearch,
    'branch and cut': (instance, incumbent) => branchAndCut(instance, graphOf(instance), incumbent, budget, highs),
  }),
)('%s proves the optimum, and its bound is true on the way', (_, method) =>
  forInstances((instance, incumbent, best) => {
    incumbent.onChange = () => expect(incumbent.bound).toBeGreaterThanOrEqual(best);
    Array.from(method(instance, incumbent));
    expect([incumbent.value + 0, incumbent.bound + 0]).toEqual([best, best]);
  }),
);

test('cycle packing gives a true bound', () =>
  forInstances((instance, incumbent, best) => {
    Array.from(packCycles(graphOf(instance), incumbent));
    expect(incumbent.bound).toBeGreaterThanOrEqual(best);
  }));

test('annealing keeps within the limits, and keeps its count right', () =>
  forInstances((instance, incumbent) => {
    const annealer = new Annealer(instance, new Random(1));
    annealer.state.reset(incumbent.labels);
    for (const run of [annealer.melt(), annealer.cool({ hot: 3, cold: 0.2, work: 5000 })]) {
      Array.from(run);
      expect(obeys(instance, annealer.state.labels)).toBe(true);
      expect(annealer.state.value + 0).toBe(valueOf(instance, annealer.state.labels) + 0);
    }
  }));

test('crossover is at least as good as either parent, and keeps within the limits', () =>
  forInstances((instance, incumbent) => {
    const annealer = new Annealer(instance, new Random(2));
    annealer.state.reset(incumbent.labels);
    Array.from(annealer.melt());
    const parents = [incumbent.labels, annealer.state.labels];
    const child = crossover(instance, parents[0], parents[1]);
    expect(obeys(instance, child)).toBe(true);
    for (const parent of parents) expect(valueOf(instance, child)).toBeGreaterThanOrEqual(valueOf(instance, parent));
  }));

test('crossover takes each region from the parent that does better there, and keeps the count', () => {
  const edges = [
    [0, 1, 5],
    [2, 3, -1],
    [4, 5, 3],
    [6, 7, -4],
  ];
  const instance = freeInstance({ network: buildNetwork(8, edgeList(edges)), strength: 1, rules: [] }, 6);
  const child = crossover(instance, Int32Array.of(0, 0, 1, 1, 2, 3, 4, 5), Int32Array.of(0, 1, 2, 3, 4, 4, 5, 5));
  expect([...child]).toEqual([0, 0, 1, 2, 3, 3, 4, 5]);
});

test('a change within a region changes the whole by as much, and keeps within the limits', () =>
  forInstances((instance, incumbent) => {
    fc.pre(instance.k > 3);
    const state = new Assignment(instance);
    state.reset(incumbent.labels);
    const region = new Region(state, 12, new Random(3));
    fc.pre(region.coalitions.length > 1);
    const annealer = new Annealer(region.instance(), new Random(4));
    annealer.state.reset(region.labels());
    const outside = state.value - annealer.state.value;
    Array.from(annealer.melt());
    region.apply(annealer.state.labels);
    expect(obeys(instance, state.labels)).toBe(true);
    expect(valueOf(instance, state.labels) + 0).toBe(outside + annealer.state.value + 0);
  }));
