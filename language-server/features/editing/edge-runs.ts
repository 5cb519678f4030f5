import type { CoalFile, Edge } from '../../language/generated/ast.ts';

/** The edges in paragraphs: a blank line, a comment line or another statement ends each. */
export function edgeRuns(file: CoalFile): Edge[][] {
  const runs: Edge[][] = [];
  let lastLine = -Infinity;
  for (const edge of file.edges) {
    const { start, end } = edge.$cstNode!.range;
    if (start.line > lastLine + 1) runs.push([]);
    runs[runs.length - 1].push(edge);
    lastLine = end.line;
  }
  return runs;
}
