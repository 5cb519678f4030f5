// Runs jobs in a worker, so that a huge file cannot freeze the extension host.
import { CancellationError } from 'vscode';
import { DiagnosticError } from '../../language-server/messages/diagnostic.ts';
import { InputError } from '../../language-server/model/input-error.ts';
import type { Jobs } from './jobs.ts';
import type { TransferPlatform, TransferWorker } from './platform.ts';
import { withProgress } from './progress.ts';
import type { Reply } from './serve.ts';

type Input<J extends keyof Jobs> = Parameters<Jobs[J]>[0];
type Result<J extends keyof Jobs> = Awaited<ReturnType<Jobs[J]>>;

/** One job at a time. The worker starts with the first, and stays for the next. */
export class Background {
  private readonly platform: TransferPlatform;
  private worker: TransferWorker | undefined;
  private running: { resolve(result: unknown): void; reject(error: Error): void } | undefined;

  constructor(platform: TransferPlatform) {
    this.platform = platform;
  }

  /** A job that is still running is cancelled. */
  run<J extends keyof Jobs>(job: J, input: Input<J>): Promise<Result<J>> {
    if (this.running) this.stop();
    const worker = (this.worker ??= this.platform.startWorker({
      reply: (reply) => this.worker === worker && this.settle(reply),
      died: () =>
        this.worker === worker && this.stop(new Error('The work ended unexpectedly, perhaps for lack of memory.')),
    })) as TransferWorker;
    return new Promise<unknown>((resolve, reject) => {
      this.running = { resolve, reject };
      worker.post({ job, input });
    }) as Promise<Result<J>>;
  }

  /** Ends the worker. A job that is running rejects with `reason`. */
  stop(reason: Error = new CancellationError()): void {
    this.worker?.terminate();
    this.running?.reject(reason);
    this.worker = this.running = undefined;
  }

  private settle(reply: Reply): void {
    if ('result' in reply) this.running?.resolve(reply.result);
    else if ('refusal' in reply) this.running?.reject(new DiagnosticError(reply.refusal));
    else this.running?.reject(reply.ofInput ? new InputError(reply.error) : new Error(reply.error));
    this.running = undefined;
  }
}

/** Shows its progress under `title`, and rejects with a `CancellationError` if the user cancels. */
export function inBackground<J extends keyof Jobs>(
  platform: TransferPlatform,
  title: string,
  job: J,
  input: Input<J>,
): Promise<Result<J>> {
  const background = new Background(platform);
  const stop = (): void => background.stop();
  return withProgress(title, background.run(job, input).finally(stop), stop);
}
