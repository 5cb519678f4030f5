import { InputError } from '../model/input-error.ts';
import type { Diagnostic } from './types.ts';

/** A .coal file with static errors. The message gives the first of them. */
export class InvalidFile extends InputError {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    super(`${errors[0]?.message ?? 'the file is not valid Coal'}${more}`, errors[0]?.line);
    this.name = 'InvalidFile';
    this.diagnostics = diagnostics;
  }
}
