// Seeded games with the rules of real placements: one-way nominations, attributes, tasks and couples.
import type { Game, Rule } from '../../language-server/solver/game.ts';
import { buildSocialNetwork, edgeList } from '../../language-server/solver/network.ts';
import { Random } from '../../language-server/solver/random.ts';

const range = (count: number) => Array.from({ length: count }, (_, i) => i);

/** Each pupil ranks three friends, mostly from its own circle of eight, and names someone to avoid. */
export function nominations(n: number, random: Random): [number, number, number][] {
  return range(n).flatMap((a) => {
    const named = new Set([a]);
    return [3, 2, 1, -3].map((weight): [number, number, number] => {
      let b = a;
      while (named.has(b))
        b = weight > 0 && random.next() < 0.6 ? (a - (a % 8) + random.below(8)) % n : random.below(n);
      named.add(b);
      return [a, b, weight];
    });
  });
}

/** The same, but circles overlap: pupils stand on a ring, and most of their friends are a few places away. */
function neighborNominations(n: number, random: Random): [number, number, number][] {
  const reach = 5 + random.below(8);
  return range(n).flatMap((a) => {
    const named = new Set([a]);
    return [3, 2, 1, 1, -3].slice(0, 3 + random.below(3)).map((weight): [number, number, number] => {
      let b = a;
      while (named.has(b))
        b = weight > 0 && random.next() < 0.7 ? (a + n - reach + random.below(2 * reach + 1)) % n : random.below(n);
      named.add(b);
      return [a, b, weight];
    });
  });
}

function gameWith(n: number, random: Random, rules: Rule[], arrows = nominations): Game {
  const network = buildSocialNetwork(n, edgeList([]), edgeList(arrows(n, random)));
  return { network, strength: 1, rules, deviations: 'any', objective: 'net' };
}

const FRIEND: Rule = { kind: 'friends', least: 1, except: [] };

/** Even groups in which everyone has a friend. Classes are mixed evenly; small teams need a leader and no lone girl. */
export function ruledClass(n: number, k: number, seed: number, arrows = nominations): Game {
  const random = new Random(seed);
  const some = (share: number) => range(n).filter(() => random.next() < share);
  const [girls, values] = [some(0.5), range(n).map(() => 30 + 10 * random.below(7))];
  const mean = Math.round(values.reduce((sum, value) => sum + value) / n);
  const isSmall = n / k <= 10;
  const leeway = isSmall ? 12 : 3;
  const mixed: Rule[] = isSmall
    ? [
        { kind: 'need', agents: some(0.45), counts: [{ least: 1, most: n }] },
        {
          kind: 'need',
          agents: girls,
          counts: [
            { least: 0, most: 0 },
            { least: 2, most: n },
          ],
        },
      ]
    : [
        { kind: 'spread', groups: [girls] },
        { kind: 'spread', groups: [some(0.15)] },
      ];
  const rules: Rule[] = [
    { kind: 'size', least: Math.floor(n / k), most: Math.ceil(n / k) },
    ...mixed,
    { kind: 'average', agents: range(n), values, least: mean - leeway, most: mean + leeway, scale: 10 },
    FRIEND,
    ...range(Math.floor(n / 20)).map((i): Rule => ({ kind: 'apart', agents: [20 * i, 20 * i + 9] })),
  ];
  return gameWith(n, random, rules, arrows);
}

/** Such groups, among pupils whose circles overlap, so that no class suggests itself. */
export function yearGroup(n: number, k: number, seed: number): Game {
  return ruledClass(n, k, seed, neighborNominations);
}

/** Every coalition is a task, with its own size, a pinned member and two skills of five. */
export function projects(n: number, k: number, seed: number): Game {
  const random = new Random(seed);
  const skills = range(5).map(() => range(n).filter(() => random.next() < 0.3));
  const rulesOf = (task: number): Rule[] => [
    { kind: 'task', task },
    { kind: 'size', task, least: Math.floor(n / k) - 2 + (task % 3), most: Math.ceil(n / k) + (task % 3) },
    { kind: 'with', task, agents: [Math.floor((task * n) / k)] },
    ...[2, 1].map((least): Rule => ({
      kind: 'need',
      task,
      agents: skills[(task + 2 * least) % 5],
      counts: [{ least, most: n }],
    })),
  ];
  return gameWith(n, random, range(k).flatMap(rulesOf));
}

/** Tables of six to eight for couples, and for singles who each sit with a friend, and a top table of twelve. */
export function wedding(n: number, _k: number, seed: number): Game {
  return gameWith(n, new Random(seed), [
    { kind: 'size', least: 6, most: 8, exceptTasks: [0] },
    { kind: 'friends', least: 1, except: range(n).filter((a) => a % 3 < 2) },
    ...range(Math.floor(n / 3)).map((i): Rule => ({ kind: 'together', agents: [3 * i, 3 * i + 1] })),
    { kind: 'task', task: 0 },
    { kind: 'size', task: 0, least: 12, most: 12 },
    { kind: 'with', task: 0, agents: [0, 9, 18] },
  ]);
}

export const RULED_GAMES = { class: ruledClass, year: yearGroup, projects, wedding };
