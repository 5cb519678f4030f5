// The paper's capped breadth-first sample. Source: section 3.2.
//
// Idea: search outward from a random agent, but let no agent bring in more than a third of the sample, so that a hub
// does not turn it into a star. A search that runs dry starts again elsewhere; agents without edges are drawn last.
import type { Network } from '../network.ts';
import { inducedNetwork } from '../subnetwork.ts';
import { Random } from '../random.ts';
import { checkCount } from './draws.ts';

/** `n` agents with all the edges among them. Agent `i` of the sample is `agents[i]`, and `agents` ascends. */
export function sampleNetwork(network: Network, n: number, seed: number): { network: Network; agents: number[] } {
  checkCount('The number of agents of a sample', n, 1, network.n);
  const { start, neighbor } = network;
  const random = new Random(seed);
  const cap = Math.max(1, Math.floor(n / 3));
  const everyone = Array.from({ length: network.n }, (_, a) => a);
  random.shuffle(everyone);
  const alone = (a: number): boolean => start[a] === start[a + 1];
  const roots = [...everyone.filter((a) => !alone(a)), ...everyone.filter(alone)];

  const agents: number[] = [];
  const sampled = new Uint8Array(network.n);
  const admit = (a: number): void => {
    sampled[a] = 1;
    agents.push(a);
  };
  for (let head = 0, root = 0; agents.length < n; head++) {
    if (head === agents.length) {
      while (sampled[roots[root]]) root++;
      admit(roots[root]);
    }
    const unseen = neighbor.subarray(start[agents[head]], start[agents[head] + 1]).filter((b) => !sampled[b]);
    random.shuffle(unseen);
    unseen.subarray(0, Math.min(cap, n - agents.length)).forEach(admit);
  }
  agents.sort((a, b) => a - b);
  return { network: inducedNetwork(network, agents), agents };
}
