import { RRuleTemporal } from 'rrule-temporal';
import { calendarNotice } from '../../messages/calendars.js';
import { greatestDivisor } from '../../model/divisor.js';
import { InputError } from '../../model/errors.js';
import { bad } from '../value.js';
import { DAY } from '../zone.js';
import { type Moment, readMoment } from './time.js';

/** Occurrences made, dates tried for them and days marked, in one file. */
export const MOST_STEPS = 1_000_000;

/** The length of each frequency's period, roughly, in days. */
const PERIODS = new Map(
  Object.entries({
    SECONDLY: 1 / 86_400,
    MINUTELY: 1 / 1440,
    HOURLY: 1 / 24,
    DAILY: 1,
    WEEKLY: 7,
    MONTHLY: 30,
    YEARLY: 365,
  }),
);
const NUMBERS = /^[-+]?\d{1,3}(,[-+]?\d{1,3})*$/;
const PARTS = new Map(
  Object.entries({
    FREQ: /^[A-Z]+$/,
    INTERVAL: /^0*[1-9]\d{0,5}$/,
    // Some programs write 0 or -1 for no count.
    COUNT: /^(\d{1,9}|-1)$/,
    UNTIL: /./,
    WKST: /^(MO|TU|WE|TH|FR|SA|SU)$/,
    BYDAY: /^(([-+]?\d\d?)?(MO|TU|WE|TH|FR|SA|SU)(,|$))+$/,
    BYMONTH: /^((0?[1-9]|1[0-2])L?(,|$))+$/,
    BYMONTHDAY: NUMBERS,
    BYYEARDAY: NUMBERS,
    BYWEEKNO: NUMBERS,
    BYSETPOS: NUMBERS,
    BYHOUR: NUMBERS,
    BYMINUTE: NUMBERS,
    BYSECOND: NUMBERS,
    RSCALE: /^[A-Z-]+$/,
    SKIP: /^[A-Z]+$/,
  }),
);

/** With only these, a rule of days or weeks repeats at even gaps. */
const EVEN_PARTS = ['FREQ', 'INTERVAL', 'WKST'];

/** In weeks. A longer cycle is of no use as a pattern. */
const LONGEST_CYCLE = 53;

/** The weeks after which two cycles begin together again, or Infinity if they are too many. */
export function commonCycle(a: number, b: number): number {
  const weeks = Math.max(a, b) > LONGEST_CYCLE ? Infinity : (a * b) / greatestDivisor(a, b);
  return weeks > LONGEST_CYCLE ? Infinity : weeks;
}

/** Keeps the expansion of one file within its limit. */
export class Allowance {
  private left = MOST_STEPS;

  constructor(private readonly file: string) {}

  spend(steps: number, line: number): void {
    this.left -= steps;
    if (this.left >= 0) return;
    throw new InputError({
      file: this.file,
      line,
      ...calendarNotice('too-many-repeats', { limit: MOST_STEPS }),
    });
  }
}

/** A recurrence rule. It repeats on the wall clock, so it knows nothing of zones. */
export class Rule {
  readonly until?: Moment;
  readonly count: number;
  private readonly parts = new Map<string, string>();
  /** Roughly the dates and times that the library tries, for each day of a series. */
  private readonly stepsPerDay: number;

  /** Throws a `BadValue`. In a rule for dates, RFC 5545 has the parts for times of day ignored. */
  constructor(
    private readonly text: string,
    private readonly line: number,
    isForDates = false,
  ) {
    for (const part of text
      .toUpperCase()
      .replace(/^RRULE:|\s/g, '')
      .split(';')) {
      const [key, value = ''] = part.split('=');
      const isUnset = part === '' || (part === `${key}=` && PARTS.has(key));
      if (isUnset || key.startsWith('X-') || (isForDates && /^BY(HOUR|MINUTE|SECOND)$/.test(key))) continue;
      if (value.length > 2000 || !PARTS.get(key)?.test(value)) this.refuse();
      this.parts.set(key, value.replace(/,$/, ''));
    }
    const { parts } = this;
    const period = PERIODS.get(parts.get('FREQ') ?? '') ?? this.refuse();
    const size = (key: string): number => parts.get(key)?.split(',').length ?? 1;
    const scansDays = period > 7 && ['BYDAY', 'BYWEEKNO', 'BYSETPOS'].some((key) => parts.has(key));
    const dates = scansDays
      ? Math.min(
          period,
          (period / 7) * size('BYDAY'),
          5 * size('BYDAY') * (parts.has('BYMONTH') ? size('BYMONTH') : 12),
        )
      : size('BYDAY') * size('BYMONTHDAY') * size('BYYEARDAY');
    this.stepsPerDay =
      (dates * size('BYHOUR') * size('BYMINUTE') * size('BYSECOND')) /
      period /
      Number(parts.get('INTERVAL') ?? 1);
    const until = parts.get('UNTIL');
    this.until = until === undefined ? undefined : readMoment(until);
    this.count = Math.max(0, Number(parts.get('COUNT'))) || Infinity;
    parts.delete('UNTIL');
    parts.delete('COUNT');
  }

  get isEndless(): boolean {
    return this.until === undefined && this.count === Infinity;
  }

  /** After how many weeks it repeats itself. Infinity if it goes by months or years, or by hours. */
  get cycle(): number {
    const { parts } = this;
    const period = PERIODS.get(parts.get('FREQ') ?? '');
    const isDated = ['BYMONTH', 'BYMONTHDAY', 'BYYEARDAY', 'BYWEEKNO'].some((key) => parts.has(key));
    if (isDated || (period !== 1 && period !== 7)) return Infinity;
    const days = period * Number(parts.get('INTERVAL') ?? 1);
    return commonCycle(1, days % 7 === 0 ? days / 7 : days);
  }

  /** The wall times that match the rule from `start` to `last`, and at most `count` of them. */
  expand(start: number, last: number, allowance: Allowance): number[] {
    let walls: number[] = [];
    const steps = (to: number): number => 20 + (this.stepsPerDay * Math.max(0, to - start)) / DAY;
    if (this.count === Infinity) allowance.spend(steps(last), this.line);
    // A counted series is tried over longer and longer spans, so that it costs only what it uses.
    let span = this.count === Infinity ? Infinity : (2 * this.count * DAY) / this.stepsPerDay;
    for (let to = start - 1; to < last && walls.length < this.count; span *= 8) {
      to = Math.min(last, start + span);
      if (this.count !== Infinity) allowance.spend(steps(to), this.line);
      walls = this.between(start, to);
    }
    return walls.slice(0, this.count);
  }

  private between(start: number, last: number): number[] {
    const { parts } = this;
    const period = PERIODS.get(parts.get('FREQ') ?? '');
    // The commonest rules need no library, which is slow to make each date.
    if ((period === 1 || period === 7) && [...parts.keys()].every((key) => EVEN_PARTS.includes(key))) {
      const gap = period * DAY * Number(parts.get('INTERVAL') ?? 1);
      return Array.from({ length: 1 + Math.floor((last - start) / gap) }, (_, at) => start + at * gap);
    }
    const compact = (wall: number): string =>
      `${new Date(wall).toISOString().slice(0, 19).replace(/[-:]/g, '')}Z`;
    const rule = [...parts].map((pair) => pair.join('=')).join(';');
    try {
      const found = new RRuleTemporal({
        rruleString: `DTSTART:${compact(start)}\nRRULE:${rule};UNTIL=${compact(last)}`,
        maxIterations: 2 * MOST_STEPS,
        maxCandidateEvaluations: 2 * MOST_STEPS,
      }).all();
      return found.map((moment) => moment.epochMilliseconds);
    } catch {
      return this.refuse();
    }
  }

  private refuse(): never {
    return bad(calendarNotice('bad-repeat', { rule: this.text }));
  }
}
