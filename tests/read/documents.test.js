import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import schema from 'ridepass/problem.schema.json' with { type: 'json' };
import { loadCases } from '../support/cases.js';
import { ROOT } from '../support/cli.js';
import { dayOf } from '../support/plan-oracles.js';
import { read, travelOf } from '../support/reading.js';
import { LONG_ONLY } from '../support/size.js';

const FARES = 'fares: [{ name: Single, price: 2, rides: 1 }]\n';
const RIDERS = 'riders: [{ name: A, trips: [2027-03-01] }]\n';
const trips = (...entries) =>
  `${FARES}riders:\n- name: A\n  trips:\n${entries.map((entry) => `  - ${entry}\n`).join('')}`;
const fare = (fields, currency = 'GBP') =>
  `currency: ${currency}\n${RIDERS}fares:\n- { name: X, ${fields} }\n`;
const firstFare = async (...args) => (await read({ 'a.yaml': fare(...args) })).problem.fares[0];

test('patterns, exceptions and dates that override them', async () => {
  const text = trips(
    '{ date: 2027-03-02, rides: 1 }',
    '{ every: [Tuesday, THU], from: 2027-03-01, to: 2027-03-18, except: [2027-03-04, 2027-03-08..2027-03-12] }',
    '{ date: 2027-03-09, rides: 4 }',
    '{ date: 2027-03-18, rides: 0 }',
    '{ every: weekends, from: 2027-03-20, to: 27 Mar 2027, rides: 3 }',
  );
  const reading = await read({ 'a.yaml': text });
  assert.deepEqual(travelOf(reading).A, {
    '2027-03-02': 1,
    '2027-03-09': 4,
    '2027-03-16': 2,
    '2027-03-20': 3,
    '2027-03-21': 3,
    '2027-03-27': 3,
  });
  assert.deepEqual(reading.problem.assumedRides, { rides: 2, byDefault: true });
});

test('a range clips travel and closes open patterns', async () => {
  const range = { from: dayOf('2027-03-02'), to: dayOf('2027-03-08') };
  const reading = await read({ 'a.yaml': trips('{ every: fri-mon }', '2027-03-01..2027-03-02') }, range);
  assert.deepEqual(
    Object.keys(travelOf(reading).A),
    ['02', '05', '06', '07', '08'].map((date) => `2027-03-${date}`),
  );
});

test('files merge, and a day that two give counts once with the larger number', async () => {
  const json = JSON.stringify(
    {
      ridesPerDay: 3,
      riders: [
        {
          name: 'A',
          trips: [
            { date: '2027-03-01', rides: 1 },
            { date: '2027-03-02', rides: 5 },
          ],
        },
      ],
    },
    null,
    '\t',
  );
  const reading = await read({ 'a.yaml': trips('2027-03-01..2027-03-02'), 'b.json': json });
  assert.deepEqual(travelOf(reading), { A: { '2027-03-01': 3, '2027-03-02': 5 } });
});

test('names that YAML would take for other things stay text', async () => {
  const reading = await read({
    'a.yaml': `${FARES}riders: [{ name: 007 }, { name: No }, { name: 1.50 }, { name: constructor }]`,
  });
  assert.deepEqual(
    reading.problem.riders.map(({ name }) => name),
    ['007', 'No', '1.50', 'constructor'],
  );
});

test('prices as people type them', async () => {
  for (const [price, currency, minor] of [
    ['2.4', 'GBP', 240],
    ['"2,40"', 'EUR', 240],
    ['£2.40', 'GBP', 240],
    ['"2,40 €"', 'eur', 240],
    ['GBP 2', '£', 200],
    ['$.50', 'CAD', 50],
    ['"£4,316"', 'GBP', 431_600],
    ['"1.234,50"', 'EUR', 123_450],
    ['1 234.5', 'EUR', 123_450],
    ['2.4e0', 'USD', 240],
    ['0.29', 'USD', 29],
    ['200.00', 'JPY', 200],
    ['1.250', 'KWD', 1250],
    ['0', 'EUR', 0],
  ]) {
    assert.equal((await firstFare(`price: ${price}, rides: 1`, currency)).prices[0].price, minor, price);
  }
});

test('periods and sharing as people type them', async () => {
  const { validity, sharing } = await firstFare('price: 1, valid: 28 Days, sharing: Handover');
  assert.deepEqual([validity, sharing], [{ type: 'days', count: 28 }, 'handover']);
  assert.deepEqual((await firstFare('price: 1, valid: Calendar Week, weekStarts: Sunday')).validity, {
    type: 'calendar week',
    weekStarts: 6,
  });
});

test('a field that has no effect gets a warning', async () => {
  const { warnings } = await read({ 'a.yaml': fare('price: 1, rides: 2, maxRiders: 2') });
  assert.deepEqual(
    warnings.map(({ line, path }) => [line, path]),
    [[4, 'fares[0].maxRiders']],
  );
});

test('windows-1252 is read with a warning, and no-break spaces as spaces', async () => {
  const text = 'currency:\u00a0EUR\nfares: [{ name: Café, price: \x802, rides: 1 }]\nriders:\nheld: null\n';
  const { problem, warnings } = await read({ 'a.yaml': Buffer.from(text, 'latin1') });
  assert.deepEqual([problem.fares[0].name, problem.fares[0].prices[0].price], ['Café', 200]);
  assert.match(warnings[0].cause, /windows-1252/);
});

const many = (count, entry) => Array.from({ length: count }, (_, index) => entry(index)).join(', ');

for (const [text, message] of [
  [fare('prise: 2, rides: 1'), /^a.yaml:4:\d+: .*unknown key "prise".\n {2}Did you mean "price"\?$/],
  [
    `${fare('price: 2, rides: 1')}- { name: X, price: 1, days: 1 }`,
    /a.yaml:5:.*duplicate fare "X", first given at a.yaml:4/,
  ],
  [fare('price: -2, rides: 1'), /negative/],
  [fare('price: 2.405, rides: 1'), /more decimals than GBP/],
  [fare('price: 2.5, rides: 1', 'JPY'), /more decimals than JPY/],
  [fare('price: 1.000, rides: 1', 'EUR'), /no mark for thousands/],
  [fare('price: 2,40, rides: 1'), /in quotes/],
  [fare('price: €2, rides: 1'), /not in GBP/],
  [fare('price: 2, rides: 1, days: 1'), /both "rides" and "days"/],
  [fare('price: 2, rides: 1, valid: '), /expected a period.*found nothing/],
  [Buffer.concat([Buffer.from('# é ü\n# '), Buffer.from([0xe9, 10])]), /a.yaml:2:3: .*damaged character/],
  [Buffer.from([35, 32, 0xc1, 0xe8, 0xf2, 0xee]), /an encoding other than/],
  [fare('price: 2'), /needs "valid"/],
  [fare('price: 2, rides: 1.5'), /whole number/],
  [fare('price: 2, valid: 28'), /as a period/],
  [fare('price: 2, rides: 1, riders: [Ab]'), /unknown rider "Ab"/],
  [trips('2027-02-30'), /a.yaml:5:.*February 2027 has 28 days/],
  [trips('01/02/2027'), /year first/],
  [trips('2027-03-05..2027-03-01'), /runs backwards/],
  [trips('{ every: tue, from: 2027-03-05, to: 2027-03-01 }'), /runs backwards/],
  [trips('{ every: tue, from: 2027-03-05 }'), /pass --to/],
  [trips('{ every: tusday, from: 2027-03-01, to: 2027-03-05 }'), /Did you mean "Tuesday"/],
  [trips('2027-01-01', '2037-01-01'), /limit of 10 years/],
  [trips('{ every: day, from: 1900-01-01, to: 2999-01-01 }'), /limit of 10 years/],
  [`${FARES}${RIDERS}held: [{ fare: Singel }]`, /unknown fare "Singel"/],
  [`${FARES}${RIDERS}held: [{ fare: Single }]`, /needs its "rider"/],
  [`${FARES}${RIDERS}held: [{ fare: Single, rider: A, left: 2 }]`, /more than the 1/],
  [`${fare('price: 2, valid: 1 week')}held: [{ fare: X, rider: A }]`, /needs "until"/],
  [`${FARES}riders: [${many(501, (index) => `{ name: R${index} }`)}]`, /limit of 500 riders/],
  [
    `${RIDERS}fares: [${many(201, (index) => `{ name: F${index}, price: 1, rides: 1 }`)}]`,
    /limit of 200 fares/,
  ],
  [`${FARES}riders: ${'['.repeat(100)}${']'.repeat(100)}`, /levels of nesting/],
  [`${FARES}${FARES}`, /a.yaml:2:.*duplicate/],
  ['fares: [{ name: A', /not valid YAML/],
  ['# nothing\n', /empty/],
  [RIDERS, /no fares/],
]) {
  test(`refuses: ${message.source}`, () =>
    assert.rejects(read({ 'a.yaml': text }), { name: 'InputError', message }));
}

test('refuses aliases that expand past the limit', LONG_ONLY, () => {
  const text = `${FARES}riders: [&r { name: A, trips: [&t 2027-01-01..2035-01-01, ${many(999, () => '*t')}] }, ${many(999, () => '*r')}]`;
  return assert.rejects(read({ 'a.yaml': text }), { name: 'InputError', message: /expand past the limit/ });
});

test('all faults of all files come at once, in order', async () => {
  const files = {
    'a.yaml': `${fare('price: -1, rides: 0')}helt: []`,
    'b.json': '{\n"currency": "EUR"}',
    'c.yaml': '{',
  };
  const { faults } = await read(files).catch((error) => error);
  assert.deepEqual(faults.map(({ file, line }) => `${file}:${line}`).sort(), [
    'a.yaml:4',
    'a.yaml:4',
    'a.yaml:5',
    'b.json:2',
    'c.yaml:1',
  ]);
  assert.ok(faults.some(({ cause }) => cause.startsWith('two currencies')));
});

test('the JSON Schema accepts the examples and cases, and rejects slips', () => {
  const valid = new Ajv({ strict: false }).compile(schema);
  const examples = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.yaml'));
  const documents = [
    ...examples.map((name) => load(readFileSync(join(ROOT, 'examples', name), 'utf8'))),
    ...loadCases('plans-small').map(({ problem }) => problem),
  ];
  for (const document of documents) assert.ok(valid(document), JSON.stringify(valid.errors));
  for (const fields of ['prise: 2, rides: 1', 'price: -1, rides: 1', 'price: 1, rides: 1, days: 1'])
    assert.equal(valid(load(fare(fields))), false);
});
