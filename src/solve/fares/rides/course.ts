// What the search by rides chooses from.
import type { Day } from '../../../model/dates.js';
import { memo } from '../../../model/memo.js';
import { takesRide } from '../../../tariff/coverage.js';
import type { Kind } from '../../../tariff/kinds.js';
import type { Meter, Steps } from '../../budget.js';
import { type ChoiceWeek, choicesOf } from '../choices.js';
import { covers, type Instance, ridersOf } from '../instance.js';
import { Offer, roleOf, type SingleSale } from './offer.js';
import { type RideOrder, rideOrder } from './order.js';

/** No more tickets than this of strips, or of credit, are bought for one ride. */
export const MOST_AT_ONCE = { strips: 200, credit: 12 } as const;

export interface Clock {
  readonly mark: number;
  readonly period: number;
}

export interface Single extends SingleSale {
  readonly offer: Offer;
}

export interface Course {
  readonly instance: Instance;
  readonly order: RideOrder;
  readonly offers: readonly Offer[];
  /** By ride: the offers that have it as an entry, and the singles that are worth trying for it. */
  readonly offersOf: readonly (readonly Offer[])[];
  readonly singlesOf: readonly (readonly Single[])[];
  /** Whether the one is a pass of whole days that needs nothing, and covers every entry of the other. */
  readonly shadows: (pass: Offer, other: Offer) => boolean;
  /** By rider. */
  readonly clocksOf: ReadonlyMap<number, readonly Clock[]>;
  readonly choices: readonly (ChoiceWeek & { readonly mark: number })[];
  readonly marks: number;
  /** If not, some plans are out of its reach, and it proves nothing. */
  readonly isComplete: boolean;
  readonly today: Day;
}

export function* courseOf(instance: Instance, meter: Meter): Steps<Course> {
  const order = rideOrder(instance);
  const offers = yield* offersOf(instance, order, meter);
  link(offers);
  let marks = 0;
  const clocksOf = new Map<number, Clock[]>();
  for (const offer of offers) {
    const { period, terms, held } = offer.kind;
    if (terms.fare.ladder && !held) offer.mark = marks++;
    if (period === 0) continue;
    const clocks = clocksOf.get(offer.owner) ?? [];
    clocksOf.set(offer.owner, clocks);
    offer.mark = clocks.find((clock) => clock.period === period)?.mark ?? marks++;
    if (!clocks.some(({ mark }) => mark === offer.mark)) clocks.push({ mark: offer.mark, period });
  }
  const choices = withMarks(choicesOf(instance), marks);
  marks = choices.reduce((most, { mark }) => Math.max(most, mark + 1), marks);

  const byRide = Array.from(order.leg, (): Offer[] => []);
  const singlesOf = Array.from(order.leg, (): Single[] => []);
  for (const offer of offers) {
    const { rides, role } = offer;
    for (let entry = 0; entry < rides.length; entry++) {
      byRide[rides[entry]].push(offer);
      if (role === 'single')
        for (const { sale, isForLater } of offer.singlesAt(entry))
          addSingle(singlesOf[rides[entry]], { offer, sale, isForLater });
    }
    if (meter.add(20 * rides.length)) yield;
  }
  const today = instance.kinds[0]?.terms.today ?? 0;
  const isComplete = offers.every((offer) => isWithinReach(offer, { order, singlesOf, today }));
  const shadows = shadowsOf(offers);
  return {
    instance,
    order,
    offers,
    offersOf: byRide,
    shadows,
    singlesOf,
    clocksOf,
    choices,
    marks,
    today,
    isComplete,
  };
}

function* offersOf(instance: Instance, order: RideOrder, meter: Meter): Steps<Offer[]> {
  const riders = ridersOf(instance);
  const ridesOf = new Map(riders.map((rider): [number, number[]] => [rider, []]));
  for (let ride = 0; ride < order.count; ride++) ridesOf.get(order.rider[ride])?.push(ride);
  const offers: Offer[] = [];
  for (const kind of instance.kinds) {
    const users = riders.filter((rider) => kind.riders[rider]);
    const served = instance.kinds.filter((other) => serves(kind, other));
    const from = kind.terms.fare.pays ? kind.from : kind.unlocksFrom;
    for (const owner of kind.personal || users.length < 2 ? users : [-1]) {
      const [rides, covered]: number[][] = [[], []];
      for (const ride of ridesOf.get(owner) ?? order.leg.keys()) {
        const [leg, date] = [order.leg[ride], order.date[ride]];
        const isCovered = covers(kind, instance, leg);
        const isServed =
          !isCovered &&
          date >= from &&
          served.some((other) => covers(other, instance, leg) && paysOn(kind, other, order, ride));
        if (!isCovered && !isServed) continue;
        rides.push(ride);
        covered.push(Number(isCovered));
      }
      if (rides.length > 0)
        offers.push(
          new Offer(offers.length, kind, owner, order, Int32Array.from(rides), Uint8Array.from(covered)),
        );
      if (meter.add(10 * (ridesOf.get(owner)?.length ?? order.count))) yield;
    }
  }
  return offers;
}

/** Whether it unlocks the other, or pays for it. */
function serves(kind: Kind, other: Kind): boolean {
  const { pays } = kind.terms.fare;
  return pays ? !other.held && pays.includes(other.fare) : other.requires?.includes(kind.fare) === true;
}

/** Credit pays only on its own days of the week, while a ticket unlocks on any. */
function paysOn(kind: Kind, single: Kind, { rider, journey, date }: RideOrder, ride: number): boolean {
  return (
    !kind.terms.fare.pays ||
    takesRide({ ...kind, journeys: single.journeys }, rider[ride], journey[ride], date[ride])
  );
}

/** Tells each offer of the others that bear on it. */
function link(offers: readonly Offer[]): void {
  const ownedBy = memo((owner: number) => offers.filter((offer) => offer.owner === owner));
  for (const offer of offers) {
    const { kind, role } = offer;
    const own = ownedBy(offer.owner);
    const sameFare = own.filter((other) => other.kind.fare === kind.fare);
    offer.pool = sameFare[0].index;
    if (kind.requires)
      offer.openers = own.filter((other) => other.role !== 'credit' && serves(other.kind, kind));
    if (role === 'single')
      offer.purses = own.filter((other) => other.role === 'credit' && serves(other.kind, kind));
    if (role === 'strips') offer.purses = sameFare;
    if (role === 'credit')
      offer.pool = own.find((other) => other.role === role && paysAlike(offer, other))?.index ?? 0;
    const isStock = (role === 'strips' || role === 'credit') && !kind.terms.expires;
    if (isStock && sameFare.some((other) => !other.kind.held))
      offer.pinnedUntil = kind.terms.prices.at(-1)?.from ?? -Infinity;
  }
}

function shadowsOf(offers: readonly Offer[]): Course['shadows'] {
  const isPlainPass = offers.map((offer) => offer.isPass && offer.kind.minutes === 0 && !offer.openers);
  const known = offers.map((): boolean[] => []);
  return (pass, other) => {
    if (!isPlainPass[pass.index]) return false;
    known[pass.index][other.index] ??= pass.hasEntriesOf(other, () => 1);
    return known[pass.index][other.index];
  };
}

function paysAlike({ kind: one }: Offer, { kind: other }: Offer): boolean {
  return `${one.terms.fare.pays}` === `${other.terms.fare.pays}` && one.weekdays === other.weekdays;
}

/** A single that is paid in cash and does nothing more goes if another needs no ticket, taps alike and is no dearer. */
function addSingle(list: Single[], single: Single): void {
  const isPlain = ({ offer }: Single): boolean =>
    offer.mark < 0 && offer.purses.length === 0 && offer.kind.transfer === 0;
  const beats = (one: Single, other: Single): boolean =>
    isPlain(other) &&
    !one.isForLater &&
    !one.offer.openers &&
    one.offer.mark < 0 &&
    one.offer.purses.length === 0 &&
    one.offer.kind.taps === other.offer.kind.taps &&
    one.sale.price <= other.sale.price;
  if (list.some((other) => beats(other, single))) return;
  for (let at = list.length - 1; at >= 0; at--) if (beats(single, list[at])) list.splice(at, 1);
  list.push(single);
}

/** Choices that never overlap share a mark. */
function withMarks(choices: readonly ChoiceWeek[], first: number): Course['choices'] {
  const busyUntil: number[] = [];
  return choices.map((choice) => {
    const free = busyUntil.findIndex((cell) => cell < choice.days[0].cell);
    const slot = free < 0 ? busyUntil.length : free;
    busyUntil[slot] = choice.days[choice.days.length - 1].cell;
    return { ...choice, mark: first + slot };
  });
}

/** Spending the credit that ends soonest is best only among credit that is otherwise alike. */
function isWithinReach(
  offer: Offer,
  { order, singlesOf, today }: Pick<Course, 'order' | 'singlesOf' | 'today'>,
): boolean {
  const { kind, purses, rides } = offer;
  if (roleOf(kind) === 'strips')
    return (
      kind.held ||
      rides.every((ride) => kind.terms.takes(order.journey[ride]) <= MOST_AT_ONCE.strips * offer.allowance)
    );
  if (purses.length === 0) return true;
  const isMixed = purses.some((purse) => purse.kind.fare !== purses[0].kind.fare);
  const dearest = rides.reduce(
    (most, ride) => Math.max(most, ...singlesOf[ride].map(({ sale }) => sale.price)),
    0,
  );
  return purses.every(
    (purse) =>
      purse.pool === purses[0].pool &&
      !purse.openers &&
      !(isMixed && purse.pinnedUntil > today) &&
      (purse.kind.held || dearest <= MOST_AT_ONCE.credit * purse.allowance),
  );
}
