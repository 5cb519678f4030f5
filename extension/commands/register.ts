import { CancellationError, commands, Disposable, window, type LogOutputChannel } from 'vscode';
import { InputError } from '../../language-server/model/input-error.ts';
import { withoutLinks } from '../plain-text.ts';

/** Its arguments depend on where the command was run from. */
export type Command = (...args: unknown[]) => unknown;

/** Registers commands by id. A failure becomes a notification, and one that the user cannot mend is also logged. */
export function registerCommands(table: Record<string, Command>, log: LogOutputChannel): Disposable {
  const guarded =
    (command: Command): Command =>
    async (...args) => {
      try {
        await command(...args);
      } catch (error) {
        if (error instanceof CancellationError) return;
        if (!(error instanceof InputError)) log.error(error as Error);
        void window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)));
      }
    };
  return Disposable.from(
    ...Object.entries(table).map(([id, command]) => commands.registerCommand(id, guarded(command))),
  );
}
