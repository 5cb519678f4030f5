// Shares one runner among the searches of all documents, least served first. A search that turns out to be hard
// gives way to those that may be easy, and starts again later: each level costs it one restart among equals.
import type { Runner } from '../job.ts';

/** A search drops a level after running this many milliseconds at a stretch. */
const LEVELS = [300, 2000];

/** `first` goes before `second` within a level. `last` runs only when nothing else waits. */
const PRIORITIES = { first: 0, second: 1, last: 2 * (LEVELS.length + 1) };

export type Priority = keyof typeof PRIORITIES;

export interface Task {
  priority: Priority;
  /**
   * Never rejects. Once `cancel` aborts, the task has lost its turn, and may be run again.
   * A task that has ended removes itself at once, before whatever follows from its answer can take its turn.
   */
  run(runner: Runner, cancel: AbortSignal): Promise<void>;
}

interface Turn {
  readonly task: Task;
  readonly cancel: AbortController;
  readonly timers: readonly NodeJS.Timeout[];
}

export class Lane {
  private readonly runner: Runner;
  /** Every unfinished task with its level, oldest first. */
  private readonly levels = new Map<Task, number>();
  private turn: Turn | undefined;

  constructor(runner: Runner) {
    this.runner = runner;
  }

  add(task: Task): void {
    this.levels.set(task, 0);
    this.chooseSoon();
  }

  remove(task: Task): void {
    this.levels.delete(task);
    if (this.turn?.task === task) this.endTurn();
    this.chooseSoon();
  }

  prioritize(task: Task, priority: Priority): void {
    if (task.priority === priority) return;
    task.priority = priority;
    this.chooseSoon();
  }

  isRunning(task: Task): boolean {
    return this.turn?.task === task;
  }

  dispose(): Promise<void> {
    this.levels.clear();
    this.endTurn();
    return this.runner.dispose();
  }

  /** An edit removes and adds several tasks at once; none should start only to be dropped. */
  private chooseSoon(): void {
    queueMicrotask(() => this.choose());
  }

  private choose(): void {
    let next = this.turn?.task;
    for (const task of this.levels.keys()) if (next === undefined || this.rank(task) < this.rank(next)) next = task;
    if (next === undefined || next === this.turn?.task) return;
    this.endTurn();
    this.startTurn(next);
  }

  private rank(task: Task): number {
    return 2 * (this.levels.get(task) ?? 0) + PRIORITIES[task.priority];
  }

  private startTurn(task: Task): void {
    const timers = LEVELS.map((milliseconds, level) =>
      setTimeout(() => {
        this.levels.set(task, Math.max(level + 1, this.levels.get(task) ?? 0));
        this.choose();
      }, milliseconds),
    );
    this.turn = { task, cancel: new AbortController(), timers };
    void task.run(this.runner, this.turn.cancel.signal);
  }

  private endTurn(): void {
    const turn = this.turn;
    this.turn = undefined;
    turn?.timers.forEach(clearTimeout);
    turn?.cancel.abort();
  }
}
