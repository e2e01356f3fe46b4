import type { Habits } from '../travel/habits.js';
import type { RiderYear } from '../travel/usual-years.js';
import type { Day } from './dates.js';
import type { Money } from './money.js';
import type { Answer, Caution, Comparison, Cost } from './plan.js';
import type { Problem } from './problem.js';

/** Money is in major units and dates are `YYYY-MM-DD`. */
export type Advice = {
  version: 1;
  currency: string;
  today: string;
  /** The last day that the costs are for. */
  until: string;
  /** What each rider buys on their next travel day, if they do travel: one entry for each ticket. */
  next: {
    date: string;
    rider: string;
    fare: string;
    price: number;
    /** Only for a fare that can be extended. */
    validUntil?: string;
    /** Only for a ticket that counts hours, where the time of its start matters. */
    startTime?: string;
  }[];
  /** The held tickets to hand in, if there are any. `date` is the last day on which each is then valid, and `held` its index in the problem's list. */
  handIn?: { date: string; fare: string; rider?: string; amount: number; held: number }[];
  /** For travel that goes on: the long-run cost of a year at the last known prices, whatever is held and whatever today is. */
  perYear?: number;
  /** For travel that goes on: what was assumed, by rider. */
  travelDaysAYear?: Record<string, number>;
  /** For one rider whose travel goes on: the nearest numbers of days, below and above, at which another habit is the best. */
  turns?: { travelDaysAYear: number; fare: string }[];
  /** The shipped tariff, and whose prices each rider pays. `byDefault` lists what the problem did not name. */
  tariff?: {
    name: string;
    choices: { riders: string[]; route: string; concession: string; byDefault: ('route' | 'concession')[] }[];
  };
  /** The oldest `asOf`. */
  pricesAsOf?: string;
  /** Set if prices that the advice rests on are over a year old, or a usual day for a rise has passed since. */
  oldPrices?: { asOf: string; riseDue?: string; source?: string };
  /** The advised fares whose prices are not from the operator. */
  secondHand?: string[];
  /** The problem's `prices`, and those that were worked out from them. */
  ownPrices?: { name: string; journey?: string; price: number; follows?: string; whose?: string }[];
  /** The tariff's notes that bear on the advice. */
  notes?: string[];
  /** The first day on which someone has to decide again, if there is one. */
  lookAgain?: string;
  /** Each fare as a fixed habit, cheapest first. */
  options: FareOption[];
  /** For one rider with a weekly pattern: the same period at 1 to 5 sure days a week. */
  daysAWeek?: { days: number; cost: number; perYear?: number; status?: 'feasible'; options: FareOption[] }[];
  /** Where only past travel was given: the chances that were drawn from it, from Monday. */
  habits?: { rider: string; from: string; to: string; chances: number[] }[];
} & (
  | {
      /** `optimal` is proven least. */
      status: 'optimal' | 'feasible';
      /** Not rounded. */
      expectedCost: number;
    }
  | {
      status: 'infeasible';
      /** Names a rider and a date that no fare can cover. */
      reason: string;
      expectedCost: null;
    }
);

export interface FareOption {
  fare: string;
  /** Null if some ride is then left with no fare. */
  cost: number | null;
  /** For travel that goes on. */
  perYear?: number | null;
  /** Set if the cost is not proven least. */
  status?: 'feasible';
}

/** Tickets that are alike. */
export interface NextTickets {
  readonly fare: number;
  /** When to buy them. It is before the travel day only where an earlier start pays. */
  readonly day: Day;
  readonly start: Day;
  /** Infinity for no expiry. */
  readonly last: Day;
  /** For a ticket that counts hours, where its start matters. */
  readonly startsAt?: number;
  /** Of each. */
  readonly price: Money;
  readonly count: number;
}

/** What one rider does on their next travel day. */
export interface NextStep {
  readonly rider: number;
  readonly day: Day;
  readonly isSure: boolean;
  /** Never a cap. */
  readonly buy: readonly NextTickets[];
  /** The fares of the other tickets used that day: caps, held tickets and those that others buy. */
  readonly use: readonly number[];
  /** How many strips the rider stamps that day, if that is known. */
  readonly strips?: number;
  /** Missing if the rider pays as they go from here on, or the travel ends first. */
  readonly lookAgain?: Day;
}

/** A held ticket that is given back. It is valid through `by`. */
export interface HandIn {
  /** An index into `Problem.held`. */
  readonly held: number;
  readonly by: Day;
  readonly amount: Money;
}

/** What some travel costs at best, and with each fixed habit. */
export interface Costs {
  readonly best: Cost;
  /** The fare on which the best plan spends most. */
  readonly mainFare: number;
  readonly comparison: Comparison;
}

/** The rider's usual day on so many sure days a week, with no held tickets. */
export interface WeekPoint extends Costs {
  readonly days: number;
}

/** From so many travel days a year, up or down, another habit is the best. */
export interface Turn {
  readonly travelDays: number;
  readonly side: 'below' | 'above';
  /** Missing for paying as you go. */
  readonly fare?: number;
}

/** Every cost here is for one year, at the last known prices and with nothing held. */
export interface LongRun extends Costs {
  /** With `choose`: the cost if each week's earliest days were taken. */
  readonly earliestDays?: Cost;
  /** These two arrive last, and only for one rider. */
  readonly week?: readonly WeekPoint[];
  readonly turns?: readonly Turn[];
}

/** Advice with all that reports need. Costs are in minor units, for `today` to `until`. */
export interface Guidance {
  /** The travel that was planned for. */
  readonly problem: Problem;
  readonly today: Day;
  readonly until: Day;
  /** The travel does not end on `until`. */
  readonly goesOn: boolean;
  /** Or why some ride cannot be covered. */
  readonly best: Cost | { readonly reason: string };
  /** In date order. */
  readonly steps: readonly NextStep[];
  /** In date order. With chances, only those that are due by the first travel day. */
  readonly handIns: readonly HandIn[];
  /**
   * Where all travel is sure: the checked plan that begins with `steps`. It costs more than `best` only if the travel goes
   * on, and its last tickets are meant to outlast `until`.
   */
  readonly answer?: Answer;
  /** By rider, for travel that goes on. */
  readonly years?: readonly RiderYear[];
  /** By rider, where only past travel was given. */
  readonly habits?: readonly (Habits | undefined)[];
  readonly cautions: readonly Caution[];
  // The rest arrives later. For travel that goes on, only the JSON has more than `longRun`.
  readonly longRun?: LongRun;
  readonly comparison?: Comparison;
  /** With `choose`: the cost if each week's earliest days were taken. */
  readonly earliestDays?: Cost;
  readonly week?: readonly WeekPoint[];
}
