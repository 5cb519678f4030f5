// Syntax errors that come of habits from elsewhere: decimal commas, curly quotes, arrows, invisible characters.
import type { IToken } from 'chevrotain';
import { printName } from '../../model/names.ts';
import { brief, type Finding } from '../checks/finding.ts';
import type { Span } from '../source.ts';
import { endOf, isName, isNumber, spanOfToken, STRAY } from './lexer.ts';
import { startsLine } from './lines.ts';

const EDGE_SIGN = "An edge has no direction, and is written with two hyphens: '--'.";

export function error(span: Span, message: string, replacement?: string): Finding {
  return { code: 'syntax', span, message, replacement };
}

function notNumber(text: string, span: Span): Finding {
  const written = brief(text.slice(span.start, span.end));
  return error(span, `${written} is not a number. Write plain decimals, such as 2, -0.5 or 1000.`);
}

/** Faults in how a name, a number or a sign is written, wherever they stand. */
export function explainSpelling(text: string, tokens: readonly IToken[], at: number): Finding | undefined {
  const [previous, token, next]: (IToken | undefined)[] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (token === undefined) return undefined;
  const { image } = token;
  const span = spanOfToken(token);
  const joinsPrevious = previous !== undefined && endOf(previous) === span.start;
  const joinsNext = next?.startOffset === span.end;
  const afterNumber = isNumber(previous) && [':', '=', 'size'].includes(tokens[at - 2]?.image);

  if (image === ',' && afterNumber && joinsPrevious && joinsNext && /^[0-9]+$/.test(next.image)) {
    const whole = { start: previous.startOffset, end: endOf(next) };
    const [left, right] = [brief(previous.image), brief(next.image)];
    if (right.length === 3 || left.includes('.')) {
      return error(whole, `A number takes no comma. Write decimals with a point, and thousands without a separator.`);
    }
    return error(whole, `Write ${left}.${right}, with a point for the decimal comma.`, `${left}.${right}`);
  }
  if (afterNumber && tokens[at - 2].image === 'size' && /^[-\u2013]/.test(image)) {
    return error(span, 'Write a range of sizes with two points, as in size 4..5.');
  }
  if (isNumber(token) && !isName(token) && ['agents', ',', '--', '{'].includes(previous?.image)) {
    return error(span, `A name with a sign or a point needs double quotes: "${brief(image)}".`, `"${image}"`);
  }
  if (token.tokenType !== STRAY && !(joinsPrevious && /^[-+.][0-9]/.test(image))) return undefined;

  if (image.startsWith('/*')) {
    return error({ start: span.start, end: span.start + 2 }, "This comment is never closed. End it with '*/'.");
  }
  if (image.startsWith('"')) {
    return /^"(?:[^\\]|\\.)*"$/s.test(image.slice(0, 10_000))
      ? error(span, 'This name holds an unknown escape. Write a backslash as \\\\ and a quote as \\".')
      : error(span, 'This name is never closed. End it with " on the same line.');
  }
  const rest = text.slice(span.start, span.start + 200);
  const inName = joinsPrevious && isName(previous) && !afterNumber && !previous.image.startsWith('"');
  const tail = inName ? /^(?:[-.'’@&+/]\p{ID_Continue}+)+/u.exec(rest)?.[0] : undefined;
  if (tail !== undefined) {
    const whole = { start: previous.startOffset, end: span.start + tail.length };
    const quoted = printName(previous.image + tail);
    const orEdge = tail.startsWith('-') && startsLine(tokens, at - 1) ? " An edge takes two hyphens, '--'." : '';
    return error(whole, `A name with punctuation needs double quotes: ${brief(quoted)}.${orEdge}`, quoted);
  }
  if (token.tokenType !== STRAY) return undefined;
  if (afterNumber && joinsPrevious && /^[./%'’*]/.test(image)) {
    return notNumber(text, { start: previous.startOffset, end: span.start + /^.[0-9]*/.exec(rest)![0].length });
  }
  if (previous?.image === '..' && image === '.') return error(span, 'A range takes two points, as in size 4..5.', '');
  if (previous?.image === '--' && joinsPrevious && /^[->]/.test(image)) return error(span, EDGE_SIGN, '');
  if (/^[-+\u2212]?[0-9]/.test(image)) {
    return [':', '=', '..', 'size'].includes(previous?.image)
      ? notNumber(text, span)
      : error(span, `A name that starts with a digit needs double quotes: "${brief(image)}".`, `"${image}"`);
  }
  const quoted = /^['`‘‚“„«]([^\n\r]*?)['`’‘”“»](?!\p{ID_Continue})/u.exec(rest);
  if (quoted) {
    const whole = { start: span.start, end: span.start + quoted[0].length };
    return error(whole, 'Put a name in straight double quotes, as in "Dee Lee".', JSON.stringify(quoted[1]));
  }
  const sign = /^[-+\u2212\u2010-\u2015][^\S\n\r]*(?=\.?[0-9])/.exec(rest)?.[0];
  if (sign !== undefined && [':', '='].includes(previous?.image)) {
    const whole = { start: span.start, end: span.start + sign.length };
    return error(whole, "Write a sign as '-' or '+', right before its digits.", image === '+' ? '+' : '-');
  }
  const dash = /^(?:<?[-\u2212\u2010-\u2015]+>?|[→↔])/.exec(rest)?.[0];
  if (dash !== undefined && isName(previous) && !afterNumber && !startsLine(tokens, at)) {
    const whole = { start: span.start, end: span.start + dash.length };
    return error(whole, EDGE_SIGN, '--');
  }
  if (image === '#' || image === '%') return error(span, `A comment starts with '//', not '${image}'.`, '//');
  if (image === ';') {
    const endsLine = next === undefined || startsLine(tokens, at + 1);
    return error(
      span,
      "Remove the ';': statements need no separator, and lists take commas.",
      endsLine ? '' : undefined,
    );
  }
  if (image === '\ufffd') return error(span, 'A character was lost in decoding. Save the file as UTF-8.');
  if (/[\p{C}\p{Z}]/u.test(image)) {
    const code = image.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    const endsLine = /[\u0085\u2028\u2029]/.test(image);
    return endsLine
      ? error(span, `U+${code} is not a line end here. Replace it with an ordinary one.`)
      : error(span, `Remove the invisible character U+${code}.`, '');
  }
  return error(span, `Unexpected '${image}'. Remove it, or put the name that holds it in double quotes.`);
}
