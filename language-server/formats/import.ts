// A data file as the text of a .coal file.
import type { Model } from '../model/model.ts';
import { printModel } from '../model/print.ts';
import { coalTextFault } from './limits.ts';
import { DATA_EXTENSIONS, type ReadOptions } from './options.ts';
import { readNetwork, type NetworkFile } from './read.ts';

/** Past this many edges or agents, the editor takes more than a second or so to answer a keystroke. */
const COMFORTABLE = 20_000;

function isLarge(model: Model): boolean {
  return Math.max(model.agents.length, model.edges.from.length) > COMFORTABLE;
}

/**
 * The notes also stand at the top of the text, as comments. Before it is printed, `adjust` may add settings, and
 * `reword` may suit the notes to their reader.
 */
export async function importCoal(
  fileName: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
  adjust: (model: Model) => Model = (model) => model,
  reword: (notes: string[]) => string[] = (notes) => notes,
): Promise<NetworkFile & { text: string; large: boolean }> {
  const read = await readNetwork(fileName, bytes, options);
  const [model, notes] = [adjust(read.model), reword(read.notes)];
  const origin = `Imported from ${fileName.split(/[\\/]/).at(-1)}.`;
  const text = printModel(model, { header: [origin, ...notes] });
  const large = isLarge(model);
  if (large) {
    const fault = coalTextFault(text);
    const beyond = fault === undefined ? '' : `, or even to be read again: ${fault}`;
    notes.unshift(
      `This network is too large to edit comfortably${beyond}. \`coal solve\` reads the data file itself, and faster.`,
    );
  }
  return { text, model, format: read.format, notes, large };
}

/** Where an import goes by default: `class.csv` to `class.coal`, and KONECT's `out.karate` to `out.karate.coal`. */
export function coalPathOf(path: string): string {
  const extension = /(?<=[^\\/])\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';
  return `${DATA_EXTENSIONS.includes(extension) ? path.slice(0, -extension.length - 1) : path}.coal`;
}
