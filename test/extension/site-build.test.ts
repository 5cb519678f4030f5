import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { replacing } from '../../site/build/patch.ts';
import { pruned, prunedStyles } from '../../site/build/prune.ts';
import { checkFolder, packed } from '../../site/build/write.ts';
import { openPack } from '../../site/pack.ts';

test("the site replaces an earlier site, but nobody else's page", () => {
  const folder = mkdtempSync(join(tmpdir(), 'coal-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'CNAME'), '');
  checkFolder(folder);
  expect(() => checkFolder(join(folder, 'CNAME'))).toThrow(/is a file/);
  writeFileSync(join(folder, 'index.html'), '<h1>Our school</h1>');
  expect(() => checkFolder(folder)).toThrow(/index\.html is not part of a Coal site/);
  writeFileSync(join(folder, 'index.html'), '<meta name="generator" content="Coal" />');
  checkFolder(folder);
});

test('a pack gives back its files, and one that is cut short or is some other page is refused', async () => {
  const pack = new Blob([new Uint8Array(packed(new Map(['a\n', 'bé'].map((text) => [text, Buffer.from(text)]))))]);
  const files = [...(await openPack(pack))];
  expect(await Promise.all(files.map(async ([path, blob]) => path + (await blob.text())))).toEqual(['a\na\n', 'bébé']);
  await expect(openPack(pack.slice(0, -1))).rejects.toThrow(/should have/);
  await expect(openPack(new Blob(['<h1>Sign in to this network</h1>\n']))).rejects.toThrow();
});

test('the styles of a feature go with it', () => {
  const isGone = (file: string) => file.startsWith('src/gone/');
  const [gone, kept] = ['gone', 'kept'].map((name) => `/* src/${name}/a.css */\n.${name} {}\n`);
  expect(prunedStyles(`/*! Ours. */\n${gone}${kept}${gone}`, { unwanted: isGone, stubbed: isGone })).toBe(
    `/*! Ours. */\n${kept}`,
  );
});

test('a patch that finds no place fails the build', () => {
  expect(() => replacing('old', 'new')('other')).toThrow(/old is no longer in it/);
});

test('pruning keeps what wanted code refers to, stubs its services, and drops the rest', () => {
  const bundle = `
// src/gone.ts
var Used = class {};
Used.size = 3;
var Unused = class {};
register(Unused);
var IChat = 1, IIdle = 2;
var Chat = class {};
registerSingleton(
  IChat,
  Chat,
);
registerSingleton(IIdle, Chat);
// src/kept.ts
register(Used, IChat, { Unused: other.Unused });
export {
  Used
};
/*! A licence. */`;
  const isGone = (file: string) => file === 'src/gone.ts';
  const result = pruned(bundle, { unwanted: isGone, stubbed: isGone });
  for (const kept of ['Used.size = 3', 'registerSingleton(IChat, CoalStub', 'register(Used', 'A licence'])
    expect(result).toContain(kept);
  for (const gone of ['var Unused', 'register(Unused', 'var Chat']) expect(result).not.toContain(gone);
});
