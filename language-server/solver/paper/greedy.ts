// A k-cut by k - 1 minimum cuts. Source: Algorithm 5.
//
// Idea: always split the coalition whose minimum cut is least. It is exact for k = 2, and has no guarantee beyond.
// Invariant: every coalition of two or more is in `pending` with its cut, which is computed once.
import type { Budget } from '../budget.ts';
import type { Network } from '../network.ts';
import { splitOffLoners } from './loners.ts';
import { NearlyPositiveCut } from './nearly-positive-cut.ts';
import type { Cut } from './negative-cut.ts';
import { inducedNetwork } from '../subnetwork.ts';

/** `finished` tells that every cut was a true minimum. Splits for which no time is left set one agent apart. */
export function greedyCut(network: Network, k: number, budget: Budget): { labels: Int32Array; finished: boolean } {
  const labels = new Int32Array(network.n);
  const pending: { members: Int32Array; cut: Cut }[] = [];
  let fresh: Int32Array[] = [labels.map((_, a) => a)];
  let finished = true;
  let count = 1;
  for (; count < k && !budget.expired(); count++) {
    for (const members of fresh) {
      if (members.length < 2) continue;
      // A hard cut must leave time for the later ones. The best cut seen by then stands in for the least.
      const share = k === 2 ? budget : budget.share(Math.min(0.5, 2 / (k - count)));
      pending.push({ members, cut: new NearlyPositiveCut(inducedNetwork(network, members), share).global()! });
      finished &&= !share.expired();
    }
    const least = pending.reduce((best, { cut }, i) => (cut.size < pending[best].cut.size ? i : best), 0);
    const [{ members, cut }] = pending.splice(least, 1);
    fresh = [0, 1].map((side) => members.filter((_, i) => cut.sides[i] === side));
    for (const a of fresh[1]) labels[a] = count;
  }
  splitOffLoners(network, labels, count, k);
  return { labels, finished: finished && count === k };
}
