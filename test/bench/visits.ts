// Times visits to the site in a Chromium that nothing drives. A driver attaches to every worker and copies every
// response, which adds about a fifth to a first visit. So the page tells its own time, by a request to the host.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { ensureChromium, HEADLESS_FLAGS } from '../../extension/scripts/chromium.ts';
import type { Site } from '../browser/site-support.ts';

/** A page that opens the site once the browser has come to rest. */
const REST = '<meta http-equiv="refresh" content="3; url=./">';
const PATIENCE = 120_000;

/** From the start of the navigation until the first file's warning is in sight. */
function watchForVerdict() {
  const look = setInterval(async () => {
    if (!document.querySelector('.squiggly-warning') || !document.querySelector('#loading[hidden]')) return;
    clearInterval(look);
    await fetch(`verdict?${performance.now()}`);
    setTimeout(() => location.assign('rest.html'), 1000);
  }, 20);
}

export function addStopwatch({ folder }: Site): void {
  writeFileSync(join(folder, 'rest.html'), REST);
  writeFileSync(join(folder, 'watch.js'), `(${watchForVerdict})()`);
  appendFileSync(join(folder, 'index.html'), '<script src="watch.js"></script>');
}

/** A first and a later visit, in milliseconds, with a new profile; and the bytes that the first has fetched. */
export async function visitTwice({ host }: Site): Promise<{ first: number; later: number; fetched: number }> {
  const [{ executablePath, env }, profile] = [ensureChromium(), mkdtempSync(join(tmpdir(), 'coal-profile-'))];
  const flags = [
    '--headless',
    '--no-sandbox',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-extensions',
  ];
  const own = [`--user-data-dir=${profile}`, '--window-size=1400,930', '--remote-debugging-pipe'];
  host.log.length = 0;
  // The pipe is never used, but the browser ends with it.
  const browser = spawn(executablePath, [...flags, ...HEADLESS_FLAGS, ...own, `${host.address}rest.html`], {
    env,
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const ended = once(browser, 'exit');
  const verdicts = () => host.log.filter(({ path }) => path.includes('/verdict?'));
  try {
    for (const end = Date.now() + PATIENCE; verdicts().length < 2; await pause(250)) {
      if (Date.now() > end) throw new Error('The site gave no verdict.');
    }
    const [first, later] = verdicts().map(({ path }) => Number(path.split('?')[1]));
    const fetched = host.log.slice(0, host.log.indexOf(verdicts()[0])).reduce((sum, { size }) => sum + size, 0);
    return { first, later, fetched };
  } finally {
    browser.kill();
    await ended;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
