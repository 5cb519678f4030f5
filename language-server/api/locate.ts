import type { FindingSubject } from '../analysis/findings.ts';
import type { Places, Span } from '../language/source.ts';

/** Where the subject of a finding is written. What the text lacks, such as a `k`, is placed at its start. */
export function spanOfSubject(places: Places, subject: FindingSubject): Span {
  const start = { start: 0, end: 0 };
  switch (subject.kind) {
    case 'k':
      return places.k ?? start;
    case 'rule':
      return places.rules[subject.rule] ?? start;
    case 'structure':
      return places.structures[subject.structure].name;
    case 'member':
      return places.structures[subject.structure].coalitions[subject.coalition].members[subject.position];
  }
}

/** Finds the line and column, from 1, of offsets into a text with any line ends. */
export function positionFinder(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}
