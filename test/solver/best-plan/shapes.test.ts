// Large networks of awkward shapes. Work is counted, not timed.
import { expect, test } from 'vitest';
import { Random } from '../../../language-server/solver/random.ts';
import { quickBound } from '../../../language-server/solver/best-plan/bounds.ts';
import { packCycles } from '../../../language-server/solver/best-plan/cuts/branch-and-cut.ts';
import { cutGraph } from '../../../language-server/solver/best-plan/cuts/graph.ts';
import { TURN } from '../../../language-server/solver/search/steps.ts';
import { Annealer } from '../../../language-server/solver/best-plan/local/anneal.ts';
import { incumbentAt, freeInstance, loadsOf, valueOf } from '../../../language-server/solver/best-plan/instance.ts';
import { startBestPlan } from '../../../language-server/solver/best-plan/best.ts';
import { deal } from '../../../language-server/solver/best-plan/ruled/penalty-search.ts';
import { range } from '../../support/brute-force.ts';
import { gameOf } from '../../support/games.ts';
import { budget, instanceOf, placed, runFor } from './support.ts';

const star = (n) =>
  gameOf(
    n,
    range(n - 1).map((a) => [0, a + 1, 1 + (a % 9)]),
  );

test('the hub of a star in teams of four gets its three best friends, in short turns', () => {
  const instance = { ...freeInstance(star(8000), 2000), least: 4, most: 4 };
  const annealer = new Annealer(instance, new Random(1));
  annealer.state.reset(placed(instance));
  expect(annealer.state.tabled).toBe(false);
  expect(Math.max(...annealer.cool({ hot: 1, cold: 0.2, work: 20 * TURN }))).toBeLessThan(3 * TURN);
  expect([annealer.bestValue, valueOf(instance, annealer.best)]).toEqual([27, 27]);
});

test('two hostile hubs with all friends in common are packed in short turns', () => {
  const spokes = range(3000).flatMap((a) => [0, 1].map((hub) => [hub, a + 2, 1]));
  const instance = freeInstance(gameOf(3002, [[0, 1, -10_000], ...spokes]), 2);
  const incumbent = incumbentAt(instance, placed(instance), Infinity);
  expect(Math.max(...packCycles(cutGraph(instance), incumbent))).toBeLessThan(3 * TURN);
  expect(incumbent.bound).toBe(3000);
});

test('with nearly as many coalitions as agents, only a few edges count toward the bound', () =>
  expect(quickBound(star(1000), 998)).toBe(2 * 3 * 9));

test('agents under rules are dealt into many teams without a look at each team for each agent', () => {
  const rules = [
    { kind: 'size', least: 4, most: 5 },
    { kind: 'task', task: 0 },
    { kind: 'with', task: 0, agents: [7, 8] },
  ];
  const instance = instanceOf({ ...star(2000), rules }, 450);
  let looks = 0;
  const barred = new Proxy(instance.side.barred, { get: (table, cell) => (looks++, table[cell]) });
  const labels = deal(instance, { ...instance.side, barred }, new Random(1));
  expect([labels[7], labels[8], new Set(loadsOf(instance, labels))]).toEqual([0, 0, new Set([4, 5])]);
  expect(looks).toBeLessThan(50 * 2000);
});

test.each([
  [1, 'optimal'],
  [3000, 'infeasible'],
])(
  'one coalition leaves no choice under rules either: a need that leaves out %s agents is %s',
  async (spare, status) => {
    const chain = range(2999).map((a) => [a, a + 1, a % 3 === 0 ? -1 : 2]);
    const rules = [
      { kind: 'friends', least: 1, except: [] },
      { kind: 'need', agents: range(3000).slice(spare), counts: [{ least: 1, most: 3000 }] },
    ];
    const search = startBestPlan(gameOf(3000, chain, { rules: rules as never }), 1, budget, { seed: 1 });
    await runFor(TURN, search.steps);
    expect(search.solution()).toMatchObject({ status, net: status === 'optimal' ? 2 * (2 * 1999 - 1000) : null });
  },
);
