// Finds desktop VS Code. COAL_VSCODE overrides the search: an executable, a version to download, or `code-server`.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFile, onPath, ROOT, SetUpError } from './project.ts';

/** Where @vscode/test-electron keeps its downloads. */
const CACHE = join(ROOT, '.vscode-test');

const DOWNLOADABLE = /^(stable|insiders|\d+\.\d+\.\d+)$/;

export interface Machine {
  readonly env: NodeJS.ProcessEnv;
  readonly platform: NodeJS.Platform;
  /** Folders that may hold an installation, beyond what PATH leads to. */
  readonly folders: readonly string[];
}

/** The program itself, and not its `code` launcher, which returns at once and without an exit status. */
function executableIn(folder: string, platform: NodeJS.Platform): string | undefined {
  const mac = ['Code', 'Electron'].map((name) => `Contents/MacOS/${name}`);
  const names =
    platform === 'darwin'
      ? [...mac, ...mac.map((name) => `Visual Studio Code.app/${name}`)]
      : [platform === 'win32' ? 'Code.exe' : 'code'];
  // Electron's resources tell it from any other program of that name.
  const isElectron = (path: string): boolean => platform !== 'linux' || existsSync(join(dirname(path), 'resources'));
  return names.map((name) => join(folder, name)).find((path) => isFile(path) && isElectron(path));
}

function executableBehind(launcher: string, platform: NodeJS.Platform): string | undefined {
  const bin = dirname(realpathSync(launcher));
  if (basename(bin) !== 'bin') return undefined;
  // On macOS, the launcher is in Contents/Resources/app/bin.
  return executableIn(join(bin, platform === 'darwin' ? '../../../..' : '..'), platform);
}

function thisMachine(): Machine {
  const cached = existsSync(CACHE) ? readdirSync(CACHE).sort().reverse() : [];
  const folders = [
    '/Applications',
    '/usr/share/code',
    '/opt/visual-studio-code',
    '/snap/code/current/usr/share/code',
    ...cached.map((name) => join(CACHE, name)).filter((folder) => isFile(join(folder, 'is-complete'))),
  ];
  return { env: process.env, platform: process.platform, folders };
}

/** The executable of a desktop VS Code that can show a window, if there is one. Downloads only when asked to. */
export async function findDesktop({ env, platform, folders }: Machine = thisMachine()): Promise<string | undefined> {
  const asked = env.COAL_VSCODE;
  if (asked === 'code-server') return undefined;
  if (asked && DOWNLOADABLE.test(asked)) {
    const { downloadAndUnzipVSCode } = await import('@vscode/test-electron');
    return downloadAndUnzipVSCode({ version: asked, cachePath: CACHE });
  }
  if (asked) {
    if (isFile(asked)) return executableBehind(asked, platform) ?? asked;
    throw new SetUpError(
      `COAL_VSCODE is "${asked}". It must be VS Code's executable, a version such as "stable", or "code-server".`,
    );
  }
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return undefined;
  return [
    ...onPath(['code'], env).map((launcher) => executableBehind(launcher, platform)),
    ...folders.map((folder) => executableIn(folder, platform)),
  ].find((executable) => executable !== undefined);
}
