import { afterEach, expect, test, vi } from 'vitest';
import { UpdateGate } from '../../extension/preview/updates.ts';
import { TEAM } from '../features/served.ts';
import { inState, storeOf } from './support.ts';

afterEach(() => void vi.useRealTimers());

/** A gate that has just been offered the game without its verdicts. */
async function holdingGate() {
  const { update, shown } = await storeOf(TEAM);
  const scenes = shown!.view.scenes.map((scene) => ({ ...scene, report: undefined }));
  const unsettled = { ...inState(update!, 'solving'), view: { ...shown!.view, scenes } };
  const apply = vi.fn();
  const gate = new UpdateGate(apply);
  vi.useFakeTimers();
  gate.offer(unsettled, shown);
  expect([gate.holding, apply.mock.calls]).toEqual([true, []]);
  return { gate, apply, shown, unsettled, settled: update! };
}

test('verdicts that come soon replace the old ones without a blink', async () => {
  const { gate, apply, shown, settled } = await holdingGate();
  gate.offer(settled, shown);
  vi.runAllTimers();
  expect([gate.holding, apply.mock.calls]).toEqual([false, [[settled]]]);
});

test('old verdicts are not kept up for long', async () => {
  const { apply, unsettled } = await holdingGate();
  vi.advanceTimersByTime(1000);
  expect(apply.mock.calls).toEqual([[unsettled]]);
});
