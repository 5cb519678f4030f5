// For every set S of a few agents, its rank: how many more pairs must have an end in S.
// If a constraint's terms all lie in S and their partners outside it, some term `a` takes its pairs, and those touch
// no other agent of S: the rank of S is at least that many, plus the rank of S without `a`. Likewise if the partners
// lie in S and the terms outside. Chains of such steps count each pair once, so they see that a coalition which must be
// connected needs a spanning tree, where a count of degrees sees half of one.
// Invariant: a rank rests only on smaller sets, and never falls as the set grows.
// Source: a chain is an order of peeling, as in Algorithm 6 of Sless, Hazon, Kraus and Wooldridge (2018).
import { bitCount, lowestBit } from '../bits.ts';
import { NEVER, type SmallCover } from './small-cover.ts';

/** Room for every pair. */
export const UNLIMITED = NEVER - 1;
/** Each constraint is tried at this many sets, from the least to the greatest that it applies to. */
const PLACES = 6;
/** The most partners of one term that are taken out of a set together. */
const MOST_REMOVED = 3;

export class RankTable {
  readonly rank: Uint8Array;
  private readonly cover: SmallCover;
  /** Lists of the constraints to try at each set. Entry `e` is about constraint `e / PLACES`. */
  private readonly head: Int32Array;
  private readonly next: Int32Array;

  constructor(cover: SmallCover) {
    this.cover = cover;
    this.rank = new Uint8Array(1 << cover.n);
    this.head = new Int32Array(1 << cover.n).fill(-1);
    this.next = new Int32Array(PLACES * cover.group.length);
  }

  /**
   * Fills the table for constraints that were just reviewed. False, with the table unfinished, once a rank is over
   * `room`. Calls `onRise` with each set whose rank does not follow from those of its parts.
   */
  fill(unmet: readonly number[], room: number, onRise?: (set: number) => void): boolean {
    const { rank, head, next, cover } = this;
    const { coalitions } = cover;
    head.fill(-1);
    for (const c of unmet) this.file(c);
    cover.work += 40 * unmet.length + rank.length;
    for (let set = 1; set < rank.length; set++, cover.work += 2 * cover.n) {
      let known = 0;
      for (let rest = set; rest !== 0; rest &= rest - 1) known = Math.max(known, rank[set ^ (rest & -rest)]);
      for (let i = 1; i < coalitions.length; i++) {
        const part = set & coalitions[i];
        if (part !== 0 && part !== set) known = Math.max(known, rank[part] + rank[set ^ part]);
      }
      let best = known;
      for (let entry = head[set]; entry >= 0; entry = next[entry]) {
        best = Math.max(best, this.cheapestWay(Math.floor(entry / PLACES), set, best));
      }
      if (best > room) return false;
      rank[set] = best;
      if (best > known) onRise?.(set);
    }
    return true;
  }

  private file(c: number): void {
    const { group, single, tying, partners, coalitions, n } = this.cover;
    const [terms, others] = [single[c] | tying[c], ~group[c] & ((1 << n) - 1)];
    let home = 0;
    for (const coalition of coalitions) if (coalition & terms) home |= coalition;
    const entry = PLACES * c;
    this.link(entry, terms);
    if ((group[c] & home) !== terms) this.link(entry + 1, group[c] & home);
    if (group[c] & ~home) this.link(entry + 2, group[c]);
    this.link(entry + 3, partners[c]);
    if ((others & home) !== partners[c]) this.link(entry + 4, others & home);
    if (others & ~home) this.link(entry + 5, others);
  }

  private link(entry: number, set: number): void {
    this.next[entry] = this.head[set];
    this.head[set] = entry;
  }

  /** The least that any way of meeting constraint `c` makes the rank of `set`. It stops at one within `known`. */
  private cheapestWay(c: number, set: number, known: number): number {
    const { single, tying, lack, tieLack, n } = this.cover;
    let least = NEVER;
    for (let rest = single[c]; rest !== 0 && least > known; rest &= rest - 1) {
      const a = lowestBit(rest);
      least = Math.min(least, this.rankAfter(c, set, a, lack[c * n + a], known));
    }
    if (tying[c] === 0 || least <= known) return least;
    let [all, hardest] = [this.rank[set & ~tying[c] & this.cover.group[c]], 0];
    for (let rest = tying[c]; rest !== 0; rest &= rest - 1) {
      const a = lowestBit(rest);
      all += tieLack[c * n + a];
      hardest = Math.max(hardest, this.rankAfter(c, set, a, tieLack[c * n + a], known));
    }
    return Math.min(least, Math.max(all, hardest));
  }

  /** The rank of `set`, given that `a` takes this many pairs for constraint `c`. */
  private rankAfter(c: number, set: number, a: number, pairs: number, known: number): number {
    this.cover.work += 8;
    if ((set >> a) & 1) return pairs + this.rank[set ^ (1 << a)];
    const removed = Math.min(pairs, MOST_REMOVED);
    return Math.max(pairs, removed + this.leastWithout(set, this.cover.free[a] & set, removed, known - removed));
  }

  /** The least rank of `set` without `count` of the candidates, or any that is within `enough`. */
  private leastWithout(set: number, candidates: number, count: number, enough: number): number {
    if (count === 0) return this.rank[set];
    let least = NEVER;
    for (let rest = candidates, left = bitCount(rest); left >= count && least > enough; rest &= rest - 1, left--) {
      least = Math.min(least, this.leastWithout(set ^ (rest & -rest), rest & (rest - 1), count - 1, enough));
      this.cover.work += 5;
    }
    return least;
  }
}

export type Rank = readonly [set: number, rank: number];

/** With no pair chosen: the ranks that do not follow from those of smaller sets. */
export function rootRanks(cover: SmallCover): Rank[] {
  const [table, sets] = [new RankTable(cover), [] as number[]];
  table.fill(cover.review(cover.group.keys(), UNLIMITED)!, UNLIMITED, (set) => sets.push(set));
  return sets.map((set) => [set, table.rank[set]]);
}
