// Packs a copy of the sources as `npm pack` does, installs the tarball elsewhere, and uses it there.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, TEAM, useProgram } from '../cli/program.ts';

const SOURCES = [
  '.npmignore',
  'docs',
  'esbuild.ts',
  'examples',
  'extension',
  'grammar',
  'langium-config.json',
  'language-server',
  'package.json',
  'tsconfig.json',
];

/** The machine's own Node, which users have, and not the newer one that the project builds with. */
const plainNode = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .map((folder) => join(folder, 'node'))
  .find((path) => existsSync(path));

/** The build wipes dist/, so it runs in a copy. The copy is gone before the package is used. */
function installTarball(target: string) {
  const copy = join(target, 'checkout');
  for (const source of SOURCES) cpSync(join(ROOT, source), join(copy, source), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const npm = (line: string, cwd: string) => execSync(`npm ${line}`, { cwd, encoding: 'utf8', stdio: 'pipe' });
  renameSync(join(copy, npm('pack', copy).trim().split('\n').at(-1)!), join(target, 'coal.tgz'));
  rmSync(copy, { recursive: true });
  writeFileSync(join(target, 'package.json'), '{}');
  npm('install --offline --no-audit --no-fund ./coal.tgz', target);
}

const { coal, folder, json, node, script, write } = useProgram(installTarball, plainNode);

beforeAll(() => write('team.coal', TEAM));

test('it brings no other package, and nothing of the extension', () => {
  const list = (...path: string[]) => readdirSync(join(folder, 'node_modules', ...path));
  expect(list().filter((name) => !name.startsWith('.'))).toEqual(['coal']);
  expect(list('coal').filter((name) => !/^(readme|licen[cs]e)/i.test(name))).toEqual([
    'dist',
    'docs',
    'examples',
    'package.json',
  ]);
  expect(list('coal', 'dist')).toEqual(expect.arrayContaining(['engine-notices.txt', 'highs.wasm']));
  expect(list('coal', 'dist').filter((name) => /^(extension|preview)\.|\.meta\.json$/.test(name))).toEqual([]);
});

test('the command is linked, and does its main job', () => {
  expect(execSync(`${join('node_modules', '.bin', 'coal')} --version`, { cwd: folder }).toString()).toMatch(
    /^\d+\.\d+/,
  );
  expect(coal('check team.coal')).toMatchObject({ status: 1, stdout: expect.stringContaining('P is blocked') });
  expect(json('stabilize team.coal').result.introduce).toEqual([['ana', 'cho']]);
  expect(coal('export team.coal -o other.graphml').status).toBe(0);
  expect(coal('import other.graphml').status).toBe(0);
  expect(json('solve other.coal').result).toMatchObject({ status: 'optimal', net: 14 });
});

// Which games need HiGHS is the solvers' choice, so it is asked directly.
test('HiGHS finds its WebAssembly', () => {
  const chunk = readdirSync(dirname(script)).find((name) => /^highs-.*\.js$/.test(name));
  write(
    'highs.mjs',
    `import load from './node_modules/coal/dist/${chunk}';
    console.log((await load()).solve('Maximize x Subject To c: 2 x <= 7 General x End').ObjectiveValue);`,
  );
  expect(node('highs.mjs')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^3\n$/m) });
});

test('a script gets what the command prints, and ends', () => {
  const code = "import { check, load } from 'coal'; console.log(JSON.stringify(await check(await load('team.coal'))));";
  const { status, stdout } = node('--input-type=module', '--eval', code);
  expect(status).toBe(0);
  expect({ file: 'team.coal', ...JSON.parse(stdout), notes: [] }).toEqual(json('check team.coal').result);
});

test('its declarations need nothing but the types of a browser or of Node', () => {
  write(
    'script.mts',
    `import { InvalidFile, load, solve, type SolveResult } from 'coal';
    const result: SolveResult = await solve(await load('team.coal'), { stable: 'core' });
    export const figures: (number | null | undefined)[] = [result.net, new InvalidFile([]).line];
    // @ts-expect-error
    await solve(await load('team.coal'), { stable: 'very' });`,
  );
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  expect(node(tsc, '--noEmit', '--strict', '--module', 'nodenext', 'script.mts')).toMatchObject({
    status: 0,
    stdout: '',
  });
});
