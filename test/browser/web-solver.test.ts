// The solvers in a browser's worker, which has no shared memory, no files and a small stack.
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../extension/scripts/chromium.ts';
import type { Job } from '../../language-server/analysis/job.ts';
import { WorkerRunner } from '../../language-server/analysis/worker-runner.ts';
import { randomNetwork } from '../../language-server/solver/generate/random.ts';
import { buildNetwork, edgeList } from '../../language-server/solver/network.ts';
import { named, TEAM } from '../analysis/models.ts';
import { classNetwork } from '../bench/games.ts';
import { planJob, webRunner } from './web-runner.ts';

let browser: Browser;
let web: Awaited<ReturnType<typeof webRunner>>;
const node = new WorkerRunner();

beforeAll(async () => void (web = await webRunner((browser = await launchChromium()))));
afterAll(async () => {
  await web?.close();
  await Promise.all([browser?.close(), node.dispose()]);
});

/** On several cores, which method is the first with its proof depends on time too. */
const timeless = (report: object) =>
  JSON.stringify(report, (key, value) => (key === 'seconds' || key === 'method' ? undefined : value));

async function expectAsOnNode(job: Job) {
  const [{ report }, expected] = await Promise.all([web.run(job), node.run(job)]);
  expect(timeless(report)).toBe(timeless(expected));
  return report;
}

test('HiGHS proves the same plan as on Node', async () => {
  const report = await expectAsOnNode({ ...planJob(classNetwork(40, 1), 4), cores: 1 });
  // Unlike set partitioning, this method does nothing without it.
  expect(report).toMatchObject({ status: 'optimal', method: 'branch-and-cut' });
});

test('a helper thread takes its part in a long search, which ends as on Node', async () => {
  const job = { ...planJob(classNetwork(60, 1), 6), cores: 2, seconds: 300 };
  await expectAsOnNode(job);
  const names = await Promise.all(web.workers().map((worker) => worker.evaluate(() => self.name)));
  const helper = web.workers()[names.indexOf('Coal helper')];
  await helper.evaluate(() => {
    const post = postMessage;
    self.postMessage = (message) => {
      if (message.body) self['news'] = true;
      post(message);
    };
  });
  await web.run(job);
  expect(await helper.evaluate(() => self['news'])).toBe(true);
});

test('a path of 20,000 agents is planned and judged as on Node', async () => {
  const n = 20_000;
  const job = planJob(buildNetwork(n, edgeList(Array.from({ length: n - 1 }, (_, a) => [a, a + 1, 1 + (a % 3)]))), 3);
  await expectAsOnNode(job);
  const halves = named([0, n / 2].map((first) => Array.from({ length: n / 2 }, (_, a) => first + a)));
  await expectAsOnNode({ ...job, question: { kind: 'check', structure: halves } });
});

test('a refusal arrives with its reason', async () => {
  const job = { model: TEAM, question: { kind: 'solve', k: 9, method: 'auto' }, seconds: 60, seed: 1 } as const;
  const { message } = await node.run(job).catch((error) => error);
  await expect(web.run(job)).rejects.toThrow(message);
});

test('a search that would never end is stopped with its best plan, and the next job is answered', async () => {
  const { report } = await web.run(planJob(randomNetwork(300, 1), 6), true);
  expect(report).toMatchObject({ status: 'feasible', plan: expect.objectContaining({ net: expect.any(Number) }) });
  await expectAsOnNode(planJob(randomNetwork(8, 1), 2));
});
