// The built site, served as plain files from a sub-path, and used with mouse and keyboard.
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, BrowserContextOptions, Locator } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../extension/scripts/chromium.ts';
import { WORKBENCH } from '../../extension/scripts/project.ts';
import { Random } from '../../language-server/solver/random.ts';
import { filesIn } from '../../site/build/assemble.ts';
import { serveFolder } from '../../site/build/serve.ts';
import { packed } from '../../site/build/write.ts';
import { nominations } from '../bench/ruled.ts';
import { hardGame } from '../support/hard-game.ts';
import { ANSWERS, AVOID, formWorkbook, WISH } from './class-form.ts';
import * as user from './gestures.ts';
import { hostSite, Visitor, type Site } from './site-support.ts';

let browser: Browser;
let site: Site;

beforeAll(async () => {
  site = await hostSite();
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});

const textOf = (locator: Locator) => expect.poll(async () => (await locator.allInnerTexts()).join('\n'));

/** Whatever a test does, the visitor's browser asks no other host for anything, and nothing throws. */
async function newVisitor(
  address = site.host.address,
  options?: BrowserContextOptions,
  settings = {},
): Promise<Visitor> {
  const visitor = await Visitor.create(browser, options, settings);
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail')
      await visitor.screenshot(join(WORKBENCH, 'failures', `${task.name.slice(0, 20)}.png`));
    await visitor.close();
    const own = [address, `blob:${new URL(address).origin}/`, 'data:'];
    expect(visitor.requests.length).toBeGreaterThan(10);
    expect(visitor.requests.filter((url) => !own.some((start) => url.startsWith(start))).join('\n')).toBe('');
    expect(visitor.errors.join('\n')).toBe('');
  });
  return visitor;
}

async function arrive(address = site.host.address, settings = {}): Promise<Visitor> {
  const visitor = await newVisitor(address, {}, settings);
  await visitor.visit(address);
  await textOf((await visitor.previewOf('Welcome.coal')).locator('#verdict')).toContain('FirstTry is blocked');
  return visitor;
}

/** A game whose proof needs HiGHS. */
function classGame(): string {
  const agents = Array.from({ length: 60 }, (_, a) => a);
  const arrows = nominations(agents.length, new Random(1)).map(([a, b, weight]) => `${a} -> ${b} : ${weight}`);
  return ['k = 6', `agents ${agents.join(', ')}`, ...arrows].join('\n');
}

async function write(visitor: Visitor, text: string): Promise<void> {
  await visitor.runCommand('View: Focus First Editor Group');
  await visitor.goTo(1);
  await visitor.page.keyboard.insertText(text);
}

async function roster(visitor: Visitor, scene: string): Promise<string[]> {
  const { name, bytes } = await visitor.download(async () => {
    await visitor.button('Download the roster').click();
    await visitor.row('Roster (CSV)').click();
    await visitor.row(scene).click();
  });
  return [name, ...bytes.toString().trim().split(/\r?\n/)];
}

test('a teacher imports a survey, gets a proved plan, applies a quick fix, reloads and downloads the roster', async () => {
  const before = site.host.log.length;
  const visitor = await arrive();
  const firstVisit = site.host.log.slice(before);
  expect(firstVisit.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(10e6);
  expect(await visitor.page.evaluate(() => typeof SharedArrayBuffer)).toBe('undefined');

  await visitor.bring('answers.xlsx', formWorkbook());
  const form = await visitor.form();
  await form.getByLabel(`Meaning of ${WISH}`).selectOption({ label: 'Wants to be with' });
  await form.getByLabel(`Meaning of ${AVOID}`).selectOption({ label: 'Must be apart from' });
  await form.getByRole('button', { name: 'Choo Min is Cho Min' }).click();
  await form.getByLabel('Smallest team').fill('4');
  await textOf(form.locator('#status')).toBe('8 people · 11 one-way ties · 2 rules');
  await form.getByRole('button', { name: 'Import', exact: true }).click();
  await textOf((await visitor.previewOf('answers.coal')).locator('#verdict')).toMatch(/^The best plan/);
  await textOf(user.statusItem(visitor)).toContain('proved');

  await write(visitor, 'together "Ana Silvo", "Cho Min"\n');
  await user.choose(visitor, await user.lightBulb(visitor, 1, 12, 'Change to "Ana Silva"'));
  await expect.poll(() => visitor.editorText()).toContain('together "Ana Silva", "Cho Min"');
  await expect.poll(() => visitor.stored('answers.coal')).toContain('together "Ana Silva"');

  await visitor.reload();
  await expect.poll(() => visitor.editorText()).toContain('together "Ana Silva", "Cho Min"');
  await textOf(user.statusItem(visitor)).toContain('proved');
  const teams = ANSWERS.slice(1).map(([, name], i) => `${name},${i < 4 ? 1 : 2}`);
  expect(await roster(visitor, 'The best plan')).toEqual(['answers-roster.csv', 'agent,coalition', ...teams]);

  await visitor.bring('answers.xlsx', formWorkbook([...ANSWERS, ['9:40', 'Ida Holm', 'F', 'Ana Silva', '']]));
  await visitor.button('Replace').click();
  await user.notification(visitor, 'Added 1 agent').waitFor();
  expect((await visitor.allFiles())['answers.coal']).toMatch(/^together "Ana Silva"[^]*"Ida Holm" -> "Ana Silva"/);
  expect(site.host.log.slice(before).filter(({ status }) => status !== 200)).toEqual([]);
});

test('after one visit it works with no host, and a newer site opens the files that the older one stored', async () => {
  const folder = join(site.folder, 'copy');
  const [version] = readdirSync(site.folder).filter((name) => name.startsWith('app-'));
  for (const name of [version, 'index.html', 'service-worker.js'])
    cpSync(join(site.folder, name), join(folder, name), { recursive: true });
  const host = await serveFolder(folder, '/coal/');
  const visitor = await arrive(host.address, { 'coal.timeBudget': 600 });
  await host.close();

  await visitor.reload();
  await visitor.bring('late.csv', 'source,target\na,b\n');
  const form = await visitor.form();
  await textOf(form.locator('#status')).toContain('2 people');
  await visitor.bring('class.csv', 'name\na\nb\nc\n', form.getByRole('button', { name: 'Add a list of everyone' }));
  await textOf(form.locator('#status')).toContain('3 people');
  // HiGHS is read only now. Then the server that the page has lent is replaced.
  await visitor.open('class.coal', classGame());
  await textOf(user.statusItem(visitor)).toContain('best net 263');
  await textOf(user.statusItem(visitor)).toMatch(/proved/);
  expect(visitor.requests.filter((url) => url.endsWith('highs.wasm'))).not.toEqual([]);
  await visitor.runCommand('Coal: Restart Language Server');
  const preview = await visitor.open('mine.coal', 'k = 2\nagents a, b, c\na -- b : 4\n');
  await textOf(preview.locator('#verdict')).toMatch(/^The best plan/);
  expect(await roster(visitor, 'The best plan')).toEqual(['mine-roster.csv', 'agent,coalition', 'a,1', 'b,1', 'c,2']);

  // The same files under another hash are, to a browser, another version.
  const newer = 'app-000000000000';
  renameSync(join(folder, version), join(folder, newer));
  const index = readFileSync(join(folder, 'index.html'), 'utf8').replaceAll(version, newer);
  writeFileSync(join(folder, 'index.html'), index);
  const files = [...filesIn(folder)].filter(([path]) => !path.endsWith('site.pack'));
  const pack = packed(new Map(files.map(([path, bytes]) => [path, gzipSync(bytes, { level: 1 })])));
  writeFileSync(join(folder, newer, 'site.pack'), pack);
  const again = await serveFolder(folder, '/coal/', Number(new URL(host.address).port));
  onTestFinished(again.close);
  const asked = visitor.requests.length;
  await visitor.reload();
  await expect.poll(() => visitor.editorText()).toContain('a -- b : 4');
  await textOf((await visitor.previewOf('mine.coal')).locator('#verdict')).toMatch(/^The best plan/);
  expect(again.log.map(({ path }) => path)).toContain(`/coal/${newer}/site.pack`);
  // The workbench remembers the addresses of icons, which the stored older version still serves.
  expect(visitor.requests.slice(asked).filter((url) => url.includes(version) && !url.endsWith('.svg'))).toEqual([]);
});

test('files stored in the first format are opened, can be renamed, and are all downloaded or all deleted', async () => {
  const visitor = await newVisitor();
  const { page } = visitor;
  await page.goto(`${site.host.address}service-worker.js`);
  await page.evaluate(async () => {
    const opening = indexedDB.open('coal-files', 1);
    opening.onupgradeneeded = () => {
      const [entries, contents] = ['entries', 'contents'].map((name) => opening.result.createObjectStore(name));
      const bytes = new TextEncoder().encode('k = 1\nagents Secret, b\n');
      entries.put({ folder: true, size: 0, created: 1, modified: 1 }, '/My files');
      entries.put({ folder: false, size: bytes.length, created: 1, modified: 1 }, '/My files/Secret.coal');
      contents.put(bytes, '/My files/Secret.coal');
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  });
  await visitor.visit(site.host.address);
  await visitor.file('Secret.coal').click();
  await textOf((await visitor.previewOf('Secret.coal')).locator('#verdict')).toMatch(/^The best plan/);
  await user.explorerMenu(visitor, 'Secret.coal', 'Rename');
  await page.locator('.explorer-folders-view input').fill('Secret 7b.coal');
  await page.keyboard.press('Enter');
  await visitor.previewOf('Secret 7b.coal');
  await write(visitor, '// just typed\n');
  await expect.poll(() => visitor.editorText()).toContain('just typed');
  expect(await visitor.allFiles()).toEqual({ 'Secret 7b.coal': '// just typed\nk = 1\nagents Secret, b\n' });

  const otherTab = await page.context().newPage();
  await otherTab.goto(site.host.address);
  await otherTab.locator('.explorer-folders-view').getByText('Secret 7b.coal').waitFor();
  await page.bringToFront();
  await visitor.button('Delete all…').click();
  await Promise.all([
    page.waitForEvent('load'),
    otherTab.waitForEvent('load'),
    visitor.button('Delete everything').click(),
  ]);
  await visitor.file('Welcome.coal').waitFor();
  const everything = await visitor.everythingStored();
  expect([everything.includes('Welcome.coal'), everything.includes('Secret')]).toEqual([true, false]);
});

test('the preview follows the file in front, and a visit opens the files that were last open, if they still exist', async () => {
  const visitor = await arrive();
  const { page } = visitor;
  const tabs = page.locator('.editor-group-container').first().locator('.tab');
  for (const name of ['old.coal', 'kept.coal', 'last.coal']) await visitor.open(name, 'k = 1\nagents a, b\n');
  for (const name of ['Welcome.coal', 'kept.coal', 'last.coal', 'old.coal']) {
    await visitor.file(name).click();
    await textOf(page.locator('.tab', { hasText: 'Preview' })).toBe(`Preview ${name}`);
  }
  await visitor.reload();
  await visitor.previewOf('old.coal');
  await textOf(tabs).toBe('Welcome.coal\nold.coal\nkept.coal\nlast.coal');

  // The workbench's own record of its layout, which it writes only now and then, must name the file too.
  await expect.poll(() => visitor.everythingStored()).toMatch(/serializedGrid[^\n]*old\.coal/);
  await page.goto(`${site.host.address}service-worker.js`);
  await page.evaluate(async () => {
    const opening = indexedDB.open('coal-files');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction(['entries', 'contents'], 'readwrite');
    for (const name of transaction.objectStoreNames) transaction.objectStore(name).delete('/My files/old.coal');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    opening.result.close();
  });
  await visitor.visit(site.host.address);
  await textOf(tabs).toBe('Welcome.coal\nkept.coal\nlast.coal');
  await textOf((await visitor.previewOf('Welcome.coal')).locator('#verdict')).toContain('FirstTry is blocked');
});

test('markup in names, attributes and headings stays text in every view', async () => {
  const [name, heading, value] = ['name', 'heading', 'value'].map((id) => `<img id=${id} src=x onerror=top.ran=1>`);
  const visitor = await arrive();
  const shows = async (where: Locator, text: string) => {
    await expect.poll(async () => (await where.allTextContents()).join()).toContain(text);
    for (const frame of visitor.page.frames()) expect(await frame.locator('img[src=x]').count()).toBe(0);
  };
  await visitor.bring(
    'markup.csv',
    `Name,Likes ${heading},${heading}\n${name},Ben,${value}\nBen,Cho,b\nCho,${name},${value}\nDee,Ben,b\n`,
  );
  const form = await visitor.form();
  await form.getByLabel(`Meaning of Likes ${heading}`).selectOption({ label: 'Wants to be with' });
  await form.getByLabel(`Meaning of ${heading}`).selectOption({ label: 'A fact about the person' });
  await form.getByLabel('Smallest team').fill('2');
  await form.getByLabel(`Spread ${heading} evenly`).check();
  for (const text of [name, heading, value]) await shows(form.locator('table'), text);
  await form.getByRole('button', { name: 'Import', exact: true }).click();

  const preview = await visitor.previewOf('markup.coal');
  await textOf(preview.locator('#verdict')).toMatch(/^The best plan/);
  await preview.locator('#search').fill('<img');
  await shows(preview.locator('#matches'), name);
  await preview.locator('#search').fill('');
  for (const mode of await preview.locator('[id^=mode-]').all()) {
    await mode.click();
    await shows(preview.locator('body'), 'The best plan');
  }
  await preview.locator('#mode-teams').click();
  for (const text of [name, value]) await shows(preview.locator('#teams'), text);

  await write(visitor, `structure "${heading}" {\n"${value}": { "${name}", Cho }\n{ Ben, Dee }\n}\n`);
  await shows(await user.hoverAt(visitor, 2, 48, 'knows'), name);
  await shows(preview.locator('#verdict'), heading);
  await visitor.page.locator('[id="status.problems"]').click();
  await shows(visitor.page.locator('.markers-panel'), heading);
  await visitor.button('Download the roster').click();
  await visitor.row('Roster (CSV)').click();
  await shows(visitor.quickInput, heading);
  expect(await visitor.page.evaluate(() => 'ran' in window)).toBe(false);
});

test('without shared memory, a search stops when told and keeps its best plan, and an edit ends it too', async () => {
  const visitor = await arrive();
  const status = user.statusItem(visitor);
  await visitor.runCommand('Coal: Open Settings');
  const budget = visitor.page.locator('[data-key="coal.timeBudget"] input');
  await budget.fill('86400');
  await visitor.page.locator('.setting-item-contents.is-configured').waitFor();
  await visitor.page.locator('.modal-editor-header .codicon-close').click();

  await visitor.open('hard.coal', hardGame());
  await textOf(status).toMatch(/solving · best net \d+/);
  const best = async () => Number(/best net (\d+)/.exec(await status.innerText())![1]);
  const seen = await best();
  await user.statusButton(visitor, 'Stop').click();
  await textOf(status).toMatch(/undecided · best net \d+/);
  expect(await best()).toBeGreaterThanOrEqual(seen);

  await user.statusButton(visitor, 'Search longer').click();
  await textOf(status).toContain('solving');
  await write(visitor, '');
  await visitor.page.keyboard.press('ControlOrMeta+a');
  await visitor.page.keyboard.insertText('k = 2\nagents a, b, c\na -- b : 4\n');
  await textOf(status).toContain('proved · best net 8');
});

test('on another host, with no service worker and no browser dialog for files, an export is still the export', async () => {
  const visitor = await newVisitor(site.host.address, { serviceWorkers: 'block' });
  const { page } = visitor;
  await page.addInitScript(() => {
    for (const name of ['showSaveFilePicker', 'showOpenFilePicker', 'showDirectoryPicker']) delete window[name];
    delete (Navigator.prototype as { serviceWorker?: unknown }).serviceWorker;
  });
  // As on a host that is not this site, the page offers no download and lends no language server.
  await page.route('**/page.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: (await response.text()).replaceAll(/coal\.host\.download|messagePorts/g, 'other'),
    });
  });
  await visitor.visit(site.host.address);
  await textOf(user.statusItem(visitor)).toContain('proved');
  await visitor.button('Download the roster').click();
  await visitor.row('Roster (CSV)').click();
  await visitor.row('Structure FirstTry').click();
  await visitor.row('Examples').waitFor();
  await visitor.quickInput.getByRole('button', { name: 'OK' }).click();
  await user.notification(visitor, 'Exported Welcome-roster.csv').waitFor();
  expect((await visitor.allFiles())['Welcome-roster.csv']).toMatch(/agent,coalition\r?\nAna,1/);

  await visitor.runCommand('Coal: New Coal File');
  await textOf(user.statusItem(visitor)).toContain('proved · best net 14');
  await visitor.runCommand('View: Focus First Editor Group');
  await visitor.button('Download the roster').click();
  await visitor.row('Roster (CSV)').click();
  await visitor.row('The best plan').click();
  await page.locator('.tab.active', { hasText: 'Download' }).waitFor();
  const { bytes } = await visitor.download(async () => {
    const links = () => Promise.all(page.frames().map((frame) => frame.locator('a[download]').count()));
    await expect.poll(links).toContain(1);
    await page.frames()[(await links()).indexOf(1)].locator('a[download]').click();
  });
  expect(bytes.toString().trim().split(/\r?\n/)).toEqual([
    'agent,coalition',
    'ana,1',
    'ben,1',
    'cho,2',
    'dee,2',
    'eli,2',
  ]);
});

test("the site's policies refuse other hosts, and it carries its licences", () => {
  const [version] = readdirSync(site.folder).filter((name) => name.startsWith('app-'));
  const pages = readdirSync(join(site.folder, version), { recursive: true, encoding: 'utf8' }).filter((path) =>
    /(?<!fake)\.html$/.test(path),
  );
  expect(pages).toHaveLength(2);
  for (const path of ['index.html', ...pages.map((page) => join(version, page))]) {
    const policy = /Content-Security-Policy"\s+content="([^"]*)"/.exec(
      readFileSync(join(site.folder, path), 'utf8'),
    )![1];
    expect(policy).toMatch(/default-src '(none|self)'/);
    expect(policy).not.toMatch(/https?:|wss?:|\*/);
  }
  const licences = readFileSync(join(site.folder, version, 'licences.txt'), 'utf8');
  for (const name of ['Code - OSS', 'highs', 'langium', 'idb', 'vscode-textmate', '@vscode/codicons'])
    expect(licences).toContain(`${name} `);
});
