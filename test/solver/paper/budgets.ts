import { Budget } from '../../../language-server/solver/budget.ts';

export const ample = () => new Budget(1000);

/** A budget that expires after it has been asked so many times, its shares included: the same on every machine. */
export class CountedBudget extends Budget {
  private asks: number;
  private readonly whole: Budget | undefined;

  constructor(asks: number, whole?: Budget) {
    super(Infinity);
    this.asks = asks;
    this.whole = whole;
  }

  /** Until then it has so long that no limit in seconds is ever reached. */
  override secondsLeft(): number {
    return this.asks-- > 0 && !this.whole?.expired() ? 1e6 : 0;
  }

  override share(fraction: number): Budget {
    return new CountedBudget(Math.ceil(this.asks * fraction), this);
  }
}
