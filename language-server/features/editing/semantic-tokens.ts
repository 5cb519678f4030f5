// Colors each word by its role, which a TextMate grammar can only guess where `size` or `7` may be an agent.
// Langium's abstract provider keeps a request's state in itself, and editors ask for the whole and a range at once.
import { GrammarAST, isCompositeCstNode, type CstNode, type LangiumDocument } from 'langium';
import type { SemanticTokenProvider } from 'langium/lsp';
import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver';
import type { Span } from '../../language/source.ts';
import { spanOfRange } from './text-edits.ts';

const TYPES = { keyword: 0, variable: 1, number: 2, struct: 3, property: 4, enumMember: 5 };
const MODIFIERS = { declaration: 1 };

/** The token type of the name that each kind of node declares or holds. */
const NAME_TYPES: Partial<Record<string, number>> = {
  Agent: TYPES.variable,
  Structure: TYPES.struct,
  Coalition: TYPES.property,
  StabilitySetting: TYPES.enumMember,
};

function typeOf({ grammarSource, astNode }: CstNode): number | undefined {
  if (GrammarAST.isCrossReference(grammarSource)) return TYPES.variable;
  if (GrammarAST.isKeyword(grammarSource)) return /\p{L}/u.test(grammarSource.value) ? TYPES.keyword : undefined;
  return NAME_TYPES[astNode.$type] ?? TYPES.number;
}

function tokensIn(document: LangiumDocument, { start, end }: Span = { start: 0, end: Infinity }): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const visit = (node: CstNode): void => {
    if (isCompositeCstNode(node)) return node.content.forEach(visit);
    const type = node.end > start && node.offset < end ? typeOf(node) : undefined;
    if (type === undefined) return;
    const declares = node.astNode.$type === 'Agent' || type === TYPES.struct || type === TYPES.property;
    const { line, character } = node.range.start;
    builder.push(line, character, node.length, type, declares ? MODIFIERS.declaration : 0);
  };
  const root = document.parseResult.value.$cstNode;
  if (root !== undefined) visit(root.root);
  return { data: builder.build().data };
}

export const coalSemanticTokens: SemanticTokenProvider = {
  tokenTypes: TYPES,
  tokenModifiers: MODIFIERS,
  semanticTokensOptions: {
    legend: { tokenTypes: Object.keys(TYPES), tokenModifiers: Object.keys(MODIFIERS) },
    full: { delta: false },
    range: true,
  },
  semanticHighlight: (document) => tokensIn(document),
  semanticHighlightDelta: (document) => tokensIn(document),
  semanticHighlightRange: (document, { range }) => tokensIn(document, spanOfRange(document, range)),
};
