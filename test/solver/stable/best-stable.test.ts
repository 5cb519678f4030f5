import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../language-server/solver/budget.ts';
import { canonicalLabels, type Game } from '../../../language-server/solver/game.ts';
import type { Core, Solution } from '../../../language-server/solver/results.ts';
import { bestStablePlan } from '../../../language-server/solver/stable/best-stable.ts';
import { bestNet, obeysRules, playPlan } from '../../support/brute-force.ts';
import { games, runs } from '../../support/games.ts';

function expectTrue(game: Game, k: number, core: Core, solution: Solution, best: number | null) {
  if (solution.status === 'infeasible') return expect(best).toBeNull();
  expect(solution.bound).toBeGreaterThanOrEqual(best ?? -Infinity);
  if (solution.status === 'unknown') return expect(solution.labels).toBeNull();
  const labels = solution.labels!;
  const plan = playPlan(game, k, labels);
  expect([new Set(labels).size, labels]).toEqual([k, canonicalLabels(labels)]);
  expect([obeysRules(game, labels), plan.inCore(core === 'strict'), plan.net]).toEqual([true, true, solution.net]);
  if (solution.status === 'optimal') expect([solution.net! + 0, solution.bound! + 0]).toEqual([best, best]);
}

describe.each(['core', 'strict'] as const)('%s, against brute force', (core) => {
  test.each([false, true])('finds the best stable plan or why there is none (rules: %s)', async (withRules) => {
    await fc.assert(
      fc.asyncProperty(games({ withRules }), async ({ game, k }) => {
        const [best, unconstrained] = [bestNet(game, k, core), bestNet(game, k)];
        const onProgress = (solution: Solution) => expectTrue(game, k, core, solution, best);
        const solution = await bestStablePlan(game, k, core, new Budget(60), { seed: 1, onProgress });
        onProgress(solution);
        expect(solution.status).toBe(best === null ? 'infeasible' : 'optimal');
        if (best === null) expect(solution.impossible!.kind).toBe(unconstrained === null ? 'rules' : 'empty-core');
        if (unconstrained !== null) expect(solution.unconstrained).toEqual({ net: unconstrained, proved: true });
        onProgress(await bestStablePlan(game, k, core, new Budget(0), { seed: 1 }));
      }),
      runs(120),
    );
  });
});
