// Days since 1970 and the periods of tickets, written apart from the product's.
const DAY = 86_400_000;
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

export const dayOf = (date) => Date.parse(date) / DAY;
export const dateOf = (day) => new Date(day * DAY).toISOString().slice(0, 10);
export const weekdayOf = (day) => WEEKDAYS[(day + 3) % 7];
export const mondayOf = (day) => day - ((day + 3) % 7);
export const dayOfMonth = (day) => new Date(day * DAY).getUTCDate();
export const daysFrom = (first, last) => Array.from({ length: last - first + 1 }, (_, step) => first + step);

const lengths = new Map();

/** `1 month 4 days` as `{ months: 1, days: 4 }`. */
export function lengthOf(text) {
  const count = (unit) => Number(new RegExp(`(\\d+) ${unit}`).exec(text)?.[1] ?? 0);
  if (!lengths.has(text))
    lengths.set(
      text,
      Object.freeze({ months: 12 * count('year') + count('month'), days: 7 * count('week') + count('day') }),
    );
  return lengths.get(text);
}

export function lastDayOf(first, { months, days }) {
  if (months === 0) return first + days - 1;
  const start = new Date(first * DAY);
  const [year, month] = [start.getUTCFullYear(), start.getUTCMonth() + months];
  const dayBeforeSameDate = Date.UTC(year, month, start.getUTCDate() - 1);
  return Math.min(dayBeforeSameDate, Date.UTC(year, month + 1, 0)) / DAY + days;
}

export function beginsCalendarPeriod(day, unit, weekStarts = 'mon') {
  if (unit === 'week') return weekdayOf(day) === weekStarts;
  return dayOfMonth(day) === 1 && (unit === 'month' || dateOf(day).endsWith('-01-01'));
}
