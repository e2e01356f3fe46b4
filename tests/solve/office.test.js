// An office's engines alone, against the brute force and against HiGHS on the textbook model.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerOf } from '#core/api/answer.js';
import { brokenRules } from '#core/check/plan.js';
import { planTickets } from '#core/index.js';
import { readDocument } from '#core/read/document/problem.js';
import { Budget, Meter } from '#core/solve/budget.js';
import { compile } from '#core/solve/fares/compile.js';
import { partsOf } from '#core/solve/fares/first-plan.js';
import { startSolving } from '#core/solve/fares/index.js';
import { startOffice } from '#core/solve/fares/office/index.js';
import { officeOf } from '#core/solve/fares/office/model.js';
import { seated } from '#core/solve/fares/office/seating.js';
import { Search } from '#core/solve/fares/search.js';
import { drawOffice as drawShape } from '../../bench/generate-offices.js';
import { loadCases } from '../support/cases.js';
import { dateOf, dayOf } from '../support/days.js';
import { brutePlan } from '../support/plan-oracles.js';
import { seeded } from '../support/random.js';
import { draws, some } from '../support/size.js';
import { textbookPlan } from '../support/textbook.js';

const budget = new Budget(Infinity);

function drawOffice(random, { riders, days, share }) {
  const price = (singles) => Math.round(30 * singles * (0.8 + 0.4 * random())) / 10;
  const valid = () => random.pick([`${random.between(2, days)} days`, 'calendar week']);
  const first = dayOf('2027-03-01') + random.between(0, 6);
  const rise = (fare) =>
    random() < 0.2
      ? { ...fare, changes: [{ from: dateOf(first + 2), price: price(fare.price / 2.5) }] }
      : fare;
  const [rides, units] = [random.between(3, 6), random.between(2, 3)];
  const pooled = () => random.pick([{ sharing: 'handover' }, { sharing: 'together', maxRiders: 2 }]);
  const fares = [
    { price: price(2.4), valid: valid(), ...pooled() },
    { price: price(1), rides: 1 },
    ...[
      { price: price(1.7), days: 1 },
      { price: price(0.75 * rides), rides },
      { price: price(1.2 * units), days: units },
      { price: price(0.7 * rides), rides, valid: valid() },
      { price: price(2.2), valid: valid() },
      { price: price(2), valid: '2 days', extend: { by: '1 day', price: 1.5 } },
      { price: price(1.1 * units), days: units, ...(random() < 0.7 && { valid: valid() }), ...pooled() },
      { price: price(3), valid: valid(), sharing: 'together' },
    ].filter(() => random() < 0.3),
  ].map((fare, index) => rise({ name: `F${index}`, ...fare }));
  const trips = () =>
    Array.from({ length: days }, (_, day) => ({
      date: dateOf(first + day),
      rides: random.between(1, 2),
    })).filter(() => random() < share);
  const subsidy = () => (random() < 0.15 ? { subsidy: [{ share: '40%', fares: ['F1'] }] } : {});
  return {
    fares,
    riders: Array.from({ length: riders }, (_, index) => ({
      name: `R${index}`,
      trips: trips(),
      ...subsidy(),
    })),
  };
}

function* planApart(instance) {
  const parts = yield* partsOf(instance);
  for (const part of parts.all) yield* new Search(part).takeTurn(Infinity);
  return parts.basket();
}

/** Returns whether every part was an exact office, and so had to be proven. */
async function assertSound(document, cost) {
  const problem = readDocument(document);
  const instance = compile(problem);
  const parts = await startSolving(instance, budget);
  let [bound, isExact] = [0, true];
  for (const { instance: part, best } of parts.all) {
    // `raise` would hide a bound that is above the plan in hand.
    best.raise = (claim) => {
      best.bound = Math.max(best.bound, claim);
    };
    const tree = await budget.run(startOffice(part, best, { planApart, meter: new Meter() }));
    if (tree) await budget.run(tree.steps);
    isExact &&= (await budget.run(officeOf(part, new Meter())))?.isExact === true;
    bound += best.bound;
  }
  const about = `${bound} to ${parts.cost} for ${cost}: ${JSON.stringify(document)}`;
  assert.deepEqual(brokenRules(problem, answerOf(problem, instance, parts.basket(), 0).plan), [], about);
  assert.ok(bound <= cost && cost <= parts.cost, about);
  if (isExact) assert.equal(bound, parts.cost, about);
  return isExact;
}

test('small offices agree with the brute force', async () => {
  const random = seeded(20);
  const runs = draws(25, 600);
  let proven = 0;
  for (let run = 0; run < runs; run++) {
    const document = drawOffice(random, {
      riders: random.between(2, 3),
      days: random.between(3, 5),
      share: 0.55,
    });
    try {
      proven += Number(await assertSound(document, brutePlan(document)));
    } catch (error) {
      // Too large for the brute force.
      if (!(error instanceof RangeError)) throw error;
    }
  }
  assert.ok(proven > runs / 4, `${proven} of ${runs}`);
});

test('larger offices agree with HiGHS on the textbook model', async () => {
  const random = seeded(21);
  const runs = draws(3, 60);
  let compared = 0;
  for (let run = 0; run < runs; run++) {
    const document = drawOffice(random, {
      riders: random.between(3, 5),
      days: random.between(7, 11),
      share: 0.5,
    });
    const { proven, cost } = textbookPlan(document, 1);
    if (proven) await assertSound(document, cost);
    compared += Number(proven);
  }
  assert.ok(compared > 0);
});

test('the stored offices are proven, at no more than was known', async () => {
  for (const { name, bestKnown, problem } of some(1, loadCases('offices').slice(2))) {
    const { status, cost } = await planTickets(problem, { timeLimit: Infinity });
    assert.ok(status === 'optimal' && cost <= bestKnown, `${name}: ${status} at ${cost}`);
  }
});

test("with a group's day ticket, the first turn finds the plan that HiGHS proves", async () => {
  const instance = compile(readDocument(drawShape(seeded(108), { shape: 'mixed', riders: 8, weeks: 13 })));
  const [{ instance: part, best }] = (await startSolving(instance, budget)).all;
  await budget.run(startOffice(part, best, { planApart, meter: new Meter() }));
  assert.ok(best.cost >= 105_290 && best.cost <= 1.001 * 105_290, String(best.cost));
});

test('seats are given on a chain of cards that is ten years long', async () => {
  const trips = [{ every: 'day', from: '2027-01-04', to: '2036-12-01', rides: 1 }];
  const instance = compile(
    readDocument({
      fares: [
        { name: 'Single', price: 3, rides: 1 },
        { name: 'Card', price: 4, days: 2, valid: '3 days', sharing: 'handover' },
      ],
      riders: ['A', 'B', 'C'].map((name) => ({ name, trips })),
    }),
  );
  const office = await budget.run(officeOf(instance, new Meter()));
  const bought = office.supplies;
  const days = [...instance.dates.keys()];
  // The last day's wish for a third seat can only be looked for all the way back.
  const seats = [days, days, days.slice(-1)];
  const { plan } = await budget.run(seated(office, { bought, seats }, new Meter()));
  assert.equal(plan.uses.length / 3, 2 * bought.length);
});
