// For well-connected friends who must be split k ways, where linear bounds see only half of what that costs.
//
// The cuts around the k coalitions add up to twice the weight that a partition cuts. So all but the heaviest of them
// are light, and a well-connected network has few light cuts (Karger and Stein, 1996). They are listed, and the search
// picks k - 1 that do not overlap, the lightest first; the rest is the last coalition. Only friends' edges are counted,
// and every partition that cuts few enough of them is offered, so foes and rules only make it slower.
import type { Network } from '../../network.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import { TURN, type Steps } from '../../search/steps.ts';
import { positiveNetwork } from '../../subnetwork.ts';
import type { Instance } from '../instance.ts';
import { cutsUpTo, type Cut } from './list.ts';
import { cheapestAfter, leastAddedAfter, sidesOf, type Candidate, type Side } from './sides.ts';

const METHOD = 'light-cuts';
const ROOM = 4_000_000;
/** Each round allows a partition to cut this many times as much as the last has ruled out. */
const GROWTH = 1.08;

class Choice {
  private readonly k: number;
  private readonly friends: Network;
  private readonly allowed: () => number;
  private readonly offer: (labels: Int32Array) => void;
  /** 0 for the rest. */
  private readonly labels: Int32Array;
  /** For each node of the rest, the weight of its edges to the chosen coalitions. */
  private readonly link: Float64Array;
  private taken = 0;
  private work = 0;

  /** @param allowed The most that a partition may cut. It may fall. */
  constructor(k: number, friends: Network, allowed: () => number, offer: (labels: Int32Array) => void) {
    this.k = k;
    this.friends = friends;
    this.allowed = allowed;
    this.offer = offer;
    this.labels = new Int32Array(friends.n);
    this.link = new Float64Array(friends.n);
  }

  /**
   * Chooses coalition `label` and the later ones among the sides from `first` on.
   * @param around The sum of the cuts around those chosen. `cut` counts each edge of those once.
   */
  *choose(label: number, sides: readonly Candidate[], first: number, around: number, cut: number): Steps {
    const left = this.k - label;
    if (left === 0) {
      this.work += 2000 + 5 * this.friends.neighbor.length;
      return this.offer(this.labels);
    }
    const open = this.candidates(left, sides, first, around, cut);
    if (open.length === 0) return;
    const added = leastAddedAfter(open, left - 1, 2 * this.allowed() - around);
    const costs = cheapestAfter(open, left - 1);
    this.work += 1000 + (60 + 15 * left) * open.length;
    for (let i = 0; i < open.length; i++) {
      const { side, cost } = open[i];
      if (around + (left + 1) * side.weight > 2 * this.allowed()) break;
      // An edge that the further coalitions cut is around at most two of them.
      if (Math.max(cost + added[i], (cost + costs[i]) / 2) > this.allowed() - cut) continue;
      const members = this.membersOf(side);
      this.move(members, label, 1);
      if (this.taken < this.friends.n) yield* this.choose(label + 1, open, i + 1, around + side.weight, cut + cost);
      this.move(members, 0, -1);
      if (this.work < TURN) continue;
      yield this.work;
      this.work = 0;
    }
  }

  /** The sides that may be among `left` more coalitions. */
  private candidates(
    left: number,
    sides: readonly Candidate[],
    first: number,
    around: number,
    cut: number,
  ): Candidate[] {
    const { labels, link } = this;
    const open: Candidate[] = [];
    const allowed = this.allowed();
    const linked = 2 * cut - around;
    for (let i = first, heaviest = Infinity; i < sides.length; i++) {
      const { side } = sides[i];
      const { weight, members, isComplement } = side;
      // The rest is no lighter than the last of them, nor is any of the others lighter than the first.
      if (open.length === 0) heaviest = allowed - (around + (left - 1) * weight) / 2;
      if (weight > heaviest) break;
      let [taken, links] = [0, 0];
      for (let j = 0; j < members.length; j++) {
        if (labels[members[j]] > 0) taken++;
        else links += link[members[j]];
      }
      this.work += 15 + 2 * members.length;
      const cost = weight - (isComplement ? linked - links : links);
      if (taken === (isComplement ? this.taken : 0) && cut + cost <= allowed) open.push({ side, cost });
    }
    return open;
  }

  private membersOf({ members, isComplement }: Side): Int32Array {
    if (!isComplement) return members;
    const others = new Set(members);
    this.work += 30 * this.labels.length;
    return this.labels.map((_, a) => a).filter((a) => !others.has(a));
  }

  private move(members: Int32Array, label: number, sign: 1 | -1): void {
    const { start, neighbor, weight } = this.friends;
    for (const a of members) {
      this.labels[a] = label;
      for (let i = start[a]; i < start[a + 1]; i++) this.link[neighbor[i]] += sign * weight[i];
      this.work += 10 + 2 * (start[a + 1] - start[a]);
    }
    this.taken += sign * members.length;
  }
}

/** All the cuts that can be around the k - 1 lightest coalitions of a partition that cuts at most `allowed`. */
function* neededCuts(friends: Network, k: number, allowed: number): Steps<Cut[] | undefined> {
  const listed = Math.floor((2 * allowed) / k);
  const lightest = yield* cutsUpTo(friends, listed, ROOM);
  if (lightest === undefined || lightest.length === 0) return lightest;
  // Of more than two coalitions, no two have the same cut around them.
  let others = 0;
  for (let i = 0; i < k - 2; i++) others += lightest[i]?.weight ?? listed + 1;
  const heaviest = Math.floor(allowed - others / 2);
  return heaviest <= listed ? lightest : yield* cutsUpTo(friends, heaviest, ROOM);
}

/** For one k of 2 or more, without introductions. Gives up where the light cuts are too many. */
export function* lightCutSearch({ k, network, base }: Instance, incumbent: Incumbent): Steps {
  const friends = positiveNetwork(network);
  const total = friends.weight.reduce((sum, weight) => sum + weight, 0) / 2;
  const whole = base + total;
  for (let round = 0; !incumbent.proved; round++) {
    round = Math.min(total, Math.max(Math.floor(GROWTH * round), whole - incumbent.bound));
    const allowed = (): number => Math.min(round, whole - incumbent.toBeat - 1);
    const cuts = yield* neededCuts(friends, k, allowed());
    if (cuts === undefined) return;
    const sides = (yield* sidesOf(friends, cuts, k)).map((side) => ({ side, cost: side.weight }));
    yield* new Choice(k, friends, allowed, (labels) => incumbent.offer(labels, METHOD)).choose(1, sides, 0, 0, 0);
    yield 20_000 + 100 * cuts.length + 30 * friends.neighbor.length;
    incumbent.tighten(round === total ? -Infinity : whole - round - 1, METHOD);
    if (round === total) return;
  }
}
