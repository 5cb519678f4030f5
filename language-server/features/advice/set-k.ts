// No plan can be searched without k.
import { setK } from '../../language/edits.ts';
import type { Model } from '../../model/model.ts';
import type { Snapshot } from '../documents/snapshot.ts';
import type { Offer } from './advice.ts';

/** A k for a file that has none. Undefined where any k would make an error of some structure. */
export function suggestedK({ k, agents, structures }: Model): number | undefined {
  const counts = new Set(structures.map(({ coalitions }) => coalitions.length));
  if (k !== undefined || agents.length === 0 || counts.size > 1) return undefined;
  return [...counts][0] ?? Math.min(2, agents.length);
}

export function setKTitle(k: number): string {
  return `Set k = ${k} to find the best plan`;
}

export function setKOffers({ source }: Snapshot): Offer[] {
  const k = suggestedK(source.model);
  return k === undefined ? [] : [{ title: setKTitle(k), does: setK(source, k) }];
}
