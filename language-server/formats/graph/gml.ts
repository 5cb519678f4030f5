// GML: keys with values, where a value is a number, a string or a list in brackets.
import { InputError } from '../../model/input-error.ts';
import type { NetworkBuilder } from '../builder.ts';
import { checkLimit } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import { Cursor } from './cursor.ts';
import { decodeEntities } from './entities.ts';
import { Graph } from './graph.ts';

const SPACE = /\s+|#[^\r\n]*/y;
const KEY = /[\p{L}_][^\s[\]"]*/uy;
const WORD = /[^\s[\]"]+/y;

/** Takes one key of a list. Without a value, the key opens a list, which the visitor must read or skip. */
type Visitor = (key: string, value: string | undefined, line: number) => void;

export function readGml(text: string, options: ReadOptions, builder: NetworkBuilder): void {
  const cursor = new Cursor(text);
  const graph = new Graph(options);
  let graphs = 0;
  readList(cursor, 0, (key, value, line) => {
    if (value !== undefined) return;
    if (key.toLowerCase() !== 'graph') return skipList(cursor, 1);
    if (++graphs > 1) throw new InputError('the file holds a second graph. Save each in a file of its own', line);
    readList(cursor, 1, (key, value, line) => {
      if (value === undefined) addElement(graph, key.toLowerCase(), readFields(cursor), line);
    });
  });
  if (graphs === 0) throw new InputError('there is no "graph [ … ]" in this GML file');
  graph.pourInto(builder);
}

function addElement(graph: Graph, kind: string, fields: ReadonlyMap<string, string>, line: number): void {
  const required = (key: string): string => {
    const value = fields.get(key);
    if (value === undefined) throw new InputError(`the ${kind} has no ${key}`, line);
    return value;
  };
  if (kind === 'node') graph.label(graph.declare(required('id'), line), fields.get('label') ?? fields.get('name'));
  if (kind !== 'edge') return;
  graph.edge(graph.node(required('source'), line), graph.node(required('target'), line), line);
  for (const [key, value] of fields) if (key !== 'source' && key !== 'target') graph.set(key, value, line);
}

/** The plain values of a node or an edge. Lists inside it say how it is drawn. */
function readFields(cursor: Cursor): Map<string, string> {
  const fields = new Map<string, string>();
  readList(cursor, 2, (key, value, line) => {
    if (value === undefined) skipList(cursor, 3);
    else checkLimit('columns', fields.set(key.toLowerCase(), value).size, line);
  });
  return fields;
}

function skipList(cursor: Cursor, depth: number): void {
  readList(cursor, depth, (_key, value) => value === undefined && skipList(cursor, depth + 1));
}

/** Reads through the closing bracket, or at depth 0 to the end of the file. */
function readList(cursor: Cursor, depth: number, visit: Visitor): void {
  checkLimit('nesting', depth, cursor.line);
  for (skipSpace(cursor); cursor.peek() !== (depth === 0 ? '' : ']'); skipSpace(cursor)) {
    const { line } = cursor;
    const key = cursor.take(KEY);
    if (key === '') throw cursor.expected(depth === 0 ? 'a key' : 'a key or "]"');
    skipSpace(cursor);
    visit(key, readValue(cursor), line);
  }
  cursor.position++;
}

function readValue(cursor: Cursor): string | undefined {
  const word = cursor.take(WORD);
  if (word !== '') return word;
  const opening = cursor.peek();
  if (opening !== '[' && opening !== '"') throw cursor.expected('a value');
  cursor.position++;
  return opening === '[' ? undefined : decodeEntities(cursor.takeUntil('"', 'a string'));
}

function skipSpace(cursor: Cursor): void {
  while (cursor.take(SPACE) !== '');
}
