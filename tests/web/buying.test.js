// "I bought this", and the days after it, without a browser.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { runnerImport } from 'vite';
import { draftOf } from '#core/web/draft/document.js';
import { bought } from '#core/web/draft/edits.js';
import { paint } from '#core/web/draft/painting.js';
import { followToday } from '#core/web/draft/pattern-edits.js';
import { spanOf } from '#core/web/draft/trips.js';
import { solve } from '#core/web/work/solve.js';
import { taskOf } from '#core/web/work/task.js';
import config from '../../vite.config.js';
import { loadCases } from '../support/cases.js';
import { ROOT } from '../support/cli.js';
import { dayOf } from '../support/plan-oracles.js';
import { sized, some } from '../support/size.js';

/** The main answer. */
async function viewOn(today, draft) {
  const drop = new AbortController();
  let view;
  const tell = (outcome, stage) => {
    if (stage === 'searching') return;
    assert.equal(outcome.type === 'faults' && [...outcome.faults], false);
    view ??= outcome.view ?? outcome;
    drop.abort();
  };
  const { signal } = drop;
  const job = { ...(await taskOf(draft, today)), draft, locale: 'en-GB', timeLimit: 20 };
  await solve(job, { signal, unwanted: signal, tell }).catch((error) =>
    assert.equal(error.name, 'AbortError'),
  );
  return view;
}

const amountOf = (text) => Number(text.replace(/[^\d.]/g, ''));
const offersOf = (view) =>
  view.next.steps.flatMap(({ rider, actions }) =>
    actions.flatMap(({ tickets, price }) => (tickets ? { ...tickets, rider, price: amountOf(price) } : [])),
  );

test('a purchase takes just its price off the total, on the day and ahead of it', async () => {
  let purchases = 0;
  const count = sized(12, 50);
  for (const set of ['tariffs-small', 'choose', 'chances']) {
    for (const [at, { problem }] of loadCases(set).slice(0, count).entries()) {
      const given = draftOf(problem, dayOf('2027-01-04'));
      const today = problem.today ? dayOf(problem.today) : spanOf(given.riders)[0] - (at % 3);
      const draft = followToday(given, true, today);
      const before = await viewOn(today, draft);
      if (!before?.proven) continue;
      for (const offer of offersOf(before)) {
        const { total, proven } = await viewOn(today, bought(draft, offer));
        const extra = amountOf(total) + offer.price - amountOf(before.total);
        // With chances, buying ahead gives up waiting to see.
        assert.ok(proven && extra > -0.011 && (before.isExpected || extra < 0.011), `${set} ${at}`);
        purchases++;
      }
    }
  }
  assert.ok(purchases > count);
});

const MONDAY = dayOf('2027-01-04');
const SINGLE = { name: 'Single', price: 3, rides: 1 };
const WEEK = { name: 'Week', price: 10, valid: '7 days' };
const travelling = (fares, ...trips) =>
  draftOf(
    { today: 'today', fares, riders: trips.map((trip, at) => ({ name: 'AB'[at], trips: [trip] })) },
    MONDAY,
  );
const buying = async (draft) => bought(draft, offersOf(await viewOn(MONDAY, draft))[0]);
const firstAction = (view) => view.next.steps[0].actions[0];

test('travel before the start of a ticket is paid for', async () => {
  const card = [
    { name: 'Card', price: 1, valid: '7 days', covers: [] },
    { name: 'Cheap', price: 1, rides: 1, requires: ['Card'] },
  ];
  // Monday takes two singles, or another card and two cheap ones.
  for (const [fares, monday] of [
    [[WEEK], 6],
    [card, 3],
  ]) {
    for (const chance of [1, 0.9]) {
      // A week from Wednesday is the only one that covers all of these.
      const draft = await buying(travelling([SINGLE, ...fares], { date: '2027-01-06..2027-01-12', chance }));
      const before = await viewOn(MONDAY, draft);
      const view = await viewOn(MONDAY, paint(draft, 0, [MONDAY], 2));
      assert.equal(view.proven, true, view.reason);
      const extra = amountOf(view.total) - amountOf(before.total);
      assert.ok(chance < 1 ? extra > 0 : extra === monday, `${extra}`);
      assert.match(firstAction(view).text, /^Buy/);
    }
  }
});

test('days that were passed over for a later start are not chosen once the ticket is held', async () => {
  const trip = { every: 'mon-fri', choose: 2, to: '2027-01-15' };
  const view = await viewOn(MONDAY, await buying(travelling([SINGLE, WEEK], trip)));
  assert.deepEqual([view.total, view.proven], ['0.00', true]);
  assert.doesNotMatch(view.next.chosen[0], /Mon 4 Jan/);
});

test('a shared ticket that is held ahead is not given to a rider who travels sooner', async () => {
  const fares = [SINGLE, { ...WEEK, sharing: 'together' }];
  const draft = travelling(fares, '2027-01-04', '2027-01-06..2027-01-12');
  assert.equal((await viewOn(MONDAY, draft)).total, '16.00');
  assert.equal((await viewOn(MONDAY, await buying(draft))).total, '6.00');
});

test('the family and the commuter open with advice, whatever the date', async (t) => {
  // The examples are YAML files, which only Vite can import.
  const plugins = config.plugins.filter(({ name }) => name === 'yaml');
  const { DRAFTS } = (await runnerImport(join(ROOT, 'src/web/draft/example-drafts.ts'), { plugins })).module;
  t.mock.timers.enable({ apis: ['Date'] });
  for (const date of some(1, ['2026-03-01', '2027-01-11', '2031-07-09'])) {
    t.mock.timers.setTime(new Date(`${date}T12:00`).getTime());
    const [family, commuter] = await Promise.all(
      ['family-now', 'commuter-now'].map((name) => DRAFTS[name]()),
    );
    const views = [await viewOn(dayOf(date), family), await viewOn(dayOf(date), commuter)];
    assert.equal(views[0].total, '€167.20');
    for (const view of views)
      assert.deepEqual([view.proven, view.warnings, offersOf(view).length > 0], [true, [], true], date);
  }
});

const SINGLE_AT_5 = { name: 'Single', price: 5, rides: 1 };
const WORKDAYS = { every: 'mon-fri', from: '2027-01-08', to: '2027-01-29' };
for (const [fare, trips, said] of [
  [
    { price: 12, valid: '72 hours' },
    [
      { date: '2027-01-08', at: ['14:10', '20:00'] },
      { date: '2027-01-11', at: ['09:00', '13:00'] },
    ],
    /Start the 72 hours at 14:10 on Fri/,
  ],
  [{ price: 17, strips: 10, takes: 2 }, [WORKDAYS], /Stamp 4 strips/],
  [{ price: 45, credit: 50, pays: ['Single'] }, [WORKDAYS], /Top up with.*50\.00 of credit.*from credit/],
  [{ price: 20, rides: 10, transfer: '90 minutes' }, [WORKDAYS], /Buy New/],
  [{ price: 60, valid: 'calendar month', soldUntil: 7 }, [WORKDAYS], /Buy it by Thu/],
]) {
  test(`the advice says ${said}, and buying takes just the price off the total`, async () => {
    const today = dayOf('2027-01-06');
    const fares = [SINGLE_AT_5, { name: 'New', ...fare }];
    const draft = draftOf({ currency: 'EUR', today: 'today', fares, riders: [{ name: 'Me', trips }] }, today);
    const view = await viewOn(today, draft);
    assert.match(JSON.stringify(view.next.steps), said);
    const offers = offersOf(view);
    assert.equal(offers.length, 1);
    const after = await viewOn(today, bought(draft, offers[0]));
    assert.equal(amountOf(after.total), amountOf(view.total) - offers[0].price);
    assert.deepEqual([offersOf(after), after.warnings], [[], []]);
  });
}
