// VS Code's workbench for a static host: the files of the package code-oss that the site needs, patched and minified.
import { transform } from 'esbuild';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { installOnce, WORKBENCH } from '../../extension/scripts/project.ts';
import { CUTS } from './cuts.ts';
import { rehashing, replacing, type Patch } from './patch.ts';
import { pruned, prunedStyles } from './prune.ts';

export const CODE_OSS = { name: 'code-oss', version: '1.137.0', home: join(WORKBENCH, 'code-oss'), size: '600 MB' };

/** What the workbench loads of its own packages. */
const PACKAGE_FILES = [
  '@vscode/iconv-lite-umd/lib/iconv-lite-umd.js',
  'vscode-oniguruma/release/main.js',
  'vscode-oniguruma/release/onig.wasm',
  'vscode-textmate/release/main.js',
];

/** The files whose licences the site must carry, relative to the package. The icon font is built from the last. */
export const LICENSED = [...PACKAGE_FILES, '@vscode/codicons/package.json'].map((path) => `node_modules/${path}`);

/** Many ways of publishing leave out a folder named node_modules. */
const packagesRenamed = replacing('"vs/../../node_modules"', '"vs/../../packages"');

/** The page names the few extensions that the site has. */
const noExtensions = replacing(/(?<=bundledExtensions = )\[\{.*\](?=;$)/m, '[]');

/** The page decides what menus offer: see page/menus.ts. */
const menusTrimmed = replacing(
  /(?<=this\._appendImplicitItems\(result\);\s+\}\s+return )result/,
  'coalTrimMenu(id2.id, result)',
);

/** The page has started it already: see page/extension-host.ts. */
const extensionHostTakenOver = replacing(
  /const iframe = document.createElement\("iframe"\);\s+iframe.setAttribute\("class", "web-worker-ext-host-iframe".*?throw barrierError;\s+\}/s,
  'const { iframe, port } = await coalExtensionHost; this._register(toDisposable(() => iframe.remove()));',
);

/** It would start a worker at each visit, to find the names of files in a log. */
const noLinksInLogs = replacing('this._register(instantiationService.createInstance(OutputLinkProvider));', '');

const fittedToPage = [
  // On a full screen too, the page's bar lies above it.
  replacing('this.state.runtime.mainWindowFullscreen ? mainWindow.document.body', 'false ? undefined'),
  replacing(/(?<=SIDEBAR_SIZE(,|.defaultValue =) Math\.min\()300/g, '200'),
];

/** The extension host still asks after features that are cut, and hears that they have nothing. */
const featuresCut: Patch[] = [
  (bundle) => pruned(bundle, CUTS),
  replacing('throw new Error(`Missing proxy instance ${identifier2.sid}`);', ''),
  replacing('throw new Error("Unknown actor " + getStringIdentifierForProxy(rpcId));', 'return [];'),
];

const VS = 'out/vs/workbench';

const FILES: Record<string, readonly Patch[]> = {
  [`${VS}/workbench.web.main.internal.js`]: [
    packagesRenamed,
    noExtensions,
    menusTrimmed,
    extensionHostTakenOver,
    noLinksInLogs,
    ...fittedToPage,
    ...featuresCut,
  ],
  [`${VS}/workbench.web.main.internal.css`]: [(sheet) => prunedStyles(sheet, CUTS)],
  [`${VS}/api/worker/extensionHostWorkerMain.js`]: [],
  [`${VS}/services/textMate/browser/backgroundTokenization/worker/textMateTokenizationWorker.workerMain.js`]: [
    packagesRenamed,
  ],
  ...Object.fromEntries(
    ['darwin', 'linux', 'win'].map((os) => [
      `${VS}/services/keybinding/browser/keyboardLayouts/layout.contribution.${os}.js`,
      [],
    ]),
  ),
  'out/vs/editor/common/services/editorWebWorkerMain.js': [],
  // Extensions and their workers inherit this page's policy, which would let them reach any host.
  [`${VS}/services/extensions/worker/webWorkerExtensionHostIframe.html`]: [
    replacing(' https: http://localhost:* blob:;', ' blob:;'),
    replacing(/connect-src [^;]*;/, "connect-src 'self';"),
  ],
  [`${VS}/contrib/webview/browser/pre/fake.html`]: [],
  // A webview expects a host name and a service worker of its own. Here it shares the site's, and obeys no other origin.
  [`${VS}/contrib/webview/browser/pre/index.html`]: [
    replacing("searchParams.has('disableServiceWorker')", 'true'),
    replacing(/if \(hostname === parentOriginHash .*\{/, 'if (parentOrigin === location.origin) {'),
    rehashing,
  ],
};

async function minified(path: string, text: string): Promise<string> {
  const loader = extname(path).slice(1);
  if (loader !== 'js' && loader !== 'css') return text;
  return (await transform(text, { loader, minify: true, legalComments: 'eof', logLevel: 'error' })).code;
}

/** Scripts name their sentences by number. Those that no script names any more are emptied. */
function messagesFor(source: string, scripts: readonly string[]): string {
  const used = new Set(
    scripts.flatMap((text) => [...text.matchAll(/\blocalize\d*\(\s*(\d[\de]*)/g)].map(([, number]) => Number(number))),
  );
  const all = JSON.parse(readFileSync(join(source, 'out/nls.messages.json'), 'utf8')) as string[];
  return `globalThis._VSCODE_NLS_MESSAGES=${JSON.stringify(all.map((message, i) => (used.has(i) ? message : '')))};`;
}

async function prepare(source: string, folder: string): Promise<void> {
  const texts: string[] = [];
  for (const [path, patches] of Object.entries(FILES)) {
    const text = patches.reduce((patched, patch) => patch(patched), readFileSync(join(source, path), 'utf8'));
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), await minified(path, text));
    texts.push(text);
  }
  writeFileSync(join(folder, 'out/nls.messages.js'), messagesFor(source, texts));
  for (const path of PACKAGE_FILES) cpSync(join(source, 'node_modules', path), join(folder, 'packages', path));
  for (const path of ['out/media', 'extensions/theme-defaults']) {
    cpSync(join(source, path), join(folder, path), { recursive: true });
  }
}

/** Installs and prepares the workbench on first use. Gives the package's folder, and that of the prepared files. */
export async function ensureCodeOss(): Promise<{ source: string; prepared: string }> {
  const source = installOnce(CODE_OSS);
  const recipe = ['code-oss.ts', 'cuts.ts', 'patch.ts', 'prune.ts'].map((name) =>
    readFileSync(join(import.meta.dirname, name), 'utf8'),
  );
  const prepared = join(
    CODE_OSS.home,
    `prepared-${createHash('sha256').update(recipe.join()).digest('hex').slice(0, 12)}`,
  );
  if (existsSync(prepared)) return { source, prepared };
  console.log('Preparing the workbench (once)');
  for (const name of readdirSync(CODE_OSS.home).filter((name) => name.startsWith('prepared-'))) {
    rmSync(join(CODE_OSS.home, name), { recursive: true });
  }
  await prepare(source, `${prepared}.draft`);
  renameSync(`${prepared}.draft`, prepared);
  return { source, prepared };
}
