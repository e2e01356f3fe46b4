// The days on which the solver will take a rider to be on leave, for the calendar to show.
import type { Day } from '../../model/dates.js';
import { readLeave } from '../../read/document/time-off.js';
import { readRegion } from '../../read/holidays/regions.js';
import { catchBad } from '../../read/value.js';
import { assumedLeave } from '../../travel/leave.js';
import { type Draft, type DraftRider, dayIn, firstDayOf } from './draft.js';
import { recurrenceOf, travelOn } from './travel.js';
import { bookedLeave, patternsOf, rangeIn, skipsHolidays, spanOf } from './trips.js';

function firstTravelDay(draft: Draft): Day | undefined {
  const [first, last] = spanOf(draft.riders) ?? [0, -1];
  for (let day = first; day <= last; day++)
    if (draft.riders.some((rider) => travelOn(draft, rider, day).legs.length > 0)) return day;
  return undefined;
}

/** Those up to `until`. There are none while the leave cannot be read, or the holidays are not loaded. */
export function leaveDays(draft: Draft, rider: DraftRider, clock: Day, until: Day): ReadonlySet<Day> {
  const today = rider.leave && (firstDayOf(draft, clock) ?? firstTravelDay(draft));
  if (!today) return new Set();
  const patterns = patternsOf(rider);
  const booked = bookedLeave(rider).map(rangeIn);
  const place = (): Day[] =>
    assumedLeave(
      { days: readLeave(rider.leave), today, booked },
      patterns
        .filter(({ to }) => (dayIn(to) ?? today) >= today)
        .map((pattern) => ({
          ...recurrenceOf(pattern),
          // The last year of leave may end a year after `until`.
          to: Math.min(until + 366, dayIn(pattern.to) ?? Infinity),
          holidays: skipsHolidays(pattern) ? readRegion(draft.holidays).between : undefined,
        })),
    );
  return new Set(catchBad(place, () => []).filter((day) => day <= until));
}
