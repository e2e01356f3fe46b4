import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlan } from '#core/index.js';

const march = (date) => `2027-03-${String(date).padStart(2, '0')}`;
const uses = (dates, rider = 'A') => dates.map((date) => ({ date: march(date), rider, rides: 1 }));
const trips = (dates) => dates.map((date) => ({ date: march(date), rides: 1 }));
const planOf = (tickets) => ({
  cost: tickets.reduce((sum, { price = 0 }) => sum + Math.round(100 * price), 0) / 100,
  tickets,
});
const checker =
  (problem) =>
  (...tickets) =>
    checkPlan(problem, planOf(tickets)).join('\n');

test('a share is rounded down for the price and each step apart, and an amount stops at 0', () => {
  const check = checker({
    fares: [
      { name: 'Pass', price: 10.01, valid: '2 days', extend: { by: '1 day', price: 1.01 } },
      { name: 'Tap', price: 2, rides: 1 },
    ],
    riders: [
      { name: 'A', subsidy: [{ share: '50%', fares: ['Pass'] }], trips: trips([1, 4]) },
      { name: 'B', subsidy: [{ amount: 11, fares: ['Pass', 'Tap'] }], trips: trips([1, 4, 9]) },
    ],
  });
  const a = { fare: 'Pass', price: 6.03, subsidy: 6, uses: uses([1, 4]) };
  const b = { fare: 'Pass', price: 2.02, subsidy: 10.01, uses: uses([1, 4], 'B') };
  const tap = { fare: 'Tap', price: 0, subsidy: 2, uses: uses([9], 'B') };
  assert.equal(check(a, b, tap), '');
  assert.equal(check({ ...a, subsidy: undefined }, b, tap), '');
  assert.match(check({ ...a, price: 6.02 }, b, tap), /^cost: ticket 1 .* costs 6.03$/m);
  assert.match(
    check({ ...a, subsidy: 6.01 }, b, tap),
    /^cost: ticket 1 .* subsidy of 6.01 but has one of 6.00$/,
  );
  assert.match(check(a, { ...b, price: 1.03 }, tap), /^cost: ticket 2 .* costs 2.02$/m);
  assert.match(check(a, b, { ...tap, price: -9 }), /^cost: ticket 3 .* costs 0.00$/m);
});

const FARES = [
  { name: 'Tap', price: 5, rides: 1 },
  { name: 'Pass', price: 40, valid: '20 days' },
  { name: 'Extra', price: 1, rides: 1, requires: ['Pass'] },
];
const holding = (dates, ...held) =>
  checker({
    today: march(5),
    fares: FARES,
    riders: [{ name: 'A', trips: trips(dates) }],
    held: held.map((ticket) => ({ fare: 'Pass', rider: 'A', until: march(20), ...ticket })),
  });
const pass = (dates) => ({ fare: 'Pass', held: true, rider: 'A', uses: uses(dates) });
const handed = (date, price, dates = []) => ({
  ...pass(dates),
  price,
  handedIn: march(date),
  validUntil: march(date),
});
const extra = (date) => ({ fare: 'Extra', price: 1, uses: uses([date]) });

test('a held ticket takes no ride and unlocks nothing before it starts', () => {
  assert.equal(holding([8], { from: march(8) })(pass([8])), '');
  assert.equal(holding([8], { from: march(8) })(extra(8)), '');
  assert.match(holding([8], { from: march(9) })(pass([8])), /^held ticket: .* starts on 2027-03-09$/);
  assert.match(holding([8], { from: march(9) })(extra(8)), /^requires: /);
});

test('a ticket is handed in only on the terms of an offer that still stands', () => {
  const refund = [3, 4, 10, 25].map((date) => ({ by: march(date), amount: 30 - date }));
  const check = holding([8], { refund });
  const tap = { fare: 'Tap', price: 5, uses: uses([8]) };
  assert.equal(check(handed(10, -20, [8])), '');
  assert.equal(check(handed(10, -20), extra(8)), '');
  assert.equal(check(handed(4, -26), tap), '');
  assert.equal(check({ ...handed(25, -5, [8]), validUntil: march(20) }), '');
  assert.match(check(handed(25, -5, [8])), /^held ticket: .* expires on 2027-03-20$/);
  assert.match(check(handed(3, -27), tap), /^refund: .* no refund is on offer/);
  assert.match(check(handed(9, -20, [8])), /^refund: .* no refund is on offer/);
  assert.match(check(handed(10, -26, [8])), /^refund: .* gives 20.00 back$/);
  assert.match(check(handed(4, -26, [8])), /^refund: .* used on 2027-03-08, but is handed in after/);
  assert.match(check(handed(4, -26), extra(8)), /^requires: /);
  assert.match(check({ ...handed(10, -20, [8]), validUntil: march(20) }), /last day must be 2027-03-10$/);
  assert.match(check(handed(4, -26), pass([8])), /^held ticket: .* holds only 1/);
  assert.match(check({ ...pass([8]), price: -20 }), /^cost: .* costs 0.00$/m);
  assert.match(check({ ...handed(10, 40, [8]), held: false }), /^refund: .* only a held ticket/);
  assert.equal(holding([8], { refund: 7 })(handed(4, -7), tap), '');
  assert.match(holding([8], { refund: 7 })(handed(8, -7, [8])), /no refund is on offer/);
});

test('of two like tickets, the one that unlocks a later ride is the one that stays', () => {
  const [long, short] = [20, 10].map((date) => ({ until: march(date), refund: 7 }));
  for (const held of [
    [long, short],
    [short, long],
  ]) {
    assert.equal(holding([15], ...held)(handed(4, -7), extra(15)), '');
    assert.match(holding([15], ...held)(handed(4, -7), handed(4, -7), extra(15)), /^requires: /);
  }
});

test("a fare's rule charges the cheapest run at the prices of the ticket's start", () => {
  const rule = { fee: 1, charge: ['Day', 'Week'] };
  const ruled = (held) =>
    checker({
      today: march(5),
      rises: [{ from: march(2), by: '100%' }],
      fares: [
        { name: 'Day', price: 4, days: 1 },
        { name: 'Week', price: 14, valid: '7 days', extend: { by: '1 day', price: 1, upTo: '9 days' } },
        { name: 'Pass', price: 34, valid: '30 days', refund: rule },
      ],
      riders: [{ name: 'A', subsidy: [{ share: '50%', fares: ['Pass', 'Week'] }], trips: [] }],
      held: [{ fare: 'Pass', rider: 'A', ...held }],
    });
  const check = ruled({ since: march(1) });
  for (const [date, run] of Object.entries({ 4: 14, 7: 14, 9: 16, 10: 20, 13: 28, 17: 31 }))
    assert.equal(check(handed(date, run + 1 - 34)), '');
  assert.match(check(handed(10, -16)), /gives 13.00 back$/);
  assert.match(check(handed(3, -21)), /no refund is on offer/);
  assert.match(check(handed(19, 0)), /no refund is on offer/);
  assert.equal(ruled({ since: march(9) })(handed(6, -67)), '');
  assert.match(ruled({ until: march(30) })(handed(7, -19)), /no refund is on offer/);
  assert.match(ruled({ since: march(1), refund: 2 })(handed(7, -19)), /no refund is on offer/);
});

/** Today is Thursday 4 March, and the rides before it were paid as the rider went. */
function afterPaying(past, ahead, fares, more = {}) {
  return checker({
    today: march(4),
    fares,
    riders: [{ name: 'A', trips: trips([...past, ...ahead]) }],
    ...more,
  });
}
const cap = (fare, from, price, dates) => ({ fare, validFrom: march(from), price, uses: uses(dates) });
const WEEK = { name: 'Week', price: 12, valid: 'calendar week', cap: true };

test('a cap that began before today costs what is still to pay, or its whole price', () => {
  const check = afterPaying([1, 2], [4, 5], [FARES[0], WEEK]);
  assert.equal(check(cap('Week', 1, 2, [4, 5])), '');
  assert.equal(check(cap('Week', 1, 12, [4, 5])), '');
  assert.equal(check(cap('Week', 1, 2, [4]), cap('Week', 1, 0, [5])), '');
  assert.match(check(cap('Week', 1, 0, [4, 5])), /costs 2.00$/m);
  assert.match(check(cap('Week', 1, 2, [2, 4, 5])), /^extra ride: /);
  assert.equal(afterPaying([1, 2, 3], [4], [FARES[0], WEEK])(cap('Week', 1, 0, [4])), '');
});

test("past singles have their own day's price, and an open cap today's", () => {
  const rises = [{ from: march(2), by: '20%' }];
  assert.equal(afterPaying([1, 2], [4], [FARES[0], WEEK], { rises })(cap('Week', 1, 3.4, [4])), '');
});

test('a past ride counts towards only one of two caps', () => {
  const month = { name: 'Month', price: 30, valid: 'calendar month', cap: true };
  const check = afterPaying([1, 2], [4, 20], [FARES[0], WEEK, month]);
  assert.equal(check(cap('Week', 1, 2, [4]), cap('Month', 1, 30, [20])), '');
  assert.equal(check(cap('Month', 1, 20, [20]), cap('Week', 1, 12, [4])), '');
  assert.match(check(cap('Week', 1, 2, [4]), cap('Month', 1, 20, [20])), /ticket 2 .* costs 30.00$/m);
});

test('a past ride had a discount only while a held ticket unlocked it', () => {
  const fares = FARES.map((fare) => (fare.name === 'Pass' ? { ...fare, covers: [] } : fare));
  const held = [{ fare: 'Pass', rider: 'A', from: march(2), until: march(2) }];
  assert.equal(afterPaying([1, 2], [4], [...fares, WEEK], { held })(cap('Week', 1, 6, [4])), '');
});

test('past rides have opened periods, unless nothing covered them', () => {
  const four = { name: 'Four', price: 8, valid: '4 days', cap: true };
  const check = afterPaying([2], [4, 5], [FARES[0], four]);
  assert.equal(check(cap('Four', 2, 3, [4, 5])), '');
  assert.match(check(cap('Four', 4, 8, [4, 5])), /^cap period: .* opened on 2027-03-02$/);
  assert.match(check(cap('Four', 3, 8, [4, 5])), /^cap period: /);
  const late = [FARES[0], four].map((fare) => ({ ...fare, on: ['thu', 'fri'] }));
  assert.equal(afterPaying([2], [4, 5], late)(cap('Four', 4, 8, [4, 5])), '');
});
