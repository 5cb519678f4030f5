import { InputError } from '../../model/input-error.ts';
import { Growing } from '../growing.ts';
import { NumberReader } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { areSigns, readSign } from '../weights.ts';
import { quote } from '../wording.ts';

/** One edge attribute, stored only for the edges that have it. */
export class Attribute {
  readonly name: string;
  readonly numbers: NumberReader;
  readonly edges = new Growing(Int32Array);
  readonly values = new Growing(Float64Array);
  /** The value of edges that give none. */
  fallback = NaN;
  /** The first value that is not a number, and how many there are. */
  readonly faults: { count: number; text?: string; line?: number } = { count: 0 };

  constructor(name: string, options: ReadOptions) {
    this.name = name;
    this.numbers = new NumberReader(options.decimal, 'point');
  }

  get numeric(): boolean {
    return this.values.length + Number(!Number.isNaN(this.fallback)) > this.faults.count;
  }

  get isSigns(): boolean {
    return this.faults.count === 0 && areSigns(this.values.view());
  }

  /** NaN for a blank or a fault. */
  read(value: string | number, line?: number): number {
    if (typeof value === 'number') return value;
    const text = value.trim();
    let number = this.numbers.read(text, line);
    // Unless the attribute is named for signs, a lone dash may be a missing value.
    if (Number.isNaN(number) && (text.length > 1 || /^sign$/i.test(this.name))) number = readSign(text);
    if (Number.isNaN(number) && text !== '' && this.faults.count++ === 0) Object.assign(this.faults, { text, line });
    return number;
  }

  /** Each edge's value, or NaN. */
  spread(m: number): Float64Array {
    const { text, line } = this.faults;
    if (text !== undefined) {
      const fix = 'Correct it, choose another attribute with --weight, or use --weight none';
      throw new InputError(`the ${quote(this.name)} of an edge is ${quote(text)}, not a number. ${fix}`, line);
    }
    const all = new Float64Array(m).fill(this.fallback);
    const values = this.values.view();
    this.edges.view().forEach((edge, i) => (all[edge] = values[i]));
    return all;
  }
}
