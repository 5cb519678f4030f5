// Drawing small games, and counting how many of them are proved.
import { Random } from '../../language-server/solver/random.ts';

export const SECONDS = 3;

export const picker =
  (random: Random) =>
  <T>(...choices: T[]) =>
    choices[random.below(choices.length)];

/** @param statusOf Draws a game and plays it. Null where it does not count. */
export async function provedRow(work: string, games: number, statusOf: (random: Random) => Promise<string | null>) {
  const times: number[] = [];
  for (let seed = 0; times.length < games; seed++) {
    const start = performance.now();
    const status = await statusOf(new Random(seed));
    if (status !== null)
      times.push(status === 'optimal' || status === 'infeasible' ? performance.now() - start : Infinity);
  }
  const proved = times.sort((x, y) => x - y).filter((time) => time < Infinity);
  const figures = `median ${times[games / 2].toFixed(0)} ms, slowest proof ${proved.at(-1)!.toFixed(0)} ms`;
  return { work, measured: `${proved.length} of ${games} proved in ${SECONDS} s, ${figures}` };
}
