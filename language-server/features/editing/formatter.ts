import type { LangiumDocument } from 'langium';
import type { Formatter } from 'langium/lsp';
import type { TextEdit } from 'vscode-languageserver';
import { formatChanges } from '../../language/format.ts';
import type { Span } from '../../language/source.ts';
import { currentParse, meets, spanOfRange, textEdits } from './text-edits.ts';

function format(document: LangiumDocument, within: Span): TextEdit[] {
  const parsed = currentParse(document);
  if (parsed === undefined || parsed.syntaxErrors.length > 0) return [];
  const changes = formatChanges(parsed).filter((change) => meets(change, within));
  return textEdits(document, changes);
}

/** There is one layout, whatever the editor's tab size, so that the editor and `coal format --check` agree. */
export const coalFormatter: Formatter = {
  formatDocument: (document) => format(document, { start: 0, end: Infinity }),
  formatDocumentRange: (document, { range }) => format(document, spanOfRange(document, range)),
  formatDocumentOnType: () => [],
  formatOnTypeOptions: undefined,
};
