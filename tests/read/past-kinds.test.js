// Held strips, credit, transfers and hours: what past rides leave of them, what a plan does, and recording them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { planTickets, withPurchase } from '#core/index.js';
import { clockTime, fromIso, isoDate } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { heldAfter } from '#core/tariff/leftovers.js';
import { travelDaysOf } from '#core/travel/reshape.js';

const SINGLE = { name: 'Single', rides: 1, price: { bus: 2, rail: 3 } };
const STRIPS = { name: 'X', price: 5, strips: 5, takes: { bus: 1, rail: 2 } };
const CREDIT = { name: 'X', price: 15, credit: 20, pays: ['Single'] };
const CARD = { name: 'X', price: 9, rides: 10, transfer: '90 minutes' };
const HOURS = { name: 'X', price: 5, valid: '24 hours' };
const CAP = { name: 'Cap', price: 50, valid: 'calendar month', cap: true };
const LADDER = {
  name: 'Ladder',
  rides: 1,
  price: 4,
  ladder: { per: 'calendar month', afterRides: { 3: '100%' } },
};
const SINCE = { fare: 'X', rider: 'A', since: '2027-03-01' };

const on = (date, at) => ({ date: `2027-03-0${date}`, at });
const documentOf = (fares, trips, held = [SINCE]) => ({
  currency: 'EUR',
  today: '2027-03-08',
  journey: 'bus',
  fares,
  riders: [{ name: 'A', trips }],
  held,
});
const leftOf = (...parts) => readDocument(documentOf(...parts)).held.map(({ left }) => left);

function paidOf(...parts) {
  const { paidRides } = readDocument(documentOf(...parts));
  return (paidRides ? travelDaysOf(paidRides[0]) : []).flatMap(({ day, rides }) =>
    rides.map((own) => `${isoDate(day).slice(8)} ${own.times?.map(clockTime).join(' ') ?? `×${own.rides}`}`),
  );
}

test('a ride takes its strips, from two cards if it must', () => {
  const trips = [{ date: '2027-03-01', rides: { rail: 3 } }];
  assert.deepEqual(leftOf([SINGLE, STRIPS], trips), [1]);
  assert.deepEqual(paidOf([SINGLE, STRIPS, CAP], trips), ['01 ×1']);
  assert.deepEqual(leftOf([SINGLE, STRIPS], trips, [SINCE, SINCE]), [0, 4]);
  assert.deepEqual(leftOf([SINGLE, STRIPS], trips, [SINCE, { ...SINCE, since: '2027-03-02' }]), [1, 5]);
  assert.deepEqual(leftOf([SINGLE, STRIPS], [...trips, '2027-03-02']), [0]);
});

test('a chain is one ride of a card, and a ride with no time is a chain alone', () => {
  const trips = [on(1, { bus: ['08:00', '09:30'], rail: ['09:29'] }), '2027-03-02'];
  assert.deepEqual(leftOf([SINGLE, CARD], trips), [6]);
  assert.deepEqual(leftOf([SINGLE, { ...CARD, transfer: '24 hours' }], trips), [8]);
  assert.deepEqual(paidOf([SINGLE, { ...CARD, rides: 1 }, CAP], trips), ['01 09:30', '02 ×2']);
});

test('credit is spent by the singles that it pays, at the price of their day', () => {
  const single = { ...SINGLE, transfer: '1 hour', changes: [{ from: '2027-03-02', price: { bus: 2.5 } }] };
  const trips = [on(1, { bus: ['08:00', '17:00'], rail: ['08:20'] }), '2027-03-02'];
  assert.deepEqual(leftOf([single, CREDIT], trips), [2000 - 300 - 200 - 2 * 250]);
  assert.deepEqual(leftOf([single, { ...CREDIT, credit: 6 }], trips, [SINCE, SINCE]), [0, 200]);
  const pass = { name: 'Day', price: 4, valid: '1 day' };
  assert.deepEqual(leftOf([single, CREDIT, pass], trips, [SINCE, { ...SINCE, fare: 'Day' }]), [
    1500,
    Infinity,
  ]);
});

test('a ladder counts the past rides that no ticket took and no credit paid', async () => {
  const trips = [on(1, ['08:00', '17:00']), '2027-03-02', '2027-03-08'];
  assert.deepEqual(paidOf([LADDER], trips, []), ['01 08:00 17:00', '02 ×2']);
  assert.equal((await planTickets(documentOf([LADDER], trips, []))).cost, 0);
  assert.deepEqual(paidOf([LADDER, SINGLE, CREDIT], trips, [{ ...SINCE, since: '2027-03-02' }]), [
    '01 08:00 17:00',
  ]);
});

test('a ticket that counts hours took just the rides that fit in them', () => {
  const trips = [on(1, ['14:09', '14:10']), on(2, ['14:09', '14:10'])];
  for (const dates of [{ since: '2027-03-01 14:10' }, { until: '2027-03-02 14:09' }]) {
    const held = [{ fare: 'X', rider: 'A', ...dates }];
    assert.deepEqual(paidOf([SINGLE, HOURS, CAP], trips, held), ['01 14:09', '02 14:10']);
    assert.deepEqual(paidOf([SINGLE, HOURS, CAP], ['2027-03-02'], held), ['02 ×2']);
  }
});

test('what a plan leaves is in the unit of its fare', async () => {
  const trips = [on(8, { bus: ['14:10'], rail: ['14:30'] }), on(9, ['14:09'])];
  for (const [fare, held, expected] of [
    [STRIPS, [{ fare: 'X', rider: 'A' }], { left: 1 }],
    [CARD, [{ fare: 'X', rider: 'A' }], { left: 8 }],
    [CREDIT, [{ fare: 'X', rider: 'A' }], { left: 1300 }],
    [HOURS, [], { until: fromIso('2027-03-09'), endsAt: 14 * 60 + 9 }],
  ]) {
    const document = documentOf([SINGLE, fare], trips, held);
    const plan = await planTickets(document);
    const heldIndex = new Map(plan.tickets.flatMap((ticket) => (ticket.held ? [[ticket.id, 0]] : [])));
    const [after] = heldAfter(readDocument(document), { plan, heldIndex }, fromIso('2027-03-08'));
    assert.deepEqual(after, { ...after, ...expected });
  }
});

test('a purchase of hours is recorded with its time, and then lasts to the minute', async () => {
  const document = documentOf([SINGLE, HOURS], [on(8, ['14:10']), on(9, ['14:09', '14:10'])], []);
  for (const start of ['14:10', '2:10 pm', 'today 14:10', '2027-03-08 14.10']) {
    const { held } = await withPurchase(document, { fare: 'X', on: start });
    assert.deepEqual(held, [{ ...SINCE, since: '2027-03-08 14:10' }]);
  }
  const bought = await withPurchase(document, { fare: 'X', on: '14:10' });
  assert.equal((await planTickets(bought)).cost, 2);
  assert.equal((await withPurchase(bought, { fare: 'X', on: '20:00' })).held.length, 2);
  for (const [purchase, code] of [
    [{ fare: 'X' }, 'bought-when'],
    [{ fare: 'X', on: '14:10' }, 'bought-twice'],
    [{ fare: 'X', on: '15:00', until: '2027-03-08' }, 'bought-odd-end'],
    [{ fare: 'Single', on: '14:10' }, 'time-without-hours'],
  ])
    await assert.rejects(withPurchase(bought, purchase), ({ faults }) => faults[0].code === code);
});

test('bought strips and credit are spent by the rides that follow', async () => {
  for (const [fare, left] of [
    [STRIPS, 3],
    [CREDIT, 1600],
  ]) {
    const bought = await withPurchase(documentOf([SINGLE, fare], ['2027-03-08'], []), { fare: 'X' });
    assert.equal(readDocument({ ...bought, today: '2027-03-09' }).held[0].left, left);
  }
});
