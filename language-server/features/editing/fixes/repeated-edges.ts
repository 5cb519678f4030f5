// Fixes of a repeated edge: sum the weights into the first edge of the pair, or drop the repeat.
import { agentTable, indexIn, pairKey } from '../../../language/agents.ts';
import { spanOf, type Finding } from '../../../language/checks/finding.ts';
import { insertion, removal, scan } from '../../../language/edits/text.ts';
import type { CoalFile, Edge } from '../../../language/generated/ast.ts';
import type { TextChange } from '../../../language/source.ts';
import type { Parsed } from '../../../language/syntax/parser.ts';
import { sumOf } from '../../../language/syntax/values.ts';
import { nodeRemoval, type Fix } from './fix.ts';

/** The edges of each pair that has more than one. */
function repeats(file: CoalFile): Edge[][] {
  const table = agentTable(file);
  const groups = new Map<number, Edge[]>();
  for (const edge of file.edges) {
    const [a, b] = [indexIn(table, edge.from), indexIn(table, edge.to)];
    if (a < 0 || b < 0 || a === b) continue;
    const key = pairKey(table.names.length, a, b);
    if (!groups.get(key)?.push(edge)) groups.set(key, [edge]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

function total(group: readonly Edge[]): string {
  return sumOf(group.map(({ weight }) => weight ?? '1'));
}

function dropRepeats(text: string, groups: readonly Edge[][]): TextChange[] {
  const tokens = groups.flatMap((group) => group.slice(1)).flatMap((edge) => scan(text, spanOf(edge)).pieces);
  return removal(text, tokens);
}

function merge(text: string, groups: readonly Edge[][]): TextChange[] {
  const sums = groups.map((group) =>
    group[0].weight === undefined
      ? insertion(spanOf(group[0]).end, ` : ${total(group)}`)
      : { ...spanOf(group[0], 'weight'), text: total(group) },
  );
  return [...sums, ...dropRepeats(text, groups)];
}

export function fixRepeatedEdge({ node }: Finding, { text, value: file }: Parsed): Fix[] {
  const groups = repeats(file);
  const own = groups.find((group) => group.includes(node as Edge))!;
  const fixes: Fix[] = [
    { title: `Merge the ${own.length} edges into one of weight ${total(own)}`, changes: merge(text, [own]) },
    { title: 'Remove this edge', changes: nodeRemoval(text, node!) },
  ];
  if (groups.length === 1) return fixes;
  return [
    ...fixes,
    { title: 'Merge all repeated edges, summing their weights', changes: merge(text, groups), forAll: true },
    { title: 'Remove all repeated edges, keeping the first of each', changes: dropRepeats(text, groups), forAll: true },
  ];
}
