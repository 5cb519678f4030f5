import { TextDocument } from 'vscode-languageserver-textdocument';
import { shownFindings } from './checks/check.ts';
import type { Finding } from './checks/finding.ts';
import { parseCoal } from './core.ts';
import type { Problem, Source } from './source.ts';
import { sourceOfParsed } from './to-source.ts';

/** What a .coal text means, or else its static errors in the order of the text. */
export async function readCoal(text: string): Promise<{ source?: Source; problems: Problem[] }> {
  const parsed = parseCoal(text);
  const source = sourceOfParsed(parsed);
  return source ? { source, problems: [] } : { problems: problemsOf(text, shownFindings(parsed)) };
}

export function problemsOf(text: string, findings: readonly Finding[]): Problem[] {
  const lines = TextDocument.create('', 'coal', 0, text);
  return findings.map(({ code, span, message }) => {
    const { line, character } = lines.positionAt(span.start);
    const mark = line === 0 && text.startsWith('\ufeff') ? 1 : 0;
    return { severity: 'error', code, line: line + 1, column: character + 1 - mark, message };
  });
}
