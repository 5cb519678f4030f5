import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import type { Network } from '../../../language-server/solver/network.ts';
import { example } from '../../examples/example.ts';
import { range } from '../../support/brute-force.ts';
import { shortfall } from './heuristics.ts';
import { gain, share } from './introductions.ts';
import { Study } from './samples.ts';
import { outcome } from './stability.ts';

async function sampleOf(file: string) {
  const { game, scale } = await example(file);
  const family = { name: file, unit: scale, draw: (): Network => game.network };
  return new Study([family], 1).samples(family, game.network.n)[0];
}

test('the measures give the figures that the examples are known to have', async () => {
  const introduced = await sampleOf('2-introductions.coal');
  expect(await gain(introduced, { k: 2, alpha: 0.5 })).toBeCloseTo((100 * (41 - 28)) / 28);
  expect(await share(introduced, { k: 2, alpha: 0.5 })).toBeCloseTo((100 * 10) / 14);
  expect(await shortfall(await sampleOf('paper/algorithm-3.coal'), { k: 3, method: 'paper' })).toBeCloseTo(100 / 30);
  expect(await outcome(await sampleOf('paper/unstable-optimum.coal'), 3, 'core')).toMatchObject({
    stable: false,
    exact: 24 / 28,
    heuristic: 24 / 28,
  });
  const triangle = await outcome(await sampleOf('paper/negative-triangle.coal'), 2, 'core');
  expect(triangle).toMatchObject({ rational: false, exact: null, heuristic: null });
});

const folder = mkdtempSync(join(tmpdir(), 'coal-experiments-'));
afterAll(() => rmSync(folder, { recursive: true }));

function argumentsFor(name: string, agents: number) {
  const file = join(folder, `${name}.csv`);
  const rows = range(agents).map((a) => `p${a},p${(a + 1) % agents},${(a % 4) + 0.5}`);
  writeFileSync(file, ['source,target,weight', ...rows].join('\n'));
  return [join(import.meta.dirname, 'main.ts'), file, '--samples', '1', '--out', join(folder, name)];
}

test('a short run draws every figure, with a line for the data file', () => {
  expect(execFileSync(process.execPath, argumentsFor('R&D', 60), { encoding: 'utf8' })).toContain(
    '| agents | Random | Kronecker | R&D |',
  );
  const images = readdirSync(join(folder, 'R&D'));
  expect(images).toHaveLength(6);
  for (const image of images) expect(readFileSync(join(folder, 'R&D', image), 'utf8')).toContain('>R&amp;D<');
});

test('a data file too small to sample is refused', () => {
  const { status, stderr } = spawnSync(process.execPath, argumentsFor('few', 20), { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('the samples need 50 agents, and it has 20')]);
});
