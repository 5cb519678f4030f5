// The list that a structure's lens opens: its code actions, then its picture and its export.
import { commands, QuickPickItemKind, Range, window } from 'vscode';
import type { CodeAction, QuickPickItem, TextDocument } from 'vscode';
import { InputError } from '../../language-server/model/input-error.ts';
import { CLIENT_COMMANDS } from '../../language-server/protocol.ts';
import { withoutIcons } from '../plain-text.ts';
import type { ServerLink } from '../server-link.ts';

interface Choice extends QuickPickItem {
  readonly run?: () => Thenable<unknown>;
}

function choice(icon: string, title: string, command: string, args: unknown[] = []): Choice {
  return { label: `$(${icon}) ${withoutIcons(title)}`, run: () => commands.executeCommand(command, ...args) };
}

export async function showStructureActions(link: ServerLink, document: TextDocument, scene: string): Promise<void> {
  const uri = document.uri.toString();
  const name = await link.request('coal/rangeOf', { uri, subject: { scene, agents: [] } });
  if (!name) throw new InputError('Correct the errors in the file first: they hide this structure.');
  const range = new Range(name.start.line, name.start.character, name.end.line, name.end.character);
  // Each of Coal's actions is a command, which checks that the text is still the one it was worked out for.
  const actions = await commands.executeCommand<CodeAction[]>('vscode.executeCodeActionProvider', document.uri, range);
  const choices: Choice[] = [
    ...actions.flatMap(({ title, isPreferred, command }) =>
      command?.command.startsWith('coal.')
        ? choice(isPreferred ? 'lightbulb-autofix' : 'lightbulb', title, command.command, command.arguments)
        : [],
    ),
    { label: '', kind: QuickPickItemKind.Separator },
    choice('open-preview', 'Show in the preview', CLIENT_COMMANDS.openPreview, [uri, scene]),
    choice('export', 'Export…', 'coal.export', [uri, scene]),
  ];
  const picked = await window.showQuickPick(choices, { title: `Structure ${withoutIcons(document.getText(range))}` });
  await picked?.run?.();
}
