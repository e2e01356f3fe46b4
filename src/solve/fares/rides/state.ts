// A point of the search by rides: what has been spent, and what is in hand.
// Copies of these records are spelt out, as a spread gives V8 another layout and slows every reader.
import type { Money } from '../../../model/money.js';
import type { Sale } from '../../../tariff/terms.js';
import type { Moment } from '../../../tariff/times.js';
import type { Offer, Option } from './offer.js';

/** One ticket of a plan. It is told from others like it by identity. */
export interface Purchase {
  readonly offer: Offer;
  readonly sale: Sale;
}

export interface Ticket {
  readonly option: Option;
  readonly purchase: Purchase;
  readonly left: number;
  /** The riders that it may still take today, and whether the present one has it. */
  readonly seats: number;
  readonly isTaken: boolean;
  /** The option's, until the day ends. */
  readonly opens: Moment;
}

/** A transfer that the present rider has begun. */
export interface Chain {
  readonly purchase: Purchase;
  readonly closes: Moment;
  /** It was priced for a ride that it has not yet taken. */
  readonly owes: boolean;
}

/** What lasts only for the present cell. */
export interface Passing {
  /** A bit for each of the cell's choices that skips it. */
  readonly skips: number;
  readonly chains: readonly Chain[];
  /** The singles on ladders, which are priced when the cell ends. In order of offer and price. */
  readonly climbing: readonly Purchase[];
}

export const NOTHING_PASSING: Passing = { skips: 0, chains: [], climbing: [] };

/** What has been done, latest first. States share their common past. */
export interface Trail {
  readonly earlier: Trail | undefined;
  readonly ride: number;
  readonly purchase: Purchase;
  /** It covers the ride; or is only had, gives strips towards the ride, or pays for `single`. */
  readonly act: 'covers' | 'has' | 'stamps' | 'pays';
  readonly amount: number;
  readonly single: Purchase | undefined;
}

export class State {
  /** Lower is more promising. Set at the end of a cell. */
  rank = 0;
  /** Another state with the same hash. */
  twin: State | undefined = undefined;

  constructor(
    readonly cost: Money,
    /** No plan through this state costs less. */
    readonly bound: number,
    /** In the order of `compareTickets`. */
    readonly tickets: readonly Ticket[],
    /** The days on which first-tap periods opened, standings on ladders, and the days that choices have skipped. */
    readonly marks: readonly number[],
    readonly passing: Passing,
    readonly trail: Trail | undefined,
  ) {}
}

export const CLOSED = -(2 ** 24);

export function compareTickets(a: Ticket, b: Ticket): number {
  return (
    a.option.offer.index - b.option.offer.index ||
    order(a.option.closes, b.option.closes) ||
    order(a.left, b.left) ||
    order(a.seats, b.seats) ||
    order(a.opens, b.opens) ||
    Number(a.isTaken) - Number(b.isTaken)
  );
}

/** Unlike a difference, it is 0 for two infinities. */
function order(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The list with one ticket in place of another, which may be new to it. */
export function replaced(
  tickets: readonly Ticket[],
  old: Ticket | undefined,
  ticket: Ticket | undefined,
): Ticket[] {
  const list: Ticket[] = [];
  let waiting = ticket;
  for (const other of tickets) {
    if (other === old) continue;
    if (waiting && compareTickets(waiting, other) < 0) {
      list.push(waiting);
      waiting = undefined;
    }
    list.push(other);
  }
  if (waiting) list.push(waiting);
  return list;
}

export function newTicket(option: Option): Ticket {
  const { offer, sale, opens } = option;
  return {
    option,
    purchase: { offer, sale },
    left: offer.allowance,
    seats: offer.seats,
    isTaken: false,
    opens,
  };
}
