import type { Budget } from '../../solver/budget.ts';

/**
 * One question about one game. A search speaks in states, which are the solver's own results and cheap to pass on.
 * Nothing is shown until `report` has recounted it.
 */
export interface Inquiry<State = unknown, Report = unknown> {
  /** What is known before any search. */
  readonly opening: State;
  search(budget: Budget, onState?: (state: State) => void): Promise<State>;
  /** Recounts a state, and puts it in the file's units. */
  report(state: State, seconds: number): Report;
}

/** Stops an answer that failed its recount from being shown. */
export function confirm(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(`an answer was withheld, since a recount could not confirm that ${claim}`);
}
