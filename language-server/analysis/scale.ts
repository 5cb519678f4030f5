// From decimals to integers and back. Ties decide stability, so 0.1 + 0.2 has to equal 0.3.
import { InputError } from '../model/input-error.ts';
import type { Model } from '../model/model.ts';
import type { Game } from '../solver/game.ts';
import { buildNetwork } from '../solver/network.ts';

const FINEST_SCALE = 1e6;
/** Doubles hold every integer up to 9e15. This leaves the solvers room for sums of a few totals. */
const HEAVIEST_TOTAL = 1e15;

/** A model's figures. Of its agents, only their number matters. */
export interface Figures extends Pick<Model, 'edges' | 'alpha' | 'strength' | 'rules'> {
  readonly agents: { readonly length: number };
}

export interface ScaledGame {
  readonly game: Game;
  /** The smallest power of ten that makes every figure of the model whole. */
  readonly scale: number;
}

/**
 * The model's game in integers, or an `InputError` where its totals would not be exact.
 * @param introductions The most introductions that will be weighed; by default, every pair of strangers.
 */
export function scaleModel(model: Figures, introductions = Infinity): ScaledGame {
  const { edges, strength, alpha, rules } = model;
  const n = model.agents.length;
  let scale = refine(refine(1, strength), alpha ?? 0);
  for (let e = 0; e < edges.weight.length; e++) scale = refine(scale, edges.weight[e]);

  const whole = (figure: number): number => Math.round(figure * scale) + 0;
  const weight = edges.weight.map(whole);
  const strangers = Math.min(introductions, (n * (n - 1)) / 2 - weight.length);
  let total = Math.max(1, strangers) * Math.max(2 * whole(strength), whole(alpha ?? 0));
  for (let e = 0; e < weight.length; e++) total += 2 * Math.abs(weight[e]);
  if (!(total <= HEAVIEST_TOTAL)) throw tooHeavy(total, scale, strangers);

  const network = buildNetwork(n, { from: edges.from, to: edges.to, weight });
  const cost = alpha === undefined ? {} : { alpha: whole(alpha) };
  return { game: { network, strength: whole(strength), ...cost, rules }, scale };
}

/** A figure of the game in the model's units. Division rounds to the nearest double, which prints as the decimal. */
export function unscale(figure: number, scale: number): number {
  return figure / scale + 0; // Adding 0 turns -0 into 0.
}

/** The smallest power of ten, from `scale` on, that makes the figure whole. */
function refine(scale: number, figure: number): number {
  for (let finer = scale; finer <= FINEST_SCALE; finer *= 10) {
    // Past the limit, the game is refused for its weight, and products are too coarse to tell.
    if (Math.abs(figure * finer) > HEAVIEST_TOTAL || Math.round(figure * finer) / finer === figure) return finer;
  }
  throw new InputError(`${figure} is not a number of at most six decimal places`);
}

function tooHeavy(total: number, scale: number, strangers: number): InputError {
  const parts = strangers > 0 ? 'weights and possible introductions' : 'weights';
  const units = scale > 1 ? ` in units of ${(1 / scale).toFixed(Math.log10(scale))}` : '';
  return new InputError(
    `the game is too heavy for exact arithmetic: its ${parts} add up to ${total.toExponential(1)}${units}, ` +
      `and the limit is 1e+15. Use smaller numbers${scale > 1 ? ' or fewer decimal places' : ''}`,
  );
}
