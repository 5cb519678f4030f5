// Every method of the table alone, held to what it declares. It starts from a poor plan and has to beat a value just
// below the optimum, so neither a good plan nor a quicker method can hide a false bound.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { friendsBound } from '../../../language-server/solver/best-plan/bounds.ts';
import { compile } from '../../../language-server/solver/best-plan/compile.ts';
import { restrict } from '../../../language-server/solver/best-plan/groups.ts';
import { handling, SEARCH_METHODS } from '../../../language-server/solver/best-plan/methods.ts';
import { exactEvaluator } from '../../../language-server/solver/best-plan/net-search.ts';
import { isBarred } from '../../../language-server/solver/best-plan/ruled/side.ts';
import { branchOnTeams } from '../../../language-server/solver/best-plan/teams/branch.ts';
import { connectedTeams } from '../../../language-server/solver/best-plan/teams/connected.ts';
import { allTeams, withinSide } from '../../../language-server/solver/best-plan/teams/enumerate.ts';
import { elementCount } from '../../../language-server/solver/best-plan/teams/pool.ts';
import { Pricing } from '../../../language-server/solver/best-plan/teams/pricing.ts';
import { loadHighs } from '../../../language-server/solver/highs.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { asInterval } from '../../../language-server/solver/rules.ts';
import { Incumbent } from '../../../language-server/solver/search/incumbent.ts';
import { runSync } from '../../../language-server/solver/search/steps.ts';
import { allPlans, range } from '../../support/brute-force.ts';
import { games, runs } from '../../support/games.ts';
import { ruledGames } from '../../support/ruled-games.ts';
import { extremeGames } from './extremes.ts';
import { budget, instanceOf, runFor } from './support.ts';

const unruled = ruledGames({ most: 7, withTasks: false }).map(({ game, k }) => ({ game: { ...game, rules: [] }, k }));
const drawn = fc.oneof(
  ruledGames({ most: 7 }),
  ruledGames({ most: 7 }),
  unruled,
  games({ most: 7, withRules: true }),
  extremeGames(),
);

/** Whether the search closed the gap. It fails the test by any false bound, or by a proof of a wrong value. */
async function holdsAlone({ game, k }, close: boolean, fits, search) {
  const compiled = compile(game, asInterval(k));
  fc.pre(compiled !== null && compiled.instance.k > 1 && fits(compiled.instance));
  const { instance, groups } = compiled;
  const plans = allPlans(game, k);
  const best = plans.length > 0 ? plans[0].net / instance.unit : -Infinity;
  const incumbent = new Incumbent(exactEvaluator(game, instance), friendsBound(instance));
  if (plans.length > 0 && (close || !instance.side)) incumbent.offer(restrict(plans.at(-1).labels, groups), 'start');
  if (close) incumbent.cutoff = best - 1;
  let lowest = Infinity;
  incumbent.onChange = () => (lowest = Math.min(lowest, incumbent.bound));
  await runFor(3e9, search(instance, incumbent));
  expect(lowest).toBeGreaterThanOrEqual(best);
  if (incumbent.proved) expect(incumbent.value + 0).toBe(best + 0);
  return incumbent.proved;
}

/** Where each may run at all, beyond its declaration, and where it must then finish. */
const EXACT = {
  dolls: [() => true, () => true],
  subsets: [() => true, () => true],
  setPartitioning: [() => true, () => true],
  crowd: [() => true, () => true],
  twoCamps: [
    ({ k, gain }) => k === 2 && gain === 0,
    ({ least, most, total, conflicts }) => least === 1 && most === total - 1 && conflicts.neighbor.length === 0,
  ],
  lightCuts: [({ gain }) => gain === 0, () => true],
  cyclePacking: [({ gain }) => gain === 0, () => false],
  branchAndCut: [({ gain }) => gain === 0, () => false],
  projection: [() => true, () => false],
  semidefinite: [() => true, () => false],
  ruleSearch: [({ side }) => side !== undefined, () => false],
};

test.each(Object.keys(EXACT))('%s is true to its declaration', (name) => {
  const [method, [mayRun, finishes]] = [SEARCH_METHODS[name], EXACT[name]];
  return fc.assert(
    fc.asyncProperty(drawn, fc.boolean(), async (each, close) => {
      const fits = (instance) => handling(method, instance) !== 'unfit' && mayRun(instance);
      const proved = await holdsAlone(each, close, fits, (instance, incumbent) =>
        method.start({ instance, incumbent, budget, seed: 1 }),
      );
      const instance = instanceOf(each.game, each.k);
      if (handling(method, instance) === 'serves' && finishes(instance)) expect(proved).toBe(true);
    }),
    runs(['twoCamps', 'branchAndCut'].includes(name) ? 30 : 100),
  );
});

test('branch and cut over all teams proves the optimum', async () => {
  const highs = await loadHighs();
  await fc.assert(
    fc.asyncProperty(drawn, fc.boolean(), async (each, close) => {
      fc.pre(allPlans(each.game, each.k).length > 0);
      const proved = await holdsAlone(
        each,
        close,
        ({ relaxed }) => !relaxed,
        (instance, incumbent) =>
          branchOnTeams(instance, runSync(allTeams(instance, Infinity), budget), -2e15, [], incumbent, budget, highs),
      );
      expect(proved).toBe(true);
    }),
    runs(80),
  );
});

/** The enumeration leaves out a task's team that lacks a node which can go nowhere else. */
function lacksPinned({ n, side }, team: number[]) {
  const task = team.find((element) => element >= n) - n;
  const isPinned = (a: number) => side.sizes.every((_, kind) => kind === task || isBarred(side, a, kind));
  return task >= 0 && range(n).some((a) => isPinned(a) && !team.includes(a));
}

test('connected sets and pricing by members list the same teams as the enumeration', () =>
  fc.assert(
    fc.property(
      fc.oneof(ruledGames(), games({ withRules: true })),
      fc.nat(),
      fc.integer({ min: -12, max: 4 }),
      ({ game, k }, seed, floor) => {
        const instance = instanceOf(game, k);
        fc.pre(instance !== undefined);
        const random = new Random(seed);
        const prices = new Float64Array(elementCount(instance)).map(() => random.below(9) / 2 - 1.5);
        const listed = (source) => {
          const teams = [];
          const take = (members, count, value, profit) => {
            const team = Array.from<number>(members).slice(0, count).sort();
            if (profit >= floor && !lacksPinned(instance, team)) teams.push(`${team} ${value} ${profit}`);
          };
          expect(runSync(source.list(prices, { full: false, floor: () => floor, take }, 1e9), budget)).toBe(true);
          return teams.sort();
        };
        const wanted = listed(runSync(allTeams(instance, Infinity), budget));
        for (const source of [runSync(connectedTeams(instance, 10_000), budget), new Pricing(instance, budget)]) {
          expect(listed(instance.side ? withinSide(source, instance, instance.side) : source)).toEqual(wanted);
        }
      },
    ),
    runs(150),
  ));
