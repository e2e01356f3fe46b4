// Seeded: any table, written in any supported form, reads back the same; any damage gives our own error or none.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { InputError } from '#core/index.js';
import { ROOT } from '../support/cli.js';
import { dateOf, dayOf } from '../support/plan-oracles.js';
import { seeded } from '../support/random.js';
import { read, travelOf } from '../support/reading.js';
import { draws } from '../support/size.js';
import { workbook, workbookParts, zipped } from '../support/workbook.js';

const NAMES = [
  'Ann',
  'Zoë',
  'Smith, Jo',
  'Bo "B" Li',
  "O'Neil; Pat",
  'May',
  'Mon',
  'X',
  'José María',
  '=A1',
  '<b>',
  '€uro',
];

const spelt = (date, options) => date.toLocaleDateString('en-US', { timeZone: 'UTC', ...options });
/** Each is the order that it needs, if any, and a writer. */
const DATE_FORMS = [
  [undefined, (y, m, d) => `${y}-${m}-${d}`],
  [undefined, (y, m, d) => `${y}-${m}-${d}T08:15:00`],
  [undefined, (y, m, d) => `${y}/${m}/${d} 17:40`],
  [undefined, (y, _, d, date) => `${Number(d)} ${spelt(date, { month: 'short' })} ${y}`],
  [undefined, (y, _, d, date) => `${d}-${spelt(date, { month: 'short' })}-${y.slice(2)}`],
  [
    undefined,
    (...[, , , date]) => spelt(date, { weekday: 'short', month: 'long', day: 'numeric', year: 'numeric' }),
  ],
  ['dmy', (y, m, d) => `${d}.${m}.${y}`],
  ['dmy', (y, m, d) => `${d}/${m}/${y.slice(2)}`],
  ['mdy', (y, m, d) => `${Number(m)}/${Number(d)}/${y}`],
  ['mdy', (y, m, d) => `${m}/${d}/${y.slice(2)} 8:05 PM`],
];

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text.replaceAll('€', '\x80').replaceAll('✓', 'x'), 'latin1'),
];

const shuffled = (random, list) =>
  list
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

/** Everyone travels on the first date. */
function randomTable(random) {
  const names = shuffled(random, NAMES).slice(0, random.between(1, 4));
  let day = dayOf('2027-01-01') + random.between(0, 700);
  const dates = Array.from({ length: random.between(1, 12) }, () => {
    day += random.between(1, 4);
    return dateOf(day);
  });
  const days = () =>
    dates.flatMap((date, at) => (at === 0 || random() < 0.6 ? [[date, random.pick([1, 2, 2, 2, 4])]] : []));
  return { dates, travel: Object.fromEntries(names.map((name) => [name, Object.fromEntries(days())])) };
}

function rowsOf(random, { dates, travel }) {
  const names = Object.keys(travel);
  const header = (...words) =>
    random.pick([(word) => word, (word) => word.toUpperCase(), (word) => ` ${word} `])(random.pick(words));
  const [mark, none] = [random.pick([2, 'x', 'X', 'yes', '✓']), random.pick([undefined, 0, 'no', '-'])];
  const cell = (name, date) => (travel[name][date] === 2 ? mark : (travel[name][date] ?? none));
  const [dateTitle, riderTitle] = [header('date', 'Day', 'Travel date'), header('rider', 'Name')];
  const shape = random.pick(['long', 'wide', 'rota']);
  if (shape === 'wide')
    return [
      [dateTitle, ...names],
      ...dates.map((date) => [new Date(date), ...names.map((name) => cell(name, date))]),
    ];
  if (shape === 'rota') {
    return [
      [random.pick([riderTitle, undefined]), ...dates.map((date) => new Date(date))],
      ...names.map((name) => [name, ...dates.map((date) => cell(name, date))]),
    ];
  }
  const trips = names.flatMap((name) =>
    Object.entries(travel[name]).flatMap(([date, rides]) =>
      (rides === 4 ? [1, 3] : [rides]).map((part) => [new Date(date), name, part, 'bus, then tram']),
    ),
  );
  const columns = shuffled(
    random,
    random.pick([
      [0, 1, 2],
      [0, 1, 2, 3],
    ]),
  );
  return [
    [dateTitle, riderTitle, header('rides', 'Trips'), header('Notes', 'Vehicle')],
    ...shuffled(random, trips),
  ].map((row) => columns.map((at) => row[at]));
}

function written(random, table) {
  const titles = random.pick([[], [], [['Office days']], [['Travel, by day'], ['Draft'], []]]);
  const grid = [...titles, ...rowsOf(random, table).flatMap((row) => (random() < 0.1 ? [row, []] : [row]))];
  const [order, form] = random.pick(DATE_FORMS);
  const settles = table.dates.some(
    (date) => date.slice(8) > 12 && Object.values(table.travel).some((days) => days[date]),
  );
  const options = settles ? {} : { dateOrder: order };
  const asText = grid.map((row) =>
    row.map((cell) =>
      cell instanceof Date ? form(...cell.toISOString().slice(0, 10).split('-'), cell) : cell,
    ),
  );
  if (random() < 0.2) {
    return {
      options,
      bytes: workbook(
        { Sheet1: random.pick([grid, asText]) },
        { inline: random() < 0.5, from1904: random() < 0.5 },
      ),
    };
  }
  const delimiter = random.pick([',', ';', '\t']);
  const quotesAll = random() < 0.2;
  const width = random() < 0.5 ? Math.max(...grid.map((row) => row.length)) : 0;
  const quoted = (text) =>
    quotesAll || text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = asText.map((row) =>
    Array.from({ length: Math.max(width, row.length) }, (_, at) => quoted(String(row[at] ?? ''))).join(
      delimiter,
    ),
  );
  const text = [...(random() < 0.1 ? [`sep=${delimiter}`] : []), ...lines, ...random.pick([[], ['']])].join(
    random.pick(['\n', '\r\n', '\r']),
  );
  return { options, text, bytes: random.pick(ENCODINGS)(text) };
}

test('a table in any form reads back the same', async () => {
  for (let seed = 0; seed < draws(60, 500); seed++) {
    const random = seeded(seed);
    const table = randomTable(random);
    const { bytes, options, text = 'a workbook' } = written(random, table);
    const travel = await read({ days: bytes }, options, true).then(travelOf, String);
    assert.deepEqual(
      travel,
      table.travel,
      `seed ${seed}: ${JSON.stringify(text)} gives ${JSON.stringify(travel)}`,
    );
  }
});

function damaged(random, original) {
  let bytes = Buffer.from(original);
  for (let blows = random.between(1, 3); blows > 0; blows--) {
    const at = random.between(0, bytes.length);
    const other = random.between(0, bytes.length);
    const put = (piece, skip) =>
      Buffer.concat([bytes.subarray(0, at), Buffer.from(piece), bytes.subarray(at + skip)]);
    bytes = random.pick([
      () => bytes.subarray(0, at),
      () => put([], random.between(1, 20)),
      () => put([random.between(0, 255)], 1),
      () => put(random.pick([...'0123456789",;:=<>/-\n', '99999999999', '\r\n ']), random.between(0, 1)),
      () => put(bytes.subarray(other, other + 40), 0),
    ])();
  }
  return bytes;
}

test('damaged files give our own error and nothing else', async () => {
  const calendar = readFileSync(join(ROOT, 'examples/office-days.ics'));
  let refusals = 0;
  const files = draws(60, 500);
  for (let seed = 0; seed < files; seed++) {
    const random = seeded(seed);
    const table = randomTable(random);
    const parts = workbookParts({ Sheet1: rowsOf(random, table) });
    const part = random.pick(Object.keys(parts));
    const bytes = random.pick([
      () => damaged(random, written(random, table).bytes),
      () => damaged(random, calendar),
      () => zipped({ ...parts, [part]: damaged(random, parts[part]) }),
    ])();
    await read({ days: bytes }, { to: dayOf('2029-12-31'), timezone: 'Asia/Tokyo' }, true).catch((error) => {
      assert.ok(error instanceof InputError, `seed ${seed}: ${error?.stack ?? error}`);
      assert.ok(
        error.faults.every(({ file, cause, remedy }) => file === 'days' && cause && remedy),
        `seed ${seed}`,
      );
      refusals++;
    });
  }
  assert.ok(refusals > 0.4 * files);
});
