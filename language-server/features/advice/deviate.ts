// "Carry out the deviation": writes the structure as it would be once its witness had acted.
import { coalitionLabel } from '../../analysis/explain.ts';
import type { Deviation } from '../../analysis/report.ts';
import { moveAgents } from '../../language/edits.ts';
import { listAgents, printName } from '../../model/names.ts';
import { leadingVerdict, type Snapshot } from '../documents/snapshot.ts';
import type { Offer, Outcome } from './advice.ts';

function movesOf({ source, analysis }: Snapshot, structure: number): Deviation['moves'] | undefined {
  return analysis.structures[structure].check.report?.verdicts[leadingVerdict(source.model)].deviation?.moves;
}

export function deviateOffers(snapshot: Snapshot, structure: number): Offer[] {
  const moves = movesOf(snapshot, structure);
  if (moves === undefined) return [];
  const { model } = snapshot.source;
  const movers = moves.map(({ agent }) => agent);
  const [first, second] = movers.map((agent) => printName(model.agents[agent]));
  const target = coalitionLabel(model, model.structures[structure], moves[0].to);
  const what = moves.some(({ to }) => to !== moves[0].to)
    ? `${first} and ${second} trade places`
    : `${second === undefined ? `${first} joins` : `${listAgents(model.agents, movers, 4)} join`} ${target}`;
  const fixes = model.stability === 'none' ? undefined : ['blocked', 'would-move', 'would-swap'];
  return [{ title: `Carry out the deviation: ${what}`, fixes, does: moveAgents(snapshot.source, structure, moves) }];
}

export function deviate(snapshot: Snapshot, structure: number): Outcome {
  const moves = movesOf(snapshot, structure);
  if (moves !== undefined) return moveAgents(snapshot.source, structure, moves);
  return `No deviation from ${printName(snapshot.source.model.structures[structure].name)} is known`;
}
