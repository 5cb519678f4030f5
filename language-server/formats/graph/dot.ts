// Graphviz's DOT language, parsed by recursive descent straight into the graph: a syntax tree of a large network would
// not fit in memory.
import { InputError } from '../../model/input-error.ts';
import type { NetworkBuilder } from '../builder.ts';
import { checkLimit } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import { SETTINGS_KEY } from '../settings.ts';
import { DotLexer } from './dot-lexer.ts';
import { decodeEntities } from './entities.ts';
import { Graph } from './graph.ts';

type Attributes = ReadonlyMap<string, string>;

/** The graph or a subgraph. */
interface Scope {
  readonly depth: number;
  /** The nodes that a subgraph names, for an edge to all of them. */
  readonly nodes: Set<number>;
  edgeDefaults: Attributes;
}

const NONE: Attributes = new Map();

export function readDot(text: string, options: ReadOptions, builder: NetworkBuilder): void {
  const lexer = new DotLexer(text);
  const graph = new Graph(options);
  const isStrict = lexer.accept('strict');
  const isDirected = lexer.accept('digraph');
  if (!isDirected) lexer.expect('graph', '"graph" or "digraph"');
  lexer.accept('id');
  new DotParser(lexer, graph, builder).block({ depth: 0, nodes: new Set(), edgeDefaults: NONE });
  lexer.accept(';');
  if (lexer.kind !== 'end')
    throw new InputError('more follows the graph. Save each graph in a file of its own', lexer.line);
  const strict = isDirected ? 'directed' : 'undirected';
  graph.pourInto(builder, { implicitNodes: true, strict: isStrict ? strict : undefined });
}

class DotParser {
  private readonly lexer: DotLexer;
  private readonly graph: Graph;
  private readonly builder: NetworkBuilder;
  /** A subgraph's name stands for the same nodes wherever it comes up. */
  private readonly subgraphs = new Map<string, Set<number>>();
  /** Attributes and nodes copied so far: a short file can ask for a great many. */
  private copies = 0;

  constructor(lexer: DotLexer, graph: Graph, builder: NetworkBuilder) {
    this.lexer = lexer;
    this.graph = graph;
    this.builder = builder;
  }

  block(scope: Scope): void {
    const { lexer } = this;
    checkLimit('nesting', scope.depth, lexer.line);
    lexer.expect('{');
    while (!lexer.accept('}')) if (!lexer.accept(';')) this.statement(scope);
  }

  private statement(scope: Scope): void {
    const { lexer, graph } = this;
    const { line } = lexer;
    if (lexer.accept('node')) return void this.attributes(NONE);
    if (lexer.accept('edge')) return void (scope.edgeDefaults = this.attributes(scope.edgeDefaults));
    if (lexer.accept('graph')) return this.attributes(NONE).forEach((value, key) => this.setOnGraph(key, value));

    const id = this.atSubgraph() ? undefined : lexer.expect('id', 'a statement or "}"');
    if (id !== undefined && lexer.accept('=')) return this.setOnGraph(id, lexer.expect('id', 'a value'));
    const ends = [this.end(scope, id)];
    while (lexer.accept('--') || lexer.accept('->')) {
      ends.push(this.end(scope, this.atSubgraph() ? undefined : lexer.expect('id')));
    }
    const attributes = this.attributes(ends.length > 1 ? scope.edgeDefaults : NONE);
    const label = attributes.get('label') ?? attributes.get('name');
    if (ends.length === 1 && id !== undefined && label !== undefined && label !== '\\N') {
      for (const node of ends[0]) graph.label(node, labelText(label, id));
    }
    for (let i = 1; i < ends.length; i++) {
      checkLimit('edges', ends[i - 1].length * ends[i].length, line);
      for (const a of ends[i - 1]) {
        for (const b of ends[i]) {
          graph.edge(a, b, line);
          attributes.forEach((value, key) => graph.set(key, value, line));
        }
      }
    }
  }

  private atSubgraph(): boolean {
    return this.lexer.kind === '{' || this.lexer.kind === 'subgraph';
  }

  /** The nodes at one end of an edge: a list that starts with `id`, or else a subgraph. */
  private end(scope: Scope, id: string | undefined): number[] {
    const { lexer } = this;
    const nodes = id === undefined ? this.subgraph(scope) : [];
    for (; id !== undefined; id = lexer.accept(',') ? lexer.expect('id') : undefined) {
      nodes.push(this.graph.node(id, lexer.line));
      while (lexer.accept(':')) lexer.expect('id', 'a port');
    }
    if (scope.depth > 0) for (const node of nodes) scope.nodes.add(node);
    return nodes;
  }

  private subgraph({ depth, edgeDefaults }: Scope): number[] {
    const { lexer } = this;
    const name = lexer.accept('subgraph') && lexer.kind === 'id' ? lexer.expect('id') : undefined;
    const nodes = (name !== undefined && this.subgraphs.get(name)) || new Set<number>();
    if (name !== undefined) checkLimit('agents', this.subgraphs.set(name, nodes).size, lexer.line);
    if (name === undefined || lexer.kind === '{') this.block({ depth: depth + 1, nodes, edgeDefaults });
    checkLimit('values', (this.copies += nodes.size), lexer.line);
    return [...nodes];
  }

  /** Any lists in brackets, laid over the defaults. */
  private attributes(defaults: Attributes): Attributes {
    const { lexer } = this;
    if (lexer.kind !== '[') return defaults;
    checkLimit('values', (this.copies += defaults.size), lexer.line);
    const attributes = new Map(defaults);
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        const key = lexer.expect('id', 'an attribute or "]"');
        attributes.set(key, lexer.accept('=') ? lexer.expect('id', 'a value') : 'true');
        checkLimit('columns', attributes.size, lexer.line);
        if (!lexer.accept(',')) lexer.accept(';');
      }
    }
    return attributes;
  }

  private setOnGraph(key: string, value: string): void {
    if (key === SETTINGS_KEY) this.builder.settings = labelText(value, '');
  }
}

/** A label as Graphviz shows it, on one line. */
function labelText(label: string, id: string): string {
  let added = 0;
  const unescape = (_: string, letter: string): string => {
    if (letter !== 'N') return /[nlr]/.test(letter) ? ' ' : letter;
    checkLimit('nameLength', (added += id.length));
    return id;
  };
  return decodeEntities(label.replace(/\\(.)/gs, unescape));
}
