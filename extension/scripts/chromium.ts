// Finds, or else installs, and starts the Chromium that shows the workbench.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type Browser } from 'playwright-core';
import { installOnce, isFile, onPath, ROOT, SetUpError, WORKBENCH } from './project.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'].map(
  (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
);
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** A build for Linux on x64 that comes inside an npm package, with the libraries and a font that it needs. */
const PACKED = { name: '@sparticuz/chromium', version: '158.0.1', home: join(WORKBENCH, 'chromium') };

export interface Chromium {
  readonly executablePath: string;
  readonly env?: NodeJS.ProcessEnv;
}

function installed(env: NodeJS.ProcessEnv): string | undefined {
  const windows = [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA].flatMap((folder) =>
    folder ? WINDOWS_APPS.map((app) => join(folder, app)) : [],
  );
  return [...onPath(NAMES, env), ...MAC_APPS, ...windows].find(isFile);
}

function fromRegistry(): Chromium {
  const { name, version, home } = PACKED;
  const [executablePath, fonts] = [join(home, 'chromium'), join(home, 'fonts.conf')];
  installOnce({ name, version, home, size: '300 MB' }, (folder) => {
    const unpacked = (file: string): Buffer => brotliDecompressSync(readFileSync(join(folder, 'bin', `${file}.br`)));
    writeFileSync(executablePath, unpacked('chromium'), { mode: 0o755 });
    for (const archive of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
      const { status } = spawnSync('tar', ['-xf', '-'], { cwd: home, input: unpacked(archive) });
      if (status !== 0) throw new SetUpError(`tar could not unpack ${archive} in ${home}.`);
    }
    const own = '<dir prefix="relative">fonts</dir><cachedir prefix="relative">font-cache</cachedir>';
    writeFileSync(
      fonts,
      `<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include>${own}</fontconfig>`,
    );
  });
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(home, 'lib'), FONTCONFIG_FILE: fonts } };
}

function fromPlaywright(): Chromium {
  const executablePath = chromium.executablePath();
  const cli = join(ROOT, 'node_modules', 'playwright-core', 'cli.js');
  if (!isFile(executablePath))
    spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
  if (isFile(executablePath)) return { executablePath };
  throw new SetUpError(
    'Chromium could not be downloaded. Install it or Chrome, or set COAL_CHROMIUM to its executable.',
  );
}

/** COAL_CHROMIUM overrides the search: an executable, or `download`. */
export function ensureChromium(env: NodeJS.ProcessEnv = process.env): Chromium {
  const asked = env.COAL_CHROMIUM;
  if (asked !== 'download') {
    if (asked && !isFile(asked)) throw new SetUpError(`COAL_CHROMIUM is "${asked}", but there is no such file.`);
    const executablePath = asked || installed(env);
    if (executablePath) return { executablePath };
  }
  return process.platform === 'linux' && process.arch === 'x64' ? fromRegistry() : fromPlaywright();
}

export const HEADLESS_FLAGS = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-gpu',
  '--disable-lcd-text',
  '--disable-quic',
];

/** A headless browser that reaches loopback and nothing else. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    ...ensureChromium(),
    timeout: 600_000,
    args: HEADLESS_FLAGS,
  });
}
