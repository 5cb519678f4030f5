// The linear relaxation alone: X lies in the polytope. For dense networks with clear camps, which it settles.
//
// It has too many rows for the simplex method. The proximal point method (Rockafellar, 1976) steps along the values and
// projects back, and the multipliers of that projection tend to those of the optimum. Any of them give a true bound.
import { pairValues, type Instance } from '../instance.ts';
import { Polytope } from './polytope.ts';
import type { Relaxation } from './search.ts';

const SWEEPS = 2;

export class LinearRelaxation implements Relaxation {
  readonly method = 'projection';
  readonly newRows = 200;
  readonly polytope: Polytope;
  readonly values: Float64Array;
  private readonly n: number;
  private readonly target: Float64Array;
  /** It moves the average pair of friends from apart to together. */
  private readonly step: number;

  constructor(instance: Instance) {
    this.n = instance.n;
    this.polytope = new Polytope(instance);
    this.values = pairValues(instance);
    this.target = new Float64Array(this.values.length);
    const friends = this.values.filter((value) => value > 0);
    this.step = (friends.length + 1) / friends.reduce((sum, value) => sum + value, 1);
  }

  iterate(): number {
    const { n, values, target, step, polytope } = this;
    const { x } = polytope;
    for (let a = 0; a < n; a++) {
      for (let cell = a * n; cell <= a * n + a; cell++) target[cell] = x[cell] + step * values[cell];
    }
    return n * n + polytope.project(target, SWEEPS);
  }

  ceiling(): number {
    this.target.set(this.values);
    return this.polytope.ceiling(this.target, 1 / this.step, 0);
  }
}
