// CSV in which text stays text.
import { writeCellName } from './names.ts';

/** Cells that some spreadsheet would split, or that would start a comment. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^[#%/`]/;

/** A name as a cell that no spreadsheet runs as a formula, and that the readers read back. */
export function csvCell(name: string): string {
  const cell = writeCellName(name);
  return NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** One row, without its line end. An empty string is an empty cell. */
export function csvLine(cells: readonly (string | number)[]): string {
  return cells.map((cell) => (typeof cell === 'string' && cell !== '' ? csvCell(cell) : cell)).join(',');
}
