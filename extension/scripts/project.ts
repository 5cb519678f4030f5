// What the set-up scripts share: where things are, how a step is run, and how a failure is told.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..', '..');

/** Ignored by git, and safe to delete. */
export const WORKBENCH = join(ROOT, '.workbench');

/** A failure whose message says all there is to say. */
export class SetUpError extends Error {}

/** Runs npm in view of the user. The arguments pass through a shell, which npm needs on Windows. */
export function npm(args: string, cwd = ROOT): void {
  const { status } = spawnSync(`npm ${args}`, { cwd, stdio: 'inherit', shell: true });
  if (status !== 0) throw new SetUpError(`"npm ${args}" failed in ${cwd}: see its messages above.`);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every file of one of these names in a folder of PATH, in the order of the names. */
export function onPath(names: readonly string[], env: NodeJS.ProcessEnv = process.env): string[] {
  const folders = (env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(isFile);
}

/** Runs a script's body, and ends with a plain message on a `SetUpError`. */
export async function runScript(body: () => Promise<void>): Promise<void> {
  // Exiting, rather than dying of the signal, lets the `exit` handlers end what the script started.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
  try {
    await body();
  } catch (error) {
    if (!(error instanceof SetUpError)) throw error;
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}
