// A table as rows of text, from whatever file, and the start of it that tells what kind of table it is.
import { InputError } from '../../model/input-error.ts';
import { tidyText } from '../names.ts';
import { quote, quoteAll } from '../wording.ts';

export interface Row {
  /** Trimmed, and without the empty cells at the end. Never empty. */
  readonly cells: readonly string[];
  /** How many cells the row has with those empty ones. Infinity in a workbook. */
  readonly fields: number;
  /** Counted from 1. */
  readonly line: number;
}

export interface Table {
  /** The rows that hold anything, streamed from the start on each call. */
  rows(): Iterable<Row>;
  /** What the table's reader decided or skipped. Complete once all rows were read. */
  notes(): string[];
  /** The comment lines above the first row, without their marks. */
  readonly comments: readonly Row[];
  /** What separates cells, in a text file. */
  readonly delimiter?: string;
  /** The decimal mark that such a file usually has. */
  readonly decimal?: 'point' | 'comma';
}

const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 200_000;

/** The first rows: enough to tell a table's kind. */
export function sampleOf(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    cells += row.cells.length;
    if (sample.push(row) === SAMPLE_ROWS || cells > SAMPLE_CELLS) break;
  }
  return sample;
}

/** The rows below a line. */
export function* rowsAfter(table: Table, line: number): Generator<Row> {
  for (const row of table.rows()) if (row.line > line) yield row;
}

/** Stops counting at `most`. */
export function countRows(table: Table, most: number): number {
  const rows = table.rows()[Symbol.iterator]();
  let count = 0;
  while (count < most && !rows.next().done) count++;
  return count;
}

export function cellAt(row: Row, column: number): string {
  return column < row.cells.length ? row.cells[column] : '';
}

/** The filled cells of a column. */
export function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map((row) => cellAt(row, column)).filter((cell) => cell !== '');
}

export function filled(row: Row): string[] {
  return row.cells.filter((cell) => cell !== '');
}

export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
}

/** The share of the items that pass a test; 0 where there are none. */
export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** How R, pandas and spreadsheets write a missing value. */
export function isMissing(cell: string): boolean {
  return /^(NA|NaN|nan|#?N\/A|<NA>|NULL)$/.test(cell);
}

export function isTotal(label: string): boolean {
  return /^(grand |column |row )?(totals?|sums?|summe|gesamt|somme|totale|totaal):?$/i.test(label);
}

/** The column that an option means: by its heading, by its number, or by a part of just one heading. */
export function findColumn(headings: readonly string[], wanted: string, width = headings.length): number {
  const key = (text: string): string => tidyText(text).normalize('NFKC').toLowerCase();
  const matching = (test: (heading: string) => boolean): number[] =>
    headings.flatMap((heading, column) => (test(key(heading)) ? [column] : []));
  const exact = matching((heading) => heading === key(wanted));
  const number = /^[1-9]\d*$/.test(wanted) ? Number(wanted) : undefined;
  if (exact.length === 0 && number !== undefined && number <= width) return number - 1;
  const found = exact.length > 0 || number ? exact : matching((heading) => heading.includes(key(wanted)));
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const numbers = found.slice(0, 10).map((column) => column + 1);
    throw new InputError(`${quote(wanted)} fits columns ${numbers.join(', ')}. Give the column's number`);
  }
  const named = headings.filter((heading) => heading !== '');
  const choices = named.length > 0 ? quoteAll(named, 20) : `numbered 1 to ${width}`;
  throw new InputError(`there is no column ${quote(wanted)}. The columns are ${choices}`);
}
