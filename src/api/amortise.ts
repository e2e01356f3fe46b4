// What a plan costs in the long run: its tickets, less what of them lies outside the usual years.

import type { Problem } from '../model/problem.js';
import type { Parts } from '../solve/fares/parts.js';
import { type Taken, unitsSpent } from '../tariff/leftovers.js';
import { shareWithin } from '../tariff/long-run.js';
import { tariffOf } from '../tariff/tariff.js';
import { USUAL_YEARS } from '../travel/usual-years.js';

/** For a problem over the usual years, with nothing held. */
export function amortised(problem: Problem, parts: Parts): number {
  const tariff = tariffOf(problem);
  let total = 0;
  for (const { instance, best } of parts.all) {
    const { kinds, sales, uses, stamps, payments } = best.plan;
    const spent = new Float64Array(kinds.length);
    const draws = [...stamps, ...payments];
    for (let at = 0; at < draws.length; at += 3)
      spent[draws[at]] += draws[at + 2] / problem.fares[kinds[draws[at]]].allowance;
    const byCard = new Map<number, Taken[]>();
    for (let at = 0; at < uses.length; at += 3) {
      const [ticket, leg, rides] = [uses[at], uses[at + 1], uses[at + 2]];
      const { allowance, unit } = problem.fares[kinds[ticket]];
      if (allowance === 1 || allowance === Infinity || unit === 'strip') continue;
      const taken = byCard.get(ticket) ?? [];
      taken.push({ riderDay: instance.cell[leg], rides, minute: instance.minute[leg] });
      byCard.set(ticket, taken);
    }
    for (const [ticket, taken] of byCard) {
      const fare = problem.fares[kinds[ticket]];
      spent[ticket] = unitsSpent(fare, taken) / fare.allowance;
    }
    for (const [ticket, sale] of sales.entries()) {
      const { isSpentAtOnce, fare } = tariff.terms(kinds[ticket]);
      const isWhole = fare.cap || (isSpentAtOnce && !fare.extend);
      total += sale.price * (isWhole ? 1 : shareWithin(sale, spent[ticket], USUAL_YEARS));
    }
  }
  return total;
}
