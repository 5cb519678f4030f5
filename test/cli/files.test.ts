// The commands that write: --write, format and generate.
import { describe, expect, test } from 'vitest';
import { NETWORK, TEAM, useProgram } from './program.ts';

const { coal, json, read, write } = useProgram();

describe('--write', () => {
  test('mends a structure, and keeps the encoding, the line ends and the comments', () => {
    const saved = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    write('wide.coal', Buffer.from(saved(TEAM), 'utf16le'));
    expect(json('stabilize wide.coal --write').result.written).toBe(true);
    expect(read('wide.coal', 'utf16le')).toBe(saved(TEAM.replace('eli }\n', 'eli }\n  introduce ana -- cho\n')));
    expect(coal('check wide.coal').status).toBe(0);
    expect(json('stabilize wide.coal --write').result.written).toBe(false);
  });

  test('adds a plan that checks at its net, once', () => {
    write('plan.coal', TEAM);
    const { result } = json('solve plan.coal --write');
    const written = read('plan.coal');
    expect(written.startsWith(TEAM)).toBe(true);
    expect(json('check plan.coal').result.structures[1]).toMatchObject({ name: 'Best', net: result.net });
    expect(json('solve plan.coal --write').result.written).toBe(false);
    expect(read('plan.coal')).toBe(written);
  });

  test('sets k with the first plan, and writes its introductions', () => {
    write('first.coal', NETWORK);
    const { result } = json('solve first.coal -k 1 --write');
    expect(read('first.coal')).toMatch(/^k = 1\n/);
    expect(json('check first.coal').result.structures).toMatchObject([{ net: result.net, introductions: 4 }]);
  });

  test('says when the flags differ from the file', () => {
    write('flags.coal', NETWORK);
    expect(coal('solve flags.coal --alpha 0 --write').stderr).toMatch(/found with --alpha/);
  });

  test.each([
    ['solve kept.coal -k 3', TEAM, 2],
    ['solve kept.coal --size 5', TEAM, 1],
    ['stabilize kept.coal --strict', TEAM, 1],
    ['solve kept.csv -k 2', 'a,b,1\n', 2],
  ])('%s leaves the file alone', (line, content, status) => {
    const file = line.split(' ')[1];
    write(file, content);
    expect([coal(`${line} --write`).status, read(file)]).toEqual([status, content]);
  });
});

describe('format', () => {
  const untidy = 'agents a ,b\r\na--b:2 // close\r\n';

  test('--check changes nothing', () => {
    write('untidy.coal', untidy);
    expect(coal('format --check untidy.coal')).toMatchObject({ status: 1, stdout: 'untidy.coal: not formatted\n' });
    expect(read('untidy.coal')).toBe(untidy);
  });

  test('tidies a file, and goes on past one that does not parse', () => {
    write('untidy.coal', untidy);
    write('broken.coal', 'agents a,\nstructure {');
    expect(coal('format broken.coal untidy.coal')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^broken.coal.*line 2/),
    });
    expect([read('broken.coal'), read('untidy.coal')]).toEqual([
      'agents a,\nstructure {',
      'agents a, b\r\na -- b : 2 // close\r\n',
    ]);
    expect(coal('format --check untidy.coal')).toMatchObject({ status: 0, stdout: '' });
  });
});

describe('generate', () => {
  test.each(['random', 'kronecker'])('%s follows its seed', (kind) => {
    const edges = (seed: number) => coal(`generate ${kind} -n 20 --seed ${seed}`).stdout.match(/.* -- .*/g);
    expect(edges(5)).toEqual(edges(5));
    expect(edges(5)).not.toEqual(edges(6));
  });

  test('writes a file that is ready to solve, and replaces none unasked', () => {
    expect(coal('generate kronecker -n 12 --cover 0 -k 3 --alpha 0.5 --size 4 -o made.coal').status).toBe(0);
    expect(json('info made.coal').result).toMatchObject({ agents: 12, negative: 0 });
    expect(json('solve made.coal').result.coalitions).toMatchObject([{ length: 4 }, { length: 4 }, { length: 4 }]);
    const made = read('made.coal');
    expect([coal('generate random -n 5 -o made.coal').status, read('made.coal')]).toEqual([2, made]);
    expect(coal('generate random -n 5 -o made.coal --force').status).toBe(0);
    expect(json('info made.coal').result.agents).toBe(5);
  });

  test('writes the same game as data', () => {
    for (const file of ['same.coal', 'same.csv']) coal(`generate kronecker -n 12 -k 3 --alpha 0.5 -o ${file}`);
    const [first, second] = json('solve same.coal same.csv').results;
    expect(second).toMatchObject({ status: 'optimal', k: 3, net: first.net });
  });

  test('a sample keeps names and weights', () => {
    write('pairs.csv', 'from,to,weight\nana,Dee Lee,0.25\ncho,eli,0.25\n');
    expect(coal('generate sample pairs.csv -n 2').stdout).toMatch(/\n(ana -- "Dee Lee"|cho -- eli) : 0.25\n$/);
  });

  test.each([
    'random -n 0',
    'random -n 1000000',
    'random -n 3 -k 4',
    'random -n 3 -o three.svg',
    'kronecker -n 4 --cover 5',
    'sample absent.csv -n 2',
  ])('refuses %s', (args) => {
    const { status, stdout, stderr } = coal(`generate ${args}`);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^\S+: error: (?!a fault).*\n$/);
  });
});
