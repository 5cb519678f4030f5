// What a user can say about a data file. Every option settles a question that the readers otherwise answer themselves.
import { InputError } from '../model/input-error.ts';

const TABLE_FORMATS = ['edges', 'matrix', 'survey'] as const;
export const GRAPH_FORMATS = ['graphml', 'gexf', 'gml', 'pajek', 'dot', 'json'] as const;
export const READ_FORMATS = [...TABLE_FORMATS, ...GRAPH_FORMATS] as const;
export const MERGES = ['sum', 'mean', 'min', 'max'] as const;
export const DELIMITERS = { tab: '\t', semicolon: ';', comma: ',', pipe: '|', space: ' ' } as const;

export type TableFormat = (typeof TABLE_FORMATS)[number];
export type GraphFormat = (typeof GRAPH_FORMATS)[number];
export type ReadFormat = TableFormat | GraphFormat;
export type Merge = (typeof MERGES)[number];
export type Delimiter = keyof typeof DELIMITERS;

/** The usual extensions of data files, for file dialogs. The readers go by content, so others work too. */
export const DATA_EXTENSIONS =
  'csv tsv tab txt dat edges edgelist mtx xlsx graphml gexf xml gml net paj dot gv json'.split(' ');

/** A survey's column that names people, and the weight of being named in it. */
export interface SurveyColumn {
  readonly column: string;
  readonly weight: number;
}

/** A column is given by its heading, or by its number counted from 1. */
export interface ReadOptions {
  readonly format?: ReadFormat;
  readonly encoding?: string;
  /** How the weights of a pair that is listed more than once are combined. */
  readonly merge?: Merge;
  /** The column or attribute that holds weights, or `none` to give every edge weight 1. */
  readonly weight?: string;
  readonly source?: string;
  readonly target?: string;
  /** Whether a table's first row holds headings. */
  readonly header?: boolean;
  readonly delimiter?: Delimiter;
  /** The decimal mark. The other mark then groups thousands. */
  readonly decimal?: 'point' | 'comma';
  /** A workbook's sheet, by name or by number. */
  readonly sheet?: string;
  /** Giving any makes the table a survey. */
  readonly columns?: readonly SurveyColumn[];
  /** The survey's column that says who answered. */
  readonly respondent?: string;
  /** What to do with a name that matches no respondent. The default is `skip`. */
  readonly unknown?: 'skip' | 'add' | 'stop';
}

/** The file is a survey, and nobody has said what its columns weigh. */
export class SurveyError extends InputError {}
