// Where a rider's leave is assumed to fall. See "Leave" in docs/reference/problems.md.
import { type Day, daysBetween, lastDayOfMonths, mondayOf, weekday } from '../model/dates.js';
import type { DaySpan, Pattern } from '../model/problem.js';
import { recursOn } from './patterns.js';

export const WORKING_DAYS = 5;
const WEEKS_A_YEAR = 52;
export const MOST_LEAVE_DAYS = WEEKS_A_YEAR * WORKING_DAYS;

/** Leave that is this near would be booked already. */
const KNOWN_WEEKS = 5;

/** A pattern's days a week are counted over so many weeks, which hold whole rounds of most rotations. */
const SAMPLE_WEEKS = 48;

type WorkPattern = Pick<Pattern, 'weekdays' | 'weeks' | 'anchor' | 'rotation' | 'from' | 'to' | 'holidays'>;

export interface Allowance {
  /** In each year from `today`. */
  readonly days: number;
  readonly today: Day;
  /** The dates that the rider has named as days off. */
  readonly booked: readonly DaySpan[];
}

interface LeaveYear {
  readonly first: Day;
  readonly last: Day;
  /** No leave is assumed before this day. */
  readonly earliest: Day;
  readonly holidays: ReadonlySet<Day>;
  readonly booked: ReadonlySet<Day>;
}

const isWeekday = (day: Day): boolean => weekday(day) < WORKING_DAYS;

/** The days that one rider's patterns lose, rising, for each year that they reach into. */
export function assumedLeave({ days, today, booked }: Allowance, patterns: readonly WorkPattern[]): Day[] {
  const end = patterns.reduce((last, { to }) => Math.max(last, to), -Infinity);
  const regions = [...new Set(patterns.flatMap(({ holidays }) => holidays ?? []))];
  const spentOn = leaveSpentOn(patterns);
  const assumed: Day[] = [];
  for (let first = today, years = 1; first <= end; years++) {
    const last = lastDayOfMonths(today, 12 * years);
    const year = {
      first,
      last,
      earliest: Math.max(first, today + 7 * KNOWN_WEEKS),
      holidays: new Set(regions.flatMap((between) => between(first, last))),
      booked: daysWithin(booked, first, last),
    };
    const spent = [...year.booked].reduce((sum, day) => sum + (year.holidays.has(day) ? 0 : spentOn(day)), 0);
    assumed.push(...leaveIn(year, days - Math.round(spent)));
    first = last + 1;
  }
  return assumed.sort((a, b) => a - b);
}

/** What a booked day takes of the allowance: one on a weekday, or for a shift worker their own day's share of a week. */
function leaveSpentOn(patterns: readonly WorkPattern[]): (day: Day) => number {
  const shiftsAWeek = new Map<string, number>();
  return (day) => {
    const current = patterns.filter(({ from, to }) => from <= day && day <= to);
    const own = current.length > 0 ? current : patterns;
    const key = `${own.map((pattern) => patterns.indexOf(pattern))}`;
    const shifts = shiftsAWeek.get(key) ?? shiftsAWeekIn(own);
    shiftsAWeek.set(key, shifts);
    if (shifts === 0) return Number(isWeekday(day));
    return own.some((pattern) => recursOn(pattern, day)) ? WORKING_DAYS / shifts : 0;
  };
}

/** 0 unless most of the days come from rotations, or from weekly patterns that take in the weekend. */
function shiftsAWeekIn(patterns: readonly WorkPattern[]): number {
  const daysAWeek = (some: readonly WorkPattern[]): number =>
    daysBetween(1, 7 * SAMPLE_WEEKS).filter((day) => some.some((pattern) => recursOn(pattern, day))).length /
    SAMPLE_WEEKS;
  const shifts = patterns.filter(
    ({ rotation, weekdays }) => rotation || weekdays.some((day) => day >= WORKING_DAYS),
  );
  const all = daysAWeek(patterns);
  return 2 * daysAWeek(shifts) > all ? all : 0;
}

export function withDaysOff<Own extends Pick<Pattern, 'except'>>(pattern: Own, days: readonly Day[]): Own {
  return days.length === 0 ? pattern : { ...pattern, except: new Set([...pattern.except, ...days]) };
}

/** The days of the spans from `first` to `last`. Spans that overlap cost no more than one. */
export function daysWithin(spans: readonly DaySpan[], first: Day, last: Day): Set<Day> {
  const days = new Set<Day>();
  let next = first;
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0]))
    for (let day = Math.max(from, next); day <= Math.min(to, last); next = ++day) days.add(day);
  return days;
}

function leaveIn(year: LeaveYear, unbooked: number): Day[] {
  const { first, last, earliest, holidays, booked } = year;
  const isFree = (day: Day): boolean => !holidays.has(day) && !booked.has(day);
  let left = unbooked;

  const clearWeeks: Day[] = [];
  for (let monday = mondayOf(earliest + 6); monday + 6 <= last; monday += 7)
    if (daysBetween(monday, monday + 6).every(isFree)) clearWeeks.push(monday);

  const taken = new Set<Day>();
  const weeks = Math.ceil(left / WORKING_DAYS);
  for (let at = 0; at < weeks && clearWeeks.length > 0; at++) {
    const middle = first + 7 * (KNOWN_WEEKS + ((at + 0.5) * (WEEKS_A_YEAR - KNOWN_WEEKS)) / weeks);
    const distances = clearWeeks.map((monday) => Math.abs(monday + 3.5 - middle));
    const [monday] = clearWeeks.splice(distances.indexOf(Math.min(...distances)), 1);
    const length = left >= WORKING_DAYS ? 7 : left;
    for (let day = monday; day < monday + length; day++) taken.add(day);
    left -= Math.min(left, WORKING_DAYS);
  }

  // Leave that outlasts the clear weeks takes what weekdays remain.
  const spare = left > 0 ? daysBetween(earliest, last) : [];
  return [
    ...taken,
    ...spare.filter((day) => isWeekday(day) && isFree(day) && !taken.has(day)).slice(0, left),
  ];
}
