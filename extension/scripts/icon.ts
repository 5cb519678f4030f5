// Redraws the extension's icon, which VS Code wants as a PNG: `node extension/scripts/icon.ts`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from './chromium.ts';
import { ROOT, runScript } from './project.ts';

await runScript(async () => {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
  await page.setContent(`<body style="margin: 0">${readFileSync(join(ROOT, 'extension', 'icon.svg'), 'utf8')}</body>`);
  await page.screenshot({ path: join(ROOT, 'extension', 'media', 'icon.png'), omitBackground: true });
  await browser.close();
});
