// The language server. Langium serves the features that need only the text; features/handlers.ts serves the rest.
import { EmptyFileSystem } from 'langium';
import * as lsp from 'langium/lsp';
import {
  createConnection,
  ProposedFeatures,
  TextDocumentSyncKind,
  type Connection,
  type InitializeResult,
} from 'vscode-languageserver/node';
import { WorkerRunner } from './analysis/worker-runner.ts';
import { Workspace, type Runners } from './features/documents/workspace.ts';
import { editingModule } from './features/editing/index.ts';
import { addHandlers, CAPABILITIES } from './features/handlers.ts';
import { createCoalServices } from './language/module.ts';

/** Not `startLanguageServer`, which would also publish each build's static diagnostics without the solver's. */
const LANGIUM_HANDLERS = [
  lsp.addCompletionHandler,
  lsp.addGotoDefinitionHandler,
  lsp.addFindReferencesHandler,
  lsp.addDocumentHighlightHandler,
  lsp.addDocumentSymbolHandler,
  lsp.addWorkspaceSymbolHandler,
  lsp.addFoldingRangeHandler,
  lsp.addFormattingHandler,
  lsp.addRenameHandler,
  lsp.addSemanticTokenHandler,
];

/** Serves until the editor says `exit`. By default it talks over the transport that the process's flags name. */
export function startServer(connection: Connection = defaultConnection(), runners: Runners = workers()): void {
  const { shared } = createCoalServices({ connection, ...EmptyFileSystem }, editingModule);
  const workspace = new Workspace(connection, shared, runners);
  for (const add of LANGIUM_HANDLERS) add(connection, shared);
  addHandlers(workspace);

  connection.onInitialize(async (params): Promise<InitializeResult> => {
    workspace.editor.initialize(params);
    // Langium is told nothing of the workspace, so that it neither watches files nor asks for settings.
    const { capabilities } = await shared.lsp.LanguageServer.initialize({
      ...params,
      capabilities: { ...params.capabilities, workspace: undefined },
    });
    const textDocumentSync = { openClose: true, change: TextDocumentSyncKind.Incremental, save: true } as const;
    return { capabilities: { ...capabilities, ...CAPABILITIES, textDocumentSync }, serverInfo: { name: 'Coal' } };
  });
  connection.onInitialized((params) => {
    workspace.editor.initialized();
    shared.lsp.LanguageServer.initialized(params);
  });
  connection.onShutdown(() => workspace.dispose());
  shared.workspace.TextDocuments.listen(connection);
  connection.listen();
}

function defaultConnection(): Connection {
  const named = process.argv.some((flag) => /^--(stdio|node-ipc|socket|pipe)\b/.test(flag));
  return named
    ? createConnection(ProposedFeatures.all)
    : createConnection(ProposedFeatures.all, process.stdin, process.stdout);
}

function workers(): Runners {
  const verdicts = new WorkerRunner();
  verdicts.warmUp();
  return { verdicts, plans: new WorkerRunner() };
}
