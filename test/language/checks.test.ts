import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../language-server/language/checks/check.ts';
import { STATIC_CODES } from '../../language-server/language/checks/finding.ts';
import { nearestName } from '../../language-server/language/checks/nearest.ts';
import { parseCoal } from '../../language-server/language/core.ts';
import { readCoal } from '../../language-server/language/read.ts';

/** The text has exactly one error, between ‹ and ›. */
async function check(code, marked, message) {
  const whole = `agents ana, ben, cho\n${marked}`;
  const text = whole.replace(/[‹›]/g, '');
  const span = { start: whole.indexOf('‹'), end: whole.indexOf('›') - 1 };
  expect(findingsOf(parseCoal(text))).toMatchObject([{ code, span, message: expect.stringContaining(message) }]);
  expect((await readCoal(text)).source).toBeUndefined();
}

const inP = (body) => `structure P {\n  { ana, ben, cho }\n  ${body}\n}`;

describe('static errors', () => {
  test.each([
    ['unknown-agent', 'ana -- ‹bne›', 'Did you mean ben?'],
    ['unknown-agent', 'apart ana, ‹"Dee Lee"›', 'Unknown agent "Dee Lee". Declare it'],
    ['unknown-agent', 'agents 007\nana -- ‹7›', 'Unknown agent 7'],
    ['unknown-agent', inP('introduce ‹toString› -- ana'), 'toString'],
    ['repeated-agent', 'agents dee, ‹"ana"›', 'already declared on line 1'],
    ['repeated-agent', 'agents \u00e9, ‹e\u0301›', 'already declared'],
    ['self-loop', '‹ana -- ana : 2›', 'both ends are ana'],
    ['self-loop', inP('‹introduce ana -- ana›'), 'two different agents'],
    ['repeated-edge', 'ana -- ben\n‹ben -- ana : 2›', 'already have an edge on line 2'],
    ['repeated-setting', 'alpha = 1\n‹α = 1›', 'alpha is already set on line 2'],
    ['repeated-setting', 'stability = nash\n‹stability = core›', 'stability is already set'],
    ['k-out-of-range', 'k = ‹0›', 'from 1 to 3'],
    ['k-out-of-range', 'k = ‹1.5›', 'whole number'],
    ['k-out-of-range', `k = ‹4›\n${inP('')}`, 'has 3 agents'],
    ['negative-alpha', 'alpha = ‹-0.5›', 'cannot be negative'],
    ['non-positive-strength', 'strength = ‹0›', 'greater than 0'],
    ['unknown-stability', 'stability = ‹constructor›', 'Choose core, strict'],
    ['too-many-decimals', 'ana -- ben : ‹0.1234567›', '7 decimal places'],
    ['too-many-digits', 'ana -- ben : ‹-1000000000000000›', '16 digits'],
    ['too-many-digits', 'alpha = ‹1234567890.123456›', '16 digits'],
    ['bad-size', 'size ‹0›..2', 'at least 1'],
    ['bad-size', 'size 1..‹2.5›', 'whole number'],
    ['bad-size', 'size ‹5..4›', 'size 4..5'],
    ['repeated-structure', `${inP('')}\nstructure ‹"P"› { { ana, ben, cho } }`, 'already a structure P, on line 2'],
    ['repeated-coalition', 'structure P { x: { ana } ‹x›: { ben, cho } }', 'already a coalition x'],
    ['missing-agent', 'structure ‹P› { { ana, ben } }', 'P leaves out cho'],
    ['missing-agent', 'agents 1, 2, 3, 4, 5, 6, 7\nstructure ‹P› { { ana } }', '{ben, cho, 1, 2, 3, 4, 5, … 2 more}'],
    ['repeated-member', inP('{ ‹ben› }'), 'ben is in P twice'],
    ['repeated-member', 'apart ana, ben, ‹ana›', 'twice'],
    ['empty-coalition', inP('‹x: { }›'), 'at least one member'],
    ['coalition-count', 'k = 2\nstructure ‹P› { { ana, ben, cho } }', 'P has 1 coalition, but k is 2'],
    ['already-acquainted', `ben -- ana : 0\n${inP('‹introduce ana -- ben›')}`, 'already know each other (line 2)'],
    ['repeated-introduction', inP('introduce ana -- ben ‹introduce ben -- ana›'), 'already made'],
    ['repeated-introduction', inP('introduce all ‹introduce all›'), 'already made'],
  ])('%s: %j', check);

  test('a structure needs a coalition even without agents', async () => {
    expect((await readCoal('structure P { }')).problems).toMatchObject([{ code: 'coalition-count' }]);
  });

  test('a flood of errors is cut short', async () => {
    const { problems } = await readCoal(Array.from({ length: 600 }, (_, i) => `a${i} -- b${i}`).join('\n'));
    expect(problems).toHaveLength(1001);
    expect(problems[1000]).toMatchObject({
      code: 'too-many-errors',
      line: 501,
      message: expect.stringMatching(/^200 more/),
    });
  });

  test('the manual lists every code', () => {
    const manual = readFileSync('docs/diagnostics.md', 'utf8');
    const table = manual.slice(manual.indexOf('## Errors'), manual.indexOf('## Findings'));
    expect([...table.matchAll(/^\| `([a-z-]+)` /gm)].map((row) => row[1])).toEqual(STATIC_CODES);
  });

  test('first words stand for a longer name, but yield to a whole name that is as near', () => {
    const candidates = ['Zoë Müller', 'Ana Maria Silva', 'Tom Baker', 'tom', 'Tim Lee', 'Zoey'];
    const nearest = ['Zoë', 'ana maria', 'Anna', 'Tom', 'Tim', 'Baker'].map((name) => nearestName(name, candidates));
    expect(nearest).toEqual(['Zoë Müller', 'Ana Maria Silva', 'Ana Maria Silva', 'tom', 'Tim Lee', undefined]);
  });

  test('the nearest name is a slip away, or there is none', () => {
    const candidates = ['Hannah', 'Johanna', 'Zoë', 'al', '12'];
    const nearest = ['hanna', 'Jhoanna', 'zoe', 'AL', 'ax', '13', 'Peter'].map((name) => nearestName(name, candidates));
    expect(nearest).toEqual(['Hannah', 'Johanna', 'Zoë', 'al', undefined, undefined, undefined]);
  });
});

describe('syntax errors', () => {
  test.each([
    ['ana -- ben : ‹1,5›', 'Write 1.5, with a point for the decimal comma'],
    ['alpha = ‹1,000›', 'takes no comma'],
    ['ana -- ben : 1 ‹000›', 'after a number'],
    ['ana -- ben : ‹1e3›', 'not a number'],
    ['ana -- ben : ‹1/2›', 'not a number'],
    ['ana -- ben : ‹\u2013›2', 'sign'],
    ['ana -- ben ‹3›', "Put ':' before a weight"],
    ['ana ‹->› ben', 'two hyphens'],
    ['ana --‹>› ben', 'two hyphens'],
    ['ana -- ben ‹--› cho', 'its own line'],
    ['ana ‹--›\nben -- cho', "Expected an agent after '--'"],
    ['agents 1, 2\nana -- ben ‹:›\n1 -- 2', 'Expected a weight'],
    ['‹ana›\nben -- cho', "Expected '--' after ana"],
    ['ana -- ben‹;›', "Remove the ';'"],
    ['‹#› note', "starts with '//'"],
    ['‹/*› note\nana -- ana', 'never closed'],
    ['agents ‹"Dee›\nana -- ben', 'never closed'],
    ['agents ‹"a\\q"›', 'unknown escape'],
    ['agents ‹Jean-Luc›, dee', '"Jean-Luc"'],
    ['agents Dee ‹Lee›,\n  eli', '"Dee Lee"'],
    ['agents ‹“Dee Lee”›', 'straight double quotes'],
    ['agents ‹2nd›', '"2nd"'],
    ['agents ‹1.5›', '"1.5"'],
    ['agents dee‹,›\nk = 2', 'ends with a comma'],
    ['‹agent› dee', "Did you mean 'agents'?"],
    ['‹beta› = 1', 'Unknown setting'],
    ['‹k› 2', 'k = 3'],
    ['k‹:› 2', 'k = 3'],
    ['size‹ = ›2', "takes no '='"],
    ['k = ‹two›', 'Expected a number'],
    ['size 4‹-5›', 'two points'],
    ['size 4..‹.›5', 'two points'],
    ['ana‹\u200b› -- ben', 'U+200B'],
    ['// note‹\u2028›ana -- ben', 'U+2028'],
    ['‹introduce› ana -- ben', 'inside the braces'],
    ['‹structure› {\n  { ana }\n  x: { ben }\n}', 'structure P {'],
    ['structure P ‹{›\n  { ana }\nana -- ben\nstructure Q { { ana, ben, cho } }', 'P is never closed'],
    ['structure P {\n  ‹{› ana\n  { ben }\n}', 'coalition is never closed'],
    ['structure P { { ana ‹ben› } { cho } }', "Expected ',' or '}'"],
    [inP('‹ana› -- ben'), "write 'introduce' first"],
    [inP('‹k› = 1'), 'belongs outside'],
    [inP('introduce ‹ana›'), 'a second agent'],
    [inP('introduce ana -- ben ‹:› 2'), 'strength'],
    [`${inP('')}\n‹}›`, 'closes nothing'],
  ])('%j', (marked, message) => check('syntax', marked, message));

  test('each faulty line costs one error, and the other lines are still checked', async () => {
    const { problems } = await readCoal(
      'agents a, b\na --\nk = = 2\na -- a\n???\nstructure P {\n  ?\n  { a, b, a }\n}',
    );
    expect(problems.map(({ line, code }) => `${line} ${code}`)).toEqual([
      '2 syntax',
      '3 syntax',
      '4 self-loop',
      '5 syntax',
      '7 syntax',
      '8 repeated-member',
    ]);
  });
});
