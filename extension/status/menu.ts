// The menu that a click on the status item opens.
import { commands, window } from 'vscode';
import { CLIENT_COMMANDS } from '../../language-server/protocol.ts';
import type { Offer, StatusText } from './describe.ts';

const ALWAYS: readonly Offer[] = [
  { label: '$(open-preview) Open the preview', command: CLIENT_COMMANDS.openPreview },
  { label: '$(add) Insert the best plan', command: CLIENT_COMMANDS.insertBestPlan },
  { label: '$(shield) Insert the best stable plan', command: CLIENT_COMMANDS.insertStablePlan },
  { label: '$(export) Export…', command: 'coal.export' },
  { label: '$(gear) Settings', command: 'coal.openSettings' },
  { label: '$(output) Show the log', command: 'coal.showLog' },
];

export async function showMenu(status: StatusText | undefined): Promise<void> {
  const offers = status?.offer ? [status.offer, ...ALWAYS] : ALWAYS;
  const picked = await window.showQuickPick(offers, { title: 'Coal', placeHolder: status?.tooltip });
  if (picked) await commands.executeCommand(picked.command);
}
