// Small games of many shapes, which should all be proved: the fewest introductions, and the best stable plan.
import { Budget } from '../../language-server/solver/budget.ts';
import type { Rule } from '../../language-server/solver/game.ts';
import { fewestIntroductions } from '../../language-server/solver/introductions/fewest.ts';
import { buildSocialNetwork, edgeList } from '../../language-server/solver/network.ts';
import { NOTION_NAMES } from '../../language-server/solver/notions.ts';
import type { Random } from '../../language-server/solver/random.ts';
import { bestStablePlan } from '../../language-server/solver/stable-plan/best-stable.ts';
import { structureOf } from '../solver/verdicts/families.ts';
import { allPairs, range } from '../support/brute-force.ts';
import { gameOf } from '../support/games.ts';
import { picker, provedRow, SECONDS } from './small-games.ts';

const GAMES = 300;

/** Sparse or dense, a star, a tree or two cliques; a third of them with arrows. */
function smallNetwork(random: Random, n: number) {
  const pick = picker(random);
  const weights = pick([1], [1], [1, 2, 3], [1, 2, 3, 5, 9], [1, 1, 2, -1], [-3, -2, -1, 1, 2, 3], [-1], [3, 4, 8, -5]);
  const density = pick(0.025, 0.05, 0.1, 0.2, 0.3, 0.5, 0.8);
  const [camp, parent] = [range(n).map(() => random.below(3)), range(n).map((a) => random.below(a))];
  const atRandom = () => density;
  const chance = pick<(a: number, b: number) => number>(
    atRandom,
    atRandom,
    atRandom,
    (a) => (a === 0 ? 0.9 : 0.03),
    (a, b) => Number(parent[b] === a),
    (a, b) => Number(camp[a] === camp[b] && camp[a] < 2),
  );
  const pairs = allPairs(n).filter(([a, b]) => random.next() < chance(a, b));
  const weighed = (list: number[][]) => edgeList(list.map(([a, b]) => [a, b, pick(...weights)]));
  if (random.below(3) > 0) return buildSocialNetwork(n, weighed(pairs));
  const arrows = pairs.flatMap(([a, b]) =>
    pick(
      [[a, b]],
      [[b, a]],
      [
        [a, b],
        [b, a],
      ],
    ),
  );
  return buildSocialNetwork(n, weighed([]), weighed(arrows));
}

/** Null where no introduction is needed, or none helps. */
async function introductionStatus(random: Random) {
  const pick = picker(random);
  const [n, k, lopsided] = [16, pick(2, 2, 2, 3, 3, 4, 5), pick(true, false)];
  const labels = range(n).map((a) => (a < k ? a : lopsided && random.below(8) > 0 ? k - 1 : random.below(k)));
  const game = gameOf(n, [], { network: smallNetwork(random, n), strength: pick(1, 1, 2, 2, 3, 5) });
  const { status, bound } = await fewestIntroductions(
    game,
    structureOf(labels),
    pick('core', 'strict'),
    new Budget(SECONDS),
  );
  return bound > 0 ? status : null;
}

/** Null where the rules cannot hold. */
async function stablePlanStatus(random: Random) {
  const pick = picker(random);
  const [n, k] = [14, pick(2, 3, 4, 5, 5, 6, 7, 8)];
  const some = (count: number) => [...new Set(range(count).map(() => random.below(n)))];
  const tasks = range(Math.min(k, pick(0, 0, 1, 2, 4)));
  const rules = [
    ...range(random.below(4)).map((): Rule => ({ kind: pick('apart', 'apart', 'together'), agents: some(3) })),
    ...pick<Rule[]>(
      [],
      [{ kind: 'size', least: 1, most: Math.ceil(n / k) + 1 }],
      [{ kind: 'spread', groups: [some(8)] }],
    ),
    ...tasks.flatMap((task): Rule[] => [
      { kind: 'task', task },
      { kind: pick('with', 'without'), task, agents: some(1) },
    ]),
  ];
  const game = gameOf(n, [], {
    network: smallNetwork(random, n),
    rules: pick([], rules),
    alpha: pick(undefined, undefined, 1),
    deviations: pick('any', 'any', 'feasible'),
    objective: pick('net', 'net', 'net', 'fair'),
  });
  const counts = { least: k, most: pick(k, k, k, k + 2, n) };
  const notion = pick('strict', ...NOTION_NAMES);
  const { status, impossible } = await bestStablePlan(game, counts, notion, new Budget(SECONDS), { seed: 1 });
  return impossible?.kind === 'rules' ? null : status;
}

export async function smallStabilityRows() {
  return [
    await provedRow('Fewest introductions, 16 agents', GAMES, introductionStatus),
    await provedRow('Best stable plan, 14 agents', GAMES, stablePlanStatus),
  ];
}
