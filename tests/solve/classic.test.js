// Each engine and bound for groups on its own, so that one cannot hide another's mistake.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkClassic } from '#core/check/classic.js';
import { countTickets } from '#core/index.js';
import { validateClassic } from '#core/model/classic.js';
import { Budget } from '#core/solve/budget.js';
import { tailBounds } from '#core/solve/classic/bound.js';
import { handOut } from '#core/solve/classic/carry.js';
import { Cuts, shortfallOf } from '#core/solve/classic/cuts.js';
import { demandOf } from '#core/solve/classic/demand.js';
import { cutEngine, slideEngine } from '#core/solve/classic/engines.js';
import { greedySchedule } from '#core/solve/classic/greedy.js';
import { Incumbent } from '#core/solve/incumbent.js';
import { countProblem, loadCases } from '../support/cases.js';
import { assertValidCount, bruteCount, ridersByDay } from '../support/count-oracles.js';
import { randomTravel, seeded } from '../support/random.js';
import { draws, some } from '../support/size.js';
import { textbookCount } from '../support/textbook.js';

const random = seeded(21);

function samples(runs, mostRiders, days, longest, optimum) {
  return Array.from({ length: runs }, () => {
    const travel = randomTravel(random, days, Array.from({ length: random.between(2, mostRiders) }, random));
    travel[0][0] = 1;
    const validDays = random.between(2, longest);
    const problem = { travel, validDays, maxRides: random.between(1, validDays) };
    return {
      problem,
      count: optimum(problem),
      demand: demandOf(ridersByDay(travel), problem.maxRides, validDays),
    };
  });
}

const SAMPLES = [
  ...samples(draws(24, 150), 4, 5, 5, bruteCount),
  ...samples(draws(5, 100), 12, 40, 10, (problem) => textbookCount(problem).cost),
];

/** Starts from the greedy plan and no bound at all. */
async function solveWith(engine, { problem, demand }) {
  const best = new Incumbent(
    greedySchedule(demand),
    1,
    (schedule) => schedule.count,
    () => {},
  );
  await engine(demand, best, new Budget(60));
  const classic = validateClassic(problem);
  assert.equal(
    checkClassic(classic, { count: best.cost, lowerBound: best.bound, ticket: handOut(classic, best.plan) }),
    undefined,
  );
  return best;
}

test('the stretch bound is true for every tail', () => {
  for (const { problem, demand, count } of SAMPLES) {
    const { tickets } = tailBounds(demand);
    assert.ok(tickets[0] <= count, JSON.stringify(problem));
    if (problem.travel[0].length > 5) continue;
    const travelDays = ridersByDay(problem.travel).flatMap((riders, day) => (riders > 0 ? day : []));
    for (const [index, day] of travelDays.entries()) {
      assert.ok(
        tickets[index] <= bruteCount({ ...problem, travel: problem.travel.map((row) => row.slice(day)) }),
      );
    }
  }
});

test('sliding gives valid plans, and nearly always the best', async () => {
  let found = 0;
  for (const sample of SAMPLES) found += Number((await solveWith(slideEngine, sample)).cost === sample.count);
  assert.ok(found > 0.95 * SAMPLES.length);
});

test('the cutting program is exact', async () => {
  for (const sample of SAMPLES) {
    const { cost, bound } = await solveWith(cutEngine, sample);
    assert.deepEqual([cost, bound], [sample.count, sample.count], JSON.stringify(sample.problem));
  }
});

test('no cut excludes a valid plan', async () => {
  let tried = 0;
  for (const sample of SAMPLES) {
    const { demand } = sample;
    const { plan } = await solveWith(slideEngine, sample);
    const valid = Float64Array.from(
      demand.need,
      (_, day) => new Set(plan.tickets.subarray(0, demand.before[day + 1])).size,
    );
    let sum = 0;
    const thinned = valid.map(
      (total, day) => (sum += (total - (valid[day - 1] ?? 0)) * (0.6 + 0.5 * random())),
    );
    const cuts = new Cuts(demand);
    for (const cut of [...cuts.stretches(thinned), ...cuts.bottlenecks(thinned)]) {
      assert.ok(shortfallOf(cut, valid) <= 0, JSON.stringify(sample.problem));
      tried++;
    }
  }
  assert.ok(tried > SAMPLES.length);
});

test('the stored groups are right and proven, under both readings', async () => {
  for (const known of some(5, loadCases('groups'))) {
    for (const [personal, count] of [
      [false, known.count],
      [true, known.personalCount],
    ]) {
      const problem = { ...countProblem(known), personal };
      const result = await countTickets(problem, { timeLimit: 60 });
      assertValidCount(problem, result);
      assert.deepEqual([result.status, result.count], ['optimal', count], known.name);
    }
  }
});
