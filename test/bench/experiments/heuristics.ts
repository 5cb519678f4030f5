// Section 3.4: the greedy heuristic against the optimum. Algorithm 3, which is not exact either, is measured beside it.
import { max, mean } from 'd3';
import type { Figure, Point } from './figure.ts';
import { LARGE_SIZES, measured, type Sample, type Setting, type Study } from './samples.ts';

/** How far a method's net is below the best, in percent. */
export async function shortfall(sample: Sample, setting: Setting): Promise<number | undefined> {
  const [best, found] = [await sample.solve({ ...setting, method: 'auto' }), await sample.solve(setting)];
  if (!best || !found) return undefined;
  return best.net === found.net ? 0 : (100 * (best.net! - found.net!)) / Math.abs(best.net!);
}

async function shortfalls(samples: Sample[], method: Setting['method']): Promise<number[]> {
  // At alpha = 2 nobody is introduced.
  const settings = [1, undefined].map((alpha) => ({ k: 3, alpha, method }));
  return (await measured(settings, (setting) => measured(samples, (sample) => shortfall(sample, setting)))).flat();
}

function summary(series: string, values: number[]): Point[] {
  return [
    { series, x: 'games', y: values.length },
    { series, x: 'below the optimum', y: values.filter((value) => value > 0).length },
    { series, x: 'worst shortfall, %', y: max(values) },
  ];
}

export async function heuristicFigure(study: Study): Promise<Figure> {
  const [exact, worst, greedy, paper]: Point[][] = [[], [], [], []];
  for (const family of study.families) {
    const series = family.name;
    for (const x of LARGE_SIZES) {
      const values = await shortfalls(study.samples(family, x), 'greedy');
      exact.push({ series, x, y: mean(values, (value) => (value === 0 ? 100 : 0)) });
      worst.push({ series, x, y: max(values) });
    }
    greedy.push(...summary(series, await shortfalls(study.samples(family, ...LARGE_SIZES), 'greedy')));
    paper.push(...summary(series, await shortfalls(study.samples(family, 12), 'paper')));
  }
  return {
    name: 'greedy',
    panels: [
      { title: 'Greedy finds the optimum (k = 3)', x: 'agents', y: 'games, %', points: exact },
      { title: 'Its worst shortfall (k = 3)', x: 'agents', y: 'below the optimum, %', points: worst },
    ],
    tables: [
      { title: 'Algorithm 5', x: '', y: '10 to 50 agents, k = 3', points: greedy },
      { title: 'Algorithm 3', x: '', y: '12 agents, k = 3', points: paper },
    ],
  };
}
