import { civil, type Day, MONTHS } from '../../model/dates.js';
import { type Draft, type DraftFare, isCounted, spanOf } from './draft.js';

function some(typed: string, plural: string): string {
  const number = typed.trim() || '?';
  return `${number} ${number === '1' ? plural.slice(0, -1) : plural}`;
}

/** Such as `8 travel days within 28 days, one person`. */
export function describeFare(fare: DraftFare, { riders }: Draft): string {
  const { unit, period, maxRiders } = fare;
  const what =
    unit === 'unlimited'
      ? 'Unlimited travel'
      : some(fare.allowance, unit === 'days' ? 'travel days' : 'rides');
  const when =
    period === 'forever'
      ? ''
      : ` ${unit === 'unlimited' ? 'for' : 'within'} ${isCounted(period) ? some(fare.length, period) : `a ${period}`}`;
  const together = maxRiders.trim() === '' ? 'any number together' : `up to ${maxRiders} together`;
  const who = { personal: 'one person', handover: 'handed over, one person a day', together }[fare.sharing];
  const names = riders.filter(({ id }) => fare.riders?.includes(id)).map(({ name }) => name);
  return `${what}${when}, ${who}${fare.riders ? `, only for ${names.join(', ') || 'nobody'}` : ''}`;
}

/** Tells saved problems apart, as in `Mum, Dad and 1 more, Jan 2027 to Mar 2027`. */
export function describeDraft({ riders }: Draft): string {
  const names = riders
    .slice(0, 2)
    .map(({ name }) => name.slice(0, 20))
    .join(', ');
  const month = (day: Day): string => `${MONTHS[civil(day).month - 1].slice(0, 3)} ${civil(day).year}`;
  const months = [...new Set(spanOf(riders)?.map(month))].join(' to ');
  return `${names}${riders.length > 2 ? ` and ${riders.length - 2} more` : ''}, ${months || 'no days'}`;
}

/** A sign for each rider, so that colour is never all that tells them apart: initials, or numbers if two match. */
export function badgesOf(names: readonly string[]): string[] {
  const initials = names.map((name) => /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '?');
  return new Set(initials).size === names.length ? initials : names.map((_, index) => String(index + 1));
}
