/** A seeded xorshift generator: the same stream on every system. */
export class Random {
  // In a typed array, so that updating it never boxes a number.
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    // Neighboring seeds are scrambled apart; the state may not be zero.
    let s = Math.imul((seed | 0) ^ 0x5bd1e995, 0x9e3779b1);
    s = Math.imul(s ^ (s >>> 15), 0x85ebca6b);
    this.state[0] = s ^ (s >>> 13) || 1;
  }

  /** Uniform in [0, 1). */
  next(): number {
    let s = this.state[0];
    s ^= s << 13;
    s ^= s >>> 17;
    s ^= s << 5;
    this.state[0] = s;
    return (Math.imul(s, 0x2c1b3c6d) >>> 2) / 2 ** 30;
  }

  /** Uniform in 0..count-1. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  shuffle(items: Int32Array | number[]): void {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}
