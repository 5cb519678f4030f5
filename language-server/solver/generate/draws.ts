import type { Random } from '../random.ts';

/** A draw from the standard normal distribution, by the Box-Muller transform. */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
}

/** Refuses a count that is not a whole number in `least..most`. */
export function checkCount(what: string, count: number, least: number, most: number): void {
  if (Number.isInteger(count) && count >= least && count <= most) return;
  throw new RangeError(`${what} must be a whole number from ${least} to ${most}, not ${count}.`);
}
