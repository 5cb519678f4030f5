import type { LangiumDocument } from 'langium';
import type { Range, TextEdit } from 'vscode-languageserver';
import { rangeOf } from '../../language/checks/validator.ts';
import type { Span, TextChange } from '../../language/source.ts';
import { parsedOf, type Parsed } from '../../language/syntax/parser.ts';

/** The parse of a document, unless its text has changed since: offsets into an older text must make no edit. */
export function currentParse(document: LangiumDocument): Parsed | undefined {
  const parsed = parsedOf(document);
  return parsed.text === document.textDocument.getText() ? parsed : undefined;
}

export function textEdits(document: LangiumDocument, changes: readonly TextChange[]): TextEdit[] {
  return changes.map((change) => ({ range: rangeOf(document, change), newText: change.text }));
}

export function spanOfRange({ textDocument }: LangiumDocument, range: Range): Span {
  return { start: textDocument.offsetAt(range.start), end: textDocument.offsetAt(range.end) };
}

/** Touching counts, as a cursor at the end of a word is on it. */
export function meets(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}
