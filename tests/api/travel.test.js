import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { InputError, planTickets, readTravel } from '#core/index.js';

const ROTA = { name: 'rota.csv', content: 'Date,Ann\n2027-03-15,x\n2027-03-16,WFH\n' };
const errorOf = (promise) => promise.then(assert.fail, (error) => error);

test('a fault says which line to set, and the mapping that comes back reads the same', async () => {
  const error = await errorOf(readTravel([ROTA]));
  assert.ok(error instanceof InputError);
  assert.deepEqual(error.faults[0].question, { key: 'words', subject: 'WFH', choices: ['no', 'yes'] });
  const travel = await readTravel([ROTA], { mapping: { words: { WFH: 'no' } }, problem: { ridesPerDay: 3 } });
  assert.deepEqual(travel.riders, [{ name: 'Ann', trips: [{ date: '2027-03-15', rides: 3 }] }]);
  const mapping = JSON.parse(JSON.stringify(travel.tables[0].mapping));
  assert.deepEqual(mapping, travel.tables[0].mapping);
  assert.deepEqual(await readTravel([ROTA], { mapping, problem: { ridesPerDay: 3 } }), travel);
});

test("a history's riders are planned with the fares that told their journeys", async () => {
  const problem = { currency: 'GBP', fares: [{ name: 'Single', rides: 1, price: { rail: 3.4, bus: 2 } }] };
  const file = { name: 'card.csv', content: readFileSync('examples/card.csv'), rider: 'Me' };
  const { riders, paid, warnings } = await readTravel([file], { problem });
  assert.deepEqual([riders[0].name, paid, warnings], ['Me', 25.8, []]);
  assert.equal((await planTickets({ ...problem, riders })).cost, 25.8);
});

test('bad arguments are bad input, with their place', async () => {
  for (const [files, options, path] of [
    [[{ name: 'a.csv' }], {}, 'files[0]'],
    ['a.csv', {}, 'files'],
    [[{ name: 'a.yaml', content: 'riders: []' }], {}, undefined],
    [[ROTA], { mappings: {} }, 'options.mappings'],
    [[ROTA], { timezone: 'Mars' }, 'options.timezone'],
    [[ROTA], { from: '2027-03-02', to: '2027-03-01' }, 'options'],
    [[ROTA], { mapping: { columns: { Bo: 'rider' } } }, 'columns.Bo'],
  ])
    assert.equal((await errorOf(readTravel(files, options))).faults[0].path, path);
});
