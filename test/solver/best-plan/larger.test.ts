// Past the reach of brute force, exact methods that share no reasoning must agree.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../language-server/solver/budget.ts';
import { kroneckerNetwork } from '../../../language-server/solver/generate/kronecker.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { loadHighs } from '../../../language-server/solver/highs.ts';
import { bestPlan } from '../../../language-server/solver/best-plan/best.ts';
import { friendsBound } from '../../../language-server/solver/best-plan/bounds.ts';
import { crowdSearch } from '../../../language-server/solver/best-plan/crowd.ts';
import { branchAndCut } from '../../../language-server/solver/best-plan/cuts/branch-and-cut.ts';
import { cutGraph } from '../../../language-server/solver/best-plan/cuts/graph.ts';
import { dollSearch } from '../../../language-server/solver/best-plan/doll.ts';
import { incumbentAt, freeInstance } from '../../../language-server/solver/best-plan/instance.ts';
import { partitionIntoTeams } from '../../../language-server/solver/best-plan/teams/partitioning.ts';
import { classNetwork } from '../../bench/games.ts';
import { range } from '../../support/brute-force.ts';
import { gameOf, runs } from '../../support/games.ts';
import { denseGame } from '../verdicts/families.ts';
import { budget, instanceOf, placed } from './support.ts';

const highs = await loadHighs();
const seeds = fc.noShrink(fc.noBias(fc.nat()));

function netBy(method, game, k) {
  const instance = instanceOf(game, k);
  const incumbent = incumbentAt(instance, placed(instance), friendsBound(instance));
  Array.from(method(instance, incumbent));
  expect(incumbent.proved).toBe(true);
  return instance.unit * incumbent.value;
}

const byCuts = (instance, incumbent) => branchAndCut(instance, cutGraph(instance), incumbent, budget, highs);
const byTeams = (instance, incumbent) => partitionIntoTeams(instance, incumbent, budget, new Random(1), false);
const teamsOf = (least, most) => [{ kind: 'size', least, most }];

test.each([
  ['the crowd search', crowdSearch, (seed) => ({ network: kroneckerNetwork(30, seed), alpha: 1, rules: [] })],
  ['branch and cut', byCuts, (seed) => ({ network: classNetwork(22, seed), rules: [] })],
  ['set partitioning', byTeams, (seed) => ({ network: classNetwork(17, seed), alpha: 1, rules: teamsOf(3, 6) })],
])('%s agrees with Russian-doll search', (_, method, gameFor) =>
  fc.assert(
    fc.property(seeds, fc.integer({ min: 3, max: 4 }), (seed, k) => {
      const game = { ...gameOf(0, []), ...gameFor(seed) };
      expect(netBy(method, game, k)).toBe(netBy(dollSearch, game, k));
    }),
    runs(8),
  ),
);

test('a huge weight inside a node does not round a proof away', () =>
  fc.assert(
    fc.property(seeds, (seed) => {
      const { network } = denseGame(
        45,
        seed,
        0.2,
        range(30).map((i) => i - 8),
      );
      const light = { ...freeInstance({ network, strength: 1, rules: [] }, 15), least: 3, most: 3 };
      const values = [0, 2 ** 49].map((base) => {
        const instance = { ...light, base };
        const incumbent = incumbentAt(instance, placed(instance), friendsBound(instance));
        Array.from(byTeams(instance, incumbent));
        return [incumbent.value - base, incumbent.bound - base];
      });
      expect(values[1]).toEqual(values[0]);
    }),
    runs(12),
  ));

test('a search that finishes gives the same plan however slowly it runs', async () => {
  const game = { ...gameOf(0, []), network: classNetwork(52, 5), rules: teamsOf(4, 4) };
  const dawdle = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  const first = await bestPlan(game, 13, new Budget(1000), { seed: 1 });
  expect(first.status).toBe('optimal');
  expect(await bestPlan(game, 13, new Budget(100), { seed: 1, onProgress: dawdle })).toEqual(first);
});
