// The paper's Kronecker network, in time proportional to its edges. Source: section 3.2.
//
// Idea: the chance of an arc is a product over the bits of its two ends, from the matrix [0.9 0.5; 0.5 0.1]. It depends
// only on how many bits are both 0, differ, or are both 1. So pairs fall into a few classes of equal chance, and
// within a class the generator jumps from one edge straight to the next.
// Invariant: each pair has one rank in one class, so none is drawn twice.
import { buildNetwork, edgesOf, type Network } from '../network.ts';
import { Random } from '../random.ts';
import { checkCount, normal } from './draws.ts';
import { sampleNetwork } from './sample.ts';

const MOST_KRONECKER_AGENTS = 2 ** 20;

/** The initiator's entries where two bits are both 0, differ, and are both 1. */
const INITIATOR = [0.9, 0.5, 0.1];

/**
 * A sample of `n` agents from the Kronecker graph of the next power of two.
 * @param cover How many agents have negative edges at most, so a bound on the cover number. By default, about log2 n.
 */
export function kroneckerNetwork(n: number, seed: number, { cover }: { cover?: number } = {}): Network {
  checkCount('The number of agents of a Kronecker network', n, 1, MOST_KRONECKER_AGENTS);
  cover ??= Math.round(Math.log2(n));
  checkCount('The cover', cover, 0, n);
  const random = new Random(seed);
  const whole = kroneckerGraph(32 - Math.clz32(n - 1), random);
  const { network } = sampleNetwork(whole, n, random.below(2 ** 30));

  // Each agent of the cover draws the chance that an edge of its own is negative.
  const connected: number[] = [];
  for (let a = 0; a < n; a++) if (network.start[a] < network.start[a + 1]) connected.push(a);
  random.shuffle(connected);
  const hostility = new Float64Array(n);
  for (const a of connected.slice(0, cover)) hostility[a] = random.next();

  const edges = edgesOf(network);
  for (let e = 0; e < edges.weight.length; e++) {
    let weight = 0;
    while (weight < 1) weight = Math.round(2 + normal(random));
    const hostile = random.next() < hostility[edges.from[e]] || random.next() < hostility[edges.to[e]];
    edges.weight[e] = hostile ? -weight : weight;
  }
  return buildNetwork(n, edges);
}

/** The graph on `2 ** bits` agents, with an edge of weight 1 wherever an arc is drawn in either direction. */
export function kroneckerGraph(bits: number, random: Random): Network {
  const from: number[] = [];
  const to: number[] = [];
  for (let differing = 1; differing <= bits; differing++) {
    for (let ones = 0; ones <= bits - differing; ones++) {
      const counts = [bits - differing - ones, differing, ones];
      const arc = counts.reduce((chance, count, kind) => chance * INITIATOR[kind] ** count, 1);
      const patterns = binomial(bits, differing) * binomial(bits - differing, ones);
      // The number of pairs passed over before the next edge is geometric.
      const jump = (): number => Math.floor(Math.log(1 - random.next()) / (2 * Math.log1p(-arc)));
      for (let rank = jump(); rank < patterns * 2 ** (differing - 1); rank += 1 + jump()) {
        const [a, b] = pairOfRank(rank, counts, patterns);
        from.push(a);
        to.push(b);
      }
    }
  }
  const weight = new Float64Array(from.length).fill(1);
  return buildNetwork(2 ** bits, { from: Int32Array.from(from), to: Int32Array.from(to), weight });
}

/** A rank holds a pattern, which orders the three kinds of bit, and which end has the 1 at each differing bit. */
function pairOfRank(rank: number, counts: readonly number[], patterns: number): [number, number] {
  const left = [...counts];
  let pattern = rank % patterns;
  // The last differing bit always goes to the second end.
  let owners = Math.floor(rank / patterns);
  let [a, b] = [0, 0];
  for (let bits = left[0] + left[1] + left[2], ways = patterns; bits > 0; bits--) {
    let kind = 0;
    while (pattern >= (ways * left[kind]) / bits) pattern -= (ways * left[kind++]) / bits;
    ways = (ways * left[kind]--) / bits;
    const first = kind === 1 ? owners & 1 : kind / 2;
    if (kind === 1) owners >>= 1;
    a = 2 * a + first;
    b = 2 * b + kind - first;
  }
  return [a, b];
}

function binomial(n: number, k: number): number {
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (n - k + i)) / i;
  return ways;
}
