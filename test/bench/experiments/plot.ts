// Figures as SVG. Each has its own white ground, so that it reads the same on light and dark pages.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { seriesOf, type Figure, type Panel } from './figure.ts';

const { document } = parseHTML('<html></html>');
const [WIDTH, HEIGHT] = [420, 320];
/** From the Okabe-Ito palette. Symbols tell the lines apart without it. */
const COLORS = ['#0072b2', '#d55e00', '#009e73'];
const SYMBOLS = ['circle', 'square', 'triangle'];
const INK = '#222';

function marksOf({ points }: Panel, bars: boolean): Plot.Markish[] {
  const known = points.filter((point) => point.y !== undefined);
  if (!bars) {
    return [
      Plot.line(known, { x: 'x', y: 'y', stroke: 'series', strokeWidth: 2 }),
      Plot.dot(known, { x: 'x', y: 'y', fill: 'series', symbol: 'series', r: 4 }),
    ];
  }
  const place = { fx: 'x', x: 'series', y: 'y' };
  return [
    Plot.barY(known, { ...place, fill: 'series' }),
    Plot.text(known, { ...place, text: (point) => Number(point.y.toFixed(1)), dy: 10, fill: 'white', fontSize: 11 }),
  ];
}

function panelSvg(panel: Panel): string {
  const series = seriesOf(panel.points);
  const xs = [...new Set(panel.points.map((point) => point.x))];
  const bars = typeof xs[0] === 'string';
  const common = {
    document,
    width: WIDTH,
    color: { domain: series, range: COLORS },
    symbol: { domain: series, range: SYMBOLS },
    style: { color: INK, fontSize: '12px', background: 'none' },
  };
  const heading = Plot.plot({
    ...common,
    height: 52,
    margin: 0,
    marginLeft: 18,
    x: { domain: [0, 3], axis: null },
    marks: [
      Plot.text([panel.title], { frameAnchor: 'top-left', dx: -6, dy: 10, fontSize: 14, fontWeight: 600 }),
      Plot.dot(series, { x: (_, i) => i, fill: Plot.identity, symbol: Plot.identity, r: 4, dy: 14 }),
      Plot.text(series, { x: (_, i) => i, textAnchor: 'start', dx: 9, dy: 14, fontSize: 11 }),
    ],
  });
  const chart = Plot.plot({
    ...common,
    height: HEIGHT - 52,
    marginTop: 28,
    marginLeft: 52,
    marginBottom: 44,
    x: bars
      ? { domain: series, axis: null }
      : {
          label: panel.x,
          ticks: xs,
          tickFormat: String,
          inset: 10,
          labelOffset: 34,
          labelAnchor: 'center',
          labelArrow: 'none',
        },
    ...(bars ? { fx: { domain: xs, label: null, axis: 'bottom' } } : {}),
    y: { label: panel.y, labelOffset: 40, zero: true, nice: true, grid: true, ticks: 5, labelArrow: 'none' },
    marks: [Plot.ruleY([0]), marksOf(panel, bars)],
  });
  return `${heading.outerHTML}<g transform="translate(0,52)">${chart.outerHTML}</g>`;
}

export function figureSvg({ panels }: Figure): string {
  const width = WIDTH * panels.length;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${HEIGHT}" viewBox="0 0 ${width} ${HEIGHT}" color="${INK}">`,
    `<rect width="${width}" height="${HEIGHT}" rx="8" fill="white"/>`,
    ...panels.map((panel, i) => `<g transform="translate(${i * WIDTH},0)">${panelSvg(panel)}</g>`),
    '</svg>\n',
  ].join('\n');
}
