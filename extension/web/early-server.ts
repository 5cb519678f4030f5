// A page that embeds the workbench can start the language server while the workbench itself still loads, and lend it
// to the extension. They speak through the port that the workbench passes on from its option `messagePorts`.
import type { ExtensionContext } from 'vscode';
import { startServerWorker, type ServerFiles, type ServerWorker } from './server-worker.ts';

/** The page's first message. Any later one is the cause of a failure. The extension's only message ends the server. */
interface Loan {
  readonly port: MessagePort;
  readonly files: ServerFiles;
}

/** VS Code's proposed API `ipc`. Without such a page there is none. */
interface HostLine {
  onDidReceiveMessage(listener: (message: Loan | string | null) => void): unknown;
  postMessage(message: 'end'): void;
}

/** The page's side. Gives the port for the workbench. If the files cannot be read, the extension hears `null`. */
export function lendServer(reading: Promise<ServerFiles>): MessagePort {
  const { port1: line, port2 } = new MessageChannel();
  const lend = (files: ServerFiles): void => {
    const { port, end } = startServerWorker(files, (cause) => line.postMessage(cause));
    line.onmessage = end;
    line.postMessage({ port, files } satisfies Loan, [port]);
  };
  reading.then(lend).catch(() => line.postMessage(null));
  return port2;
}

/** The extension's side: the page's server, and the files for any that replaces it. */
export async function borrowServer(
  context: ExtensionContext,
  onError: (cause: string) => void,
): Promise<{ worker: ServerWorker; files: ServerFiles } | undefined> {
  const line = (context as { messagePassingProtocol?: HostLine }).messagePassingProtocol;
  if (!line) return undefined;
  const loan = await new Promise<Loan | null>((resolve) =>
    line.onDidReceiveMessage((message) => (typeof message === 'string' ? onError(message) : resolve(message))),
  );
  return loan ? { worker: { port: loan.port, end: () => line.postMessage('end') }, files: loan.files } : undefined;
}
