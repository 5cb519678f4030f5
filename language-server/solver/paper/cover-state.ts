// A vertex cover under construction, with the reductions that lose nothing and a trail to undo them.
//
// Idea: if u is a neighbor of v and of all v's other neighbors, some least cover takes u. Leaves are the simplest case.
// Invariant: `degree` counts the edges still to be covered, for each agent that is not taken.
import { findEdge, type Network } from '../network.ts';

/** The reduction is tried on agents of at most this degree, which keeps a pass over the network near-linear. */
const MOST_REDUCED_DEGREE = 8;

export class CoverState {
  readonly graph: Network;
  /** The cover so far, in the order taken. */
  readonly trail: number[] = [];
  readonly taken: Uint8Array;
  readonly degree: Int32Array;
  /** Agents that a reduction may now apply to. */
  private readonly waiting: number[] = [];
  private readonly near = new Int32Array(MOST_REDUCED_DEGREE);

  /** Starts reduced. */
  constructor(graph: Network) {
    this.graph = graph;
    this.taken = new Uint8Array(graph.n);
    this.degree = new Int32Array(graph.n);
    for (let a = 0; a < graph.n; a++) {
      this.degree[a] = graph.start[a + 1] - graph.start[a];
      if (this.degree[a] > 0) this.waiting.push(a);
    }
    this.reduce();
  }

  /** Whether an agent still has an edge to cover. */
  isOpen(a: number): boolean {
    return this.taken[a] === 0 && this.degree[a] > 0;
  }

  take(a: number): void {
    const { start, neighbor } = this.graph;
    this.taken[a] = 1;
    this.trail.push(a);
    for (let i = start[a]; i < start[a + 1]; i++) {
      const b = neighbor[i];
      if (!this.taken[b] && --this.degree[b] <= MOST_REDUCED_DEGREE) this.waiting.push(b);
    }
  }

  takeNeighbors(a: number): void {
    const { start, neighbor } = this.graph;
    for (let i = start[a]; i < start[a + 1]; i++) if (!this.taken[neighbor[i]]) this.take(neighbor[i]);
  }

  /** Takes back the latest agents, until `size` are left. */
  undo(size: number): void {
    const { start, neighbor } = this.graph;
    while (this.trail.length > size) {
      const a = this.trail.pop()!;
      this.taken[a] = 0;
      for (let i = start[a]; i < start[a + 1]; i++) if (!this.taken[neighbor[i]]) this.degree[neighbor[i]]++;
    }
  }

  reduce(): void {
    while (this.waiting.length > 0) {
      const a = this.waiting.pop()!;
      const forced = this.isOpen(a) && this.degree[a] <= MOST_REDUCED_DEGREE ? this.dominator(a) : -1;
      if (forced >= 0) this.take(forced);
    }
  }

  /** A neighbor of `a` that is joined to all its other neighbors, or -1. */
  private dominator(a: number): number {
    const { graph, near } = this;
    let count = 0;
    for (let i = graph.start[a]; i < graph.start[a + 1]; i++) {
      if (!this.taken[graph.neighbor[i]]) near[count++] = graph.neighbor[i];
    }
    for (let i = 0; i < count; i++) {
      let j = 0;
      while (j < count && (j === i || findEdge(graph, near[i], near[j]) >= 0)) j++;
      if (j === count) return near[i];
    }
    return -1;
  }
}
