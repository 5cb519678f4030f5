// Renames an agent, a structure or a coalition. The new name is taken as typed, and quoted where it has to be.
import { CstUtils, type LangiumDocument } from 'langium';
import type { RenameProvider } from 'langium/lsp';
import { LSPErrorCodes, ResponseError, type Position } from 'vscode-languageserver';
import { agentTable, referencesIn } from '../../language/agents.ts';
import { shown, spanOf, spanOfReference } from '../../language/checks/finding.ts';
import { rangeOf } from '../../language/checks/validator.ts';
import { isCoalition, isStructure } from '../../language/generated/ast.ts';
import type { Span } from '../../language/source.ts';
import { isName, spanOfToken, tokenIndexAt, tokenize } from '../../language/syntax/lexer.ts';
import { nameOf } from '../../language/syntax/values.ts';
import { printName } from '../../model/names.ts';
import { currentParse, meets, textEdits } from './text-edits.ts';

interface Named {
  readonly kind: string;
  readonly name: string;
  /** The place under the cursor, and all places that the name stands in. */
  readonly here: Span;
  readonly places: readonly Span[];
  /** The names that it must differ from. */
  readonly taken: readonly (string | undefined)[];
}

function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}

function namedAt(document: LangiumDocument, position: Position): Named | undefined {
  const parsed = currentParse(document);
  if (parsed === undefined) return undefined;
  const { value: file, tokens } = parsed;
  const offset = document.textDocument.offsetAt(position);
  const after = tokenIndexAt(tokens, offset + 1);
  const token = [tokens[after - 1], tokens[after - 2]].find(
    (near) => isName(near) && meets(spanOfToken(near), { start: offset, end: offset }),
  );
  if (token === undefined) return undefined;
  if (parsed.syntaxErrors.length > 0)
    throw refusal('Fix the syntax errors first, so that no use of the name is missed.');

  const [here, name] = [spanOfToken(token), nameOf(token.image)];
  const node = CstUtils.findLeafNodeAtOffset(file.$cstNode!, here.start)?.astNode;
  if ((isStructure(node) || isCoalition(node)) && node.name === name && spanOf(node, 'name').start === here.start) {
    const siblings = isStructure(node) ? file.structures : node.$container.coalitions;
    const kind = isStructure(node) ? 'a structure' : 'a coalition';
    return { kind, name, here, places: [here], taken: siblings.map((sibling) => sibling.name) };
  }
  const table = agentTable(file);
  const declarations = file.agentLists.flatMap(({ agents }) => agents.filter((agent) => agent.name === name));
  const [first, ...repeats] = declarations.map((agent) => spanOf(agent));
  // Renaming a repeated declaration is how two agents of one name are told apart.
  if (repeats.some(({ start }) => start === here.start)) {
    return { kind: 'an agent', name, here, places: [here], taken: table.names };
  }
  const uses = [...referencesIn(file)].filter(({ $refText }) => $refText === name).map(spanOfReference);
  const places = first === undefined ? uses : [first, ...uses];
  if (!places.some(({ start }) => start === here.start)) return undefined;
  // An unknown name may be renamed to a declared one: that mends a misspelling everywhere.
  return { kind: 'an agent', name, here, places, taken: first === undefined ? [] : table.names };
}

/** `Dee Lee` and `"Dee Lee"` are the same new name. */
function typedName(typed: string): string {
  const text = typed.trim();
  const [token] = tokenize(text).tokens;
  return isName(token) && token.image === text ? nameOf(text) : text.normalize('NFC');
}

export const coalRename: RenameProvider = {
  prepareRename(document, { position }) {
    const named = namedAt(document, position);
    return named && rangeOf(document, named.here);
  },

  rename(document, { position, newName }) {
    const named = namedAt(document, position);
    if (named === undefined) return undefined;
    const name = typedName(newName);
    if (name === '') throw refusal('Type a new name.');
    if (name !== named.name && named.taken.includes(name)) {
      throw refusal(`There is already ${named.kind} ${shown(name)}. Choose another name.`);
    }
    const changes = named.places.map((place) => ({ ...place, text: printName(name) }));
    return { changes: { [document.textDocument.uri]: textEdits(document, changes) } };
  },
};
