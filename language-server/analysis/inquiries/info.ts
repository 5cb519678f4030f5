// A network's counts and shape.
import { edgesOf } from '../../solver/network.ts';
import { negativeCover } from '../../solver/paper/cover.ts';
import { isForest } from '../../solver/paper/forest.ts';
import type { NetworkReport } from '../report.ts';
import { unscale, type ScaledGame } from '../scale.ts';
import { confirm, type Inquiry } from './inquiry.ts';

interface Cover {
  readonly cover: readonly number[];
  readonly bound: number;
}

export function infoInquiry({ game: { network }, scale }: ScaledGame): Inquiry<Cover, NetworkReport> {
  const { from, to, weight } = edgesOf(network);
  const negative = Int32Array.from(weight.keys()).filter((e) => weight[e] < 0);
  const total = weight.reduce((sum, w) => sum + w, 0);
  const counts = {
    agents: network.n,
    edges: weight.length,
    negative: negative.length,
    total: unscale(total, scale),
    forest: isForest(network),
  };
  return {
    opening: { cover: [...new Set(negative.map((e) => from[e]))], bound: Math.min(1, negative.length) },
    search: async (budget) => negativeCover(network, budget),
    report({ cover, bound }) {
      const chosen = new Set(cover);
      const covers = negative.every((e) => chosen.has(from[e]) || chosen.has(to[e]));
      confirm(covers && bound <= chosen.size, 'the cover touches every negative edge');
      return { ...counts, cover: chosen.size, coverBound: bound };
    },
  };
}
