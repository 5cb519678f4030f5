// The minimum s-t cut where every negative edge touches s or t. Source: Algorithm 1.
//
// Idea: a cut takes exactly one of an agent's two edges to s and t, so adding one constant to both shifts every cut
// alike. The constant here makes the lighter of the two 0, and a maximum flow does the rest.
// s and t are sets of pinned agents, as Algorithms 2 and 3 need them.
// Invariant: `floor` is at most the size of any cut that agrees with the pins.
import type { Budget } from '../budget.ts';
import type { Network } from '../network.ts';
import { MaxFlow } from './max-flow.ts';
import { negativeTotal } from '../subnetwork.ts';

/** The source's side is 0, the sink's 1. */
export type Side = 0 | 1;

export interface Cut {
  /** The sum of the edges between the sides. */
  readonly size: number;
  /** Each agent's side. */
  readonly sides: Uint8Array;
}

export class NegativeCut {
  /** The edges between pinned agents on different sides, each free agent's lighter pull, and negative free edges. */
  floor: number;
  private readonly network: Network;
  private readonly flow: MaxFlow;
  /** 0 for a free agent, else 1 + its side. */
  private readonly pinned: Uint8Array;
  /** At `2 * a + side`, the weight between a free agent and those pinned to that side. */
  private readonly pull: Float64Array;
  private readonly supply: Float64Array;

  constructor(network: Network) {
    this.network = network;
    this.flow = new MaxFlow(network);
    this.pinned = new Uint8Array(network.n);
    this.pull = new Float64Array(2 * network.n);
    this.supply = new Float64Array(network.n);
    this.floor = negativeTotal(network);
  }

  isFree(agent: number): boolean {
    return this.pinned[agent] === 0;
  }

  /** The side whose pinned agents a free agent likes better. */
  preferredSide(agent: number): Side {
    return this.pull[2 * agent + 1] > this.pull[2 * agent] ? 1 : 0;
  }

  pin(agent: number, side: Side): void {
    this.pinned[agent] = 1 + side;
    this.shift(agent, side, 1);
  }

  /** Frees an agent. The last one pinned must be the first one freed. */
  unpin(agent: number): void {
    this.shift(agent, this.pinned[agent] - 1, -1);
    this.pinned[agent] = 0;
  }

  /**
   * The minimum cut with the largest source side, if it is below `ceiling` and found in time.
   * No negative edge may join two free agents.
   */
  solve(ceiling: number, budget: Budget): Cut | undefined {
    if (this.floor >= ceiling) return undefined;
    const { pinned, pull, supply } = this;
    for (let a = 0; a < supply.length; a++) supply[a] = pinned[a] ? 0 : pull[2 * a] - pull[2 * a + 1];
    const size = this.floor + this.flow.run(supply, pinned, ceiling - this.floor, budget);
    if (size === Infinity) return undefined;
    const sides = new Uint8Array(supply.length);
    this.flow.markSinkSide(supply, pinned, sides);
    for (let a = 0; a < sides.length; a++) if (pinned[a]) sides[a] = pinned[a] - 1;
    return { size, sides };
  }

  /** Adds an agent's edges to the pull of a side, or with `sign` -1 takes them back. */
  private shift(agent: number, side: number, sign: number): void {
    const { start, neighbor, weight } = this.network;
    const { pinned, pull } = this;
    let change = sign * Math.max(0, pull[2 * agent + 1 - side] - pull[2 * agent + side]);
    for (let i = start[agent]; i < start[agent + 1]; i++) {
      const b = neighbor[i];
      if (pinned[b]) continue;
      const before = Math.min(pull[2 * b], pull[2 * b + 1]);
      pull[2 * b + side] += sign * weight[i];
      change += Math.min(pull[2 * b], pull[2 * b + 1]) - before - sign * Math.min(0, weight[i]);
    }
    this.floor += change;
  }
}
