// Writes the site into a folder. A version's files go into a folder named by their hash, so no cache can mix two versions.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { isFile, SetUpError } from '../../extension/scripts/project.ts';
import { PACK, type Listing } from '../pack.ts';
import { assemble, bundle, filesIn, SITE } from './assemble.ts';

const VERSION_FOLDER = /^app-[0-9a-f]{12}$/;
const GENERATOR = '<meta name="generator" content="Coal" />';

type Files = ReadonlyMap<string, Buffer>;

/** Refuses a place where the site would replace something that is not an earlier site. */
export function checkFolder(out: string): void {
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new SetUpError(`${out} is a file. Name a folder.`);
  const index = join(out, 'index.html');
  if (isFile(index) && readFileSync(index, 'utf8').includes(GENERATOR)) return;
  const taken = readdirSync(out).find(
    (name) => /^(index\.html|service-worker\.js)$/i.test(name) || VERSION_FOLDER.test(name),
  );
  if (taken)
    throw new SetUpError(`${join(out, taken)} is not part of a Coal site, and would be lost. Name another folder.`);
}

export function packed(zipped: Files): Buffer {
  const listing: Listing = [...zipped].map(([path, bytes]) => [path, bytes.length]);
  return Buffer.concat([Buffer.from(`${JSON.stringify(listing)}\n`), ...zipped.values()]);
}

async function assembled(): Promise<Files> {
  const draft = mkdtempSync(join(tmpdir(), 'coal-site-'));
  try {
    await assemble(draft);
    return filesIn(draft);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

export interface Written {
  /** The bytes of the pack, which is nearly all that a first visit fetches. */
  readonly download: number;
}

/** Replaces an earlier site in `out`, and leaves all else there alone. */
export async function writeSite(out: string): Promise<Written> {
  checkFolder(out);
  const own = [...(await assembled())];
  const template = readFileSync(join(SITE, 'index.html'), 'utf8');
  const hash = own.reduce(
    (sum, [path, bytes]) => sum.update(path).update(bytes),
    createHash('sha256').update(template),
  );
  const app = `app-${hash.digest('hex').slice(0, 12)}`;
  const files = new Map(own.map(([path, bytes]) => [`${app}/${path}`, bytes]));
  const zipped = new Map([...files].map(([path, bytes]) => [path, gzipSync(bytes, { level: 9 })]));
  const size = [...zipped.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  const index = Buffer.from(template.replaceAll('{{app}}', app).replace('{{bytes}}', String(size)));
  const pack = packed(zipped.set('index.html', gzipSync(index)));

  // The front page first, since it marks the folder as a site. GitHub Pages serves every file only with .nojekyll.
  for (const [path, bytes] of new Map([
    ['index.html', index],
    ...files,
    [`${app}/${PACK}`, pack],
    ['.nojekyll', Buffer.of()],
  ])) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), bytes);
  }
  await bundle('service-worker.ts', join(out, 'service-worker.js'));
  for (const name of readdirSync(out).filter((name) => VERSION_FOLDER.test(name) && name !== app)) {
    rmSync(join(out, name), { recursive: true });
  }
  return { download: pack.length };
}
