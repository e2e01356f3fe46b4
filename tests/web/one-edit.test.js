// An edit changes only what it names: the kinds of pattern, days away, journeys and units.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { daysBetween, fromIso } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import {
  absencesOf,
  addAbsence,
  backToPattern,
  bookDays,
  paintedOff,
  removeAbsence,
} from '#core/web/draft/absences.js';
import { documentOf, draftOf } from '#core/web/draft/document.js';
import { addRider } from '#core/web/draft/edits.js';
import { hasUnnamedRides, renameJourney } from '#core/web/draft/journey-edits.js';
import { leaveDays } from '#core/web/draft/leave.js';
import { merge } from '#core/web/draft/merge.js';
import { overlapOf } from '#core/web/draft/overlap.js';
import { changeFare } from '#core/web/draft/own-fares.js';
import { paint, paintOff } from '#core/web/draft/painting.js';
import { addPattern, addRotation, asKind, changePattern } from '#core/web/draft/pattern-edits.js';
import { inUnit } from '#core/web/draft/period-units.js';
import { patternsOf, weekdayNames } from '#core/web/draft/trips.js';
import { validityFields, validityText } from '#core/web/draft/validity.js';
import { effectOf } from '#core/web/import/effect.js';

const MONDAY = fromIso('2027-01-04');
const NEXT_WEEK = '2027-01-11..2027-01-15';
const SINGLE = { name: 'Single', price: 3, rides: 1 };
const opened = (riders, rest) => draftOf({ today: 'today', fares: [SINGLE], riders, ...rest }, MONDAY);
const commuter = (fields) => ({ name: 'Me', trips: [{ every: 'mon-fri' }], ...fields });
/** As the solver gets them, in days from Monday, over two weeks. */
const daysOf = (draft, rider) =>
  [
    ...readDocument(documentOf(draft, MONDAY), { advice: { clock: MONDAY, until: () => MONDAY + 13 } })
      .riders[rider].days,
  ].map((day) => day - MONDAY);

test('any sure days are the same once they have been unsure', () => {
  for (let bits = 1; bits < 128; bits++) {
    const every = weekdayNames([0, 1, 2, 3, 4, 5, 6].filter((day) => bits & (1 << day)));
    const draft = opened([commuter({ trips: [{ every }] })]);
    const as = (now, kind) => changePattern(now, 0, 0, MONDAY, asKind(patternsOf(now.riders[0])[0], kind));
    for (const kinds of [['chance'], ['choose'], ['chance', 'choose', 'chance']])
      assert.deepEqual([...kinds, 'sure'].reduce(as, draft), draft);
  }
});

for (const isLeave of [true, false]) {
  test(`when everyone is ${isLeave ? 'on leave' : 'away'}, so is a rider who comes later`, () => {
    const absence = { dates: NEXT_WEEK, isLeave, isForAll: true };
    const away = addRider(addAbsence(opened([commuter()]), 0, absence));
    assert.deepEqual(daysOf(addRotation(away, 1, MONDAY), 1), [0, 1, 2, 3]);
    const joined = addPattern(away, 1, MONDAY);
    for (const rider of [0, 1]) {
      assert.deepEqual(daysOf(joined, rider), [0, 1, 2, 3, 4]);
      assert.deepEqual(absencesOf(joined, joined.riders[rider]), [absence]);
    }
    assert.deepEqual(
      removeAbsence(joined, 1, absence),
      addPattern(addRider(opened([commuter()])), 1, MONDAY),
    );
  });

  test(`when everyone is ${isLeave ? 'on leave' : 'away'}, so is an imported rider, but for the file’s dates`, () => {
    const absence = { dates: NEXT_WEEK, isLeave, isForAll: true };
    const away = addAbsence(opened([commuter()]), 0, absence);
    const incoming = opened([{ name: 'Bo', trips: [{ every: 'mon-fri' }, '2027-01-13'] }]);
    const [added, replaced] = [false, true].map((replacing) => merge(away, incoming, replacing, MONDAY));
    assert.deepEqual(added.riders[0], away.riders[0]);
    assert.deepEqual(daysOf(added, 1), [0, 1, 2, 3, 4, 9]);
    assert.equal(daysOf(removeAbsence(added, 1, absence), 1).length, 10);
    assert.match(
      effectOf(away, incoming, added, MONDAY).cautions[0],
      /1 travel day on which everyone is away/,
    );
    assert.match(
      effectOf(away, incoming, replaced, MONDAY).cautions[0],
      /removes the days on which everyone/,
    );
  });
}

test('days that are given back to everyone are no longer passed on', () => {
  const away = addAbsence(opened([commuter()]), 0, { dates: NEXT_WEEK, isLeave: false, isForAll: true });
  const back = backToPattern(away, 0, { dates: '2027-01-13', isForAll: true });
  assert.deepEqual(daysOf(addPattern(addRider(back), 1, MONDAY), 1), [0, 1, 2, 3, 4, 9]);
});

test('travel that replaces everyone’s takes their days away with it', () => {
  const away = addAbsence(opened([commuter()]), 0, { dates: NEXT_WEEK, isLeave: true, isForAll: true });
  const replaced = merge(away, opened([commuter()]), true, MONDAY);
  assert.deepEqual(absencesOf(replaced, replaced.riders[0]), []);
});

test('booked leave holds for a later pattern, and for a weekday that is ticked later', () => {
  const booked = addAbsence(opened([commuter({ leave: '5 weeks' })]), 0, {
    dates: '2027-01-16..2027-01-17',
    isLeave: true,
  });
  assert.deepEqual(daysOf(addPattern(booked, 0, MONDAY), 0), [0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11]);
  assert.deepEqual(daysOf(changePattern(booked, 0, 0, MONDAY, { every: ['sun'] }), 0), [6]);
});

test('days painted off come on top of the leave until they are counted as leave', () => {
  const off = paintOff(opened([commuter({ leave: '1 week' })]), 0, daysBetween(MONDAY + 7, MONDAY + 9));
  const booked = bookDays(off, 0, paintedOff(off, off.riders[0], MONDAY));
  const assumed = (draft) => [...leaveDays(draft, draft.riders[0], MONDAY, MONDAY + 300)].length;
  assert.deepEqual([assumed(off), assumed(booked)], [7, 2]);
  assert.deepEqual(daysOf(booked, 0), daysOf(off, 0));
  assert.deepEqual(absencesOf(booked, booked.riders[0]), [
    { dates: '2027-01-11..2027-01-13', isLeave: true },
  ]);
});

test('painting off takes every journey, and leaves no trace on a day with no pattern', () => {
  const draft = opened([commuter({ trips: [{ every: 'mon', rides: { bus: 1, rail: 1 } }] })], {
    journey: 'bus',
  });
  assert.deepEqual(daysOf(paintOff(draft, 0, [MONDAY]), 0), [7]);
  const both = paint(paint(draft, 0, [MONDAY + 1], 2), 0, [MONDAY + 1], 2, 'rail');
  assert.deepEqual(paintOff(both, 0, [MONDAY + 1]), draft);
});

test('a fare that names a journey does not give it to the travel', () => {
  const draft = changeFare(opened([commuter()]), 0, () => ({ covers: ['airport'] }));
  assert.equal(draft.journey, undefined);
  assert.deepEqual([draft, { ...draft, journey: 'town' }].map(hasUnnamedRides), [true, false]);
});

test('a journey is renamed wherever it is named', () => {
  const named = (bus) =>
    opened(
      [
        commuter({
          journey: bus,
          trips: [{ every: 'mon', rides: { [bus]: 1, rail: 1 }, at: { [bus]: ['08:00'] } }],
        }),
        { name: 'Bo', trips: [{ date: '2027-01-05', journey: bus }, '2027-01-06'] },
      ],
      {
        journey: bus,
        fares: [
          { ...SINGLE, price: { [bus]: 1, rail: 2 }, changes: [{ from: '2027-02-01', price: { [bus]: 2 } }] },
          { name: 'Strips', price: 9, strips: 10, takes: { [bus]: 1 } },
          { name: 'bus', price: 9, valid: '7 days', covers: [bus] },
        ],
      },
    );
  assert.deepEqual(renameJourney(named('bus'), 'bus', 'tram'), named('tram'));
});

test('a second pattern is weighed on the days that it shares', () => {
  const overlap = (second) => {
    const draft = opened([commuter({ trips: [{ every: 'mon-fri' }, second] })], { journey: 'bus' });
    return Object.values(overlapOf(draft, draft.riders[0], patternsOf(draft.riders[0])[1], MONDAY));
  };
  assert.deepEqual(overlap({ every: 'sat' }), [0, 0, 52]);
  assert.deepEqual(overlap({ every: 'fri-sat' }), [52, 0, 52]);
  assert.deepEqual(overlap({ every: 'fri', rides: 4 }), [52, 52, 0]);
  assert.deepEqual(overlap({ every: 'fri', rides: 1, journey: 'rail' }), [52, 52, 0]);
});

test('another unit keeps the length of time', () => {
  for (const [from, unit, to] of [
    ['30 days', 'months', '1 month'],
    ['7 days', 'weeks', '1 week'],
    ['1 month', 'days', '30 days'],
    ['1 year', 'months', '12 months'],
    ['72 hours', 'days', '3 days'],
    ['1 day', 'years', '1 year'],
    ['calendar week', 'days', '7 days'],
    ['1 month 4 days', 'calendar month', 'calendar month'],
    ['soon days', 'weeks', 'soon weeks'],
  ])
    assert.equal(validityText(inUnit(validityFields(from), unit)), to);
});

test('the calendar marks the leave that the solver assumes for a shift worker', () => {
  const trips = [{ rotation: [4, 4], from: '2027-01-04', except: ['2027-01-28..2027-01-31'] }];
  const draft = opened([{ name: 'Me', leave: '5 weeks', trips }]);
  const advice = { clock: MONDAY, until: () => MONDAY + 364 };
  const { assumed } = readDocument(documentOf(draft, MONDAY), { advice }).leave[0];
  const marked = [...leaveDays(draft, draft.riders[0], MONDAY, MONDAY + 364)];
  assert.deepEqual(marked, assumed);
  // Four shifts are 5.7 of the 25 days, which leaves three weeks and four days.
  assert.equal(assumed.length, 3 * 7 + 4);
});
