// Pajek's .net files, and the network in a .paj project: sections of lines, with vertices numbered from 1.
import { InputError } from '../../model/input-error.ts';
import type { NetworkBuilder } from '../builder.ts';
import { checkLimit } from '../limits.ts';
import { isNumeric } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { isNoEdge } from '../table/matrix-shape.ts';
import { quote } from '../wording.ts';
import { Cursor } from './cursor.ts';
import { decodeEntities } from './entities.ts';
import { Graph } from './graph.ts';

/** The words that start an edge's drawing parameters. */
const PARAMETER = /^(w|c|p|s|a|ap|l|lp|lr|lphi|lc|la|fos|font|[hak][12]|\[.*)$/i;
/** These come with a `*Vertices` line and values of their own. */
const NOT_NETWORKS = /^(partition|vector|permutation|cluster|hierarchy)$/;

export function readPajek(text: string, options: ReadOptions, builder: NetworkBuilder): void {
  const reader = new PajekReader(new Graph(options));
  const cursor = new Cursor(text);
  for (const { content, line } of cursor.lines()) reader.read(content, line);
  reader.pourInto(builder, cursor.line);
}

class PajekReader {
  private readonly graph: Graph;
  private section = '';
  private n = -1;
  /** In a two-mode network, how many vertices are of the first mode; else 0. */
  private firstMode = 0;
  /** How many cells of the open matrix were read. */
  private cells = 0;
  private readonly relations = new Set<string>();

  constructor(graph: Graph) {
    this.graph = graph;
  }

  read(text: string, line: number): void {
    if (text.startsWith('%')) return;
    const words = text.split(/\s+/);
    if (text.startsWith('*')) return this.startSection(words, line);
    if (this.section === 'vertices') return this.readVertex(text, words, line);
    if (this.section === 'matrix') return words.forEach((word) => this.readCell(word, line));
    if (this.section === 'arcs' || this.section === 'edges') return this.readEdge(words, line);
    if (this.section === 'arcslist' || this.section === 'edgeslist') {
      const [a, ...others] = words.map((word) => this.vertex(word, line));
      return others.forEach((b) => this.graph.edge(a, b, line));
    }
    if (!NOT_NETWORKS.test(this.section)) throw new InputError(`expected *Vertices, but found ${quote(text)}`, line);
  }

  pourInto(builder: NetworkBuilder, line: number): void {
    this.endSection(line);
    if (this.relations.size > 1) builder.notes.push(`Read the file's ${this.relations.size} relations as one.`);
    this.graph.pourInto(builder, { omitsUnitWeights: true });
  }

  private startSection([head, ...rest]: string[], line: number): void {
    this.endSection(line);
    const section = head.slice(1).toLowerCase();
    if (section === 'vertices' && NOT_NETWORKS.test(this.section)) return;
    this.section = section;
    if (NOT_NETWORKS.test(section)) return;
    if (section === 'network' || section === 'vertices') {
      if (this.n >= 0) throw new InputError('the file holds a second network. Save each in a file of its own', line);
      if (section === 'vertices') this.declareVertices(rest, line);
    } else if (!/^((arcs|edges)(list)?|matrix)$/.test(section)) {
      throw new InputError(`the section ${quote(head)} is not known`, line);
    } else if (this.n < 0) {
      throw new InputError(`*Vertices must come before ${head}`, line);
    } else if (rest[0]?.startsWith(':')) {
      this.relations.add(rest[0]);
    }
  }

  private endSection(line: number): void {
    const size = (this.firstMode || this.n) * (this.n - this.firstMode);
    if (this.section === 'matrix' && this.cells !== size) {
      throw new InputError(`the matrix ends after ${this.cells} of its ${size} numbers`, line);
    }
    this.cells = 0;
  }

  private declareVertices([count = '', firstMode = '']: string[], line: number): void {
    if (!/^\d+$/.test(count)) throw new InputError('*Vertices must be followed by their number', line);
    this.n = Number(count);
    checkLimit('agents', this.n, line);
    this.firstMode = /^\d+$/.test(firstMode) && Number(firstMode) < this.n ? Number(firstMode) : 0;
    for (let v = 1; v <= this.n; v++) this.graph.declare(String(v));
  }

  private readVertex(text: string, [number, label]: string[], line: number): void {
    const vertex = this.vertex(number, line);
    if (label === undefined) return;
    const quoted = label.startsWith('"') ? /"(.*?)"(?=\s|$)/s.exec(text.slice(0, 20_000))?.[1] : label;
    if (quoted === undefined) throw new InputError('a quote is opened and never closed', line);
    this.graph.label(vertex, decodeEntities(quoted.replaceAll('\\n', ' ')));
  }

  private readEdge(words: string[], line: number): void {
    // A line may start with its relation, as in `2: 1 4`.
    if (/^\d+:$/.test(words[0])) this.relations.add(`:${parseInt(words.shift()!)}`);
    const [a = '', b = '', weight] = words;
    this.graph.edge(this.vertex(a, line), this.vertex(b, line), line);
    if (weight !== undefined && (isNumeric(weight) || !PARAMETER.test(weight))) this.graph.set('weight', weight, line);
  }

  /** A matrix's rows may be wrapped over several lines. */
  private readCell(word: string, line: number): void {
    const width = this.n - this.firstMode;
    const row = Math.floor(this.cells / width);
    if (!(row < (this.firstMode || this.n))) throw new InputError('the matrix has too many numbers', line);
    const column = this.cells++ % width;
    if (isNoEdge(word)) return;
    this.graph.edge(row, this.firstMode + column, line);
    this.graph.set('weight', word, line);
  }

  private vertex(word: string, line: number): number {
    const number = /^\d+$/.test(word) ? Number(word) : 0;
    if (number >= 1 && number <= this.n) return number - 1;
    throw new InputError(`expected a vertex from 1 to ${this.n}, but found ${word ? quote(word) : 'nothing'}`, line);
  }
}
