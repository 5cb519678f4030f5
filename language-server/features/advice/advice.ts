// Each file in this folder holds one diagnostic or one action, with its fix. They deal in spans, and know no LSP.
import type { Span, TextChange } from '../../language/source.ts';
import type { Action } from '../../protocol.ts';

export interface Remark {
  readonly span: Span;
  readonly message: string;
}

/** A diagnostic. */
export interface Note extends Remark {
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'info';
  readonly related?: readonly Remark[];
}

/** A code action. */
export interface Offer {
  readonly title: string;
  /** The codes of the diagnostics that it answers. Where one of them is shown, it is a quick fix. */
  readonly fixes?: readonly string[];
  readonly preferred?: boolean;
  /** The edit, or else an action that has to finish a search first. */
  readonly does: readonly TextChange[] | Action;
}

/** An edit, or the sentence that tells the user why there is none. */
export type Outcome = readonly TextChange[] | string;
