// Paints the titles of coalitions and the names of agents. A label with no free place is left out, never overlaid.
import { degreeOf, tiesOf } from './drawing.ts';
import type { Easel } from './easel.ts';
import { Board, boxAround, figure, shorten, textWidth } from './lettering.ts';
import { hueOf } from './palette.ts';
import type { Disc, Point } from './geometry.ts';
import { LARGEST_RING } from './seats.ts';
import { clamp, halo, inView, project, text, type Shape } from './shapes.ts';

/** Below this zoom, only the agents that matter at the moment are named. */
const NAMING_SCALE = 0.45;
const LONGEST_NAME = 24;
const MOST_ALWAYS_NAMED = 40;
const MOST_SINGLED_OUT = 24;
const DIRECTIONS = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => ({
  x: Math.cos((eighth * Math.PI) / 4),
  y: Math.sin((eighth * Math.PI) / 4),
}));

export function paintTitles(easel: Easel): Shape[] {
  const { drawing, layout, camera, palette, board } = easel;
  const few = drawing.coalitions.length <= 12;
  const size = few ? easel.font : easel.font - 1;
  const height = size + (few ? 8 : 4);
  const titles = new Board();
  return drawing.coalitions.flatMap(({ title, named, members }, c): Shape[] => {
    const disc = { ...project(camera, layout.discs[c]), r: layout.discs[c].r * camera.scale };
    if (!inView(camera, disc, disc.r) || (disc.r < 9 && !few)) return [];
    const full = shorten(title, 30);
    const wordings = [
      ...(members.length > 8 ? [`${full} · ${figure(members.length)} agents`] : []),
      full,
      ...(named ? [12, 8, 5].map((most) => shorten(title, most)) : [`${c + 1}`]),
    ];
    const options = wordings
      .map((label) => ({ label, width: textWidth(label, size, true) + height * 0.7 }))
      .filter(({ width }, i) => width <= 2 * disc.r + (few ? 30 : 8) || i === wordings.length - 1)
      .flatMap(({ label, width }) =>
        titlePlaces(easel, disc, height).map((at) => ({ label, width, at, box: boxAround(at, width, height) })),
      );
    // Rather than go untitled, a coalition covers a few dots.
    const chosen =
      options.find(({ box }) => board.isFree(box)) ??
      options.findLast(({ box }, i) => i % 4 === 0 && titles.isFree(box));
    if (!chosen) return [];
    const { label, width, at, box } = chosen;
    board.take(box);
    titles.take(box);
    const hue = hueOf(palette, c);
    const chip = { x: box.left, y: box.top, width, height, rx: height / 2 };
    return [
      { tag: 'rect', attributes: { ...chip, fill: palette.background, stroke: hue, 'stroke-opacity': palette.line } },
      text(label, at, size, { class: 'title', fill: hue, 'font-weight': 'bold', 'text-anchor': 'middle' }),
    ];
  });
}

/** Four places, best first: on the top of the rim, just above it, and the same at the bottom. They stay in view. */
function titlePlaces({ camera }: Easel, { x, y, r }: Disc, height: number): Point[] {
  const top = Math.max(y - r, height / 2 + 2);
  const chord = Math.sqrt(Math.max(0, r * r - (top - y) ** 2));
  const middle = clamp(clamp(x, 70, camera.width - 70), x - chord, x + chord);
  const bottom = y + r + height < camera.height ? y + r : top;
  return [top, Math.max(top - height / 2, height / 2), bottom, bottom + height / 2].map((level) => ({
    x: middle,
    y: level,
  }));
}

/** `left` counts the agents in view that got no name. */
export function paintNames(easel: Easel): { shapes: Shape[]; left: number } {
  const { drawing, visible, camera, highlight, palette, font } = easel;
  const inSight = drawing.agents.flatMap((_, a) => (visible[a] ? [a] : []));
  const everyone = camera.scale >= NAMING_SCALE || drawing.agents.length <= MOST_ALWAYS_NAMED;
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
  // In a crowd, names are easiest to match with their dots if all are on the same side.
  const inCrowd = (drawing.coalitions[drawing.labels[agent]]?.members ?? drawing.agents).length > 2 * LARGEST_RING;
  const headings = (inCrowd ? [] : [...others, disc])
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
