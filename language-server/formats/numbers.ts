// Numbers as people write them. One cell cannot say whether `1,234` has decimals or thousands; the whole file can.
import { InputError } from '../model/input-error.ts';
import { at, quote } from './wording.ts';

type Mark = 'point' | 'comma';

const INTEGER = /^-?\d+$/;
const DECIMAL = /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?$/i;
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Record<Mark, RegExp> = {
  point: /^[-+]?[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*(?:\.\d+)?$/,
  comma: /^[-+]?[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};

interface Sighting {
  readonly text: string;
  readonly line: number | undefined;
}

/** ASCII digits, spaces and minus signs. */
function plain(text: string): string {
  if (text.length > 400) return '';
  return text
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, '-')
    .trim();
}

/** Whether the text is a number under either decimal mark. */
export function isNumeric(text: string): boolean {
  if (INTEGER.test(text)) return true;
  const number = plain(text);
  return DECIMAL.test(number) || GROUPED.point.test(number) || GROUPED.comma.test(number);
}

/** Reads the numbers of one column or one matrix, which must agree on their decimal mark. */
export class NumberReader {
  private readonly told: Mark | undefined;
  private readonly usual: Mark | undefined;
  private readonly certain: Partial<Record<Mark, Sighting>> = {};
  private readonly doubtful: Partial<Record<Mark, Sighting>> = {};

  /** @param usual The mark that this kind of file has, where it has one. */
  constructor(told: Mark | undefined, usual: Mark | undefined) {
    this.told = told;
    this.usual = usual;
  }

  /** NaN where the text is not a number. */
  read(text: string, line?: number): number {
    if (INTEGER.test(text)) return Number(text);
    const number = DECIMAL.test(text) ? text : plain(text);
    if (DECIMAL.test(number)) {
      const mark = number.includes(',') ? 'comma' : number.includes('.') ? 'point' : undefined;
      if (mark === undefined) return Number(number);
      if (this.told === undefined) (AMBIGUOUS.test(number) ? this.doubtful : this.certain)[mark] ??= { text, line };
      if ((this.told ?? mark) === mark) return Number(mark === 'comma' ? number.replace(',', '.') : number);
    }
    for (const mark of this.told === undefined ? (['point', 'comma'] as const) : [this.told]) {
      const grouping = GROUPED[mark].exec(number)?.[1];
      if (grouping === undefined) continue;
      if (/[.,]/.test(number)) this.certain[mark] ??= { text, line };
      return Number(number.replaceAll(grouping, '').replace(',', '.'));
    }
    return NaN;
  }

  /** Call it after the last number: it refuses what stayed ambiguous, and returns notes. */
  finish(): string[] {
    if (this.told !== undefined) return [];
    const ask = 'Say which is the decimal mark with --decimal point or --decimal comma';
    const [point, comma] = (['point', 'comma'] as const).map((mark) => this.certain[mark] ?? this.doubtful[mark]);
    if (point && comma) {
      throw new InputError(`${quote(comma.text)} and ${quote(point.text)} differ in their marks. ${ask}`, comma.line);
    }
    const seen = point ?? comma;
    const mark = point ? 'point' : 'comma';
    if (seen === undefined) return [];
    if (!this.certain[mark] && mark !== (this.usual ?? 'point')) {
      throw new InputError(`${quote(seen.text)} may have decimals or thousands. ${ask}`, seen.line);
    }
    if (mark === 'point' && (this.certain.point || this.usual === 'point')) return [];
    const other = this.certain[mark] ? '' : ` If they group thousands, use --decimal ${point ? 'comma' : 'point'}.`;
    return [`Read ${mark}s as decimal marks (${at(seen.line, quote(seen.text))}).${other}`];
  }
}
