import type { Highs } from 'highs';

let loading: Promise<Highs> | undefined;

/** HiGHS, loaded on first use: that takes about 100 ms, which most small games never pay. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then((module) => module.default({ print: () => {} })));
}
