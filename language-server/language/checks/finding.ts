import type { AstNode, CstNode, Reference } from 'langium';
import { GrammarUtils } from 'langium';
import { printName } from '../../model/names.ts';
import type { Span, TextChange } from '../source.ts';

/** The codes of static errors. docs/diagnostics.md explains each. */
export const STATIC_CODES = [
  'syntax',
  'unknown-agent',
  'repeated-agent',
  'self-loop',
  'repeated-edge',
  'repeated-setting',
  'k-out-of-range',
  'negative-alpha',
  'non-positive-strength',
  'unknown-stability',
  'too-many-decimals',
  'too-many-digits',
  'bad-size',
  'repeated-structure',
  'repeated-coalition',
  'missing-agent',
  'repeated-member',
  'empty-coalition',
  'coalition-count',
  'already-acquainted',
  'repeated-introduction',
  'too-many-errors',
] as const;

export type StaticCode = (typeof STATIC_CODES)[number];

/** A static error. A text with one has no meaning. */
export interface Finding {
  readonly code: StaticCode;
  readonly span: Span;
  readonly message: string;
  /** The node at fault, for fixes. */
  readonly node?: AstNode;
  /** The earlier place that this one clashes with. */
  readonly related?: { readonly span: Span; readonly message: string };
  /** Text that mends the error when put in place of the span. */
  readonly replacement?: string;
  /** Where the intent is not plain: each thing that may have been meant. */
  readonly choices?: readonly { readonly title: string; readonly change: TextChange }[];
}

export type Report = (finding: Finding) => void;

function spanOfCst(node: CstNode): Span {
  return { start: node.offset, end: node.end };
}

/** Where a node is written, or one of its properties. */
export function spanOf<N extends AstNode>(node: N, property?: keyof N & string): Span {
  return spanOfCst((property && GrammarUtils.findNodeForProperty(node.$cstNode, property)) || node.$cstNode!);
}

export function spanOfReference(reference: Reference): Span {
  return spanOfCst(reference.$refNode!);
}

/** The line on which a node starts, counted from 1. */
export function lineOf(node: AstNode): number {
  return node.$cstNode!.range.start.line + 1;
}

/** The user's text, cut short enough for a message. */
export function brief(text: string): string {
  const letters = [...text.slice(0, 200)];
  return letters.length > 60 ? `${letters.slice(0, 59).join('')}…` : text;
}

/** A name for a message. */
export function shown(name: string): string {
  return brief(printName(name));
}
