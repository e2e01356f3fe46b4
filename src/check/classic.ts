import type { Classic, ClassicPlan } from '../model/classic.js';

/** The first rule that a plan for the classic problem breaks, if any. Says nothing about optimality. */
export function checkClassic(problem: Classic, plan: ClassicPlan): string | undefined {
  const { days, riders, travel, maxRides, validDays, personal } = problem;
  if (plan.ticket.length !== travel.length) return 'the plan is for other days or riders';
  if (!(plan.lowerBound >= 0 && plan.lowerBound <= plan.count)) return 'the lower bound is above the count';

  // For each ticket: its rides so far, its first day, its latest day and its first rider.
  const seen = new Int32Array(4 * (plan.count + 1));
  let used = 0;
  for (let day = 0, cell = 0; day < days; day++) {
    for (let rider = 0; rider < riders; rider++, cell++) {
      const ticket = plan.ticket[cell];
      if (travel[cell] === 0) {
        if (ticket !== 0) return `rider ${rider + 1} does not travel on day ${day + 1}`;
        continue;
      }
      if (ticket < 1 || ticket > plan.count) return `rider ${rider + 1} has no ticket on day ${day + 1}`;
      const at = 4 * ticket;
      if (seen[at] === 0) {
        used++;
        seen[at + 1] = day;
        seen[at + 3] = rider;
      } else if (seen[at + 2] === day) {
        return `ticket ${ticket} serves two riders on day ${day + 1}`;
      }
      seen[at + 2] = day;
      if (++seen[at] > maxRides) return `ticket ${ticket} has more than ${maxRides} rides`;
      if (day - seen[at + 1] >= validDays) return `ticket ${ticket} has expired by day ${day + 1}`;
      if (personal && seen[at + 3] !== rider) return `ticket ${ticket} changes hands on day ${day + 1}`;
    }
  }
  return used === plan.count ? undefined : `the count is ${plan.count} but ${used} tickets are used`;
}
