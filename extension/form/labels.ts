// What the form calls its choices. Notes and errors name a choice by the same words.
import type { Role } from '../../language-server/formats/account.ts';
import type { PlainOptions, ReadFormat } from '../../language-server/formats/options.ts';
import type { Voice } from '../../language-server/messages/entry.ts';
import type { Option, OptionName } from '../../language-server/messages/options.ts';
import { EDITOR_VOICE } from '../../language-server/messages/voices.ts';

/** Ties are offered as two choices, by the sign of their weight. `undecided` is unused, but should perhaps not be. */
export type Meaning = Role | 'aversions' | 'undecided';

export const MEANINGS: Record<Meaning, string> = {
  name: 'Whose row it is',
  ties: 'Wants to be with',
  aversions: 'Would rather not be with',
  apart: 'Must be apart from',
  together: 'Must be with',
  attribute: 'A fact about the person',
  flags: 'A list of skills',
  source: 'From (first of a pair)',
  target: 'To (second of a pair)',
  weight: 'Weight of the pair',
  sign: 'Kind of relation',
  direction: 'Direction',
  alias: 'E-mail address or id',
  settings: 'Coal’s settings',
  read: 'Used',
  unused: 'Not used',
  undecided: 'Choose…',
};

const FORMATS: Record<ReadFormat, string> = {
  survey: 'Answers to a survey',
  edges: 'A list of pairs',
  matrix: 'A matrix',
  people: 'A list of people',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  pajek: 'Pajek',
  dl: 'UCINET’s DL',
  dot: 'DOT',
  json: 'Node-link JSON',
};

export interface Menu {
  readonly label: string;
  /** What happens where the option is not given. */
  readonly unset: string;
  /** By the option's value, as text. */
  readonly answers: Readonly<Record<string, string>>;
}

export const MENUS = {
  format: { label: 'The file holds', unset: 'Let Coal tell', answers: FORMATS },
  header: { label: 'The first row holds', unset: 'Let Coal tell', answers: { true: 'Headings', false: 'Data' } },
  repeats: {
    label: 'If someone answered twice',
    unset: 'Stop and ask',
    answers: { last: 'Keep the last answer', merge: 'Combine the answers' },
  },
  unknown: {
    label: 'Names that match nobody',
    unset: 'Leave them out',
    answers: { add: 'Add them as people', stop: 'Stop and ask' },
  },
  ranks: {
    label: 'Numbers are',
    unset: 'Let Coal tell',
    answers: { true: 'Ranks: 1 is best', false: 'Ratings: more is better' },
  },
  merge: {
    label: 'A pair listed twice gets',
    unset: 'Let Coal tell',
    answers: { sum: 'The sum', mean: 'The mean', min: 'The least', max: 'The greatest' },
  },
  delimiter: {
    label: 'Cells are separated by',
    unset: 'Let Coal tell',
    answers: { comma: 'Commas', semicolon: 'Semicolons', tab: 'Tabs', pipe: 'Bars', space: 'Spaces' },
  },
  decimal: { label: 'The decimal mark is', unset: 'Let Coal tell', answers: { point: 'A point', comma: 'A comma' } },
} satisfies { [Name in keyof PlainOptions]: Menu };

export const CONTROLS = {
  directed: 'Keep who named whom',
  people: 'Add a list of everyone',
  encoding: 'Text encoding',
  sheet: 'Sheet',
  values: 'What the answers are worth',
  matches: 'Names that match nobody',
} satisfies { [Name in OptionName]?: string };

/** The options that are given by choosing a meaning over a column. */
const BY_MEANING: { readonly [Name in OptionName]?: Meaning } = {
  respondent: 'name',
  columns: 'ties',
  keep: 'attribute',
  flags: 'flags',
  source: 'source',
  target: 'target',
  weight: 'weight',
  sign: 'sign',
  ignore: 'unused',
};

/** An option as the form shows it, such as `Numbers are: Ranks: 1 is best`. */
export function labelOf({ name, value }: Option): string | undefined {
  const menu = (MENUS as { [Name in OptionName]?: Menu })[name];
  if (menu) return value === undefined ? menu.label : (menu.answers[String(value)] ?? menu.unset);
  const meaning = name === 'weight' && value === 'none' ? 'unused' : BY_MEANING[name];
  return meaning ? MEANINGS[meaning] : (CONTROLS as { [Name in OptionName]?: string })[name];
}

export const FORM_VOICE: Voice = {
  ...EDITOR_VOICE,
  option(option) {
    // Any of several meanings gives this option, and to name one would advise it.
    if (option.name === 'columns' && option.value === undefined) return 'the menu over a column';
    const label = labelOf(option);
    return label === undefined ? EDITOR_VOICE.option(option) : `the choice “${label}”`;
  },
};
