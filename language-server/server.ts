// The language server, on any platform.
import { EmptyFileSystem } from 'langium';
import * as lsp from 'langium/lsp';
import {
  TextDocumentSyncKind,
  type Connection,
  type ConnectionOptions,
  type InitializeResult,
} from 'vscode-languageserver';
import { fitCapabilities } from './features/client/fit.ts';
import { connectWithLifecycle } from './features/client/lifecycle.ts';
import { Workspace, type Runners } from './features/documents/workspace.ts';
import { editingModule } from './features/editing/index.ts';
import { addHandlers, CAPABILITIES } from './features/handlers.ts';
import { addTextHandlers } from './features/text-handlers.ts';
import { createCoalServices } from './language/module.ts';

/**
 * Serves until the editor says `exit`.
 * @param connect Opens the platform's connection with these options.
 */
export function startServer(connect: (options: ConnectionOptions) => Connection, runners: Runners): void {
  const connection = connectWithLifecycle(connect);
  // Not `startLanguageServer`, which would also publish each build's static diagnostics without the solver's.
  const { shared, coal } = createCoalServices({ connection, ...EmptyFileSystem }, editingModule);
  const workspace = new Workspace(connection, shared, runners);
  addTextHandlers(workspace, coal);
  lsp.addWorkspaceSymbolHandler(connection, shared);
  addHandlers(workspace);

  connection.onInitialize(async (params): Promise<InitializeResult> => {
    workspace.editor.initialize(params);
    // Langium is told nothing of the workspace, so that it neither watches files nor asks for settings.
    const { capabilities } = await shared.lsp.LanguageServer.initialize({
      ...params,
      capabilities: { ...params.capabilities, workspace: undefined },
    });
    const textDocumentSync = { openClose: true, change: TextDocumentSyncKind.Incremental, save: true } as const;
    const offered = { ...capabilities, ...CAPABILITIES, textDocumentSync, workspace: undefined };
    return { capabilities: fitCapabilities(offered, workspace.editor.can), serverInfo: { name: 'Coal' } };
  });
  connection.onInitialized((params) => {
    workspace.editor.initialized();
    shared.lsp.LanguageServer.initialized(params);
  });
  connection.onShutdown(() => workspace.dispose());
  shared.workspace.TextDocuments.listen(connection);
  connection.listen();
  // Built now, while the editor may still be starting.
  void coal.parser.LangiumParser;
}
