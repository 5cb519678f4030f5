// How far a partition is from its side constraints, kept up to date move by move.
//
// Each constraint has a weight of its own in each coalition, which rises while it is broken and sinks while it holds:
// the breakout method (Morris, 1993). One weight for all would have to suit the tightest, and freeze the rest.
import type { Instance } from '../instance.ts';
import { addUp, cellsOf, type Cells } from './cells.ts';
import { BREACH, Demands, reweighed, type Reweighing } from './demands.ts';
import { allowedFrom, allowedUpTo, type Side } from './side.ts';

export class Violations {
  readonly demands: Demands;
  /** The penalty of each coalition's size and tallies. */
  readonly cost: Float64Array;
  private work = 0;
  private brokenCells = 0;
  private readonly instance: Instance;
  private readonly side: Side;
  private readonly labels: Int32Array;
  private readonly cells: Cells;
  private readonly sum: Float64Array;
  private readonly miss: Float64Array;
  private readonly weight: Float64Array;

  constructor(instance: Instance, side: Side) {
    this.instance = instance;
    this.side = side;
    this.demands = new Demands(instance, side);
    this.labels = new Int32Array(instance.n);
    this.cost = new Float64Array(instance.k);
    this.cells = cellsOf(instance, side);
    this.sum = new Float64Array(this.cells.low.length);
    this.miss = new Float64Array(this.cells.low.length);
    this.weight = new Float64Array(this.cells.low.length).fill(1);
  }

  /** The number of broken constraints. A node in a coalition from which it is barred is not among them. */
  get broken(): number {
    return this.brokenCells + this.demands.broken;
  }

  /** The work since the last call. */
  takeWork(): number {
    const work = this.work + this.demands.work;
    this.work = this.demands.work = 0;
    return work;
  }

  reset(labels: Int32Array): void {
    const { sum } = this;
    this.labels.set(labels);
    this.demands.reset(labels);
    addUp(this.instance, this.side, labels, sum);
    for (let cell = 0; cell < sum.length; cell++) this.miss[cell] = this.missAt(cell, sum[cell]);
    this.reweigh({ up: 1, down: 1, lightest: 0, heaviest: Infinity });
  }

  reweigh(how: Reweighing): void {
    const { weight, miss } = this;
    this.demands.reweigh(how);
    this.cost.fill(0);
    this.brokenCells = 0;
    for (let cell = 0; cell < weight.length; cell++) {
      weight[cell] = reweighed(weight[cell], miss[cell] > 0, how);
      this.charge(cell, 1);
    }
    this.work += 4 * weight.length;
  }

  /**
   * Sends `a` to `to`, and `b` from there to its place unless it is -1, if the penalty rises by no more than `limit`.
   * It may overlook a demand that a stranger's coming would meet.
   */
  tryMove(a: number, to: number, b: number, limit: number): boolean {
    const { labels, demands } = this;
    const from = labels[a];
    const relief = demands.relief[a] + (b < 0 ? 0 : demands.relief[b]);
    const tallied = this.shiftTallies(a, from, to, b, limit + relief, false);
    if (tallied - relief > limit || tallied + demands.rise(a, to, b) > limit) return false;
    demands.move(a, to, b);
    this.shiftTallies(a, from, to, b, Infinity, true);
    labels[a] = to;
    if (b >= 0) labels[b] = from;
    return true;
  }

  /** Counts a cell's penalty, or with `sign` at -1 takes it back. */
  private charge(cell: number, sign: 1 | -1): void {
    if (this.miss[cell] === 0) return;
    this.brokenCells += sign;
    this.cost[cell % this.cost.length] += sign * this.weight[cell] * this.miss[cell];
  }

  /** The rise in a cell's penalty if its sum changed by `amount`, which with `keep` it does. */
  private shiftCell(cell: number, amount: number, keep: boolean): number {
    const miss = this.missAt(cell, this.sum[cell] + amount);
    const rise = this.weight[cell] * (miss - this.miss[cell]);
    if (keep) {
      this.charge(cell, -1);
      this.sum[cell] += amount;
      this.miss[cell] = miss;
      this.charge(cell, 1);
    }
    return rise;
  }

  private missAt(cell: number, sum: number): number {
    const { low, high, gapped, perStep } = this.cells;
    let distance = Math.max(low[cell] - sum, sum - high[cell]);
    if (distance < 0 && gapped[cell] >= 0) {
      const { allowed } = this.side.tallies[gapped[cell]];
      distance = Math.min(allowedFrom(allowed, sum) - sum, sum - allowedUpTo(allowed, sum));
    }
    return distance > 0 ? BREACH + distance * perStep[cell] : 0;
  }

  /** The rise in the penalty of sizes and tallies, or Infinity as soon as it is sure to pass `limit`. */
  private shiftTallies(a: number, from: number, to: number, b: number, limit: number, keep: boolean): number {
    const { k, mass } = this.instance;
    const { start, index, amount } = this.side.talliesOf;
    const { firstMass } = this.cells;
    const moved = mass[a] - (b < 0 ? 0 : mass[b]);
    limit += this.cost[from] + this.cost[to];
    let rise =
      moved === 0 ? 0 : this.shiftCell(firstMass + from, -moved, keep) + this.shiftCell(firstMass + to, moved, keep);
    this.work += 25;
    // Both lists ascend, so they are merged, and what the two nodes have in common cancels at once.
    const end = b < 0 ? 0 : start[b + 1];
    for (let i = start[a], j = b < 0 ? 0 : start[b]; i < start[a + 1] || j < end;) {
      if (rise > limit) return Infinity;
      const t = j === end || (i < start[a + 1] && index[i] < index[j]) ? index[i] : index[j];
      let change = i < start[a + 1] && index[i] === t ? amount[i++] : 0;
      if (j < end && index[j] === t) change -= amount[j++];
      this.work += 25;
      if (change !== 0) rise += this.shiftCell(t * k + from, -change, keep) + this.shiftCell(t * k + to, change, keep);
    }
    return rise;
  }
}
