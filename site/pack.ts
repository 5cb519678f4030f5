// The site as one file, so that a first visit is one small download on any host, and is stored whole or not at all.
// It is a line of JSON that lists each file's path and size, and then their bytes. Each file is gzipped by itself, so
// the pack is stored as it comes, and only what a visit uses is ever unzipped.

/** Beside the other files of a version. Its ending means nothing to a host, which therefore sends it as it is. */
export const PACK = 'site.pack';

export type Listing = readonly (readonly [path: string, zippedSize: number])[];

/** The most bytes that the first line may have. */
const LISTING_LIMIT = 2 ** 16;

/** A version's cache, which holds its pack. Sites at other paths of the same origin have their own. */
export const cachePrefix = (root: string): string => `coal ${root} `;

/** The gzipped files by their paths. Rejects if this is not a whole pack. */
export async function openPack(pack: Blob): Promise<Map<string, Blob>> {
  const start = new Uint8Array(await pack.slice(0, LISTING_LIMIT).arrayBuffer());
  let at = start.indexOf('\n'.charCodeAt(0)) + 1;
  const listing = JSON.parse(new TextDecoder().decode(start.subarray(0, at))) as Listing;
  const files = new Map(listing.map(([path, size]) => [path, pack.slice(at, (at += size))]));
  if (at !== pack.size) throw new Error(`${PACK} has ${pack.size} bytes, and should have ${at}.`);
  return files;
}

const TYPES: Partial<Record<string, string>> = {
  css: 'text/css',
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  json: 'application/json',
  md: 'text/plain; charset=utf-8',
  png: 'image/png',
  svg: 'image/svg+xml',
  ttf: 'font/ttf',
  txt: 'text/plain; charset=utf-8',
  wasm: 'application/wasm',
};

export function contentType(path: string): string {
  return TYPES[path.slice(path.lastIndexOf('.') + 1)] ?? 'application/octet-stream';
}
