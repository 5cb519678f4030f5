// Linear facts about the matrix X that has a 1 where two nodes share a coalition (Grötschel and Wakabayashi, 1989;
// Chopra and Rao, 1993), and greedy searches for those that a fractional X breaks.
import { TURN, type Steps } from '../../search/steps.ts';
import type { Instance, Limits } from '../instance.ts';
import { brokenCliques, brokenTree } from './counts.ts';
import { cellOf, VIOLATION, type Row } from './rows.ts';

/** A signed row: see `mostFor`. */
interface Broken {
  readonly nodes: readonly number[];
  readonly signs: readonly number[];
  /** The distance from X to the row. */
  readonly by: number;
}

/** A row is grown to at most so many nodes, from so many pairs of each, and only while it is nearly broken. */
const [LONGEST_ROW, STARTS_PER_NODE, NEARLY] = [7, 20, 0.8];
/** For each node. */
const FEW_TRIANGLES = 10;

/** Each node's coalition has a size within the limits. */
export function sizeRows({ n, mass, least, most, total, fewest }: Instance): Row[] {
  return Array.from({ length: n }, (_, a): Row[] => {
    const others = [...mass.keys()].filter((b) => b !== a);
    const cells = others.map((b) => cellOf(n, a, b));
    return [
      ...(most < total - fewest + 1 ? [{ cells, coefficients: others.map((b) => mass[b]), most: most - mass[a] }] : []),
      ...(least > mass[a] ? [{ cells, coefficients: others.map((b) => -mass[b]), most: mass[a] - least }] : []),
    ];
  }).flat();
}

/**
 * Give each of `count` nodes a sign, and let d be a coalition's sum of signs. The squares of the k sums add up to `count`
 * plus twice the products of the pairs that are together, and are least when `total` is shared out evenly. That limits
 * the pairs' sum of -sign × sign to this. Triangles, 2-partitions and cliques are all of this form.
 */
function mostFor(count: number, total: number, k: number): number {
  const [each, larger] = [Math.floor(Math.abs(total) / k), Math.abs(total) % k];
  return (count - larger * (each + 1) ** 2 - (k - larger) * each ** 2) / 2;
}

function signedRow(n: number, k: number, nodes: readonly number[], signs: readonly number[]): Row {
  const most = mostFor(
    nodes.length,
    signs.reduce((sum, sign) => sum + sign),
    k,
  );
  const [cells, coefficients]: number[][] = [[], []];
  for (let i = 0; i < nodes.length; i++) {
    for (let j = 0; j < i; j++) {
      cells.push(cellOf(n, nodes[i], nodes[j]));
      coefficients.push(-signs[i] * signs[j]);
    }
  }
  return { cells, coefficients, most };
}

/** For each pair, the node that is most with both: then they are together. */
function* triangles(x: Float64Array, n: number): Steps<Broken[]> {
  const [worst, centers, near] = [new Float64Array(n * n), new Int32Array(n * n), new Int32Array(n)];
  let work = 10 * n * n;
  for (let c = 0; c < n; c++) {
    let count = 0;
    for (let a = 0; a < n; a++) if (x[c * n + a] > VIOLATION) near[count++] = a;
    for (let i = 1; i < count; i++) {
      const row = near[i] * n;
      const lack = 1 - x[c * n + near[i]];
      for (let j = 0; j < i; j++) {
        const excess = x[c * n + near[j]] - lack - x[row + near[j]];
        if (!(excess > VIOLATION)) continue;
        // Rows that all went through the first of equal centers would soon use up its pairs.
        const score = excess * (1 + (Math.imul(Math.imul(row + near[j], 0x2c1b3c6d) + c, 0x297a2d39) >>> 16) / 2 ** 19);
        if (score <= worst[row + near[j]]) continue;
        worst[row + near[j]] = score;
        centers[row + near[j]] = c;
      }
    }
    if ((work += count * count) < TURN) continue;
    yield work;
    work = 0;
  }
  const [found, signs] = [[] as Broken[], [-1, 1, 1]];
  for (let cell = 0; cell < n * n; cell++) {
    if (worst[cell] > 0)
      found.push({ nodes: [centers[cell], Math.floor(cell / n), cell % n], signs, by: worst[cell] / Math.sqrt(3) });
  }
  yield work;
  return found;
}

/** Of three nodes in two coalitions, two are together. */
function* loneTriples(x: Float64Array, n: number): Steps<Broken[]> {
  const [found, signs] = [[] as Broken[], [1, 1, 1]];
  for (let a = 0; a < n; a++) {
    for (let b = 0; b < a; b++) {
      const between = x[a * n + b];
      let [low, third] = [1 - between - VIOLATION, -1];
      for (let c = 0; c < b && low > 0; c++) {
        const sum = x[a * n + c] + x[b * n + c];
        if (sum < low) [low, third] = [sum, c];
      }
      if (third >= 0) found.push({ nodes: [third, a, b], signs, by: (1 - between - low) / Math.sqrt(3) });
    }
    yield (a * a) / 2;
  }
  return found;
}

/** From two nodes, keeps adding the node and the sign that break the row most. Returns the worst row on the way. */
function grow(
  x: Float64Array,
  n: number,
  k: number,
  nodes: number[],
  signs: number[],
  pull: Float64Array,
): Broken | undefined {
  // What a node of the sign +1 would add to the left side.
  for (let a = 0; a < n; a++) pull[a] = -signs[0] * x[nodes[0] * n + a] - signs[1] * x[nodes[1] * n + a];
  let [left, total] = [-signs[0] * signs[1] * x[nodes[0] * n + nodes[1]], signs[0] + signs[1]];
  let [length, by] = [0, VIOLATION];
  pull[nodes[0]] = pull[nodes[1]] = NaN;
  while (nodes.length < LONGEST_ROW) {
    let [highest, lowest, high, low] = [-1, -1, -Infinity, Infinity];
    for (let a = 0; a < n; a++) {
      if (pull[a] > high) high = pull[(highest = a)];
      if (pull[a] < low) low = pull[(lowest = a)];
    }
    const count = nodes.length + 1;
    const [plus, minus] = [left + high - mostFor(count, total + 1, k), left - low - mostFor(count, total - 1, k)];
    const [next, sign, excess] = plus >= minus ? [highest, 1, plus] : [lowest, -1, minus];
    if (!(excess > -NEARLY)) break;
    left += sign * pull[next];
    total += sign;
    nodes.push(next);
    signs.push(sign);
    for (let a = 0; a < n; a++) pull[a] -= sign * x[next * n + a];
    pull[next] = NaN;
    const distance = excess / Math.sqrt((count * (count - 1)) / 2);
    if (count > 3 && distance > by) [length, by] = [count, distance];
  }
  return length === 0 ? undefined : { nodes: nodes.slice(0, length), signs: signs.slice(0, length), by };
}

/** Rows of more than three nodes, grown from pairs that are partly together. */
function* longRows(x: Float64Array, n: number, k: number): Steps<Broken[]> {
  const found: Broken[] = [];
  const pull = new Float64Array(n);
  for (let a = 0; a < n; a++) {
    let tried = 0;
    for (let step = 1; step < n && tried < STARTS_PER_NODE; step++) {
      const b = (a + step) % n;
      if (Math.abs(x[a * n + b] - 0.5) > 0.45) continue;
      tried++;
      const broken = grow(x, n, k, [a, b], [x[a * n + b] < 0.25 ? 1 : -1, 1], pull);
      if (broken) found.push(broken);
    }
    yield n * (2 + 50 * tried);
  }
  return found;
}

/** About `most` of the rows that the lower triangle `lower` breaks worst. */
export function* brokenRows(
  lower: Float64Array,
  { n, k, fewest }: Pick<Limits, 'n' | 'k' | 'fewest'>,
  most: number,
): Steps<Row[]> {
  const x = new Float64Array(n * n);
  for (let a = 0; a < n; a++) for (let b = 0; b <= a; b++) x[a * n + b] = x[b * n + a] = lower[a * n + b];
  let found = yield* triangles(x, n);
  if (k === 2) found = found.concat(yield* loneTriples(x, n));
  // The longer rows are dearer, and only tell once few triangles are broken.
  const isClose = found.length < FEW_TRIANGLES * n;
  if (isClose) found = found.concat(yield* longRows(x, n, k));
  const counting = [...brokenTree(x, n, fewest), ...(isClose && k > 2 ? brokenCliques(x, n, k) : [])];
  yield 300 * found.length + (isClose ? 3 * k : 5) * n * n;
  if (found.length > most) found = found.sort((s, t) => t.by - s.by).slice(0, most);
  return found.map(({ nodes, signs }) => signedRow(n, k, nodes, signs)).concat(counting);
}
