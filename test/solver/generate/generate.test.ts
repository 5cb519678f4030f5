import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { kroneckerGraph, kroneckerNetwork } from '../../../language-server/solver/generate/kronecker.ts';
import { randomNetwork } from '../../../language-server/solver/generate/random.ts';
import { sampleNetwork } from '../../../language-server/solver/generate/sample.ts';
import { edgeCount, findEdge } from '../../../language-server/solver/network.ts';
import { negativeCover } from '../../../language-server/solver/paper/cover.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { allPairs, range, weightTable } from '../../support/brute-force.ts';
import { gameOf, games, runs } from '../../support/games.ts';
import { ample } from '../paper/budgets.ts';
import { triples } from '../paper/support.ts';

test.each([
  ['random', (seed: number) => randomNetwork(30, seed)],
  ['Kronecker', (seed: number) => kroneckerNetwork(30, seed)],
  ['sampled', (seed: number) => sampleNetwork(randomNetwork(60, 0), 30, seed).network],
])('a %s network depends on its seed alone', (_, generate) => {
  expect(generate(1).n).toBe(30);
  expect(generate(1)).toEqual(generate(1));
  expect(generate(1)).not.toEqual(generate(2));
});

test('counts out of range are refused', () => {
  expect(() => randomNetwork(100_000, 1)).toThrow('from 1 to 2500, not 100000');
  expect(() => kroneckerNetwork(2.5, 1)).toThrow(RangeError);
  expect(() => kroneckerNetwork(10, 1, { cover: 11 })).toThrow('from 0 to 10, not 11');
  expect(() => sampleNetwork(randomNetwork(5, 1), 6, 1)).toThrow('from 1 to 5, not 6');
});

test('random weights follow a normal distribution cut to -2..5', () => {
  const weights = triples(randomNetwork(400, 1)).map((edge) => edge[2]);
  expect(new Set(weights)).toEqual(new Set([-2, -1, 1, 2, 3, 4, 5]));
  expect(weights.length / allPairs(400).length).toBeCloseTo(0.476, 2);
  expect(weights.filter((weight) => weight < 0).length / weights.length).toBeCloseTo(0.318, 2);
});

describe('Kronecker', () => {
  test('every pair is joined as often as the initiator says', () => {
    const random = new Random(1);
    const graphs = range(4000).map(() => kroneckerGraph(4, random));
    for (const [a, b] of allPairs(16)) {
      const arc = range(4).reduce((p, bit) => p * [0.9, 0.5, 0.1][((a >> bit) & 1) + ((b >> bit) & 1)], 1);
      const expected = graphs.length * (1 - (1 - arc) ** 2);
      const seen = graphs.filter((graph) => findEdge(graph, a, b) >= 0).length;
      expect(Math.abs(seen - expected)).toBeLessThan(4 * Math.sqrt(expected) + 1);
    }
  });

  test('the cover number is at most the one asked for', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 200 }), fc.nat(8), fc.nat(), (n, wanted, seed) => {
        const cover = Math.min(wanted, n);
        const network = kroneckerNetwork(n, seed, { cover });
        expect(network.n).toBe(n);
        expect(network.weight.includes(0)).toBe(false);
        expect(negativeCover(network, ample()).cover.length).toBeLessThanOrEqual(cover);
      }),
      runs(100),
    );
  });

  test('100,000 agents have simple edges of mean weight near 2, a few of them negative', () => {
    const network = kroneckerNetwork(100_000, 1);
    const edges = triples(network);
    expect(new Set(edges.map(([a, b]) => a * network.n + b)).size).toBe(edgeCount(network));
    expect(edges.some(([a, b]) => a === b)).toBe(false);
    expect(edges.length / 2 ** 17).toBeCloseTo(1, 1);
    expect(edges.reduce((total, edge) => total + edge[2], 0) / edges.length).toBeCloseTo(2.15, 1);
    expect(edges.some((edge) => edge[2] < 0)).toBe(true);
  });
});

describe('sample', () => {
  test('holds every edge among its agents', () => {
    fc.assert(
      fc.property(games(), fc.nat(), ({ game, k: n }, seed) => {
        const { network, agents } = sampleNetwork(game.network, n, seed);
        const table = weightTable(game);
        expect(new Set(agents).size).toBe(n);
        expect(weightTable({ ...game, network })).toEqual(agents.map((a) => agents.map((b) => table[a][b])));
      }),
      runs(100),
    );
  });

  test('is connected where it can be, and a hub brings in a third of it at most', () => {
    // A hub with 50 legs of 10 agents each. Uncapped, a search that met the hub would take only its neighbors.
    const edges = range(500).map((a): [number, number, number] => [a + 1, a % 10 === 0 ? 0 : a, 1]);
    const hubDegrees = range(40).map((seed) => {
      const { network, agents } = sampleNetwork(gameOf(501, edges).network, 30, seed);
      expect(edgeCount(network)).toBe(29);
      expect(agents[0]).toBe(0);
      return network.start[1];
    });
    expect(Math.max(...hubDegrees)).toBe(11);
  });
});
