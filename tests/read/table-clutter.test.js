// Seeded: ids, amounts, flags and rows that are no rides never change the travel in silence.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '#core/index.js';
import { dateOf, dayOf } from '../support/plan-oracles.js';
import { seeded } from '../support/random.js';
import { read, travelOf } from '../support/reading.js';
import { draws } from '../support/size.js';

/** Headers, some of which no vocabulary has, and a writer of the column's cells. */
const CLUTTER = [
  [
    ['ID', 'Seq. #', 'Number', 'Ref', 'Laufnr', 'Beleg', 'Trip'],
    (random) => {
      const first = random.pick([0, 1, 101, 90001]);
      return (row) => first + row;
    },
  ],
  [['Terminal ID', 'Device', 'Konto', 'Badge'], (random) => () => random.between(100, 999)],
  [
    ['Amount', 'Cost', 'Discount', 'Tax', 'Zuschlag', 'Subsidy'],
    (random) => () => random.pick(['2.80', '3.00', '0.00', '12.50']),
  ],
  [['Hours', 'Pause', 'Overtime', 'km', 'Zone'], (random) => () => random.between(0, 9)],
  [
    ['Capped', 'Approved', 'Peak', 'is_synced', 'Gebucht', 'Audited'],
    (random) => {
      const pair = random.pick([
        ['Y', 'N'],
        ['TRUE', 'FALSE'],
        [1, 0],
      ]);
      return () => random.pick(pair);
    },
  ],
];
const NO_RIDES = ['Top-up', 'Auto top up', 'Refund', 'Balance enquiry', 'Card fee', 'Coffee', 'Zorp'];

function someDates(random) {
  const first = dayOf('2027-01-01') + random.between(0, 300);
  return Array.from({ length: random.between(4, 9) }, (_, at) => dateOf(first + at));
}

/** Each gives rows with a header, the travel in them, and perhaps a writer of a row that is no ride. */
const SHAPES = {
  wide(random) {
    const dates = someDates(random);
    const travels = (at) => at === 0 || random() < 0.6;
    const cells = dates.map((_, at) => [travels(at), travels(at)]);
    const days = (column) =>
      Object.fromEntries(dates.filter((_, at) => cells[at][column]).map((date) => [date, 2]));
    const rows = dates.map((date, at) => [date, ...cells[at].map((mark) => (mark ? 'x' : ''))]);
    return { rows: [['Date', 'Ann', 'Bo'], ...rows], travel: { Ann: days(0), Bo: days(1) } };
  },
  long(random) {
    const dates = someDates(random);
    return {
      rows: [['Date', 'Name', 'Type'], ...dates.map((date) => [date, 'Ann', 'Commute'])],
      travel: { Ann: Object.fromEntries(dates.map((date) => [date, 2])) },
      noRide: (words) => [dateOf(dayOf(dates[0]) - 1), 'Ann', words.replace('Zorp', 'Reload')],
    };
  },
  rota(random) {
    const dates = someDates(random);
    const names = ['Ann', 'Bo', 'Cy'];
    return {
      rows: [
        ['Name', ...dates],
        ...names.map((name, row) => [name, ...dates.map((_, at) => (at === row ? 'x' : ''))]),
      ],
      travel: Object.fromEntries(names.map((name, row) => [name, { [dates[row]]: 2 }])),
    };
  },
  history(random) {
    const dates = someDates(random);
    const counts = dates.map(() => random.between(1, 3));
    const hasExits = random() < 0.5;
    const ride = (date, hour) => [
      [date, `${hour}:00`, 'Tap in', 'Elm', '-2.80'],
      ...(hasExits ? [[date, `${hour}:30`, 'Tap out', 'Oak', '0.00']] : []),
    ];
    const rows = dates.flatMap((date, at) =>
      [10, 14, 18].slice(0, counts[at]).flatMap((hour) => ride(date, hour)),
    );
    return {
      rows: [['Date', 'Time', 'Type', 'Location', 'Charge'], ...rows],
      travel: { me: Object.fromEntries(dates.map((date, at) => [date, counts[at]])) },
      noRide: (words) => [
        random.pick(dates),
        `${random.between(10, 20)}:15`,
        words,
        'Elm',
        random.pick(['20.00', '-3.00']),
      ],
    };
  },
};

test('clutter gives the same travel, a refusal or a warning', async () => {
  let same = 0;
  const tables = draws(80, 800);
  for (let seed = 0; seed < tables; seed++) {
    const random = seeded(seed);
    const { rows, travel, noRide } = random.pick(Object.values(SHAPES))(random);
    for (let count = noRide ? random.between(0, 2) : 0; count > 0; count--)
      rows.splice(random.between(1, rows.length), 0, noRide(random.pick(NO_RIDES)));
    for (let count = random.between(1, 3); count > 0; count--) {
      const [titles, writer] = random.pick(CLUTTER);
      const [cell, column] = [writer(random), random.pick([0, 1, rows[0].length])];
      for (const [at, row] of rows.entries())
        row.splice(column, 0, at === 0 ? random.pick(titles) : cell(at));
    }
    const text = `${rows.join('\n')}\n`;
    const options =
      random() < 0.3
        ? {
            ignoreColumns: [rows[0].at(-1)].filter((title) =>
              CLUTTER.some(([titles]) => titles.includes(title)),
            ),
          }
        : {};
    const reading = await read({ 'me.csv': text }, options, true).catch((error) =>
      assert.ok(error instanceof InputError, error.stack),
    );
    if (!reading) continue;
    if (isDeepStrictEqual(travelOf(reading), travel)) same++;
    else assert.ok(reading.warnings.length > 0, `seed ${seed}:\n${text}${JSON.stringify(travelOf(reading))}`);
  }
  assert.ok(same > (5 / 8) * tables, `only ${same} were read right`);
});
