import { EmptyFileSystem, URI } from 'langium';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { editingModule, staticFixes } from '../../../language-server/features/editing/index.ts';
import { createCoalServices } from '../../../language-server/language/module.ts';

export const { shared, coal } = createCoalServices(EmptyFileSystem, editingModule);
export const { lsp } = coal;

let serial = 0;

/** Builds a text as the server does. A `|` in it marks the cursor. */
export async function open(marked) {
  const uri = URI.parse(`file:///${++serial}.coal`);
  const document = shared.workspace.LangiumDocumentFactory.fromString(marked.replace('|', ''), uri);
  await shared.workspace.DocumentBuilder.build([document], { validation: true });
  const position = document.textDocument.positionAt(Math.max(0, marked.indexOf('|')));
  return { document, params: { textDocument: { uri: uri.toString() }, position } };
}

export const applied = (document, edits) => TextDocument.applyEdits(document.textDocument, edits);

/** The text after each fix in the range, by title. */
export function fixesIn(document, range) {
  const actions = staticFixes(document, { range, context: { diagnostics: [] } });
  return Object.fromEntries(
    actions.map(({ title, edit }) => [title, applied(document, edit.documentChanges[0].edits)]),
  );
}
