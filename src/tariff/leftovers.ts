// What a plan's tickets have left.
import { type Day, fromClock, fromIso, type Minute, NO_TIME } from '../model/dates.js';
import { toMinor } from '../model/money.js';
import type { Answer, Ticket, Use } from '../model/plan.js';
import type { Fare, Held, Problem } from '../model/problem.js';
import { tariffOf } from './tariff.js';
import { chainsOf, dayAndTimeAt, earliest, lastMomentFrom } from './times.js';

export function lastDayOf({ validUntil }: Ticket): Day {
  return validUntil === null ? Infinity : fromIso(validUntil);
}

/** The rides, days, strips or minor units of credit that the ticket has after all its uses. Infinity for an unlimited one. */
export function unitsLeft(problem: Problem, answer: Answer, ticket: Ticket): number {
  const fare = problem.fares[tariffOf(problem).indexOf(ticket.fare)];
  const units = heldAs(problem, answer, ticket)?.left ?? fare.allowance;
  if (units === Infinity) return units;
  const { uses } = ticket;
  switch (fare.unit) {
    case 'day':
    case 'ride':
      return units - unitsSpent(fare, uses.flatMap(takenIn));
    case 'strip':
      return uses.reduce((left, use) => left - stripsOf(use, fare, problem), units);
    case 'credit':
      return answer.plan.tickets
        .flatMap(({ paidBy = [] }) => paidBy.filter(({ id }) => id === ticket.id))
        .reduce((left, { amount }) => left - toMinor(amount, problem.currency), units);
  }
}

function heldAs({ held }: Problem, { heldIndex }: Answer, ticket: Ticket): Held | undefined {
  return ticket.held ? held[heldIndex.get(ticket.id) ?? -1] : undefined;
}

/** Rides that a card takes, which all depart at one minute or have no time. */
export interface Taken {
  /** Tells one rider's day from any other. */
  readonly riderDay: string | number;
  readonly rides: number;
  readonly minute: Minute;
}

/** Of a card of days or rides. With transfers, it spends one ride for each chain of a rider's day. */
export function unitsSpent({ unit, transfer }: Fare, taken: readonly Taken[]): number {
  if (unit === 'day') return new Set(taken.map(({ riderDay }) => riderDay)).size;
  if (transfer === undefined) return taken.reduce((sum, { rides }) => sum + rides, 0);
  const days = new Map<Taken['riderDay'], Taken[]>();
  for (const own of taken)
    days.set(own.riderDay, [...(days.get(own.riderDay) ?? []), ...Array(own.rides).fill(own)]);
  return [...days.values()].reduce((sum, rides) => sum + chainsOf(rides, transfer).length, 0);
}

function takenIn({ date, rider, rides, at = [] }: Use): Taken[] {
  return Array.from({ length: rides }, (_, index) => ({
    riderDay: date + rider,
    rides: 1,
    minute: index < at.length ? fromClock(at[index]) : NO_TIME,
  }));
}

function stripsOf({ strips, rides, journey = '' }: Use, { takes = 1 }: Fare, { journeys }: Problem): number {
  return strips ?? rides * (typeof takes === 'number' ? takes : (takes.get(journeys.indexOf(journey)) ?? 0));
}

/** A ticket that counts hours and was bought for one ride with no time is sure to last only as if it began with that day. */
function endOf(problem: Problem, answer: Answer, ticket: Ticket): Pick<Held, 'until' | 'endsAt'> {
  const { minutes } = problem.fares[tariffOf(problem).indexOf(ticket.fare)];
  const until = lastDayOf(ticket);
  if (minutes === undefined) return { until };
  if (ticket.endTime !== undefined) return { until, endsAt: fromClock(ticket.endTime) };
  const held = heldAs(problem, answer, ticket);
  if (held) return until === held.until ? { until, endsAt: held.endsAt } : { until };
  const { day, minute } = dayAndTimeAt(lastMomentFrom(earliest(fromIso(ticket.validFrom), NO_TIME), minutes));
  return { until: day, endsAt: minute };
}

/** What is still good after the day, once the plan has been followed, caps that were reached included. */
export function heldAfter(problem: Problem, answer: Answer, day: Day): Held[] {
  const { riders, held } = problem;
  const used = new Set(answer.heldIndex.values());
  const bought = answer.plan.tickets.map(
    (ticket): Held => ({
      fare: tariffOf(problem).indexOf(ticket.fare),
      rider: ticket.rider === undefined ? undefined : riders.findIndex(({ name }) => name === ticket.rider),
      left: unitsLeft(problem, answer, ticket),
      ...endOf(problem, answer, ticket),
    }),
  );
  return [...bought, ...held.filter((_, index) => !used.has(index))].filter(
    ({ left, until }) => left > 0 && until > day,
  );
}
