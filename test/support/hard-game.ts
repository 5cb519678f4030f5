import { Random } from '../../language-server/solver/random.ts';

/** 300 agents with likes and dislikes at random: no machine proves its best plan, so its search never ends by itself. */
export function hardGame(): string {
  const random = new Random(1);
  const agents = Array.from({ length: 300 }, (_, a) => `a${a}`);
  const edges = agents.flatMap((one, a) =>
    agents
      .slice(0, a)
      .flatMap((other) => (random.below(8) === 0 ? `${other} -- ${one} : ${random.below(19) - 9}` : [])),
  );
  return ['k = 6', `agents ${agents.join(', ')}`, ...edges, ''].join('\n');
}
