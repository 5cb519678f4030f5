// What GraphML, GEXF, GML, DOT and JSON have in common: nodes with an id and perhaps a label, and edges with attributes.
// Which attribute is the weight, and whether labels can be names, is known only at the end of the file.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import { NameIndex, type NetworkBuilder } from '../builder.ts';
import { Growing } from '../growing.ts';
import { checkLimit } from '../limits.ts';
import { chainPairs } from '../merge.ts';
import { readName } from '../names.ts';
import type { ReadOptions } from '../options.ts';
import { chooseWeight, signed, type WeightChoice } from '../weights.ts';
import { at, quote, quoteAll, Tally } from '../wording.ts';
import { Attribute } from './attribute.ts';

export interface GraphKind {
  /** An edge may name a node that nothing declares. */
  readonly implicitNodes?: boolean;
  /** A repeated pair is the same edge, in either direction or in one, and its last weight holds. */
  readonly strict?: 'undirected' | 'directed';
  /** Edges without a weight are usual, and not worth a note. */
  readonly omitsUnitWeights?: boolean;
}

export class Graph {
  private readonly options: ReadOptions;
  private readonly ids = new NameIndex();
  private readonly labels: (string | undefined)[] = [];
  private readonly declared: boolean[] = [];
  private readonly from = new Growing(Int32Array);
  private readonly to = new Growing(Int32Array);
  /** 0 where the line is not known. */
  private readonly lines = new Growing(Int32Array);
  private readonly attributes = new Map<string, Attribute>();
  private values = 0;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  /** The index of the node with this id, declared or not. */
  node(id: string, line?: number): number {
    let node = this.ids.find(id);
    if (node !== undefined) return node;
    node = this.ids.add(id.normalize('NFC'), line);
    if (node === this.labels.length) {
      this.labels.push(undefined);
      this.declared.push(false);
    }
    return node;
  }

  declare(id: string, line?: number): number {
    const node = this.node(id, line);
    if (this.declared[node]) throw new InputError(`two nodes have the id ${quote(id)}`, line);
    this.declared[node] = true;
    return node;
  }

  label(node: number, label: string | undefined): void {
    if (label !== undefined) this.labels[node] = readName(label) ?? this.labels[node];
  }

  edge(a: number, b: number, line = 0): void {
    checkLimit('edges', this.from.length + 1, line || undefined);
    this.from.push(a);
    this.to.push(b);
    this.lines.push(line);
  }

  /** Sets an attribute of the last edge. */
  set(name: string, value: string | number, line?: number): void {
    checkLimit('values', ++this.values, line);
    const attribute = this.attribute(name, line);
    const number = attribute.read(value, line);
    if (Number.isNaN(number)) return;
    attribute.edges.push(this.from.length - 1);
    attribute.values.push(number);
  }

  setDefault(name: string, value: string, line?: number): void {
    const attribute = this.attribute(name, line);
    attribute.fallback = attribute.read(value, line);
  }

  pourInto(builder: NetworkBuilder, kind: GraphKind = {}): void {
    const [from, to, lines] = [this.from.view(), this.to.view(), this.lines.view()];
    if (!kind.implicitNodes && this.declared.includes(true)) this.checkDeclared(from, to, lines);
    const names = this.names(builder.notes);
    for (const name of names) builder.agents.add(name);

    const choice = this.chooseWeight();
    const weights = choice.weight?.spread(from.length);
    const signs = choice.sign?.spread(from.length);
    builder.notes.push(...choice.notes, ...(choice.weight?.numbers.finish() ?? []));
    const isRepeat = kind.strict ? this.foldRepeats(kind.strict, weights, builder.notes) : undefined;
    const unweighted = new Tally();
    for (let e = 0; e < from.length; e++) {
      if (isRepeat?.[e]) continue;
      const line = lines[e] || undefined;
      let weight = weights?.[e] ?? 1;
      if (Number.isNaN(weight)) {
        unweighted.add(() => at(line, `${quote(names[from[e]])} -- ${quote(names[to[e]])}`));
        weight = 1;
      }
      builder.edge(from[e], to[e], signs && !Number.isNaN(signs[e]) ? signed(weight, signs[e]) : weight, line);
    }
    if (kind.omitsUnitWeights) return;
    builder.notes.push(...unweighted.notes((count) => `Gave weight 1 to ${counted(count, 'edge')} without a weight`));
  }

  private attribute(name: string, line?: number): Attribute {
    let attribute = this.attributes.get(name);
    if (attribute === undefined) {
      checkLimit('columns', this.attributes.size + 1, line);
      this.attributes.set(name, (attribute = new Attribute(name.slice(0, 200), this.options)));
    }
    return attribute;
  }

  private checkDeclared(from: Int32Array, to: Int32Array, lines: Int32Array): void {
    const node = this.declared.indexOf(false);
    if (node < 0) return;
    const edge = from.findIndex((a, e) => a === node || to[e] === node);
    const cause = `edge ${edge + 1} ends at ${quote(this.ids.names[node])}, but no node has that id`;
    throw new InputError(cause, lines[edge] || undefined);
  }

  /** Labels where they tell the nodes apart, else ids. */
  private names(notes: string[]): string[] {
    const ids = this.ids.names.map((id) => {
      const name = readName(id);
      if (name === undefined) throw new InputError('a node has an empty id');
      return name;
    });
    const labels = ids.map((id, node) => this.labels[node] ?? id);
    const repeated = firstRepeat(labels);
    if (repeated === undefined) return labels;
    const clash = firstRepeat(ids);
    if (clash !== undefined) throw new InputError(`two nodes have the id ${quote(clash)}, but for spaces`);
    notes.push(`Named the agents by their ids, since the label ${quote(repeated)} is used more than once.`);
    return ids;
  }

  private chooseWeight(): WeightChoice<Attribute> {
    const wanted = this.options.weight;
    const all = [...this.attributes.values()];
    if (wanted === 'none') return { notes: [] };
    if (wanted === undefined) {
      // A key that is declared and never used says nothing.
      const used = all.filter(({ numeric, faults }) => numeric || faults.count > 0);
      return chooseWeight(used, 'attribute');
    }
    const weight = this.attributes.get(wanted) ?? all.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (weight !== undefined) return { weight, notes: [] };
    const names = all.map(({ name }) => name);
    throw new InputError(`no edge has the attribute ${quote(wanted)}. They have ${quoteAll(names, 20) || 'none'}`);
  }

  /** Marks the later listings of each edge, and moves their weights to its first. */
  private foldRepeats(strict: GraphKind['strict'], weights: Float64Array | undefined, notes: string[]): Uint8Array {
    const from = this.from.view();
    const { firsts, next } = chainPairs(this.labels.length, from, this.to.view());
    const isRepeat = new Uint8Array(from.length);
    let count = 0;
    for (const first of firsts) {
      let firstBack = -1;
      for (let e = next[first]; e >= 0; e = next[e]) {
        const isBack = strict === 'directed' && from[e] !== from[first];
        if (isBack && firstBack < 0) {
          firstBack = e;
          continue;
        }
        isRepeat[e] = 1;
        count++;
        if (weights && !Number.isNaN(weights[e])) weights[isBack ? firstBack : first] = weights[e];
      }
    }
    if (count > 0)
      notes.push(`The graph is strict, so ${counted(count, 'repeated edge')} only restated an earlier one.`);
    return isRepeat;
  }
}

function firstRepeat(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}
