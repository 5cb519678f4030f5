// A form in signs as a constant less a sum of squares, of which each has one sign more than the last.
//
// The square of a sign is 1, so any diagonal can be taken off the form and added to its constant. That of the semidefinite
// bound is the least that makes the form concave (Billionnet and Elloumi, 2007), and Cholesky's factors are the squares.
// Invariant: `ceiling` less the squares is at least the form, rounding errors included, whatever the diagonal is.
// Source: the diagonal comes from the mixing method of Wang, Chang and Kolter (2017).
import { Random } from '../../random.ts';
import { magnitudeOf, roundingMargin } from '../bounds.ts';
import type { SignForm } from './signs.ts';

/** The dimensions in which signs are relaxed to unit vectors, and how often each vector is turned. */
const [RANK, SWEEPS] = [6, 20];
/** The diagonal is raised by this share of its mean, or by as many doublings of it as its factors need. */
const LIFT = 0.01;

export interface Squares {
  readonly ceiling: number;
  /** The form's index at each level. Its last stays last. */
  readonly order: readonly number[];
  /** Square i is `weights[i] * (sign[i] + Σ factors[i * order.length + j] * sign[j]) ** 2`, over the levels j above i. */
  readonly weights: Float64Array;
  readonly factors: Float64Array;
  readonly work: number;
}

/** Turns each vector to where the others pull it. The lengths of the pulls tend to the diagonal. */
function pulls(entries: Float64Array, size: number): Float64Array {
  const random = new Random(size);
  const vectors = new Float64Array(RANK * size).map(() => random.next() - 0.5);
  const [lengths, pull] = [new Float64Array(size), new Float64Array(RANK)];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let a = 0; a < size; a++) {
      let squared = 0;
      for (let r = 0; r < RANK; r++) {
        let sum = 0;
        for (let b = 0; b < size; b++) sum += entries[a * size + b] * vectors[r * size + b];
        pull[r] = sum;
        squared += sum * sum;
      }
      lengths[a] = Math.sqrt(squared);
      for (let r = 0; r < RANK && squared > 0; r++) vectors[r * size + a] = pull[r] / lengths[a];
    }
  }
  return lengths;
}

/** The lightest squares get the lowest levels, so the first choices cost most. Undefined unless all weights are positive. */
function factor(entries: Float64Array, diagonal: Float64Array): Omit<Squares, 'ceiling' | 'work'> | undefined {
  const size = diagonal.length;
  const rest = entries.map((entry) => -entry);
  diagonal.forEach((entry, a) => (rest[a * size + a] = entry));
  const [order, weights] = [[...diagonal.keys()], new Float64Array(size)];
  for (let level = 0; level < size; level++) {
    let lightest = level;
    for (let i = level + 1; i < size - 1; i++)
      if (rest[order[i] * (size + 1)] < rest[order[lightest] * (size + 1)]) lightest = i;
    [order[level], order[lightest]] = [order[lightest], order[level]];
    const pivot = order[level] * size;
    if (!((weights[level] = rest[pivot + order[level]]) > 0)) return undefined;
    for (let i = level + 1; i < size; i++) {
      const [row, share] = [order[i] * size, rest[pivot + order[i]] / weights[level]];
      for (let j = level + 1; j < size; j++) rest[row + order[j]] -= share * rest[pivot + order[j]];
    }
  }
  const factors = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = i + 1; j < size; j++) factors[i * size + j] = rest[order[i] * size + order[j]] / weights[i];
  return { order, weights, factors };
}

export function squaresOf({ nodes, entries, constant }: SignForm): Squares {
  const size = nodes.length + 1;
  const least = pulls(entries, size);
  let work = (SWEEPS * RANK + 20) * size ** 2;
  for (let lift = (LIFT * (1 + magnitudeOf(least))) / size; ; lift *= 2) {
    const diagonal = least.map((entry) => entry + lift);
    const factored = factor(entries, diagonal);
    work += size ** 3 / 2;
    if (factored === undefined) continue;
    // Factoring, and adding up the squares, each err by at most `size` epsilons of `size` times the diagonal's sum.
    const trace = magnitudeOf(diagonal);
    return { ...factored, ceiling: constant + trace + roundingMargin(size * trace), work };
  }
}
