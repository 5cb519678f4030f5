// Writes what import and export make, and replaces no file unasked.
import { existsSync } from 'node:fs';
import { basename, format, parse } from 'node:path';
import { Uri, window } from 'vscode';
import { checkCreatable, createFile } from '../../language-server/formats/files.ts';
import { InputError } from '../../language-server/model/input-error.ts';

export interface Destination {
  readonly path: string;
  /** The user has agreed to replace what is there. */
  readonly force: boolean;
}

/** Such as `class 2.coal`, where `class.coal` is taken. */
function freePath(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let copy = 2; ; copy++) {
    const other = format({ dir, name: `${name} ${copy}`, ext });
    if (!existsSync(other)) return other;
  }
}

/** The dialog itself asks before it returns a file that exists. Undefined if the user gives up. */
export async function askDestination(suggested: string, title: string): Promise<Destination | undefined> {
  const uri = await window.showSaveDialog({ defaultUri: Uri.file(suggested), title });
  if (!uri) return undefined;
  if (uri.scheme !== 'file') throw new InputError('Choose a place on the machine that Coal runs on.');
  return { path: uri.fsPath, force: existsSync(uri.fsPath) };
}

/** `path` itself where it is free and its folder can be written to. Undefined if the user gives up. */
export async function destinationAt(path: string): Promise<Destination | undefined> {
  if (!existsSync(path)) {
    return checkCreatable(path).then(
      () => ({ path, force: false }),
      () => askDestination(path, 'This folder is read-only. Save where?'),
    );
  }
  const other = freePath(path);
  const answer = await window.showWarningMessage(
    `${basename(path)} already exists.`,
    { modal: true, detail: `"Keep Both" writes ${basename(other)}. "Replace" discards what the file holds now.` },
    'Keep Both',
    'Replace',
  );
  return answer && (answer === 'Replace' ? { path, force: true } : { path: other, force: false });
}

export async function writeTo({ path, force }: Destination, bytes: Uint8Array): Promise<Uri> {
  await createFile(path, bytes, { force });
  return Uri.file(path);
}
