// A game's rules as limits on a problem, and the naming of rules that cannot all hold.
import type { Budget } from '../budget.ts';
import type { Rule } from '../game.ts';
import { buildNetwork, edgeList } from '../network.ts';
import { massOf, Merger, type Groups } from './groups.ts';
import { place } from './placement.ts';
import type { Limits } from './problem.ts';

export interface RuledLimits {
  /** The agents that `together` joins into each node. */
  readonly groups: Groups;
  readonly limits: Limits;
}

/** Null where the rules plainly contradict each other. */
export function limitsOf(agents: number, k: number, rules: readonly Rule[]): RuledLimits | null {
  const merger = new Merger(agents);
  let [least, most] = [1, agents];
  for (const rule of rules) {
    if (rule.kind === 'size') [least, most] = [Math.max(least, rule.least), Math.min(most, rule.most)];
    if (rule.kind === 'together') for (const a of rule.agents) merger.merge(rule.agents[0], a);
  }
  const groups = merger.groups();
  const pairs = new Map<number, [number, number, number]>();
  for (const rule of rules) {
    if (rule.kind !== 'apart') continue;
    const nodes = [...new Set(rule.agents)].map((a) => groups.of[a]).sort((a, b) => a - b);
    if (nodes.length > k || new Set(nodes).size < nodes.length) return null;
    nodes.forEach((b, i) => nodes.slice(0, i).forEach((a) => pairs.set(a * agents + b, [a, b, 1])));
  }
  const limits = {
    n: groups.count,
    k,
    mass: massOf(new Int32Array(agents).fill(1), groups),
    total: agents,
    // The other k - 1 coalitions narrow what one can be.
    least: Math.max(least, agents - (k - 1) * most),
    most: Math.min(most, agents - (k - 1) * least),
    conflicts: buildNetwork(groups.count, edgeList([...pairs.values()])),
  };
  return { groups, limits };
}

/**
 * The indices of rules that cannot all hold, given that all of them together cannot. Rules are dropped while the
 * rest stay impossible, in halving runs, so each one left is needed unless the time ran out.
 */
export function conflictingRules(agents: number, k: number, rules: readonly Rule[], budget: Budget): number[] {
  const isImpossible = (indices: number[]): boolean => {
    const ruled = limitsOf(
      agents,
      k,
      indices.map((i) => rules[i]),
    );
    return ruled === null || place(ruled.limits, budget) === 'impossible';
  };
  let kept = rules.map((_, i) => i);
  for (let run = 2 ** Math.floor(Math.log2(rules.length)); run >= 1; run /= 2) {
    for (let end = kept.length; end > 0 && !budget.expired(); end -= run) {
      const rest = [...kept.slice(0, Math.max(0, end - run)), ...kept.slice(end)];
      if (isImpossible(rest)) kept = rest;
    }
  }
  return kept;
}
