import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adviseTickets } from '#core/index.js';

const SINGLE = { name: 'Single', price: 2.9, rides: 1 };
const adviceFor = (fares, trip, rest) =>
  adviseTickets({
    currency: 'EUR',
    today: '2027-01-04',
    fares,
    riders: [
      {
        name: 'Me',
        trips: [{ every: 'mon-fri', from: '2027-01-04', to: '2027-01-29', chance: 0.99, ...trip }],
      },
    ],
    ...rest,
  });
const lookAgain = async (...given) => (await adviceFor(...given)).lookAgain;

test('look again when the shorter of two passes ends', async () => {
  const fares = [
    { name: 'Tap', rides: 1, price: { bus: 2, rail: 9 } },
    { name: 'Bus month', price: 20, valid: '1 month', covers: ['bus'] },
    { name: 'Rail pass', price: 30, valid: '7 days', covers: ['rail'] },
  ];
  assert.equal(await lookAgain(fares, { rides: { bus: 2, rail: 2 } }), '2027-01-11');
});

test('look again when the card that a pass or a single requires ends', async () => {
  const card = { name: 'Card', price: 100, valid: '1 year', covers: [] };
  const month = { name: 'Reduced month', price: 40, valid: '1 month', requires: ['Card'] };
  const single = { name: 'Reduced single', price: 2, rides: 1, requires: ['Card'] };
  const held = [
    { fare: 'Card', rider: 'Me', until: '2027-01-12' },
    { fare: 'Reduced month', rider: 'Me', until: '2027-01-31' },
  ];
  assert.equal(await lookAgain([SINGLE, { ...card, price: 10 }, month], {}, { held }), '2027-01-13');
  assert.equal(await lookAgain([SINGLE, card, month], {}, { held }), '2027-01-13');
  assert.equal(await lookAgain([SINGLE, card, single], {}, { held: held.slice(0, 1) }), '2027-01-13');
});

test('look again on the first day that a card may not last through', async () => {
  const fares = [SINGLE, { name: 'Ten', price: 200, rides: 10 }];
  assert.equal(
    await lookAgain(fares, { chance: 0.5 }, { held: [{ fare: 'Ten', rider: 'Me', left: 5 }] }),
    '2027-01-06',
  );
});

test('a held card that is used up on the first day leaves the next rides to the new one', async () => {
  const fares = [SINGLE, { name: 'Ten', price: 10, rides: 10 }];
  assert.equal(await lookAgain(fares, {}, { held: [{ fare: 'Ten', rider: 'Me', left: 1 }] }), '2027-01-11');
});

test('look again when a step falls due, even on a day with no travel', async () => {
  const season = { name: 'Season', price: 20, valid: '5 days', extend: { by: '1 day', price: 1 } };
  assert.equal(await lookAgain([SINGLE, season]), '2027-01-09');
});

test('a rider who pays as they go looks again only if a pass will pay later', async () => {
  const week = { name: 'Week', price: 50, valid: '7 days' };
  assert.equal(await lookAgain([SINGLE, week]), undefined);
  assert.equal(
    await lookAgain([SINGLE, { ...week, changes: [{ from: '2027-01-18', price: 20 }] }]),
    '2027-01-18',
  );
});

test('a pass is bought on a day on which it is on sale at that price', async () => {
  const month = {
    name: 'Month',
    price: 50,
    valid: 'calendar month',
    changes: [{ from: '2027-01-03', price: 90 }],
  };
  const { next } = await adviceFor([SINGLE, month], {}, { today: '2027-01-01' });
  assert.deepEqual(next, [{ date: '2027-01-02', rider: 'Me', fare: 'Month', price: 50 }]);
});
