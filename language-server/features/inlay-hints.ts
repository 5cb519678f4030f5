// Each agent's utility, where a structure lists it.
import type { InlayHint, Range } from 'vscode-languageserver';
import { printName } from '../model/names.ts';
import { shifted } from './documents/shift.ts';
import type { Snapshot } from './documents/snapshot.ts';

export function inlayHints(snapshot: Snapshot, range: Range): InlayHint[] {
  const { text, shifts, analysis, earlier } = snapshot;
  const { model, places } = snapshot.source;
  const [from, to] = [text.offsetAt(range.start), text.offsetAt(range.end)];

  return model.structures.flatMap(({ name, coalitions }, structure) => {
    const { report } = analysis.structures[structure].check;
    const fresh = snapshot.valid && report !== undefined;
    return coalitions.flatMap(({ members }, coalition) =>
      members.flatMap((agent, position): InlayHint[] => {
        const end = shifted(places.structures[structure].coalitions[coalition].members[position], shifts)?.end;
        if (end === undefined || end < from || end > to) return [];
        const utility = report?.utilities[agent] ?? earlier.structures.get(name)?.utilities.get(model.agents[agent]);
        if (utility === undefined) return [];
        const tooltip = `The utility of ${printName(model.agents[agent])}${fresh ? '' : ' before the last edit'}`;
        return [{ position: text.positionAt(end), label: `${utility}${fresh ? '' : '?'}`, paddingLeft: true, tooltip }];
      }),
    );
  });
}
