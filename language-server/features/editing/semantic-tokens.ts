// Colors each word by its role, which a TextMate grammar can only guess where `size` or `7` may be an agent.
import { GrammarAST, isCompositeCstNode, isLeafCstNode, type AstNode, type LeafCstNode } from 'langium';
import { AbstractSemanticTokenProvider, type SemanticTokenAcceptor } from 'langium/lsp';

/** The token type of the name that each kind of node declares or holds. */
const NAME_TYPES: Partial<Record<string, string>> = {
  Agent: 'variable',
  Structure: 'struct',
  Coalition: 'property',
  StabilitySetting: 'enumMember',
};

function typeOf({ grammarSource, text }: LeafCstNode, node: AstNode): string | undefined {
  if (GrammarAST.isCrossReference(grammarSource)) return 'variable';
  if (GrammarAST.isKeyword(grammarSource)) return /\p{L}/u.test(text) ? 'keyword' : undefined;
  return NAME_TYPES[node.$type] ?? 'number';
}

export class CoalSemanticTokens extends AbstractSemanticTokenProvider {
  protected override highlightElement(node: AstNode, accept: SemanticTokenAcceptor): void {
    if (!isCompositeCstNode(node.$cstNode)) return;
    for (const cst of node.$cstNode.content) {
      const type = isLeafCstNode(cst) ? typeOf(cst, node) : undefined;
      if (type === undefined) continue;
      const declares = node.$type === 'Agent' || type === 'struct' || type === 'property';
      accept({ range: cst.range, type, modifier: declares ? 'declaration' : undefined });
    }
  }
}
