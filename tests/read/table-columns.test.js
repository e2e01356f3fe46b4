// Seeded: adding, removing or reordering a column never changes the travel in silence.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import Papa from 'papaparse';
import { InputError } from '#core/index.js';
import { readDelimited } from '#core/read/table/grid/delimited.js';
import { decodeText } from '#core/read/text.js';
import { seeded } from '../support/random.js';
import { readOnce, travelOf } from '../support/reading.js';
import { draws } from '../support/size.js';
import { filesOf, optionsOf, TABLE_CASES } from '../support/table-cases.js';

/** Without one of these a table says something else, and nothing in it shows that. */
const TRAVEL_ITSELF = [
  'rider',
  'rides',
  'marks',
  'legs',
  'names',
  'name',
  'surname',
  'ticket',
  'is return',
  'clock',
];

/** Titles, some of which no vocabulary has, and the cells that they may have. */
const EXTRAS = [
  [['ID', 'Ref', 'Beleg', 'Trip', 'Seq'], (row) => 101 + row],
  [['Device', 'Konto', 'Terminal ID'], (_, random) => random.between(100, 999)],
  [['Tax', 'Discount', 'Zuschlag', 'Cost', 'Points'], (_, random) => random.pick(['0.20', '3.00', '0.00'])],
  [['km', 'Zone', 'Delay', 'Hours'], (_, random) => random.between(0, 9)],
  [['Approved', 'Audited', 'Synced', 'Peak'], (_, random) => random.pick(['Y', 'N'])],
  [
    ['Weather', 'Remark', 'Project', 'Category', 'Status', 'Type'],
    (_, random) => random.pick(['Sunny', 'Grey', '']),
  ],
  [['Exported', 'Updated', 'Posted'], () => '2027-04-30'],
  [
    ['Checked at', 'Duration', 'Uhrzeit'],
    (_, random) => `0${random.between(0, 9)}:${random.between(10, 59)}`,
  ],
];

/** Each changes the rows from the header on. */
const CHANGES = {
  add(rows, random) {
    const [titles, cell] = random.pick(EXTRAS);
    const column = random.between(0, rows[0].length);
    return rows.map((row, at) => row.toSpliced(column, 0, at === 0 ? random.pick(titles) : cell(at, random)));
  },
  remove(rows, random, roles) {
    const column = random.pick([...roles.keys()].filter((at) => !TRAVEL_ITSELF.includes(roles[at])));
    return rows.map((row) => row.toSpliced(column, 1));
  },
  reorder(rows, random) {
    const [from, to] = [0, 1].map(() => random.between(0, rows[0].length - 1));
    return rows.map((row) => row.toSpliced(from, 1).toSpliced(to, 0, row[from]));
  },
};

const attempt = (files, options) =>
  readOnce(files, options, true).catch((error) => assert.ok(error instanceof InputError, error.stack));

/** The cases with a header and their dates down the side that need no mapping. */
async function tables() {
  const found = [];
  for (const own of TABLE_CASES.filter(
    ({ riders, mapping, with: others }) => riders && !mapping && !others,
  )) {
    const reading = await attempt(filesOf(own), optionsOf(own));
    const [{ mapping = {}, columns } = {}] = reading?.explanations ?? [];
    if (mapping.layout !== 'dates down' || !mapping.header) continue;
    const grid = readDelimited(decodeText(filesOf(own)[own.file], own.file), own.file);
    const titles = grid.filter(({ line }) => line < mapping.header).map(({ cells }) => cells);
    const rows = grid.slice(titles.length).map(({ cells }) => columns.map((_, at) => cells[at] ?? ''));
    // A column that says who went by car is the travel too.
    const hasCars = Object.values(mapping.words ?? {}).includes('own transport');
    const roles = columns.map((key) =>
      hasCars && mapping.columns[key] === 'mode' ? 'rides' : mapping.columns[key],
    );
    found.push({ own, reading, titles, rows, roles });
  }
  return found;
}

const all = await tables();

for (const [name, change] of Object.entries(CHANGES)) {
  test(`to ${name} a column gives the same travel, a refusal or a new warning`, async () => {
    const rounds = draws(80, 2000);
    const silent = new Set();
    let same = 0;
    for (let seed = 0; seed < rounds; seed++) {
      const { own, reading, titles, rows, roles } = all[seed % all.length];
      const changed = change(rows, seeded(seed), roles);
      const text = `${Papa.unparse([...titles, ...changed])}\n`;
      const after = await attempt({ [own.file]: text }, optionsOf(own));
      if (!after) continue;
      const isNew = ({ cause }) => !reading.warnings.some((known) => known.cause === cause);
      if (isDeepStrictEqual(travelOf(after), own.riders)) same++;
      else if (!after.warnings.some(isNew))
        silent.add(`${own.file}: ${changed[0]} gives ${JSON.stringify(travelOf(after))}`);
    }
    assert.deepEqual([...silent], []);
    assert.ok(same > rounds / 2, `only ${same} of ${rounds} were read right`);
  });
}
