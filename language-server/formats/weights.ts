// Which of a table's columns, or of a graph's edge attributes, holds the weights.
import { InputError } from '../model/input-error.ts';
import { quote, quoteAll } from './wording.ts';

/** In order of preference. */
const WEIGHT_WORDS = (
  'weight weights wt w value val sign rating score strength affinity sentiment vote count frequency ' +
  'gewicht bewertung wert poids peso'
).split(' ');

/** Numbers that tell when an edge was seen, or how it is drawn. */
const OTHER_WORDS = new Set(
  (
    'id key index no nr row time timestamp date year month day season episode book start end type kind group ' +
    'coalition color colour len minlen penwidth width fontsize arrowsize labelangle labeldistance labelfontsize ' +
    'lp pos r g b x y z'
  ).split(' '),
);

export interface Candidate {
  readonly name: string;
  /** Whether its values are numbers, as far as is known. */
  readonly numeric: boolean;
  /** Whether its values only tell friends from foes, as `positive` and `negative` or 1 and -1 do. */
  readonly isSigns: boolean;
}

export interface WeightChoice<C> {
  readonly weight?: C;
  /** A separate sign, for weights that are sizes. */
  readonly sign?: C;
  readonly notes: string[];
}

/** The words of a heading: `edgeWeight (kg)` has edge, weight and kg. */
export function wordsOf(heading: string): string[] {
  const spaced = heading.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return spaced.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Lower is better; Infinity where the heading does not speak of weights. */
export function weightRank(heading: string): number {
  const words = wordsOf(heading.replace(/\s[([].*/s, ''));
  const exact = WEIGHT_WORDS.indexOf(words.filter((word) => !/^(edge|link|tie)$/.test(word)).join(''));
  if (exact >= 0) return exact;
  return words.includes('weight') ? WEIGHT_WORDS.length : Infinity;
}

function isBookkeeping(heading: string): boolean {
  const words = wordsOf(heading);
  return words.length === 0 || words.some((word) => OTHER_WORDS.has(word) && (word.length > 1 || words.length === 1));
}

export function chooseWeight<C extends Candidate>(candidates: readonly C[], noun: string): WeightChoice<C> {
  const ranked = candidates.filter(({ name }) => weightRank(name) < Infinity);
  ranked.sort((a, b) => weightRank(a.name) - weightRank(b.name));
  const signs = candidates.filter(({ isSigns }) => isSigns);
  const unnamed = candidates.filter(({ name, numeric, isSigns }) => numeric && !isSigns && !isBookkeeping(name));
  if (ranked.length === 0 && unnamed.length > 1) {
    const names = quoteAll(unnamed.map(({ name }) => name));
    throw new InputError(`any of ${names} could be the weight. Choose with --weight NAME, or --weight none`);
  }
  const weight = ranked.at(0) ?? signs.at(0) ?? unnamed.at(0);
  if (weight === undefined) {
    const unused = candidates.map(({ name }) => name).filter((name) => !/^(id|key|)$/i.test(name));
    const note = `Every edge has weight 1: ${quoteAll(unused)} did not look like weights. --weight chooses one.`;
    return { notes: unused.length > 0 ? [note] : [] };
  }
  const sign = [...ranked.filter(({ name }) => wordsOf(name).includes('sign')), ...(weight.isSigns ? [] : signs)].find(
    (other) => other !== weight,
  );
  const rivals = [...new Set([...ranked, ...unnamed])].filter((other) => other !== weight && other !== sign);
  const note =
    `Took weights from the ${noun} ${quote(weight.name)}` +
    (sign ? ` and their signs from ${quote(sign.name)}` : '') +
    (rivals.length > 0 ? `, not from ${quoteAll(rivals.map(({ name }) => name))}` : '') +
    '. --weight chooses another.';
  const obvious = ranked.length > 0 && sign === undefined && rivals.length === 0;
  return { weight, sign, notes: obvious ? [] : [note] };
}

/** The weight that a word such as `negative` stands for, or NaN. */
export function readSign(text: string): number {
  if (/^(\+|pos|positive|friends?|ally|likes?|trusts?)$/i.test(text)) return 1;
  return /^([-−–]|neg|negative|foes?|enemy|enemies|dislikes?|distrusts?)$/i.test(text) ? -1 : NaN;
}

/** Whether there are both signs among the values, and nothing else. */
export function areSigns(values: Iterable<number>): boolean {
  const seen = new Set<number>();
  for (const value of values) {
    if (Math.abs(value) !== 1) return false;
    seen.add(value);
  }
  return seen.size === 2;
}

/** A weight that is already negative stays so. */
export function signed(weight: number, sign: number): number {
  return weight < 0 ? weight : weight * Math.sign(sign);
}
