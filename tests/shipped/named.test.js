// `tariff`, `route`, `concession` and `prices` in problems.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  adviseAsText,
  adviseTickets,
  checkPlan,
  loadTariff,
  planTickets,
  withPurchase,
} from '#core/index.js';
import { fromIso } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { defaultChoice } from '#core/shipped/data.js';
import { faresOf } from '#core/shipped/fares.js';
import { PriceList } from '#core/shipped/price-list.js';
import { SHIPPED } from '../support/tariffs.js';

const today = '2027-01-04';
const week = [{ every: 'mon-fri', from: today, to: '2027-01-08' }];
const me = { name: 'Me', trips: week };
const student = { name: 'Kim', route: 'zones 1-2', concession: 'student', trips: week };
const london = { today, tariff: 'london', riders: [me] };
const pair = { ...london, route: 'Ｚones 1–4', riders: [me, student] };
const commuter = [{ name: 'Me', trips: [{ every: 'mon-fri' }] }];
const costOf = async (problem) => (await planTickets(problem)).cost;

test("riders who differ get fares of their own, and the document's route keeps the plain names", async () => {
  const fares = new Map(readDocument(pair).fares.map(({ name, riders }) => [name, riders]));
  assert.deepEqual(fares.get('7 Day Travelcard'), [0]);
  assert.deepEqual(fares.get('7 Day Travelcard (zones 1-2, student)'), [1]);
  assert.deepEqual([fares.has('Bus daily cap'), fares.get('Bus daily cap')], [true, undefined]);
  assert.deepEqual(checkPlan(pair, await planTickets(pair)), []);
});

test("held, subsidy and a purchase take the plain name for the rider's own fare", async () => {
  const fare = '7 Day Travelcard';
  assert.equal(await costOf({ ...pair, held: [{ fare, rider: 'Kim', since: today }] }), 48);
  const helped = { ...student, subsidy: [{ fares: [fare], share: '50%' }] };
  assert.equal(await costOf({ ...pair, riders: [me, helped] }), 63.6);
  const { held } = await withPurchase(pair, { fare, rider: 'kim' });
  assert.equal(held[0].fare, `${fare} (zones 1-2, student)`);
  await assert.rejects(withPurchase(pair, { fare }), { code: 'bought-for-whom' });
});

test('an edited price reaches those who pay it, and no others', async () => {
  const prices = { Tap: { peak: 3 } };
  assert.equal(await costOf({ ...pair, prices }), 61.2);
  assert.equal(await costOf({ ...pair, route: 'zones 1-2', prices }), 60);
  assert.equal(
    await costOf({ ...pair, riders: [me, { ...student, prices: { '7 Day Travelcard': 20 } }] }),
    68,
  );
  assert.equal(await costOf({ ...london, riders: [{ ...me, route: '1-4' }], prices }), 30);
});

test('an edited price wins over later changes, and keeps the earlier ones', () => {
  const { fares } = readDocument({ ...london, today: '2026-06-01', prices: { '7 Day Bus Pass': 25 } });
  const history = (name) =>
    fares.find((fare) => fare.name === name).prices.map(({ from, price }) => [from, price]);
  assert.deepEqual(history('Monthly Bus Pass'), [
    [-Infinity, 9490],
    [fromIso('2026-06-01'), 9600],
  ]);
});

test('with no today, an edited price counts from the first travel day', async () => {
  const riders = [{ name: 'Me', trips: ['2026-04-07'] }];
  assert.equal(await costOf({ tariff: 'london', prices: { Tap: { peak: 2 } }, riders }), 4);
});

test("the tariff's journey and holidays are defaults, and fares add to it", async () => {
  const riders = [
    { name: 'Me', trips: [{ every: 'mon', from: '2027-03-22', to: '2027-03-29', except: ['holidays'] }] },
  ];
  assert.equal(await costOf({ ...london, riders }), 7.2);
  assert.equal(await costOf({ ...london, riders, holidays: 'US-NY', journey: 'bus' }), 7.4);
  assert.equal(await costOf({ ...london, fares: [{ name: 'Staff pass', price: 5, valid: '7 days' }] }), 5);
});

test('a rider who looks up their own prices takes none of the others', async () => {
  const other = { name: 'Al', trips: week, prices: { 'Day return': 50, Weekly: 200 } };
  const prices = { 'Day return': 10, Weekly: 40, 'Flexi Season': 70 };
  assert.equal(await costOf({ today, tariff: 'uk-rail', prices, riders: [me, other] }), 240);
});

test('bad input names the choices, or what to look up', async () => {
  const apart = [{ ...me, route: 'zones 1-3' }, student];
  for (const [change, code, message] of [
    [{ tariff: 'londn' }, 'unknown-tariff', /Did you mean "london"\? Name one of: .*"uk-rail"/],
    [{ route: 'zones 1-9' }, 'unknown-route', /\n {2}Name one of: "zones 1-2", .*"zone 6"/],
    [
      { riders: [{ ...me, concession: 'studnet' }] },
      'unknown-concession',
      /^riders\[0\].concession: .*\n.*"adult", "student"/,
    ],
    [{ prices: { Monthly: 1 } }, 'unknown-price', /"Monthly Travelcard"/],
    [{ prices: { Tap: 3 } }, 'price-needs-journey', /"off-peak"/],
    [{ prices: { Tap: { boat: 3 } } }, 'price-needs-journey', /^prices.Tap.boat/],
    [{ prices: [3] }, 'expected-prices', /a list/],
    [{ route: '1-6', riders: apart, prices: { 'Daily cap': 3 } }, 'price-for-nobody', /zones 1-6, adult/],
    [{ tariff: 'uk-rail', prices: { 'Day return': 9 } }, 'missing-price', /Look up the 7-day season/],
    [{ currency: 'EUR' }, 'tariff-currency', /GBP/],
    [{ tariff: undefined, route: 'zones 1-4', fares: [] }, 'without-tariff', /"route"/],
    [{ route: 'zones 1-4', today: '2026-02-01' }, 'prices-start-later', /known from 2026-03-01/],
  ])
    await assert.rejects(planTickets({ ...london, ...change }), (error) => {
      assert.deepEqual(
        error.faults.map((fault) => fault.code),
        [code],
      );
      assert.match(error.message, message);
      return true;
    });
  await assert.rejects(loadTariff('london', { route: 'Soho' }), { code: 'unknown-route' });
});

test('offers end, later tables outdate published prices, and a fare that is new is left out', () => {
  const data = {
    currency: 'EUR',
    routes: [{ name: 'all' }],
    concessions: [{ name: 'adult' }],
    fares: [{ name: 'Single' }, { name: 'Ten' }, { name: 'Cap' }, { name: 'Extra', requires: ['Cap'] }],
    formulas: [{ price: 'Ten', of: 'Single', times: 9 }],
    tables: [
      { prices: { Single: 2, Ten: 17, Extra: 1 } },
      { from: '2027-02-01', until: '2027-02-28', prices: { Single: 1 } },
      { from: '2027-06-01', new: true, prices: { Cap: 5 } },
    ],
  };
  const { fares, partlyOnSale } = faresOf(new PriceList(data, defaultChoice(data), fromIso(today)));
  assert.deepEqual(
    fares.map(({ name, price, changes }) => [name, price, ...changes.map((change) => change.price)]),
    [
      ['Single', 2, 1, 2],
      ['Ten', 17, 9, 17],
    ],
  );
  assert.deepEqual(partlyOnSale, [{ fare: 'Cap', from: fromIso('2027-06-01') }]);
});

test('a price that a past change overrides gets a warning, unless it is ours or a held ticket needs it', () => {
  const warningsOf = (document) => {
    const warnings = [];
    readDocument({ today, riders: [me], ...document }, {}, (text) => warnings.push(text));
    return warnings;
  };
  const fares = (from) => [{ name: 'Pass', price: 30, valid: '1 year', changes: [{ from, price: 20 }] }];
  assert.match(warningsOf({ fares: fares(today) })[0], /^fares\[0\].price: .* from 2027-01-04 overrides it/);
  assert.deepEqual(warningsOf({ fares: fares('2027-01-05') }), []);
  assert.deepEqual(
    warningsOf({ fares: fares(today), held: [{ fare: 'Pass', rider: 'Me', since: '2026-12-01' }] }),
    [],
  );
  assert.deepEqual(warningsOf(new Map(SHIPPED).get('london')), []);
});

test('advice says when its prices are old, and what it worked out again', async () => {
  const problem = { tariff: 'london', route: 'zones 1-4', riders: commuter };
  const { asOf, sources } = await loadTariff('london');
  const year = Number(asOf.slice(0, 4)) + (asOf.slice(5) < '03-01' ? 0 : 1);
  const oldOn = async (day, more) => (await adviseTickets({ ...problem, today: day, ...more })).oldPrices;
  assert.equal(await oldOn(`${year}-02-28`), undefined);
  assert.deepEqual(await oldOn(`${year}-03-01`), { asOf, riseDue: `${year}-03-01`, source: sources[0] });
  assert.equal(await oldOn(`${year}-03-01`, { prices: { '7 Day Travelcard': 40 } }), undefined);

  const text = await adviseAsText({
    ...problem,
    today: `${year}-03-01`,
    prices: { 'Monthly Travelcard': 600 },
  });
  assert.match(text.split('\n\n')[0].replaceAll('\n', ' '), /may be out of date: .* under "prices"/);
  assert.match(text, /Worked out from them: Added day £20.00\./);
  assert.match(text, /second-hand/);
  assert.doesNotMatch(text, /bus pass|Students/);

  const own = { asOf: '2026-01-03', fares: [{ name: 'Single', price: 2, rides: 1 }], riders: commuter };
  assert.deepEqual((await adviseTickets({ ...own, today })).oldPrices, { asOf: '2026-01-03' });
});

test('an answer names its tariff, routes and concessions, and which were only defaults', async () => {
  const textOf = async (problem) => (await adviseAsText(problem)).replace(/\s+/g, ' ');
  assert.match(
    await textOf(london),
    /Tariff london: route "zones 1-2" \(by default\), adult fares \(by default\)\. If you take another route/,
  );
  assert.doesNotMatch(await textOf({ ...london, route: '1-2' }), /another route/);
  assert.match(await textOf({ ...london, tariff: 'milan' }), /Tariff milan: route "city", adult fares\./);
  assert.match(
    await textOf(pair),
    /for Me, route "zones 1-4", .*; for Kim, route "zones 1-2", student fares\./,
  );
  assert.deepEqual((await adviseTickets(pair)).tariff, {
    name: 'london',
    choices: [
      { riders: ['Me'], route: 'zones 1-4', concession: 'adult', byDefault: ['concession'] },
      { riders: ['Kim'], route: 'zones 1-2', concession: 'student', byDefault: [] },
    ],
  });
});

test('a discount card, the single that it unlocks and credit that is not bought are one habit', async () => {
  const prices = { Single: 40, 'Half Fare PLUS 1000': 800 };
  const text = await adviseAsText({ today, tariff: 'switzerland', prices, riders: [me] });
  assert.match(text, /^ +CHF 395.00 +Half Fare card$/m);
  assert.doesNotMatch(text, /^ +CHF [\d.]+ +(Half-fare single|Half Fare PLUS)/m);
});

test('a tap of some weekdays is not a better habit than the tap of the others', async () => {
  for (const every of ['mon-fri', ['tue', 'fri']]) {
    const { options } = await adviseTickets({
      today,
      tariff: 'sydney',
      riders: [{ name: 'Me', trips: [{ every }] }],
    });
    assert.equal(options[0].fare, 'Tap');
  }
});

test("a change of a card's strips or credit in a document is refused", async () => {
  for (const [fields, change] of [
    [{ strips: 10, takes: 1 }, { strips: 12 }],
    [{ credit: 10, pays: ['Tap'] }, { credit: 12 }],
  ]) {
    const card = {
      name: 'Card',
      price: 9,
      ...fields,
      changes: [{ from: '2027-02-01', price: 10, ...change }],
    };
    const fares = [{ name: 'Tap', price: 2, rides: 1 }, card];
    await assert.rejects(planTickets({ today, fares, riders: [me] }), /changes\[0\]/);
  }
});
