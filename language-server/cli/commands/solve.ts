import type { Command } from 'commander';
import {
  coreName,
  difference,
  evenSize,
  impossibleLine,
  percent,
  priceOfStabilityLine,
  ruleText,
  sizeSuggestionLine,
} from '../../analysis/explain.ts';
import type { Plan, PlanReport } from '../../analysis/report.ts';
import { requireK, solveModel } from '../../api/ask.ts';
import { solveResult } from '../../api/results.ts';
import type { Model } from '../../model/model.ts';
import { counted, printName } from '../../model/names.ts';
import type { Outcome } from '../each-file.ts';
import { eachGame, type GameTask } from '../each-game.ts';
import { exitOf } from '../exit.ts';
import { addExamples, addOptions, OVERRIDES, type PlanFlags, type SearchFlags } from '../flags.ts';
import { addReadOptions } from '../read-options.ts';
import { duration, paint, statusWord, wrapList } from '../terminal.ts';
import { requireRoomForPlan, withWrite, writePlan } from '../write.ts';

/** Past this many agents, a plan is outlined: this many coalitions, by this many members. */
const OUTLINE = { agents: 2000, coalitions: 30, members: 20 };

interface SolveFlags extends SearchFlags, PlanFlags {
  readonly write?: boolean;
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .summary('find the best split into k coalitions')
    .description('Find the plan of highest net with exactly k coalitions, and prove a bound on it.')
    .argument('<files...>', '.coal files or data files');
  addOptions(command, ...OVERRIDES, 'stable', 'method', 'time', 'seed', 'json');
  command.option('--write', 'add the plan to the .coal file as a new structure');
  addReadOptions(command);
  addExamples(command, [
    ['coal solve class.csv -k 6 --size 4..5', 'Six teams of four or five, straight from an edge list'],
    ['coal solve team.coal --stable core --write', 'The best plan that nobody would leave, saved in the file'],
    ['coal solve large.tsv -k 8 --alpha 1 --time 60 --json', 'With introductions, a minute of search and JSON'],
  ]).action((files: string[], flags: SolveFlags) =>
    eachGame(files, flags, { coalOnly: flags.write }, (task) => solve(task, flags)),
  );
}

async function solve(task: GameTask, flags: SolveFlags): Promise<Outcome> {
  const { file, model } = task;
  if (flags.write) requireRoomForPlan(task, requireK(model));
  const report = await task.watch((search, show) =>
    solveModel(model, flags, search, ({ plan, bound }) =>
      show(`${plan ? `net ${plan.net}` : 'no plan yet'} · bound ${bound}`),
    ),
  );
  const outcome = {
    exit: exitOf(report.status),
    json: solveResult(model, report),
    text: () => reportLines(file, model, report),
  };
  if (!flags.write) return outcome;
  return withWrite(task, outcome, async () =>
    report.plan ? writePlan(task, flags.stable ? 'Stable' : 'Best', report.plan) : undefined,
  );
}

function reportLines(file: string, model: Model, report: PlanReport): string[] {
  const { k, stable, status, plan, bound, method, seconds, steps } = report;
  const title = `${file}: ${counted(k, 'coalition')}${stable ? ` in the ${coreName(stable)}` : ''}`;
  const effort = [method, ...(steps === undefined ? [] : [counted(steps, 'step')]), duration(seconds)].join(', ');
  const heading = `${paint('bold', title)} · ${statusWord(status)} ${paint('dim', `(${effort})`)}`;
  if (plan === null) {
    const open = `No plan was found, and none is ruled out. None has a net above ${bound}`;
    return [heading, `${impossibleLine(model, report) ?? open}.`];
  }
  const ratio = solveResult(model, report).priceOfStability?.ratio ?? null;
  const size = ruleText(model, evenSize(model.agents.length, k));
  const suggestion = sizeSuggestionLine(model, report);
  const remarks = [
    status === 'feasible' &&
      bound !== null &&
      `Not proved best: a better plan could add at most ${difference(bound, plan.net)}`,
    priceOfStabilityLine(report),
    steps !== undefined && ratio !== null && `Ratio to the best plan: ${percent(ratio)}`,
    suggestion && `${suggestion}, or pass --${size}`,
  ];
  const made =
    plan.introductions > 0 ? [`${counted(plan.introductions, 'introduction')} (all strangers within coalitions)`] : [];
  const figures = [
    `welfare ${plan.welfare}`,
    `net ${plan.net}`,
    ...(status === 'optimal' ? [] : [`bound ${bound}`]),
    ...made,
  ];
  return [
    heading,
    ...coalitionLines(model, plan),
    figures.join(' · '),
    ...remarks.flatMap((remark) => (remark ? `${remark}.` : [])),
  ];
}

function coalitionLines({ agents }: Model, { coalitions }: Plan): string[] {
  const most = agents.length > OUTLINE.agents ? OUTLINE : { coalitions: Infinity, members: Infinity };
  const shown = coalitions.slice(0, most.coalitions);
  const lines = shown.flatMap((members, c) => {
    const names = members.slice(0, most.members).map((a) => printName(agents[a]));
    const rest = names.length < members.length ? [`… ${members.length - names.length} more`] : [];
    return wrapList(`  ${String(c + 1).padStart(String(shown.length).length)}.`, [...names, ...rest]);
  });
  if (shown.length < coalitions.length) lines.push(`  … ${coalitions.length - shown.length} more`);
  return most === OUTLINE ? [...lines, paint('dim', '  --json lists everyone.')] : lines;
}
