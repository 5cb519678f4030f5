// Follows places of an older text through the edits made since, so that results can stay where they were.
import type { Span } from '../../language/source.ts';

/** The text from `start` to `end` was replaced by text that is longer by `growth`. */
export interface Shift extends Span {
  readonly growth: number;
}

/** The smallest single replacement that turns one text into the other. */
export function shiftBetween(before: string, after: string): Shift {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { start: head, end: before.length - tail, growth: after.length - before.length };
}

/** Where a span is now; undefined if an edit reached into it. */
export function shifted({ start, end }: Span, shifts: readonly Shift[]): Span | undefined {
  for (const shift of shifts) {
    if (end <= shift.start) continue;
    if (start < shift.end) return undefined;
    start += shift.growth;
    end += shift.growth;
  }
  return { start, end };
}
