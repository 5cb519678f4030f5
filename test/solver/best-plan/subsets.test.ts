// The searches over subsets alone, where tasks, twins and floors are many.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../language-server/solver/best-plan/compile.ts';
import { leastUtility } from '../../../language-server/solver/best-plan/fair.ts';
import { evaluator } from '../../../language-server/solver/best-plan/instance.ts';
import { fairestBySubsets } from '../../../language-server/solver/best-plan/subsets/fairest.ts';
import { subsetProgram } from '../../../language-server/solver/best-plan/subsets/program.ts';
import { canonicalLabels, type Rule } from '../../../language-server/solver/game.ts';
import { asInterval, taskCount } from '../../../language-server/solver/rules.ts';
import { Incumbent } from '../../../language-server/solver/search/incumbent.ts';
import { runSync } from '../../../language-server/solver/search/steps.ts';
import { allPairs, allPlans, range } from '../../support/brute-force.ts';
import { gameOf, runs } from '../../support/games.ts';
import { ruledGames } from '../../support/ruled-games.ts';
import { budget } from './support.ts';

const N = 6;
const agents = fc.subarray(range(N), { minLength: 1, maxLength: 3 });
const taskRule = fc.oneof(
  fc.record({ kind: fc.constant('without'), agents }),
  fc.record({ kind: fc.constant('need'), agents, counts: fc.constant([{ least: 1, most: N }]) }),
  fc.record({ kind: fc.constant('size'), least: fc.constantFrom(1, 1, 2), most: fc.constantFrom(2, 3) }),
);
/** A weight depends only on the camps of its two agents, so that those whom no rule tells apart are twins. */
const withTwins = fc
  .record({
    camps: fc.array(fc.nat(2), { minLength: N, maxLength: N }),
    weights: fc.array(fc.constantFrom(-1e9, -1, 1, 2, 1e9), { minLength: 5, maxLength: 5 }),
    tasks: fc.array(fc.array(taskRule, { maxLength: 1 }), { maxLength: 4, size: 'max' }),
    counts: fc.tuple(fc.nat(1), fc.nat(2)),
  })
  .map(({ camps, weights, tasks, counts: [nameless, more] }) => {
    const rules = tasks.flatMap((own, task) => [{ kind: 'task' }, ...own].map((rule) => ({ ...rule, task }) as Rule));
    const edges = allPairs(N).map(([a, b]): [number, number, number] => [a, b, weights[camps[a] + camps[b]]]);
    const least = Math.max(2, tasks.length + nameless);
    return { game: gameOf(N, edges, { rules }), k: { least, most: Math.min(N, least + more) } };
  });
const drawn = fc.oneof(withTwins, ruledGames({ most: 7 }));

function prepared({ game, k }) {
  const compiled = compile(game, asInterval(k));
  fc.pre(compiled !== null && !compiled.instance.relaxed);
  return { compiled, plans: allPlans(game, k) };
}

test('the dynamic program finds the best net, from no plan or from just below it', () =>
  fc.assert(
    fc.property(withTwins, fc.boolean(), (each, close) => {
      const { compiled, plans } = prepared(each);
      const best = (plans[0]?.net ?? -Infinity) / compiled.instance.unit;
      const incumbent = new Incumbent(evaluator(compiled.instance), Infinity);
      if (close) incumbent.cutoff = best - 1;
      runSync(subsetProgram(compiled.instance, incumbent), budget);
      expect([incumbent.value + 0, incumbent.bound + 0]).toEqual([best + 0, best + 0]);
    }),
    runs(100),
  ));

test('the search over floors finds the highest least utility, from no plan or from just below it', () =>
  fc.assert(
    fc.property(drawn, fc.boolean(), ({ game, k }, close) => {
      const { compiled, plans } = prepared({ game, k });
      const best = Math.max(...plans.map((plan) => plan.least));
      const known = new Set(plans.map(({ labels }) => labels.join()));
      let least = close ? best - 1 : -Infinity;
      const offer = (labels: Int32Array) => {
        expect(known).toContain(canonicalLabels(labels, taskCount(game.rules)).join());
        expect(leastUtility(game, labels)).toBeGreaterThan(least);
        least = leastUtility(game, labels);
      };
      runSync(fairestBySubsets(game, compiled, { least: () => least, offer }), budget);
      expect(least + 0).toBe(best + 0);
    }),
    runs(200),
  ));
