import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { countTickets, InputError, planTickets } from '#core/index.js';
import { formText, remedyOnPage } from '#core/messages/page.js';
import { readFiles } from '#core/read/files.js';
import { worded } from '#core/web/work/words.js';
import { catalogues } from '../../scripts/docs/messages.js';

const SINGLE = { name: 'Single', price: 2, rides: 1 };
const riders = (...trips) => [{ name: 'Ann', trips }];
const errorOf = (promise) => promise.then(assert.fail, (error) => error);

const outsideMessages = readdirSync('src', { recursive: true })
  .filter((path) => /\.tsx?$/.test(path) && !path.startsWith('messages'))
  .map((path) => [path, readFileSync(`src/${path}`, 'utf8')]);

test('each code is in one catalogue, and is used', () => {
  const codes = catalogues().flatMap(({ entries }) => entries.map(({ code }) => code));
  assert.ok(codes.length > 200);
  assert.deepEqual(
    codes.filter((code, at) => codes.indexOf(code) !== at),
    [],
  );
  assert.deepEqual(
    codes.filter((code) => !outsideMessages.some(([, text]) => text.includes(`'${code}'`))),
    [],
  );
});

test('nothing searches the words of a notice', () => {
  const search =
    /\b(cause|remedy)\.(startsWith|endsWith|includes|match|replace|split)|\.(test|exec)\([\w.]*\b(cause|remedy)\)/;
  assert.deepEqual(
    outsideMessages.filter(([, text]) => search.test(text)).map(([path]) => path),
    [],
  );
});

test("the library's error has its first fault's code, and each fault its facts", async () => {
  const error = await errorOf(
    planTickets({ fares: [SINGLE, SINGLE], riders: riders({ every: 'mon', from: '2027-01-04' }) }),
  );
  assert.ok(error instanceof InputError);
  assert.equal(error.code, 'pattern-without-end');
  assert.deepEqual(
    error.faults.map(({ code, facts, path, option }) => [code, facts, path, option]),
    [
      ['pattern-without-end', { key: 'to' }, 'riders[0].trips[0]', { name: 'to' }],
      ['duplicate-fare', { name: 'Single', at: 'fares[0]' }, 'fares[1].name', undefined],
    ],
  );
  assert.deepEqual(error.faults.map(formText), [
    'Give its last day, or tick “Go on from today”.',
    'Another fare has this name.',
  ]);
});

test('facts are plain data whatever was given, and are enough to word the fault again', async () => {
  const circle = {};
  circle.price = circle;
  const { faults } = await errorOf(
    planTickets({ fares: [{ ...SINGLE, rides: circle, valid: [circle] }], riders: [] }),
  );
  assert.deepEqual(
    faults.map(({ facts }) => facts.found),
    [{}, []],
  );
  for (const fault of faults) assert.deepEqual(worded({ ...fault, cause: '', remedy: '' }), fault);
  const error = await errorOf(countTickets({ travel: [[1]], maxRides: () => 1, validDays: 1 }));
  assert.equal(structuredClone(error.faults)[0].code, 'count-bad-number');
});

test('a program can still make an InputError from words', () => {
  const error = new InputError({ file: 'mine', cause: 'it is wrong', remedy: 'Mend it.' });
  assert.deepEqual([error.code, error.message], ['other', 'mine: it is wrong.\n  Mend it.']);
});

test("a table's fault has its own code, and names no flag on the page", async () => {
  const bytes = () => Buffer.from('date,rides\n13/01/2027,2\n01/14/2027,2\n');
  const [fault] = (await errorOf(readFiles([{ name: 'a.csv', bytes }], {}, true))).faults;
  assert.deepEqual(
    [fault.code, fault.option.name, remedyOnPage(fault)],
    ['mixed-date-orders', 'date-order', 'Write all dates one way.'],
  );
});
