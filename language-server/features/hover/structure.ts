// A structure with all six verdicts, and one of its coalitions.
import { coalitionLabel, difference, obstacleLine, VERDICT_PHRASES, witnessPhrase } from '../../analysis/explain.ts';
import type { StructureReport, VerdictKind } from '../../analysis/report.ts';
import type { StructureAnswers } from '../../analysis/session/analysis.ts';
import { labelsOf, type Model } from '../../model/model.ts';
import { counted, printName } from '../../model/names.ts';
import { VERDICT_KINDS } from '../../solver/results.ts';
import type { Snapshot } from '../documents/snapshot.ts';
import { structureSummary } from '../summary.ts';
import { VERDICT_MEANINGS } from './glossary.ts';
import { bold, bullets, escaped, paragraphs } from './markdown.ts';

export function structureHover(snapshot: Snapshot, structure: number): string {
  const { model } = snapshot.source;
  const { name, coalitions } = model.structures[structure];
  const answers = snapshot.analysis.structures[structure];
  const { state, report } = answers.check;
  const heading = `${bold(printName(name))}: ${structureSummary(snapshot, structure)}`;
  if (report === undefined) return heading;
  const open = state === 'ended' ? 'undecided in the time given' : 'not known yet';
  return paragraphs(
    heading,
    `${counted(coalitions.length, 'coalition')}, ${counted(report.introductions, 'introduction')}. ` +
      'Welfare is the sum of all utilities; net is that less the cost of the introductions.',
    bullets(VERDICT_KINDS.map((kind) => verdictLine(model, report, kind, open))),
    remedy(model, name, answers),
  );
}

function verdictLine(model: Model, report: StructureReport, kind: VerdictKind, open: string): string {
  const { verdict, witness } = report.verdicts[kind];
  const phrase = VERDICT_PHRASES[kind];
  const reason = witness === null ? 'somebody is below zero' : escaped(witnessPhrase(model, kind, witness));
  const answer = verdict === 'yes' ? 'Yes' : verdict === 'no' ? `No, ${reason}` : open[0].toUpperCase() + open.slice(1);
  return `**${phrase[0].toUpperCase()}${phrase.slice(1)}?** ${answer}. This asks that ${VERDICT_MEANINGS[kind]}.`;
}

function remedy(model: Model, name: string, { stabilization }: StructureAnswers): string | undefined {
  const report = stabilization?.report;
  if (report === undefined) return undefined;
  const obstacle = obstacleLine(model, name, report);
  if (obstacle !== undefined) return `${escaped(obstacle)}.`;
  if (report.introduce === null) return undefined;
  const proof = report.status === 'optimal' ? 'and no fewer' : `and at least ${report.bound} are needed`;
  const core = VERDICT_PHRASES[report.core === 'strict' ? 'strictCore' : 'core'];
  return `${counted(report.introduce.length, 'more introduction')} would put it ${core}, ${proof}.`;
}

export function coalitionHover(
  { source: { model }, analysis }: Snapshot,
  structure: number,
  coalition: number,
): string {
  const written = model.structures[structure];
  const { members } = written.coalitions[coalition];
  const labels = labelsOf(written, model.agents.length);
  const { from, to, weight } = model.edges;
  const within = weight.filter((_, e) => labels[from[e]] === coalition && labels[to[e]] === coalition);
  const unacquainted = (members.length * (members.length - 1)) / 2 - within.length;
  const introduced = written.introduceAll
    ? unacquainted
    : written.introductions.filter((pair) => pair.every((agent) => labels[agent] === coalition)).length;
  const pairs = [
    `${within.filter((value) => value > 0).length} of friends`,
    `${within.filter((value) => value < 0).length} of foes`,
    `${introduced} introduced`,
    `${unacquainted - introduced} of strangers`,
  ];
  const utilities = analysis.structures[structure].check.report?.utilities;
  return paragraphs(
    `${bold(coalitionLabel(model, written, coalition))}: a coalition of ${counted(members.length, 'member')}`,
    members.length > 1 && `Pairs: ${pairs.join(', ')}.`,
    utilities && welfareLine(model, members, utilities),
  );
}

function welfareLine(model: Model, members: readonly number[], utilities: readonly number[]): string {
  const welfare = members.reduce((sum, agent) => difference(sum, -utilities[agent]), 0);
  const worst = members.reduce((found, agent) => (utilities[agent] < utilities[found] ? agent : found));
  const least = `Worst off is ${escaped(printName(model.agents[worst]))}, with ${utilities[worst]}.`;
  return `Its utilities add up to ${welfare}.${members.length > 1 ? ` ${least}` : ''}`;
}
