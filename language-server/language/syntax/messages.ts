// Syntax errors in plain words: each names what is missing or in the way, and shows the right form.
import type { IToken } from 'chevrotain';
import { nearestName } from '../checks/nearest.ts';
import { brief, type Finding } from '../checks/finding.ts';
import { endOf, isName, isNumber, spanOfToken, STATEMENT_WORDS, STRAY } from './lexer.ts';
import { opening, startsLine, type Block } from './lines.ts';
import { error, explainSpelling } from './spelling.ts';
import { nameOf } from './values.ts';

/** The statement that begins at the token `start` could not take the token `failed`, which may be past the end. */
export interface Failure {
  readonly text: string;
  readonly tokens: readonly IToken[];
  readonly block: Block;
  readonly start: number;
  readonly failed: number;
}

const FORMS = new Map([
  ['k', 'k = 3'],
  ['alpha', 'alpha = 1'],
  ['α', 'α = 1'],
  ['strength', 'strength = 2'],
  ['stability', 'stability = strict'],
  ['agents', 'agents ana, ben'],
  ['size', 'size 4..5'],
  ['together', 'together ana, ben'],
  ['apart', 'apart ana, ben'],
  ['structure', 'structure P { { ana, ben } { cho } }'],
]);
const SETTINGS = ['k', 'alpha', 'α', 'strength', 'stability'];

export function unclosedStructure(name: IToken, brace: IToken): Finding {
  return error(spanOfToken(brace), `Structure ${brief(name.image)} is never closed. Add '}' after its last coalition.`);
}

export function explainFailure(failure: Failure): Finding {
  const { tokens, start, failed } = failure;
  // A statement is recognized by its first two tokens, so where none was read, the second may be at fault.
  const secondAtFault = failed === start && isName(tokens[start]) && start + 1 < tokens.length;
  const at = secondAtFault && !startsLine(tokens, start + 1) ? start + 1 : failed;
  const onNewLine = at > start && (at === tokens.length || startsLine(tokens, at));
  const stray = tokens[at]?.tokenType === STRAY;
  return (
    (onNewLine && !(stray && tokens[at - 1].image === ',') ? undefined : explainSpelling(failure.text, tokens, at)) ??
    (failed === start ? explainStart(failure) : explainMissing(failure, onNewLine))
  );
}

type Choice = NonNullable<Finding['choices']>[number];

/** The token `second` is a name that follows another on its line. The run of them is either a list or one name. */
function runOnNames(tokens: readonly IToken[], second: number): [commas: Choice, quotes: Choice] {
  let end = second + 1;
  while (isName(tokens[end]) && !startsLine(tokens, end)) end++;
  const words = tokens.slice(second - 1, end).map(({ image }) => image);
  const span = { start: tokens[second - 1].startOffset, end: endOf(tokens[end - 1]) };
  const name = JSON.stringify(words.map(nameOf).join(' '));
  return [
    { title: `Separate ${words.length} names with commas`, change: { ...span, text: words.join(', ') } },
    { title: `Change to one name, ${brief(name)}`, change: { ...span, text: name } },
  ];
}

/** No statement begins like this. */
function explainStart({ tokens, block, start }: Failure): Finding {
  const first = tokens[start];
  const span = spanOfToken(first);
  const word = brief(first.image);
  const second = start + 1 < tokens.length && !startsLine(tokens, start + 1) ? tokens[start + 1] : undefined;
  const previous = startsLine(tokens, start) ? undefined : tokens[start - 1];
  const afterPair = previous !== undefined && tokens[start - 2]?.image === '--';

  if (block === 'structure') {
    if (first.image === ':' && afterPair) {
      return error(span, "An introduction takes no weight of its own. Set that of all with 'strength = 2'.");
    }
    if (second?.image === '--') {
      const message =
        previous?.image === ','
          ? "Each pair takes its own 'introduce'."
          : "An edge belongs outside the structure. To introduce the two, write 'introduce' first.";
      return error(span, message, `introduce ${first.image}`);
    }
    if (FORMS.has(first.image) && opening(tokens, start) === 'file') {
      return error(span, `'${word}' belongs outside the structure. Move it, or close the structure with '}'.`);
    }
    if (first.image === 'introduce') return error(span, "Write 'introduce ana -- ben' or 'introduce all'.");
    if (isName(first) && second?.image === '{') {
      return error(span, `Put ':' between the name ${word} and its coalition.`, `${first.image}:`);
    }
    if (isName(second) && nearestName(first.image, ['introduce'])) {
      return error(span, `Unknown word '${word}'. Did you mean 'introduce'?`, 'introduce');
    }
    return error(span, `Expected a coalition in braces, such as { ana, ben }, or 'introduce', but found '${word}'.`);
  }

  if (first.image === '}') return error(span, "This '}' closes nothing. Remove it.", '');
  if (first.image === '{') return error(span, `A coalition belongs inside a structure: ${FORMS.get('structure')}.`);
  if (first.image === 'introduce') return error(span, "'introduce' belongs inside the braces of a structure.");
  if (afterPair && first.image === '--') return error(span, 'An edge joins two agents. Give each pair its own line.');
  if (afterPair && (isNumber(first) || first.image === '=')) {
    const message = "Put ':' before a weight, as in ana -- ben : 3.";
    return error(span, message, first.image === '=' ? ':' : `: ${first.image}`);
  }
  if (!isName(first)) return error(span, `Unexpected '${word}'. Expected a statement, such as ana -- ben : 3.`);
  if (isNumber(previous) && [':', '=', 'size', '..'].includes(tokens[start - 2]?.image)) {
    return error(span, `Unexpected '${word}' after a number. Remove it, or start a comment with '//'.`);
  }
  if (isName(previous)) {
    const [commas, quotes] = runOnNames(tokens, start);
    const message = `Expected ${afterPair ? 'a new line' : "','"} before ${word}. A name with spaces needs double quotes: ${brief(quotes.change.text)}.`;
    return { ...error(span, message), choices: afterPair ? [quotes] : [commas, quotes] };
  }
  const form = FORMS.get(first.image);
  if (SETTINGS.includes(first.image) && second?.image === ':') {
    return error(
      spanOfToken(second),
      `A setting takes '=', as in ${form}.`,
      second.startOffset === span.end ? ' =' : '=',
    );
  }
  if (first.image === 'size' && second?.image === '=' && isNumber(tokens[start + 2])) {
    const sign = { start: span.end, end: tokens[start + 2].startOffset };
    return {
      ...error(sign, `'size' takes no '=', as in ${form}.`),
      choices: [{ title: "Remove '='", change: { ...sign, text: ' ' } }],
    };
  }
  if (form !== undefined) return error(span, `Write '${word}' like this: ${form}.`);
  const meant = nearestName(
    first.image,
    second?.image === '=' ? SETTINGS : STATEMENT_WORDS.filter((w) => w.length > 1),
  );
  if (meant !== undefined && second !== undefined && second.image !== ',') {
    return error(span, `Unknown word '${word}'. Did you mean '${meant}'?`, meant);
  }
  if (second?.image === '=') {
    return error(span, `Unknown setting '${word}'. The settings are k, alpha, strength and stability.`);
  }
  if (second?.image === ',') {
    return error(span, "A list of agents starts with 'agents', and goes on to another line only after a comma.");
  }
  return error(span, `Expected '--' after ${word}, as in ana -- ben. A name with spaces needs double quotes.`);
}

/** A statement has begun, and lacks its next token. */
function explainMissing({ tokens, block, start, failed }: Failure, onNewLine: boolean): Finding {
  const last = tokens[failed - 1];
  const span = spanOfToken(onNewLine ? last : tokens[failed]);
  const found = onNewLine ? '' : `, but found '${brief(tokens[failed].image)}'`;
  const expected = (what: string, form: string): Finding =>
    error(span, `Expected ${what} after '${brief(last.image)}'${found}. Write it like this: ${form}.`);
  const word = tokens[start].image;

  if (block === 'structure') {
    const brace = tokens.slice(start, Math.min(failed, start + 3)).find((token) => token.image === '{');
    if (brace === undefined) {
      if (failed === start + 1 && !onNewLine && isName(tokens[failed])) {
        const first = brief(tokens[failed].image);
        return error(span, `Expected '--' and a second agent after ${first}, as in introduce ana -- ben.`);
      }
      return last.image === ':'
        ? expected("'{'", 'backend: { ana, ben }')
        : expected('an agent', 'introduce ana -- ben');
    }
    if (failed === tokens.length || tokens[failed].image === '{' || opening(tokens, failed) !== undefined) {
      return error(spanOfToken(brace), "This coalition is never closed. Add '}' after its last member.");
    }
    const next = tokens[failed];
    if (!isName(last)) return error(spanOfToken(next), `Expected an agent or '}', but found '${brief(next.image)}'.`);
    const message = `Expected ',' or '}' before '${brief(next.image)}'. A name with spaces needs double quotes.`;
    const choices = isName(next) && !onNewLine ? runOnNames(tokens, failed) : undefined;
    return { ...error(spanOfToken(next), message), choices };
  }
  if (tokens[start + 1]?.image === '--') {
    return expected(last.image === ':' ? 'a weight' : 'an agent', 'ana -- ben : 3');
  }
  const form = FORMS.get(word) ?? 'ana -- ben : 3';
  if (word === 'structure') return expected(failed === start + 1 ? 'a name' : "'{'", form);
  if (word === 'stability') return expected('core, strict, group, nash, swap or none', form);
  if (word === 'size' || SETTINGS.includes(word)) return expected('a number', form);
  if (last.image === ',' && onNewLine)
    return error(span, 'The list ends with a comma. Remove it, or add an agent.', '');
  return expected('an agent', form);
}
