import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Network } from '../../../language-server/solver/network.ts';
import { negativeCover, quickCover } from '../../../language-server/solver/paper/cover.ts';
import { range } from '../../support/brute-force.ts';
import { gameOf, games, runs } from '../../support/games.ts';
import { ample, CountedBudget } from './budgets.ts';
import { triples } from './support.ts';

const negatives = (network: Network) => triples(network).filter(([, , weight]) => weight < 0);

function covers(network: Network, cover: number[]) {
  const members = new Set(cover);
  return members.size === cover.length && negatives(network).every(([a, b]) => members.has(a) || members.has(b));
}

function coverNumber(edges: number[][]): number {
  if (edges.length === 0) return 0;
  const without = (a: number) => coverNumber(edges.filter((edge) => edge[0] !== a && edge[1] !== a));
  return 1 + Math.min(without(edges[0][0]), without(edges[0][1]));
}

const hostile = games({ most: 14, palettes: [[-1], [-1, -2, 0, 1], [-1, -1, -1, 3]] });

test('the cover is the least one', () => {
  fc.assert(
    fc.property(hostile, ({ game: { network } }) => {
      const { cover, bound } = negativeCover(network, ample());
      const least = coverNumber(negatives(network));
      expect(covers(network, cover) && covers(network, quickCover(network))).toBe(true);
      expect([cover.length, bound]).toEqual([least, least]);
    }),
    runs(300),
  );
});

test('out of time, it is still a cover, and the bound still holds', () => {
  fc.assert(
    fc.property(hostile, fc.nat(2), ({ game: { network } }, asks) => {
      const { cover, bound } = negativeCover(network, new CountedBudget(asks));
      expect(covers(network, cover)).toBe(true);
      expect(bound).toBeLessThanOrEqual(coverNumber(negatives(network)));
    }),
    runs(200),
  );
});

function rings(count: number, length: number) {
  const next = (a: number) => a - (a % length) + ((a + 1) % length);
  const edges = range(count * length).map((a): [number, number, number] => [a, next(a), -1]);
  return gameOf(count * length, edges).network;
}

test('components are solved one by one', () => {
  const { cover, bound } = negativeCover(rings(10_000, 5), ample());
  expect([cover.length, bound]).toEqual([30_000, 30_000]);
});

test('a component too large to search gets a cover and a bound', () => {
  const network = rings(1, 100_001);
  const { cover, bound } = negativeCover(network, ample());
  expect(covers(network, cover)).toBe(true);
  expect([cover.length, bound]).toEqual([50_001, 50_000]);
});
