// How far a partition is from its demands, kept up to date move by move. Each has a weight, as in violations.ts.
import type { Instance } from '../instance.ts';
import { amountIn, stepOf, type Side } from './side.ts';

/** A broken constraint costs this many steps more than its distance, so that a near miss is never next to free. */
export const BREACH = 0.5;

/** How weights change: by `up` while their constraint is broken and otherwise by `down`, within limits. */
export interface Reweighing {
  readonly up: number;
  readonly down: number;
  readonly lightest: number;
  readonly heaviest: number;
}

export function reweighed(weight: number, isBroken: boolean, { up, down, lightest, heaviest }: Reweighing): number {
  const next = weight * (isBroken ? up : down);
  return next < lightest ? lightest : next > heaviest ? heaviest : next;
}

export class Demands {
  broken = 0;
  /** The penalty of the demands that each node owns or could help. */
  readonly relief: Float64Array;
  /** The work since the caller last cleared it. */
  work = 0;
  private readonly side: Side;
  private readonly mass: Int32Array;
  private readonly labels: Int32Array;
  private readonly load: Int32Array;
  /** What each demand lacks. Zero or less where it is met. */
  private readonly lack: Float64Array;
  private readonly weight: Float64Array;
  private readonly perStep: Float64Array;
  private readonly owner: Int32Array;
  private readonly countsAgents: boolean;
  /** The demands that a change touches, and by how much. */
  private readonly touched: Int32Array;
  private readonly shift: Float64Array;
  private readonly isTouched: Uint8Array;
  private touchedCount = 0;

  constructor({ n, k, mass }: Instance, side: Side) {
    const { demands } = side;
    this.side = side;
    this.mass = mass;
    this.labels = new Int32Array(n);
    this.load = new Int32Array(k);
    this.relief = new Float64Array(n);
    this.lack = new Float64Array(demands.length);
    this.weight = new Float64Array(demands.length).fill(1);
    this.perStep = Float64Array.from(demands, (demand) => 1 / Math.max(stepOf(demand), demand.perAgent));
    this.owner = Int32Array.from(demands, (demand) => demand.owner);
    this.countsAgents = demands.some((demand) => demand.perAgent > 0);
    this.touched = new Int32Array(demands.length);
    this.shift = new Float64Array(demands.length);
    this.isTouched = new Uint8Array(demands.length);
  }

  reset(labels: Int32Array): void {
    this.labels.set(labels);
    this.load.fill(0);
    labels.forEach((c, a) => (this.load[c] += this.mass[a]));
    this.owner.forEach((a, d) => (this.lack[d] = this.lackIn(d, labels[a], 0)));
    this.reweigh({ up: 1, down: 1, lightest: 0, heaviest: Infinity });
  }

  reweigh(how: Reweighing): void {
    const { weight, lack } = this;
    this.relief.fill(0);
    this.broken = 0;
    for (let d = 0; d < weight.length; d++) {
      weight[d] = reweighed(weight[d], lack[d] > 0, how);
      if (lack[d] > 0) this.charge(d, 1);
    }
    this.work += 3 * weight.length;
  }

  /** The rise in the penalty if `a` went to `to`, and `b` from there took its place, unless it is -1. */
  rise(a: number, to: number, b: number): number {
    const { touched, shift, lack, weight } = this;
    this.touchAll(a, to, b);
    let rise = 0;
    for (let i = 0; i < this.touchedCount; i++) {
      const d = touched[i];
      rise += weight[d] * (this.missAt(d, lack[d] - shift[d]) - this.missAt(d, lack[d]));
    }
    return rise;
  }

  /** Makes the change that `rise` was last asked about. */
  move(a: number, to: number, b: number): void {
    const { touched, shift, lack, labels, load } = this;
    for (let i = 0; i < this.touchedCount; i++) {
      const d = touched[i];
      if (lack[d] > 0) this.charge(d, -1);
      lack[d] -= shift[d];
      if (lack[d] > 0) this.charge(d, 1);
    }
    const moved = this.mass[a] - (b < 0 ? 0 : this.mass[b]);
    load[labels[a]] -= moved;
    load[to] += moved;
    if (b >= 0) labels[b] = labels[a];
    labels[a] = to;
    this.work += 10 + 5 * this.touchedCount;
  }

  private missAt(d: number, lack: number): number {
    return lack > 0 ? BREACH + lack * this.perStep[d] : 0;
  }

  /** What a demand would lack in a coalition whose mass changed by `moved`. */
  private lackIn(d: number, c: number, moved: number): number {
    const demand = this.side.demands[d];
    this.work += 5 + 3 * demand.nodes.length;
    return demand.least - amountIn(demand, this.labels, c) - demand.perAgent * (this.load[c] + moved);
  }

  /** Counts a broken demand's penalty, or with `sign` at -1 takes it back. */
  private charge(d: number, sign: 1 | -1): void {
    const { owner, nodes } = this.side.demands[d];
    const penalty = sign * this.weight[d] * this.missAt(d, this.lack[d]);
    this.broken += sign;
    this.relief[owner] += penalty;
    for (let i = 0; i < nodes.length; i++) this.relief[nodes[i]] += penalty;
    this.work += 10 + 2 * nodes.length;
  }

  private touch(d: number, amount: number): void {
    if (this.isTouched[d]) {
      this.shift[d] += amount;
      return;
    }
    this.touched[this.touchedCount++] = d;
    this.isTouched[d] = 1;
    this.shift[d] = amount;
  }

  private touchAll(a: number, to: number, b: number): void {
    const { labels, owner, mass, touched, isTouched } = this;
    const from = labels[a];
    const moved = mass[a] - (b < 0 ? 0 : mass[b]);
    for (let i = 0; i < this.touchedCount; i++) isTouched[touched[i]] = 0;
    this.touchedCount = 0;
    labels[a] = to;
    if (b >= 0) labels[b] = from;
    this.touchMover(a, from, to, b, moved);
    if (b >= 0) this.touchMover(b, to, from, a, -moved);
    for (let d = 0; this.countsAgents && moved !== 0 && d < owner.length; d++) {
      const c = labels[owner[d]];
      this.work += 3;
      if ((c !== from && c !== to) || owner[d] === a || owner[d] === b) continue;
      this.touch(d, (c === to ? moved : -moved) * this.side.demands[d].perAgent);
    }
    labels[a] = from;
    if (b >= 0) labels[b] = to;
    this.work += 10 + 15 * this.touchedCount;
  }

  /** The demands that a node supports, but for its partner's, and its own, which are counted afresh. */
  private touchMover(a: number, from: number, to: number, partner: number, moved: number): void {
    const { labels, owner } = this;
    const { supportOf, demandsOf } = this.side;
    const { index, amount } = supportOf;
    const end = supportOf.start[a + 1];
    for (let i = supportOf.start[a]; i < end; i++) {
      const d = index[i];
      const c = labels[owner[d]];
      if ((c === from || c === to) && owner[d] !== partner) this.touch(d, c === to ? amount[i] : -amount[i]);
    }
    for (let i = demandsOf.start[a]; i < demandsOf.start[a + 1]; i++) {
      const d = demandsOf.index[i];
      this.touch(d, this.lack[d] - this.lackIn(d, to, moved));
    }
    this.work += 15 + 5 * (end - supportOf.start[a]);
  }
}
