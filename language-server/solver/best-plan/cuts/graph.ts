// An instance as a cut problem: value = whole - the cost of the edges between coalitions.
import { buildNetwork, edgesOf, findEdge, type EdgeList, type Network } from '../../network.ts';
import { valueWithinNodes, type Instance } from '../instance.ts';

export interface CutGraph {
  readonly n: number;
  /** The most coalitions, and the fewest. */
  readonly k: number;
  readonly fewest: number;
  /** `weight` is the cost of cutting. */
  readonly edges: EdgeList;
  /** Rows whose weights are the numbers of their edges. */
  readonly rows: Network;
  /** Edges between rivals, which are always cut and cost nothing. */
  readonly alwaysCut: Uint8Array;
  readonly whole: number;
}

/** Σ coefficients[i] × x[edges[i]] ≥ least, where x is 1 for an edge between coalitions. */
export interface Inequality {
  readonly edges: readonly number[];
  readonly coefficients: readonly number[];
  readonly least: number;
}

/** If `edge` is cut, so is an edge of any other path between its ends. */
export function cycleInequality(edge: number, path: readonly number[]): Inequality {
  return { edges: [edge, ...path], coefficients: [-1, ...path.map(() => 1)], least: 0 };
}

/** The instance's gain must be 0, since strangers get no edge. */
export function cutGraph(instance: Instance): CutGraph {
  const { n, k, fewest, network, conflicts } = instance;
  const from: number[] = [];
  const to: number[] = [];
  const cost: number[] = [];
  const listed = edgesOf(network);
  listed.weight.forEach((value, e) => {
    if (findEdge(conflicts, listed.from[e], listed.to[e]) >= 0) return;
    from.push(listed.from[e]);
    to.push(listed.to[e]);
    cost.push(value);
  });
  const rivals = edgesOf(conflicts);
  const weight = new Float64Array(cost.length + rivals.from.length);
  weight.set(cost);
  const edges = {
    from: Int32Array.from([...from, ...rivals.from]),
    to: Int32Array.from([...to, ...rivals.to]),
    weight,
  };
  return {
    n,
    k,
    fewest,
    edges,
    rows: buildNetwork(n, { ...edges, weight: weight.map((_, e) => e) }),
    alwaysCut: new Uint8Array(weight.length).fill(1, cost.length),
    whole: cost.reduce((sum, value) => sum + value, valueWithinNodes(instance)),
  };
}
