import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { InputError } from '#core/index.js';
import { describeFault } from '#core/model/errors.js';
import { CHOICES, MEANINGS, ROLES } from '#core/model/mapping.js';
import { explanationsText } from '#core/report/explanation.js';
import { seeded } from '../support/random.js';
import { lines, read, readOnce, travelIn, travelOf } from '../support/reading.js';
import { draws } from '../support/size.js';
import { filesOf, TABLE_CASES } from '../support/table-cases.js';
import { workbook } from '../support/workbook.js';

const WIDE = 'Date,Ann,Hours\n2027-03-15,x,8\n2027-03-16,2,7\n';
const mapped = (text, mapping, options) =>
  read({ 'me.csv': text }, { ...options, mappings: { 'm.yaml': mapping } }, true);
const faultsOf = (reading) => reading.then(assert.fail, ({ faults }) => faults);

test('a mapping of the first format keeps its meaning', async () => {
  const card = lines(`Auszug
    Wann,A,B,Was,Wie,,Rest,Z
    01.03.2027,07:00,,Lad,,30,30,1
    01.03.2027,08:00,,Auf,Schiene,-3,27,1
    01.03.2027,08:30,,Ab,Schiene,0,27,1
    01.03.2027,08:40,,Weiter,Kraftwagen,0,27,1
    01.03.2027,23:00,23:20,HR,Kraftwagen,-4,23,1
    01.03.2027,00:30,,Gratis,Schiene,0,23,1
    02.03.2027,10:00,,Zurück,,1,24,1
    02.03.2027,11:00,,Probe,,0,24,1
    02.03.2027,12:00,,Gruppe,Kraftwagen,-6,18,1
    02.03.2027,13:00,,Anderes,,0,18,1`);
  const rota = workbook({
    Old: [['date'], ['2020-01-01']],
    Plan: [
      ['Wer', '15.3.', undefined, '16.3.'],
      ['Ada', 'F', 8, 'U', 0],
      ['Summe A', 1, 8, 0, 0],
    ],
  });
  const mappings = { 'm.yaml': readFileSync('tests/cases/mapping-1.yaml') };
  const reading = await read({ 'in/card.csv': card, 'rota.xlsx': rota }, { mappings }, true);
  assert.deepEqual(reading.warnings, []);
  assert.deepEqual(travelOf(reading), {
    card: { '2027-03-01': 4, '2027-03-02': 3 },
    Ada: { '2027-03-15': 2 },
  });
  assert.equal(reading.paid.amount, 1200);
  const { journeys, riders } = reading.problem;
  assert.deepEqual(
    Object.fromEntries(riders[0].byJourney.map(({ journey, rides }) => [journeys[journey], [...rides]])),
    {
      rush: [1, 0],
      road: [2, 0],
      day: [1, 3],
    },
  );
});

test('a part of a mapping takes the place of a guess, and silences its doubt', async () => {
  assert.equal((await read({ 'me.csv': WIDE }, {}, true)).warnings[0].code, 'column-no-rider');
  const ann = { '2027-03-15': 2, '2027-03-16': 2 };
  for (const [mapping, travel] of [
    ['columns: { hours: IGNORE }', { Ann: ann }],
    ['columns: { Hours: ignore, Ann: legs }', { me: { '2027-03-15': 1, '2027-03-16': 2 } }],
    [
      '{ "columns": { "Hours": "rider" }, "words": { "8": false, "7": 1 } }',
      { Ann: ann, Hours: { '2027-03-16': 1 } },
    ],
  ]) {
    const reading = await mapped(WIDE, mapping);
    assert.deepEqual([travelOf(reading), reading.warnings], [travel, []], mapping);
  }
  const beside = await read({ 'me.csv': WIDE, 'm.yaml': 'columns: { Hours: ignore }' }, {}, true);
  assert.deepEqual([travelOf(beside), beside.warnings], [{ Ann: ann }, []]);
  const both = await mapped(WIDE, 'words: { X: no }', { cells: [['x', '3']], ignoreColumns: ['Hours'] });
  assert.equal(travelOf(both).Ann['2027-03-15'], 3);
});

test('each answer that a question offers first settles it', async () => {
  for (const text of [
    'date\n03/04/2027\n',
    'date,Ann\n2027-03-15,"it\'s: odd #1"\n2027-03-16,x\n',
    'date,Kürzel\n2027-03-15,127\n2027-03-16,103\n',
    'Name,2027-03-15,2027-03-16\nAnn,x,x\nPay,4,\n',
    '15/03/2027,414\n',
    'date,rider,name\n2027-03-15,Ann,Bo\n',
    'Date,Time,Type,Fare\n2027-03-15,08:00,Top-up,9\n2027-03-15,09:00,Zorp,2\n2027-03-15,17:00,Bus,2\n',
  ]) {
    const [{ remedy }] = await faultsOf(read({ 'me.csv': text }, {}, true));
    const line = /In a mapping, set (.*)\.$/.exec(remedy)[1].replace(/( \| [\w -]+?)+( }|$)/, '$2');
    assert.ok(Object.keys(travelOf(await mapped(text, line))).length > 0, line);
  }
});

test("a mapping that is faulty or does not fit is refused, with its line and the table's", async () => {
  for (const [mapping, code, line, text] of [
    ['row: day\ncolums: {}', 'unknown-key', 2, /"columns"/],
    ['columns:\n  Ann: rider\n  Huors: ignore', 'no-such-column', 3, /me.csv:1.*\n.*"Hours"/],
    ['columns: { column 2: ignore }', 'no-such-column', 1, /me.csv:1/],
    ['columns:\n  Ann: ridr', 'mapping-choice', 2, /"rider"/],
    ['columns:\n  Ann: date', 'mapping-misfit', 2, /me.csv:1/],
    ['columns:\n  Ann: name\n  Hours: name', 'role-twice', 2, /"Hours" at me.csv:1/],
    ['words:\n  x: top up', 'bad-meaning', 2, /"top-up"/],
    ['words:\n  x:', 'bad-meaning', 2, /nothing/],
    ['version: 2', 'mapping-version', 1, /version "2"/],
    ['header: 2', 'mapping-misfit', 1, /me.csv:2/],
    ['# nothing\r\n', 'empty-mapping', undefined, /empty/],
    ['# old line ends\rrow: dya', 'mapping-choice', 2, /"day"/],
    ['header: 9', 'mapping-misfit', 1, /me.csv:1/],
    ['layout: wall calendar', 'mapping-misfit', 1, /me.csv:1/],
    ['layout: weeks', 'mapping-misfit', 1, /me.csv:1/],
    ['row: day\nsheets: [Plan]', 'mapping-misfit', 2, /me.csv:1/],
    ['row: day\nfile: other.csv', 'mapping-without-table', 2, /other.csv/],
    ['peak: [morning]', 'mapping-form', 1, /06:30-09:30/],
    ['journeys:\n  - { mode: bus }', 'missing-key', 2, /journey/],
    ['- a list', 'expected-keys', 1, /a list/],
  ]) {
    const [fault] = await faultsOf(mapped(WIDE, mapping));
    assert.deepEqual([fault.file, fault.code, fault.line], ['m.yaml', code, line], mapping);
    assert.match(describeFault(fault), text);
  }
});

test('a line that has no effect gets a warning', async () => {
  for (const [mapping, code] of [
    ['row: day\ncolumns: { Hours: balance }', 'role-unused'],
    ['columns: { Hours: ignore }\nrows: { Bo: ignore }', 'no-such-row'],
  ])
    assert.deepEqual(
      (await mapped(WIDE, mapping)).warnings.map((warning) => warning.code),
      [code],
    );
});

test("another month's first date is not taken in silence", async () => {
  const april = 'April 2027\nName,1,2,3,4,5\nAnn,x,,,,\n';
  const { warnings } = await mapped(april, 'firstDate: 2027-03-01');
  assert.match(warnings[0].cause, /1 Mar 2027, going by the mapping/);
  const weekdays = 'Name,Mon,Tue,Wed\nAnn,x,,x\nName,Mon,Tue,Wed\nAnn,,x,\n';
  assert.deepEqual(Object.keys(travelOf(await mapped(weekdays, 'firstDate: 2027-03-15')).Ann), [
    '2027-03-15',
    '2027-03-17',
    '2027-03-23',
  ]);
  assert.equal((await faultsOf(mapped(weekdays, 'firstDate: 2027-03-16')))[0].code, 'first-date-off');
});

test('every row is accounted for, and open questions are comments', async () => {
  const text = lines(`Office days
    Date,Name,Notes
    2027-03-15,Ann,
    2027-03-15,Ann,
    2027-03-16,Ann,WFH
    2027-03-17,Ann,sick
    Total,3`);
  const { explanations } = await read({ 'me.csv': text }, { cells: [['wfh', 'no']] }, true);
  assert.deepEqual(
    explanations[0].firstRows.map(({ outcome }) => outcome),
    ['title', 'header', 'travel', 'repeat', 'no travel', 'travel', 'total'],
  );
  const yaml = explanationsText(explanations);
  assert.match(
    yaml,
    /^ {2}wfh: no\n {2}# \? line 6: rows that say "sick" count as travel\n {2}# sick: no \| yes$/m,
  );
  assert.match(yaml, /^# Its 7 rows:\n# {3}2 rows with travel \(lines 3, 6\)$/m);
});

test("a table's own text stays text in its explanation", async () => {
  const names = [
    '__proto__',
    'null',
    'a: b # c',
    '"q"',
    '\u001b[31m',
    '- x',
    '*star',
    '\u202eabc',
    '<<',
    '12',
    'No',
  ];
  const quoted = names.map((name) => `"${name.replaceAll('"', '""')}"`);
  for (const text of [
    `Date,${quoted}\n2027-03-15,${names.map(() => 'x')}\n`,
    `Name,2027-03-15,2027-03-16\n${quoted.map((name) => `${name},x,x\n`).join('')}`,
  ]) {
    const reading = await read({ 'a\nrow: tap.csv': text }, {}, true);
    assert.equal(reading.problem.riders.length, names.length);
    assert.doesNotMatch(explanationsText(reading.explanations), /[\p{Cc}\u202e](?<!\n)/u);
  }
});

test('any mapping gives our own error, or a reading that its explanation repeats', async () => {
  let readings = 0;
  const rounds = draws(100, 1500);
  for (let seed = 0; seed < rounds; seed++) {
    const random = seeded(seed);
    const files = filesOf({ file: random.pick(TABLE_CASES).file });
    const [text] = Object.values(files).map(String);
    const cells = (line) => line.split(/[,;]/).map((cell) => cell.replaceAll('"', ''));
    const [titles, words] = [cells(text.trim().split('\n')[0]), text.split('\n').flatMap(cells)];
    const key = random.pick(Object.keys(CHOICES));
    const line = () =>
      random.pick([
        { [key]: random.pick(CHOICES[key]) },
        { header: random.between(0, 3) },
        { columnsPerDay: random.between(1, 4) },
        { firstDate: '2027-03-15', otherWords: random.pick(['yes', 'no']) },
        { columns: { [random.pick(titles)]: random.pick(ROLES) } },
        { words: { [random.pick(words)]: random.pick([...MEANINGS, 'yes', 'no', 2]) } },
      ]);
    const mapping = JSON.stringify({ ...line(), ...line() });
    await read(files, { mappings: { 'm.json': mapping } }, true).then(
      () => readings++,
      (error) =>
        assert.ok(
          error instanceof InputError,
          `${Object.keys(files)} ${mapping}: ${error.message} ${error.stack}`,
        ),
    );
  }
  assert.ok(readings > rounds / 5);
});

test('sheets with different people share one mapping', async () => {
  const book = workbook({
    'Jan 2027': [
      ['Date', 'Ann', 'Bo'],
      ['2027-01-04', 'x', undefined],
    ],
    'Feb 2027': [['Office'], ['Date', 'Cy', 'Bo', 'Ann'], ['2027-02-01', 'x', 'x', 3]],
  });
  assert.deepEqual(await travelIn('a.xlsx', book), {
    Ann: { '2027-01-04': 2, '2027-02-01': 3 },
    Bo: { '2027-02-01': 2 },
    Cy: { '2027-02-01': 2 },
  });
  const [{ mapping }] = (await readOnce({ 'a.xlsx': book }, {}, true)).explanations;
  assert.deepEqual([mapping.sheets, mapping.header], [['Jan 2027', 'Feb 2027'], undefined]);
});

test("the table reader's imports run one way", () => {
  const ROOT = 'src/read/table';
  const LAYERS = ['words', 'cells', 'grid', 'report.js', 'mapping', 'apply', 'infer', 'index.js'];
  const layerOf = (path) => LAYERS.indexOf(relative(ROOT, path).split(/[\\/]/)[0].replace(/ts$/, 'js'));
  for (const name of readdirSync(ROOT, { recursive: true }).filter((own) => own.endsWith('.ts'))) {
    const file = join(ROOT, name);
    for (const [, target] of readFileSync(file, 'utf8').matchAll(/from '(\..*)'/g))
      assert.ok(layerOf(join(dirname(file), target)) <= layerOf(file), `${name} imports ${target}`);
  }
});
