import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlan } from '#core/index.js';
import { loadCases } from '../support/cases.js';

const PROBLEM = {
  currency: 'EUR',
  fares: [
    { name: 'Card', price: 5, rides: 4, valid: '3 days', sharing: 'handover' },
    { name: 'Child', price: 1.5, days: 2, riders: ['B'] },
    { name: 'Own', price: 9, rides: 9, valid: '1 week' },
    { name: 'Group', price: 9, valid: '1 week', sharing: 'together', maxRiders: 1 },
  ],
  riders: [
    { name: 'A', trips: ['2027-03-01', '2027-03-02', '2027-03-09'] },
    { name: 'B', trips: ['2027-03-01', '2027-03-03'] },
  ],
  held: [{ fare: 'Own', rider: 'A', left: 2, until: '2027-03-09' }],
};

const use = (date, rider) => ({ date: `2027-03-0${date}`, rider, rides: 2 });

function check(tamper, problem = PROBLEM) {
  const ticket = (id, fare, price, validFrom, validUntil, ...uses) => ({
    id,
    fare,
    held: price === 0,
    price,
    validFrom,
    validUntil,
    uses,
  });
  const tickets = [
    ticket(1, 'Card', 5, '2027-03-01', '2027-03-03', use(1, 'A'), use(2, 'A')),
    ticket(2, 'Child', 1.5, '2027-03-01', null, use(1, 'B'), use(3, 'B')),
    ticket(3, 'Own', 0, '2027-03-09', '2027-03-09', use(9, 'A')),
  ];
  const plan = { version: 1, status: 'feasible', currency: 'EUR', cost: 6.5, lowerBound: 0, tickets };
  tamper(plan, ...tickets);
  return checkPlan(problem, plan);
}

const swap = (a, i, b, j) => {
  [a.uses[i], b.uses[j]] = [b.uses[j], a.uses[i]];
};

test('a valid plan passes, in any order and with only the essential fields', () => {
  assert.deepEqual(
    check(() => {}),
    [],
  );
  const bare = (plan) => {
    plan.tickets = plan.tickets
      .map(({ fare, held, uses }) => ({ fare, held, uses: uses.toReversed() }))
      .toReversed();
  };
  assert.deepEqual(check(bare), []);
});

for (const [expected, tamper] of [
  [/^uncovered ride: "A" has no ticket for 2 rides on 2027-03-02$/, (_, card) => card.uses.pop()],
  [/^uncovered ride: .* 1 ride on 2027-03-01$/, (_, _card, child) => child.uses[0].rides--],
  [/^extra ride: ticket 2 /, (_, _card, child) => child.uses[0].rides++],
  [/^rides: .* -2 rides/, (_, card) => card.uses.push({ ...use(3, 'A'), rides: -2 })],
  [
    /^expiry: .* after it expires on 2027-03-01$/,
    (_, card) => Object.assign(card, { validFrom: '2027-02-27' }),
  ],
  [/^expiry: .* before it starts/, (_, card) => Object.assign(card, { validFrom: '2027-03-02' })],
  [/^expiry: .* not 2027-03-30$/, (_, card) => Object.assign(card, { validUntil: '2027-03-30' })],
  [/^allowance: .* 6 rides but allows 4$/, (_, card, child) => card.uses.push(child.uses.pop())],
  [/^allowance: .* 3 days but allows 2$/, (_, card, child) => child.uses.push(card.uses.pop())],
  [/^sharing: .* serves 2 riders on 2027-03-01/, (_, card, child) => swap(card, 1, child, 0)],
  [/^sharing: ticket 2 .* is personal/, (_, card, child) => swap(card, 1, child, 1)],
  [
    /^sharing: .* allows 1 a day$/,
    (_, card, child) => Object.assign(card, { fare: 'Group' }).uses.push(child.uses.shift()),
  ],
  [/^eligibility: .* may not be used by "A"$/, (_, card, child) => swap(card, 1, child, 1)],
  [/^held ticket: .* holds none/, (_, card) => Object.assign(card, { held: true })],
  [
    /^held ticket: .* has 2 left$/,
    (_, card, _child, own) => Object.assign(own, { validFrom: '2027-03-01' }).uses.push(card.uses.pop()),
  ],
  [
    /^held ticket: .* expires on 2027-03-09$/,
    (_, _card, _child, own) => Object.assign(own, { validUntil: '2027-03-10' }),
  ],
  [/^held ticket: .* belongs to "A"$/, (_, _card, child, own) => swap(own, 0, child, 1)],
  [
    /^held ticket: .* holds only 1/,
    (plan, card, _child, own) => plan.tickets.push({ ...own, uses: [card.uses.pop()] }),
  ],
  [/^cost: the plan states 6.499 /, (plan) => Object.assign(plan, { cost: 6.499 })],
  [/^cost: ticket 1 .* costs €5.00$/, (_, card) => Object.assign(card, { price: 4 })],
  [/^cost: the plan is in "USD"/, (plan) => Object.assign(plan, { currency: 'USD' })],
  [/^unknown fare: /, (_, card) => Object.assign(card, { fare: 'Gold' })],
  [/^unknown rider: /, (_, card) => Object.assign(card.uses[0], { rider: 'Z' })],
]) {
  test(`names ${expected.source}`, () => {
    const broken = check(tamper);
    assert.ok(
      broken.some((rule) => expected.test(rule)),
      broken.join('\n'),
    );
  });
}

test('held tickets of one fare are matched, not taken in order', () => {
  const held = [
    { fare: 'Own', rider: 'A', left: 4, until: '2027-03-09' },
    { fare: 'Own', rider: 'A', left: 2, until: '2027-03-09' },
  ];
  const tamper = (plan, card, _child, own) => {
    plan.cost = 1.5;
    plan.tickets = [own, plan.tickets[1], { fare: 'Own', held: true, uses: card.uses }];
  };
  assert.deepEqual(check(tamper, { ...PROBLEM, held }), []);
});

test('something that is not laid out as a plan is bad input', () => {
  for (const plan of [
    null,
    {},
    { cost: 1, tickets: [3] },
    { version: 2, cost: 0, tickets: [] },
    { cost: 1, tickets: [{ fare: 'Card', uses: [{ date: '2027-02-30' }] }] },
  ]) {
    assert.throws(() => checkPlan(PROBLEM, plan), { name: 'InputError' });
  }
});

test('plans saved before tariffs existed are valid, whole or cut down, and still catch a missing use', () => {
  for (const { name, problem, plan } of loadCases('saved-plans-1')) {
    assert.deepEqual(checkPlan(problem, plan), [], name);
    const bare = plan.tickets.map(({ fare, held, uses }) => ({ fare, held, uses }));
    assert.deepEqual(checkPlan(problem, { cost: plan.cost, tickets: bare }), [], name);
    plan.tickets[0].uses.pop();
    assert.match(checkPlan(problem, plan).join('\n'), /^uncovered ride: [^\n]*$/, name);
  }
});

test('with no tariff rule, an edited plan may start a ticket early and keep one that it never uses', () => {
  const edit = (plan, _card, child) => {
    child.validFrom = '2027-02-01';
    plan.tickets.push({ fare: 'Own', uses: [] });
    plan.cost += 9;
  };
  assert.deepEqual(check(edit), []);
});
