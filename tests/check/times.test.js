// Each plan is written out with no solver, and then broken in one way at a time.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlan } from '#core/index.js';

/** 1 March 2027 is a Monday. */
const march = (date) => `2027-03-${String(date).padStart(2, '0')}`;
const trip = (date, at) => ({ date: march(date), at });
const untimed = (date, rides) => ({ date: march(date), rides });
const use = (date, at, more) => ({ date: march(date), rider: 'A', rides: at.length, at, ...more });
const rides = (date, count, more) => ({ date: march(date), rider: 'A', rides: count, ...more });

/** The rules that a plan of the tickets breaks, by name, for a rider A with the trips. */
function checker(fares, trips, more) {
  const problem = { today: march(1), fares, riders: [{ name: 'A', trips }], ...more };
  return (...tickets) => {
    const cost = tickets.reduce((sum, { price = 0 }) => sum + Math.round(100 * price), 0) / 100;
    return [...new Set(checkPlan(problem, { cost, tickets }).map((line) => line.split(':')[0]))].join();
  };
}

const DAY = { name: 'Day', price: 8, valid: '24 hours', changes: [{ from: march(3), price: 9 }] };
const day = (date, startTime, price, ...uses) => ({
  fare: 'Day',
  price,
  validFrom: march(date),
  startTime,
  uses,
});

test('rides fit a ticket that counts hours if the last departs within them', () => {
  const check = (last) => checker([DAY], [trip(1, ['14:10']), trip(2, [last])]);
  const ticket = (last, start = '14:10') => day(1, start, 8, use(1, ['14:10']), use(2, [last]));
  assert.equal(check('14:09')({ ...ticket('14:09'), validUntil: march(2), endTime: '14:09' }), '');
  assert.equal(check('14:09')({ ...ticket('14:09'), validFrom: undefined, startTime: undefined }), '');
  assert.equal(check('14:10')(ticket('14:10')), 'hours');
  assert.equal(check('14:09')(ticket('14:09', '14:11')), 'hours');
  assert.equal(check('14:09')({ ...ticket('14:09'), startTime: undefined }), 'hours');
  assert.equal(check('14:09')({ ...ticket('14:09'), validUntil: march(2), endTime: '14:10' }), 'expiry');
  assert.equal(check('14:09')({ ...ticket('14:09'), validUntil: march(3) }), 'expiry');
  assert.equal(check('14:09')({ ...ticket('14:09'), validUntil: null }), 'expiry');
});

test('it costs the price of the day on which it starts, which is not before today', () => {
  const check = checker([DAY], [trip(3, ['08:00', '23:58'])]);
  const uses = use(3, ['08:00', '23:58']);
  assert.equal(check(day(2, '23:59', 8, uses)), '');
  assert.equal(check(day(3, '00:00', 8, uses)), 'cost');
  assert.equal(
    checker([DAY], [trip(3, ['08:00', '23:58'])], { today: march(3) })(day(2, '23:59', 9, uses)),
    'start',
  );
});

test('a ride with no time lasts the whole day, but may have a ticket to itself', () => {
  const fares = [DAY, { name: 'Hour', price: 2, valid: '60 minutes' }];
  const hour = (count, more) => ({
    fare: 'Hour',
    price: 2,
    validFrom: march(2),
    uses: [rides(2, count)],
    ...more,
  });
  const check = checker(fares, [untimed(2, 2)]);
  assert.equal(check(hour(1), hour(1)), '');
  assert.equal(check(hour(2)), 'hours');
  assert.equal(check(hour(1), hour(1, { validFrom: march(1) })), 'hours');
  assert.equal(check(day(2, '00:00', 8, rides(2, 2))), '');
  assert.equal(check(day(1, '23:59', 8, rides(2, 2))), 'hours');
  assert.equal(checker(fares, [trip(2, ['08:00', '08:10'])])(hour(2, { startTime: '08:00' })), 'hours');
});

test('a stated time is that of a ride, and is claimed once', () => {
  const check = checker([DAY], [trip(1, ['08:00', '17:00'])]);
  const at = (...times) => day(1, '08:00', 8, use(1, times));
  assert.equal(check(at('08:00'), at('17:00')), '');
  assert.equal(check(at('08:00', '17:01')), 'time');
  assert.equal(check(at('08:00'), at('08:00')), 'time');
  assert.equal(check(day(1, '08:00', 8, use(1, ['08:00', '17:00'], { rides: 1 })), at('17:00')), 'time');
  assert.throws(() => check(at('08:00', 'noon')), /a time such as/);
});

test('a held ticket that counts hours is valid through its last minute', () => {
  const check = (until) =>
    checker([DAY], [trip(2, ['09:00'])], { held: [{ fare: 'Day', rider: 'A', until }] });
  const held = (uses) => ({ fare: 'Day', held: true, uses: [uses] });
  assert.equal(check(`${march(2)} 09:00`)(held(use(2, ['09:00']))), '');
  assert.equal(check(`${march(2)} 08:59`)(held(use(2, ['09:00']))), 'held ticket');
  assert.equal(check(`${march(2)} 09:00`)(held(rides(2, 1))), 'held ticket');
  assert.equal(check(march(2))(held(rides(2, 1))), '');
});

test('a ticket with transfers spends the fewest chains, and a single costs its dearest ride', () => {
  const fares = [
    { name: 'Single', rides: 1, price: { bus: 1.7, subway: 2.4 }, transfer: '2 hours' },
    { name: 'Two', rides: 2, price: 4, transfer: '90 minutes' },
  ];
  const check = checker(fares, [trip(1, { bus: ['08:00', '10:00'], subway: ['09:59'] })]);
  const [bus, subway] = ['bus', 'subway'].map(
    (journey) =>
      (...at) =>
        use(1, at, { journey }),
  );
  const single = (price, ...uses) => ({ fare: 'Single', price, uses });
  assert.equal(check(single(2.4, subway('09:59'), bus('08:00')), single(1.7, bus('10:00'))), '');
  assert.equal(check(single(1.7, subway('09:59'), bus('08:00')), single(1.7, bus('10:00'))), 'cost');
  assert.equal(check(single(2.4, bus('08:00', '10:00'), subway('09:59'))), 'transfer');
  const card = (...uses) => ({ fare: 'Two', price: 4, uses });
  assert.equal(check(card(bus('10:00', '08:00'), subway('09:59'))), '');
  assert.equal(check(card(bus('10:00', '08:00'), rides(1, 1, { journey: 'subway' }))), 'transfer');
});

test('a chain is of one rider on one day', () => {
  const fares = [{ name: 'Single', rides: 1, price: 2, transfer: '2 hours', sharing: 'together' }];
  const single = (...uses) => ({ fare: 'Single', price: 2, uses });
  assert.equal(
    checker(fares, [trip(1, ['23:50']), trip(2, ['00:10'])])(single(use(1, ['23:50']), use(2, ['00:10']))),
    'transfer',
  );
  const riders = ['A', 'B'].map((name) => ({ name, trips: [trip(1, ['08:00'])] }));
  assert.equal(
    checker(fares, [], { riders })(single(use(1, ['08:00']), use(1, ['08:00'], { rider: 'B' }))),
    'transfer',
  );
});

const STRIPS = { name: 'Strips', price: 5, strips: 3, takes: 2, changes: [{ from: march(3), price: 9 }] };
const card = (price, ...uses) => ({ fare: 'Strips', price, uses });
const stamp = (date, count, strips) => rides(date, count, { strips });

test('the strips of a ride may come from several cards, and add up', () => {
  const check = checker([STRIPS], [untimed(1, 1), untimed(2, 1)]);
  assert.equal(check(card(5, rides(1, 1), stamp(2, 0, 1)), card(5, stamp(2, 1, 1))), '');
  assert.equal(check(card(5, rides(1, 1), stamp(2, 1, 1))), 'strips');
  assert.equal(check(card(5, rides(1, 1), rides(2, 1))), 'allowance');
  assert.equal(check(card(5, rides(1, 1), stamp(2, 0, 1)), card(5, stamp(2, 1, 2))), 'strips');
  assert.equal(check(card(5, rides(1, 1), rides(2, 0)), card(5, rides(2, 1))), 'rides,stockpile');
  assert.equal(
    check(card(5, rides(1, 1), stamp(2, 0, 0.5)), card(5, stamp(2, 1, 1.5))).split(',')[0],
    'strips',
  );
  const single = { fare: 'Single', price: 3, uses: [stamp(1, 1, 2)] };
  assert.equal(checker([{ name: 'Single', price: 3, rides: 1 }], [untimed(1, 1)])(single), 'strips');
});

test('strips with no expiry are not stockpiled', () => {
  const check = checker([STRIPS], [untimed(1, 1), untimed(3, 2)]);
  assert.equal(check(card(5, rides(1, 1), stamp(3, 0, 1)), card(9, stamp(3, 2, 3))), '');
  assert.equal(
    check(card(5, stamp(1, 1, 1), stamp(3, 1, 2)), card(5, stamp(1, 0, 1), stamp(3, 1, 2))),
    'stockpile',
  );
  assert.equal(
    check(card(5, rides(1, 1), stamp(3, 0, 1)), { ...card(5, stamp(3, 2, 3)), validFrom: march(2) }),
    'start,stockpile',
  );
});

test('held strips are used up first, unless they have ended or start later', () => {
  const check = (more) =>
    checker([STRIPS], [untimed(2, 1)], { held: [{ fare: 'Strips', rider: 'A', left: 1, ...more }] });
  const held = (...uses) => ({ ...card(0, ...uses), held: true });
  assert.equal(check()(held(stamp(2, 0, 1)), card(5, stamp(2, 1, 1))), '');
  assert.equal(check()(card(5, rides(2, 1))), 'stockpile');
  assert.equal(check({ left: 2 })(held(stamp(2, 0, 1)), card(5, stamp(2, 1, 1))), 'stockpile');
  assert.equal(check()(held(rides(2, 1))), 'held ticket');
  for (const more of [{ left: 0 }, { until: march(1) }, { from: march(3) }])
    assert.equal(check(more)(card(5, rides(2, 1))), '');
});

const SINGLE = { name: 'Single', price: 3, rides: 1 };
const TOP_UP = { name: 'Top-up', price: 4, credit: 5, pays: ['Single'] };
const topUp = (id, more) => ({ id, fare: 'Top-up', rider: 'A', price: 4, uses: [], ...more });
const paid = (date, price, amounts, more) => ({
  id: 10 + date,
  fare: 'Single',
  price,
  paidBy: Object.entries(amounts).map(([id, amount]) => ({ id: Number(id), amount })),
  uses: [rides(date, 1)],
  ...more,
});
const TWO_DAYS = [untimed(1, 1), untimed(2, 1)];

test('credit pays part of the singles that it is for, as far as it goes', () => {
  const check = checker([SINGLE, { ...SINGLE, name: 'Other' }, TOP_UP], TWO_DAYS);
  const first = [topUp(1), paid(1, 0, { 1: 3 })];
  assert.equal(check(...first, paid(2, 1, { 1: 2 })), '');
  assert.equal(check(...first, paid(2, 0, { 1: 2 })), 'cost');
  assert.equal(check(...first, paid(2, 0, { 1: 3 })), 'credit');
  assert.equal(check(...first, paid(2, 3, { 1: 2 }, { fare: 'Other' })), 'credit');
  assert.equal(check(...first, paid(2, 3, { 7: 2 })), 'credit');
  assert.equal(check(...first, paid(2, 3, { 1: -1 })), 'credit');
  assert.equal(check(topUp(1), paid(1, 0, { 1: 4 }), paid(2, 3, {})), 'credit');
  assert.equal(check(topUp(1, { uses: [rides(2, 1)] }), first[1]), 'journey');
});

test('credit pays for its owner, on days when it is valid and unlocked', () => {
  const tickets = [topUp(1), paid(1, 0, { 1: 3 }), paid(2, 1, { 1: 2 })];
  const check = (fields) =>
    checker(
      [SINGLE, { ...TOP_UP, ...fields }, { name: 'Club', price: 1, valid: '1 day', covers: [] }],
      TWO_DAYS,
    );
  assert.equal(check({ valid: '2 days' })(...tickets), '');
  assert.equal(check({ valid: '1 day' })(...tickets), 'expiry');
  assert.equal(check({ on: ['mon'] })(...tickets), 'weekday');
  const club = (date) => ({ fare: 'Club', price: 1, validFrom: march(date), uses: [] });
  assert.equal(check({ requires: ['Club'] })(...tickets, club(1), club(2)), '');
  assert.equal(check({ requires: ['Club'] })(...tickets, club(1)), 'requires');
  const riders = [
    { name: 'A', trips: TWO_DAYS },
    { name: 'B', trips: [] },
  ];
  assert.equal(
    checker([SINGLE, TOP_UP], [], { riders })(topUp(1, { rider: 'B' }), ...tickets.slice(1)),
    'sharing',
  );
});

test('credit with no expiry starts on its first payment, once the earlier is spent', () => {
  const check = checker([SINGLE, TOP_UP], TWO_DAYS);
  assert.equal(check(topUp(1), topUp(2), paid(1, 0, { 1: 3 }), paid(2, 0, { 1: 2, 2: 1 })), '');
  assert.equal(check(topUp(1), topUp(2), paid(1, 0, { 1: 3 }), paid(2, 0, { 2: 3 })), 'stockpile');
  assert.equal(check(topUp(1, { validFrom: march(1) }), paid(1, 3, {}), paid(2, 0, { 1: 3 })), 'start');
  const holding = checker([SINGLE, TOP_UP], TWO_DAYS, { held: [{ fare: 'Top-up', rider: 'A', left: 2.5 }] });
  const held = topUp(1, { held: true, price: 0 });
  assert.equal(holding(held, topUp(2), paid(1, 0, { 1: 2.5, 2: 0.5 }), paid(2, 0, { 2: 3 })), '');
  assert.equal(holding(held, paid(1, 0, { 1: 3 }), paid(2, 3, {})), 'credit');
  assert.equal(holding(topUp(2), paid(1, 0, { 2: 3 }), paid(2, 3, {})), 'stockpile');
});

const rail = (ladder) => ({
  name: 'Rail',
  rides: 1,
  price: { near: 1.01, far: 4 },
  ladder: { per: 'calendar week', ...ladder },
});
const tap = (date, journey, price) => ({ fare: 'Rail', price, uses: [rides(date, 1, { journey })] });

test('a ladder counts the dearest of a day first, rounds each discount down, and starts again each period', () => {
  const check = checker(
    [rail({ afterRides: { 2: '50%' } })],
    [untimed(7, { near: 2, far: 1 }), untimed(8, { near: 1 })],
  );
  const week = (a, b, far, next) =>
    check(tap(7, 'near', a), tap(7, 'near', b), tap(7, 'far', far), tap(8, 'near', next));
  assert.equal(week(1.01, 0.51, 4, 1.01), '');
  assert.equal(week(0.51, 1.01, 4, 1.01), '');
  assert.equal(week(1.01, 0.5, 4, 1.01), 'cost');
  assert.equal(week(0.51, 0.51, 4, 1.01), 'cost');
  assert.equal(week(1.01, 1.01, 2, 1.01), 'cost');
  assert.equal(week(1.01, 0.51, 4, 0.51), 'cost');
});

test('a ladder by spend counts what was paid, before today too', () => {
  const fares = [rail({ afterSpend: { 4: '50%', 8: '100%' } })];
  const check = checker(fares, [untimed(1, { far: 2 }), untimed(2, { far: 2 })], { today: march(2) });
  assert.equal(check(tap(2, 'far', 2), tap(2, 'far', 0)), '');
  assert.equal(check(tap(2, 'far', 0), tap(2, 'far', 0)), 'cost');
  assert.equal(check(tap(2, 'far', 4), tap(2, 'far', 2)), 'cost');
});

test('a period whose sale has closed cannot be had', () => {
  const check = (valid, soldUntil, today, more) =>
    checker([{ name: 'Pass', price: 9, valid, soldUntil, ...more }], [{ date: today, rides: 1 }], { today })({
      fare: 'Pass',
      price: 9,
      uses: [{ date: today, rider: 'A', rides: 1 }],
    });
  assert.equal(check('calendar month', 19, march(19)), '');
  assert.equal(check('calendar month', 19, march(20)), 'sale');
  assert.equal(check('calendar month', 31, '2027-02-28'), '');
  assert.equal(check('calendar week', 'thu', march(4)), '');
  assert.equal(check('calendar week', 'thu', march(5)), 'sale');
  assert.equal(check('calendar week', 'sun', march(8), { weekStarts: 'sun' }), 'sale');
});

test("a single opens a first-tap cap's period, and a ticket that counts hours does not", () => {
  const check = checker(
    [SINGLE, DAY, { name: 'Cap', price: 5, valid: '3 days', cap: true }],
    [untimed(1, 1), untimed(2, 4)],
  );
  const cap = (date) => ({ fare: 'Cap', price: 5, validFrom: march(date), uses: [rides(2, 4)] });
  assert.equal(check(day(1, '00:00', 8, rides(1, 1)), cap(2)), '');
  assert.equal(check(day(1, '00:00', 8, rides(1, 1)), cap(1)), 'cap period');
  assert.equal(check(paid(1, 3, {}), cap(2)), 'cap period');
});

test('rides before today paid for their chains alone towards a cap', () => {
  const fares = [
    { ...SINGLE, transfer: '1 hour' },
    { name: 'Cap', price: 10, valid: 'calendar week', cap: true },
  ];
  const check = checker(fares, [trip(1, ['08:00', '08:59', '09:00']), untimed(2, 4)], { today: march(2) });
  const cap = (price) => ({ fare: 'Cap', price, uses: [rides(2, 4)] });
  assert.equal(check(cap(4)), '');
  assert.equal(check(cap(1)), 'cost');
});
