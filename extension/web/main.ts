// The extension's entry point in a browser, where the language server and the jobs of import and export are workers.
// Their files are read once, so a worker is replaced without the network.
import { Uri, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient, State, type LanguageClientOptions } from 'vscode-languageclient/browser';
import { activateOn } from '../main.ts';
import type { Platform } from '../platform.ts';
import type { TransferPlatform } from '../transfer/platform.ts';
import { borrowServer } from './early-server.ts';
import { saveInBrowser } from './save.ts';
import { startServerWorker, type ServerFiles, type ServerWorker } from './server-worker.ts';
import { transportsOn } from './transport.ts';

export { deactivate } from '../main.ts';

/** Workers start from blobs, since the extension's files may lie on another origin, which may not start one. */
async function read({ extensionUri }: ExtensionContext, path: string, type = 'text/javascript'): Promise<Blob> {
  const bytes = await workspace.fs.readFile(Uri.joinPath(extensionUri, 'dist', path));
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
}

async function readServerFiles(context: ExtensionContext): Promise<ServerFiles> {
  const [server, solver, highs] = await Promise.all([
    read(context, 'web/server.js'),
    read(context, 'web/solver.js'),
    read(context, 'highs.wasm', 'application/wasm'),
  ]);
  return { script: URL.createObjectURL(server), solver, highs };
}

async function webClient(context: ExtensionContext): Promise<Platform['createClient']> {
  let client: LanguageClient | undefined;
  const onError = (cause: string): void => client?.error('The language server failed.', cause);
  const early = await borrowServer(context, onError);
  const files = early?.files ?? (await readServerFiles(context));
  let worker: ServerWorker | undefined;
  const connect = async (): Promise<ReturnType<typeof transportsOn>> => {
    worker = early && !worker ? early.worker : startServerWorker(files, onError);
    return transportsOn(worker.port);
  };
  return (options: LanguageClientOptions) => {
    client = new LanguageClient('coal', 'Coal', connect, options);
    client.onDidChangeState(({ newState }) => newState === State.Stopped && worker?.end());
    return client;
  };
}

/** The script is read meanwhile: the first verdict does not wait for it. */
function webTransfer(reading: Promise<Blob>): TransferPlatform {
  const script = reading.then((blob) => URL.createObjectURL(blob));
  return {
    startWorker({ reply, died }) {
      const started = script.then((address) => {
        const worker = new Worker(address, { name: 'Coal import and export' });
        worker.onmessage = ({ data }) => reply(data);
        worker.onerror = worker.onmessageerror = died;
        return worker;
      });
      return {
        post: (request) => void started.then((worker) => worker.postMessage(request)).catch(died),
        terminate: () => void started.then((worker) => worker.terminate()).catch(() => {}),
      };
    },
    saveAs: saveInBrowser,
    uploads: true,
  };
}

export async function activate(context: ExtensionContext): Promise<void> {
  const transfer = webTransfer(read(context, 'web/transfer.js'));
  await activateOn({ createClient: await webClient(context), transfer }, context);
}
