// Gives a role to each of the fields that a file's ties have. One holds the weights, and one may tell kinds of ties
// apart. Any other is left unused only if it cannot be what tells friends from foes: otherwise reading stops.
import { refusal } from '../../messages/diagnostic.ts';
import type { Role } from '../account.ts';
import type { NetworkBuilder } from '../builder.ts';
import {
  isBookkeeping,
  speaksOfContext,
  speaksOfDislike,
  speaksOfFoes,
  speaksOfKinds,
  speaksOfRanks,
  speaksOfSigns,
  weightRank,
} from '../headings.ts';
import type { Ledger } from '../ledger.ts';
import type { Field } from './field.ts';
import { readSign } from './worths.ts';

export interface FieldRoles {
  readonly weight?: Field;
  readonly sign?: Field;
}

/** What a reader knows of its fields before their values are looked at. */
export interface Fields {
  /** Without those that are to be ignored. */
  readonly open: readonly Field[];
  /** How many ties the fields have seen. */
  readonly ties: number;
  /** As the options say. */
  readonly told: FieldRoles;
  /** In a table without headings, the weight goes by its place. */
  readonly byPlace?: FieldRoles;
  /** Whether a field only repeats what the ends say. */
  readonly isEcho?: (field: Field) => boolean;
}

/** Called as soon as roles are known, and again with a field that raises a doubt. */
export type EnterRoles = (roleOf: (field: Field) => { role: Role; holdsTies?: boolean }) => void;

/** Among more remarks than this, one word says little. */
const FEW_REMARKS = 30;

const nameOf = ({ named }: Field): string => named.name;

export function chooseRoles(fields: Fields, builder: NetworkBuilder, enter: EnterRoles): FieldRoles {
  const { options, ledger } = builder;
  const roles = assignRoles(fields, builder);
  const unused = fields.open.filter((field) => field !== roles.weight && field !== roles.sign && field.count > 0);
  const doubtful =
    options.weight === 'none' || isSettled(roles) ? undefined : unused.find((field) => mayHoldSigns(field, fields));
  enter((field) => ({
    role: field === roles.weight ? 'weight' : field === roles.sign ? 'sign' : 'unused',
    ...(field === doubtful && { holdsTies: true }),
  }));
  if (doubtful !== undefined) throw doubtAbout(doubtful, roles, ledger);
  const { weight } = roles;
  if (weight && !isSettled(roles) && speaksOfDislike(nameOf(weight))) ledger.note('dislike-as-liking', weight.named);
  if (options.weight === undefined && fields.byPlace === undefined) noteChoice(roles, unused, ledger);
  return roles;
}

function assignRoles({ open, told, byPlace }: Fields, { options }: NetworkBuilder): FieldRoles {
  const used = open.filter((field) => field !== told.weight && field !== told.sign);
  const signs = used.filter((field) => field !== byPlace?.weight && isSignLike(field));
  // What the user has spoken of comes first.
  const valued = signs.filter((field, i) => field.isValued && !signs.slice(0, i).some((other) => isCopy(field, other)));
  const [sign, second] = [...(told.sign ? [told.sign] : []), ...valued, ...signs.filter(({ isValued }) => !isValued)];
  if (options.weight === 'none') return { sign: told.sign ?? valued.at(0) };

  const rest = used.filter((field) => !signs.includes(field));
  const size = told.weight ?? (byPlace ? byPlace.weight : sizeAmong(rest, sign, options.ranks));
  if (size === undefined && valued.length === 2 && !told.sign && !sharesWords(sign, second))
    return { weight: sign, sign: second };
  if (valued.length > 1 && !told.sign) throw refusal('several-signs', { names: valued.map(({ named }) => named.key) });
  if (size === undefined) return told.sign ? { sign } : { weight: sign };
  return { weight: size, sign: size.isSigns && !told.sign && !sign?.isValued ? undefined : sign };
}

/** Cytoscape and Gephi write a tie's kind twice. */
function isCopy(field: Field, other: Field): boolean {
  const listed = ({ words, codes, count }: Field): string => JSON.stringify([...words, ...codes, count]);
  return listed(field) === listed(other);
}

function sharesWords({ words }: Field, other: Field): boolean {
  return [...words.keys()].some((word) => other.words.has(word));
}

function isSignLike(field: Field): boolean {
  const { name } = field.named;
  if (speaksOfSigns(name)) return field.count > 0;
  if (field.isNumeric && weightRank(name) < Infinity) return false;
  return field.isSigns || (field.isValued && !(field.isNumeric && speaksOfContext(name)));
}

/** The field that says how strong ties are: by its heading, or as the only one of numbers. */
function sizeAmong(fields: readonly Field[], sign: Field | undefined, ranks: boolean | undefined): Field | undefined {
  const headed = fields.filter((field) => weightRank(nameOf(field)) < Infinity);
  const [best] = headed.sort((a, b) => weightRank(nameOf(a)) - weightRank(nameOf(b)));
  const chosen = (ranks ? fields.find((field) => speaksOfRanks(nameOf(field))) : undefined) ?? best;
  // Signs that are numbers, or headed as weights, are weights enough: no unknown column is laid over them.
  const isEnough = sign !== undefined && !sign.isValued && (sign.isNumeric || weightRank(nameOf(sign)) < Infinity);
  if (chosen !== undefined || isEnough) return chosen;
  const unnamed = fields.filter(isMeasure);
  if (unnamed.length > 1) throw refusal('weight-in-doubt', { names: unnamed.map(nameOf) });
  return unnamed.at(0);
}

function isMeasure(field: Field): boolean {
  const name = nameOf(field);
  return (
    field.isNumeric &&
    !field.isSerial &&
    !isBookkeeping(name) &&
    !(speaksOfKinds(name) && field.least >= 0 && !field.isVaried)
  );
}

/** Whether the fields in use already tell friends from foes. */
function isSettled({ weight, sign }: FieldRoles): boolean {
  return sign !== undefined || (weight !== undefined && (weight.least < 0 || weight.isSigns || weight.isValued));
}

function mayHoldSigns(field: Field, { ties, told, byPlace, isEcho }: Fields): boolean {
  const name = nameOf(field);
  if (field.isDirections) return false;
  const isLabel = speaksOfKinds(name) || field.words.size <= FEW_REMARKS;
  if (!field.isNumeric) {
    // Whatever the heading: a remark such as "keep apart", or one word throughout such as "hates".
    const hasFoes = isLabel && !/name|id$/i.test(name) && [...field.words.keys()].some(speaksOfFoes);
    if (hasFoes || speaksOfDislike(name)) return true;
    return !speaksOfContext(name) && field.hasKinds(ties) && (speaksOfKinds(name) || !isEcho?.(field));
  }
  if (speaksOfContext(name)) return false;
  // Whoever has chosen the weight has chosen against other measures, but not against a few codes.
  const isCodes =
    field.codes.size <= 3 && [...field.codes].every((code) => Number.isInteger(code) && Math.abs(code) <= 1);
  if (field.least < 0 || speaksOfDislike(name)) return told.weight === undefined || isCodes;
  const isYesOrNo = byPlace === undefined && field.codes.size === 2 && field.codes.has(0) && field.codes.has(1);
  return isYesOrNo || (speaksOfKinds(name) && field.codes.size > 1 && !field.isVaried);
}

function doubtAbout(field: Field, { weight }: FieldRoles, ledger: Ledger): Error {
  if (field.least < 0 && weight !== undefined)
    return refusal('signs-unused', { field: field.named, weight: weight.named });
  const words = [...field.words.keys(), ...field.codes].map(String);
  if (field.isNumeric && field.isVaried)
    return refusal('weight-in-doubt', { names: [...(weight ? [nameOf(weight)] : []), nameOf(field)] });
  for (const word of words) ledger.word(word, Number.isNaN(readSign(word)) ? undefined : readSign(word));
  const isAgainst = (word: string): boolean =>
    speaksOfFoes(word) || readSign(word) < 0 || (speaksOfDislike(nameOf(field)) && /^(true|yes|1)$/i.test(word));
  const against = words.find(isAgainst);
  return refusal('kinds-of-ties', { field: field.named, words, ...(against !== undefined && { against }) });
}

function noteChoice({ weight, sign }: FieldRoles, unused: readonly Field[], ledger: Ledger): void {
  if (weight === undefined) {
    const names = unused
      .filter((field) => !field.isDirections)
      .map(nameOf)
      .filter((name) => !/^(id|key|relation|)$/i.test(name));
    if (names.length > 0) ledger.note('no-weights', { names });
    return;
  }
  const rivals = unused.filter((field) => weightRank(nameOf(field)) < Infinity || isMeasure(field)).map(nameOf);
  if (weightRank(nameOf(weight)) < Infinity && sign === undefined && rivals.length === 0) return;
  ledger.note('took-weights', { weight: weight.named, ...(sign && { sign: sign.named }), rivals });
}
