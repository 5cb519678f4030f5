// Serves the site from the copy that the page has stored, and lets no request out to another host. It is the same for
// every version: a version's files lie in a folder of their own, and only the front page says which is current.
import { cachePrefix, contentType, openPack, PACK } from './pack.ts';

const worker = self as unknown as ServiceWorkerGlobalScope;
const root = worker.registration.scope;

/** The milliseconds that the host has to offer a newer front page, where an older one is stored. */
const PATIENCE = 3000;

/** By the name of its cache. */
const packs = new Map<string, Map<string, Blob>>();

async function packIn(cacheName: string): Promise<Map<string, Blob> | undefined> {
  const response = packs.has(cacheName) ? undefined : await caches.match(root + PACK, { cacheName });
  if (response) packs.set(cacheName, await openPack(await response.blob()));
  return packs.get(cacheName);
}

/** From the newest version that has it. */
async function stored(url: string): Promise<Response | undefined> {
  const path = decodeURIComponent(url.slice(root.length));
  for (const cacheName of (await caches.keys()).filter((name) => name.startsWith(cachePrefix(root))).reverse()) {
    const zipped = (await packIn(cacheName))?.get(path);
    const body = zipped?.stream().pipeThrough(new DecompressionStream('gzip'));
    if (body) return new Response(body, { headers: { 'Content-Type': contentType(path) } });
  }
  return undefined;
}

async function frontPage(request: Request): Promise<Response> {
  const known = await stored(`${root}index.html`);
  if (!known) return fetch(request);
  const options = { cache: 'no-cache', redirect: 'manual', signal: AbortSignal.timeout(PATIENCE) } as const;
  try {
    const response = await fetch(root, options);
    // Read here, so that the time limit cannot cut off a page that is already in use.
    return response.ok ? new Response(await response.blob(), { headers: response.headers }) : known;
  } catch {
    return known;
  }
}

worker.addEventListener('install', () => void worker.skipWaiting());
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
// After a forced reload, a page is served only once it asks.
worker.addEventListener('message', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname;
  if (origin !== worker.location.origin) event.respondWith(Response.error());
  else if (url === root || url === `${root}index.html`) event.respondWith(frontPage(request));
  else if (url.startsWith(`${root}app-`)) event.respondWith(stored(url).then((known) => known ?? fetch(request)));
});
