import type { Network } from '../network.ts';

/**
 * Turns `count` coalitions into `k`, in place, by setting apart the agents of least utility.
 * It takes near-linear time, so that a cut search always has an answer when its time ends.
 */
export function splitOffLoners(network: Network, labels: Int32Array, count: number, k: number): void {
  if (count === k) return;
  const { n, start, neighbor, weight } = network;
  const utilities = new Float64Array(n);
  const sizes = new Int32Array(count);
  for (let a = 0; a < n; a++) {
    sizes[labels[a]]++;
    for (let i = start[a]; i < start[a + 1]; i++) if (labels[neighbor[i]] === labels[a]) utilities[a] += weight[i];
  }
  const order = labels.map((_, a) => a).sort((a, b) => utilities[a] - utilities[b] || a - b);
  for (let i = 0, label = count; label < k; i++) {
    if (sizes[labels[order[i]]] === 1) continue;
    sizes[labels[order[i]]]--;
    labels[order[i]] = label++;
  }
}
