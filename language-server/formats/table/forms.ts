// What online forms do to a survey's table: extra header rows, a name in two columns, and a grid of ratings.
import { foldName } from '../names.ts';
import { cellAt, columnOf, share, type Row, type Table } from './table.ts';

const FIRST_NAME = /^(your )?(first|given) ?name\W*$|^(vorname|prénom|nombre)$/i;
const LAST_NAME = /^(your )?((last|family) ?name|surname)\W*$|^(nachname|nom|apellidos?)$/i;

/** Qualtrics has three: the questions' codes, their words and their ids. The words are kept. */
export function withOneHeader(table: Table, sample: readonly Row[], notes: string[]): Table {
  if (!sample.at(2)?.cells[0].startsWith('{"ImportId"')) return table;
  const skipped = [sample[0].line, sample[2].line];
  notes.push(`Took the headings from line ${sample[1].line}, and skipped lines ${skipped.join(' and ')}.`);
  return mapRows(table, (row) => (skipped.includes(row.line) ? undefined : row));
}

/** Adds a last column that joins first names and surnames, since others are named by both. */
export function withFullNames(table: Table, [header]: readonly Row[]): Table {
  const [first, last] = [FIRST_NAME, LAST_NAME].map((words) => header.cells.findIndex((cell) => words.test(cell)));
  if (first < 0 || last < 0) return table;
  const width = header.cells.length;
  return mapRows(table, (row) => {
    const name = [cellAt(row, first), cellAt(row, last)].join(row.line === header.line ? ' + ' : ' ').trim();
    const cells = [...header.cells.map((_, column) => cellAt(row, column)), name, ...row.cells.slice(width)];
    return { cells, fields: row.fields + 1, line: row.line };
  });
}

/** A question with a column for each person, headed as in `How well do you get on? [Ana]`, is a matrix. */
export function withGridAsMatrix(table: Table, [header, ...body]: readonly Row[], notes: string[]): Table {
  const labels = header.cells.map((cell) => /\[([^[\]]+)\]$/.exec(cell.slice(-200))?.[1]);
  const grid = [...labels.keys()].filter((column) => labels[column] !== undefined);
  const rated = new Set(grid.map((column) => foldName(labels[column]!)));
  const isRoll = (column: number): boolean => share(columnOf(body, column), (cell) => rated.has(foldName(cell))) > 0.5;
  const own = grid.length < 2 ? -1 : labels.findIndex((label, column) => label === undefined && isRoll(column));
  if (own < 0) return table;
  notes.push(`Read the ${grid.length} columns with a name in brackets as a matrix of ratings.`);
  return mapRows(table, (row) => {
    const isHeader = row.line === header.line;
    const ratings = grid.map((column) => (isHeader ? labels[column]! : cellAt(row, column)));
    return { cells: [isHeader ? '' : cellAt(row, own), ...ratings], fields: grid.length + 1, line: row.line };
  });
}

function mapRows(table: Table, change: (row: Row) => Row | undefined): Table {
  function* rows(): Generator<Row> {
    for (const row of table.rows()) {
      const changed = change(row);
      if (changed !== undefined) yield changed;
    }
  }
  return { ...table, rows };
}
