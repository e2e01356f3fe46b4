import type { Baseline } from '../model/plan.js';
import { isPayAsYouGo, type Problem } from '../model/problem.js';
import type { Budget } from '../solve/budget.js';
import { briefEngines } from '../solve/plan/engines.js';
import { Solver } from '../solve/plan/index.js';
import type { Market, Purchase } from '../solve/plan/market.js';
import { firstUncoverable } from './market.js';

/** A plan at no more than `cost` in which no bought ticket changes hands, if a brief search finds one. */
export async function withoutSharing(
  market: Market,
  cost: number,
  budget: Budget,
): Promise<Purchase | undefined> {
  const kinds = market.kinds.map((kind) => (kind.held ? kind : { ...kind, personal: true }));
  const solver = new Solver({ ...market, kinds }, briefEngines);
  if (solver.bound > cost) return undefined;
  await solver.improve(budget);
  return solver.cost <= cost ? solver.purchase() : undefined;
}

export interface Alternative {
  readonly baseline: Baseline;
  readonly solver: Solver;
}

/** Cells times fares that may be tried even when time is up: a first plan for them takes no time to speak of. */
const ALWAYS_AFFORDABLE = 200_000;

/** The cheapest plan from any one of the sets of fares, unless none covers everyone or time runs out first. */
async function cheapestOf(
  problem: Problem,
  market: Market,
  fareSets: number[][],
  budget: Budget,
): Promise<Alternative | undefined> {
  const candidates: { fares: number[]; solver: Solver }[] = [];
  for (const fares of fareSets) {
    if (budget.spent && market.day.length * fareSets.length > ALWAYS_AFFORDABLE) return undefined;
    const restricted = {
      ...market,
      kinds: market.kinds.filter((kind) => kind.held || fares.includes(kind.id)),
    };
    if (firstUncoverable(restricted) >= 0) continue;
    candidates.push({ fares, solver: new Solver(restricted) });
    // Large plans are heavy, so those that can no longer win are let go at once.
    const lowest = Math.min(...candidates.map(({ solver }) => solver.cost));
    candidates.splice(0, Infinity, ...candidates.filter(({ solver }) => solver.bound <= lowest));
    await budget.pause();
  }
  let [best] = candidates.sort((a, b) => a.solver.cost - b.solver.cost);
  if (!best) return undefined;
  for (const [index, candidate] of candidates.entries()) {
    if (candidate.solver.bound < best.solver.cost)
      await candidate.solver.improve(budget.share(1 / (candidates.length - index)));
    if (candidate.solver.cost < best.solver.cost) best = candidate;
  }
  const { fares, solver } = best;
  const proven = candidates.every((candidate) => candidate.solver.bound >= solver.cost);
  return {
    solver,
    baseline: { fares: fares.map((fare) => problem.fares[fare].name), cost: solver.cost, proven },
  };
}

export function payAsYouGo(
  problem: Problem,
  market: Market,
  budget: Budget,
): Promise<Alternative | undefined> {
  const singles = problem.fares.flatMap((fare, index) => (isPayAsYouGo(fare) ? [index] : []));
  return cheapestOf(problem, market, [singles], budget);
}

export function bestOneFare(
  problem: Problem,
  market: Market,
  budget: Budget,
): Promise<Alternative | undefined> {
  return cheapestOf(
    problem,
    market,
    problem.fares.map((_, index) => [index]),
    budget,
  );
}
