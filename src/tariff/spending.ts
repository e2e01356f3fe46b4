// What one rider's day in the past takes from a card of rides, from strips and from credit.
import { type Day, MINUTES_A_DAY } from '../model/dates.js';
import type { Money } from '../model/money.js';
import type { Fare } from '../model/problem.js';
import type { Bill, Leg, OpenDay } from './open-day.js';
import { inForceOn, priceFor } from './terms.js';
import { chainsOf } from './times.js';

export interface Balance {
  left: number;
}

/** A chain is one ride of its fare. But rides with no time are a leg together, and count one each unless the whole day fits. */
function ridesIn([first]: readonly Leg[], transfer: number): number {
  return transfer >= MINUTES_A_DAY ? 1 : first.rides;
}

export function spendRides(card: Balance, legs: readonly Leg[], transfer = 0): void {
  for (const chain of chainsOf(legs, transfer)) {
    const needed = ridesIn(chain, transfer);
    const taken = Math.min(needed, card.left);
    card.left -= taken;
    if (taken < needed) chain[0].rides -= taken;
    else for (const leg of chain) leg.rides = 0;
  }
}

/** Takes rides while the first card has strips. The others only make up what it lacks for a ride. */
export function spendStrips(
  cards: readonly Balance[],
  legs: readonly Leg[],
  takes: NonNullable<Fare['takes']>,
): void {
  for (const leg of legs) {
    const strips = typeof takes === 'number' ? takes : (takes.get(leg.journey) ?? Infinity);
    while (leg.rides > 0 && cards[0].left > 0 && cards.reduce((sum, { left }) => sum + left, 0) >= strips) {
      let missing = strips;
      for (const card of cards) {
        const stamped = Math.min(missing, card.left);
        card.left -= stamped;
        missing -= stamped;
      }
      leg.rides--;
    }
  }
}

export interface Single extends Partial<Pick<Fare, 'prices' | 'transfer'>> {
  readonly fare: number;
  readonly isFor: (leg: Leg) => boolean;
}

/** Each ride that is still open is on the cheapest of the singles that is for it, and a chain costs its dearest ride. */
export function billSingles({ legs, bills }: OpenDay, day: Day, singles: readonly Single[]): void {
  const priceOf = ({ prices }: Single, { journey }: Leg): Money =>
    prices?.length ? priceFor(inForceOn(prices, day), journey) : 0;
  const cheapestFor = (leg: Leg): Single | undefined =>
    singles
      .filter(({ isFor }) => isFor(leg))
      .sort((a, b) => priceOf(a, leg) - priceOf(b, leg) || (b.transfer ?? 0) - (a.transfer ?? 0))[0];
  for (const single of singles) {
    const { fare, transfer = 0 } = single;
    const own = legs.filter((leg) => leg.rides > 0 && !leg.isBilled && cheapestFor(leg) === single);
    for (const chain of chainsOf(own, transfer))
      bills.push({
        fare,
        owed: ridesIn(chain, transfer) * Math.max(...chain.map((leg) => priceOf(single, leg))),
      });
    for (const leg of own) leg.isBilled = true;
  }
}

export function spendCredit(credit: Balance, bills: readonly Bill[]): void {
  for (const bill of bills) {
    const paid = Math.min(bill.owed, credit.left);
    bill.owed -= paid;
    credit.left -= paid;
  }
}
