// Large data files through the built command, from reading to printing.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../../language-server/solver/random.ts';

const PEAK = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/** Each agent meets ten earlier ones, the well-known more often; a tenth of the ties are hostile. */
function edgeFile(n: number) {
  const random = new Random(n);
  const lines = ['source\ttarget\tweight'];
  for (let a = 1; a < n; a++) {
    const met = new Set<number>();
    while (met.size < Math.min(a, 10)) met.add(Math.floor(a * random.next() ** 2));
    for (const b of met) lines.push(`a${a}\ta${b}\t${(random.next() < 0.1 ? -1 : 1) * (1 + random.below(3))}`);
  }
  return `${lines.join('\n')}\n`;
}

function forestFile(n: number) {
  const random = new Random(n);
  const line = (a: number) => `a${a}\ta${random.below(a)}\t${random.below(9) - 2}\n`;
  return `source\ttarget\tweight\n${Array.from({ length: n - 1 }, (_, a) => line(a + 1)).join('')}`;
}

export async function benchLarge() {
  const folder = mkdtempSync(join(tmpdir(), 'coal-bench-'));
  const measure = (work: string, text: string, ...flags: string[]) => {
    const file = join(folder, 'network.tsv');
    writeFileSync(file, text);
    const start = performance.now();
    const command = ['--import', PEAK, 'dist/coal.js', 'solve', file, '--json', ...flags];
    const run = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 30 });
    const seconds = (performance.now() - start) / 1000;
    const { status, net, bound, seconds: search, error } = JSON.parse(run.stdout);
    if (error) throw new Error(error);
    const peak = Math.max(...[...run.stderr.matchAll(/peak (\d+)/g)].map((match) => Number(match[1]))) / 1024;
    const gap = status === 'optimal' ? 'proved' : `gap ${((100 * (bound - net)) / bound).toPrecision(2)}%`;
    const measured = `${gap} in ${search.toFixed(1)} s of search, ${seconds.toFixed(1)} s in all, ${peak.toFixed(0)} MB`;
    return { work: `${work}, ${flags.join(' ')}`, measured };
  };
  try {
    const sizes = [10_000, 100_000].flatMap((n) => {
      const work = `${n.toLocaleString('en')} agents, ${(10 * n).toLocaleString('en')} edges`;
      return [measure(work, edgeFile(n), '-k', '8', '--alpha', '1'), measure(work, edgeFile(n), '-k', '8')];
    });
    return [...sizes, measure('A forest of 1,000,000 agents', forestFile(1_000_000), '-k', '1000')];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
