// The linear program that mixes the coalitions found so far into a partition. Its duals are prices.
import type { Highs, Model } from 'highs';
import type { Budget } from '../../budget.ts';
import type { Steps } from '../../search/steps.ts';
import { magnitudeOf } from '../bounds.ts';
import { pairValues, type Instance } from '../instance.ts';
import { costScale, pack, simplex } from '../lp.ts';

export interface Mixture {
  /** One for each node, and last one for being a coalition at all. */
  readonly prices: Float64Array;
  readonly used: readonly { readonly members: readonly number[]; readonly extent: number }[];
}

const SIMPLEX = { dual: 1, primal: 4 };

export class Columns {
  readonly values: Float64Array;
  /** The largest value of a pair, and the sum of all, without their signs. */
  readonly largest: number;
  readonly total: number;
  private readonly n: number;
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly scale: number;
  /** They come after n + 2 artificial columns, which keep every branch feasible at a high cost. */
  private readonly coalitions: (readonly number[])[] = [];
  private readonly known = new Set<string>();

  constructor(instance: Instance, highs: Highs) {
    const { n, fewest, k } = instance;
    this.n = n;
    this.highs = highs;
    this.values = pairValues(instance);
    this.largest = this.values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
    this.total = magnitudeOf(this.values, 1);
    this.scale = costScale(this.largest);
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off' });
    const none = Array.from({ length: n + 1 }, () => []);
    const sides = (count: number): Float64Array => new Float64Array(n + 1).fill(1).fill(count, n);
    this.model.addRows({ lower: sides(fewest), upper: sides(k), matrix: pack('csr', 0, none, none) });
    const rows = [...none.map((_, row) => [row]), [n]];
    this.append(
      rows,
      rows.map((_, i) => [i > n ? -1 : 1]),
      rows.map(() => -this.total),
    );
  }

  dispose(): void {
    this.model.dispose();
  }

  valueOf(members: readonly number[]): number {
    let value = 0;
    for (const a of members) for (const b of members) if (a < b) value += this.values[a * this.n + b];
    return value;
  }

  /** Adds those that are new, and that would improve the mixture if there is one. Returns how many. Members ascend. */
  add(coalitions: readonly (readonly number[])[], mixture?: Mixture): number {
    const { known, n } = this;
    const pays = (members: readonly number[]): boolean =>
      mixture === undefined ||
      this.valueOf(members) >
        members.reduce((sum, a) => sum + mixture.prices[a], mixture.prices[n] + 1e-6 / this.scale);
    const fresh = coalitions.filter((members) => pays(members) && known.size < known.add(members.join()).size);
    const rows = fresh.map((members) => [...members, n]);
    if (fresh.length > 0)
      this.append(
        rows,
        rows.map((row) => row.map(() => 1)),
        fresh.map((members) => this.valueOf(members)),
      );
    this.coalitions.push(...fresh);
    return fresh.length;
  }

  allow(allowed: (members: readonly number[]) => boolean): void {
    const { coalitions, n } = this;
    const upper = Float64Array.from(coalitions, (members) => (allowed(members) ? this.highs.infinity : 0));
    this.model.changeColsBounds(
      { kind: 'range', from: n + 2, to: n + 1 + upper.length },
      new Float64Array(upper.length),
      upper,
    );
    this.model.options.set({ simplex_strategy: SIMPLEX.dual });
  }

  /** Undefined where HiGHS fails. */
  *solve(budget: Budget): Steps<Mixture | undefined> {
    const { n, model, coalitions } = this;
    if ((yield* simplex(this.highs, model, 5000 + 15 * coalitions.length + n * n, budget)) !== 'optimal')
      return undefined;
    const { colValue, rowDual } = model.getSolution();
    // New columns leave the basis feasible.
    model.options.set({ simplex_strategy: SIMPLEX.primal });
    return {
      prices: rowDual.map((dual) => -dual / this.scale),
      used: coalitions
        .map((members, i) => ({ members, extent: colValue[n + 2 + i] }))
        .filter(({ extent }) => extent > 1e-6),
    };
  }

  private append(rows: number[][], entries: number[][], values: number[]): void {
    this.model.addCols({
      cost: Float64Array.from(values, (value) => -this.scale * value),
      lower: new Float64Array(rows.length),
      upper: new Float64Array(rows.length).fill(this.highs.infinity),
      matrix: pack('csc', this.n + 1, rows, entries),
    });
  }
}
