// Asks which columns of a survey count, and for how much.
import { window, type QuickPickItem } from 'vscode';
import type { SurveyColumn } from '../../language-server/formats/options.ts';
import { withoutIcons } from '../plain-text.ts';
import { parseWeight } from './weight.ts';

interface WeightItem extends QuickPickItem {
  readonly weight?: number;
}

const WEIGHTS: readonly WeightItem[] = [
  { label: '3', weight: 3, description: 'a first choice, or a close friend' },
  { label: '2', weight: 2, description: 'a second choice' },
  { label: '1', weight: 1, description: 'gets on with' },
  { label: '0', weight: 0, description: 'knows, and is indifferent' },
  { label: '-1', weight: -1, description: 'would rather not' },
  { label: '-3', weight: -3, description: 'wants to avoid' },
  { label: 'Another number…' },
];

async function askWeight(title: string): Promise<number | undefined> {
  const placeHolder = 'The weight of being named in this column';
  const picked = await window.showQuickPick(WEIGHTS, { title, placeHolder, ignoreFocusOut: true });
  if (!picked || picked.weight !== undefined) return picked?.weight;
  const typed = await window.showInputBox({
    title,
    prompt: 'Above zero for liking, below zero for dislike.',
    ignoreFocusOut: true,
    validateInput: (text) =>
      parseWeight(text) === undefined ? 'Type a number such as 5 or -0.5, with up to six decimals.' : null,
  });
  return typed === undefined ? undefined : parseWeight(typed);
}

/** Undefined if the user gives up. */
export async function askColumns(name: string, headings: readonly string[]): Promise<SurveyColumn[] | undefined> {
  const picked = await window.showQuickPick(
    headings.map((column) => ({ label: withoutIcons(column), column, picked: true })),
    {
      title: `${withoutIcons(name)} is a survey`,
      placeHolder: 'The columns that count',
      canPickMany: true,
      ignoreFocusOut: true,
    },
  );
  if (!picked?.length) return undefined;
  const columns: SurveyColumn[] = [];
  for (const { label, column } of picked) {
    const weight = await askWeight(`${label} (${columns.length + 1} of ${picked.length})`);
    if (weight === undefined) return undefined;
    columns.push({ column, weight });
  }
  return columns;
}
