// Runs an inquiry's search, and rations its progress reports. A report costs a recount of every edge, so on a large
// game most states are passed on raw, for the listener to have recounted if one turns out to be the last.
import type { Budget } from '../solver/budget.ts';
import type { Inquiry } from './inquiries/inquiry.ts';

/** Reporting may take this share of a search's time, and this many milliseconds besides. */
const REPORTING_SHARE = 0.03;
const REPORTING_ALLOWANCE = 2;

export interface Listener<State, Report> {
  /** Called first with what is known before the search. */
  onReport(report: Report): void;
  /** Called in its place with each state that came too soon to be worth a recount. */
  onHeld?(state: State): void;
}

export async function pursue<State, Report>(
  inquiry: Inquiry<State, Report>,
  budget: Budget,
  listener?: Listener<State, Report>,
): Promise<Report> {
  const started = performance.now();
  let reporting = 0;
  const onState = (state: State): void => {
    const now = performance.now();
    if (reporting > REPORTING_ALLOWANCE + REPORTING_SHARE * (now - started)) return listener?.onHeld?.(state);
    listener?.onReport(inquiry.report(state, secondsSince(started)));
    reporting += performance.now() - now;
  };
  listener?.onReport(inquiry.report(inquiry.opening, 0));
  const last = await inquiry.search(budget, listener && onState);
  // The search may have used all its time, so its result is safe with the listener before the recount begins.
  listener?.onHeld?.(last);
  return inquiry.report(last, secondsSince(started));
}

/** To the tenth of a millisecond. */
export function secondsSince(start: number): number {
  return Math.round((performance.now() - start) * 10) / 1e4;
}
