// Tells formats apart by their content, and by the file's extension only where the content says nothing.
import { InputError } from '../model/input-error.ts';
import type { GraphFormat } from './options.ts';
import { quote } from './wording.ts';

const EXTENSIONS = new Map<string, GraphFormat>([
  ['graphml', 'graphml'],
  ['gexf', 'gexf'],
  ['gml', 'gml'],
  ['paj', 'pajek'],
  ['dot', 'dot'],
  ['gv', 'dot'],
  ['json', 'json'],
]);

const SIGNATURES: readonly (readonly [GraphFormat, RegExp])[] = [
  ['json', /^(\{\s*"[^"]*"\s*:|\[\s*[{[])/],
  ['pajek', /^\*(network|vertices)\b/i],
  ['dot', /^(strict\s+)?(di)?graph\s*("[^"]*"|[^\s{"]*)\s*\{/i],
  ['gml', /^((creator|version)\s.*\s+)*graph\s*\[/i],
];

const REFUSED: readonly (readonly [string, string])[] = [
  ['\xd0\xcf\x11\xe0', 'an .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV'],
  ['\x1f\x8b', 'a gzip archive. Unpack it first'],
  ['BZh91AY', 'a bzip2 archive. Unpack it first'],
  ['%PDF-', 'a PDF document, not a data file'],
  ['\x89PNG', 'a picture, not a data file'],
  ['\xff\xd8\xff', 'a picture, not a data file'],
];

/** Text that would pass for an edge list, and mean something else. */
const FOREIGN_EXTENSIONS = /^(adjlist|lgl|tgf|sif|gdf|vna|metis)$/;
const FOREIGN_SIGNATURES: readonly (readonly [string, RegExp])[] = [
  ["UCINET's DL format", /^dl[\s,]+n[rmc]?\s*=/i],
  ['the DIMACS format', /^p (edges?|col|sp|max|min) +\d+ +\d+ *$/m],
  ['the GDF format', /^nodedef>/i],
];
const NETWORKX_ROW = /^[^\r\n{]+[ \t,;|]\{('[^\r\n]*)?\} *([\r\n]|$)/;

/** Whether the bytes are a zip archive, as a workbook is. Refuses the binary files that people may try. */
export function isArchive(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const refused = REFUSED.find(([signature]) => start.startsWith(signature));
  if (refused) throw new InputError(`this is ${refused[1]}`);
  return start.startsWith('PK\x03\x04');
}

/** Undefined for a table. */
export function graphFormatOf(fileName: string, text: string): GraphFormat | undefined {
  const head = text.slice(0, 2 ** 16).trimStart();
  if (/^<(\?xml|!--|!doctype|html|(\w+:)?(graphml|gexf))/i.test(head)) return xmlFormatOf(head);
  const start = withoutComments(head).slice(0, 2000);
  const signed = SIGNATURES.find(([, signature]) => signature.test(start));
  if (signed) return signed[0];
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  const foreign = FOREIGN_SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (foreign !== undefined || FOREIGN_EXTENSIONS.test(extension)) {
    const name = foreign ?? `the .${extension} format`;
    throw new InputError(`${name} is not read. Save the network as an edge list, a matrix, GraphML or Pajek`);
  }
  return EXTENSIONS.get(extension);
}

/** Whether the first row ends in a Python dictionary. */
export function isNetworkxList(text: string): boolean {
  return NETWORKX_ROW.test(withoutComments(text.slice(0, 2 ** 16)).slice(0, 2000));
}

function xmlFormatOf(head: string): GraphFormat {
  const root = /<(?:\w+:)?([a-z]\w*)/i.exec(head.replace(/<!--.*?(-->|$)/gs, ''))?.[1] ?? '';
  if (root === 'graphml' || root === 'gexf') return root;
  throw new InputError(`this is a document of the kind ${quote(root)}, not GraphML or GEXF`);
}

function withoutComments(head: string): string {
  const comment = /\s*(?:(?:[#%]|\/\/).*|\/\*[^]*?\*\/)/y;
  let end = 0;
  while (comment.test(head)) end = comment.lastIndex;
  return head.slice(end).trimStart();
}
