// What one fare means. Nothing else reads its validity, its prices or its start, but for the checker.
import {
  civil,
  type Day,
  dayOf,
  lastDayOfMonths,
  MINUTES_A_DAY,
  type Minute,
  weekday,
} from '../model/dates.js';
import type { Money } from '../model/money.js';
import type { Fare, FarePrice } from '../model/problem.js';
import { isTerm, longestStep, windowOf } from './window.js';

/** One way to buy a fare: its start, its last day with any extension (Infinity for none), and its price. */
export interface Sale {
  readonly start: Day;
  readonly last: Day;
  readonly price: Money;
  /** For a ticket that counts hours: when it starts. Without it, that is midnight, or with its one ride. */
  readonly startsAt?: Minute;
}

/** One ride, or one rider's day, is all that it can cover unless it is extended. */
export function isSpentAtOnce({ allowance, unit, validity, maxRiders, minutes = Infinity }: Fare): boolean {
  if (unit === 'strip' || unit === 'credit') return false;
  const isForADay = unit === 'day' && maxRiders === 1 && validity.type === 'days' && validity.count === 1;
  return allowance === 1 || isForADay || minutes < MINUTES_A_DAY;
}

/** However it is bought, it serves one ride or one rider's day. */
export function servesOnce(fare: Fare): boolean {
  return isSpentAtOnce(fare) && !fare.extend;
}

/** Of prices in date order, the last that has come in by the day, or else the first. */
export function inForceOn<Price extends { readonly from: Day }>(prices: readonly Price[], day: Day): Price {
  let at = prices.length - 1;
  while (at > 0 && prices[at].from > day) at--;
  return prices[at];
}

export class Terms {
  /** From the one in force on `today`. */
  readonly prices: readonly FarePrice[];
  /** Only a single's price can depend on the journey. */
  readonly isPricedByJourney: boolean;
  /** A `rides: 1` fare. */
  readonly isSingle: boolean;
  readonly isSpentAtOnce: boolean;
  /** It covers no ride, and is bought for what it unlocks. */
  readonly isDiscountCard: boolean;
  /** It lasts less than a day, so it covers just one ride that has no time. */
  readonly isBrief: boolean;
  /** It starts with a calendar period, or on one day of the month. */
  readonly hasFixedStart: boolean;
  /** It lasts so many days or months from a start that the rider picks, among those on sale. */
  readonly hasTerm: boolean;
  readonly expires: boolean;
  /** The days of a cap that opens with a ride; 0 for any other fare. */
  readonly firstTapDays: number;

  /** `today` is the first day on which anything can be bought. */
  constructor(
    readonly fare: Fare,
    readonly today: Day,
  ) {
    const { prices, validity, allowance, unit, covers, startsOn, cap } = fare;
    const days = validity.type === 'days' ? validity.count : 0;
    this.prices = prices.slice(prices.findLastIndex(({ from }) => from <= today));
    this.isPricedByJourney = prices.some(({ byJourney }) => byJourney);
    this.isSingle = unit === 'ride' && allowance === 1;
    this.isSpentAtOnce = isSpentAtOnce(fare);
    this.isDiscountCard = covers?.length === 0 && unit !== 'credit';
    this.isBrief = (fare.minutes ?? Infinity) < MINUTES_A_DAY;
    this.hasTerm = isTerm(validity);
    this.expires = validity.type !== 'forever';
    this.hasFixedStart = startsOn !== undefined || (this.expires && !this.hasTerm);
    this.firstTapDays = cap && days > 1 ? days : 0;
  }

  /** For a ticket that starts on the day. One that started before today has today's prices, unless it was spent by then. */
  pricesOn(start: Day): FarePrice {
    return inForceOn(start < this.today && this.isOver(start) ? this.fare.prices : this.prices, start);
  }

  /** A single or a cap with this start, before today, can only be for rides that have been paid already. */
  private isOver(start: Day): boolean {
    if (this.isSingle && !this.hasFixedStart) return true;
    return (this.isSingle || this.fare.cap) && this.lastDay(start) < this.today;
  }

  /** For a fare that goes on by the month, or by so many `days` that are about one, at an even rate: that rate, and the fewest payments. */
  subscription(start: Day): { monthly: Money; months: number; days?: number } | undefined {
    const { validity, extend } = this.fare;
    if (
      !extend ||
      !isTerm(validity) ||
      validity.type !== extend.by.type ||
      (validity.type === 'months' && validity.days)
    )
      return undefined;
    const { type, count } = extend.by;
    if (type === 'months' ? count > 1 : count < 28 || count > 31 || validity.count % count > 0)
      return undefined;
    const { price, step } = this.pricesOn(start);
    const months = validity.count / count;
    return Math.abs(price - months * step) < months
      ? { monthly: step, months, ...(type === 'days' && { days: count }) }
      : undefined;
  }

  /** The last day on which a ticket with this fixed start is sold. */
  lastDayOnSale(start: Day): Day {
    const { soldUntil, validity } = this.fare;
    const last = this.nextStart(start) - 1;
    if (soldUntil === undefined) return last;
    return Math.min(
      last,
      start + (validity.type === 'calendar week' ? (soldUntil - weekday(start) + 7) % 7 : soldUntil - 1),
    );
  }

  /** Whether its sale window has closed before today. */
  isGone(start: Day): boolean {
    return this.fare.soldUntil !== undefined && this.lastDayOnSale(start) < this.today;
  }

  /** The units that a ride spends. */
  takes(journey: number): number {
    const { takes = 1 } = this.fare;
    return typeof takes === 'number' ? takes : (takes.get(journey) ?? Infinity);
  }

  /** With no step of extension. */
  priceOn(start: Day, journey = -1): Money {
    return priceFor(this.pricesOn(start), journey);
  }

  /** Of the ticket with these dates, its steps included. */
  priceOf({ start, last }: Pick<Sale, 'start' | 'last'>, journey = -1): Money {
    return this.priceOn(start, journey) + this.stepsTo(start, last) * this.pricesOn(start).step;
  }

  /** The fewest steps that take a ticket to the day. */
  stepsTo(start: Day, day: Day): number {
    const lastAfter = this.lastDayAfterSteps(start);
    let steps = 0;
    while (this.fare.extend && lastAfter(steps) < day) steps++;
    return steps;
  }

  /** The most that a ticket with no step costs, if it starts on the day or later, up to `lastDay`. */
  dearestFrom(day: Day, lastDay: Day, journey = -1): Money {
    let dearest = this.priceOn(day, journey);
    for (const prices of this.fare.prices)
      if (prices.from > day && prices.from <= lastDay) dearest = Math.max(dearest, priceFor(prices, journey));
    return dearest;
  }

  /** Whether any price or step is higher for a ticket that starts on the later day. */
  risesBetween(start: Day, laterStart: Day): boolean {
    const [before, after] = [this.pricesOn(start), this.pricesOn(laterStart)];
    if (before === after) return false;
    const journeys = [-1, ...(after.byJourney?.keys() ?? [])];
    return after.step > before.step || journeys.some((one) => priceFor(after, one) > priceFor(before, one));
  }

  /** The last day, up to this one, on which a ticket can start. */
  latestStart(day: Day): Day {
    const { startsOn, validity } = this.fare;
    if (startsOn === undefined) return this.hasFixedStart ? windowOf(validity, day)[0] : day;
    const { year, month, date } = civil(day);
    return dayOf(year, date >= startsOn ? month : month - 1, startsOn);
  }

  /** The first day after a start on which another ticket can start. */
  nextStart(start: Day): Day {
    if (!this.hasFixedStart) return start + 1;
    return (this.hasTerm ? lastDayOfMonths(start, 1) : this.lastDay(start)) + 1;
  }

  /** With no step of extension. Infinity for no expiry. */
  lastDay(start: Day): Day {
    return windowOf(this.fare.validity, start)[1];
  }

  /** The last day for any number of steps. Months are all counted from the start. */
  lastDayAfterSteps(start: Day): (steps: number) => Day {
    const { validity, extend } = this.fare;
    const last = this.lastDay(start);
    if (!extend || !isTerm(validity)) return () => last;
    const { type, count } = extend.by;
    if (type === 'days') return (steps) => last + steps * count;
    return (steps) => lastDayOfMonths(start, validity.count + steps * count);
  }

  /** 0 for a fare that cannot be extended, and Infinity for one with no `upTo`. */
  mostSteps(start: Day): number {
    const { extend } = this.fare;
    if (!extend?.upTo) return extend ? Infinity : 0;
    const limit = windowOf(extend.upTo, start)[1];
    const lastAfter = this.lastDayAfterSteps(start);
    let steps = Math.max(0, Math.floor((limit - lastAfter(0)) / longestStep(extend.by)));
    while (lastAfter(steps + 1) <= limit) steps++;
    return steps;
  }

  /** Under `upTo`, a later start may have room for one long step fewer. So many days earlier, a start may reach further. */
  get daysOfEarlierReach(): number {
    const { extend } = this.fare;
    const days = extend?.upTo ? longestStep(extend.by) : 1;
    return days > 1 ? days + 3 : 0;
  }

  /** The ticket with the latest start and no step, if it is bought on the day. It may have ended already. */
  saleOn(day: Day, journey = -1): Sale {
    const start = this.latestStart(day);
    return { start, last: this.lastDay(start), price: priceFor(this.pricesForRide(start, day), journey) };
  }

  /** For a ticket with this start that is used on the day. A past single was paid for then, whenever its period began or ends. */
  pricesForRide(start: Day, day: Day): FarePrice {
    return this.isSingle && day < this.today ? inForceOn(this.fare.prices, day) : this.pricesOn(start);
  }

  /**
   * The last day, up to the one on which it is first needed, on which a ticket with this start is on sale at its price.
   * A fixed start stays on sale until the next one, but at the price of the day.
   */
  lastDayToBuy(start: Day, needed: Day): Day {
    const first = Math.max(start, this.today);
    if (!this.hasFixedStart) return first;
    const change = this.prices.find(({ from }) => from > first)?.from ?? Infinity;
    return Math.max(first, Math.min(needed, change - 1, this.lastDayOnSale(start)));
  }

  /** As it is asked for at the counter. */
  lengthOf(start: Day, last: Day): { months: number; days: number } {
    const { validity } = this.fare;
    if (validity.type !== 'months') return { months: 0, days: last - start + 1 };
    let months = validity.count;
    while (lastDayOfMonths(start, months + 1) <= last) months++;
    return { months, days: last - lastDayOfMonths(start, months) };
  }
}

export function priceFor({ price, byJourney }: FarePrice, journey: number): Money {
  return byJourney?.get(journey) ?? price;
}
