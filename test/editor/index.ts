// What the extension host calls, as @vscode/test-electron lays down. It runs bundled, beside the test files.
import Mocha from 'mocha';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { marked } from './transcript.ts';

export async function run(): Promise<void> {
  Mocha.reporters.Base.consoleLog = (...args) => console.log(marked(format(...args)));
  const mocha = new Mocha({
    color: false,
    timeout: 180_000,
    slow: Infinity,
    failZero: true,
    forbidOnly: true,
    forbidPending: true,
  });
  for (const name of readdirSync(__dirname).sort())
    if (name.endsWith('.test.cjs')) mocha.addFile(join(__dirname, name));
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the editor tests failed.`);
}
