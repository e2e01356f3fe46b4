import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromIso, isoDate, weekday } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { holidayRegions, readRegion } from '#core/read/holidays/regions.js';
import { usualLeave } from '#core/read/holidays/usual-leave.js';
import { BIN, ROOT } from '../support/cli.js';
import { read, travelOf } from '../support/reading.js';
import { some } from '../support/size.js';

const documentOf = (holidays, from, to, name = 'A') => ({
  holidays,
  riders: [{ name, trips: [{ every: 'day', from, to, except: ['holidays'] }] }],
});
const FARES = { fares: [{ name: 'Day', price: 2, days: 1 }] };
const problemOf = (holidays) =>
  readDocument({ ...FARES, ...documentOf(holidays, '2027-01-01', '2027-12-31') });
function daysOff(region) {
  const [{ except }] = problemOf(region).patterns;
  return Array.from(except, (day) => isoDate(day).slice(5)).join(' ');
}

test('public holidays are left out, with substitutes and without half days', () => {
  assert.equal(daysOff('GB-ENG'), '01-01 03-26 03-29 05-03 05-31 08-30 12-25 12-26 12-27 12-28');
  assert.equal(daysOff('de-by'), '01-01 01-06 03-26 03-29 05-01 05-06 05-17 05-27 10-03 11-01 12-25 12-26');
  assert.match(daysOff('US'), /07-04 07-05 .* 12-24 12-25 12-31$/);
  assert.match(daysOff('KR'), /09-14 09-15 09-16/);
  assert.match(daysOff('AE'), /03-09 03-10 03-11 /);
});

test('the holidays are the weekdays that commuters have off, year by year', () => {
  const [, ...lines] = readFileSync(`${ROOT}/tests/cases/holidays.txt`, 'utf8').trim().split('\n');
  for (const line of some(30, lines)) {
    const [region, year, ...expected] = line.split(' ');
    const days = readRegion(region).between(fromIso(`${year}-01-01`), fromIso(`${year}-12-31`));
    const found = days.filter((day) => weekday(day) < 5).map((day) => isoDate(day).slice(5));
    assert.deepEqual(found, expected, `${region} ${year}`);
  }
});

test("a correction holds for a region's parts, and for no other region", () => {
  assert.doesNotMatch(daysOff('US-CA-LA'), /03-31/);
  assert.match(daysOff('US-CT'), /02-12/);
});

test('usual leave goes by the country, and is otherwise four weeks', () => {
  const leaves = ['GB-ENG', 'de-by', 'US-CA-LA', 'ES', 'IE', 'Atlantis', undefined].map(usualLeave);
  assert.deepEqual(leaves, ['5 weeks', '6 weeks', '3 weeks', '22 days', '4 weeks', '4 weeks', '4 weeks']);
});

test('the regions can be read', async () => {
  const regions = await holidayRegions();
  assert.ok(regions.some(({ code, name }) => code === 'GB-SCT' && name === 'Scotland, United Kingdom'));
  for (const { code } of some(15, regions))
    assert.ok(readRegion(code).between(fromIso('2027-01-15'), fromIso('2027-12-15')).length > 0, code);
});

test('an unknown region suggests near ones', () => {
  const near = {
    England: 'GB-ENG',
    UK: 'GB ',
    'UK-ENG': 'GB-ENG',
    'GB-EN': 'GB-ENG',
    'DE-BAY': 'DE-BY',
    Germny: 'DE ',
    'FR-QQQQ': 'FR',
    Atlantis: 'ISO 3166',
  };
  for (const [typed, meant] of Object.entries(near))
    assert.throws(() => problemOf(typed), {
      message: new RegExp(`^holidays: no public holidays.*\n.*${meant}.*$`),
    });
  assert.throws(() => problemOf(undefined), /no region is named/);
});

test('each document has its own region, or that of the others', async () => {
  const file = (region, name) => JSON.stringify(documentOf(region, '2027-08-02', '2027-08-02', name));
  const two = { 'a.json': file('GB-SCT', 'A'), 'b.json': file('GB-ENG', 'B') };
  assert.deepEqual(travelOf(await read(two, {}, true)), { A: {}, B: { '2027-08-02': 2 } });
  const bare = { 'c.json': file(undefined, 'C') };
  assert.deepEqual(travelOf(await read({ 'a.json': two['a.json'], ...bare }, {}, true)), { A: {}, C: {} });
  await assert.rejects(read({ ...two, ...bare }, {}, true), /several regions/);
});

test('checkPlan loads them without waiting, or says why it cannot', () => {
  const input = `
    import { checkPlan } from 'ridepass';
    import { loadHolidaysFor } from './dist/read/holidays/library.js';
    const problem = ${JSON.stringify({ ...FARES, ...documentOf('KR', '2027-09-14', '2027-09-16') })};
    const check = () => console.log(checkPlan(problem, { cost: 0, tickets: [] }));
    try { check(); } catch (error) { console.log(error.name, error.faults[0].cause); await loadHolidaysFor([problem]); check(); }`;
  const run = (...flags) =>
    execFileSync(process.execPath, [...flags, '--input-type=module'], { cwd: ROOT, input, encoding: 'utf8' });
  assert.equal(run(), '[]\n');
  assert.match(
    run('--no-experimental-require-module'),
    /^InputError public holidays are not loaded.*\n\[\]\n$/,
  );
});

test('only a region that no shipped tariff has loads the holidays library', () => {
  const loads = (command, input) => {
    const env = { ...process.env, NODE_DEBUG: 'esm,module' };
    const { status, stderr } = spawnSync(process.execPath, [BIN, command, '-'], {
      input,
      env,
      maxBuffer: 2 ** 27,
    });
    assert.equal(status, 0);
    return stderr.includes('date-holidays-parser');
  };
  assert.equal(loads('count', '1 1 1\n1\n0\n'), false);
  assert.equal(
    loads('plan', JSON.stringify({ ...FARES, riders: [{ name: 'A', trips: ['2027-03-01'] }] })),
    false,
  );
  const loadsFor = (region, year) =>
    loads('plan', JSON.stringify({ ...FARES, ...documentOf(region, `${year}-03-01`, `${year}-03-02`) }));
  assert.deepEqual([loadsFor('FR', 2027), loadsFor('FR', 2060), loadsFor('NO', 2027)], [false, true, true]);
});

test("the build's tables have the library's holidays", async () => {
  const built = (path) => import(new URL(`../../dist/${path}.js`, import.meta.url));
  const { SPAN, TABLES } = await built('shipped/built/holidays');
  const [tabled, live] = [
    await built('read/holidays/regions'),
    await import('#core/read/holidays/regions.js'),
  ];
  assert.ok(TABLES.has('GB-ENG'));
  for (const code of some(2, [...TABLES.keys()]))
    assert.deepEqual(tabled.readRegion(code).between(...SPAN), live.readRegion(code).between(...SPAN), code);
});
