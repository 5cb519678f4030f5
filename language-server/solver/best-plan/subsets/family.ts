// The sets that may be coalitions of some kinds, listed so that a search branches on the node that has the fewest.
import { bitCount, lowestBit } from '../../bits.ts';
import { halves, leastOver, sumOver, type SubsetTable } from './table.ts';

/** Sums of up to 20 fractions are this near to exact. */
const ROUNDING = 1e-9;

/** Tells whether the nodes that a coalition leaves could still follow j coalitions. */
export interface Outlook {
  isOpen(left: number, j: number): boolean;
}

export class Family {
  /** By the rank of their first node. */
  sets: Int32Array;
  work = 0;
  private readonly n: number;
  private readonly kinds: Int32Array;
  private readonly wanted: number;
  private readonly start: Int32Array;
  /** The nodes, those in the fewest sets first, and the tables of their places in that order. */
  private nodes: number[] = [];
  private ranks = halves([]);
  /** A node takes up between one over its largest set, and one over its smallest, of a coalition. */
  private leastShares = halves([]);
  private mostShares = halves([]);

  /** @param wanted The bits of the kinds, as in `SubsetTable`. It is to be reviewed before use. */
  constructor(n: number, { kinds, sets }: SubsetTable, wanted: number) {
    this.n = n;
    this.kinds = kinds;
    this.wanted = wanted;
    this.start = new Int32Array(n + 1);
    this.sets = sets.slice();
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  has(set: number): boolean {
    return (this.kinds[set] & this.wanted) !== 0;
  }

  /** Drops the sets that have lost their kinds. */
  review(): void {
    const { n, sets, start } = this;
    let count = 0;
    for (let i = 0; i < sets.length; i++) if (this.has(sets[i])) sets[count++] = sets[i];
    const kept = sets.subarray(0, count);
    this.rank(kept);
    this.measure(kept);
    start.fill(0);
    for (let i = 0; i < count; i++) start[leastOver(this.ranks, kept[i]) + 1]++;
    for (let rank = 0; rank < n; rank++) start[rank + 1] += start[rank];
    const next = start.slice();
    this.sets = new Int32Array(count);
    for (let i = 0; i < count; i++) this.sets[next[leastOver(this.ranks, kept[i])]++] = kept[i];
    this.work += 100_000 + 3 * sets.length + 20 * count;
  }

  /** How many sets may be each task. */
  kindCounts(tasks: number): number[] {
    const { sets, kinds } = this;
    const counts = new Int32Array(tasks + 1);
    for (let i = 0; i < sets.length && tasks > 0; i++)
      for (let rest = kinds[sets[i]]; rest !== 0; rest &= rest - 1, this.work += 2) counts[lowestBit(rest)]++;
    return [...counts.subarray(0, tasks)];
  }

  /** Whether the sizes of the sets allow these nodes a count of coalitions in the range. */
  mayFill(nodes: number, fewest: number, most: number): boolean {
    return sumOver(this.mostShares, nodes) > fewest - ROUNDING && sumOver(this.leastShares, nodes) < most + ROUNDING;
  }

  /** The sets within `left` that hold its first node, and leave nodes that are open after j coalitions. */
  firstWithin(left: number, outlook: Outlook, j: number): number[] {
    const rank = leastOver(this.ranks, left);
    const listed = this.sets.subarray(this.start[rank], this.start[rank + 1]);
    return this.select(listed, left, 1 << this.nodes[rank], this.wanted, outlook, j);
  }

  /** The same for all sets of one kind. */
  within(left: number, kind: number, outlook: Outlook, j: number): number[] {
    return this.select(this.sets, left, 0, kind, outlook, j);
  }

  /** Goes through the listed sets, or the subsets of `left` that hold `held`, whichever are fewer. */
  private select(
    listed: Int32Array,
    left: number,
    held: number,
    wanted: number,
    outlook: Outlook,
    j: number,
  ): number[] {
    const { kinds } = this;
    const found: number[] = [];
    const others = left ^ held;
    const subsets = 1 << bitCount(others);
    let tried = 0;
    if (listed.length < 2 * subsets) {
      for (let i = 0; i < listed.length; i++) {
        const set = listed[i];
        if ((set & ~left) === 0 && kinds[set] & wanted && ++tried && outlook.isOpen(left ^ set, j)) found.push(set);
      }
    } else {
      for (let i = 0, rest = 0; i < subsets; i++, rest = (rest - 1) & others)
        if (kinds[left ^ rest] & wanted && ++tried && outlook.isOpen(rest, j)) found.push(left ^ rest);
    }
    this.work += 200 + Math.min(listed.length, 2 * subsets) + 6 * tried + 20 * found.length;
    return found;
  }

  private rank(sets: Int32Array): void {
    const counts = new Float64Array(this.n);
    // A sample is enough: any order is correct.
    for (let i = 0; i < sets.length; i += 1 + 2 * (sets.length >> 14))
      for (let rest = sets[i]; rest !== 0; rest &= rest - 1) counts[lowestBit(rest)]++;
    this.nodes = [...counts.keys()].sort((a, b) => counts[a] - counts[b]);
    this.ranks = halves(
      counts.map((_, a) => this.nodes.indexOf(a)),
      Math.min,
      this.n,
    );
  }

  private measure(sets: Int32Array): void {
    const bySize = new Int32Array(this.n + 1);
    for (let i = 0; i < sets.length; i++) bySize[bitCount(sets[i])] |= sets[i];
    const sizesOf = (a: number): number[] => [...bySize.keys()].filter((size) => (bySize[size] >> a) & 1);
    const sizes = Array.from({ length: this.n }, (_, a) => sizesOf(a));
    this.leastShares = halves(sizes.map((own) => 1 / (own.at(-1) ?? 0)));
    this.mostShares = halves(sizes.map((own) => 1 / (own[0] ?? 1)));
  }
}
