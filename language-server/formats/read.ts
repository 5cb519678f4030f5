// The one way in for data files. Each format's reader is loaded when a file needs it.
import { DiagnosticError, refusal } from '../messages/diagnostic.ts';
import type { OptionName } from '../messages/options.ts';
import type { Model } from '../model/model.ts';
import type { Account, ReadingDiagnostic } from './account.ts';
import { NetworkBuilder } from './builder.ts';
import { speaksOfDislike } from './headings.ts';
import { Ledger } from './ledger.ts';
import { openFile, type TextFormat } from './open.ts';
import { GRAPH_FORMATS, type DataFile, type ReadFormat, type ReadOptions } from './options.ts';
import { joinPeople } from './people/join.ts';
import { PeopleList } from './people/list.ts';
import { ReadingStopped } from './stopped.ts';
import { readTable } from './table/layout.ts';
import { trimTable } from './table/trim.ts';

export type { ReadFormat, ReadOptions } from './options.ts';

export interface NetworkFile {
  readonly model: Model;
  readonly format: ReadFormat;
  readonly account: Account;
  /** Whatever was guessed, merged, dropped or rounded. A loss is a warning. */
  readonly diagnostics: ReadingDiagnostic[];
}

/** What reading comes to, as plain JSON, whether or not it stops. */
export interface Inspection {
  readonly account: Account;
  readonly diagnostics: readonly ReadingDiagnostic[];
  /** Why reading stopped, if it did. */
  readonly error?: ReadingDiagnostic;
}

type GraphReader = (text: string, builder: NetworkBuilder) => void;

const GRAPH_READERS: Record<TextFormat, () => Promise<GraphReader>> = {
  edges: async () => (await import('./graph/networkx.ts')).readNetworkxList,
  graphml: async () => (await import('./graph/graphml.ts')).readGraphml,
  gexf: async () => (await import('./graph/gexf.ts')).readGexf,
  gml: async () => (await import('./graph/gml.ts')).readGml,
  pajek: async () => (await import('./graph/pajek.ts')).readPajek,
  dl: async () => (await import('./graph/dl.ts')).readDl,
  dot: async () => (await import('./graph/dot.ts')).readDot,
  json: async () => (await import('./graph/json.ts')).readJson,
};

/** The options that only some formats have a use for. */
const USED_BY: readonly (readonly [OptionName & keyof ReadOptions, readonly ReadFormat[]])[] = [
  ['source', ['edges']],
  ['target', ['edges']],
  ['sign', ['edges', ...GRAPH_FORMATS]],
  ['respondent', ['survey', 'people', 'matrix']],
  ['repeats', ['survey', 'people', 'matrix']],
];

/** Agents are numbered in order of first appearance. Rejects with a `ReadingStopped` that names the place and the cause. */
export async function readNetwork(
  fileName: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<NetworkFile> {
  const ledger = new Ledger();
  try {
    const model = await readModel({ name: fileName, bytes }, options, ledger);
    return { model, format: ledger.format!, account: ledger.account(), diagnostics: ledger.diagnostics };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new ReadingStopped(error.diagnostic, ledger.account(), ledger.diagnostics);
  }
}

export async function inspectNetwork(
  fileName: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<Inspection> {
  try {
    const { account, diagnostics } = await readNetwork(fileName, bytes, options);
    return { account, diagnostics };
  } catch (error) {
    if (!(error instanceof ReadingStopped)) throw error;
    return { account: error.account, diagnostics: error.earlier, error: error.diagnostic };
  }
}

async function readModel(file: DataFile, options: ReadOptions, ledger: Ledger): Promise<Model> {
  const people = options.people && (await readPeople(options.people, options, ledger));
  const builder = new NetworkBuilder(options, ledger, people);
  const content = await openFile(file, options, 'network', ledger);
  let isJoined = false;
  if ('table' in content) {
    isJoined = readTable(content.table, builder).hasRowForEachPerson;
  } else {
    ledger.format = content.format;
    if (options.columns?.length) throw refusal('option-for-surveys', { format: content.format });
    (await GRAPH_READERS[content.format]())(content.text, builder);
  }
  if (people && !isJoined) joinPeople(people.directory, builder);
  people?.keepInto(builder.attributes, ledger);
  const format = ledger.format!;
  for (const [name, formats] of USED_BY) {
    if (options[name] !== undefined && !formats.includes(format)) ledger.note('option-unused', { name, format });
  }
  const model = builder.finish();
  doubtSheetName(model, ledger);
  return model;
}

/** A sheet may say in its name alone that its ties are dislikes. */
function doubtSheetName({ edges, arrows, rules }: Model, ledger: Ledger): void {
  const sheet = ledger.account().parts.find(({ kind, role }) => kind === 'sheet' && role === 'read');
  if (sheet === undefined || !speaksOfDislike(sheet.name) || rules.length > 0) return;
  const some = (sign: number): boolean => [edges, arrows].some(({ weight }) => weight.some((w) => sign * w > 0));
  if (some(1) && !some(-1)) ledger.note('dislike-sheet-as-liking', { name: sheet.name });
}

/** Its diagnostics name it, since their lines are not those of the data file. */
async function readPeople(file: DataFile, { encoding, keep, flags }: ReadOptions, ledger: Ledger): Promise<PeopleList> {
  const own = new Ledger();
  const options: ReadOptions = { encoding, keep, flags };
  const name = file.name.split(/[\\/]/).at(-1)!;
  try {
    const content = await openFile(file, options, 'people', own);
    if (!('table' in content)) throw refusal('people-not-a-table', {});
    const { table, sample } = trimTable(content.table, options, own);
    const people = new PeopleList(table, sample, options, own);
    table.report(own);
    return people;
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError({ ...error.diagnostic, file: name });
  } finally {
    const { parts, people } = own.account();
    ledger.people = people;
    ledger.enter(
      ['people-column'],
      parts.filter(({ kind }) => kind === 'people-column'),
    );
    for (const found of own.diagnostics) ledger.diagnostics.push({ ...found, file: name });
  }
}
