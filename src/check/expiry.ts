import { civil, type Day, dayOf, daysInMonth, weekday } from '../model/dates.js';
import type { Validity } from '../model/validity.js';

/** A ticket's last valid day. Worked out apart from `windowOf`, which the solvers use. */
export function lastValidDay(validity: Validity, first: Day): Day {
  const { year, month, date } = civil(first);
  switch (validity.type) {
    case 'forever':
      return Infinity;
    case 'days':
      return first + validity.count - 1;
    case 'months': {
      const length = daysInMonth(year, month + validity.count);
      const monthStart = dayOf(year, month + validity.count, 1);
      return date > length ? monthStart + length - 1 : monthStart + date - 2;
    }
    case 'calendar week': {
      let last = first;
      while (weekday(last + 1) !== validity.weekStarts) last++;
      return last;
    }
    case 'calendar month':
      return first + daysInMonth(year, month) - date;
    case 'calendar year':
      return dayOf(year + 1, 1, 1) - 1;
  }
}
