// The flags that say how to read a data file, shared by every command that takes one.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DELIMITERS, MERGES, READ_FORMATS, type ReadOptions, type SurveyColumn } from '../formats/options.ts';

/** The flags as commander gives them. */
export interface ReadFlags extends Omit<ReadOptions, 'header' | 'columns'> {
  readonly header?: 'yes' | 'no';
  readonly column?: readonly SurveyColumn[];
}

export function addReadOptions(command: Command): Command {
  const options = [
    new Option('--format <format>', 'what the file holds').choices(READ_FORMATS),
    new Option('--encoding <name>', 'its code page, such as windows-1251'),
    new Option('--merge <how>', 'how to combine the weights of a repeated pair').choices(MERGES),
    new Option('--weight <column>', 'the column or attribute that holds weights, or "none"'),
    new Option('--source <column>', "the column of an edge's first end"),
    new Option('--target <column>', "the column of an edge's second end"),
    new Option('--header <answer>', 'whether the first row holds headings').choices(['yes', 'no']),
    new Option('--delimiter <name>', 'what separates cells').choices(Object.keys(DELIMITERS)),
    new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
    new Option('--sheet <name>', "a workbook's sheet, by name or number"),
    new Option('--column <heading=weight>', 'a survey column that names people; repeat it').argParser(addColumn),
    new Option('--respondent <column>', 'the survey column that says who answered'),
    new Option('--unknown <action>', 'for a name that matches no respondent').choices(['skip', 'add', 'stop']),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading data files:'));
  return command;
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const { format, encoding, merge, weight, source, target, delimiter, decimal, sheet, respondent, unknown } = flags;
  const header = flags.header === undefined ? undefined : flags.header === 'yes';
  const table = { source, target, header, delimiter, decimal, sheet };
  return { format, encoding, merge, weight, ...table, columns: flags.column, respondent, unknown };
}

function addColumn(text: string, earlier: readonly SurveyColumn[] = []): SurveyColumn[] {
  const match = /^(.+)=\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*$/s.exec(text.replace(/[−–](?=[\d.]+\s*$)/, '-'));
  if (match === null) throw new InvalidArgumentError('Give a heading and a weight, as in "First choice=3".');
  return [...earlier, { column: match[1].trim(), weight: Number(match[2]) }];
}
