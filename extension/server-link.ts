import type { Disposable } from 'vscode';
import type { DocumentStatus, Requests } from '../language-server/protocol.ts';

/** The language server as the rest of the extension sees it. The link outlives a restart of the server. */
export interface ServerLink {
  request<M extends keyof Requests>(method: M, params: Requests[M][0]): Promise<Requests[M][1]>;
  onStatus(listener: (status: DocumentStatus) => void): Disposable;
}
