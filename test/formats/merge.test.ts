import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MERGES } from '../../language-server/formats/options.ts';
import { runs } from '../support/games.ts';
import { read, refusal } from './support.ts';

const list = (rows: string) => `from,to,weight\n${rows.replaceAll(' ', '\n')}`;

test.each([
  ['a,b,1 b,a,2 a,b,4', 'a~b:7', /Summed the weights of 1 pair/],
  ['a,b,2 b,a,2 b,c,1 c,b,1', 'a~b:2 b~c:1', /both ways with equal weight/],
  ['a,b,2 b,a,2 b,c,1', 'a~b:4 b~c:1', /Summed/],
  ['a,b,2 a,b,2', 'a~b:4', /Summed/],
  ['a,b,1 b,a,-1', 'a~b:0', /1 pair whose weights come to 0/],
  ['a,b,0.1 a,b,0.2', 'a~b:0.3', /Summed/],
  ['a,a,5 a,b,1', 'a~b:1', /Dropped 1 self-loop \(line 2, "a"\)/],
  ['a,b,1.0000005 b,c,-0.0000001', 'a~b:1.000001 b~c:0', /Rounded 2 weights/],
])('%s gives %s, and says so', async (rows, edges, note) => {
  expect(await read(list(rows))).toMatchObject({ edges, notes: expect.stringMatching(note) });
});

test('a clean list needs no note', async () => {
  expect((await read(list('a,b,1 b,c,0'))).notes).toBe('');
});

test('a mean that does not come out even is rounded, and reported', async () => {
  const { edges, notes } = await read(list('a,b,1 a,b,1 a,b,0'), { merge: 'mean' });
  expect([edges, notes]).toEqual(['a~b:0.666667', expect.stringContaining('Rounded 1 mean')]);
});

test.each(['a,b,1e15', 'a,b,1e400', 'a,b,999999999999999 a,b,0.5'])('%s is too long to be exact', async (rows) => {
  expect(await refusal(list(rows))).toMatch(/more than 15 digits/);
});

test('each way to merge agrees with its definition', async () => {
  const combine = {
    sum: (values: number[]) => values.reduce((a, b) => a + b),
    mean: (values: number[]) => values.reduce((a, b) => a + b) / values.length,
    min: (values: number[]) => Math.min(...values),
    max: (values: number[]) => Math.max(...values),
  };
  const row = fc.tuple(
    fc.shuffledSubarray([...'abcd'], { minLength: 2, maxLength: 2 }),
    fc.integer({ min: -20, max: 20 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1 }), fc.constantFrom(...MERGES), async (rows, merge) => {
      const tenths = new Map<string, number[]>();
      for (const [ends, weight] of rows) {
        const pair = ends.toSorted().join('~');
        tenths.set(pair, [...(tenths.get(pair) ?? []), weight]);
      }
      const wanted = [...tenths].map(([pair, values]) => `${pair}:${Number((combine[merge](values) / 10).toFixed(6))}`);
      const text = list(rows.map(([ends, weight]) => `${ends},${weight / 10}`).join(' '));
      expect((await read(text, { merge })).edges).toBe(wanted.sort().join(' '));
    }),
    runs(200),
  );
});
