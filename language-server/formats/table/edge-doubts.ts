// Second thoughts about a table that is taken for an edge list. Almost any table can be read as one, and wrongly.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import type { NetworkBuilder } from '../builder.ts';
import { readCellName } from '../names.ts';
import { isNumeric } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { quote, quoteAll, Tally } from '../wording.ts';
import type { EdgeColumns } from './edge-columns.ts';
import { couldBeCounts } from './preamble.ts';
import { cellAt, columnOf, filled, isMissing, share, type Row } from './table.ts';

/** Refuses an adjacency list, and a table of people and their figures, unless the user or the header knows better. */
export function checkShape(sample: readonly Row[], columns: EdgeColumns, options: ReadOptions): void {
  const { header, source, target } = columns;
  const isTold = [options.format, options.source, options.target].some((option) => option !== undefined);
  if (isTold || (header !== undefined && !columns.isHeaderGuessed)) return;
  const body = sample.filter(({ line }) => line > (header?.line ?? 0));
  const refuse = (cause: string): never => {
    throw new InputError(`${cause}. If each row is an edge, choose its ends with --source and --target`, body[0].line);
  };

  const widths = new Set(body.map(({ fields }) => fields).filter((fields) => fields > 1));
  if (header === undefined && widths.size > 2)
    refuse('the rows differ in length, as in an adjacency list, which is not read');
  for (const [a, b] of [
    [source, target],
    [target, source],
  ]) {
    const names = columnOf(body, a);
    if (new Set(names).size < 2 || names.some(isNumeric) || share(columnOf(body, b), isNumeric) < 1) continue;
    refuse(`column ${a + 1} holds names and column ${b + 1} numbers, so they are hardly the two ends of edges`);
  }
}

/** A line without the delimiter is one agent, unless it is an edge that was typed with another delimiter. */
export function checkLoner({ cells: [cell], line }: Row, { agents }: NetworkBuilder): void {
  const isKnown = (text: string): boolean => agents.find(readCellName(text) ?? '') !== undefined;
  for (const delimiter of [/[\t;,|]/, / +/]) {
    const parts = cell.split(delimiter);
    if (parts.length < 2 || !(parts.length === 3 && isNumeric(parts[2]) ? parts.some(isKnown) : parts.every(isKnown)))
      continue;
    throw new InputError(`${quote(cell)} looks like an edge, but lacks the delimiter of the other rows`, line);
  }
}

/** With all names known, looks again at whether the first row was a header. */
export function reviewFirstRow(
  sample: readonly Row[],
  columns: EdgeColumns,
  edges: number,
  { agents, notes }: NetworkBuilder,
): void {
  const { header, source, target } = columns;
  const [first, ...rest] = sample;
  const names = [cellAt(first, source), cellAt(first, target)];
  if (header === undefined) {
    const recurs = rest.some(({ cells }) => names.some((name) => cells.includes(name)));
    const mayCount = couldBeCounts(sample) && Number(names[1]) === edges - 1;
    if (!mayCount && (recurs || filled(first).some(isNumeric))) return;
    const other = mayCount ? 'counts the agents and edges' : 'is a header';
    notes.push(`Read line ${first.line} (${quoteAll(names)}) as an edge. If it ${other}, use --header yes.`);
  } else if (columns.isHeaderGuessed && header.line === first.line && header.cells[0] !== '') {
    const agent = [source, target]
      .map((column) => cellAt(header, column))
      .find((name) => agents.find(name) !== undefined);
    if (agent === undefined) return;
    const doubt = `this row looks like a header, but ${quote(agent)} is also an agent`;
    throw new InputError(`${doubt}. Use --header yes or --header no`, first.line);
  }
}

/** Tells of names that may stand for nobody, or for several people. */
export function reviewNames({ agents, notes }: NetworkBuilder): void {
  const lists = new Tally();
  for (const name of agents.names) {
    if (isMissing(name))
      notes.push(`Read ${quote(name)} as an agent's name. If it stands for nobody, empty those cells.`);
    const isList = /[,;]/.test(name) && name.split(/ ?[,;] ?/).every((part) => agents.find(part) !== undefined);
    if (isList) lists.add(() => quote(name));
  }
  const advice = ' Cells may hold several names in a survey: see --column.';
  notes.push(
    ...lists.notes((count) => `Read ${counted(count, 'list')} of agents as one name`).map((note) => note + advice),
  );
}
