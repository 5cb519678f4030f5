// Conflict learning over rows of one form: if a guard holds, at least so many of some literals do.
// Invariant: a row's slack is how many more of its literals may turn false.
import type { Budget } from '../budget.ts';
import { CdclSolver, no, SOLVED, yes, type Attempt } from '../verdicts/cdcl.ts';

/** The literal that every search assumes. */
export const ALWAYS = yes(0);

export class CountingSolver extends CdclSolver {
  private used = 1;
  private readonly rows: Int32Array[] = [];
  private readonly guards: number[] = [];
  /** How many literals of each row may be false in all. */
  private readonly spare: number[] = [];
  private slack = new Int32Array(1024);
  /** For each literal: the rows in which it makes a literal false, and those that it guards. */
  private readonly falsifies: number[][] = [[], []];
  private readonly guarded: number[][] = [[], []];
  private readonly unchecked: number[] = [];
  /** The literal of each variable that held last. */
  private readonly phase: Int32Array;
  /** 1 for a variable that implies the one before it. */
  private readonly isRung: Uint8Array;

  constructor(variables: number, budget: Budget) {
    super(variables, budget);
    this.phase = new Int32Array(variables).map((_, variable) => no(variable));
    this.isRung = new Uint8Array(variables);
  }

  /** How many more variables there is room for. */
  get room(): number {
    return this.phase.length - this.used;
  }

  newLiteral(): number {
    this.falsifies.push([], []);
    this.guarded.push([], []);
    return yes(this.used++);
  }

  /** New literals, each of which implies the one before it. */
  newLadder(length: number): number[] {
    const rungs = Array.from({ length }, () => this.newLiteral());
    for (let i = 1; i < length; i++) {
      this.atLeast(1, [rungs[i - 1]], rungs[i]);
      this.isRung[rungs[i] >> 1] = 1;
    }
    return rungs;
  }

  holds(literal: number): boolean {
    return this.value[literal >> 1] === (literal & 1 ? -1 : 1);
  }

  /** The literals are of different variables. */
  atLeast(count: number, literals: readonly number[], guard = ALWAYS): void {
    if (count <= 0) return;
    const row = this.rows.push(Int32Array.from(literals)) - 1;
    if (row === this.slack.length) {
      const grown = new Int32Array(2 * row);
      grown.set(this.slack);
      this.slack = grown;
    }
    this.guards.push(guard);
    this.spare.push(literals.length - count);
    this.slack[row] = literals.filter((literal) => !this.holds(literal ^ 1)).length - count;
    for (const literal of literals) this.falsifies[literal ^ 1].push(row);
    this.guarded[guard].push(row);
    this.unchecked.push(row);
    this.work += 200 + 20 * literals.length;
  }

  atMost(count: number, literals: readonly number[], guard = ALWAYS): void {
    this.atLeast(
      literals.length - count,
      literals.map((literal) => literal ^ 1),
      guard,
    );
  }

  /** After `found`, `holds` tells the solution. */
  search(conflicts: number): Attempt {
    return this.attempt(ALWAYS, conflicts);
  }

  protected applied(literal: number): void {
    const { slack } = this;
    const rows = this.falsifies[literal];
    for (let i = 0; i < rows.length; i++) slack[rows[i]]--;
    this.work += 5 + rows.length;
  }

  protected undone(literal: number): void {
    const { slack } = this;
    const rows = this.falsifies[literal];
    for (let i = 0; i < rows.length; i++) slack[rows[i]]++;
    this.phase[literal >> 1] = literal;
  }

  protected follow(literal: number): boolean {
    return this.checkAll(this.falsifies[literal]) && this.checkAll(this.guarded[literal]);
  }

  protected settle(): boolean {
    return this.unchecked.length === 0 || this.checkAll(this.unchecked.splice(0));
  }

  protected explain(reason: number, literal: number, before: number): number {
    const { causes } = this;
    const [literals, guard] = [this.rows[~reason], this.guards[~reason]];
    let wanted = this.spare[~reason];
    let count = 0;
    if (literal === (guard ^ 1)) wanted++;
    else causes[count++] = guard >> 1;
    for (let i = 0, last = -1; wanted > 0; i++) {
      const variable = literals[i] >> 1;
      if (!this.holds(literals[i] ^ 1) || this.position[variable] >= before) continue;
      // A rung that holds stands for those below it.
      if (this.isRung[variable] && last === no(variable - 1) && literals[i] === no(variable)) count--;
      causes[count++] = variable;
      last = literals[i];
      wanted--;
    }
    this.work += literals.length;
    return count;
  }

  protected choose(): number {
    const { value, activity, used } = this;
    let best = -1;
    let most = -1;
    for (let variable = 0; variable < used; variable++) {
      if (activity[variable] <= most || value[variable] !== 0) continue;
      best = variable;
      most = activity[variable];
    }
    this.work += used >> 2;
    return best < 0 ? SOLVED : this.phase[best];
  }

  private checkAll(rows: readonly number[]): boolean {
    const { slack } = this;
    for (let i = 0; i < rows.length; i++) if (slack[rows[i]] <= 0 && !this.check(rows[i])) return false;
    return true;
  }

  private check(row: number): boolean {
    const guard = this.guards[row];
    this.work += 2;
    if (this.slack[row] < 0) return this.imply(guard ^ 1, ~row);
    if (!this.holds(guard)) return true;
    const literals = this.rows[row];
    for (let i = 0; i < literals.length; i++) if (this.value[literals[i] >> 1] === 0) this.imply(literals[i], ~row);
    return true;
  }
}
