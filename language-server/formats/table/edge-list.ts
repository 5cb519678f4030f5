// A table with a row for each edge. A row with one name and nothing else is an agent without edges.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import type { NetworkBuilder } from '../builder.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { readCellName } from '../names.ts';
import { NumberReader } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { readSign, signed } from '../weights.ts';
import { at, quote, quoteAll, Tally } from '../wording.ts';
import { edgeColumns, type EdgeColumns } from './edge-columns.ts';
import { checkLoner, checkShape, reviewFirstRow, reviewNames } from './edge-doubts.ts';
import { declaresEdges, readPreamble, type Counts } from './preamble.ts';
import { cellAt, isTotal, rowsAfter, share, type Row, type Table } from './table.ts';

export function readEdgeList(table: Table, top: Row[], options: ReadOptions, builder: NetworkBuilder): void {
  const counts = readPreamble(table, top, options);
  const sample = counts ? top.slice(1) : top;
  const columns = edgeColumns(table, sample, options);
  if (!declaresEdges(table)) checkShape(sample, columns, options);
  const { header, source, target, weight, sign } = columns;
  builder.notes.push(...columns.notes);
  const numbers = new NumberReader(options.decimal, table.decimal);
  const agentOf = agentReader(builder);
  const checkWidth = widthChecker(table, columns, sample[0], options);
  const [unweighted, totals, headers] = [new Tally(), new Tally(), new Tally()];
  const isNumbered = table.delimiter === '\t' && share(sample, ({ cells }) => /^\d+$/.test(cells[0])) > 0.5;
  const loners: Row[] = [];
  let edges = 0;

  const valueOf = (row: Row, column: number, isSign: boolean): number => {
    const cell = cellAt(row, column);
    let value = numbers.read(cell, row.line);
    if (Number.isNaN(value) && isSign) value = readSign(cell);
    if (!Number.isNaN(value)) return value;
    const advice = table.delimiter === ' ' ? 'Put names with spaces in quotes, choose' : 'Correct it, choose';
    const fix = `${advice} another column with --weight, or use --weight none`;
    throw new InputError(`the weight ${quote(cell)} in column ${column + 1} is not a number. ${fix}`, row.line);
  };

  for (const listed of rowsAfter(table, Math.max(counts?.line ?? 0, header?.line ?? 0))) {
    const row = isNumbered ? splitAtSpaces(listed) : listed;
    const { line } = row;
    if (header !== undefined && isHeaderLike(row, header)) {
      headers.add(() => `line ${line}`);
      continue;
    }
    checkWidth(row);
    if (columns.settings >= 0) builder.settings ??= cellAt(row, columns.settings) || undefined;
    const hasWeight = weight !== undefined && cellAt(row, weight) !== '';
    if (cellAt(row, target) === '' && hasWeight && isTotal(cellAt(row, source))) {
      totals.add(() => `line ${line}`);
      continue;
    }
    const a = agentOf(cellAt(row, source), line);
    const b = agentOf(cellAt(row, target), line);
    if (a < 0 || b < 0) {
      if (!hasWeight && a !== b) {
        if (row.fields === 1) loners.push(row);
        continue;
      }
      throw new InputError(`an edge needs two names, and column ${(a < 0 ? source : target) + 1} is empty`, line);
    }
    edges++;
    if (!hasWeight) unweighted.add(() => at(line, `${quote(cellAt(row, source))} -- ${quote(cellAt(row, target))}`));
    const size = hasWeight ? valueOf(row, weight, columns.hasSignWords) : 1;
    builder.edge(a, b, sign === undefined ? size : signed(size, valueOf(row, sign, true)), line);
  }

  if (edges === 0 && header === undefined) {
    throw new InputError('no row has two names. If the cells were not split, use --delimiter', sample[0].line);
  }
  loners.forEach((row) => checkLoner(row, builder));
  if (weight !== undefined && (header !== undefined || unweighted.count < edges)) {
    builder.notes.push(...unweighted.notes((count) => `Gave weight 1 to ${counted(count, 'edge')} without a weight`));
  }
  builder.notes.push(
    ...headers.notes((count) => `Skipped ${counted(count, 'more header row')}`),
    ...totals.notes((count) => `Skipped ${counted(count, 'row')} of totals`),
    ...numbers.finish(),
  );
  if (counts) addCounted(counts, builder);
  else if (options.header === undefined) reviewFirstRow(sample, columns, edges, builder);
  reviewNames(builder);
}

/** Keeps the agents that the counts promise and no edge names. */
function addCounted({ agents: n, line }: Counts, { agents, notes }: NetworkBuilder): void {
  checkLimit('agents', n, line);
  notes.push(`Read line ${line} as the numbers of agents and edges.`);
  const start = agents.find('0') === undefined ? 1 : 0;
  for (let a = start; a < start + n; a++) agents.add(String(a), line);
}

/** The header again, as in files that were joined, or the rule under a Markdown table's. */
function isHeaderLike({ cells }: Row, header: Row): boolean {
  if (cells.length !== header.cells.length) return false;
  return cells.every((cell, i) => cell === header.cells[i]) || cells.every((cell) => /^:?-{3,}:?$/.test(cell));
}

/** Files of numbers between tabs have the odd space in a tab's place. */
function splitAtSpaces(row: Row): Row {
  const [first] = row.cells;
  if (!first.includes(' ') || !/^\d+ [-\d. ]+$/.test(first)) return row;
  const cells = [...first.split(/ +/), ...row.cells.slice(1)];
  return { cells, fields: cells.length, line: row.line };
}

/** Gives a cell's agent, or -1 for a blank. Each spelling is tidied once. */
function agentReader({ agents }: NetworkBuilder): (cell: string, line: number) => number {
  const known = new Map<string, number>();
  return (cell, line) => {
    let agent = known.get(cell);
    if (agent === undefined) {
      const name = readCellName(cell);
      agent = name === undefined ? -1 : agents.add(name, line);
      if (known.size < LIMITS.agents) known.set(cell, agent);
    }
    return agent;
  };
}

/** A row that is too wide has most likely been split at a decimal comma, or inside a name. */
function widthChecker(table: Table, { header }: EdgeColumns, first: Row, options: ReadOptions): (row: Row) => void {
  const refuse = ({ cells, line }: Row, expected: string): never => {
    const cause = `the row has ${counted(cells.length, 'cell')} (${quoteAll(cells)}), but ${expected}`;
    throw new InputError(`${cause}. Put a name or a number that holds the delimiter in quotes`, line);
  };
  if (table.delimiter === undefined) return () => undefined;
  if (header !== undefined) {
    const width = Math.max(header.cells.length, Number.isFinite(header.fields) ? header.fields : 0);
    return (row) => row.cells.length > width && refuse(row, `the header has ${width}`);
  }
  const isSplit = (row: Row): boolean => /^\d+$/.test(cellAt(row, 3));
  if (table.delimiter !== ',' || options.weight !== undefined) return () => undefined;
  return (row) =>
    (row.fields > first.fields ? isSplit(row) : row.fields < first.fields && row.cells.length > 1 && isSplit(first)) &&
    refuse(row, `line ${first.line} has ${first.cells.length}`);
}
