import { memo } from '../model/memo.js';

/** Milliseconds in a day. A *wall* time is a local date and time, counted in milliseconds as if it were UTC. */
export const DAY = 86_400_000;

/** A time zone, as its offset from UTC at any instant, in milliseconds. */
export type Zone = (instant: number) => number;

export const UTC: Zone = () => 0;

export function wallAt(zone: Zone, instant: number): number {
  return instant + zone(instant);
}

/** As RFC 5545 has it: a time that occurs twice is the first, and one that is skipped has the offset from before. */
export function instantAt(zone: Zone, wall: number): number {
  const [before, after] = [zone(wall - DAY), zone(wall + DAY)];
  return zone(wall - before) === before || zone(wall - after) !== after ? wall - before : wall - after;
}

/** A zone of the IANA database, if the name is one. */
export function namedZone(name: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset', year: 'numeric' });
  } catch {
    return undefined;
  }
  const ask: Zone = (instant) => offsetIn(/GMT(.*)/.exec(format.format(instant))?.[1] ?? '');
  // Asking is slow, and clocks change on few days.
  const atMidnight = memo((day: number) => ask(day * DAY));
  return (instant) => {
    const day = Math.floor(instant / DAY);
    return atMidnight(day) === atMidnight(day + 1) ? atMidnight(day) : ask(instant);
  };
}

/** Such as `+01:00`, `-0530` or `+2`. Anything else is no offset. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([-+−])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes)) * 60_000 || 0;
}
