// The diagnostics that the editor shares with `coal check`.
import { planFindings, structureFindings, type Finding } from '../../analysis/findings.ts';
import type { PlanKind } from '../../analysis/session/analysis.ts';
import { spanOfSubject } from '../../api/locate.ts';
import type { Places } from '../../language/source.ts';
import type { Snapshot } from '../documents/snapshot.ts';
import type { Note } from './advice.ts';

export function structureNotes({ source, analysis }: Snapshot, structure: number): Note[] {
  const { state, report } = analysis.structures[structure].check;
  return (report ? structureFindings(source.model, structure, report) : [])
    .filter(({ code }) => code !== 'undecided' || state === 'ended')
    .map((finding) => noteOf(source.places, finding));
}

export function planNotes({ source, analysis }: Snapshot, kind: PlanKind): Note[] {
  const search = analysis[kind]?.search;
  if (search?.state !== 'ended' || search.report === undefined) return [];
  // One suggestion of a size rule is enough, and it is about the best plan.
  return planFindings(source.model, search.report)
    .filter(({ code }) => kind === 'best' || code !== 'lopsided')
    .map((finding) => noteOf(source.places, finding));
}

function noteOf(places: Places, { code, severity, subject, message, related }: Finding): Note {
  const remarks = related.map((remark) => ({ span: spanOfSubject(places, remark.subject), message: remark.message }));
  return { code, severity, message, span: spanOfSubject(places, subject), related: remarks };
}
