// From counts of shared tickets, and the days on which riders want seats, to who rides on which.
import type { Meter, Steps } from '../../budget.js';
import { addTicket, type Basket, emptyBasket } from '../basket.js';
import type { Office, Supply } from './model.js';

export interface Pooling {
  readonly bought: readonly Supply[];
  /** By member: the days on which they take a seat. */
  readonly seats: readonly (readonly number[])[];
}

interface Ticket {
  readonly supply: Supply;
  left: number;
  /** By day from its first: the seats that it gives. */
  readonly given: Uint16Array;
}

/** The shared part of the plan, and the legs that it leaves. Whoever had a ticket last keeps it if they can. */
export function* seated(
  office: Office,
  { bought, seats }: Pooling,
  meter: Meter,
): Steps<{ plan: Basket; rest: Int32Array }> {
  const { instance, members } = office;
  const wanting = Array.from(instance.dates, (): number[] => []);
  for (const [index, days] of seats.entries())
    for (const day of days) wanting[day].push(members[index].cells[members[index].cellFrom[day]]);
  const validOn = yield* giveSeats(
    bought,
    wanting.map(({ length }) => length),
    meter,
  );

  const plan = emptyBasket();
  const isCovered = new Uint8Array(instance.rides.length);
  const holders = new Map<Ticket, { ticket: number; rider: number }>();
  for (const [day, cells] of wanting.entries()) {
    const waiting = new Map(cells.map((cell) => [instance.rider[cell], cell]));
    const seat = (ticket: Ticket, rider: number): void => {
      const cell = waiting.get(rider);
      const { kind, sale, from } = ticket.supply;
      if (cell === undefined || ticket.given[day - from] === 0) return;
      const start = sale.last === Infinity ? { ...sale, start: instance.dates[day] } : sale;
      const number = holders.get(ticket)?.ticket ?? addTicket(plan, kind, start, rider);
      holders.set(ticket, { ticket: number, rider });
      ticket.given[day - from]--;
      waiting.delete(rider);
      for (let leg = instance.cellStart[cell]; leg < instance.cellStart[cell + 1]; leg++) {
        isCovered[leg] = 1;
        plan.uses.push(number, leg, instance.rides[leg]);
      }
    };
    for (const ticket of validOn[day]) seat(ticket, holders.get(ticket)?.rider ?? -1);
    const others = waiting.keys();
    for (const ticket of validOn[day])
      while (ticket.given[day - ticket.supply.from] > 0 && waiting.size > 0)
        seat(ticket, others.next().value ?? -1);
    if (meter.add(50 * (cells.length + validOn[day].length))) yield;
  }
  return { plan, rest: Int32Array.from(isCovered.keys()).filter((leg) => !isCovered[leg]) };
}

/** Gives as many of each day's wanted seats as can be, by augmenting paths. Returns each day's valid tickets. */
function* giveSeats(bought: readonly Supply[], wanted: readonly number[], meter: Meter): Steps<Ticket[][]> {
  const validOn = wanted.map((): Ticket[] => []);
  const isPass = ({ kind }: Supply): number => Number(kind.allowance === Infinity);
  for (const supply of bought.toSorted((a, b) => isPass(b) - isPass(a) || a.end - b.end)) {
    const ticket = { supply, left: supply.kind.allowance, given: new Uint16Array(supply.end - supply.from) };
    for (let day = supply.from; day < supply.end; day++) validOn[day].push(ticket);
  }
  const spent = new Set<number | Ticket>();
  for (const [day, count] of wanted.entries()) {
    let open = count;
    for (const ticket of validOn[day]) {
      const given = Math.min(open, ticket.left, ticket.supply.seats);
      ticket.given[day - ticket.supply.from] = given;
      ticket.left -= given;
      open -= given;
    }
    while (open > 0 && giveOne(day, { validOn, spent, meter })) open--;
    if (meter.add(10 * validOn[day].length)) yield;
  }
  return validOn;
}

/** A day that wants one more seat, because it lacks one or has given up its seat on `ticket` to the day before it in the path. */
interface Want {
  readonly day: number;
  readonly via?: { readonly ticket: Ticket; readonly to: Want };
}

/**
 * A card that is used up gives the day a seat if another ticket takes over one of its other days. The days and tickets
 * that a failed search reaches can never lead to a free seat again, and stay in `spent`.
 */
function giveOne(
  day: number,
  { validOn, spent, meter }: { validOn: readonly Ticket[][]; spent: Set<number | Ticket>; meter: Meter },
): boolean {
  const seen = new Set<number | Ticket>([day]);
  const isNew = (node: number | Ticket): boolean => !spent.has(node) && seen.size < seen.add(node).size;
  const queue: Want[] = [{ day }];
  for (const want of queue) {
    meter.work += 5 * validOn[want.day].length;
    for (const ticket of validOn[want.day]) {
      const { supply, given } = ticket;
      if (given[want.day - supply.from] === supply.seats || !isNew(ticket)) continue;
      if (ticket.left > 0) return shift(ticket, want);
      for (const [offset, count] of given.entries())
        if (count > 0 && isNew(supply.from + offset))
          queue.push({ day: supply.from + offset, via: { ticket, to: want } });
    }
  }
  for (const node of seen) spent.add(node);
  return false;
}

/** The ticket gives a seat to the path's last day, and each day passes one on to the day before it. */
function shift(ticket: Ticket, last: Want): true {
  ticket.left--;
  ticket.given[last.day - ticket.supply.from]++;
  for (let want = last; want.via; want = want.via.to) {
    const { given, supply } = want.via.ticket;
    given[want.day - supply.from]--;
    given[want.via.to.day - supply.from]++;
  }
  return true;
}
