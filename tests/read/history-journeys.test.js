// A history's rides are priced as what they were, and one card is one rider.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { planTickets, readTravel } from '#core/index.js';
import { lines, read, travelOf } from '../support/reading.js';

const FARES = `currency: GBP
journey: peak
fares: [{ name: Tap, rides: 1, price: { peak: 3.60, off-peak: 3.10, inner peak: 3.10, inner off-peak: 3.00, bus: 1.75 } }]`;

/** The rides by journey, and the codes of the warnings. 15 March 2027 is a Monday. */
async function priced(rows, options, fares = FARES) {
  const text = lines(`Date,Time,Journey/Action,Charge,Note\n2027-03-14,07:00,Top-up,-20,\n${rows}`);
  const { problem, warnings } = await read({ 'me.csv': text, 'fares.yaml': fares }, options);
  const rides = problem.riders[0].byJourney.map((own) => [
    problem.journeys[own.journey],
    own.rides.reduce((a, b) => a + b),
  ]);
  return [Object.fromEntries(rides), warnings.map(({ code }) => code)];
}

test('the mode, the charge and the time tell the journey', async () => {
  const rows = `2027-03-15,08:00,Elm to Oak,3.10,
    2027-03-15,12:00,Oak to Ash,3.10,
    2027-03-16,09:35,Elm to Ash,3.60,
    2027-03-16,17:00,"Bus journey, route 1",0.90,
    2027-03-17,08:00,"Tram, Elm",1.75,
    2027-03-20,08:00,Elm to Ash,3.10,`;
  assert.deepEqual(await priced(rows), [{ peak: 1, 'off-peak': 2, 'inner peak': 1, bus: 2 }, []]);
});

test('a capped ride is what its route was at other times, and is otherwise asked about', async () => {
  const paid = '2027-03-15,08:00,Elm to Oak,3.10,\n';
  assert.deepEqual(await priced(`${paid}2027-03-15,17:00,Oak to Elm,0.00,Capped`), [{ 'inner peak': 2 }, []]);
  const other = `${paid}2027-03-15,17:00,Oak to Ash,0.00,Capped`;
  assert.deepEqual(await priced(other), [{ 'inner peak': 2 }, ['open-journey']]);
  assert.deepEqual(await priced(other, { journeys: [['oak to ash', 'peak']] }), [
    { peak: 1, 'inner peak': 1 },
    [],
  ]);
  const mappings = { 'm.yaml': 'journeys: [{ route: Oak to Ash, journey: peak }]' };
  assert.deepEqual(await priced(other, { mappings }), [{ peak: 1, 'inner peak': 1 }, []]);
});

test('no ride is priced as the default, or below its charge, in silence', async () => {
  const zones = 'journey: near\nfares: [{ name: Tap, rides: 1, price: { near: 2, far: 4 } }]';
  const rows = '2027-03-15,08:00,Elm to Oak,4.00,\n2027-03-15,17:00,Oak to Ash,3.30,';
  assert.deepEqual(await priced(rows, {}, zones), [{ near: 1, far: 1 }, ['open-journey']]);
  assert.deepEqual(await priced(rows, { journey: 'near' }, zones), [{ near: 2 }, []]);
  assert.deepEqual(await priced('2027-03-15,08:00,Bus 1,9.00,'), [{ bus: 1 }, ['dearer-than-journey']]);
});

test("a mapping's peak hours are used", async () => {
  const mappings = { 'm.yaml': 'peak: [11:00-13:00]' };
  assert.deepEqual(await priced('2027-03-15,12:00,Elm to Oak,3.10,', { mappings }), [
    { 'inner peak': 1 },
    [],
  ]);
});

const month = (date, title = '', card = '') =>
  lines(`${title}Date,Time,Type,Location,Amount${card && ',Card number'}
    ${date},08:00,Tap in,Elm,2${card && `,${card}`}
    ${date},17:00,Tap in,Oak,2${card && `,${card}`}`);
const ridersIn = async (files) => Object.keys(travelOf(await read(files, {}, true)));

test('statements of one card are one rider, by its number in a column, a title or their names', async () => {
  const [march, april] = ['2027-03-15', '2027-04-15'];
  assert.deepEqual(await ridersIn({ 'a.csv': month(march, '', '4711'), 'b.csv': month(april, '', '4711') }), [
    '4711',
  ]);
  const title = 'Card number: 0123 4567 8901\n';
  assert.deepEqual(await ridersIn({ 'a.csv': month(march, title), '012345678901 b.csv': month(april) }), [
    '0123 4567 8901',
  ]);
  for (const files of [
    { 'a.csv': month(march, '', '4711'), 'b.csv': month(march, '', '4712') },
    { 'ann 20270501.csv': month(march), 'bo 20270501.csv': month(april) },
    { '012345678901 a.csv': march, '012345678901 b.csv': april },
  ])
    assert.equal((await ridersIn(files)).length, 2);
});

test('a word that denies a ride, and a change that only the clock speaks for, get a warning', async () => {
  const codesIn = async (text, options) =>
    (await read({ 'me.csv': lines(text) }, options, true)).warnings.map(({ code }) => code);
  const fined = 'Date,Time,Type,From,To,Fare\n2027-03-15,08:00,,Elm,Oak,2\n2027-03-15,17:00,Fine,Oak,Elm,2';
  assert.deepEqual(await codesIn(fined), ['maybe-ride']);
  const free = 'Date,Time,Type,Stop,Fare\n2027-03-15,08:00,Bus,Elm,0\n2027-03-15,08:30,Bus,Oak,0';
  assert.deepEqual(await codesIn(free), ['change-by-time']);
  const marked = await read({ 'me.csv': lines(free) }, { mappings: { 'm.yaml': 'changes: marked' } }, true);
  assert.deepEqual([travelOf(marked), marked.warnings], [{ me: { '2027-03-15': 2 } }, []]);
});

test("a history's and a log's rides keep their times, where all of a day's have one", async () => {
  const timesIn = async (text, options) => {
    const { problem } = await read({ 'me.csv': lines(text) }, options, true);
    return [...(problem.riders[0].byJourney[0].times?.values() ?? [])];
  };
  const taps = `Date,Time,Type,Location,Amount
    2027-03-15,17:30,Tap in,Oak,2
    2027-03-15,08:40,Tap out,Oak,0
    2027-03-15,08:00,Tap in,Elm,2
    2027-03-16,08:00,Tap in,Elm,2
    2027-03-16,,Tap in,Oak,2`;
  assert.deepEqual(await timesIn(taps), [[480, 1050]]);
  const log = 'Date,Time\n2027-03-15,5:30 PM\n2027-03-15,08:00';
  assert.deepEqual(await timesIn(log, { rowPerRide: true }), [[480, 1050]]);
  assert.deepEqual(await timesIn(log), []);
  const zoned = { rowPerRide: true, timezone: 'Europe/Berlin' };
  assert.deepEqual(await timesIn('2027-03-15T07:00:00Z\n2027-03-15T23:30:00Z', zoned), [[480], [30]]);
  const night = `Date,Time,Journey/Action,Charge
    2027-03-15,08:00,Elm to Oak,2
    2027-03-15,21:00,Oak to Ash,2
    2027-03-15,00:30,Ash to Elm,2`;
  assert.deepEqual(await timesIn(night), []);
});

test('two rides of a history within a transfer are priced as one', async () => {
  const card = lines(
    'Date,Time,Journey/Action,Charge\n2027-03-15,08:00,Elm to Oak,2\n2027-03-15,09:30,Oak to Elm,2',
  );
  const fares = [{ name: 'Single', rides: 1, price: 2, transfer: '2 hours' }];
  const { riders } = await readTravel([{ name: 'me.csv', content: card }]);
  assert.deepEqual(riders[0].trips[0].at, ['08:00', '09:30']);
  assert.equal((await planTickets({ fares, riders })).cost, 2);
});
