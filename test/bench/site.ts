// The site in Chromium, over loopback: what a visit fetches, how soon it shows a verdict, and searches against Node.
import { availableParallelism } from 'node:os';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../../extension/scripts/chromium.ts';
import { WorkerRunner } from '../../language-server/analysis/worker-runner.ts';
import { kroneckerNetwork } from '../../language-server/solver/generate/kronecker.ts';
import { hostSite, type Site } from '../browser/site-support.ts';
import { planJob, webRunner } from '../browser/web-runner.ts';
import { classNetwork } from './games.ts';
import { duration } from './plans.ts';
import { addStopwatch, visitTwice } from './visits.ts';

const RUNS = 5;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function visits(site: Site) {
  addStopwatch(site);
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await visitTwice(site));
  const [first, later, { fetched }] = [runs.map((run) => run.first), runs.map((run) => run.later), runs[0]];
  return [
    {
      work: 'A first visit fetches, from a host that compresses nothing',
      measured: `${(fetched / 1e6).toFixed(1)} MB`,
    },
    { work: 'The first verdict of a first visit', measured: duration(median(first)) },
    { work: 'The first verdict of a later visit', measured: duration(median(later)) },
  ];
}

/** Each search runs to its proof, on as many threads, so both platforms do the same work. They take turns. */
async function searches(browser: Browser) {
  const jobs = {
    '150 pupils in teams of 5': planJob(classNetwork(150, 1), 30, true),
    '200 pupils in teams of 4': planJob(classNetwork(200, 1), 50, true),
    '80 pupils in teams of 8': planJob(classNetwork(80, 1), 10, true),
    '60 pupils, k = 6': planJob(classNetwork(60, 1), 6),
    'a Kronecker network of 50,000 agents, k = 8': planJob(kroneckerNetwork(50_000, 1, {}), 8),
  };
  const [web, node] = [
    await webRunner(browser),
    new WorkerRunner({ script: new URL('../../dist/worker.js', import.meta.url) }),
  ];
  const rows = [];
  for (const [game, unlimited] of Object.entries(jobs)) {
    const job = { ...unlimited, seconds: 60, cores: availableParallelism() };
    const reports = { web: [], node: [] };
    for (let run = 0; run < RUNS; run++) {
      reports.web.push((await web.run(job)).report);
      reports.node.push(await node.run(job));
    }
    const [inBrowser, onNode] = [reports.web, reports.node].map(
      (all) => 1000 * median(all.map(({ seconds }) => seconds)),
    );
    const proved = [...reports.web, ...reports.node].every(({ status }) => status === 'optimal');
    const ratio = proved ? `${(inBrowser / onNode).toFixed(2)} times as long` : 'not proved in time, so no comparison';
    rows.push({
      work: `The best plan of ${game} (${reports.node[0].method})`,
      measured: `${duration(inBrowser)}, against ${duration(onNode)} on Node: ${ratio}`,
    });
  }
  await Promise.all([web.close(), node.dispose()]);
  return rows;
}

export async function benchSite() {
  const site = await hostSite();
  const visited = await visits(site).finally(site.close);
  const browser = await launchChromium();
  try {
    return [
      { work: 'The browser', measured: `Chromium ${browser.version()}` },
      ...visited,
      ...(await searches(browser)),
    ];
  } finally {
    await browser.close();
  }
}
