// What the editor tests share. They use VS Code's API alone, and wait on conditions.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';

export { STARTER as GAME } from '../../extension/commands/starter.ts';

const PATIENCE = 90_000;

/** Repeats a check until it stops throwing, and gives its result. */
export async function eventually<T>(check: () => T | PromiseLike<T>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE; ; await pause(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const run = vscode.commands.executeCommand;

let files = 0;

/** Writes a file in the workspace, under a name that no other test has used. */
export function createFile(content: string | Uint8Array, extension = 'coal'): vscode.Uri {
  const path = join(vscode.workspace.workspaceFolders![0].uri.fsPath, `${suiteName()}-${++files}.${extension}`);
  writeFileSync(path, content, { flag: 'wx' });
  return vscode.Uri.file(path);
}

/** Each test file is bundled with its own copy of this one. */
function suiteName(): string {
  return /(\w+)\.test\.cjs$/.exec(__filename)![1];
}

export async function open(text: string): Promise<vscode.TextDocument> {
  const { document } = await vscode.window.showTextDocument(createFile(text));
  await vscode.extensions.getExtension('coal.coal')!.activate();
  return document;
}

/** The place of the `|` in the first match of a piece of text. */
export function at(document: vscode.TextDocument, marked: string): vscode.Position {
  const offset = document.getText().indexOf(marked.replace('|', ''));
  assert.ok(offset >= 0, `"${marked}" is not in:\n${document.getText()}`);
  return document.positionAt(offset + Math.max(0, marked.indexOf('|')));
}

export async function replace(document: vscode.TextDocument, old: string, text: string): Promise<void> {
  const [start, edit] = [at(document, old), new vscode.WorkspaceEdit()];
  edit.replace(document.uri, new vscode.Range(start, document.positionAt(document.offsetAt(start) + old.length)), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export function diagnostic(document: vscode.TextDocument, code: string): Promise<vscode.Diagnostic> {
  return eventually(() => {
    const all = vscode.languages.getDiagnostics(document.uri);
    const found = all.find((one) => one.code === code);
    assert.ok(found, `no diagnostic "${code}" among ${JSON.stringify(all.map((one) => [one.code, one.message]))}`);
    return found;
  });
}

/** Waits until the file has no warning, no error, and nothing left over from earlier text. */
export function clean(document: vscode.TextDocument): Promise<void> {
  const counts = ({ severity, code }: vscode.Diagnostic) =>
    severity <= vscode.DiagnosticSeverity.Warning || code === 'stale';
  return eventually(() =>
    assert.deepEqual(
      vscode.languages
        .getDiagnostics(document.uri)
        .filter(counts)
        .map(({ message }) => message),
      [],
    ),
  );
}

export function lens(document: vscode.TextDocument, title: RegExp): Promise<vscode.CodeLens> {
  return eventually(async () => titled(await lenses(document), title, (one) => one.command!.title));
}

export async function lenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
  return run<vscode.CodeLens[]>('vscode.executeCodeLensProvider', document.uri);
}

export function action(document: vscode.TextDocument, marked: string, title: RegExp): Promise<vscode.CodeAction> {
  const range = new vscode.Range(at(document, marked), at(document, marked));
  return eventually(async () =>
    titled(
      await run<vscode.CodeAction[]>('vscode.executeCodeActionProvider', document.uri, range),
      title,
      (one) => one.title,
    ),
  );
}

function titled<T>(items: T[], title: RegExp, titleOf: (item: T) => string): T {
  const found = items.find((item) => title.test(titleOf(item)));
  assert.ok(found, `no ${title} among ${JSON.stringify(items.map(titleOf))}`);
  return found;
}

/** Does what a click on a code action or a lens does. */
export async function choose({ command }: vscode.CodeAction | vscode.CodeLens): Promise<void> {
  await run(command!.command, ...(command!.arguments ?? []));
}

export async function hover(document: vscode.TextDocument, marked: string): Promise<string> {
  const hovers = await run<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, at(document, marked));
  return hovers.flatMap(({ contents }) => contents.map((part) => (part as vscode.MarkdownString).value)).join('\n');
}

export async function hints(document: vscode.TextDocument): Promise<string[]> {
  const whole = new vscode.Range(0, 0, document.lineCount, 0);
  const found = await run<vscode.InlayHint[]>('vscode.executeInlayHintProvider', document.uri, whole);
  return found.map(({ label, position }) => `${document.getText(document.getWordRangeAtPosition(position))} ${label}`);
}

export async function undo(document: vscode.TextDocument): Promise<void> {
  const { version } = document;
  await vscode.window.showTextDocument(document);
  await run('undo');
  await eventually(() => assert.notEqual(document.version, version));
}

export async function configure(name: string, value: unknown): Promise<void> {
  await vscode.workspace.getConfiguration('coal').update(name, value, vscode.ConfigurationTarget.Global);
}

/** Leaves the workbench as the next test expects it. */
export async function tidy(): Promise<void> {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await run('workbench.action.revertAndCloseActiveEditor');
  }
  await run('workbench.action.closeAllEditors');
  await run('notifications.clearAll');
  const settings = vscode.workspace.getConfiguration('coal');
  for (const name of Object.keys(settings)) {
    if (settings.inspect(name)?.globalValue !== undefined) await configure(name, undefined);
  }
}
