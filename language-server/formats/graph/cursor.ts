import { InputError } from '../../model/input-error.ts';
import { endsLine, quote } from '../wording.ts';

const LINE = /[^\r\n]+/y;
const SPACE = /\s+/y;

/** A position in a text that knows its line. */
export class Cursor {
  readonly text: string;
  position = 0;
  line = 1;

  constructor(text: string) {
    this.text = text;
  }

  /** The next character, or '' at the end. */
  peek(): string {
    return this.text.charAt(this.position);
  }

  /** Moves on to a position, and returns the text that it passed. */
  takeTo(end: number): string {
    const start = this.position;
    for (; this.position < end; this.position++) if (endsLine(this.text, this.position)) this.line++;
    return this.text.slice(start, end);
  }

  /** Takes what a sticky pattern matches here, which may be nothing. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.takeTo(pattern.lastIndex) : '';
  }

  /** Takes up to a closing mark, and passes it. */
  takeUntil(mark: string, what: string): string {
    const end = this.text.indexOf(mark, this.position);
    if (end < 0) throw new InputError(`${what} is opened and never closed`, this.line);
    const taken = this.takeTo(end);
    this.position += mark.length;
    return taken;
  }

  /** Takes the lines that are not blank, trimmed. */
  *lines(): Generator<{ content: string; line: number }> {
    for (this.take(SPACE); this.peek() !== ''; this.take(SPACE))
      yield { content: this.take(LINE).trim(), line: this.line };
  }

  expected(what: string): InputError {
    const next = /^\S*/.exec(this.text.slice(this.position, this.position + 30))?.[0];
    return new InputError(`expected ${what}, but found ${next ? quote(next) : 'the end of the file'}`, this.line);
  }
}
