// An adjacency matrix. A zero, a blank or a missing value is no edge.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import type { NetworkBuilder } from '../builder.ts';
import { readCellName } from '../names.ts';
import { isNumeric, NumberReader } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { at, quote, quoteAll, Tally } from '../wording.ts';
import { isNoEdge, labelKey, type MatrixShape } from './matrix-shape.ts';
import { cellAt, isMissing, isTotal, rowsAfter, type Row, type Table } from './table.ts';

/** The agent of each row and of each column, or -1 for one that is skipped. */
interface Axes {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export function readMatrix(table: Table, shape: MatrixShape, options: ReadOptions, builder: NetworkBuilder): void {
  const body = (): Iterable<Row> => rowsAfter(table, shape.header?.line ?? 0);
  const axes = shape.labels ? matchLabels(body(), shape, builder) : matchOrder(body(), shape, builder);
  if (!shape.labels && options.format === undefined) {
    const names = shape.header
      ? 'named by its first row'
      : shape.labelColumn === 0
        ? 'named by its first column'
        : 'numbered from 1';
    builder.notes.push(`Read a matrix of ${shape.size} agents, ${names}. If each row is an edge, use --format edges.`);
  }

  const numbers = new NumberReader(options.decimal, table.decimal);
  const width = axes.columns.findLastIndex((agent) => agent >= 0) + 1;
  const missing = new Tally();
  let i = 0;
  for (const row of body()) {
    const { cells, line } = row;
    const a = axes.rows[i++];
    if (a < 0) continue;
    const isTriangular = row.fields - (shape.labelColumn === 0 ? 1 : 0) <= i;
    if (cells.length > axes.columns.length || (row.fields < width && !isTriangular)) {
      throw new InputError(`the row has ${counted(cells.length, 'cell')}, but the matrix is ${width} wide`, line);
    }
    for (let column = 0; column < cells.length; column++) {
      const b = axes.columns[column];
      if (b < 0 || isNoEdge(cells[column])) continue;
      const weight = numbers.read(cells[column], line);
      if (!Number.isNaN(weight)) builder.edge(a, b, options.weight === 'none' ? 1 : weight, line);
      else if (a === b) continue;
      else if (isMissing(cells[column])) missing.add(() => at(line, quote(cells[column])));
      else {
        const place = `in the column of ${quote(builder.agents.names[b])}`;
        throw new InputError(`${quote(cells[column])} ${place} is not a number. Leave a cell empty for no edge`, line);
      }
    }
  }
  builder.notes.push(
    ...missing.notes((count) => `Read ${counted(count, 'missing value')} as no edge`),
    ...numbers.finish(),
  );
}

function addLabel(builder: NetworkBuilder, label: string, line: number): number {
  const name = readCellName(label);
  if (name === undefined) throw new InputError('a row or a column of the matrix has no label', line);
  if (builder.agents.find(name) !== undefined) throw new InputError(`the label ${quote(name)} is used twice`, line);
  return builder.agents.add(name, line);
}

function matchOrder(
  body: Iterable<Row>,
  { header, labelColumn, size = 0 }: MatrixShape,
  builder: NetworkBuilder,
): Axes {
  const rows = Array.from({ length: size }, (_, a) => a);
  if (labelColumn !== undefined) for (const { cells, line } of body) addLabel(builder, cells[0], line);
  else for (const a of rows) addLabel(builder, header ? cellAt(header, a) : String(a + 1), header?.line ?? 1);
  return { rows, columns: labelColumn === undefined ? rows : [-1, ...rows] };
}

/** Columns may come in another order than rows, and their labels in another letter case. */
function matchLabels(body: Iterable<Row>, shape: MatrixShape, builder: NetworkBuilder): Axes {
  const { cells: headings, line: headerLine } = shape.header!;
  const labelColumn = shape.labelColumn!;
  const rows: number[] = [];
  const lines: number[] = [];
  const hasNumbers = new Uint8Array(headings.length);
  const skipped: string[] = [];
  for (const row of body) {
    const label = cellAt(row, labelColumn);
    if (isTotal(label)) {
      rows.push(-1);
      skipped.push(`the row ${quote(label)}`);
      continue;
    }
    rows.push(addLabel(builder, label, row.line));
    lines.push(row.line);
    row.cells.forEach((cell, column) => (hasNumbers[column] ||= Number(isNumeric(cell))));
  }

  const { agents } = builder;
  const similar = new Map<string, number>();
  agents.names.forEach((name, a) => similar.set(labelKey(name), similar.has(labelKey(name)) ? -1 : a));
  const taken = new Set<number>();
  const ignored: string[] = [];
  const columns = Array.from({ length: Math.max(headings.length, labelColumn + 1) }, (_, column) => {
    if (column === labelColumn) return -1;
    const heading = headings[column] ?? '';
    const agent = agents.find(readCellName(heading) ?? '') ?? similar.get(labelKey(heading)) ?? -1;
    if (taken.has(agent)) throw new InputError(`the label ${quote(heading)} is used twice`, headerLine);
    if (agent >= 0) taken.add(agent);
    else if (isTotal(heading) || !hasNumbers[column]) ignored.push(heading);
    else throw new InputError(`the column ${quote(heading)} has no row with the same label`, headerLine);
    return agent;
  });
  const lacking = agents.names.findIndex((_, a) => !taken.has(a));
  if (lacking >= 0) {
    throw new InputError(`the row ${quote(agents.names[lacking])} has no column with the same label`, lines[lacking]);
  }
  if (ignored.length > 0) skipped.push(`the column${ignored.length > 1 ? 's' : ''} ${quoteAll(ignored)}`);
  if (skipped.length > 0) builder.notes.push(`Skipped ${skipped.slice(-4).join(' and ')} of the matrix.`);
  return { rows, columns };
}
