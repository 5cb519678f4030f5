// Runs lanes on several threads. The search's own thread deals the lanes out by their shares, and passes all news on.
// A helper that fails, or never starts, costs only time: its lanes are played again elsewhere.
import type { Cores } from '../budget.ts';
import type { Line } from './crew.ts';
import { IN_STEP, type Lanes, type News } from './lanes.ts';
import { waitFor, type Steps } from './steps.ts';

/** The work between two exchanges of news. */
const BETWEEN_NEWS = 4_000_000;
/** The milliseconds that a thread rests when it has to wait. */
const REST = 2;

/** What a helper is told. */
export interface Orders extends News {
  readonly lanes: readonly number[];
}

const rest = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, REST));

/** Takes turns until it is time for news. Returns whether any was possible. */
function* stint(lanes: Lanes, hasHelp: boolean): Steps<boolean> {
  for (let done = 0; done < BETWEEN_NEWS && !lanes.finished;) {
    const work = lanes.turn(hasHelp);
    if (work === undefined) return done > 0;
    done += work + 1;
    yield work;
  }
  return true;
}

/** Moves lanes from the most loaded thread to the least for as long as that evens them out. Thread 0 is this one. */
function balance(owners: number[], lanes: Lanes, threads: readonly number[]): void {
  const { clocks, shares } = lanes;
  const load = (thread: number): number =>
    shares.reduce((sum, share, lane) => sum + (owners[lane] === thread && clocks[lane] < Infinity ? share : 0), 0);
  for (;;) {
    const byLoad = threads.toSorted((a, b) => load(a) - load(b));
    const [light, heavy] = [byLoad[0], byLoad.at(-1)!];
    const gap = load(heavy) - load(light);
    const relief = (lane: number): number => Math.min(shares[lane], gap - shares[lane]);
    // A lane that has begun must be played again, so it has to take a larger part off the heavier thread.
    const pays = (lane: number): boolean => relief(lane) > load(heavy) / (lanes.done(lane) > 0 ? 5 : 10);
    const movable = [...owners.keys()].filter(
      (lane) => owners[lane] === heavy && clocks[lane] < Infinity && pays(lane),
    );
    if (movable.length === 0) return;
    owners[movable.sort((a, b) => lanes.done(a) - lanes.done(b) || relief(b) - relief(a))[0]] = light;
  }
}

/** @param job What a helper needs to build the same lanes. */
export function* lead(lanes: Lanes, cores: Cores | undefined, job: () => unknown): Steps {
  const owners = lanes.clocks.map(() => 0);
  const helpers = new Map<number, { line: Line<News, Orders>; told: number; heard: boolean }>();
  let threads = Array.from({ length: Math.min(cores?.count ?? 1, owners.length) }, (_, thread) => thread);

  function exchange({ crew }: Cores): void {
    for (const [thread, helper] of helpers) {
      for (const news of helper.line.take()) {
        lanes.hear(news);
        helper.heard = true;
      }
      if (!helper.line.closed) continue;
      helpers.delete(thread);
      threads = threads.filter((other) => other !== thread);
      owners.forEach((owner, lane) => (owners[lane] = owner === thread ? 0 : owner));
    }
    balance(owners, lanes, threads);
    for (const thread of threads.slice(1)) {
      const owned = [...owners.keys()].filter((lane) => owners[lane] === thread);
      if (owned.length > 0 && !helpers.has(thread))
        helpers.set(thread, { line: crew.hire(thread - 1, job()), told: 0, heard: false });
      const helper = helpers.get(thread);
      if (helper === undefined) continue;
      const { news, told } = lanes.news(helper.told);
      helper.line.send({ ...news, lanes: owned });
      helper.told = told;
    }
  }

  try {
    for (let waited = false; !lanes.finished;) {
      // Rather than wait for a helper that may never come, it stands in.
      lanes.own((lane) => owners[lane] === 0 || (waited && !helpers.get(owners[lane])?.heard));
      const busy = yield* stint(lanes, helpers.size > 0);
      waited ||= !busy;
      if (threads.length === 1 || lanes.finished || Math.min(...lanes.clocks) < IN_STEP) continue;
      yield* waitFor(busy ? cores!.crew.breathe() : rest());
      exchange(cores!);
    }
  } finally {
    for (const { line } of helpers.values()) line.close();
    lanes.close();
  }
}

/** A helper's part. It goes on until the search's own thread hangs up. */
export function* follow(lanes: Lanes, line: Line<Orders, News>, breathe: () => Promise<void>): Steps {
  let owned: readonly number[] = [];
  try {
    for (let told = 0; !line.closed;) {
      for (const orders of line.take()) {
        lanes.hear(orders);
        owned = orders.lanes;
      }
      lanes.own((lane) => owned.includes(lane));
      const busy = !lanes.finished && (yield* stint(lanes, true));
      if (busy) {
        const latest = lanes.news(told);
        line.send(latest.news);
        told = latest.told;
      }
      yield* waitFor(busy ? breathe() : rest());
    }
  } finally {
    lanes.close();
  }
}
