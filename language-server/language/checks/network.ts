// Checks of agents and edges.
import { agentTable, indexIn, pairKey, referencesIn } from '../agents.ts';
import type { CoalFile, Edge } from '../generated/ast.ts';
import { lineOf, shown, spanOf, spanOfReference, type Report } from './finding.ts';
import { nearestName } from './nearest.ts';
import { checkNumber } from './settings.ts';

/** Each suggestion costs a pass over the agents, so only the first unknown names get one in their message. */
const MOST_SUGGESTIONS = 20;

export function checkAgents(file: CoalFile, report: Report): void {
  const { agents, indexOf } = agentTable(file);
  for (const agent of file.agentLists.flatMap((list) => list.agents)) {
    const first = agents[indexOf.get(agent.name)!];
    if (first === agent) continue;
    report({
      code: 'repeated-agent',
      node: agent,
      span: spanOf(agent),
      message: `${shown(agent.name)} is already declared on line ${lineOf(first)}. Remove this one, or give it another name.`,
      related: { span: spanOf(first), message: 'First declared here' },
    });
  }
}

export function checkReferences(file: CoalFile, report: Report): void {
  const { names, indexOf } = agentTable(file);
  const suggestions = new Map<string, string | undefined>();
  for (const reference of referencesIn(file)) {
    const name = reference.$refText;
    if (indexOf.has(name)) continue;
    if (!suggestions.has(name) && suggestions.size < MOST_SUGGESTIONS) suggestions.set(name, nearestName(name, names));
    const meant = suggestions.get(name);
    const advice = meant === undefined ? 'Declare it' : `Did you mean ${shown(meant)}? If not, declare it`;
    report({
      code: 'unknown-agent',
      span: spanOfReference(reference),
      message: `Unknown agent ${shown(name)}. ${advice} in an 'agents' list.`,
    });
  }
}

const firstEdges = new WeakMap<CoalFile, Map<number, Edge>>();

/** The first edge of each pair of known agents, by `pairKey`. */
export function edgeTable(file: CoalFile): ReadonlyMap<number, Edge> {
  let edges = firstEdges.get(file);
  if (edges === undefined) {
    firstEdges.set(file, (edges = new Map()));
    const table = agentTable(file);
    for (const edge of file.edges) {
      const [a, b] = [indexIn(table, edge.from), indexIn(table, edge.to)];
      const key = pairKey(table.names.length, a, b);
      if (a >= 0 && b >= 0 && !edges.has(key)) edges.set(key, edge);
    }
  }
  return edges;
}

export function checkEdges(file: CoalFile, report: Report): void {
  const table = agentTable(file);
  const edges = edgeTable(file);
  for (const edge of file.edges) {
    checkNumber(edge, 'weight', report);
    const [a, b] = [indexIn(table, edge.from), indexIn(table, edge.to)];
    if (a < 0 || b < 0) continue;
    const first = edges.get(pairKey(table.names.length, a, b))!;
    if (a === b) {
      report({
        code: 'self-loop',
        node: edge,
        span: spanOf(edge),
        message: `An edge joins two different agents, but both ends are ${shown(table.names[a])}. Change one end, or remove the edge.`,
      });
    } else if (first !== edge) {
      report({
        code: 'repeated-edge',
        node: edge,
        span: spanOf(edge),
        message: `${shown(table.names[a])} and ${shown(table.names[b])} already have an edge on line ${lineOf(first)}. Edges have no direction: merge the two into one.`,
        related: { span: spanOf(first), message: 'The first edge of this pair' },
      });
    }
  }
}
