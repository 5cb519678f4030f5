// The grammar ignores line ends, but people write one statement a line. These functions read the lines of a token
// list, so that a half-typed statement does not swallow the next one, and parsing can go on after an error.
import type { IToken } from 'chevrotain';
import { isName, STATEMENT_WORDS } from './lexer.ts';

/** Where a statement stands: in the file, or between the braces of a structure. */
export type Block = 'file' | 'structure';

export function startsLine(tokens: readonly IToken[], i: number): boolean {
  return i === 0 || tokens[i - 1].endLine !== tokens[i].startLine;
}

/** The kind of statement that the token plainly opens, judged by the first tokens of its line. */
export function opening(tokens: readonly IToken[], i: number): Block | 'edge' | undefined {
  if (i + 1 >= tokens.length || !startsLine(tokens, i) || startsLine(tokens, i + 1)) return undefined;
  const [first, second] = [tokens[i], tokens[i + 1]];
  if (!isName(first)) return undefined;
  if (second.image === '--') return 'edge';
  if (second.image === '=') return 'file';
  if (second.image === ':') return tokens[i + 2]?.image === '{' ? 'structure' : undefined;
  if (!isName(second)) return undefined;
  if (first.image === 'introduce') return 'structure';
  return (STATEMENT_WORDS as readonly string[]).includes(first.image) ? 'file' : undefined;
}

function nesting(token: IToken): number {
  return token.image === '{' ? 1 : token.image === '}' ? -1 : 0;
}

/** Whether the structure whose body begins at `body` has a closing brace before the next structure. */
export function isClosed(tokens: readonly IToken[], body: number): boolean {
  for (let i = body, depth = 1; i < tokens.length; i++) {
    if (tokens[i].image === 'structure' && opening(tokens, i) === 'file') return false;
    depth += nesting(tokens[i]);
    if (depth === 0) return true;
  }
  return false;
}

/** Where to go on after the statement that begins at `start` has failed at `failed`. Always past `start`. */
export function resumeAt(tokens: readonly IToken[], block: Block, start: number, failed: number): number {
  let i = start;
  let depth = 0;
  do depth = Math.max(0, depth + nesting(tokens[i++]));
  while (i < failed);
  for (; i < tokens.length; i++) {
    const opens = opening(tokens, i);
    const { image } = tokens[i];
    if (opens !== undefined && !(block === 'file' && depth > 0 && opens === 'structure')) break;
    if (block === 'file') {
      if (depth === 0 && startsLine(tokens, i) && tokens[i - 1].image !== ',' && image !== '{') break;
    } else if (image === '{' && (depth > 0 || startsLine(tokens, i))) break;
    else if (depth === 0 && (image === '}' || startsLine(tokens, i))) break;
    depth = Math.max(0, depth + nesting(tokens[i]));
  }
  return i;
}
