import { calendarNotice } from '../../messages/calendars.js';
import type { Day, Minute } from '../../model/dates.js';
import { InputError } from '../../model/errors.js';
import { memo } from '../../model/memo.js';
import type { Recurrence } from '../../model/problem.js';
import type { DayRides } from '../../travel/day-rides.js';
import { daysOf as patternDays } from '../../travel/patterns.js';
import { journeyFor, type ReadContext } from '../options.js';
import type { TimedDays, TravelDays } from '../travel.js';
import { catchBad, tidy } from '../value.js';
import { DAY, namedZone, UTC } from '../zone.js';
import { byTimes, endlessPatterns } from './endless.js';
import { withinPeriod } from './period.js';
import { Allowance } from './rule.js';
import { latestOf, Series } from './series.js';
import { type Component, parseCalendars } from './syntax.js';
import { localSpan } from './time.js';
import { groupedBy, ridesOf, timedRides, timesByDay, type Visit, waysByDay } from './visits.js';
import { zonesOf } from './zones.js';

/** Series that go on. Their days are apart from the other travel, as leave is taken from them. */
export interface SeriesPattern {
  readonly journey: string;
  readonly recurrence: Recurrence;
  /** On each of its days in the long run. May be `USUAL`. */
  readonly rides: DayRides;
  /** Each with its own times. */
  readonly days: TimedDays;
}

export interface CalendarReading {
  /** By rider, whose name is empty, and then by journey. */
  readonly travel: ReadonlyMap<string, ReadonlyMap<string, TimedDays>>;
  readonly patterns: readonly SeriesPattern[];
  /** Each occurrence in the period, with its times of day. */
  readonly visits: readonly Visit[];
}

/** Every date that an event touches is a travel day, and a night shift is one day's rides over two dates. */
export function readCalendar(text: string, context: ReadContext): CalendarReading {
  const { file, options, findings, log } = context;
  const { from = -Infinity, to = Infinity, match } = options;
  const allowance = new Allowance(file);
  const calendars = context.once('calendars', () => parseCalendars(text, file));
  if (calendars.some((calendar) => calendar.text('VERSION') === '1.0')) {
    throw new InputError({ file, ...calendarNotice('old-calendar') });
  }
  const visits = calendars.flatMap((calendar) => visitsIn(calendar, allowance, context));
  if (visits.length === 0 && findings.faults.length === 0)
    findings.warn({ file, ...calendarNotice('no-events', { match }) });
  const titles = match ? titleCounts(visits.filter(({ last }) => last >= (log.recorded.from ?? from))) : [];
  if (match && titles.length > 1)
    findings.warn({ file, ...calendarNotice('several-titles', { match, titles }) });

  const journeys = new Map<string, TimedDays>();
  const patterns = [...groupedBy(visits, ({ journey }) => journey)].flatMap(([journey, own]) => {
    const days: TravelDays = new Map();
    for (const [day, ways] of waysByDay(own, from, to)) days.set(day, ridesOf(ways, log));
    const times = timesByDay(own, from, to);
    const taken = takePatterns(own, { days, times }, context);
    journeys.set(
      journey,
      new Map(Array.from(days, ([day, rides]) => [day, timedRides(rides, times.get(day), log)])),
    );
    return taken.map((pattern) => ({ ...pattern, journey }));
  });
  return { travel: new Map([['', journeys]]), patterns, visits };
}

/** The patterns among one journey's visits. The days that are theirs alone are taken out of `days`. */
function takePatterns(
  visits: readonly Visit[],
  { days, times }: { days: TravelDays; times: ReadonlyMap<Day, readonly Minute[]> },
  { log, openEnd }: ReadContext,
): Omit<SeriesPattern, 'journey'>[] {
  if (openEnd === undefined) return [];
  const { from = -Infinity } = log.range;
  const dated = waysByDay(
    visits.filter(({ cycle }) => cycle === undefined),
    from,
    openEnd,
  );
  const endless = visits.filter(({ cycle }) => cycle !== undefined);
  const lasting = endless.length === visits.length ? times : timesByDay(endless, from, openEnd);
  return endlessPatterns(visits, from, openEnd)
    .flatMap((pattern) => byTimes(pattern, lasting))
    .flatMap(({ pattern: { ways, ...recurrence }, times: usual }) => {
      const rides = ridesOf(ways, log);
      const own = patternDays(recurrence);
      for (const day of own) if (days.get(day) === rides && !dated.has(day)) days.delete(day);
      if (rides === 0) return [];
      const timed = new Map(own.map((day) => [day, timedRides(rides, times.get(day), log)]));
      return { recurrence, rides: timedRides(rides, usual, log), days: timed };
    });
}

/** The commonest first. Titles that differ only in case are one. */
function titleCounts(visits: readonly Visit[]): { title: string; count: number }[] {
  const groups = groupedBy(visits, ({ title }) => title.toLowerCase());
  return Array.from(groups.values(), (own) => ({ title: own[0].title, count: own.length })).sort(
    (a, b) => b.count - a.count,
  );
}

function visitsIn(
  calendar: Component,
  allowance: Allowance,
  { file, options, findings, log, openEnd }: ReadContext,
): Visit[] {
  const { from = -Infinity, to = Infinity } = options;
  let line = calendar.line;
  const zoneNamed = zonesOf(calendar, allowance, (notice) => findings.warn({ file, line, ...notice }));
  const homeName = calendar.text('X-WR-TIMEZONE') || calendar.text('TIMEZONE-ID');
  const home = homeName ? zoneNamed(homeName) : undefined;
  const chosen = options.timezone === undefined ? undefined : namedZone(options.timezone);
  const defined = calendar.children
    .filter(({ name }) => name === 'VTIMEZONE')
    .map((zone) => zoneNamed(zone.text('TZID') ?? ''))
    .filter((zone) => zone !== UTC);

  const wanted = tidy(options.match ?? '').toLowerCase();
  const isWithdrawn = calendar.text('METHOD')?.toUpperCase() === 'CANCEL';
  const isCancelled = (event?: Component): boolean => /^CANCELL?ED$/i.test(event?.text('STATUS') ?? '');
  const whole = /^= ?(.+)/.exec(wanted)?.[1];
  const mentions = memo((text: string) => {
    const own = tidy(text).toLowerCase();
    return own === whole || own.includes(wanted);
  });
  const counts = (event: Component, master?: Component): boolean =>
    !(isWithdrawn || isCancelled(event) || isCancelled(master)) && titlesOf(event, master).some(mentions);
  const isSearched = wanted !== '' || Boolean(options.journeys?.length);
  const damaged = isSearched && calendar.children.find((event) => titlesOf(event).join().includes('\ufffd'));
  if (damaged) {
    findings.warn({ file, line: damaged.line, ...calendarNotice('damaged-title') });
  }

  const series = new Series({
    zoneNamed,
    home: home ?? (defined.length === 1 ? defined[0] : undefined),
    defined,
    isOutlook: /microsoft/i.test(calendar.text('PRODID') ?? ''),
    allowance,
    // Two days more, as another zone's clocks may be that far behind.
    last: options.to === undefined ? undefined : (to + 3) * DAY,
    openEnd: openEnd === undefined ? undefined : (openEnd + 3) * DAY,
    counts,
    at(next) {
      line = next;
    },
  });
  const visitsOf = (events: readonly Component[]): Visit[] => {
    const visits: Visit[] = [];
    const copies = events.filter((event) => event.get('RECURRENCE-ID'));
    const masters = latestOf(
      events.filter((event) => !event.get('RECURRENCE-ID')),
      () => 0,
    );
    for (const master of masters.length > 0 ? masters : [undefined]) {
      allowance.spend(copies.length, line);
      let names: { event: Component; journey: string; title: string } | undefined;
      for (const { start, length, event, cycle } of series.occurrences(
        master,
        copies,
        options.from && from * DAY,
      )) {
        line = event.line;
        const span = localSpan(start, length, chosen ?? (start.zone === UTC ? home : undefined));
        const { first, minutes } = span;
        const last = Math.min(span.last, cycle === undefined ? to : (openEnd ?? to));
        const days = last - Math.max(first, from);
        if (days < 0) continue;
        allowance.spend(days, line);
        if (names?.event !== event) {
          const titles = titlesOf(event, master);
          names = { event, journey: journeyFor(options, titles), title: tidy(titles[0]) };
        }
        // No spread here: V8 gives each object that adds to a spread a shape of its own, at many times the cost.
        visits.push({ journey: names.journey, title: names.title, first, last, minutes, cycle });
      }
    }
    return visits;
  };
  const events = calendar.children.filter(({ name }) => name === 'VEVENT');
  return [...groupedBy(events, (event) => event.text('UID') || event).values()].flatMap((own) => {
    // A fault matters only in an event that may touch the period.
    const visitsWithinPeriod = (): Visit[] =>
      catchBad(
        () => visitsOf(withinPeriod(own, log.range, allowance)),
        (notice) => {
          findings.fail({ file, line, ...notice });
          return [];
        },
      );
    return catchBad(() => visitsOf(own), visitsWithinPeriod);
  });
}

/** A changed copy takes what it does not say from its series. */
function titlesOf(event: Component, master?: Component): string[] {
  return ['SUMMARY', 'LOCATION'].map((name) => event.text(name) ?? master?.text(name) ?? '');
}
