// Places the agents that a structure leaves out, one after another, each where its own utility is highest.
// This is a starting point, not a search: nobody who is placed moves, and the result is judged like any structure.
import { agentTable, indexIn } from '../../../language/agents.ts';
import { shown, spanOf, type Finding } from '../../../language/checks/finding.ts';
import { settingValue } from '../../../language/checks/settings.ts';
import { missingAgents } from '../../../language/checks/structures.ts';
import { appendToBody, editList } from '../../../language/edits/lists.ts';
import type { CoalFile, Structure } from '../../../language/generated/ast.ts';
import type { Parsed } from '../../../language/syntax/parser.ts';
import { numberOf } from '../../../language/syntax/values.ts';
import { weightOf } from '../../../language/to-source.ts';
import { printName } from '../../../model/names.ts';
import { printCoalition } from '../../../model/print.ts';
import type { Fix } from './fix.ts';

type Tie = readonly [other: number, weight: number];

/** Each agent's edges and introductions. */
function tiesOf(structure: Structure, strength: number): Tie[][] {
  const table = agentTable(structure.$container);
  const ties = table.names.map((): Tie[] => []);
  for (const pair of [...structure.$container.edges, ...structure.introductions]) {
    const [a, b] = [indexIn(table, pair.from), indexIn(table, pair.to)];
    if (a < 0 || b < 0) continue;
    const weight = pair.$type === 'Edge' ? weightOf(pair) : strength;
    ties[a].push([b, weight]);
    ties[b].push([a, weight]);
  }
  return ties;
}

/** For each agent, the `together` and `apart` rules that name it; and the bounds of the `size` rules. */
function rulesOf(file: CoalFile): { groups: { apart: boolean; agents: number[] }[][]; least: number; most: number } {
  const table = agentTable(file);
  const rules: ReturnType<typeof rulesOf> = { groups: table.names.map(() => []), least: 1, most: Infinity };
  for (const rule of file.rules) {
    if (rule.$type === 'SizeRule') {
      rules.least = Math.max(rules.least, numberOf(rule.least));
      rules.most = Math.min(rules.most, numberOf(rule.most ?? rule.least));
    } else {
      const agents = rule.members.map((member) => indexIn(table, member)).filter((a) => a >= 0);
      for (const a of agents) rules.groups[a].push({ apart: rule.kind === 'apart', agents });
    }
  }
  return rules;
}

/** The newcomers of each of `count` coalitions, of which the last may be new. */
function place(structure: Structure, missing: readonly number[], count: number): number[][] {
  const file = structure.$container;
  const table = agentTable(file);
  const labels = new Int32Array(table.names.length).fill(-1);
  const sizes = Array.from({ length: count }, (_, c) => structure.coalitions[c]?.members.length ?? 0);
  structure.coalitions.forEach(({ members }, c) => members.forEach((member) => (labels[indexIn(table, member)] = c)));
  const strength = settingValue(file, 'strength') ?? 1;
  const stranger = structure.introductions.some(({ all }) => all) ? strength : 0;
  const ties = tiesOf(structure, strength);
  const { groups, least, most } = rulesOf(file);

  const arrivals = sizes.map((): number[] => []);
  const [utility, breaks] = [new Float64Array(count), new Float64Array(count)];
  let empty = sizes.filter((size) => size === 0).length;
  let short = sizes.reduce((sum, size) => sum + Math.max(0, least - size), 0);
  missing.forEach((agent, done) => {
    const left = missing.length - done;
    for (let c = 0; c < count; c++) {
      utility[c] = stranger * sizes[c];
      // An empty coalition is an error, so filling one weighs more than any rule.
      breaks[c] = (left <= empty && sizes[c] > 0 ? 1e9 : 0) + (sizes[c] >= (left <= short ? least : most) ? 1 : 0);
    }
    for (const [other, weight] of ties[agent]) if (labels[other] >= 0) utility[labels[other]] += weight - stranger;
    for (const { apart, agents } of groups[agent]) {
      for (const other of agents) if (labels[other] >= 0) breaks[labels[other]] += apart ? 1 : -1;
    }
    let best = 0;
    for (let c = 1; c < count; c++) {
      if ((breaks[c] - breaks[best] || utility[best] - utility[c] || sizes[c] - sizes[best]) < 0) best = c;
    }
    if (sizes[best] === 0) empty--;
    if (sizes[best]++ < least) short--;
    labels[agent] = best;
    arrivals[best].push(agent);
  });
  return arrivals;
}

export function fixMissingAgents({ node }: Finding, { text, value: file }: Parsed): Fix[] {
  const structure = node as Structure;
  const { names } = agentTable(file);
  const { coalitions } = structure;
  const missing = missingAgents(structure);
  const k = Math.min(Math.floor(settingValue(file, 'k') ?? 1), names.length);
  const arrivals = place(structure, missing, Math.max(1, k, coalitions.length));

  const joins = coalitions.flatMap((coalition, c) => {
    const added = arrivals[c].map((a) => printName(names[a]));
    return added.length === 0 ? [] : editList(text, spanOf(coalition), new Set(), added);
  });
  const founded = arrivals.slice(coalitions.length).filter((members) => members.length > 0);
  const body = { whole: spanOf(structure), firstItem: coalitions[0] && spanOf(coalitions[0]) };
  const lines = founded.flatMap((members) => printCoalition(names, { members }));
  const who = missing.length === 1 ? shown(names[missing[0]]) : `the ${missing.length} missing agents`;
  return [
    {
      title: `Place ${who} where they do best`,
      changes: [...joins, ...appendToBody(text, body, lines)],
      preferred: true,
    },
  ];
}
