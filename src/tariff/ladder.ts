// What rides cost on a ladder. A rider's *standing* is the number or the cost of their rides on it so far in the period.
import type { Day } from '../model/dates.js';
import type { Money } from '../model/money.js';
import type { Ladder } from '../model/problem.js';
import { shareOf } from './shares.js';
import type { Terms } from './terms.js';
import { windowOf } from './window.js';

/** The first and last days. */
export function periodOf({ per }: Ladder, day: Day): [first: Day, last: Day] {
  return windowOf(per, day);
}

export function priceAt({ steps }: Ladder, standing: number, full: Money): Money {
  let at = steps.length - 1;
  while (at >= 0 && steps[at].after > standing) at--;
  return at < 0 ? full : full - shareOf(full, steps[at].discount);
}

/** All standings from the top step on are one. */
export function standingAfter({ by, steps }: Ladder, standing: number, paid: Money): number {
  return Math.min(steps[steps.length - 1].after, standing + (by === 'rides' ? 1 : paid));
}

/** One day's rides, which count from the dearest. `prices` are in that order. */
export function climb(
  ladder: Ladder,
  from: number,
  fullPrices: readonly Money[],
): { prices: Money[]; standing: number } {
  let standing = from;
  const prices = fullPrices
    .toSorted((a, b) => b - a)
    .map((full) => {
      const paid = priceAt(ladder, standing, full);
      standing = standingAfter(ladder, standing, paid);
      return paid;
    });
  return { prices, standing };
}

function onlyRises({ steps }: Ladder): boolean {
  return steps.every(({ discount }, at) => at === 0 || discount >= steps[at - 1].discount);
}

/** The most that the rest of the period can cost from one standing, beyond what the same rides cost from another. */
export function mostLost(terms: Terms, standing: number, other: number): Money {
  const { ladder } = terms.fare;
  if (!ladder || !onlyRises(ladder)) return Infinity;
  if (standing >= ladder.steps[ladder.steps.length - 1].after) return 0;
  const discount = topDiscount(terms, ladder);
  // Whoever is behind in spending catches up by what they pay more, and overshoots by at most one ride's discount.
  return Math.max(0, ladder.by === 'rides' ? (other - standing) * discount : other - standing + discount);
}

/** The most that further rides can add to one period's bill, beyond their full prices. */
export function mostAdded(terms: Terms): Money {
  const { ladder } = terms.fare;
  if (!ladder || !onlyRises(ladder)) return ladder ? Infinity : 0;
  return ladder.by === 'rides' ? 0 : topDiscount(terms, ladder);
}

function topDiscount({ fare: { prices } }: Terms, { steps }: Ladder): Money {
  let dearest = 0;
  for (const { price } of prices) dearest = Math.max(dearest, price);
  return shareOf(dearest, steps[steps.length - 1].discount);
}
