// Held tickets as they are today, and the rides that were paid for beside them, with a word where either may be wrong.

import { fareNotice } from '../../messages/fares.js';
import { timeNotice } from '../../messages/times.js';
import { travelNotice } from '../../messages/travel.js';
import { type Day, isoDate, NO_TIME } from '../../model/dates.js';
import { formatMoney } from '../../model/money.js';
import type { Fare, Held, Problem, Rider } from '../../model/problem.js';
import { coverageOf, takesRide } from '../../tariff/coverage.js';
import { mayUse, type OpenRides, replay, startOf } from '../../tariff/replay.js';
import { earliest } from '../../tariff/times.js';
import { isTerm, startOfTicketUntil, windowOf } from '../../tariff/window.js';
import type { Diary } from '../../travel/diary.js';
import { riderWith } from '../../travel/reshape.js';
import type { PastTravel } from '../past.js';
import type { Position } from '../position.js';

/** With `since`, the ticket is as it was on that day. */
export interface HeldTicket extends Held {
  readonly position: Position;
}

export interface SpendingContext {
  readonly fares: readonly Fare[];
  readonly journeys: readonly string[];
  readonly currency: string;
  /** From `today` on. */
  readonly ahead: readonly Rider[];
  readonly riders: readonly { readonly name: string; readonly past: PastTravel }[];
  /** Undefined if none is given and nobody travels. */
  readonly today: Day | undefined;
  /** The first day whose rides count towards caps and ladders. Infinity if none do. */
  readonly paidFrom: Day;
}

export function spendHeld(
  given: readonly HeldTicket[],
  context: SpendingContext,
): Pick<Problem, 'held' | 'paidRides'> {
  const { fares, journeys, riders, today, paidFrom } = context;
  if (given.length === 0 && paidFrom === Infinity) return { held: [] };
  const past = riders.map((_, rider) => ({ sure: sureRidesOf(rider, given, context) }));
  const { tickets, untaken } = replay(given, { fares, journeys, past, today });
  for (const ticket of tickets) {
    warnOfUnsureRides(ticket, context);
    warnOfLaterPeriod(ticket, context);
    checkRidesBeforeStart(ticket, context);
  }
  const paidRides = riders.map(({ name }, rider) => paidRidesOf(name, untaken[rider], paidFrom));
  for (const ticket of tickets) warnOfRidesBesideCard(ticket, paidRides, context);
  return {
    held: tickets.map(({ position: _, ...ticket }) => ticket),
    ...(paidRides.some(({ days }) => days.length > 0) && { paidRides }),
  };
}

/** Patterns with no start reach back to the oldest ticket that the rider may use. Rides that no fare can price are left out. */
function sureRidesOf(rider: number, tickets: readonly Held[], context: SpendingContext): Diary<string> {
  const { fares, journeys, riders } = context;
  const usable = tickets.filter((ticket) => mayUse(ticket, fares[ticket.fare], rider));
  const sure = riders[rider].past.sureRides(Math.min(...usable.map(({ since = Infinity }) => since)));
  if (!fares.some(({ covers }) => covers?.length)) return sure;
  for (const [journey, days] of sure)
    if (!journeys.includes(journey)) warnOfUncounted(rider, journey, [...days.keys()], context);
  return new Map([...sure].filter(([journey]) => journeys.includes(journey)));
}

function paidRidesOf(name: string, untaken: OpenRides, from: Day): Rider {
  const days = [...untaken].flatMap(([day, open]) => (day >= from ? { day, rides: open.untaken } : []));
  return riderWith(
    name,
    days.sort((a, b) => a.day - b.day),
  );
}

/** Whether a past day is so recent that it could be in the present period of a cap or a ladder. */
function recency({ fares, paidFrom, today = -Infinity }: SpendingContext): (day: Day) => boolean {
  if (paidFrom >= today) return () => false;
  const starts = fares.flatMap(({ cap, validity, ladder }) =>
    cap || ladder ? startOfTicketUntil(ladder?.per ?? validity, today) : [],
  );
  const first = Math.max(paidFrom, Math.min(...starts));
  return (day) => first <= day && day < today;
}

/** A card with no `since` takes no past rides. Yet it is partly used, perhaps for rides that now count as paid. */
function warnOfRidesBesideCard(ticket: HeldTicket, paid: readonly Rider[], context: SpendingContext): void {
  const { since, until, left, position } = ticket;
  const fare = context.fares[ticket.fare];
  if (since !== undefined || left >= fare.allowance || fare.unit === 'credit') return;
  const isRecent = recency(context);
  const coverage = coverageOf(fare, { riders: paid.length, journeys: context.journeys.length });
  const couldTake = ({ days, byJourney }: Rider, rider: number): boolean =>
    byJourney.some(({ journey, rides }) =>
      days.some(
        (day, at) =>
          rides[at] > 0 && day <= until && isRecent(day) && takesRide(coverage, rider, journey, day),
      ),
    );
  if (paid.some((rides, rider) => mayUse(ticket, fare, rider) && couldTake(rides, rider)))
    position.at('left').warn(fareNotice('rides-beside-card', { name: fare.name }));
}

function warnOfUncounted(
  rider: number,
  journey: string,
  days: readonly Day[],
  context: SpendingContext,
): void {
  if (!days.some(recency(context))) return;
  const { name, past } = context.riders[rider];
  past.positions.get(journey)?.warn(travelNotice('past-rides-uncounted', { rider: name, journey }));
}

function warnOfUnsureRides(
  ticket: HeldTicket,
  { fares, riders, currency, today = -Infinity }: SpendingContext,
): void {
  const { since = Infinity, until, left, position } = ticket;
  const fare = fares[ticket.fare];
  if (since >= today || until < today || left === 0 || left === Infinity) return;
  if (riders.some(({ past }, rider) => past.unknownUntil >= since && mayUse(ticket, fare, rider)))
    position.at('since').warn(
      fareNotice('held-left-assumed', {
        name: fare.name,
        left: fare.unit === 'credit' ? formatMoney(left, currency) : left,
        since: isoDate(since),
      }),
    );
}

function warnOfLaterPeriod(
  { fare, from, until, position }: HeldTicket,
  { fares, today }: SpendingContext,
): void {
  const { name, validity } = fares[fare];
  if (from !== undefined || today === undefined || isTerm(validity) || validity.type === 'forever') return;
  const [first] = windowOf(validity, until);
  if (first > today)
    position
      .at('until')
      .warn(fareNotice('held-in-later-period', { name, from: isoDate(first), until: isoDate(until) }));
}

/** A held ticket is valid for the whole of its first day. That is right only if the rides before it was started are over. */
function checkRidesBeforeStart(
  ticket: HeldTicket,
  { fares, journeys, ahead, today = Infinity }: SpendingContext,
): void {
  const { since = -Infinity, position } = ticket;
  const fare = fares[ticket.fare];
  if (fare.minutes === undefined || since < today) return;
  const coverage = coverageOf(fare, { riders: ahead.length, journeys: journeys.length });
  const start = startOf(ticket, fare) ?? -Infinity;
  const ridesBefore = ({ days, byJourney }: Rider, rider: number): boolean =>
    byJourney.some(
      ({ journey, rides, times }) =>
        rides[days.indexOf(since)] > 0 &&
        takesRide(coverage, rider, journey, since) &&
        earliest(since, times?.get(since)?.[0] ?? NO_TIME) < start,
    );
  if (!ahead.some((rider, index) => mayUse(ticket, fare, index) && ridesBefore(rider, index))) return;
  const facts = { name: fare.name, date: isoDate(since) };
  if (since > today) position.at('since').fail(timeNotice('held-starts-after-ride', facts));
  else position.at('since').warn(timeNotice('rides-before-start', facts));
}
