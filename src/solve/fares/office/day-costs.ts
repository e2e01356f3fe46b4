// What a day costs when so many riders want a seat that no lasting ticket gives them.
import type { Member, Office, Supply } from './model.js';

export class DayCosts {
  /** By day: the most that one rider pays without a seat. Everyone counts at that. */
  readonly fares: Float64Array;
  /** By day: where its entries begin. They run from no rider to all of the day's. */
  private readonly first: Int32Array;
  private readonly costs: Float64Array;
  /** By entry: a ticket for the day that is part of the cheapest way, unless a rider pays as they go. */
  private readonly tickets: (Supply | undefined)[];

  constructor({ instance: { dates, dayStart }, supplies }: Office, members: readonly Member[]) {
    const fares = new Float64Array(dates.length);
    for (const { days, asTheyGo } of members)
      for (const [cell, day] of days.entries()) fares[day] = Math.max(fares[day], asTheyGo[cell]);
    this.fares = fares;
    this.first = dayStart.map((cell, day) => cell + day);
    this.costs = new Float64Array(this.first[fares.length]);
    this.tickets = new Array(this.costs.length);
    for (const [day, fare] of fares.entries())
      for (let at = this.first[day] + 1; at < this.first[day + 1]; at++)
        this.costs[at] = this.costs[at - 1] + fare;
    for (const supply of supplies.filter(({ from, end }) => end === from + 1)) {
      const [first, stop] = [this.first[supply.from], this.first[supply.end]];
      for (let at = first + 1; at < stop; at++) {
        const cost = supply.sale.price + this.costs[Math.max(first, at - supply.seats)];
        if (cost < this.costs[at]) [this.costs[at], this.tickets[at]] = [cost, supply];
      }
    }
  }

  of(day: number, riders: number): number {
    return riders > 0 ? this.costs[this.first[day] + riders] : 0;
  }

  ticketsFor(day: number, riders: number): Supply[] {
    const bought: Supply[] = [];
    for (let left = riders; left > 0; ) {
      const ticket = this.tickets[this.first[day] + left];
      if (ticket) bought.push(ticket);
      left -= ticket?.seats ?? 1;
    }
    return bought;
  }
}
