import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildNetwork } from '../../../language-server/solver/network.ts';
import { forestPlan, isForest } from '../../../language-server/solver/paper/forest.ts';
import { range } from '../../support/brute-force.ts';
import { gameOf, games, runs } from '../../support/games.ts';
import { expectHonest, forests, triples } from './support.ts';

test('the plan of a forest is the best one, for any k', () => {
  fc.assert(
    fc.property(forests(), ({ game, k }) => {
      const solution = forestPlan(game, k);
      expect(solution.status).toBe('optimal');
      expectHonest(game, k, solution);
    }),
    runs(400),
  );
});

test('a forest is a network in which every edge joins two components', () => {
  fc.assert(
    fc.property(games(), ({ game: { network } }) => {
      let components = range(network.n);
      const acyclic = triples(network).every(([a, b]) => {
        const [kept, merged] = [components[a], components[b]];
        components = components.map((c) => (c === merged ? kept : c));
        return kept !== merged;
      });
      expect(isForest(network)).toBe(acyclic);
    }),
    runs(300),
  );
  expect(isForest(gameOf(0, []).network)).toBe(true);
});

test('a path of a million agents does not exhaust the stack', () => {
  const n = 1_000_000;
  const from = new Int32Array(n - 1).map((_, e) => e);
  const weight = Float64Array.from(from, (e) => (e % 3) + 1);
  const network = buildNetwork(n, { from, to: from.map((a) => a + 1), weight });
  // 333,333 edges of each of the weights 1, 2 and 3: all of the first and 66,667 of the second are cut.
  const { net, labels } = forestPlan({ network, strength: 1, rules: [] }, 400_001);
  expect(net).toBe(2 * (2 * (333_333 - 66_667) + 3 * 333_333));
  expect(labels![n - 1]).toBe(400_000);
});
