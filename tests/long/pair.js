// The two-rider solver against searches that prune less: every pattern of up to 9 days, then random inputs.
// Usage: npm run test:long [-- RANDOM_INPUTS]
import assert from 'node:assert/strict';
import { countTickets } from '#core/index.js';
import { tailBounds } from '#core/solve/classic/bound.js';
import { demandOf } from '#core/solve/classic/demand.js';
import { searchPair } from '#core/solve/classic/pair.js';
import { plainSearchCount, ridersByDay } from '../support/count-oracles.js';
import { randomClassic, seeded } from '../support/random.js';

async function compare(problem, reference) {
  const { status, count } = await countTickets(problem);
  const expected = reference(count);
  // The quick plan settles most inputs, so the search is also made to answer alone, with no target to prune by.
  const demand = demandOf(ridersByDay(problem.travel), problem.maxRides, problem.validDays);
  const search = searchPair(demand, tailBounds(demand), 1000);
  let step = search.next();
  while (!step.done) step = search.next();
  if (status !== 'optimal' || count !== expected || step.value.count !== expected)
    assert.fail(JSON.stringify(problem));
}

let patterns = 0;
for (let days = 1; days <= 9; days++) {
  for (let code = 0; code < 3 ** days; code++) {
    const need = [...code.toString(3).padStart(days, '0')].map(Number);
    const travel = [1, 2].map((level) => need.map((riders) => Number(riders >= level)));
    for (let validDays = 1; validDays <= days; validDays++) {
      for (let maxRides = 1; maxRides <= validDays; maxRides++, patterns++) {
        const problem = { travel, maxRides, validDays };
        await compare(problem, () => plainSearchCount(problem));
      }
    }
  }
}
console.log(`${patterns} inputs of up to 9 days agree, with no limit on live tickets`);

const runs = Number(process.argv[2] ?? 1_000_000);
const random = seeded(1);
for (let run = 1; run <= runs; run++) {
  const problem = randomClassic(random);
  // The plan has passed the checker, so what is left to ask is whether fewer tickets would do.
  await compare(problem, (count) => Math.min(count, plainSearchCount(problem, 3, count)));
  if (run % 50_000 === 0 || run === runs) console.log(`${run} random inputs agree`);
}
