// GraphML, as Gephi, NetworkX, igraph and yEd write it. Nested graphs are flattened.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/names.ts';
import type { NetworkBuilder } from '../builder.ts';
import type { ReadOptions } from '../options.ts';
import { SETTINGS_KEY } from '../settings.ts';
import { parseXml, required } from '../xml.ts';
import { Graph } from './graph.ts';

export function readGraphml(text: string, options: ReadOptions, builder: NetworkBuilder): void {
  const graph = new Graph(options);
  /** Each key's attribute name, by its id. */
  const keys = new Map<string, string>();
  /** The nodes that are open, innermost last. */
  const nodes: { index: number; hasLabel: boolean }[] = [];
  let key = { name: '', forEdges: false };
  let data = '';
  let graphs = 0;
  let groups = 0;

  parseXml(text, {
    open(name, attributes, path, line) {
      const parent = path.at(-1);
      if (parent === undefined && name !== 'graphml')
        throw new InputError(`the root is <${name}>, not <graphml>`, line);
      if (name === 'key' && parent === 'graphml') {
        const id = required(attributes, 'id', name, line);
        key = { name: attributes['attr.name'] ?? id, forEdges: /^(edge|all)$/.test(attributes.for ?? 'all') };
        keys.set(id, key.name);
      } else if (name === 'graph' && parent === 'graphml' && ++graphs > 1) {
        throw new InputError('the file holds a second graph. Save each in a file of its own', line);
      } else if (name === 'graph' && parent === 'node') {
        groups++;
      } else if (name === 'node' && parent === 'graph') {
        nodes.push({ index: graph.declare(required(attributes, 'id', name, line), line), hasLabel: false });
      } else if (name === 'edge' && parent === 'graph') {
        const source = graph.node(required(attributes, 'source', name, line), line);
        graph.edge(source, graph.node(required(attributes, 'target', name, line), line), line);
        if (attributes.weight !== undefined) graph.set('weight', attributes.weight, line);
      } else if (name === 'hyperedge') {
        throw new InputError('a hyperedge joins more than two nodes, and cannot be read as an edge', line);
      } else if (name === 'data') {
        data = keys.get(attributes.key ?? '') ?? attributes.key ?? '';
      }
    },
    close(name, content, path, line) {
      const parent = path.at(-1);
      const inGraph = path.at(-2) === 'graph';
      const node = nodes.at(-1);
      if (name === 'node' && parent === 'graph') nodes.pop();
      else if (name === 'default' && parent === 'key' && key.forEdges) graph.setDefault(key.name, content, line);
      else if (name === 'data' && parent === 'edge' && inGraph) graph.set(data, content, line);
      else if (name === 'EdgeLabel' && path.at(-3) === 'edge' && path.at(-4) === 'graph')
        graph.set('label', content, line);
      else if (name === 'data' && parent === 'graph' && data === SETTINGS_KEY) builder.settings = content;
      else if (node && (name === 'NodeLabel' || (name === 'data' && parent === 'node'))) {
        const isLabel = name === 'NodeLabel' || /^label$/i.test(data);
        if (!node.hasLabel && (isLabel || /^name$/i.test(data))) graph.label(node.index, content);
        node.hasLabel ||= isLabel && content.trim() !== '';
      }
    },
  });
  if (groups > 0)
    builder.notes.push(`Flattened ${counted(groups, 'nested graph')}. A group's own node is an agent too.`);
  graph.pourInto(builder);
}
