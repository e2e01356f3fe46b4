// What a plan asks riders to pay for, and when.

import { type Day, fromIso } from '../model/dates.js';
import { memo } from '../model/memo.js';
import { type Money, toMinor } from '../model/money.js';
import type { Ticket } from '../model/plan.js';
import type { Fare, Held, Problem } from '../model/problem.js';
import { type Tariff, tariffOf } from '../tariff/tariff.js';
import type { Terms } from '../tariff/terms.js';
import { type Carry, isSingle, type PlanDay } from './days.js';

export interface Handover {
  readonly day: Day;
  readonly from: string;
  readonly to: string;
}

/** One pass, a run of one rider's singles or caps, or the handing in of a held ticket. */
export interface Purchase {
  /** `taps` are single rides that count towards a cap. Nobody buys those or a cap beforehand. */
  readonly kind: 'pass' | 'held' | 'singles' | 'taps' | 'cap' | 'refund';
  /** When to buy it or hand it in, or else its first use. */
  readonly day: Day;
  readonly fare: Fare;
  /** Who has it first. */
  readonly rider: string;
  readonly tickets: Ticket[];
  /** The days on which its tickets are first used, each once. */
  readonly firstUses: Day[];
  readonly handovers: Handover[];
  /** What the rider pays; below 0 for a refund. */
  price: Money;
  /** For a held ticket that is not yet valid today, its first day. */
  readonly startsLater?: Day;
  /** The ticket that is handed in. */
  readonly held?: Held;
}

/** The day on which to buy tickets that are first used on `day`. */
export function purchaseDay(tariff: Tariff, { fare, tickets: [ticket] }: Carry, day: Day): Day {
  if (ticket.held || fare.cap) return day;
  const start = fromIso(ticket.validFrom);
  // A pass is listed at its start, so that nobody is without it while it is valid.
  return tariff.terms(fare).lastDayToBuy(start, isSingle(fare, ticket) ? day : start);
}

/** The terms of the purchase's fare, at the prices that its rider pays. */
export function ownTerms(problem: Problem, { fare, rider }: Pick<Purchase, 'fare' | 'rider'>): Terms {
  const owner = fare.subsidies && problem.riders.findIndex(({ name }) => name === rider);
  return tariffOf(problem).terms(fare, owner);
}

/** What rides before today have paid towards a cap. */
export function paidAlready(problem: Problem, cap: Pick<Purchase, 'fare' | 'rider' | 'tickets'>): Money {
  const [{ validFrom, price }] = cap.tickets;
  if (!problem.paidRides) return 0;
  return ownTerms(problem, cap).priceOn(fromIso(validFrom)) - toMinor(price, problem.currency);
}

/** What someone else pays of the tickets. */
export function subsidyOf(tickets: readonly Ticket[], currency: string): Money {
  return tickets.reduce((sum, { subsidy }) => (subsidy ? sum + toMinor(subsidy, currency) : sum), 0);
}

/** What credit pays of the tickets. */
export function creditOf(tickets: readonly Ticket[], currency: string): Money {
  return tickets
    .flatMap(({ paidBy }) => paidBy ?? [])
    .reduce((sum, { amount }) => sum + toMinor(amount, currency), 0);
}

/** In date order. With `runs`, a rider's singles and caps are gathered until that rider's next pass; else by day. */
export function purchasesOf(
  problem: Problem,
  days: readonly PlanDay[],
  gather: 'runs' | 'daily',
): Purchase[] {
  const tariff = tariffOf(problem);
  const kindOf = ({ fare, tickets: [ticket] }: Carry, isEarly: boolean): Purchase['kind'] => {
    if (fare.cap) return 'cap';
    if (!isSingle(fare, ticket)) return ticket.held ? 'held' : 'pass';
    return tariff.isTap(fare) && !isEarly ? 'taps' : 'singles';
  };
  const purchases: Purchase[] = [];
  const passes = new Map<Ticket, Purchase>();
  const openRuns = memo((_rider: string) => new Map<string, Purchase>());
  for (const { day, carries } of days) {
    for (const carry of carries) {
      const { fare, rider, tickets, price, from, held } = carry;
      if (carry.handIn !== undefined)
        purchases.push({
          kind: 'refund',
          day,
          fare,
          rider,
          tickets,
          firstUses: [],
          handovers: [],
          price,
          held,
        });
      if (carry.isFirst) {
        const buyOn = purchaseDay(tariff, carry, day);
        const kind = kindOf(carry, buyOn < day);
        const runs = openRuns(rider);
        const key = `${buyOn < day || gather === 'daily' ? buyOn : ''} ${fare.cap ? `${price} ${paidAlready(problem, carry)}` : kind} ${fare.name}`;
        const isPass = kind === 'pass' || kind === 'held';
        const purchase = runs.get(key) ?? {
          kind,
          day: buyOn,
          fare,
          rider,
          tickets: [],
          firstUses: [],
          handovers: [],
          price: 0,
          startsLater: carry.startsLater,
        };
        if (purchase.tickets.length === 0) purchases.push(purchase);
        for (const ticket of tickets) purchase.tickets.push(ticket);
        if (purchase.firstUses.at(-1) !== day) purchase.firstUses.push(day);
        purchase.price += price;
        if (isPass) passes.set(tickets[0], purchase);
        else runs.set(key, purchase);
        if (isPass && gather === 'runs') runs.clear();
      }
      if (from !== undefined) passes.get(tickets[0])?.handovers.push({ day, from, to: rider });
    }
  }
  return purchases.sort((a, b) => a.day - b.day);
}
