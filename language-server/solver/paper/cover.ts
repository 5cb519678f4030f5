// The cover number: the fewest agents that touch every negative edge. Source: Definition 10.
//
// Idea: reduce, then cover greedily by highest degree, which is near-linear. Each small component that the reductions
// leave is then solved exactly: a cover holds either the agent of highest degree or all of its neighbors.
// Invariant: `bound` counts forced agents, solved components, and a packing of disjoint cliques in the others.
import type { Budget } from '../budget.ts';
import type { Network } from '../network.ts';
import { CoverState } from './cover-state.ts';
import { negativeNetwork } from '../subnetwork.ts';

/** Branching cannot finish on a larger component, so it is not tried. This also bounds the depth of recursion. */
const MOST_BRANCHED_AGENTS = 500;

/** The least cover found, ascending, and a proved lower bound. They are equal in size when it is the least of all. */
export function negativeCover(network: Network, budget: Budget): { cover: number[]; bound: number } {
  const state = new CoverState(negativeNetwork(network));
  const greedy = greedyCover(state);
  const cliques = new CliqueBound(state);
  const cover = [...state.trail];
  let bound = cover.length;

  for (const members of openComponents(state)) {
    const base = state.trail.length;
    let best = members.filter((a) => greedy[a]);
    let solved = members.length <= MOST_BRANCHED_AGENTS;
    const branch = (): void => {
      const size = state.trail.length;
      if (size - base + cliques.of(members) >= best.length) return;
      const open = members.filter((a) => state.isOpen(a));
      if (open.length === 0) return void (best = state.trail.slice(base));
      if (budget.expired()) return void (solved = false);
      const busiest = open.reduce((a, b) => (state.degree[b] > state.degree[a] ? b : a));
      for (const itself of [true, false]) {
        if (!solved) return;
        if (itself) state.take(busiest);
        else state.takeNeighbors(busiest);
        state.reduce();
        branch();
        state.undo(size);
      }
    };
    if (solved) branch();
    for (const a of best) cover.push(a);
    bound += solved ? best.length : cliques.of(members);
  }
  return { cover: cover.sort((a, b) => a - b), bound };
}

/** A small cover, ascending, in near-linear time. */
export function quickCover(network: Network): number[] {
  const marks = greedyCover(new CoverState(negativeNetwork(network)));
  const cover: number[] = [];
  for (let a = 0; a < network.n; a++) if (marks[a]) cover.push(a);
  return cover;
}

/** Marks a cover that extends the state's, and leaves the state as it was. */
function greedyCover(state: CoverState): Uint8Array {
  const { n, start, neighbor } = state.graph;
  const base = state.trail.length;
  // Degrees only fall, so an agent found in too high a bucket is simply filed again.
  const buckets: number[][] = [];
  for (let a = 0; a < n; a++) if (state.isOpen(a)) (buckets[state.degree[a]] ??= []).push(a);
  for (let degree = buckets.length - 1; degree > 0; degree--) {
    for (const a of buckets[degree] ?? []) {
      if (!state.isOpen(a)) continue;
      if (state.degree[a] < degree) {
        (buckets[state.degree[a]] ??= []).push(a);
      } else {
        state.take(a);
        state.reduce();
      }
    }
  }
  const marks = state.taken.slice();
  for (const a of state.trail.slice(base).reverse()) {
    if (neighbor.subarray(start[a], start[a + 1]).every((b) => marks[b])) marks[a] = 0;
  }
  state.undo(base);
  return marks;
}

/** The components of the edges still to be covered, smallest first, each in ascending order of degree. */
function openComponents(state: CoverState): number[][] {
  const { n, start, neighbor } = state.graph;
  const seen = new Uint8Array(n);
  const components: number[][] = [];
  for (let root = 0; root < n; root++) {
    if (seen[root] || !state.isOpen(root)) continue;
    const members = [root];
    seen[root] = 1;
    for (const a of members) {
      for (let i = start[a]; i < start[a + 1]; i++) {
        if (seen[neighbor[i]] || state.taken[neighbor[i]]) continue;
        seen[neighbor[i]] = 1;
        members.push(neighbor[i]);
      }
    }
    components.push(members.sort((a, b) => state.degree[a] - state.degree[b]));
  }
  return components.sort((a, b) => a.length - b.length);
}

/** A cover misses at most one agent of a clique, so disjoint cliques bound its size from below. */
class CliqueBound {
  private readonly state: CoverState;
  /** Each agent's clique, named by its founder; -1 between calls. */
  private readonly clique: Int32Array;
  private readonly size: Int32Array;
  private readonly links: Int32Array;

  constructor(state: CoverState) {
    this.state = state;
    this.clique = new Int32Array(state.graph.n).fill(-1);
    this.size = new Int32Array(state.graph.n);
    this.links = new Int32Array(state.graph.n);
  }

  /** How many more of `members` any cover must take. Each open one joins the largest clique that it can. */
  of(members: readonly number[]): number {
    const { state, clique, size, links } = this;
    const { start, neighbor } = state.graph;
    let joiners = 0;
    for (const a of members) {
      if (!state.isOpen(a)) continue;
      let home = a;
      size[a] = 0;
      for (let i = start[a]; i < start[a + 1]; i++) {
        const c = clique[neighbor[i]];
        if (c >= 0 && ++links[c] === size[c] && size[c] > size[home]) home = c;
      }
      for (let i = start[a]; i < start[a + 1]; i++) if (clique[neighbor[i]] >= 0) links[clique[neighbor[i]]] = 0;
      clique[a] = home;
      if (size[home]++ > 0) joiners++;
    }
    for (const a of members) clique[a] = -1;
    return joiners;
  }
}
