// Tables that look like statements or amounts, and are neither.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dateOf, dayOf } from '../support/plan-oracles.js';
import { seeded } from '../support/random.js';
import { assertRefused, read, travelIn, travelOf } from '../support/reading.js';
import { draws } from '../support/size.js';

const BESIDE = {
  Cost: ['4.80', '2.40'],
  Fare: ['£4.80'],
  Balance: ['10.00', '5.20'],
  Mode: ['bus', 'train'],
  From: ['Elm'],
  To: ['Oak'],
  Time: ['08:00', '08:15'],
  Route: ['Elm to Oak'],
  Description: ['Commute', 'Trip to town'],
};

test('a diary keeps its days, however long it is and whatever it notes beside them', async () => {
  for (let seed = 0; seed < draws(60, 300); seed++) {
    const random = seeded(seed);
    const length = seed % 30 === 0 ? 450 : random.between(1, 6);
    const dates = Array.from({ length }, (_, at) => dateOf(dayOf('2027-03-01') + at));
    const titles = Object.keys(BESIDE).filter(() => random() < 0.5);
    const [header, cells] = random.pick([
      ['Name', () => 'Ann'],
      ['Name,Rides', () => 'Ann,2'],
      ['Ann', () => random.pick(['x', 2])],
    ]);
    const rows = dates.map((date) => [date, cells(), ...titles.map((title) => random.pick(BESIDE[title]))]);
    const text = `${[['Date', header, ...titles], ...rows].join('\n')}\n`;
    const reading = await read({ 'me.csv': text }, {}, true);
    assert.deepEqual(travelOf(reading), { Ann: Object.fromEntries(dates.map((date) => [date, 2])) }, text);
    assert.deepEqual(reading.histories, []);
  }
});

test('marks and counts outweigh fares and repeated dates', async () => {
  assert.deepEqual(
    await travelIn('me.csv', 'Date,Ann,From,Cost\n2027-03-15,2,Elm,4.80\n2027-03-15,2,Oak,4.80\n'),
    {
      Ann: { '2027-03-15': 4 },
    },
  );
  const rows = [2, 4, 1, 3, 6].map((rides, at) => `2027-03-1${at} 08:00,${rides},Elm,-2.40,9.00\n`);
  const { me } = await travelIn('me.csv', `Date,Rides,From,Amount,Balance\n${rows.join('')}`);
  assert.deepEqual(Object.values(me), [2, 4, 1, 3, 6]);
});

const table = (...rows) => `${rows.join('\n')}\n`;
const BOTH_WAYS = [
  (name, own, ann) => table(`Date,Ann,${name}`, `2027-03-15,${ann},${own}`, `2027-03-16,${ann},`),
  (name, own, ann) => table('Name,2027-03-15,2027-03-16', `Ann,${ann},${ann}`, `${name},${own},`),
];
const ANN = { Ann: { '2027-03-15': 2, '2027-03-16': 2 } };

test('someone called as an amount is weighed by their cells, and asked about if those leave it open', async () => {
  for (const write of BOTH_WAYS) {
    for (const name of ['Pay', 'Tel', 'Miles', 'Jo Price']) {
      const both = { ...ANN, [name]: { '2027-03-15': 4 } };
      assert.deepEqual(await travelIn('a.csv', write(name, 4, 2), {}, /is read as a rider/), both);
      assert.deepEqual(await travelIn('a.csv', write(name, '4.00', 2), {}, /is not read/), ANN);
      assert.deepEqual(await travelIn('a.csv', write(name, 18, 2), {}, /is not read/), ANN);
      await assertRefused('a.csv', write(name, 4, 'x'), /--cell "?[\w ]+"?=yes/);
      assert.deepEqual(await travelIn('a.csv', write(name, 4, 'x'), { cells: [[name, 'yes']] }), both);
    }
    for (const label of ['OT', 'Ticket Price', 'Hours'])
      assert.deepEqual(await travelIn('a.csv', write(label, 4, 2), {}, /is not read/), ANN);
  }
});

test('whoever the problem names is a rider, with any name and even with no travel', async () => {
  for (const problem of [
    'riders: [{ name: Price }]',
    'fares: [{ name: S, price: 1, rides: 1, riders: [Ann, Price] }]',
    'fares: [{ name: S, price: 1, rides: 5 }]\nheld: [{ fare: S, rider: Price, left: 2 }]',
  ]) {
    for (const write of BOTH_WAYS) {
      for (const [cell, Price] of [
        [4, { '2027-03-15': 4 }],
        [0, {}],
      ]) {
        const reading = await read({ 'a.csv': write('Price', cell, 'x'), 'a.yaml': problem }, {}, true);
        assert.deepEqual(travelOf(reading), { ...ANN, Price });
        assert.deepEqual(reading.warnings, []);
      }
    }
  }
});

test('a column that says whether a row counts is not called unread', async () => {
  for (const [title, off, on] of [
    ['Cancelled', 'yes', 'no'],
    ['Present', 'no', 'yes'],
  ]) {
    const text = `date,rider,rides,${title}\n2027-03-15,Ann,2,${off}\n2027-03-16,Ann,3,${on}\n`;
    assert.deepEqual(await travelIn('days.csv', text), { Ann: { '2027-03-16': 3 } });
  }
});

test('a bank’s statement with one or two payees is still a statement', async () => {
  const text = 'Date,Payee,Amount\n2027-03-15,CITY TRANSIT,-2.50\n2027-03-15,GROCER LTD,-12.00\n';
  const options = { cells: [['CITY TRANSIT', '1']], otherCells: 'no' };
  const reading = await read({ 'bank.csv': text }, options, true);
  assert.deepEqual([travelOf(reading), reading.paid.amount], [{ bank: { '2027-03-15': 1 } }, 250]);
});
