// Seeded problems with uncertain days, and the checks that a policy for one must pass.
import assert from 'node:assert/strict';
import { answerOf } from '#core/api/answer.js';
import { brokenRules } from '#core/check/plan.js';
import { readDocument } from '#core/read/document/problem.js';
import { Budget } from '#core/solve/budget.js';
import { outcomeOf } from '#core/solve/chance/follow.js';
import { Policies } from '#core/solve/chance/index.js';
import { compile } from '#core/solve/fares/compile.js';
import { bestRefunds } from '#core/tariff/refunds.js';
import { dateOf, dayOf, weekdayOf } from './days.js';

/** One rider of a drawn document, with dated trips from `today` on, each at one of the chances. */
export function withChances(random, drawn, chances) {
  const problem = readDocument(drawn);
  const { name, days, byJourney } = problem.riders.reduce((a, b) => (b.days.length > a.days.length ? b : a));
  const trips = Array.from(days, (day, at) => {
    const legs = byJourney.filter(({ rides }) => rides[at] > 0);
    const rides = Object.fromEntries(
      legs.map(({ journey, rides }) => [problem.journeys[journey], rides[at]]),
    );
    return { date: dateOf(day), rides: rides[''] ?? rides, chance: random.pick(chances) };
  });
  trips.at(-1).chance ||= 1;
  const mayUse = (fare) => drawn.fares.find((each) => each.name === fare).riders?.includes(name) ?? true;
  return {
    ...drawn,
    today: drawn.today ?? trips[0].date,
    riders: drawn.riders
      .map((rider) => ({ name: rider.name, trips: rider.name === name ? trips : [] }))
      .sort((a, b) => b.trips.length - a.trips.length),
    held: (drawn.held ?? []).filter(({ fare, rider = name }) => rider === name && mayUse(fare)),
  };
}

/** The first rider gains subsidies, and passes and cards that start later or can be handed in. */
export function withPerks(random, document) {
  const [rider, ...others] = document.riders;
  const [today, last] = [document.today, rider.trips.at(-1).date].map(dayOf);
  const near = () => dayOf(random.pick(rider.trips).date) + random.between(-2, 1);
  const own = document.fares.filter(
    ({ sharing = 'personal', riders }) => sharing === 'personal' && (riders?.includes(rider.name) ?? true),
  );
  const subsidy = own
    .filter(() => random() < 0.25)
    .map(({ name }) => ({
      fares: [name],
      ...random.pick([{ share: '33%' }, { share: '100%' }, { amount: 2.5 }]),
    }));
  const holdable = own.filter(({ cap, valid, rides }) => !cap && valid && rides !== 1);
  const held = Array.from({ length: holdable.length > 0 ? random.pick([1, 1, 2]) : 0 }, () => {
    const fare = random.pick(holdable);
    const until = Math.max(today, random.pick([near(), last, last + 3]));
    const ticket = { fare: fare.name, rider: rider.name, until: dateOf(until) };
    if (random() < 0.4) ticket.from = dateOf(Math.min(until, Math.max(today, near())));
    if (fare.rides || fare.days || random() < 0.2) return ticket;
    const days = new Set(
      [today - 1, near(), near(), near(), until].filter((day) => day <= until && random() < 0.7),
    );
    const refund = [...days].map((by) => ({
      by: dateOf(by),
      amount: random.between(10, 200 + 150 * (until - by)) / 100,
    }));
    return refund.length > 0 ? { ...ticket, refund } : ticket;
  });
  return { ...document, riders: [{ ...rider, ...(subsidy.length > 0 && { subsidy }) }, ...others], held };
}

/** The same travel some days on, with no held ticket: the first rider's earlier days all happened. */
export function withPast(random, document) {
  const [rider, ...others] = document.riders;
  const { date } = random.pick(rider.trips.slice(Number(rider.trips.length > 1)));
  const today = dateOf(dayOf(date) - random.between(0, 1));
  const trips = rider.trips.map(({ chance, ...trip }) => (trip.date < today ? trip : { ...trip, chance }));
  return { ...document, today, riders: [{ ...rider, trips }, ...others], held: [] };
}

/** What the rider expects to pay, net of refunds. Infinity with no policy. */
export const netCost = (document, { expectedCost = Infinity }) =>
  expectedCost - bestRefunds(taskOf(document).problem);

/** A tariff with travel on weekdays from Monday 4 January 2027. `rides` is given each day's number from 0. */
export function commute(tariff, { weeks, chance, rides = () => 2 }) {
  const first = dayOf('2027-01-04');
  const trips = Array.from({ length: 7 * weeks }, (_, at) => first + at)
    .filter((day) => !['sat', 'sun'].includes(weekdayOf(day)))
    .map((day, at) => ({ date: dateOf(day), rides: rides(at), chance }));
  return { ...tariff, today: dateOf(first), riders: [{ name: 'A', trips }] };
}

export function taskOf(document) {
  const today = dayOf(document.today);
  const problem = readDocument(document, { advice: { clock: today, until: () => today } });
  return { problem, rider: 0, kinds: compile(problem).kinds };
}

/** One rider's policy, with `follow` for the plan that it leads to in one future; or why there is none. */
export async function bestPolicy(task, budget) {
  let search;
  const policies = await Policies.start([task], budget, (found) => {
    search = found;
  });
  if (!(policies instanceof Policies)) return policies;
  await policies.improve(budget);
  return { ...policies.byRider.get(task.rider), follow: (travels) => outcomeOf(search, travels) };
}

export const policyOf = (document, seconds = 60) => bestPolicy(taskOf(document), new Budget(seconds));

/** The document as it turned out. */
export function futureOf(document, travels) {
  const [rider, ...others] = document.riders;
  const trips = rider.trips
    .filter(({ date, chance }) => chance === 1 || (chance > 0 && travels(dayOf(date))))
    .map(({ chance: _, ...trip }) => trip);
  return { ...document, riders: [{ ...rider, trips }, ...others] };
}

/** What the policy pays in one future, by a plan that passes the checker. */
export function checkedCost(document, policy, travels, task = taskOf(document)) {
  const { instance, basket } = policy.follow(travels);
  const future = futureOf(document, travels);
  // The reader wants some travel.
  if (future.riders[0].trips.length === 0) return basket.cost;
  const problem = readDocument(future);
  const { plan } = answerOf(task.problem, instance, basket, 0);
  // A plan cannot say which journey an unused single was priced for.
  const isByJourney = (name) => typeof document.fares.find((fare) => fare.name === name).price === 'object';
  const unpriced = plan.tickets.filter(({ fare, uses }) => uses.length === 0 && isByJourney(fare));
  plan.tickets = plan.tickets.filter((ticket) => !unpriced.includes(ticket));
  plan.cost = Math.round(100 * unpriced.reduce((cost, { price }) => cost - price, plan.cost)) / 100;
  assert.deepEqual(
    brokenRules(problem, plan),
    [],
    JSON.stringify({ document, future: future.riders[0], plan }),
  );
  return basket.cost;
}

/** The mean of `checkedCost` over every future, each by its probability. */
export function meanOfAllFutures(document, policy) {
  const unsure = document.riders[0].trips.filter(({ chance }) => chance > 0 && chance < 1);
  const task = taskOf(document);
  const mean = ([trip, ...later], days) => {
    if (!trip) return checkedCost(document, policy, (day) => days.includes(day), task);
    return trip.chance * mean(later, [...days, dayOf(trip.date)]) + (1 - trip.chance) * mean(later, days);
  };
  return mean(unsure, []);
}

export function assertClose(actual, expected, document) {
  const isClose = actual === expected || Math.abs(actual - expected) < 1e-6;
  assert.ok(isClose, `${actual} is not ${expected} for ${JSON.stringify(document)}`);
}
