// The best plan: Coal against the paper's method, the textbook model, and itself on one core, each game in a fresh process.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Outcome } from './contestant.ts';
import type { BenchGame } from './games.ts';

const script = fileURLToPath(new URL('contestant.ts', import.meta.url));

/**
 * Coal with one searching thread. Node still compiles and collects garbage on the other cores, unless Linux's `taskset`
 * holds the whole process to one, as it does for `one-core`.
 */
export const ALONE = ['one-thread', 'one-core'];

interface Terms {
  seconds: number;
  /** The folder in which `or-tools-wasm` is installed. */
  cpsat?: string;
}

function play(contestant: string, game: BenchGame, { seconds, cpsat }: Terms): Outcome {
  if (contestant === 'highs' && game.network.kind === 'ruled') return { refused: true };
  const cores = ALONE.includes(contestant) ? 1 : availableParallelism();
  const [command, ...before] = [...(contestant === 'one-core' ? ['taskset', '-c', '0'] : []), process.execPath];
  // HiGHS can overrun its own limit by minutes, so the process is cut off too.
  const run = spawnSync(command, [...before, script, JSON.stringify({ contestant, game, seconds, cpsat, cores })], {
    encoding: 'utf8',
    timeout: 1200 * seconds + (contestant === 'highs' ? 3000 : contestant === 'cpsat' ? 15_000 : 60_000),
    killSignal: 'SIGKILL',
  });
  if (run.status !== 0 && (contestant === 'coal' || ALONE.includes(contestant)))
    throw new Error(`Coal failed on ${game.name}: ${run.stderr || run.signal || run.error}`);
  return JSON.parse(run.stdout.trimEnd().split('\n').at(-1) || '{}');
}

export function duration(ms: number | undefined) {
  if (ms === undefined) return '-';
  return ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

function cells({ net, bound, best, proof, megabytes, method, refused }: Outcome) {
  if (refused) return ['cannot serve it', '', '', '', '', ''];
  const gap = net === undefined || typeof bound !== 'number' ? '-' : Number((bound - net).toFixed(6));
  return [net ?? '-', duration(best), duration(proof), gap, megabytes?.toFixed(0) ?? '-', method ?? ''];
}

export function printRow(row: unknown[]) {
  console.log(`| ${row.join(' | ')} |`);
}

export function printHeader(titles: string[]) {
  console.log();
  printRow(titles);
  printRow(titles.map(() => '---'));
}

export function benchPlans(games: BenchGame[], rivals: string[], terms: Terms) {
  const { seconds } = terms;
  printHeader(['Suite', 'Game', 'Known', 'Solver', 'Net', 'To best', 'To proof', 'Gap', 'Peak MB', 'Method']);
  const results = games.map((game) => {
    const { suite, name, k, alpha, size, known } = game;
    const title = [name, `k=${k}`, alpha !== undefined && `alpha=${alpha}`, size && `size=${size.join('..')}`];
    const outcomes: Record<string, Outcome> = {};
    for (const contestant of ['coal', ...rivals]) {
      outcomes[contestant] = play(contestant, game, terms);
      printRow([suite, title.filter(Boolean).join(' '), known ?? '', contestant, ...cells(outcomes[contestant])]);
    }
    const nets = Object.values(outcomes).map((outcome) => outcome.net ?? -Infinity);
    if (Math.max(known ?? -Infinity, ...nets) > outcomes.coal.bound)
      throw new Error(`Coal's bound on ${name} is false.`);
    return { game, outcomes };
  });

  printHeader([
    'Suite',
    'Games',
    'Short of the known net',
    'Slowest proof',
    ...['coal', ...rivals].map((name) => `Proved by ${name}`),
  ]);
  for (const [suite, rows] of Map.groupBy(results, ({ game }) => game.suite)) {
    const proofs = (name: string) => rows.flatMap(({ outcomes }) => outcomes[name].proof ?? []);
    const short = rows.filter(({ game, outcomes }) => outcomes.coal.net < game.known).length;
    const slowest = proofs('coal').length > 0 ? Math.max(...proofs('coal')) : undefined;
    printRow([suite, rows.length, short, duration(slowest), ...['coal', ...rivals].map((name) => proofs(name).length)]);
  }

  console.log();
  const ruled = results.filter(({ game }) => game.network.kind === 'ruled');
  for (const rival of rivals) {
    const long = results.filter(({ outcomes }) => !(outcomes[rival].proof <= 2000));
    const fields = ALONE.includes(rival)
      ? { 'games that take it over 2 s, and': long }
      : { games: results, 'games with rules': ruled };
    for (const [field, rows] of Object.entries(fields)) compare(rival, field, rows, seconds);
  }
}

/** A missing proof counts as the cut-off, and a game that neither proves says nothing of either. */
function compare(
  rival: string,
  field: string,
  results: { game: BenchGame; outcomes: Record<string, Outcome> }[],
  seconds: number,
) {
  const served = results.filter(({ outcomes }) => !outcomes[rival].refused);
  const time = (outcome: Outcome) => Math.min(outcome.proof ?? Infinity, 1000 * seconds);
  const decided = served.filter(({ outcomes }) => (outcomes.coal.proof ?? outcomes[rival].proof) !== undefined);
  if (decided.length === 0) return;
  const ratios = decided.map(({ outcomes }) => time(outcomes[rival]) / time(outcomes.coal));
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const names = (rows: typeof results) => rows.map(({ game }) => `${game.name} k=${game.k}`).join(', ') || 'none';
  const worse = served.filter(({ outcomes }) => outcomes[rival].net > (outcomes.coal.net ?? -Infinity));
  console.log(
    `Against ${rival}, on the ${decided.length} ${field} that either proves: ${mean.toFixed(1)} times as fast in geometric mean. ` +
      `Slower on ${names(decided.filter((_, i) => ratios[i] < 1))}. A worse plan on ${names(worse)}.`,
  );
}
