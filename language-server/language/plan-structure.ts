// A plan of the solver, as a structure that can be written into the text.
import { labelsOf, type Model, type NamedStructure, type Pair } from '../model/model.ts';
import { canonicalLabels } from '../solver/game.ts';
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

/**
 * A plan as it should replace a written structure of as many coalitions. Each of its coalitions takes the place and the
 * name of a written one, those that share the most members first. Who stays keeps their order, and newcomers follow.
 */
export function inPlaceOf(model: Model, written: NamedStructure, plan: NamedStructure): NamedStructure {
  const k = written.coalitions.length;
  const [before, after] = [written, plan].map((structure) => labelsOf(structure, model.agents.length));
  const shared = new Map<number, number>();
  before.forEach((c, agent) => shared.set(c * k + after[agent], (shared.get(c * k + after[agent]) ?? 0) + 1));

  const heirs = new Map<number, number>();
  const free = new Set(plan.coalitions.keys());
  for (const [pair] of [...shared].sort((a, b) => b[1] - a[1] || a[0] - b[0])) {
    const [c, heir] = [Math.floor(pair / k), pair % k];
    if (!heirs.has(c) && free.delete(heir)) heirs.set(c, heir);
  }
  const rest = [...free].reverse();
  const coalitions = written.coalitions.map((coalition, c) => {
    const heir = heirs.get(c) ?? rest.pop()!;
    const newcomers = plan.coalitions[heir].members.filter((agent) => before[agent] !== c);
    return { ...coalition, members: [...coalition.members.filter((agent) => after[agent] === heir), ...newcomers] };
  });
  return { ...plan, name: written.name, coalitions };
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

/** The written structure that is the same as this one, but for order and names. */
export function twinOf({ agents, structures }: Model, structure: NamedStructure): NamedStructure | undefined {
  const key = (one: NamedStructure): string => {
    const pairs = one.introductions.map(([x, y]) => `${Math.min(x, y)}-${Math.max(x, y)}`).sort();
    return [canonicalLabels(labelsOf(one, agents.length)), pairs, one.introduceAll].join(';');
  };
  const wanted = key(structure);
  return structures.find((other) => key(other) === wanted);
}
