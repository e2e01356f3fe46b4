import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDocument } from '#core/read/document/problem.js';
import { Budget, Meter } from '#core/solve/budget.js';
import { compile } from '#core/solve/fares/compile.js';
import { deal } from '#core/solve/fares/program/deal.js';
import { programOf } from '#core/solve/fares/program/model.js';
import { offerTable } from '#core/solve/fares/table/index.js';
import { loadCases } from '../support/cases.js';
import { assertSound, ENGINES, samples, TIMES_ENGINES, timesSamples } from '../support/engines.js';
import { brutePlan } from '../support/plan-oracles.js';
import { seeded } from '../support/random.js';
import { asTheyAre, medium, mediumTimes } from '../support/random-plans.js';
import { draws, some } from '../support/size.js';
import { textbookPlan } from '../support/textbook.js';

for (const [engines, small] of [
  [ENGINES, [...samples(11, draws(36, 360))]],
  [TIMES_ENGINES, [...timesSamples(13, draws(36, 600))]],
]) {
  for (const [name, [engine, least]] of Object.entries(engines)) {
    test(`${name} agrees with the brute force`, async () => {
      let proven = 0;
      for (const sample of small) proven += Number(await assertSound(engine, sample));
      assert.ok(proven >= least * small.length, `${proven} of ${small.length} are proven`);
    });
  }
}

test('the whole schedule agrees with HiGHS on the textbook model', async () => {
  const random = seeded(12);
  let compared = 0;
  const runs = draws(4, 30);
  for (let run = 0; run < runs; run++) {
    const drawn = medium(random, { choose: run % 3 === 0 });
    const document = run % 2 === 0 ? drawn : asTheyAre(random, drawn);
    const { proven, infeasible, cost } = textbookPlan(document, 1);
    if (!proven) continue;
    assert.ok(
      await assertSound(ENGINES['the whole schedule'][0], { document, cost: infeasible ? null : cost }),
    );
    compared++;
  }
  assert.ok(compared > runs / 3);
});

const WHOLE = ENGINES['the whole schedule'][0];

test('with times, strips, credit and ladders, it agrees with HiGHS too', async () => {
  const random = seeded(14);
  for (let left = draws(3, 30); left > 0; ) {
    const document = mediumTimes(random, { choose: left % 5 === 2, riders: left % 2 === 1 });
    // HiGHS proves these in good time.
    if (document.riders.length > 1 || document.fares.length > 5 || document.riders[0].trips.length > 15)
      continue;
    const { proven, infeasible, cost } = textbookPlan(document);
    assert.ok(proven || infeasible, JSON.stringify(document));
    assert.ok(await assertSound(WHOLE, { document, cost: infeasible ? null : cost }));
    left--;
  }
});

for (const [file, quick] of [
  ['times-small', 40],
  ['times-year', 4],
]) {
  test(`the stored ${file} cases are proven at their costs`, async () => {
    for (const { name, problem, cost } of some(quick, loadCases(file)))
      assert.ok(await assertSound(WHOLE, { document: problem, cost: Math.round(100 * cost) }), name);
  });
}

const riding = (name, ...dates) => ({ name, trips: dates.map((date) => ({ date, rides: 1 })) });
const CAP = { name: 'Cap', price: 5, valid: '1 week', cap: true };

for (const [name, cost, document] of [
  [
    "a group's travel is not split inside a cap's period that opened before today",
    500,
    {
      fares: [CAP, { name: 'Pass', price: 7, valid: '5 days', sharing: 'together' }],
      riders: [riding('A', '2027-03-10'), riding('B', '2027-03-09', '2027-03-10')],
    },
  ],
  [
    'a past single cost the price of its day, though its calendar period goes on',
    100,
    {
      fares: [
        CAP,
        {
          name: 'Tap',
          price: 4,
          rides: 1,
          valid: 'calendar year',
          changes: [{ from: '2027-03-10', price: 2 }],
        },
      ],
      riders: [riding('A', '2027-03-09', '2027-03-10')],
    },
  ],
  [
    'a past ride took no single that was not on sale that day',
    0,
    {
      fares: [CAP, { name: 'Tap', price: 1, rides: 1, valid: '3 days', startsOn: 1 }],
      riders: [riding('A', '2027-03-09', '2027-03-10')],
    },
  ],
  [
    'a refund charges no day ticket that was not on sale that day',
    0,
    {
      fares: [
        { name: 'Day', price: 1, days: 1, valid: '3 days', startsOn: 1 },
        { name: 'Season', price: 25, valid: '1 week', refund: { charge: ['Day'] } },
      ],
      riders: [riding('A', '2027-03-10')],
      held: [{ fare: 'Season', rider: 'A', since: '2027-03-08' }],
    },
  ],
]) {
  test(name, async () => {
    const sample = { document: { today: '2027-03-10', ...document }, cost };
    assert.equal(brutePlan(sample.document), cost);
    assert.ok(await assertSound(ENGINES['the whole schedule'][0], sample));
  });
}

test('every engine uses up held credit before it starts more, though the new credit would do alone', async () => {
  const changes = [{ from: '2027-02-02', price: 4.49 }];
  const document = {
    fares: [
      { name: 'Single', price: { near: 2.99, far: 4.51 }, rides: 1 },
      { name: 'Credit', price: 4.51, credit: 8, pays: ['Single'], changes },
    ],
    riders: [
      {
        name: 'A',
        trips: [
          { date: '2027-02-01', rides: { far: 1 } },
          { date: '2027-02-02', rides: { near: 1 } },
        ],
      },
    ],
    held: [{ fare: 'Credit', rider: 'A', left: 0.49 }],
  };
  for (const [engine] of Object.values(TIMES_ENGINES)) await assertSound(engine, { document, cost: 451 });
});

test('no engine starts a card before today, though a past ride was of a fare that it unlocks', async () => {
  const document = {
    today: '2027-01-22',
    fares: [
      { name: 'Single', price: 3, rides: 1, transfer: '2 hours' },
      { name: 'Cap', price: 60, valid: 'calendar month', cap: true },
      { name: 'Card', price: 2, valid: '1 month', covers: [] },
      { name: 'Reduced', price: 1, rides: 1, requires: ['Card'], transfer: '2 hours' },
      { name: 'Hours', price: 2.5, valid: '25 hours', requires: ['Card'] },
    ],
    riders: [
      {
        name: 'A',
        trips: [
          { date: '2027-01-14', rides: 1 },
          { date: '2027-01-27', at: ['08:00', '09:00', '17:00'] },
          { date: '2027-01-29', at: ['08:00'] },
        ],
      },
    ],
  };
  for (const [engine] of Object.values(TIMES_ENGINES)) await assertSound(engine, { document, cost: 500 });
});

test('a transfer before today is billed at the prices of its day, though the single lasts into a rise', async () => {
  const changes = [{ from: '2028-02-24', price: { near: 6, far: 9 } }];
  const document = {
    today: '2028-02-24',
    fares: [
      {
        name: 'Single',
        price: { near: 3, far: 4.5 },
        rides: 1,
        valid: 'calendar year',
        transfer: '2 hours',
        changes,
      },
      { name: 'Cap', price: 21, valid: '1 week', cap: true, covers: ['far'] },
    ],
    riders: [
      {
        name: 'A',
        trips: [
          { date: '2028-02-21', rides: { far: 3 } },
          { date: '2028-02-23', at: { near: ['08:00'], far: ['09:29'] } },
          { date: '2028-02-25', rides: { far: 3 } },
        ],
      },
    ],
  };
  // The past cost 13.50 and 4.50. With the cap all of it costs 21 and 3.
  for (const [engine] of Object.values(TIMES_ENGINES)) await assertSound(engine, { document, cost: 600 });
});

test('a ticket that ends in the morning does not take the seat of a held one that lasts all day', async () => {
  const day = (date, ...at) => ({ date, at });
  const document = {
    fares: [
      { name: 'Single', price: 6.5, rides: 1 },
      { name: 'Hours', price: 10, valid: '24 hours', sharing: 'handover' },
    ],
    riders: [
      { name: 'A', trips: [day('2027-01-28', '08:00', '18:00'), day('2027-01-29', '09:00', '23:00')] },
      { name: 'B', trips: [day('2027-01-29', '08:00')] },
      { name: 'C', trips: [day('2027-01-28', '17:00')] },
    ],
    held: [{ fare: 'Hours', until: '2027-01-30' }],
  };
  // A keeps the held ticket, and C hands a new one to B.
  for (const [engine] of Object.values(TIMES_ENGINES)) await assertSound(engine, { document, cost: 1000 });
});

test('a dearer start of a single may use up credit in time for a cheap top-up', async () => {
  const document = {
    today: '2027-03-20',
    fares: [
      { name: 'Single', price: 3, rides: 1, valid: '3 days', changes: [{ from: '2027-03-23', price: 4 }] },
      { name: 'Credit', price: 2, credit: 6, pays: ['Single'], changes: [{ from: '2027-03-24', price: 6 }] },
    ],
    riders: [
      {
        name: 'A',
        trips: [
          { date: '2027-03-23', rides: 2 },
          { date: '2027-03-29', rides: 2 },
        ],
      },
    ],
  };
  // Rides at 3 and 4 start a second top-up, which leaves 5 towards the 8 that follow.
  for (const [engine] of Object.values(TIMES_ENGINES)) await assertSound(engine, { document, cost: 700 });
});

test("the integer program's cards with no expiry are all opened before a rise", async () => {
  const trips = (from, to) => ({ every: 'day', from, to, rides: 1 });
  const changes = (price) => [{ from: '2027-03-03', price }];
  const document = {
    fares: [
      { name: 'Single', price: 3, rides: 1, changes: changes(6) },
      { name: 'Card', price: 10, rides: 5, sharing: 'together', changes: changes(20) },
    ],
    riders: ['A', 'B'].map((name) => ({ name, trips: [trips('2027-03-01', '2027-03-10')] })),
  };
  const [budget, meter] = [new Budget(Infinity), new Meter()];
  const table = await budget.run(offerTable(compile(readDocument(document)), meter));
  const program = await budget.run(programOf(table, true, meter));
  const [{ bought, uses }] = program.pools;
  const values = new Float64Array(program.model.columns);
  values[bought[0]] = 4;
  for (const column of uses.values()) values[column] = 1;
  // The four rides before the rise open the four cards.
  assert.equal((await budget.run(deal({ table, program, values }, true, meter))).cost, 4000);
});
