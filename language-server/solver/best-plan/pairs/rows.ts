// Inequalities on the matrix X, and their store, which is packed for sweeping.

/** Σ coefficients[i] × X[cells[i]] ≤ most. */
export interface Row {
  readonly cells: readonly number[];
  readonly coefficients: readonly number[];
  readonly most: number;
}

/** An inequality is only worth adding if it is broken by this much. */
export const VIOLATION = 0.01;

/** Only the lower triangle of X is kept. */
export function cellOf(n: number, a: number, b: number): number {
  return a > b ? a * n + b : b * n + a;
}

function grown<Numbers extends Int32Array | Float64Array>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(2 * length);
  longer.set(array);
  return longer;
}

export class Rows {
  count = 0;
  /** The terms of row i are from `starts[i]`. */
  starts = new Int32Array(1);
  cells = new Int32Array(0);
  coefficients = new Float64Array(0);
  limits = new Float64Array(0);
  /** One over the sum of the squared coefficients. */
  weights = new Float64Array(0);
  multipliers = new Float64Array(0);

  get terms(): number {
    return this.starts[this.count];
  }

  add({ cells, coefficients, most }: Row): void {
    const { count, terms } = this;
    if (count === this.limits.length) {
      this.limits = grown(this.limits, count + 1);
      this.weights = grown(this.weights, count + 1);
      this.multipliers = grown(this.multipliers, count + 1);
      this.starts = grown(this.starts, this.limits.length + 1);
    }
    if (terms + cells.length > this.cells.length) {
      this.cells = grown(this.cells, terms + cells.length);
      this.coefficients = grown(this.coefficients, terms + cells.length);
    }
    let squares = 0;
    for (let j = 0; j < cells.length; j++) {
      this.cells[terms + j] = cells[j];
      this.coefficients[terms + j] = coefficients[j];
      squares += coefficients[j] ** 2;
    }
    this.limits[count] = most;
    this.weights[count] = 1 / squares;
    this.multipliers[count] = 0;
    this.starts[++this.count] = terms + cells.length;
  }

  /** Drops the rows from `first` on that have no multiplier. */
  dropIdle(first: number): void {
    const { count, starts, cells, coefficients, limits, weights, multipliers } = this;
    let [kept, at] = [first, starts[first]];
    for (let i = first; i < count; i++) {
      if (!(multipliers[i] > 0)) continue;
      const [from, end] = [starts[i], starts[i + 1]];
      starts[kept] = at;
      for (let j = from; j < end; j++, at++) {
        cells[at] = cells[j];
        coefficients[at] = coefficients[j];
      }
      limits[kept] = limits[i];
      weights[kept] = weights[i];
      multipliers[kept++] = multipliers[i];
    }
    starts[(this.count = kept)] = at;
  }
}
