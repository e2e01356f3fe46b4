import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlan } from '#core/index.js';
import { TARIFF, tariffPlan } from '../support/tariff-plan.js';

const set = Object.assign;

function check(tamper, problem = TARIFF) {
  const { plan, named } = tariffPlan();
  tamper(named, plan);
  return checkPlan(problem, plan);
}

function drop(plan, ticket) {
  plan.tickets.splice(plan.tickets.indexOf(ticket), 1);
  plan.cost = Math.round(100 * (plan.cost - ticket.price)) / 100;
}

test('a plan that keeps every tariff rule passes', () => {
  assert.deepEqual(
    check(() => {}),
    [],
  );
});

test('dates, owners, marks and journeys that can be worked out may be left out', () => {
  const bare = ({ season, card }, plan) => {
    plan.tickets = plan.tickets.toReversed().map((ticket) => ({
      fare: ticket.fare,
      ...(ticket === season && { validFrom: ticket.validFrom }),
      ...(ticket === card && { rider: ticket.rider }),
      uses: ticket.uses.map((use) => (use.date === '2027-03-14' ? use : { ...use, journey: undefined })),
    }));
  };
  assert.deepEqual(check(bare), []);
});

for (const [expected, tamper] of [
  [
    /^journey: ticket 2 .* for "airport", which it does not cover$/,
    ({ season, extension }) => season.uses.push(extension.uses.pop()),
  ],
  [/^journey: ticket 6 .* covers no ride$/, ({ card, out }) => card.uses.push(out.uses.pop())],
  [/^journey: ticket 5 .* does not say/, ({ cap }) => delete cap.uses[1].journey],
  [/^unknown journey: .* "moon"/, ({ tap }) => set(tap.uses[0], { journey: 'moon' })],
  [/^extra ride: .* 1 "peak" ride too many/, ({ cap }) => set(cap.uses[2], { journey: 'peak' })],
  [/^uncovered ride: "Bo" .* 1 "off-peak" ride on 2027-03-14$/, ({ cap }) => cap.uses.pop()],
  [/^cost: ticket 3 .* priced at 3.6 but costs £6.00$/, ({ tap }) => set(tap, { price: 3.6 })],
  [/^cost: ticket 3 .* priced at 5.8 but costs £6.00$/, ({ tap }) => set(tap, { price: 5.8 })],
  [/^cost: ticket 2 .* costs £197.54$/, ({ season }) => set(season, { validFrom: '2027-03-07' })],
  [/^cost: ticket 2 .* costs £200.30$/, ({ season }) => set(season, { validUntil: '2027-04-10' })],
  [/^cost: ticket 10 .* priced at 60 but costs £63.00$/, ({ month }) => set(month, { price: 60 })],
  [
    /^weekday: .* not valid on a Wednesday$/,
    ({ weekend, month }) => set(weekend.uses, { 2: month.uses.pop() }),
  ],
  [/^allowance: ticket 9 .* 3 days but allows 2$/, ({ weekend, cap }) => weekend.uses.push(cap.uses.pop())],
  [/^sharing: ticket 9 .* serves 2 riders/, ({ weekend }) => set(weekend.uses[2], { date: '2027-03-20' })],
  [
    /^sharing: ticket 2 .* belongs to "Bo" but is used by "Ann"$/,
    ({ season }) => set(season, { rider: 'Bo' }),
  ],
  [/^unknown rider: ticket 6 .* belongs to "Z"/, ({ card }) => set(card, { rider: 'Z' })],
  [/^requires: ticket 7 .* "Bo" owns no valid "Railcard"$/, ({ card }, plan) => drop(plan, card)],
  [/^requires: ticket 7 /, ({ card }) => set(card, { rider: 'Ann' })],
  [/^requires: ticket 7 /, ({ card }) => delete card.rider],
  [/^requires: ticket 8 /, ({ card }) => set(card, { validFrom: '2027-03-17' })],
  [/^requires: ticket 8 /, ({ card }) => set(card, { validFrom: '2027-03-03', validUntil: '2027-03-15' })],
  [/^held ticket: ticket 6 .* holds none/, ({ card }) => set(card, { held: true })],
  [
    /^expiry: ticket 11 .* expires on 2027-05-04, not 2027-05-05$/,
    ({ long }) => set(long, { validUntil: '2027-05-05' }),
  ],
  [
    /^expiry: ticket 2 .* after it expires on 2027-04-05$/,
    ({ season }) => set(season, { validUntil: '2027-04-05' }),
  ],
  [/^expiry: ticket 2 /, ({ season }) => set(season, { validUntil: null })],
  [
    /^extension: ticket 1 .* cannot end on 2027-07-31; .* 2027-08-31$/,
    ({ abo }) => set(abo, { validUntil: '2027-07-31' }),
  ],
  [/^extension: ticket 2 .* only to 2027-05-05$/, ({ season }) => set(season, { validUntil: '2027-05-06' })],
  [/^start: ticket 1 .* only on day 1 of a month$/, ({ abo }) => set(abo, { validFrom: '2027-03-04' })],
  [/^start: ticket 2 .* before 2027-03-03$/, ({ season }) => set(season, { validFrom: '2027-03-02' })],
  [
    /^start: ticket 3 .* on its first use, 2027-03-08$/,
    ({ tap }) => set(tap, { validFrom: '2027-03-06', price: 5.8 }),
  ],
  [
    /^start: ticket 10 .* period starts on 2027-03-01$/,
    ({ month }) => set(month, { validFrom: '2027-03-31' }),
  ],
  [
    /^cap period: .* starts on 2027-03-10, .* opened on 2027-03-08$/,
    ({ cap }) => set(cap, { validFrom: '2027-03-10' }),
  ],
  [
    /^cap period: .* starts on 2027-03-08, but no single/,
    ({ tap }) => set(tap, { fare: 'Long', validUntil: undefined }),
  ],
  [/^cap: ticket 2 .* must be bought$/, ({ season }) => set(season, { cap: true })],
  [/^cap: ticket 5 .* marked as none$/, ({ cap }) => set(cap, { cap: false })],
  [/^cap: ticket 5 .* cannot be held$/, ({ cap }) => set(cap, { held: true })],
]) {
  test(`names ${expected.source}`, () => {
    const broken = check(tamper);
    assert.ok(
      broken.some((rule) => expected.test(rule)),
      broken.join('\n'),
    );
  });
}

test('today is by default the first day of travel', () => {
  const early = ({ season }) => set(season, { validFrom: '2027-03-03' });
  assert.match(check(early, { ...TARIFF, today: undefined }).join('\n'), /^start: .* before 2027-03-04$/m);
});

test('a held card counts until it expires, listed or not, whatever its weekdays', () => {
  const fares = TARIFF.fares.map((fare) => (fare.name === 'Season' ? { ...fare, on: ['mon', 'fri'] } : fare));
  const holding = (until) => ({ ...TARIFF, fares, held: [{ fare: 'Railcard', rider: 'Bo', until }] });
  const unlisted = ({ card }, plan) => drop(plan, card);
  const listed = ({ card }, plan) => {
    drop(plan, card);
    plan.tickets.push({ ...card, held: true, price: 0, validUntil: '2027-03-16' });
  };
  assert.deepEqual(check(unlisted, holding('2027-03-16')), []);
  assert.deepEqual(check(listed, holding('2027-03-16')), []);
  assert.match(check(unlisted, holding('2027-03-15'))[0], /^requires: /);
});

test('a cap period opens on the first tap after the last has ended, and a held single opens none', () => {
  const days = ['01', '03', '04', '06'].map((date) => `2027-03-${date}`);
  const problem = {
    fares: [
      { name: 'Tap', price: 1, rides: 1 },
      { name: 'Cap', price: 1, valid: '3 days', cap: true },
    ],
    riders: [{ name: 'A', trips: days.map((date) => ({ date, rides: 1 })) }],
    held: [{ fare: 'Tap', rider: 'A' }],
  };
  const on = (fare, ...at) => ({
    fare,
    validFrom: days[at[0]],
    uses: at.map((index) => ({ date: days[index], rider: 'A', rides: 1 })),
  });
  const broken = (cost, ...tickets) =>
    checkPlan(problem, { cost, tickets }).map((rule) => rule.split(':')[0]);
  assert.deepEqual(broken(3, on('Tap', 0), on('Tap', 1), on('Cap', 2, 3)), []);
  assert.deepEqual(broken(3, on('Tap', 0), on('Cap', 1, 2), on('Tap', 3)), ['cap period']);
  assert.deepEqual(broken(2, { ...on('Tap', 0), held: true }, on('Cap', 1, 2), on('Tap', 3)), []);
});

test('months of an extension are counted from the start, not from the last step', () => {
  const problem = {
    fares: [{ name: 'Abo', price: 10, valid: '1 month', extend: { by: '1 month', price: 1 } }],
    riders: [{ name: 'A', trips: ['2027-01-31'] }],
  };
  const uses = [{ date: '2027-01-31', rider: 'A', rides: 2 }];
  const broken = (validUntil, cost) =>
    checkPlan(problem, { cost, tickets: [{ fare: 'Abo', validUntil, uses }] });
  for (const [steps, until] of ['2027-02-28', '2027-03-30', '2027-04-30', '2027-05-30'].entries())
    assert.deepEqual(broken(until, 10 + steps), []);
  assert.match(broken('2027-03-31', 12)[0], /^extension: /);
});
