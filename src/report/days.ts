// A plan rearranged as people follow it, day by day. Every report is drawn from this.

import { type Day, fromIso, isoDate } from '../model/dates.js';
import { type Money, toMinor } from '../model/money.js';
import type { Answer, Ticket, Use } from '../model/plan.js';
import type { Fare, Held, Problem } from '../model/problem.js';
import { grouped } from '../model/words.js';
import { lastDayOf, unitsLeft } from '../tariff/leftovers.js';
import { type Tariff, tariffOf } from '../tariff/tariff.js';
import { servesOnce } from '../tariff/terms.js';

/** One rider's use of a ticket, or of several like singles, for one journey on one day. Or the handing in of a ticket. */
export interface Carry {
  readonly rider: string;
  readonly fare: Fare;
  /** More than one only for singles. */
  readonly tickets: Ticket[];
  readonly journey?: string;
  /** 0 for a ticket with no uses, which is listed once, on the day that it is first owned. */
  rides: number;
  /** On a strip card. */
  readonly strips?: number;
  /** The departures, where the ticket goes by them. */
  at?: readonly string[];
  /** Set where the tickets first appear. */
  readonly isFirst: boolean;
  /** Set where tickets that are paid for first appear. */
  readonly bought: boolean;
  /** What the tickets cost the rider. Below 0 where one is handed in. */
  price: Money;
  /** Set where the ticket is handed in: the last day on which it may be used, which may be the day before. */
  readonly handIn?: Day;
  /** The ticket that is handed in. */
  readonly held?: Held;
  /** For a held ticket that is not yet valid today, its first day. */
  readonly startsLater?: Day;
  /** Who had the ticket last, if it passes to this rider. */
  readonly from?: string;
  /** Who needs the ticket next, and when, if this rider is to pass it on. */
  to?: { readonly rider: string; readonly day: Day };
  /** The ticket's first rider today, if that is someone else. */
  readonly beside?: string;
}

export interface PlanDay {
  readonly day: Day;
  /** In order of riders. */
  readonly carries: Carry[];
}

export interface Leftover {
  readonly fare: Fare;
  /** Missing for a held ticket that the plan never uses. */
  readonly ticket?: Ticket;
  /** Infinity for an unlimited ticket. */
  readonly left: number;
  readonly currency: string;
  /** Infinity for no expiry. */
  readonly until: Day;
}

export function daysOf(problem: Problem, answer: Answer): PlanDay[] {
  const { fares, riders, currency } = problem;
  const fareNamed = new Map(fares.map((fare) => [fare.name, fare]));
  const tariff = tariffOf(problem);
  const byDate = new Map<string, Carry[]>();
  const carriesOn = (date: string): Carry[] => {
    const carries = byDate.get(date) ?? [];
    if (carries.length === 0) byDate.set(date, carries);
    return carries;
  };
  for (const ticket of answer.plan.tickets) {
    const fare = fareNamed.get(ticket.fare) as Fare;
    const price = ticket.held ? 0 : toMinor(ticket.price, currency);
    const { rider: holder, from: start = -Infinity } = heldOf(problem, answer, ticket) ?? {};
    let before = holder === undefined ? [] : [riders[holder].name];
    let kept: Carry | undefined;
    const owner = ticket.rider ?? riders[holder ?? 0].name;
    const uses = ticket.uses.length > 0 ? ticket.uses : ownership(tariff, ticket, owner);
    for (let from = 0, to = 0; from < uses.length; from = to) {
      while (to < uses.length && uses[to].date === uses[from].date) to++;
      const today = uses.slice(from, to).map((use) => use.rider);
      const keeper = today.find((rider) => before.includes(rider));
      const first = keeper ?? today[0];
      const carries = carriesOn(uses[from].date);
      if (kept && keeper === undefined) kept.to = { rider: first, day: fromIso(uses[from].date) };
      for (let at = from; at < to; at++) {
        const { rider, journey, rides, strips, at: times } = uses[at];
        const last = carries.at(-1);
        if (last?.fare === fare && isSingle(fare, ticket) && areAlike(last.tickets[0], ticket)) {
          last.tickets.push(ticket);
          last.rides += rides;
          last.price += price;
          if (times) last.at = [...(last.at ?? []), ...times];
          continue;
        }
        carries.push({
          rider,
          fare,
          tickets: [ticket],
          journey,
          rides,
          strips,
          at: times,
          isFirst: at === 0,
          bought: at === 0 && !ticket.held,
          price,
          from: keeper === undefined && at === from ? before[0] : undefined,
          beside: rider === first ? undefined : first,
          startsLater: start > tariff.today ? start : undefined,
        });
        if (rider === first) kept = carries.at(-1);
      }
      before = [first, ...today];
    }
    if (ticket.handedIn === undefined) continue;
    const handIn = fromIso(ticket.handedIn);
    carriesOn(isoDate(Math.max(handIn, tariff.today))).push({
      rider: before[0] ?? owner,
      fare,
      tickets: [ticket],
      rides: 0,
      isFirst: false,
      bought: false,
      price: toMinor(ticket.price, currency),
      handIn,
      held: heldOf(problem, answer, ticket),
    });
  }
  const order = new Map(riders.map(({ name }, index) => [name, index]));
  const byRider = (a: Carry, b: Carry): number => (order.get(a.rider) ?? 0) - (order.get(b.rider) ?? 0);
  return [...byDate]
    .map(([date, carries]) => ({ day: fromIso(date), carries: carries.sort(byRider) }))
    .sort((a, b) => a.day - b.day);
}

/** What stands for the uses of a ticket that has none. One that is only there to be handed in needs nothing. */
function ownership(tariff: Tariff, { fare, validFrom, handedIn }: Ticket, rider: string): Use[] {
  const day = Math.max(tariff.today, fromIso(validFrom));
  const unlocks = tariff.unlockedBy(tariff.indexOf(fare)).length > 0;
  return handedIn === undefined || (unlocks && day <= fromIso(handedIn))
    ? [{ date: isoDate(day), rider, rides: 0 }]
    : [];
}

function heldOf({ held }: Problem, { heldIndex }: Answer, ticket: Ticket): Held | undefined {
  return ticket.held ? held[heldIndex.get(ticket.id) ?? -1] : undefined;
}

function areAlike(a: Ticket, b: Ticket): boolean {
  if (a.held || a.validFrom !== b.validFrom || a.uses.length !== 1 || b.uses.length !== 1) return false;
  const [[one], [other]] = [a.uses, b.uses];
  return one.rider === other.rider && one.journey === other.journey && one.rides === other.rides;
}

export function isSingle(fare: Fare, ticket: Ticket): boolean {
  return (
    servesOnce(fare) && !ticket.held && !fare.cap && ticket.uses.length > 0 && ticket.startTime === undefined
  );
}

/** By `id`, the number of each pass, counting as a person would. Singles and caps are never called by number. */
function passNumbers({ fares }: Problem, { plan }: Answer): Map<number, number> {
  const fareNamed = new Map(fares.map((fare) => [fare.name, fare]));
  const passes = plan.tickets.filter((ticket) => {
    const fare = fareNamed.get(ticket.fare) as Fare;
    return !ticket.paidBy && !fare.cap && !isSingle(fare, ticket);
  });
  return new Map(passes.map(({ id }, at) => [id, at + 1]));
}

/** By `id`, a number for every ticket: a pass has the one that it is called by, and the others follow. */
export function ticketNumbers(problem: Problem, answer: Answer): Map<number, number> {
  const numbers = passNumbers(problem, answer);
  for (const { id } of answer.plan.tickets) if (!numbers.has(id)) numbers.set(id, numbers.size + 1);
  return numbers;
}

/** The same answer with each pass's number for its `id`. */
export function withPassNumbers(problem: Problem, answer: Answer): Answer {
  const numbers = passNumbers(problem, answer);
  const heldIndex = new Map<number, number>();
  const tickets = answer.plan.tickets.map((ticket) => {
    if (ticket.paidBy)
      return {
        ...ticket,
        paidBy: ticket.paidBy.map((part) => ({ ...part, id: numbers.get(part.id) ?? part.id })),
      };
    const id = numbers.get(ticket.id);
    if (id === undefined) return ticket;
    const index = answer.heldIndex.get(ticket.id);
    if (index !== undefined) heldIndex.set(id, index);
    return { ...ticket, id };
  });
  return { ...answer, plan: { ...answer.plan, tickets }, heldIndex };
}

/** Such as `Flexi #3`, `held Flexi #1` or `2 × Single`. */
export function ticketLabel({ fare, tickets }: Pick<Carry, 'fare' | 'tickets'>): string {
  const [ticket] = tickets;
  if (fare.cap) return fare.name;
  if (isSingle(fare, ticket))
    return tickets.length > 1 ? `${grouped(tickets.length)} × ${fare.name}` : fare.name;
  return `${ticket.held ? 'held ' : ''}${fare.name} #${ticket.id}`;
}

/** Rides and days that are paid for and never used, and held tickets that are not needed. */
export function leftoversOf(problem: Problem, answer: Answer): Leftover[] {
  const { fares, held, currency } = problem;
  const fareNamed = new Map(fares.map((fare) => [fare.name, fare]));
  const leftovers: Leftover[] = [];
  for (const ticket of answer.plan.tickets) {
    const fare = fareNamed.get(ticket.fare) as Fare;
    const left = unitsLeft(problem, answer, ticket);
    if (left === Infinity || isSingle(fare, ticket)) continue;
    if (left > 0)
      leftovers.push({
        fare,
        ticket,
        left,
        currency,
        until: lastDayOf(ticket),
      });
  }
  const used = new Set(answer.heldIndex.values());
  for (const [index, { fare, left, until }] of held.entries()) {
    if (!used.has(index) && left > 0) leftovers.push({ fare: fares[fare], left, currency, until });
  }
  return leftovers;
}
