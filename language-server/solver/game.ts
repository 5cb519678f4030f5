import type { Network, Pair } from './network.ts';

/** A rule binds the organizer: it limits what solving returns, and changes no stability verdict. */
export type Rule =
  | { readonly kind: 'size'; readonly least: number; readonly most: number }
  | { readonly kind: 'together' | 'apart'; readonly agents: readonly number[] };

/** A game in integers. Every sum of its weights, strengths and costs is exact in a double. */
export interface Game {
  readonly network: Network;
  /** The weight of an introduction. Positive. */
  readonly strength: number;
  /** The cost of an introduction. Without it, solving introduces nobody and written introductions are free. */
  readonly alpha?: number;
  readonly rules: readonly Rule[];
}

/** A partition into `k` non-empty coalitions, with its own introductions. */
export interface Structure {
  readonly k: number;
  /** Each agent's coalition, in 0..k-1. */
  readonly labels: Int32Array;
  /** Distinct pairs of strangers, in any coalitions. With `introduceAll`, a pair within a coalition counts once. */
  readonly introductions: readonly Pair[];
  /** Every pair of strangers within a coalition is introduced. These pairs are never listed: they can be billions. */
  readonly introduceAll: boolean;
}

/** What one introduction adds to net in a plan, or 0 where a plan introduces nobody. */
export function introductionGain(game: Game): number {
  return game.alpha === undefined ? 0 : Math.max(0, 2 * game.strength - game.alpha);
}

/** A partition as a plan: with all strangers within coalitions introduced, where that pays. */
export function planStructure(game: Game, k: number, labels: Int32Array): Structure {
  return { k, labels, introductions: [], introduceAll: introductionGain(game) > 0 };
}

/** The same partition, with coalitions numbered in the order of their first members. */
export function canonicalLabels(labels: Int32Array): Int32Array {
  const renamed = new Int32Array(labels.reduce((most, label) => Math.max(most, label + 1), 0)).fill(-1);
  let count = 0;
  return labels.map((label) => (renamed[label] < 0 ? (renamed[label] = count++) : renamed[label]));
}

export function coalitionsOf(labels: ArrayLike<number>, k: number): number[][] {
  const coalitions = Array.from({ length: k }, (): number[] => []);
  for (let a = 0; a < labels.length; a++) coalitions[labels[a]].push(a);
  return coalitions;
}
