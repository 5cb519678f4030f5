// A survey's respondents, and the search for them in what others have typed.
import { distance } from 'fastest-levenshtein';
import { foldName, readCellName } from '../names.ts';

/** Kept in the split, so that pieces can be joined again into a name such as `Silva, Ana`. */
const SEPARATOR = /([,;|/&\r\n、，；]| and | und | et )/;
const MOST_PIECES = 4;
const NOBODY =
  /^(|[-–—.?]+|n\/?a|none|no|no ?one|no-one|nobody|anyone|no preference|keiner?|niemand|egal|personne|nadie)\.?$/i;

export interface Mention {
  readonly name: string;
  /** The respondent's place in the roll, where there is one. */
  readonly agent?: number;
}

export class Roll {
  readonly names: readonly string[];
  private readonly exact: Map<string, number>;
  /** Undefined for a key that fits several respondents. */
  private readonly folded = new Map<string, number | undefined>();

  constructor(names: readonly string[]) {
    this.names = names;
    this.exact = new Map(names.map((name, a) => [name, a]));
    for (const [name, a] of this.exact) {
      const key = foldName(name);
      this.folded.set(key, this.folded.has(key) ? undefined : a);
    }
  }

  /** The names in a cell. The longest run of pieces that is a respondent wins. */
  mentions(cell: string): Mention[] {
    const whole = this.mention(cell, false);
    if (whole.agent !== undefined) return [whole];
    if (NOBODY.test(whole.name)) return [];
    const parts = cell.split(SEPARATOR);
    const mentions: Mention[] = [];
    for (let start = 0; start < parts.length; start += 2) {
      let end = Math.min(parts.length - 1, start + 2 * (MOST_PIECES - 1));
      const run = (): Mention => this.mention(parts.slice(start, end + 1).join(''), end === start);
      while (end > start && run().agent === undefined) end -= 2;
      const mention = run();
      if (mention.agent !== undefined || !NOBODY.test(mention.name)) mentions.push(mention);
      start = end;
    }
    return mentions;
  }

  /** The respondent who is the fewest letters away, counting a first name or a surname alone as near. */
  nearest(name: string): string {
    const key = foldName(name).slice(0, 100);
    let best = { name: '', cost: Infinity };
    for (const other of this.names) {
      const spellings = [other, ...other.split(' ', 6)].map((text) => foldName(text).slice(0, 100));
      const cost = Math.min(...spellings.map((spelling, i) => distance(key, spelling) + (i > 0 ? 0.5 : 0)));
      if (cost < best.cost) best = { name: other, cost };
    }
    return best.name;
  }

  /** A loose match ignores punctuation, so across a separator it must have as many of them: `Ana, Bel` is not Anabel. */
  private mention(text: string, isOnePiece: boolean): Mention {
    const name = readCellName(text) ?? '';
    const exact = this.exact.get(name);
    if (exact !== undefined) return { name, agent: exact };
    const agent = this.folded.get(foldName(name));
    const pieces = (spelling: string): number => spelling.split(SEPARATOR).length;
    return agent !== undefined && (isOnePiece || pieces(text) === pieces(this.names[agent]))
      ? { name, agent }
      : { name };
  }
}
