// Stores this version of the site in the browser, from where the service worker serves it.
import { cachePrefix, openPack, PACK } from '../pack.ts';

/** Not `fetch`, which tells its progress only if every byte passes through the page. */
function download(address: URL, onBytes: (bytes: number) => void): Promise<Blob> {
  const request = Object.assign(new XMLHttpRequest(), { responseType: 'blob' as const });
  request.open('GET', address);
  request.onprogress = ({ loaded }) => onBytes(loaded);
  return new Promise((resolve, reject) => {
    request.onloadend = () =>
      request.status === 200 ? resolve(request.response) : reject(new Error(`${address} answered ${request.status}`));
    request.send();
  });
}

async function beServed(root: URL): Promise<void> {
  const { serviceWorker } = navigator;
  const claimed = new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
  const script = new URL('service-worker.js', root).href;
  if (serviceWorker.controller?.scriptURL === script) return;
  const registration = await serviceWorker.register(script);
  registration.active?.postMessage('claim');
  await claimed;
}

/** The version before stays, for a tab that is still open on it. */
async function dropOldVersions(root: URL, current: string): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(cachePrefix(root.href)) && name !== current);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
}

/**
 * Rejects where the browser allows no such copy. The site then runs from the host's files, but not offline.
 * @param app The folder of this version's files.
 */
export async function install(app: URL, onBytes: (bytes: number) => void): Promise<void> {
  const root = new URL('..', app);
  const name = cachePrefix(root.href) + app.pathname;
  const store = async (): Promise<void> => {
    const key = new URL(PACK, root);
    if (await caches.match(key, { cacheName: name })) return;
    const pack = await download(new URL(PACK, app), onBytes);
    // What is stored is never fetched again, so it must be whole.
    await openPack(pack);
    await (await caches.open(name)).put(key, new Response(pack));
    await dropOldVersions(root, name);
  };
  if (!navigator.serviceWorker) throw new Error('This browser has no service workers.');
  await Promise.all([beServed(root), store()]);
}
