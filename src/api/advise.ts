import type { Advice, Guidance } from '../model/advice.js';
import { today } from '../model/dates.js';
import type { ProblemDocument } from '../model/document.js';
import type { SolveOptions } from '../model/options.js';
import { readDocument } from '../read/document/problem.js';
import { loadNeedsOf } from '../read/needs.js';
import { adviceOf } from '../report/advice-result.js';
import { furthestDay } from './advice/horizon.js';
import { adviceSolver } from './advice/solver.js';
import { runWithOptions, type Solve } from './run.js';

/** What to buy now, for travel that may go on, move or not happen. Rejects with an `InputError` for bad input. */
export async function adviseTickets(
  problem: ProblemDocument,
  options: SolveOptions<Advice> = {},
): Promise<Advice> {
  const solve: Solve<Guidance> = async (budget, onChange) => {
    await loadNeedsOf([problem]);
    const advice = { clock: today(), until: furthestDay };
    return adviceSolver(readDocument(problem, { advice }, budget.warn), { forJson: true })(budget, onChange);
  };
  return runWithOptions(options, solve, adviceOf);
}
