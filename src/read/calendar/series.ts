import { calendarNotice } from '../../messages/calendars.js';
import { bad, catchBad } from '../value.js';
import { DAY, UTC, type Zone } from '../zone.js';
import { type Allowance, commonCycle, Rule } from './rule.js';
import type { Component, Property } from './syntax.js';
import {
  type Length,
  lengthBetween,
  type Moment,
  movedTo,
  readDuration,
  readMoment,
  wallIn,
} from './time.js';

export interface Occurrence {
  readonly start: Moment;
  readonly length: Length;
  /** The event, or the changed copy of it, that says what it is. */
  readonly event: Component;
  /** Set if a rule with no end made it, and goes on: the weeks after which its series repeats itself. */
  readonly cycle?: number;
}

export interface Setting {
  readonly zoneNamed: (name: string) => Zone;
  /** The calendar's own zone, if it says. */
  readonly home?: Zone;
  /** The other zones in which an all-day series may have been made. */
  readonly defined: readonly Zone[];
  readonly isOutlook: boolean;
  readonly allowance: Allowance;
  /** The wall time after which nothing is wanted, if the user has given one. */
  readonly last?: number;
  /** Without `last`: the wall time up to which a rule with no end is followed. With neither, such a rule is a fault. */
  readonly openEnd?: number;
  /** Whether an event counts. A changed copy takes what it does not say from its series. */
  readonly counts: (event: Component, series?: Component) => boolean;
  /** Told the line that is about to be read, for the sake of faults. */
  readonly at: (line: number) => void;
}

const HOUR = DAY / 24;
/** An event with none of these happens once. */
const OF_SERIES = new Set(['RRULE', 'RDATE', 'EXRULE', 'EXDATE']);

/** A series is followed for this long at most; travel that lasts longer is refused anyway. */
export const LONGEST = 11 * 366 * DAY;

function sequenceOf(event: Component): number {
  return Number(event.text('SEQUENCE')) || 0;
}

/** The occurrences that count, of an event and the copies that move or cancel some of them. Throws a `BadValue`. */
export class Series {
  constructor(private readonly setting: Setting) {}

  occurrences(
    master: Component | undefined,
    copies: readonly Component[],
    from: number | undefined,
  ): Occurrence[] {
    const { counts } = this.setting;
    const isRange = (copy: Component): boolean =>
      copy.get('RECURRENCE-ID')?.parameters.RANGE?.toUpperCase() === 'THISANDFUTURE';
    const own = (copy: Component): Occurrence[] =>
      counts(copy, master) ? [this.occurrenceOf(copy, master)] : [];
    if (!master) return latestOf(copies, (copy) => this.replaced(copy).wall).flatMap(own);
    const isCounted = counts(master);
    if (!isCounted && !copies.some((copy) => counts(copy, master))) return [];

    const first = this.occurrenceOf(master);
    if (copies.length === 0 && !master.properties.some(({ name }) => OF_SERIES.has(name))) return [first];
    const keyOf = (moment: Moment): number => this.wallInSeries(moment, first.start);
    const changes = latestOf(copies, (copy) => keyOf(this.replaced(copy))).map((copy) => ({
      copy,
      wall: keyOf(this.replaced(copy)),
    }));
    const ranges = changes
      .filter(({ copy }) => isRange(copy))
      .sort((a, b) => a.wall - b.wall)
      .map(({ copy, wall }) => {
        const { start, length } = this.occurrenceOf(copy, master);
        return { copy, wall, length, shift: keyOf(start) - wall, isCounted: counts(copy, master) };
      });
    const wanted = isCounted || ranges.some((range) => range.isCounted);
    const earliestShift = ranges.reduce((least, { shift }) => Math.min(least, shift), 0);
    const all = wanted ? this.expand(first, from, earliestShift) : [];

    const excluded = new Instances(first.start.isDate);
    for (const property of master.all('EXDATE'))
      for (const moment of this.moments(property)) excluded.add(keyOf(moment), moment.isDate);
    for (const { value, line } of master.all('EXRULE')) {
      const last = all.reduce((most, { start }) => Math.max(most, start.wall), -Infinity);
      for (const wall of this.follow(new Rule(value, line, first.start.isDate), first.start, last))
        excluded.add(wall, false);
    }
    const replaced = new Instances(first.start.isDate);
    for (const { copy, wall } of changes) replaced.add(wall, this.replaced(copy).isDate);

    const regular: Occurrence[] = [];
    for (const occurrence of all) {
      const { wall } = occurrence.start;
      if (excluded.has(wall) || replaced.has(wall)) continue;
      const range = ranges.findLast((change) => change.wall <= wall);
      if (!(range?.isCounted ?? isCounted)) continue;
      regular.push(
        range
          ? {
              ...occurrence,
              start: movedTo(first.start, wall + range.shift),
              length: range.length,
              event: range.copy,
            }
          : occurrence,
      );
    }
    // A copy is stale if a later revision of the series has dropped its occurrence.
    const current = changes.filter(
      ({ copy, wall }) => !excluded.has(wall) || sequenceOf(copy) >= sequenceOf(master),
    );
    return regular.concat(current.flatMap(({ copy }) => own(copy)));
  }

  /** The first occurrence, those of its rules, and those that it lists. */
  private expand(first: Occurrence, from: number | undefined, earliestShift: number): Occurrence[] {
    const { event, start } = first;
    const { last, openEnd, at } = this.setting;
    const horizon =
      last === undefined ? Math.max(start.wall, from ?? -Infinity) + LONGEST : last - earliestShift;
    const walls = new Set([start.wall]);
    let cycle: number | undefined;
    for (const { value, line } of event.all('RRULE').filter((rule) => rule.value !== '')) {
      at(line);
      const rule = new Rule(value, line, start.isDate);
      let until = horizon;
      if (rule.isEndless && last === undefined) {
        until =
          (openEnd ?? bad(calendarNotice('endless-series', { title: event.text('SUMMARY') }))) -
          earliestShift;
        cycle = commonCycle(cycle ?? 1, rule.cycle);
      }
      // The start is the first occurrence even if the rule does not match it, and counts as one.
      const repeats = this.follow(rule, start, until).filter((wall) => wall !== start.wall);
      for (const wall of repeats.slice(0, rule.count - 1)) walls.add(wall);
    }
    const all = [...walls].map(
      (wall): Occurrence => ({ event, length: first.length, start: movedTo(start, wall), cycle }),
    );
    for (const property of event.all('RDATE')) {
      const ends = property.value.split(',').map((text) => text.split('/')[1]);
      for (const [index, moment] of this.moments(property).entries()) {
        const end = ends[index];
        const length =
          end === undefined
            ? first.length
            : /^\+?P/i.test(end)
              ? readDuration(end)
              : lengthBetween(moment, readMoment(end, moment.zone));
        const timeOfDay = moment.isDate ? start.wall - Math.floor(start.wall / DAY) * DAY : 0;
        all.push({ event, length, start: movedTo(start, this.wallInSeries(moment, start) + timeOfDay) });
      }
    }
    return all;
  }

  private follow(rule: Rule, start: Moment, horizon: number): number[] {
    const { until } = rule;
    let last = Infinity;
    if (until?.isDate) last = until.wall + DAY - 1;
    // Google ends an all-day series a second before the day after it, and Outlook as its last day begins; both in UTC.
    else if (until?.zone && start.isDate && until.wall % 60_000 === 59_000)
      last = this.wallInSeries({ ...until, wall: until.wall + 1000 }, start) - 1;
    else if (until && start.isDate) last = this.dateOfUntil(until, start);
    else if (until) last = wallIn(until, start.zone ?? this.setting.home);
    const walls = rule.expand(start.wall, Math.min(horizon, last), this.setting.allowance);
    return start.isDate ? walls.map((wall) => Math.floor(wall / DAY) * DAY) : walls;
  }

  /** The last date of an all-day series whose UNTIL is a time. Most programs mean the date as written. */
  private dateOfUntil(until: Moment, start: Moment): number {
    if (until.zone !== UTC) return until.wall;
    const { home, isOutlook } = this.setting;
    const isNextDay = !home && until.wall % DAY >= 21 * HOUR;
    return (
      this.localMidnight(until, start) ??
      (isOutlook || start.writtenIn || isNextDay ? this.nearestMidnight(until) : until.wall)
    );
  }

  /** The date that begins at this moment in a zone in which the all-day series may have been made. */
  private localMidnight(moment: Moment, { writtenIn }: Moment): number | undefined {
    const { home, defined } = this.setting;
    for (const zone of [writtenIn, home, ...defined]) {
      // An unknown zone tells nothing, and an all-day event does not need it.
      const wall =
        zone &&
        catchBad(
          () => wallIn(moment, zone),
          () => undefined,
        );
      if (wall !== undefined && wall % DAY === 0) return wall;
    }
    return undefined;
  }

  /** For a time in UTC that stands for midnight in an unknown zone. Outlook's zones are taken to run from -10 to +13. */
  private nearestMidnight({ wall }: Moment): number {
    return this.setting.isOutlook
      ? Math.floor((wall + 13 * HOUR) / DAY) * DAY
      : Math.ceil(wall / DAY - 0.5) * DAY;
  }

  /** A moment that refers to an occurrence, on the series' own clock. */
  private wallInSeries(moment: Moment, start: Moment): number {
    if (!start.isDate) return wallIn(moment, start.zone ?? this.setting.home);
    if (moment.zone !== UTC) return Math.floor(moment.wall / DAY) * DAY;
    return this.localMidnight(moment, start) ?? this.nearestMidnight(moment);
  }

  private moments({ value, line, parameters }: Property): Moment[] {
    this.setting.at(line);
    const zone = parameters.TZID ? this.setting.zoneNamed(parameters.TZID) : undefined;
    // What is declared a date is one, even with a midnight after it.
    const listed = parameters.VALUE?.toUpperCase() === 'DATE' ? value.replace(/T000000Z?/gi, '') : value;
    return listed.split(',').flatMap((text) => (text === '' ? [] : readMoment(text.split('/')[0], zone)));
  }

  private moment(event: Component, name: string): Moment | undefined {
    const property = event.get(name);
    return property && (this.moments(property)[0] ?? readMoment(''));
  }

  private replaced(copy: Component): Moment {
    return this.moment(copy, 'RECURRENCE-ID') as Moment;
  }

  private occurrenceOf(event: Component, master?: Component): Occurrence {
    this.setting.at(event.line);
    const written = this.moment(event, 'DTSTART') ?? this.moment(event, 'RECURRENCE-ID');
    if (!written) return bad(calendarNotice('no-start'));
    const end = this.moment(event, 'DTEND');
    const duration = event.get('DURATION');
    if (duration) this.setting.at(duration.line);
    let length: Length = { nominal: 0, exact: 0 };
    if (end) length = lengthBetween(written, end);
    else if (duration) length = readDuration(duration.value);
    else if (master && !event.get('DTSTART')) length = this.occurrenceOf(master).length;
    // Outlook writes an all-day event as midnight to midnight, but it belongs to no zone.
    const isAllDay =
      event.text('X-MICROSOFT-CDO-ALLDAYEVENT')?.toUpperCase() === 'TRUE' && written.wall % DAY === 0;
    return {
      event,
      length,
      start: isAllDay ? { wall: written.wall, isDate: true, writtenIn: written.zone } : written,
    };
  }
}

/** A set of a series' occurrences. A date stands for all on that day. */
class Instances {
  private readonly walls = new Set<number>();
  private readonly days = new Set<number>();

  constructor(private readonly allDay: boolean) {}

  add(wall: number, isDate: boolean): void {
    if (isDate || this.allDay) this.days.add(Math.floor(wall / DAY));
    else this.walls.add(wall);
  }

  has(wall: number): boolean {
    return this.walls.has(wall) || this.days.has(Math.floor(wall / DAY));
  }
}

/** Of the events with one key, those of the latest revision. Several are kept if nothing tells them apart. */
export function latestOf(events: readonly Component[], keyOf: (event: Component) => unknown): Component[] {
  if (events.length < 2) return [...events];
  const stamp = (event: Component): string => event.text('LAST-MODIFIED') ?? event.text('DTSTAMP') ?? '';
  const latest = new Map<unknown, Component[]>();
  for (const event of events) {
    const key = keyOf(event);
    const known = latest.get(key);
    const order = known
      ? sequenceOf(event) - sequenceOf(known[0]) ||
        Number(stamp(event) > stamp(known[0])) - Number(stamp(event) < stamp(known[0]))
      : 1;
    if (order > 0) latest.set(key, [event]);
    else if (order === 0) known?.push(event);
  }
  return [...latest.values()].flat();
}
