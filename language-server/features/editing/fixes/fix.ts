import type { AstNode } from 'langium';
import { spanOf, type Finding } from '../../../language/checks/finding.ts';
import { editList, itemTokens } from '../../../language/edits/lists.ts';
import { removal, scan } from '../../../language/edits/text.ts';
import type { TextChange } from '../../../language/source.ts';
import type { Parsed } from '../../../language/syntax/parser.ts';

export interface Fix {
  readonly title: string;
  readonly changes: readonly TextChange[];
  /** The one that "Auto Fix" applies: only where little else can be meant. */
  readonly preferred?: boolean;
  /** It mends every error of its kind, so it is offered once. */
  readonly forAll?: boolean;
}

export type Fixer = (finding: Finding, parsed: Parsed) => Fix[];

/** Removes a statement of the file, or an item of a structure with its comma. */
export function nodeRemoval(text: string, node: AstNode): TextChange[] {
  const [span, container] = [spanOf(node), node.$container!];
  const inStructure = container.$type === 'Structure';
  return removal(text, inStructure ? itemTokens(text, spanOf(container), [span]) : scan(text, span).pieces);
}

/** Removes the name at fault from its list. */
export function nameRemoval(text: string, list: AstNode, { span }: Finding): TextChange[] {
  return editList(text, spanOf(list), new Set([span.start]), []);
}
