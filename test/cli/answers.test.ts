// The commands that answer: check, solve, stabilize, info and sweep.
import { beforeAll, describe, expect, test } from 'vitest';
import { NETWORK, TEAM, useProgram } from './program.ts';

const { coal, json, write } = useProgram();

beforeAll(() => {
  write('team.coal', TEAM);
  write('network.coal', NETWORK);
  write('mended.coal', TEAM.replace('{ dee, eli }', '{ dee, eli }\n  introduce ana -- cho'));
  write('typo.coal', TEAM.replace('cho -- dee', 'cho -- dea'));
  write('two.coal', `${TEAM}structure Q { { ana, eli } { ben, cho, dee } }\n`);
  write('foes.coal', 'k = 2\nagents a, b, c\na -- b : -1\na -- c : -1\nb -- c : -1\n');
  write('star.csv', 'from,to,weight\nhub,a,0.1\nhub,b,0.2\nhub,c,3\nhub,d,4\nhub,e,5\nhub,hub,1\n');
});

describe('check', () => {
  test('gives verdicts by name, and the diagnostics of the editor', () => {
    const { result, status, stderr } = json('check team.coal');
    expect([status, stderr]).toEqual([1, '']);
    expect(result.diagnostics).toMatchObject([
      { severity: 'warning', code: 'blocked', line: 13, column: 11, message: 'P is blocked by {cho, dee, eli}' },
    ]);
    const blocked = { verdict: 'no', witness: ['cho', 'dee', 'eli'] };
    expect(result.structures).toEqual([
      {
        ...{ name: 'P', welfare: 12, net: 12, introductions: 0, utilities: { ana: 3, ben: 4, cho: 1, dee: 2, eli: 2 } },
        ...{ rational: { verdict: 'yes', witness: null }, core: blocked, strictCore: blocked, group: blocked },
        ...{ nash: { verdict: 'no', witness: ['cho'] }, swap: { verdict: 'yes', witness: null } },
      },
    ]);
  });

  test('tells people who gains what', () => {
    const { stdout } = coal('check team.coal');
    expect(stdout).toContain('team.coal:13:11: warning: P is blocked by {cho, dee, eli} [blocked]');
    expect(stdout).toContain('cho has utility 1 now, and 2 after (line 14)');
  });

  test.each([
    ['mended.coal', 0],
    ['network.coal', 0],
    ['mended.coal --size 3..4', 1],
    ['mended.coal --strength 0.5', 1],
    ['mended.coal -k 3', 2],
    ['mended.coal team.coal', 1],
    ['team.coal typo.coal', 2],
    ['star.csv', 2],
  ])('%s exits with %d', (args, status) => {
    expect(coal(`check ${args}`).status).toBe(status);
  });

  test('answers each file in order, past those that cannot be used', () => {
    const { results } = json('check typo.coal absent.coal ./team.coal');
    expect(results.map(({ file }) => file)).toEqual(['typo.coal', 'absent.coal', './team.coal']);
    expect(results[0]).toMatchObject({ error: expect.stringMatching(/^line 8: .*dea/), diagnostics: [{ line: 8 }] });
    expect(results[1].error).toMatch(/no such file/);
    expect(results[2].structures).toHaveLength(1);
  });

  test('treats names as text', () => {
    write(
      'odd.coal',
      'agents __proto__, "\\u009b2J"\n__proto__ -- "\\u009b2J" : -0.5\nstructure P { { __proto__, "\\u009b2J" } }',
    );
    expect(Object.entries(json('check odd.coal').result.structures[0].utilities)).toEqual([
      ['__proto__', -0.5],
      ['\u009b2J', -0.5],
    ]);
    expect(coal('check odd.coal').stdout).toContain('{__proto__, "\\u009b2J"} are below zero');
  });
});

describe('solve', () => {
  test('proves the best plan', () => {
    const { result, status } = json('solve team.coal');
    expect(status).toBe(0);
    expect(result).toMatchObject({ status: 'optimal', welfare: 14, net: 14, bound: 14, introductions: 0, notes: [] });
    expect(result.coalitions).toEqual([
      ['ana', 'ben'],
      ['cho', 'dee', 'eli'],
    ]);
    expect(coal('solve team.coal').stdout).toContain('  1. ana, ben\n  2. cho, dee, eli\nwelfare 14 · net 14\n');
  });

  test('reads a data file, reports what it dropped, and suggests a size', () => {
    const { result, stderr } = json('solve star.csv -k 2');
    expect(result).toMatchObject({ net: 24.4, suggestedSize: [3, 3], notes: [expect.stringMatching(/self-loop/i)] });
    expect(stderr).toBe(`star.csv: note: ${result.notes[0]}\n`);
    expect(coal('solve star.csv -k 2').stdout).toContain('--size 3');
  });

  test('takes its settings from the flags', () => {
    const { result } = json('solve star.csv -k 2 --size 3 --alpha 0.3 --strength 0.2');
    expect(result).toMatchObject({ welfare: 19.6, net: 18.4, introductions: 4 });
    expect(result.suggestedSize).toBeUndefined();
  });

  test('names conflicting rules as an answer, not an error', () => {
    write('rules.coal', `${NETWORK}together ana, ben, cho, dee\napart ana, eli\n`);
    const { result, status } = json('solve rules.coal --size 2..3');
    expect(status).toBe(1);
    expect(result).toMatchObject({ status: 'infeasible', coalitions: null, bound: null });
    expect(result.conflict).toEqual(['together ana, ben, cho, dee', 'size 2..3']);
    expect(result).not.toHaveProperty('error');
  });

  test('gives the price of stability, or the proof of an empty core', () => {
    // The best plan has welfare 6, but leaves c below zero. The stable one parts the friends a and b.
    write('price.coal', 'k = 2\nagents a, b, c, d\na -- b : 4\nb -- c : -1\nc -- d : -9\na -- d : -9\n');
    const { results, status } = json('solve price.coal foes.coal --stable core');
    expect(status).toBe(1);
    expect(results[1]).toMatchObject({ status: 'infeasible', reason: expect.stringContaining('core is empty') });
    expect(results[0]).toMatchObject({ net: 0, priceOfStability: { bestNet: 6, proved: true, loss: 6, ratio: 0 } });
  });

  test("reports the deviation method's steps and ratio", () => {
    const { result } = json('solve team.coal --stable strict --method deviation');
    expect(result).toMatchObject({ method: 'deviation', steps: 1, priceOfStability: { ratio: 1 } });
  });

  test.each([
    ['star.csv', /needs the number of coalitions/],
    ['star.csv -k 7', /k = 7 is out of range/],
    ['team.coal --method forest', /forest/],
    ['team.coal --strength 999999999999999', /too heavy/],
  ])('refuses %s', (args, message) => {
    const { result, status } = json(`solve ${args}`);
    expect([status, result.error]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe('stabilize', () => {
  test('finds the fewest introductions, beyond those written', () => {
    const { results, status } = json('stabilize team.coal mended.coal');
    expect(status).toBe(0);
    expect(results).toMatchObject([
      { structure: 'P', status: 'optimal', introduce: [['ana', 'cho']], bound: 1 },
      { status: 'optimal', introduce: [], bound: 0 },
    ]);
    expect(coal('stabilize team.coal').stdout).toContain('  introduce ana -- cho\n');
  });

  test('says why nothing can help', () => {
    const { result, status } = json('stabilize team.coal --strict');
    expect(status).toBe(1);
    expect(result).toMatchObject({ status: 'infeasible', introduce: null, witness: ['cho', 'dee', 'eli'] });
    expect(coal('stabilize two.coal --structure Q').stdout).toContain('{ana, eli} are below zero');
  });

  test.each([
    ['two.coal', /several structures \(P, Q\)/],
    ['two.coal --structure R', /no structure R/],
    ['network.coal', /has no structure/],
  ])('refuses %s', (args, message) => {
    expect(coal(`stabilize ${args}`)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});

test('info counts exactly', () => {
  expect(json('info star.csv foes.coal').results).toMatchObject([
    { agents: 6, edges: 5, negative: 0, total: 12.3, forest: true, cover: 0 },
    { agents: 3, edges: 3, negative: 3, total: -3, forest: false, cover: 2, coverBound: 2 },
  ]);
});

describe('sweep', () => {
  test('sets each plan against the best without introductions', () => {
    const { result, status } = json('sweep star.csv -k 2,6..9 --alpha 0,1.5,2');
    expect(status).toBe(0);
    expect(result.notes).toContain('Left out every k above 6, the number of agents.');
    expect(result.rows).toMatchObject([
      {
        k: 2,
        alpha: 0,
        welfare: 36.4,
        net: 36.4,
        gain: 12,
        introductions: 6,
        share: 0.6,
        core: 'yes',
        gainProved: true,
      },
      { k: 2, alpha: 1.5, welfare: 36.4, net: 27.4, gain: 3, relativeGain: 3 / 24.4 },
      { k: 2, alpha: 2, net: 24.4, gain: 0, share: 0, strictCore: 'yes' },
      ...[0, 1.5, 2].map((alpha) => ({ k: 6, alpha, net: 0, relativeGain: null })),
    ]);
  });

  test('prints one CSV table for all files, with no formula in it', () => {
    write('=sum.coal', TEAM);
    const [header, ...rows] = coal('sweep team.coal =sum.coal --alpha none --csv').stdout.trimEnd().split('\n');
    expect(header).toMatch(/^file,k,alpha,status,welfare,net,bound,gain,/);
    expect(rows).toEqual([
      expect.stringMatching(/^team.coal,2,,optimal,14,14,14,0,/),
      expect.stringMatching(/^[^=]+=sum/),
    ]);
  });

  test('keeps a k that the rules exclude as a row', () => {
    const { stdout, status } = coal('sweep team.coal -k 1..2 --size 2..3');
    expect(status).toBe(0);
    expect(stdout).toMatch(/1 +1 +infeasible.*\n2 +1 +optimal +14 +14/);
    expect(coal('sweep team.coal -k 1 --size 2..3').status).toBe(1);
  });
});
