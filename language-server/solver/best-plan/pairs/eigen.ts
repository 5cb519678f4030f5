// The positive part of a symmetric matrix: the nearest matrix that is positive semidefinite.
//
// Householder reflections make the matrix tridiagonal, and implicit QR steps with Wilkinson's shift make that diagonal
// (Golub and Van Loan, "Matrix Computations", 8.3). The rotations are only noted down, and then played backwards on the
// eigenvectors of whichever sign has fewer. A general library would work out all of them, at several times the cost.

export class PositivePart {
  private readonly n: number;
  /** Row i ends up holding the reflection that cleared its first i - 1 entries. */
  private readonly reflections: Float64Array;
  private readonly diagonal: Float64Array;
  /** `beside[i]` joins i - 1 and i. */
  private readonly beside: Float64Array;
  private readonly scratch: Float64Array;
  private readonly vectors: Float64Array;
  /** For each rotation: the first of its two rows, its cosine and its sine. */
  private rotations: Float64Array;
  private rotated = 0;

  constructor(n: number) {
    this.n = n;
    this.reflections = new Float64Array(n * n);
    this.vectors = new Float64Array(n * n);
    this.rotations = new Float64Array(6 * n * n);
    [this.diagonal, this.beside, this.scratch] = [0, 1, 2].map(() => new Float64Array(n));
  }

  /** Both are n by n, and only their lower triangles are read or written. Returns the work done. */
  project(matrix: Float64Array, part: Float64Array): number {
    const { n, diagonal, vectors } = this;
    this.reflections.set(matrix);
    this.tridiagonalize();
    this.diagonalize();
    const positive = diagonal.filter((value) => value > 0).length <= n / 2;
    const chosen = [...diagonal.keys()].filter((i) => diagonal[i] > 0 === positive);
    const r = chosen.length;
    vectors.fill(0, 0, n * r);
    chosen.forEach((i, column) => (vectors[i * r + column] = Math.sqrt(Math.abs(diagonal[i]))));
    this.unrotate(r);
    this.unreflect(r);
    for (let a = 0; a < n; a++) {
      for (let b = 0; b <= a; b++) part[a * n + b] = dot(vectors, a * r, b * r, r) + (positive ? 0 : matrix[a * n + b]);
    }
    return 0.6 * n ** 3 + 3 * r * n * n + 40 * n * n;
  }

  private tridiagonalize(): void {
    const { n, reflections: m, diagonal, beside, scratch: w } = this;
    for (let i = n - 1; i >= 0; i--) {
      const row = i * n;
      diagonal[i] = m[row + i];
      if (i === 0) break;
      const last = m[row + i - 1];
      const length = Math.sqrt(dot(m, row, row, i));
      beside[i] = last > 0 ? -length : length;
      // The reflection is I - v vᵀ, with v of length √2.
      const scale = length < 1e-150 ? 0 : 1 / Math.sqrt(length * (length + Math.abs(last)));
      m[row + i - 1] -= beside[i];
      for (let j = 0; j < i; j++) m[row + j] *= scale;

      for (let j = 0; j < i; j++) {
        const v = m[row + j];
        const at = j * n;
        let sum = m[at + j] * v;
        for (let l = 0; l < j; l++) {
          const entry = m[at + l];
          sum += entry * m[row + l];
          w[l] += entry * v;
        }
        w[j] = sum;
      }
      let half = 0;
      for (let j = 0; j < i; j++) half += (w[j] * m[row + j]) / 2;
      for (let j = 0; j < i; j++) w[j] -= half * m[row + j];
      for (let j = 0; j < i; j++) {
        const v = m[row + j];
        const u = w[j];
        for (let l = 0, at = j * n; l <= j; l++, at++) m[at] -= v * w[l] + u * m[row + l];
      }
    }
  }

  private diagonalize(): void {
    const { n, diagonal: d, beside: e } = this;
    let size = 0;
    for (let i = 0; i < n; i++) size = Math.max(size, Math.abs(d[i]), Math.abs(e[i]));
    const negligible = 1e-11 * size;
    this.rotated = 0;
    for (let end = n - 1, steps = 0; end > 0 && steps < 30 * n; steps++) {
      while (end > 0 && !(Math.abs(e[end]) > negligible)) end--;
      let start = end;
      while (start > 0 && Math.abs(e[start]) > negligible) start--;
      if (start < end) this.chase(start, end);
    }
  }

  /** One QR step on the rows from `start` to `end`: a rotation makes a bulge, and others chase it off the end. */
  private chase(start: number, end: number): void {
    const { diagonal: d, beside: e } = this;
    if (this.rotated + 3 * this.n > this.rotations.length) {
      const longer = new Float64Array(2 * this.rotations.length);
      longer.set(this.rotations);
      this.rotations = longer;
    }
    const { rotations } = this;
    const gap = (d[end - 1] - d[end]) / 2;
    let x = d[start] - d[end] + (e[end] * e[end]) / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, e[end]));
    let bulge = e[start + 1];
    for (let i = start; i < end; i++) {
      const length = Math.sqrt(x * x + bulge * bulge);
      const c = length === 0 ? 1 : x / length;
      const s = length === 0 ? 0 : bulge / length;
      if (i > start) e[i] = length;
      const turned = s * (d[i + 1] - d[i]) + 2 * c * e[i + 1];
      d[i] += s * turned;
      d[i + 1] -= s * turned;
      x = e[i + 1] = c * turned - e[i + 1];
      if (i + 1 < end) {
        bulge = s * e[i + 2];
        e[i + 2] *= c;
      }
      rotations[this.rotated++] = i;
      rotations[this.rotated++] = c;
      rotations[this.rotated++] = s;
    }
  }

  private unrotate(r: number): void {
    const { rotations, vectors } = this;
    for (let t = this.rotated - 3; t >= 0; t -= 3) {
      const c = rotations[t + 1];
      const s = rotations[t + 2];
      for (let at = (rotations[t] | 0) * r, end = at + r; at < end; at++) {
        const upper = vectors[at];
        const lower = vectors[at + r];
        vectors[at] = c * upper - s * lower;
        vectors[at + r] = s * upper + c * lower;
      }
    }
  }

  private unreflect(r: number): void {
    const { n, reflections, vectors, scratch: along } = this;
    for (let i = 1; i < n; i++) {
      along.fill(0, 0, r);
      for (let j = 0; j < i; j++) {
        const v = reflections[i * n + j];
        for (let c = 0, at = j * r; c < r; c++, at++) along[c] += v * vectors[at];
      }
      for (let j = 0; j < i; j++) {
        const v = reflections[i * n + j];
        for (let c = 0, at = j * r; c < r; c++, at++) vectors[at] -= v * along[c];
      }
    }
  }
}

/** The product of two runs of an array. Two sums let the processor overlap its additions. */
export function dot(array: Float64Array, first: number, second: number, length: number): number {
  let even = length % 2 === 0 ? 0 : array[first + length - 1] * array[second + length - 1];
  let odd = 0;
  for (let i = 1; i < length; i += 2) {
    even += array[first + i - 1] * array[second + i - 1];
    odd += array[first + i] * array[second + i];
  }
  return even + odd;
}

/**
 * Replaces the lower triangle of a nearly semidefinite matrix by L Lᵀ, for a Cholesky factor L. That is semidefinite
 * whatever L is, so the errors of the eigenvectors cannot make a bound false.
 */
export function makeSemidefinite(matrix: Float64Array, n: number): void {
  let shift = 1e-300;
  for (let a = 0; a < n; a++) shift = Math.max(shift, 1e-8 * matrix[a * n + a]);
  const factor = new Float64Array(n * n);
  for (let a = 0; a < n; a++) {
    for (let b = 0; b <= a; b++) {
      const known = dot(factor, a * n, b * n, b);
      const rest = matrix[a * n + b] - known;
      factor[a * n + b] = a === b ? Math.sqrt(Math.max(rest, 0) + shift) : rest / factor[b * n + b];
      matrix[a * n + b] = known + factor[a * n + b] * factor[b * n + b];
    }
  }
}
