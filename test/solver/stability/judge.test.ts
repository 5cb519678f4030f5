import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../language-server/solver/budget.ts';
import type { Game, Structure } from '../../../language-server/solver/game.ts';
import { witnessHolds } from '../../../language-server/solver/recount.ts';
import { VERDICT_KINDS, type Verdicts } from '../../../language-server/solver/results.ts';
import { judge } from '../../../language-server/solver/stability/judge.ts';
import { runs, structures } from '../../support/games.ts';
import { allWitnesses } from './witnesses.ts';

function expectTrue(game: Game, structure: Structure, verdicts: Verdicts, finished: boolean) {
  const all = allWitnesses(game, structure);
  for (const kind of VERDICT_KINDS) {
    const { verdict, witness } = verdicts[kind];
    const needsRational = kind === 'core' || kind === 'strictCore';
    const holds = all[kind].length === 0 && !(needsRational && all.rational.length > 0);
    if (finished || verdict !== 'undecided') expect(verdict, kind).toBe(holds ? 'yes' : 'no');
    if (finished) expect(witness !== null, kind).toBe(all[kind].length > 0);
    if (witness === null) continue;
    expect(all[kind].map(String), kind).toContain(String(witness));
    expect(witnessHolds(game, structure, kind, witness), kind).toBe(true);
    if (finished)
      expect(
        all[kind].filter((other) => other.every((a) => witness.includes(a))),
        kind,
      ).toHaveLength(1);
  }
}

describe('against brute force', () => {
  test('verdicts are right, witnesses minimal, and partial reports true', async () => {
    await fc.assert(
      fc.asyncProperty(structures({ most: 10 }), async ({ game, structure }) => {
        const partial: Verdicts[] = [];
        const verdicts = await judge(game, structure, new Budget(60), (sofar) => partial.push(sofar));
        expectTrue(game, structure, verdicts, true);
        for (const sofar of partial) expectTrue(game, structure, sofar, false);
      }),
      runs(500),
    );
  });

  test('without time, the cheap verdicts are given and nothing false is', async () => {
    await fc.assert(
      fc.asyncProperty(structures(), async ({ game, structure }) => {
        const verdicts = await judge(game, structure, new Budget(0));
        expectTrue(game, structure, verdicts, false);
        for (const kind of ['rational', 'nash', 'swap'] as const) expect(verdicts[kind].verdict).not.toBe('undecided');
      }),
      runs(100),
    );
  });
});
