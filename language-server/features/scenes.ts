// The ids by which messages name a written structure or a plan.
import type { PlanKind } from '../analysis/session/analysis.ts';
import type { Model } from '../model/model.ts';

export const PLAN_KINDS: readonly PlanKind[] = ['best', 'stable'];

export function sceneId(model: Model, structure: number): string {
  return `structure:${model.structures[structure].name}`;
}

/** The index of the written structure with this id, or -1. */
export function structureOfScene(model: Model, id: string | undefined): number {
  return model.structures.findIndex((_, structure) => sceneId(model, structure) === id);
}

export function planOfScene(id: string): PlanKind | undefined {
  return PLAN_KINDS.find((kind) => kind === id);
}
