// Plays one game in this fresh process, and prints what it knows as a line of JSON whenever that changes.
// The clock starts with the game in memory: it counts Coal's warm-up, its threads and its loading of HiGHS, but not a
// rival's loading, nor the building of CP-SAT's model.
import { writeSync } from 'node:fs';
import { crewOf } from '../../language-server/analysis/worker-port.ts';
import { Budget } from '../../language-server/solver/budget.ts';
import { loadHighs } from '../../language-server/solver/highs.ts';
import { findPlan } from '../../language-server/solver/plan.ts';
import { UnsuitableMethod } from '../../language-server/solver/unsuitable.ts';
import { cpSatPlan, loadCpSat } from './cpsat.ts';
import { buildGame } from './games.ts';
import { textbookPlan } from './textbook.ts';

export interface Outcome {
  net?: number;
  bound?: number;
  /** Milliseconds to the best answer, and to its proof. */
  best?: number;
  proof?: number;
  megabytes?: number;
  method?: string;
  refused?: boolean;
}

const { contestant, game: described, seconds, cores, cpsat } = JSON.parse(process.argv[2]);
const { game, scale } = await buildGame(described);
const highs = contestant === 'highs' ? await loadHighs() : undefined;
const orTools = contestant === 'cpsat' ? await loadCpSat(cpsat) : undefined;
const crew = crewOf(new URL('../../dist/worker.js', import.meta.url).href);
const outcome: Outcome = {};
let start = performance.now();

function print(news: Outcome) {
  writeSync(
    1,
    `${JSON.stringify(Object.assign(outcome, news, { megabytes: process.resourceUsage().maxRSS / 1024 }))}\n`,
  );
}

function found(net: number | null) {
  if (net !== null && net / scale !== outcome.net) print({ net: net / scale, best: performance.now() - start });
}

function ended(proved: boolean, bound: number | null, method?: string) {
  print({
    proof: proved ? performance.now() - start : undefined,
    bound: bound === null ? undefined : bound / scale,
    method,
  });
}

try {
  if (highs) {
    const { proved, bound } = textbookPlan(highs, game, described.k, seconds, found);
    ended(proved, bound);
  } else if (orTools) {
    const { started, proved, net, bound } = await cpSatPlan(orTools, game, described.k, seconds);
    start = started;
    found(net);
    ended(proved, bound);
  } else {
    const request = { k: described.k, method: contestant === 'paper' ? 'paper' : 'auto' } as const;
    const budget = Object.assign(new Budget(seconds), {
      cores: { count: cores, crew },
    });
    const solution = await findPlan(game, request, budget, {
      seed: 1,
      onProgress: ({ net }) => found(net),
    });
    found(solution.net);
    ended(solution.status === 'optimal' || solution.status === 'infeasible', solution.bound, solution.method);
  }
} catch (error) {
  if (!(error instanceof UnsuitableMethod)) throw error;
  print({ refused: true });
}
// Helper threads would keep the process alive.
process.exit();
