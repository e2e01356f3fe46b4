// Days away, as a list. Leave is the patterns' `except`, as only that counts towards a rider's leave of a year. Other days
// away are dated trips with no rides.
import type { Day } from '../../model/dates.js';
import { type DaysAway, type Draft, type DraftPattern, type DraftRider, dayIn, withFields } from './draft.js';
import { mapPatterns, update } from './edits.js';
import { byId } from './ids.js';
import { changeDays, clear, unpaint } from './painting.js';
import { excepting } from './pattern-edits.js';
import { patternedOn } from './travel.js';
import {
  bookedLeave,
  datedDaysOf,
  daysIn,
  isAlike,
  NO_TRAVEL,
  patternsOf,
  rangeIn,
  rangeText,
} from './trips.js';

export interface Absence extends DaysAway {
  readonly isForAll?: boolean;
}

/** Days that follow each other become a range. */
function rangesOf(days: readonly Day[]): string[] {
  const all = new Set(days);
  return days
    .toSorted((a, b) => a - b)
    .flatMap((first) => {
      if (all.has(first - 1)) return [];
      let last = first;
      while (all.has(last + 1)) last++;
      return rangeText(first, last);
    });
}

const isCleared = (rider: DraftRider, day: Day): boolean => isAlike(datedDaysOf(rider).get(day), [NO_TRAVEL]);

/** The days that were cleared for this rider alone. */
function clearedDays({ everyoneAway = [] }: Draft, rider: DraftRider): Day[] {
  const shared = new Set(everyoneAway.flatMap(({ dates, isLeave }) => (isLeave ? [] : daysIn(dates))));
  return [...datedDaysOf(rider).keys()].filter((day) => isCleared(rider, day) && !shared.has(day));
}

/** Everyone's and the rider's own, by date. */
export function absencesOf(draft: Draft, rider: DraftRider): Absence[] {
  const { everyoneAway = [] } = draft;
  const own = bookedLeave(rider).filter(
    (dates) => !everyoneAway.some((all) => all.isLeave && all.dates === dates),
  );
  return [
    ...everyoneAway.map((away) => ({ ...away, isForAll: true })),
    ...own.map((dates) => ({ dates, isLeave: true })),
    ...rangesOf(clearedDays(draft, rider)).map((dates) => ({ dates, isLeave: false })),
  ].sort((a, b) => a.dates.localeCompare(b.dates));
}

function changePatterns(
  draft: Draft,
  riderId: number,
  change: (pattern: DraftPattern) => Partial<DraftPattern>,
): Draft {
  const rider = byId(draft.riders, riderId);
  return rider ? update(draft, 'riders', riderId, mapPatterns(rider, change)) : draft;
}

function withLeave(pattern: DraftPattern, dates: string): Partial<DraftPattern> {
  const [first, last] = rangeIn(dates);
  return (dayIn(pattern.from) ?? last) <= last && first <= (dayIn(pattern.to) ?? first)
    ? excepting(pattern, dates, true)
    : {};
}

/** What was painted on those days goes too. */
function book(draft: Draft, riderId: number, dates: string): Draft {
  return changePatterns(unpaint(draft, riderId, daysIn(dates)), riderId, (pattern) =>
    withLeave(pattern, dates),
  );
}

/** The patterns that are new since `before` leave out the days on which everyone is away. Dated trips stay. */
export function withEveryoneAway(draft: Draft, before: Draft): Draft {
  let next = draft;
  for (const rider of draft.riders) {
    const known = patternsOf(byId(before.riders, rider.id) ?? { ...rider, trips: [] });
    if (patternsOf(rider).length === known.length) continue;
    for (const { dates, isLeave } of draft.everyoneAway ?? []) {
      if (isLeave)
        next = changePatterns(next, rider.id, (own) => (byId(known, own.id) ? {} : withLeave(own, dates)));
      else if (known.length === 0)
        next = changeDays(
          next,
          rider.id,
          daysIn(dates),
          (own, day) => datedDaysOf(own).get(day) ?? [NO_TRAVEL],
        );
    }
  }
  return next;
}

function forEach(
  draft: Draft,
  riderId: number,
  isForAll: boolean | undefined,
  change: (draft: Draft, riderId: number) => Draft,
): Draft {
  return (isForAll ? draft.riders.map(({ id }) => id) : [riderId]).reduce(
    (next, id) => change(next, id),
    draft,
  );
}

const withShared = (draft: Draft, all: readonly DaysAway[]): Draft =>
  withFields(draft, { everyoneAway: all.length > 0 ? all : undefined });

const sharedBut = ({ everyoneAway = [] }: Draft, { dates, isLeave }: DaysAway): DaysAway[] =>
  everyoneAway.filter((other) => other.dates !== dates || other.isLeave !== isLeave);

export function addAbsence(draft: Draft, riderId: number, { isForAll, ...away }: Absence): Draft {
  const next = forEach(draft, riderId, isForAll, (now, id) =>
    away.isLeave ? book(now, id, away.dates) : clear(now, id, daysIn(away.dates)),
  );
  return isForAll ? withShared(next, [...sharedBut(next, away), away]) : next;
}

/** Rides that were painted on those days since then stay. */
export function removeAbsence(draft: Draft, riderId: number, absence: Absence): Draft {
  const { dates, isLeave, isForAll } = absence;
  const rest = isForAll ? withShared(draft, sharedBut(draft, absence)) : draft;
  return forEach(rest, riderId, isForAll, (now, id) => {
    if (isLeave) return changePatterns(now, id, (pattern) => excepting(pattern, dates, false));
    const own = new Set(clearedDays(now, byId(now.riders, id) as DraftRider));
    return changeDays(
      now,
      id,
      daysIn(dates).filter((day) => own.has(day)),
      () => undefined,
    );
  });
}

/** Gives painted and cleared days back to the patterns. Booked leave stays. */
export function backToPattern(
  draft: Draft,
  riderId: number,
  { dates, isForAll }: Omit<Absence, 'isLeave'>,
): Draft {
  const days = new Set(daysIn(dates));
  const next = forEach(draft, riderId, isForAll, (now, id) => unpaint(now, id, [...days]));
  if (!isForAll) return next;
  const left = (draft.everyoneAway ?? []).flatMap((away) =>
    away.isLeave
      ? away
      : rangesOf(daysIn(away.dates).filter((day) => !days.has(day))).map((own) => ({ ...away, dates: own })),
  );
  return withShared(next, left);
}

/** The days from `first` on that the rider's patterns would fill, and that were painted off. */
export function paintedOff(draft: Draft, rider: DraftRider, first: Day): Day[] {
  if (patternsOf(rider).length === 0) return [];
  return clearedDays(draft, rider).filter(
    (day) => day >= first && patternedOn(draft, rider, day).legs.length > 0,
  );
}

export function bookDays(draft: Draft, riderId: number, days: readonly Day[]): Draft {
  return rangesOf(days).reduce((next, dates) => book(next, riderId, dates), draft);
}
