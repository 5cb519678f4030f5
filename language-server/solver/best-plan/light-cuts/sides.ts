// The sides of light cuts as candidates for coalitions, and what choosing several of them must cut.
import type { Network } from '../../network.ts';
import { TURN, type Steps } from '../../search/steps.ts';
import type { Cut } from './list.ts';

/** Sizes are told apart up to so many nodes more than one for each coalition. */
const SPARE_NODES = 8;

export interface Side extends Cut {
  /** It is all the nodes but `members`. */
  readonly isComplement: boolean;
  /** For each count of nodes in earlier sides, the most weight that it can have with them. The last count is any more. */
  readonly shared: readonly number[];
}

/** A side that may be chosen next, and what that would add to the cut. */
export interface Candidate {
  readonly side: Side;
  readonly cost: number;
}

/** In the order of the cuts. */
export function* sidesOf({ n, start, neighbor, weight }: Network, cuts: readonly Cut[], k: number): Steps<Side[]> {
  const unlimited = new Array<number>(k + SPARE_NODES).fill(Infinity);
  const [isEarlier, link] = [new Uint8Array(n), new Float64Array(n)];
  const sides: Side[] = [];
  let work = 0;
  for (const cut of cuts) {
    const { members } = cut;
    const linked: number[] = [];
    for (const a of members) {
      for (let i = start[a]; i < start[a + 1]; i++) {
        if (!isEarlier[neighbor[i]]) continue;
        if (link[neighbor[i]] === 0) linked.push(neighbor[i]);
        link[neighbor[i]] += weight[i];
      }
    }
    for (const a of members) [isEarlier[a], link[a]] = [1, 0];
    linked.sort((a, b) => link[b] - link[a]);
    const shared = unlimited.slice().fill(0, 0, 1);
    for (let count = 1; count < shared.length - 1; count++)
      shared[count] = shared[count - 1] + (count <= linked.length ? link[linked[count - 1]] : 0);
    for (const b of linked) link[b] = 0;
    sides.push({ weight: cut.weight, members, isComplement: false, shared });
    if (members.length >= k - 1) sides.push({ weight: cut.weight, members, isComplement: true, shared: unlimited });
    if ((work += 1000 + 100 * linked.length) < TURN) continue;
    yield work;
    work = 0;
  }
  return sides;
}

/** For each candidate, the sum of the `count` lowest costs after it; Infinity where there are too few. */
export function cheapestAfter(candidates: readonly Candidate[], count: number): Float64Array {
  const lowest = new Array<number>(count).fill(Infinity);
  const sums = new Float64Array(candidates.length);
  for (let i = candidates.length - 1, sum = count > 0 ? Infinity : 0; i >= 0; i--) {
    const { cost } = candidates[i];
    sums[i] = sum;
    if (count === 0 || cost >= lowest[count - 1]) continue;
    let j = count - 1;
    for (; j > 0 && lowest[j - 1] > cost; j--) lowest[j] = lowest[j - 1];
    lowest[j] = cost;
    sum = lowest.reduce((total, each) => total + each);
  }
  return sums;
}

/**
 * For each candidate, the least that `count` later ones add to the cut after it: each its cost, less what it may share
 * with the nodes chosen before it. That is close where coalitions are a few nodes each.
 * @param room What the cuts around all these and the rest may add up to.
 */
export function leastAddedAfter(candidates: readonly Candidate[], count: number, room: number): Float64Array {
  const { weight: lightest, shared: limits } = candidates[0].side;
  const width = limits.length;
  // By how many are still to be chosen, and how many nodes were before them.
  const least = new Float64Array((count + 1) * width).fill(Infinity, width);
  const added = new Float64Array(candidates.length);
  for (let i = candidates.length - 1; i >= 0; i--) {
    const { side, cost } = candidates[i];
    const size = side.isComplement ? width : side.members.length;
    added[i] = least[count * width + Math.min(width - 1, size)];
    for (let still = count; still > 0; still--) {
      const before = count + 1 - still;
      if (before * lightest + (still + 1) * side.weight > room) continue;
      for (let nodes = before; nodes < width; nodes++) {
        const rest = least[(still - 1) * width + Math.min(width - 1, nodes + size)];
        const sum = Math.max(0, cost - side.shared[nodes]) + rest;
        if (sum < least[still * width + nodes]) least[still * width + nodes] = sum;
      }
    }
  }
  return added;
}
