// A model as .coal text, laid out as the formatter would leave it.
import type { Coalition, Model, NamedStructure, Pair, Rule } from './model.ts';
import { printName } from './names.ts';

export const INDENT = '  ';
const WIDTH = 100;

/** A decimal of at most six places, never with an exponent. */
export function printNumber(value: number): string {
  if (Number.isInteger(value)) return BigInt(value).toString();
  const text = String(value);
  return /e|\.[0-9]{7}/.test(text) ? String(Number(value.toFixed(6))) : text;
}

/** Joins items with commas, going on to a new line after a comma where the line, with its `lead`, would be too long. */
export function wrapList(items: readonly string[], lead: number): string[] {
  const lines: string[] = [];
  let line = '';
  items.forEach((item, i) => {
    const piece = i + 1 < items.length ? `${item},` : item;
    if (line !== '' && lead + line.length + 1 + piece.length > WIDTH) {
      lines.push(line);
      line = '';
    }
    line = line === '' ? piece : `${line} ${piece}`;
  });
  return [...lines, line];
}

/** The lines of a statement such as `agents ana, ben`. */
export function printList(keyword: string, names: readonly string[]): string[] {
  const lines = wrapList(names.map(printName), keyword.length + 1);
  return lines.map((line, i) => (i === 0 ? `${keyword} ${line}` : INDENT + line));
}

function printPair(agents: readonly string[], [a, b]: Pair): string {
  return `${printName(agents[a])} -- ${printName(agents[b])}`;
}

export function printEdge(agents: readonly string[], pair: Pair, weight: number): string {
  return printPair(agents, pair) + (weight === 1 ? '' : ` : ${printNumber(weight)}`);
}

export function printIntroduction(agents: readonly string[], pair: Pair | 'all'): string {
  return `introduce ${pair === 'all' ? 'all' : printPair(agents, pair)}`;
}

export function printRule(agents: readonly string[], rule: Rule): string[] {
  if (rule.kind === 'size') return [`size ${rule.least}${rule.most === rule.least ? '' : `..${rule.most}`}`];
  return printList(
    rule.kind,
    rule.agents.map((a) => agents[a]),
  );
}

/** One line, or for a long coalition several, with each brace on its own. */
export function printCoalition(agents: readonly string[], { name, members }: Coalition, indent = INDENT): string[] {
  const opening = name === undefined ? '{' : `${printName(name)}: {`;
  const names = members.map((a) => printName(agents[a]));
  const line = `${opening} ${names.join(', ')} }`;
  if (INDENT.length + line.length <= WIDTH) return [line];
  return [opening, ...wrapList(names, 2 * INDENT.length).map((part) => indent + part), '}'];
}

export function printStructure(agents: readonly string[], structure: NamedStructure, indent = INDENT): string[] {
  const body = [
    ...structure.coalitions.flatMap((coalition) => printCoalition(agents, coalition, indent)),
    ...structure.introductions.map((pair) => printIntroduction(agents, pair)),
    ...(structure.introduceAll ? [printIntroduction(agents, 'all')] : []),
  ];
  return [`structure ${printName(structure.name)} {`, ...body.map((line) => indent + line), '}'];
}

/** The whole file, with `\n` line ends. Each line of `header` becomes a comment at the top. */
export function printModel(model: Model, { header = [] }: { header?: readonly string[] } = {}): string {
  const { agents, edges } = model;
  const paragraphs = [
    header.flatMap((text) => text.split(/\r\n|[\n\r\u2028\u2029]/)).map((line) => `// ${line}`.trimEnd()),
    [
      ...(model.k === undefined ? [] : [`k = ${model.k}`]),
      ...(model.alpha === undefined ? [] : [`alpha = ${printNumber(model.alpha)}`]),
      ...(model.strength === 1 ? [] : [`strength = ${printNumber(model.strength)}`]),
      ...(model.stability === 'core' ? [] : [`stability = ${model.stability}`]),
    ],
    agents.length === 0 ? [] : printList('agents', agents),
    Array.from(edges.from, (a, e) => printEdge(agents, [a, edges.to[e]], edges.weight[e])),
    model.rules.flatMap((rule) => printRule(agents, rule)),
    ...model.structures.map((structure) => printStructure(agents, structure)),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
