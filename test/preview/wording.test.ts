import { expect, test } from 'vitest';
import { findAgents } from '../../extension/preview/search.ts';
import { breachNotice, captionOf, describe, deviationSentence, withFigures } from '../../extension/preview/wording.ts';
import { TEAM, unproved } from '../features/served.ts';
import { storeOf } from './support.ts';

test('a deviation is told in a sentence', async () => {
  const store = await storeOf(TEAM);
  const told = (['core', 'nash', 'swap'] as const).map((kind) => {
    store.chooseVerdict(kind);
    return deviationSentence(store.shown!);
  });
  expect(told).toEqual(['If cho moves to backend, everyone there gains.', 'If cho moves to backend, cho gains.', '']);
});

test('agents, pairs and coalitions are described', async () => {
  const { shown } = await storeOf(TEAM.replace('backend:', 'introduce ana -- cho\nbackend:'));
  const subjects = [{ agents: [0] }, { agents: [0, 4] }, { agents: [2, 0] }, { agents: [1, 3] }];
  expect([...subjects, { agents: [], coalition: 1 }].map((subject) => describe(shown!, subject))).toEqual([
    { name: 'ana', facts: 'Coalition 1 · utility 4 · 1 friend · 1 foe' },
    { name: 'ana and eli', facts: 'weight −2' },
    { name: 'cho and ana', facts: 'introduced' },
    { name: 'ben and dee', facts: 'strangers' },
    { name: 'backend', facts: '2 agents · welfare 4' },
  ]);
});

test('search ignores case and accents, and puts the closest match first', () => {
  const names = ['Johanna', 'Annabel', 'ANNA', 'Zoë', 'a.*'];
  expect(['ánna', ' zoe ', '.*', ''].map((query) => findAgents(names, query))).toEqual([[2, 1, 0], [3], [4], []]);
});

test('broken rules are named', async () => {
  expect(breachNotice((await storeOf(TEAM)).shown!)).toBeUndefined();
  expect(breachNotice((await storeOf(`apart ana, ben\nsize 3\n${TEAM}`)).shown!)).toBe(
    'P breaks the rule "apart ana, ben": ana and ben share a coalition. It breaks 1 more rule.',
  );
});

test('within a sentence, a plan loses its capital and a name keeps it', async () => {
  const store = await storeOf(TEAM);
  const titles = ['best', 'structure:P'].map((id) => {
    store.chooseScene(id);
    const shown = store.shown!;
    return captionOf({ ...shown, scene: { ...shown.scene!, report: unproved(shown.scene!.report) } }).title;
  });
  expect(titles).toEqual(['Undecided whether the best plan is in the core', 'Undecided whether P is in the core']);
});

test("the server's figures are set like the preview's", () => {
  expect(withFigures('welfare 62576 · net -1234.000001')).toBe('welfare 62,576 · net −1,234.000001');
});
