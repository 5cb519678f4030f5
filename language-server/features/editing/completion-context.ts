// What is being typed at a place. It is read from the tokens, since the statement there seldom parses yet.
import type { IToken } from 'chevrotain';
import type { Span } from '../../language/source.ts';
import { endOf, isName, spanOfToken, STRAY, tokenIndexAt } from '../../language/syntax/lexer.ts';
import { opening, startsLine } from '../../language/syntax/lines.ts';
import type { Parsed } from '../../language/syntax/parser.ts';
import { nameOf } from '../../language/syntax/values.ts';

export type Slot =
  | { readonly kind: 'statement' | 'structureItem' | 'stability' | 'declaration' | 'introduced' }
  /** `listed` are the names already in the structure, or in the rule. */
  | { readonly kind: 'member' | 'ruleMember'; readonly listed: ReadonlySet<string> }
  /** The second end of an edge or an introduction. */
  | { readonly kind: 'partner'; readonly first: string };

export interface CompletionContext {
  readonly slot: Slot;
  /** The word being typed, which a completion replaces. */
  readonly word: Span;
}

export function contextAt({ text, tokens, comments }: Parsed, offset: number): CompletionContext | undefined {
  const comment: IToken | undefined = comments[tokenIndexAt(comments, offset) - 1];
  if (comment && offset < endOf(comment) + (comment.image.startsWith('//') ? 1 : 0)) return undefined;

  let next = tokenIndexAt(tokens, offset);
  const touched: IToken | undefined = tokens[next - 1];
  let word = { start: offset, end: offset };
  let previous = next - 1;
  if (touched && endOf(touched) >= offset && (isName(touched) || touched.image.startsWith('"'))) {
    // An unclosed string runs to the end of its line, which must not be replaced.
    word = touched.tokenType === STRAY ? { start: touched.startOffset, end: offset } : spanOfToken(touched);
    previous--;
  } else if (touched && (endOf(touched) > offset || touched.image.startsWith('/*'))) return undefined;
  else if (tokens[next]?.startOffset === offset && isName(tokens[next])) word = spanOfToken(tokens[next++]);

  const newLine = previous < 0 || /[\n\r]/.test(text.slice(endOf(tokens[previous]), word.start));
  const slot = slotAt(tokens, previous, next, newLine);
  return slot && { slot, word };
}

/** The slot between two tokens, given by index. */
function slotAt(tokens: readonly IToken[], previous: number, next: number, newLine: boolean): Slot | undefined {
  const image = (back: number): string | undefined => tokens[previous - back]?.image;
  const { depth, body } = nestingAfter(tokens, previous);
  if (depth >= 2) {
    if (!newLine && image(0) !== '{' && image(0) !== ',') return undefined;
    return { kind: 'member', listed: placedNames(tokens, body, previous, next) };
  }
  if (image(0) === '--' && !newLine) {
    return isName(tokens[previous - 1]) ? { kind: 'partner', first: nameOf(image(1)!) } : undefined;
  }
  if (depth === 1) {
    if (image(0) === 'introduce' && image(1) !== '--' && !newLine) return { kind: 'introduced' };
    return newLine || ['{', '}', ','].includes(image(0)!) ? { kind: 'structureItem' } : undefined;
  }
  if (newLine && image(0) !== ',') return { kind: 'statement' };
  if (image(0) === '=') return image(1) === 'stability' ? { kind: 'stability' } : undefined;

  let head = previous;
  while (tokens[head]?.image === ',') head -= 2;
  const keyword = head >= 0 && (head < previous || startsLine(tokens, head)) ? tokens[head].image : undefined;
  if (keyword === 'agents') return { kind: 'declaration' };
  if (keyword !== 'together' && keyword !== 'apart') return undefined;
  let end = next;
  while (tokens[end]?.image === ',') end += 2;
  const listed = [...tokens.slice(head + 1, previous + 1), ...tokens.slice(next, end)];
  return { kind: 'ruleMember', listed: new Set(listed.filter(isName).map((token) => nameOf(token.image))) };
}

function opensStructure(tokens: readonly IToken[], i: number): boolean {
  return tokens[i].image === 'structure' && opening(tokens, i) === 'file';
}

/** How many braces are open after a token, and the index of the first token within the outermost. */
function nestingAfter(tokens: readonly IToken[], last: number): { depth: number; body: number } {
  let [depth, body] = [0, 0];
  for (let i = 0; i <= last; i++) {
    const { image } = tokens[i];
    if (opensStructure(tokens, i)) depth = 0;
    else if (image === '}') depth = Math.max(0, depth - 1);
    else if (image === '{') {
      if (depth === 0) body = i + 1;
      depth = Math.min(2, depth + 1);
    }
  }
  return { depth, body };
}

/** The names in the coalitions of a structure, but for the word between `previous` and `next`. */
function placedNames(tokens: readonly IToken[], body: number, previous: number, next: number): Set<string> {
  const placed = new Set<string>();
  for (let i = body, depth = 1; i < tokens.length && depth > 0; i++) {
    const token = tokens[i];
    if (i > previous && i < next) continue;
    if (opensStructure(tokens, i)) break;
    if (token.image === '{') depth = 2;
    else if (token.image === '}') depth--;
    else if (opening(tokens, i) !== undefined) depth = 1;
    else if (depth === 2 && isName(token)) placed.add(nameOf(token.image));
  }
  return placed;
}
