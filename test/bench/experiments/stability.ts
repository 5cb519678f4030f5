// Section 4.2: how often the optimum is stable, and how the deviation heuristic does where it is not.
import { mean, min } from 'd3';
import type { Core } from '../../../language-server/solver/results.ts';
import type { Figure, Point } from './figure.ts';
import { LARGE_SIZES, measured, SMALL_SIZES, type Sample, type Study } from './samples.ts';

export interface Outcome {
  /** The optimum that Coal returns is stable. */
  readonly stable: boolean;
  readonly rational: boolean;
  /** The best stable welfare over the optimum; null for an empty core. */
  readonly exact: number | null;
  /** The same for the heuristic; null where it finds nothing. */
  readonly heuristic: number | null;
  readonly steps?: number;
}

export async function outcome(sample: Sample, k: number, stable: Core): Promise<Outcome | undefined> {
  const best = await sample.solve({ k });
  const verdicts = best && (await sample.judge({ k }, best.labels!));
  const verdict = verdicts?.[stable === 'core' ? 'core' : 'strictCore'].verdict;
  if (!best || !verdicts || verdict === 'undecided') return undefined;
  if (verdict === 'yes') return { stable: true, rational: true, exact: 1, heuristic: 1 };

  const [exact, found] = [await sample.solve({ k, stable }), await sample.solve({ k, stable, method: 'deviation' })];
  if (!exact || !found) return undefined;
  const ratio = (net: number | null) => (net === null ? null : net === best.net ? 1 : net / best.net!);
  const rational = verdicts.rational.verdict === 'yes';
  return { stable: false, rational, exact: ratio(exact.net), heuristic: ratio(found.net), steps: found.steps };
}

function summary(series: string, outcomes: Outcome[]): Point[] {
  const unstable = outcomes.filter((each) => !each.stable);
  const count = (holds: (each: Outcome) => boolean) => unstable.filter(holds).length;
  const found = unstable.filter((each) => each.heuristic !== null);
  const worst = min(found, (each) => each.heuristic);
  return Object.entries({
    games: outcomes.length,
    'optimum not stable': unstable.length,
    'of these, not rational': count((each) => !each.rational),
    'another optimum is stable': count((each) => each.exact === 1),
    'only worse structures are': count((each) => each.exact !== null && each.exact < 1),
    'none is': count((each) => each.exact === null),
    'heuristic finds a stable one': found.length,
    'heuristic finds an optimal one': count((each) => each.heuristic === 1),
    'its worst ratio, %': worst === undefined ? undefined : 100 * worst,
    'its mean steps to success': mean(found, (each) => each.steps),
  }).map(([x, y]) => ({ series, x, y }));
}

export async function stabilityFigure(study: Study): Promise<Figure> {
  const results = await measured(['core', 'strict'] as const, async (core) => {
    const [bars, counts]: Point[][] = [[], []];
    for (const family of study.families) {
      const outcomes = [
        ...(await measured(study.samples(family, ...SMALL_SIZES, ...LARGE_SIZES), (each) => outcome(each, 3, core))),
        ...(await measured(study.samples(family, ...SMALL_SIZES), (each) => outcome(each, 4, core))),
      ];
      const bar = (x: string, holds: (each: Outcome) => boolean) =>
        bars.push({ series: family.name, x, y: mean(outcomes, (each) => (holds(each) ? 100 : 0)) });
      bar('the optimum found', (each) => each.stable);
      bar('some optimum', (each) => each.exact === 1);
      bar('some structure', (each) => each.exact !== null);
      counts.push(...summary(family.name, outcomes));
    }
    const title = core === 'core' ? 'In the core' : 'In the strict core';
    return {
      panel: { title, x: '', y: 'games, %', points: bars },
      table: { title, x: '', y: 'games', points: counts },
    };
  });
  return { name: 'stability', panels: results.map((each) => each.panel), tables: results.map((each) => each.table) };
}
