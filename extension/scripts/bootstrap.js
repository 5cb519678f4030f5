// The first step of `npm start`, `npm test` and their like: `node bootstrap.js SCRIPT.ts [ARGS]`.
// It is plain JavaScript without dependencies, because a fresh clone has only the machine's Node 20 and npm.
// It installs the packages where need be, then runs the script on the project's own Node.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const windows = process.platform === 'win32';
const projectNode = join(root, 'node_modules', 'node', 'bin', windows ? 'node.exe' : 'node');
const installedLock = join(root, 'node_modules', '.package-lock.json');

function fail(message) {
  process.stderr.write(`${message}\n`);
  process.exit(1);
}

function matchesLock() {
  const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  const installed = packagesOf(installedLock);
  return Object.entries(packagesOf(join(root, 'package-lock.json'))).every(
    ([path, wanted]) => path === '' || wanted.optional || installed[path]?.version === wanted.version,
  );
}

function install(...command) {
  process.stdout.write(`Installing the project's packages (npm ${command.join(' ')})\n`);
  // Quiet, or npm on Node 20 warns of every tool that wants the newer Node which it is about to install.
  const line = ['npm', ...command, '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'].join(' ');
  const { status } = spawnSync(line, { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0) fail(`npm ${command[0]} failed: see its messages above.`);
}

if (!existsSync(projectNode) || !existsSync(installedLock)) install('ci');
// `npm ci` would delete the Node that this very script may be running on.
else if (!matchesLock()) install('install', '--no-save');
if (!existsSync(projectNode)) {
  fail(`${projectNode} is missing. The package "node" puts it there, so npm must be allowed to run install scripts.`);
}

// Windows spells it Path.
const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
const env = { ...process.env, [pathName]: dirname(projectNode) + delimiter + (process.env[pathName] ?? '') };
const child = spawn(projectNode, process.argv.slice(2), { cwd: root, env, stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
child.on('error', (error) => fail(`Cannot run ${projectNode}: ${error.message}`));
child.on('exit', (status) => process.exit(status ?? 1));
