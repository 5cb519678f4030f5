// The sizes and tallies of a partition. Cell `t * k + c` is tally t in coalition c, and the last tally is the mass.
import type { Instance } from '../instance.ts';
import { kindOf, stepOf, type Side } from './side.ts';

export interface Cells {
  readonly firstMass: number;
  /** The least and the greatest allowed sum. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** Turns a sum into a count of typical moves. */
  readonly perStep: Float64Array;
  /** The tally of a cell whose allowed values have gaps, or -1. */
  readonly gapped: Int32Array;
}

export function cellsOf({ k, total }: Instance, side: Side): Cells {
  const firstMass = side.tallies.length * k;
  const low = new Float64Array(firstMass + k).fill(-Infinity);
  const high = new Float64Array(firstMass + k).fill(Infinity);
  const perStep = new Float64Array(firstMass + k).fill(1);
  const gapped = new Int32Array(firstMass + k).fill(-1);
  side.tallies.forEach((tally, t) => {
    perStep.fill(1 / stepOf(tally), t * k, (t + 1) * k);
    for (let c = 0; c < k; c++) {
      if (!tally.binds[kindOf(side, c)]) continue;
      low[t * k + c] = tally.allowed[0]?.least ?? total + 1;
      high[t * k + c] = tally.allowed.at(-1)?.most ?? Infinity;
      if (tally.allowed.length > 1) gapped[t * k + c] = t;
    }
  });
  for (let c = 0; c < k; c++) {
    low[firstMass + c] = side.sizes[kindOf(side, c)].least;
    high[firstMass + c] = side.sizes[kindOf(side, c)].most;
  }
  return { firstMass, low, high, perStep, gapped };
}

/** Writes each cell's sum. */
export function addUp({ k, mass }: Instance, { tallies }: Side, labels: Int32Array, sum: Float64Array): void {
  sum.fill(0);
  labels.forEach((c, a) => (sum[tallies.length * k + c] += mass[a]));
  tallies.forEach(({ nodes, amounts }, t) => nodes.forEach((a, i) => (sum[t * k + labels[a]] += amounts[i])));
}
