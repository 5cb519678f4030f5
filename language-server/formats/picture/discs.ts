// Places the coalitions' discs so that no two overlap.
import { forceCollide, forceSimulation } from 'd3-force';
import { packSiblings } from 'd3-hierarchy';
import { buildNetwork, edgeList } from '../../solver/network.ts';
import type { Drawing } from './drawing.ts';
import { chooseSeats } from './seating.ts';
import { discRadius, type Point } from './seats.ts';

export interface Disc extends Point {
  readonly r: number;
}

/** Beside a crowd, loners get a disc that is still large enough to see and to drop an agent into. */
export function discRadii(sizes: readonly number[]): number[] {
  const radii = sizes.map(discRadius);
  const least = sizes.length <= 40 ? largest(radii) / 8 : 0;
  return radii.map((r) => Math.max(r, least));
}

function largest(radii: readonly number[]): number {
  return radii.reduce((most, r) => Math.max(most, r), 0);
}

function gapBetween(radii: readonly number[]): number {
  return radii.length <= 40 ? Math.max(36, largest(radii) / 8) : 36;
}

/** Packs the discs, largest first; equal ones then trade places to be near those that they have edges to. */
export function packDiscs(drawing: Drawing, radii: readonly number[]): Disc[] {
  const margin = gapBetween(radii) / 2;
  const circles = radii.map((r) => ({ x: 0, y: 0, r: r + margin }));
  packSiblings(circles.toSorted((p, q) => q.r - p.r));
  if (radii.length < 3) return circles.map(({ x, y }, c) => ({ x, y, r: radii[c] }));

  const equals = new Map<number, number[]>();
  radii.forEach((r, c) => (equals.get(r) ?? equals.set(r, []).get(r)!).push(c));
  const places = chooseSeats(buildNetwork(radii.length, edgeList(links(drawing))), [...equals.values()], circles);
  return radii.map((r, c) => ({ x: circles[places[c]].x, y: circles[places[c]].y, r }));
}

/** One link for each two coalitions with an edge between them. */
function links({ edges, labels, coalitions }: Drawing): [number, number, number][] {
  const k = coalitions.length;
  const pairs = new Set<number>();
  edges.from.forEach((a, e) => {
    const [c, d] = [labels[a], labels[edges.to[e]]];
    if (c !== d) pairs.add(Math.min(c, d) * k + Math.max(c, d));
  });
  return Array.from(pairs, (pair) => [Math.floor(pair / k), pair % k, 1]);
}

/** Keeps the discs where they are if they fit there, and else moves them apart as little as it can. */
export function separateDiscs(wanted: readonly Disc[]): readonly Disc[] {
  const gap = gapBetween(wanted.map(({ r }) => r));
  if (crowding(wanted, gap / 2) <= 1) return wanted;
  const discs = wanted.map((disc) => ({ ...disc }));
  forceSimulation(discs)
    .stop()
    .force('collide', forceCollide<(typeof discs)[number]>(({ r }) => r + gap * 0.4).iterations(2))
    .tick(60);
  // The simulation only comes close. Spreading all centers by the worst ratio leaves no overlap at all.
  const spread = Math.max(1, crowding(discs, gap * 0.6));
  return discs.map(({ x, y, r }) => ({ x: x * spread, y: y * spread, r }));
}

/** The largest ratio of the distance that two discs need to the distance that they have. */
function crowding(discs: readonly Disc[], gap: number): number {
  let worst = 0;
  discs.forEach((p, i) => {
    for (let j = 0; j < i; j++) {
      const q = discs[j];
      worst = Math.max(worst, (p.r + q.r + gap) / Math.sqrt((p.x - q.x) ** 2 + (p.y - q.y) ** 2));
    }
  });
  return worst;
}
