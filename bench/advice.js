// Follows the advice for three years, asking again at every purchase, against the plan that knew all three.
import { furthestDay } from '../dist/api/advice/horizon.js';
import { adviceSolver } from '../dist/api/advice/solver.js';
import { planTickets } from '../dist/index.js';
import { fromIso, isoDate, weekday } from '../dist/model/dates.js';
import { toMajor } from '../dist/model/money.js';
import { readDocument } from '../dist/read/document/problem.js';
import { Budget } from '../dist/solve/budget.js';
import { SHIPPED } from '../tests/support/tariffs.js';
import { Losses, percent, row } from './measure.js';

/** Mid-week and mid-month, so that no ticket fits from the start. */
const [FIRST, LAST] = ['2027-01-13', '2030-01-12'].map(fromIso);
const RIDES = 2;
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri'];
const PATTERNS = [['tue', 'thu'], ['tue', 'wed', 'thu'], WEEKDAYS];
const TARGET = 0.01;

const riderOn = (every, period) => [{ name: 'Me', trips: [{ every, rides: RIDES, ...period }] }];

/** The share of a ticket's price that is left after the last day: by units for a card, and by days for a pass. */
function leftOver({ price, left, allowance, start, last }) {
  if (last <= LAST) return 0;
  return price * (allowance < Infinity ? left / allowance : (last - LAST) / (last - start + 1));
}

/** Pays for each day from the wallet, and asks what to buy when that falls short or the advice said to look again. */
async function follow(tariff, every) {
  const tickets = [];
  const spend = (day, owed) => {
    const live = tickets.filter(({ left, last }) => left > 0 && last >= day);
    for (const ticket of live.sort(
      (a, b) => (b.left === Infinity) - (a.left === Infinity) || a.last - b.last || 0,
    )) {
      const units = Math.min(ticket.left, ticket.byDay ? Math.sign(owed) : owed);
      ticket.left -= units;
      owed = ticket.byDay ? 0 : owed - units;
      if (owed === 0) break;
    }
    return owed;
  };
  let lookAgain = Infinity;
  for (let day = FIRST; day <= LAST; day++) {
    if (!every.includes(WEEKDAYS[weekday(day)])) continue;
    const live = tickets.filter(({ left, last }) => left > 0 && last >= day);
    if (
      day >= lookAgain ||
      live.reduce((rides, { left, byDay }) => rides + left * (byDay ? RIDES : 1), 0) < RIDES
    ) {
      const held = live.map(({ fare, left, last }) => ({
        fare,
        rider: 'Me',
        left,
        ...(last < Infinity && { until: isoDate(last) }),
      }));
      const problem = readDocument(
        { ...tariff, held, riders: riderOn(every) },
        { advice: { clock: day, until: furthestDay } },
      );
      const { best, steps } = await adviceSolver(problem, { extras: false })(new Budget(Infinity));
      if (!best.proven) throw new Error(`The advice on ${isoDate(day)} is not proven.`);
      lookAgain = steps[0].lookAgain ?? Infinity;
      for (const { fare, start, last, price, count } of steps[0].buy) {
        const { name, allowance, unit } = problem.fares[fare];
        const paid = toMajor(price, problem.currency);
        for (let bought = 0; bought < count; bought++)
          tickets.push({
            fare: name,
            price: paid,
            start,
            last,
            allowance,
            left: allowance,
            byDay: unit === 'day',
          });
      }
    }
    if (spend(day, RIDES) > 0) throw new Error(`The advice leaves a ride on ${isoDate(day)} unpaid.`);
  }
  return tickets.reduce((sum, ticket) => sum + ticket.price - leftOver(ticket), 0);
}

/** A plan's cost, less what is left over in the same way. */
function netCost({ fares }, { status, tickets }) {
  if (status !== 'optimal') throw new Error('A plan is not proven.');
  return tickets.reduce((sum, { fare, price, validFrom, validUntil, uses }) => {
    const { rides, days } = fares.find(({ name }) => name === fare);
    const allowance = rides ?? days ?? Infinity;
    const left = allowance - uses.reduce((spent, use) => spent + (rides ? use.rides : 1), 0);
    const last = validUntil ? fromIso(validUntil) : Infinity;
    return sum + price - leftOver({ price, left, allowance, start: fromIso(validFrom), last });
  }, 0);
}

/** The fare with the least price for each ride that it can be expected to cover, as a calculator would pick it. */
function cheapestOnAverage(tariff, every) {
  const { fares, journeys } = readDocument({ ...tariff, riders: [] });
  const journey = journeys.indexOf(tariff.journey);
  const rateOf = ({ prices, validity: { type, count }, unit, allowance }) => {
    const days = {
      days: count,
      months: (count * 365.25) / 12,
      'calendar week': 7,
      'calendar month': 365.25 / 12,
      'calendar year': 365.25,
      forever: Infinity,
    }[type];
    const { price, byJourney } = prices.findLast(({ from }) => from <= FIRST);
    const rides = Math.min(
      allowance * (unit === 'day' ? RIDES : 1),
      RIDES * Math.max(1, (days * every.length) / 7),
    );
    return (byJourney?.get(journey) ?? price) / rides;
  };
  const usable = fares.filter(
    ({ cap, covers, on, requires }) => !cap && !on && !requires && (covers?.includes(journey) ?? true),
  );
  return usable.sort((a, b) => rateOf(a) - rateOf(b))[0].name;
}

/** `quick` tries three tariffs. */
export async function advice(_seed, { quick }) {
  const losses = new Losses();
  const period = { from: isoDate(FIRST), to: isoDate(LAST) };
  row('tariff, days a week', 'foresight', 'advice', 'over', 'average', 'over');
  for (const [name, tariff] of SHIPPED) {
    if (quick && !['berlin', 'helsinki', 'milan'].includes(name)) continue;
    // The wallet here counts only rides and days.
    if (tariff.fares.some(({ strips, credit, ladder }) => strips || credit || ladder)) continue;
    // Where only taps and caps are sold there is nothing to decide.
    if (tariff.fares.every(({ cap, rides }) => cap || rides === 1)) continue;
    for (const every of PATTERNS) {
      const label = `${name}, ${every.length}`;
      const problem = { ...tariff, riders: riderOn(every, period) };
      const plan = await planTickets(problem, { timeLimit: Infinity });
      const fares = tariff.fares
        .filter(({ name }) => name === cheapestOnAverage(tariff, every))
        .map(({ refund, ...fare }) => fare);
      const habit = netCost(tariff, await planTickets({ ...problem, fares }, { timeLimit: Infinity }));
      const [known, followed] = [netCost(tariff, plan), await follow(tariff, every)];
      row(
        label,
        known.toFixed(2),
        followed.toFixed(2),
        percent(followed / known - 1),
        habit.toFixed(2),
        percent(habit / known - 1),
      );
      losses.add(followed > known * (1 + TARGET), `${label}: over ${percent(TARGET)}`);
    }
  }
  losses.print();
}
