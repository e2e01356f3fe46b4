import { type Day, dayOf, daysInMonth, isoDate, WEEKDAYS, weekday } from '../../model/dates.js';
import { quote } from '../../model/errors.js';
import { memo } from '../../model/memo.js';
import { monthNamed, realDay, weekdayNamed } from '../dates.js';
import type { DateOrder } from '../options.js';
import { bad } from '../value.js';
import { DAY, offsetIn, wallAt, type Zone } from '../zone.js';
import { MOST_REMEMBERED } from './grid.js';

/** A date as it is written, before the file's day-month order is settled. */
interface Written {
  readonly year: number;
  /** The month and then the day, unless `needsOrder`: then they are as written. */
  readonly first: number;
  readonly second: number;
  readonly needsOrder: boolean;
  /** 0 for Monday, or -1. */
  readonly weekday: number;
  /** Where it has a time and an offset from UTC: that time in UTC, from the date's midnight. */
  readonly utcTime?: number;
}

const TIME =
  /(?:T|,? (?:at )?)(\d\d?)(?:[:.h](\d\d)(?:[:.]\d\d(?:[.,]\d+)?)?(?: ?([ap])\.?m\.?)?| ?([ap])\.?m\.?)(?: ?(Z|UTC|GMT)? ?([-+]\d\d?(?::?\d\d)?)?(?: ?\(?[A-Z]{3,4}\)?)?)$/i;

/** The other languages whose spreadsheets are met most. English is tried first. */
const LANGUAGES = ['de', 'fr', 'es', 'it', 'nl', 'pt'];
const bare = (word: string): string => word.toLowerCase().replace('.', '');

/** Names by their number, from 1. In 2024 the 1st of January is a Monday. */
const foreignNames = memo((unit: 'month' | 'weekday'): Map<string, number> => {
  const names = new Map(unit === 'month' ? [['mrz', 3]] : []);
  for (const language of LANGUAGES) {
    // Most short weekdays are too like people's names and months: Sam, Dom, mar.
    for (const style of unit === 'month' || language === 'de' ? ['long', 'short'] : ['long']) {
      const format = new Intl.DateTimeFormat(language, { [unit]: style, timeZone: 'UTC' });
      for (let number = 1; number <= (unit === 'month' ? 12 : 7); number++) {
        names.set(
          bare(format.format(DAY * (unit === 'month' ? dayOf(2024, number, 1) : dayOf(2024, 1, number)))),
          number,
        );
      }
    }
  }
  return names;
});

/** From 1, or 0. */
function monthIn(word: string): number {
  return monthNamed(word) || (foreignNames('month').get(bare(word)) ?? 0);
}

/** 0 for Monday, or -1. */
function weekdayIn(word: string): number {
  const english = weekdayNamed(word);
  return english >= 0 || !/^\p{L}{2}/u.test(word)
    ? english
    : (foreignNames('weekday').get(bare(word)) ?? 0) - 1;
}

export function isWeekdayOrTime(cell: string): boolean {
  return weekdayIn(cell) >= 0 || /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i.test(cell);
}

/** Whether a cell that is no date may be a slip for one, as `15/03` or `15 Marhc 2027` is. */
export function resemblesDate(cell: string): boolean {
  return /^(\p{L}+\.?,? )?\d\d?([-/.]\d|\.?[- ]\p{L}{3})|^\d{4}[-/.]\d+[-/.]|^\p{L}{3,} \d\d?, \d{4}$|^[45]\d{4}$/u.test(
    cell,
  );
}

/** Such as `Exported on 2027-04-01`: it starts with a word that no date does. */
export function readsAsProse(cell: string): boolean {
  const word = /^\p{L}{3,}(?=:? )/u.exec(cell)?.[0];
  return word !== undefined && monthIn(word) === 0 && weekdayIn(word) < 0;
}

function fullYear(digits: string): number {
  return Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);
}

function parse(cell: string): Written | undefined {
  if (cell.length < 6 || cell.length > 64 || !/\p{Nd}/u.test(cell)) return undefined;
  let text = cell.normalize('NFKC').replace(/[‐-―]/g, '-');
  const time = TIME.exec(text);
  // `Mon 15.03.27` must not lose its date as a time.
  const hasTime = time !== null && /\d.*\d/.test(text.slice(0, time.index));
  if (hasTime) text = text.slice(0, time.index);
  const named = /^(\p{L}+)\.?,? (?=.)|,? \(?(\p{L}+)\)?$/u.exec(text);
  const day = named ? weekdayIn(named[1] ?? named[2]) : -1;
  if (named && day >= 0) text = text.replace(named[0], '');

  let utcTime: number | undefined;
  if (hasTime && (time[5] || time[6])) {
    const half = (time[3] ?? time[4])?.toLowerCase();
    const hours = half ? (Number(time[1]) % 12) + (half === 'p' ? 12 : 0) : Number(time[1]);
    utcTime = (60 * hours + Number(time[2] ?? 0)) * 60_000 - offsetIn(time[6] ?? '');
  }
  const written = (
    year: string,
    first: string | number,
    second: string,
    needsOrder = false,
  ): Written | undefined =>
    first === 0
      ? undefined
      : {
          year: fullYear(year),
          first: Number(first),
          second: Number(second),
          needsOrder,
          weekday: day,
          utcTime,
        };

  let parts =
    /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/.exec(text) ?? /^(20\d\d)([01]\d)([0-3]\d)$/.exec(text);
  if (parts) return written(parts[1], parts[2], parts[3]);
  parts = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/.exec(text);
  if (parts) return written(parts[4], parts[1], parts[3], true);
  parts =
    /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:of |de )?(\p{L}{3,})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/iu.exec(
      text,
    );
  if (parts) return written(parts[3], monthIn(parts[2]), parts[1]);
  parts = /^(\p{L}{3,})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)$/iu.exec(text);
  if (parts) return written(parts[3], monthIn(parts[1]), parts[2]);
  parts = /^(\d{4})[-/ ](\p{L}{3,})[-/ ](\d\d?)$/u.exec(text);
  return parts ? written(parts[1], monthIn(parts[2]), parts[3]) : undefined;
}

/** Whether the cell has the form of a date, such as 30 February has. */
export function looksLikeDate(cell: string): boolean {
  return parse(cell) !== undefined;
}

/** Reads the dates of one file. */
export class DateReader {
  private readonly parsed = memo(parse, MOST_REMEMBERED);

  constructor(private readonly zone?: Zone) {}

  isDate(cell = ''): boolean {
    return this.parsed(cell) !== undefined;
  }

  /** What a cell says of the file's order: the only one that fits it, or `either` if both do and they differ. */
  evidence(cell = ''): DateOrder | 'either' | undefined {
    const written = this.parsed(cell);
    if (!written?.needsOrder || written.first === written.second) return undefined;
    const fits = (month: number, date: number): boolean =>
      month >= 1 &&
      month <= 12 &&
      date >= 1 &&
      date <= daysInMonth(written.year, month) &&
      (written.weekday < 0 || weekday(dayOf(written.year, month, date)) === written.weekday);
    const [dmy, mdy] = [fits(written.second, written.first), fits(written.first, written.second)];
    return dmy && mdy ? 'either' : dmy ? 'dmy' : mdy ? 'mdy' : undefined;
  }

  /** Throws a `BadValue`. A date is taken as it is written, unless it has an offset and the reader has a zone. */
  read(cell: string, order: DateOrder | undefined): Day {
    const written = this.parsed(cell);
    if (!written) {
      const remedy = /^\d{5}([.,]\d+)?$/.test(cell)
        ? "This may be a spreadsheet's number for a date: format the column as dates."
        : 'Write it with its year, as in 2027-03-15.';
      return bad(`cannot read ${quote(cell)} as a date`, remedy);
    }
    const { year, first, second, utcTime } = written;
    const swapped = written.needsOrder && (order ? order === 'dmy' : first > 12);
    const day = swapped ? realDay(year, second, first, cell) : realDay(year, first, second, cell);
    if (written.weekday >= 0 && weekday(day) !== written.weekday) {
      bad(
        `${quote(cell)} is not a date: ${isoDate(day)} is a ${WEEKDAYS[weekday(day)]}`,
        'Correct the date or the day of the week.',
      );
    }
    return this.zone && utcTime !== undefined
      ? Math.floor(wallAt(this.zone, day * DAY + utcTime) / DAY)
      : day;
  }
}
