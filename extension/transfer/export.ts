// "Export": a roster, groups for a course, the introductions, the network or its picture, from the text as it stands.
import { CancellationError, commands, env, type TextDocument, type Uri } from 'vscode';
import { needsStructure, type Content, type ExportFormat } from '../../language-server/formats/export-formats.ts';
import { InputError } from '../../language-server/model/input-error.ts';
import type { GameView } from '../../language-server/protocol.ts';
import { baseName } from '../documents.ts';
import type { ServerLink } from '../server-link.ts';
import { inBackground } from './background.ts';
import { askDetails, askFormat, askScene } from './export-questions.ts';
import type { Transfer } from './transfer.ts';
import { withProgress } from './progress.ts';
import { report } from './report.ts';

/** The command's third argument, after the document and a scene's id. */
export interface ExportArgument {
  /** Offers only the formats that show this, and the best plan before any structure. */
  readonly content?: Content;
}

/** Such as `class-roster.csv`, which keeps clear of the `class.csv` that the network may have come from. */
function suggestedName(name: string, { content, extensions }: ExportFormat): string {
  return `${name.replace(/\.coal$/i, '')}-${content}.${extensions[0]}`;
}

/** Waits for a first plan, where the format needs coalitions and they are being searched for. */
async function viewFor(link: ServerLink, document: TextDocument, format: ExportFormat): Promise<GameView | null> {
  let wake = (): void => {};
  let cancelled = false;
  const listener = link.onStatus(() => wake());
  const look = async (): Promise<GameView | null> => {
    for (;;) {
      const changed = new Promise<void>((resolve) => (wake = resolve));
      const view = await link.request('coal/view', { uri: document.uri.toString() });
      if (cancelled) throw new CancellationError();
      if (!needsStructure(format) || view?.status.state !== 'solving' || view.scenes.length > 0) return view;
      await changed;
    }
  };
  try {
    return await withProgress('Looking for teams', look(), () => {
      cancelled = true;
      wake();
    });
  } finally {
    listener.dispose();
  }
}

/** The editor shows a workbook or a page only as its source, so those go to their own programs, where there are any. */
function opener({ extensions }: ExportFormat, uri: Uri | undefined): Record<string, () => unknown> {
  if (!uri) return {};
  if (!['xlsx', 'html'].includes(extensions[0])) return { Open: () => commands.executeCommand('vscode.open', uri) };
  if (uri.scheme === 'file' && env.remoteName === undefined) return { Open: () => env.openExternal(uri) };
  return { 'Show in Explorer': () => commands.executeCommand('revealInExplorer', uri) };
}

export async function exportDocument(
  { platform, log }: Transfer,
  link: ServerLink,
  document: TextDocument,
  { content, scene }: ExportArgument & { scene?: string },
): Promise<void> {
  const name = baseName(document.uri);
  const format = await askFormat(name, content);
  if (!format) return;
  const [text, version] = [document.getText(), document.version];
  const view = await viewFor(link, document, format);
  if (!view || view.status.state === 'invalid')
    throw new InputError(`Correct the errors in ${name} before exporting it.`);
  if (view.version !== version) throw new InputError(`${name} has just changed. Export it again.`);

  const named = view.scenes.find(({ id }) => id === scene);
  const scenes = content
    ? view.scenes.toSorted((a, b) => Number(b.id === 'best') - Number(a.id === 'best'))
    : view.scenes;
  const choice = named ? { scene: named } : await askScene(format, scenes);
  const details =
    choice &&
    (await askDetails(
      format,
      view.model.attributes.map(({ key }) => key),
    ));
  if (!details) return;

  const order = { text, format: format.id, structure: choice.scene?.structure, report: choice.scene?.report, details };
  const { bytes, notes } = await inBackground(platform, `Exporting ${name}`, 'export', order);
  const saved = await platform.saveAs({
    name: suggestedName(name, format),
    bytes,
    title: format.label,
    origin: document.uri,
  });
  if (saved) report(log, `Exported ${saved.name}.`, notes, opener(format, saved.uri));
}
