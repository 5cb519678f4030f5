// All static errors of a text, found once for each parse. Every check is linear in the text.
import type { Parsed } from '../syntax/parser.ts';
import type { Finding, StaticCode } from './finding.ts';
import { checkAgents, checkEdges, checkReferences } from './network.ts';
import { checkRules, checkSettings } from './settings.ts';
import { checkStructures } from './structures.ts';

const CHECKS = [checkSettings, checkAgents, checkReferences, checkEdges, checkRules, checkStructures];

/** These say that something is absent. While there is a syntax error, it may only be unread. */
const ABSENCES: ReadonlySet<StaticCode> = new Set([
  'unknown-agent',
  'k-out-of-range',
  'missing-agent',
  'empty-coalition',
  'coalition-count',
]);

export const MOST_SHOWN = 1000;

const cache = new WeakMap<Parsed, readonly Finding[]>();

/** In the order of the text. */
export function findingsOf(parsed: Parsed): readonly Finding[] {
  let findings = cache.get(parsed);
  if (findings === undefined) {
    const found = [...parsed.syntaxErrors];
    const readWhole = found.length === 0;
    for (const check of CHECKS) {
      check(parsed.value, (finding) => {
        if (readWhole || !ABSENCES.has(finding.code)) found.push(finding);
      });
    }
    cache.set(parsed, (findings = found.sort((a, b) => a.span.start - b.span.start)));
  }
  return findings;
}

/** The first findings, and one that stands for the rest. */
export function shownFindings(parsed: Parsed): readonly Finding[] {
  const findings = findingsOf(parsed);
  if (findings.length <= MOST_SHOWN + 1) return findings;
  const message = `${findings.length - MOST_SHOWN} more errors follow from here. Fix the ones above to see them.`;
  return [...findings.slice(0, MOST_SHOWN), { code: 'too-many-errors', span: findings[MOST_SHOWN].span, message }];
}
