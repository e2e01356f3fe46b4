import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import schema from 'ridepass/problem.schema.json' with { type: 'json' };
import { adviseTickets, planTickets } from '#core/index.js';
import { ROOT, ridepass, scratch } from '../support/cli.js';
import { read } from '../support/reading.js';
import { some } from '../support/size.js';

/** There and back on the 20 weekdays of February 2027, worked out from each tariff's prices. */
const FEBRUARY = {
  barcelona: 22.8, // a T-usual
  berlin: 66.8, // a Deutschlandticket
  caltrain: 204, // a month
  'chicago-metra': 110, // a month
  dublin: 80, // 40 fares, under every cap
  helsinki: 73.9, // 30 days
  london: 144, // 40 taps at 3.60, under every cap
  'los-angeles': 70, // 40 taps; ten are just under the cap
  melbourne: 191.52, // 28 days at 6.84
  milan: 39, // a month
  munich: 66.8, // a Deutschlandticket
  'new-york': 120, // 40 taps
  paris: 81.6, // 40 rides with Liberté+
  portland: 100, // the monthly cap
  prague: 550, // 30 days
  sydney: 168.8, // 32 taps at 4.49, and 8 on Fridays at 3.14
  toronto: 132, // 40 taps
  venice: 260, // four tickets of 7 days
  vienna: 100.8, // four tickets of 7 days
};

/** Annual tickets that cost less than six such months. */
const ANNUAL = { vienna: 461 };

const textOf = (name) => readFileSync(join(ROOT, 'tariffs', `${name}.yaml`), 'utf8');

test('tariffs lists every file, one a line', () => {
  const lines = ridepass(['tariffs']).stdout.trimEnd().split('\n');
  assert.deepEqual(
    lines.filter((line) => !line.endsWith('(your prices)')).map((line) => line.split(' ')[0]),
    Object.keys(FEBRUARY),
  );
  assert.equal(
    readdirSync(join(ROOT, 'tariffs')).filter((file) => file.endsWith('.yaml')).length,
    lines.length,
  );
  for (const line of lines) assert.ok(line.length <= 80, line);
});

test('each tariff reads without a warning, and says where it is from and what it leaves out', async () => {
  const valid = new Ajv({ strict: false }).compile(schema);
  for (const name of Object.keys(FEBRUARY)) {
    const document = load(textOf(name));
    assert.ok(valid(document), `${name}: ${JSON.stringify(valid.errors)}`);
    const { problem, warnings } = await read({ 'fares.yaml': textOf(name), 'me.csv': 'date\n2027-02-01\n' });
    assert.deepEqual(warnings, [], name);
    assert.equal(problem.journeys[problem.riders[0].byJourney[0].journey], document.journey);
    assert.match(problem.sources[0].source, /^http/);
    assert.ok(
      problem.sources[0].asOf > 0 &&
        document.title &&
        document.notes.some((note) => note.startsWith('Leaves out')),
      name,
    );
  }
});

for (const [name, cost] of Object.entries(FEBRUARY)) {
  test(`${name} solves`, async () => {
    const riders = [{ name: 'Me', trips: [{ every: 'weekdays', from: '2027-02-01', to: '2027-02-28' }] }];
    const plan = await planTickets({ ...load(textOf(name)), riders });
    assert.deepEqual([plan.status, plan.cost], ['optimal', cost]);
  });
}

for (const [name, cost] of some(2, Object.entries(FEBRUARY).toReversed())) {
  test(`${name} solves from init`, async () => {
    const starter = { ...load(ridepass(['init', '--tariff', name, '-']).stdout), today: '2027-02-01' };
    const [started, advice] = [await planTickets(starter), await adviseTickets(starter)];
    assert.deepEqual([started.status, advice.status], ['optimal', 'optimal']);
    // A year of three days a week.
    if (name in ANNUAL) assert.equal(started.cost, ANNUAL[name]);
    else assert.ok(started.cost > 6 * cost && started.cost < 13 * cost, String(started.cost));
    assert.ok(advice.options.every((option) => option.cost >= advice.expectedCost));
  });
}

test('init takes a name as people type it, and writes nothing for an unknown one', (t) => {
  const cwd = scratch(t);
  for (const [name, remedy] of [
    ['londn', /Did you mean "london"/],
    ['OMNY', /Did you mean "new-york"/],
    ['../examples/family', /Name one of: .*"london"/],
  ]) {
    const { status, stdout, stderr } = ridepass(['init', '--tariff', name], { cwd });
    assert.deepEqual([status, stdout, existsSync(join(cwd, 'ridepass.yaml'))], [2, '', false]);
    assert.match(stderr, remedy);
  }
  assert.equal(ridepass(['init', '--tariff', 'New York'], { cwd }).status, 0);
  assert.equal(load(readFileSync(join(cwd, 'ridepass.yaml'), 'utf8')).tariff, 'new-york');
});
