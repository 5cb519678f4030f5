// Rows that hold X to the count of coalitions, where short ones cannot (Chopra and Rao, 1993). X is a whole square here.
import { cellOf, VIOLATION, type Row } from './rows.ts';

/** A tree of all nodes falls into at least as many pieces as there are coalitions. Prim's algorithm finds the heaviest. */
export function brokenTree(x: Float64Array, n: number, fewest: number): Row[] {
  const [pull, parent] = [x.slice(0, n), new Int32Array(n)];
  const cells: number[] = [];
  let sum = 0;
  for (pull[0] = NaN; cells.length < n - 1;) {
    let next = -1;
    for (let a = 0; a < n; a++) if (pull[a] > (next < 0 ? -Infinity : pull[next])) next = a;
    cells.push(cellOf(n, next, parent[next]));
    sum += pull[next];
    pull[next] = NaN;
    for (let a = 0; a < n; a++) {
      if (!(x[next * n + a] > pull[a])) continue;
      pull[a] = x[next * n + a];
      parent[a] = next;
    }
  }
  return sum > n - fewest + VIOLATION ? [{ cells, coefficients: cells.map(() => 1), most: n - fewest }] : [];
}

/** Among k + 1 nodes, two are together. From each node, keeps adding the one that is least with those so far. */
export function brokenCliques(x: Float64Array, n: number, k: number): Row[] {
  const found = new Map<string, Row>();
  for (let first = 0; first < n && k < n; first++) {
    const [nodes, pull] = [[first], x.slice(first * n, (first + 1) * n)];
    pull[first] = Infinity;
    for (let sum = 0; nodes.length <= k;) {
      let next = first;
      for (let a = 0; a < n; a++) if (pull[a] < pull[next]) next = a;
      if ((sum += pull[next]) > 1 - VIOLATION) break;
      nodes.push(next);
      for (let a = 0; a < n; a++) pull[a] += x[next * n + a];
      pull[next] = Infinity;
    }
    if (nodes.length <= k) continue;
    const cells = nodes.sort().flatMap((a, i) => nodes.slice(0, i).map((b) => cellOf(n, a, b)));
    found.set(nodes.join(), { cells, coefficients: cells.map(() => -1), most: -1 });
  }
  return [...found.values()];
}
