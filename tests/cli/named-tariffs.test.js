import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { load } from 'js-yaml';
import { planTickets } from '#core/index.js';
import { ROOT, ridepass, scratch } from '../support/cli.js';

test('tariffs NAME shows the prices of a route, as text and as JSON', () => {
  const args = ['tariffs', 'London', '--route', '1-4', '--concession', 'student', '--today', '2027-01-04'];
  const { stdout } = ridepass(args);
  assert.match(stdout, /^ {2}Monthly Travelcard +£172.50 .*follows 7 Day Travelcard$/m);
  assert.match(stdout, /Students save.*Leaves out.*https:/s);
  const { route, concession, confidence } = JSON.parse(ridepass([...args, '--format', 'json']).stdout);
  assert.deepEqual([route, concession, confidence], ['zones 1-4', 'student', 'two sources']);
  assert.match(ridepass(['tariffs', 'london', '--route', '1-9']).stderr, /--route: .*\n.*"zones 1-6"/);
  assert.equal(ridepass(['init', '-', '--route', '1-4']).status, 2);
});

test('init writes the short form, which bought adds to', (t) => {
  const cwd = scratch(t);
  ridepass(['init', '--tariff', 'london', '--route', '1-4', '--concession', '18+'], { cwd });
  assert.equal(ridepass(['bought', '7 day travelcard'], { cwd }).status, 0);
  const { tariff, route, concession, fares, held } = load(readFileSync(join(cwd, 'ridepass.yaml'), 'utf8'));
  assert.deepEqual(
    [tariff, route, concession, fares, held[0].fare],
    ['london', 'zones 1-4', 'student', undefined, '7 Day Travelcard'],
  );
});

test('a starter for a tariff with rules alone says what to fill in, and then works', (t) => {
  const cwd = scratch(t);
  const { stdout } = ridepass(['init', '-', '--tariff', 'japan-commuter', '--route', 'private']);
  assert.match(ridepass(['advise', '-'], { input: stdout }).stderr, /"Single".*"1 month"/s);
  writeFileSync(
    join(cwd, 'ridepass.yaml'),
    stdout.replace('Single:', 'Single: 420').replace('1 month:', '1 month: 15120'),
  );
  assert.match(ridepass(['advise'], { cwd }).stdout, /3 months ¥43,100/);
});

test('in Node, the built library checks a plan for a tariff that it has not loaded', async () => {
  const trips = [{ every: 'mon', from: '2027-03-22', to: '2027-03-29', except: ['holidays'] }];
  const problem = { tariff: 'london', riders: [{ name: 'Me', trips }] };
  const input = `import { checkPlan } from 'ridepass';
    console.log(checkPlan(${JSON.stringify(problem)}, ${JSON.stringify(await planTickets(problem))}));`;
  assert.equal(
    execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input, encoding: 'utf8' }),
    '[]\n',
  );
});
