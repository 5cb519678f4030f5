// Starts VS Code's workbench in the page, with Coal and the site's own extension built in.
import { HOST_COMMANDS } from '../../extension/host.ts';
import { lendServer } from '../../extension/web/early-server.ts';
import type { ServerFiles } from '../../extension/web/server-worker.ts';
import { REMEMBER_COMMAND, SCHEME } from '../commands.ts';
import { HOME } from '../store.ts';
import { startExtensionHost } from './extension-host.ts';
import { download, remember } from './files.ts';
import { trimMenu } from './menus.ts';
import { SETTINGS } from './settings.ts';

/** The part of the workbench's embedding API that the site uses. */
interface WorkbenchModule {
  create(parent: HTMLElement, options: object): { dispose(): void };
  readonly commands: { executeCommand(id: string, ...args: unknown[]): Promise<unknown> };
  readonly URI: { parse(uri: string): unknown; from(parts: { scheme: string; path: string }): unknown };
}

export interface Workbench {
  run(command: string, ...args: unknown[]): Promise<unknown>;
  /** After this, it no longer objects to the page being left. */
  shutDown(): void;
}

const COAL = 'coal.coal';
const MAIN = 'out/vs/workbench/workbench.web.main.internal';

function loadStyles(href: string): Promise<unknown> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  // Before the site's own, which overrides it.
  document.head.prepend(link);
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => reject(new Error(`${href} could not be loaded.`));
  });
}

async function readFile(address: string): Promise<Blob> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return response.blob();
}

/** HiGHS, which is large, is read only by a search that needs it. */
async function serverFiles(address: (path: string) => string): Promise<ServerFiles> {
  const [server, solver] = await Promise.all(['web/server.js', 'web/solver.js'].map((path) => readFile(address(path))));
  return { script: URL.createObjectURL(server), solver, highs: address('highs.wasm') };
}

/** Loads the workbench's code, and meanwhile starts on other threads what it would start only afterwards. */
async function load(address: (path: string) => string): Promise<[WorkbenchModule, server: MessagePort]> {
  document.head.append(
    Object.assign(document.createElement('link'), { rel: 'modulepreload', href: address(`${MAIN}.js`) }),
  );
  const styles = loadStyles(address(`${MAIN}.css`));
  await import(address('out/nls.messages.js'));
  const host = startExtensionHost(address('out/'), Reflect.get(globalThis, '_VSCODE_NLS_MESSAGES'));
  const server = lendServer(serverFiles((path) => address(`extensions/coal/dist/${path}`)));
  // The patches of build/code-oss.ts look for the last two.
  Object.assign(globalThis, { _VSCODE_FILE_ROOT: address('out/'), coalTrimMenu: trimMenu, coalExtensionHost: host });
  const [workbench] = await Promise.all([import(address(`${MAIN}.js`)), styles]);
  return [workbench, server];
}

/**
 * @param app The folder of this version's files.
 * @param chooseFile Has the user bring a file, and gives its path.
 */
export async function startWorkbench(
  parent: HTMLElement,
  app: URL,
  chooseFile: () => Promise<string | undefined>,
): Promise<Workbench> {
  const address = (path: string): string => new URL(path, app).href;
  const [{ create, commands, URI }, server] = await load(address);
  const uriOf = (path: string): unknown => URI.from({ scheme: SCHEME, path });

  const workbench = create(parent, {
    additionalBuiltinExtensions: ['coal', 'site', 'theme-defaults'].map((name) =>
      URI.parse(address(`extensions/${name}`)),
    ),
    messagePorts: new Map([[COAL, server]]),
    webviewEndpoint: address('out/vs/workbench/contrib/webview/browser/pre/'),
    workspaceProvider: {
      workspace: { folderUri: uriOf(HOME) },
      trusted: true,
      open: async () => false,
    },
    enableWorkspaceTrust: false,
    productConfiguration: {
      nameShort: 'Coal',
      nameLong: 'Coal',
      enableTelemetry: false,
      // Which `messagePorts` needs.
      extensionEnabledApiProposals: { [COAL]: ['ipc'] },
    },
    configurationDefaults: SETTINGS,
    commands: [
      // An extension's bytes arrive in the workbench's own wrapper.
      {
        id: HOST_COMMANDS.download,
        handler: (name: string, bytes: { buffer: Uint8Array }) => download(name, bytes.buffer),
      },
      { id: REMEMBER_COMMAND, handler: remember },
      { id: HOST_COMMANDS.chooseFile, handler: () => chooseFile().then((path) => path && uriOf(path)) },
    ],
  });
  return { run: commands.executeCommand, shutDown: () => workbench.dispose() };
}
