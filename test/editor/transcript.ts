// The suite's report and the workbench's own log share one console. This keeps them apart.

/** Invisible, so that it does no harm where the console is shown as it is, as in desktop VS Code. */
const MARK = '\u2063';
const MOST_KEPT = 200;

export const marked = (text: string): string => MARK + text;

export class Transcript {
  private rest: string[] = [];

  /** Prints a message of the suite, keeps any other, and tells whether it was the suite's. */
  hear(message: string): boolean {
    const own = message.startsWith(MARK);
    if (own) console.log(message.slice(MARK.length));
    else this.rest = [...this.rest, message.split('\n').slice(0, 6).join('\n')].slice(-MOST_KEPT);
    return own;
  }

  showRest(): void {
    if (this.rest.length > 0) console.error(`\nThe last of the workbench's own log:\n${this.rest.join('\n')}`);
  }
}
