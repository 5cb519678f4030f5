// "Did you mean": one pass over the candidates, each compared within a narrow band.

/** Case and accents aside. */
function plain(name: string): string {
  return /^[ -~]*$/.test(name) ? name.toLowerCase() : name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Whether at most `edits` insertions, deletions, replacements and swaps of neighbours turn `a[i..]` into `b[j..]`. */
function within(a: string, b: string, edits: number, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
  if (i === a.length || j === b.length) return true;
  if (edits === 0) return false;
  return (
    within(a, b, edits - 1, i + 1, j + 1) ||
    within(a, b, edits - 1, i + 1, j) ||
    within(a, b, edits - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && within(a, b, edits - 1, i + 2, j + 2))
  );
}

/** The first of the candidates closest to a name, if any is close enough to be a slip of the hand. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = plain(name);
  let edits = wanted.length < 3 ? 0 : wanted.length < 6 ? 1 : 2;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    const other = plain(candidate);
    for (; edits >= 0 && within(wanted, other, edits); edits--) nearest = candidate;
    if (edits < 0) break;
  }
  return nearest;
}
