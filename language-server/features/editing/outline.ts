import type { AstNode } from 'langium';
import type { DocumentSymbolProvider } from 'langium/lsp';
import { GrammarUtils } from 'langium';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { brief, shown } from '../../language/checks/finding.ts';
import type { Coalition, Edge, GroupRule, SizeRule, Structure } from '../../language/generated/ast.ts';
import { parsedOf } from '../../language/syntax/parser.ts';
import { counted } from '../../model/names.ts';
import { edgeRuns } from './edge-runs.ts';

function symbol(node: AstNode, kind: SymbolKind, name: string, detail?: string): DocumentSymbol {
  const { range } = node.$cstNode!;
  const selectionRange = GrammarUtils.findNodeForProperty(node.$cstNode, 'name')?.range ?? range;
  return { name, kind, detail, range, selectionRange };
}

function memberList({ members }: Coalition | GroupRule): string {
  return brief(
    members
      .slice(0, 30)
      .map(({ $refText }) => shown($refText))
      .join(', '),
  );
}

function ruleSymbol(rule: SizeRule | GroupRule): DocumentSymbol {
  return rule.$type === 'SizeRule'
    ? symbol(rule, SymbolKind.Operator, 'size', [rule.least, rule.most].filter(Boolean).join('..'))
    : symbol(rule, SymbolKind.Operator, rule.kind, memberList(rule));
}

function edgesSymbol(run: readonly Edge[]): DocumentSymbol {
  const first = symbol(run[0], SymbolKind.Array, 'edges', String(run.length));
  return { ...first, range: { start: first.range.start, end: run[run.length - 1].$cstNode!.range.end } };
}

function structureSymbol(structure: Structure): DocumentSymbol {
  const { name, coalitions } = structure;
  const children = coalitions.map((coalition) =>
    coalition.name === undefined
      ? symbol(coalition, SymbolKind.Object, `{${memberList(coalition)}}`)
      : symbol(coalition, SymbolKind.Object, shown(coalition.name), memberList(coalition)),
  );
  const title = name === undefined ? 'structure' : shown(name);
  return { ...symbol(structure, SymbolKind.Struct, title, counted(coalitions.length, 'coalition')), children };
}

export const coalOutline: DocumentSymbolProvider = {
  getSymbols(document) {
    const file = parsedOf(document).value;
    const symbols = [
      ...file.settings.map((setting) => symbol(setting, SymbolKind.Constant, setting.key, setting.value)),
      ...file.stabilities.map((setting) => symbol(setting, SymbolKind.Constant, 'stability', setting.value)),
      ...file.agentLists.map((list) => ({
        ...symbol(list, SymbolKind.Array, 'agents', String(list.agents.length)),
        children: list.agents.map((agent) => symbol(agent, SymbolKind.Variable, shown(agent.name))),
      })),
      ...edgeRuns(file).map(edgesSymbol),
      ...file.rules.map(ruleSymbol),
      ...file.structures.map(structureSymbol),
    ];
    return symbols.sort(
      ({ range: a }, { range: b }) => a.start.line - b.start.line || a.start.character - b.start.character,
    );
  },
};
