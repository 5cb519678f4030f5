// Starts the language server's worker: in the extension, or earlier in a page that embeds the workbench.
import type { ServerStart } from './transport.ts';

export interface ServerFiles extends Omit<ServerStart, 'port'> {
  /** The address of the server's script. */
  readonly script: string;
}

export interface ServerWorker {
  /** For LSP. */
  readonly port: MessagePort;
  /** The solvers' workers end with it. */
  end(): void;
}

export function startServerWorker({ script, ...files }: ServerFiles, onError: (cause: string) => void): ServerWorker {
  const { port1, port2: port } = new MessageChannel();
  const worker = new Worker(script, { name: 'Coal language server' });
  worker.onerror = (event) => onError(event.message);
  worker.postMessage({ ...files, port } satisfies ServerStart, [port]);
  return { port: port1, end: () => worker.terminate() };
}
