/** Input or flags that cannot be used. The message names the place and the cause, and is shown without a stack. */
export class InputError extends Error {
  /** Counted from 1. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(line === undefined ? message : `line ${line}: ${message}`);
    this.name = 'InputError';
    this.line = line;
  }
}
