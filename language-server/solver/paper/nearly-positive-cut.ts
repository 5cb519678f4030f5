// Minimum cuts of a signed network, in time exponential only in its cover number. Source: Algorithm 2.
//
// Idea: try each way to share a cover of the negative edges between the two sides. With the cover pinned, every
// negative edge touches s or t, and Algorithm 1 applies. Ways whose floor cannot beat the best cut are skipped.
// Invariant: the terminals stay pinned to their own sides throughout, and every call leaves the pins as it found them.
import type { Budget } from '../budget.ts';
import type { Network } from '../network.ts';
import { quickCover } from './cover.ts';
import { NegativeCut, type Cut } from './negative-cut.ts';
import { weightedDegrees } from '../subnetwork.ts';

/** Once the budget has expired, each method returns the best cut that it has seen, which need not be the minimum. */
export class NearlyPositiveCut {
  private readonly network: Network;
  private readonly budget: Budget;
  private readonly pins: NegativeCut;
  private readonly cover: readonly number[];

  constructor(network: Network, budget: Budget) {
    this.network = network;
    this.budget = budget;
    this.pins = new NegativeCut(network);
    // The best-connected agents go first: their pins raise the floor most.
    const degree = (a: number): number => network.start[a + 1] - network.start[a];
    this.cover = quickCover(network).sort((a, b) => degree(b) - degree(a));
  }

  /** The minimum cut between two sets of agents, if it is below `ceiling`. */
  between(sources: readonly number[], sinks: readonly number[], ceiling = Infinity): Cut | undefined {
    for (const a of sources) this.pins.pin(a, 0);
    for (const a of sinks) this.pins.pin(a, 1);
    const cut = this.shareCover(ceiling);
    for (const a of [...sources, ...sinks].reverse()) this.pins.unpin(a);
    return cut;
  }

  /** The minimum cut of all, for two agents or more, if it is below `ceiling`: line 2 of Algorithm 3. */
  global(ceiling = Infinity): Cut | undefined {
    const { pins, cover, network } = this;
    const covered = new Set(cover);
    const order = [...cover];
    for (let a = 0; a < network.n; a++) if (!covered.has(a)) order.push(a);

    // A negative cut needs no t: a side that is empty would make its size 0.
    let best = lonerCut(network);
    best = this.between([order[0]], [], Math.min(ceiling, best.size, 0)) ?? best;
    // Otherwise some agent is the first in the order to be parted from all before it, so n - 1 choices of t are enough.
    let sources = 0;
    while (Math.min(ceiling, best.size) > 0 && sources < network.n - 1 && !this.budget.expired()) {
      pins.pin(order[sources++], 0);
      best = this.between([], [order[sources]], Math.min(ceiling, best.size)) ?? best;
    }
    while (sources > 0) pins.unpin(order[--sources]);
    return best.size < ceiling ? best : undefined;
  }

  /** A depth-first walk over the sides of the cover's free agents, each on its preferred side first. */
  private shareCover(ceiling: number): Cut | undefined {
    const { pins, budget } = this;
    if (pins.floor >= ceiling) return undefined;
    const open = this.cover.filter((a) => pins.isFree(a));
    const tried = new Uint8Array(open.length + 1);
    let best: Cut | undefined;
    let late = false;
    for (let depth = 0, steps = 1; depth >= 0; steps++) {
      const limit = best?.size ?? ceiling;
      if (depth === open.length) best = pins.solve(limit, budget) ?? best;
      if (depth === open.length || steps % 64 === 0) late ||= budget.expired();
      if (late || depth === open.length || tried[depth] === 2 || pins.floor >= limit) {
        tried[depth--] = 0;
        if (depth >= 0) pins.unpin(open[depth]);
      } else {
        pins.pin(open[depth], pins.preferredSide(open[depth]) === tried[depth]++ ? 0 : 1);
        depth++;
      }
    }
    return best;
  }
}

/** The least cut that sets one agent apart. */
function lonerCut(network: Network): Cut {
  const degrees = weightedDegrees(network);
  let loner = 0;
  for (let a = 1; a < network.n; a++) if (degrees[a] <= degrees[loner]) loner = a;
  const sides = new Uint8Array(network.n);
  sides[loner] = 1;
  return { size: degrees[loner], sides };
}
