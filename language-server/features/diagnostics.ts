// The diagnostics that rest on solver reports. The static ones come from Langium, and the publisher joins the two.
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import type { Note } from './advice/advice.ts';
import { failureNotes } from './advice/failure.ts';
import { planNotes, structureNotes } from './advice/findings.ts';
import { obstacleNotes } from './advice/stabilize.ts';
import { STALE, staleNotes } from './advice/stale.ts';
import { rangeOf, type Snapshot } from './documents/snapshot.ts';
import { PLAN_KINDS } from './scenes.ts';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function solverDiagnostics(snapshot: Snapshot): Diagnostic[] {
  const notes = [...(snapshot.valid ? freshNotes(snapshot) : []), ...staleNotes(snapshot)];
  return notes.flatMap((note) => diagnosticOf(snapshot, note) ?? []);
}

function freshNotes(snapshot: Snapshot): Note[] {
  return [
    ...snapshot.source.model.structures.flatMap((_, structure) => [
      ...structureNotes(snapshot, structure),
      ...obstacleNotes(snapshot, structure),
    ]),
    ...PLAN_KINDS.flatMap((kind) => planNotes(snapshot, kind)),
    ...failureNotes(snapshot),
  ];
}

function diagnosticOf(
  snapshot: Snapshot,
  { code, severity, span, message, related = [] }: Note,
): Diagnostic | undefined {
  const range = rangeOf(snapshot, span);
  if (range === undefined) return undefined;
  const relatedInformation = related.flatMap((remark) => {
    const place = rangeOf(snapshot, remark.span);
    return place ? [{ location: { uri: snapshot.text.uri, range: place }, message: remark.message }] : [];
  });
  return {
    range,
    severity: SEVERITIES[severity],
    code,
    source: 'coal',
    message,
    ...(relatedInformation.length > 0 && { relatedInformation }),
    // Editors fade what bears this tag.
    ...(code === STALE && { tags: [DiagnosticTag.Unnecessary] }),
  };
}
