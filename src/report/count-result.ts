// A count as the library returns it.
import type { Classic, ClassicPlan, CountResult } from '../model/classic.js';

export function summary({ count, lowerBound }: ClassicPlan): Omit<CountResult, 'tickets'> {
  return { version: 1, status: lowerBound === count ? 'optimal' : 'feasible', count, lowerBound };
}

export function countResult({ days, riders }: Classic, plan: ClassicPlan): CountResult {
  const tickets: CountResult['tickets'] = [];
  for (let index = 0; index < plan.count; index++) tickets.push({ uses: [] });
  for (let day = 1, cell = 0; day <= days; day++) {
    for (let rider = 1; rider <= riders; rider++) {
      const ticket = plan.ticket[cell++];
      if (ticket !== 0) tickets[ticket - 1].uses.push({ day, rider });
    }
  }
  const { version, status, count, lowerBound } = summary(plan);
  return { version, status, count, lowerBound, tickets };
}
