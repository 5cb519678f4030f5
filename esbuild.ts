// Bundles the product into dist/. `node esbuild.ts engine preview` builds only the named targets.
import { build, type BuildOptions } from 'esbuild';
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const common: BuildOptions = { bundle: true, outdir: 'dist', logLevel: 'warning' };

const targets: Record<string, BuildOptions> = {
  // Split into chunks, so that a worker or a data file never pays for loading the parser.
  engine: {
    entryPoints: {
      coal: 'language-server/cli/main.ts',
      server: 'language-server/main.ts',
      worker: 'language-server/analysis/worker.ts',
      api: 'language-server/api.ts',
    },
    platform: 'node',
    target: 'node20',
    format: 'esm',
    splitting: true,
    // The CommonJS packages in the bundle call `require` for Node's own modules.
    banner: {
      js: "import { createRequire as __requireFrom } from 'node:module'; const require = __requireFrom(import.meta.url);",
    },
  },
  extension: {
    entryPoints: { extension: 'extension/main.ts' },
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    external: ['vscode'],
    outExtension: { '.js': '.cjs' },
  },
  preview: {
    entryPoints: { preview: 'extension/preview/main.ts' },
    platform: 'browser',
    target: 'es2022',
    format: 'iife',
    minify: true,
  },
};

const named = process.argv.slice(2);
if (named.length === 0) rmSync('dist', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
copyFileSync(fileURLToPath(import.meta.resolve('highs/runtime')), 'dist/highs.wasm');
await Promise.all(
  (named.length > 0 ? named : Object.keys(targets)).map((name) => build({ ...common, ...targets[name] })),
);
