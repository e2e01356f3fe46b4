import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withPurchase } from '#core/index.js';

const PROBLEM = Object.freeze({
  today: '2027-01-13',
  fares: [
    { name: 'Card', price: 20, rides: 10, sharing: 'together' },
    { name: 'Week', price: 20, valid: 'calendar week' },
    { name: 'Month', price: 60, valid: '1 month', extend: { by: '7 days', price: 10, upTo: '2 months' } },
    { name: 'Year', price: 600, valid: '1 year', startsOn: 15, riders: ['Bo'] },
    { name: 'First week', price: 9, valid: '7 days', startsOn: 1 },
    { name: 'Cap', price: 8, valid: '1 day', cap: true },
  ],
  riders: ['Ann', 'Bo'].map((name) => ({ name, trips: [{ every: 'mon-fri' }] })),
  held: Object.freeze([{ fare: 'Week', rider: 'Bo', since: '2027-01-11' }]),
});
const ANNS_MONTH = { fare: 'Month', rider: 'Ann' };

test('a purchase is held from the start of its ticket', async () => {
  const card = { fare: 'Card', since: '2027-01-13' };
  for (const [purchase, ...entries] of [
    [{ fare: 'Card', count: 2 }, card, card],
    [
      { fare: 'week', rider: 'ann' },
      { fare: 'Week', rider: 'Ann', since: '2027-01-11' },
    ],
    [
      { fare: 'Week', rider: 'Bo', on: '2027-01-24' },
      { fare: 'Week', rider: 'Bo', since: '2027-01-18' },
    ],
    [{ fare: 'Year' }, { fare: 'Year', rider: 'Bo', since: '2026-12-15' }],
    [
      { ...ANNS_MONTH, until: '2027-02-12' },
      { ...ANNS_MONTH, since: '2027-01-13' },
    ],
    [
      { ...ANNS_MONTH, until: '2027-02-26' },
      { ...ANNS_MONTH, from: '2027-01-13', until: '2027-02-26' },
    ],
  ])
    assert.deepEqual(await withPurchase(PROBLEM, purchase), {
      ...PROBLEM,
      held: [...PROBLEM.held, ...entries],
    });
});

test('a purchase that cannot be is refused, with the choices', async () => {
  for (const [purchase, message] of [
    [{ fare: 'Mnth' }, /no fare "Mnth".\n.*Did you mean "Month"\? Name one of: "Card", .*"First week"\.$/],
    [{ fare: 'Cap' }, /is a cap/],
    [{ fare: 'Month' }, /several riders.\n.*"Ann", "Bo"/],
    [{ fare: 'Month', rider: 'Cy' }, /no rider "Cy".\n.*"Ann", "Bo"/],
    [{ fare: 'Year', rider: 'Ann' }, /not for "Ann".\n.*"Bo"/],
    [{ fare: 'Week', rider: 'Bo' }, /from 2027-01-11 twice/],
    [{ ...ANNS_MONTH, count: 2 }, /twice/],
    [{ fare: 'First week', rider: 'Bo' }, /ends on 2027-01-07/],
    [{ ...ANNS_MONTH, until: '2027-02-20' }, /2027-02-19 or 2027-02-26/],
    [{ ...ANNS_MONTH, until: '2027-06-01' }, /end on 2027-03-12\./],
    [{ fare: 'Card', until: '2027-06-01' }, /never ends/],
    [{ fare: 'Card', count: 0 }, /^purchase.count: /],
    [undefined, /^purchase.fare: /],
  ])
    await assert.rejects(withPurchase(PROBLEM, purchase), { name: 'InputError', message });
});
