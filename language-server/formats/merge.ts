// Turns listed pairs into edges, each pair once, in linear time. Pairs keep the order of their first listing.
import { InputError } from '../model/input-error.ts';
import type { EdgeList } from '../model/model.ts';
import { counted } from '../model/names.ts';
import { exactQuotient, fitsDigits } from './decimals.ts';
import type { Merge } from './options.ts';
import { quote, Tally } from './wording.ts';

const VERBS: Record<Merge, string> = {
  sum: 'Summed the weights',
  mean: 'Took the mean weight',
  min: 'Took the lowest weight',
  max: 'Took the highest weight',
};

/** Each pair's listings as a chain: `firsts` holds the head of each, and `next` leads on, ending at -1. */
export interface Chains {
  readonly firsts: Int32Array;
  readonly next: Int32Array;
}

/** `listed` has no self-loops. */
export function mergePairs(
  agents: readonly string[],
  listed: EdgeList,
  merge?: Merge,
): { edges: EdgeList; notes: string[] } {
  const { firsts, next } = chainPairs(agents.length, listed.from, listed.to);
  const once = merge === undefined && firsts.length > 0 && firsts.every((first) => isMutual(listed, next, first));
  const pair = (e: number): string => `${quote(agents[listed.from[e]])} -- ${quote(agents[listed.to[e]])}`;
  const [repeated, rounded, cancelled] = [new Tally(), new Tally(), new Tally()];

  const weight = new Float64Array(firsts.length);
  firsts.forEach((first, edge) => {
    weight[edge] = listed.weight[first];
    if (next[first] < 0) return;
    const weights: number[] = [];
    for (let e = first; e >= 0; e = next[e]) {
      if (!once || listed.from[e] === listed.from[first]) weights.push(listed.weight[e]);
    }
    if (weights.length === 1) return;
    const merged = combine(weights, merge ?? 'sum');
    if (!fitsDigits(merged.value)) throw new InputError(`the merged weight of ${pair(first)} has more than 15 digits`);
    weight[edge] = merged.value;
    repeated.add(() => pair(first));
    if (merged.rounded) rounded.add(() => pair(first));
    if (merged.value === 0 && weights.some((value) => value !== 0)) cancelled.add(() => pair(first));
  });

  const edges = { from: firsts.map((e) => listed.from[e]), to: firsts.map((e) => listed.to[e]), weight };
  const notes = [
    ...(once ? ['Every pair is listed both ways with equal weight, so each counts once.'] : []),
    ...repeated.notes((count) => `${VERBS[merge ?? 'sum']} of ${counted(count, 'pair')} listed more than once`),
    ...rounded.notes((count) => `Rounded ${counted(count, 'mean')} to six decimal places`),
    ...cancelled.notes((count) => `Kept ${counted(count, 'pair')} whose weights come to 0, as acquaintances`),
  ];
  return { edges, notes };
}

/** Sorts the listings by their lower end, by counting; within one lower end, a stamp finds the repeated upper ends. */
export function chainPairs(n: number, from: Int32Array, to: Int32Array): Chains {
  const m = from.length;
  const start = new Int32Array(n + 1);
  for (let e = 0; e < m; e++) start[Math.min(from[e], to[e]) + 1]++;
  for (let a = 0; a < n; a++) start[a + 1] += start[a];
  const order = new Int32Array(m);
  for (let e = 0; e < m; e++) order[start[Math.min(from[e], to[e])]++] = e;

  const next = new Int32Array(m).fill(-1);
  const isRepeat = new Uint8Array(m);
  const stamp = new Int32Array(n).fill(-1);
  const last = new Int32Array(n);
  for (let i = 0; i < m; i++) {
    const e = order[i];
    const lower = Math.min(from[e], to[e]);
    const upper = Math.max(from[e], to[e]);
    if (stamp[upper] === lower) {
      next[last[upper]] = e;
      isRepeat[e] = 1;
    }
    stamp[upper] = lower;
    last[upper] = e;
  }
  let count = 0;
  for (let e = 0; e < m; e++) if (!isRepeat[e]) order[count++] = e;
  return { firsts: order.subarray(0, count), next };
}

/** Whether a pair is listed with the same weights in both directions. */
function isMutual({ from, weight }: EdgeList, next: Int32Array, first: number): boolean {
  const second = next[first];
  if (second < 0) return false;
  if (next[second] < 0) return from[second] !== from[first] && weight[second] === weight[first];
  const sides: [number[], number[]] = [[], []];
  for (let e = first; e >= 0; e = next[e]) sides[from[e] === from[first] ? 0 : 1].push(weight[e]);
  const [forth, back] = sides.map((side) => side.sort((a, b) => a - b));
  return forth.length === back.length && forth.every((value, i) => value === back[i]);
}

function combine(weights: readonly number[], merge: Merge): { value: number; rounded: boolean } {
  if (merge === 'min' || merge === 'max') return { value: weights.reduce((a, b) => Math[merge](a, b)), rounded: false };
  return exactQuotient(weights, merge === 'mean' ? weights.length : 1);
}
