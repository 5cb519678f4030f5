import type { Highs } from 'highs';
import { waitFor, type Steps } from './search/steps.ts';

let loading: Promise<Highs> | undefined;
let platformOptions: (() => Promise<object>) | undefined;

/** Adds options for its loader, on a platform where HiGHS cannot find its WebAssembly beside its script. */
export function setHighsOptions(options: () => Promise<object>): void {
  platformOptions = options;
}

async function instantiate(): Promise<Highs> {
  const { default: load } = await import('highs');
  return load({ print: () => {}, ...(await platformOptions?.()) });
}

/** HiGHS, loaded on first use: that takes about 100 ms, which most small games never pay. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= instantiate());
}

/**
 * A search that needs HiGHS. If HiGHS cannot be loaded, or throws, as it does when its memory runs out, the search
 * ends with no result and the others go on. An aborted HiGHS is of no further use, so the next search loads another.
 */
export function* withHighs<Result>(search: (highs: Highs) => Steps<Result>): Steps<Result | undefined> {
  try {
    return yield* search(yield* waitFor(loadHighs()));
  } catch {
    loading = undefined;
    return undefined;
  }
}
