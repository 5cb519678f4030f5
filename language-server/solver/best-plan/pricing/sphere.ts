// Every coalition above some profit, among up to about 90 nodes, however dense their weights.
//
// The profit is a constant less a sum of squares (squares.ts). Signs are chosen one level after another, until the squares
// have used up the room above the floor. A branch that looks large gets squares of its own, which leave it less room.
// Source: sphere decoding, in the order of Schnorr and Euchner (1994).
import { TURN, within, type Steps } from '../../search/steps.ts';
import type { Collector, TeamSource } from '../teams/pool.ts';
import type { Market } from './market.ts';
import { inSigns, withFixed, type SignForm } from './signs.ts';
import { squaresOf, type Squares } from './squares.ts';

/** The work of choosing one sign. */
const CHOICE = 20;
/** A branch looks large where the one beside it took this many times the work of finding their squares. */
const LARGE = 8;

class Sphere {
  readonly squares: Squares;
  private readonly form: SignForm;
  /** By level. Levels are chosen downwards. */
  private readonly signs: Float64Array;
  /** The sum of the squares down to each level, had its sign been the other one. NaN once that has been tried. */
  private readonly others: Float64Array;
  /** At `i * (n + 2) + j`: what the signs from level j up add to square i. It is out of date from `stale[i]` down. */
  private readonly sums: Float64Array;
  private readonly stale: Int32Array;
  private level: number;
  private cost: number;
  /** No higher level has had its second sign. */
  private highest = -1;
  /** How many more signs it may choose before the next such level ends it. */
  private allowed: number;

  constructor(form: SignForm) {
    const n = form.nodes.length;
    this.form = form;
    this.squares = squaresOf(form);
    this.signs = new Float64Array(n + 1).fill(1);
    this.others = new Float64Array(n);
    this.sums = new Float64Array(n * (n + 2));
    this.stale = new Int32Array(n).fill(n);
    this.level = n - 1;
    this.cost = this.squares.weights[n];
    this.allowed = (LARGE * this.squares.work) / CHOICE;
  }

  /** Returns the branches that it leaves to other squares, the smallest last. */
  *search(floor: () => number, reach: (members: number[]) => number): Steps<SignForm[]> {
    const { form, signs, others } = this;
    const { ceiling, order, work } = this.squares;
    yield work;
    for (let ended = false; !ended;) {
      const before = this.allowed;
      ended = this.advance(ceiling - floor());
      const extra = this.level < 0 ? reach(this.members()) : 0;
      if (this.level < 0) ended = !this.retreat(ceiling - floor());
      yield CHOICE * (before - this.allowed) + extra;
    }
    const left: SignForm[] = [];
    for (let level = this.level; level < others.length; level++) {
      if (!(others[level] <= ceiling - floor())) continue;
      signs[level] = -signs[level];
      left.push(withFixed(form, order, signs, level));
    }
    yield 5 * left.length * order.length ** 2;
    return left.reverse();
  }

  private members(): number[] {
    const { nodes, members } = this.form;
    const chosen = this.squares.order.filter((index, level) => index < nodes.length && this.signs[level] > 0);
    return [...members, ...chosen.map((index) => nodes[index])];
  }

  /** Goes on for a turn, or until all signs are chosen. Returns whether the search has ended. */
  private advance(room: number): boolean {
    const { signs, others, sums, stale } = this;
    const { weights, factors } = this.squares;
    const n = others.length;
    for (const until = this.allowed - TURN / CHOICE; this.allowed > until && this.level >= 0; this.allowed--) {
      const { level } = this;
      const from = stale[level];
      const row = level * (n + 2);
      let sum = sums[row + from + 1];
      for (let j = from, at = row - level + from; j > level; j--) sums[row + j] = sum += factors[at--] * signs[j];
      stale[level] = level + 1;
      if (level > 0 && stale[level - 1] < from) stale[level - 1] = from;
      const size = Math.abs(sum);
      const cost = this.cost + weights[level] * (1 - size) * (1 - size);
      if (cost <= room) {
        this.cost = cost;
        others[level] = cost + 4 * weights[level] * size;
        signs[this.level--] = sum > 0 ? -1 : 1;
      } else if (!this.retreat(room)) return true;
    }
    return false;
  }

  /** Gives the nearest level above that has room for it its other sign. False where the search ends instead. */
  private retreat(room: number): boolean {
    const { signs, others } = this;
    let level = this.level + 1;
    while (level < others.length && !(others[level] <= room)) level++;
    if (level > this.highest) {
      this.highest = this.level = level;
      if (level === others.length || this.allowed < 0) return false;
    }
    this.cost = others[level];
    others[level] = NaN;
    signs[level] = -signs[level];
    this.level = level - 1;
    return true;
  }
}

/** Lists a market's coalitions. It asks the collector for one floor, that of node 0. */
export function coalitionsIn(market: Market): TeamSource {
  const { n, values, own, mass, most } = market;
  function* list(prices: Float64Array, collector: Collector): Steps<boolean> {
    const floor = (): number => collector.floor(0);
    /** Counts the profit afresh, with the rivals and the mass that the squares ignore. Returns the work done. */
    const reach = (members: number[]): number => {
      let [value, price, load] = [0, 0, 0];
      for (const a of members.sort((a, b) => a - b)) {
        value += own[a];
        price += prices[a];
        load += mass[a];
        for (const b of members) if (b < a) value += values[a * n + b];
      }
      if (load > 0 && load <= most && value > -Infinity && value - price >= floor())
        collector.take(members, members.length, value, value - price);
      return 50 * n + 2 * members.length ** 2;
    };
    for (const waiting = [inSigns(market, prices)]; waiting.length > 0 && !collector.full;)
      waiting.push(...(yield* new Sphere(waiting.pop()!).search(floor, reach)));
    return !collector.full;
  }
  return {
    *list(prices, collector, work) {
      return (yield* within(work, list(prices, collector))) ?? false;
    },
  };
}
