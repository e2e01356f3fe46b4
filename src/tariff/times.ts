// Rides that fit in a span of time, for tickets that count hours and for transfers.
import { type Day, MINUTES_A_DAY, type Minute, NO_TIME } from '../model/dates.js';
import type { Fare, Problem, Rider } from '../model/problem.js';
import { type Coverage, takesRide } from './coverage.js';
import { tariffOf } from './tariff.js';
import type { Sale, Terms } from './terms.js';

/** Minutes from the midnight that begins day 0. */
export type Moment = number;

/** The first moment at which the ride may depart. */
export function earliest(day: Day, minute: Minute): Moment {
  return day * MINUTES_A_DAY + (minute === NO_TIME ? 0 : minute);
}

export function latest(day: Day, minute: Minute): Moment {
  return day * MINUTES_A_DAY + (minute === NO_TIME ? MINUTES_A_DAY - 1 : minute);
}

export function dayAt(moment: Moment): Day {
  return Math.floor(moment / MINUTES_A_DAY);
}

export function dayAndTimeAt(moment: Moment): { day: Day; minute: Minute } {
  const day = dayAt(moment);
  return { day, minute: moment - day * MINUTES_A_DAY };
}

/** The last valid moment of a ticket that lasts so many minutes. */
export function lastMomentFrom(start: Moment, minutes: number): Moment {
  return start + minutes - 1;
}

/** A ticket that counts hours and starts at the moment. */
export function saleAt(terms: Terms, start: Moment): Sale {
  const day = dayAt(start);
  return {
    start: day,
    startsAt: start - day * MINUTES_A_DAY,
    last: dayAt(lastMomentFrom(start, terms.fare.minutes ?? 1)),
    price: terms.priceOn(day),
  };
}

/** On its last day, for a ticket that counts hours. */
export function lastMinute({ fare }: Terms, startsAt: Minute): Minute {
  return lastMomentFrom(startsAt, fare.minutes ?? 1) % MINUTES_A_DAY;
}

/** The last minute before each change of price, where a ticket that starts then is cheaper and still valid at the moment. */
export function evesBefore(terms: Terms, moment: Moment): Moment[] {
  const price = terms.priceOn(dayAt(moment));
  return terms.prices
    .slice(1)
    .map(({ from }) => from * MINUTES_A_DAY - 1)
    .filter(
      (eve) => eve < moment && moment < eve + (terms.fare.minutes ?? 0) && terms.priceOn(dayAt(eve)) < price,
    );
}

export function hasTimes({ byJourney }: Rider): boolean {
  return byJourney.some(({ times }) => times !== undefined && times.size > 0);
}

/** Whether the rider has, on some day, two rides that a transfer could join. */
export function hasChain(
  { days, rides, byJourney }: Rider,
  rider: number,
  coverage: Coverage,
  transfer: number,
): boolean {
  if (transfer >= MINUTES_A_DAY) return rides.some((count) => count > 1);
  const timed = byJourney.filter(({ times }) => times?.size);
  return (
    timed.length > 0 &&
    days.some((day) => {
      const minutes = timed.flatMap(
        ({ journey, times }) => (takesRide(coverage, rider, journey, day) && times?.get(day)) || [],
      );
      return minutes
        .sort((a, b) => a - b)
        .some((minute, at) => at > 0 && minute - minutes[at - 1] < transfer);
    })
  );
}

/** Whether the fare could take more if the rides that have no times had some. */
export function lacksTimes(problem: Problem, fare: Fare): boolean {
  const { minutes, transfer = MINUTES_A_DAY } = fare;
  if (minutes === undefined && transfer >= MINUTES_A_DAY) return false;
  const coverage = tariffOf(problem).coverage(fare);
  return problem.riders.some(({ days, byJourney }, rider) =>
    days.some((day, at) => {
      const own = byJourney.filter(
        ({ journey, rides }) => rides[at] > 0 && takesRide(coverage, rider, journey, day),
      );
      const count = own.reduce((sum, { rides }) => sum + rides[at], 0);
      return own.some(({ times }) => !times?.has(day)) && (minutes !== undefined || count > 1);
    }),
  );
}

/** The fewest chains that hold one day's rides, earliest first. A ride with no time is alone, unless the whole day fits. */
export function chainsOf<Ride extends { readonly minute: Minute }>(
  rides: readonly Ride[],
  transfer = 0,
): Ride[][] {
  const chains: Ride[][] = [];
  let ends = -1;
  for (const ride of rides.toSorted((a, b) => a.minute - b.minute)) {
    if (latest(0, ride.minute) <= ends) chains[chains.length - 1].push(ride);
    else {
      chains.push([ride]);
      ends =
        ride.minute === NO_TIME && transfer < MINUTES_A_DAY ? -1 : earliest(0, ride.minute) + transfer - 1;
    }
  }
  return chains;
}
