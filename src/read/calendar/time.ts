import { calendarNotice } from '../../messages/calendars.js';
import { daysInMonth } from '../../model/dates.js';
import { memo } from '../../model/memo.js';
import { bad } from '../value.js';
import { DAY, instantAt, offsetIn, UTC, wallAt, type Zone } from '../zone.js';
import type { Visit } from './visits.js';

/** A date or a time as a calendar writes it. */
export interface Moment {
  readonly wall: number;
  readonly isDate: boolean;
  /** Missing for a date, and for a floating time, which is the same on every clock. */
  readonly zone?: Zone;
  /** For a date that Outlook wrote as a midnight: the zone of that midnight. */
  readonly writtenIn?: Zone;
}

const fixedZone = memo((offset: number): Zone => (offset === 0 ? UTC : () => offset));

/** Scripts also write ISO 8601's hyphens, fractions of a second and offsets. */
export function readMoment(text: string, zone?: Zone): Moment {
  const parts =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d)(?::?(\d\d)(?:\.\d+)?)?)?(Z|(?<=T.*)[-+](?:0\d|1[0-4]):?[0-5]\d)?$/i.exec(
      text.trim(),
    );
  const [year, month, date, hours, minutes, seconds] = (parts ?? [])
    .slice(1)
    .map((part) => Number(part ?? 0));
  if (
    !parts ||
    year < 1000 ||
    month < 1 ||
    month > 12 ||
    date < 1 ||
    date > daysInMonth(year, month) ||
    hours > 24 ||
    minutes > 59 ||
    seconds > 60
  ) {
    return bad(calendarNotice('bad-moment', { text }));
  }
  const wall = Date.UTC(year, month - 1, date, hours, minutes, seconds);
  return parts[4] === undefined
    ? { wall, isDate: true }
    : { wall, isDate: false, zone: parts[7] ? fixedZone(offsetIn(parts[7])) : zone };
}

/** Another time on the same clock. */
export function movedTo({ isDate, zone, writtenIn }: Moment, wall: number): Moment {
  return { wall, isDate, zone, writtenIn };
}

/** What the clocks of a zone show at a moment. */
export function wallIn({ wall, zone: own }: Moment, zone: Zone | undefined): number {
  return own && zone && own !== zone ? wallAt(zone, instantAt(own, wall)) : wall;
}

/** Days follow the wall clock, and the rest is elapsed time. Both are in milliseconds. */
export interface Length {
  readonly nominal: number;
  readonly exact: number;
}

/** Android leaves out the T before hours and seconds. Without it, M may be months. */
export function readDuration(text: string): Length {
  const parts =
    /^\+?P(?:(\d{1,6})W)?(?:(\d{1,6})D)?(?:T(?:(\d{1,8})H)?(?:(\d{1,9})M)?(?:(\d{1,10})S)?)?$/i.exec(
      text.replace(/(?<=^\+?P(?:\d+D)?)(?=\d+[HS])/i, 'T'),
    );
  if (!parts) return bad(calendarNotice('bad-duration', { text }));
  const [weeks, days, hours, minutes, seconds] = parts.slice(1).map((part) => Number(part ?? 0));
  return { nominal: (7 * weeks + days) * DAY, exact: ((60 * hours + minutes) * 60 + seconds) * 1000 };
}

/** By the wall clock where both are in one zone, so that a series that ends at midnight does so when clocks change. */
export function lengthBetween(start: Moment, end: Moment): Length {
  const crossesZones = start.zone && end.zone && start.zone !== end.zone;
  const length = crossesZones
    ? instantAt(end.zone, end.wall) - instantAt(start.zone, start.wall)
    : end.wall - start.wall;
  if (length < 0) bad(calendarNotice('backward-event'));
  return crossesZones ? { nominal: 0, exact: length } : { nominal: length, exact: 0 };
}

/** The dates that an occurrence touches on the clocks of `shownIn`, and its times there. Its end is exclusive. */
export function localSpan(
  start: Moment,
  { nominal, exact }: Length,
  shownIn: Zone | undefined,
): Pick<Visit, 'first' | 'last' | 'minutes'> {
  const from = wallIn(start, shownIn);
  const nominalEnd = nominal === 0 ? start : movedTo(start, start.wall + nominal);
  const to =
    start.zone && exact > 0
      ? wallAt(shownIn ?? start.zone, instantAt(start.zone, nominalEnd.wall) + exact)
      : wallIn(nominalEnd, shownIn) + exact;
  const first = Math.floor(from / DAY);
  const last = Math.floor(Math.max(from, to - 1) / DAY);
  if (start.isDate) return { first, last };
  const minuteOf = (wall: number): number => Math.floor((wall - first * DAY) / 60_000);
  return { first, last, minutes: { start: minuteOf(from), end: minuteOf(to) } };
}
