// A race that can be spread over threads, and ends the same way on any number of them.
//
// Entrants run in lanes, each with an incumbent of its own. A lane's clock is its counted work. A plan is stamped with
// the clock of the lane that found it, and reaches the other lanes when their clocks pass the time that it is due. A lane
// waits until it knows all that is due, as in conservative parallel simulation (Chandy and Misra, 1979). So what a lane
// does depends on no real time, and any thread can take it over by playing it again from the start.
// Invariant: of equally good plans, the one with the earliest stamp is the answer. Bounds go to no lane.
import type { Incumbent } from './incumbent.ts';
import { Race, type Entrant, type Purpose } from './race.ts';

/** Until this time plans are due at once, as in a plain race, and the lanes keep in step on one thread. */
export const IN_STEP = 4e6;
/** After it, the others may get this many times as far as a lane before they have to wait for it. */
const LEAD: Record<Purpose, number> = { plans: 2, proof: 16 };

/** Factors: of a lane's pace, of the gap that its bound leaves, and of the time of the last plan. */
const [SLOWER, FAR_BEHIND, LONG_AGO] = [2, 1.5, 8];

export interface StampedPlan {
  readonly labels: Int32Array;
  readonly value: number;
  readonly method: string;
  readonly stamp: number;
  readonly lane: number;
}

/** What one thread tells another. It comes with every plan that is stamped before its clocks. */
export interface News {
  readonly clocks: readonly number[];
  readonly plans: readonly StampedPlan[];
  readonly bound: number;
  readonly method: string;
}

interface Copy {
  readonly incumbent: Incumbent;
  readonly race: Race;
  /** Other lanes' plans that are not yet due. */
  inbox: StampedPlan[];
}

/** The higher value, then the earlier stamp, then the first lane. */
function isBetter(a: StampedPlan, b: StampedPlan | undefined): boolean {
  return b === undefined || (a.value - b.value || b.stamp - a.stamp || b.lane - a.lane) > 0;
}

/** The first lane has all the entrants that want none of their own. */
function inLanes(entrants: readonly Entrant[]): Entrant[][] {
  return [
    entrants.filter(({ ownLane }) => !ownLane),
    ...entrants.filter(({ ownLane }) => ownLane).map((entrant) => [entrant]),
  ];
}

/** One thread's view of all the lanes, and its copies of those that it runs. */
export class Lanes {
  /** How far each lane is known to have come, on any thread. */
  readonly clocks: number[];
  readonly shares: readonly number[];
  private readonly delays: readonly number[];
  private readonly purposes: readonly Purpose[];
  private readonly shared: Incumbent;
  private readonly start: Incumbent;
  private readonly entrantsOn: (incumbent: Incumbent) => readonly Entrant[];
  private readonly copies = new Map<number, Copy>();
  private readonly log: StampedPlan[] = [];
  private readonly latest = new Map<number, number>();
  private best: StampedPlan | undefined;

  /** @param shared Gets every plan and every bound at once. Lanes begin from what it holds now. */
  constructor(shared: Incumbent, entrantsOn: (incumbent: Incumbent) => readonly Entrant[]) {
    const lanes = inLanes(entrantsOn(shared));
    this.shared = shared;
    this.start = shared.copy();
    this.entrantsOn = entrantsOn;
    this.delays = lanes.map((entrants) => Math.min(...entrants.map(({ delay }) => delay)));
    this.clocks = [...this.delays];
    this.purposes = lanes.map((entrants) => entrants[0]?.ownLane ?? 'plans');
    this.shares = lanes.map((entrants) => entrants.reduce((sum, { share }) => sum + share, 0));
  }

  /** All have ended; or the answer is proved, and no lane can still find as good a plan with an earlier stamp. */
  get finished(): boolean {
    const { clocks, best } = this;
    if (!this.shared.proved) return clocks.every((clock) => clock === Infinity);
    return (
      best === undefined ||
      clocks.every((clock, lane) => clock > best.stamp || (clock === best.stamp && lane >= best.lane))
    );
  }

  /** The work that it would take to play a lane again. */
  done(lane: number): number {
    return this.shares[lane] * (this.clocks[lane] - this.delays[lane]);
  }

  /** Runs the lanes that it owns, and any other that it has begun until its new owner has overtaken it. */
  own(owns: (lane: number) => boolean): void {
    this.clocks.forEach((clock, lane) => {
      const copy = this.copies.get(lane);
      if (copy === undefined && clock < Infinity && owns(lane)) this.open(lane);
      if (
        copy !== undefined &&
        (clock === Infinity || (!owns(lane) && (clock > copy.race.clock || this.done(lane) === 0)))
      ) {
        copy.race.close();
        this.copies.delete(lane);
      }
    });
  }

  /**
   * Gives a turn to the copy that has had least, and returns its work. Undefined where all have to wait for news.
   * @param hasHelp Other threads run lanes too. Then those that promise little keep about the pace that they would have
   * had without, and the time gained goes to the others.
   */
  turn(hasHelp: boolean): number | undefined {
    const { clocks } = this;
    let [lane, least] = [-1, Infinity];
    for (const [each, { race, incumbent }] of this.copies) {
      const had = race.clock * (hasHelp && this.promisesLittle(each, incumbent) ? SLOWER : 1);
      if (had > least || (had === least && each > lane)) continue;
      if (clocks.every((clock, other) => other === each || this.dueAt(clock, other) >= race.clock))
        [lane, least] = [each, had];
    }
    if (lane < 0) return undefined;
    const copy = this.copies.get(lane)!;
    const { incumbent, race } = copy;
    const stamp = race.clock;
    this.deliver(copy, stamp);
    const before = incumbent.value;
    const work = incumbent.proved ? 0 : race.turn();
    const { labels, value, method } = incumbent;
    if (value > before) this.record({ labels, value, method, stamp, lane });
    this.clocks[lane] = Math.max(this.clocks[lane], race.clock);
    this.shared.tighten(incumbent.bound, incumbent.boundMethod);
    return work;
  }

  /** @param told How many plans the listener has had, which the last call returned. */
  news(told: number): { news: News; told: number } {
    const { bound, boundMethod: method } = this.shared;
    return { news: { clocks: [...this.clocks], plans: this.log.slice(told), bound, method }, told: this.log.length };
  }

  hear({ clocks, plans, bound, method }: News): void {
    for (const plan of plans) this.record(plan);
    clocks.forEach((clock, lane) => (this.clocks[lane] = Math.max(this.clocks[lane], clock)));
    this.shared.tighten(bound, method);
  }

  close(): void {
    for (const { race } of this.copies.values()) race.close();
  }

  /** Its bound is far behind; or it seeks plans, and none has been found for long. */
  private promisesLittle(lane: number, { bound }: Incumbent): boolean {
    const { shared, best } = this;
    if (bound < this.start.bound) return bound - shared.value > FAR_BEHIND * (shared.bound - shared.value);
    return this.purposes[lane] === 'plans' && best !== undefined && this.clocks[lane] > LONG_AGO * best.stamp;
  }

  private dueAt(stamp: number, lane: number): number {
    return stamp < IN_STEP ? stamp : LEAD[this.purposes[lane]] * stamp;
  }

  private open(lane: number): void {
    const incumbent = this.start.copy();
    const race = new Race(inLanes(this.entrantsOn(incumbent))[lane], incumbent);
    this.copies.set(lane, { incumbent, race, inbox: this.log.filter((plan) => plan.lane !== lane) });
  }

  private deliver(copy: Copy, now: number): void {
    let best: StampedPlan | undefined;
    for (const plan of copy.inbox) if (this.dueAt(plan.stamp, plan.lane) < now && isBetter(plan, best)) best = plan;
    if (best === undefined) return;
    copy.inbox = copy.inbox.filter(({ stamp, lane }) => this.dueAt(stamp, lane) >= now);
    copy.incumbent.accept(best.labels, best.method);
  }

  private record(plan: StampedPlan): void {
    // A lane's plans only get better. One that does not has come round again, or is being played again.
    if (plan.value <= (this.latest.get(plan.lane) ?? -Infinity)) return;
    this.latest.set(plan.lane, plan.value);
    this.log.push(plan);
    for (const [lane, copy] of this.copies) if (lane !== plan.lane) copy.inbox.push(plan);
    if (!isBetter(plan, this.best)) return;
    this.best = plan;
    if (plan.value === this.shared.value) this.shared.labels = plan.labels;
    else this.shared.accept(plan.labels, plan.method);
  }
}
