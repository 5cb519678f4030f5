import { Budget } from '../../../language-server/solver/budget.ts';

export const ample = () => new Budget(100);

/** A budget that expires after it has been asked so many times, its shares included. */
export class CountedBudget extends Budget {
  private asks: number;

  constructor(asks: number) {
    super(Infinity);
    this.asks = asks;
  }

  override secondsLeft() {
    return this.asks-- > 0 ? 1 : 0;
  }

  override share() {
    return this;
  }
}
