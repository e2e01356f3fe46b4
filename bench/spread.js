// Many fresh problems without the peer, to see how often the usual result fails to hold.
import { countTickets, planTickets } from 'ridepass';
import { loadCases } from '../tests/support/cases.js';
import { seeded } from '../tests/support/random.js';
import { groupLike, planLike } from './generate.js';
import { median, row, timed } from './measure.js';

async function survey(name, runs, solve) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await timed(solve));
  const gaps = results.map(({ result }) => 1 - result.lowerBound / (result.count ?? result.cost));
  const times = results.map(({ ms }) => ms);
  row(
    name,
    `${gaps.filter((gap) => gap === 0).length} of ${runs}`,
    `${(100 * Math.max(...gaps)).toFixed(2)}%`,
    median(times),
    Math.max(...times),
  );
}

export async function spread(seed) {
  const random = seeded(seed);
  row('shape', 'optimal', 'worst gap', 'median ms', 'most ms');
  for (const known of loadCases('groups'))
    await survey(known.name, 20, () => countTickets(groupLike(random, known).problem));
  for (const known of loadCases('plans-year'))
    await survey(known.name, 10, () => planTickets(planLike(random, known).problem));
}
