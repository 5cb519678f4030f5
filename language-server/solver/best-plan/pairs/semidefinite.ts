// The semidefinite relaxation of a partition into at most k coalitions: X - J/k is positive semidefinite, where X has a 1
// for each pair that shares a coalition, and X lies in the polytope (Frieze and Jerrum, 1997).
//
// The alternating direction method of multipliers projects onto each in turn (de Meijer, Sotirov, Wiegele and Zhao,
// 2023). Any semidefinite multiplier gives a true bound, so it need not converge, and the bound is added up apart from it.
import { pairValues, type Instance } from '../instance.ts';
import { makeSemidefinite, PositivePart } from './eigen.ts';
import { Polytope } from './polytope.ts';
import type { Relaxation } from './search.ts';

/** Stepping past each projection speeds the method up. It converges for any factor below 2. */
const OVER_RELAXATION = 1.6;
const SWEEPS = 2;

export class SemidefiniteRelaxation implements Relaxation {
  readonly method = 'semidefinite';
  readonly newRows = 20;
  readonly polytope: Polytope;
  readonly values: Float64Array;
  private readonly n: number;
  private readonly k: number;
  private readonly positivePart: PositivePart;
  /** The semidefinite side's X - J/k, and the sum of its differences from the polytope's, which is negative semidefinite. */
  private readonly cone: Float64Array;
  private readonly dual: Float64Array;
  private readonly scratch: Float64Array;
  /** How dear it is for the two sides to differ: the size of the values over that of a partition's X. */
  private penalty: number;

  constructor(instance: Instance) {
    const { n, k } = instance;
    this.n = n;
    this.k = k;
    this.polytope = new Polytope(instance);
    this.values = pairValues(instance);
    this.positivePart = new PositivePart(n);
    [this.cone, this.dual, this.scratch] = [0, 1, 2].map(() => new Float64Array(n * n));
    this.penalty = Math.sqrt(k * this.values.reduce((sum, value) => sum + value * value, 1)) / (2 * n);
  }

  iterate(): number {
    const { n, values, cone, dual, scratch, polytope } = this;
    const [share, step] = [1 / this.k, 1 / (2 * this.penalty)];
    for (let a = 0; a < n; a++) {
      for (let cell = a * n; cell <= a * n + a; cell++)
        scratch[cell] = cone[cell] + share - dual[cell] + step * values[cell];
    }
    const work = polytope.project(scratch, SWEEPS);
    const { x } = polytope;
    for (let a = 0; a < n; a++) {
      for (let cell = a * n; cell <= a * n + a; cell++) {
        dual[cell] += OVER_RELAXATION * (x[cell] - share) + (1 - OVER_RELAXATION) * cone[cell];
      }
    }
    const more = this.positivePart.project(dual, cone);
    for (let a = 0; a < n; a++) for (let cell = a * n; cell <= a * n + a; cell++) dual[cell] -= cone[cell];
    return work + more;
  }

  ceiling(): number {
    const { n, k, values, polytope, penalty } = this;
    const gains = this.dual.map((value) => -penalty * value);
    makeSemidefinite(gains, n);
    let [bound, magnitude] = [0, 0];
    for (let a = 0; a < n; a++) {
      // An entry of L Lᵀ was added up from terms no larger, in all, than the mean of its two diagonal entries.
      magnitude += 2 * n * gains[a * n + a];
      for (let b = 0; b <= a; b++) {
        const multiplier = (a === b ? 1 : 2) * gains[a * n + b];
        bound -= multiplier / k;
        gains[a * n + b] = values[a * n + b] + multiplier;
        magnitude += Math.abs(values[a * n + b]);
      }
    }
    return bound + polytope.ceiling(gains, 2 * penalty, magnitude);
  }
}
