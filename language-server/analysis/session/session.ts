// The searches of one document. Whenever the model or an answer changes, the session asks all its questions again:
// known answers come from the cache, new questions start, and searches that nobody asked for any more are cancelled.
import type { Model } from '../../model/model.ts';
import type { Exploration } from '../../protocol.ts';
import type { Method, PlanReport } from '../report.ts';
import { analyze, planQuestion, type Analysis, type Ask, type Purpose } from './analysis.ts';
import { Keys } from './keys.ts';
import type { Lane, Priority } from './lane.ts';
import { isUnsettled, Search, type SessionQuestion } from './search.ts';

/** Verdicts have a runner of their own, so that they never wait for the optimum. */
export interface Lanes {
  readonly verdicts: Lane;
  readonly plans: Lane;
}

export interface SessionSettings {
  /** Seconds for each search. */
  readonly timeBudget: number;
  readonly solve: 'onType' | 'onSave' | 'onDemand';
  readonly method: Method;
}

const ROUTES: Record<Purpose, readonly [keyof Lanes, Priority]> = {
  verdicts: ['verdicts', 'first'],
  stabilization: ['verdicts', 'second'],
  'plan verdicts': ['verdicts', 'last'],
  best: ['plans', 'first'],
  stable: ['plans', 'second'],
  'other k': ['plans', 'second'],
};

const SEED = 1;
const LONGER = 4;
const MOST_SECONDS = 86_400;
const OTHER_K_SECONDS = 2;
/** Besides those in use, the cache keeps this many answers, and fewer where they would list too many agents. */
const CACHE = { answers: 128, agents: 500_000 };

export class Session {
  analysis: Analysis = { structures: [] };
  private readonly lanes: Lanes;
  private readonly onChange: () => void;
  private settings: SessionSettings;
  private current: { readonly model: Model; readonly keys: Keys; readonly signature: string } | undefined;
  /** Least recently asked first. */
  private readonly cache = new Map<string, Search>();
  private asked = new Set<Search>();
  /** The budgets of retries that have yet to start: the stable plan's has to wait for that of the best plan. */
  private readonly retries = new Map<Search, number>();
  private otherKs: readonly number[] = [];
  /** What becomes of a new question: it starts, waits for a save or a command, or counts as stopped. */
  private gate: 'open' | 'held' | 'stopped';

  /** @param onChange Called when a search reports or ends; never from within a method of the session. */
  constructor(lanes: Lanes, settings: SessionSettings, onChange: () => void) {
    this.lanes = lanes;
    this.settings = settings;
    this.onChange = onChange;
    this.gate = settings.solve === 'onDemand' ? 'held' : 'open';
  }

  /** Takes the document's newest valid model. */
  update(model: Model): void {
    const keys = new Keys(model);
    const structures = model.structures.map((structure) => keys.structure(structure));
    const signature = JSON.stringify([keys.game, model.k, model.stability, structures]);
    if (this.current !== undefined && signature !== this.current.signature) {
      this.gate = this.settings.solve === 'onType' ? 'open' : 'held';
      this.retries.clear();
      if (keys.game !== this.current.keys.game) this.otherKs = [];
    }
    this.current = { model, keys, signature };
    this.reconcile();
  }

  configure(settings: SessionSettings): void {
    this.settings = settings;
    if (settings.solve === 'onType' && this.gate === 'held') this.gate = 'open';
    this.reconcile();
  }

  saved(): void {
    if (this.settings.solve !== 'onSave' || this.gate !== 'held') return;
    this.gate = 'open';
    this.reconcile();
  }

  /** Starts what is waiting, and retries what was stopped or died. */
  solve(): void {
    this.retry((search) => (search.stopped || search.answer.failure ? search.seconds : undefined));
  }

  /** Retries all that is not proved, with more time. */
  searchLonger(): void {
    this.retry((search) => Math.min(MOST_SECONDS, LONGER * Math.max(search.seconds, this.settings.timeBudget)));
  }

  /** Ends every search with its best so far. */
  stop(): void {
    if (this.gate === 'open') this.gate = 'stopped';
    this.retries.clear();
    for (const search of this.asked) if (search.answer.state === 'searching') search.stop();
    this.reconcile();
  }

  /** Starts short searches for these values of k. They go on until the game changes; `plansFor` gives the results. */
  explore(ks: readonly number[]): void {
    this.otherKs = ks;
    this.reconcile();
  }

  /** Whether `explore` was asked for these values in the present game. */
  explores(ks: readonly number[]): boolean {
    return ks.every((k) => this.otherKs.includes(k));
  }

  /** The best plans for these values of k, as far as they are known, and whether any is still being searched. */
  plansFor(ks: readonly number[]): { readonly reports: readonly PlanReport[]; readonly searching: boolean } {
    const answers = ks.map((k) => {
      const key = this.current?.keys.of(planQuestion(k, this.settings.method));
      return key === undefined ? undefined : this.cache.get(key)?.answer;
    });
    return {
      reports: answers.flatMap((answer) => (answer?.report ? [answer.report as PlanReport] : [])),
      searching: answers.some((answer) => answer?.state === 'searching'),
    };
  }

  /** How the searches of the latest `explore` stand; undefined if the present game has had none. */
  exploration(): Exploration | undefined {
    const { current, otherKs, settings } = this;
    if (current === undefined || otherKs.length === 0) return undefined;
    const searches = otherKs.map((k) => this.cache.get(current.keys.of(planQuestion(k, settings.method))));
    const stopped = searches.some((search) => search?.stopped && isUnsettled(search.answer));
    return { ...this.plansFor(otherKs), stopped };
  }

  dispose(): void {
    this.asked.forEach((search) => search.cancel());
    this.asked.clear();
    this.retries.clear();
    this.cache.clear();
    this.current = undefined;
  }

  /** @param budget For a search that has ended unproved: the seconds of another attempt, if it should have one. */
  private retry(budget: (search: Search) => number | undefined): void {
    this.gate = 'open';
    for (const search of this.asked) {
      const seconds = isUnsettled(search.answer) ? budget(search) : undefined;
      if (seconds !== undefined) this.retries.set(search, seconds);
    }
    this.reconcile();
  }

  private reconcile(): void {
    if (this.current === undefined) return;
    const { model, keys } = this.current;
    const game = { ...model, structures: [] };
    const asked = new Set<Search>();

    const ask = (question: SessionQuestion, purpose: Purpose): Search['answer'] => {
      const search = this.searchFor(keys.of(question));
      if (asked.has(search)) return search.answer;
      asked.add(search);
      const seconds = this.secondsFor(search, purpose);
      this.retries.delete(search);
      const [lane, priority] = ROUTES[purpose];
      if (seconds !== undefined)
        search.start({ model: game, question, seconds, seed: SEED }, this.lanes[lane], priority);
      else if (this.gate === 'stopped' && search.answer.state === 'idle') search.stop();
      else if (search.answer.state === 'searching') search.prioritize(priority);
      return search.answer;
    };
    this.analysis = analyze(model, this.settings.method, ask as Ask);
    for (const k of this.otherKs) ask(planQuestion(k, this.settings.method), 'other k');

    for (const search of this.asked) if (!asked.has(search)) search.cancel();
    this.asked = asked;
    this.evict(asked.size + Math.min(CACHE.answers, Math.ceil(CACHE.agents / model.agents.length)));
  }

  /** The budget with which a search should start now, if it should. */
  private secondsFor(search: Search, purpose: Purpose): number | undefined {
    const { timeBudget } = this.settings;
    const idle = search.answer.state === 'idle';
    if (purpose === 'other k') {
      const resumed = this.retries.has(search) && search.stopped;
      return idle || resumed ? Math.min(timeBudget, OTHER_K_SECONDS) : undefined;
    }
    if (this.gate !== 'open') return undefined;
    if (idle) return timeBudget;
    if (!isUnsettled(search.answer)) return undefined;
    const again = this.retries.get(search);
    if (again !== undefined) return Math.max(again, timeBudget);
    return search.seconds < timeBudget && !search.stopped ? timeBudget : undefined;
  }

  private searchFor(key: string): Search {
    const search =
      this.cache.get(key) ??
      new Search(() => {
        this.reconcile();
        this.onChange();
      });
    this.cache.delete(key);
    this.cache.set(key, search);
    return search;
  }

  private evict(most: number): void {
    for (const key of this.cache.keys()) {
      if (this.cache.size <= most) return;
      this.cache.delete(key);
    }
  }
}
