/** Two agents, by index. */
export type Pair = readonly [number, number];

/** Edges, each pair at most once, or arrows, each ordered pair at most once. None is a self-loop. */
export interface EdgeList {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weight: Float64Array;
}

/**
 * A signed network in compressed rows: the acquaintances of `a` are `neighbor[start[a]..start[a + 1]]`, ascending.
 * Weights are integers held in doubles. An edge of weight 0 is stored, since its ends are not strangers.
 */
export interface Network {
  readonly n: number;
  readonly start: Int32Array;
  readonly neighbor: Int32Array;
  readonly weight: Float64Array;
}

/**
 * A game's network, whose pairs need not agree. Two agents are in each other's rows if either has a weight to the other.
 * `weight[i]` is what the row's agent gains from `neighbor[i]`.
 */
export interface SocialNetwork extends Network {
  /** What `neighbor[i]` gains from the row's agent. It is the very array `weight` where all pairs agree. */
  readonly incoming: Float64Array;
}

/** One number for a pair, in either order. */
export function pairKey(n: number, a: number, b: number): number {
  return a < b ? a * n + b : b * n + a;
}

export function edgeList(edges: readonly (readonly [number, number, number])[]): EdgeList {
  return {
    from: Int32Array.from(edges, (edge) => edge[0]),
    to: Int32Array.from(edges, (edge) => edge[1]),
    weight: Float64Array.from(edges, (edge) => edge[2]),
  };
}

/** Builds the rows in linear time: one counting pass by source, then a transposition that sorts them. */
export function buildNetwork(n: number, edges: EdgeList): SocialNetwork {
  const m = edges.from.length;
  const start = new Int32Array(n + 1);
  for (let e = 0; e < m; e++) {
    start[edges.from[e] + 1]++;
    start[edges.to[e] + 1]++;
  }
  for (let a = 0; a < n; a++) start[a + 1] += start[a];

  const incident = new Int32Array(2 * m);
  const next = start.slice(0, n);
  for (let e = 0; e < m; e++) {
    incident[next[edges.from[e]]++] = e;
    incident[next[edges.to[e]]++] = e;
  }
  const neighbor = new Int32Array(2 * m);
  const weight = new Float64Array(2 * m);
  next.set(start.subarray(0, n));
  for (let a = 0; a < n; a++) {
    for (let i = start[a]; i < start[a + 1]; i++) {
      const e = incident[i];
      const slot = next[edges.from[e] + edges.to[e] - a]++;
      neighbor[slot] = a;
      weight[slot] = edges.weight[e];
    }
  }
  return { n, start, neighbor, weight, incoming: weight };
}

/** No pair may have both an edge and an arrow. */
export function buildSocialNetwork(n: number, edges: EdgeList, arrows: EdgeList = edgeList([])): SocialNetwork {
  if (arrows.from.length === 0) return buildNetwork(n, edges);
  const network = buildNetwork(n, acquaintances(n, edges, arrows));
  const { weight } = network;
  const incoming = weight.slice();
  arrows.from.forEach((a, e) => {
    weight[findEdge(network, a, arrows.to[e])] = incoming[findEdge(network, arrows.to[e], a)] = arrows.weight[e];
  });
  return { ...network, incoming: incoming.every((w, i) => w === weight[i]) ? weight : incoming };
}

/** The edges, and one of weight 0 for each pair that has arrows. */
function acquaintances(n: number, edges: EdgeList, { from, to }: EdgeList): EdgeList {
  const keys = Float64Array.from(from, (a, e) => pairKey(n, a, to[e])).sort();
  const pairs = keys.filter((key, i) => i === 0 || key !== keys[i - 1]);
  const m = edges.from.length;
  const size = m + pairs.length;
  const all = { from: new Int32Array(size), to: new Int32Array(size), weight: new Float64Array(size) };
  for (const part of ['from', 'to', 'weight'] as const) all[part].set(edges[part]);
  pairs.forEach((key, i) => {
    all.from[m + i] = key / n;
    all.to[m + i] = key % n;
  });
  return all;
}

/** Whether every pair agrees on its weight, as in the paper. */
export function isMutual(network: SocialNetwork): boolean {
  return network.incoming === network.weight;
}

/** Those to whom the agent's own weight is positive, ascending. */
export function friendsOf({ start, neighbor, weight }: Network, agent: number): number[] {
  const friends: number[] = [];
  for (let i = start[agent]; i < start[agent + 1]; i++) if (weight[i] > 0) friends.push(neighbor[i]);
  return friends;
}

export function edgeCount(network: Network): number {
  return network.neighbor.length / 2;
}

/** The position of each edge in the row of its other end. */
export function reverseEdges({ n, start, neighbor }: Network): Int32Array {
  const cursor = start.slice(0, n);
  const reverse = new Int32Array(neighbor.length);
  // Rows ascend, so an agent is met in the order of its own row.
  for (let i = 0; i < neighbor.length; i++) reverse[i] = cursor[neighbor[i]]++;
  return reverse;
}

/** Each edge once, with `from < to`, in ascending order. */
export function edgesOf(network: Network): EdgeList {
  const m = edgeCount(network);
  const edges = { from: new Int32Array(m), to: new Int32Array(m), weight: new Float64Array(m) };
  for (let a = 0, e = 0; a < network.n; a++) {
    for (let i = network.start[a]; i < network.start[a + 1]; i++) {
      if (network.neighbor[i] < a) continue;
      edges.from[e] = a;
      edges.to[e] = network.neighbor[i];
      edges.weight[e++] = network.weight[i];
    }
  }
  return edges;
}

/** The position of `b` in the row of `a`, or -1 for strangers. */
export function findEdge(network: Network, a: number, b: number): number {
  let low = network.start[a];
  let high = network.start[a + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const found = network.neighbor[middle];
    if (found === b) return middle;
    if (found < b) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

export function weightBetween(network: Network, a: number, b: number): number {
  const i = findEdge(network, a, b);
  return i < 0 ? 0 : network.weight[i];
}
