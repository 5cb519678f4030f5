import type { Job, RunOptions, Runner } from '../../../language-server/analysis/job.ts';

export interface HeldJob {
  job: Job;
  options: RunOptions<never>;
  progress(report: object): void;
  finish(report: object): void;
  fail(error: Error): void;
}

/** A runner whose jobs end only when the test says so. */
export class HeldRunner implements Runner {
  /** Every job that it was ever given. */
  readonly jobs: HeldJob[] = [];
  current: HeldJob | undefined;

  run(job: Job, options: RunOptions<never> = {}): Promise<never> {
    return new Promise((resolve, reject) => {
      const ending = (settle) => (value) => {
        if (this.current === held) this.current = undefined;
        settle(value);
      };
      const progress = (report) => options.onProgress?.(report as never);
      const held: HeldJob = { job, options, progress, finish: ending(resolve), fail: ending(reject) };
      options.cancel?.addEventListener('abort', () => held.fail(options.cancel!.reason));
      this.jobs.push((this.current = held));
    });
  }

  async dispose() {}
}
