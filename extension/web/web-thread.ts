// A solver's thread in a browser.
import type { BareJob } from '../../language-server/analysis/bare-job.ts';
import type { Thread, ThreadListener } from '../../language-server/analysis/thread-runner.ts';
import { grantPermit, PERMIT_LATENCY, revokePermit } from './permit.ts';
import type { HighsFile } from './transport.ts';

export interface SolverRequest {
  readonly job: BareJob;
  readonly permit: string;
  readonly highs: HighsFile;
}

export class WebThread implements Thread {
  alive = true;
  readonly latency = PERMIT_LATENCY;
  private readonly worker: Worker;
  private readonly highs: HighsFile;
  private current: { readonly listener: ThreadListener; readonly permit: string } | undefined;

  constructor(script: string, highs: HighsFile) {
    this.highs = highs;
    this.worker = new Worker(script, { name: 'Coal solver' });
    this.worker.onmessage = ({ data }) => this.current?.listener.message(data);
    this.worker.onmessageerror = () => void this.end('its answer could not be read');
    this.worker.onerror = (event) => {
      event.preventDefault();
      void this.end(event.message ?? 'its script could not be loaded');
    };
  }

  begin(job: BareJob, listener: ThreadListener): void {
    const permit = grantPermit();
    this.current = { listener, permit };
    this.worker.postMessage({ job, permit, highs: this.highs } satisfies SolverRequest);
  }

  interrupt(): void {
    if (this.current) revokePermit(this.current.permit);
  }

  release(): void {
    this.interrupt();
    this.current = undefined;
  }

  /** A browser tells of no worker's end, so this does. */
  async end(cause = 'it was ended'): Promise<void> {
    this.alive = false;
    this.worker.terminate();
    this.current?.listener.exit(cause);
  }
}
