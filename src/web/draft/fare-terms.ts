// A fare as far as it has been typed, in the form that the tariff takes, so that the page can ask what it means.

import { clockTime, type Day, isoDate, type Minute } from '../../model/dates.js';
import type { Fare } from '../../model/problem.js';
import { weekdayNamed } from '../../read/dates.js';
import { readTime } from '../../read/document/clock.js';
import { lengthOf } from '../../read/document/fare-kinds.js';
import { readLength } from '../../read/document/periods.js';
import { catchBad } from '../../read/value.js';
import { Terms } from '../../tariff/terms.js';
import { dayAndTimeAt, earliest, lastMomentFrom } from '../../tariff/times.js';
import { dateAndTime, dayIn, type OfferedFare, type Reference } from './draft.js';

/** A period that cannot be read is taken for none. */
export function lengthIn({ valid, weekStarts = 'mon' }: OfferedFare): Pick<Fare, 'validity' | 'minutes'> {
  const length = catchBad(
    () => readLength(valid),
    () => undefined,
  );
  return lengthOf({ valid: length, weekStarts: weekdayNamed(weekStarts) });
}

function termsOf(fare: OfferedFare, today: Day): Terms {
  const { startsOn } = fare;
  const dates: Partial<Fare> = {
    prices: [],
    ...lengthIn(fare),
    startsOn: typeof startsOn === 'number' ? startsOn : undefined,
  };
  return new Terms(dates as Fare, today);
}

const dateOf = (last: Day): string | undefined => (last < Infinity ? isoDate(last) : undefined);

export function minuteIn(field?: string): Minute | undefined {
  const [, time] = dateAndTime(field);
  return catchBad(
    () => readTime(time),
    () => undefined,
  );
}

/** With a time if the ticket counts hours. Undefined if it never ends, or its start or the fare's period cannot be read. */
export function endFrom(fare: OfferedFare, since?: string): string | undefined {
  const start = dayIn(since);
  if (start === undefined) return undefined;
  const { minutes } = lengthIn(fare);
  if (minutes === undefined) return dateOf(termsOf(fare, start).lastDay(start));
  const last = dayAndTimeAt(lastMomentFrom(earliest(start, minuteIn(since) ?? 0), minutes));
  return `${isoDate(last.day)} ${clockTime(last.minute)}`;
}

/** `day`, or the last day before it on which the fare can start. */
export function startIfHeld(fare: OfferedFare, day: Day): Day {
  return termsOf(fare, day).latestStart(day);
}

export function placeIn(list: readonly { readonly id: Reference }[], reference?: Reference): number {
  return list.findIndex(({ id }) => id === reference);
}
