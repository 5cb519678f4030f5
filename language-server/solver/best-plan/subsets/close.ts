// The coalitions that a better plan could hold, and how far each falls short of the best profit at some prices.
import { bitCount, lowestBit } from '../../bits.ts';
import type { Prices } from '../teams/prices.ts';
import { halves, sumOver, type SubsetTable } from './table.ts';

/** The lists are sorted only into so many bands of shortfall. */
const BANDS = 64;

export class CloseSets {
  /** For each set: its least shortfall as any kind of coalition, or Infinity where it is not close. */
  readonly shortfall: Float64Array;
  /** The close sets, by their lowest node and then by band. */
  readonly sets: Int32Array;
  /** The fewest and the most nodes in one. Rules often narrow these far more than sizes do. */
  smallest = Infinity;
  largest = 0;
  work = 0;
  private readonly start: Int32Array;
  private perBand = 0;

  /** Also takes from the table's sets each kind as which they fall short by more than `allowance`. */
  constructor(n: number, table: SubsetTable, prices: Prices, allowance: number) {
    this.shortfall = new Float64Array(1 << n).fill(Infinity);
    this.start = new Int32Array(n * BANDS + 1);
    const close = this.strike(n, table, prices, allowance);
    for (let i = 0; i < close.length; i++) this.start[this.slotOf(close[i]) + 1]++;
    for (let slot = 0; slot < n * BANDS; slot++) this.start[slot + 1] += this.start[slot];
    const next = this.start.slice();
    this.sets = new Int32Array(close.length);
    for (let i = 0; i < close.length; i++) this.sets[next[this.slotOf(close[i])]++] = close[i];
    this.work += 2 * 2 ** n + 5 * table.sets.length + 20 * close.length;
  }

  /** Where the sets of this lowest node begin. */
  first(lowest: number): number {
    return this.start[lowest * BANDS];
  }

  /** From here on, they all fall short by more than `room`. */
  end(lowest: number, room: number): number {
    return this.start[lowest * BANDS + this.bandOf(room) + 1];
  }

  private bandOf(shortfall: number): number {
    return shortfall === Infinity ? BANDS - 1 : Math.max(0, Math.min(BANDS - 1, shortfall * this.perBand)) | 0;
  }

  private slotOf(set: number): number {
    return lowestBit(set) * BANDS + this.bandOf(this.shortfall[set]);
  }

  private strike(
    n: number,
    { sets, kinds, value }: SubsetTable,
    { prices, profit }: Prices,
    allowance: number,
  ): Int32Array {
    const costs = halves(prices.subarray(0, n));
    const kindPrices = Float64Array.of(...prices.subarray(n), 0);
    const close = new Int32Array(sets.length);
    let [count, worst] = [0, 0];
    for (let i = 0; i < sets.length; i++) {
      const set = sets[i];
      const own = profit - (value[set] - sumOver(costs, set));
      let least = Infinity;
      for (let rest = kinds[set]; rest !== 0; rest &= rest - 1, this.work += 3) {
        const shortfall = own + kindPrices[lowestBit(rest)];
        if (shortfall > allowance) kinds[set] ^= rest & -rest;
        else if (shortfall < least) least = shortfall;
      }
      if (least === Infinity) continue;
      this.shortfall[set] = least;
      close[count++] = set;
      worst = Math.max(worst, least);
      this.smallest = Math.min(this.smallest, bitCount(set));
      this.largest = Math.max(this.largest, bitCount(set));
    }
    this.perBand = worst > 1e-9 ? BANDS / worst : 0;
    return close.subarray(0, count);
  }
}
