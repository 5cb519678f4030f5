// A code action's edit is for one version of the text, but vscode-languageclient drops that version.
// So each edit travels as a command, which refuses to touch any other text.
import { CodeAction, workspace, type Command, type TextDocument, type WorkspaceEdit } from 'vscode';
import type { Middleware } from 'vscode-languageclient';
import { InputError } from '../../language-server/model/input-error.ts';

export const APPLY_EDIT = 'coal.applyEdit';

export interface GuardedEdit {
  readonly document: TextDocument;
  readonly version: number;
  readonly edit: WorkspaceEdit;
}

function guarded(action: Command | CodeAction, document: TextDocument, version: number): Command | CodeAction {
  if (action instanceof CodeAction && action.edit && !action.command) {
    const argument: GuardedEdit = { document, version, edit: action.edit };
    action.command = { title: action.title, command: APPLY_EDIT, arguments: [argument] };
    action.edit = undefined;
  }
  return action;
}

export const guardEdits: Middleware['provideCodeActions'] = async (document, range, context, token, next) => {
  const { version } = document;
  return (await next(document, range, context, token))?.map((action) => guarded(action, document, version));
};

export async function applyEdit({ document, version, edit }: GuardedEdit): Promise<void> {
  if (document.isClosed || document.version !== version) {
    throw new InputError('The text has changed since this was offered, so nothing was applied.');
  }
  if (!(await workspace.applyEdit(edit))) throw new InputError('The editor did not apply the edit.');
}
