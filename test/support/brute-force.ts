// The tests' oracle: the paper's definitions, applied to every partition and every subset. Small games only.
import type { Game, Structure } from '../../language-server/solver/game.ts';

export const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The weight of each pair, null for strangers. */
export function weightTable(game: Game) {
  const { n, start, neighbor, weight } = game.network;
  const table = range(n).map(() => Array<number | null>(n).fill(null));
  for (const a of range(n)) for (let i = start[a]; i < start[a + 1]; i++) table[a][neighbor[i]] = weight[i];
  return table;
}

export function allPairs(n: number) {
  return range(n).flatMap((b) => range(b).map((a): [number, number] => [a, b]));
}

/** A structure played out: its weights with introductions, and what follows from them. */
export function play(game: Game, structure: Structure) {
  const { labels } = structure;
  const agents = range(labels.length);
  const table = weightTable(game);
  const within = allPairs(labels.length).filter(([a, b]) => labels[a] === labels[b]);
  let introductions = 0;
  for (const [a, b] of [...structure.introductions, ...(structure.introduceAll ? within : [])]) {
    if (table[a][b] !== null) continue;
    table[a][b] = table[b][a] = game.strength;
    introductions++;
  }
  const utilityIn = (a: number, group: readonly number[]) => sum(group.map((b) => table[a][b] ?? 0));
  const coalitions = range(structure.k).map((c) => agents.filter((a) => labels[a] === c));
  const utilities = agents.map((a) => utilityIn(a, coalitions[labels[a]]));
  const welfare = sum(utilities);

  function blocks(group: readonly number[], weak: boolean) {
    const gains = group.map((a) => utilityIn(a, group) - utilities[a]);
    const wanted = weak ? Math.min(...gains) >= 0 && Math.max(...gains) > 0 : Math.min(...gains) > 0;
    return wanted && coalitions.filter((members) => members.every((a) => group.includes(a))).length === 1;
  }
  function* blockers(weak: boolean) {
    for (let set = 1; set < 2 ** agents.length; set++) {
      const group = agents.filter((a) => set & (1 << a));
      if (blocks(group, weak)) yield group;
    }
  }
  const rational = utilities.every((utility) => utility >= 0);
  return {
    coalitions,
    utilities,
    welfare,
    introductions,
    net: welfare - (game.alpha ?? 0) * introductions,
    strangers: within.filter(([a, b]) => table[a][b] === null),
    rational,
    utilityIn,
    blocks,
    blockers,
    inCore: (strict: boolean) => rational && Boolean(blockers(strict).next().done),
  };
}

/** Every partition of n agents into exactly k coalitions, as canonical labels. */
export function partitions(n: number, k: number): Int32Array[] {
  let prefixes: number[][] = [[]];
  for (let a = 0; a < n; a++) {
    prefixes = prefixes.flatMap((prefix) => range(Math.min(k, new Set(prefix).size + 1)).map((c) => [...prefix, c]));
  }
  return prefixes.filter((labels) => new Set(labels).size === k).map((labels) => Int32Array.from(labels));
}

export function obeysRules(game: Game, labels: Int32Array) {
  return game.rules.every((rule) => {
    if (rule.kind === 'size') {
      const sizes = [...new Set(labels)].map((c) => labels.filter((label) => label === c).length);
      return sizes.every((size) => size >= rule.least && size <= rule.most);
    }
    const used = new Set(rule.agents.map((a) => labels[a])).size;
    return rule.kind === 'together' ? used <= 1 : used === new Set(rule.agents).size;
  });
}

export function playPlan(game: Game, k: number, labels: Int32Array) {
  const introduceAll = game.alpha !== undefined && game.alpha < 2 * game.strength;
  return play(game, { k, labels, introductions: [], introduceAll });
}

/** The highest net of a plan that obeys the rules, and is stable if asked; null where there is none. */
export function bestNet(game: Game, k: number, stable?: 'core' | 'strict') {
  let best: number | null = null;
  for (const labels of partitions(game.network.n, k)) {
    if (!obeysRules(game, labels)) continue;
    const plan = playPlan(game, k, labels);
    if ((best === null || plan.net > best) && (!stable || plan.inCore(stable === 'strict'))) best = plan.net;
  }
  return best;
}
