// The list that a structure's lens opens: its code actions, then its picture and its export.
import { commands, QuickPickItemKind, Range, window, workspace } from 'vscode';
import type { CodeAction, QuickPickItem, TextDocument } from 'vscode';
import { InputError } from '../../language-server/model/input-error.ts';
import { CLIENT_COMMANDS } from '../../language-server/protocol.ts';
import { withoutIcons } from '../plain-text.ts';
import type { ServerLink } from '../server-link.ts';

interface Choice extends QuickPickItem {
  readonly run?: () => Thenable<unknown>;
}

/** More than a structure ever has. */
const ACTIONS_TO_RESOLVE = 100;

async function applyAction(action: CodeAction, document: TextDocument, version: number): Promise<void> {
  if (document.version !== version) throw new InputError('The text has changed since this action was worked out.');
  if (action.edit && !(await workspace.applyEdit(action.edit))) throw new InputError('The file could not be edited.');
  if (action.command) await commands.executeCommand(action.command.command, ...(action.command.arguments ?? []));
}

export async function showStructureActions(link: ServerLink, document: TextDocument, scene: string): Promise<void> {
  const [uri, version] = [document.uri.toString(), document.version];
  const name = await link.request('coal/rangeOf', { uri, subject: { scene, agents: [] } });
  if (!name) throw new InputError('Correct the errors in the file first: they hide this structure.');
  const range = new Range(name.start.line, name.start.character, name.end.line, name.end.character);
  const actions = await commands.executeCommand<CodeAction[]>(
    'vscode.executeCodeActionProvider',
    document.uri,
    range,
    undefined,
    ACTIONS_TO_RESOLVE,
  );
  const choices: Choice[] = [
    ...actions.map((action) => ({
      label: `$(${action.isPreferred ? 'lightbulb-autofix' : 'lightbulb'}) ${withoutIcons(action.title)}`,
      run: () => applyAction(action, document, version),
    })),
    { label: '', kind: QuickPickItemKind.Separator },
    {
      label: '$(open-preview) Show in the preview',
      run: () => commands.executeCommand(CLIENT_COMMANDS.openPreview, uri, scene),
    },
    { label: '$(export) Export…', run: () => commands.executeCommand('coal.export', uri, scene) },
  ];
  const picked = await window.showQuickPick(choices, { title: `Structure ${withoutIcons(document.getText(range))}` });
  await picked?.run?.();
}
