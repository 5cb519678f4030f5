// Tells an adjacency matrix from other tables, and finds its labels.
import { InputError } from '../../model/input-error.ts';
import { foldName, readCellName } from '../names.ts';
import { isNumeric } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { cellAt, columnOf, share, widthOf, type Row, type Table } from './table.ts';

export interface MatrixShape {
  /** The row of column labels. */
  readonly header?: Row;
  /** The column of row labels. */
  readonly labelColumn?: number;
  /** Rows and columns are both labelled, and are matched by their labels. */
  readonly labels: boolean;
  /** The number of agents, where rows and columns are matched by their order. */
  readonly size?: number;
}

/** Up to this size, an edge list with a few columns can be square by chance. */
const SMALL = 4;

/** Undefined where the table is not a matrix. */
export function matrixShape(table: Table, sample: readonly Row[], options: ReadOptions): MatrixShape | undefined {
  const isTold = options.format === 'matrix';
  const labelled = options.header === false ? undefined : labelledShape(sample, isTold || options.header === true);
  if (labelled !== undefined) return labelled;

  const [first] = sample;
  const rest = sample.slice(1);
  if (!isMostlyNumbers(rest.length > 0 ? rest : sample, 0)) return undefined;
  const hasLabels =
    share(columnOf(rest, 0), isNumeric) < 0.5 && columnOf(rest, 0).length === rest.length && rest.length > 0;
  const isWords = share(first.cells.slice(1), (cell) => cell !== '' && !isNumeric(cell)) > 0.5;
  const rows = countRows(table, Math.max(widthOf(sample) + 2, isTriangle(sample) ? Infinity : 0));
  const width = Math.max(widthOf(sample), isTriangle(sample) ? rows : 0);
  const size = width - (hasLabels ? 1 : 0);
  const hasHeader = options.header ?? (isWords || (rows === size + 1 && countsUp(first.cells) && size > 2));
  const body = hasHeader ? rest : sample;
  if (rows - (hasHeader ? 1 : 0) !== size || (hasHeader && hasLabels) || (size < 2 && !isTold)) return undefined;

  const shape = { header: hasHeader ? first : undefined, labelColumn: hasLabels ? 0 : undefined, labels: false, size };
  const cell = (i: number, j: number): string => cellAt(body[i], j + (hasLabels ? 1 : 0));
  if (isTold || size > SMALL || body.every((_, i) => isNoEdge(cell(i, i)))) return shape;
  if (size === 2) return undefined;
  if (body.every((_, i) => body.every((__, j) => cell(i, j) === cell(j, i)))) return shape;
  const doubt = `this table of ${size} by ${size} numbers could be a matrix or an edge list`;
  throw new InputError(`${doubt}. Use --format matrix or --format edges`, first.line);
}

/** A blank, a dash or a zero. */
export function isNoEdge(cell: string): boolean {
  return cell === '0' || /^(|[-–—.]|[-+]?0*[.,]?0+(e[-+]?\d+)?)$/i.test(cell);
}

export function labelKey(cell: string): string {
  return foldName(readCellName(cell) ?? '');
}

/** A matrix whose row labels, in its first or last column, come up again in its header. */
function labelledShape([first, ...body]: readonly Row[], isTold: boolean): MatrixShape | undefined {
  const width = widthOf(body);
  for (const labelColumn of [0, width - 1]) {
    const labels = columnOf(body, labelColumn).map(labelKey);
    // Space-separated text has no way to leave the corner empty.
    const lacksCorner = labelColumn === 0 && labelKey(first.cells[0]) === labels[0] && first.cells.length < width;
    const header = lacksCorner ? { ...first, cells: ['', ...first.cells] } : first;
    const headings = header.cells.filter((_, column) => column !== labelColumn).map(labelKey);
    const known = new Set(headings);
    const shared = new Set(labels.filter((label) => known.has(label))).size;
    if (shared < (isTold ? 1 : 2) || shared <= labels.length / 2 || !isMostlyNumbers(body, labelColumn)) continue;
    // Numbers can match by chance, unless the corner is no number or they match in full.
    const isChance =
      isNumeric(cellAt(header, labelColumn)) &&
      !(labelColumn === 0 && labels.length >= SMALL && labels.every((label, i) => label === headings[i]));
    if (isTold && labelColumn === 0 && !isNumeric(first.cells[0])) return { header, labelColumn, labels: true };
    if (!isChance) return { header, labelColumn, labels: true };
  }
  return undefined;
}

/** Leaves room for a few faulty cells and a column of remarks, which the reader then names. */
function isMostlyNumbers(rows: readonly Row[], labelColumn: number): boolean {
  const cells = rows.flatMap((row) => row.cells.filter((_, column) => column !== labelColumn));
  return share(cells, (cell) => isNoEdge(cell) || isNumeric(cell)) > 0.6;
}

function isTriangle(sample: readonly Row[]): boolean {
  return sample.length > 2 && sample.every(({ cells }, i) => cells.length === i + 1);
}

/** Whether the cells are 0, 1, 2… or 1, 2, 3… */
function countsUp(cells: readonly string[]): boolean {
  return [0, 1].some((start) => cells.every((cell, i) => cell === String(start + i)));
}

function countRows(table: Table, most: number): number {
  const rows = table.rows()[Symbol.iterator]();
  let count = 0;
  while (count < most && !rows.next().done) count++;
  return count;
}
