import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MaxFlow } from '../../../language-server/solver/paper/max-flow.ts';
import { NearlyPositiveCut } from '../../../language-server/solver/paper/nearly-positive-cut.ts';
import { range } from '../../support/brute-force.ts';
import { games, POSITIVE, runs } from '../../support/games.ts';
import { ample } from './budgets.ts';
import { allSides, cutSize } from './support.ts';

test('a maximum flow equals the minimum cut, and marks the smallest sink side', () => {
  const supplies = fc.array(fc.noBias(fc.integer({ min: -12, max: 12 })), { minLength: 9, maxLength: 9 });
  fc.assert(
    fc.property(games({ most: 9, palettes: POSITIVE }), supplies, ({ game: { network } }, drawn) => {
      const { n } = network;
      const size = (sides: number[]) =>
        sides.reduce((total, side, a) => total + Math.max(0, side ? drawn[a] : -drawn[a]), cutSize(network, sides));
      const least = Math.min(...allSides(n).map(size));
      const minimal = allSides(n).filter((sides) => size(sides) === least);

      const flow = new MaxFlow(network);
      const [supply, closed, sides] = [Float64Array.from(drawn.slice(0, n)), new Uint8Array(n), new Uint8Array(n)];
      expect(flow.run(supply.slice(), closed, least, ample())).toBe(Infinity);
      expect(flow.run(supply, closed, least + 1, ample())).toBe(least);
      flow.markSinkSide(supply, closed, sides);
      expect([...sides]).toEqual(range(n).map((a) => Math.min(...minimal.map((cut) => cut[a]))));
    }),
    runs(150),
  );
});

test('Algorithm 2 finds the minimum cut between any terminals, call after call', () => {
  const orders = fc.array(fc.shuffledSubarray(range(8), { minLength: 8 }), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(games(), orders, fc.nat(2), ({ game: { network } }, drawn, extra) => {
      const cuts = new NearlyPositiveCut(network, ample());
      for (const order of drawn) {
        const [s, ...sinks] = order.filter((a) => a < network.n).slice(0, 2 + extra);
        const parts = (sides: ArrayLike<number>) => sides[s] === 0 && sinks.every((t) => sides[t] === 1);
        const sizes = allSides(network.n).flatMap((sides) => (parts(sides) ? [cutSize(network, sides)] : []));
        const cut = cuts.between([s], sinks)!;
        expect(parts(cut.sides)).toBe(true);
        expect([cut.size, cutSize(network, cut.sides)]).toEqual([Math.min(...sizes), Math.min(...sizes)]);
        expect(cuts.between([s], sinks, cut.size)).toBeUndefined();
      }
    }),
    runs(200),
  );
});

test('the global cut is the least with two non-empty sides', () => {
  fc.assert(
    fc.property(games({ most: 9 }), ({ game: { network } }) => {
      const proper = allSides(network.n).slice(1, -1);
      const least = Math.min(...proper.map((sides) => cutSize(network, sides)));
      const cuts = new NearlyPositiveCut(network, ample());
      expect(cuts.global(least)).toBeUndefined();
      for (const cut of [cuts.global()!, cuts.global(least + 1)!]) {
        expect(new Set(cut.sides).size).toBe(2);
        expect([cut.size, cutSize(network, cut.sides)]).toEqual([least, least]);
      }
    }),
    runs(200),
  );
});
