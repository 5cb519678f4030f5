// Where every reader puts what it finds. Limits, rounding, self-loops and merging are the same for all formats.
import { InputError } from '../model/input-error.ts';
import { networkModel, type Model } from '../model/model.ts';
import { counted } from '../model/names.ts';
import { fitsDigits, roundToMillionths } from './decimals.ts';
import { Growing } from './growing.ts';
import { checkLimit } from './limits.ts';
import { mergePairs } from './merge.ts';
import { foldName } from './names.ts';
import type { Merge } from './options.ts';
import { withSettings } from './settings.ts';
import { at, quote, Tally } from './wording.ts';

/** Numbers names in order of first appearance. */
export class NameIndex {
  readonly names: string[] = [];
  private readonly indices = new Map<string, number>();

  find(name: string): number | undefined {
    return this.indices.get(name);
  }

  add(name: string, line?: number): number {
    let index = this.indices.get(name);
    if (index === undefined) {
      checkLimit('nameLength', name.length, line);
      checkLimit('agents', this.names.length + 1, line);
      index = this.names.push(name) - 1;
      this.indices.set(name, index);
    }
    return index;
  }
}

export class NetworkBuilder {
  readonly agents = new NameIndex();
  /** What the reader decided or left out, in whole sentences. */
  readonly notes: string[] = [];
  /** The settings that an exported file carries. */
  settings: unknown;
  private readonly from = new Growing(Int32Array);
  private readonly to = new Growing(Int32Array);
  private readonly weight = new Growing(Float64Array);
  private readonly loops = new Tally();
  private readonly rounded = new Tally();

  /** Lists a pair, in the direction that the file gives. */
  edge(a: number, b: number, weight: number, line?: number): void {
    if (a === b) return this.loops.add(() => at(line, quote(this.agents.names[a])));
    const exact = roundToMillionths(weight);
    if (!fitsDigits(exact)) throw new InputError(`the weight ${weight} has more than 15 digits`, line);
    if (exact !== weight) this.rounded.add(() => at(line, `${weight} to ${exact}`));
    checkLimit('edges', this.from.length + 1, line);
    this.from.push(a);
    this.to.push(b);
    this.weight.push(exact);
  }

  finish(merge?: Merge): { model: Model; notes: string[] } {
    const { names } = this.agents;
    if (names.length === 0) throw new InputError('the file names no agents');
    const listed = { from: this.from.view(), to: this.to.view(), weight: this.weight.view() };
    const { edges, notes: mergeNotes } = mergePairs(names, listed, merge);

    const linked = new Uint8Array(names.length);
    for (let e = 0; e < edges.from.length; e++) linked[edges.from[e]] = linked[edges.to[e]] = 1;
    const isolated = new Tally();
    names.forEach((name, a) => linked[a] || isolated.add(() => quote(name)));

    const notes = [
      ...this.notes,
      ...this.loops.notes((count) => `Dropped ${counted(count, 'self-loop')}`),
      ...this.rounded.notes((count) => `Rounded ${counted(count, 'weight')} to six decimal places`),
      ...mergeNotes,
      ...isolated.notes((count) => `Kept ${counted(count, 'agent')} with no edges`),
      ...lookalikes(names).notes((count) => `Kept ${counted(count, 'pair')} of similar names as different agents`),
    ];
    const model = networkModel(names, edges);
    return { model: this.settings === undefined ? model : withSettings(model, this.settings), notes };
  }
}

/** Names that may be one person, typed in two ways. */
function lookalikes(names: readonly string[]): Tally {
  const tally = new Tally();
  const seen = new Map<string, string>();
  for (const name of names) {
    if (/^[\d\s.:_-]*$/.test(name)) continue;
    const key = foldName(name);
    const other = seen.get(key);
    if (other === undefined) seen.set(key, name);
    else tally.add(() => `${quote(other)} and ${quote(name)}`);
  }
  return tally;
}
