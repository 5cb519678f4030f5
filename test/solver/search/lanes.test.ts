import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WorkerRunner } from '../../../language-server/analysis/worker-runner.ts';
import { Budget } from '../../../language-server/solver/budget.ts';
import { Random } from '../../../language-server/solver/random.ts';
import { Crew, desk } from '../../../language-server/solver/search/crew.ts';
import { Incumbent } from '../../../language-server/solver/search/incumbent.ts';
import { IN_STEP, Lanes } from '../../../language-server/solver/search/lanes.ts';
import { follow, lead } from '../../../language-server/solver/search/parallel.ts';
import { run } from '../../../language-server/solver/search/steps.ts';
import { jobOf, modelOf } from '../../analysis/models.ts';
import { allPairs, range } from '../../support/brute-force.ts';
import { runs } from '../../support/games.ts';

const TOP = 20;

/**
 * Lanes that climb to the value TOP by many routes. A plan is its value and a mark, which depends on every plan that its
 * finder was given, and on when. The last lane has the proof.
 */
function climbers(seed: number, count: number) {
  const shared = new Incumbent(([value]) => value, Infinity);
  shared.offer(Int32Array.of(0, 0), 'start');
  const lanes = new Lanes(shared, (incumbent) =>
    range(count).map((lane) => ({
      share: 1 + (lane % 3),
      delay: (lane * IN_STEP) / 3,
      ownLane: [undefined, 'proof', 'plans'][lane && 1 + (lane % 2)],
      *start() {
        const random = new Random(seed + lane);
        for (let mark = lane, turn = 0; turn < 400; turn++) {
          mark = (31 * mark + incumbent.labels[1] + turn) | 0;
          if ((mark & 7) === 0)
            incumbent.offer(Int32Array.of(Math.min(TOP, incumbent.value + 1), mark), `lane ${lane}`);
          if (lane > 0 && turn === 5) incumbent.tighten(TOP + 100 / lane, 'bound');
          if (lane === count - 1 && turn === 30) incumbent.tighten(TOP, 'proof');
          yield random.below(4) * random.below(IN_STEP / 4);
        }
      },
    })),
  );
  return { shared, lanes };
}

/** Threads that take turns, and get their messages, at random. Helpers may die, or never start. */
async function answerOn(cores: number, seed: number, count: number, timing: Random, mortal: boolean) {
  const mail: (() => void)[][] = [];
  const channel = (deliver) => {
    const queue = mail[mail.push([]) - 1];
    return (message) => queue.push(() => deliver(structuredClone(message)));
  };
  const breathe = async () => {
    for (const queue of mail) for (const deliver of queue.splice(0, timing.below(4))) deliver();
    for (let i = timing.below(3); i > 0; i--) await new Promise((resolve) => setImmediate(resolve));
  };
  const drive = async (steps) => {
    await run(steps, new Budget(100));
  };
  let hired = 0;
  const crew = new Crew({
    breathe,
    spawn(onMessage, onExit) {
      let life = mortal ? timing.below(30) : Infinity;
      const post = channel((message) => (life-- > 0 ? onMessage(message) : onExit()));
      hired++;
      if (mortal && timing.below(3) === 0) return () => {};
      return channel(desk(post, (_job, line) => drive(follow(climbers(seed, count).lanes, line, breathe))));
    },
  });
  const pump = setInterval(breathe, 1);
  const { shared, lanes } = climbers(seed, count);
  await drive(lead(lanes, { count: cores, crew }, () => 'job'));
  clearInterval(pump);
  for (const queue of mail) for (const deliver of queue.splice(0)) deliver();
  return { answer: [[...shared.labels], shared.proved], hired };
}

test('the answer is the same on any number of threads, however they are timed, and if helpers fail', async () => {
  let helped = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.noShrink(fc.nat()),
      fc.integer({ min: 2, max: 5 }),
      fc.integer({ min: 2, max: 4 }),
      fc.boolean(),
      async (seed, count, cores, mortal) => {
        const alone = await answerOn(1, seed, count, new Random(1), false);
        const spread = await answerOn(cores, seed, count, new Random(seed), mortal);
        expect([spread.answer, alone.hired]).toEqual([alone.answer, 0]);
        helped += Number(spread.hired > 0 && alone.answer[0][0] === TOP);
      },
    ),
    runs(12),
  );
  expect(helped).toBeGreaterThan(6);
});

test.each([
  ['plans', 2],
  ['proof', 16],
] as const)('a lane that stands still, and is there for %s, lets the others get %i times as far', (ownLane, lead) => {
  function* start() {
    for (;;) yield IN_STEP;
  }
  const lanes = new Lanes(new Incumbent(() => 0, Infinity), () => [
    { share: 1, delay: 0, start },
    { share: 1, delay: 3 * IN_STEP, ownLane, start },
  ]);
  lanes.own((lane) => lane === 0);
  while (lanes.turn(false) !== undefined);
  expect(lanes.clocks).toEqual([(3 * lead + 1) * IN_STEP, 3 * IN_STEP]);
});

test.each([
  [false, 1],
  [true, 2],
])('with help: %s, the lane with the best bound gets %i times as far as one far behind', (hasHelp, factor) => {
  const shared = new Incumbent(() => 0, 100);
  shared.offer(Int32Array.of(0), 'start');
  const lanes = new Lanes(shared, (incumbent) =>
    [10, 50].map((bound) => ({
      share: 1,
      delay: IN_STEP,
      ownLane: 'proof',
      *start() {
        for (incumbent.tighten(bound, 'bound'); ;) yield IN_STEP;
      },
    })),
  );
  lanes.own(() => true);
  for (let turn = 0; turn < 300; turn++) lanes.turn(hasHelp);
  expect(lanes.clocks[1] / lanes.clocks[2]).toBeCloseTo(factor, 1);
});

test('real threads give the plan that one does, among many that tie', async () => {
  const random = new Random(3);
  const edges = allPairs(36).filter(() => random.below(2) === 0);
  const model = modelOf(
    range(36).join(' '),
    edges.map(([a, b]) => [a, b, random.below(2) === 0 ? 1 : -1]),
  );
  const runner = new WorkerRunner();
  const reports = [];
  for (const cores of [1, 2, 3])
    reports.push(await runner.run({ ...jobOf(model, { kind: 'solve', k: 4, method: 'auto' }, 1000), cores }));
  await runner.dispose();
  expect(reports.map(({ status, plan }) => [status, plan])).toEqual(range(3).map(() => ['optimal', reports[0].plan]));
});
