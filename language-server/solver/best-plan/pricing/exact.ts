// The searches for the most profitable coalition, and which of them suits an instance.
import type { Steps } from '../../search/steps.ts';
import type { Instance } from '../instance.ts';
import type { Collector, TeamSource } from '../teams/pool.ts';
import type { Market } from './market.ts';
import { coalitionsIn } from './sphere.ts';
import { SubsetSearch, type Priced } from './subsets.ts';

export interface ExactSearch {
  /** Coalitions of ever higher profit above `floor`, of which the last is the best. Undefined where the work ran out. */
  best(market: Market, prices: Float64Array, floor: number): Steps<Priced[] | undefined>;
  /** Where it can also list all those above some profit. */
  readonly source?: (market: Market) => TeamSource;
}

export const EXACT_SEARCHES = {
  sphere: {
    source: coalitionsIn,
    *best(market, prices, floor) {
      const found: Priced[] = [];
      const collector: Collector = {
        full: false,
        floor: () => found.at(-1)?.profit ?? floor,
        take(members, _count, _value, profit) {
          if (profit > collector.floor(0)) found.push({ members: Array.from(members), profit });
        },
      };
      return (yield* coalitionsIn(market).list(prices, collector, 4e9)) ? found : undefined;
    },
  },
  dolls: { best: (market, prices, floor) => new SubsetSearch(market, prices).search(floor, 1e9) },
} as const satisfies Record<string, ExactSearch>;

/** The time of the sphere grows with the count of nodes, and that of the dolls with their friends. */
export const exactSearchFor = ({ n }: Instance): ExactSearch => EXACT_SEARCHES[n <= 90 ? 'sphere' : 'dolls'];
