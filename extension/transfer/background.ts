// Runs a task in a process of its own: a huge file can neither freeze the extension host nor take its memory.
import { fork } from 'node:child_process';
import { CancellationError, ProgressLocation, window, type ExtensionContext } from 'vscode';
import { InputError } from '../../language-server/model/input-error.ts';
import { withoutLinks } from '../plain-text.ts';
import type { Reply, Tasks } from './tasks.ts';

/** Shows its progress under `title`, and rejects with a `CancellationError` if the user cancels. */
export function inBackground<T extends keyof Tasks>(
  context: ExtensionContext,
  title: string,
  task: T,
  input: Parameters<Tasks[T]>[0],
): Thenable<Awaited<ReturnType<Tasks[T]>>> {
  type Result = Awaited<ReturnType<Tasks[T]>>;
  const progress = { location: ProgressLocation.Notification, title: withoutLinks(title), cancellable: true };
  return window.withProgress(progress, (_, cancellation) => {
    const child = fork(context.asAbsolutePath('dist/transfer.js'), {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    return new Promise<Result>((resolve, reject) => {
      cancellation.onCancellationRequested(() => reject(new CancellationError()));
      child.on('error', reject);
      child.on('exit', () => reject(new Error(`${title} ended unexpectedly, perhaps for lack of memory.`)));
      child.on('message', (reply: Reply<Result>) => {
        if ('result' in reply) resolve(reply.result);
        else reject(reply.ofInput ? new InputError(reply.error) : new Error(reply.error));
      });
      child.send({ task, input });
    }).finally(() => child.kill());
  });
}
