// "Export": a roster, the introductions, the network or its picture, from the text as it stands in the editor.
import { homedir } from 'node:os';
import { join, parse } from 'node:path';
import { commands, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { isSameFile } from '../../language-server/formats/files.ts';
import { EXPORT_FORMATS } from '../../language-server/formats/export-formats.ts';
import { InputError } from '../../language-server/model/input-error.ts';
import type { Scene } from '../../language-server/protocol.ts';
import { baseName } from '../documents.ts';
import { withoutIcons, withoutLinks } from '../plain-text.ts';
import type { ServerLink } from '../server-link.ts';
import { inBackground } from './background.ts';
import { askDestination, writeTo } from './destination.ts';

type Format = (typeof EXPORT_FORMATS)[number];

const PLAN_TITLES: Partial<Record<string, string>> = { best: 'The best plan', stable: 'The best stable plan' };

async function askFormat(name: string): Promise<Format | undefined> {
  const items = EXPORT_FORMATS.map((format) => ({ label: format.label, description: `.${format.extension}`, format }));
  return (
    await window.showQuickPick(items, {
      title: `Export ${withoutIcons(name)}`,
      matchOnDescription: true,
      ignoreFocusOut: true,
    })
  )?.format;
}

/** Undefined if the user gives up. A choice without a scene is the network alone. */
async function askScene(format: Format, scenes: readonly Scene[]): Promise<{ scene?: Scene } | undefined> {
  const items = [
    ...scenes.map((scene) => ({
      label: PLAN_TITLES[scene.id] ?? `Structure ${withoutIcons(scene.structure.name)}`,
      description: withoutIcons(scene.summary),
      scene,
    })),
    ...(format.needsStructure ? [] : [{ label: 'The network alone', scene: undefined }]),
  ];
  if (items.length === 0) {
    throw new InputError(
      'There are no coalitions to export yet. Write a structure, or set k and insert the best plan.',
    );
  }
  // A plan is not in the text, so the user sees what it is, and whether it is proved, before it is saved.
  if (items.length === 1 && !items[0].scene?.plan) return items[0];
  return window.showQuickPick(items, {
    title: format.label,
    placeHolder: 'With which coalitions?',
    ignoreFocusOut: true,
  });
}

/** Such as `class-roster.csv`, which keeps clear of the `class.csv` that the network may have come from. */
function suggestedPath({ uri }: TextDocument, { id, extension }: Format): string {
  const { dir, name } = parse(uri.fsPath);
  const folder = uri.scheme === 'file' ? dir : (workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir());
  const content = /^(roster|introductions|edges)/.exec(id)?.[0] ?? (id === 'svg' ? 'picture' : 'network');
  return join(folder, `${name}-${content}.${extension}`);
}

export async function exportDocument(
  context: ExtensionContext,
  link: ServerLink,
  document: TextDocument,
  sceneId?: string,
): Promise<void> {
  const name = baseName(document.uri);
  const format = await askFormat(name);
  if (!format) return;
  const [text, version] = [document.getText(), document.version];
  const view = await link.request('coal/view', { uri: document.uri.toString() });
  if (!view || view.status.state === 'invalid')
    throw new InputError(`Correct the errors in ${name} before exporting it.`);
  if (view.version !== version) throw new InputError(`${name} has just changed. Export it again.`);

  const named = view.scenes.find(({ id }) => id === sceneId);
  const choice = named ? { scene: named } : await askScene(format, view.scenes);
  const destination = choice && (await askDestination(suggestedPath(document, format), format.label));
  if (!destination) return;
  if (await isSameFile(destination.path, document.uri.fsPath))
    throw new InputError(`An export cannot replace ${name} itself.`);

  const order = { text, format: format.id, structure: choice.scene?.structure, report: choice.scene?.report };
  const { bytes, breaches } = await inBackground(context, `Exporting ${name}`, 'export', order);
  const written = await writeTo(destination, bytes);
  const show = breaches.length > 0 ? window.showWarningMessage : window.showInformationMessage;
  const told = show(withoutLinks(`${[`Exported ${baseName(written)}`, ...breaches].join('. ')}.`), 'Open');
  void told.then((answer) => answer && commands.executeCommand('vscode.open', written));
}
