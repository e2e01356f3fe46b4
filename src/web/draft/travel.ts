// What a rider's trips come to on one day, for the calendar to show.
import { type Day, mondayOf, weekday } from '../../model/dates.js';
import { memo } from '../../model/memo.js';
import { readRegion } from '../../read/holidays/regions.js';
import { catchBad, isMap } from '../../read/value.js';
import { fallsOn } from '../../travel/patterns.js';
import { type Draft, type DraftPattern, type DraftRider, type DraftTrip, dayIn } from './draft.js';
import {
  datedDaysOf,
  datedExceptions,
  fullest,
  type Leg,
  legsOf,
  patternsOf,
  perPart,
  rangeIn,
  skipsHolidays,
  usualJourney,
  weekdaysIn,
} from './trips.js';

export interface DayTravel {
  /** Each with its journey's own name, and at least one ride. */
  readonly legs: readonly Leg[];
  /** The legs that are made whatever is drawn or chosen. */
  readonly sure: readonly Leg[];
  /** Of the other legs; 1 if they are chosen, or if there are none. */
  readonly chance: number;
  /** The pattern that may choose the other legs. */
  readonly chooser?: DraftPattern;
}

/** What is not loaded yet throws, and so is not remembered. */
const holidaysIn = memo((region: string) => {
  const { between } = readRegion(region);
  return memo((day: Day) => between(day, day).length > 0);
});

/** False until the holidays are loaded: await `loadHolidaysFor([draft])` first. */
export function isHoliday({ holidays }: Draft, day: Day): boolean {
  return (
    holidays !== undefined &&
    catchBad(
      () => holidaysIn(holidays)(day),
      () => false,
    )
  );
}

/** An end that is half typed is open. */
export const recurrenceOf = perPart((pattern: DraftPattern) => {
  const { every, rotation, weeks = 1, from, to } = pattern;
  const ranges = datedExceptions(pattern).map(rangeIn);
  return {
    weekdays: weekdaysIn(every),
    weeks,
    rotation,
    anchor: dayIn(from) ?? 0,
    from: dayIn(from) ?? -Infinity,
    to: dayIn(to) ?? Infinity,
    except: { has: (day: Day) => ranges.some(([first, last]) => first <= day && day <= last) },
  };
});

export function isDayOf(draft: Draft, pattern: DraftPattern, day: Day): boolean {
  return fallsOn(recurrenceOf(pattern), day) && !(skipsHolidays(pattern) && isHoliday(draft, day));
}

/** Whether a dated trip takes all of the patterns' journeys off its day. */
export function cancelsDay({ journey, rides, at, chance }: DraftTrip): boolean {
  return journey === undefined && !isMap(rides) && !isMap(at) && (rides === 0 || chance === 0);
}

const merged = (legs: readonly Leg[]): Leg[] => fullest(legs).filter(({ rides }) => rides > 0);

export function ridesIn(legs: readonly Leg[], journey?: string): number {
  return legs.reduce(
    (sum, leg) => (journey === undefined || leg.journey === journey ? sum + leg.rides : sum),
    0,
  );
}

export function isSure({ legs, sure }: DayTravel): boolean {
  return ridesIn(legs) === ridesIn(sure);
}

export function travelOn(
  draft: Draft,
  rider: DraftRider,
  day: Day,
  dated = datedDaysOf(rider).get(day) ?? [],
): DayTravel {
  const legsIn = (trip: DraftTrip) => {
    const { chance = 1, choose = Infinity, every = [] } = trip;
    const chooser = choose < every.length ? (trip as DraftPattern) : undefined;
    return legsOf(draft, trip).map(({ journey, ...leg }) => ({
      ...leg,
      journey: journey || usualJourney(draft, rider),
      chance,
      chooser,
    }));
  };
  const own = dated.flatMap(legsIn);
  const patterned = (dated.some(cancelsDay) ? [] : patternsOf(rider))
    .filter((pattern) => isDayOf(draft, pattern, day))
    .flatMap(legsIn)
    .filter(({ journey }) => !own.some((leg) => leg.journey === journey));
  const all = [...own, ...patterned].filter(({ chance }) => chance > 0);
  const sure = merged(all.filter(({ chance, chooser }) => chance === 1 && !chooser));
  const unsure = all.find(({ journey, rides }) => rides > ridesIn(sure, journey));
  return { legs: merged(all), sure, chance: unsure?.chance ?? 1, chooser: unsure?.chooser };
}

/** Whether the week of `day` has days to choose from both before it and from it on. */
export function splitsChoice(draft: Draft, rider: DraftRider, day: Day): boolean {
  const week = Array.from({ length: 7 }, (_, at) => travelOn(draft, rider, mondayOf(day) + at).chooser);
  return week.slice(0, weekday(day)).some(Boolean) && week.slice(weekday(day)).some(Boolean);
}

/** What the patterns alone give the day. */
export function patternedOn(draft: Draft, rider: DraftRider, day: Day): DayTravel {
  return travelOn(draft, rider, day, []);
}
