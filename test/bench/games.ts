// The games that the benchmark plays: seeded ones of each kind, and the networks of a folder.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scaleModel } from '../analysis/models.ts';
import { readNetwork } from '../../language-server/formats/read.ts';
import { networkModel } from '../../language-server/model/model.ts';
import { kroneckerNetwork } from '../../language-server/solver/generate/kronecker.ts';
import { randomNetwork } from '../../language-server/solver/generate/random.ts';
import { buildNetwork, edgeList, edgesOf, pairKey } from '../../language-server/solver/network.ts';
import { Random } from '../../language-server/solver/random.ts';
import { allPairs } from '../support/brute-force.ts';
import { nominations, RULED_GAMES } from './ruled.ts';

/** Plain JSON, so that a fresh process can build the game. */
export interface BenchGame {
  suite: string;
  name: string;
  network:
    | { kind: 'kronecker'; n: number; seed: number; cover?: number }
    | { kind: 'random' | 'class'; n: number; seed: number }
    | { kind: 'signed'; n: number; seed: number; density: number; foes: number; heaviest: number }
    | { kind: 'ruled'; game: keyof typeof RULED_GAMES; n: number; seed: number }
    | { kind: 'file'; path: string };
  k: number;
  alpha?: number;
  size?: [number, number];
  /** The best net that was known beforehand. */
  known?: number;
}

/** A class's nominations, with what two pupils say of each other added up. */
export function classNetwork(n: number, seed: number) {
  const sums = new Map<number, number>();
  for (const [a, b, weight] of nominations(n, new Random(seed)))
    sums.set(pairKey(n, a, b), (sums.get(pairKey(n, a, b)) ?? 0) + weight);
  return buildNetwork(n, edgeList([...sums].map(([pair, weight]) => [Math.floor(pair / n), pair % n, weight])));
}

/** Each pair has an edge by the chance `density`, which is negative by the chance `foes`. */
function signedNetwork(n: number, seed: number, { density, foes, heaviest }) {
  const random = new Random(seed);
  const pairs = allPairs(n).filter(() => random.next() < density);
  const weight = () => (random.next() < foes ? -1 : 1) * (1 + random.below(heaviest));
  return buildNetwork(n, edgeList(pairs.map(([a, b]) => [a, b, weight()])));
}

async function modelOf({ network: source }: BenchGame) {
  if (source.kind === 'file') return (await readNetwork(source.path, readFileSync(source.path))).model;
  const generate = { kronecker: kroneckerNetwork, random: randomNetwork, class: classNetwork, signed: signedNetwork }[
    source.kind
  ];
  return networkModel(new Array(source.n).fill(''), edgesOf(generate(source.n, source.seed, source)));
}

export async function buildGame(game: BenchGame) {
  const { network: source } = game;
  if (source.kind === 'ruled') return { game: RULED_GAMES[source.game](source.n, game.k, source.seed), scale: 1 };
  const rules = game.size ? [{ kind: 'size' as const, least: game.size[0], most: game.size[1] }] : [];
  return scaleModel({ ...(await modelOf(game)), strength: 1, alpha: game.alpha, rules });
}

export function seededGames(seed: number): BenchGame[] {
  const kronecker = (suite: string, n: number, k: number, alpha?: number, cover?: number): BenchGame => ({
    suite,
    name: `kronecker-${n}${cover === undefined ? '' : `-cover${cover}`}`,
    network: { kind: 'kronecker', n, seed, cover },
    k,
    alpha,
  });
  const pupils = (n: number, k: number, alpha?: number): BenchGame => ({
    suite: 'classes',
    name: `class-${n}`,
    network: { kind: 'class', n, seed },
    k,
    alpha,
    size: [Math.floor(n / k), Math.ceil(n / k)],
  });
  const ruled = (game: keyof typeof RULED_GAMES, n: number, k: number): BenchGame => ({
    suite: 'rules',
    name: `${game}-${n}`,
    network: { kind: 'ruled', game, n, seed },
    k,
  });
  const dense = (n: number, k: number): BenchGame => ({
    suite: 'dense',
    name: `random-${n}`,
    network: { kind: 'random', n, seed },
    k,
  });
  // Of each kind, about the size that takes one core some seconds.
  const seconds = (name: string, n: number, k: number, density: number, foes: number, heaviest: number): BenchGame => ({
    suite: 'seconds',
    name: `${name}-${n}`,
    network: { kind: 'signed', n, seed, density, foes, heaviest },
    k,
  });
  return [
    ...[
      [10, 3, 0],
      [20, 3, 2],
      [30, 3, 4],
      [40, 3, 6],
      [50, 3, 0],
      [50, 3, 6],
      [10, 4, 2],
      [20, 4, 4],
    ].map(([n, k, cover]) => kronecker('table1', n, k, 1, cover)),
    ...[
      [100, 4],
      [100, 8],
      [1000, 4],
      [1000, 8],
    ].flatMap(([n, k]) => [undefined, 1].map((alpha) => kronecker('nearly-positive', n, k, alpha))),
    ...[pupils(20, 4), pupils(30, 7), pupils(40, 10), pupils(40, 8), pupils(40, 8, 1), pupils(60, 15)],
    ...[pupils(30, 6), pupils(60, 12)],
    ...[ruled('class', 20, 4), ruled('class', 30, 6), ruled('class', 60, 12), ruled('class', 200, 40)],
    ...[
      ruled('class', 90, 3),
      ruled('class', 240, 8),
      ruled('year', 180, 6),
      ruled('projects', 24, 4),
      ruled('projects', 48, 8),
    ],
    ...[ruled('wedding', 48, 6), ruled('wedding', 120, 16)],
    ...[pupils(150, 6), pupils(250, 10)].map((game) => ({ ...game, suite: 'large-coalitions' })),
    ...[dense(20, 3), dense(50, 4)],
    ...[seconds('mixed', 40, 3, 1, 0.5, 10), seconds('mixed', 41, 4, 1, 0.5, 10), seconds('mixed', 70, 2, 1, 0.5, 10)],
    ...[seconds('cut', 80, 2, 0.5, 1, 1), seconds('foes', 72, 20, 1, 0.8, 1), seconds('sparse', 90, 6, 0.055, 0.4, 1)],
    ...[seconds('friends', 100, 8, 0.25, 0, 1), { ...seconds('thirds', 51, 3, 0.2, 0.2, 3), size: [17, 17] }],
    ...[kronecker('growth', 10_000, 8), kronecker('growth', 10_000, 8, 1)],
    ...[pupils(120, 30), pupils(300, 60), pupils(600, 150)].map((game) => ({ ...game, suite: 'growth' })),
  ];
}

/**
 * With an answers.tsv or a frontier.tsv (columns `file`, `k`, and optionally `suite`, `alpha`, `size`, `net`), its rows.
 * Else every file of the folder, at the given k.
 */
export function folderGames(folder: string, k: number): BenchGame[] {
  const gameOf = (row: Record<string, string>): BenchGame => ({
    suite: `folder/${row.suite ?? 'all'}`,
    name: row.file.replace(/^.*\/|\.\w+$/g, ''),
    network: { kind: 'file', path: join(folder, row.file) },
    k: Number(row.k),
    alpha: row.alpha ? Number(row.alpha) : undefined,
    size: row.size ? (row.size.split('..').map(Number) as [number, number]) : undefined,
    known: row.net ? Number(row.net) : undefined,
  });
  const tables = ['answers.tsv', 'frontier.tsv'].map((name) => join(folder, name)).filter((table) => existsSync(table));
  if (tables.length === 0) {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    return files.map((entry) => gameOf({ file: entry.name, k: String(k) }));
  }
  return tables.flatMap((table) => {
    const [header, ...rows] = readFileSync(table, 'utf8')
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => line.split('\t'));
    return rows.map((cells) => gameOf(Object.fromEntries(header.map((key, i) => [key, cells[i]]))));
  });
}
