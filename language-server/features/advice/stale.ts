// While the text has errors or awaits its answers, what was last known stays in sight, marked as stale.
import type { PlanKind } from '../../analysis/session/analysis.ts';
import type { Span } from '../../language/source.ts';
import { isPlanAwaited, judged, type Earlier, type EarlierStructure, type Snapshot } from '../documents/snapshot.ts';
import { PLAN_KINDS } from '../scenes.ts';
import { freshSummary } from '../summary.ts';
import type { Note } from './advice.ts';
import { planNotes, structureNotes } from './findings.ts';

export const STALE = 'stale';

/** What to keep of a snapshot when the next game arrives. */
export function remember(snapshot: Snapshot): Earlier {
  const { model } = snapshot.source;
  const structures = new Map<string, EarlierStructure>();
  model.structures.forEach(({ name }, structure) => {
    const { report } = snapshot.analysis.structures[structure].check;
    const known = report && {
      summary: freshSummary(snapshot, structure) ?? '',
      warning: lastWarning(snapshot, structure),
      utilities: new Map(model.agents.map((agent, a) => [agent, report.utilities[a]])),
    };
    const kept = known ?? snapshot.earlier.structures.get(name);
    if (kept !== undefined) structures.set(name, kept);
  });
  return { structures, plans: { best: lastOnK(snapshot, 'best'), stable: lastOnK(snapshot, 'stable') } };
}

export function staleNotes(snapshot: Snapshot): Note[] {
  const { places } = snapshot.source;
  const onStructures = places.structures.flatMap(({ name }, structure) =>
    snapshot.valid && isChecked(snapshot, structure) ? [] : note(name, lastWarning(snapshot, structure)),
  );
  const onK = PLAN_KINDS.flatMap((kind) =>
    snapshot.valid && !isPlanAwaited(snapshot, kind) ? [] : note(places.k, lastOnK(snapshot, kind)),
  );
  return [...onStructures, ...onK];
}

function note(span: Span | undefined, message: string | undefined): Note[] {
  return span && message ? [{ code: STALE, severity: 'info', span, message: `Before the last edit: ${message}` }] : [];
}

function isChecked({ source, analysis }: Snapshot, structure: number): boolean {
  const { check } = analysis.structures[structure];
  return check.state === 'ended' || judged(source.model, check) !== undefined;
}

function lastWarning(snapshot: Snapshot, structure: number): string | undefined {
  if (isChecked(snapshot, structure)) {
    return structureNotes(snapshot, structure).find(({ severity }) => severity === 'warning')?.message;
  }
  return snapshot.earlier.structures.get(snapshot.source.model.structures[structure].name)?.warning;
}

function lastOnK(snapshot: Snapshot, kind: PlanKind): string | undefined {
  return isPlanAwaited(snapshot, kind) ? snapshot.earlier.plans[kind] : planNotes(snapshot, kind)[0]?.message;
}
