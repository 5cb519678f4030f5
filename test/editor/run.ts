// Runs the editor suite on the current dist/: through `runTests` in desktop VS Code, or else in code-server.
// `node test/editor/run.ts PATTERN` runs only the test files whose names contain the pattern.
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { launchChromium } from '../../extension/scripts/chromium.ts';
import { remoteUri, startCodeServer, windowAddress } from '../../extension/scripts/code-server.ts';
import { findDesktop } from '../../extension/scripts/desktop.ts';
import { ROOT, runScript, SetUpError, WORKBENCH } from '../../extension/scripts/project.ts';
import { createSandbox, type Sandbox } from '../browser/sandbox.ts';
import { Transcript } from './transcript.ts';

/** Only ends a hang. */
const SILENCE_MS = 300_000;

async function bundleSuite(pattern = ''): Promise<string> {
  const outdir = join(WORKBENCH, 'editor-suite');
  const tests = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.test.ts') && name.includes(pattern));
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: ['index.ts', ...tests].map((name) => join(import.meta.dirname, name)),
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    // That of VS Code 1.91, which cannot `require` an ES module: hence Mocha 11.
    target: 'node20.9',
    external: ['vscode', 'mocha'],
  });
  return join(outdir, 'index.cjs');
}

const transcript = new Transcript();

async function inDesktop(executable: string, suite: string, { profile, folder }: Sandbox): Promise<number> {
  console.log(`In desktop VS Code: ${executable}`);
  delete process.env.ELECTRON_RUN_AS_NODE;
  return runTests({
    vscodeExecutablePath: executable,
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: suite,
    launchArgs: [folder, `--user-data-dir=${join(profile, 'data')}`, `--extensions-dir=${join(profile, 'extensions')}`],
  }).catch((error) => {
    throw new SetUpError(error.message);
  });
}

async function inCodeServer(suite: string, { profile, folder }: Sandbox): Promise<number> {
  console.log('In code-server, as no desktop VS Code is in use (see COAL_VSCODE in docs/architecture.md)');
  const browser = await launchChromium();
  const flags = ['--auth', 'none', '--disable-workspace-trust', '--vscode-option', 'enable-smoke-test-driver'];
  const server = await startCodeServer(profile, flags);
  const { promise: status, resolve, reject } = Promise.withResolvers<number>();
  const silence = setTimeout(() => reject(new SetUpError('The editor suite has stopped answering.')), SILENCE_MS);
  try {
    const page = await browser.newPage();
    page.on('crash', () => reject(new SetUpError('The browser crashed.')));
    await page.exposeFunction('codeAutomationExit', resolve);
    await page.exposeFunction('codeAutomationLog', (_level: string, args: unknown[]) => {
      if (transcript.hear(format(...args))) silence.refresh();
    });
    const payload = {
      extensionDevelopmentPath: remoteUri(server.origin, ROOT),
      extensionTestsPath: remoteUri(server.origin, suite),
      skipWelcome: 'true',
    };
    await page.goto(windowAddress(server.origin, folder, payload), { timeout: SILENCE_MS });
    return await status;
  } finally {
    clearTimeout(silence);
    await browser.close();
    await server.stop();
  }
}

await runScript(async () => {
  const [desktop, suite, sandbox] = [await findDesktop(), await bundleSuite(process.argv[2]), createSandbox()];
  process.on('exit', sandbox.remove);
  process.on('exit', (status) => status !== 0 && transcript.showRest());
  process.exitCode = await (desktop ? inDesktop(desktop, suite, sandbox) : inCodeServer(suite, sandbox));
});
