// Every subset of a few nodes, as a bit set: its value, and the kinds of coalition that it may be.
// A sum over a set is looked up in two small tables, one for each half of its bits.
import { bitsOf, lowestBit, setOf } from '../../bits.ts';
import { within, type Interval } from '../../rules.ts';
import type { Steps } from '../../search/steps.ts';
import { pairValues, type Instance } from '../instance.ts';
import { sideOf } from '../ruled/lower.ts';
import { allowedFrom, isBarred, type Side, type Terms } from '../ruled/side.ts';
import type { Collector, TeamSource } from '../teams/pool.ts';

export const MOST_NODES = 20;
const HALF = 10;
const LOW = (1 << HALF) - 1;
/** The sets of one turn. */
const BLOCK = 1 << 15;

/** Combines the terms of each set of low nodes, and after those of each set of high nodes. */
export function halves(
  terms: ArrayLike<number>,
  combine = (x: number, y: number): number => x + y,
  none = 0,
): Float64Array {
  const table = new Float64Array(2 << HALF).fill(none);
  for (let half = 0; half < 2; half++) {
    const sets = 1 << Math.max(0, Math.min(HALF, terms.length - half * HALF));
    for (let set = 1, base = half << HALF; set < sets; set++) {
      table[base + set] = combine(table[base + (set & (set - 1))], terms[half * HALF + lowestBit(set)]);
    }
  }
  return table;
}

export function sumOver(table: Float64Array, set: number): number {
  return table[set & LOW] + table[LOW + 1 + (set >> HALF)];
}

/** For a table that was combined by `Math.min`. */
export function leastOver(table: Float64Array, set: number): number {
  return Math.min(table[set & LOW], table[LOW + 1 + (set >> HALF)]);
}

function termHalves(n: number, { nodes, amounts }: Terms, extra: (a: number) => number): Float64Array {
  const terms = new Float64Array(n).map((_, a) => extra(a));
  nodes.forEach((a, i) => (terms[a] += amounts[i]));
  return halves(terms);
}

/** The kinds that a constraint leaves to a set which breaks it. */
function unbound({ binds }: Terms): number {
  return binds.reduce((kinds, bound, kind) => kinds | ((1 - bound) << kind), 0);
}

export class SubsetTable implements TeamSource {
  readonly value: Float64Array;
  /** Bit t is set where the set may be task t, and the bit after the tasks where it may be nameless. */
  readonly kinds: Int32Array;
  /** The sets that may be a coalition of some kind, once the table is filled. */
  sets = new Int32Array(0);
  private readonly instance: Instance;
  private readonly side: Side;

  constructor(instance: Instance) {
    this.instance = instance;
    this.side = sideOf(instance);
    this.value = new Float64Array(1 << instance.n);
    this.kinds = new Int32Array(1 << instance.n);
  }

  *fill(): Steps {
    const { instance, side, value } = this;
    const { n, mass } = instance;
    const pairs = pairValues(instance);
    for (let a = 0; a < n; a++) this.addNode(a, halves(pairs.subarray(a * n, a * n + a)));
    yield 4 * value.length;
    this.admitBySize();
    yield 5 * value.length;
    for (const tally of side.tallies)
      yield this.require(
        tally,
        termHalves(n, tally, () => 0),
        tally.allowed,
        0,
      );
    for (const demand of side.demands) {
      const sums = termHalves(n, demand, (a) => demand.perAgent * mass[a]);
      yield this.require(demand, sums, [{ least: demand.least, most: Infinity }], 1 << demand.owner);
    }
  }

  *list(prices: Float64Array, collector: Collector): Steps<boolean> {
    const { n } = this.instance;
    const costs = halves(prices.subarray(0, n));
    for (let first = 0; first < this.sets.length; first += BLOCK) {
      const floors = halves(
        Float64Array.from({ length: n }, (_, a) => collector.floor(a)),
        Math.min,
        Infinity,
      );
      yield 20_000 + this.listBlock(first, prices, costs, floors, collector);
    }
    return true;
  }

  private listBlock(
    first: number,
    prices: Float64Array,
    costs: Float64Array,
    floors: Float64Array,
    collector: Collector,
  ): number {
    const { sets, kinds, value } = this;
    const { n } = this.instance;
    const { tasks } = this.side;
    const cheapest = Math.min(0, ...prices.subarray(n));
    const end = Math.min(first + BLOCK, sets.length);
    let work = 6 * (end - first);
    for (let i = first; i < end; i++) {
      const set = sets[i];
      const floor = leastOver(floors, set);
      const own = value[set] - sumOver(costs, set);
      if (own - cheapest < floor) continue;
      for (let rest = kinds[set]; rest !== 0; rest &= rest - 1, work += 3) {
        const kind = lowestBit(rest);
        const profit = own - (kind < tasks ? prices[n + kind] : 0);
        if (profit < floor) continue;
        const members = bitsOf(kind < tasks ? set | (1 << (n + kind)) : set);
        collector.take(members, members.length, value[set], profit);
        work += 150;
      }
    }
    return work;
  }

  private addNode(a: number, links: Float64Array): void {
    const { value } = this;
    for (let set = 0; set < 1 << a; set++) value[(1 << a) + set] = value[set] + sumOver(links, set);
  }

  private admitBySize(): void {
    const { instance, side, kinds } = this;
    const loads = halves(instance.mass);
    const kindsWhere = (test: (kind: number) => boolean): number =>
      setOf([...side.sizes.keys()].filter((kind) => kind < instance.k && test(kind)));
    const byLoad = new Int32Array(instance.total + 1).map((_, load) =>
      kindsWhere((kind) => within(side.sizes[kind], load)),
    );
    const open = instance.mass.map((_, a) => kindsWhere((kind) => !isBarred(side, a, kind)));
    const allOpen = Int32Array.from(halves(open, (x, y) => x & y, -1));
    const sets = new Int32Array(kinds.length);
    let count = 0;
    for (let set = 1; set < kinds.length; set++) {
      kinds[set] = byLoad[sumOver(loads, set)] & allOpen[set & LOW] & allOpen[LOW + 1 + (set >> HALF)];
      if (kinds[set] !== 0) sets[count++] = set;
    }
    this.sets = sets.subarray(0, count);
  }

  /** Takes a constraint's kinds from each set that holds `owners`, and whose sum is not allowed. Returns the work. */
  private require(terms: Terms, sums: Float64Array, allowed: readonly Interval[], owners: number): number {
    const { sets, kinds } = this;
    const left = unbound(terms);
    let count = 0;
    for (let i = 0; i < sets.length; i++) {
      const set = sets[i];
      if ((set & owners) === owners && (kinds[set] & ~left) !== 0) {
        const sum = sumOver(sums, set);
        if (allowedFrom(allowed, sum) !== sum) kinds[set] &= left;
      }
      if (kinds[set] !== 0) sets[count++] = set;
    }
    this.sets = sets.subarray(0, count);
    return 30_000 + 5 * sets.length;
  }
}
