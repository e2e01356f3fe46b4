// Uncertain days under hours, transfers, strips, credit, ladders and sale windows, with values worked out by arithmetic.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isoDate } from '#core/model/dates.js';
import { Budget } from '#core/solve/budget.js';
import { groupAlike } from '#core/solve/chance/alike.js';
import { dayByDay } from '#core/solve/chance/day-by-day.js';
import { outcomeOf } from '#core/solve/chance/follow.js';
import { Policies } from '#core/solve/chance/index.js';
import { travelOf } from '#core/solve/chance/task.js';
import {
  assertClose,
  bestPolicy,
  checkedCost,
  commute,
  meanOfAllFutures,
  policyOf,
  taskOf,
} from '../support/chances.js';
import { LONG_ONLY } from '../support/size.js';

const SINGLE = { name: 'Single', price: 3, rides: 1 };

/** A trip is a day of March 2027, its rides or their times, and its chance. */
const documentOf = (fares, trips, held = []) => ({
  currency: 'EUR',
  today: '2027-03-01',
  fares,
  riders: [
    {
      name: 'A',
      trips: trips.map(([date, rides, chance = 1]) => ({
        date: `2027-03-${date}`,
        [Array.isArray(rides) ? 'at' : 'rides']: rides,
        chance,
      })),
    },
  ],
  held: held.map((ticket) => ({ rider: 'A', ...ticket })),
});

/** The policy, which must be proven at the cost and must have a valid plan in every future. */
async function provenAt(cost, document) {
  const policy = await policyOf(document);
  assert.ok(policy.proven);
  assertClose(policy.expectedCost, cost, document);
  assertClose(meanOfAllFutures(document, policy), cost, document);
  const buy = policy.firstDay.buy.map(({ day, fare, price, count, startsAt }) =>
    [isoDate(day).slice(8), count, document.fares[fare].name, price, startsAt ?? []].flat().join(' '),
  );
  const { lookAgain } = policy.firstDay;
  return { buy, lookAgain: lookAgain && isoDate(lookAgain).slice(8) };
}

test('hours start with the ride that makes them reach furthest', async () => {
  const fares = [SINGLE, { name: 'Hours', price: 5, valid: '24 hours' }];
  const trips = [
    ['01', ['08:00', '17:00']],
    ['02', ['09:00', '16:59'], 0.9],
  ];
  assert.deepEqual((await provenAt(800, documentOf(fares, trips))).buy, [
    '01 1 Hours 500 1020',
    '01 1 Single 300',
  ]);
});

test('hours start at the last minute before a rise, with the next day unknown', async () => {
  const fares = [
    SINGLE,
    { name: 'Hours', price: 5, valid: '24 hours', changes: [{ from: '2027-03-02', price: 20 }] },
  ];
  const day = (chance) => documentOf(fares, [['02', ['08:00', '17:00', '23:58'], chance]]);
  assert.deepEqual((await provenAt(500, day(0.6))).buy, ['01 1 Hours 500 1439']);
  await provenAt(450, day(0.5));
});

test('a brief ticket is bought, and so does not count towards a cap with hindsight', async () => {
  const fares = [
    SINGLE,
    { name: 'Hour', price: 2, valid: '1 hour' },
    { name: 'Cap', price: 6, valid: 'calendar week', cap: true },
  ];
  // Hindsight would give 2 or 6, and 4 on average.
  await provenAt(
    450,
    documentOf(fares, [
      ['01', 1],
      ['02', 4, 0.5],
    ]),
  );
});

test('a cap is set against the cheapest chains', async () => {
  const fares = [
    { ...SINGLE, transfer: '1 hour' },
    { name: 'Cap', price: 8, valid: 'calendar week', cap: true },
  ];
  const times = ['08:00', '08:59', '17:00'];
  const { buy } = await provenAt(
    700,
    documentOf(fares, [
      ['01', times],
      ['02', times, 0.5],
    ]),
  );
  assert.deepEqual(buy, ['01 2 Single 300']);
});

test('a ticket with a sale window is decided by its last day on sale, travel or not', async () => {
  const fares = [SINGLE, { name: 'Month', price: 20, valid: 'calendar month', soldUntil: 10 }];
  assert.deepEqual((await provenAt(2000, documentOf(fares, [['20', 10, 0.7]]))).buy, ['10 1 Month 2000']);
  await provenAt(1800, documentOf(fares, [['20', 10, 0.6]]));
  assert.equal(
    (
      await provenAt(
        300 + 2000,
        documentOf(
          [SINGLE, { ...fares[1], on: ['sat'] }],
          [
            ['02', 1],
            ['20', 10, 0.7],
          ],
        ),
      )
    ).lookAgain,
    '10',
  );
});

test('a ride goes on a ladder though a pass covers it', async () => {
  const ladder = { per: 'calendar month', afterRides: { 1: '100%' } };
  const fares = [
    { name: 'Tap', rides: 1, price: { near: 1, far: 10 }, ladder },
    { name: 'Pass', price: 50, valid: '1 week', covers: ['near'] },
  ];
  const trips = [
    ['01', { near: 2 }],
    ['02', { far: 1 }, 0.5],
  ];
  const { buy } = await provenAt(100, documentOf(fares, trips, [{ fare: 'Pass', until: '2027-03-01' }]));
  assert.equal(buy[0], '01 1 Tap 100');
});

test('strips cannot be stockpiled, and a ride may stamp two cards', async () => {
  const strips = {
    name: 'Strips',
    price: 3,
    strips: 3,
    takes: 2,
    changes: [{ from: '2027-03-02', price: 9 }],
  };
  const trips = [
    ['01', 1],
    ['02', 2, 0.5],
  ];
  // The first ride takes the held strip and one of a new card. Its other two pay for one more ride.
  await provenAt(300 + 150, documentOf([SINGLE, strips], trips, [{ fare: 'Strips', left: 1 }]));
});

test('strips are used up under a pass, so that a card can be started while it is cheap', async () => {
  const changes = [
    { from: '2027-03-02', price: 1 },
    { from: '2027-03-03', price: 30 },
  ];
  const fares = [
    SINGLE,
    { name: 'Strips', price: 30, strips: 5, changes },
    { name: 'Pass', price: 50, valid: '1 week' },
  ];
  const held = [
    { fare: 'Strips', left: 1 },
    { fare: 'Pass', until: '2027-03-02' },
  ];
  await provenAt(
    100,
    documentOf(
      fares,
      [
        ['01', 1],
        ['02', 1],
        ['09', 4, 0.5],
      ],
      held,
    ),
  );
});

test('credit pays part of a single, and the advice gives the rest in cash', async () => {
  const fares = [SINGLE, { name: 'Credit', price: 45, credit: 48, pays: ['Single'] }];
  const { buy } = await provenAt(
    175 + 150,
    documentOf(
      fares,
      [
        ['01', 1],
        ['02', 1, 0.5],
      ],
      [{ fare: 'Credit', left: 1.25 }],
    ),
  );
  assert.deepEqual(buy, ['01 1 Single 175']);
});

test('credits that overlap in part share a single in the best way', async () => {
  const fares = [
    ...['a', 'b', 'c'].map((name) => ({ name, rides: 1, price: { [name]: name === 'b' ? 1 : 0.5 } })),
    { name: 'AB', price: 9, credit: 1, pays: ['a', 'b'] },
    { name: 'BC', price: 9, credit: 1, pays: ['b', 'c'] },
  ];
  const trips = [
    ['01', { b: 1 }],
    ['02', { a: 1 }, 0.5],
    ['03', { c: 1 }, 0.5],
  ];
  await provenAt(0, documentOf(fares, trips, [{ fare: 'AB' }, { fare: 'BC' }]));
});

test('a single that can be bought early, and that credit pays, is not called proven', async () => {
  const fares = [
    { ...SINGLE, valid: '1 week', changes: [{ from: '2027-03-02', price: 5 }] },
    { name: 'Credit', price: 2, credit: 3, pays: ['Single'] },
  ];
  const document = documentOf(fares, [['03', 1, 0.9]]);
  const policy = await policyOf(document);
  assert.equal(policy.proven, false);
  assertClose(meanOfAllFutures(document, policy), policy.expectedCost, document);
});

test('the long-run cost leaves out what is left of strips and credit', async () => {
  for (const [purse, perRide] of [
    [{ strips: 400, takes: 3, price: 200 }, 150],
    [{ credit: 400, pays: ['Single'], price: 200 }, 150],
  ]) {
    const document = commute(
      { currency: 'EUR', fares: [SINGLE, { name: 'Purse', ...purse }] },
      { weeks: 52, chance: 0.95 },
    );
    const policy = await bestPolicy({ ...taskOf(document), longRun: true }, new Budget(60));
    const rate = 260 * 0.95 * 2 * perRide;
    assert.ok(
      policy.expectedCost > 1.05 * rate && Math.abs(policy.longRunCost / rate - 1) < 0.01,
      `${policy.longRunCost}`,
    );
  }
});

test('with no search, the first day still counts held strips and the steps of a ladder', () => {
  const firstDay = (...parts) => dayByDay(travelOf(taskOf(documentOf(...parts)))).firstDay;
  const strips = firstDay(
    [{ name: 'Strips', price: 5, strips: 5, takes: 2 }],
    [['01', 4, 0.5]],
    [{ fare: 'Strips', left: 3 }],
  );
  assert.deepEqual([strips.buy.map(({ count }) => count), strips.use], [[1], [0]]);
  const { buy } = firstDay(
    [{ ...SINGLE, ladder: { per: 'calendar week', afterRides: { 1: '50%' } } }],
    [['01', 3, 0.5]],
  );
  assert.deepEqual(
    buy.map(({ count, price }) => [count, price]),
    [
      [1, 300],
      [2, 150],
    ],
  );
});

test('riders with other times are not alike', () => {
  const document = documentOf([{ ...SINGLE, transfer: '1 hour' }], [['01', ['08:00', '08:30'], 0.5]]);
  const other = (name, at) => ({ name, trips: [{ date: '2027-03-01', at, chance: 0.5 }] });
  document.riders.push(other('B', ['08:00', '08:30']), other('C', ['08:00', '09:30']));
  const task = taskOf(document);
  const groups = groupAlike([0, 1, 2].map((rider) => ({ ...task, rider })));
  assert.deepEqual(
    groups.map((group) => group.map(({ rider }) => rider)),
    [[0, 1], [2]],
  );
});

test('a day of a thousand timed rides has a valid policy under each rule', async () => {
  const clock = (minute) =>
    [Math.floor(minute / 60), minute % 60].map((part) => `${part}`.padStart(2, '0')).join(':');
  const times = Array.from({ length: 1000 }, (_, minute) => clock(minute));
  const chained = { ...SINGLE, transfer: '20 minutes' };
  const hour = { name: 'Hour', price: 100, valid: '1 hour', on: ['tue'] };
  for (const fares of [
    [chained, { name: 'Credit', price: 45, credit: 48, pays: ['Single'] }],
    [{ name: 'Ten', price: 20, rides: 10, transfer: '20 minutes' }],
    [{ name: 'Strips', price: 20, strips: 10, takes: 3 }, hour],
    [{ ...SINGLE, ladder: { per: 'calendar week', afterRides: { 5: '50%' } } }, hour],
  ]) {
    const document = documentOf(fares, [
      ['01', times, 0.5],
      ['02', times, 0.5],
    ]);
    const policy = await policyOf(document, 0);
    assert.ok(policy.expectedCost > 0, JSON.stringify(fares));
  }
});

test(
  'credit that lasts a year, behind a discount card, is bought though the best policy is not proven',
  LONG_ONLY,
  async () => {
    const fares = [
      { name: 'Full', rides: 1, price: 20 },
      { name: 'Card', price: 190, valid: '1 year', covers: [] },
      { name: 'Half', rides: 1, price: 10, requires: ['Card'] },
      { name: 'Plus', price: 700, credit: 1000, pays: ['Half'], valid: '1 year' },
    ];
    const document = commute({ currency: 'CHF', fares }, { weeks: 104, chance: 0.2 });
    const stop = new AbortController();
    const budget = new Budget(60, stop.signal);
    let best;
    const policies = await Policies.start([taskOf(document)], budget, (search) => {
      best = search;
      // Two cards and two credits cost 1780, and the rides beyond the credit about 140.
      if (search.cost < 195_000) stop.abort();
    });
    await policies.improve(budget);
    assert.ok(best.cost < 195_000);
    checkedCost(document, { follow: (travels) => outcomeOf(best, travels) }, (day) => day % 4 === 0);
  },
);
