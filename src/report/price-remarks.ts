import type { Guidance } from '../model/advice.js';
import type { Plan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { type PriceRemarks, priceRemarks } from '../model/tariff-use.js';

/** Of the fares of the next step, and the one on which most is spent in the long run. */
export function remarksOnAdvice({ problem, steps, longRun }: Guidance): PriceRemarks {
  const next = steps.flatMap(({ buy, use }) => [...buy.map(({ fare }) => fare), ...use]);
  return priceRemarks(problem, longRun ? [...next, longRun.mainFare] : next);
}

export function remarksOnPlan(problem: Problem, { tickets }: Plan): PriceRemarks {
  const bought = new Set(tickets.filter(({ held }) => !held).map(({ fare }) => fare));
  return priceRemarks(
    problem,
    problem.fares.flatMap(({ name }, fare) => (bought.has(name) ? fare : [])),
  );
}
