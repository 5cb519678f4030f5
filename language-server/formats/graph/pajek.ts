// Pajek's .net files, and the network in a .paj project: sections of lines, with vertices numbered from 1.
import { refusal } from '../../messages/diagnostic.ts';
import type { NetworkBuilder } from '../builder.ts';
import { checkLimit } from '../limits.ts';
import { isNoEdge, isNumeric } from '../numbers.ts';
import { Cursor } from './cursor.ts';
import { decodeEntities } from './entities.ts';
import { Graph } from './graph.ts';

/** The words that start an edge's drawing parameters. */
const PARAMETER = /^(w|c|p|s|a|ap|l|lp|lr|lphi|lc|la|fos|font|[hak][12]|\[.*)$/i;
const LABEL = /\sl\s+(?:"([^"]*)"|(\S+))/i;
/** These come with a `*Vertices` line and values of their own. */
const NOT_NETWORKS = /^(partition|vector|permutation|cluster|hierarchy)$/;

export function readPajek(text: string, builder: NetworkBuilder): void {
  const reader = new PajekReader(new Graph(builder));
  const cursor = new Cursor(text);
  for (const { content, line } of cursor.lines()) reader.read(content, line);
  reader.finish(cursor.line);
}

class PajekReader {
  private readonly graph: Graph;
  private section = '';
  private n = -1;
  /** In a two-mode network, how many vertices are of the first mode; else 0. */
  private firstMode = 0;
  /** How many cells of the open matrix were read. */
  private cells = 0;
  /** The names of the relations that have one, by their numbers. */
  private readonly relations = new Map<number, string>();
  /** The open section's relation, if it has one. */
  private relation: number | undefined;
  /** The name of the open partition or vector, which gives each vertex a value. */
  private attribute: string | undefined;

  constructor(graph: Graph) {
    this.graph = graph;
  }

  read(text: string, line: number): void {
    if (text.startsWith('%')) return;
    const words = text.split(/\s+/);
    if (text.startsWith('*')) return this.startSection(text, words, line);
    if (this.section === 'vertices') return this.readVertex(text, words, line);
    if (this.section === 'matrix') return words.forEach((word) => this.readCell(word, line));
    if (this.section === 'arcs' || this.section === 'edges') return this.readEdge(text, words, line);
    if (this.section === 'arcslist' || this.section === 'edgeslist') {
      const [a, ...others] = words.map((word) => this.vertex(word, line));
      return others.forEach((b) => this.addEdge(a, b, this.relation, line));
    }
    if (!NOT_NETWORKS.test(this.section))
      throw refusal('expected-in-data', { what: 'vertices', found: text.slice(0, 100) }, line);
    if (this.attribute === undefined) return;
    for (const word of words) if (this.cells < this.n) this.graph.nodes.set(this.cells++, this.attribute, word, line);
  }

  finish(line: number): void {
    this.endSection(line);
    this.graph.pour({ omitsUnitWeights: true });
  }

  private startSection(text: string, [head, ...rest]: string[], line: number): void {
    this.endSection(line);
    const section = head.slice(1).toLowerCase();
    if (section === 'vertices' && NOT_NETWORKS.test(this.section)) {
      if (Number(rest[0]) !== this.n) this.attribute = undefined;
      return;
    }
    this.section = section;
    this.attribute = /^(partition|vector)$/.test(section)
      ? rest.join(' ').replace(/^"|"$|\.(clu|vec)$/g, '') || section
      : undefined;
    if (NOT_NETWORKS.test(section)) return;
    if (section === 'network' || section === 'vertices') {
      if (this.n >= 0) throw refusal('second-graph', {}, line);
      if (section === 'vertices') this.declareVertices(rest, line);
      return;
    }
    if (!/^((arcs|edges)(list)?|matrix)$/.test(section)) throw refusal('unknown-section', { name: head }, line);
    if (this.n < 0) throw refusal('expected-in-data', { what: 'vertices', found: head }, line);
    // As in `*Arcs :2 "dislikes"`.
    const [, number, name] = /^\S+\s+:\s*(\d+)\s*"?([^"]*)/.exec(text.slice(0, 1000)) ?? [];
    this.relation = number === undefined ? undefined : Number(number);
    if (name?.trim()) this.relations.set(Number(number), name.trim());
  }

  private addEdge(a: number, b: number, relation: number | undefined, line: number): void {
    this.graph.edge(a, b, this.section.startsWith('edges'), line);
    if (relation !== undefined) this.graph.relate(relation, this.relations.get(relation), line);
  }

  private endSection(line: number): void {
    const size = (this.firstMode || this.n) * (this.n - this.firstMode);
    if (this.section === 'matrix' && this.cells !== size) {
      throw refusal('matrix-too-short', { count: this.cells, size }, line);
    }
    this.cells = 0;
  }

  private declareVertices([count = '', firstMode = '']: string[], line: number): void {
    if (!/^\d+$/.test(count)) throw refusal('expected-in-data', { what: 'count', found: count }, line);
    this.n = Number(count);
    checkLimit('agents', this.n, line);
    this.firstMode = /^\d+$/.test(firstMode) && Number(firstMode) < this.n ? Number(firstMode) : 0;
    for (let v = 1; v <= this.n; v++) this.graph.nodes.declare(String(v));
  }

  private readVertex(text: string, [number, label]: string[], line: number): void {
    const vertex = this.vertex(number, line);
    if (label === undefined) return;
    const quoted = label.startsWith('"') ? /"(.*?)"(?=\s|$)/s.exec(text.slice(0, 20_000))?.[1] : label;
    if (quoted === undefined) throw refusal('never-closed', { what: 'quote' }, line);
    this.graph.nodes.label(vertex, decodeEntities(quoted.replaceAll('\\n', ' ')));
  }

  private readEdge(text: string, words: string[], line: number): void {
    // A line may start with its relation, as in `2: 1 4`.
    const relation = /^\d+:$/.test(words[0]) ? parseInt(words.shift()!) : this.relation;
    const [a = '', b = '', weight] = words;
    this.addEdge(this.vertex(a, line), this.vertex(b, line), relation, line);
    if (weight !== undefined && (isNumeric(weight) || !PARAMETER.test(weight))) this.graph.set('weight', weight, line);
    const [, quoted, bare] = (words.length > 3 && LABEL.exec(text.slice(0, 20_000))) || [];
    if (quoted || bare) this.graph.set('label', decodeEntities(quoted || bare), line);
  }

  /** A matrix's rows may be wrapped over several lines. */
  private readCell(word: string, line: number): void {
    const width = this.n - this.firstMode;
    const row = Math.floor(this.cells / width);
    if (!(row < (this.firstMode || this.n))) throw refusal('matrix-too-long', {}, line);
    const column = this.cells++ % width;
    if (isNoEdge(word)) return;
    this.addEdge(row, this.firstMode + column, this.relation, line);
    this.graph.set('weight', word, line);
  }

  private vertex(word: string, line: number): number {
    const number = /^\d+$/.test(word) ? Number(word) : 0;
    if (number >= 1 && number <= this.n) return number - 1;
    throw refusal('vertex-out-of-range', { count: this.n, found: word }, line);
  }
}
