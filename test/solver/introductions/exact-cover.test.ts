import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { Game, Structure } from '../../../language-server/solver/game.ts';
import { loadHighs } from '../../../language-server/solver/highs.ts';
import { allBlockers } from '../../../language-server/solver/introductions/all-blockers.ts';
import { branchCover } from '../../../language-server/solver/introductions/branch.ts';
import { CoverBounds } from '../../../language-server/solver/introductions/cover-bounds.ts';
import {
  blockerConstraint,
  rationalityConstraint,
} from '../../../language-server/solver/introductions/cover-constraints.ts';
import { Cover } from '../../../language-server/solver/introductions/cover.ts';
import { degreeSearch } from '../../../language-server/solver/introductions/degree-search.ts';
import { certify, programSearch } from '../../../language-server/solver/introductions/program-search.ts';
import { CoverProgram, type RankRow } from '../../../language-server/solver/introductions/program.ts';
import { rankRows, rankSearch } from '../../../language-server/solver/introductions/rank-search.ts';
import { SmallCover } from '../../../language-server/solver/introductions/small-cover.ts';
import { tradeSearch } from '../../../language-server/solver/introductions/trades.ts';
import type { Pair } from '../../../language-server/solver/network.ts';
import type { Core } from '../../../language-server/solver/notions.ts';
import { run, within } from '../../../language-server/solver/search/steps.ts';
import { belowZero, evaluate } from '../../../language-server/solver/verdicts/evaluated.ts';
import { play, range } from '../../support/brute-force.ts';
import { gameOf, runs } from '../../support/games.ts';
import { ample } from '../paper/budgets.ts';
import { denseGame, structureOf } from '../verdicts/families.ts';
import { tightStructures } from '../verdicts/tight-games.ts';
import { fewest, mendableStructures, playWith } from './by-trial.ts';

/** Each exact method on all the constraints of a structure, started from introducing everyone. */
function methodsFor(game: Game, structure: Structure, core: Core) {
  const [evaluated, { strangers }] = [evaluate(game, structure), play(game, structure)];
  const constraints = [
    ...belowZero(evaluated).map((a) => rationalityConstraint(evaluated, game.strength, a)),
    ...allBlockers(evaluated, core).map((blocker) => blockerConstraint(evaluated, game.strength, blocker, core)),
  ];
  const small = () => new SmallCover(evaluated, constraints);
  function programOf(ranks: RankRow[]) {
    const program = new CoverProgram();
    program.build(evaluated, constraints, ranks, strangers.length);
    return program;
  }
  function isCover(pairs: readonly Pair[]) {
    const cover = new Cover(evaluated, constraints);
    cover.become(pairs);
    return cover.unmet.length === 0;
  }
  async function solve(search: (bounds: CoverBounds) => ReturnType<typeof rankSearch>, bound = 0) {
    const bounds = new CoverBounds(strangers, bound);
    await run(search(bounds), ample());
    return bounds;
  }
  return {
    programOf,
    branching: () => branchCover(evaluated, constraints, strangers, Infinity)!,
    ranks: () => solve((bounds) => rankSearch(small(), bounds)),
    degrees: () => solve((bounds) => degreeSearch(small(), bounds, ample())),
    trades: (least: number) => solve((bounds) => within(200_000_000, tradeSearch(small(), bounds)), least),
    program: () => solve((bounds) => programSearch(programOf([]), bounds, isCover, ample())),
    rankedProgram: () => solve((bounds) => programSearch(programOf(rankRows(small())), bounds, isCover, ample())),
  };
}

describe.each(['core', 'strict'] as const)('%s', (core) => {
  const strict = core === 'strict';

  test('the blockers of a small structure are all listed, once each', () => {
    fc.assert(
      fc.property(tightStructures(4, 9), (drawn) => {
        const structure = { ...drawn.structure, introduceAll: false };
        expect(allBlockers(evaluate(drawn.game, structure), core)).toEqual([
          ...play(drawn.game, structure).blockers(strict),
        ]);
      }),
      runs(100),
    );
  });

  test('each method alone finds the fewest, and the exact ones prove it', async () => {
    await fc.assert(
      fc.asyncProperty(mendableStructures(strict), async ({ game, structure }) => {
        const [methods, least] = [methodsFor(game, structure, core), fewest(game, structure, strict)];
        expect(methods.branching()).toHaveLength(least);
        for (const { pairs, bound } of [
          await methods.ranks(),
          await methods.degrees(),
          await methods.trades(least),
          await methods.program(),
          await methods.rankedProgram(),
        ]) {
          expect([pairs.length, bound, playWith(game, structure, pairs).inCore(strict)]).toEqual([least, least, true]);
        }
      }),
      runs(60),
    );
  });

  test('with too many strangers for brute force, the searches agree with the integer program', async () => {
    const drawn = fc
      .record({
        seed: fc.nat(),
        density: fc.constantFrom(0.1, 0.2, 0.4),
        weights: fc.constantFrom([1], [1, 2, 3], [2, 1, -1]),
        strength: fc.constantFrom(1, 2, 3),
        labels: fc.constantFrom(
          [0, 1, 1, 1, 1, 1, 1],
          [0, 1, 2, 2, 2, 2, 2, 2],
          [0, 0, 0, 0, 1, 1, 1, 1, 1],
          [0, 1, 1, 1, 1, 2, 2, 2, 2],
        ),
      })
      .map(({ seed, density, weights, strength, labels }) => ({
        game: { ...denseGame(labels.length, seed, density, weights), strength },
        structure: structureOf(labels),
      }))
      .filter(
        ({ game, structure }) =>
          !play(game, structure).inCore(strict) && play(game, { ...structure, introduceAll: true }).inCore(strict),
      );
    await fc.assert(
      fc.asyncProperty(fc.noBias(drawn), async ({ game, structure }) => {
        const methods = methodsFor(game, structure, core);
        const byProgram = await methods.program();
        for (const { bound, pairs } of [await methods.ranks(), await methods.degrees()]) {
          expect([bound, pairs.length]).toEqual([byProgram.pairs.length, byProgram.bound]);
          expect(playWith(game, structure, pairs).inCore(strict)).toBe(true);
        }
      }),
      runs(15),
    );
  });
});

describe('HiGHS is not believed', () => {
  // The loner's friend leaves with whomever it is introduced to, unless that is everyone.
  const methods = methodsFor(gameOf(6, [[0, 1, 1]], { strength: 2 }), structureOf(range(6).map(Math.sign)), 'strict');
  const FEWEST = 4;
  afterEach(() => vi.restoreAllMocks());

  test('no multipliers, however wrong, prove too much', () => {
    const program = methods.programOf([]);
    const zeros = program.upper.map(() => 0);
    const multiplier = fc.oneof(fc.double(), fc.double({ min: -1, max: 2 }), fc.constant(0));
    const multipliers = fc.array(multiplier, {
      minLength: program.rowLower.length,
      maxLength: program.rowLower.length,
    });
    fc.assert(
      fc.property(multipliers, (drawn) => {
        for (const each of [drawn, drawn.map((y) => y % 2)]) {
          expect(certify(program, each, 1, zeros, program.upper).bound / 2 ** 24).toBeLessThanOrEqual(FEWEST);
          expect(certify(program, each, 0, zeros, program.upper).bound).toBeLessThanOrEqual(0);
        }
      }),
      runs(100),
    );
  });

  test('a false claim that there is no solution proves nothing, and an exception ends only the method', async () => {
    const highs = await loadHighs();
    const createModel = highs.createModel.bind(highs);
    const created = vi.spyOn(highs, 'createModel');
    created.mockImplementationOnce((data) => createModel({ ...data!, colUpper: Array.from(data!.colUpper, () => 0) }));
    expect((await methods.program()).bound).toBe(0);
    created.mockImplementationOnce(() => {
      throw new Error('Aborted(OOM)');
    });
    expect((await methods.program()).bound).toBe(0);
    expect(created).toHaveBeenCalledTimes(2);
    expect((await methods.program()).bound).toBe(FEWEST);
  });
});
