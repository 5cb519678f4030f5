// Static errors as diagnostics of the language server.
import type { DocumentValidator, LangiumDocument, ValidationOptions } from 'langium';
import type { Diagnostic, Range } from 'vscode-languageserver-protocol';
import type { Span } from '../source.ts';
import { parsedOf } from '../syntax/parser.ts';
import { shownFindings } from './check.ts';
import type { Finding } from './finding.ts';

export function rangeOf({ textDocument }: LangiumDocument, span: Span): Range {
  return { start: textDocument.positionAt(span.start), end: textDocument.positionAt(span.end) };
}

export function diagnosticOf(document: LangiumDocument, { code, span, message, related }: Finding): Diagnostic {
  const diagnostic: Diagnostic = { severity: 1, source: 'coal', code, range: rangeOf(document, span), message };
  if (related === undefined) return diagnostic;
  const location = { uri: document.textDocument.uri, range: rangeOf(document, related.span) };
  return { ...diagnostic, relatedInformation: [{ location, message: related.message }] };
}

/** The checks look at the file as a whole, so Langium's walk over every node is left out. */
export const coalValidator: DocumentValidator = {
  async validateDocument(document: LangiumDocument, options?: ValidationOptions): Promise<Diagnostic[]> {
    if (options?.categories?.includes('built-in') === false) return [];
    return shownFindings(parsedOf(document)).map((finding) => diagnosticOf(document, finding));
  },
};
