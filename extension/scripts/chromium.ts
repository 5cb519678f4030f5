// Finds and starts the Chromium that shows the workbench.
import { chromium, type Browser } from 'playwright-core';
import { isFile, onPath, SetUpError } from './project.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Chromium', 'Google Chrome'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`);

export function findChromium(env: NodeJS.ProcessEnv = process.env): string {
  const asked = env.COAL_CHROMIUM;
  if (asked && !isFile(asked)) throw new SetUpError(`COAL_CHROMIUM is "${asked}", but there is no such file.`);
  const found = asked || [...onPath(NAMES, env), ...MAC_APPS.filter(isFile)][0];
  if (found) return found;
  throw new SetUpError(
    `The workbench tests need Chromium or Chrome, and PATH has none of: ${NAMES.join(', ')}.\n` +
      'Install one (on Debian: apt-get install chromium), or set COAL_CHROMIUM to its executable.',
  );
}

/** A headless browser that reaches loopback and nothing else. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--disable-gpu',
      '--disable-lcd-text',
      '--disable-quic',
    ],
  });
}
