import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../../language-server/formats/picture/layout.ts';
import { figure, nameLines, shorten, textWidth } from '../../../language-server/formats/picture/lettering.ts';
import { paintNetwork } from '../../../language-server/formats/picture/paint.ts';
import { LIGHT } from '../../../language-server/formats/picture/palette.ts';
import { drawn, gameOf, games } from './support.ts';

function painted(model, scale: number, agents: number[] = []) {
  const drawing = drawn(model);
  const camera = { scale, x: 5000, y: 5000, width: 10_000, height: 10_000 };
  const options = { camera, palette: LIGHT, mostEdges: 3000, highlight: { agents: new Set(agents) } };
  return paintNetwork(drawing, layOut(drawing), options);
}

test.each([
  ['Ana Lee', ['Ana Lee']],
  ['José María García López', ['José María', 'García López']],
  ['Wolfeschlegelsteinhausenbergerdorff', ['Wolfeschlegelsteinhause…']],
])('the name %s is set as %j', (name, lines) => expect(nameLines(name)).toEqual(lines));

test('shortening never splits a letter', () => {
  expect(shorten('👩‍👩‍👧e\u0301𠮷田中', 4)).toBe('👩‍👩‍👧e\u0301𠮷…');
});

test('figures have separators and a real minus sign', () => {
  expect([-1234.5, 0.000001, -0].map(figure)).toEqual(['−1,234.5', '0.000001', '0']);
});

test('at any zoom, no label overlaps another', () => {
  const property = fc.property(games, fc.constantFrom(0.15, 0.5, 1, 2), (model, scale) => {
    const agents = model.agents.map((name, a) => (a % 3 === 0 ? `Maria de los Angeles ${name}` : name));
    const boxes = painted({ ...model, agents }, scale).over.flatMap(({ text, attributes }) => {
      const { x, y, 'font-size': size } = attributes as Record<string, number>;
      return text === undefined ? [] : [{ text, x, y: y - 0.35 * size, width: textWidth(text, size), height: size }];
    });
    const overlap = (p, q) =>
      2 * Math.abs(p.x - q.x) < p.width + q.width && 2 * Math.abs(p.y - q.y) < p.height + q.height;
    expect(boxes.length).toBeGreaterThan(0);
    expect(boxes.filter((p, i) => boxes.slice(0, i).some((q) => overlap(p, q)))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('in a crowd seen from afar, a selected agent is named and strangers to it fade', () => {
  const model = gameOf([300]);
  expect(painted(model, 0.3).omitted).toEqual(['300 names']);

  const { from, to } = model.edges;
  const known = [7, ...from.filter((_, e) => to[e] === 7), ...to.filter((_, e) => from[e] === 7)];
  const { over } = painted(model, 0.3, [7]);
  const solid = over.filter(({ attributes }) => attributes.class === 'agent' && !attributes['fill-opacity']);
  expect(solid.map(({ attributes }) => attributes['data-name']).sort()).toEqual(known.map((a) => `a${a}`).sort());
  expect(over.map(({ text }) => text)).toContain('a7');
});
