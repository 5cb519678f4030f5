// The script of the language server's worker.
import { createConnection, ProposedFeatures } from 'vscode-languageserver/browser';
import { ThreadRunner } from '../../language-server/analysis/thread-runner.ts';
import { startServer } from '../../language-server/server.ts';
import { transportsOn, type ServerStart } from './transport.ts';
import { WebThread } from './web-thread.ts';

self.onmessage = ({ data: { port, solver, highs } }: MessageEvent<ServerStart>) => {
  const script = URL.createObjectURL(solver);
  const runner = (): ThreadRunner => new ThreadRunner(() => new WebThread(script, highs));
  const verdicts = runner();
  // Only one: Firefox can hang a worker that starts two others in a row.
  verdicts.warmUp();
  const { reader, writer } = transportsOn(port);
  startServer((options) => createConnection(ProposedFeatures.all, reader, writer, options), {
    verdicts,
    plans: runner(),
    questions: runner(),
  });
};
