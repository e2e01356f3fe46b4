// A problem while it is being edited. Fields hold what was typed, valid or not, and refer to each other by id.
import type { Day } from '../../model/dates.js';
import type { Sharing } from '../../model/problem.js';

export const UNITS = ['rides', 'days', 'unlimited'] as const;
/** The periods that come with a number. */
const COUNTED_PERIODS = ['days', 'weeks', 'months', 'years'] as const;
export const PERIODS = [
  ...COUNTED_PERIODS,
  'calendar week',
  'calendar month',
  'calendar year',
  'forever',
] as const;

export interface DraftRider {
  readonly id: number;
  readonly name: string;
  /** Rides by day, each at least 1. */
  readonly days: ReadonlyMap<Day, number>;
}

export interface DraftFare {
  readonly id: number;
  readonly name: string;
  readonly price: string;
  readonly unit: (typeof UNITS)[number];
  readonly allowance: string;
  readonly period: (typeof PERIODS)[number];
  readonly length: string;
  /** 0 for Monday. */
  readonly weekStarts: number;
  readonly sharing: Sharing;
  readonly maxRiders: string;
  /** The only riders who may use it, or null for all. */
  readonly riders: readonly number[] | null;
}

export interface DraftHeld {
  readonly id: number;
  readonly fare: number;
  readonly rider: number | null;
  readonly left: string;
  readonly until: string;
}

export interface Draft {
  /** Empty for none. */
  readonly currency: string;
  /** What a painted day gets. */
  readonly ridesPerDay: number;
  readonly riders: readonly DraftRider[];
  readonly fares: readonly DraftFare[];
  readonly held: readonly DraftHeld[];
}

/** Changes the open draft. Changes that follow each other with one `step` are undone together. */
export type Edit = (change: (draft: Draft) => Draft, step?: unknown) => void;

export const PLAIN_FARE: DraftFare = {
  id: 0,
  name: 'Single',
  price: '1',
  unit: 'rides',
  allowance: '1',
  period: 'forever',
  length: '30',
  weekStarts: 0,
  sharing: 'personal',
  maxRiders: '',
  riders: null,
};

export function isCounted(period: DraftFare['period']): boolean {
  return (COUNTED_PERIODS as readonly string[]).includes(period);
}

/** The first and last travel days, unless nobody travels. */
export function spanOf(riders: readonly DraftRider[]): [first: Day, last: Day] | undefined {
  let [first, last] = [Infinity, -Infinity];
  for (const { days } of riders) {
    for (const day of days.keys()) {
      first = Math.min(first, day);
      last = Math.max(last, day);
    }
  }
  return first <= last ? [first, last] : undefined;
}
