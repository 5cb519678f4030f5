// Every cut of a network of friends up to a given weight (Vazirani and Yannakakis, 1992).
//
// Take the lightest cut that agrees with the nodes fixed so far. Any other first differs from it at some node, so each
// further node in turn is fixed to the wrong side, and then to the right one. One flow is kept all along: fixing a node
// only adds paths that end at it, and those are taken back afterwards.
import { reverseEdges, type Network } from '../../network.ts';
import { TURN, type Steps } from '../../search/steps.ts';

export interface Cut {
  readonly weight: number;
  /** The smaller side. */
  readonly members: Int32Array;
}

/** Flow runs from the sources to the sinks. */
const [SOURCE, FREE, SINK] = [1, 0, -1];

class CutLister {
  readonly cuts: Cut[] = [];
  private readonly network: Network;
  private readonly heaviest: number;
  private readonly reverse: Int32Array;
  private readonly side: Int8Array;
  private readonly flow: Float64Array;
  /** Each push so far: its edge, and its amount. */
  private readonly pushes: number[] = [];
  private readonly queue: Int32Array;
  private readonly via: Int32Array;
  private readonly seen: Float64Array;
  private searches = 0;
  private room: number;
  private work = 0;

  constructor(network: Network, heaviest: number, room: number) {
    const { n } = network;
    this.network = network;
    this.heaviest = heaviest;
    this.room = room;
    this.reverse = reverseEdges(network);
    this.side = new Int8Array(n).fill(SINK, 0, 1);
    this.flow = new Float64Array(network.weight.length);
    this.queue = new Int32Array(n);
    this.via = new Int32Array(n);
    this.seen = new Float64Array(n);
  }

  /** The cuts that agree with the nodes before `first`, whose flow is `weight`. Returns whether all had room. */
  *list(first: number, weight: number): Steps<boolean> {
    const { side, pushes } = this;
    const lightest = this.lightest(first);
    this.keep(lightest, weight);
    const pushed = pushes.length;
    for (let a = first; a < side.length && this.room >= 0; a++) {
      side[a] = -lightest[a];
      const more = this.saturate(a, this.heaviest - weight);
      if (weight + more <= this.heaviest) yield* this.list(a + 1, weight + more);
      while (pushes.length > pushed) {
        const amount = pushes.pop()!;
        this.push(pushes.pop()!, -amount);
      }
      side[a] = lightest[a];
      if (this.work < TURN) continue;
      yield this.work;
      this.work = 0;
    }
    side.fill(FREE, first);
    return this.room >= 0;
  }

  private keep(sides: Int8Array, weight: number): void {
    const sources = sides.reduce((count, side) => count + Number(side === SOURCE), 0);
    if (sources === 0) return;
    const smaller = 2 * sources <= sides.length ? SOURCE : SINK;
    const members: number[] = [];
    for (let a = 0; a < sides.length; a++) if (sides[a] === smaller) members.push(a);
    this.cuts.push({ weight, members: Int32Array.from(members) });
    this.room -= 20 + members.length;
    this.work += 1000 + 10 * sides.length;
  }

  /** The nodes that more flow could reach from a source are with the sources. */
  private lightest(fixed: number): Int8Array {
    const { start, neighbor, weight } = this.network;
    const sides = this.side.slice().fill(SINK, fixed);
    const reached: number[] = [];
    for (let a = 0; a < fixed; a++) if (sides[a] === SOURCE) reached.push(a);
    for (const a of reached) {
      for (let i = start[a]; i < start[a + 1]; i++) {
        if (sides[neighbor[i]] === SOURCE || this.flow[i] >= weight[i]) continue;
        sides[neighbor[i]] = SOURCE;
        reached.push(neighbor[i]);
      }
      this.work += 3 * (start[a + 1] - start[a]);
    }
    return sides;
  }

  /** Adds all the flow that the newly fixed node allows, or else more than `enough`. Returns how much. */
  private saturate(fixed: number, enough: number): number {
    const { neighbor, weight } = this.network;
    const { via, reverse, flow } = this;
    const sign = this.side[fixed];
    let total = 0;
    for (let end; total <= enough && (end = this.findPath(fixed)) >= 0;) {
      let amount = Infinity;
      for (let a = end; a !== fixed; a = neighbor[reverse[via[a]]])
        amount = Math.min(amount, weight[via[a]] - sign * flow[via[a]]);
      for (let a = end; a !== fixed; a = neighbor[reverse[via[a]]]) {
        this.push(via[a], sign * amount);
        this.pushes.push(via[a], sign * amount);
      }
      total += amount;
    }
    return total;
  }

  private push(edge: number, amount: number): void {
    this.flow[edge] += amount;
    this.flow[this.reverse[edge]] -= amount;
  }

  /** The nearest node of the other side that a path with room leads to, through free nodes; -1 where none does. */
  private findPath(from: number): number {
    const { start, neighbor, weight } = this.network;
    const { side, flow, queue, via, seen } = this;
    const [sign, search] = [side[from], ++this.searches];
    queue[0] = from;
    for (let head = 0, tail = 1; head < tail; head++) {
      const a = queue[head];
      this.work += 15 + 3 * (start[a + 1] - start[a]);
      for (let i = start[a]; i < start[a + 1]; i++) {
        const b = neighbor[i];
        if (side[b] === sign || seen[b] === search || sign * flow[i] >= weight[i]) continue;
        seen[b] = search;
        via[b] = i;
        if (side[b] !== FREE) return b;
        queue[tail++] = b;
      }
    }
    return -1;
  }
}

/**
 * The lightest first. No edge may be negative.
 * @param room About the numbers that it may store. Undefined where the cuts need more.
 */
export function* cutsUpTo(network: Network, heaviest: number, room: number): Steps<Cut[] | undefined> {
  const lister = new CutLister(network, heaviest, room);
  return (yield* lister.list(1, 0)) ? lister.cuts.sort((s, t) => s.weight - t.weight) : undefined;
}
