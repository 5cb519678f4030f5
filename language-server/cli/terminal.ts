// Writing for people: color where it is wanted, and no control characters from users' files.
import type { Status } from '../analysis/report.ts';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;
export type Style = keyof typeof STYLES;

/** Styles text for standard output, unless that is no terminal or NO_COLOR is set. */
export function paint(style: Style, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function statusWord(status: Status): string {
  return paint(status === 'optimal' ? 'green' : status === 'infeasible' ? 'red' : 'yellow', status);
}

/** Spells out the control characters that would drive a terminal, but for line ends, tabs and `paint`'s own. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/\x1b\[(?:[012]|3[123])m|[^\P{Cc}\n\t]/gu, (found) =>
    found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

/** Errors and notes go to standard error, and so stay out of piped results. */
export function warn(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** A list with commas, wrapped under its label. */
export function wrapList(label: string, items: readonly string[]): string[] {
  const width = Math.min(process.stdout.columns || 100, 120);
  const lines = [label];
  items.forEach((item, i) => {
    const word = i < items.length - 1 ? `${item},` : item;
    if (i > 0 && lines[lines.length - 1].length + 1 + word.length >= width) lines.push(' '.repeat(label.length));
    lines[lines.length - 1] += ` ${word}`;
  });
  return lines;
}

/** Rows under a header, in right-aligned columns. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const [header, ...body] = rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join('  '));
  return [paint('bold', header), ...body];
}

export function duration(seconds: number): string {
  return seconds < 0.9995 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
}

/** One line on a terminal's standard error that follows a search, once it has run long enough to be watched. */
export class ProgressLine {
  private readonly started = performance.now();
  private readonly timer: NodeJS.Timeout | undefined;
  private text = 'searching';
  private drawn = false;

  constructor() {
    if (process.stderr.isTTY && process.env.TERM !== 'dumb') this.timer = setInterval(() => this.draw(), 100).unref();
  }

  show(text: string): void {
    this.text = text;
  }

  end(): void {
    clearInterval(this.timer);
    if (this.drawn) process.stderr.write('\r\x1b[K');
  }

  private draw(): void {
    const seconds = (performance.now() - this.started) / 1000;
    if (seconds < 0.4) return;
    const line = printable(`${seconds.toFixed(1)} s · ${this.text} · Ctrl-C for the best so far`);
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.drawn = true;
  }
}
