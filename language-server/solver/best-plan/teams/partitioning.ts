// Set partitioning, for games whose coalitions are small teams.
//
// Prices bound the value (prices.ts). A better partition can only use teams whose profit is close to the best, and
// those are few: they are listed, and searched for an exact cover, and where that takes long by branch and cut.
import type { Budget } from '../../budget.ts';
import { withHighs } from '../../highs.ts';
import type { Random } from '../../random.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import { race, type Entrant } from '../../search/race.ts';
import { within, type Steps } from '../../search/steps.ts';
import { pairValues, valueWithinNodes, type Instance } from '../instance.ts';
import { branchOnTeams } from './branch.ts';
import { connectedTeams } from './connected.ts';
import { Cover } from './cover.ts';
import { allTeams, withinSide } from './enumerate.ts';
import { elementCount, TeamPool, type TeamSource } from './pool.ts';
import { findPrices, LONGEST_LISTING, METHOD, type Prices } from './prices.ts';
import { Pricing } from './pricing.ts';
import { redeal } from './redeal.ts';

/** Up to this many nodes, all teams can be stored. */
const FEW_NODES = 20;
/** Up to this size, the teams that matter can be listed without storing all. */
export const SMALL_TEAM = 10;
const MOST_TEAMS = 3_200_000;
/** Past this many teams or this much work, rules do not leave few enough for it to pay to store them all. */
const MOST_RULED_TEAMS = 400_000;
const RULED_WORK = 1_500_000_000;
const MOST_CONNECTED = 4_000_000;
const MOST_CLOSE = 300_000;
const DEALT_TEAMS = 50;
/** The exact-cover search closes a narrow gap within this work, before HiGHS would have loaded. */
const BEFORE_BRANCHING = 60_000_000;

function* sourceOf(instance: Instance, budget: Budget): Steps<TeamSource | undefined> {
  const { n, side } = instance;
  const isFew = n <= FEW_NODES;
  if (side) {
    const pool = yield* isFew
      ? allTeams(instance, MOST_TEAMS)
      : within(RULED_WORK, allTeams(instance, MOST_RULED_TEAMS));
    if (pool !== undefined) return pool;
  }
  // Pricing member by member takes about this long, and then connected sets do not pay.
  const source =
    (yield* connectedTeams(instance, Math.min(MOST_CONNECTED, 4 * n ** 3))) ?? new Pricing(instance, budget);
  return side ? withinSide(source, instance, side) : source;
}

interface CloseTeams {
  readonly pool: TeamPool;
  readonly shortfall: Float64Array;
}

export class Closing {
  private readonly instance: Instance;
  private readonly source: TeamSource;
  private readonly prices: Prices;
  private readonly incumbent: Incumbent;
  /** Fractions stay apart from this part of the value, which can be so large that adding it would round them away. */
  private readonly offset: number;
  /** No teams are worth less. */
  private readonly worst: number;

  constructor(instance: Instance, source: TeamSource, prices: Prices, incumbent: Incumbent) {
    this.instance = instance;
    this.source = source;
    this.prices = prices;
    this.incumbent = incumbent;
    this.offset = valueWithinNodes(instance);
    this.worst = pairValues(instance).reduce((sum, value) => sum + Math.min(0, value), 0) / 2;
  }

  /** Searches for ever lower values, from the bound down to the incumbent, since high ones need few teams. */
  *cover(): Steps {
    const { incumbent, offset } = this;
    const { ceiling } = this.prices;
    for (let reach = 0; !incumbent.proved;) {
      const target = Math.max(this.wanted, Math.min(incumbent.bound - offset, Math.floor(ceiling - reach)));
      const close = yield* this.closeTeams(target);
      if (close === undefined) return;
      const allowance = (): number => ceiling - Math.max(target, this.wanted);
      yield* new Cover(this.instance, close.pool, close.shortfall).search(allowance, (teams) =>
        incumbent.offer(close.pool.labels(this.instance, teams), METHOD),
      );
      this.ruleOut(target);
      const gap = ceiling - this.wanted;
      reach = Math.max(
        (incumbent.toBeat > -Infinity ? 1.3 : 2) * (ceiling - target),
        incumbent.toBeat > -Infinity ? gap / 8 : 1,
      );
    }
  }

  /** Takes the whole gap at once, or else the highest part of it whose teams can be stored. */
  *branch(budget: Budget): Steps {
    const { instance, incumbent, offset } = this;
    for (let target = this.wanted; target <= incumbent.bound - offset && !incumbent.proved;) {
      const close = yield* this.closeTeams(target);
      if (close !== undefined) {
        const near = close.shortfall.toSorted()[4 * elementCount(instance)] ?? Infinity;
        const first = Array.from(close.shortfall.keys())
          .filter((t) => close.shortfall[t] <= near)
          .slice(0, 8 * elementCount(instance));
        yield* withHighs((highs) => branchOnTeams(instance, close.pool, target, first, incumbent, budget, highs));
        if (incumbent.bound - offset < target) this.ruleOut(target);
        return;
      }
      target = Math.ceil((target + incumbent.bound - offset + 1) / 2);
    }
  }

  /** Improves the incumbent with the best teams, about so many for each element. */
  *improve(random: Random): Steps {
    const wanted = DEALT_TEAMS * elementCount(this.instance);
    const { ceiling } = this.prices;
    let close: CloseTeams | undefined;
    for (
      let reach = (ceiling - this.wanted) / this.instance.k / 8 + 0.5;
      (close?.pool.size ?? 0) < wanted;
      reach *= 1.4
    ) {
      const more = yield* this.closeTeams(ceiling - reach);
      close = more ?? close;
      if (more === undefined || ceiling - reach <= this.wanted) break;
    }
    if (close) yield* redeal(this.instance, close.pool, close.shortfall, this.prices, this.incumbent, random);
  }

  /** The least worth of teams that would be news. */
  private get wanted(): number {
    return Math.max(this.worst, this.incumbent.toBeat + 1 - this.offset);
  }

  private ruleOut(target: number): void {
    this.incumbent.tighten(target > this.worst ? this.offset + target - 1 : -Infinity, METHOD);
  }

  /** Every team that a plan worth `target` could hold, unless they are too many. */
  private *closeTeams(target: number): Steps<CloseTeams | undefined> {
    const { prices, profit: best, ceiling } = this.prices;
    const floor = best - (ceiling - target);
    const [pool, shortfall] = [new TeamPool(), [] as number[]];
    const most = this.source instanceof TeamPool ? Infinity : MOST_CLOSE;
    const collector = {
      full: false,
      floor: (): number => (collector.full ? Infinity : floor),
      take(members: ArrayLike<number>, count: number, value: number, profit: number): void {
        if (profit < floor) return;
        pool.add(members, count, value);
        collector.full = shortfall.push(Math.max(0, best - profit)) > most;
      },
    };
    const complete = yield* this.source.list(prices, collector, LONGEST_LISTING);
    yield 100 * pool.size;
    return complete ? { pool, shortfall: Float64Array.from(shortfall) } : undefined;
  }
}

/** @param mayWait Whether it may load HiGHS. */
export function* partitionIntoTeams(
  instance: Instance,
  incumbent: Incumbent,
  budget: Budget,
  random: Random,
  mayWait: boolean,
): Steps {
  const source = yield* sourceOf(instance, budget);
  const prices = source && (yield* findPrices(instance, source, incumbent));
  if (source === undefined || prices === undefined) return;
  const closing = new Closing(instance, source, prices, incumbent);
  // Up to a class the exact-cover search is likely to end. Beyond, it is hopeless once it has taken long.
  const isClass = instance.n <= 64;
  const entrants: Entrant[] = [
    { share: isClass ? 1 : 0.1, delay: 0, start: () => closing.cover() },
    { share: isClass ? 0.2 : 1, delay: isClass ? BEFORE_BRANCHING / 4 : 0, start: () => closing.improve(random) },
  ];
  const share = instance.n <= FEW_NODES ? 1 : instance.n <= 250 ? 3 : 0.2;
  if (mayWait)
    entrants.push({
      share,
      delay: (isClass ? 1 : incumbent.found ? 2 : 0) * BEFORE_BRANCHING,
      start: () => closing.branch(budget),
    });
  yield* race(entrants, incumbent);
}
