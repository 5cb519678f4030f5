// Maximum flow by Dinic's algorithm, with the source and the sink left implicit.
//
// Idea: label agents by their distance from the source, push flow along paths that gain one level a step, and repeat.
// Invariant: the two directions of an edge have residuals that sum to twice its weight. Source: Dinitz, 1970.
import type { Budget } from '../budget.ts';
import { reverseEdges, type Network } from '../network.ts';

export class MaxFlow {
  private readonly network: Network;
  private readonly reverse: Int32Array;
  private readonly residual: Float64Array;
  private readonly level: Int32Array;
  private readonly cursor: Int32Array;
  /** The queue of a breadth-first pass, or the edges of the current path. */
  private readonly work: Int32Array;

  constructor(network: Network) {
    const { n, neighbor } = network;
    this.network = network;
    this.residual = new Float64Array(neighbor.length);
    this.level = new Int32Array(n);
    this.work = new Int32Array(n);
    this.cursor = new Int32Array(n);
    this.reverse = reverseEdges(network);
  }

  /**
   * The value of a maximum flow, or Infinity if it reaches `ceiling` or the time ends first.
   * @param supply Each agent's capacity from the source or, if negative, to the sink. The flow uses it up.
   * @param closed Non-zero for agents that are left out, whose supply must be 0. No edge between the others is negative.
   */
  run(supply: Float64Array, closed: Uint8Array, ceiling: number, budget: Budget): number {
    this.residual.set(this.network.weight);
    let flow = 0;
    let paths = 0;
    while (flow < ceiling && this.layer(supply, closed)) {
      this.cursor.set(this.network.start.subarray(0, this.network.n));
      for (let a = 0; a < supply.length; a++) {
        while (supply[a] > 0 && this.level[a] === 0 && flow < ceiling) {
          flow += this.augment(a, supply);
          if (++paths % 256 === 0 && budget.expired()) return Infinity;
        }
      }
      if (budget.expired()) return Infinity;
    }
    return flow < ceiling ? flow : Infinity;
  }

  /** After a finished run, marks the sink's side of the minimum cut that leaves the most agents with the source. */
  markSinkSide(supply: Float64Array, closed: Uint8Array, side: Uint8Array): void {
    const { n, start, neighbor } = this.network;
    const { work: queue, residual, reverse } = this;
    let tail = 0;
    for (let a = 0; a < n; a++) {
      side[a] = supply[a] < 0 ? 1 : 0;
      if (side[a]) queue[tail++] = a;
    }
    for (let head = 0; head < tail; head++) {
      const a = queue[head];
      for (let i = start[a]; i < start[a + 1]; i++) {
        const b = neighbor[i];
        if (side[b] || closed[b] || residual[reverse[i]] <= 0) continue;
        side[b] = 1;
        queue[tail++] = b;
      }
    }
  }

  /** Sets the levels, and tells whether the sink can still be reached. */
  private layer(supply: Float64Array, closed: Uint8Array): boolean {
    const { n, start, neighbor } = this.network;
    const { work: queue, residual, level } = this;
    let tail = 0;
    let reached = false;
    for (let a = 0; a < n; a++) {
      level[a] = supply[a] > 0 ? 0 : -1;
      if (level[a] === 0) queue[tail++] = a;
    }
    for (let head = 0; head < tail; head++) {
      const a = queue[head];
      if (supply[a] < 0) reached = true;
      for (let i = start[a]; i < start[a + 1]; i++) {
        const b = neighbor[i];
        if (level[b] >= 0 || closed[b] || residual[i] <= 0) continue;
        level[b] = level[a] + 1;
        queue[tail++] = b;
      }
    }
    return reached;
  }

  /** Pushes flow along one path from `first`, and returns how much. Dead ends lose their level. */
  private augment(first: number, supply: Float64Array): number {
    const { start, neighbor } = this.network;
    const { work: path, residual, reverse, level, cursor } = this;
    let depth = 0;
    let a = first;
    while (supply[a] >= 0) {
      let i = cursor[a];
      while (i < start[a + 1] && (residual[i] <= 0 || level[neighbor[i]] !== depth + 1)) i++;
      cursor[a] = i;
      if (i < start[a + 1]) {
        path[depth++] = i;
        a = neighbor[i];
      } else {
        level[a] = -1;
        if (depth === 0) return 0;
        a = neighbor[reverse[path[--depth]]];
      }
    }
    let amount = Math.min(supply[first], -supply[a]);
    for (let d = 0; d < depth; d++) amount = Math.min(amount, residual[path[d]]);
    for (let d = 0; d < depth; d++) {
      residual[path[d]] -= amount;
      residual[reverse[path[d]]] += amount;
    }
    supply[first] -= amount;
    supply[a] += amount;
    return amount;
  }
}
