// An .xlsx workbook: its list of sheets, its shared strings and its date formats, and the choice of one sheet.
import { posix } from 'node:path';
import { InputError } from '../../model/input-error.ts';
import { checkLimit } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import { decodeText } from '../text.ts';
import { quote, quoteAll } from '../wording.ts';
import { parseXml, type XmlHandlers } from '../xml.ts';
import { cellText, sheetRows, type SheetContext } from './sheet.ts';
import { filled, sampleOf, type Table } from './table.ts';
import { Archive } from './zip.ts';

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

/** The built-in number formats that show a date or a time. */
const DATE_FORMAT_IDS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

export async function workbookTable(bytes: Uint8Array, options: ReadOptions): Promise<Table> {
  const archive = await Archive.open(bytes);
  const [book] = [...(await relations(archive, '')).values()].filter(({ type }) => type === 'officeDocument');
  const bookPath = book?.path ?? 'xl/workbook.xml';
  const related = await relations(archive, bookPath);
  const pathOf = (kind: string): string =>
    [...related.values()].find(({ type }) => type === kind)?.path ?? `xl/${kind}.xml`;

  const sheets: Sheet[] = [];
  let is1904 = false;
  await parsePart(archive, bookPath.endsWith('.xml') ? bookPath : '', {
    open(name, attributes) {
      if (name === 'workbookPr') is1904 = /^(1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const path = related.get(id ?? '')?.path ?? '';
      sheets.push({ name: attributes.name ?? '', path, hidden: /hidden/i.test(attributes.state ?? '') });
    },
  });
  if (sheets.length === 0) {
    throw new InputError('this zip archive is not an .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV');
  }
  const context: SheetContext = {
    strings: await sharedStrings(archive, pathOf('sharedStrings')),
    dateStyles: await dateStyles(archive, pathOf('styles')),
    is1904,
    decimal: options.decimal,
  };

  const names = sheets.map(({ name }) => name);
  const tableOf = async (sheet: Sheet): Promise<Table> => {
    const xml = await archive.part(sheet.path);
    if (xml === undefined) throw new InputError(`the workbook is damaged: the sheet ${quote(sheet.name)} is missing`);
    const others = quoteAll(names.filter((name) => name !== sheet.name));
    const note = `Read the sheet ${quote(sheet.name)}, and not ${others}. --sheet chooses another.`;
    const notes = options.sheet === undefined && sheets.length > 1 ? [note] : [];
    return { rows: () => sheetRows(xml, context), notes: () => notes, comments: [], decimal: 'point' };
  };
  if (options.sheet !== undefined) return tableOf(findSheet(sheets, options.sheet));
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const table = await tableOf(sheet);
    // A sheet of notes has one cell to a row.
    if (sheets.length === 1 || sampleOf(table.rows()).some((row) => filled(row).length > 1)) return table;
  }
  throw new InputError(`no visible sheet holds a table. The sheets are ${quoteAll(names)}`);
}

function findSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const key = (name: string): string => name.trim().normalize().toLowerCase();
  const sheet = sheets.find(({ name }) => key(name) === key(wanted)) ?? sheets[Number(wanted) - 1];
  if (sheet !== undefined) return sheet;
  const names = sheets.map(({ name }) => name);
  throw new InputError(`there is no sheet ${quote(wanted)}. The sheets are ${quoteAll(names, 20)}`);
}

/** A part that is not there counts as empty. */
async function parsePart(archive: Archive, path: string, handlers: XmlHandlers): Promise<void> {
  const part = await archive.part(path);
  if (part !== undefined) parseXml(decodeText(part).text, handlers);
}

/** The parts that a part refers to, by their ids. */
async function relations(archive: Archive, path: string): Promise<Map<string, { type: string; path: string }>> {
  const folder = posix.dirname(path);
  const found = new Map<string, { type: string; path: string }>();
  await parsePart(archive, posix.join(folder, '_rels', `${posix.basename(path)}.rels`), {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      found.set(Id, { type: posix.basename(Type), path: posix.resolve('/', folder, Target).slice(1) });
    },
  });
  return found;
}

async function sharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  await parsePart(archive, path, {
    close(name, text, parents) {
      // Phonetic guides, under rPh, are no part of the text.
      if (name === 't' && parents.at(-1) !== 'rPh') runs += text;
      if (name !== 'si') return;
      checkLimit('values', strings.push(cellText(runs)));
      runs = '';
    },
  });
  return strings;
}

/** The cell styles that show a number as a date: a spreadsheet makes one of a typed `1.5` or `3-4`. */
async function dateStyles(archive: Archive, path: string): Promise<Set<string>> {
  const isDate = new Map<string, boolean>();
  const styles = new Set<string>();
  let style = 0;
  await parsePart(archive, path, {
    open(name, { numFmtId = '', formatCode = '' }, parents) {
      if (name === 'numFmt' && parents.at(-1) === 'numFmts') {
        const symbols = formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
        isDate.set(numFmtId, /[dmyhs]/i.test(symbols));
      } else if (name === 'xf' && parents.at(-1) === 'cellXfs') {
        if (isDate.get(numFmtId) ?? DATE_FORMAT_IDS.test(numFmtId)) styles.add(String(style));
        style++;
      }
    },
  });
  return styles;
}
