// A coalition's profit as a quadratic form in signs: +1 for each member, and -1 for each other node.
// A last sign, which is always +1, carries the terms of single nodes.
import { magnitudeOf, roundingMargin } from '../bounds.ts';
import type { Market } from './market.ts';

/** The profit is at most `constant` plus the sum of `entries[i * (nodes.length + 1) + j] * sign[i] * sign[j]`. */
export interface SignForm {
  /** Those whose signs are open. */
  readonly nodes: readonly number[];
  /** Those whose signs were fixed at +1. */
  readonly members: readonly number[];
  readonly entries: Float64Array;
  readonly constant: number;
}

/** Rivals count as foes. The constant has a margin for the rounding here, and in all later fixing. */
export function inSigns({ n, values, own }: Market, prices: Float64Array): SignForm {
  const size = n + 1;
  const rivalry = -2 * values.reduce((most, value) => (value > -Infinity ? Math.max(most, Math.abs(value)) : most), 1);
  const entries = new Float64Array(size * size);
  let constant = 0;
  for (let a = 0; a < n; a++) {
    let links = 0;
    for (let b = 0; b < n; b++) links += entries[a * size + b] = Math.max(values[a * n + b], rivalry) / 8;
    entries[a * size + n] = entries[n * size + a] = (own[a] - prices[a]) / 4 + links;
    constant += (own[a] - prices[a]) / 2 + links;
  }
  constant += roundingMargin(magnitudeOf(entries) + magnitudeOf(prices) + magnitudeOf(own));
  return { nodes: [...own.keys()], members: [], entries, constant };
}

/**
 * The form in which only the first `open` signs of `order` are left.
 * @param order All the form's indices, with the last one last.
 * @param signs By position in `order`.
 */
export function withFixed(form: SignForm, order: readonly number[], signs: Float64Array, open: number): SignForm {
  const [old, size] = [order.length, open + 1];
  const entries = new Float64Array(size * size);
  let { constant } = form;
  for (let i = 0; i < old; i++) {
    const row = order[i] * old;
    let fixed = 0;
    for (let j = open; j < old; j++) fixed += form.entries[row + order[j]] * signs[j];
    if (i >= open) constant += fixed * signs[i];
    else {
      for (let j = 0; j < open; j++) entries[i * size + j] = form.entries[row + order[j]];
      entries[i * size + open] = entries[open * size + i] = fixed;
    }
  }
  const nodes = order.slice(0, -1).map((index) => form.nodes[index]);
  const members = [...form.members, ...nodes.filter((_, i) => i >= open && signs[i] > 0)];
  return { nodes: nodes.slice(0, open), members, entries, constant };
}
