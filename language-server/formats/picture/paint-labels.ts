// Paints the titles of coalitions and the names of agents. A label with no free place is left out, never overlaid.
import { degreeOf, tiesOf } from './drawing.ts';
import type { Easel } from './easel.ts';
import { boxAround, figure, shorten, textWidth } from './lettering.ts';
import { hueOf } from './palette.ts';
import type { Point } from './seats.ts';
import { clamp, halo, inView, project, text, type Shape } from './shapes.ts';

/** Below this zoom, only the agents that matter at the moment are named. */
const NAMING_SCALE = 0.45;
const LONGEST_NAME = 24;
const MOST_SINGLED_OUT = 40;
const DIRECTIONS = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => ({
  x: Math.cos((eighth * Math.PI) / 4),
  y: Math.sin((eighth * Math.PI) / 4),
}));

export function paintTitles(easel: Easel): Shape[] {
  const { drawing, layout, camera, palette, board } = easel;
  const few = drawing.coalitions.length <= 12;
  const size = few ? easel.font : easel.font - 1;
  const height = size + (few ? 8 : 4);
  return drawing.coalitions.flatMap(({ title, named, members }, c): Shape[] => {
    const center = project(camera, layout.discs[c]);
    const r = layout.discs[c].r * camera.scale;
    if (!inView(camera, center, r) || (r < 9 && !few)) return [];
    // The title sits on the top of the rim, or at the top of the view once the rim has left it.
    const y = Math.max(center.y - r, height / 2 + 2);
    const chord = Math.sqrt(Math.max(0, r * r - (y - center.y) ** 2));
    const x = clamp(clamp(center.x, 70, camera.width - 70), center.x - chord, center.x + chord);
    const full = shorten(title, 30);
    const wordings = [
      ...(members.length > 8 ? [`${full} · ${figure(members.length)} agents`] : []),
      full,
      ...(named ? [12, 8, 5].map((most) => shorten(title, most)) : [`${c + 1}`]),
    ];
    for (const label of wordings) {
      const width = textWidth(label, size, true) + height * 0.7;
      if (width > 2 * r + (few ? 30 : 8) && label !== wordings.at(-1)) continue;
      const at = [y, y - height / 2]
        .map((top) => ({ x, y: top }))
        .find((p) => board.claim(boxAround(p, width, height)));
      if (!at) continue;
      const hue = hueOf(palette, c);
      const chip = { x: x - width / 2, y: at.y - height / 2, width, height, rx: height / 2 };
      return [
        { tag: 'rect', attributes: { ...chip, fill: palette.background, stroke: hue, 'stroke-opacity': palette.line } },
        text(label, at, size, { class: 'title', fill: hue, 'font-weight': 'bold', 'text-anchor': 'middle' }),
      ];
    }
    return [];
  });
}

/** `left` counts the agents in view that got no name. */
export function paintNames(easel: Easel): { shapes: Shape[]; left: number } {
  const { drawing, visible, camera, highlight, palette, font } = easel;
  const inSight = drawing.agents.flatMap((_, a) => (visible[a] ? [a] : []));
  const everyone = camera.scale >= NAMING_SCALE || drawing.agents.length <= MOST_SINGLED_OUT;
  const rest = everyone ? inSight.toSorted((a, b) => degreeOf(drawing, b) - degreeOf(drawing, a)) : [];
  const changes = new Map(
    drawing.witness && drawing.witness.changes.length <= 8
      ? drawing.witness.changes.map((change) => [change.agent, change])
      : [],
  );

  const shapes: Shape[] = [];
  for (const agent of new Set([...singledOut(easel), ...rest])) {
    const name = shorten(drawing.agents[agent], LONGEST_NAME);
    const change = changes.get(agent);
    const bold = highlight?.agents.has(agent) || drawing.witness?.agents.has(agent) === true;
    const wordings = [
      ...(change && camera.scale > 0.9 ? [`${name} (${figure(change.before)} → ${figure(change.after)})`] : []),
      name,
    ];
    for (const label of wordings) {
      const at = placeName(easel, agent, textWidth(label, font, bold));
      if (!at) continue;
      const look = {
        class: 'name',
        fill: palette.ink,
        'text-anchor': 'middle',
        'font-weight': bold ? 'bold' : undefined,
      };
      shapes.push(text(label, at, font, { ...look, ...halo(palette.background) }));
      break;
    }
  }
  return { shapes, left: inSight.length - shapes.length };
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

/** The free side of the agent that is furthest from its edges; above and below are preferred, as they are narrow. */
function placeName(
  { drawing, layout, at, board, dot, font, camera, highlight }: Easel,
  agent: number,
  width: number,
): Point | undefined {
  const { x, y } = at[agent];
  const disc = project(camera, layout.discs[drawing.labels[agent]]);
  const r = layout.discs[drawing.labels[agent]].r * camera.scale;
  const others = degreeOf(drawing, agent) <= 12 ? tiesOf(drawing, agent).map(({ other }) => at[other]) : [];
  const headings = [...others, disc]
    .filter((p) => p.x !== x || p.y !== y)
    .map((p) => {
      const far = Math.hypot(p.x - x, p.y - y);
      return { x: (p.x - x) / far, y: (p.y - y) / far };
    });
  const large = drawing.witness?.agents.has(agent) || highlight?.agents.has(agent);
  const gap = (large ? Math.max(4, dot * 1.55) : dot) + 2;
  const height = font + 1;
  const options = DIRECTIONS.map((direction, rank) => {
    const point = {
      x: x + direction.x * gap + (Math.round(direction.x) * (width + 3)) / 2,
      y: y + direction.y * gap + (Math.round(direction.y) * height) / 2,
    };
    const crossed = headings.reduce((sum, h) => sum + Math.max(0, h.x * direction.x + h.y * direction.y - 0.35), 0);
    const outside = Math.hypot(Math.abs(point.x - disc.x) + width / 2, Math.abs(point.y - disc.y) + height / 2) > r;
    const cut = point.x < width / 2 || point.x > camera.width - width / 2;
    return { point, cost: crossed + rank * 0.03 + (outside ? 0.4 : 0) + (cut ? 9 : 0) };
  });
  return options.sort((p, q) => p.cost - q.cost).find(({ point }) => board.claim(boxAround(point, width + 3, height)))
    ?.point;
}
