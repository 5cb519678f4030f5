// A k-cut by minimum s-t cuts. Source: Algorithm 3, after Goldschmidt and Hochbaum.
//
// Idea: without negative edges, some minimum k-cut has a coalition that is either smaller than k - 2, or the largest
// source side of a minimum cut between k - 2 of its members and k - 1 others. Try each, and split the rest k - 1 ways.
// With negative edges that no longer holds, and for k > 2 the result is only a good cut: see docs/paper.md.
// Invariant: the coalitions on the stack have labels 1, 2, ...; the agents still to be split have label 0.
import type { Budget } from '../budget.ts';
import type { Network } from '../network.ts';
import { NearlyPositiveCut } from './nearly-positive-cut.ts';
import { inducedNetwork, negativeTotal } from '../subnetwork.ts';

/** Yields each better partition into `k` coalitions, for k of 2 or more. The labels are valid until the next one. */
export function* betterKCuts(network: Network, k: number, budget: Budget): Generator<Int32Array> {
  const { n, start, neighbor, weight } = network;
  const labels = new Int32Array(n);
  let best = Infinity;

  /** The coalitions worth splitting from the `left` agents of label 0, for `parts` more, with `spent` cut so far. */
  function* candidates(parts: number, left: number, spent: number): Generator<readonly number[]> {
    const unsplit = (a: number): boolean => labels[a] === 0;
    for (let size = 1; size <= Math.min(parts - 3, left - parts + 1); size++) yield* subsets(n, size, unsplit);
    if (left < 2 * parts - 3) return;

    const members: number[] = [];
    for (let a = 0; a < n; a++) if (unsplit(a)) members.push(a);
    const rest = inducedNetwork(network, members);
    const cuts = new NearlyPositiveCut(rest, budget);
    if (parts === 2) {
      const cut = cuts.global(best - spent);
      if (cut) yield members.filter((_, i) => cut.sides[i] === 0);
      return;
    }
    // Later cuts can win back no more than the negative edges.
    const refund = -negativeTotal(rest);
    for (const sources of subsets(left, parts - 2, () => true)) {
      for (const sinks of subsets(left, parts - 1, (a) => !sources.includes(a))) {
        if (budget.expired()) return;
        const cut = cuts.between(sources, sinks, best - spent + refund);
        if (cut) yield members.filter((_, i) => cut.sides[i] === 0);
      }
    }
  }

  // An explicit stack, since k may be in the thousands.
  const stack = [{ choices: candidates(k, n, 0), chosen: [] as readonly number[], left: n, spent: 0 }];
  while (stack.length > 0 && !budget.expired()) {
    const top = stack[stack.length - 1];
    for (const a of top.chosen) labels[a] = 0;
    const next = top.choices.next();
    if (next.done) {
      stack.pop();
      continue;
    }
    top.chosen = next.value;
    for (const a of top.chosen) labels[a] = stack.length;
    let spent = top.spent;
    for (const a of top.chosen) {
      for (let i = start[a]; i < start[a + 1]; i++) if (labels[neighbor[i]] === 0) spent += weight[i];
    }
    const left = top.left - top.chosen.length;
    if (stack.length < k - 1) {
      stack.push({ choices: candidates(k - stack.length, left, spent), chosen: [], left, spent });
    } else if (spent < best) {
      best = spent;
      yield labels;
    }
  }
}

/** Each set of `size` allowed numbers below `n`, ascending. */
function* subsets(n: number, size: number, allowed: (a: number) => boolean): Generator<number[]> {
  const chosen: number[] = [];
  for (let a = 0; ; a++) {
    if (a > n - size + chosen.length) {
      if (chosen.length === 0) return;
      a = chosen.pop()!;
    } else if (allowed(a)) {
      if (chosen.length + 1 < size) chosen.push(a);
      else yield [...chosen, a];
    }
  }
}
