import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { PlanReport } from '../../language-server/analysis/report.ts';
import { bareJobOf } from '../../language-server/analysis/bare-job.ts';
import { ThreadRunner } from '../../language-server/analysis/thread-runner.ts';
import { WorkerDied, WorkerRunner } from '../../language-server/analysis/worker-runner.ts';
import { InputError } from '../../language-server/model/input-error.ts';
import { WAYS } from './fixtures/ways.ts';
import { jobOf, TEAM } from './models.ts';

const solving = { kind: 'solve', k: 2, method: 'auto' } as const;
let runner = new WorkerRunner();
afterEach(() => runner.dispose());

describe('the real worker', () => {
  test('answers jobs in order, and outlives a refusal', async () => {
    runner = new WorkerRunner();
    const settled: string[] = [];
    await Promise.all([
      runner.run(jobOf(TEAM, solving)).then(({ plan }) => settled.push(`net ${plan?.net}`)),
      runner.run(jobOf(TEAM, { ...solving, k: 9 })).catch((error) => settled.push(`${error instanceof InputError}`)),
      runner.run(jobOf(TEAM, { kind: 'info' }, Infinity)).then(({ edges }) => settled.push(`${edges} edges`)),
    ]);
    expect(settled).toEqual(['net 14', 'true', '6 edges']);
  });

  test('is sent no names', () => {
    const task = bareJobOf(jobOf(TEAM, { kind: 'check', structure: TEAM.structures[0] }));
    expect(JSON.stringify(task)).not.toMatch(/ana|"P"/);
  });
});

describe('a wayward worker', () => {
  let script: URL;
  // Bundled, as the product's worker is. Node strips types with WebAssembly, and V8 can crash the process as it frees
  // that code while threads come and go.
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'coal-wayward-'));
    const outfile = join(folder, 'worker.mjs');
    const entryPoints = [join(import.meta.dirname, 'fixtures/wayward-worker.ts')];
    await build({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', external: ['highs'] });
    script = pathToFileURL(outfile);
    return () => rmSync(folder, { recursive: true });
  });
  function start() {
    runner = new WorkerRunner({ script, heapMegabytes: 64 });
  }
  const run = (way: (typeof WAYS)[number], options = {}, seconds = 1e6) =>
    runner.run({ ...jobOf(TEAM, solving, seconds), seed: WAYS.indexOf(way) }, options);
  const thread = async () => (await run('prompt')).method;
  /** Options that abort a signal once the search has found a plan. */
  function abortingMidway(signal: 'cancel' | 'stop') {
    const controller = new AbortController();
    return { [signal]: controller.signal, onProgress: ({ plan }: PlanReport) => plan && controller.abort('enough') };
  }

  test('is reused while it behaves', async () => {
    start();
    expect(await thread()).toBe(await thread());
  });

  test.each(['patient', 'deaf'] as const)('that is %s gives its last best when stopped', async (way) => {
    start();
    expect(await run(way, abortingMidway('stop'))).toMatchObject({ status: 'feasible', plan: { net: 14 }, bound: 20 });
  });

  test('that is deaf gives its last best when the time is up, and is replaced', async () => {
    start();
    const report = await run('deaf', {}, 1);
    expect(report.plan?.coalitions).toEqual([
      [0, 1],
      [2, 3, 4],
    ]);
    expect(await thread()).not.toBe(report.method);
  });

  test('that finds nothing in its time leaves the answer unknown, with a true bound', async () => {
    start();
    const { status, plan, bound } = await run('silent', {}, 0.01);
    expect([status, plan]).toEqual(['unknown', null]);
    expect(bound).toBeGreaterThanOrEqual(14);
  });

  test.each(['patient', 'deaf'] as const)('that is %s makes way for the next job when cancelled', async (way) => {
    start();
    await expect(run(way, abortingMidway('cancel'))).rejects.toBe('enough');
    expect((await run('prompt')).plan?.net).toBe(14);
  });

  test('never begins a job that was cancelled while it waited', async () => {
    start();
    const [waiting, first, onProgress] = [new AbortController(), new AbortController(), vi.fn()];
    const running = run('patient', { stop: first.signal });
    const dropped = run('exits', { cancel: waiting.signal, onProgress });
    waiting.abort('dropped');
    await expect(dropped).rejects.toBe('dropped');
    first.abort();
    await running;
    await thread();
    expect(onProgress).not.toHaveBeenCalled();
  });

  test.each([
    ['exits', WorkerDied, /stopped unexpectedly/],
    ['hoards', WorkerDied, /ran out of memory/],
    ['throws', Error, /a slip/],
  ] as const)('that %s is reported and replaced', async (way, type, message) => {
    start();
    const before = await thread();
    const error = await run(way).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(type);
    expect(error.message).toMatch(message);
    expect(await thread()).not.toBe(before);
  });

  test('whose listener throws fails that job alone', async () => {
    start();
    const onProgress = () => {
      throw new Error('a slip of the caller');
    };
    await expect(run('deaf', { onProgress })).rejects.toThrow('a slip of the caller');
    expect((await run('prompt')).plan?.net).toBe(14);
  });

  test('cannot write to standard output', async () => {
    start();
    const [out, err] = [process.stdout, process.stderr].map((stream) =>
      vi.spyOn(stream, 'write').mockReturnValue(true),
    );
    await run('chatters');
    await vi.waitFor(() => expect(String(err.mock.calls)).toContain('chatter'), 30_000);
    expect(String(out.mock.calls)).not.toContain('chatter');
    vi.restoreAllMocks();
  });

  test('ends with its runner, as do the jobs that wait', async () => {
    start();
    const jobs = [run('deaf', { onProgress: () => void runner.dispose() }), run('prompt')];
    const reasons = await Promise.all(jobs.map((job) => job.catch((error) => error.name)));
    expect(reasons).toEqual(['AbortError', 'AbortError']);
  });
});

test('a worker whose answer waits behind its overdue timer is kept', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const thread = { alive: true, latency: 0, begin: vi.fn(), interrupt() {}, release() {}, end: vi.fn() };
  const stop = new AbortController();
  const answer = new ThreadRunner(() => thread).run(jobOf(TEAM, solving, Infinity), { stop: stop.signal });
  await vi.advanceTimersByTimeAsync(0);
  const [, listener] = thread.begin.mock.calls[0];
  listener.message({ kind: 'progress', report: 'first' });
  stop.abort();
  vi.advanceTimersToNextTimer();
  listener.message({ kind: 'done', report: 'last' });
  expect(await answer).toBe('last');
  vi.runAllTimers();
  expect(thread.end).not.toHaveBeenCalled();
});

test('a worker that cannot start is reported', async () => {
  runner = new WorkerRunner({ script: new URL('fixtures/missing.ts', import.meta.url) });
  await expect(runner.run(jobOf(TEAM, solving))).rejects.toThrow(WorkerDied);
});
