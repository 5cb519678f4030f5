// A plan of the solver, as a structure that can be written into the text.
import { labelsOf, type Model, type NamedStructure, type Pair } from '../model/model.ts';
import { pairKey } from './agents.ts';

/** Beyond this many pairs, a structure says `introduce all`. */
export const MOST_LISTED_PAIRS = 30;

/** With `introduces`, every pair of strangers within a coalition is introduced. */
export function structureOfPlan(
  model: Model,
  name: string,
  coalitions: readonly (readonly number[])[],
  introduces: boolean,
): NamedStructure {
  const plain = {
    name,
    coalitions: coalitions.map((members) => ({ members })),
    introductions: [],
    introduceAll: false,
  };
  if (!introduces) return plain;
  const pairs = strangerPairs(model, plain, MOST_LISTED_PAIRS + 1);
  return pairs.length > MOST_LISTED_PAIRS ? { ...plain, introduceAll: true } : { ...plain, introductions: pairs };
}

/** The first pairs, up to `most`, that share a coalition and no edge. Takes time for the edges and those pairs only. */
export function strangerPairs(model: Model, structure: Pick<NamedStructure, 'coalitions'>, most: number): Pair[] {
  const n = model.agents.length;
  const labels = labelsOf(structure, n);
  const { from, to } = model.edges;
  const acquainted = new Set<number>();
  from.forEach((a, e) => labels[a] === labels[to[e]] && acquainted.add(pairKey(n, a, to[e])));
  const pairs: Pair[] = [];
  for (const { members } of structure.coalitions) {
    for (let i = 0; i < members.length; i++) {
      for (let j = i + 1; j < members.length; j++) {
        if (acquainted.has(pairKey(n, members[i], members[j]))) continue;
        if (pairs.push([members[i], members[j]]) >= most) return pairs;
      }
    }
  }
  return pairs;
}

/** `base`, or else the first of `base2`, `base3` and so on that is not taken. */
export function freeName(taken: Iterable<string | undefined>, base: string): string {
  const names = new Set(taken);
  let name = base;
  for (let serial = 2; names.has(name); serial++) name = `${base}${serial}`;
  return name;
}

export function freeStructureName(model: Model, base: string): string {
  return freeName(
    model.structures.map(({ name }) => name),
    base,
  );
}
