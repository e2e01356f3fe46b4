import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDocument } from '#core/read/document/problem.js';
import { Budget, Meter } from '#core/solve/budget.js';
import { compile } from '#core/solve/fares/compile.js';
import { rideProgramOf } from '#core/solve/fares/rides/program/model.js';
import { loadCases } from '../support/cases.js';
import { assertSound, samples, timesSamples } from '../support/engines.js';
import { brutePlan } from '../support/plan-oracles.js';
import { byRideProgram } from '../support/ride-program.js';
import { draws, some } from '../support/size.js';

const assertProven = async (sample) =>
  assert.ok(await assertSound(byRideProgram, sample), JSON.stringify(sample.document));
const sampleOf = ({ problem, cost }) => ({ document: problem, cost: Math.round(100 * cost) });

test('the program by rides proves the small cases on its own', async () => {
  for (const known of some(30, loadCases('times-small'))) await assertProven(sampleOf(known));
});

test('it proves problems with only the older rules', async () => {
  for (const sample of samples(21, draws(30, 600))) await assertProven(sample);
});

test('it proves every problem that mixes the new rules with the old', async () => {
  for (const sample of timesSamples(22, draws(20, 1000))) await assertProven(sample);
});

test('it proves ten weeks of shared strips', async () => {
  await assertProven(sampleOf(loadCases('times-year').find(({ name }) => name === 'munich-2x10-weeks')));
});

const riding = (name, days) => ({
  name,
  trips: Object.entries(days).map(([day, rides]) => ({ date: `2027-03-${day}`, rides })),
});
const rise = (price) => [{ from: '2027-03-10', price }];

for (const [name, cost, document] of [
  [
    'two credits pay for singles that they share in part',
    8,
    {
      fares: [
        { name: 'Bus', rides: 1, price: { bus: 0.04 } },
        { name: 'Tram', rides: 1, price: { tram: 0.04 } },
        { name: 'Rail', rides: 1, price: { rail: 0.04 } },
        { name: 'Road', price: 0.04, credit: 0.06, pays: ['Bus', 'Tram'], valid: '2 days' },
        { name: 'Track', price: 0.04, credit: 0.06, pays: ['Tram', 'Rail'], valid: '3 days' },
      ],
      riders: [riding('A', { '08': { tram: 1 }, '09': { bus: 1, rail: 1 } })],
    },
  ],
  [
    'strips are not stockpiled before a rise',
    1400,
    {
      fares: [
        { name: 'Single', rides: 1, price: 5 },
        { name: 'Strips', price: 4, strips: 4, takes: 2, changes: rise(12) },
      ],
      riders: [riding('A', { '09': 2, 11: 2 })],
    },
  ],
  [
    'cards of rides may each be started before a rise',
    800,
    {
      fares: [
        { name: 'Single', rides: 1, price: 5 },
        { name: 'Card', price: 4, rides: 2, changes: rise(12) },
      ],
      riders: [riding('A', { '09': 2, 11: 2 })],
    },
  ],
  [
    'a ride is kept off a held pass to climb a ladder',
    100,
    {
      fares: [
        {
          name: 'Rail',
          rides: 1,
          price: { near: 1, far: 20 },
          ladder: { per: 'calendar week', afterRides: { 1: '100%' } },
        },
        { name: 'Pass', price: 8, valid: '1 month', covers: ['near'] },
      ],
      riders: [riding('A', { '08': { near: 1 }, '09': { far: 1 } })],
      held: [{ fare: 'Pass', rider: 'A', until: '2027-03-31' }],
    },
  ],
]) {
  test(name, async () => {
    assert.equal(brutePlan({ currency: 'EUR', ...document }), cost);
    await assertProven({ document: { currency: 'EUR', ...document }, cost });
  });
}

test('a program that would not fit in memory is not written', async () => {
  const trips = [{ every: 'mon-sun', from: '2027-01-01', to: '2029-12-31', at: ['08:00', '08:30', '17:00'] }];
  const instance = compile(
    readDocument({
      currency: 'EUR',
      fares: [
        { name: 'Single', price: 2, rides: 1, transfer: '1 hour' },
        { name: 'Strips', price: 9, strips: 10, takes: 1, sharing: 'together' },
      ],
      riders: Array.from({ length: 80 }, (_, at) => ({ name: `Rider ${at}`, trips })),
    }),
  );
  const steps = rideProgramOf(instance, { ceiling: Infinity, isExact: false }, new Meter());
  assert.equal(await new Budget(Infinity).finish(steps), undefined);
});
