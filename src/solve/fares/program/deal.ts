import type { Meter, Steps } from '../../budget.js';
import { addTicket, type Basket, emptyBasket } from '../basket.js';
import type { OfferTable, Option } from '../table/types.js';
import type { Pool, Program } from './model.js';

export interface Solution {
  readonly table: OfferTable;
  readonly program: Program;
  /** By column. */
  readonly values: Float64Array;
}

interface Dealt {
  readonly option: Option;
  /** -1 until its first use. */
  ticket: number;
  left: number;
  seats: number;
  /** Its latest cell. */
  cell: number;
  /** For a card with no expiry that will cost more later: how many of the pool's units are spent before then. Otherwise Infinity. */
  readonly openWithin: number;
}

interface Wanted {
  readonly leg: number;
  readonly rides: number;
}

/** Tells the options that a solution buys, and those that are the same but first needed later. */
export function boughtOptions({ pools }: Program, values: Float64Array): (option: Option) => boolean {
  const keyOf = ({ offer, end, price }: Option): string => `${offer.index} ${end} ${price}`;
  const keys = new Set(
    pools.flatMap(({ options, bought }) => options.filter((_, at) => values[bought[at]] > 0.5).map(keyOf)),
  );
  return (option) => option.offer.clock >= 0 || keys.has(keyOf(option));
}

/**
 * Deals a solution's uses to single tickets. That is exact but for cards with few seats, where singles fill any gap;
 * without those there is no plan. It knows nothing of first-tap periods. Unless it `heedsSeats`, cards take any number of riders.
 */
export function* deal(
  { table, program, values }: Solution,
  heedsSeats: boolean,
  meter: Meter,
): Steps<Basket | undefined> {
  const dealer = new Dealer(table, heedsSeats, (column) => Math.round(values[column]));
  for (const { day, column } of program.skips)
    if (values[column] > 0.5) dealer.owed.fill(0, day.first, day.stop);
  const byDayFirst = program.pools.toSorted((a, b) => Number(b.offer.byDay) - Number(a.offer.byDay));
  for (const pool of byDayFirst) yield* dealer.dealPool(pool, meter);
  const { plan, owed } = dealer;
  const { cell, rider } = table.instance;
  for (const [leg, singles] of table.singles.entries()) {
    const single = singles.findLast(({ gate }, at) => gate < 0 || values[program.singles[leg][at]] > 0.5);
    if (owed[leg] === 0) continue;
    if (!single) return undefined;
    for (let ride = 0; ride < owed[leg]; ride++)
      plan.uses.push(addTicket(plan, single.kind, single.sale, rider[cell[leg]]), leg, 1);
  }
  return plan;
}

class Dealer {
  readonly plan = emptyBasket();
  /** By leg: the rides that are still to cover. */
  readonly owed: Uint16Array;
  /** The units that the present pool has spent. */
  private spent = 0;

  constructor(
    private readonly table: OfferTable,
    private readonly heedsSeats: boolean,
    private readonly value: (column: number) => number,
  ) {
    this.owed = table.instance.rides.slice();
  }

  *dealPool(pool: Pool, meter: Meter): Steps<void> {
    const { offer, options, bought } = pool;
    const seats = this.heedsSeats || offer.allowance === Infinity ? offer.seats : Infinity;
    const all = options.flatMap((option, at) => {
      const count = this.value(bought[at]);
      const openWithin = count > 0 && option.beatsRise ? this.unitsBeforeRise(pool, option) : Infinity;
      return Array.from({ length: count }, (): Dealt => {
        const unlocks = offer.opens.length > 0 && (!offer.kind.held || option.price > 0);
        const ticket = unlocks ? addTicket(this.plan, offer.kind, option.sale, offer.owner) : -1;
        return { option, ticket, left: offer.allowance, seats: 0, cell: -1, openWithin };
      });
    });
    const last = all.reduce((most, { option }) => Math.max(most, option.end), 0);
    let valid: Dealt[] = [];
    this.spent = 0;
    for (let day = all[0]?.option.from, next = 0; day < last; day++) {
      while (all[next]?.option.from === day) valid.push(all[next++]);
      valid = valid.filter(({ option, left }) => option.end > day && left > 0);
      // With few seats the fullest go first, so that enough tickets stay in use.
      valid.sort((a, b) => a.option.end - b.option.end || (seats === Infinity ? 0 : b.left - a.left || 0));
      for (const dealt of valid) dealt.seats = seats;
      for (const { leg, rides } of this.wantedOn(pool, day)) {
        this.cover(valid, leg, Math.min(rides, this.owed[leg]));
        if (meter.add(10 + valid.length)) yield;
      }
    }
  }

  private wantedOn({ offer, uses }: Pool, day: number): Wanted[] {
    const { dayStart, entryStart, legs, plus } = offer.scope;
    const wanted: Wanted[] = [];
    for (let at = dayStart[day]; at < dayStart[day + 1]; at++) {
      for (let entry = entryStart[at]; entry < entryStart[at + 1]; entry++) {
        const column = uses?.get(offer.byDay ? at : entry);
        const units = uses ? (column === undefined ? 0 : this.value(column)) : Infinity;
        if (units > 0 && plus[entry] === legs[entry])
          wanted.push({ leg: legs[entry], rides: offer.byDay ? Infinity : units });
      }
    }
    return wanted;
  }

  private unitsBeforeRise(pool: Pool, { offer, from, price }: Option): number {
    const { dates, cell } = this.table.instance;
    const isCheap = (day: number): boolean => offer.kind.sales(0).on(dates[day])[0]?.price <= price;
    let units = 0;
    for (let day = 0; day < dates.length && (day <= from || isCheap(day)); day++) {
      const wanted = this.wantedOn(pool, day).filter(({ leg }) => this.owed[leg] > 0);
      if (offer.byDay) units += new Set(wanted.map(({ leg }) => cell[leg])).size;
      else for (const { leg, rides } of wanted) units += Math.min(rides, this.owed[leg]);
    }
    return units;
  }

  /** A card that must start now, if each of those that wait for the same rise is to have a unit before it. */
  private dueToOpen(valid: readonly Dealt[]): Dealt | undefined {
    const waiting = valid.filter(({ ticket, openWithin }) => ticket < 0 && openWithin > this.spent);
    const soonest = Math.min(...waiting.map(({ openWithin }) => openWithin));
    const due = waiting.filter(({ openWithin }) => openWithin === soonest);
    return soonest - this.spent <= due.length ? due[0] : undefined;
  }

  private cover(valid: readonly Dealt[], leg: number, wanted: number): void {
    const { instance } = this.table;
    const cell = instance.cell[leg];
    const mayRise = valid.some(({ ticket, openWithin }) => ticket < 0 && openWithin < Infinity);
    for (let rides = wanted; rides > 0; ) {
      const taken = valid.find((one) => one.cell === cell && (one.left > 0 || one.option.offer.byDay));
      const due = mayRise && !taken?.option.offer.byDay ? this.dueToOpen(valid) : undefined;
      const dealt = due ?? taken ?? valid.find((one) => one.left > 0 && one.seats > 0);
      if (!dealt) return;
      const { offer, sale } = dealt.option;
      if (dealt.ticket < 0) {
        // A ticket with no expiry starts on its first use, whatever the program had in mind.
        const [now] =
          sale.last === Infinity ? offer.kind.sales(0).on(instance.dates[instance.day[cell]]) : [sale];
        dealt.ticket = addTicket(this.plan, offer.kind, now, instance.rider[cell]);
      }
      const covered = offer.byDay ? rides : Math.min(mayRise ? 1 : rides, dealt.left);
      const units = offer.byDay ? Number(dealt.cell !== cell) : covered;
      dealt.left -= units;
      this.spent += units;
      dealt.seats -= Number(dealt.cell !== cell);
      dealt.cell = cell;
      this.plan.uses.push(dealt.ticket, leg, covered);
      this.owed[leg] -= covered;
      rides -= covered;
    }
  }
}
