// Running sums over each offer's entries, which depend on no price bound.
import type { Day } from '../../../model/dates.js';
import type { Money } from '../../../model/money.js';
import { mostAdded, periodOf } from '../../../tariff/ladder.js';
import type { Course, Single } from './course.js';
import type { Offer, Option } from './offer.js';

/** By entry: the most units that a ticket could spend before it. A day counts at its first entry. */
export function unitsBefore({ order, singlesOf }: Course, offer: Offer): Float64Array {
  const { rides, role, kind, byDay, seats } = offer;
  const before = new Float64Array(rides.length + 1);
  for (let entry = 0, seated = 0; entry < rides.length; entry++) {
    const ride = rides[entry];
    let units = role === 'strips' ? kind.terms.takes(order.journey[ride]) : 1;
    if (role === 'credit')
      units = Math.max(
        0,
        ...singlesOf[ride].map(({ offer: single, sale }) => (single.purses.includes(offer) ? sale.price : 0)),
      );
    else if (byDay) {
      if (order.date[ride] !== order.date[rides[entry - 1]]) seated = 0;
      units = Number(
        order.cell[ride] !== order.cell[rides[entry - 1]] && (offer.allowance < Infinity || seated++ < seats),
      );
    }
    before[entry + 1] = before[entry] + units;
  }
  return before;
}

/** What it costs to pay in cash for the rides that a ticket would have taken or unlocked. */
export class Substitutes {
  /** By entry: for the cells before its own, and for those up to that of the entry before it. */
  private readonly before: Float64Array;
  private readonly through: Float64Array;
  /** By entry: the most for one unit from there on. */
  private readonly dearest: Float64Array;

  /** What the substitutes can add to the periods of their ladders that have begun. Each later period's is in the sums. */
  private forLadders = 0;

  private constructor(length: number) {
    [this.before, this.through, this.dearest] = [0, 1, 2].map(() => new Float64Array(length + 1));
  }

  /** Undefined if some ride has no substitute, or if one could change what the other tickets cost. */
  static of(course: Course, offer: Offer): Substitutes | undefined {
    const { order, singlesOf, clocksOf, offers, today } = course;
    const { rides, covers, kind, owner } = offer;
    const unlocked = offers.filter(({ openers }) => openers?.includes(offer));
    const hasClocks = owner < 0 ? clocksOf.size > 0 : clocksOf.has(owner);
    const isTouchy = (other: Offer): boolean =>
      other.mark >= 0 ||
      other.purses.some(({ pinnedUntil }) => pinnedUntil > today) ||
      (other.role === 'ticket' && !other.kind.terms.expires && other.kind.terms.prices.length > 1);
    if (unlocked.length > 0 && (hasClocks || unlocked.some(isTouchy))) return undefined;
    const savesWhole = unlocked.every(
      ({ role, purses, kind }) => role === 'single' && purses.length === 0 && kind.transfer === 0,
    );
    const added = offers.map((other) => (other.role === 'single' ? mostAdded(other.kind.terms) : 0));
    const isFit = ({ offer: other, isForLater }: Single): boolean =>
      !other.openers &&
      !isForLater &&
      added[other.index] < Infinity &&
      (!hasClocks || other.kind.taps === kind.taps);

    const sums = new Substitutes(rides.length);
    /** By single on a ladder: the end of the last period that has been paid for. */
    const paidUntil = new Map<Offer, Day>();
    for (let first = 0, stop = 0; first < rides.length; first = stop) {
      let [whole, forPeriods] = [0, 0];
      let chain: { single: Single; closes: number } | undefined;
      for (; stop < rides.length && order.cell[rides[stop]] === order.cell[rides[first]]; stop++) {
        const ride = rides[stop];
        let single: Single | undefined;
        let lowest = Infinity;
        for (const one of singlesOf[ride]) {
          lowest = Math.min(lowest, one.sale.price);
          if (isFit(one) && one.sale.price < (single?.sale.price ?? Infinity)) single = one;
        }
        if (!single) return undefined;
        const { price } = single.sale;
        const { ladder } = single.offer.kind.terms.fare;
        if (ladder && order.date[ride] > (paidUntil.get(single.offer) ?? -Infinity)) {
          if (!paidUntil.has(single.offer)) sums.forLadders += added[single.offer.index];
          else forPeriods += added[single.offer.index];
          paidUntil.set(single.offer, periodOf(ladder, order.date[ride])[1]);
        }
        // Strips that are short by one may cost a whole ride.
        sums.dearest[stop] = price;
        if (!covers[stop] && savesWhole) whole += price - lowest;
        else if (
          !chain ||
          chain.single.offer !== single.offer ||
          chain.single.sale.price !== price ||
          order.last[ride] > chain.closes
        ) {
          whole += price;
          chain = { single, closes: order.first[ride] + single.offer.kind.transfer - 1 };
        }
      }
      sums.before.fill(sums.through[first], first, stop);
      sums.through.fill(sums.through[first] + whole + forPeriods, first + 1, stop + 1);
      if (offer.byDay || kind.transfer > 0) sums.dearest[first] = Math.max(whole, sums.dearest[first]);
    }
    for (let entry = rides.length - 2; entry >= 0; entry--)
      sums.dearest[entry] = Math.max(sums.dearest[entry], sums.dearest[entry + 1]);
    return sums;
  }

  /** For all the entries from one up to another. */
  between(from: number, end: number): Money {
    return from < end ? this.through[end] - this.before[from] + this.forLadders : 0;
  }

  /** For so many units, of entries from the first of a cell on. */
  forUnits(units: number, from: number): Money {
    return units === Infinity ? units : units * (this.dearest[from] + this.forLadders);
  }

  /** Whether they cost no more than a ticket that is first needed at the entry. */
  beat({ offer, sale, end }: Option, entry: number): boolean {
    return this.between(entry, end) <= sale.price || this.forUnits(offer.allowance, 0) <= sale.price;
  }
}
