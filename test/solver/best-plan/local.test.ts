// The local searches alone, at sizes where no exact method would help them. Work is counted, not timed.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluator, incumbentAt, obeys } from '../../../language-server/solver/best-plan/instance.ts';
import { localSearch } from '../../../language-server/solver/best-plan/local/evolve.ts';
import { restart } from '../../../language-server/solver/best-plan/local/regroup.ts';
import { entrantsFor, SEARCH_METHODS } from '../../../language-server/solver/best-plan/methods.ts';
import {
  deal,
  PenaltyAnnealer,
  penaltySearch,
} from '../../../language-server/solver/best-plan/ruled/penalty-search.ts';
import { Violations } from '../../../language-server/solver/best-plan/ruled/violations.ts';
import { compile } from '../../../language-server/solver/best-plan/compile.ts';
import { isBarred } from '../../../language-server/solver/best-plan/ruled/side.ts';
import { countOf, canonicalLabels } from '../../../language-server/solver/game.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { Incumbent } from '../../../language-server/solver/search/incumbent.ts';
import { ruledClass, yearGroup } from '../../bench/ruled.ts';
import { range } from '../../support/brute-force.ts';
import { gameOf, runs } from '../../support/games.ts';
import { ruledGames } from '../../support/ruled-games.ts';
import { budget, instanceOf, placed, runFor } from './support.ts';

/** Forty circles of four friends in a row, each hostile to the next. They are worth 240 units as they are. */
const circles = gameOf(
  160,
  range(160).flatMap((a) => [
    ...range(a % 4).map((b) => [a, a - b - 1, 1]),
    ...(a >= 4 ? [[a, a - 4, -1]] : []),
  ]) as never,
);

test('restarts alone find the circles from a plan that splits them all', async () => {
  const instance = instanceOf(circles, 40);
  const incumbent = incumbentAt(
    instance,
    Int32Array.from(range(160), (a) => a % 40),
    Infinity,
  );
  expect(incumbent.value).toBe(0);
  expect(SEARCH_METHODS.restarts.share(instance)).toBeGreaterThan(0);
  await runFor(60_000_000, restart(instance, incumbent, new Random(1)));
  expect(incumbent.value).toBe(240);
});

test('restarts leave their turns to others beside one crowd', async () => {
  const instance = instanceOf(circles, 40);
  const incumbent = incumbentAt(
    instance,
    Int32Array.from(range(160), (a) => Math.max(0, a - 120)),
    Infinity,
  );
  const before = incumbent.value;
  await runFor(1e10, restart(instance, incumbent, new Random(1)));
  expect(incumbent.value).toBe(before);
});

test('annealing finds the count of coalitions by itself in an open range', async () => {
  const instance = instanceOf(circles, { least: 1, most: 160 });
  const incumbent = incumbentAt(instance, placed(instance), Infinity);
  await runFor(5_000_000, localSearch(instance, incumbent, new Random(1)));
  expect(incumbent.value).toBe(240);
  expect(countOf(canonicalLabels(incumbent.labels))).toBeLessThanOrEqual(40);
});

test('no method that is unfit for side constraints is entered', () => {
  const instance = instanceOf(ruledClass(200, 8, 1), 8);
  const incumbent = new Incumbent(evaluator(instance), Infinity);
  expect(entrantsFor({ instance, incumbent, budget, seed: 1, anyWillDo: true })).toHaveLength(2);
});

test.each([
  ['a year in six classes', 150, 6],
  ['teams of eight', 96, 12],
])('penalties soon meet the tight rules of %s', async (_, n, k) => {
  const instance = instanceOf(ruledClass(n, k, 1), k);
  const incumbent = new Incumbent(evaluator(instance), Infinity);
  await runFor(100_000_000, penaltySearch(instance, instance.side, incumbent, new Random(1)));
  expect(incumbent.found).toBe(true);
});

test.each([1, 2, 3])('a sketch of year group %i leads to a better plan than more work without one', (seed) => {
  const instance = instanceOf(yearGroup(240, 8, seed), 8);
  const annealerAt = () => {
    const annealer = new PenaltyAnnealer(instance, instance.side, new Random(1));
    annealer.reset(deal(instance, instance.side, new Random(1)));
    return annealer;
  };
  const [sketched, plain] = [annealerAt(), annealerAt()];
  const workOf = (steps: Iterable<number>) => [...steps].reduce((sum, work) => sum + work, 0);
  const work = workOf(sketched.sketch(0, 1000)) + workOf(sketched.cool(0.8, 200, () => {}));
  expect(workOf(plain.cool(0, 600, () => {}))).toBeGreaterThan(work);
  expect(obeys(instance, sketched.best)).toBe(true);
  expect(sketched.bestValue).toBeGreaterThan(plain.bestValue);
});

test('violations are counted move by move as they are afresh', () =>
  fc.assert(
    fc.property(
      ruledGames({ withRanges: false }),
      fc.constantFrom(undefined, 1),
      fc.nat(),
      ({ game, k }, floor, seed) => {
        const instance = compile(game, k, floor)?.instance;
        fc.pre(instance?.side !== undefined && instance.k > 1 && instance.fewest === instance.k);
        const random = new Random(seed);
        const labels = new Int32Array(instance.n).map(() => random.below(instance.k));
        const [kept, fresh] = [new Violations(instance, instance.side), new Violations(instance, instance.side)];
        kept.reset(labels);
        for (let step = 0; step < 40; step++) {
          const [a, b] = [random.below(instance.n), random.below(instance.n + 1) - 1];
          const to = b < 0 ? random.below(instance.k) : labels[b];
          if (to === labels[a]) continue;
          expect(kept.tryMove(a, to, b, Infinity)).toBe(true);
          if (b >= 0) labels[b] = labels[a];
          labels[a] = to;
          fresh.reset(labels);
          expect(kept.broken).toBe(fresh.broken);
          if (!labels.some((c, node) => isBarred(instance.side, node, c)))
            expect(kept.broken === 0).toBe(obeys(instance, labels));
        }
      },
    ),
    runs(100),
  ));
