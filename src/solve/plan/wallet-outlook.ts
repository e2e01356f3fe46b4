import type { Prices } from './prices.js';
import { type Offer, type Shop, singlesInstead } from './shop.js';

/** Running sums of the prices of an offer's users, from which a ticket's worth follows in constant time. */
interface PriceTable {
  /** Any rate gives a true limit: `n` units are worth at most `n` times it, and all that prices exceed it by. */
  readonly rate: number;
  /** By cell. */
  readonly priced: Float64Array;
  readonly excess: Float64Array;
  /** By day, of only as many of the dearest cells as one ticket can seat. */
  readonly seated: Float64Array;
}

/** What is still to come at one point of the wallet search, and what a ticket in hand can do about it. */
export class Outlook {
  cell = 0;
  day = 0;
  /** Rides of the cell that are already covered. */
  done = 0;
  /** A lower bound on the rest, with an empty wallet. */
  rest = 0;
  private readonly riderRest: Float64Array;
  private readonly tables: PriceTable[] = [];
  /** By offer: its one user if it is an unlimited personal ticket, else -1. */
  private readonly passOwner: number[];

  constructor(
    private readonly shop: Shop,
    private readonly prices: Prices,
  ) {
    const { market, offers } = shop;
    this.riderRest = Float64Array.from({ length: market.riders }, (_, rider) => prices.restOf(rider, 0));
    this.passOwner = offers.map(({ kind, users }) =>
      kind.personal && kind.allowance === Infinity ? users.indexOf(1) : -1,
    );
    for (const [index, offer] of offers.entries())
      if (this.passOwner[index] < 0) this.tables[index] = this.tabulate(offer);
    this.moveTo(0, 0);
  }

  private tabulate({ kind, unitsBefore }: Offer): PriceTable {
    const { rides, days, dayStart } = this.shop.market;
    const unitPrice = (cell: number): number =>
      unitsBefore[cell + 1] > unitsBefore[cell]
        ? this.prices.perRide[cell] * (kind.byDay ? rides[cell] : 1)
        : 0;
    let dearest = 0;
    for (let cell = 0; cell < rides.length; cell++) dearest = Math.max(dearest, unitPrice(cell));
    const rate =
      kind.held || kind.allowance === Infinity ? dearest : Math.min(dearest, kind.price / kind.allowance);
    const priced = new Float64Array(rides.length + 1);
    const excess = new Float64Array(rides.length + 1);
    const seated = new Float64Array(days + 1);
    for (let day = 0; day < days; day++) {
      const values: number[] = [];
      for (let cell = dayStart[day]; cell < dayStart[day + 1]; cell++) {
        const units = unitsBefore[cell + 1] - unitsBefore[cell];
        values.push(units * unitPrice(cell));
        priced[cell + 1] = priced[cell] + units * unitPrice(cell);
        excess[cell + 1] = excess[cell] + units * Math.max(0, unitPrice(cell) - rate);
      }
      const dearestCells =
        values.length > kind.perDay ? values.sort((a, b) => b - a).slice(0, kind.perDay) : values;
      seated[day + 1] = dearestCells.reduce((a, b) => a + b, seated[day]);
    }
    return { rate, priced, excess, seated };
  }

  /** Points must be visited in order. */
  moveTo(cell: number, done: number): void {
    const { market } = this.shop;
    const { prices, riderRest } = this;
    const after = (past: number): number => prices.restOf(market.rider[past], market.day[past] + 1);
    if (cell > this.cell) riderRest[market.rider[cell - 1]] = after(cell - 1);
    if (done > 0)
      riderRest[market.rider[cell]] = after(cell) + (market.rides[cell] - done) * prices.perRide[cell];
    this.cell = cell;
    this.done = done;
    this.day = market.day[cell] ?? market.days;
    this.rest = riderRest.reduce((a, b) => a + b);
  }

  /** The offer's users who are still to be covered today. */
  ridersToCome({ users }: Offer): number {
    const { rider, dayStart } = this.shop.market;
    let count = 0;
    for (let cell = this.cell; cell < dayStart[this.day + 1]; cell++) count += users[rider[cell]];
    return count;
  }

  /** The most units that a ticket could still spend, were it not for its allowance. */
  reach({ unitsBefore, reachBefore }: Offer, end: number, seats: number): number {
    if (end <= this.day) return 0;
    const units = unitsBefore[this.shop.market.dayStart[end]] - unitsBefore[this.cell];
    return Math.min(units, reachBefore[end] - reachBefore[seats === 0 ? this.day + 1 : this.day]);
  }

  /** The most that a ticket can take off `rest`. */
  worth(index: number, end: number, units: number, seats: number): number {
    const owner = this.passOwner[index];
    if (owner >= 0) return Math.max(0, this.riderRest[owner] - this.prices.restOf(owner, end));
    const { rate, priced, excess, seated } = this.tables[index];
    const to = this.shop.market.dayStart[end];
    const laterDays = seated[end] - seated[this.day + 1];
    const today =
      seats === 0
        ? 0
        : Math.min(
            seated[this.day + 1] - seated[this.day],
            priced[this.shop.market.dayStart[this.day + 1]] - priced[this.cell],
          );
    return Math.min(today + laterDays, units * rate + excess[to] - excess[this.cell]);
  }

  /** A price at which a wallet without this ticket can do all that the ticket can. */
  replacement(offer: Offer, end: number, units: number): number {
    const singles = singlesInstead(offer, units, this.cell, this.shop.market.dayStart[end]);
    return offer.kind.held ? singles : Math.min(singles, offer.kind.price);
  }
}
