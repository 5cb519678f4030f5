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
