import fc from 'fast-check';
import { expect } from 'vitest';
import { canonicalLabels, type Game } from '../../../language-server/solver/game.ts';
import { edgesOf, type Network } from '../../../language-server/solver/network.ts';
import type { Solution } from '../../../language-server/solver/results.ts';
import { bestNet, playPlan, range } from '../../support/brute-force.ts';
import { gameOf } from '../../support/games.ts';

export function triples(network: Network) {
  const { from, to, weight } = edgesOf(network);
  return Array.from(from, (a, e): [number, number, number] => [a, to[e], weight[e]]);
}

export function cutSize(network: Network, sides: ArrayLike<number>) {
  return triples(network).reduce((size, [a, b, weight]) => size + (sides[a] === sides[b] ? 0 : weight), 0);
}

/** Every way to put each of n agents on side 0 or 1. */
export function allSides(n: number) {
  return range(2 ** n).map((set) => range(n).map((a) => (set >> a) & 1));
}

/** Checks all that any solution claims against brute force, and returns the best net. */
export function expectHonest(game: Game, k: number, solution: Solution) {
  const best = bestNet(game, k)!;
  const labels = solution.labels!;
  expect(labels).toEqual(canonicalLabels(labels));
  expect(new Set(labels).size).toBe(k);
  expect(solution.net! + 0).toBe(playPlan(game, k, labels).net);
  expect(solution.bound).toBeGreaterThanOrEqual(best);
  expect(solution.status).toBe(solution.net === solution.bound ? 'optimal' : 'feasible');
  return best;
}

/** A forest with shuffled agents, and any k. */
export function forests() {
  return fc.integer({ min: 1, max: 8 }).chain((n) =>
    fc
      .record({
        order: fc.shuffledSubarray(range(n), { minLength: n }),
        parents: fc.tuple(...range(n).map((a) => fc.noBias(fc.integer({ min: -1, max: a - 1 })))),
        weights: fc.array(fc.constantFrom(-3, -1, 0, 1, 1, 2, 2, 5), { minLength: n, maxLength: n }),
        alpha: fc.constantFrom(undefined, 2, 3),
        k: fc.noBias(fc.integer({ min: 1, max: n })),
      })
      .map(({ order, parents, weights, alpha, k }) => {
        const children = range(n).filter((a) => parents[a] >= 0);
        const edges = children.map((a): [number, number, number] => [order[a], order[parents[a]], weights[a]]);
        return { game: gameOf(n, edges, { alpha }), k };
      }),
  );
}
