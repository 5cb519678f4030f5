// The readers' notes and errors, which are written for the command line, as the editor shows them.

/** The user's own text, which messages always quote. */
const QUOTED = /"(?:[^"\\]|\\.)*"/g;
const FLAG = /--([a-z]+)(?: (yes|no|none|add|point|comma|edges|matrix|survey|windows-\d+|NAME)\b)?/;
const QUOTED_OR_FLAG = new RegExp(`${QUOTED.source}|${FLAG.source}`, 'g');

/** Gravest first: people and ties that are missing, then whatever else was not taken as it stood. */
const LOSSES = [
  /matches no respondent|^So it is with|^Correct such names|^Dropped/,
  /^Skipped|^Rounded|ignored|, and not |Only the last|listed more than once|so every edge has weight 1|^Every edge has/,
];

/** Names the entries of "Import with Options…" in place of flags. */
export function withoutFlags(message: string): string {
  return message.replace(QUOTED_OR_FLAG, (found, flag: string | undefined, value: string | undefined, at: number) => {
    if (flag === undefined) return found;
    // The editor asks for the columns once it knows that the file is a survey.
    const option = flag === 'column' ? 'format: survey' : value && value !== 'NAME' ? `${flag}: ${value}` : flag;
    return `${/(^|\. )$/.test(message.slice(0, at)) ? 'The' : 'the'} import option "${option}"`;
  });
}

/** A notification has room for few notes, so losses come first. */
export function editorNotes(notes: readonly string[]): string[] {
  const rank = (note: string): number => {
    const loss = LOSSES.findIndex((pattern) => pattern.test(note.replace(QUOTED, '""')));
    return loss < 0 ? LOSSES.length : loss;
  };
  return notes.toSorted((a, b) => rank(a) - rank(b)).map(withoutFlags);
}
