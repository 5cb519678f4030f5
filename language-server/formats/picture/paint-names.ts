// Paints the names of agents. A name with no free place is left out, never overlaid.
import { degreeOf, tiesOf } from './drawing.ts';
import type { Easel } from './easel.ts';
import type { Point } from './geometry.ts';
import { boxAround, figure, nameLines, textWidth } from './lettering.ts';
import { MOST_CHANGES } from './marks.ts';
import { LARGEST_RING } from './seats.ts';
import { halo, project, text, type Shape } from './shapes.ts';

/** Below this zoom, only the agents that matter at the moment are named. */
const NAMING_SCALE = 0.45;
/** Below this zoom, the utilities of more than a few agents would bury their coalition. */
const ROOMY_SCALE = 0.9;
const MOST_ALWAYS_NAMED = 40;
const MOST_SINGLED_OUT = 24;
const DIRECTIONS = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => ({
  x: Math.cos((eighth * Math.PI) / 4),
  y: Math.sin((eighth * Math.PI) / 4),
}));

/** `left` counts the agents in view that got no name. */
export function paintNames(easel: Easel): { shapes: Shape[]; left: number } {
  const { drawing, visible, camera, highlight, palette, font } = easel;
  const inSight = drawing.agents.flatMap((_, a) => (visible[a] ? [a] : []));
  const everyone = camera.scale >= NAMING_SCALE || drawing.agents.length <= MOST_ALWAYS_NAMED;
  const rest = everyone ? inSight.toSorted((a, b) => degreeOf(drawing, b) - degreeOf(drawing, a)) : [];
  const allChanges = drawing.witness?.changes ?? [];
  const changes = allChanges.length <= (camera.scale > ROOMY_SCALE ? MOST_CHANGES : 3) ? allChanges : [];

  const shapes: Shape[] = [];
  let left = inSight.length;
  for (const agent of new Set([...singledOut(easel), ...rest])) {
    const name = nameLines(drawing.agents[agent]);
    const change = changes.find((found) => found.agent === agent);
    const bold = highlight?.agents.has(agent) || drawing.witness?.agents.has(agent) === true;
    const look = {
      class: 'name',
      fill: palette.ink,
      'fill-opacity': easel.faded(agent) && !bold ? 0.75 * palette.line : undefined,
      'text-anchor': 'middle',
      'font-weight': bold ? 'bold' : undefined,
      ...halo(palette.background),
    };
    const gain = change && `(${figure(change.before)} → ${figure(change.after)})`;
    const wordings = gain ? [name.with(-1, `${name.at(-1)} ${gain}`), [...name, gain], name] : [name];
    for (const lines of wordings) {
      const width = Math.max(...lines.map((line) => textWidth(line, font, bold)));
      const at = placeName(easel, agent, width, lines.length * (font + 1));
      if (!at) continue;
      const top = at.y - ((lines.length - 1) * (font + 1)) / 2;
      shapes.push(...lines.map((line, i) => text(line, { x: at.x, y: top + i * (font + 1) }, font, look)));
      left--;
      break;
    }
  }
  return { shapes, left };
}

/** The agents to name first, and at any zoom. */
function singledOut({ drawing, visible, highlight, focus }: Easel): number[] {
  const groups = [
    [...(highlight?.agents ?? [])],
    [...(drawing.witness?.agents ?? [])],
    focus === undefined ? [] : tiesOf(drawing, focus).map(({ other }) => other),
    drawing.suggestions.flat(),
    drawing.coalitions.flatMap(({ members }) => (members.length === 1 ? members : [])),
  ];
  return groups
    .map((group) => group.filter((a) => visible[a]))
    .flatMap((group) => (group.length <= MOST_SINGLED_OUT ? group : []));
}

/** The free side of the agent that is clearest of its edges and its neighbors; above and below are preferred. */
function placeName(
  { drawing, layout, at, board, dot, camera, highlight }: Easel,
  agent: number,
  width: number,
  height: number,
): Point | undefined {
  const { x, y } = at[agent];
  const disc = project(camera, layout.discs[drawing.labels[agent]]);
  const r = layout.discs[drawing.labels[agent]].r * camera.scale;
  const others = degreeOf(drawing, agent) <= 12 ? tiesOf(drawing, agent).map(({ other }) => at[other]) : [];
  // In a crowd, names are easiest to match with their dots if all are on the same side.
  const members = drawing.coalitions[drawing.labels[agent]]?.members;
  const inCrowd = (members ?? drawing.agents).length > 2 * LARGEST_RING;
  const mates = inCrowd ? [] : (members?.map((a) => at[a]) ?? at);
  const headings = (inCrowd ? [] : [...others, disc])
    .filter((p) => p.x !== x || p.y !== y)
    .map((p) => {
      const far = Math.hypot(p.x - x, p.y - y);
      return { x: (p.x - x) / far, y: (p.y - y) / far };
    });
  const large = drawing.witness?.agents.has(agent) || highlight?.agents.has(agent);
  const gap = (large ? Math.max(4, dot * 1.55) : dot) + 2;
  const options = DIRECTIONS.map((direction, rank) => {
    const point = {
      x: x + direction.x * gap + (Math.round(direction.x) * (width + 3)) / 2,
      y: y + direction.y * gap + (Math.round(direction.y) * height) / 2,
    };
    const crossed = headings.reduce((sum, h) => sum + Math.max(0, h.x * direction.x + h.y * direction.y - 0.35), 0);
    // A name far over the rim would seem to belong to the next coalition.
    const overhang = Math.hypot(Math.abs(point.x - disc.x) + width / 2, Math.abs(point.y - disc.y) + height / 2) - r;
    const reach = (p: Point): number =>
      Math.hypot(Math.max(0, Math.abs(p.x - point.x) - width / 2), Math.abs(p.y - point.y));
    const ambiguous = mates.some((mate) => mate !== at[agent] && reach(mate) < 1.7 * reach(at[agent]));
    const cut = point.x < width / 2 || point.x > camera.width - width / 2;
    return {
      point,
      cost: crossed + rank * 0.03 + (overhang > 0 ? 0.25 + overhang / 40 : 0) + (ambiguous ? 2 : 0) + (cut ? 9 : 0),
    };
  });
  return options.sort((p, q) => p.cost - q.cost).find(({ point }) => board.claim(boxAround(point, width + 3, height)))
    ?.point;
}
