// One worksheet's XML as rows of text, streamed.
import { InputError } from '../../model/input-error.ts';
import { checkLimit, checkSize } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import { xmlParser } from '../xml.ts';
import type { Row } from './table.ts';

export interface SheetContext {
  readonly strings: readonly string[];
  readonly dateStyles: ReadonlySet<string>;
  readonly is1904: boolean;
  /** Stored numbers are written with this mark, so that they agree with numbers that were typed as text. */
  readonly decimal: ReadOptions['decimal'];
}

interface Cell {
  column: number;
  type: string;
  style: string;
  value: string;
  hasFormula: boolean;
}

const CHUNK = 2 ** 16;
const DAY = 86_400_000;

export function* sheetRows(xml: Uint8Array, context: SheetContext): Generator<Row> {
  const ready: Row[] = [];
  let cells: string[] = [];
  let line = 0;
  let cell: Cell = { column: -1, type: '', style: '', value: '', hasFormula: false };
  /** The size of the sheet as text: far columns and shared strings make much of little. */
  let size = 0;

  const parser = xmlParser({
    open(name, { r, t = 'n', s = '0' }) {
      if (name === 'row') {
        line = Math.max(line + 1, Number(r) || 0);
        cells = [];
        cell.column = -1;
      } else if (name === 'c') {
        const column = r === undefined ? cell.column + 1 : columnIndex(r);
        if (column <= cell.column) throw new InputError('the workbook is damaged: its cells are out of order', line);
        checkLimit('columns', column + 1, line);
        cell = { column, type: t, style: s, value: '', hasFormula: false };
      }
    },
    close(name, text, path) {
      if (name === 'v' || (name === 't' && path.at(-1) !== 'rPh')) cell.value += text;
      else if (name === 'f') cell.hasFormula = true;
      else if (name === 'row' && cells.length > 0) ready.push({ cells, fields: Infinity, line });
      else if (name === 'c') {
        const shown = shownText(cell, context, line);
        if (shown === '') return;
        checkSize((size += 4 * (cell.column - cells.length) + shown.length), 'the sheet, as text,');
        while (cells.length < cell.column) cells.push('');
        cells.push(shown);
      }
    },
  });
  const decoder = new TextDecoder(xml[0] === 0xff ? 'utf-16le' : 'utf-8');
  for (let start = 0; start < xml.length; start += CHUNK) {
    parser.write(decoder.decode(xml.subarray(start, start + CHUNK), { stream: true }));
    yield* ready.splice(0);
  }
  parser.close();
}

/** A stored string, trimmed, with `_x000D_` and its like undone. */
export function cellText(stored: string): string {
  return stored.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
}

function shownText({ type, style, value, hasFormula }: Cell, context: SheetContext, line: number): string {
  if (value === '' && hasFormula && type !== 'str') {
    throw new InputError(
      'a formula has no stored result. Open the workbook in a spreadsheet program, and save it',
      line,
    );
  }
  if (value === '') return '';
  if (type === 'e') return value;
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type === 's') {
    const text = context.strings[Number(value)];
    if (text === undefined) throw new InputError("the workbook is damaged: a cell's text is missing", line);
    return text;
  }
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return cellText(value);
  if (context.dateStyles.has(style) && Math.abs(number) < 3e6) {
    const epoch = context.is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    return new Date(epoch + Math.round(number * DAY)).toISOString().replace(/T00:00:00.*|\..*/, '');
  }
  // A spreadsheet shows fifteen digits, and stores 1.1 as 1.1000000000000001.
  const text = /^-?\d+$/.test(value) ? value : String(Number(number.toPrecision(15)));
  return context.decimal === 'comma' ? text.replace('.', ',') : text;
}

/** 0 for `A7`, and 26 for `AA7`. */
function columnIndex(reference: string): number {
  let number = 0;
  for (let i = 0; i < 4 && reference.charCodeAt(i) > 64; i++) number = 26 * number + (reference.charCodeAt(i) & 31);
  return number - 1;
}
