// A table with a row for each edge. A row with one name and nothing else is an agent without edges.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import type { NetworkBuilder } from '../builder.ts';
import { LIMITS } from '../limits.ts';
import { readCellName } from '../names.ts';
import { isNumeric, NumberReader } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { readSign, signed } from '../weights.ts';
import { at, quote, quoteAll, Tally } from '../wording.ts';
import { edgeColumns, type EdgeColumns } from './edge-columns.ts';
import { cellAt, filled, isTotal, rowsAfter, share, type Row, type Table } from './table.ts';

export function readEdgeList(table: Table, sample: Row[], options: ReadOptions, builder: NetworkBuilder): void {
  const skipTo = readPreamble(table, sample, options);
  const columns = edgeColumns(
    table,
    sample.filter(({ line }) => line > skipTo),
    options,
  );
  const { header, source, target, weight, sign } = columns;
  builder.notes.push(...columns.notes);
  const numbers = new NumberReader(options.decimal, table.decimal);
  const agentOf = agentReader(builder);
  const checkWidth = widthChecker(table, columns, sample[0], options);
  const [unweighted, totals] = [new Tally(), new Tally()];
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

  for (const listed of rowsAfter(table, Math.max(skipTo, header?.line ?? 0))) {
    const row = isNumbered ? splitAtSpaces(listed) : listed;
    const { line } = row;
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
  builder.notes.push(...totals.notes((count) => `Skipped ${counted(count, 'row')} of totals`), ...numbers.finish());
  if (options.header === undefined) reviewFirstRow(sample, columns, builder);
}

/** Obeys what KONECT and Matrix Market say in their comments. Returns the last line that is not data. */
function readPreamble({ comments }: Table, sample: readonly Row[], options: ReadOptions): number {
  const [kind = '', ...words] = comments.at(0)?.cells ?? [];
  if (kind === 'bip' && options.format === undefined) {
    const cause = 'this is a two-mode network, in which a number means different things in the two columns';
    throw new InputError(`${cause}. To read it all the same, use --format edges`, comments[0].line);
  }
  return kind === 'MatrixMarket' && words.includes('coordinate') && sample.length > 1 ? sample[0].line : 0;
}

/** Files of numbers between tabs have the odd space in a tab's place. */
function splitAtSpaces(row: Row): Row {
  const [first] = row.cells;
  if (!first.includes(' ') || !/^\d+ [-\d. ]+$/.test(first)) return row;
  const cells = [...first.split(/ +/), ...row.cells.slice(1)];
  return { cells, fields: cells.length, line: row.line };
}

/** A line without the delimiter is one agent, unless it is an edge that was typed with another delimiter. */
function checkLoner({ cells: [cell], line }: Row, { agents }: NetworkBuilder): void {
  const isKnown = (text: string): boolean => agents.find(readCellName(text) ?? '') !== undefined;
  for (const delimiter of [/[\t;,|]/, / +/]) {
    const parts = cell.split(delimiter);
    if (parts.length < 2 || !(parts.length === 3 && isNumeric(parts[2]) ? parts.some(isKnown) : parts.every(isKnown)))
      continue;
    throw new InputError(`${quote(cell)} looks like an edge, but lacks the delimiter of the other rows`, line);
  }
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

/** With all names known, looks again at whether the first row was a header. */
function reviewFirstRow(sample: readonly Row[], columns: EdgeColumns, { agents, notes }: NetworkBuilder): void {
  const { header, source, target } = columns;
  const [first, ...rest] = sample;
  const names = [cellAt(first, source), cellAt(first, target)];
  if (header === undefined) {
    const recurs = rest.some(({ cells }) => names.some((name) => cells.includes(name)));
    if (recurs || filled(first).some(isNumeric)) return;
    notes.push(`Read line ${first.line} (${quoteAll(names)}) as an edge. If it is a header, use --header yes.`);
  } else if (columns.isHeaderGuessed && header.line === first.line) {
    const agent = [source, target]
      .map((column) => cellAt(header, column))
      .find((name) => agents.find(name) !== undefined);
    if (agent === undefined) return;
    const doubt = `this row looks like a header, but ${quote(agent)} is also an agent`;
    throw new InputError(`${doubt}. Use --header yes or --header no`, first.line);
  }
}
