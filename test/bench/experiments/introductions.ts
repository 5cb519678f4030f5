// Sections 3.2 and 3.3: what introductions gain, and how many are made.
import { mean } from 'd3';
import { planStructure } from '../../../language-server/solver/game.ts';
import { edgeCount } from '../../../language-server/solver/network.ts';
import { recount } from '../../../language-server/solver/recount.ts';
import type { Figure, Panel, Point } from './figure.ts';
import { HEAVY_KRONECKER, KRONECKER, LARGE_SIZES, measured, SMALL_SIZES } from './samples.ts';
import type { Family, Sample, Setting, Study } from './samples.ts';

type Measure = (sample: Sample, setting: Setting) => Promise<number | undefined>;

/** The best welfare without introductions. */
const welfare: Measure = async (sample, { k }) => {
  const plain = await sample.solve({ k });
  return plain && plain.net! / sample.unit;
};

/** The best net over the best welfare without introductions, in percent. Undefined unless the latter is positive. */
export const gain: Measure = async (sample, setting) => {
  const [plain, best] = [await sample.solve({ k: setting.k }), await sample.solve(setting)];
  return plain && best && plain.net! > 0 ? (100 * (best.net! - plain.net!)) / plain.net! : undefined;
};

/** The introductions of the best plan, in percent of all pairs of strangers. */
export const share: Measure = async (sample, setting) => {
  const { n } = sample.network;
  const strangers = (n * (n - 1)) / 2 - edgeCount(sample.network);
  const best = await sample.solve(setting);
  if (!best || strangers === 0) return undefined;
  const game = sample.game(setting);
  return (100 * recount(game, planStructure(game, setting.k, best.labels!)).introductions) / strangers;
};

const GAIN = { y: 'gain, %', measure: gain };
const SHARE = { y: 'strangers introduced, %', measure: share };

export async function introductionFigures(study: Study): Promise<Figure[]> {
  type Place = (x: number) => Setting & { n: number };

  function line(series: string, family: Family, xs: number[], place: Place, measure: Measure): Promise<Point[]> {
    return measured(xs, async (x) => {
      const values = await measured(study.samples(family, place(x).n), (sample) => measure(sample, place(x)));
      return { series, x, y: mean(values) };
    });
  }

  async function panel(title: string, x: string, xs: number[], place: Place, { y, measure } = GAIN): Promise<Panel> {
    const lines = await measured(study.families, (family) => line(family.name, family, xs, place, measure));
    return { title, x, y, points: lines.flat() };
  }

  const small: Place = (n) => ({ n, k: 4, alpha: 1 });
  const large: Place = (n) => ({ n, k: 3, alpha: 1 });
  const costly: Place = (alpha) => ({ n: 16, k: 4, alpha });
  const strong: Place = (n) => ({ n, k: 3, alpha: 2, strength: 2 });
  const alphas = [0, 0.5, 1, 1.5, 2];
  const strengths = [
    ...(await line('Strength and α of 1', KRONECKER, SMALL_SIZES, large, gain)),
    ...(await line('Strength and α of 2', KRONECKER, SMALL_SIZES, strong, gain)),
    ...(await line('Of 2, heavier edges', HEAVY_KRONECKER, SMALL_SIZES, strong, gain)),
  ];
  return [
    {
      name: 'size',
      panels: [
        await panel('Gain by size (k = 4, α = 1)', 'agents', SMALL_SIZES, small),
        await panel('Introductions by size (k = 4, α = 1)', 'agents', SMALL_SIZES, small, SHARE),
      ],
    },
    {
      name: 'growth',
      panels: [
        await panel('Gain in larger networks (k = 3, α = 1)', 'agents', LARGE_SIZES, large),
        await panel('Welfare without introductions (k = 3)', 'agents', LARGE_SIZES, large, {
          y: 'welfare',
          measure: welfare,
        }),
      ],
      tables: [await panel('Introductions in larger networks (k = 3, α = 1)', 'agents', LARGE_SIZES, large, SHARE)],
    },
    {
      name: 'alpha',
      panels: [
        await panel('Gain by cost (16 agents, k = 4)', 'α', alphas, costly),
        await panel('Introductions by cost (16 agents, k = 4)', 'α', alphas, costly, SHARE),
      ],
    },
    {
      name: 'k-and-strength',
      panels: [
        await panel('Gain by k (16 agents, α = 1)', 'k', [2, 3, 4, 5, 6], (k) => ({ n: 16, k, alpha: 1 })),
        { title: 'Gain by strength (Kronecker, k = 3)', x: 'agents', y: GAIN.y, points: strengths },
      ],
    },
  ];
}
