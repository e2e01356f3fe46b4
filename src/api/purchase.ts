// Recording a purchase in a problem.

import { purchaseNotice } from '../messages/purchases.js';
import { timeNotice } from '../messages/times.js';
import { today as clock, type Day, isoDate, type Minute, NO_TIME } from '../model/dates.js';
import type { HeldEntry, ProblemDocument, Purchase } from '../model/document.js';
import { refuse } from '../model/errors.js';
import { type Fare, LIMITS, type Problem } from '../model/problem.js';
import { ownFareName } from '../model/tariff-use.js';
import { nearest } from '../model/words.js';
import { readDay } from '../read/dates.js';
import { type DayAndTime, readDayAndTime, readTime } from '../read/document/clock.js';
import { readDocument } from '../read/document/problem.js';
import { loadNeedsOf } from '../read/needs.js';
import { catchBad, nameOf, wholeNumber } from '../read/value.js';
import { endsNear, heldEntryFor } from '../tariff/purchase.js';
import { tariffOf } from '../tariff/tariff.js';
import { dayAndTimeAt, earliest, hasTimes, lastMomentFrom, latest } from '../tariff/times.js';
import { furthestDay } from './advice/horizon.js';

export interface Recorded {
  /** One for each ticket, and all alike. */
  readonly entries: readonly HeldEntry[];
  readonly first: Day;
  /** Infinity for no expiry. */
  readonly last: Day;
  /** For a ticket that counts hours: its first minute on `first`, and its last on `last`. */
  readonly times?: readonly [start: Minute, end: Minute];
}

/** A copy of the problem in which the tickets are held. Rejects with an `InputError` for bad input. */
export async function withPurchase(problem: ProblemDocument, purchase: Purchase): Promise<ProblemDocument> {
  await loadNeedsOf([problem]);
  const options = { advice: { clock: clock(), until: furthestDay } };
  const { entries } = recordOf(readDocument(problem, options), purchase);
  const result = { ...problem, held: [...[problem.held ?? []].flat(), ...entries] };
  readDocument(result, options);
  return result;
}

/** Checks a purchase against a problem. `placeOf` names a field of it in a fault. */
export function recordOf(
  problem: Problem,
  purchase: Purchase,
  placeOf = (key: keyof Purchase): string => `purchase.${key}`,
): Recorded {
  const { today = clock() } = problem;
  const read = <Value>(key: keyof Purchase, reader: (value: unknown) => Value): Value =>
    catchBad(
      () => reader(purchase?.[key]),
      (notice) => refuse(notice, { path: placeOf(key) }),
    );
  const optional = <Value>(key: keyof Purchase, reader: (value: unknown) => Value): Value | undefined =>
    purchase[key] === undefined ? undefined : read(key, reader);
  const typedFare = read('fare', nameOf);
  const typedRider = optional('rider', nameOf);
  const fare = fareNamed(ownVersion(typedFare, typedRider, problem), problem);
  const rider = riderOf(fare, typedRider, problem);
  const start: DayAndTime = optional('on', (value) => readStart(value, today)) ?? { day: today };
  const { day: on, minute: at = impliedStart(fare, rider, problem) } = start;
  if ((at === undefined) !== (fare.minutes === undefined)) {
    const notice =
      at === undefined
        ? purchaseNotice('bought-when', { name: fare.name })
        : timeNotice('time-without-hours', { name: fare.name });
    refuse(notice, { path: placeOf('on') });
  }
  const until = optional('until', (value) => readDay(value, today));
  const count = optional('count', (value) => wholeNumber(value, 1, LIMITS.held)) ?? 1;

  const terms = tariffOf(problem).terms(fare);
  const first = terms.latestStart(on);
  const end = at === undefined ? undefined : lastMomentFrom(earliest(on, at), fare.minutes ?? 0);
  const ending = end === undefined ? undefined : dayAndTimeAt(end);
  const last = until ?? ending?.day ?? terms.lastDay(first);
  const facts = { name: fare.name, first: isoDate(first) };
  const ends = ending ? [ending.day] : endsNear(terms, first, last);
  if (ends[0] !== last)
    refuse(purchaseNotice('bought-odd-end', { ...facts, ends: ends.filter(Number.isFinite).map(isoDate) }));
  if (last < on) refuse(purchaseNotice('bought-ended', { ...facts, last: isoDate(last) }));
  const isHeld = problem.held.some(
    (held) =>
      problem.fares[held.fare] === fare &&
      problem.riders[held.rider ?? -1]?.name === rider &&
      held.from === first &&
      (end === undefined || latest(held.until, held.endsAt ?? NO_TIME) === end),
  );
  if (fare.sharing === 'personal' && fare.allowance === Infinity && (isHeld || count > 1))
    refuse(purchaseNotice('bought-twice', { ...facts, rider }));
  return {
    entries: Array.from({ length: count }, () => heldEntryFor(terms, { on, at, until, rider })),
    first,
    last,
    ...(ending && at !== undefined && { times: [at, ending.minute] }),
  };
}

/** Rides with no times last their whole day, so advice starts their hours at midnight, and names no time. */
function impliedStart(fare: Fare, rider: string | undefined, problem: Problem): Minute | undefined {
  const { riders: mayUse } = tariffOf(problem).coverage(fare);
  const users = problem.riders.filter(({ name }, index) =>
    fare.sharing === 'personal' ? name === rider : mayUse[index],
  );
  return fare.minutes === undefined || users.some(hasTimes) ? undefined : 0;
}

/** A time alone is today's. */
function readStart(value: unknown, today: Day): DayAndTime {
  const isTime = typeof value === 'string' && /^\d\d?(?:[:.h]\d\d)? ?(?:[ap]\.?m\.?)?$/i.test(value.trim());
  return isTime ? { day: today, minute: readTime(value) } : readDayAndTime(value, today);
}

/** As it is typed, or else the only one that differs from that in case alone. */
function oneOf(name: string, names: readonly string[]): string | undefined {
  const alike = names.filter((own) => own.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : alike.find((own) => own === name);
}

/** The name of the rider's own version of a tariff's fare. */
function ownVersion(typed: string, rider: string | undefined, { fares, riders }: Problem): string {
  const name = oneOf(typed, [...new Set(fares.flatMap(({ plainName }) => plainName ?? []))]) ?? typed;
  const known = riders.map((own) => own.name);
  if (rider === undefined && fares.filter(({ plainName }) => plainName === name).length > 1)
    refuse(purchaseNotice('bought-for-whom', { name, known }));
  return ownFareName(fares, name, known.indexOf(oneOf(rider ?? '', known) ?? ''));
}

function fareNamed(name: string, { fares }: Problem): Fare {
  const known = fares.flatMap((fare) => (fare.cap ? [] : fare.name));
  const found = oneOf(
    name,
    fares.map((fare) => fare.name),
  );
  const fare =
    fares.find((own) => own.name === found) ??
    refuse(purchaseNotice('bought-unknown', { noun: 'fare', name, known, meant: nearest(name, known) }));
  return fare.cap ? refuse(purchaseNotice('bought-cap', { name: fare.name, known })) : fare;
}

/** A shared ticket needs none, and a personal one that only one rider may use is that rider's. */
function riderOf(fare: Fare, name: string | undefined, problem: Problem): string | undefined {
  const { riders: mayUse } = tariffOf(problem).coverage(fare);
  const all = problem.riders.map((rider) => rider.name);
  const isPersonal = fare.sharing === 'personal';
  const known = all.filter((_, index) => !isPersonal || mayUse[index] === 1);
  if (name === undefined) {
    if (!isPersonal) return undefined;
    return known.length > 1
      ? refuse(purchaseNotice('bought-for-whom', { name: fare.name, known }))
      : known[0];
  }
  const rider =
    oneOf(name, all) ??
    refuse(purchaseNotice('bought-unknown', { noun: 'rider', name, known, meant: nearest(name, known) }));
  return known.includes(rider)
    ? rider
    : refuse(purchaseNotice('bought-for-other', { name: fare.name, rider, known }));
}
