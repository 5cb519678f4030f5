// Small covers among a few agents, without proof: trades one pair for another, while unmet constraints grow more urgent.
// Of thousands of constraints few matter, so it watches only those that some cover of the others has left unmet.
// Source: row weighting as in Gao, Yao, Weise and Li, on the unicost set covering problem (2015).
import { bitCount, lowestBit } from '../bits.ts';
import { Random } from '../random.ts';
import { TURN, type Steps } from '../search/steps.ts';
import type { CoverBounds } from './cover-bounds.ts';
import { NEVER, type SmallCover } from './small-cover.ts';

/** A pair that was traded stays as it is for up to this many trades. */
const TENURE = 3;
/** Urgencies fade by half once their mean is this high. */
const FADE = 50;

class Trader {
  private readonly cover: SmallCover;
  private readonly random = new Random(1);
  private readonly watched: number[] = [];
  private readonly unmet: number[] = [];
  private readonly urgency: Float64Array;
  private allUrgency = 0;
  /** At `a * n + b`: how much `a` would gain by this pair, or lose without it. */
  private readonly worth: Float64Array;
  private readonly frozenUntil: Int32Array;
  private size = 0;
  private trades = 0;

  constructor(cover: SmallCover) {
    this.cover = cover;
    this.urgency = new Float64Array(cover.group.length).fill(1);
    this.worth = new Float64Array(cover.n ** 2);
    this.frozenUntil = new Int32Array(cover.n ** 2);
  }

  *run(bounds: CoverBounds): Steps {
    while (!bounds.proved) {
      this.trade(bounds);
      if (this.cover.work > TURN) yield this.cover.takeWork();
    }
  }

  /** Keeps to one pair fewer than the best cover. */
  private trade(bounds: CoverBounds): void {
    const { cover, unmet } = this;
    this.trades++;
    this.assess();
    if (unmet.length === 0) {
      const missed = cover.missed();
      this.watched.push(...missed);
      if (missed.length === 0) bounds.offer(cover.pairs());
    }
    if (this.size >= bounds.pairs.length - 1) this.toggleBest(cover.chosen, -1);
    if (this.size >= bounds.pairs.length - 1) return;
    this.assess();
    if (unmet.length > 0) this.toggleBest(this.serving(unmet[this.random.below(unmet.length)]), 1);
  }

  private serving(c: number): Int32Array {
    const { free, chosen, group, terms } = this.cover;
    return free.map((open, a) => ((terms[c] >> a) & 1 ? open & ~chosen[a] & ~group[c] : 0));
  }

  /** Of the pairs of each agent with these partners, adds the one worth most, or with `sign` at -1 drops the least. */
  private toggleBest(partners: Int32Array, sign: 1 | -1): void {
    const { cover, worth, frozenUntil, random } = this;
    const { n } = cover;
    let [best, most] = [-1, -Infinity];
    for (let a = 0; a < n; a++) {
      for (let rest = partners[a]; rest !== 0; rest &= rest - 1, cover.work += 20) {
        const b = lowestBit(rest);
        const frozen = frozenUntil[a * n + b] > this.trades ? 1e9 : 0;
        const score = sign * (worth[a * n + b] + worth[b * n + a]) + 0.01 * random.next() - frozen;
        if (score > most) [best, most] = [a * n + b, score];
      }
    }
    if (best < 0) return;
    const [a, b] = [Math.floor(best / n), best % n];
    cover.toggle(a, b);
    this.size += sign;
    frozenUntil[a * n + b] = frozenUntil[b * n + a] = this.trades + (sign > 0 ? 2 : 1) + random.below(TENURE);
  }

  /** Lists the unmet constraints, makes them more urgent, and finds what each pair is worth. */
  private assess(): void {
    const { urgency, watched } = this;
    this.worth.fill(0);
    this.unmet.length = 0;
    for (let i = 0; i < watched.length; i++) this.assessOne(watched[i]);
    this.cover.work += 500;
    if ((this.allUrgency += this.unmet.length) <= FADE * watched.length) return;
    this.allUrgency /= 2;
    for (const c of watched) urgency[c] = (urgency[c] + 1) / 2;
  }

  /** A pair counts where it moves the constraint's nearest way. */
  private assessOne(c: number): void {
    const { cover } = this;
    const { n, chosen, enough, tie } = cover;
    const outside = ~cover.group[c];
    let least = NEVER;
    let nearest = 0;
    let tieLack = cover.ties[c] ? 0 : NEVER;
    let short = 0;
    let tied = 0;
    for (let rest = cover.terms[c]; rest !== 0; rest &= rest - 1, cover.work += 12) {
      const a = lowestBit(rest);
      const count = bitCount(chosen[a] & outside);
      const lack = enough[c * n + a] - count;
      // No one pair can undo it.
      if (lack < 0 || (lack === 0 && least === 0)) return;
      if (lack <= least) nearest = (lack < least ? 0 : nearest) | (1 << a);
      least = Math.min(least, lack);
      tieLack += Math.max(0, tie[c * n + a] - count);
      if (count < tie[c * n + a]) short |= 1 << a;
      if (count === tie[c * n + a]) tied |= 1 << a;
    }
    if (least > 0 && tieLack > 0) {
      this.unmet.push(c);
      this.urgency[c]++;
      this.credit(c, (least <= tieLack ? nearest : 0) | (tieLack <= least ? short : 0), false);
    }
    if (tieLack < least) this.credit(c, tied | short, true);
    else if (least < tieLack && bitCount(nearest) === 1) this.credit(c, nearest, true);
  }

  /** Adds a constraint's urgency to those pairs of some agents that serve it, and are chosen or are not. */
  private credit(c: number, agents: number, isChosen: boolean): void {
    const { cover, worth } = this;
    for (let rest = agents; rest !== 0; rest &= rest - 1) {
      const a = lowestBit(rest);
      let partners = ~cover.group[c] & (isChosen ? cover.chosen[a] : cover.free[a] & ~cover.chosen[a]);
      for (; partners !== 0; partners &= partners - 1, cover.work += 5)
        worth[a * cover.n + lowestBit(partners)] += this.urgency[c];
    }
  }
}

export function tradeSearch(cover: SmallCover, bounds: CoverBounds): Steps {
  return new Trader(cover).run(bounds);
}
