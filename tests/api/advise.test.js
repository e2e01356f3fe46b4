import assert from 'node:assert/strict';
import { test } from 'node:test';
import { furthestDay } from '#core/api/advice/horizon.js';
import { adviceSolver } from '#core/api/advice/solver.js';
import { adviseTickets, planTickets } from '#core/index.js';
import { fromIso, isoDate } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { Budget } from '#core/solve/budget.js';
import { loadCases } from '../support/cases.js';
import { some } from '../support/size.js';

const SINGLE = { name: 'Single', price: 4, rides: 1 };
const MONTHLY = { name: 'Monthly', price: 124.5, valid: '1 month' };
const ANNUAL = { name: 'Annual', price: 1296, valid: '1 year' };
const WEEKDAYS = [{ every: 'mon-fri' }];

const problemOf = (fares, trips, more) => ({
  currency: 'GBP',
  today: '2027-01-04',
  fares,
  riders: [{ name: 'Me', trips }],
  ...more,
});
const bought = ({ next }) => next.map(({ fare }) => fare);
const costs = ({ options }) => Object.fromEntries(options.map(({ fare, cost }) => [fare, cost]));
const guidanceFor = (problem, onChange) =>
  adviceSolver(readDocument(problem, { advice: { clock: 0, until: furthestDay } }))(
    new Budget(Infinity),
    onChange,
  );

test('travel that goes on gets two years of an annual ticket', async () => {
  const { daysAWeek, turns, options, ...advice } = await adviseTickets(
    problemOf([MONTHLY, ANNUAL], WEEKDAYS),
  );
  assert.deepEqual(advice, {
    version: 1,
    status: 'optimal',
    currency: 'GBP',
    today: '2027-01-04',
    until: '2029-01-03',
    expectedCost: 2592,
    next: [{ date: '2027-01-04', rider: 'Me', fare: 'Annual', price: 1296 }],
    lookAgain: '2028-01-04',
    perYear: 1296,
    travelDaysAYear: { Me: 261 },
  });
  assert.deepEqual(options[0], { fare: 'Annual', cost: 2592, perYear: 1296 });
  assert.equal(options[1].cost, 2988);
  // A month that ends on a Friday is followed by one from Monday, so a year takes fewer than twelve.
  assert.ok(options[1].perYear > 11.5 * 124.5 && options[1].perYear < 12 * 124.5);
  assert.deepEqual(
    turns.map(({ fare }) => fare),
    ['Monthly'],
  );
  assert.deepEqual(daysAWeek.at(-1), { days: 5, cost: 2592, perYear: 1296, options });
});

test('on no day does the end of the horizon put off the right purchase', async () => {
  const rivals = [
    { name: 'Best', price: 1000, valid: '365 days' },
    { name: 'Best', price: 30, rides: 10 },
    { name: 'Best', price: 90, days: 13, valid: '60 days' },
    { name: 'Best', price: 900, valid: '12 months', extend: { by: '1 month', price: 75 } },
    { name: 'Best', price: 2500, valid: '3 years' },
  ];
  const days = [0, 2, 4, 6, 8, 10].map((later) => fromIso('2027-02-22') + later);
  for (const best of some(3, rivals)) {
    for (const day of some(1, days)) {
      const problem = problemOf([{ ...SINGLE, price: 10 }, best], WEEKDAYS, { today: isoDate(day) });
      const advice = await adviseTickets(problem);
      assert.deepEqual(bought(advice), ['Best'], `${JSON.stringify(best)} on ${problem.today}`);
      const closed = [{ every: 'mon-fri', from: advice.today, to: advice.until }];
      const plan = await planTickets({ ...problem, riders: [{ name: 'Me', trips: closed }] });
      assert.equal(advice.expectedCost, plan.cost);
    }
  }
});

test('a ticket that starts on the 1st is bought early in a month, and waited for late in one', async () => {
  const fares = [SINGLE, { ...ANNUAL, startsOn: 1 }];
  for (const trips of [WEEKDAYS, [{ every: 'mon-fri', chance: 0.9 }]]) {
    const on = (today) => adviseTickets(problemOf(fares, trips, { today }));
    assert.deepEqual(bought(await on('2027-03-02')), ['Annual']);
    assert.deepEqual(bought(await on('2027-03-30')), ['Single', 'Single']);
  }
});

test('held tickets, rises and far trips are all within the horizon', async () => {
  const held = [{ fare: 'Monthly', rider: 'Me', until: '2027-01-20' }];
  const holding = await adviseTickets(problemOf([SINGLE, MONTHLY, ANNUAL], WEEKDAYS, { held }));
  assert.deepEqual(
    [holding.next, holding.lookAgain, holding.until, holding.expectedCost],
    [[], '2027-01-21', '2029-01-20', 2592],
  );

  const rising = [SINGLE, { ...ANNUAL, changes: [{ from: '2027-01-06', price: 1500 }] }];
  const early = await adviseTickets(problemOf(rising, [{ every: 'mon-fri', from: '2027-01-07' }]));
  assert.deepEqual(early.next, [{ date: '2027-01-05', rider: 'Me', fare: 'Annual', price: 1296 }]);

  const far = await adviseTickets(problemOf([SINGLE, ANNUAL], [...WEEKDAYS, { date: '2030-06-01' }]));
  assert.deepEqual([far.until, far.expectedCost], ['2031-01-03', 4 * 1296]);
});

test('each option covers every ride that it can, and the rest is paid as you go', async () => {
  const fares = [
    { name: 'Tap', rides: 1, price: { town: 3, airport: 10 } },
    { name: 'Cap', price: 5, valid: '1 day', cap: true, covers: ['town'] },
    { name: 'Season', price: 50, valid: '7 days', covers: ['town'] },
    { name: 'Extension', rides: 1, price: { airport: 2 }, requires: ['Season'] },
    { name: 'Card', price: 7, valid: '2 days', covers: [] },
    { name: 'Card tap', rides: 1, price: { airport: 6 }, requires: ['Card'] },
    { name: 'Sunday', price: 1, valid: '1 day', on: ['sun'] },
  ];
  const trips = [
    { date: '2027-01-04..2027-01-05', journey: 'town' },
    { date: '2027-01-06', journey: 'airport', rides: 1 },
  ];
  assert.deepEqual(costs(await adviseTickets(problemOf(fares, trips))), {
    Tap: 4 * 3 + 10,
    Cap: 2 * 5 + 10,
    Season: 50 + 10,
    Extension: 50 + 2,
    Card: 2 * 7 + 2 * 5 + 6,
    'Card tap': 7 + 2 * 5 + 6,
    Sunday: 2 * 5 + 10,
  });
});

test('an option that leaves a ride with no fare comes last, with no cost', async () => {
  const fares = [{ name: 'Weekend', price: 1, valid: '2 days', on: ['sat', 'sun'] }, MONTHLY];
  const { options } = await adviseTickets(problemOf(fares, ['2027-01-08..2027-01-09']));
  assert.deepEqual(options, [
    { fare: 'Monthly', cost: 124.5 },
    { fare: 'Weekend', cost: null },
  ]);
  for (const chance of [1, 0.5]) {
    const none = await adviseTickets(problemOf(fares.slice(0, 1), [{ date: '2027-01-08', chance }]));
    assert.deepEqual([none.status, none.expectedCost], ['infeasible', null]);
    assert.match(none.reason, /Me.*2027-01-08/);
  }
});

test('small cases with chances have their expected costs, and no habit beats them', async () => {
  const small = loadCases('chances').filter(({ name }) => name.startsWith('small'));
  for (const { name, problem, expectedCost } of some(20, small)) {
    const advice = await adviseTickets(problem);
    assert.equal(advice.status, 'optimal', name);
    assert.ok(Math.abs(advice.expectedCost - expectedCost) < 1e-4, name);
    assert.equal(advice.options.length, problem.fares.length, name);
    assert.ok(
      advice.options.every(({ cost }) => cost === null || cost > expectedCost - 1e-4),
      name,
    );
  }
});

test('sure riders share among themselves, and one with chances does not', async () => {
  const fares = [SINGLE, { name: 'Group', price: 10, valid: '1 day', sharing: 'together' }];
  const riders = [1, 1, 0.5].map((chance, at) => ({
    name: 'ABC'[at],
    trips: [{ date: '2027-01-04', chance }],
  }));
  const warnings = [];
  const advice = await adviseTickets(problemOf(fares, [], { riders }), {
    onWarning: (text) => warnings.push(text),
  });
  assert.deepEqual(
    [advice.status, advice.expectedCost, bought(advice)],
    ['feasible', 14, ['Group', 'Single', 'Single']],
  );
  assert.deepEqual(advice.options[0], { fare: 'Group', cost: 15, status: 'feasible' });
  assert.match(warnings.join('\n'), /^riders with a chance .*"Group".*$/);
  const alone = await adviseTickets(problemOf(fares, [], { riders: riders.slice(2) }));
  assert.deepEqual([alone.status, alone.expectedCost], ['optimal', 4]);
});

test('past travel alone becomes a chance for each weekday', async () => {
  const past = { from: '2026-11-02', to: '2026-12-27' };
  const trips = [
    { every: ['mon', 'sun'], ...past },
    { every: 'wed', weeks: 2, ...past },
  ];
  const advice = await adviseTickets(problemOf([SINGLE], trips));
  assert.deepEqual(advice.habits, [{ rider: 'Me', ...past, chances: [1, 0, 0.5, 0, 0, 0, 1] }]);
  assert.deepEqual([advice.until, advice.expectedCost], ['2028-01-02', 52 * 2.5 * 8]);
  const ahead = await adviseTickets(problemOf([SINGLE], [...trips, '2027-01-05']));
  assert.deepEqual([ahead.habits, ahead.expectedCost], [undefined, 8]);
});

test('the main answer comes first, then the options, then the days a week', async () => {
  const stages = [];
  const { answer, best } = await guidanceFor(problemOf([SINGLE, MONTHLY], WEEKDAYS), (current) => {
    const { longRun } = current();
    stages.push(Number(Boolean(longRun)) + Number(Boolean(longRun?.week)));
  });
  assert.deepEqual([...new Set(stages)], [0, 1, 2]);
  assert.equal(Math.round(100 * answer.plan.cost), best.cost);
});

test('advice that is stopped at once is true, and claims no proof', async () => {
  const fares = [SINGLE, MONTHLY, { name: 'Flexi', price: 50, days: 8, valid: '28 days' }];
  for (const chance of [1, 0.7]) {
    const problem = problemOf(fares, [{ every: 'mon-thu', chance }]);
    const [stopped, whole] = [
      await adviseTickets(problem, { signal: AbortSignal.abort() }),
      await adviseTickets(problem),
    ];
    assert.ok(stopped.expectedCost >= whole.expectedCost);
    for (const { fare, cost, status } of [
      { cost: stopped.expectedCost, status: stopped.status },
      ...stopped.options,
    ])
      assert.ok(status === 'feasible' || cost === (costs(whole)[fare] ?? whole.expectedCost));
  }
});

test('the library passes on the warnings of the reader and of the plan', async () => {
  const warningsOf = async (solve, trip, more) => {
    const warnings = [];
    await solve(problemOf([SINGLE, MONTHLY, ANNUAL], [trip], more), {
      onWarning: (text) => warnings.push(text),
    });
    return warnings.join('\n');
  };
  const quarter = { every: 'mon-fri', from: '2027-01-04', to: '2027-04-02' };
  assert.match(
    await warningsOf(planTickets, quarter),
    /^the plan takes the travel to end on 2 Apr 2027.*"Monthly".*"Annual".*advise\.$/,
  );
  assert.equal(await warningsOf(planTickets, { ...quarter, every: 'tue' }), '');
  assert.equal(await warningsOf(planTickets, { ...quarter, to: '2028-01-03' }), '');
  assert.match(
    await warningsOf(planTickets, '2020-03-02', { today: undefined }),
    /in the past, from 2 Mar 2020/,
  );
  assert.equal(await warningsOf(planTickets, '2020-03-02', { today: '2020-03-01' }), '');
  for (const solve of [planTickets, adviseTickets])
    assert.match(await warningsOf(solve, { ...quarter, every: 'tue', except: ['2026-02-02'] }), /except/);
});
