// Each draws one problem, and says whether it could be judged.
import assert from 'node:assert/strict';
import { planTickets } from '#core/index.js';
import { Budget, Meter } from '#core/solve/budget.js';
import { outcomeOf } from '#core/solve/chance/follow.js';
import { layOut } from '#core/solve/chance/layout.js';
import { PolicySearch } from '#core/solve/chance/search.js';
import { offerOf } from '#core/tariff/refunds.js';
import { bruteExpectedCost } from './chance-oracle.js';
import { mayBeUnproven, withRideRules } from './chance-times.js';
import {
  assertClose,
  checkedCost,
  futureOf,
  meanOfAllFutures,
  netCost,
  policyOf,
  taskOf,
  withChances,
  withPast,
  withPerks,
} from './chances.js';
import { dateOf, dayOf, daysFrom } from './days.js';
import { medium, tiny } from './random-tariffs.js';

const CHANCES = [0.2, 0.5, 0.5, 0.7, 0.9, 1];

async function equalsPlan(document, seconds = 2) {
  const policy = await policyOf(document, seconds);
  const plan = await planTickets(futureOf(document), { timeLimit: seconds });
  if (policy.proven === false || plan.status === 'feasible') return false;
  assertClose(
    netCost(document, policy),
    plan.cost === null ? Infinity : Math.round(100 * plan.cost),
    document,
  );
  if (policy.proven) assertClose(checkedCost(document, policy), policy.expectedCost, document);
  return true;
}

async function equalsRecursion(document, options) {
  const expected = bruteExpectedCost(document, options);
  if (expected === undefined) return false;
  const policy = await policyOf(document);
  if (policy.proven === false && mayBeUnproven(document)) return false;
  assertClose(netCost(document, policy), expected, document);
  assert.ok(policy.proven || expected === Infinity);
  return true;
}

async function equalsMean(document) {
  const policy = await policyOf(document);
  if (!policy.proven) return false;
  assertClose(meanOfAllFutures(document, policy), policy.expectedCost, document);
  return true;
}

function capped(random) {
  for (;;) {
    const drawn = tiny(random);
    if (drawn.fares.some(({ cap, valid }) => cap && valid !== '1 day')) return drawn;
  }
}

/** Cards of one unit at nearly one rate, so that one is often worth saving while another is spent. */
function rivalCards(random) {
  const first = dayOf('2027-03-01');
  const unit = random.pick(['rides', 'days']);
  const cards = Array.from({ length: random.pick([2, 2, 3]) }, (_, at) => {
    const count = random.between(2, 4);
    const price = (count * random.between(150, 220)) / 100;
    const card = { name: `Card ${at}`, [unit]: count, price };
    if (random() < 0.75)
      card.valid = random.pick(['2 days', '3 days', '4 days', '6 days', '9 days', 'calendar week']);
    if (random() < 0.2)
      card.changes = [{ from: dateOf(first + random.between(2, 9)), price: Math.ceil(price) + 1 }];
    return card;
  });
  const trips = daysFrom(first, first + 11)
    .filter((day) => day === first || random() < 0.65)
    .map((day) => ({
      date: dateOf(day),
      rides: unit === 'days' ? 1 : random.between(1, 2),
      chance: random.pick(CHANCES),
    }));
  const fares = [{ name: 'Single', rides: 1, price: 3 }, ...cards];
  return { currency: 'EUR', today: dateOf(first), fares, riders: [{ name: 'A', trips }] };
}

/** Some weeks with cards that expire, beside passes, day tickets, changes of price and a second journey. */
function expiringCards(random) {
  const first = dayOf('2027-03-01');
  const sometimes = (chance, fields) => (random() < chance ? fields : {});
  const traits = (price) => ({
    price: price / 100,
    ...sometimes(0.1, { covers: ['near'] }),
    ...sometimes(0.1, {
      changes: [
        { from: dateOf(first + random.between(2, 40)), price: random.between(price - 90, price + 150) / 100 },
      ],
    }),
  });
  const unit = random.pick(['rides', 'rides', 'days']);
  const cards = Array.from({ length: random.between(1, 3) }, (_, at) => {
    const count = random.pick([2, 3, 4, 6, 8]);
    const own = random() < 0.9 ? unit : 'days';
    const valid = random.pick(['3 days', '6 days', '9 days', '16 days', 'calendar week', 'calendar month']);
    const price = count * random.between(150, 230) * (own === 'days' ? 2 : 1);
    const soldUntil = { 'calendar week': 'wed', 'calendar month': 12 }[valid];
    const expiry = { valid, ...sometimes(soldUntil ? 0.4 : 0, { soldUntil }) };
    return { name: `Card ${at}`, [own]: count, ...traits(price), ...sometimes(0.85, expiry) };
  });
  const passes = [1, 4, 12]
    .filter(() => random() < 0.4)
    .map((days) => ({
      name: `Pass ${days}`,
      valid: `${days} days`,
      ...traits(300 + days * random.between(130, 260)),
      ...sometimes(0.15, { extend: { by: '2 days', price: 4 } }),
    }));
  const usual = random.between(1, 3);
  const [odd, far] = [random.pick([0, 0, 0.3]), random.pick([0, 0, 0.15])];
  const trips = daysFrom(first, first + 45)
    .filter((day) => day === first || random() < 0.75)
    .map((day) => ({
      date: dateOf(day),
      rides: {
        [day === first || random() >= far ? 'near' : 'far']: random() < odd ? random.between(1, 4) : usual,
      },
      chance: random.pick(CHANCES),
    }));
  const fares = [{ name: 'Single', rides: 1, ...traits(280), covers: ['near', 'far'] }, ...cards, ...passes];
  return { currency: 'EUR', today: dateOf(first), fares, riders: [{ name: 'A', trips }] };
}

/** Some weeks with much credit, which may need a discount card, beside passes, a ride card and changes of price. */
function muchCredit(random) {
  const first = dayOf('2027-03-01');
  const sometimes = (chance, fields) => (random() < chance ? fields : {});
  const priced = (cents, chanceOfChange = 0.1) => ({
    price: cents / 100,
    ...sometimes(chanceOfChange, {
      changes: [
        { from: dateOf(first + random.between(2, 30)), price: (cents + random.between(-3, 9)) / 100 },
      ],
    }),
  });
  const step = random.pick([1, 1, 2]);
  const price = { near: (step * random.between(2, 3)) / 100, far: (step * random.between(3, 7)) / 100 };
  const hasCard = random() < 0.4;
  const valid = () => random.pick(['2 months', '2 months', 'calendar month', '25 days']);
  const usual = valid();
  const credits = Array.from({ length: random.between(1, 2) }, (_, at) => {
    const cents = random.between(50, 130);
    return {
      name: `Credit ${at}`,
      credit: cents / 100,
      pays: ['Paid'],
      ...priced(Math.ceil((cents * random.between(60, 85)) / 100)),
      ...sometimes(0.75, { valid: random() < 0.8 ? usual : valid() }),
    };
  });
  const others = [
    { name: 'Week', valid: 'calendar week', ...priced(step * random.between(18, 35)) },
    { name: 'Near', valid: '9 days', covers: ['near'], ...priced(step * random.between(14, 25)) },
    { name: 'Four', rides: 4, covers: ['far'], ...priced(step * random.between(8, 16)) },
  ];
  const fares = [
    { name: 'Full', rides: 1, price: 0.15 },
    {
      name: 'Paid',
      rides: 1,
      price,
      ...sometimes(Number(hasCard), { requires: ['Discount'] }),
      ...sometimes(0.2, { transfer: '60 minutes' }),
    },
    ...(hasCard ? [{ name: 'Discount', valid: '2 months', covers: [], ...priced(20) }] : []),
    ...credits,
    ...others.filter(() => random() < 0.25),
  ];
  const trips = daysFrom(first, first + 38)
    .filter((day) => day === first || random() < 0.8)
    .map((day) => ({
      date: dateOf(day),
      at: random.pick([
        { near: ['08:00', '17:00'] },
        { near: ['08:00', '17:00'] },
        { far: ['09:00'] },
        { near: ['08:00'], far: ['08:30'] },
      ]),
      chance: random.pick(CHANCES),
    }));
  return { currency: 'EUR', today: dateOf(first), fares, riders: [{ name: 'A', trips }] };
}

/** Against a search with every offer, and with no card table or credit row, which `keeps` rules out. */
async function equalsPlainSearch(document) {
  const [budget, meter] = [new Budget(60), new Meter()];
  const layout = await budget.run(layOut(taskOf(document), meter));
  const search = new PolicySearch(layout, { ...layout, keeps: () => true });
  if (!(await budget.run(search.run(30_000, meter)))) return false;
  assertClose((await policyOf(document)).expectedCost ?? Infinity, search.cost, document);
  return true;
}

/** A few days, with fewer of the other fares so that the new ones matter. */
function byTheRide(random, chances, change = (_, document) => document) {
  const drawn = withChances(random, tiny(random), chances);
  const isNeeded = ({ name }) =>
    drawn.fares.some(({ requires }) => requires?.includes(name)) ||
    drawn.held.some(({ fare }) => fare === name);
  const fares = drawn.fares.filter((fare) => fare.rides === 1 || isNeeded(fare) || random() < 0.6);
  const journeysOf = (all) =>
    new Set(all.flatMap(({ price, covers = [] }) => [...Object.keys(price), ...covers]));
  const namesAll = fares.length > 0 && journeysOf(fares).size === journeysOf(drawn.fares).size;
  return withRideRules(random, change(random, namesAll ? { ...drawn, fares } : drawn));
}

export const PROPERTIES = {
  'times, purses, ladders and sale windows cost what a plain recursion finds': (random) =>
    equalsRecursion(byTheRide(random, CHANCES, random() < 0.3 ? withPerks : undefined), {
      mostStates: 25_000,
      hasWhim: random() < 0.3,
    }),

  'part-climbed ladders and past transfers cost what a plain recursion finds': (random) =>
    equalsRecursion(withPast(random, byTheRide(random, CHANCES)), { mostStates: 25_000, hasWhim: false }),

  'every future has a valid plan with times, purses, ladders and sale windows': (random) =>
    equalsMean(byTheRide(random, CHANCES, random() < 0.3 ? withPerks : undefined)),

  'chances of 0 and 1 give the cost of the plan with times, purses, ladders and sale windows': (random) =>
    equalsPlan(byTheRide(random, [0, 1, 1, 1, 1]), 20),

  'the expected cost is that of a plain recursion': (random) =>
    equalsRecursion(withChances(random, tiny(random), CHANCES), { mostStates: 8000 }),

  'rival cards cost what a plain recursion finds': (random) =>
    equalsRecursion(rivalCards(random), { mostStates: 8000, hasWhim: false }),

  'subsidies, refunds and later starts cost what a plain recursion finds': (random) =>
    equalsRecursion(withPerks(random, withChances(random, tiny(random), CHANCES)), { mostStates: 12_000 }),

  'part-paid caps cost what a plain recursion finds': (random) =>
    equalsRecursion(withPast(random, withPerks(random, withChances(random, capped(random), CHANCES))), {
      mostStates: 8000,
    }),

  'every future has a valid plan, and their mean is the expected cost': (random) =>
    equalsMean(withChances(random, tiny(random), CHANCES)),

  'every future has a valid plan with subsidies, refunds and later starts': (random) =>
    equalsMean(withPerks(random, withChances(random, tiny(random), CHANCES))),

  async 'no future hands a ticket in before the advice says so'(random) {
    const document = withPerks(random, withChances(random, tiny(random), CHANCES));
    const policy = await policyOf(document);
    if (!policy.proven) return false;
    const { problem, kinds } = taskOf(document);
    const { handIn, lookAgain = Infinity } = policy.firstDay;
    const [first] = problem.riders[0].days;
    for (let future = 0; future < 8; future++) {
      const { basket } = policy.follow((day) => day === first || random() < 0.5);
      for (const { id, sales } of kinds.filter(({ held }) => held)) {
        const held = id - problem.fares.length;
        const { last } = basket.sales[basket.kinds.indexOf(id)] ?? sales(0).on(-Infinity)[0];
        const isHandedIn = offerOf(problem, problem.held[held], { last }) !== undefined;
        const said = handIn.find((each) => each.held === held);
        const isTrue = said
          ? isHandedIn && said.last === last
          : !isHandedIn || (last >= first && lookAgain <= Math.max(last, first + 1));
        assert.ok(isTrue, JSON.stringify(document));
      }
    }
    return true;
  },

  'chances of 0 and 1 give the cost of the plan with refunds over some weeks': (random) =>
    equalsPlan(withPerks(random, withChances(random, medium(random), [0, 1, 1, 1]))),

  'chances of 0 and 1 give the cost of the plan for a few days': (random) =>
    equalsPlan(withChances(random, tiny(random), [0, 1, 1, 1, 1])),

  'chances of 0 and 1 give the cost of the plan for some weeks': (random) =>
    equalsPlan(withChances(random, medium(random), [0, 1, 1, 1])),

  'with times, purses and ladders, chances of 0 and 1 give the cost of the plan for some weeks': (random) =>
    equalsPlan(withRideRules(random, withChances(random, medium(random), [0, 0, 0, 1])), 20),

  'with times, purses and ladders, leaving out items changes nothing over some weeks': (random) =>
    equalsPlainSearch(withRideRules(random, withChances(random, medium(random), [0, 0, ...CHANCES]))),

  'leaving out items changes nothing over some weeks': (random) =>
    equalsPlainSearch(withChances(random, medium(random), CHANCES)),

  'card tables change nothing over some weeks': (random) => equalsPlainSearch(expiringCards(random)),

  async 'credit rows change nothing over some weeks'(random) {
    const document = muchCredit(random);
    const [budget, meter] = [new Budget(60), new Meter()];
    const layout = await budget.run(layOut({ ...taskOf(document), longRun: true }, meter));
    const [plain, inRows] = [{ ...layout, keeps: () => true }, layout].map(
      (space) => new PolicySearch(layout, space),
    );
    if (!(await budget.run(plain.run(60_000, meter)))) return false;
    await budget.run(inRows.run(Infinity, meter));
    assertClose(inRows.cost, plain.cost, document);
    assertClose(inRows.longRunCost, plain.longRunCost, document);
    const travels = (day) => day % 3 > 0;
    const [own, other] = [inRows, plain].map((search) =>
      checkedCost(document, { follow: (each) => outcomeOf(search, each) }, travels),
    );
    assert.equal(own, other, JSON.stringify(document));
    return true;
  },
};
