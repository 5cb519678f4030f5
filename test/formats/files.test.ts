import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  checkCreatable,
  createFile,
  isSameFile,
  readInputFile,
  replaceFile,
} from '../../language-server/formats/files.ts';

const NEW = Buffer.from('new');
let folder: string;
let file: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'coal-test-'));
  file = join(folder, 'team.coal');
  writeFileSync(file, 'old');
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

const contents = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

test('a file is created only where none is, unless forced', async () => {
  await expect(checkCreatable(file)).rejects.toThrow(/already exists/);
  await expect(createFile(file, NEW)).rejects.toThrow(/already exists/);
  await createFile(join(folder, 'other.coal'), NEW);
  expect(contents()).toEqual({ 'team.coal': 'old', 'other.coal': 'new' });
  await createFile(file, NEW, { force: true });
  expect(contents()).toEqual({ 'team.coal': 'new', 'other.coal': 'new' });
});

test('a disk that fills up halfway leaves the file as it was, and no draft', async () => {
  const handle = await open(file);
  await handle.close();
  vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockRejectedValue(Object.assign(new Error(), { code: 'ENOSPC' }));
  await expect(replaceFile(file, NEW)).rejects.toThrow(/the disk is full/);
  await expect(createFile(join(folder, 'other.coal'), NEW)).rejects.toThrow(/the disk is full/);
  expect(contents()).toEqual({ 'team.coal': 'old' });
});

test.skipIf(process.platform === 'win32')(
  'replacing keeps links and permissions, and never shows half a file',
  async () => {
    const link = join(folder, 'link.coal');
    symlinkSync(file, link);
    chmodSync(file, 0o640);
    const reader = await open(file);
    await replaceFile(link, NEW);
    expect(await reader.readFile('utf8')).toBe('old');
    await reader.close();
    expect(contents()).toEqual({ 'team.coal': 'new', 'link.coal': 'new' });
    expect([lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o640]);
    expect(await isSameFile(link, file)).toBe(true);
  },
);

test("the system's errors become messages", async () => {
  await expect(readInputFile(join(folder, 'absent'))).rejects.toThrow(/no such file/);
  await expect(readInputFile(folder)).rejects.toThrow(/it is a folder/);
  await expect(checkCreatable(join(folder, 'absent', 'a.coal'))).rejects.toThrow(/no such file or folder/);
});
