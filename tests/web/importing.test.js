import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fromIso, isoDate, weekday } from '#core/model/dates.js';
import { readFiles } from '#core/read/files.js';
import { EMPTY_DRAFT } from '#core/web/draft/draft.js';
import { merge } from '#core/web/draft/merge.js';
import { addPattern, addRotation } from '#core/web/draft/pattern-edits.js';
import { travelOn } from '#core/web/draft/travel.js';
import { datedDaysOf, patternsOf } from '#core/web/draft/trips.js';
import { confirmedPart } from '#core/web/import/confirmed.js';
import { importFiles } from '#core/web/import/importing.js';
import { lookAhead } from '#core/web/import/look-ahead.js';
import { decode, encode } from '#core/web/keep/format.js';
import { problemFile } from '#core/web/keep/problem-file.js';
import { ROOT } from '../support/cli.js';
import { seeded } from '../support/random.js';
import { comparable } from '../support/reading.js';
import { draws } from '../support/size.js';

const CLOCK = fromIso('2027-03-10');
const example = (name) => readFileSync(join(ROOT, 'examples', name), 'utf8');
const inputsOf = (files) =>
  Object.entries(files).map(([name, text]) => ({ name, bytes: () => Buffer.from(text), decoded: new Map() }));
const imported = (files, options = {}, current = EMPTY_DRAFT) =>
  importFiles(inputsOf(files), { options, current, clock: CLOCK });
const datesOf = ({ draft }) => [...datedDaysOf(draft.riders[0]).keys()].map(isoDate);
const calendar = (...events) =>
  `BEGIN:VCALENDAR\n${events
    .map(([date, ...lines]) =>
      ['BEGIN:VEVENT', `DTSTART;VALUE=DATE:${date.replaceAll('-', '')}`, ...lines, 'END:VEVENT\n'].join('\n'),
    )
    .join('')}END:VCALENDAR\n`;

test('old days are left out and counted, unless they are asked for', async () => {
  const dates = ['2026-11-03', '2027-03-09', '2027-03-10', '2027-04-01'];
  for (const files of [
    { 'a.csv': dates.join('\n') },
    { 'a.ics': calendar(...dates.map((date) => [date])) },
  ]) {
    const result = await imported(files);
    assert.deepEqual(datesOf(result), dates.slice(2));
    assert.ok(result.summary.includes('Left out: 2 travel days before today.'));
    assert.deepEqual(datesOf(await imported(files, { withPast: true })), dates);
    assert.deepEqual(datesOf(await imported(files, { from: CLOCK - 1 })), dates.slice(1));
  }
  assert.equal((await imported({ 'a.csv': '2027-03-10\n' })).hasPast, false);
  const decades = await imported({ 'a.ics': calendar(['2001-01-01', 'RRULE:FREQ=YEARLY;COUNT=28']) });
  assert.deepEqual(datesOf(decades), ['2028-01-01']);
});

test('a document keeps its patterns and its past, alone or beside a table', async () => {
  const text = `riders: [{ name: Ann, trips: [2027-01-04, { every: mon-fri, chance: 60%, from: 2027-02-01 }] }]`;
  for (const others of [{}, { 'Ann.csv': '2027-01-09\n2027-03-13\n' }]) {
    const result = await imported({ 'a.yaml': text, ...others });
    assert.deepEqual(datesOf(result), ['2027-01-04', ...('Ann.csv' in others ? ['2027-03-13'] : [])]);
    const [{ chance, from, to }] = patternsOf(result.draft.riders[0]);
    assert.deepEqual([chance, from, to], [0.6, '2027-02-01', undefined]);
  }
});

test('weekly series with no end become patterns that give the same days, then and years later', async () => {
  const random = seeded(13);
  const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
  for (let round = 0; round < draws(10, 25); round++) {
    const step = random.between(1, 4);
    const series = () => {
      const start = CLOCK + random.between(-400, 60);
      const days = new Set([weekday(start), random.between(0, 6)].map((day) => DAYS[day]));
      const cancelled = isoDate(start + 7 * step * random.between(1, 12)).replaceAll('-', '');
      return [
        isoDate(start),
        `RRULE:FREQ=WEEKLY;INTERVAL=${step};BYDAY=${[...days]}`,
        `EXDATE;VALUE=DATE:${cancelled}`,
      ];
    };
    const files = { 'a.ics': calendar(series(), series(), [isoDate(CLOCK + random.between(0, 300))]) };
    const { draft } = await imported(files);
    const to = CLOCK + 4 * 365;
    const { problem } = await readFiles(inputsOf(files), { from: CLOCK, to }, true);
    const all = Array.from({ length: to - CLOCK + 1 }, (_, at) => CLOCK + at);
    assert.deepEqual(
      all.filter((day) => travelOn(draft, draft.riders[0], day).legs.length > 0),
      [...problem.riders[0].days],
      files['a.ics'],
    );
  }
});

test('a monthly series with no end is read for two years, and that is said', async () => {
  const { draft, summary } = await imported({
    'a.ics': calendar(['2027-04-05', 'RRULE:FREQ=MONTHLY;BYDAY=1MO']),
  });
  assert.deepEqual([patternsOf(draft.riders[0]), datedDaysOf(draft.riders[0]).size], [[], 24]);
  assert.match(summary.join(), /repeat with no end, and are read until .*2029/);
});

test('a card history keeps its past and what was paid, and looks ahead by weekday', async () => {
  const current = { ...EMPTY_DRAFT, currency: 'GBP' };
  const card = `${example('card.csv')}08-Mar-2027,08:05,08:30,Alder Park to Mill Quay,3.40,,10.80,\n09-Mar-2027,08:05,08:30,Alder Park to Mill Quay,3.40,,7.40,\n`;
  const { draft, summary } = await imported({ 'card.csv': card }, {}, current);
  assert.deepEqual(draft.paid, { amount: 3260, rides: 10, freeRides: 0, currency: 'GBP' });
  assert.ok(summary.includes('Not counted as rides in card.csv: 1 top-up, 1 transfer.'));

  const sparse = await imported(
    { 'a.csv': '2027-02-01\n2027-02-02\n2027-02-08\n2027-02-10\n' },
    { withPast: true },
  );
  const { riders, followsToday } = lookAhead(sparse.draft, CLOCK);
  assert.ok(followsToday);
  assert.deepEqual(
    patternsOf(riders[0]).map(({ every, chance = 1, to }) => [every, chance, to]),
    [
      [['mon'], 1, undefined],
      [['tue', 'wed'], 0.5, undefined],
    ],
  );
});

test('each recipe is the same problem after it is imported, saved and downloaded', async () => {
  const recipes = [
    ...readFileSync(join(ROOT, 'docs/guide/recipes.md'), 'utf8').matchAll(/```yaml\n(.*?)```/gs),
  ];
  assert.ok(recipes.length > 5);
  const problemIn = async (text) => comparable((await readFiles(inputsOf({ 'a.yaml': text }), {})).problem);
  for (const [, text] of recipes) {
    const { draft } = decode(encode((await imported({ 'a.yaml': text })).draft));
    assert.deepEqual(await problemIn(problemFile(draft, CLOCK)), await problemIn(text), text);
  }
});

test("a history is priced by the open problem's fares, and keeps its times", async () => {
  const fares = [{ id: 1, name: 'Single', rides: 1, price: { rail: 3.4, bus: 2 } }];
  const { draft, warnings } = await imported(
    { 'card.csv': example('card.csv') },
    {},
    { ...EMPTY_DRAFT, fares },
  );
  assert.deepEqual(warnings, []);
  assert.deepEqual(datedDaysOf(draft.riders[0]).get(fromIso('2027-03-01')), [
    { journey: 'rail', rides: 2, at: ['08:05', '17:40'] },
  ]);
});

test('a mapping may be dropped with its table', async () => {
  const files = { 'a.csv': 'Date,Ann\n2027-03-15,E\n', 'a.yaml': 'words: { E: yes }' };
  assert.deepEqual(datesOf(await imported(files)), ['2027-03-15']);
});

test('looking ahead from a history keeps its times', async () => {
  const { draft } = await imported({ 'card.csv': example('card.csv') });
  const [{ every, at }] = patternsOf(lookAhead(draft, CLOCK).riders[0]);
  assert.deepEqual(
    [every, at],
    [
      ['mon', 'tue', 'wed'],
      ['08:05', '17:40'],
    ],
  );
});

test('a suggested week or rotation is no part of what is confirmed, but imported travel is', async () => {
  const blank = { ...EMPTY_DRAFT, followsToday: true, riders: [{ id: 0, name: 'Me', trips: [] }] };
  for (const add of [addPattern, addRotation]) {
    const suggested = add({ ...blank, riders: [{ ...blank.riders[0], leave: '25 days' }] }, 0, CLOCK);
    assert.equal(confirmedPart(suggested, false, CLOCK), suggested);
    for (const question of ['fares', 'days'])
      assert.deepEqual(confirmedPart({ ...suggested, question }, false, CLOCK).riders, blank.riders);
  }
  const { draft } = await imported({ 'Me.ics': calendar(['2027-03-15', 'RRULE:FREQ=WEEKLY']) });
  const begun = merge({ ...blank, question: 'fares' }, draft, true, CLOCK);
  assert.equal(confirmedPart(begun, false, CLOCK), begun);
});

test('days that have begun make a fixed period, unless a held ticket would then pay for the past', async () => {
  const { draft } = await imported({ 'Me.csv': '2027-03-01\n2027-03-20\n' }, { withPast: true });
  const open = {
    ...EMPTY_DRAFT,
    followsToday: true,
    fares: [{ id: 0, name: 'Ten', price: 10, rides: 10 }],
    riders: [{ id: 0, name: 'Me', trips: [] }],
  };
  assert.equal(merge(open, draft, true, CLOCK).followsToday, false);
  const held = [{ id: 0, fare: 0, rider: 0, left: 4 }];
  assert.equal(merge({ ...open, held }, draft, true, CLOCK).followsToday, true);
});

test('a download is advised on, or planned, as it was on the page', async () => {
  const fares = [{ id: 0, name: 'Single', price: 2, rides: 1 }];
  const riders = [{ id: 0, name: 'Me', trips: ['2027-03-15'] }];
  for (const followsToday of [true, false]) {
    const text = problemFile({ ...EMPTY_DRAFT, today: '2027-03-01', followsToday, fares, riders }, CLOCK);
    assert.equal((await imported({ 'a.yaml': text })).draft.followsToday, followsToday);
  }
});
