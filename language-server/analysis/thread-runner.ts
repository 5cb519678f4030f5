// Answers jobs in a thread, which stays warm between them. The platform provides the thread.
//
// A search is asked to end by a signal that its budget reads. HiGHS can be deaf to that for most of a second, so a
// thread that overstays is terminated, and the last state that it posted becomes the answer.
import { DiagnosticError } from '../messages/diagnostic.ts';
import { InputError } from '../model/input-error.ts';
import type { Job, Question, ReportOf, Runner, RunOptions } from './job.ts';
import { secondsSince } from './pursue.ts';
import type { WorkerMessage } from './serve.ts';
import { bareJobOf, type BareJob } from './bare-job.ts';

/** The milliseconds that a search has to wind up: once cancelled, once stopped, and at least once its time is up. */
const GRACE = { cancelled: 60, stopped: 300, expired: 100 };
/** After a busy spell of this thread, timers run before messages. An answer that is already waiting gets in by then. */
const LAST_CALL = 5;
/** The share of its time by which a search may run over. */
const OVERRUN = 0.1;
const LONGEST_TIMER = 2 ** 31 - 1;
const OUT_OF_MEMORY = /out of memory|allocation failed|cannot enlarge memory|\bOOM\b/i;

/** The worker ended in the middle of a job. The next job gets a new one. */
export class WorkerDied extends Error {
  constructor(cause: string) {
    super(OUT_OF_MEMORY.test(cause) ? 'the solver ran out of memory' : `the solver stopped unexpectedly: ${cause}`);
    this.name = 'WorkerDied';
  }
}

export interface ThreadListener {
  message(message: WorkerMessage): void;
  /** The thread has ended, and nothing more will come of it. */
  exit(cause: string): void;
}

/** One worker, from its start to its end. It passes each job to `respond` of serve.ts. */
export interface Thread {
  readonly alive: boolean;
  /** The milliseconds that its search may take to notice an interruption. */
  readonly latency: number;
  /** Gives it a job. The listener hears of it until `release`. */
  begin(job: BareJob, listener: ThreadListener): void;
  /** Makes the budget of the current job run out. */
  interrupt(): void;
  release(): void;
  end(): Promise<void>;
}

export class ThreadRunner implements Runner {
  private readonly startThread: () => Thread;
  private readonly disposal = new AbortController();
  private thread: Thread | undefined;
  /** Settles when the worker is free of all jobs given so far. */
  private queue: Promise<void> = Promise.resolve();

  constructor(startThread: () => Thread) {
    this.startThread = startThread;
  }

  /** Starts the worker ahead of its first job. */
  warmUp(): void {
    if (!this.disposal.signal.aborted) this.liveThread();
  }

  run<Q extends Question>(job: Job<Q>, options: RunOptions<Q> = {}): Promise<ReportOf<Q>> {
    return new Promise((resolve, reject) => {
      const { cancel } = options;
      cancel?.throwIfAborted();
      // The caller hears of a cancellation at once, while the queue waits for the worker to wind up.
      const unlisten = onAbort(cancel, () => reject(cancel?.reason));
      this.queue = this.queue
        .then(async () => {
          cancel?.throwIfAborted();
          this.disposal.signal.throwIfAborted();
          resolve((await supervise(this.liveThread(), bareJobOf(job), options as RunOptions<Question>)) as ReportOf<Q>);
        })
        .catch((error: unknown) => reject(this.disposal.signal.reason ?? error))
        .finally(unlisten);
    });
  }

  /** Ends the worker. Jobs that are running or waiting reject with an `AbortError`. */
  async dispose(): Promise<void> {
    this.disposal.abort();
    await this.thread?.end();
    await this.queue;
  }

  private liveThread(): Thread {
    if (!this.thread?.alive) this.thread = this.startThread();
    return this.thread;
  }
}

type Interim = Extract<WorkerMessage, { kind: 'progress' | 'held' }>;
type Ending = Exclude<WorkerMessage, Interim> | { readonly kind: 'exit'; readonly cause: string };

/** Sees one job through, and settles once the thread is free or gone. */
async function supervise(thread: Thread, job: BareJob, options: RunOptions<Question>): Promise<unknown> {
  let last: Interim | undefined;
  let [started, deadline, overstayed] = [0, Infinity, false];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const terminate = (): void => {
    overstayed = true;
    void thread.end();
  };
  const allow = (milliseconds: number): void => {
    // Before the search begins there is nothing to fall back on, and a worker that is still starting is worth keeping.
    if (last === undefined || milliseconds > LONGEST_TIMER || performance.now() + milliseconds >= deadline) return;
    deadline = performance.now() + milliseconds;
    clearTimeout(timer);
    timer = setTimeout(() => (timer = setTimeout(terminate, LAST_CALL)), milliseconds);
  };
  const heedSignals = (): void => {
    if (!options.cancel?.aborted && !options.stop?.aborted) return;
    thread.interrupt();
    allow(thread.latency + (options.cancel?.aborted ? GRACE.cancelled : GRACE.stopped));
  };

  const cleanups = [onAbort(options.cancel, heedSignals), onAbort(options.stop, heedSignals)];
  const ending = await new Promise<Ending>((resolve, reject) => {
    const onMessage = (message: WorkerMessage): void => {
      if (message.kind !== 'progress' && message.kind !== 'held') return resolve(message);
      const first = last === undefined;
      last = message;
      if (first) {
        started = performance.now();
        allow(job.seconds * 1000 + Math.max(GRACE.expired, job.seconds * 1000 * OVERRUN));
        heedSignals();
      }
      if (message.kind !== 'progress' || options.cancel?.aborted) return;
      try {
        options.onProgress?.(message.report as ReportOf<Question>);
      } catch (error) {
        void thread.end();
        reject(error);
      }
    };
    thread.begin(job, { message: onMessage, exit: (cause) => resolve({ kind: 'exit', cause }) });
    heedSignals();
  }).finally(() => {
    clearTimeout(timer);
    cleanups.forEach((cleanup) => cleanup());
    thread.release();
  });

  if (ending.kind === 'done') return ending.report;
  if (ending.kind === 'refused') {
    throw typeof ending.cause === 'string' ? new InputError(ending.cause) : new DiagnosticError(ending.cause);
  }
  if (ending.kind === 'failed') {
    // Whatever threw may have left HiGHS in any state.
    await thread.end();
    if (OUT_OF_MEMORY.test(ending.message)) throw new WorkerDied(ending.message);
    throw Object.assign(new Error(ending.message), { stack: ending.stack });
  }
  if (!overstayed || last === undefined) throw new WorkerDied(ending.cause);
  options.cancel?.throwIfAborted();
  return reportOfTerminated(job, last, secondsSince(started));
}

/** The report of a search that had to be terminated. */
async function reportOfTerminated(
  job: BareJob,
  last: { state: unknown } | { report: unknown },
  seconds: number,
): Promise<unknown> {
  if ('state' in last) return (await import('./engine.ts')).inquiryOf(job).report(last.state, seconds);
  const report = last.report as ReportOf<Question>;
  return 'seconds' in report ? { ...report, seconds } : report;
}

/** Returns the function that removes the listener. */
function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  signal?.addEventListener('abort', listener, { once: true });
  return () => signal?.removeEventListener('abort', listener);
}
