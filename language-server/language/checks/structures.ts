// Checks that each structure is a partition into k coalitions, and introduces only strangers.
import type { AstNode, Reference } from 'langium';
import { counted, listAgents } from '../../model/names.ts';
import { agentTable, indexIn, pairKey } from '../agents.ts';
import type { Agent, CoalFile, Introduction, Structure } from '../generated/ast.ts';
import { lineOf, shown, spanOf, spanOfReference, type Report } from './finding.ts';
import { edgeTable } from './network.ts';
import { findSetting, settingValue } from './settings.ts';

export function checkStructures(file: CoalFile, report: Report): void {
  checkNames(file.structures, 'structure', report);
  const k = settingValue(file, 'k');
  const usableK = k !== undefined && Number.isInteger(k) && k >= 1 && k <= agentTable(file).names.length;
  for (const structure of file.structures) {
    if (structure.name === undefined) continue;
    checkNames(structure.coalitions, 'coalition', report);
    checkMembers(structure, report);
    checkCount(structure, usableK ? k : undefined, report);
    checkIntroductions(structure, report);
  }
}

function checkNames(
  nodes: readonly (AstNode & { name?: string })[],
  kind: 'structure' | 'coalition',
  report: Report,
): void {
  const firsts = new Map<string, (typeof nodes)[number]>();
  for (const node of nodes) {
    if (node.name === undefined) continue;
    const first = firsts.get(node.name);
    if (first === undefined) firsts.set(node.name, node);
    else {
      report({
        code: `repeated-${kind}`,
        node,
        span: spanOf(node, 'name'),
        message: `There is already a ${kind} ${shown(node.name)}, on line ${lineOf(first)}. Give this one another name.`,
        related: { span: spanOf(first, 'name'), message: `The first ${kind} of this name` },
      });
    }
  }
}

/** The first few or all of the declared agents that are in no coalition of the structure. */
export function missingAgents(structure: Structure, most = Infinity): number[] {
  const { names } = agentTable(structure.$container);
  const placed = new Set(structure.coalitions.flatMap(({ members }) => members.map((member) => member.$refText)));
  const missing: number[] = [];
  for (let a = 0; a < names.length && missing.length < most; a++) if (!placed.has(names[a])) missing.push(a);
  return missing;
}

function checkMembers(structure: Structure, report: Report): void {
  const table = agentTable(structure.$container);
  const name = shown(structure.name);
  const placed = new Map<number, Reference<Agent>>();
  for (const coalition of structure.coalitions) {
    if (coalition.members.length === 0) {
      const message = 'A coalition needs at least one member. Add an agent, or remove the coalition.';
      report({ code: 'empty-coalition', node: coalition, span: spanOf(coalition), message });
    }
    for (const member of coalition.members) {
      const agent = indexIn(table, member);
      if (agent < 0) continue;
      const first = placed.get(agent);
      if (first === undefined) placed.set(agent, member);
      else {
        report({
          code: 'repeated-member',
          node: coalition,
          span: spanOfReference(member),
          message: `${shown(member.$refText)} is in ${name} twice. Each agent belongs to one coalition: remove one.`,
          related: { span: spanOfReference(first), message: 'First placed here' },
        });
      }
    }
  }
  const count = table.names.length - placed.size;
  if (count === 0) return;
  // Only the first few are listed, so the rest of the list is never searched for.
  const missing = missingAgents(structure, 8);
  missing.length = count;
  report({
    code: 'missing-agent',
    node: structure,
    span: spanOf(structure, 'name'),
    message:
      count === 1
        ? `${name} leaves out ${shown(table.names[missing[0]])}. Put this agent in a coalition.`
        : `${name} leaves out ${listAgents(table.names, missing)}. Put each of them in a coalition.`,
  });
}

function checkCount(structure: Structure, k: number | undefined, report: Report): void {
  const count = structure.coalitions.length;
  if (k === undefined ? count > 0 : count === k) return;
  const name = shown(structure.name);
  const place = { code: 'coalition-count', node: structure, span: spanOf(structure, 'name') } as const;
  if (k === undefined) {
    report({ ...place, message: `${name} has no coalitions. Add one, such as { ana, ben }.` });
    return;
  }
  const advice = count < k ? `Add ${counted(k - count, 'coalition')}` : 'Merge some';
  report({
    ...place,
    message: `${name} has ${counted(count, 'coalition')}, but k is ${k}. ${advice}, or change k.`,
    related: { span: spanOf(findSetting(structure.$container, 'k')!), message: 'k is set here' },
  });
}

function checkIntroductions(structure: Structure, report: Report): void {
  const table = agentTable(structure.$container);
  const firsts = new Map<number | 'all', Introduction>();
  for (const node of structure.introductions) {
    const [a, b] = [indexIn(table, node.from), indexIn(table, node.to)];
    if (!node.all && (a < 0 || b < 0)) continue;
    const key = node.all ? 'all' : pairKey(table.names.length, a, b);
    const edge = key === 'all' ? undefined : edgeTable(structure.$container).get(key);
    const first = firsts.get(key);
    const span = spanOf(node);
    if (!node.all && a === b) {
      const message = `${shown(table.names[a])} is on both sides. Introduce two different agents.`;
      report({ code: 'self-loop', node, span, message });
    } else if (edge !== undefined) {
      report({
        code: 'already-acquainted',
        node,
        span,
        message: `${shown(table.names[a])} and ${shown(table.names[b])} already know each other (line ${lineOf(edge)}). Only strangers can be introduced: remove this, or change their edge.`,
        related: { span: spanOf(edge), message: 'Their edge' },
      });
    } else if (first !== undefined) {
      report({
        code: 'repeated-introduction',
        node,
        span,
        message: `This introduction is already made on line ${lineOf(first)}. Remove one of the two.`,
        related: { span: spanOf(first), message: 'First made here' },
      });
    } else firsts.set(key, node);
  }
}
