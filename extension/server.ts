// Runs the language server in a process of its own.
import { EventEmitter, window, type Disposable, type ExtensionContext, type LogOutputChannel } from 'vscode';
import { LanguageClient, State, TransportKind } from 'vscode-languageclient/node';
import type { DocumentStatus, Notifications, Requests } from '../language-server/protocol.ts';
import { DOCUMENTS } from './documents.ts';
import type { ServerLink } from './server-link.ts';

const STATUS: keyof Notifications = 'coal/status';

export type ServerState = 'starting' | 'running' | 'stopped';

export class Server implements ServerLink {
  readonly log: LogOutputChannel = window.createOutputChannel('Coal', { log: true });
  private readonly client: LanguageClient;
  private readonly statuses = new EventEmitter<DocumentStatus>();
  readonly onStatus = this.statuses.event;

  constructor(context: ExtensionContext) {
    this.client = new LanguageClient(
      'coal',
      'Coal',
      { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
      { documentSelector: DOCUMENTS, outputChannel: this.log, initializationOptions: { clientCommands: true } },
    );
    this.client.onNotification(STATUS, (status: DocumentStatus) => this.statuses.fire(status));
  }

  get state(): ServerState {
    if (this.client.state === State.Running) return 'running';
    return this.client.state === State.Starting ? 'starting' : 'stopped';
  }

  onState(listener: () => void): Disposable {
    return this.client.onDidChangeState(listener);
  }

  request<M extends keyof Requests>(method: M, params: Requests[M][0]): Promise<Requests[M][1]> {
    return this.client.sendRequest(method, params);
  }

  /** Never rejects: the client library tells the user of a failure, and the state shows it. */
  async start(): Promise<void> {
    await this.client.start().catch((error: Error) => this.log.error(error));
  }

  async stop(): Promise<void> {
    if (this.state === 'starting') await this.start();
    // A server that does not answer in time is ended by force, which is reported as an error.
    if (this.state === 'running') await this.client.stop().catch((error: Error) => this.log.error(error));
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }
}
