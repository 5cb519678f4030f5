// What ties weigh: numbers, words, ranks, and pairs that are listed more than once.
import { counted } from '../../model/names.ts';
import { quote, quoteAll } from '../quote.ts';
import { capital, firstOf, loss, note, stop, the, type Cases, type Named } from './pieces.ts';

const MERGED = {
  sum: 'Summed the weights',
  mean: 'Took the mean weight',
  min: 'Took the lowest weight',
  max: 'Took the highest weight',
};

const WEIGHT = { name: 'weight' } as const;
const UNWEIGHTED = { name: 'weight', value: 'none' } as const;
const POINT = { name: 'decimal', value: 'point' } as const;
const COMMA = { name: 'decimal', value: 'comma' } as const;

export const WEIGHT_MESSAGES = {
  'weight-in-doubt': stop<{ names: string[] }>(
    ({ names }, option, voice) =>
      `any of ${quoteAll(names)} could be the weight. Choose with ${option}, or ${voice.option(UNWEIGHTED)}`,
    WEIGHT,
  ),
  /** `against` is a word that sounds like a dislike. */
  'kinds-of-ties': stop<{ field: Named; words: string[]; against?: string }>(
    ({ field, words }, option, voice) =>
      `${the(field)} tells ties apart, and may change what they mean. Say what ${words.length > 1 ? 'each of ' : ''}${quoteAll(words, 12)} ` +
      `is worth, as with ${option}, or treat all alike with ${voice.option({ name: 'ignore', value: field.key })}`,
    ({ words, against }) => ({ name: 'values', key: against ?? words.at(-1), value: -1 }),
  ),
  'signs-unused': stop<{ field: Named; weight: Named }>(
    ({ field, weight }, option, voice) =>
      `${the(field)} has numbers below zero, and ${the(weight)} has none. Take the weights from it with ${option}, ` +
      `only their signs with ${voice.option({ name: 'sign', value: field.key })}, or nothing with ${voice.option({ name: 'ignore', value: field.key })}`,
    ({ field }) => ({ name: 'weight', value: field.key }),
  ),
  'several-signs': stop<{ names: string[] }>(
    ({ names }, option, voice) =>
      `any of ${quoteAll(names)} could tell friends from foes. Choose with ${option}, and leave out the rest with ${voice.option({ name: 'ignore' })}`,
    { name: 'sign' },
  ),
  'weight-not-a-number': stop<{ field: Named; text: string; isSpaced?: boolean }>(
    ({ field, text, isSpaced }, option, voice) =>
      `the weight ${quote(text)} in ${the(field)} is not a number. ${isSpaced ? 'Put names with spaces in quotes' : 'Correct it'}, ` +
      `say what it is worth, as with ${option}, choose another ${field.noun} with ${voice.option(WEIGHT)}, or use ${voice.option(UNWEIGHTED)}`,
    ({ text }) => ({ name: 'values', key: text.slice(0, 60), value: 1 }),
  ),
  'rating-not-a-number': stop<{ text: string; agent: string; others: string[] }>(
    ({ text, agent, others }, option) =>
      `${quote(text)} in the column of ${quote(agent)} is not a number${others.length > 0 ? `, nor ${quoteAll(others, 12)}` : ''}. ` +
      `Say what a word is worth, as with ${option}, or leave a cell empty for no edge`,
    ({ text }) => ({ name: 'values', key: text.slice(0, 60), value: 1 }),
  ),
  'code-for-absent': stop<{ text: string; agent: string }>(
    ({ text, agent }, option, voice) =>
      `${quote(agent)} has ${text} for everyone, and even on the diagonal, so it looks like a code for no answer. ` +
      `If so, use ${option}; if not, ${voice.option({ name: 'values', key: text, value: Number(text) })}`,
    ({ text }) => ({ name: 'values', key: text, value: 'none' }),
  ),
  'ranks-in-doubt': stop<{ name: string }>(
    ({ name }, option, voice) =>
      `the numbers ${name === '' ? '' : `under ${quote(name)} `}look like ranks. If 1 is best, use ${option}. ` +
      `If more is better, use ${voice.option({ name: 'ranks', value: false })}`,
    { name: 'ranks', value: true },
  ),
  'not-a-rank': stop<{ value: number }>(({ value }) => `${value} is no rank: ranks start at 1`, { name: 'ranks' }),
  'read-ranks': note<{ name: string; largest: number }>(
    ({ name, largest }) =>
      `Read ranks${name === '' ? '' : ` under ${quote(name)}`}: 1 weighs ${largest}, and ${largest} weighs 1.`,
  ),
  'took-weights': note<{ weight: Named; sign?: Named; rivals: string[] }>(
    ({ weight, sign, rivals }, option) =>
      `Took weights from ${the(weight)}${sign ? ` and their signs from ${the(sign)}` : ''}` +
      `${rivals.length > 0 ? `, not from ${quoteAll(rivals)}` : ''}. ${capital(option)} chooses another.`,
    WEIGHT,
  ),
  'took-third-column': loss<{ column: number; ignored: number }>(
    ({ column, ignored }, option) =>
      `Took weights from column ${column} and ignored ${counted(ignored, 'more column')}. ${capital(option)} chooses another.`,
    WEIGHT,
  ),
  'no-weights': loss<{ names: string[] }>(
    ({ names }, option) =>
      `Every edge has weight 1: ${quoteAll(names)} did not look like weights. ${capital(option)} chooses one.`,
    WEIGHT,
  ),
  'times-not-weights': loss<{ column: number }>(
    ({ column }, option) =>
      `Column ${column} looks like times, so every edge has weight 1. ${capital(option)} chooses a column.`,
    WEIGHT,
  ),
  'dislike-as-liking': loss<Named>(
    (field, option) =>
      `Read the numbers in ${the(field)} as liking, since none is below zero. ${capital(option)} gives each another worth.`,
    { name: 'values' },
  ),
  'dislike-sheet-as-liking': loss<{ name: string }>(
    ({ name }) =>
      `Read the ties of the sheet ${quote(name)} as liking, since no weight is below zero. If they are dislikes, give them negative weights in the sheet.`,
  ),
  'may-be-code': loss<{ code: number }>(
    ({ code }, option) =>
      `Read ${code} as a weight, though it is far from all others. If it stands for no answer, use ${option}.`,
    ({ code }) => ({ name: 'values', key: String(code), value: 'none' }),
  ),
  'relations-as-one': loss<{ count: number }>(({ count }) => `Read the file's ${count} relations as one.`, {
    name: 'values',
  }),
  'unweighted-edges': note<Cases>(
    (cases) => `Gave weight 1 to ${counted(cases.count, 'edge')} without a weight ${firstOf(cases)}.`,
  ),
  'unsigned-edges': note<Cases>(
    (cases) => `Kept the weight of ${counted(cases.count, 'edge')} without a sign ${firstOf(cases)}.`,
  ),
  'two-negatives': loss<Cases>(
    (cases) =>
      `Made ${counted(cases.count, 'weight')} positive, by multiplying two numbers below zero ${firstOf(cases)}.`,
  ),
  'no-answer-cells': note<Cases>(
    (cases) => `Read ${counted(cases.count, 'missing value')} as no edge ${firstOf(cases)}.`,
  ),
  'value-unused': loss<{ texts: string[] }>(
    ({ texts }, option) =>
      `${capital(option)} names ${quoteAll(texts)}, which stands nowhere among the weights or signs.`,
    { name: 'values' },
  ),

  'marks-differ': stop<{ comma: string; point: string }>(
    ({ comma, point }, option, voice) =>
      `${quote(comma)} and ${quote(point)} differ in their marks. Say which is the decimal mark with ${option} or ${voice.option(COMMA)}`,
    POINT,
  ),
  'mark-in-doubt': stop<{ text: string }>(
    ({ text }, option, voice) =>
      `${quote(text)} may have decimals or thousands. Say which is the decimal mark with ${option} or ${voice.option(COMMA)}`,
    POINT,
  ),
  'took-mark': note<Cases & { mark: 'point' | 'comma'; isCertain: boolean }>(
    (cases, option) =>
      `Read ${cases.mark}s as decimal marks ${firstOf(cases)}.${cases.isCertain ? '' : ` If they group thousands, use ${option}.`}`,
    ({ mark }) => (mark === 'point' ? COMMA : POINT),
  ),
  'weight-too-long': stop<{ weight: string }>(({ weight }) => `the weight ${weight} has more than 15 digits`),
  'merged-weight-too-long': stop<{ pair: string[] }>(
    ({ pair }) => `the merged weight of ${pair.map(quote).join(' -- ')} has more than 15 digits`,
  ),
  'rounded-weights': loss<Cases>(
    (cases) => `Rounded ${counted(cases.count, 'weight')} to six decimal places ${firstOf(cases, ' to ', String)}.`,
  ),
  'rounded-means': loss<Cases>(
    (cases) => `Rounded ${counted(cases.count, 'mean')} to six decimal places ${firstOf(cases)}.`,
  ),

  'mutual-pairs': note(() => 'Every pair is listed both ways with equal weight, so each counts once.', {
    name: 'merge',
  }),
  'merged-pairs': loss<Cases & { merge: keyof typeof MERGED; bothWays: boolean }>(
    (cases, option) =>
      `${MERGED[cases.merge]} of ${counted(cases.count, 'pair')} listed more than once ${firstOf(cases)}.` +
      (cases.bothWays ? ` ${capital(option)} keeps who named whom.` : ''),
    ({ bothWays }) => (bothWays ? { name: 'directed', value: true } : { name: 'merge' }),
  ),
  'cancelled-pairs': loss<Cases>(
    (cases) => `Kept ${counted(cases.count, 'pair')} whose weights come to 0, as acquaintances ${firstOf(cases)}.`,
  ),
  'no-directions': note((_, option) => `The file says that its ties are mutual, so ${option} made no arrows.`, {
    name: 'directed',
  }),
  'dropped-loops': loss<Cases>((cases) => `Dropped ${counted(cases.count, 'self-loop')} ${firstOf(cases)}.`),
  'file-names-nobody': stop(() => 'the file names no agents'),
  'isolated-agents': note<Cases>((cases) => `Kept ${counted(cases.count, 'agent')} with no edges ${firstOf(cases)}.`),
  'similar-names': note<Cases>(
    (cases) => `Kept ${counted(cases.count, 'pair')} of similar names as different agents ${firstOf(cases, ' and ')}.`,
  ),
};
