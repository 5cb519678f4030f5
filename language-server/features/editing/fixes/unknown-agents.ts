// Fixes of an unknown agent: take the nearest name, declare it, or declare all that are unknown.
import { agentTable, referencesIn } from '../../../language/agents.ts';
import { shown, spanOf, type Finding } from '../../../language/checks/finding.ts';
import { nearestName } from '../../../language/checks/nearest.ts';
import { editList } from '../../../language/edits/lists.ts';
import { linesAfter, linesBefore } from '../../../language/edits/text.ts';
import type { TextChange } from '../../../language/source.ts';
import type { Parsed } from '../../../language/syntax/parser.ts';
import { nameOf } from '../../../language/syntax/values.ts';
import { printName } from '../../../model/names.ts';
import { printList } from '../../../model/print.ts';
import type { Fix } from './fix.ts';

/** More new names than this get a list of their own. */
const MOST_APPENDED = 5;

function declaration({ text, value: file }: Parsed, names: readonly string[]): TextChange[] {
  const list = file.agentLists.at(-1);
  if (list === undefined) {
    const firsts = [file.edges[0], file.rules.find(({ $type }) => $type === 'GroupRule'), file.structures[0]];
    const start = Math.min(...firsts.map((node) => (node ? spanOf(node).start : Infinity)));
    return [linesBefore(text, start, [...printList('agents', names), ''])];
  }
  if (names.length > MOST_APPENDED) return [linesAfter(text, spanOf(list).end, printList('agents', names))];
  return editList(text, spanOf(list), new Set(), names.map(printName));
}

export function fixUnknownAgent({ span }: Finding, parsed: Parsed): Fix[] {
  const { names, indexOf } = agentTable(parsed.value);
  const name = nameOf(parsed.text.slice(span.start, span.end));
  const meant = nearestName(name, names);
  const fixes: Fix[] = [];
  if (meant !== undefined) {
    fixes.push({ title: `Change to ${shown(meant)}`, changes: [{ ...span, text: printName(meant) }], preferred: true });
  }
  fixes.push({ title: `Declare ${shown(name)}`, changes: declaration(parsed, [name]), preferred: meant === undefined });

  const references = [...referencesIn(parsed.value)].filter(({ $refText }) => !indexOf.has($refText));
  references.sort((a, b) => a.$refNode!.offset - b.$refNode!.offset);
  const unknown = [...new Set(references.map(({ $refText }) => $refText))];
  if (unknown.length > 1) {
    fixes.push({
      title: `Declare all ${unknown.length} unknown agents`,
      changes: declaration(parsed, unknown),
      forAll: true,
    });
  }
  return fixes;
}
