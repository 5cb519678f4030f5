// Which files are open, from one visit to the next. The workbench's own record is not used: it is written only now and
// then, so it can lack a file that was just opened, or name one that has gone.
import { commands, TabInputText, window, type Tab } from 'vscode';
import { REMEMBER_COMMAND, SCHEME, type OpenFiles } from '../commands.ts';
import type { Store } from '../store.ts';
import { uriOf } from './file-system.ts';

const pathsIn = (tabs: readonly Tab[]): string[] =>
  tabs.flatMap(({ input }) => (input instanceof TabInputText && input.uri.scheme === SCHEME ? input.uri.path : []));

export function rememberOpenFiles(): void {
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  const [front] = pathsIn(tabs.filter((tab) => tab.isActive));
  void commands.executeCommand(REMEMBER_COMMAND, { paths: [...new Set(pathsIn(tabs))], front } satisfies OpenFiles);
}

async function stillStored(store: Store, paths: readonly string[]): Promise<string[]> {
  const entries = await Promise.all(paths.map((path) => store.entry(path)));
  return paths.filter((_, i) => entries[i]?.folder === false);
}

/** Opens those files that are still there, or else `welcome`. Only the one in front is loaded, by `show`. */
export async function reopen(
  store: Store,
  last: OpenFiles,
  welcome: string,
  show: (path: string) => Promise<void>,
): Promise<void> {
  const paths = await stillStored(store, last.paths);
  const front = paths.find((path) => path === last.front) ?? paths[0] ?? (await stillStored(store, [welcome]))[0];
  if (front === undefined) return;
  await show(front);
  // Each opens just right of the one in front.
  for (const path of paths.filter((other) => other !== front).reverse()) {
    await commands.executeCommand('vscode.open', uriOf(path), { background: true, preview: false });
  }
  const place = paths.indexOf(front) + 1;
  if (place > 1) await commands.executeCommand('moveActiveEditor', { to: 'position', value: place });
}
