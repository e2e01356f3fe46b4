import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adviseTickets } from '#core/index.js';
import { isoDate } from '#core/model/dates.js';
import { Budget, Meter } from '#core/solve/budget.js';
import { dayByDay } from '#core/solve/chance/day-by-day.js';
import { outcomeOf } from '#core/solve/chance/follow.js';
import { COARSE, FINEST, ROUGH, tryHabits, tryLastResorts } from '#core/solve/chance/habits.js';
import { layOut } from '#core/solve/chance/layout.js';
import { PolicySearch } from '#core/solve/chance/search.js';
import { travelOf } from '#core/solve/chance/task.js';
import { worthwhile } from '#core/solve/chance/worth.js';
import { loadCases } from '../support/cases.js';
import { PROPERTIES } from '../support/chance-properties.js';
import { withRideRules } from '../support/chance-times.js';
import {
  assertClose,
  bestPolicy,
  checkedCost,
  commute,
  meanOfAllFutures,
  policyOf,
  taskOf,
  withChances,
} from '../support/chances.js';
import { dayOf } from '../support/days.js';
import { seeded } from '../support/random.js';
import { tiny } from '../support/random-tariffs.js';
import { draws, sized } from '../support/size.js';

const SINGLE = { name: 'Single', price: 3, rides: 1 };
const documentOf = (fares, trips, rest) => ({
  currency: 'EUR',
  today: '2027-03-01',
  fares,
  riders: [
    { name: 'A', trips: trips.map(([date, rides, chance]) => ({ date: `2027-03-${date}`, rides, chance })) },
  ],
  ...rest,
});
const nextOf = ({ fares }, { firstDay }) =>
  firstDay.buy.map(({ day, fare, price, count }) => `${isoDate(day)} ${count} ${fares[fare].name} ${price}`);

test('the stored cases are proven at their expected cost', async () => {
  for (const { name, problem, expectedCost } of ['chances', 'times-chances'].flatMap(loadCases)) {
    const policy = await policyOf(problem);
    assert.ok(policy.proven && Math.abs(policy.expectedCost / 100 - expectedCost) < 1e-4, name);
  }
});

for (const [name, holds] of Object.entries(PROPERTIES)) {
  test(name, async () => {
    const random = seeded(11);
    const count = name.endsWith('weeks') ? draws(6, 20) : draws(14, 80);
    let judged = 0;
    for (let done = 0; done < count; done++) judged += Number(await holds(random));
    assert.ok(judged > 0.75 * count, `only ${judged} were judged`);
  });
}

test('a ticket at the old price is bought before the draw is known', async () => {
  const week = { name: 'Week', price: 8, valid: '7 days', changes: [{ from: '2027-03-03', price: 20 }] };
  const [likely, unlikely] = [0.9, 0.5].map((chance) => documentOf([SINGLE, week], [['05', 4, chance]]));
  const policy = await policyOf(likely);
  assert.equal(policy.expectedCost, 800);
  assert.deepEqual(nextOf(likely, policy), ['2027-03-02 1 Week 800']);
  const other = await policyOf(unlikely);
  assert.equal(other.expectedCost, 600);
  assert.deepEqual(nextOf(unlikely, other), ['2027-03-05 4 Single 300']);
});

test('a step is paid for by the day on which it begins, with no gap', async () => {
  const season = { name: 'Season', price: 10, valid: '2 days', extend: { by: '1 day', price: 1 } };
  const trips = [
    ['01', 4, 1],
    ['05', 4, 0.5],
  ];
  // The steps of the 3rd and 4th are paid for blind, and that of the 5th only if it is needed.
  assert.equal((await policyOf(documentOf([SINGLE, season], trips))).expectedCost, 1000 + 200 + 50);
});

test('a day ticket is bought before its rise, and the card in hand is saved', async () => {
  const fares = [
    { name: 'Day', price: 3, days: 1, changes: [{ from: '2027-03-02', price: 9 }] },
    { name: 'Card', price: 100, days: 5, valid: '1 month' },
  ];
  const held = [{ fare: 'Card', rider: 'A', left: 1, until: '2027-03-20' }];
  const policy = await policyOf(
    documentOf(
      fares,
      [
        ['01', 2, 1],
        ['04', 2, 0.5],
      ],
      { held },
    ),
  );
  assert.equal(policy.expectedCost, 300);
});

test('a second card that may be worth buying adds few states to the tables', async () => {
  const fares = [
    { name: 'Single', price: 3.35, rides: 1 },
    { name: 'Ten', price: 30.15, rides: 10, valid: '30 days' },
    { name: 'Twenty', price: 56.95, rides: 20, valid: '60 days' },
  ];
  const document = commute({ currency: 'EUR', fares }, { weeks: 16, chance: 0.4 });
  const [budget, meter] = [new Budget(60), new Meter()];
  const layout = await budget.run(layOut(taskOf(document), meter));
  const search = new PolicySearch(layout, layout);
  await budget.run(search.run(Infinity, meter));
  assertClose(search.cost, 18_679.321_848_028, document);
  assert.ok(search.moves.wallet.states.size < 500);
});

test('a year of credit with days of many costs is proven with few states outside the rows', async () => {
  const { problem } = loadCases('times-year').find(({ name }) => name === 'swiss-1x52-weeks');
  const trips = problem.riders[0].trips.map((trip) => ({ ...trip, chance: 0.3 }));
  const document = { ...problem, riders: [{ name: 'A', trips }] };
  const [budget, meter] = [new Budget(60), new Meter()];
  const layout = await budget.run(layOut(taskOf(document), meter));
  const search = new PolicySearch(layout, { ...layout, menu: await budget.run(worthwhile(layout, meter)) });
  assert.ok(await budget.run(search.run(100_000, meter)));
  // As a search of every state finds.
  assertClose(search.cost, 131_939.109_320_204, document);
});

test('a cap is charged with hindsight, and a pass is not', async () => {
  const trips = [
    ['01', 2, 1],
    ['02', 2, 0.5],
  ];
  const week = { name: 'Week', price: 8, valid: 'calendar week' };
  const capped = documentOf([SINGLE, { ...week, cap: true }], trips);
  const policy = await policyOf(capped);
  assert.equal(policy.expectedCost, 700);
  assert.deepEqual(nextOf(capped, policy), ['2027-03-01 2 Single 300']);
  assert.equal((await policyOf(documentOf([SINGLE, week], trips))).expectedCost, 800);
});

test('a pass is handed in as late as its offer allows, knowing the day', async () => {
  const month = { name: 'Month', price: 50, valid: '1 month' };
  const refund = [{ by: '2027-03-04', amount: 5 }];
  const held = [{ fare: 'Month', rider: 'A', until: '2027-03-20', refund }];
  const adviceOn = (...trips) => policyOf(documentOf([SINGLE, month], trips, { held }));
  // The refund is let go only if the rider travels on the 5th, and then saves singles of 12.
  const late = await adviceOn(['01', 2, 1], ['05', 4, 0.5]);
  assert.deepEqual(
    [late.expectedCost, late.firstDay.handIn, isoDate(late.firstDay.lookAgain)],
    [250, [], '2027-03-04'],
  );
  const handIn = [{ held: 0, last: dayOf('2027-03-04') }];
  const blind = await adviceOn(['08', 4, 0.25]);
  assert.deepEqual([blind.expectedCost, blind.firstDay.handIn], [300, handIn]);
  assert.deepEqual((await adviceOn(['04', 2, 0.5], ['08', 4, 0.25])).firstDay.handIn, handIn);
  const kept = await adviceOn(['01', 2, 1], ['08', 4, 0.5]);
  assert.deepEqual([kept.expectedCost, kept.firstDay.handIn, kept.firstDay.lookAgain], [500, [], undefined]);
});

test('riders who differ only in their past rides are solved apart', async () => {
  const fares = [SINGLE, { name: 'Week', price: 8, valid: 'calendar week', cap: true }];
  const later = { date: '2027-03-03', rides: 2, chance: 0.5 };
  const riders = [
    { name: 'A', trips: [{ date: '2027-03-01', rides: 2 }, later] },
    { name: 'B', trips: [later] },
  ];
  const { expectedCost } = await adviseTickets({ currency: 'EUR', today: '2027-03-02', fares, riders });
  assert.equal(expectedCost, 0.5 * 2 + 0.5 * 6);
});

test('a day that some future cannot cover is named', async () => {
  const card = { name: 'Card', price: 5, rides: 2, valid: '1 month' };
  const held = [{ fare: 'Card', rider: 'A', until: '2027-03-20' }];
  const task = taskOf(
    documentOf(
      [card],
      [
        ['01', 1, 0.5],
        ['02', 1, 0.5],
        ['04', 1, 0.1],
      ],
      { held },
    ),
  );
  const kinds = task.kinds.filter((kind) => kind.held);
  assert.deepEqual(await bestPolicy({ ...task, kinds }, new Budget(0)), {
    rider: 0,
    uncovered: dayOf('2027-03-04'),
  });
});

test('a fare leaves alone the rides of one that it yields to', async () => {
  const weekend = { name: 'Weekend', price: 50, valid: '2 days', on: ['sat', 'sun'] };
  const task = taskOf(
    documentOf(
      [SINGLE, weekend],
      [
        ['05', 2, 0.5],
        ['06', 2, 0.5],
      ],
    ),
  );
  const kinds = [{ ...task.kinds[0], yieldsTo: task.kinds[1] }, task.kinds[1]];
  assert.equal((await bestPolicy({ ...task, kinds }, new Budget(60))).expectedCost, 300 + 2500);
});

test('each habit states its true expected cost, which is no less than the best', async () => {
  const random = seeded(5);
  const [budget, meter] = [new Budget(60), new Meter()];
  let dearer = 0;
  const count = draws(6, 200);
  for (let done = 0; done < count; done++) {
    const drawn = withChances(random, tiny(random), [0.5, 0.8, 1]);
    const document = done % 2 ? withRideRules(random, drawn) : drawn;
    const layout = await budget.run(layOut(taskOf(document), meter));
    const searches = [];
    function* attempt(space) {
      const search = new PolicySearch(layout, space);
      yield* search.run(Infinity, meter);
      searches.push(search);
      return space.keeps ? Infinity : search.cost;
    }
    await budget.run(tryLastResorts(layout, layout, attempt));
    await budget.run(
      tryHabits(layout, layout, [{ ...ROUGH[0], amountsOfCredit: 3 }, ...COARSE, FINEST[0]], attempt),
    );
    const least = (await policyOf(document)).expectedCost;
    for (const search of searches.filter(({ cost }) => cost < Infinity)) {
      const policy = { follow: (travels) => outcomeOf(search, travels) };
      assertClose(meanOfAllFutures(document, policy), search.cost, document);
      assert.ok(search.cost > least - 1e-6);
      dearer += Number(search.cost > least + 1);
    }
  }
  assert.ok(dearer > count / 2);
});

test('paying day by day never beats the best policy, and equals it where no ticket outlasts a day', async () => {
  const random = seeded(8);
  let exact = 0;
  const count = draws(40, 100);
  for (let done = 0; done < count; done++) {
    const document = withChances(random, tiny(random), [0.5, 0.8, 1]);
    const task = taskOf(document);
    for (const each of done % 3 ? [document] : [document, withRideRules(random, document)]) {
      const whole = dayByDay(travelOf(taskOf(each)));
      if (whole) assert.ok(whole.expectedCost > (await policyOf(each)).expectedCost - 1e-6);
    }

    const [day] = task.kinds.filter(({ oneDay, terms }) => oneDay && terms.prices.length === 1);
    const singles = task.kinds.filter(({ single, terms }) => single && !terms.expires);
    const plain = { ...task, kinds: [...singles, ...(day ? [day] : [])].filter(({ requires }) => !requires) };
    const policy = dayByDay(travelOf(plain));
    if (!policy) continue;
    assertClose(policy.expectedCost, (await bestPolicy(plain, new Budget(60))).expectedCost, document);
    exact++;
  }
  assert.ok(exact > 0.3 * count);
});

test('a rule that the solver does not take is refused', async () => {
  const task = taskOf(documentOf([SINGLE], [['05', 2, 0.5]]));
  const { fault } = await bestPolicy(
    { ...task, kinds: [{ ...task.kinds[0], rules: ['new'] }] },
    new Budget(1),
  );
  assert.deepEqual([fault.code, fault.facts], ['rule-needs-sure-travel', { fare: 'Single', rule: 'new' }]);
});

test('simulated futures average the stated cost, with time enough and with none', async () => {
  const fares = [
    SINGLE,
    { name: 'Daily cap', price: 7, valid: '1 day', cap: true },
    { name: 'Seven', price: 27, valid: '7 days', cap: true },
    { name: 'Ten', price: 24, rides: 10, valid: '3 weeks' },
    { name: 'Flexi', price: 33, days: 6, valid: '1 month' },
    { name: 'Month', price: 80, valid: '1 month', extend: { by: '1 week', price: 17 } },
  ];
  const document = commute(
    { currency: 'EUR', fares },
    { weeks: sized(3, 5), chance: 0.6, rides: (day) => 2 + (day % 2) },
  );
  const random = seeded(3);
  const [best, hurried] = [await policyOf(document), await policyOf(document, 0)];
  assert.deepEqual([best.proven, hurried.proven], [true, false]);
  assert.ok(best.expectedCost <= hurried.expectedCost);
  for (const policy of [best, hurried]) {
    const costs = Array.from({ length: draws(30, 400) }, () => {
      const days = new Set(
        document.riders[0].trips.filter(() => random() < 0.6).map(({ date }) => dayOf(date)),
      );
      return checkedCost(document, policy, (day) => days.has(day));
    });
    const errors = costs.map((cost) => cost - policy.expectedCost);
    const spread = Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0));
    assert.ok(Math.abs(errors.reduce((a, b) => a + b)) <= 4 * spread + 1e-6);
  }
});
