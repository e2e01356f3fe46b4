// The cost of a year, and what a rider who follows the advice really pays.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { furthestDay } from '#core/api/advice/horizon.js';
import { LongRunCosts } from '#core/api/advice/long-run.js';
import { adviceSolver } from '#core/api/advice/solver.js';
import { adviseTickets, planTickets, planWithSheets, withPurchase } from '#core/index.js';
import { clockTime } from '#core/model/dates.js';
import { toMinor } from '#core/model/money.js';
import { readDocument } from '#core/read/document/problem.js';
import { loadHolidaysFor } from '#core/read/holidays/library.js';
import { adviceText } from '#core/report/advice-text.js';
import { Budget } from '#core/solve/budget.js';
import { tariffOf } from '#core/tariff/tariff.js';
import { dateOf, dayOf } from '../support/days.js';
import { seeded } from '../support/random.js';
import { draws, LONG_ONLY, some } from '../support/size.js';
import { SHIPPED } from '../support/tariffs.js';

const HABITS = ['mon-fri', 'tue-thu', ['mon', 'thu'], 'mon-thu'];
const START = dayOf('2027-01-04');

async function read(document) {
  await loadHolidaysFor([document]);
  return readDocument(document, { advice: { clock: START, until: furthestDay } });
}
const guidanceFor = async (document, wishes) =>
  adviceSolver(await read(document), wishes)(new Budget(Infinity));
const textFor = async (document) => adviceText(await guidanceFor(document)).replace(/\s+/g, ' ');
const commuter = (name, every = 'mon-fri') => ({ name, trips: [{ every }] });

test('a year costs the same whatever today is, whatever is held and however far the advice looks', async () => {
  const random = seeded(17);
  for (const [name, tariff] of some(6, SHIPPED)) {
    const trip = { every: random.pick(HABITS), ...(tariff.holidays && { except: ['holidays'] }) };
    const passes = tariff.fares.filter(({ valid, cap, rides, days }) => valid && !cap && !rides && !days);
    const costs = [];
    for (let run = 0; run < draws(2, 8); run++) {
      const today = START + Math.floor(random() * 700);
      const until = dateOf(today + Math.floor(random() * 25));
      const held =
        run % 2 && passes.length > 0 ? [{ fare: random.pick(passes).name, rider: 'Me', until }] : [];
      const trips = [trip, ...(run % 2 ? [{ date: dateOf(today + 900) }] : [])];
      const problem = await read({
        ...tariff,
        today: dateOf(today),
        held,
        riders: [{ name: 'Me', leave: '5 weeks', trips }],
      });
      costs.push((await new LongRunCosts(problem).own(new Budget(Infinity))).best.cost);
    }
    assert.ok(costs[0] > 0 && Math.max(...costs) < 1.003 * Math.min(...costs), `${name}: ${costs}`);
  }
});

test('a month costs what a month costs', async () => {
  const single = { name: 'Single', price: 7.2, rides: 1 };
  const annual = { name: 'Annual', price: 1296, valid: '1 year' };
  const held = [{ fare: 'Annual', rider: 'A', until: '2027-07-03' }];
  const base = { currency: 'GBP', today: '2027-01-20', riders: [commuter('A')] };
  assert.match(
    await textFor({ ...base, fares: [single, annual], held }),
    /You pay £108.00 a month, or £1,296.00 a year/,
  );
  assert.match(
    await textFor({ ...base, fares: [single, { name: 'Month', price: 63, valid: 'calendar month' }] }),
    /You pay £63.00 a month, or £756.00 a year/,
  );
  const fares = [single, annual, { name: 'Month', price: 124.5, valid: '1 month' }];
  assert.match(
    await textFor({ ...base, fares, held, riders: [commuter('A'), commuter('B')] }),
    /£216.00 a month.*Costs the same as the best fixed habit \(Annual\)/,
  );
});

test('advice says what it assumed, and how near the call is', async () => {
  const fares = [
    { name: 'Day', price: 7.2, days: 1 },
    { name: 'Annual', price: 1788, valid: '1 year' },
  ];
  const riders = [{ name: 'Me', leave: '5 weeks', trips: [{ every: 'mon-fri', except: ['holidays'] }] }];
  assert.match(
    await textFor({ currency: 'GBP', holidays: 'GB-ENG', fares, riders }),
    /buy Day.*228 travel days a year: 5 weeks' leave and 8 holidays.*Annual wins from about 249 days.*£1,641.60 a year/,
  );
  assert.match(
    await textFor({ fares, riders: [commuter('Me')] }),
    /261 travel days a year: no leave.*"leave: 5 weeks"/,
  );
});

test('someone who is moving away is told when to hand in their season, and for how much', async () => {
  const fares = [
    { name: 'Return', price: 28.4, days: 1 },
    { name: 'Month', price: 307.2, valid: '1 month', extend: { by: '1 day', price: 10.24 } },
    { name: 'Annual', price: 3200, valid: '1 year', refund: { fee: 10, charge: ['Month'] } },
  ];
  const held = [{ fare: 'Annual', rider: 'Me', since: '2026-10-01' }];
  const riders = [{ name: 'Me', trips: [{ every: 'day', to: '2027-02-12' }] }];
  // Four months to 31 January and twelve days are charged: 3,200 − 10 − 4 × 307.20 − 12 × 10.24.
  assert.match(
    await textFor({ currency: 'GBP', fares, held, riders }),
    /Hand in your Annual at the end of Fri 12 Feb 2027, and get £1,838.32 back/,
  );
});

test('of two held tickets of a fare, advice and plans say which to hand in', async () => {
  const fares = [
    { name: 'Day', price: 20, days: 1 },
    { name: 'Month', price: 163, valid: '1 month', refund: { fee: 5, charge: ['Day'] } },
  ];
  const riders = [{ name: 'Me', trips: [{ every: 'mon-fri', to: '2027-03-19' }] }];
  const holding = (...days) => ({
    currency: 'GBP',
    today: '2027-03-01',
    fares,
    riders,
    held: days.map((since) => ({ fare: 'Month', rider: 'Me', since })),
  });
  // The newer one has had one day: 163 − 20 − 5.
  const two = holding('2027-02-26', '2027-02-28');
  assert.match(
    await textFor(two),
    /Hand in your Month \(the one valid to 27 Mar 2027\) now.* £138.00 back. Keep your Month \(the one valid to 25 Mar 2027\)/,
  );
  assert.equal((await adviseTickets(two)).handIn[0].held, 1);
  const { sheetFor } = await planWithSheets(two);
  assert.match(sheetFor('Me').replace(/\s+/g, ' '), /hand in .*#1 \(the one valid to 27 Mar 2027\)/);
  assert.match(
    await textFor(holding('2027-02-28', '2027-02-28')),
    /Hand in your Month \(entry (\d) of the held tickets\).* Keep your Month \(entry (?!\1)/,
  );
  assert.match(await textFor(holding('2027-01-04', '2027-02-28')), /Keep your Month:/);
});

test('a figure is the cost of what it is called, and a total says how long its period is', async () => {
  const fares = [
    { name: 'Ten rides', price: 24, rides: 10, valid: '30 days' },
    { name: 'Single', price: 2.8, rides: 1 },
    { name: 'Flexi', price: 35, days: 8, valid: '28 days' },
    { name: 'Month', price: 59, valid: 'calendar month' },
  ];
  const riders = [{ name: 'Me', leave: '6 weeks', trips: [{ every: 'tue-thu', except: ['holidays'] }] }];
  const text = await textFor({ currency: 'EUR', today: '2026-12-25', holidays: 'DE', fares, riders });
  assert.match(text, /to 30 Nov 2027 \(about 11 months\)/);
  // 136 days are 17 Flexis, or 595 a year.
  assert.match(text, /€49.58 €595.00 Flexi.* 3 days €49.36 A mix, mostly Flexi 4 days €59.00 Month/);
});

test('with chances, a pass that is as good as always held costs its price', async () => {
  const fares = [
    { name: 'Day', price: 20, days: 1 },
    { name: 'Annual', price: 1788, valid: '1 year' },
    { name: 'Month', price: 163, valid: 'calendar month' },
  ];
  const riders = [{ name: 'Me', trips: [{ every: 'tue-thu', chance: 0.6 }] }];
  const { best, comparison } = await new LongRunCosts(await read({ fares, riders })).own(
    new Budget(Infinity),
  );
  // 157 days at 60% are 94.2, at 20 each.
  assert.deepEqual(
    [best.cost, ...comparison.fares.map(({ cost }) => cost)],
    [178800, 178800, 188400, 12 * 16300],
  );
});

test('hours that advice gives no time are recorded with none', async () => {
  const fares = [
    { name: 'Single', price: 3, rides: 1 },
    { name: 'Three days', price: 12, valid: '72 hours' },
  ];
  const document = { today: '2027-01-05', fares, riders: [commuter('Me', 'tue-thu')] };
  assert.match(await textFor(document), /buy Three days for 12.00, valid to 7 Jan 2027/);
  const bought = await withPurchase(document, { fare: 'Three days' });
  assert.deepEqual(bought.held, [{ fare: 'Three days', rider: 'Me', since: '2027-01-05 00:00' }]);
  assert.match(await textFor(bought), /buy nothing: use your Three days. Look again on Tue 12 Jan/);
});

test('a subscription is so much a month', async () => {
  const fares = [{ name: 'Abo', price: 756, valid: '12 months', extend: { by: '1 month', price: 63 } }];
  assert.match(
    await textFor({ currency: 'EUR', fares, riders: [commuter('Me')] }),
    /€63.00 a month, for at least 12 months/,
  );
});

/** Asks on each day that `nextDay` gives, and records what lasts. Returns that and what the other rides then cost. */
async function paidByFollowing(first, last, nextDay) {
  let document = first;
  let paid = 0;
  for (let today = dayOf(first.today); today <= last; ) {
    document = { ...document, today: dateOf(today) };
    const { problem, steps } = await guidanceFor(document, { extras: false });
    const lasting = steps
      .flatMap(({ buy }) => buy)
      .filter(({ fare }) => !tariffOf(problem).isPayAsYouGo(fare));
    for (const { fare, last: end, price, count, startsAt } of lasting.filter(({ day }) => day === today)) {
      const { name, extend } = problem.fares[fare];
      document = await withPurchase(document, {
        fare: name,
        count,
        ...(extend && { until: dateOf(end) }),
        ...(startsAt !== undefined && { on: clockTime(startsAt) }),
      });
      paid += count * price;
    }
    today = nextDay(today, steps[0]);
  }
  const isPayAsYouGo = ({ cap, rides, days, valid }) => cap || rides === 1 || days === 1 || valid === '1 day';
  const rest = await planTickets({
    ...document,
    today: first.today,
    fares: document.fares.map((fare) =>
      isPayAsYouGo(fare) ? fare : { ...fare, price: 1e6, changes: [], refund: undefined },
    ),
    riders: document.riders.map((rider) => ({ ...rider, trips: [{ ...rider.trips[0], to: dateOf(last) }] })),
  });
  return paid + toMinor(rest.cost, rest.currency);
}

test('a rider who records each purchase and asks again each day pays what the first advice said', async () => {
  const random = seeded(18);
  for (let round = 0; round < draws(1, 6); round++) {
    for (const [name, tariff] of some(6, SHIPPED)) {
      const from = START + Math.floor(random() * 400);
      const to = from + draws(25, 120);
      const trips = [
        { every: random.pick(HABITS), from: dateOf(from), to: dateOf(to), rides: random.pick([2, 2, 3]) },
      ];
      const document = { ...tariff, today: dateOf(from), riders: [{ name: 'Me', trips }] };
      const { best, until } = await guidanceFor(document, { extras: false });
      assert.equal(
        await paidByFollowing(document, until, (today) => today + 1),
        best.cost,
        `${name}: ${JSON.stringify(trips)}`,
      );
    }
  }
});

test('with travel that goes on, that rider pays it but for the last ticket', LONG_ONLY, async () => {
  for (const [name, tariff] of SHIPPED) {
    for (const every of HABITS.slice(0, 2)) {
      const document = {
        ...tariff,
        today: '2027-01-13',
        riders: [{ name: 'Me', trips: [{ every, from: '2027-01-13' }] }],
      };
      const { best, until, problem, answer } = await guidanceFor(document, { extras: false });
      // A subscription is recorded for as long as the latest advice looks.
      if (problem.fares.some((fare) => tariffOf(problem).terms(fare).subscription(until))) continue;
      const nextDay = (today, { day, buy, lookAgain = Infinity }) =>
        Math.max(
          today + 1,
          buy.some((tickets) => tickets.day > today) && day > today ? today + 1 : lookAgain,
        );
      const paid = await paidByFollowing(document, until, nextDay);
      const prices = answer.plan.tickets.slice(-8).map(({ price }) => toMinor(price, problem.currency));
      const lastTicket = Math.min(Math.max(...prices), 0.1 * best.cost);
      assert.ok(
        paid >= best.cost && paid - best.cost <= lastTicket,
        `${name} on ${every}: ${paid} for ${best.cost}`,
      );
    }
  }
});

test('a year counts only what transfers spend of the last card', async () => {
  const { perYear } = await adviseTickets({
    currency: 'EUR',
    today: '2027-01-04',
    fares: [{ name: 'Card', price: 400, rides: 400, transfer: '1 hour' }],
    riders: [{ name: 'Me', trips: [{ every: 'mon-fri', at: ['08:00', '08:30'] }] }],
  });
  // One ride at 1 on each of 261 weekdays.
  assert.equal(perYear, 261);
});
