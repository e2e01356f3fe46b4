// The shipped tariffs against their sources. No figure here is taken from what ridepass gives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlan, planTickets } from '#core/index.js';
import { fromIso, isoDate } from '#core/model/dates.js';
import { toMinor } from '#core/model/money.js';
import { findNamed } from '#core/shipped/data.js';
import { loadTariffData } from '#core/shipped/load.js';
import { PriceList } from '#core/shipped/price-list.js';

const weekdays = (from, to) => ({ every: 'mon-fri', from, to });
const WEEK = weekdays('2027-02-01', '2027-02-05');
const FEBRUARY = weekdays('2027-02-01', '2027-02-28');
const YEAR = weekdays('2027-01-01', '2027-12-31');
const daily = (from, to, rides) => ({ every: 'day', from, to, rides });

/** The problem's fields, its one trip and the total. A day has two rides unless the trip says otherwise. */
const TOTALS = [
  // 35 × 8.00 + 5 × 0.88, and two rides for nothing.
  [{ tariff: 'go-transit', prices: { 'PRESTO fare': 8 } }, weekdays('2027-03-01', '2027-03-29'), 284.4],
  // A T-usual at 42.70 is less than four T-casual at 34.70.
  [{ tariff: 'barcelona', route: '3 zones' }, FEBRUARY, 42.7],
  // One T-jove lasts the 89 days.
  [
    { tariff: 'barcelona', route: '2 zones', concession: 'under 30' },
    weekdays('2027-02-01', '2027-04-30'),
    45.5,
  ],
  // A Deutschlandticket at each year's price: 63.00 + 66.80.
  [{ tariff: 'berlin' }, weekdays('2026-12-01', '2027-01-31'), 129.8],
  // 2 × 17.60 for eight rides, and 2 × 5.20.
  [{ tariff: 'berlin', route: 'ABC' }, WEEK, 45.6],
  // 10 × (4.00 + 4 × 2.25).
  [{ tariff: 'caltrain', route: '5 zones' }, WEEK, 130],
  // A 5-pack at 64.25 is less than 5 × 13.50.
  [{ tariff: 'chicago-metra', route: 'zone 4' }, WEEK, 64.25],
  // 244.00 + 40 × 20.00 is less than 62.90 + 40 × 30.00.
  [{ tariff: 'db', prices: { Flexpreis: 40 } }, FEBRUARY, 1044],
  // Seven days capped at 3.00 reach the weekly 12.00.
  [{ tariff: 'dublin', concession: 'student' }, daily('2027-02-01', '2027-02-07', 4), 12],
  // 12 × 61.60 for 360 days.
  [{ tariff: 'helsinki' }, daily('2026-01-05', '2026-12-30', 2), 739.2],
  // 2 × 3.30 + 2 × 3.35.
  [{ tariff: 'helsinki' }, daily('2026-12-31', '2027-01-01', 2), 13.3],
  // Five days capped at 5.00 reach the 7-day 18.00.
  [{ tariff: 'los-angeles' }, { ...WEEK, rides: 3 }, 18],
  // The last day at half price, 5.70, and then 11.40.
  [{ tariff: 'melbourne' }, daily('2026-12-31', '2027-01-01', 2), 17.1],
  // Three days at 15.50, from Saturday to Monday, is less than 3 × 7.60 or ten rides at 19.50.
  [{ tariff: 'milan' }, daily('2027-02-06', '2027-02-08', 4), 15.5],
  // Twenty strips: 2 × 18.70.
  [{ tariff: 'munich' }, weekdays('2026-11-02', '2026-11-06'), 37.4],
  // 10 × 7.25 is over the cap of 67.00.
  [{ tariff: 'new-york', route: 'express bus' }, WEEK, 67],
  // A Navigo Jour at 12.30 is less than 7 × 2.04.
  [{ tariff: 'paris' }, daily('2026-11-02', '2026-11-02', 7), 12.3],
  // 20 × 2.80 is over the cap of 28.00.
  [{ tariff: 'portland', concession: 'youth' }, FEBRUARY, 28],
  // 365 days at 1,280 is less than 4 × 360.
  [{ tariff: 'prague', concession: 'student' }, YEAR, 1280],
  // 195.00 + 40 × 7.00 is more than a one-month GA at 465.00.
  [{ tariff: 'switzerland', prices: { Single: 14 } }, FEBRUARY, 465],
  // 9 × 200.00.
  [{ tariff: 'switzerland', prices: { Single: 14, 'Monthly route pass': 200 } }, YEAR, 1800],
  // 8 × 4.49, and 2 × 3.14 on the Friday.
  [{ tariff: 'sydney' }, WEEK, 42.2],
  // 12 × 143.00 is less than 12 × 155.10.
  [{ tariff: 'toronto' }, daily('2027-01-01', '2027-12-31', 2), 1716],
  // 7 days at 65.00 is less than 72 and 48 hours at 45.00 + 35.00.
  [{ tariff: 'venice' }, WEEK, 65],
  // 7 days at 25.20 is less than 10 × 3.00.
  [{ tariff: 'vienna' }, weekdays('2026-11-02', '2026-11-06'), 25.2],
];

for (const [fields, trip, cost] of TOTALS)
  test(`${fields.tariff} costs ${cost} from ${trip.from} to ${trip.to}`, async () => {
    const plan = await planTickets({ ...fields, today: trip.from, riders: [{ name: 'Me', trips: [trip] }] });
    assert.deepEqual([plan.status, plan.cost], ['optimal', cost]);
  });

/** Departures by day of November 2026, which starts on a Sunday. */
const november = (days, journey) =>
  Object.entries(days).map(([day, at]) => ({
    date: `2026-11-${day.padStart(2, '0')}`,
    at: at.split(' '),
    journey,
  }));
const WITH_CHANGES = november({ 2: '08:00 08:50 17:00 17:50' });
const OVERNIGHT = november({ 2: '14:00 17:00 20:00 23:00', 3: '01:00 07:00 09:30 12:00 13:59' });
const FOUR_DATES = november({
  2: '14:00 17:00 20:00',
  3: '09:00 12:00 15:00 18:00',
  4: '09:00 12:00 15:00 18:00',
  5: '09:00 11:00 13:59',
});
const fromDay = (day, to) => [
  { ...weekdays(`2026-11-${day}`, `2026-11-${to}`), at: ['08:00', '11:00', '14:00', '17:00'] },
];

/** The problem's fields, its trips and the total. */
const WITH_TIMES = [
  // Twenty boardings are ten rides of one T-casual.
  [
    { tariff: 'barcelona' },
    [{ ...weekdays('2026-11-02', '2026-11-06'), at: ['08:00', '09:14', '17:00', '18:14'] }],
    13,
  ],
  // One T-dia.
  [{ tariff: 'barcelona' }, OVERNIGHT, 12],
  // One 24-hour ticket.
  [{ tariff: 'berlin' }, OVERNIGHT, 11.2],
  // On the 15th the month is still sold. From the 16th it is 15 day passes at 17.00.
  [
    { tariff: 'caltrain', today: '2026-11-15' },
    [{ every: 'day', from: '2026-11-16', to: '2026-11-30', at: ['08:00', '17:00'] }],
    204,
  ],
  [
    { tariff: 'caltrain' },
    [{ every: 'day', from: '2026-11-16', to: '2026-11-30', at: ['08:00', '17:00'] }],
    255,
  ],
  // 2 × 2.00.
  [{ tariff: 'dublin' }, WITH_CHANGES, 4],
  // The 36th and 37th rides cost 0.88 each: 35 × 8.00 + 1.76.
  [
    { tariff: 'go-transit', prices: { 'PRESTO fare': 8 } },
    [...fromDay('02', '12'), ...november({ 13: '08:00' })],
    281.76,
  ],
  // One day ticket.
  [{ tariff: 'helsinki' }, OVERNIGHT, 10.6],
  // Two Hopper fares at 1.85. The Tube has none: 2 × 3.60.
  [{ tariff: 'london', journey: 'bus' }, WITH_CHANGES, 3.7],
  [{ tariff: 'london' }, november({ 2: '08:00 08:50' }), 7.2],
  // 2 × 1.75.
  [{ tariff: 'los-angeles' }, WITH_CHANGES, 3.5],
  // One fare at the half price of late 2026.
  [{ tariff: 'melbourne' }, november({ 2: '08:00 09:00 09:59' }), 2.85],
  // 2 × 2.20, and one day ticket.
  [{ tariff: 'milan' }, WITH_CHANGES, 4.4],
  [{ tariff: 'milan' }, OVERNIGHT, 7.6],
  // 4 × 2 + 2 × 1 strips are one card, where singles cost 21.00.
  [
    { tariff: 'munich' },
    [...november({ 2: '08:00 17:00', 3: '08:00 17:00' }), ...november({ 4: '08:00 17:00' }, 'short trip')],
    18.7,
  ],
  // Ten rides of three strips are three cards.
  [
    { tariff: 'munich', route: 'M-1', prices: { 'M-1 single': 7 } },
    [{ ...weekdays('2026-11-02', '2026-11-06'), at: ['08:00', '17:00'] }],
    56.1,
  ],
  // Ten rides of one strip are one card, where singles cost 20.00.
  [
    { tariff: 'munich', concession: 'child' },
    [{ ...weekdays('2026-11-02', '2026-11-06'), at: ['08:00', '17:00'] }],
    18.7,
  ],
  // On Thursday the week is still sold at 32.40. On Friday it is three days at 12.30.
  ...[
    ['2026-11-05', 32.4],
    ['2026-11-06', 36.9],
  ].map(([today, cost]) => [
    { tariff: 'paris', today },
    [
      {
        every: 'day',
        from: '2026-11-06',
        to: '2026-11-08',
        at: ['08:00', '10:00', '12:00', '14:00', '16:00', '18:00', '20:00'],
      },
    ],
    cost,
  ]),
  // One fare lasts 150 minutes.
  [{ tariff: 'portland' }, november({ 2: '08:00 09:00 10:29' }), 2.8],
  // One 72-hour ticket is less than 14 × 36.
  [{ tariff: 'prague' }, FOUR_DATES, 340],
  // 195.00 for the card, and 800.00 for the credit that pays 20 half fares of 50.00.
  [
    { tariff: 'switzerland', prices: { Single: 100, 'Half Fare PLUS 1000': 800 } },
    Array.from({ length: 10 }, (_, at) => ({
      date: isoDate(fromIso('2027-01-04') + 35 * at),
      at: ['08:00', '17:00'],
    })),
    995,
  ],
  // The third ride is two hours after the first: 2 × 3.30.
  [{ tariff: 'toronto' }, november({ 2: '08:00 09:59 10:00' }), 6.6],
  // One 72-hour ticket, and 2 × 9.50.
  [{ tariff: 'venice' }, FOUR_DATES, 45],
  [{ tariff: 'venice' }, WITH_CHANGES, 19],
  // One 24-hour ticket.
  [{ tariff: 'vienna' }, OVERNIGHT, 9.7],
];

for (const [fields, trips, cost] of WITH_TIMES)
  test(`${fields.tariff} costs ${cost} with times`, async () => {
    const problem = { today: trips[0].date ?? trips[0].from, ...fields, riders: [{ name: 'Me', trips }] };
    const plan = await planTickets(problem);
    assert.deepEqual([plan.status, plan.cost], ['optimal', cost]);
    assert.deepEqual(checkPlan(problem, plan), []);
  });

const zones = (count) => (count === 1 ? '1 zone' : `${count} zones`);
const inZones = (fare, count) => (count === 1 ? fare : `${fare} ${count} zones`);
const barcelona = (fare, concession, prices) =>
  prices.map((price, at) => [zones(at + 1), concession, '2026-02-01', { [inZones(fare, at + 1)]: price }]);
const caltrain = (count, day, month) => [
  zones(count),
  'adult',
  '2026-02-01',
  { [`${count}-zone day pass`]: day, [`${count}-zone monthly pass`]: month },
];
const metra = (route, day, pack, month) => [
  route,
  'adult',
  '2026-07-01',
  { 'Day pass': day, 'Day pass 5-pack': pack, 'Monthly pass': month },
];

/** Published prices that a formula must give: route, concession, day, and prices by name or `name/journey`. */
const PUBLISHED = {
  barcelona: [
    ...barcelona('T-grup', 'adult', [91, 178.5, 242.9, 312.55, 358.4, 381.15, 403.2]),
    ...barcelona('T-usual', 'family general', [18.2, 24.4, 34.15, 41.7, 47.65, 51.05, 54.1]),
    ...barcelona('T-usual', 'family special', [11.4, 15.25, 21.35, 26.05, 29.8, 31.9, 33.8]),
    ['1 zone', 'under 30 family general', '2026-02-01', { 'T-jove': 36.4 }],
    ['1 zone', 'under 30 family special', '2026-02-01', { 'T-jove': 22.75 }],
  ],
  berlin: [
    ['AB', 'adult', '2025-06-01', { 'Umweltkarte subscription': 920.4 }],
    ['AB', 'job ticket', '2026-06-01', { Deutschlandticket: 44.1, 'Umweltkarte subscription': 975.6 }],
  ],
  caltrain: [
    caltrain(1, 8, 96),
    caltrain(2, 12.5, 150),
    caltrain(3, 17, 204),
    caltrain(4, 21.5, 258),
    caltrain(5, 26, 312),
    caltrain(6, 30.5, 366),
  ],
  'chicago-metra': [
    metra('1-2', 7.5, 35.75, 75),
    metra('1-3', 11, 52.25, 110),
    metra('1-4', 13.5, 64.25, 135),
    metra('outside zone 1', 7.5, 35.75, 75),
  ],
  dublin: [
    ['zone 1', 'adult', '2026-08-01', { 'Annual ticket': 960 }],
    ['zone 1', 'student', '2026-08-01', { '90-minute fare/zone 1': 1, 'Daily cap': 3, 'Weekly cap': 12 }],
  ],
  helsinki: [
    ['AB', 'adult', '2024-06-01', { 'AB 10 rides': 26.55, 'AB 20 rides': 50.15, 'AB subscription': 666 }],
    ['ABC', 'adult', '2024-06-01', { 'ABC subscription payment': 82.8 }],
    ['AB', 'adult', '2026-06-01', { 'AB subscription payment': 61.6 }],
    ['BC', 'adult', '2026-06-01', { 'BC subscription payment': 61.6 }],
    ['ABCD', 'adult', '2026-06-01', { 'ABCD subscription payment': 101.5 }],
    ['AB', 'student', '2026-06-01', { 'AB 30 days': 44.3, 'ABC 30 days': 66.2 }],
  ],
  melbourne: [
    [
      '1+2',
      'full',
      '2025-06-01',
      { 'Daily cap': 11, '7-day pass': 55, 'Pass day': 6.6, '365-day pass': 2145 },
    ],
    ['1+2', 'concession', '2025-06-01', { '7-day pass': 27.5, 'Pass day': 3.3 }],
    ['2', 'full', '2025-06-01', { 'Zone 2 7-day pass': 35, 'Zone 2 pass day': 4.2 }],
    ['2', 'concession', '2025-06-01', { 'Zone 2 7-day pass': 17.5, 'Zone 2 pass day': 2.1 }],
    ['1+2', 'full', '2026-02-01', { 'Daily cap': 11.4, 'Zone 2 daily cap': 7.2 }],
    ['1+2', 'concession', '2026-02-01', { 'Daily cap': 5.7, 'Weekend daily cap': 4 }],
    ['1+2', 'full', '2026-07-01', { 'Daily cap': 5.7, 'Zone 2 daily cap': 3.6 }],
    [
      '1+2',
      'concession',
      '2026-07-01',
      { '2 hours/zones 1+2': 1.42, 'Daily cap': 2.85, 'Weekend daily cap': 2 },
    ],
    ['2', 'concession', '2026-07-01', { '2 hours/zone 2': 0.9, 'Zone 2 daily cap': 1.8 }],
  ],
  munich: [['M', 'job ticket', '2026-06-01', { Deutschlandticket: 44.1 }]],
  'new-york': [['subway', 'adult', '2026-06-01', { 'Tap/bus': 3 }]],
  paris: [
    // The published year, 976.80 and then 998.80, with the joining fee of 7.60.
    ['metro', 'adult', '2025-06-01', { 'Navigo Annuel': 984.4 }],
    ['metro', 'adult', '2026-06-01', { 'Navigo Annuel': 1006.4 }],
    [
      'metro',
      'reduced',
      '2026-06-01',
      { 'Liberté+/rail': 1.02, 'Liberté+/bus': 0.82, 'Airport ticket/airport': 7 },
    ],
  ],
  portland: [
    ['bus', 'adult', '2026-06-01', { 'Daily cap': 5.6 }],
    ['bus', 'reduced', '2026-06-01', { 'Daily cap': 2.8 }],
  ],
  sydney: [
    ['bus 0-3 km', 'adult', '2026-01-01', { 'Tap/off-peak': 2.31, 'Friday or weekend cap': 9.65 }],
    ['bus 3-8 km', 'adult', '2026-01-01', { 'Tap/off-peak': 3.14 }],
    ['bus over 8 km', 'adult', '2026-01-01', { 'Tap/off-peak': 4.03 }],
  ],
};

for (const [tariff, rows] of Object.entries(PUBLISHED))
  test(`the formulas of ${tariff} give its published prices`, async () => {
    const data = await loadTariffData(tariff);
    for (const [route, concession, date, prices] of rows) {
      const choice = {
        route: findNamed(data.routes, route),
        concession: findNamed(data.concessions, concession),
      };
      const list = new PriceList(data, choice, fromIso(date));
      for (const [key, price] of Object.entries(prices)) {
        const [name, journey] = key.split('/');
        const { amount, follows } = list.on(list.today, { name, journey });
        const place = `${key}, ${route}, ${concession}, ${date}`;
        assert.equal(amount, toMinor(price, data.currency), place);
        assert.ok(follows, `${place} is not worked out`);
      }
    }
  });

test('ending a Navigo Annuel after three months gives back the other eight payments: 8 × 90.80', async () => {
  const plan = await planTickets({
    tariff: 'paris',
    today: '2026-04-01',
    riders: [{ name: 'Me', trips: ['2026-04-02'] }],
    held: [{ fare: 'Navigo Annuel', rider: 'Me', since: '2026-01-01' }],
  });
  // Less the two rides still to take, at 2.04.
  assert.equal(plan.cost, -722.32);
});

test("Toronto's cap follows an edited fare: 47 × 3.00", async () => {
  const riders = [{ name: 'Me', trips: [daily('2027-02-01', '2027-02-28', 2)] }];
  const plan = await planTickets({
    tariff: 'toronto',
    today: '2027-02-01',
    prices: { Tap: { TTC: 3 } },
    riders,
  });
  assert.equal(plan.cost, 141);
});
