import type { Day } from './dates.js';
import type { Money } from './money.js';
import type { Validity } from './validity.js';

export const LIMITS = {
  years: 10,
  riders: 500,
  fares: 50,
  held: 1000,
  ridesPerDay: 1000,
  rides: 10_000_000,
  fileBytes: 20 * 2 ** 20,
} as const;

export const DEFAULT_RIDES_PER_DAY = 2;

export type Sharing = 'personal' | 'handover' | 'together';

export interface Fare {
  readonly name: string;
  readonly price: Money;
  /** What spends one of the allowance: a ride, or a rider's whole day. */
  readonly unit: 'ride' | 'day';
  /** Infinity for an unlimited ticket, whose unit is the day. */
  readonly allowance: number;
  readonly validity: Validity;
  readonly sharing: Sharing;
  /** Riders on one ticket in a day: 1 unless it is shared `together`, and then perhaps Infinity. */
  readonly maxRiders: number;
  /** Indices of the only riders who may use it. */
  readonly riders?: readonly number[];
}

export interface Rider {
  readonly name: string;
  /** Rising. */
  readonly days: Int32Array;
  /** The rides on each of those days, at least 1. */
  readonly rides: Int32Array;
}

export interface Held {
  readonly fare: number;
  /** The owner of a personal ticket, or who has a shared one now. */
  readonly rider?: number;
  readonly left: number;
  /** Infinity for no expiry. */
  readonly until: Day;
}

/** A validated problem: the solvers and the checker trust it. */
export interface Problem {
  readonly currency: string;
  readonly fares: readonly Fare[];
  readonly riders: readonly Rider[];
  readonly held: readonly Held[];
  /** Set if some travel day named no number of rides, and so got this many. */
  readonly assumedRides?: { readonly rides: number; readonly byDefault: boolean };
}

/** Both ends are included, and either may be open. */
export interface DateRange {
  readonly from?: Day;
  readonly to?: Day;
}

/** The first and last travel days, unless nobody travels. */
export function travelSpan(riders: readonly Rider[]): [first: Day, last: Day] | undefined {
  const ends = riders.flatMap(({ days }) => (days.length > 0 ? [days[0], days[days.length - 1]] : []));
  return ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : undefined;
}

export function totalRides(riders: readonly Rider[]): number {
  return riders.reduce((sum, { rides }) => rides.reduce((a, b) => a + b, sum), 0);
}

/** A single ride, or one rider's day. */
export function isPayAsYouGo({ allowance, unit, validity, maxRiders }: Fare): boolean {
  return (
    allowance === 1 || (unit === 'day' && maxRiders === 1 && validity.type === 'days' && validity.count === 1)
  );
}
