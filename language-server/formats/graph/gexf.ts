// GEXF, Gephi's own format. An edge's weight is 1 unless it says otherwise.
import { InputError } from '../../model/input-error.ts';
import type { NetworkBuilder } from '../builder.ts';
import type { ReadOptions } from '../options.ts';
import { quote } from '../wording.ts';
import { parseXml, required } from '../xml.ts';
import { Graph } from './graph.ts';

export function readGexf(text: string, options: ReadOptions, builder: NetworkBuilder): void {
  const graph = new Graph(options);
  /** Each edge attribute's title, by its id. */
  const titles = new Map<string, string>();
  /** The attributes that the open edge has given a value. */
  const given = new Set<string>();
  let declaring: string | undefined;
  let title: string | undefined;
  let changing: string | undefined;

  parseXml(text, {
    open(name, attributes, path, line) {
      const parent = path.at(-1);
      if (parent === undefined && name !== 'gexf') throw new InputError(`the root is <${name}>, not <gexf>`, line);
      if (name === 'attributes') {
        declaring = attributes.class;
      } else if (name === 'attribute') {
        title = declaring === 'edge' ? (attributes.title ?? attributes.id) : undefined;
        if (title !== undefined) titles.set(required(attributes, 'id', name, line), title);
      } else if (name === 'node') {
        graph.label(graph.declare(required(attributes, 'id', name, line), line), attributes.label);
      } else if (name === 'edge') {
        const source = graph.node(required(attributes, 'source', name, line), line);
        graph.edge(source, graph.node(required(attributes, 'target', name, line), line), line);
        if (attributes.weight !== undefined) graph.set('weight', attributes.weight, line);
        if (attributes.label !== undefined) graph.set('label', attributes.label, line);
        given.clear();
      } else if (name === 'attvalue' && path.at(-2) === 'edge') {
        const id = attributes.for ?? required(attributes, 'id', name, line);
        const attribute = titles.get(id) ?? id;
        if (given.has(attribute)) changing ??= attribute;
        given.add(attribute);
        graph.set(attribute, required(attributes, 'value', name, line), line);
      }
    },
    close(name, content, _path, line) {
      if (name === 'default' && title !== undefined) graph.setDefault(title, content, line);
    },
  });
  if (changing !== undefined) {
    builder.notes.push(`The edges' ${quote(changing)} changes over time. Only the last value listed was read.`);
  }
  graph.pourInto(builder, { omitsUnitWeights: true });
}
