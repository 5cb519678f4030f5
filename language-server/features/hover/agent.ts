// An agent: its friends and foes, and how it does in a structure and would do elsewhere.
import { coalitionLabel, difference } from '../../analysis/explain.ts';
import { labelsOf, type Model, type NamedStructure } from '../../model/model.ts';
import { counted, printName } from '../../model/names.ts';
import { bold, bullets, escaped, paragraphs } from './markdown.ts';

const MOST_TIES = 10;
const MOST_STRUCTURES = 5;

interface Tie {
  readonly other: number;
  readonly weight: number;
}

/** @param structure The structure in which the agent is pointed at. Elsewhere, the first few are told of. */
export function agentHover(model: Model, agent: number, structure: number | undefined): string {
  const ties = tiesOf(model, agent);
  const list = (title: string, chosen: Tie[]): string | false =>
    chosen.length > 0 && `${title}: ${escaped(tieList(model, chosen))}`;
  const structures =
    structure === undefined ? model.structures.slice(0, MOST_STRUCTURES) : [model.structures[structure]];
  return paragraphs(
    `${bold(printName(model.agents[agent]))} knows ${ties.length} of ${counted(model.agents.length - 1, 'other agent')}`,
    list(
      'Friends',
      ties.filter(({ weight }) => weight > 0),
    ),
    list(
      'Foes',
      ties.filter(({ weight }) => weight < 0),
    ),
    list(
      'Indifferent to',
      ties.filter(({ weight }) => weight === 0),
    ),
    bullets(structures.map((one) => standing(model, one, agent, ties))),
  );
}

function tiesOf({ edges: { from, to, weight } }: Model, agent: number): Tie[] {
  const ties: Tie[] = [];
  for (let e = 0; e < from.length; e++) {
    if (from[e] === agent || to[e] === agent) ties.push({ other: from[e] + to[e] - agent, weight: weight[e] });
  }
  return ties.sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight) || a.other - b.other);
}

function tieList(model: Model, ties: readonly Tie[]): string {
  const shown = ties.slice(0, MOST_TIES).map(({ other, weight }) => `${printName(model.agents[other])} (${weight})`);
  return [...shown, ...(ties.length > MOST_TIES ? [`… ${ties.length - MOST_TIES} more`] : [])].join(', ');
}

function standing(model: Model, structure: NamedStructure, agent: number, ties: readonly Tie[]): string {
  const labels = labelsOf(structure, model.agents.length);
  const own = labels[agent];
  const introduced = structure.introductions
    .filter((pair) => pair.includes(agent))
    .map(([a, b]) => ({ other: a + b - agent, weight: model.strength }));
  const worth = structure.coalitions.map(() => 0);
  let strangers = structure.coalitions[own].members.length - 1;
  for (const { other, weight } of [...ties, ...introduced]) {
    worth[labels[other]] = difference(worth[labels[other]], -weight);
    if (labels[other] === own) strangers--;
  }
  if (structure.introduceAll) worth[own] = difference(worth[own], -strangers * model.strength);

  const label = (coalition: number): string => escaped(coalitionLabel(model, structure, coalition));
  const now = `In ${bold(printName(structure.name))}: utility ${worth[own]} in ${label(own)}.`;
  const best = worth.reduce((found, value, c) => (c !== own && (found < 0 || value > worth[found]) ? c : found), -1);
  if (best < 0) return now;
  const gain = difference(worth[best], worth[own]);
  const change = gain === 0 ? 'the same' : `${Math.abs(gain)} ${gain > 0 ? 'more' : 'less'}`;
  return `${now} Best alternative: ${worth[best]} in ${label(best)}, ${change}.`;
}
