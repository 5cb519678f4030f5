// What the rest of the product knows of a .coal text. Offsets count UTF-16 units.
import type { Model } from '../model/model.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span. The changes of one edit never overlap, and all refer to the text before it. */
export interface TextChange extends Span {
  readonly text: string;
}

export interface CoalitionPlaces {
  /** From its name, or its opening brace, to its closing brace. */
  readonly whole: Span;
  /** Parallel to the coalition's members. */
  readonly members: readonly Span[];
}

export interface StructurePlaces {
  readonly whole: Span;
  readonly name: Span;
  readonly coalitions: readonly CoalitionPlaces[];
  /** Each from the word `introduce`. */
  readonly introductions: readonly Span[];
  readonly introduceAll?: Span;
}

/** Where the parts of a model are written. Each list is parallel to the model's. */
export interface Places {
  readonly agents: readonly Span[];
  readonly edges: readonly Span[];
  /** The whole setting, from `k` to its value. */
  readonly k?: Span;
  readonly rules: readonly Span[];
  readonly structures: readonly StructurePlaces[];
}

/** A text without static errors, and what it means. */
export interface Source {
  readonly text: string;
  readonly model: Model;
  readonly places: Places;
}

/** A diagnostic, as the command line and the API give it. Lines and columns count from 1. */
export interface Problem {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}
