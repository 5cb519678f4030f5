// The script of a solver's worker.
import { inquiryOf } from '../../language-server/analysis/engine.ts';
import { respond } from '../../language-server/analysis/serve.ts';
import { helperDesk } from '../../language-server/solver/best-plan/helper.ts';
import { Crew } from '../../language-server/solver/search/crew.ts';
import { setHighsOptions } from '../../language-server/solver/highs.ts';
import { PermitBudget } from './permit.ts';
import type { HighsFile } from './transport.ts';
import type { SolverRequest } from './web-thread.ts';

const helpers = { script: self.location.href, highs: undefined as HighsFile | undefined };

/** A timer would be held back for 4 ms. */
function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** By Emscripten's own hook. The loader's types also offer `wasmBinary` and `wasmModule`, which it ignores. */
async function highsOptions(file: HighsFile): Promise<object> {
  const module = await WebAssembly.compile(await (typeof file === 'string' ? await fetch(file) : file).arrayBuffer());
  return {
    instantiateWasm: (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
      done(new WebAssembly.Instance(module, imports)),
  };
}

/** A helper ends with the worker that started it. */
const crew = new Crew({
  breathe,
  spawn(onMessage, onExit) {
    const helper = new Worker(helpers.script, { name: 'Coal helper' });
    helper.onmessage = ({ data }) => onMessage(data);
    helper.onerror = (event) => {
      event.preventDefault();
      helper.terminate();
      onExit();
    };
    helper.postMessage({ highs: helpers.highs });
    return (message) => helper.postMessage(message);
  },
});

/** The first message to a helper has no job. */
self.onmessage = ({ data }: MessageEvent<SolverRequest | Pick<SolverRequest, 'highs'>>) => {
  helpers.highs = data.highs;
  setHighsOptions(() => highsOptions(data.highs));
  if (!('job' in data)) {
    const handle = helperDesk((message) => postMessage(message), breathe);
    self.onmessage = (event) => handle(event.data);
    return;
  }
  const { job, permit } = data;
  const cores = { count: job.cores ?? navigator.hardwareConcurrency, crew };
  void respond(
    () => inquiryOf(job),
    () => Object.assign(new PermitBudget(job.seconds, permit), { cores }),
    (message) => postMessage(message),
  );
};
