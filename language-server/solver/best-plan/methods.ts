// The methods of `auto`: what each can serve, on which instances it runs, and with what share of the work.
import type { Budget } from '../budget.ts';
import { withHighs } from '../highs.ts';
import { edgeCount } from '../network.ts';
import { Random } from '../random.ts';
import type { Incumbent } from '../search/incumbent.ts';
import type { Entrant, Purpose } from '../search/race.ts';
import type { Steps } from '../search/steps.ts';
import { crowdSearch } from './crowd.ts';
import { branchAndCut, packCycles } from './cuts/branch-and-cut.ts';
import { cutGraph } from './cuts/graph.ts';
import { dollSearch } from './doll.ts';
import { foesShare, isSized, type Instance } from './instance.ts';
import { lightCutSearch } from './light-cuts/search.ts';
import { localSearch } from './local/evolve.ts';
import { regroup, restart } from './local/regroup.ts';
import { LinearRelaxation } from './pairs/linear.ts';
import { pairSearch } from './pairs/search.ts';
import { SemidefiniteRelaxation } from './pairs/semidefinite.ts';
import { branchAndPrice } from './pricing/branch-and-price.ts';
import { penaltySearch } from './ruled/penalty-search.ts';
import { ruleSearch } from './ruled/rule-search.ts';
import { subsetProgram } from './subsets/program.ts';
import { MOST_NODES } from './subsets/table.ts';
import { partitionIntoTeams, SMALL_TEAM } from './teams/partitioning.ts';
import { twoCamps } from './two-camps.ts';

/**
 * What an instance may have beyond one k, one range of sizes and conflicts, which every method takes.
 * `fair` is not among them: it is a series of instances whose side constraints set a floor on utility (fair.ts).
 */
export const FEATURES = {
  side: ({ side }) => side !== undefined,
  tasks: ({ side }) => side !== undefined && side.tasks > 0,
  range: ({ fewest, k }) => fewest < k,
  /** No single move founds a coalition, or gives one up. */
  sizedRange: ({ fewest, k, least }) => fewest < k && least > 1,
  relaxed: ({ relaxed }) => relaxed === true,
} as const satisfies Record<string, (instance: Instance) => boolean>;

export type Feature = keyof typeof FEATURES;

/** A method that `relaxes` a feature ignores it: its bound stays true, but it may never close the gap. */
export type Handling = 'serves' | 'relaxes' | 'unfit';

export interface Context {
  readonly instance: Instance;
  /** Without side constraints, and with a count that moves can change, it has a plan from the start. */
  readonly incumbent: Incumbent;
  readonly budget: Budget;
  readonly seed: number;
  /** A partition to begin from, which may break constraints. */
  readonly hint?: Int32Array;
  /** The search ends with its first plan, and may await nothing. */
  readonly anyWillDo?: boolean;
}

export interface SearchMethod {
  readonly handles: Readonly<Record<Feature, Handling>>;
  /** It is worth running where any plan will do. */
  readonly findsFirst?: true;
  /** It needs no more from the others than the value to beat, so it may run on another core. */
  readonly ownLane?: Purpose;
  /** Its share of the work on an instance; 0 where it does not run. */
  share(instance: Instance): number;
  /** The work for each share that the others do before it starts. */
  delay(instance: Instance): number;
  start(context: Context): Steps;
}

const ALL = { side: 'serves', tasks: 'serves', range: 'serves', sizedRange: 'serves', relaxed: 'serves' } as const;
const PLAIN = { side: 'unfit', tasks: 'unfit', range: 'unfit', sizedRange: 'unfit', relaxed: 'unfit' } as const;
const CUTS = { side: 'relaxes', tasks: 'relaxes', range: 'serves', sizedRange: 'relaxes', relaxed: 'relaxes' } as const;

/** Methods that need HiGHS wait for about this much work, so that easy games never load it. */
const BEFORE_HIGHS = 15_000_000;
/** Up to here, branch and bound ends within a turn or two, sooner than annealing is warm. */
const TINY = 10;
/** Up to here, small teams are proved within seconds, and whole runs of annealing still find the best plan. */
const CLASS = 130;

/** Listing teams takes a table of all pairs. */
const hasSmallTeams = ({ n, most }: Instance): boolean => most <= SMALL_TEAM && n <= 1500;
/** A variable for every pair pays where many pairs have a value anyway. Introductions give one to all. */
const suitsPairs = ({ n, gain, network }: Instance): boolean =>
  n <= 1000 && (edgeCount(network) > n ** 2 / 8 || (gain > 0 && n <= 100));
/** Cuts know nothing of sizes or of introductions. */
const suitsCuts = (instance: Instance): boolean => instance.gain === 0 && !hasSmallTeams(instance);
const suitsSubsets = ({ n }: Instance): boolean => n <= MOST_NODES;
/** A region of a dozen coalitions is only a part of the partition from here on. */
const hasRegions = ({ k }: Instance): boolean => k >= 12;
/** About the work that annealing takes to give the partition its shape. */
const settled = ({ network }: Instance): number => 5_000_000 + 100 * edgeCount(network);

export const SEARCH_METHODS = {
  annealing: {
    handles: { ...PLAIN, range: 'serves' },
    share: () => 1,
    delay: ({ n }) => (n <= TINY ? 100_000 : 0),
    start: ({ instance, incumbent, seed }) => localSearch(instance, incumbent, new Random(seed)),
  },
  penalties: {
    handles: { ...PLAIN, side: 'serves', tasks: 'serves' },
    findsFirst: true,
    // Under side constraints nothing else finds good plans for large coalitions.
    share: ({ side }) => (side ? 3 : 0),
    delay: ({ n }) => (n <= TINY ? 1_000_000 : 100_000),
    start: ({ instance, incumbent, seed, hint }) =>
      penaltySearch(instance, instance.side!, incumbent, new Random(seed), hint),
  },
  morePenalties: {
    ownLane: 'plans',
    handles: { ...PLAIN, side: 'serves', tasks: 'serves' },
    // Where no proof is in reach, a second core is best spent on more runs, which end on different plans.
    share: (instance) => (instance.side && instance.n > 60 && !hasSmallTeams(instance) ? 3 : 0),
    delay: () => 2 * BEFORE_HIGHS,
    start: ({ instance, incumbent, seed }) => penaltySearch(instance, instance.side!, incumbent, new Random(seed + 4)),
  },
  ruleSearch: {
    handles: { ...ALL, relaxed: 'relaxes' },
    findsFirst: true,
    // It goes first, for the contradictions that show at once, and ends with the first plan.
    share: ({ side }) => (side ? 1 : 0),
    delay: () => 0,
    start: ({ instance, incumbent }) => ruleSearch(instance, instance.side!, incumbent),
  },
  regions: {
    ownLane: 'plans',
    handles: PLAIN,
    share: (instance) => (!hasRegions(instance) ? 0 : instance.n <= CLASS ? 0.5 : 3),
    delay: settled,
    start: ({ instance, incumbent, seed }) => regroup(instance, incumbent, new Random(seed + 1)),
  },
  restarts: {
    handles: PLAIN,
    // Without sizes, where to spend the k coalitions is a choice that no region can undo.
    share: (instance) => (hasRegions(instance) && instance.n > CLASS && !isSized(instance) ? 1.5 : 0),
    delay: settled,
    start: ({ instance, incumbent, seed }) => restart(instance, incumbent, new Random(seed + 2)),
  },
  crowd: {
    ownLane: 'proof',
    // It takes the crowd for coalition 0, which may be a task.
    handles: { ...ALL, side: 'relaxes', tasks: 'unfit', relaxed: 'relaxes' },
    share: (instance) => (instance.gain > 0 && !hasSmallTeams(instance) ? 1 : 0),
    delay: ({ n }) => (n <= TINY ? 100_000 : 1),
    start: ({ instance, incumbent }) => crowdSearch(instance, incumbent),
  },
  twoCamps: {
    ownLane: 'proof',
    handles: { ...PLAIN, side: 'relaxes', tasks: 'relaxes' },
    // Where foes are many it never ends, and sizes it ignores.
    share: (instance) =>
      instance.k === 2 && instance.gain === 0 && !isSized(instance) && foesShare(instance) <= 0.25 ? 1 : 0,
    // With foes, cycle packing is often done sooner.
    delay: (instance) => (foesShare(instance) > 0 ? BEFORE_HIGHS / 3 : 300_000),
    start: ({ instance, incumbent, budget }) => twoCamps(instance, incumbent, budget),
  },
  lightCuts: {
    ownLane: 'proof',
    handles: { ...PLAIN, side: 'serves' },
    // Each foe that a partition keeps apart makes more cuts count as light, and a least size makes all of them heavy.
    share: (instance) =>
      instance.k > 2 && instance.gain === 0 && instance.n <= 2000 && !isSized(instance) && foesShare(instance) <= 0.02
        ? 3
        : 0,
    // Where friends fall into groups by themselves, cycle packing is done sooner.
    delay: () => BEFORE_HIGHS / 3,
    start: ({ instance, incumbent }) => lightCutSearch(instance, incumbent),
  },
  dolls: {
    ownLane: 'proof',
    handles: ALL,
    // It proves up to about 60 nodes, but not in small teams. Up to 150, where its table ends, only easy ones.
    share: (instance) => (instance.n > 150 ? 0 : instance.n <= 60 && !hasSmallTeams(instance) ? 2 : 0.25),
    delay: ({ n }) => (n <= TINY ? 0 : 200_000),
    start: ({ instance, incumbent }) => dollSearch(instance, incumbent),
  },
  cyclePacking: {
    ownLane: 'proof',
    handles: { ...CUTS, range: 'relaxes' },
    share: (instance) => (suitsCuts(instance) ? 0.5 : 0),
    delay: () => 500_000,
    start: ({ instance, incumbent }) => packCycles(cutGraph(instance), incumbent),
  },
  branchAndCut: {
    ownLane: 'proof',
    handles: CUTS,
    // Past 4,000 edges it seldom gets beyond its root, and past 25,000 not through it.
    share(instance) {
      const edges = edgeCount(instance.network);
      return !suitsCuts(instance) || suitsPairs(instance) || edges > 25_000 ? 0 : edges <= 4000 ? 3 : 0.5;
    },
    delay: () => BEFORE_HIGHS,
    start: ({ instance, incumbent, budget }) =>
      withHighs((highs) => branchAndCut(instance, cutGraph(instance), incumbent, budget, highs)),
  },
  branchAndPrice: {
    ownLane: 'proof',
    handles: { ...PLAIN, range: 'serves' },
    // Its pricing needs foes to keep coalitions small, and cannot hold them to a least size.
    share: (instance) =>
      instance.n <= 200 && instance.least === 1 && !hasSmallTeams(instance) && foesShare(instance) > 0.4 ? 2 : 0,
    delay: () => BEFORE_HIGHS,
    start: ({ instance, incumbent, budget }) =>
      withHighs((highs) => branchAndPrice(instance, incumbent, budget, highs)),
  },
  projection: {
    ownLane: 'proof',
    handles: CUTS,
    // Past 400 nodes its tables outgrow the cache, and plans are harder to find.
    share: (instance) => (!suitsPairs(instance) || hasSmallTeams(instance) ? 0 : instance.n <= 400 ? 3 : 1),
    delay: () => BEFORE_HIGHS / 3,
    start: ({ instance, incumbent }) => pairSearch(instance, incumbent, new LinearRelaxation(instance)),
  },
  semidefinite: {
    ownLane: 'proof',
    handles: CUTS,
    // A step takes time n³, and it needs fifty. It says nothing of friends who may all be together.
    share: (instance) =>
      instance.n > 20 &&
      instance.n <= 300 &&
      !hasSmallTeams(instance) &&
      (isSized(instance) || foesShare(instance) > 0.1)
        ? 3
        : 0,
    // By then the linear bounds have settled the networks that are sparse, or have clear camps.
    delay: () => 2 * BEFORE_HIGHS,
    start: ({ instance, incumbent }) => pairSearch(instance, incumbent, new SemidefiniteRelaxation(instance)),
  },
  subsets: {
    ownLane: 'proof',
    // It keeps only the best way to place a set of nodes, which a rule on the count of coalitions may then refuse.
    handles: { ...ALL, relaxed: 'unfit' },
    findsFirst: true,
    // It is sure to end, but its tables take longer than branch and bound needs for most games.
    share: (instance) => (suitsSubsets(instance) ? 30 : 0),
    delay: ({ n }) => 300_000 + 3 * 2 ** n,
    start: ({ instance, incumbent }) => subsetProgram(instance, incumbent),
  },
  setPartitioning: {
    ownLane: 'plans',
    // Likewise.
    handles: { ...ALL, relaxed: 'unfit' },
    findsFirst: true,
    share(instance) {
      const { n, side } = instance;
      if (!hasSmallTeams(instance)) return 0;
      // Under side constraints it also finds better teams than annealing does.
      return side ? 8 : n <= CLASS ? 4 : 2;
    },
    // Its prices start from a fair plan.
    delay: ({ n }) => 1_000_000 + 20_000 * n,
    start: ({ instance, incumbent, budget, seed, anyWillDo }) =>
      partitionIntoTeams(instance, incumbent, budget, new Random(seed + 3), !anyWillDo),
  },
} as const satisfies Record<string, SearchMethod>;

/** The worst that the method does with any feature of the instance. */
export function handling({ handles }: SearchMethod, instance: Instance): Handling {
  const met = (Object.keys(FEATURES) as Feature[])
    .filter((name) => FEATURES[name](instance))
    .map((name) => handles[name]);
  return met.includes('unfit') ? 'unfit' : met.includes('relaxes') ? 'relaxes' : 'serves';
}

/** A method that only bounds a relaxation gets this part of its share. */
const RELAXED_SHARE = 0.25;

export function entrantsFor(context: Context): Entrant[] {
  const { instance, anyWillDo } = context;
  return Object.values(SEARCH_METHODS).flatMap((method: SearchMethod) => {
    const fit = handling(method, instance);
    const share = fit === 'unfit' || (anyWillDo && !method.findsFirst) ? 0 : method.share(instance);
    if (share === 0) return [];
    const start = (): Steps => method.start(context);
    return {
      share: fit === 'relaxes' ? RELAXED_SHARE * share : share,
      delay: method.delay(instance),
      ownLane: method.ownLane,
      start,
    };
  });
}
