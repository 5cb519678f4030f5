// The searches for profitable coalitions, against every subset.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXACT_SEARCHES } from '../../../language-server/solver/best-plan/pricing/exact.ts';
import { marketOf } from '../../../language-server/solver/best-plan/pricing/market.ts';
import { coalitionsIn } from '../../../language-server/solver/best-plan/pricing/sphere.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { runSync } from '../../../language-server/solver/search/steps.ts';
import { allPairs } from '../../support/brute-force.ts';
import { gameOf, games, runs, SIGNED } from '../../support/games.ts';
import { budget, instanceOf } from './support.ts';

/** By set of nodes; -Infinity for those that may not be a coalition. */
function allProfits({ n, values, own, mass, most }, prices) {
  const [profits, loads] = [new Float64Array(2 ** n), new Int32Array(2 ** n)];
  for (let set = 1; set < 2 ** n; set++) {
    const a = 31 - Math.clz32(set);
    const rest = set - 2 ** a;
    loads[set] = loads[rest] + mass[a];
    profits[set] = loads[set] > most ? -Infinity : profits[rest] + own[a] - prices[a];
    for (let b = 0; b < a; b++) if (rest & (1 << b)) profits[set] += values[a * n + b];
  }
  return profits.fill(-Infinity, 0, 1);
}

const markets = fc
  .tuple(
    fc.oneof(
      games({ most: 9, withRules: true }),
      games({ most: 9, palettes: [...SIGNED, [1, 2, -1e12], [3e11, -2e11, 1]] }),
    ),
    fc.nat(),
    fc.option(fc.boolean(), { nil: undefined }),
  )
  .map(([{ game, k }, seed, together]) => {
    const instance = instanceOf(game, k);
    if (instance === undefined || instance.n < 3) return undefined;
    const market = marketOf(instance, together === undefined ? [] : [{ a: 0, b: 1, together }]);
    const random = new Random(seed);
    // Quarters add up exactly, and tie.
    return { market, prices: new Float64Array(market.n).map(() => random.below(17) / 4 - 1) };
  })
  .filter((drawn) =>
    drawn?.market.mass.every(
      (mass, a) => mass <= drawn.market.most && drawn.market.values[a * (drawn.market.n + 1)] === 0,
    ),
  );

function listed(market, prices, floor: number) {
  const sets = [];
  const take = (members) => sets.push(members.reduce((set, a) => set + 2 ** a, 0));
  const complete = runSync(
    coalitionsIn(market).list(prices, { full: false, floor: () => floor, take }, Infinity),
    budget,
  );
  expect(complete).toBe(true);
  return sets.sort((x, y) => x - y);
}

function above(profits: Float64Array, floor: number) {
  const sets = [];
  profits.forEach((profit, set) => profit > -Infinity && profit >= floor && sets.push(set));
  return sets;
}

test.each(Object.entries(EXACT_SEARCHES))('%s: the last coalition found is the most profitable', (_, exact) => {
  fc.assert(
    fc.property(markets, ({ market, prices }) => {
      const found = runSync(exact.best(market, prices, -Infinity), budget);
      expect(found.at(-1).profit).toBe(Math.max(...allProfits(market, prices)));
    }),
    runs(150),
  );
});

test('every coalition at or above a floor is listed once, and no other', () => {
  fc.assert(
    fc.property(markets, fc.nat(), ({ market, prices }, index) => {
      const profits = allProfits(market, prices);
      const floor = profits[index % profits.length];
      expect(listed(market, prices, floor)).toEqual(above(profits, floor));
    }),
    runs(150),
  );
});

test('so it is among 20 nodes, where large branches get squares of their own', () => {
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => {
      const random = new Random(seed);
      const game = gameOf(
        20,
        allPairs(20).map(([a, b]) => [a, b, random.below(19) - 10]),
      );
      const market = marketOf(instanceOf(game, { least: 1, most: 5 }), []);
      const prices = new Float64Array(20).map(() => random.below(40) / 4);
      const profits = allProfits(market, prices);
      const floor = profits.toSorted().at(-20_000);
      expect(listed(market, prices, floor).join()).toBe(above(profits, floor).join());
    }),
    runs(4),
  );
});

test('a listing that is cut short says so', () => {
  const market = marketOf(
    instanceOf(
      gameOf(
        12,
        allPairs(12).map(([a, b]) => [a, b, 1]),
      ),
      2,
    ),
    [],
  );
  const list = (full: boolean, work: number) =>
    runSync(coalitionsIn(market).list(new Float64Array(12), { full, floor: () => 0, take() {} }, work), budget);
  expect([list(false, Infinity), list(true, Infinity), list(false, 1000)]).toEqual([true, false, false]);
});
