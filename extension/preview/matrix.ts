// The adjacency matrix, ordered by coalition: a good structure has its squares on the diagonal and its crosses off it.
import { max } from 'd3';
import type { Drawing } from '../../language-server/formats/picture/drawing.ts';
import type { Highlight } from '../../language-server/formats/picture/easel.ts';
import type { Box } from '../../language-server/formats/picture/layout.ts';
import { legendFrom, SWATCH, WITNESS_LABELS, type LegendEntry } from '../../language-server/formats/picture/legend.ts';
import { figure, shorten, textWidth } from '../../language-server/formats/picture/lettering.ts';
import { agentMark } from '../../language-server/formats/picture/marks.ts';
import { hueOf, type Palette } from '../../language-server/formats/picture/palette.ts';
import type { Point } from '../../language-server/formats/picture/seats.ts';
import {
  circle,
  clamp,
  inView,
  pathOf,
  project,
  rounded,
  StrokeList,
  text,
  type Attributes,
  type Camera,
  type Frame,
  type Shape,
} from '../../language-server/formats/picture/shapes.ts';
import type { Pair } from '../../language-server/model/model.ts';
import type { Picture } from './picture.ts';

const CELL = 24;
const NAMED_CELL = 9;
const NUMBERED_CELL = 20;
const LONGEST_NAME = 14;

interface Matrix {
  readonly drawing: Drawing;
  /** The agent of each row. */
  readonly order: readonly number[];
  /** Each agent's cell on the diagonal. */
  readonly points: readonly Point[];
  readonly insets: Box;
}

export function matrixPicture(drawing: Drawing): Picture {
  const { agents, coalitions } = drawing;
  const order = coalitions.length > 0 ? coalitions.flatMap(({ members }) => members) : agents.map((_, a) => a);
  const points = new Array<Point>(order.length);
  order.forEach((agent, row) => (points[agent] = { x: (row + 0.5) * CELL, y: (row + 0.5) * CELL }));
  const widest = (labels: readonly string[]): number =>
    max(labels, (label) => textWidth(shorten(label, LONGEST_NAME), 12, true)) ?? 0;
  const margin = Math.ceil(widest(agents)) + 26;
  const insets = {
    left: margin,
    top: margin,
    right: Math.ceil(widest(coalitions.map(({ title }) => title))) + 24,
    bottom: 12,
  };
  const matrix = { drawing, order, points, insets };
  const side = order.length * CELL;
  return {
    space: {
      bounds: { left: 0, top: 0, right: side, bottom: side },
      insets,
      points,
      subjectAt: (camera, pixel) => {
        const at = (axis: 'x' | 'y'): number[] => {
          const agent = order[Math.floor((pixel[axis] - camera[axis]) / camera.scale / CELL)];
          return agent === undefined || pixel[axis] < margin ? [] : [agent];
        };
        const found = [...new Set([...at('y'), ...at('x')])];
        return found.length > 0 ? { agents: found } : undefined;
      },
    },
    paint: (camera, palette, highlight) => paintMatrix(matrix, camera, palette, highlight),
    legend: (palette) => matrixLegend(drawing, palette),
    slide: (palette) => {
      const scale = clamp(2400 / side, 0.1, 1.5);
      const [width, height] = [insets.right, insets.bottom].map((inset) => Math.ceil(margin + side * scale + inset));
      const frame = paintMatrix(matrix, { scale, x: margin, y: margin, width, height }, palette);
      return { frame, width, height, legend: matrixLegend(drawing, palette) };
    },
  };
}

function rect(x: number, y: number, width: number, height: number, attributes: Attributes): Shape {
  return { tag: 'rect', attributes: { x, y, width: Math.max(0, width), height: Math.max(0, height), ...attributes } };
}

function paintMatrix(matrix: Matrix, camera: Camera, palette: Palette, highlight?: Highlight): Frame {
  const { drawing, order, points } = matrix;
  const cell = CELL * camera.scale;
  const side = cell * order.length;
  const cellsOf = ([a, b]: Pair): Point[] =>
    [
      { x: points[a].x, y: points[b].y },
      { x: points[b].x, y: points[a].y },
    ]
      .map((point) => project(camera, point))
      .filter((point) => inView(camera, point, cell));

  const list = new StrokeList();
  const numbers: Shape[] = [];
  drawing.edges.weight.forEach((weight, e) => {
    for (const at of cellsOf([drawing.edges.from[e], drawing.edges.to[e]])) {
      if (cell < NUMBERED_CELL) {
        addCell(list, palette, at, cell, weight / (drawing.heaviest || 1));
        continue;
      }
      const color = weight < 0 ? palette.negative : palette.positive;
      const opacity = rounded(0.08 + 0.27 * Math.abs(weight / (drawing.heaviest || 1)));
      addSquare(list, at, cell - 2, { kind: weight < 0 ? 'negative' : 'positive', color, opacity });
      const label = figure(weight);
      const size = Math.min(15, cell * 0.55, (cell - 4) / textWidth(label, 1));
      numbers.push(text(label, at, size, { class: 'weight', fill: palette.ink, 'text-anchor': 'middle' }));
    }
  });

  const blocks = drawing.coalitions.flatMap(({ members, allIntroduced }, c) => {
    const corner = project(camera, points[members[0]]);
    const square = (inset: number, look: Attributes): Shape => {
      const size = members.length * cell - 2 * inset;
      return rect(corner.x - cell / 2 + inset, corner.y - cell / 2 + inset, size, size, look);
    };
    const hue = hueOf(palette, c);
    const look = {
      class: 'region',
      fill: hue,
      'fill-opacity': palette.tint,
      stroke: hue,
      'stroke-width': highlight?.coalition === c ? 3 : 1.3,
    };
    return [square(0, look), ...(allIntroduced ? [square(3, { fill: 'none', stroke: palette.introduction })] : [])];
  });
  const bands = [...(highlight?.agents ?? [])].slice(0, 40).flatMap((agent) => {
    const { x, y } = project(camera, points[agent]);
    const thick = Math.max(cell, 2);
    const look = { class: 'band', fill: palette.ink, 'fill-opacity': 0.13 };
    return [rect(camera.x, y - thick / 2, side, thick, look), rect(x - thick / 2, camera.y, thick, side, look)];
  });
  const rings = (pairs: readonly Pair[], suggested: boolean): Shape[] =>
    pairs.flatMap(cellsOf).map((at) => introductionMark(palette, at, cell, suggested));
  const outline = rect(camera.x, camera.y, side, side, { fill: 'none', stroke: palette.muted, 'stroke-opacity': 0.5 });
  return {
    under: [outline, ...blocks, ...bands],
    strokes: list.all(),
    over: [
      ...numbers,
      ...rings(drawing.introductions, false),
      ...rings(drawing.suggestions, true),
      ...paintMargins(matrix, camera, palette, highlight),
    ],
    omitted: cell < NAMED_CELL ? ['names'] : [],
  };
}

/** A square is a line as long as it is wide, so that the canvas can take tens of thousands. */
function addSquare(
  list: StrokeList,
  { x, y }: Point,
  size: number,
  pen: { kind: string; color: string; opacity: number },
): void {
  list.add({ ...pen, width: rounded(size) }, { from: { x: x - size / 2, y }, to: { x: x + size / 2, y } });
}

/** A square for friends and a cross for foes, larger for a larger share of the heaviest weight. */
function addCell(list: StrokeList, palette: Palette, at: Point, cell: number, share: number): void {
  const size = Math.max(1, cell * (0.3 + (0.6 * Math.round(6 * Math.abs(share))) / 6));
  const opacity = clamp(0.35 + cell / 3, 0, 1);
  if (share > 0) return addSquare(list, at, size, { kind: 'positive', color: palette.positive, opacity });
  if (share === 0)
    return addSquare(list, at, Math.min(size, 2), { kind: 'indifferent', color: palette.muted, opacity });
  if (cell < 2) return addSquare(list, at, size, { kind: 'negative', color: palette.negative, opacity });
  const pen = { kind: 'negative', color: palette.negative, width: rounded(clamp(size / 5, 0.8, 2.5)), opacity };
  const arm = Math.max(1.5, size * 0.45);
  for (const tilt of [arm, -arm])
    list.add(pen, { from: { x: at.x - arm, y: at.y - tilt }, to: { x: at.x + arm, y: at.y + tilt } });
}

function introductionMark(palette: Palette, at: Point, cell: number, suggested: boolean): Shape {
  return circle(at, Math.max(suggested ? 4 : 1.5, cell * 0.3), {
    class: suggested ? 'suggestion' : 'introduction',
    fill: 'none',
    stroke: palette.introduction,
    'stroke-width': clamp(cell / 10, 1, 2.2),
    'stroke-dasharray': suggested ? '2.5 2.5' : undefined,
  });
}

/** Names and titles hug the matrix, and stay in view when it is moved under them. */
function paintMargins(
  { drawing, order, points, insets }: Matrix,
  camera: Camera,
  palette: Palette,
  highlight?: Highlight,
): Shape[] {
  const cell = CELL * camera.scale;
  const left = Math.max(insets.left, camera.x) - 1;
  const top = Math.max(insets.top, camera.y) - 1;
  const right = Math.min(camera.width - insets.right, camera.x + cell * order.length) + 1;
  const cover = { fill: palette.background };
  const shapes = [
    rect(0, 0, left, camera.height, cover),
    rect(0, 0, camera.width, top, cover),
    rect(right, 0, camera.width - right, camera.height, cover),
  ];

  for (const agent of order) {
    const { x, y } = project(camera, points[agent]);
    const lit = highlight?.agents.has(agent) === true;
    const witness = drawing.witness?.agents.has(agent) === true;
    const belowZero = drawing.belowZero.has(agent);
    const inRows = y > top && y < camera.height;
    if (inRows && (witness || (belowZero && cell >= NAMED_CELL))) {
      shapes.push(...agentMark(palette, { x: left - 9, y }, 4, { coalition: 0, witness, belowZero }));
    }
    if (cell < NAMED_CELL && !(lit && highlight?.agents.size === 1)) continue;
    const name = shorten(drawing.agents[agent], LONGEST_NAME);
    const size = cell < NAMED_CELL ? 12 : Math.min(12, cell);
    const look = { class: 'name', fill: palette.ink, 'font-weight': lit || witness ? 'bold' : 'normal' };
    if (inRows) shapes.push(text(name, { x: left - 18, y }, size, { ...look, 'text-anchor': 'end' }));
    const turn = `translate(${rounded(x)} ${rounded(top - 7)}) rotate(-90)`;
    if (x > left && x < right) shapes.push(text(name, { x: 0, y: 0 }, size, { ...look, transform: turn }));
  }

  let lastTitle = -Infinity;
  drawing.coalitions.forEach(({ title, members }, c) => {
    const start = project(camera, points[members[0]]).y - cell / 2;
    const [from, to] = [Math.max(top, start), Math.min(camera.height, start + members.length * cell)];
    if (to <= from) return;
    const fill = hueOf(palette, c);
    shapes.push(rect(right + 4, from + 0.5, 3, Math.max(1, to - from - 1), { fill }));
    if ((from + to) / 2 - lastTitle < 13) return;
    lastTitle = (from + to) / 2;
    shapes.push(
      text(shorten(title, LONGEST_NAME), { x: right + 12, y: lastTitle }, 12, {
        class: 'title',
        fill,
        'font-weight': 'bold',
      }),
    );
  });
  return shapes;
}

function matrixLegend(drawing: Drawing, palette: Palette): LegendEntry[] {
  const { center } = SWATCH;
  const { edges, witness } = drawing;
  const cell = (share: number): Shape[] => {
    const list = new StrokeList();
    addCell(list, palette, center, 12, share);
    return list.all().map(pathOf);
  };
  const rims = [palette.hues[0], palette.introduction].map((stroke, i) =>
    rect(7 + 3 * i, 1 + 3 * i, 14 - 6 * i, 14 - 6 * i, { fill: 'none', stroke }),
  );
  return legendFrom([
    [edges.weight.some((weight) => weight > 0), 'friends (+)', cell(1)],
    [edges.weight.some((weight) => weight < 0), 'foes (−)', cell(-1)],
    [edges.weight.includes(0), 'indifferent (0)', cell(0)],
    [drawing.introductions.length, 'introduced', [introductionMark(palette, center, 19, false)]],
    [drawing.coalitions.some(({ allIntroduced }) => allIntroduced), 'all strangers introduced', rims],
    [drawing.suggestions.length, 'suggested introduction', [introductionMark(palette, center, 19, true)]],
    [witness, WITNESS_LABELS[witness?.kind ?? 'core'], agentMark(palette, center, 5, { coalition: 0, witness: true })],
    [drawing.belowZero.size, WITNESS_LABELS.rational, agentMark(palette, center, 6, { coalition: 0, belowZero: true })],
  ]);
}
