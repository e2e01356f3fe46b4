// Fares and prices for travel that goes on, so that the end of a plan sways neither its start nor its cost a year.
// See "The horizon" in docs/reference/advice.md.
import type { Day } from '../model/dates.js';
import type { Money } from '../model/money.js';
import type { Fare, Problem } from '../model/problem.js';
import { tariffOf } from './tariff.js';
import type { Sale } from './terms.js';

/** What one rider's travel costs in the long run. */
export interface Rate {
  readonly rider: number;
  readonly cost: number;
  /** By journey, the rides that it pays for. */
  readonly rides: ReadonlyMap<number, number>;
}

/** A single at the rider's long-run rate from the day on. Before that it is dearer than any ticket. */
export function singleAtRate(problem: Problem, { rider, cost, rides }: Rate, from: Day): Fare {
  const { fares, riders } = problem;
  const covers = [...rides.keys()];
  const singles = covers.map((journey) => plainSingle(problem, rider, journey, from));
  // Journeys share the cost as their singles would.
  const weights = singles.every((price) => price < Infinity) ? singles : singles.map(() => 1);
  const whole = covers.reduce((sum, journey, at) => sum + weights[at] * (rides.get(journey) ?? 0), 0) || 1;
  const never = 2 * Math.max(...fares.flatMap(({ prices }) => prices.map(({ price }) => price))) + 1;
  const priced = (day: Day, amounts: readonly Money[]): Fare['prices'][number] => ({
    from: day,
    price: Math.max(0, ...amounts),
    byJourney: new Map(covers.map((journey, at) => [journey, amounts[at]])),
    step: 0,
  });
  return {
    // No fare that was read has a name that begins with a space.
    name: ` The long-run rate of ${riders[rider].name}`,
    prices: [
      priced(
        -Infinity,
        covers.map(() => never),
      ),
      priced(
        from,
        weights.map((weight) => Math.ceil((cost * weight) / whole)),
      ),
    ],
    unit: 'ride',
    allowance: 1,
    validity: { type: 'forever' },
    sharing: 'personal',
    maxRiders: 1,
    riders: [rider],
    covers,
    cap: false,
  };
}

/** The cheapest single for the rider's journey that needs no other ticket; Infinity if there is none. */
function plainSingle(problem: Problem, rider: number, journey: number, day: Day): Money {
  const tariff = tariffOf(problem);
  const prices = problem.fares.map((fare) => {
    const [terms, { riders, journeys }] = [tariff.terms(fare, rider), tariff.coverage(fare)];
    const isPlain = terms.isSingle && tariff.isPayAsYouGo(fare) && riders[rider] && journeys[journey];
    return isPlain ? terms.priceOn(day, journey) : Infinity;
  });
  return Math.min(...prices);
}

/**
 * The fares, with each card that never expires one minor unit dearer up to the day. Of equal plans, the one that buys
 * such a card later then wins: a rider who has a card tends to spend it, whatever the plan.
 */
export function withCardsPutOff(problem: Problem, day: Day): Fare[] {
  return problem.fares.map((fare) => {
    const terms = tariffOf(problem).terms(fare);
    if (terms.expires || terms.isSpentAtOnce) return fare;
    const prices = [
      { ...terms.pricesOn(day), from: -Infinity, price: terms.priceOn(day) + 1 },
      { ...terms.pricesOn(day + 1), from: day + 1 },
      ...fare.prices.filter(({ from }) => from > day + 1),
    ];
    return { ...fare, prices };
  });
}

export function atLastPrices({ fares }: Problem): Fare[] {
  return fares.map((fare) => ({
    ...fare,
    prices: [{ ...fare.prices[fare.prices.length - 1], from: -Infinity }],
  }));
}

/** The last day on which some price changes, if that is after today. */
export function lastChange(problem: Problem): Day | undefined {
  const day = Math.max(...problem.fares.map(({ prices }) => prices[prices.length - 1].from));
  return day > tariffOf(problem).today ? day : undefined;
}

/** A ticket that is this nearly used up counts whole, so that a year's pass is its price a year though it starts on the 2nd. */
const NEARLY_USED = 0.95;

/** How much of a ticket belongs to a period: the share of its days that lie within it, or of its units that were spent. */
export function shareWithin(
  { start, last }: Pick<Sale, 'start' | 'last'>,
  spent: number,
  period: { first: Day; last: Day },
): number {
  const days = (Math.min(last, period.last) - Math.max(start, period.first) + 1) / (last - start + 1);
  const share = Math.min(1, Math.max(days, spent));
  return start >= period.first && share >= NEARLY_USED ? 1 : share;
}
