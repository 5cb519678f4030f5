// Dynamic programming over subsets (Yeh, 1986), which ends on every instance of up to 20 nodes, however it is made.
//
// Each next coalition holds the lowest node that is left, so after j coalitions the first j nodes are gone, and all
// layers together take about 3^n / 4 steps. Few are needed as a rule: prices (teams/prices.ts) bound what the nodes that
// are left can be worth, and rule out most coalitions and most states.
// The layers do not record which tasks are done, so with tasks they are only bounds. Plans are read from them backward,
// best first, until the coalitions of one can be matched to the tasks.
import { bitCount, bitsOf, lowestBit } from '../../bits.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import { TURN, type Steps } from '../../search/steps.ts';
import { valueWithinNodes, type Instance } from '../instance.ts';
import { findPrices, type Prices } from '../teams/prices.ts';
import { CloseSets } from './close.ts';
import { Seating } from './seating.ts';
import { SubsetTable, sumOver } from './table.ts';
import { nextTwins } from './twins.ts';

export const METHOD = 'dynamic-programming';

/** The last coalitions of a plan. */
interface Ending {
  readonly nodes: number;
  readonly worth: number;
  readonly shortfall: number;
  readonly seating: Seating;
}

class Program {
  private readonly instance: Instance;
  private readonly table: SubsetTable;
  private readonly ceiling: number;
  private readonly incumbent: Incumbent;
  private readonly offset: number;
  private readonly twins: Float64Array;
  private readonly close: CloseSets;
  /**
   * Of j coalitions that leave `left`, `layers[j]` has the most that they are worth at `2 * (left >> j)`, and after that
   * the least that they fall short. With tasks, those may be different coalitions.
   */
  private readonly layers: Float64Array[] = [];
  private work = 0;

  constructor(instance: Instance, table: SubsetTable, prices: Prices, incumbent: Incumbent) {
    this.instance = instance;
    this.table = table;
    this.ceiling = prices.ceiling;
    this.incumbent = incumbent;
    this.offset = valueWithinNodes(instance);
    this.twins = nextTwins(instance.n, table);
    this.close = new CloseSets(instance.n, table, prices, this.allowance);
  }

  *run(): Steps {
    const { n, k, fewest } = this.instance;
    yield this.close.work;
    this.addLayer().fill(0, 2 * (2 ** n - 1));
    for (let j = 0; j < k; j++) {
      if (j + 1 >= fewest) yield* this.finish(j);
      if (j + 1 === k) break;
      this.addLayer();
      for (let index = 1; index < 2 ** (n - j);) {
        index = this.expandSome(j, index);
        yield this.takeWork();
      }
    }
    this.incumbent.tighten(-Infinity, METHOD);
  }

  /** How far a better plan's coalitions may fall short of the best profit, in all. */
  private get allowance(): number {
    return this.ceiling - (this.incumbent.toBeat + 1 - this.offset);
  }

  private isInOrder(left: number): boolean {
    return (sumOver(this.twins, left) & ~left) === 0;
  }

  private takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private addLayer(): Float64Array {
    const layer = new Float64Array(2 << (this.instance.n - this.layers.length)).fill(Infinity);
    for (let at = 0; at < layer.length; at += 2) layer[at] = -Infinity;
    this.layers.push(layer);
    this.work += 2 * layer.length;
    return layer;
  }

  /** One turn through a layer. Returns where to go on. */
  private expandSome(j: number, index: number): number {
    const { k, fewest } = this.instance;
    const { smallest, largest } = this.close;
    const { allowance } = this;
    const layer = this.layers[j];
    const [least, most] = [Math.max(2, fewest - j) * smallest, (k - j) * largest];
    for (; 2 * index < layer.length && this.work < TURN; index++, this.work += 2) {
      const worth = layer[2 * index];
      if (worth === -Infinity || layer[2 * index + 1] > allowance) continue;
      if (bitCount(index) < least || bitCount(index) > most || !this.isInOrder(index << j)) continue;
      this.expand(j, index << j, worth, layer[2 * index + 1], allowance);
    }
    return index;
  }

  /** Adds every next coalition: from the close ones of the lowest node or the subsets of `left`, whichever are fewer. */
  private expand(j: number, left: number, worth: number, short: number, allowance: number): void {
    const { value } = this.table;
    const { sets, shortfall } = this.close;
    const next = this.layers[j + 1];
    const room = allowance - short;
    const others = left & (left - 1);
    const first = this.close.first(lowestBit(left));
    const end = this.close.end(lowestBit(left), room);
    const subsets = 1 << bitCount(others);
    let reached = 0;
    if (end - first < 2 * subsets) {
      for (let i = first; i < end; i++) {
        const set = sets[i];
        if ((set & ~left) !== 0) continue;
        reach(next, (left ^ set) >> j, worth + value[set], short + shortfall[set]);
        reached++;
      }
    } else {
      for (let rest = others; rest > 0; rest = (rest - 1) & others) {
        const set = left ^ rest;
        if (shortfall[set] > room || shortfall[set] === Infinity) continue;
        reach(next, rest >> j, worth + value[set], short + shortfall[set]);
        reached++;
      }
    }
    this.work += 30 + Math.min(end - first, 2 * subsets) + 3 * reached;
  }

  /** Offers the best plan of j + 1 coalitions, if it is better. */
  private *finish(j: number): Steps {
    const seating = new Seating(this.table.kinds, this.instance.side?.tasks ?? 0, new Int32Array(j + 1));
    yield* this.complete(j, { nodes: 0, worth: 0, shortfall: 0, seating });
  }

  /** Tries each coalition that could come after j others, and before the ending. */
  private *complete(j: number, ending: Ending): Steps {
    if (j < 0) return this.offer(ending.seating);
    const { value } = this.table;
    const promise = (set: number): number =>
      this.layers[j][2 * ((ending.nodes | set) >> j)] + value[set] + ending.worth + this.offset;
    const candidates = this.candidates(j, ending).sort((x, y) => promise(y) - promise(x));
    this.work += 300 + 200 * candidates.length;
    for (const set of candidates) {
      if (this.work > TURN) yield this.takeWork();
      if (promise(set) <= this.incumbent.toBeat) return;
      const seating = ending.seating.with(set);
      this.work += 200;
      if (seating === undefined) continue;
      const shortfall = ending.shortfall + this.close.shortfall[set];
      yield* this.complete(j - 1, { nodes: ending.nodes | set, worth: ending.worth + value[set], shortfall, seating });
    }
  }

  private candidates(j: number, ending: Ending): number[] {
    const { n } = this.instance;
    const { close, table } = this;
    const layer = this.layers[j];
    const room = this.allowance - ending.shortfall;
    const toBeat = this.incumbent.toBeat - this.offset - ending.worth;
    const found: number[] = [];
    const consider = (set: number): void => {
      const [at, short] = [2 * ((ending.nodes | set) >> j), close.shortfall[set]];
      if (short === Infinity || short + layer[at + 1] > room || table.value[set] + layer[at] <= toBeat) return;
      if (this.isInOrder(ending.nodes | set)) found.push(set);
    };
    for (let lowest = j; lowest < (ending.nodes === 0 ? n : lowestBit(ending.nodes)); lowest++) {
      const others = (2 ** n - (2 << lowest)) & ~ending.nodes;
      const [first, end, subsets] = [close.first(lowest), close.end(lowest, room), 1 << bitCount(others)];
      this.work += 20 + 4 * Math.min(end - first, subsets);
      if (end - first < subsets) {
        for (let i = first; i < end; i++) if ((close.sets[i] & ending.nodes) === 0) consider(close.sets[i]);
      } else for (let i = 0, rest = 0; i < subsets; i++, rest = (rest - 1) & others) consider(rest | (1 << lowest));
    }
    return found;
  }

  private offer({ sets }: Seating): void {
    const labels = new Int32Array(this.instance.n);
    sets.forEach((set, label) => bitsOf(set).forEach((a) => (labels[a] = label)));
    this.incumbent.offer(labels, METHOD);
  }
}

function reach(layer: Float64Array, at: number, worth: number, shortfall: number): void {
  if (worth > layer[at]) layer[at] = worth;
  if (shortfall < layer[at + 1]) layer[at + 1] = shortfall;
}

export function* subsetProgram(instance: Instance, incumbent: Incumbent): Steps {
  const table = new SubsetTable(instance);
  yield* table.fill();
  const prices = yield* findPrices(instance, table, incumbent);
  if (prices !== undefined && !incumbent.proved) yield* new Program(instance, table, prices, incumbent).run();
}
