// Twins are nodes that can trade places in every set. Coalitions may as well take them in order, first twins first.
import { halves, type SubsetTable } from './table.ts';

function areTwins({ kinds, value }: SubsetTable, a: number, b: number): boolean {
  const both = (1 << a) | (1 << b);
  for (let set = both; set < kinds.length; set = (set + 1) | both) {
    const [withB, withA] = [set ^ (1 << a), set ^ (1 << b)];
    if (value[withA] !== value[withB] || kinds[withA] !== kinds[withB]) return false;
  }
  return true;
}

/** For `sumOver`: the set of the next twins of some nodes. Nodes that are left in order include all of those. */
export function nextTwins(n: number, table: SubsetTable): Float64Array {
  const next = new Float64Array(n);
  for (let a = 0; a < n; a++)
    for (let b = a + 1; b < n && next[a] === 0; b++) if (areTwins(table, a, b)) next[a] = 1 << b;
  return halves(next);
}
