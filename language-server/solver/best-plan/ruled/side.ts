// Side constraints: all that an instance asks beyond one range of sizes and pairs kept apart.
//
// Coalitions come in kinds: kind t is task t, and the last kind is nameless. Every constraint is a condition on one
// coalition of a kind, and is linear in its members.
import { within, type Interval } from '../../rules.ts';

/** Nodes, each with an integer. */
export interface Terms {
  readonly nodes: Int32Array;
  readonly amounts: Float64Array;
  /** 1 for each kind of coalition that is bound. */
  readonly binds: Uint8Array;
}

/** The amounts of a coalition's members add up to a value in one of the intervals, which ascend. */
export interface Tally extends Terms {
  readonly allowed: readonly Interval[];
}

/** In the coalition of `owner`, the members' amounts and `perAgent` × its mass add up to `least` or more. */
export interface Demand extends Terms {
  readonly owner: number;
  /** Never negative. */
  readonly perAgent: number;
  readonly least: number;
}

/** The constraints in which node `a` has an amount are `index[start[a]..start[a + 1]]`. */
export interface Incidence {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly amount: Float64Array;
}

export interface SideConstraints {
  readonly tasks: number;
  /** The mass of a coalition of each kind. */
  readonly sizes: readonly Interval[];
  /** `barred[a * (tasks + 1) + kind]` is 1 where a coalition of that kind may not hold the node. */
  readonly barred: Uint8Array;
  readonly tallies: readonly Tally[];
  /** They include the instance's conflicts. */
  readonly demands: readonly Demand[];
}

export interface Side extends SideConstraints {
  readonly talliesOf: Incidence;
  readonly supportOf: Incidence;
  readonly demandsOf: Incidence;
}

function incidence(n: number, constraints: readonly Pick<Terms, 'nodes' | 'amounts'>[]): Incidence {
  const start = new Int32Array(n + 1);
  for (const { nodes } of constraints) for (const a of nodes) start[a + 1]++;
  for (let a = 0; a < n; a++) start[a + 1] += start[a];
  const [next, index, amount] = [start.slice(), new Int32Array(start[n]), new Float64Array(start[n])];
  constraints.forEach(({ nodes, amounts }, j) =>
    nodes.forEach((a, i) => {
      index[next[a]] = j;
      amount[next[a]++] = amounts[i];
    }),
  );
  return { start, index, amount };
}

export function indexSide(n: number, constraints: SideConstraints): Side {
  const one = Float64Array.of(1);
  const owners = constraints.demands.map(({ owner }) => ({ nodes: Int32Array.of(owner), amounts: one }));
  return {
    ...constraints,
    talliesOf: incidence(n, constraints.tallies),
    supportOf: incidence(n, constraints.demands),
    demandsOf: incidence(n, owners),
  };
}

export function kindOf({ tasks }: Side, coalition: number): number {
  return Math.min(coalition, tasks);
}

export function isBarred({ barred, tasks }: Side, a: number, coalition: number): boolean {
  return barred[a * (tasks + 1) + Math.min(coalition, tasks)] === 1;
}

/** The least allowed value from `low` on, or Infinity. */
export function allowedFrom(allowed: readonly Interval[], low: number): number {
  for (let i = 0; i < allowed.length; i++) if (allowed[i].most >= low) return Math.max(low, allowed[i].least);
  return Infinity;
}

/** The greatest allowed value up to `high`, or -Infinity. */
export function allowedUpTo(allowed: readonly Interval[], high: number): number {
  for (let i = allowed.length - 1; i >= 0; i--) if (allowed[i].least <= high) return Math.min(high, allowed[i].most);
  return -Infinity;
}

/** The sum of the amounts of the nodes that have this label. */
export function amountIn({ nodes, amounts }: Terms, labels: Int32Array, label: number): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) if (labels[nodes[i]] === label) sum += amounts[i];
  return sum;
}

/** The sum of the positive amounts, or with `sign` at -1 of the negative ones. */
export function amountOfSign({ amounts }: Terms, sign: 1 | -1): number {
  return amounts.reduce((sum, amount) => (sign * amount > 0 ? sum + amount : sum), 0);
}

/** The median size of an amount: about what one move changes. */
export function stepOf({ amounts }: Terms): number {
  return amounts.map(Math.abs).sort()[amounts.length >> 1] ?? 1;
}

/** The most that one agent adds to the sum, or with `sign` at -1 takes from it. Rounded up, to keep sums whole. */
export function steepest({ nodes, amounts }: Terms, mass: Int32Array, sign: 1 | -1): number {
  return amounts.reduce((most, amount, i) => Math.max(most, Math.ceil((sign * amount) / mass[nodes[i]])), 0);
}

/** Whether a partition with these loads meets every side constraint. Nameless coalitions may be empty. */
export function meetsSide(side: Side, labels: Int32Array, load: Int32Array): boolean {
  const sized = (mass: number, c: number): boolean =>
    (mass === 0 && c >= side.tasks) || within(side.sizes[kindOf(side, c)], mass);
  if (!load.every(sized) || labels.some((c, a) => isBarred(side, a, c))) return false;
  const sums = new Float64Array(load.length);
  const tallied = ({ nodes, amounts, binds, allowed }: Tally): boolean => {
    sums.fill(0);
    for (let i = 0; i < nodes.length; i++) sums[labels[nodes[i]]] += amounts[i];
    return sums.every((sum, c) => load[c] === 0 || !binds[kindOf(side, c)] || allowedFrom(allowed, sum) === sum);
  };
  const met = (demand: Demand): boolean => {
    const c = labels[demand.owner];
    return !demand.binds[kindOf(side, c)] || amountIn(demand, labels, c) + demand.perAgent * load[c] >= demand.least;
  };
  return side.tallies.every(tallied) && side.demands.every(met);
}
