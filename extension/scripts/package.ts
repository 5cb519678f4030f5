// `npm run package`: builds, and writes coal-VERSION.vsix in the project's root.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { npm, ROOT, runScript } from './project.ts';
import { writeVsix } from './vsix.ts';

await runScript(async () => {
  npm('run build');
  const name = `${manifest.name}-${manifest.version}.vsix`;
  writeVsix(join(ROOT, name));
  console.log(`\nWrote ${name} (${(statSync(join(ROOT, name)).size / 1e6).toFixed(1)} MB).`);
  console.log(`Install it with: code --install-extension ${name}`);
});
