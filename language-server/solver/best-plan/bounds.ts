// Bounds that take one pass over the edges, and the safe rounding of those computed in floating point.
import type { Game } from '../game.ts';
import type { Network } from '../network.ts';
import { asInterval, type Counts } from '../rules.ts';
import { freeInstance, pairsIn, type Instance } from './instance.ts';

/**
 * The largest integer that a floating-point upper bound allows. `magnitude` is the sum of the absolute values of
 * the terms that it was added up from; the margin covers the rounding errors of a million such additions.
 */
export function safeFloor(bound: number, magnitude: number): number {
  return Math.floor(bound + roundingMargin(magnitude));
}

export function roundingMargin(magnitude: number): number {
  return 1e-9 * (1 + magnitude);
}

/** The absolute values, added to `start`. */
export function magnitudeOf(numbers: Float64Array, start = 0): number {
  return numbers.reduce((sum, each) => sum + Math.abs(each), start);
}

/** The most pairs within `count` coalitions of `least..most` agents, `total` in all: as many as possible are full. */
export function mostPairs(total: number, count: number, least: number, most: number): number {
  if (most <= least) return count * pairsIn(least);
  const spare = total - count * least;
  const full = Math.min(count, Math.floor(spare / (most - least)));
  if (full === count) return count * pairsIn(most);
  return full * pairsIn(most) + pairsIn(least + spare - full * (most - least)) + (count - full - 1) * pairsIn(least);
}

/** Each node with as many of its best friends as a coalition can hold, and no foe. */
export function friendsBound(instance: Instance): number {
  const { n, fewest, total, least, most, mass, network } = instance;
  let twice = 0;
  for (let a = 0; a < n; a++) {
    const [first, end] = [network.start[a], network.start[a + 1]];
    const room = most - mass[a];
    if (end - first <= room) {
      for (let i = first; i < end; i++) twice += Math.max(0, network.weight[i]);
    } else {
      const row = network.weight.slice(first, end).sort();
      for (let i = row.length - room; i < row.length; i++) twice += Math.max(0, row[i]);
    }
  }
  const pairs = mostPairs(total, fewest, least, most);
  return instance.base + Math.min(Math.floor(twice / 2), heaviestEdges(network, pairs)) + instance.gain * pairs;
}

/** A bound on the value of any `count` edges. It only helps where most coalitions are loners. */
function heaviestEdges(network: Network, count: number): number {
  if (count > network.n / 2) return Infinity;
  const values = network.weight.filter((value) => value > 0).sort();
  return values.subarray(Math.max(0, values.length - 2 * count)).reduce((sum, value) => sum + value, 0) / 2;
}

/** A proved upper bound on the net of any plan, rules or not. */
export function quickBound(game: Game, k: Counts): number {
  const instance = freeInstance(game, asInterval(k).least);
  return instance.unit * friendsBound(instance);
}
