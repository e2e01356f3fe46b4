import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromIso, isoDate, weekday } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { loadHolidaysFor } from '#core/read/holidays/library.js';
import { tripsText } from '#core/report/trips.js';
import { tripsJson } from '#core/report/trips-json.js';
import { following } from '#core/travel/spell-out.js';
import { inUsualYears, USUAL_YEARS } from '#core/travel/usual-years.js';
import { read } from '../support/reading.js';

await loadHolidaysFor([{ holidays: 'GB-ENG' }]);

const TODAY = '2027-01-04';
const YEAR = { every: 'mon-fri', from: TODAY, to: '2028-01-03' };
const ADVICE = { advice: { clock: fromIso(TODAY), until: (day) => day + 730 } };
const documentOf = (rider, more) => ({
  fares: [{ name: 'Single', price: 2, rides: 1 }],
  riders: [{ name: 'A', ...rider }],
  ...more,
});
const problemOf = (rider, more, options) => readDocument(documentOf(rider, more), options);
const datesOf = (...given) => Array.from(problemOf(...given).riders[0].days, isoDate);
const mondaysOf = ({ leave }) => leave[0].assumed.filter((day) => weekday(day) === 0).map(isoDate);
const refused = (rider, message) => assert.throws(() => problemOf(rider), { name: 'InputError', message });

test('a rotation comes round from its first day, whenever today is', () => {
  const trips = [{ rotation: [2, 1, 1, 3], from: '2026-12-31', to: '2027-01-15', except: '2027-01-08' }];
  assert.deepEqual(
    datesOf({ trips }, { today: '2027-01-02' }).map((date) => Number(date.slice(8))),
    [3, 7, 10, 14, 15],
  );
  const drawn = problemOf({ trips: [{ rotation: [1, 1], from: TODAY, chance: 0.5 }] }, {}, ADVICE);
  assert.deepEqual([...drawn.riders[0].chances], Array(366).fill(0.5));
});

test('bad rotations and bad leave are refused', () => {
  const shifts = { rotation: [4, 4], from: TODAY, to: '2027-02-01' };
  refused({ trips: [{ ...shifts, from: undefined }] }, /a rotation needs "from"/);
  refused({ trips: [{ ...shifts, to: undefined }] }, /"rotation" needs a "to" date/);
  refused({ trips: [{ ...shifts, rotation: [2, 2, 3] }] }, /\[2, 2, 3, 2, 2, 3\]/);
  refused({ trips: [{ ...shifts, rotation: '4 on 4 off' }] }, /a rotation is a list/);
  refused({ trips: [{ ...shifts, rotation: [4, 0] }] }, /from 1 to 366/);
  for (const more of [{ every: 'mon' }, { weeks: 2 }, { choose: 2 }, { date: TODAY }])
    refused({ trips: [{ ...shifts, ...more }] }, /cannot go with/);
  for (const leave of ['53 weeks', '261 days']) refused({ leave }, /longer than the year/);
  for (const leave of [25, '-1 days', '1 month', 'a year', [TODAY]])
    refused({ leave }, /weeks or days a year/);
  refused({ leave: '25.5 days' }, /Write "25 days"/);
  const riders = ['5 weeks', '20 days'].map((leave) => ({ name: 'A', leave }));
  assert.throws(() => problemOf({}, { riders }), /two amounts of leave/);
});

test('a year loses just its leave, however that is written', () => {
  const lengths = {
    '5 weeks': 25,
    '5.6 Weeks': 28,
    '4 weeks 3 days': 23,
    '1 day a year': 1,
    '46 weeks': 230,
    0: 0,
  };
  for (const [leave, days] of Object.entries(lengths))
    assert.equal(datesOf({ leave, trips: [YEAR] }).length, 261 - days, leave);
  assert.equal(datesOf({ leave: '52 weeks', trips: [YEAR] }).length, 25);
});

test('leave is spread through the year, from the first travel day if no today is given', () => {
  const problem = problemOf({ leave: '22 days', trips: [YEAR] });
  // Weeks 9.7, 19.1, 28.5, 37.9 and 47.3.
  assert.deepEqual(mondaysOf(problem), [
    '2027-03-08',
    '2027-05-17',
    '2027-07-19',
    '2027-09-20',
    '2027-11-29',
  ]);
  assert.equal(problem.leave[0].assumed.length, 4 * 7 + 2);
  assert.deepEqual(following(problem, problem.patterns).riders, problem.riders);
});

test('booked weekdays count in their own year, and holidays are not spent', () => {
  const trips = [{ ...YEAR, to: '2029-01-03', except: ['holidays', '2027-03-22..2027-04-04'] }];
  for (const leave of [5, 25, 200]) {
    const dates = datesOf({ leave: `${leave} days`, trips }, { holidays: 'GB-ENG' });
    const first = dates.filter((date) => date <= YEAR.to).length;
    // The fortnight has Good Friday and Easter Monday, and so takes eight days.
    assert.deepEqual([first, dates.length - first], [261 - 8 - Math.max(8, leave), 262 - 8 - leave]);
  }
});

test('a shift worker books leave in their own days', () => {
  const weeksAssumed = (trips) => problemOf({ leave: '5 weeks', trips }).leave[0].assumed.length / 7;
  const shifts = { rotation: [4, 4], from: TODAY, to: YEAR.to };
  // At 3.5 shifts a week, these seven are two weeks, though only four are on weekdays.
  assert.equal(
    weeksAssumed([{ ...shifts, except: ['2027-01-28..2027-01-31', '2027-02-06..2027-02-08'] }]),
    3,
  );
  // Friday 8 to Monday 11 January are free anyway.
  assert.equal(weeksAssumed([{ ...shifts, except: ['2027-01-08..2027-01-11'] }]), 5);
  const days = { ...shifts, rotation: [2, 6], except: ['2027-02-01..2027-03-02'] };
  assert.equal(weeksAssumed([days, { ...days, from: '2027-01-06' }]), 1);
  assert.equal(weeksAssumed([{ ...YEAR, every: 'wed-sun', except: ['2027-02-03..2027-02-07'] }]), 4);
  // An outing on Saturdays makes nobody a shift worker.
  const office = { ...YEAR, every: 'tue-thu', except: ['2027-02-01..2027-02-05'] };
  assert.equal(weeksAssumed([office, { ...YEAR, every: 'sat' }]), 4);
});

test('leave takes from every kind of pattern, and never from a date', () => {
  const week = (dates) => dates.filter((date) => date >= '2027-07-19' && date <= '2027-07-25');
  for (const kind of [{}, { choose: 3 }, { chance: 0.5 }]) {
    const trips = [
      { ...YEAR, every: 'day', ...kind },
      '2027-07-21',
      { date: '2027-07-23', chance: kind.chance },
    ];
    assert.deepEqual(week(datesOf({ leave: '1 week', trips }, {}, ADVICE)), ['2027-07-21', '2027-07-23']);
  }
  const riders = [
    { name: 'A', trips: [{ ...YEAR, rides: 4 }] },
    { name: 'A', leave: '1 week', trips: [{ date: '2027-07-21', rides: 1 }] },
  ];
  const { days, rides } = problemOf({}, { riders }).riders[0];
  assert.deepEqual([days.length, rides[days.indexOf(fromIso('2027-07-21'))]], [257, 1]);
});

test("leave takes from a calendar's endless series, but not from its single events", async () => {
  const event = (id, date, more = '') =>
    `BEGIN:VEVENT\nUID:${id}\nDTSTART;VALUE=DATE:${date}\n${more}END:VEVENT\n`;
  const events = event(1, '20270104', 'RRULE:FREQ=WEEKLY;BYDAY=MO,TU\n') + event(2, '20270722');
  const files = {
    'a.json': JSON.stringify(documentOf({ leave: '1 week' })),
    'A.ics': `BEGIN:VCALENDAR\n${events}END:VCALENDAR\n`,
  };
  const dates = Array.from((await read(files, ADVICE)).problem.riders[0].days, isoDate);
  assert.deepEqual(
    dates.filter((date) => date > '2027-07-12' && date < '2027-07-27'),
    ['2027-07-13', '2027-07-22', '2027-07-26'],
  );
});

test('leave with no pattern gets a warning', () => {
  const warnings = [];
  readDocument(documentOf({ leave: '5 weeks', trips: [TODAY] }), {}, (text) => warnings.push(text));
  assert.match(warnings.join(), /"leave" removes no day/);
});

test('trips lists the leave and the holidays, and its JSON reads back the same', () => {
  const trips = [{ ...YEAR, every: 'fri', to: '2027-08-31', except: 'holidays' }];
  const problem = problemOf({ leave: '1 week', trips }, { holidays: 'GB-ENG', today: TODAY });
  const text = [...tripsText(problem, { histories: [] })].join('');
  assert.match(
    text,
    /Holidays taken out: .*26 Mar 2027\n.*of 5 days a year: .*19 Jul 2027 to .*25 Jul 2027\n/,
  );
  const json = JSON.parse([...tripsJson(problem)].join(''));
  assert.deepEqual(json.notes, [
    'Holidays taken out for A: 2027-03-26',
    'Leave assumed for A: 2027-07-19..2027-07-25',
  ]);
  assert.deepEqual(problemOf({}, json).riders, problem.riders);
});

test('a usual year has its own holidays and all the leave, and nothing dated or held', () => {
  const trips = [{ every: 'mon-fri', except: ['holidays', '2027-08-02..2027-08-13'] }, '2027-01-09'];
  const more = { holidays: 'GB-ENG', held: [{ fare: 'Single', rider: 'A' }] };
  const problem = problemOf({ leave: '5 weeks', trips }, more, ADVICE);
  const usual = inUsualYears(problem);
  assert.deepEqual(usual.years, [{ travelDays: 228, holidays: 8, leaveDays: 25 }]);
  assert.deepEqual([usual.problem.today, usual.problem.held], [USUAL_YEARS.first, []]);
  assert.deepEqual(inUsualYears(problem, undefined, { withLeave: false, withHolidays: false }).years, [
    { travelDays: 261, holidays: 0, leaveDays: undefined },
  ]);
});

test('a usual year expects its unsure days, and is the same on any today', () => {
  const usual = (trips, today) => inUsualYears(problemOf({ trips }, { today }, ADVICE));
  const daysOf = (...trips) => usual(trips).years[0].travelDays;
  assert.equal(daysOf({ every: 'mon-fri', chance: 0.5 }), 130.5);
  // The two years touch 105 weeks, of which the first starts on a Wednesday.
  assert.ok(Math.abs(daysOf({ every: 'mon-fri', choose: 2 }) - 105) < 1e-9);
  const fortnightly = [{ every: 'tue', weeks: 2 }];
  assert.deepEqual(usual(fortnightly, '2027-01-13').problem.riders, usual(fortnightly).problem.riders);
  const inTurn = [TODAY, '2027-01-11'].map((from) => ({ every: 'mon-fri', weeks: 2, from }));
  assert.equal(daysOf(...inTurn), 261);
});
