// Finds an edge list's header, and the columns of its ends and its weights.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import { isNumeric } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { SETTINGS_KEY } from '../settings.ts';
import { areSigns, chooseWeight, readSign, weightRank } from '../weights.ts';
import { quote } from '../wording.ts';
import { areDefaultHeadings, isPersonHeading, namedEnds, numberedEnds } from './headings.ts';
import { cellAt, columnOf, filled, findColumn, share, widthOf, type Row, type Table } from './table.ts';

/** Unix time in seconds or milliseconds, or an ISO date. */
const TIME = /^(9\d{8}|1\d{9}|1\d{12}|\d{4}-\d\d-\d\d([T ][\d:.Z+-]+)?)$/;

export interface EdgeColumns {
  readonly header?: Row;
  /** The header's words do not prove it one. */
  readonly isHeaderGuessed: boolean;
  readonly source: number;
  readonly target: number;
  readonly weight?: number;
  readonly sign?: number;
  /** Weights are written as words, such as `+` and `-`. */
  readonly hasSignWords: boolean;
  readonly settings: number;
  readonly notes: string[];
}

export function edgeColumns(table: Table, sample: readonly Row[], options: ReadOptions): EdgeColumns {
  const found = findHeader(table, sample, options);
  const body = found === sample[0] ? sample.slice(1) : sample;
  const header = found && aboveRowNumbers(found, body);
  const headings = header?.cells ?? [];
  const width = Math.max(headings.length, widthOf(body));
  const named = namedEnds(headings) ?? numberedEnds(headings);

  const chosen = (column: string | undefined): number | undefined =>
    column === undefined ? undefined : findColumn(headings, column, width);
  const told = options.weight === 'none' ? undefined : chosen(options.weight);
  const ends = [chosen(options.source), chosen(options.target)];
  const free = [...(named ?? []), ...Array(Math.max(width, 3)).keys()].filter(
    (column) => column !== told && !ends.includes(column) && (named || !isAside(headings, body, column)),
  );
  const source = ends[0] ?? free.shift();
  const target = ends[1] ?? free.find((column) => column !== source);
  if (source === undefined || target === undefined || source === target) {
    throw new InputError('an edge list needs two columns of names. Choose them with --source and --target');
  }

  const notes: string[] = [];
  const skipsTimes = source > 0 && target > 0 && told !== 0 && areTimes(headings, body, 0);
  if (skipsTimes && header === undefined) notes.push('Skipped column 1, which looks like times. --source chooses it.');
  const others = [...Array(width).keys()].filter(
    (column) =>
      column !== source &&
      column !== target &&
      !(skipsTimes && column === 0) &&
      !isRowNumbers(headings, column) &&
      !areArrows(body, column),
  );
  let weights: Pick<EdgeColumns, 'weight' | 'sign'> = { weight: told };
  if (options.weight === undefined) {
    weights = header ? weightByHeading(headings, body, others, notes) : weightByPlace(body, others, notes);
  }
  const isHeaderGuessed = header !== undefined && options.header === undefined && !namedEnds(headings);
  if (header !== undefined && named === undefined && ends.includes(undefined)) {
    const pair = `${quote(cellAt(header, source))} and ${quote(cellAt(header, target))}`;
    notes.unshift(`Read line ${header.line} as a header, with an edge's ends under ${pair}.`);
  }
  const hasSignWords = weights.weight !== undefined && areSignWords(columnOf(body, weights.weight));
  const settings = headings.findIndex((heading) => heading.toLowerCase() === SETTINGS_KEY);
  return { header, isHeaderGuessed, source, target, ...weights, hasSignWords, settings, notes };
}

function findHeader(table: Table, sample: readonly Row[], options: ReadOptions): Row | undefined {
  const [first, ...rest] = sample;
  if (options.header !== undefined) return options.header ? first : undefined;
  if (namedEnds(first.cells)) return first;
  const commented = table.comments.findLast(({ cells }) => cells.length === widthOf(sample) && namedEnds(cells));
  if (commented) return commented;
  // A data frame has an empty cell above its row numbers.
  const words = filled(first);
  if (first.cells[0] === '' && words.length > 1 && (areDefaultHeadings(words) || !words.some(isNumeric))) return first;
  const isUnlike = (row: Row): boolean => !row.cells.slice(0, 2).some((cell) => /^(V|X|Var|Column ?)?\d+$/.test(cell));
  if (areDefaultHeadings(first.cells) && share(rest, isUnlike) === 1) return first;

  const isWordAboveNumbers = (cell: string, column: number): boolean =>
    cell !== '' && !isWeight(cell) && share(columnOf(rest, column), isWeight) > 0.9;
  const recurs = rest.some(({ cells }) => cells.slice(0, 2).some((cell) => first.cells.slice(0, 2).includes(cell)));
  const isNameFlag = [options.source, options.target, options.weight].some(
    (column) => column !== undefined && column !== 'none' && !/^\d+$/.test(column),
  );
  const isHeader =
    isNameFlag ||
    (areTimes(first.cells, rest, 0) && areTimes([], rest, 0)) ||
    first.cells.slice(2).some((cell) => weightRank(cell) < Infinity) ||
    (!first.cells.some(isNumeric) && first.cells.some(isWordAboveNumbers) && !recurs) ||
    (!recurs && !first.cells.some(isNumeric) && first.cells.slice(0, 2).some(isPersonHeading) && isPlain(rest)) ||
    (!recurs && !first.cells.some(isNumeric) && numberedEnds(first.cells) !== undefined && isPlain(rest));
  return isHeader ? first : undefined;
}

/** Whether the names below are not themselves of the kind `Student A`. */
function isPlain(rows: readonly Row[]): boolean {
  return share(rows, ({ cells }) => isPersonHeading(cells[0].replace(/\d+/g, ' '))) < 0.5;
}

/** R writes no heading above its row numbers, so that the others stand one column too far left. */
function aboveRowNumbers(header: Row, body: readonly Row[]): Row {
  // Rows that were picked from a larger frame keep their numbers. Only names beside them show what they are.
  const isNumbered = ({ cells }: Row, i: number): boolean =>
    cells[0] === String(i + 1) || (/^\d+$/.test(cells[0]) && cells.slice(1, 3).every((cell) => !isNumeric(cell)));
  const isShort = body.every((row, i) => row.fields === header.fields + 1 && isNumbered(row, i));
  return isShort && body.length > 0 ? { ...header, cells: ['', ...header.cells] } : header;
}

/** A column that cannot hold an end. */
function isAside(headings: readonly string[], body: readonly Row[], column: number): boolean {
  const isWeights = headings.length > 2 && weightRank(headings[column] ?? '') < Infinity;
  return isWeights || isRowNumbers(headings, column) || areArrows(body, column) || areTimes(headings, body, column);
}

/** A first column that says when an edge was seen. Long ids look like Unix times too, but then in both columns. */
function areTimes(headings: readonly string[], body: readonly Row[], column: number): boolean {
  if (column > 0 || widthOf(body) < 3) return false;
  if (headings.length > 0) return /^(t|time|timestamp|date|year|day|zeitstempel|datum|jahr)$/i.test(headings[0]);
  const timeShare = (at: number): number => share(columnOf(body, at), (cell) => TIME.test(cell));
  return timeShare(0) === 1 && timeShare(1) === 0;
}

/** A data frame gains one more such column each time that it is read and saved. */
function isRowNumbers(headings: readonly string[], column: number): boolean {
  if (headings.length < 3 || column >= headings.length) return false;
  if (/^unnamed: 0(\.\d+)?$/i.test(headings[column])) return true;
  if (column > 0) return column === 1 && headings[0] === '' && headings[1] === 'X' && headings[2] !== 'Y';
  return (
    /^(|#|no\.?|nr\.?|index|row|edge( ?id)?)$/i.test(headings[0]) || (/^id$/i.test(headings[0]) && headings.length > 3)
  );
}

/** The middle of `ana -- ben` or `ana -> ben`. */
function areArrows(body: readonly Row[], column: number): boolean {
  return column === 1 && share(columnOf(body, column), (cell) => /^(--|<?->)$/.test(cell)) === 1;
}

function weightByHeading(
  headings: readonly string[],
  body: readonly Row[],
  others: readonly number[],
  notes: string[],
): Pick<EdgeColumns, 'weight' | 'sign'> {
  const candidates = others
    .map((column) => ({ column, name: headings[column] ?? '', values: columnOf(body, column) }))
    .filter(({ name, values }) => (name !== '' || values.length > 0) && name.toLowerCase() !== SETTINGS_KEY)
    .map(({ column, name, values }) => ({
      column,
      name,
      numeric: share(values, isWeight) > 0.5,
      // A file that is sorted by sign shows only one of them at its start.
      isSigns: share(values, isSignWord) === 1 || areSigns(values.map((cell) => readSign(cell) || Number(cell))),
    }));
  const choice = chooseWeight(candidates, 'column');
  notes.push(...choice.notes);
  return { weight: choice.weight?.column, sign: choice.sign?.column };
}

function weightByPlace(body: readonly Row[], others: readonly number[], notes: string[]): { weight?: number } {
  const [weight, ...ignored] = others.length > 0 ? others : [Math.max(2, widthOf(body))];
  const values = columnOf(body, weight);
  if (values.length > 0 && values.every((value) => TIME.test(value))) {
    notes.push(`Column ${weight + 1} looks like times, so every edge has weight 1. --weight chooses a column.`);
    return {};
  }
  if (ignored.length > 0) {
    const rest = counted(ignored.length, 'more column');
    notes.push(`Took weights from column ${weight + 1} and ignored ${rest}. --weight chooses another.`);
  }
  return { weight };
}

function isWeight(cell: string): boolean {
  return isNumeric(cell) || !Number.isNaN(readSign(cell));
}

function isSignWord(cell: string): boolean {
  return cell.length > 1 && !Number.isNaN(readSign(cell));
}

/** Among numbers, a dash is a missing value and not a sign. */
function areSignWords(cells: readonly string[]): boolean {
  return cells.every((cell) => !Number.isNaN(readSign(cell)));
}
