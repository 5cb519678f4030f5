import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withProgress } from '../../extension/transfer/progress.ts';

const shown = vi.hoisted(() => [] as { title: string; pressCancel?: () => void; closed?: boolean }[]);

vi.mock('vscode', () => ({
  ProgressLocation: {},
  window: {
    async withProgress({ title }, task) {
      const toast = shown[shown.push({ title }) - 1];
      await task(undefined, { onCancellationRequested: (listener) => (toast.pressCancel = listener) });
      toast.closed = true;
    },
  },
}));

beforeEach(() => {
  shown.length = 0;
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

test('quick work shows no progress, then or later', async () => {
  const result = withProgress('Importing', new Promise((resolve) => setTimeout(resolve, 800, 'done')), () => {});
  await vi.runAllTimersAsync();
  expect(await result).toBe('done');
  expect(shown).toEqual([]);
});

test('slow work shows its progress until it is cancelled', async () => {
  let stop!: (reason: Error) => void;
  const work = new Promise((_, reject) => (stop = reject));
  const result = withProgress('Importing', work, () => stop(new Error('cancelled')));
  await vi.runAllTimersAsync();
  expect(shown).toEqual([{ title: 'Importing', pressCancel: expect.any(Function) }]);

  shown[0].pressCancel!();
  await expect(result).rejects.toThrow('cancelled');
  await vi.runAllTimersAsync();
  expect(shown[0].closed).toBe(true);
});
