// A rider who asks every day, on random tariffs. The checker, which knows nothing of advice, says what is on sale.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { furthestDay } from '#core/api/advice/horizon.js';
import { adviceSolver } from '#core/api/advice/solver.js';
import { adviseTickets, checkPlan } from '#core/index.js';
import { readDocument } from '#core/read/document/problem.js';
import { Budget } from '#core/solve/budget.js';
import { heldAfter } from '#core/tariff/leftovers.js';
import { dateOf, dayOf } from '../support/days.js';
import { seeded } from '../support/random.js';
import { medium, tiny } from '../support/random-plans.js';
import { draws, LONG_ONLY, sized } from '../support/size.js';

const OF_A_SALE = /^(start|price|extension|expiry):/;

function assertOnSale(document, rider, { fare, day, start, last, price }) {
  const { name, price: listed } = document.fares[fare];
  const faults = (typeof listed === 'object' ? Object.keys(listed) : [undefined]).map((journey) => {
    const ticket = {
      fare: name,
      rider,
      price: price / 100,
      validFrom: dateOf(start),
      validUntil: last < Infinity ? dateOf(last) : null,
      uses: [{ date: dateOf(Math.max(day, start)), rider, journey, rides: 1 }],
    };
    const broken = checkPlan({ ...document, today: dateOf(day) }, { cost: ticket.price, tickets: [ticket] });
    return broken.filter((rule) => OF_A_SALE.test(rule));
  });
  assert.ok(
    faults.some((broken) => broken.length === 0),
    `${faults} in ${JSON.stringify(document)}`,
  );
}

/** Whatever the plan has bought before the day to look again was advised, or is bought and spent on one day. */
function assertNothingMissed(document, { steps, answer, problem }) {
  const lookAgain = Math.min(...steps.map((step) => step.lookAgain ?? Infinity));
  const advised = steps.flatMap(({ buy }) => buy.flatMap((tickets) => Array(tickets.count).fill(tickets)));
  for (const { fare, held, cap, uses, validFrom } of answer.plan.tickets) {
    if (held || cap) continue;
    const { validity, startsOn } = problem.fares.find(({ name }) => name === fare);
    const at = advised.findIndex(
      (own) => problem.fares[own.fare].name === fare && own.start === dayOf(validFrom),
    );
    if (at >= 0) {
      advised.splice(at, 1);
      continue;
    }
    const isFixed = startsOn !== undefined || validity.type.startsWith('calendar');
    const needed = isFixed ? (uses[0]?.date ?? '9999-01-01') : validFrom;
    const isForTheDay = uses.length > 0 && uses.every(({ date }) => date === needed);
    assert.ok(
      isForTheDay || dayOf(needed) >= lookAgain,
      `${fare} on ${needed} in ${JSON.stringify(document)}`,
    );
  }
  assert.deepEqual(advised, []);
}

/** What the riders hold on the next morning. */
function heldTomorrow({ problem, answer, steps }, today) {
  const bought = (ticket) =>
    steps.some(({ buy }) =>
      buy.some(
        ({ fare, day, start }) =>
          day === today && problem.fares[fare].name === ticket.fare && start === dayOf(ticket.validFrom),
      ),
    );
  const tickets = answer.plan.tickets
    .filter((ticket) => ticket.held || bought(ticket))
    .map((ticket) => ({ ...ticket, uses: ticket.uses.filter(({ date }) => dayOf(date) === today) }));
  return heldAfter(problem, { ...answer, plan: { ...answer.plan, tickets } }, today).map(
    ({ fare, rider, left, until }) => ({
      fare: problem.fares[fare].name,
      rider: problem.riders[rider]?.name,
      ...(left < Infinity && { left }),
      ...(until < Infinity && { until: dateOf(until) }),
    }),
  );
}

test('each advised purchase is on sale that day, and none is due before the day to look again', async () => {
  const random = seeded(41);
  let purchases = 0;
  for (let run = 0; run < draws(20, 400); run++) {
    let document = { ...(run % 10 === 0 ? medium(random) : tiny(random)), currency: 'EUR' };
    const { riders, today: given } = readDocument(document);
    const days = riders.flatMap((rider) => [...rider.days]);
    for (let today = given ?? Math.min(...days); today <= Math.max(...days); today++) {
      document = { ...document, today: dateOf(today) };
      const problem = readDocument(document, { advice: { clock: today, until: furthestDay } });
      const guidance = await adviceSolver(problem, { extras: false })(new Budget(0.2));
      if (!guidance.answer) break;
      for (const { rider, buy } of guidance.steps) {
        for (const tickets of buy) assertOnSale(document, riders[rider].name, tickets);
        purchases += buy.length;
      }
      assertNothingMissed(document, guidance);
      document = { ...document, held: heldTomorrow(guidance, today) };
    }
  }
  assert.ok(purchases > sized(80, 200), `${purchases} purchases`);
});

test('a calendar pass is bought before it rises', async () => {
  const { next } = await adviseTickets({
    today: '2027-01-02',
    fares: [
      { name: 'Single', price: 2.9, rides: 1 },
      { name: 'Month', price: 60, valid: 'calendar month', changes: [{ from: '2027-01-03', price: 70 }] },
    ],
    riders: [{ name: 'Me', trips: [{ every: 'mon-fri', from: '2027-01-04', to: '2027-01-29' }] }],
  });
  assert.deepEqual(next, [{ date: '2027-01-02', rider: 'Me', fare: 'Month', price: 60 }]);
});

test('ten years of a season that rises every month are proven', LONG_ONLY, async () => {
  const changes = Array.from({ length: 119 }, (_, month) => ({
    from: new Date(Date.UTC(2027, month + 1, 1)).toISOString().slice(0, 10),
    price: 151 + month,
    extend: { price: 5.1 },
  }));
  const { status, expectedCost } = await adviseTickets({
    today: '2027-01-04',
    fares: [{ name: 'Season', price: 150, valid: '1 month', extend: { by: '1 day', price: 5 }, changes }],
    riders: [{ name: 'Me', trips: [{ every: 'day', to: '2036-12-31' }] }],
  });
  // A later ticket saves at most 3 on its month, and gives up the step of 5 for good.
  assert.equal(status, 'optimal');
  assert.equal(expectedCost, 150 + 5 * (dayOf('2036-12-31') - dayOf('2027-02-03')));
});
