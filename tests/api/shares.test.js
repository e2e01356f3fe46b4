import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  adviseAsText,
  adviseTickets,
  checkPlan,
  planTickets,
  planWithSheets,
  withPurchase,
} from '#core/index.js';
import { toMinor } from '#core/model/money.js';
import { seeded } from '../support/random.js';
import { asTheyAre, randomProblem, tiny, tinyTimes } from '../support/random-plans.js';
import { draws } from '../support/size.js';

const SINGLE = { name: 'Single', price: 2.9, rides: 1 };
const MONTH = { name: 'Month', price: 60, valid: 'calendar month', sharing: 'handover' };
const inFebruary = (name, every) => ({ name, trips: [{ every, from: '2027-02-01', to: '2027-02-28' }] });
const PAIR = {
  currency: 'EUR',
  today: '2027-02-01',
  fares: [SINGLE, MONTH],
  riders: [inFebruary('A', 'mon-tue'), inFebruary('B', 'wed-fri')],
};

const sharesOf = async (problem) =>
  (await planTickets(problem)).shares.map(({ pays, alone }) => [pays, alone]);

test('a shared pass is split in proportion to the costs alone, and one rider has no shares', async () => {
  const plan = await planTickets(PAIR);
  assert.deepEqual(plan.shares, [
    { rider: 'A', pays: 26.17, alone: 46.4 },
    { rider: 'B', pays: 33.83, alone: 60 },
  ]);
  const { shares: _, ...old } = plan;
  for (const own of [plan, old]) assert.deepEqual(checkPlan(PAIR, own), []);
  assert.ok(!('shares' in (await planTickets({ ...PAIR, riders: PAIR.riders.slice(1) }))));
});

test('the odd cents of an even split go to the first riders', async () => {
  const riders = ['mon', 'tue', 'wed'].map((day) => inFebruary(day, day));
  const shares = await sharesOf({ ...PAIR, fares: [SINGLE, { ...MONTH, price: 50 }], riders });
  assert.deepEqual(shares, [
    [16.67, 23.2],
    [16.67, 23.2],
    [16.66, 23.2],
  ]);
});

test('a shared held ticket and its refund belong to the group, and a personal refund to its owner', async () => {
  const held = { fare: 'Month', until: '2027-02-28' };
  assert.deepEqual(await sharesOf({ ...PAIR, held: [held] }), [
    [0, 46.4],
    [0, 60],
  ]);
  assert.deepEqual(await sharesOf({ ...PAIR, held: [held, { ...held, refund: 26.6 }] }), [
    [-11.6, 46.4],
    [-15, 60],
  ]);
  const own = { name: 'Own', price: 500, valid: '1 year' };
  const refunded = { fare: 'Own', rider: 'A', until: '2027-12-31', refund: 100 };
  assert.deepEqual(await sharesOf({ ...PAIR, fares: [SINGLE, MONTH, own], held: [refunded] }), [
    [-73.83, -53.6],
    [33.83, 60],
  ]);
  // Nobody is spared anything here, so there is nothing to be in proportion to.
  const passes = ['A', 'B'].map((rider) => ({ fare: 'Own', rider, until: '2027-12-31' }));
  const unwanted = { ...PAIR, fares: [SINGLE, MONTH, own], held: [...passes, { ...held, refund: 9 }] };
  assert.deepEqual(await sharesOf(unwanted), [
    [-4.5, 0],
    [-4.5, 0],
  ]);
});

test('a rider who cannot travel alone has no cost alone, and still has a share', async () => {
  const late = {
    ...PAIR,
    fares: [
      { ...SINGLE, riders: ['A'] },
      { ...MONTH, soldUntil: 1 },
    ],
    today: '2027-02-02',
    held: [{ fare: 'Month', until: '2027-02-28' }],
    riders: [
      { name: 'A', trips: [{ date: '2027-02-03' }] },
      { name: 'B', trips: [{ date: '2027-02-03' }] },
    ],
  };
  assert.deepEqual(await sharesOf(late), [
    [5.8, 5.8],
    [0, null],
  ]);
});

const OFFICE = {
  ...PAIR,
  fares: [SINGLE, MONTH, { name: 'Card', price: 25, rides: 10, valid: '20 days' }],
  riders: Array.from({ length: 12 }, (_, at) => inFebruary(`R${at}`, ['mon-tue', 'tue-fri', 'thu'][at % 3])),
};

test('with no time, and in progress, shares add up and say that they are not proven', async () => {
  const seen = [];
  const last = await planTickets(OFFICE, {
    signal: AbortSignal.abort(),
    onProgress: (plan) => seen.push(plan),
  });
  assert.ok(seen.length > 0);
  const total = (shares, key) => shares.reduce((sum, share) => sum + toMinor(share[key], 'EUR'), 0);
  for (const { cost, shares } of [...seen, last]) {
    assert.equal(total(shares, 'pays'), toMinor(cost, 'EUR'));
    assert.ok(shares.some(({ status }) => status === 'feasible'));
  }
  assert.ok(toMinor(last.cost, 'EUR') <= total(last.shares, 'alone'));
});

/** The problem with one rider's travel and own held tickets. */
function onlyOf(problem, name) {
  const isOwn = ({ fare, rider }) =>
    rider === name && (problem.fares.find((own) => own.name === fare).sharing ?? 'personal') === 'personal';
  const riders = problem.riders.map((rider) =>
    rider.name === name ? rider : { name: rider.name, trips: [] },
  );
  return { ...problem, riders, held: (problem.held ?? []).filter(isOwn) };
}

/** Without `today` a rider alone would start later, and without a shared ticket their past rides would have been paid. */
function isComparable({ today, riders, held = [] }) {
  const hasPast = riders.some(({ trips }) => trips.some(({ date, from }) => (date ?? from) < today));
  return today !== undefined && !(hasPast && held.length > 0);
}

function rowsOf(csv) {
  const [header, ...rows] = csv
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]])));
}

const UNHURRIED = { timeLimit: Infinity };

const SHAPES = {
  plain: (random) => randomProblem(random, { rides: 14, days: 12 }),
  tariffs: (random) => tiny(random, { choose: random() < 0.3 }),
  'refunds, subsidies and past rides': (random) => asTheyAre(random, tiny(random)),
  times: (random) => tinyTimes(random, { riders: random() < 0.5 }),
};

for (const [shape, draw] of Object.entries(SHAPES)) {
  test(`shares add up, nobody pays more than alone, and the sheets together are the plan: ${shape}`, async () => {
    const random = seeded(11);
    for (let left = draws(25, 300); left > 0; ) {
      const problem = draw(random);
      if (problem.riders.length < 2) continue;
      const { plan, sheetFor } = await planWithSheets(problem, UNHURRIED);
      if (plan.status === 'infeasible') continue;
      left--;
      const note = JSON.stringify(problem);
      const total = (amounts) =>
        amounts.reduce((sum, amount) => sum + toMinor(Number(amount), plan.currency), 0);
      assert.equal(plan.status, 'optimal', note);
      assert.equal(total(plan.shares.map(({ pays }) => pays)), total([plan.cost]), note);
      for (const { rider, pays, alone, status } of plan.shares) {
        assert.equal(status, undefined, note);
        assert.ok(pays <= (alone ?? Infinity), note);
        if (isComparable(problem))
          assert.equal(alone, (await planTickets(onlyOf(problem, rider), UNHURRIED)).cost, note);
      }

      const rows = plan.shares.flatMap(({ rider }) => {
        const own = rowsOf(sheetFor(rider, 'csv'));
        assert.ok(
          own.every((row) => row.rider === rider),
          note,
        );
        return own;
      });
      const key = (id, { date, rider, journey = '', rides }) => `${id} ${date} ${rider} ${journey} ${rides}`;
      const uses = plan.tickets.flatMap(({ id, uses }) =>
        uses.flatMap((use) => (use.rides > 0 ? key(id, use) : [])),
      );
      assert.deepEqual(
        rows.flatMap((row) => (row.rides > 0 ? key(row.ticket, row) : [])).sort(),
        uses.sort(),
        note,
      );
      assert.equal(total(rows.map(({ paid }) => paid)), total([plan.cost]), note);
      const taken = rows.flatMap((row) =>
        row.handover_from ? `${row.ticket} ${row.date} ${row.handover_from} ${row.rider}` : [],
      );
      const given = rows.flatMap((row) =>
        row.handover_to ? `${row.ticket} ${row.handover_for} ${row.rider} ${row.handover_to}` : [],
      );
      assert.deepEqual(given.sort(), taken.sort(), note);
    }
  });
}

test('a sheet says what to buy, from whom a ticket comes and to whom it goes', async () => {
  const { sheetFor } = await planWithSheets(PAIR);
  const [a, b] = ['a', 'B'].map((name) => sheetFor(name).replace(/\s+/g, ' '));
  assert.match(
    a,
    /A's share is €26\.17, against €46\.40 alone\. A spends €60\.00 on tickets, and so is owed €33\.83/,
  );
  assert.match(a, /A has 7 handovers\. This assumes that a shared ticket comes back each evening/);
  assert.match(
    a,
    /Tue 2 Feb 2027 Month #1, 2 rides; pass it to B for Wed 3 Feb 2027 Mon 8 Feb 2027 Month #1, 2 rides, HANDOVER from B/,
  );
  assert.match(b, /owes the others €33\.83\..* Nothing to buy\./);
  assert.throws(() => sheetFor('Cy'), /there is no rider "Cy".*"A", "B"/s);
  assert.throws(() => sheetFor('A', 'json'), /text, csv or ics/);
});

test('names stay text in a rider’s downloads, and no two calendars share a UID', async () => {
  const names = ['=SUM(A1)', 'Bo;\\,'];
  const { sheetFor } = await planWithSheets({
    ...PAIR,
    riders: PAIR.riders.map((rider, at) => ({ ...rider, name: names[at] })),
  });
  assert.doesNotMatch(sheetFor(names[1], 'csv'), /,=SUM/);
  assert.match(sheetFor(names[1], 'csv'), /,'=SUM\(A1\),2027-02-08,1\r\n/);
  const calendars = names.map((name) => sheetFor(name, 'ics').replaceAll('\r\n ', ''));
  assert.ok(calendars[0].includes(String.raw`pass it to Bo\;\\\, for`));
  const uids = calendars.flatMap((text) => text.match(/^UID:.*/gm));
  assert.equal(new Set(uids).size, uids.length);
  assert.ok(uids.every((uid) => /-[0-9a-f]{8}-[12]@/.test(uid)));
  assert.deepEqual(
    calendars.map((text) => text.includes('SUMMARY:Buy Month #1')),
    [true, false],
  );
});

const CARD = { name: 'Card', price: 10, rides: 10, valid: '30 days', sharing: 'together' };

test('a group that has bought the shared cards that it was told to is told to buy no more', async () => {
  for (const days of [
    ['tue,fri', 'wed,sat'],
    ['fri,sat', 'fri,sat', 'wed'],
    ['wed,sat', 'mon,thu', 'wed,sat'],
  ]) {
    const riders = days.map((every, at) => inFebruary(`R${at}`, every.split(',')));
    let problem = { ...PAIR, today: '2027-01-29', fares: [SINGLE, CARD], riders };
    const { next } = await adviseTickets(problem);
    assert.ok(next.length > 0);
    for (const { fare, rider, date } of next)
      problem = await withPurchase(problem, { fare, rider, on: date });
    assert.deepEqual((await adviseTickets(problem)).next, [], String(days));
  }
});

test('advice buys a shared pass once, and says what it assumes of handovers', async () => {
  assert.deepEqual((await adviseTickets(PAIR)).next, [
    { date: '2027-02-01', rider: 'A', fare: 'Month', price: 60 },
  ]);
  assert.match(await adviseAsText(PAIR), /assumes that a shared ticket comes back each evening/);
});

test('passes stay with their holders, also where another fare counts hours', async () => {
  const hour = { name: 'Hour', price: 2.8, valid: '60 minutes' };
  const riders = ['mon-fri', 'mon-wed', 'thu-fri'].map((every, at) => ({
    name: `R${at}`,
    trips: [{ every, from: '2027-02-01', to: '2027-02-26', at: ['08:00', '17:00'] }],
  }));
  for (const fares of [
    [SINGLE, MONTH],
    [SINGLE, MONTH, hour],
  ]) {
    const { plan, sheetFor } = await planWithSheets({ ...PAIR, fares, riders });
    assert.equal(plan.cost, 120);
    const taken = riders.map(({ name }) => sheetFor(name).match(/HANDOVER/g)?.length ?? 0);
    assert.deepEqual(taken, [0, 3, 4]);
  }
});
