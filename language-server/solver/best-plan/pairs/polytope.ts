// The projection onto the linear facts about the matrix X that has a 1 where two nodes share a coalition.
//
// Hildreth's method (1957) corrects one inequality at a time, and keeps each one's multiplier. Those start the next
// projection, so that a few sweeps are enough, and they are what a bound is made of.
import type { Steps } from '../../search/steps.ts';
import { roundingMargin } from '../bounds.ts';
import type { Instance } from '../instance.ts';
import { brokenRows, sizeRows } from './inequalities.ts';
import { cellOf, Rows } from './rows.ts';

export class Polytope {
  /** The last projection. Its diagonal is 1. */
  readonly x: Float64Array;
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  private readonly n: number;
  private readonly instance: Instance;
  /** The point that was last projected, and what the limits of each cell took off it. */
  private readonly point: Float64Array;
  private readonly clipped: Float64Array;
  private readonly rows = new Rows();
  private readonly permanent: number;

  constructor(instance: Instance) {
    const { n, conflicts } = instance;
    this.n = n;
    this.instance = instance;
    [this.x, this.point, this.clipped] = [0, 1, 2].map(() => new Float64Array(n * n));
    this.lower = new Uint8Array(n * n);
    this.upper = new Uint8Array(n * n).fill(1);
    for (let a = 0; a < n; a++) {
      this.lower[a * n + a] = 1;
      for (let i = conflicts.start[a]; i < conflicts.start[a + 1]; i++)
        this.upper[cellOf(n, a, conflicts.neighbor[i])] = 0;
    }
    for (const row of sizeRows(instance)) this.rows.add(row);
    this.permanent = this.rows.count;
  }

  /** Moves `x` towards the point of the polytope that is nearest to this one. Returns the work done. */
  project(target: Float64Array, sweeps: number): number {
    const { n, x, point } = this;
    for (let a = 0; a < n; a++) {
      for (let cell = a * n; cell <= a * n + a; cell++) x[cell] += target[cell] - point[cell];
    }
    point.set(target);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.clip();
      this.sweep();
    }
    this.clip();
    // A large X does not fit the cache.
    return sweeps * (2 * n * n + (n > 200 ? 10 : 3) * this.rows.terms + 5 * this.rows.count);
  }

  /**
   * No point of the polytope has more of these gains, rounding errors included. Overwrites them.
   * @param factor Turns the projection's multipliers into those of the gains.
   * @param magnitude That of the terms which the gains were added up from.
   */
  ceiling(gains: Float64Array, factor: number, magnitude: number): number {
    const { n, lower, upper } = this;
    const { count, starts, cells, coefficients, limits, multipliers } = this.rows;
    let bound = 0;
    for (let a = 0; a < n; a++) for (let cell = a * n; cell <= a * n + a; cell++) magnitude += Math.abs(gains[cell]);
    for (let i = 0; i < count; i++) {
      const y = factor * multipliers[i];
      if (!(y > 0)) continue;
      bound += y * limits[i];
      magnitude += y * Math.abs(limits[i]);
      for (let j = starts[i]; j < starts[i + 1]; j++) {
        gains[cells[j]] -= y * coefficients[j];
        magnitude += y * Math.abs(coefficients[j]);
      }
    }
    for (let a = 0; a < n; a++) {
      for (let cell = a * n; cell <= a * n + a; cell++) bound += gains[cell] * (gains[cell] > 0 ? upper : lower)[cell];
    }
    // The margin covers a million additions.
    const ceiling = bound + roundingMargin(magnitude) * (1 + (count + n * n) / 1e6);
    return Number.isNaN(ceiling) ? Infinity : ceiling;
  }

  /** Drops the rows that hold by themselves, and adds up to `most` of those that `x` breaks worst. Some may be there twice. */
  *separate(most: number): Steps {
    const { rows } = this;
    rows.dropIdle(this.permanent);
    for (const row of yield* brokenRows(this.x, this.instance, most)) rows.add(row);
    yield 20 * (rows.terms + this.n ** 2);
  }

  private clip(): void {
    const { n, x, clipped, lower, upper } = this;
    for (let a = 0; a < n; a++) {
      for (let cell = a * n; cell <= a * n + a; cell++) {
        const free = x[cell] + clipped[cell];
        x[cell] = free < lower[cell] ? lower[cell] : free > upper[cell] ? upper[cell] : free;
        clipped[cell] = free - x[cell];
      }
    }
  }

  private sweep(): void {
    const { x } = this;
    const { count, starts, cells, coefficients, limits, weights, multipliers } = this.rows;
    for (let i = 0; i < count; i++) {
      const end = starts[i + 1];
      let excess = -limits[i];
      for (let j = starts[i]; j < end; j++) excess += coefficients[j] * x[cells[j]];
      const step = Math.max(-multipliers[i], excess * weights[i]);
      if (step === 0) continue;
      multipliers[i] += step;
      for (let j = starts[i]; j < end; j++) x[cells[j]] -= step * coefficients[j];
    }
  }
}
