// npm's `prepare` step, which builds dist/ for `npm pack` and for an install from a git URL.
// It is plain JavaScript without dependencies, because it may run before any are installed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import process from 'node:process';

const root = realpathSync('.');
const { env } = process;

/** Runs npm on this folder, whatever the npm that called was told. Standard output is left to that one. */
function npm(command) {
  const line = `npm ${command} --global=false --location=project --prefix=. --dry-run=false --json=false`;
  const { status } = spawnSync(line, { stdio: ['ignore', 2, 2], shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * For `npm install -g GIT_URL`, npm prepares its temporary clone with a second install that is global too, and so links
 * the clone in the package's place. The package would be unpacked through that link, and deleted with the clone.
 */
function undoLinkToClone() {
  if (!basename(root).startsWith('git-clone') || env.npm_config_global_prefix === undefined) return;
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  const place = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== root) return;
  unlinkSync(place);
  mkdirSync(place);
}

// Installing runs this script again, which then builds.
npm(existsSync(join('node_modules', 'esbuild')) ? 'run build' : 'ci --include=dev --no-audit --no-fund');
// This is set within that second install, which still needs its link.
if (env._PACOTE_NO_PREPARE_ === undefined) undoLinkToClone();
