// What kind of table this is, and where it starts. A guess is reported; a real doubt stops the reading.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import type { NetworkBuilder } from '../builder.ts';
import { isNumeric } from '../numbers.ts';
import type { ReadOptions, TableFormat } from '../options.ts';
import { at, quote } from '../wording.ts';
import { readEdgeList } from './edge-list.ts';
import { withFullNames, withGridAsMatrix, withOneHeader } from './forms.ts';
import { namedEnds } from './headings.ts';
import { matrixShape } from './matrix-shape.ts';
import { readMatrix } from './matrix.ts';
import { declaresEdges } from './preamble.ts';
import { readSurvey } from './survey.ts';
import { askForColumns, looksLikeSurvey, namingColumns } from './survey-shape.ts';
import { filled, sampleOf, share, type Row, type Table } from './table.ts';

const MOST_TITLES = 20;

export function readTable(whole: Table, options: ReadOptions, builder: NetworkBuilder): TableFormat {
  const { table, sample } = prepare(whole, options, builder.notes);
  const format = readBody(table, sample, options, builder);
  builder.notes.push(...table.notes());
  return format;
}

/** The headings of the columns that name people, or none where the table is not a survey. */
export function surveyHeadings(whole: Table, options: ReadOptions): string[] {
  const { table, sample } = prepare(whole, options, []);
  const isSurvey =
    options.format === 'survey' ||
    (!namedEnds(sample[0].cells) && !matrixShape(table, sample, options)?.labels && looksLikeSurvey(sample));
  return isSurvey ? namingColumns(sample, options) : [];
}

function readBody(table: Table, sample: Row[], options: ReadOptions, builder: NetworkBuilder): TableFormat {
  const hasColumns = (options.columns?.length ?? 0) > 0;
  if (hasColumns && (options.format ?? 'survey') !== 'survey') {
    throw new InputError(`--column is for surveys, and cannot go with --format ${options.format}`);
  }
  if (hasColumns) {
    readSurvey(table, sample, options, builder);
    return 'survey';
  }
  if (options.format === 'survey') throw askForColumns(sample, options);

  const namesColumns =
    options.source !== undefined || options.target !== undefined || (options.weight ?? 'none') !== 'none';
  const isOpen = options.format === undefined && !namesColumns && !namedEnds(sample[0].cells) && !declaresEdges(table);
  const shape = isOpen || options.format === 'matrix' ? matrixShape(table, sample, options) : undefined;
  if (shape !== undefined) {
    readMatrix(table, shape, options, builder);
    return 'matrix';
  }
  if (isOpen && options.header !== false && looksLikeSurvey(sample)) throw askForColumns(sample, options);
  if (options.format === 'matrix' || (isOpen && isBlockOfNumbers(sample))) {
    const fault = 'a matrix has a row and a column for each agent, with the same labels, and this table has not';
    throw new InputError(`${fault}. If each row is an edge, use --format edges`, sample[0].line);
  }
  readEdgeList(table, sample, options, builder);
  return 'edges';
}

/** Too many numbers in a row for an edge and its attributes, or nothing but numbers beside labels under an empty corner. */
function isBlockOfNumbers(sample: readonly Row[]): boolean {
  const [first, ...body] = sample;
  const isLabelled = ({ cells: [label, ...rest] }: Row): boolean =>
    !isNumeric(label) && rest.every((cell) => cell === '' || isNumeric(cell));
  if (first.cells[0] === '' && share(body, isLabelled) === 1) return true;
  return share(sample, (row) => row.cells.slice(1).filter(isNumeric).length >= 5) > 0.5;
}

/** The table in the plain shape that its readers expect, and its first rows. */
function prepare(whole: Table, options: ReadOptions, notes: string[]): { table: Table; sample: Row[] } {
  let { table, sample } = trim(whole, options, notes);
  const isSurvey = options.format === 'survey' || (options.columns?.length ?? 0) > 0;
  const steps =
    options.header === false || options.format === 'edges'
      ? []
      : [withOneHeader, withFullNames, ...(isSurvey ? [] : [withGridAsMatrix])];
  for (const step of steps) {
    const changed = step(table, sample, notes);
    if (changed !== table) [table, sample] = [changed, sampleOf(changed.rows())];
  }
  return { table, sample };
}

/** The table without the titles above it and the empty columns to its left. */
function trim(whole: Table, options: ReadOptions, notes: string[]): { table: Table; sample: Row[] } {
  const rows = sampleOf(whole.rows());
  if (rows.length === 0) throw new InputError('the file has no rows of data');
  const titles = options.header === false ? 0 : countTitles(rows, whole.delimiter === ' ');
  if (titles > 0) {
    const first = at(rows[0].line, quote(filled(rows[0]).join(' ')));
    notes.push(`Skipped ${counted(titles, 'row')} above the table (${first}).`);
  }
  const start = rows[titles].line;
  const margin = Math.min(...rows.slice(titles).map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  if (titles === 0 && margin === 0) return { table: whole, sample: rows };

  function* trimmed(): Generator<Row> {
    for (const { cells, fields, line } of whole.rows()) {
      if (line < start) continue;
      const stray = cells.slice(0, margin).find((cell) => cell !== '');
      if (stray !== undefined) throw new InputError(`${quote(stray)} stands to the left of the table`, line);
      yield { cells: cells.slice(margin), fields: fields - margin, line };
    }
  }
  return { table: { ...whole, rows: trimmed }, sample: sampleOf(trimmed()) };
}

function countTitles(rows: readonly Row[], isSpaced: boolean): number {
  const header = rows.slice(0, MOST_TITLES).findIndex(({ cells }) => namedEnds(cells) !== undefined);
  if (header >= 0) return header;
  const widths = rows.map((row) => filled(row).length).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1];

  // A title is text of another width than the rows below, and none of its cells comes up again.
  const isTitle = (row: Row, i: number): boolean => {
    const cells = filled(row);
    const below = rows.slice(i + 1);
    if (cells.length === 1) return below.some((other) => other.cells.length > 1) && !startsTriangle(row, below);
    const isHeader = isSpaced && share(below, (other) => other.cells.length === cells.length) > 0.5;
    const isOdd = isSpaced ? !isHeader && cells.length !== usual - 1 : cells.length < usual - 1;
    const isGroups = cells.length < row.cells.length && isFullHeader(below.at(0), row.cells.length);
    return (isOdd || isGroups) && !cells.every(isNumeric) && !below.some((other) => recurs(cells, other));
  };
  const count = rows.slice(0, MOST_TITLES).findIndex((row, i) => !isTitle(row, i));
  return Math.max(0, count);
}

/** A lone number starts a triangular matrix where the next row has two. */
function startsTriangle(row: Row, below: readonly Row[]): boolean {
  return (
    isNumeric(row.cells[0]) && below.slice(0, 2).every((other, i) => other.cells.length === i + 2) && below.length > 1
  );
}

function isFullHeader(row: Row | undefined, width: number): boolean {
  return row !== undefined && row.cells.length >= width && !row.cells.some(isNumeric);
}

function recurs(cells: readonly string[], row: Row): boolean {
  return row.cells.slice(0, 2).some((cell) => !isNumeric(cell) && cells.includes(cell));
}
