// Pieces of the readers' notes and errors.

/** A user's text inside a message: quoted, on one line, short, and without control characters. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return JSON.stringify(short).replace(/[\x7f-\x9f]/g, '\ufffd');
}

export function quoteAll(texts: readonly string[], most = 6): string {
  const shown = texts.slice(0, most).map(quote).join(', ');
  return texts.length > most ? `${shown} and ${texts.length - most} more` : shown;
}

/** The line that a position is on, counted from 1. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let i = 0; i < position; i++) if (endsLine(text, i)) line++;
  return line;
}

/** Whether the character at `i` is the last of an LF, a CRLF or a CR. */
export function endsLine(text: string, i: number): boolean {
  const code = text.charCodeAt(i);
  return code === 10 || (code === 13 && text.charCodeAt(i + 1) !== 10);
}

/** Counts the times that a reader takes some step, and describes the first. */
export class Tally {
  count = 0;
  private first = '';

  add(describe: () => string): void {
    if (this.count++ === 0) this.first = describe();
  }

  /** No note, or one that ends with the first case in brackets. */
  notes(sentence: (count: number) => string): string[] {
    if (this.count === 0) return [];
    return [`${sentence(this.count)} (${this.count > 1 ? 'first: ' : ''}${this.first}).`];
  }
}

/** Puts the place, where it is known, before a description. */
export function at(line: number | undefined, text: string): string {
  return line === undefined ? text : `line ${line}, ${text}`;
}
