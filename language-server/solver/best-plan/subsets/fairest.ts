// The highest least utility among up to 20 nodes, by one depth-first search over subsets.
//
// It looks for any partition into coalitions in which everyone is above a floor, and each one found raises the floor.
// Nodes that cannot be split at one floor cannot at a higher one, so all floors together cost one refutation.
// Tasks are dealt first, the choosiest before the others, and only while the rest could be split somehow.
import { bitsOf } from '../../bits.ts';
import { introductionGain, type Game } from '../../game.ts';
import { TURN, type Steps } from '../../search/steps.ts';
import type { Compiled } from '../compile.ts';
import { expand } from '../groups.ts';
import type { Instance } from '../instance.ts';
import { Family } from './family.ts';
import { halves, SubsetTable, sumOver } from './table.ts';

/** The fairest plan so far, which others may improve too. */
export interface Fairest {
  /** Its least utility, or -Infinity while there is none. */
  least(): number;
  /** Takes agents' labels. */
  offer(labels: Int32Array): void;
}

/** The least utility within each set. */
function* leastUtilities(game: Game, { groups, instance }: Compiled): Steps<Float64Array> {
  const { n, start, neighbor, weight } = game.network;
  const stranger = introductionGain(game) > 0 ? game.strength : 0;
  const least = new Float64Array(1 << instance.n).fill(Infinity);
  for (let a = 0; a < n; a++) {
    const terms = Float64Array.from(instance.mass, (mass) => stranger * mass);
    for (let i = start[a]; i < start[a + 1]; i++) terms[groups.of[neighbor[i]]] += weight[i] - stranger;
    terms[groups.of[a]] -= stranger;
    lower(least, 1 << groups.of[a], halves(terms));
    yield 2 * least.length + start[a + 1] - start[a];
  }
  return least;
}

function lower(least: Float64Array, node: number, utilities: Float64Array): void {
  for (let set = node; set < least.length; set = (set + 1) | node)
    least[set] = Math.min(least[set], sumOver(utilities, set));
}

/** Splits sets of nodes into coalitions of one family. */
class Splitter {
  /** Bit j of a set: it cannot follow j coalitions, or at this floor it can. */
  private readonly refuted: Int32Array;
  private readonly shown: Int32Array;
  readonly family: Family;
  private readonly instance: Instance;

  constructor(instance: Instance, family: Family) {
    this.instance = instance;
    this.family = family;
    this.refuted = new Int32Array(1 << instance.n);
    this.shown = new Int32Array(1 << instance.n);
  }

  forget(): void {
    this.shown.fill(0);
  }

  isOpen(left: number, j: number): boolean {
    const { k, fewest } = this.instance;
    if (left === 0) return j >= fewest;
    return j < k && ((this.refuted[left] >> j) & 1) === 0 && this.family.mayFill(left, fewest - j, k - j);
  }

  /** Whether the nodes can follow j coalitions. With `into`, it also appends their coalitions to that. */
  *splits(left: number, j: number, into?: number[]): Steps<boolean> {
    const { family } = this;
    if (!this.isOpen(left, j)) return false;
    if (left === 0 || (into === undefined && (this.shown[left] >> j) & 1)) return true;
    if (family.work > TURN) yield family.takeWork();
    const isLast = j + 1 === this.instance.k;
    const sets = isLast ? [left].filter((set) => family.has(set)) : family.firstWithin(left, this, j + 1);
    for (const set of sets) {
      if (!(yield* this.splits(left ^ set, j + 1, into))) continue;
      into?.push(set);
      this.shown[left] |= 1 << j;
      return true;
    }
    this.refuted[left] |= 1 << j;
    return false;
  }
}

class FloorSearch {
  private readonly instance: Instance;
  private readonly table: SubsetTable;
  private readonly least: Float64Array;
  private readonly tasks: number;
  /** Into coalitions of any kind, and into nameless ones. */
  private readonly anyhow: Splitter;
  private readonly nameless: Splitter;
  /** For each set that is left: a bit for each count of tasks, in `order`, that it cannot follow. */
  private readonly refuted: Int32Array;
  private order: number[] = [];

  constructor(instance: Instance, table: SubsetTable, least: Float64Array) {
    this.instance = instance;
    this.table = table;
    this.least = least;
    this.tasks = instance.side?.tasks ?? 0;
    this.anyhow = new Splitter(instance, new Family(instance.n, table, -1));
    this.nameless =
      this.tasks === 0 ? this.anyhow : new Splitter(instance, new Family(instance.n, table, 1 << this.tasks));
    this.refuted = new Int32Array(this.tasks === 0 ? 0 : 1 << instance.n);
  }

  /** Nodes' labels with everyone above the floor, which may only rise from call to call. Null where there are none. */
  *above(floor: number): Steps<Int32Array | null> {
    this.strike(floor);
    for (const splitter of new Set([this.anyhow, this.nameless])) {
      splitter.family.review();
      splitter.forget();
      yield splitter.family.takeWork() + this.least.length / 4;
    }
    const counts = this.anyhow.family.kindCounts(this.tasks);
    if (counts.includes(0)) return null;
    const order = [...counts.keys()].sort((x, y) => counts[x] - counts[y]);
    if (order.join() !== this.order.join()) this.refuted.fill(0);
    this.order = order;
    const found: number[] = [];
    if (!(yield* this.deal(2 ** this.instance.n - 1, 0, found))) return null;
    const labels = new Int32Array(this.instance.n);
    found.reverse().forEach((set, j) => bitsOf(set).forEach((a) => (labels[a] = order[j] ?? j)));
    return labels;
  }

  private strike(floor: number): void {
    const { kinds } = this.table;
    const { sets } = this.anyhow.family;
    for (let i = 0; i < sets.length; i++) if (this.least[sets[i]] <= floor) kinds[sets[i]] = 0;
  }

  /** Whether the nodes can follow the first j tasks. If so, appends their coalitions to `into`, last first. */
  private *deal(left: number, j: number, into: number[]): Steps<boolean> {
    if (j === this.tasks) return yield* this.nameless.splits(left, j, into);
    if ((this.refuted[left] >> j) & 1 || !(yield* this.anyhow.splits(left, j))) return false;
    const { family } = this.anyhow;
    if (family.work > TURN) yield family.takeWork();
    const next = j + 1 === this.tasks ? this.nameless : this.anyhow;
    for (const set of family.within(left, 1 << this.order[j], next, j + 1)) {
      if (!(yield* this.deal(left ^ set, j + 1, into))) continue;
      into.push(set);
      return true;
    }
    this.refuted[left] |= 1 << j;
    return false;
  }
}

/** Once it ends, no plan of the instance is fairer than `fairest`. */
export function* fairestBySubsets(game: Game, compiled: Compiled, fairest: Fairest): Steps {
  const table = new SubsetTable(compiled.instance);
  yield* table.fill();
  const search = new FloorSearch(compiled.instance, table, yield* leastUtilities(game, compiled));
  for (let labels; (labels = yield* search.above(fairest.least()));) fairest.offer(expand(labels, compiled.groups));
}
