import { checkClassic } from '../check/classic.js';
import {
  type Classic,
  type ClassicPlan,
  type CountProblem,
  type CountResult,
  validateClassic,
} from '../model/classic.js';
import type { SolveOptions } from '../model/options.js';
import { countResult } from '../report/count-result.js';
import { solveClassic } from '../solve/classic/index.js';
import { runWithOptions, type Solve } from './run.js';

/** The fewest tickets, and who uses which. Rejects with an `InputError` for bad input. */
export async function countTickets(
  problem: CountProblem,
  options: SolveOptions<CountResult> = {},
): Promise<CountResult> {
  const classic = validateClassic(problem);
  return runWithOptions(options, countSolver(classic), (plan) => countResult(classic, plan));
}

/** Solves a validated problem. No plan leaves here without passing the checker. */
export function countSolver(problem: Classic): Solve<ClassicPlan> {
  const checked = (plan: ClassicPlan): ClassicPlan => {
    const broken = checkClassic(problem, plan);
    if (broken) throw new Error(`ridepass made a plan that fails its own check: ${broken}`);
    return plan;
  };
  return async (budget, onChange) =>
    checked(
      await solveClassic(problem, budget, onChange && ((current) => onChange(() => checked(current())))),
    );
}
