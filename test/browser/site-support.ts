// The built site on a plain static host, and a visitor to it. For browser tests, screenshots and the benchmark.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import type { Browser, BrowserContext, BrowserContextOptions, FrameLocator, Locator, Page } from 'playwright-core';
import { serveFolder, type Host } from '../../site/build/serve.ts';
import { writeSite } from '../../site/build/write.ts';
import { PALETTE_STAYS_OPEN } from './sandbox.ts';
import { PATIENCE, Workbench } from './workbench.ts';

export interface Site {
  readonly folder: string;
  readonly host: Host;
  close(): Promise<void>;
}

/** Builds the site from the current dist/, and serves it from a sub-path. */
export async function hostSite(): Promise<Site> {
  const folder = mkdtempSync(join(tmpdir(), 'coal-site-'));
  await writeSite(folder);
  const host = await serveFolder(folder, '/our school/coal/');
  return { folder, host, close: () => host.close().finally(() => rmSync(folder, { recursive: true })) };
}

/** What the workbench logs when an editor or a webview is closed before it has loaded. */
const CLOSED_WHILE_LOADING = /Canceled: Canceled|OverlayWebview has been disposed/;

export interface Downloaded {
  readonly name: string;
  readonly bytes: Buffer;
}

/** Runs in a page: stores a user's settings where a new workbench will find them. */
function storeSettings(settings: object): void {
  if (window !== top || location.protocol !== 'http:') return;
  const opening = indexedDB.open('vscode-web-db', 3);
  opening.onsuccess = () => opening.result.close();
  opening.onupgradeneeded = () => {
    const [files] = ['userdata', 'logs', 'filehandles'].map((name) =>
      opening.result.createObjectStore(`vscode-${name}-store`),
    );
    files.put(new TextEncoder().encode(JSON.stringify(settings)), '/User/settings.json');
  };
}

/** Someone whose browser has never seen the site. */
export class Visitor extends Workbench {
  /** Every address that a page or a worker has asked for, or that a page's policy has refused. */
  readonly requests: string[] = [];
  /** Every exception that nothing has caught, and every error that the workbench has logged. */
  readonly errors: string[] = [];

  private constructor(context: BrowserContext, page: Page) {
    super(page, '/My files', () => context.close());
    context.on('request', (request) => this.requests.push(request.url()));
    // A workbench that shuts down says so first, and then complains of each database and task that has gone.
    const leaving = new Set<Page | null>();
    const hear = (from: Page | null, error: string) => {
      if (error.includes('during shutdown')) {
        leaving.add(from);
        from?.once('domcontentloaded', () => leaving.delete(from));
      }
      if (!leaving.has(from) && !CLOSED_WHILE_LOADING.test(error)) this.errors.push(error);
    };
    context.on('weberror', (error) => hear(error.page(), error.error().stack ?? error.error().message));
    context.on('console', (message) => {
      const text = message.text();
      if (/Content.Security.Policy/.test(text)) this.requests.push(`refused: ${text}`);
      else if (/^%c +ERR/.test(text)) hear(message.page(), text);
    });
  }

  static async create(browser: Browser, options: BrowserContextOptions = {}, settings = {}): Promise<Visitor> {
    const context = await browser.newContext({ viewport: { width: 1400, height: 850 }, ...options });
    context.setDefaultTimeout(PATIENCE);
    await context.addInitScript(storeSettings, { ...PALETTE_STAYS_OPEN, ...settings });
    return new Visitor(context, await context.newPage());
  }

  async visit(address: string): Promise<void> {
    await this.page.goto(address);
    await this.ready();
  }

  override async ready(): Promise<void> {
    await this.page.locator('#bring:enabled').waitFor({ timeout: 4 * PATIENCE });
  }

  /** The browser's own, as a visitor would. */
  override async reload(): Promise<void> {
    await this.page.reload();
    await this.ready();
  }

  /** The page inside the visible preview, once it is this file's. */
  async previewOf(name: string): Promise<FrameLocator> {
    await this.page.locator('.tab.active', { hasText: `Preview ${name}` }).waitFor();
    return this.preview;
  }

  /** The page inside the import form, whatever other webviews are open. */
  async form(): Promise<FrameLocator> {
    const found = await this.page.waitForFunction(() => {
      const inner = (frame?: HTMLIFrameElement | null) =>
        frame?.contentDocument?.querySelector<HTMLIFrameElement>('#active-frame');
      const isForm = (frame: HTMLIFrameElement) =>
        inner(frame)?.contentDocument?.querySelector('h1')?.textContent?.startsWith('Import ');
      return [...document.querySelectorAll<HTMLIFrameElement>('iframe.webview')].find(isForm)?.name;
    });
    return this.page.frameLocator(`iframe[name="${await found.jsonValue()}"]`).frameLocator('#active-frame');
  }

  file(name: string): Locator {
    return this.page.locator('.explorer-folders-view').getByText(name, { exact: true });
  }

  /** A button of the page's bar, or of its open dialog. */
  button(name: string): Locator {
    return this.page.locator('#bar, .sheet[open]').getByRole('button', { name, exact: true });
  }

  async bring(name: string, content: string | Uint8Array, by = this.button('Bring a spreadsheet')): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), by.click()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  /** Brings a Coal file, and waits until it is open beside its preview. */
  async open(name: string, text: string): Promise<FrameLocator> {
    await this.bring(name, text);
    return this.previewOf(name);
  }

  async download(steps: () => Promise<unknown>): Promise<Downloaded> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), steps()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** A file as the browser now holds it. An edit is saved a moment after it is made, and its tab shows that later still. */
  stored(name: string): Promise<string> {
    return this.page.evaluate(async (path) => {
      const result = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('coal-files'));
      const bytes = await result(database.transaction('contents').objectStore('contents').get(path));
      database.close();
      return new TextDecoder().decode(bytes);
    }, `${this.folder}/${name}`);
  }

  /** Each key and each value in localStorage and IndexedDB, on a line. */
  everythingStored(): Promise<string> {
    return this.page.evaluate(async () => {
      const result = (request) =>
        new Promise<never[]>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const found: unknown[] = Object.entries(localStorage);
      for (const { name } of await indexedDB.databases()) {
        const database = (await result(indexedDB.open(name!))) as unknown as IDBDatabase;
        for (const store of database.objectStoreNames) {
          for (const part of ['getAllKeys', 'getAll'] as const)
            found.push(...(await result(database.transaction(store).objectStore(store)[part]())));
        }
        database.close();
      }
      return found
        .map((one) => (one instanceof Uint8Array ? new TextDecoder().decode(one) : JSON.stringify(one)))
        .join('\n');
    });
  }

  /** The text of each stored file, by way of "Download all". */
  async allFiles(): Promise<Record<string, string>> {
    const { bytes } = await this.download(() => this.button('Download all').click());
    const files = Object.entries(unzipSync(bytes));
    return Object.fromEntries(files.map(([path, content]) => [path.replace('My files/', ''), strFromU8(content)]));
  }
}
