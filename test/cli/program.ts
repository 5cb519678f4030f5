// Builds the real `coal` command into a scratch folder, and runs it there.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const NETWORK = `k = 2
alpha = 1

agents ana, ben, cho, dee, eli

ana -- ben : 3 // old friends
ben -- cho
cho -- dee
cho -- eli
dee -- eli : 2
ana -- eli : -2
`;

export const TEAM = `${NETWORK}
structure P {
  { ana, ben, cho }
  { dee, eli }
}
`;

function buildInto(folder: string) {
  const installed = join(folder, 'node_modules', 'coal');
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(installed, 'package.json'), readFileSync(join(ROOT, 'package.json')));
  execFileSync(process.execPath, ['esbuild.ts', 'engine', '--outdir', join(installed, 'dist')], { cwd: ROOT });
}

/** Call it at the top of a test file. `install` puts the package in the scratch folder, as `node_modules/coal`. */
export function useProgram(install: (folder: string) => void = buildInto, runtime = process.execPath) {
  const folder = mkdtempSync(join(tmpdir(), 'coal-test-'));
  const script = join(folder, 'node_modules', 'coal', 'dist', 'coal.js');

  beforeAll(() => install(folder), 600_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const node = (...args: string[]) =>
    spawnSync(runtime, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 100_000 });
  /** Arguments are split at spaces. */
  const coal = (line: string) => node(script, ...line.split(' ').filter(Boolean));
  return {
    folder,
    script,
    node,
    coal,
    json(line: string) {
      const run = coal(`${line} --json`);
      const results = run.stdout.split('\n').flatMap((text) => (text ? [JSON.parse(text)] : []));
      return { ...run, results, result: results[0] };
    },
    start: (line: string) => spawn(runtime, [script, ...line.split(' ')], { cwd: folder }),
    write: (name: string, content: string | Uint8Array) => writeFileSync(join(folder, name), content),
    read: (name: string, encoding: BufferEncoding = 'utf8') => readFileSync(join(folder, name), encoding),
  };
}
