import type { Status } from '../analysis/report.ts';

/** The last two are what a shell reports for a program ended by SIGINT and by SIGPIPE. */
export const EXIT = { fine: 0, no: 1, unusable: 2, undecided: 3, interrupted: 130, closedPipe: 141 } as const;
export type Exit = (typeof EXIT)[keyof typeof EXIT];

/** A proved "no" stays true whatever else is open, so it outranks "undecided". */
const GRAVEST_FIRST: readonly Exit[] = [EXIT.interrupted, EXIT.unusable, EXIT.no, EXIT.undecided];

/** The status of several answers together. */
export function gravest(exits: readonly Exit[]): Exit {
  return GRAVEST_FIRST.find((exit) => exits.includes(exit)) ?? EXIT.fine;
}

export function exitOf(status: Status): Exit {
  return status === 'infeasible' ? EXIT.no : status === 'unknown' ? EXIT.undecided : EXIT.fine;
}
