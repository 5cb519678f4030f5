// Gives each of some coalitions a label that it may bear, by augmenting paths (Kuhn, 1955).
import { lowestBit } from '../../bits.ts';

export class Seating {
  /** The coalition that bears each label, or 0. */
  readonly sets: Int32Array;
  private readonly kinds: Int32Array;
  private readonly tasks: number;
  private tried = 0;

  /** @param kinds Those of each set, as in `SubsetTable`. */
  constructor(kinds: Int32Array, tasks: number, sets: Int32Array) {
    this.kinds = kinds;
    this.tasks = tasks;
    this.sets = sets;
  }

  /** A seating with one more coalition, if there is any. */
  with(set: number): Seating | undefined {
    const seating = new Seating(this.kinds, this.tasks, this.sets.slice());
    return seating.seat(set) ? seating : undefined;
  }

  private seat(set: number): boolean {
    const { sets, kinds, tasks } = this;
    const nameless = (kinds[set] >> tasks) & 1 ? -1 << tasks : 0;
    const labels = (kinds[set] | nameless) & ((1 << sets.length) - 1);
    for (let open; (open = labels & ~this.tried) !== 0;) {
      const label = lowestBit(open);
      this.tried |= 1 << label;
      if (sets[label] !== 0 && !this.seat(sets[label])) continue;
      sets[label] = set;
      return true;
    }
    return false;
  }
}
