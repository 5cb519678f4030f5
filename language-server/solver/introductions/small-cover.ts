// A covering problem among a few agents, in bit sets, with some pairs chosen and some refused.
// Invariant: after `review`, the ways of each constraint that it returns are those still open, less what is chosen.
import { bitCount, lowestBit, setOf } from '../bits.ts';
import type { Pair } from '../network.ts';
import { areStrangers, membersOf, type EvaluatedStructure } from '../verdicts/evaluated.ts';
import type { CoverConstraint } from './cover-constraints.ts';

/** More than the pairs of 16 agents, and still a signed byte. */
export const NEVER = 127;
/** The most constraints that a search takes on for one cover that fails. */
export const NEWCOMERS = 4;

/** The agents who have a stranger in a coalition that some term is about. */
export function agentsInvolved(evaluated: EvaluatedStructure, constraints: readonly CoverConstraint[]): number[] {
  const coalitions = new Set<number>();
  for (const { terms } of constraints) for (const { agent } of terms) coalitions.add(evaluated.labels[agent]);
  return [...coalitions].flatMap((c) => {
    const members = [...membersOf(evaluated, c)];
    return members.filter((a) => members.some((b) => areStrangers(evaluated.network, a, b)));
  });
}

export class SmallCover {
  /** Bit `i` is `agents[i]`. */
  readonly agents: readonly number[];
  readonly n: number;
  readonly coalitions: number[];
  /** For each agent: the partners that it has, and those that it may still get. */
  readonly chosen: Int32Array;
  readonly free: Int32Array;
  /** For each constraint: its group, the agents of its terms, and whether ties meet it. */
  readonly group: Int32Array;
  readonly terms: Int32Array;
  readonly ties: Uint8Array;
  /** At `constraint * n + agent`: the counts of its term. */
  readonly enough: Int8Array;
  readonly tie: Int8Array;
  /** For each constraint: who can meet it alone, who must all reach a tie to meet it, and their possible partners. */
  readonly single: Int32Array;
  readonly tying: Int32Array;
  readonly partners: Int32Array;
  /** At `constraint * n + agent`: how many more pairs each of those two ways takes of the agent. */
  readonly lack: Int8Array;
  readonly tieLack: Int8Array;
  work = 0;
  private byTerms: Int32Array | undefined;

  constructor(evaluated: EvaluatedStructure, constraints: readonly CoverConstraint[]) {
    const { labels, network } = evaluated;
    const agents = (this.agents = agentsInvolved(evaluated, constraints));
    const [n, count] = [(this.n = agents.length), constraints.length];
    const those = (test: (a: number) => boolean): number =>
      agents.reduce((set, a, i) => (test(a) ? set | (1 << i) : set), 0);
    const bitOf = new Map(agents.map((a, i) => [a, i]));
    this.coalitions = [...new Set(agents.map((a) => those((b) => labels[b] === labels[a])))];
    this.chosen = new Int32Array(n);
    this.free = Int32Array.from(agents, (a) => those((b) => labels[b] === labels[a] && areStrangers(network, a, b)));
    this.group = Int32Array.from(constraints, ({ group }) => those((a) => group.has(a)));
    this.terms = Int32Array.from(constraints, ({ terms }) => setOf(terms.map(({ agent }) => bitOf.get(agent)!)));
    this.ties = Uint8Array.from(constraints, ({ ties }) => Number(ties));
    [this.single, this.tying, this.partners] = [0, 0, 0].map(() => new Int32Array(count));
    [this.lack, this.tieLack, this.enough, this.tie] = [0, 0, 0, 0].map(() => new Int8Array(count * n));
    constraints.forEach(({ terms }, c) => {
      for (const { agent, enough, tie } of terms) {
        this.enough[c * n + bitOf.get(agent)!] = Math.min(enough, NEVER);
        this.tie[c * n + bitOf.get(agent)!] = Math.min(tie, NEVER);
      }
    });
    this.work += 60 * n * count;
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Chooses a pair that is not chosen, or takes back one that is. */
  toggle(a: number, b: number): void {
    this.chosen[a] ^= 1 << b;
    this.chosen[b] ^= 1 << a;
  }

  refuse(a: number, b: number): void {
    this.free[a] &= ~(1 << b);
    this.free[b] &= ~(1 << a);
  }

  pairs(): Pair[] {
    const { agents, chosen } = this;
    return agents.flatMap((a, i) => agents.flatMap((b, j): Pair[] => (a < b && (chosen[i] >> j) & 1 ? [[a, b]] : [])));
  }

  /** Those of the constraints that are unmet, or null if `room` more pairs cannot meet one of them. */
  review(constraints: Iterable<number>, room: number): number[] | null {
    const unmet: number[] = [];
    for (const c of constraints) {
      if (this.meets(c, room)) continue;
      if (this.partners[c] === 0) return null;
      unmet.push(c);
    }
    return unmet;
  }

  /** A few of the constraints that the chosen pairs leave unmet: the first found, among those of the fewest terms. */
  missed(): number[] {
    const { terms } = this;
    this.byTerms ??= Int32Array.from(terms.keys()).sort((c, d) => bitCount(terms[c]) - bitCount(terms[d]) || c - d);
    const missed: number[] = [];
    for (let i = 0; i < terms.length && missed.length < NEWCOMERS; i++)
      if (!this.meets(this.byTerms[i], 0)) missed.push(this.byTerms[i]);
    return missed;
  }

  private meets(c: number, room: number): boolean {
    const { n, chosen, free, lack, tieLack } = this;
    const outside = ~this.group[c];
    let [single, tying, partners, tiePartners] = [0, 0, 0, 0];
    let lackForTies = this.ties[c] ? 0 : NEVER;
    for (let rest = this.terms[c]; rest !== 0; rest &= rest - 1, this.work += 12) {
      const a = lowestBit(rest);
      const at = c * n + a;
      const [count, open] = [bitCount(chosen[a] & outside), free[a] & outside];
      const most = Math.min(room, bitCount(open));
      if ((lack[at] = this.enough[at] - count) <= 0) return true;
      if (lack[at] <= most) [single, partners] = [single | (1 << a), partners | open];
      if ((tieLack[at] = this.tie[at] - count) <= 0) continue;
      lackForTies += tieLack[at] <= most ? tieLack[at] : NEVER;
      [tying, tiePartners] = [tying | (1 << a), tiePartners | open];
    }
    const canTie = lackForTies <= room;
    this.single[c] = single;
    this.tying[c] = canTie ? tying : 0;
    this.partners[c] = canTie ? partners | tiePartners : partners;
    return lackForTies === 0;
  }

  /** For each agent: those who can trade places with it, and leave every constraint the image of another. */
  twins(): Int32Array {
    const { n, free } = this;
    const byGroup = new Map<number, number[]>();
    this.group.forEach((group, c) => byGroup.get(group)?.push(c) ?? byGroup.set(group, [c]));
    const twins = new Int32Array(n).map((_, a) => 1 << a);
    for (let a = 0; a < n; a++) {
      for (let b = a + 1; b < n && lowestBit(twins[a]) === a; b++) {
        const both = (1 << a) | (1 << b);
        if ((free[a] | both) !== (free[b] | both)) continue;
        const hasImage = (group: number, c: number): boolean =>
          byGroup.get(bitCount(group & both) === 1 ? group ^ both : group)?.some((d) => this.mirrors(c, d, a, b)) ??
          false;
        if (this.group.every(hasImage)) twins[b] = twins[a] |= both;
      }
    }
    return twins.map((set) => twins[lowestBit(set)]);
  }

  private mirrors(c: number, d: number, a: number, b: number): boolean {
    const { n, enough, tie } = this;
    this.work += 4 * n;
    for (let x = 0; x < n; x++) {
      const [here, there] = [c * n + x, d * n + (x === a ? b : x === b ? a : x)];
      if (enough[here] !== enough[there] || tie[here] !== tie[there]) return false;
    }
    return this.ties[c] === this.ties[d];
  }
}
