// A draft that names a shipped tariff.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from 'js-yaml';
import { readDocument } from '#core/read/document/problem.js';
import { loadNeedsOf } from '#core/read/needs.js';
import { HEADINGS, loadTariffData } from '#core/shipped/load.js';
import { documentOf, draftOf } from '#core/web/draft/document.js';
import { addRider, bought, remove } from '#core/web/draft/edits.js';
import { withTariff } from '#core/web/draft/fare-edits.js';
import { journeysOf } from '#core/web/draft/journeys.js';
import { merge } from '#core/web/draft/merge.js';
import { addFare } from '#core/web/draft/own-fares.js';
import { offeredFares, priceListOf } from '#core/web/draft/shipped.js';
import { spelledOut } from '#core/web/draft/spell-out.js';
import { choose, setPrice, tariffDraft, withFittingPrices } from '#core/web/draft/tariffs.js';
import { remaindersOf } from '#core/web/draft/wallet.js';
import { decode, encode } from '#core/web/keep/format.js';
import { problemFile } from '#core/web/keep/problem-file.js';
import { dayOf } from '../support/plan-oracles.js';
import { some } from '../support/size.js';

const MONDAY = dayOf('2027-01-04');
const trips = [{ every: 'mon-fri', from: '2027-01-04', to: '2027-03-31' }];
const london = await loadTariffData('london');
await loadNeedsOf([{ tariff: 'london', holidays: 'GB-ENG' }]);
const WEEK = { name: '7 Day Travelcard' };
const BUS = { name: 'Tap', journey: 'bus' };
const TWO = {
  tariff: 'London',
  route: '1-4',
  today: 'today',
  prices: { '7 day travelcard': 70 },
  fares: [{ name: 'Bike', days: 1, price: 30 }],
  riders: [
    { name: 'Me', trips, subsidy: [{ fares: ['Annual Travelcard'], share: '10%' }] },
    { name: 'Kim', route: 'zones 1-2', concession: 'student', trips },
  ],
  held: [{ fare: 'Monthly Travelcard', rider: 'Kim', since: '2027-01-02' }],
};

const opened = (document) => draftOf(document, MONDAY);
const alone = () => opened({ tariff: 'london', today: 'today', riders: [{ name: 'Me', trips }] });
const problemOf = (draft) => readDocument(documentOf(draft, MONDAY));
const pricesOf = ({ fares }) => fares.map(({ name, prices, riders }) => [name, prices, riders]);
const priceOf = (draft, key, payer) => priceListOf(london, draft, payer, MONDAY).on(MONDAY, key).amount;

test('the short form survives saving and a download', () => {
  const { draft } = decode(encode(opened(TWO)));
  const file = load(problemFile(draft, MONDAY));
  assert.deepEqual([file.tariff, file.fares.length, file.riders[1].concession], ['london', 1, 'student']);
  assert.deepEqual(readDocument(file).fares, readDocument({ ...TWO, today: '2027-01-04' }).fares);
});

test('a typed price wins, what follows from it is worked out again, and it can be taken back', () => {
  const draft = setPrice(opened(TWO), undefined, WEEK, '50');
  assert.deepEqual(draft.prices, { '7 day travelcard': '50' });
  const follows = ['Monthly Travelcard', 'Added day', 'Annual Travelcard'];
  assert.deepEqual(
    follows.map((name) => priceOf(draft, { name })),
    [5000 * 3.84, (5000 * 3.84) / 30, 5000 * 40],
  );
  assert.equal(priceOf(draft, WEEK, draft.riders[1]), priceOf(opened(TWO), WEEK, draft.riders[1]));
  assert.equal(setPrice(draft, undefined, WEEK).prices, undefined);
});

test('a price stays behind with its route, and one that routes share comes along', () => {
  const typed = setPrice(setPrice(alone(), undefined, WEEK, '50'), undefined, BUS, '2');
  assert.deepEqual(choose(typed, undefined, 'route', 'zones 1-4', MONDAY).prices, { Tap: { bus: '2' } });
  const draft = opened(TWO);
  const left = withFittingPrices(draft, remove(draft, 'riders', 0), MONDAY);
  assert.deepEqual([left.route, left.concession, left.prices], ['zones 1-2', 'student', undefined]);
});

test("one rider's route changes no other's", () => {
  const two = addRider(setPrice(alone(), undefined, WEEK, '50'));
  const draft = choose(two, two.riders[1], 'route', 'zones 1-4', MONDAY);
  assert.deepEqual([priceOf(draft, WEEK), priceOf(draft, WEEK, draft.riders[1])], [5000, 6420]);
  assert.deepEqual(choose(draft, draft.riders[1], 'route', 'zones 1-2', MONDAY), two);
});

test("a tariff's fare is held by its name, beside the draft's own", () => {
  const dates = { since: '2027-01-04' };
  const draft = bought(bought(opened(TWO), { fare: WEEK.name, rider: 0, dates }), {
    fare: 0,
    rider: 0,
    dates,
  });
  const { held, fares } = problemOf(draft);
  assert.deepEqual(
    held.map(({ fare }) => fares[fare].plainName ?? fares[fare].name),
    ['Monthly Travelcard', WEEK.name, 'Bike'],
  );
  assert.equal(remaindersOf(draft, MONDAY)[1].until, '2027-01-10');
  assert.equal(addFare(draft, 'Cap').fares[1].name, 'Daily cap (2)');
});

test("one's own copy has the same fares, subsidies and tickets", () => {
  const [named, own] = [opened(TWO), spelledOut(opened(TWO), MONDAY)].map(problemOf);
  assert.equal(own.tariff, undefined);
  assert.deepEqual(
    own.fares,
    named.fares.map(({ plainName: _, ...fare }) => fare),
  );
  assert.deepEqual([own.held, own.riders], [named.held, named.riders]);
});

test('under other fares, no route or price of the old ones is left', () => {
  const other = opened({
    currency: 'GBP',
    fares: [{ name: 'Annual Travelcard', valid: '1 year', price: 9 }],
  });
  for (const draft of [withTariff(opened(TWO), other), merge(opened(TWO), other, false, MONDAY)])
    assert.equal(problemOf(draft).fares.length, 1);
});

test('on every route of every tariff, the page offers the fares that are solved with', async () => {
  for (const { name } of some(7, HEADINGS)) {
    const data = await loadTariffData(name);
    const prices = data.asks && Object.fromEntries(data.asks.map(({ price }) => [price, '100']));
    for (const route of data.routes) {
      let draft = { ...withTariff(alone(), tariffDraft(data)), route: route.name };
      for (const price of Object.keys(prices ?? {}))
        draft = setPrice(draft, undefined, { name: price }, '100');
      const problem = problemOf(draft);
      const where = `${name}, ${route.name}`;
      assert.deepEqual(
        offeredFares(draft, MONDAY).map(({ id }) => id),
        problem.fares.map((fare) => fare.name),
        where,
      );
      assert.deepEqual(journeysOf(draft).sort(), problem.journeys.filter(Boolean).sort(), where);
      assert.deepEqual(pricesOf(problemOf(spelledOut(draft, MONDAY))), pricesOf(problem), where);
    }
  }
});
