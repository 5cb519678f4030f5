// The solvers' worker of dist/, run in a browser's empty page as the language server runs it.
import { build } from 'esbuild';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { ROOT } from '../../extension/scripts/project.ts';
import type { Job, Question, ReportOf } from '../../language-server/analysis/job.ts';
import { networkModel } from '../../language-server/model/model.ts';
import { edgesOf, type Network } from '../../language-server/solver/network.ts';
import { serveFolder } from '../../site/build/serve.ts';

const SCRIPT = `
  import { WebThread } from './extension/web/web-thread.ts';
  import { ThreadRunner } from './language-server/analysis/thread-runner.ts';
  const read = async (path) => (await fetch(path)).blob();
  const [solver, highs] = await Promise.all([read('solver.js'), read('../highs.wasm')]);
  let threads = 0;
  const runner = new ThreadRunner(() => (threads++, new WebThread(URL.createObjectURL(solver), highs)));
  window.runJob = async (job, stopEarly) => {
    const stopper = new AbortController();
    const onProgress = ({ plan }) => stopEarly && plan && stopper.abort();
    return { report: await runner.run(job, { stop: stopper.signal, onProgress }), threads };
  };`;

export async function webRunner(browser: Browser) {
  const { outputFiles } = await build({
    stdin: { contents: SCRIPT, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['highs'],
  });
  const [host, page] = [await serveFolder(join(ROOT, 'dist')), await browser.newPage()];
  await page.goto(`${host.address}web/transfer.js`);
  await page.addScriptTag({ content: outputFiles[0].text, type: 'module' });
  await page.waitForFunction('window.runJob !== undefined', undefined, { timeout: 0 });
  return {
    /** `threads` counts the workers started so far. With `stopEarly`, the search is stopped at its first plan. */
    run<Q extends Question>(job: Job<Q>, stopEarly = false): Promise<{ report: ReportOf<Q>; threads: number }> {
      return page.evaluate((args) => window['runJob'](...args), [job, stopEarly]);
    },
    workers: () => page.workers(),
    close: () => page.close().finally(host.close),
  };
}

/** The question of the best plan with k coalitions, of equal size if asked. */
export function planJob(network: Network, k: number, equal = false) {
  const { n } = network;
  const agents = Array.from({ length: n }, (_, a) => `a${a}`);
  const rules = equal ? [{ kind: 'size' as const, least: Math.floor(n / k), most: Math.ceil(n / k) }] : [];
  const model = { ...networkModel(agents, edgesOf(network)), rules };
  return { model, question: { kind: 'solve', k, method: 'auto' }, seconds: 86_400, seed: 1 } as const;
}
