import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlan, planTickets } from '#core/index.js';
import { countProblem, loadCases } from '../support/cases.js';
import { brutePlan, dateOf, dayOf } from '../support/plan-oracles.js';
import { seeded } from '../support/random.js';
import { randomProblem } from '../support/random-plans.js';
import { draws, some } from '../support/size.js';

async function optimum(problem) {
  const plan = await planTickets(problem, { timeLimit: 60 });
  assert.deepEqual(checkPlan(problem, plan), []);
  assert.deepEqual([plan.status, plan.lowerBound], ['optimal', plan.cost]);
  const required = problem.fares.flatMap((fare) => fare.requires ?? []);
  assert.ok(plan.tickets.every(({ fare, uses }) => uses.length > 0 || required.includes(fare)));
  return plan;
}

const rider = (name, ...trips) => ({ name, trips });

for (const file of ['plans-published', 'plans-small', 'plans-season', 'tariffs-published', 'tariffs-small']) {
  test(`the cases of ${file} are proven at their cost`, async () => {
    for (const { name, cost, problem } of some(20, loadCases(file)))
      assert.equal((await optimum(problem)).cost, cost, name);
  });
}

test('the years on real systems are proven where no fare links the riders', async () => {
  for (const { name, cost, bestKnown, problem } of some(7, loadCases('tariffs-year'))) {
    if (problem.fares.some((fare) => fare.sharing)) continue;
    const plan = await optimum(problem);
    assert.ok(cost ? plan.cost === cost : plan.cost <= bestKnown, name);
  }
});

test('the days of `choose` are the cheapest', async () => {
  for (const { name, cost, bestKnown, problem } of some(15, loadCases('choose'))) {
    const plan = await optimum(problem);
    assert.ok(bestKnown ? plan.cost <= bestKnown : plan.cost === cost, name);
  }
});

test('every mix of fare rules agrees with brute force', async () => {
  const random = seeded(1);
  for (let run = 0; run < draws(90, 1500); run++) {
    const problem = randomProblem(random, { rides: 9, days: random.between(2, 8) });
    assert.equal(
      Math.round(100 * (await optimum(problem)).cost),
      brutePlan(problem),
      JSON.stringify(problem),
    );
  }
});

test('months end the day before the same date, or with the month', async () => {
  for (const [valid, date, from, until] of [
    ['1 month', '2027-09-02', '2027-09-02', '2027-10-01'],
    ['1 month', '2027-01-28', '2027-01-28', '2027-02-27'],
    ['1 month', '2027-01-29', '2027-01-29', '2027-02-28'],
    ['1 month', '2027-01-31', '2027-01-31', '2027-02-28'],
    ['1 month', '2028-01-29', '2028-01-29', '2028-02-28'],
    ['1 month', '2028-01-30', '2028-01-30', '2028-02-29'],
    ['1 month', '2027-03-31', '2027-03-31', '2027-04-30'],
    ['3 months', '2027-12-01', '2027-12-01', '2028-02-29'],
    ['1 year', '2028-02-29', '2028-02-29', '2029-02-28'],
    ['2 weeks', '2028-02-20', '2028-02-20', '2028-03-04'],
    ['calendar week', '2027-01-03', '2026-12-28', '2027-01-03'],
    ['calendar month', '2028-02-10', '2028-02-01', '2028-02-29'],
    ['calendar year', '2027-12-31', '2027-01-01', '2027-12-31'],
  ]) {
    const withLastTrip = (last) =>
      optimum({ fares: [{ name: 'Pass', price: 1, valid }], riders: [rider('A', date, last)] });
    const { tickets } = await withLastTrip(until);
    assert.deepEqual(
      tickets.map((ticket) => [ticket.validFrom, ticket.validUntil]),
      [[from, until]],
    );
    assert.equal((await withLastTrip(dateOf(dayOf(until) + 1))).cost, 2);
  }
});

test('the classic problem, written as fares, gets the classic answers', async () => {
  for (const known of some(
    8,
    loadCases('classic').filter(({ name }) => name.startsWith('overlap')),
  )) {
    const { travel, maxRides, validDays } = countProblem(known);
    const plan = await optimum({
      ridesPerDay: 1,
      fares: [{ name: 'Card', price: 3, rides: maxRides, valid: `${validDays} days`, sharing: 'handover' }],
      riders: travel.map((row, index) =>
        rider(`R${index}`, ...row.flatMap((goes, day) => (goes ? dateOf(21_000 + day) : []))),
      ),
    });
    assert.equal(plan.cost, 3 * known.count, known.name);
  }
});

test('nothing changes hands, or is shared, when that saves nothing', async () => {
  const week = { every: 'mon-fri', from: '2027-03-01', to: '2027-03-05' };
  for (const fare of [
    { rides: 10, sharing: 'together' },
    { days: 5, sharing: 'handover' },
    { valid: '1 week', sharing: 'handover' },
  ]) {
    const plan = await optimum({
      fares: [{ name: 'Card', price: 9, ...fare }],
      riders: [rider('A', week), rider('B', week)],
    });
    assert.deepEqual(
      plan.tickets.map(({ uses }) => [...new Set(uses.map((use) => use.rider))]),
      [['A'], ['B']],
    );
  }
});

test('passes stay with their riders while a handover is needed elsewhere', async () => {
  const plan = await optimum({
    fares: [
      { name: 'Pass', price: 9, valid: '1 week', sharing: 'handover' },
      { name: 'Single', price: 4, rides: 1 },
    ],
    riders: [
      rider('A', '2027-03-02..2027-03-04'),
      rider('B', '2027-03-01..2027-03-04'),
      rider('C', '2027-03-05'),
    ],
  });
  const handovers = plan.tickets.flatMap(({ uses }) =>
    uses.filter((use, at) => at > 0 && use.rider !== uses[at - 1].rider),
  );
  assert.deepEqual(
    handovers.map((use) => use.rider),
    ['C'],
  );
});

test('the same input gives the same plan', async () => {
  for (const { problem } of loadCases('plans-small').slice(0, 20))
    assert.deepEqual(await optimum(problem), await optimum(problem));
});

test('a rider with no fare is infeasible, and no travel costs nothing', async () => {
  const fares = [{ name: 'Child', price: 1, rides: 1, riders: ['B'] }];
  const plan = await planTickets({ fares, riders: [rider('A', '2027-03-02'), rider('B')] });
  assert.equal(plan.status, 'infeasible');
  assert.match(plan.reason, /A.*2027-03-02/);
  assert.deepEqual((await optimum({ fares, riders: [rider('B')] })).tickets, []);
});

test('with no time, or aborted, the plan is valid and the bound true', async () => {
  const { problem, cost } = loadCases('plans-year').find(({ name }) => name.startsWith('toronto'));
  const controller = new AbortController();
  for (const options of [
    { timeLimit: 0 },
    { signal: controller.signal, onProgress: () => controller.abort() },
  ]) {
    const plan = await planTickets(problem, options);
    assert.equal(plan.status, 'feasible');
    assert.deepEqual(checkPlan(problem, plan), []);
    assert.ok(plan.lowerBound <= cost && cost <= plan.cost);
  }
});

test('the stored years are proven, at no more than the best cost known', async () => {
  for (const { name, problem, cost, bestKnown } of some(3, loadCases('plans-year'))) {
    const plan = await optimum(problem);
    assert.ok(plan.cost >= (cost ?? 0) && plan.cost <= (cost ?? bestKnown ?? Infinity), name);
  }
});
