import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlan } from '#core/index.js';

const WEEK = { every: 'mon-wed', from: '2027-03-01', to: '2027-03-07' };

/** Each use is `[date in March, rides, journey]`, all on one pass. */
function check(trips, ...uses) {
  const problem = { fares: [{ name: 'Pass', price: 9, valid: '1 month' }], riders: [{ name: 'A', trips }] };
  const ticket = {
    fare: 'Pass',
    uses: uses.map(([date, rides, journey]) => ({ date: `2027-03-0${date}`, rider: 'A', rides, journey })),
  };
  return checkPlan(problem, { cost: 9, tickets: [ticket] }).join('\n');
}

test('exactly so many days of each week are made, whole', () => {
  const trips = [{ ...WEEK, choose: 2 }];
  assert.equal(check(trips, [1, 2], [3, 2]), '');
  assert.equal(
    check(trips, [1, 2]),
    'choose: "A" travels on 1 of the 3 days to choose from in the week of 2027-03-01, not 2',
  );
  assert.match(check(trips, [1, 2], [2, 2], [3, 2]), /^choose: "A" travels on 3 of the 3 days/);
  assert.match(check(trips, [1, 2], [2, 1]), /^choose: "A" makes only part of 2027-03-02.*\nuncovered ride/);
  assert.match(check(trips, [1, 2], [4, 2]), /^extra ride.*\nchoose: "A" travels on 1 /);
  assert.match(
    check([{ ...trips[0], to: '2027-03-14' }], [1, 2], [2, 2], [3, 2], [8, 2]),
    /on 3 .*\n.*on 1 .*03-08/,
  );
});

test('sure rides on a day to choose stay owed', () => {
  const trips = [
    { ...WEEK, choose: 1, journey: 'rail' },
    { date: '2027-03-02', journey: 'bus', rides: 1 },
  ];
  assert.equal(check(trips, [1, 2, 'rail'], [2, 1, 'bus']), '');
  assert.equal(check(trips, [1, 2], [2, 1]), '');
  assert.equal(check(trips, [2, 3]), '');
  assert.equal(check(trips, [1, 2]), 'uncovered ride: "A" has no ticket for 1 "bus" ride on 2027-03-02');
  assert.match(check(trips, [1, 2], [2, 1, 'rail']), /makes only part of 2027-03-02/);
});

test('two journeys are chosen apart', () => {
  const trips = ['rail', 'bus'].map((journey) => ({ ...WEEK, choose: 1, journey }));
  assert.equal(check(trips, [1, 2, 'rail'], [2, 2, 'bus']), '');
  assert.equal(check(trips, [1, 4]), '');
  assert.match(check(trips, [1, 2, 'rail'], [2, 2, 'rail']), /on 2 of.*\n.*on 0 of/);
  assert.match(check(trips, [1, 2], [2, 2]), /does not say which journey "A" makes on 2027-03-01/);
});
