// Games of 18 to 20 agents that are made to be awkward, and whose best plan should still be proved.
import { bestPlan } from '../../language-server/solver/best-plan/best.ts';
import { Budget } from '../../language-server/solver/budget.ts';
import type { Game, Objective, Rule } from '../../language-server/solver/game.ts';
import { buildSocialNetwork, edgeList } from '../../language-server/solver/network.ts';
import type { Random } from '../../language-server/solver/random.ts';
import { allPairs, range } from '../support/brute-force.ts';
import { gameOf } from '../support/games.ts';
import { picker, provedRow, SECONDS } from './small-games.ts';

/** Ties, foes, or weights of very different sizes, with or without arrows. */
function awkwardNetwork(random: Random, n: number) {
  const pick = picker(random);
  const weight = pick(
    () => 1,
    () => -1,
    () => pick(1, -1),
    () => pick(-3, -2, -1, 1, 2, 3),
    () => -1 - random.below(100),
    () => random.below(2001) - 1000,
    () => 1e9 + random.below(10),
    () => pick(1, 2, 3, -1, -1e9),
    () => pick(1, -1) * 10 ** random.below(10),
  );
  const density = pick(0.1, 0.3, 0.5, 0.8, 1);
  const some = (pairs: number[][]) =>
    edgeList(pairs.filter(() => random.next() < density).map(([a, b]) => [a, b, weight() || 1]));
  if (random.below(3) > 0) return buildSocialNetwork(n, some(allPairs(n)));
  return buildSocialNetwork(n, some([]), some(allPairs(n).flatMap((pair) => [pair, pair.toReversed()])));
}

/** Tasks that are all alike, or that each have rules of their own, which bind little or much. */
function taskRules(random: Random, n: number, tasks: number): Rule[] {
  const pick = picker(random);
  const some = (share: number) => range(n).filter(() => random.next() < share);
  const own: ((task: number) => Rule[])[] = [
    () => [],
    (task) => [{ kind: 'with', task, agents: [task] }],
    (task) => [{ kind: 'without', task, agents: some(0.3) }],
    (task) => [{ kind: 'need', task, agents: some(0.3), counts: [{ least: 1, most: n }] }],
    (task) => [{ kind: 'size', task, least: 1 + random.below(2), most: 2 + random.below(n / 2) }],
  ];
  const mixed = (task: number) => [...pick(...own)(task), ...pick(...own)(task)];
  const rulesOf = pick(...own, mixed, mixed);
  return range(tasks).flatMap((task): Rule[] => [{ kind: 'task', task }, ...rulesOf(task)]);
}

export function awkwardGame(random: Random, objective: Objective, withTasks: boolean) {
  const pick = picker(random);
  const [n, least] = [pick(18, 19, 20, 20), pick(2, 3, 4, 5, 6, 8, 10) + (withTasks ? 2 : 0)];
  const half = range(n).filter(() => random.next() < 0.5);
  const shared = pick<Rule[]>(
    [],
    [],
    [],
    [{ kind: 'size', least: 1, most: Math.ceil(n / least) + 3 }],
    [{ kind: 'spread', groups: [half] }],
    [{ kind: 'friends', least: 1, except: half }],
  );
  const game: Game = gameOf(n, [], {
    network: awkwardNetwork(random, n),
    rules: [...shared, ...taskRules(random, n, withTasks ? pick(4, least - 1, least) : pick(0, 0, 0, 1, 2))],
    alpha: pick(undefined, undefined, undefined, 1),
    objective,
  });
  return { game, k: { least, most: pick(least, least, least + 2, n) } };
}

export async function benchSmallPlans() {
  const rowOf = (work: string, objective: Objective, withTasks: boolean) =>
    provedRow(`Best plan, 18 to 20 agents: ${work}`, 100, async (random) => {
      const { game, k } = awkwardGame(random, objective, withTasks);
      return (await bestPlan(game, k, new Budget(SECONDS), { seed: 1 })).status;
    });
  return [
    await rowOf('`net`', 'net', false),
    await rowOf('`fair`', 'fair', false),
    await rowOf('`net`, 3 to 12 tasks', 'net', true),
    await rowOf('`fair`, 3 to 12 tasks', 'fair', true),
  ];
}
