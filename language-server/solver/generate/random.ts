// The paper's random network. Source: section 3.2.
//
// Idea: each pair draws a weight from a normal distribution of mean 0 and deviation 5, rounded. It becomes an edge if
// that is in -2..5 and not 0, which joins 48% of pairs and makes 32% of edges negative.
import { buildNetwork, type Network } from '../network.ts';
import { Random } from '../random.ts';
import { checkCount, normal } from './draws.ts';

/** The network is dense: this many agents have 1.5 million edges. */
const MOST_RANDOM_AGENTS = 2500;

export function randomNetwork(n: number, seed: number): Network {
  checkCount('The number of agents of a random network', n, 1, MOST_RANDOM_AGENTS);
  const random = new Random(seed);
  const pairs = (n * (n - 1)) / 2;
  const [from, to, weight] = [new Int32Array(pairs), new Int32Array(pairs), new Float64Array(pairs)];
  let m = 0;
  for (let b = 1; b < n; b++) {
    for (let a = 0; a < b; a++) {
      const drawn = Math.round(5 * normal(random));
      if (drawn === 0 || drawn < -2 || drawn > 5) continue;
      from[m] = a;
      to[m] = b;
      weight[m++] = drawn;
    }
  }
  return buildNetwork(n, { from: from.subarray(0, m), to: to.subarray(0, m), weight: weight.subarray(0, m) });
}
