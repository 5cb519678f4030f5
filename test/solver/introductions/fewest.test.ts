import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../language-server/solver/budget.ts';
import type { Game, Structure } from '../../../language-server/solver/game.ts';
import { fewestIntroductions } from '../../../language-server/solver/introductions/fewest.ts';
import type { Pair } from '../../../language-server/solver/network.ts';
import type { Stabilization } from '../../../language-server/solver/results.ts';
import { play } from '../../support/brute-force.ts';
import { runs, structures } from '../../support/games.ts';

const playWith = (game: Game, structure: Structure, pairs: readonly Pair[]) =>
  play(game, { ...structure, introductions: [...structure.introductions, ...pairs] });

/** Tries every set of pairs within coalitions, smallest first. Infinity where none works. */
function fewest(game: Game, structure: Structure, strict: boolean) {
  const { strangers } = play(game, structure);
  const works = (chosen: Pair[], from: number, left: number): boolean =>
    left === 0
      ? playWith(game, structure, chosen).inCore(strict)
      : strangers.some((pair, i) => i >= from && works([...chosen, pair], i + 1, left - 1));
  for (let count = 0; count <= strangers.length; count++) if (works([], 0, count)) return count;
  return Infinity;
}

function expectTrue(game: Game, structure: Structure, strict: boolean, answer: Stabilization, least: number) {
  expect(answer.bound).toBeLessThanOrEqual(least);
  if (answer.status === 'infeasible') {
    const utmost = play(game, { ...structure, introduceAll: true });
    const { kind, witness } = answer.obstacle!;
    expect(least).toBe(Infinity);
    expect(kind === 'blocked' ? utmost.blocks(witness, strict) : witness.every((a) => utmost.utilities[a] < 0)).toBe(
      true,
    );
  } else if (answer.status !== 'unknown') {
    const after = playWith(game, structure, answer.introduce!);
    expect(after.inCore(strict)).toBe(true);
    expect(after.introductions - play(game, structure).introductions).toBe(answer.introduce!.length);
    if (answer.status === 'optimal') expect([answer.introduce!.length, answer.bound]).toEqual([least, least]);
  }
}

const small = structures({ most: 8 }).filter(({ game, structure }) => play(game, structure).strangers.length <= 8);

describe.each(['core', 'strict'] as const)('%s, against brute force', (core) => {
  const strict = core === 'strict';
  const mendable = structures({ most: 9 }).filter(({ game, structure }) => {
    const now = play(game, structure);
    return (
      now.strangers.length <= 11 &&
      play(game, { ...structure, introduceAll: true }).inCore(strict) &&
      !now.inCore(strict)
    );
  });

  test('finds the fewest or the obstacle, and reports only what is true', async () => {
    await fc.assert(
      fc.asyncProperty(fc.oneof(small, mendable, mendable), async ({ game, structure }) => {
        const least = fewest(game, structure, strict);
        const check = (answer: Stabilization) => expectTrue(game, structure, strict, answer, least);
        const answer = await fewestIntroductions(game, structure, core, new Budget(60), check);
        expect(answer.status).toBe(least < Infinity ? 'optimal' : 'infeasible');
        check(answer);
        check(await fewestIntroductions(game, structure, core, new Budget(0)));
      }),
      runs(150),
    );
  });
});
