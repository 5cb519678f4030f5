// `npm run bench`. Prints Markdown tables; docs/performance.md explains them.
import { Command, Option } from 'commander';
import { availableParallelism, cpus } from 'node:os';
import { folderGames, seededGames } from './games.ts';
import { ALONE, benchPlans, printHeader, printRow } from './plans.ts';

const others = {
  large: async () => (await import('./large.ts')).benchLarge(),
  small: async () => (await import('./small-plans.ts')).benchSmallPlans(),
  stability: async () => (await import('./stability.ts')).benchStability(),
  editor: async () => (await import('./editor.ts')).benchEditor(),
  site: async () => (await import('./site.ts')).benchSite(),
};
const parts = ['plans', ...Object.keys(others)];

const program = new Command('npm run bench --')
  .argument('[folders...]', 'folders of networks to play besides the seeded games')
  .addOption(new Option('--parts <parts...>', 'what to measure').choices(parts).default(parts))
  .addOption(
    new Option('--rivals <rivals...>', 'whom to play')
      .choices(['paper', 'highs', ...ALONE])
      .default(['paper', 'highs']),
  )
  .option('--cpsat <folder>', 'also play CP-SAT, from a folder in which or-tools-wasm is installed')
  .option('--alone', 'play none of those')
  .option('--only <pattern>', 'only games whose suite and name match', '')
  .option('--time <seconds>', 'the cut-off', Number, 10)
  .option('--seed <seed>', 'the seed of the seeded games', Number, 1)
  .option('-k <k>', 'k for a folder without answers.tsv', Number, 3)
  .parse();
const flags = program.opts();

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
if (flags.parts.includes('plans')) {
  const games = [...seededGames(flags.seed), ...program.args.flatMap((folder) => folderGames(folder, flags.k))];
  const chosen = games.filter(({ suite, name }) => new RegExp(flags.only).test(`${suite} ${name}`));
  const rivals = [...(flags.alone ? [] : flags.rivals), ...(flags.cpsat ? ['cpsat'] : [])];
  benchPlans(chosen, rivals, { seconds: flags.time, cpsat: flags.cpsat });
}
for (const [part, bench] of Object.entries(others)) {
  if (!flags.parts.includes(part)) continue;
  const rows = await bench();
  printHeader([`Work (${part})`, 'Measured']);
  for (const { work, measured } of rows) printRow([work, measured]);
}
