// The built language server as an editor meets it: over stdio, with its real workers.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { Random } from '../../language-server/solver/random.ts';
import { hardGame } from '../support/hard-game.ts';
import { Editor, type File } from '../features/editor.ts';

/** Loaded into the server, so that it tells its memory when asked. Worker threads count in `rss` alone. */
const GAUGE = "data:text/javascript,process.on('message',()=>{gc();process.send(process.memoryUsage())})";

/** Between two keystrokes of a brisk typist, in milliseconds. */
const TYPING = 120;

interface Server {
  readonly editor: Editor;
  readonly child: ChildProcess;
}

async function withServer<T>(measure: (server: Server) => Promise<T>, settings = {}): Promise<T> {
  const child = spawn(process.execPath, ['--expose-gc', '--import', GAUGE, 'dist/server.js', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  try {
    return await measure({ editor: await new Editor(child.stdout!, child.stdin!).start({ settings }), child });
  } finally {
    child.kill();
  }
}

/** A fifth of the edges are hostile. The first has the weight `: 1`, for the edits to change. */
function game(n: number, edges: number, k: number): string {
  const random = new Random(n);
  const agents = Array.from({ length: n }, (_, a) => `a${a}`);
  const lines = new Map([['0 1', 'a0 -- a1 : 1']]);
  while (lines.size < edges) {
    const [a, b] = [random.below(n), random.below(n)];
    const weight = (random.below(5) === 0 ? -1 : 1) * (1 + random.below(5));
    if (a < b && !lines.has(`${a} ${b}`)) lines.set(`${a} ${b}`, `a${a} -- a${b} : ${weight}`);
  }
  const coalitions = Array.from({ length: k }, (_, c) => `  { ${agents.filter((_, a) => a % k === c).join(', ')} }`);
  const head = [`k = ${k}`, 'alpha = 1', `agents ${agents.join(', ')}`];
  return [...head, ...lines.values(), 'structure P {', ...coalitions, '}', ''].join('\n');
}

/** Makes a game that no cache has seen, and waits until P's warning is that of the new text. */
async function retype(file: File): Promise<void> {
  await file.replace(`a0 -- a1 : ${file.version}`, `a0 -- a1 : ${file.version + 1}`).diagnostic('blocked');
}

async function timings(count: number, step: (index: number) => Promise<unknown>): Promise<string> {
  const times: number[] = [];
  for (let index = 0; index < count; index++) {
    await pause(TYPING);
    const start = performance.now();
    await step(index);
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  return `median ${times[count >> 1].toFixed(0)} ms, worst ${times[count - 1].toFixed(0)} ms of ${count}`;
}

function keystrokes(text: string, count: number): Promise<string> {
  return withServer(async ({ editor }) => {
    const file = editor.open(text);
    await file.diagnostic('blocked');
    return timings(count, async () => {
      const verdict = retype(file);
      // VS Code asks for these after every edit, and they share the server's thread with the verdict.
      for (const request of [file.ask('textDocument/semanticTokens/full'), file.lenses()]) request.catch(() => {});
      await verdict;
    });
  });
}

function hovers(count: number): Promise<string> {
  return withServer(
    async ({ editor }) => {
      const file = editor.open(hardGame());
      await editor.until(() => file.statuses.at(-1)?.best !== undefined);
      const measured = await timings(count, async (index) => {
        if (!(await file.hover(`a${index},`))) throw new Error('An agent has no hover.');
      });
      if (file.statuses.at(-1)!.state !== 'solving') throw new Error('The hard search ended before the last hover.');
      return measured;
    },
    { timeBudget: 3600 },
  );
}

function memory(edits: number): Promise<string> {
  return withServer(async ({ editor, child }) => {
    const file = editor.open(game(50, 200, 4));
    const after = async (count: number): Promise<NodeJS.MemoryUsage> => {
      for (let edit = 0; edit < count; edit++) await retype(file);
      child.send('measure');
      return (await once(child, 'message'))[0];
    };
    // The first edits fill the cache of answers, and let the workers' heaps reach their working size.
    const [before, end] = [await after(300), await after(edits)];
    const change = (part: 'heapUsed' | 'rss'): string =>
      `${(before[part] / 2 ** 20).toFixed(0)} to ${(end[part] / 2 ** 20).toFixed(0)} MB`;
    return `heap ${change('heapUsed')}; resident, with workers, ${change('rss')}`;
  });
}

export async function benchEditor(): Promise<{ work: string; measured: string }[]> {
  return [
    { work: 'Keystroke to verdict, 50 agents and 200 edges', measured: await keystrokes(game(50, 200, 4), 40) },
    {
      work: 'Keystroke to verdict, 1,000 agents in 10,000 lines',
      measured: await keystrokes(game(1000, 10_000, 8), 15),
    },
    { work: 'A hover during a hard search, 300 agents', measured: await hovers(40) },
    { work: 'Memory over 1,000 edits, 50 agents', measured: await memory(1000) },
  ];
}
