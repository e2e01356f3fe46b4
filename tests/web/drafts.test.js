// The page's own logic, without a browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { furthestDay } from '#core/api/advice/horizon.js';
import { fromIso, isoDate } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { documentOf, draftOf } from '#core/web/draft/document.js';
import { remove } from '#core/web/draft/edits.js';
import { merge } from '#core/web/draft/merge.js';
import { travelOn } from '#core/web/draft/travel.js';
import { draftOfReading } from '#core/web/import/reading.js';
import { decode, encode } from '#core/web/keep/format.js';
import { problemFile } from '#core/web/keep/problem-file.js';
import { loadCases } from '../support/cases.js';
import { comparable, read } from '../support/reading.js';
import { some } from '../support/size.js';

const NAMES = [
  'null',
  '007',
  'a: b # c',
  '- [x], {y}',
  'two\nlines',
  'a,\u00a0b',
  '"\'\\',
  '~',
  '2027-03-01',
  '😀\u2028\u0085x',
];
const awkward = {
  currency: 'KWD',
  fares: NAMES.map((name) => ({
    name,
    price: '1.200',
    valid: 'calendar week',
    weekStarts: 'sun',
    riders: [name],
  })),
  riders: NAMES.map((name) => ({
    name,
    trips: ['2027-03-01..2027-03-03', { date: '2027-03-02', rides: 5 }],
  })),
};

const CLOCK = fromIso('2027-01-04');
const layered = {
  currency: '$',
  journey: 'peak',
  holidays: 'gb-eng',
  fares: [
    {
      name: 'Tap',
      rides: 1,
      price: { peak: '$3', airport: 9 },
      changes: [{ from: '7 Mar 2027', price: { peak: 4 } }],
    },
    { name: 'Long', price: 99, valid: '1 year 2 weeks', sharing: 'Hand over', cap: 'no', on: 'weekdays' },
  ],
  riders: [
    {
      name: 'Me',
      trips: [
        {
          every: 'Tuesday and Thursday',
          weeks: 2,
          from: '2026-12-29',
          except: ['bank holidays', '2027-02-09'],
        },
        { every: 'mon', chance: '3/5', except: 'holidays' },
        { date: '2027-01-12', journey: 'airport', rides: 1 },
        { date: '2027-01-14', rides: 0 },
        { date: '2027-01-26', journey: 'peak', rides: 0 },
        { date: '2027-01-16..2027-01-17', chance: 0.5, rides: { peak: 1, airport: 1 } },
      ],
    },
  ],
};
const SETS = ['plans-small', 'tariffs-small', 'tariffs-published', 'choose', 'chances'];
const problemsOf = (set) => some(25, loadCases(set)).map(({ problem }) => problem);
const documents = [awkward, layered, ...SETS.flatMap(problemsOf)];

test('a problem is the same after the page has saved it and written it as YAML', async () => {
  for (const document of documents) {
    const draft = draftOf(document, CLOCK);
    assert.deepEqual(decode(encode(draft, 5)), { draft, savedAt: 5, name: undefined });
    const clock = document.today ? fromIso(document.today) : CLOCK;
    const options = draft.followsToday ? { advice: { clock, until: furthestDay } } : {};
    const problem = readDocument(document, options);
    const again = (await read({ 'page.yaml': problemFile(draft, clock) }, options)).problem;
    assert.deepEqual(comparable(again), comparable(problem), JSON.stringify(document));
  }
});

test('the calendar shows the rides that the reader finds', () => {
  for (const document of documents.filter(({ holidays }) => !holidays)) {
    const draft = draftOf(document, CLOCK);
    const advice = { clock: CLOCK, until: (today) => today + 60 };
    const { riders, journeys } = readDocument(document, draft.followsToday ? { advice } : {});
    for (const [index, { days, byJourney, chances }] of riders.entries()) {
      for (let day = days[0]; day <= days.at(-1); day++) {
        const at = days.indexOf(day);
        const { legs, chance, chooser } = travelOn(draft, draft.riders[index], day);
        if (chooser && at < 0) continue;
        assert.deepEqual(
          [new Map(legs.map(({ journey, rides }) => [journey, rides])), chance],
          [
            new Map(
              byJourney
                .filter(({ rides }) => rides[at])
                .map(({ journey, rides }) => [journeys[journey], rides[at]]),
            ),
            chances?.[at] ?? 1,
          ],
        );
      }
    }
  }
});

test('the page spends a held ticket as the reader does', () => {
  for (const problem of ['plans-small', 'tariffs-small'].flatMap(problemsOf)) {
    const days = readDocument(problem).riders.flatMap((rider) => [...rider.days]);
    const [first, last] = [Math.min(...days), Math.max(...days)];
    if (!(first < last)) continue;
    const clock = Math.ceil((first + last) / 2);
    const held = problem.fares
      .filter(({ cap }) => !cap)
      .map(({ name, riders }, at) => ({
        fare: name,
        rider: riders?.[0] ?? problem.riders[at % problem.riders.length].name,
        since: isoDate(Math.min(clock, first + at)),
      }));
    const document = { ...problem, held, today: isoDate(clock) };
    for (const followsToday of [true, false]) {
      const { draft } = decode(encode({ ...draftOf(document, clock), followsToday }));
      assert.deepEqual(
        readDocument(documentOf(draft, clock)).held,
        readDocument(document).held,
        JSON.stringify(document),
      );
    }
  }
});

test('a table beside a document adds its days, and the patterns stay', async () => {
  const pattern = { every: ['tue'], from: '2027-03-01', to: '2027-03-31' };
  const document = {
    fares: [{ name: 'One', price: 1, rides: 1 }],
    riders: [{ name: 'Me', trips: [pattern] }],
  };
  const reading = await read({
    'a.json': JSON.stringify(document),
    'me.csv': 'date\n2027-03-02\n2027-03-05\n',
  });
  assert.deepEqual(documentOf(draftOfReading(reading, [document])).riders[0].trips, [pattern, '2027-03-05']);
});

test('saved text with anything missing, added or mistyped is not taken for a draft', () => {
  const text = encode(draftOf(awkward));
  for (const [good, bad] of [
    ['"ridesPerDay":2,', ''],
    ['"page"', '"more":1,"page"'],
    ['"brush"', '"more":1,"brush"'],
    ['"rides":5', '"rides":-5'],
    ['"valid":"calendar week"', '"valid":7'],
    ['"riders":[0]', '"requires":[99]'],
    ['"riders":[0]', '"riders":[99]'],
    ['"date":"2027-03-02"', '"date":"2027-02-30"'],
    ['"2027-03-01..2027-03-03"', `${Array(30).fill('"1900-01-01..2999-12-31"')}`],
    ['"id":1}', '"id":0}'],
  ]) {
    assert.equal(decode(text.replace(good, bad)), undefined, bad);
  }
});

test('merging and removing keep fares and held tickets with their riders', () => {
  const child = { name: 'Child', price: '1.00', rides: 5, riders: ['Bo'] };
  const draft = draftOf({
    fares: [child],
    riders: [{ name: 'Ann' }, { name: 'Bo', trips: ['2027-03-01'] }],
    held: [{ fare: 'Child', rider: 'Bo', left: 2 }],
  });
  const incoming = draftOf({ fares: [], riders: [{ name: 'Cy' }, { name: 'bo', trips: ['2027-03-05'] }] });
  const tripsOf = (merged) =>
    Object.fromEntries(documentOf(merged).riders.map(({ name, trips }) => [name, trips]));
  assert.deepEqual(tripsOf(merge(draft, incoming, false)), {
    Ann: [],
    Bo: ['2027-03-01', '2027-03-05'],
    Cy: [],
  });
  const replaced = merge(draft, incoming, true);
  assert.deepEqual(tripsOf(replaced), { Bo: ['2027-03-05'], Cy: [] });
  assert.deepEqual(
    [documentOf(replaced).fares, documentOf(replaced).held],
    [[child], [{ fare: 'Child', rider: 'Bo', left: 2 }]],
  );
  const { fares, held } = documentOf(remove(draft, 'riders', 1));
  assert.deepEqual([fares[0].riders, held], [[], [{ fare: 'Child', left: 2 }]]);
});
