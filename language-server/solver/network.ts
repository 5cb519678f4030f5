/** Two agents, by index. */
export type Pair = readonly [number, number];

/** Undirected edges, each pair at most once, without self-loops. */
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

export function edgeList(edges: readonly (readonly [number, number, number])[]): EdgeList {
  return {
    from: Int32Array.from(edges, (edge) => edge[0]),
    to: Int32Array.from(edges, (edge) => edge[1]),
    weight: Float64Array.from(edges, (edge) => edge[2]),
  };
}

/** Builds the rows in linear time: one counting pass by source, then a transposition that sorts them. */
export function buildNetwork(n: number, edges: EdgeList): Network {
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
  return { n, start, neighbor, weight };
}

export function edgeCount(network: Network): number {
  return network.neighbor.length / 2;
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
