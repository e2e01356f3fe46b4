import { kindNotice } from '../../messages/fare-kinds.js';
import { fareNotice } from '../../messages/fares.js';
import { timeNotice } from '../../messages/times.js';
import { clockTime, isoDate, MINUTES_A_DAY } from '../../model/dates.js';
import { formatMoney } from '../../model/money.js';
import type { Fare } from '../../model/problem.js';
import { ownFareName } from '../../model/tariff-use.js';
import { dayAndTimeAt, earliest, lastMomentFrom } from '../../tariff/times.js';
import { windowOf } from '../../tariff/window.js';
import type { Entry, Position } from '../position.js';
import { wholeNumber } from '../value.js';
import type { DayAndTime } from './clock.js';
import { indexOfName } from './fares.js';
import { readPrice } from './price.js';
import { readRefundOffers } from './refunds.js';
import { type HELD, MOST_UNITS } from './schema.js';
import type { HeldTicket } from './spent.js';

export function readHeld(
  entry: Entry<typeof HELD>,
  position: Position,
  {
    fares,
    riderNames,
    currency,
  }: { fares: readonly Fare[]; riderNames: readonly string[]; currency: string },
): HeldTicket | undefined {
  const lookUp = (
    key: 'rider' | 'fare',
    name: string | undefined,
    names: readonly string[],
  ): number | undefined =>
    name === undefined ? undefined : position.at(key).read(name, () => indexOfName(name, names, key));
  const rider = lookUp('rider', entry.rider, riderNames);
  const index = lookUp(
    'fare',
    entry.fare && ownFareName(fares, entry.fare, rider),
    fares.map((fare) => fare.name),
  );
  if (index === undefined) return undefined;

  const fare = fares[index];
  const { name } = fare;
  if (fare.cap) {
    return position.at('fare').fail(fareNotice('held-cap', { name }));
  }
  const since = entry.since?.day;
  const left = readLeft(entry.left, position.at('left'), { fare, currency }) ?? fare.allowance;
  const { day: until, minute = MINUTES_A_DAY - 1 } = endOf(entry, position, fare);
  const worked = 'since' in entry ? ['until', 'left', 'from'].find((key) => key in entry) : undefined;
  if (worked) {
    position.at(worked).fail(fareNotice('held-since-and', { key: worked }));
  }
  if (entry.from !== undefined && entry.from > until) {
    position
      .at('from')
      .warn(fareNotice('held-backwards', { from: isoDate(entry.from), until: isoDate(until) }));
  }
  if (fare.sharing === 'personal' && !('rider' in entry)) {
    position.fail(fareNotice('held-without-rider', { name }));
  }
  if (fare.sharing === 'personal' && rider !== undefined && fare.riders?.includes(rider) === false) {
    position.at('rider').fail(fareNotice('held-by-other', { name, rider: entry.rider }));
  }
  if (fare.validity.type !== 'forever' && !('until' in entry) && !('since' in entry)) {
    position.fail(fareNotice('held-without-until', { name }));
  }
  if (entry.refund !== undefined && fare.allowance < Infinity)
    position.at('refund').fail(fareNotice('refund-not-a-pass', { name }));
  const refunds =
    entry.refund === undefined ? undefined : readRefundOffers(entry.refund, position.at('refund'), currency);
  const late = refunds?.find(({ by }) => by > until);
  if (late)
    position
      .at('refund')
      .warn(fareNotice('refund-after-end', { by: isoDate(late.by), until: isoDate(until) }));
  return {
    fare: index,
    rider,
    left,
    until,
    ...(minute < MINUTES_A_DAY - 1 && { endsAt: minute }),
    from: entry.from ?? since,
    since,
    refunds,
    position,
  };
}

function readLeft(
  value: unknown,
  position: Position,
  { fare: { name, unit, allowance }, currency }: { fare: Fare; currency: string },
): number | undefined {
  if (value === undefined) return undefined;
  const left = position.read(value, () =>
    unit === 'credit' ? readPrice(value, currency) : wholeNumber(value, 0, MOST_UNITS),
  );
  if (left === undefined) return undefined;
  if (allowance === Infinity) return position.fail(fareNotice('held-unlimited-left', { name }));
  if (left <= allowance) return left;
  if (unit !== 'credit') return position.fail(fareNotice('held-too-much-left', { name, left, allowance }));
  const amounts = { left: formatMoney(left, currency), credit: formatMoney(allowance, currency) };
  return position.fail(kindNotice('held-too-much-credit', { name, ...amounts }));
}

/** The ticket's last valid day, and its last minute if it counts hours. */
function endOf(entry: Entry<typeof HELD>, position: Position, { name, validity, minutes }: Fare): DayAndTime {
  const { since, until } = entry;
  for (const key of ['since', 'until'] as const)
    if (minutes === undefined && entry[key]?.minute !== undefined)
      position.at(key).fail(timeNotice('time-without-hours', { name }));
  if (until || !since) return until ?? { day: Infinity };
  if (minutes === undefined) return { day: windowOf(validity, since.day)[1] };
  const { day, minute } = dayAndTimeAt(lastMomentFrom(earliest(since.day, since.minute ?? 0), minutes));
  if (since.minute === undefined)
    position
      .at('since')
      .warn(timeNotice('held-start-assumed', { name, end: `${isoDate(day)} ${clockTime(minute)}` }));
  return { day, minute };
}
