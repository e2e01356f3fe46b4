// Prices that formulas give, against those that the operators publish.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadTariff, planTickets } from '#core/index.js';
import { toMajor } from '#core/model/money.js';
import { readDocument } from '#core/read/document/problem.js';
import { applyFormula } from '#core/shipped/formula.js';
import { loadTariffData } from '#core/shipped/load.js';

const today = '2027-01-04';

/** The month and the year of the adult, and the student's month. */
const TRAVELCARDS = {
  'zone 1': [171.7, 1788, 119.9],
  'zones 1-2': [171.7, 1788, 119.9],
  'zones 1-3': [201.6, 2100, 141],
  'zones 1-4': [246.6, 2568, 172.5],
  'zones 1-5': [293.4, 3056, 205.1],
  'zones 1-6': [313.4, 3264, 219.3],
  'zone 3': [128.7, 1340, 89.9],
  'zones 2-3': [128.7, 1340, 89.9],
  'zones 3-5': [142.5, 1484, 99.5],
  'zones 3-6': [170.9, 1780, 119.5],
  'zones 2-6': [214.7, 2236, 150.2],
};

async function londonPrice(name, options) {
  const { prices } = await loadTariff('london', { today, ...options });
  return prices.find((price) => price.name === name).price;
}

async function ownPrices(document) {
  await loadTariffData(document.tariff);
  const { tariff, currency } = readDocument({ today, ...document, riders: [] });
  return Object.fromEntries(tariff.own.map(({ name, amount }) => [name, toMajor(amount, currency)]));
}

test("London's months and years follow from its weeks", async () => {
  for (const [route, published] of Object.entries(TRAVELCARDS)) {
    const found = [
      await londonPrice('Monthly Travelcard', { route }),
      await londonPrice('Annual Travelcard', { route }),
      await londonPrice('Monthly Travelcard', { route, concession: 'student' }),
    ];
    assert.deepEqual(found, published, route);
  }
  for (const [name, options, published] of [
    ['Monthly Bus Pass', {}, 100.3],
    ['Monthly Bus Pass', { concession: 'student' }, 70.3],
    ['Monthly Bus Pass', { today: '2026-10-31' }, 94.9],
    ['Annual Bus Pass', { today: '2026-10-31' }, 988],
    ['Bus weekly cap', { concession: 'student' }, 26.1],
    ['Weekly cap', { route: '1-4', concession: 'student' }, 64.2],
    ['Added day', { route: '1-4' }, 8.22],
  ])
    assert.equal(await londonPrice(name, options), published, name);
});

test("a British season's multiples give the published Travelcards of zones 7 to 9", async () => {
  for (const [Weekly, ...published] of [
    [88.9, 341.4, 3556],
    [104.9, 402.9, 4196],
    [116.4, 447, 4656],
  ]) {
    const { Monthly, Annual } = await ownPrices({ tariff: 'uk-rail', prices: { 'Day return': 20, Weekly } });
    assert.deepEqual([Monthly, Annual], published);
  }
});

test("the Japanese multiples give Kotoden's table", async () => {
  for (const [month, ...published] of [
    [15120, 43100, 81650],
    [8820, 25140, 47630],
  ]) {
    const prices = { Single: 420, '1 month': month };
    const found = await ownPrices({ tariff: 'japan-commuter', route: 'private', prices });
    assert.deepEqual([found['3 months'], found['6 months']], published);
  }
});

test('a formula is exact where floating point is not, and rounds as it says', () => {
  for (const [formula, base, expected] of [
    [{ times: 1.1, round: 'up' }, 100, 110],
    [{ times: 0.57, round: 'down' }, 100, 57],
    [{ over: 2 }, 285, 143],
    [{ over: 2, round: 'down' }, 285, 142],
    [{ times: 0.66, to: 0.05 }, 310, 205],
    [{ times: 11, plus: 7.6 }, 9080, 100640],
    [{ times: 0.5, least: 2.2 }, 300, 220],
  ])
    assert.equal(applyFormula(formula, base, 'EUR'), expected, JSON.stringify(formula));
});

/** In pence, as the railway does it: the multiple rounded up to two decimals, and the price up to 10p. */
function publishedSeason(weekly, months, days) {
  const hundredths = 384 * months + Math.ceil((384 * days) / 30);
  return Math.ceil((weekly * hundredths) / 1000) * 10;
}

test("uk-rail's seasons differ from the published multiples by no more than its note says", async () => {
  assert.deepEqual([publishedSeason(10000, 4, 0), publishedSeason(10000, 8, 13)], [153600, 323900]);
  for (let weekly = 1010; weekly < 30000; weekly += 730) {
    const own = await ownPrices({ tariff: 'uk-rail', prices: { 'Day return': 30, Weekly: weekly / 100 } });
    const [month, day] = [own.Monthly, own['Added day']].map((price) => Math.round(price * 100));
    for (let months = 1; months <= 10; months++) {
      for (let days = 0; days <= 27; days++) {
        const over = months * month + days * day - publishedSeason(weekly, months, days);
        const [least, most] = days === 0 ? [0, 10 * months] : [-weekly / 100 - 25, 10 * months + 25];
        assert.ok(least <= over && over <= most, `${weekly}: ${months} months and ${days} days, ${over}`);
      }
    }
  }
});

test("uk-rail's plans for daily travel cost those seasons", async () => {
  const costOf = async (from, to) => {
    const riders = [{ name: 'Me', trips: [{ every: 'day', from, to }] }];
    return (await planTickets({ tariff: 'uk-rail', prices: { 'Day return': 40, Weekly: 100 }, riders })).cost;
  };
  // 15.36 weeks, 32.39 less the rounding of the multiple, and 40.
  assert.equal(await costOf('2027-07-01', '2027-10-31'), 1536);
  assert.equal(await costOf('2027-05-01', '2028-01-13'), 3238.4);
  assert.equal(await costOf('2027-03-01', '2028-02-29'), 4000);
});
