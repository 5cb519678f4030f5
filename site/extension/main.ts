// The site's own extension, beside Coal: it provides the stored files, and opens them for the page.
import { commands, extensions, ViewColumn, window, workspace, type ExtensionContext } from 'vscode';
import { coalPathOf } from '../../language-server/formats/coal-path.ts';
import { SCHEME, SITE_COMMANDS, type OpenFiles } from '../commands.ts';
import { Store } from '../store.ts';
import { StoredFileSystem, uriOf } from './file-system.ts';
import { Layout } from './layout.ts';
import { rememberOpenFiles, reopen } from './open-files.ts';

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  // Coal starts meanwhile, and not only once a file is open.
  void extensions.getExtension('coal.coal')?.activate();
  const [store, layout] = [await Store.open(), new Layout()];
  const show = async (path: string): Promise<void> => {
    await layout.arrange(await window.showTextDocument(uriOf(path), { viewColumn: ViewColumn.One, preview: false }));
  };
  const take = async (path: string, replaced: boolean): Promise<unknown> => {
    if (/\.coal$/i.test(path)) return show(path);
    const imported = coalPathOf(path);
    // Late answers join the file that the earlier ones made, with the rules that it has gained since.
    if (replaced && (await store.entry(imported))) {
      await show(imported);
      return commands.executeCommand('coal.importAgain', uriOf(imported));
    }
    await layout.makeRoom();
    return commands.executeCommand('coal.import', uriOf(path));
  };
  subscriptions.push(
    workspace.registerFileSystemProvider(SCHEME, new StoredFileSystem(store), { isCaseSensitive: true }),
    window.onDidChangeActiveTextEditor((editor) => layout.arrange(editor)),
    window.tabGroups.onDidChangeTabs(({ closed }) => layout.onTabsClosed(closed)),
    commands.registerCommand(SITE_COMMANDS.show, show),
    commands.registerCommand(SITE_COMMANDS.take, take),
    commands.registerCommand(SITE_COMMANDS.reopen, async (last: OpenFiles, welcome: string) => {
      await reopen(store, last, welcome, show);
      subscriptions.push(window.tabGroups.onDidChangeTabs(rememberOpenFiles));
      rememberOpenFiles();
    }),
  );
}
