// Where the line runs between a file that reads unasked and one that needs a word from the user.
import { describe, expect, test } from 'vitest';
import { isLater } from '../../language-server/formats/times.ts';
import { columnsOf, read, refusal, sheetOf, valuesOf, workbook } from './support.ts';

const NAMES = 'Ana Ben Cho Dee Eli Fay Gus Hal'.split(' ');
const PAIRS = NAMES.flatMap((a, i) => [1, 2, 3].map((step) => [a, NAMES[(i + step) % 8]]));

function edgeList(heading: string, cell: (a: string, b: string, row: number) => string, rows = PAIRS.length): string {
  const lines = PAIRS.slice(0, rows).map(([a, b], row) => `${a},${b},${cell(a, b, row)}`);
  return [`source,target,${heading}`, ...lines].join('\n');
}

const inTurn =
  (...cells: string[]) =>
  (_a: string, _b: string, row: number) =>
    cells[row % cells.length];
const unitOf = (name: string) => (NAMES.indexOf(name) < 4 ? 'Einkauf' : 'Lager');

describe('a column beside the ends', () => {
  test.each([
    ['dates in words', edgeList('seen', inTurn('3 May 2024', 'June 4th'))],
    ['days of the week', edgeList('Wann', inTurn('Montag', 'Freitag'))],
    ['years', edgeList('Jahr', inTurn('2019', '2021'))],
    ['long ids', edgeList('Akte', inTurn('20190012', '20204411'))],
    ['a fact about the source', edgeList('Bereich', unitOf)],
    ['a fact about the target', edgeList('Bereich', (_, b) => unitOf(b))],
    ['a label made of the ends', edgeList('Label', (a, b) => `${a} to ${b}`, 4)],
    ['a title for each tie', edgeList('paper', (_a, _b, row) => `On ${NAMES[row]}ism`, 8)],
    ['places on a map', edgeList('lon', inTurn('-0.12', '2.3'))],
  ])('is harmless with %s', async (_, text) => {
    const { model } = await read(text);
    expect(new Set(model.edges.weight)).toEqual(new Set([1]));
  });

  test.each([
    ['one person whom all dislike', edgeList('Wie', (_, b) => (b === 'Ana' ? 'doof' : 'nett'))],
    ['labels that differ between the names', edgeList('Label', (a, b, row) => `${a} ${row ? 'mag' : 'hasst'} ${b}`, 4)],
    ['foes under a harmless heading', edgeList('group', inTurn('friends', 'opponents'))],
  ])('stops with %s', async (_, text) => {
    expect(await refusal(text)).toContain('tells ties apart');
  });

  test("Graphviz's attributes for drawing are harmless", async () => {
    const { edges } = await read('graph { a--b [labelfontcolor=red, decorate=true]; b--c [tailclip=false] }');
    expect(edges).toBe('a~b:1 b~c:1');
  });

  test('holds ranks where each source counts from 1, whatever its heading', async () => {
    const text = edgeList('Wunsch', inTurn('1', '2', '3'));
    expect(await refusal(text)).toContain('look like ranks');
    expect((await read(text, { ranks: true })).edges).toContain('Ana~Ben:3 Ana~Cho:2 Ana~Dee:1');
    expect((await read(text, { ranks: false })).edges).toContain('Ana~Ben:1 Ana~Cho:2 Ana~Dee:3');
  });
});

test('numbered agents keep their leading zeros, and meet their other spellings', async () => {
  const { agents } = await read('source,target\n7,007\n7.0,0\n1234567,0\n00,7');
  expect(agents).toEqual(['7', '007', '0', '1234567', '00']);
});

describe('a class list', () => {
  test('of first names and surnames stops in any language, and the advice reads it', async () => {
    const text = ['Imię,Nazwisko', ...NAMES.map((name) => `${name},${name}ski`)].join('\n');
    expect(await refusal(text)).toContain('--format people with --respondent 1 and --respondent 2, and --header yes');
    const { agents } = await read(text, { format: 'people', respondent: ['1', '2'], header: true });
    expect(agents).toEqual(NAMES.map((name) => `${name} ${name}ski`));
    expect((await read(text.replace('Imię,Nazwisko', 'Guest 1,Guest 2'))).agents).toHaveLength(16);
  });

  test('with nothing but words is known by its headings', async () => {
    expect(await refusal('Nachname;Vorname;Geschlecht\nLi;Ana;w\nKo;Ben;m\nWu;Cho;w')).toContain('--format people');
  });

  test.each(['Points Possible', 'Overall average'])('has nobody called %s', async (label) => {
    const { agents } = await read(`Student,Mark\n${label},9\nAna,7\nBen,8`, { format: 'people' });
    expect(agents).toEqual(['Ana', 'Ben']);
  });
});

describe('a question about whom one does not want', () => {
  const grid = (question: string, cell = '1') =>
    `Name,${['Ana', 'Ben', 'Cho'].map((name) => `${question} [${name}]`).join(',')}\nAna,,${cell},\nBen,,,${cell}\nCho,,,`;

  test('is not read as liking', async () => {
    expect(await refusal(grid('Rather not'))).toContain('--column "Rather not=apart"');
    expect(await refusal(grid('Avoid', 'x'), { values: valuesOf({ x: 1 }) })).toContain('would count as liked');
    expect(await refusal('Schüler;Nicht neben\nAna;Ben\nBen;Cho\nCho;Ana')).toContain('would count as liked');
    expect((await read(grid('Avoid'), { columns: columnsOf({ Avoid: 'apart' }) })).model.rules).toHaveLength(2);
  });

  test('is not one with signs of its own, or with a scale that says "not"', async () => {
    expect((await read(grid('Like or dislike', '-2'))).edges).toBe('Ana~Ben:-2 Ben~Cho:-2');
    expect((await read(grid('Fun (0 = not at all)', '2'))).edges).toBe('Ana~Ben:2 Ben~Cho:2');
  });

  test('is offered as a rule, and its "no" makes no column of ids', async () => {
    const text = 'Marca temporal,Nombre,¿Con quién NO?\n9:00,Ana,Ben\n9:01,Ben,Cho\n9:02,Cho,Ana';
    expect(await refusal(text)).toContain('--column "¿Con quién NO?=apart"');
  });

  test('is told from its twin in the advice, however long their common start', async () => {
    const [least, most] = ['least', 'most'].map((end) => `With which of your classmates would you work ${end}?`);
    expect(await refusal(`Name,${least},${most}\nAna,Ben,Cho\nBen,Cho,Ana\nCho,Ana,Ben`)).toContain(`"${most}=3"`);
  });
});

test('a ranking whose order is not used gets a warning', async () => {
  const text = 'Name,Rank them\nAna,Ben;Cho;\nBen,Cho;Ana;\nCho,Ben;Ana;';
  const columns = columnsOf({ Rank: 1 });
  expect((await read(text, { columns })).notes).toContain('If the first is best, use --ranks');
  expect((await read(text, { columns, ranks: false })).notes).not.toContain('--ranks');
});

test('the last answer is the latest, in a sheet that was sorted', async () => {
  const text =
    'Timestamp,Name,Friend\n2025-09-03 10:00,Ana,Cho\n2025-09-01 9:00,Ana,Ben\n2025-09-01 9:10,Ben,\n2025-09-01 9:20,Cho,';
  expect((await read(text, { columns: columnsOf({ Friend: 1 }), repeats: 'last' })).edges).toBe('Ana~Cho:1');
});

test.each([
  ['9/1/2025 1:00 PM', '9/1/2025 12:30 PM', true],
  ['01.10.2025 08:00', '30.09.2025 09:00', true],
  ['2/3/2025 9:00', '3/2/2025 9:00', false],
  ['3/2/2025 9:00', '2/3/2025 9:00', false],
  ['Ben', '2/3/2025 9:00', false],
])('%s is surely later than %s: %s', (a, b, expected) => {
  expect(isLater(a, b)).toBe(expected);
});

test('a sheet of enemies is not passed over', async () => {
  const sheet = sheetOf([
    ['From', 'To'],
    ['Ana', 'Ben'],
  ]);
  expect(await refusal(workbook({ Friends: sheet, Enemies: sheet }))).toContain('--sheet Friends');
  expect((await read(workbook({ Spring: sheet, Autumn: sheet }))).edges).toBe('Ana~Ben:1');
});

test('a sheet named for conflicts is not read as liking in silence', async () => {
  const codesOf = async (name: string, weight: number) => {
    const sheet = sheetOf([
      ['From', 'To', 'Weight'],
      ['Ana', 'Ben', weight],
    ]);
    return (await read(workbook({ [name]: sheet }))).diagnostics.map(({ code, severity }) => `${severity} ${code}`);
  };
  expect(await codesOf('Conflicts', 2)).toEqual(['warning dislike-sheet-as-liking']);
  expect([await codesOf('Conflicts', -2), await codesOf('Class 7', 2)]).toEqual([[], []]);
});

test("Pajek's edge labels are accounted for, like any other attribute", async () => {
  const net = (first: string, second: string) => `*Vertices 3\n*Edges\n1 2 1 c Red l ${first}\n2 3 l ${second}`;
  const kinds = net('"hates"', 'likes');
  expect(await refusal(kinds)).toMatch(/tells ties apart.*--value hates=-1/);
  expect((await read(kinds, { values: valuesOf({ hates: -1, likes: 1 }) })).edges).toBe('1~2:-1 2~3:1');
  const { account } = await read(net('"3 May 2024"', '"4 June 2024"'));
  expect(account.parts).toContainEqual(expect.objectContaining({ name: 'label', role: 'unused' }));
});

test("a matrix's averages are no agent", async () => {
  const { agents } = await read(',Ana,Ben,Cho,Average\nAna,,1,3,2\nBen,4,,2,3\nCho,2,2,,2\nAverage,3,1.5,2.5,');
  expect(agents).toEqual(['Ana', 'Ben', 'Cho']);
});

test('"Name" beside "Vorname" is the surname', async () => {
  const { agents } = await read('Name;Vorname\nLi;Ana\nKo;Ben\nLi;Dee', { format: 'people' });
  expect(agents).toEqual(['Ana Li', 'Ben Ko', 'Dee Li']);
});

test("a link's properties are its attributes", async () => {
  expect((await read('[{"source":"a","target":"b","properties":{"sign":-1}}]')).edges).toBe('a~b:-1');
});
