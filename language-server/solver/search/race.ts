// An algorithm portfolio (Gomes and Selman, 2001): several searches take turns on one incumbent.
//
// Turns are dealt by counted work and never by the clock, so a race that finishes always finishes the same way.
import type { Steps } from './steps.ts';

/** What an entrant is there to find. One that seeks a proof finds a better plan only by chance. */
export type Purpose = 'plans' | 'proof';

export interface Entrant {
  /** Its part of the work, relative to the other entrants. */
  readonly share: number;
  /** The work for each share that the others do before this one starts. */
  readonly delay: number;
  /** It can do without the others' latest plans, and so may run on another core: see lanes.ts. */
  readonly ownLane?: Purpose;
  start(): Steps;
}

/** What the entrants work on, such as an incumbent. */
export interface Goal {
  readonly proved: boolean;
  /** Work done on an entrant's behalf, such as judging its plans. The race charges the entrant, and clears it. */
  work?: number;
}

export class Race {
  private running: { readonly entrant: Entrant; clock: number; steps?: Steps }[];
  private readonly goal: Goal;

  constructor(entrants: readonly Entrant[], goal: Goal) {
    this.running = entrants.map((entrant) => ({ entrant, clock: entrant.delay }));
    this.goal = goal;
  }

  /** The work for each share that has been done. Infinity once the goal is proved or all have ended. */
  get clock(): number {
    return this.goal.proved ? Infinity : this.running.reduce((least, { clock }) => Math.min(least, clock), Infinity);
  }

  /** Gives a turn to the entrant that has had least. Returns its work. */
  turn(): number {
    const { goal } = this;
    const next = this.running.reduce((earliest, other) => (other.clock < earliest.clock ? other : earliest));
    const step = (next.steps ??= next.entrant.start()).next();
    const work = (step.value ?? 0) + (goal.work ?? 0);
    if (goal.work) goal.work = 0;
    if (step.done) this.running = this.running.filter((other) => other !== next);
    next.clock += work / next.entrant.share;
    return work;
  }

  /** Lets each entrant free what it holds. */
  close(): void {
    for (const { steps } of this.running.splice(0)) steps?.return();
  }
}

/** Runs the entrants until the goal is proved or all have ended. */
export function* race(entrants: readonly Entrant[], goal: Goal): Steps {
  const running = new Race(entrants, goal);
  try {
    while (running.clock < Infinity) yield running.turn();
  } finally {
    running.close();
  }
}
