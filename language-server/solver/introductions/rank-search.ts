// The smallest cover among a few agents, by iterative deepening under the ranks of `rank-table.ts`.
// Invariant: a branch takes one pair that serves the chosen constraint, and refuses those that its elder branches took,
// with their images under every trade of twins who have been treated alike so far.
// Source: orbital branching, from Ostrowski, Linderoth, Rossi and Smriglio (2011).
import { bitCount, bitsOf, lowestBit } from '../bits.ts';
import type { Pair } from '../network.ts';
import type { Steps } from '../search/steps.ts';
import type { CoverBounds } from './cover-bounds.ts';
import { RankTable, rootRanks, UNLIMITED } from './rank-table.ts';
import type { SmallCover } from './small-cover.ts';
import type { RankRow } from './program.ts';

class RankSearch {
  private readonly cover: SmallCover;
  private readonly bounds: CoverBounds;
  private readonly table: RankTable;
  private readonly twins: Int32Array;

  constructor(cover: SmallCover, bounds: CoverBounds) {
    this.cover = cover;
    this.bounds = bounds;
    this.table = new RankTable(cover);
    this.twins = cover.twins();
  }

  *run(): Steps {
    const { cover, bounds, table } = this;
    const all = [...cover.group.keys()];
    if (table.fill(cover.review(all, UNLIMITED)!, UNLIMITED)) bounds.raise(table.rank.at(-1)!);
    while (!bounds.proved) {
      const room = bounds.bound;
      if (!(yield* this.visit(all, room))) bounds.raise(room + 1);
    }
  }

  /** Whether `room` more pairs meet these constraints. */
  private *visit(constraints: readonly number[], room: number): Steps<boolean> {
    const { cover } = this;
    yield 1000 + cover.takeWork();
    const free = cover.free.slice();
    const unmet = this.propagate(constraints, room);
    let found = unmet?.length === 0;
    if (found) this.bounds.offer(cover.pairs());
    const orbits = this.orbits();
    for (const [a, b] of unmet === null || found ? [] : this.branches(unmet, orbits)) {
      if (((cover.free[a] >> b) & 1) === 0) continue;
      cover.refuse(a, b);
      cover.toggle(a, b);
      found = yield* this.visit(unmet!, room - 1);
      cover.toggle(a, b);
      if (found) break;
      for (const x of bitsOf(orbits[a])) for (const y of bitsOf(orbits[b])) cover.refuse(x, y);
    }
    cover.free.set(free);
    return found;
  }

  /** The unmet constraints, or null at a dead end. Refuses each pair that leaves the other agents too little room. */
  private propagate(constraints: readonly number[], room: number): number[] | null {
    const { cover, table } = this;
    const unmet = cover.review(constraints, room);
    if (unmet === null || unmet.length === 0) return unmet;
    if (!table.fill(unmet, room)) return null;
    let refused = false;
    for (let a = 0; a < cover.n; a++) {
      for (const b of bitsOf(cover.free[a])) {
        if (this.rankBeside([a, b]) < room) continue;
        cover.refuse(a, b);
        refused = true;
      }
    }
    return refused ? this.propagate(unmet, room) : unmet;
  }

  private rankBeside([a, b]: Pair): number {
    const { rank } = this.table;
    return rank[(rank.length - 1) ^ (1 << a) ^ (1 << b)];
  }

  /** For each agent: its twins that have the same partners, both chosen and free. */
  private orbits(): Int32Array {
    const { chosen, free } = this.cover;
    const alike = (a: number, b: number): boolean =>
      (((chosen[a] ^ chosen[b]) | (free[a] ^ free[b])) & ~(1 << a) & ~(1 << b)) === 0;
    return this.twins.map((twins, a) => bitsOf(twins).reduce((set, b) => (alike(a, b) ? set | (1 << b) : set), 0));
  }

  /** The pairs that serve the constraint which has the fewest of them, most promising first. */
  private branches(unmet: readonly number[], orbits: Int32Array): Pair[] {
    const { single, tying, group, free } = this.cover;
    const leaders = orbits.reduce((set, orbit) => set | (orbit & -orbit), 0);
    let [tightest, fewest] = [0, Infinity];
    // The way of ties takes a pair of each of its agents, so one of them stands for it.
    const serving = (c: number): number => (single[c] & tying[c] ? single[c] : single[c] | (tying[c] & -tying[c]));
    for (const c of unmet) {
      let count = 0;
      for (let rest = serving(c); rest !== 0; rest &= rest - 1) {
        const open = free[lowestBit(rest)] & ~group[c];
        count += bitCount(open) / 64 + (rest & -rest & leaders ? 1 + bitCount(open & leaders) : 0);
      }
      if (count < fewest) [tightest, fewest] = [c, count];
    }
    this.cover.work += 50 * unmet.length;
    return bitsOf(serving(tightest))
      .flatMap((a) => bitsOf(free[a] & ~group[tightest]).map((b): Pair => [a, b]))
      .sort((x, y) => this.rankBeside(x) - this.rankBeside(y));
  }
}

export function rankSearch(cover: SmallCover, bounds: CoverBounds): Steps {
  return new RankSearch(cover, bounds).run();
}

/** The ranks that do not follow from those of smaller sets, smallest sets first. */
export function rankRows(cover: SmallCover): RankRow[] {
  return rootRanks(cover)
    .sort(([x], [y]) => bitCount(x) - bitCount(y))
    .map(([set, rank]) => ({ agents: new Set(bitsOf(set).map((i) => cover.agents[i])), rank }));
}
