// The licences of the packages whose code is in a set of bundles.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetUpError } from './project.ts';

interface PackageFacts {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name?: string };
}

const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)\b(?!.*\.[cm]?[jt]s$)/i;

function noticeOf(folder: string): string {
  const facts = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as PackageFacts;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0) {
    if (!facts.license) throw new SetUpError(`${facts.name} is bundled, but states no licence.`);
    const author = typeof facts.author === 'string' ? facts.author : facts.author?.name;
    texts.push(`The package${author ? `, by ${author},` : ''} names its licence but ships no text of it.`);
  }
  const title = `${facts.name} ${facts.version}${facts.license ? ` (${facts.license})` : ''}`;
  return [`${title}\n${'='.repeat(title.length)}`, ...texts].join('\n\n');
}

/** `sources` are the bundled files, as esbuild names them: relative to `root`, with forward slashes. */
export function thirdPartyNotices(root: string, sources: readonly string[]): string {
  const folders = new Set(sources.flatMap((source) => PACKAGE_FOLDER.exec(source)?.[0] ?? []));
  const notices = new Set([...folders].map((folder) => noticeOf(join(root, folder))));
  return (
    ['Coal includes code from the packages below, under these terms.', ...[...notices].sort()].join('\n\n\n') + '\n'
  );
}
