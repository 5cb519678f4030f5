import type { Network } from './network.ts';

/** The network among `members`, which must ascend. Agent `i` of the result is `members[i]`. */
export function inducedNetwork(network: Network, members: ArrayLike<number>): Network {
  const n = members.length;
  if (n === network.n) return network;
  const place = new Int32Array(network.n).fill(-1);
  let room = 0;
  for (let a = 0; a < n; a++) {
    place[members[a]] = a;
    room += network.start[members[a] + 1] - network.start[members[a]];
  }
  const start = new Int32Array(n + 1);
  const neighbor = new Int32Array(room);
  const weight = new Float64Array(room);
  let used = 0;
  for (let a = 0; a < n; a++) {
    for (let i = network.start[members[a]]; i < network.start[members[a] + 1]; i++) {
      if (place[network.neighbor[i]] < 0) continue;
      neighbor[used] = place[network.neighbor[i]];
      weight[used++] = network.weight[i];
    }
    start[a + 1] = used;
  }
  return { n, start, neighbor: neighbor.subarray(0, used), weight: weight.subarray(0, used) };
}

function edgesOfSign(network: Network, sign: 1 | -1): Network {
  const { n, weight } = network;
  const start = new Int32Array(n + 1);
  for (let a = 0; a < n; a++) {
    start[a + 1] = start[a];
    for (let i = network.start[a]; i < network.start[a + 1]; i++) if (sign * weight[i] > 0) start[a + 1]++;
  }
  const kept = { n, start, neighbor: new Int32Array(start[n]), weight: new Float64Array(start[n]) };
  for (let i = 0, used = 0; used < start[n]; i++) {
    if (sign * weight[i] <= 0) continue;
    kept.neighbor[used] = network.neighbor[i];
    kept.weight[used++] = weight[i];
  }
  return kept;
}

/** The same agents, with the positive edges only. */
export function positiveNetwork(network: Network): Network {
  return edgesOfSign(network, 1);
}

/** The same agents, with the negative edges only. */
export function negativeNetwork(network: Network): Network {
  return edgesOfSign(network, -1);
}

/** The sum of the negative edges, below which no cut can go. */
export function negativeTotal({ weight }: Network): number {
  let twice = 0;
  for (let i = 0; i < weight.length; i++) if (weight[i] < 0) twice += weight[i];
  return twice / 2;
}

/** Each agent's sum of weights: the size of the cut that sets it apart. */
export function weightedDegrees({ n, start, weight }: Network): Float64Array {
  const degrees = new Float64Array(n);
  for (let a = 0; a < n; a++) for (let i = start[a]; i < start[a + 1]; i++) degrees[a] += weight[i];
  return degrees;
}
