// The paper's algorithms as printed, for showing where they fail. Cuts and subsets are by brute force.
import type { Game, Structure } from '../../language-server/solver/game.ts';
import type { Network } from '../../language-server/solver/network.ts';
import { allSides, cutSize, triples } from '../solver/paper/support.ts';
import { play, range, weightTable } from '../support/brute-force.ts';
import { gameOf } from '../support/games.ts';

type Edge = [number, number, number];

const subsetsOf = (items: number[]) => allSides(items.length).map((sides) => items.filter((_, i) => sides[i]));
const union = (...sets: number[][]) => [...new Set(sets.flat())];

/** Every minimum cut that has the sources on side 0 and the sinks on side 1. */
export function minimumCuts(network: Network, sources: number[], sinks: number[]) {
  const cuts = allSides(network.n).filter((sides) => sources.every((s) => !sides[s]) && sinks.every((t) => sides[t]));
  const sizes = cuts.map((sides) => cutSize(network, sides));
  const least = Math.min(...sizes);
  return cuts.filter((_, i) => sizes[i] === least);
}

/** Every cut that Algorithm 1 may return. */
export function algorithm1(game: Game, s: number, t: number) {
  const { n } = game.network;
  const w = weightTable(game).map((row) => row.map((weight) => weight ?? 0));
  const edges = triples(game.network).filter(([a, b]) => ![s, t].includes(a) && ![s, t].includes(b));
  for (const i of range(n).filter((a) => a !== s && a !== t)) {
    if (w[s][i] < 0 || w[t][i] < 0) {
      w[s][i] += Math.abs(w[s][i]) + Math.abs(w[t][i]);
      w[t][i] += Math.abs(w[s][i]) + Math.abs(w[t][i]);
    }
    edges.push([s, i, w[s][i]], [t, i, w[t][i]]);
  }
  return minimumCuts(gameOf(n, edges).network, [s], [t]);
}

/** The two sides that Algorithm 2 returns for each S, with an exact cut in place of Algorithm 1. */
export function algorithm2(game: Game, s: number, t: number, cover: number[]) {
  const { n } = game.network;
  return subsetsOf(cover.filter((a) => a !== t)).map((S) => {
    const T = union(
      cover.filter((a) => !S.includes(a)),
      [t],
    );
    const kept = range(n).filter((a) => a !== s || cover.includes(s));
    const edges: Edge[] = triples(game.network).filter(([a, b]) => kept.includes(a) && kept.includes(b));
    const [sides] = minimumCuts(gameOf(n, edges).network, S, T);
    return [0, 1].map((side) => kept.filter((a) => sides[a] === side));
  });
}

/** The least 3-cut that Algorithm 3 reaches, with every tie broken in its favor. */
export function algorithm3(network: Network) {
  const agents = range(network.n);
  const firsts = new Map<string, number[]>();
  for (const s of agents) {
    for (const sinks of subsetsOf(agents).filter((set) => set.length === 2 && !set.includes(s))) {
      for (const sides of minimumCuts(network, [s], sinks)) firsts.set(String(sides), sides);
    }
  }
  const threeWays = [...firsts.values()].flatMap((first) =>
    allSides(network.n).map((second) => first.map((side, a) => side * (1 + second[a]))),
  );
  const sizes = threeWays.filter((labels) => new Set(labels).size === 3).map((labels) => cutSize(network, labels));
  return Math.min(...sizes);
}

/** Each coalition, with each choice of one agent from every other coalition to stay behind. */
function anchorings(coalitions: number[][]) {
  return coalitions.flatMap((root) =>
    coalitions
      .filter((other) => other !== root)
      .reduce((choices, other) => choices.flatMap((chosen) => other.map((a) => [...chosen, a])), [[]] as number[][])
      .map((anchors) => ({ root, anchors })),
  );
}

/** Drops members until none is to be dropped. */
function peel(group: number[], dropped: (a: number, group: number[]) => boolean): number[] {
  const kept = group.filter((a) => !dropped(a, group));
  return kept.length === group.length ? group : peel(kept, dropped);
}

/** Whether Algorithm 7 finds a structure in the core. */
export function algorithm7(game: Game, structure: Structure, cover: number[]) {
  const { coalitions, rational, utilities, utilityIn, blocks } = play(game, structure);
  const blocked = anchorings(coalitions).some(({ root, anchors }) =>
    subsetsOf(cover).some((chosen) => {
      const joiners = range(game.network.n).filter((a) => !cover.includes(a) || chosen.includes(a));
      const free = (a: number) => !root.includes(a) && !cover.includes(a);
      const start = union(root, joiners).filter((a) => !anchors.includes(a));
      const group = peel(start, (a, members) => free(a) && utilityIn(a, members) <= utilities[a]);
      return blocks(group, false);
    }),
  );
  return rational && !blocked;
}

/** Whether Algorithm 8 finds a structure of a forest in the strict core. */
export function algorithm8(game: Game, structure: Structure) {
  const { coalitions, rational, utilities, utilityIn, blocks } = play(game, structure);
  const agents = range(game.network.n);
  const blocked = anchorings(coalitions).some(({ root, anchors }) => {
    let component = agents;
    for (const [a, b, weight] of triples(game.network)) {
      const cut = (weight < 0 && !(root.includes(a) && root.includes(b))) || anchors.includes(a) || anchors.includes(b);
      const [kept, merged] = [component[a], component[b]];
      if (!cut) component = component.map((c) => (c === merged ? kept : c));
    }
    const free = agents.filter((a) => !anchors.includes(a));
    return free.some((first) => {
      const joiners = free.filter((a) => component[a] === component[first]);
      const group = peel(
        union(root, joiners),
        (a, members) => !root.includes(a) && utilityIn(a, members) < utilities[a],
      );
      return blocks(group, true);
    });
  });
  return rational && !blocked;
}
