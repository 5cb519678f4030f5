// A quick sketch of a good partition, by annealing with single moves in which sizes and tallies are elastic.
//
// A sum outside its range costs the square of its distance, so that nodes flow between full coalitions without having
// to find a partner. Each range is shifted against the pressure on it, which holds the sum to it on average: the
// augmented Lagrangian (Hestenes, 1969; Powell, 1969). The sketch ends a few moves from meeting the constraints.
import type { Random } from '../../random.ts';
import { TURN, type Steps } from '../../search/steps.ts';
import { friendLists, TOLERANCES } from '../local/anneal.ts';
import type { Assignment } from '../local/assignment.ts';
import { addUp, cellsOf, type Cells } from './cells.ts';
import type { Demands } from './demands.ts';
import { isBarred, type Side } from './side.ts';

/** Temperatures, in typical ties of a node. */
const HOT = 0.3;
const COLD = 0.08;
/** What a sum that is one step out costs, in temperatures, when hot and when cold. */
const SOFT = 0.08;
const STIFF = 0.8;
/** A move that loses more than this many such steps could mend is not priced. */
const AHEAD = 2;
/** After each sweep, a range's shift moves by this share of its sum's distance. */
const SHIFTING = 0.03;
/** Every few sweeps, the weight of a broken demand rises by this share, and the others sink by the second. */
const SPELL = 4;
const RISE = 0.02;
const SINK = 0.001;
/** No demand's weight sinks below this share of the temperature. */
const LIGHTEST = 0.5;

/** How far a sum is above its range, or negative, below it. */
function excess(sum: number, low: number, high: number): number {
  return sum < low ? sum - low : sum > high ? sum - high : 0;
}

export class Sketcher {
  private readonly state: Assignment;
  private readonly demands: Demands;
  private readonly side: Side;
  private readonly random: Random;
  private readonly friendStart: Int32Array;
  private readonly friends: Int32Array;
  private readonly cells: Cells;
  /** Each cell's sum, with its shift added. */
  private readonly sum: Float64Array;
  private readonly shift: Float64Array;

  /** It changes `state` and `demands`, which must be at the same partition. */
  constructor(state: Assignment, demands: Demands, side: Side, random: Random) {
    this.state = state;
    this.demands = demands;
    this.side = side;
    this.random = random;
    [this.friendStart, this.friends] = friendLists(state.instance.network);
    this.cells = cellsOf(state.instance, side);
    this.sum = new Float64Array(this.cells.low.length);
    this.shift = new Float64Array(this.cells.low.length);
  }

  /** Cools from `from`, where 0 is hot and 1 is cold. */
  *cool(from: number, sweeps: number, tie: number, heaviest: number): Steps {
    const { state, demands } = this;
    addUp(state.instance, this.side, state.labels, this.sum);
    this.shift.fill(0);
    for (let sweep = 0; sweep < sweeps; sweep += SPELL) {
      const progress = from + ((1 - from) * sweep) / sweeps;
      const temperature = tie * HOT * (COLD / HOT) ** progress;
      const stiffness = temperature * SOFT * (STIFF / SOFT) ** progress;
      for (let i = 0; i < SPELL; i++) {
        this.sweep(temperature, stiffness);
        this.shiftRanges();
        if (state.work + demands.work < TURN) continue;
        yield state.work + demands.work;
        state.work = demands.work = 0;
      }
      demands.reweigh({ up: 1 + RISE, down: 1 - SINK, lightest: temperature * LIGHTEST, heaviest });
    }
  }

  private shiftRanges(): void {
    const { sum, shift } = this;
    const { low, high } = this.cells;
    for (let cell = 0; cell < sum.length; cell++) {
      const step = SHIFTING * (excess(sum[cell], low[cell], high[cell]) - shift[cell]);
      shift[cell] += step;
      sum[cell] += step;
    }
    this.state.work += 5 * sum.length;
  }

  /** Offers each node another coalition, usually a friend's. */
  private sweep(temperature: number, stiffness: number): void {
    const { state, random, friendStart, friends } = this;
    const { labels, load } = state;
    const { n, k, mass, gain } = state.instance;
    const { relief } = this.demands;
    for (let a = 0; a < n; a++) {
      const from = labels[a];
      const count = friendStart[a + 1] - friendStart[a];
      const bits = random.below(2 ** 30);
      const share = (bits >>> 15) / 2 ** 15;
      const to = count > 0 && bits & 7 ? labels[friends[friendStart[a] + ((share * count) | 0)]] : (share * k) | 0;
      if (to === from) continue;
      const change = state.edgeChange(a, from, to) + gain * mass[a] * (load[to] - load[from] + mass[a]);
      const limit = change + temperature * TOLERANCES[(bits >>> 3) & 4095];
      if (limit + relief[a] + AHEAD * stiffness >= 0 && load[from] > mass[a]) this.attempt(a, to, limit, stiffness);
    }
    state.work += 22 * n;
  }

  /** Makes a move if the penalty rises by no more than `limit`. */
  private attempt(a: number, to: number, limit: number, stiffness: number): void {
    const { state, demands, side, sum } = this;
    const { k, mass } = state.instance;
    const { start, index, amount } = side.talliesOf;
    const { firstMass } = this.cells;
    const from = state.labels[a];
    let strain = this.strain(firstMass + from, -mass[a]) + this.strain(firstMass + to, mass[a]);
    for (let i = start[a]; i < start[a + 1]; i++)
      strain += this.strain(index[i] * k + from, -amount[i]) + this.strain(index[i] * k + to, amount[i]);
    state.work += 30 + 20 * (start[a + 1] - start[a]);
    limit -= stiffness * strain;
    if (limit + demands.relief[a] < 0 || isBarred(side, a, to) || demands.rise(a, to, -1) > limit) return;
    for (let i = start[a]; i < start[a + 1]; i++) {
      sum[index[i] * k + from] -= amount[i];
      sum[index[i] * k + to] += amount[i];
    }
    sum[firstMass + from] -= mass[a];
    sum[firstMass + to] += mass[a];
    demands.move(a, to, -1);
    state.move(a, to);
  }

  /** The rise in a cell's squared distance if its sum changed by `amount`. */
  private strain(cell: number, amount: number): number {
    const { low, high, perStep } = this.cells;
    const before = excess(this.sum[cell], low[cell], high[cell]);
    const after = excess(this.sum[cell] + amount, low[cell], high[cell]);
    return (after * after - before * before) * perStep[cell] * perStep[cell];
  }
}
