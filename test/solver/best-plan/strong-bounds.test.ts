// The searches on all pairs, branch and price and the light cuts, each alone, and started just below the optimum: a good
// plan would hide a false bound.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { friendsBound } from '../../../language-server/solver/best-plan/bounds.ts';
import { dollSearch } from '../../../language-server/solver/best-plan/doll.ts';
import { evaluator, incumbentAt } from '../../../language-server/solver/best-plan/instance.ts';
import { cutsUpTo } from '../../../language-server/solver/best-plan/light-cuts/list.ts';
import { lightCutSearch } from '../../../language-server/solver/best-plan/light-cuts/search.ts';
import { branchAndPrice } from '../../../language-server/solver/best-plan/pricing/branch-and-price.ts';
import { EXACT_SEARCHES } from '../../../language-server/solver/best-plan/pricing/exact.ts';
import { makeSemidefinite, PositivePart } from '../../../language-server/solver/best-plan/pairs/eigen.ts';
import { brokenRows } from '../../../language-server/solver/best-plan/pairs/inequalities.ts';
import { LinearRelaxation } from '../../../language-server/solver/best-plan/pairs/linear.ts';
import { pairSearch } from '../../../language-server/solver/best-plan/pairs/search.ts';
import { SemidefiniteRelaxation } from '../../../language-server/solver/best-plan/pairs/semidefinite.ts';
import { loadHighs } from '../../../language-server/solver/highs.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { run, runSync } from '../../../language-server/solver/search/steps.ts';
import { allPairs, labelings, range } from '../../support/brute-force.ts';
import { gameOf, games, runs, SIGNED } from '../../support/games.ts';
import { budget, instanceOf, placed } from './support.ts';

const highs = await loadHighs();
const METHODS = {
  projection: {
    search: (instance, incumbent) => pairSearch(instance, incumbent, new LinearRelaxation(instance)),
    fits: () => true,
  },
  semidefinite: {
    search: (instance, incumbent) => pairSearch(instance, incumbent, new SemidefiniteRelaxation(instance)),
    fits: () => true,
  },
  ...Object.fromEntries(
    Object.entries(EXACT_SEARCHES).map(([name, exact]) => [
      `branch and price by ${name}`,
      {
        search: (instance, incumbent) => branchAndPrice(instance, incumbent, budget, highs, exact),
        fits: (instance) => instance.least === 1,
      },
    ]),
  ),
};

/** Returns whether the method proved the optimum. */
async function holdsBound(search, instance, start, best) {
  const incumbent = incumbentAt(instance, start, friendsBound(instance));
  incumbent.cutoff = best - 1;
  await run(search(instance, incumbent), budget);
  expect(incumbent.bound).toBeGreaterThanOrEqual(best);
  return incumbent.value === best && incumbent.proved;
}

describe.each(Object.entries(METHODS))('%s', (_, { search, fits }) => {
  test('keeps a true bound on small games, with rules, ranges and extreme weights', async () => {
    const outcomes = [];
    const palettes = [...SIGNED, [1, 2, -1e12], [3e11, -2e11, 1]];
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(games({ palettes }), games({ withRules: true })),
        fc.nat(2),
        async ({ game, k }, spread) => {
          const instance = instanceOf(game, { least: k, most: Math.min(game.network.n, k + spread) });
          fc.pre(instance !== undefined && instance.k > 1 && fits(instance));
          const worth = evaluator(instance);
          const plans = [...labelings(instance.n, { least: instance.fewest, most: instance.k })].filter(
            (labels) => worth(labels) > -Infinity,
          );
          fc.pre(plans.length > 0);
          const best = Math.max(...plans.map(worth));
          outcomes.push(
            await holdsBound(search, instance, plans.find((labels) => worth(labels) < best) ?? plans[0], best),
          );
        },
      ),
      runs(150),
    );
    expect(outcomes.filter(Boolean).length).toBeGreaterThan(outcomes.length / 3);
  });

  test('proves dense games of 18 agents, on which it has to branch', async () => {
    await fc.assert(
      fc.asyncProperty(fc.noShrink(fc.nat()), fc.constantFrom(2, 3), async (seed, most) => {
        const random = new Random(seed);
        const game = gameOf(
          18,
          allPairs(18).map(([a, b]) => [a, b, random.below(19) - 10]),
        );
        const instance = instanceOf(game, { least: 1, most });
        const exact = incumbentAt(instance, placed(instance), friendsBound(instance));
        Array.from(dollSearch(instance, exact));
        expect(await holdsBound(search, instance, placed(instance), exact.value)).toBe(true);
      }),
      runs(12),
    );
  });
});

const friendships = (n: number, random: Random, heaviest: number) =>
  allPairs(n).flatMap(([a, b]) => (random.below(2) === 0 ? [[a, b, 1 + random.below(heaviest)]] : []));

test('every light cut is listed once, and no other', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9 }), fc.nat(), fc.nat(16), (n, seed, heaviest) => {
      const edges = friendships(n, new Random(seed), 3);
      const weightOf = (set: number) => edges.reduce((sum, [a, b, w]) => sum + w * (((set >> a) ^ (set >> b)) & 1), 0);
      const cuts = runSync(cutsUpTo(gameOf(n, edges).network, heaviest, Infinity), budget);
      const sets = cuts.map(({ members }) => members.reduce((set, a) => set | (1 << a), 0));
      expect(cuts.map(({ weight }) => weight)).toEqual(sets.map(weightOf).sort((x, y) => x - y));
      expect(sets.map((set) => Math.min(set, 2 ** n - 1 - set)).sort((x, y) => x - y)).toEqual(
        range(2 ** (n - 1)).filter((set) => set > 0 && weightOf(set) <= heaviest),
      );
    }),
    runs(100),
  );
});

test('light cuts prove how to split 15 friends, whichever coalition is the heaviest', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.noShrink(fc.nat()),
      fc.integer({ min: 3, max: 7 }),
      fc.constantFrom(1, 9),
      async (seed, k, heaviest) => {
        const random = new Random(seed);
        // Two circles with few ties between them, so that a large coalition can have the lightest cut.
        const edges = friendships(15, random, heaviest).filter(
          ([a, b]) => a < 6 === b < 6 || random.below(seed % 9 || 1) === 0,
        );
        const instance = instanceOf(gameOf(15, edges), k);
        const exact = incumbentAt(instance, placed(instance), friendsBound(instance));
        Array.from(dollSearch(instance, exact));
        expect(await holdsBound(lightCutSearch, instance, placed(instance), exact.value)).toBe(true);
      },
    ),
    runs(30),
  );
});

test('every inequality that is found holds for every partition', () => {
  let long = 0;
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), fc.integer({ min: 2, max: 4 }), (seed, k) => {
      const [n, random] = [7, new Random(seed)];
      const x = new Float64Array(n * n).map((_, i) => (i % (n + 1) === 0 ? 1 : [0, 0.15, 0.5, 0.5][random.below(4)]));
      const fewest = 1 + random.below(k);
      const plans = [...labelings(n, { least: fewest, most: k })];
      for (const { cells, coefficients, most } of runSync(brokenRows(x, { n, k, fewest }, 100), budget)) {
        const left = (labels) =>
          cells.reduce(
            (sum, cell, i) => sum + coefficients[i] * Number(labels[cell % n] === labels[Math.floor(cell / n)]),
            0,
          );
        expect(Math.max(...plans.map(left))).toBeLessThanOrEqual(most);
        long += Number(cells.length > 3);
      }
    }),
    runs(30),
  );
  expect(long).toBeGreaterThan(20);
});

test('a whole X of too many coalitions, or of too few, breaks an inequality', () => {
  const n = 20;
  const x = new Float64Array(n * n).map((_, cell) => Number(Math.floor(cell / n) % 10 === cell % 10));
  const broken = (k: number) => runSync(brokenRows(x, { n, k, fewest: k }, 100), budget).length > 0;
  expect([9, 10, 11].map(broken)).toEqual([true, false, true]);
});

test('a matrix is its positive part less a semidefinite matrix that is orthogonal to it', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), fc.nat(), fc.constantFrom(2, 3, 100), (n, seed, variety) => {
      const random = new Random(seed);
      const matrix = new Float64Array(n * n).map((_, i) =>
        i % n <= i / n ? random.below(variety) / (variety - 1) - 0.5 * (seed % 2) : 0,
      );
      const positive = new Float64Array(n * n);
      new PositivePart(n).project(matrix, positive);
      const negative = positive.map((value, i) => value - matrix[i]);
      expect(
        positive.reduce((sum, value, i) => sum + (i % (n + 1) === 0 ? 1 : 2) * value * negative[i], 0),
      ).toBeCloseTo(0, 6);
      for (const part of [positive, negative]) {
        const mended = part.map((value, i) => value + (i % (n + 1) === 0 ? 1e-9 : 0));
        makeSemidefinite(mended, n);
        mended.forEach((value, i) => expect(value).toBeCloseTo(part[i], 4));
      }
    }),
    runs(100),
  );
});
