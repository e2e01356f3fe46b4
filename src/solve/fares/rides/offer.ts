import { type Day, NO_TIME } from '../../../model/dates.js';
import type { Money } from '../../../model/money.js';
import type { Kind } from '../../../tariff/kinds.js';
import { priceFor, type Sale } from '../../../tariff/terms.js';
import { dayAt, evesBefore, lastMomentFrom, latest, type Moment, saleAt } from '../../../tariff/times.js';
import type { RideOrder } from './order.js';

/** A ticket is a pass or a card, and covers a ride by itself. */
export type Role = 'single' | 'ticket' | 'strips' | 'credit';

/** One way to have an offer, in the entries of its scope. */
export interface Option {
  readonly offer: Offer;
  readonly sale: Sale;
  /** It takes no ride that may depart before this. Only a shared ticket that counts hours meets such rides. */
  readonly opens: Moment;
  /** Nor one that may depart after this, which is moved back to the last such departure that it takes. */
  readonly closes: Moment;
  /** It is valid for every entry before `sure`, and for none from `end` on. */
  readonly sure: number;
  readonly end: number;
  /** It has no expiry, and would cost more if it were first used later. */
  readonly beatsRise: boolean;
}

/** A single for a ride, and for the chain that the ride begins. */
export interface SingleSale {
  readonly sale: Sale;
  /** It is priced for a later and dearer ride of its chain. */
  readonly isForLater: boolean;
}

const NO_OFFERS: readonly Offer[] = [];

export function roleOf({ single, minutes, terms }: Kind): Role {
  const { unit } = terms.fare;
  if (unit === 'strip' || unit === 'credit') return unit === 'strip' ? 'strips' : 'credit';
  return single && minutes === 0 ? 'single' : 'ticket';
}

/** A kind with its users settled. Its *entries* are the rides that it covers, unlocks or pays for. */
export class Offer {
  readonly role: Role;
  readonly allowance: number;
  readonly byDay: boolean;
  /** Infinity if all its users fit. */
  readonly seats: number;
  /** Nothing but its dates limits it. */
  readonly isPass: boolean;
  /** What its rider must own one of. Undefined if it needs nothing. */
  openers: readonly Offer[] | undefined;
  /** For a single, the credit that pays for it; for strips, all those of the fare. */
  purses = NO_OFFERS;
  /** The same for offers of one fare and owner, or for credit that pays for the same rides. */
  pool = 0;
  /** For strips or credit that do not expire: until this day, when the pool's stock runs out may decide a price. */
  pinnedUntil = -Infinity;
  /** Its place in a state's marks: the opening of a first-tap cap's period, or the standing on a ladder. Otherwise -1. */
  mark = -1;
  private readonly known: (readonly Option[] | undefined)[] = [];

  constructor(
    readonly index: number,
    readonly kind: Kind,
    /** Its only rider, or -1. */
    readonly owner: number,
    private readonly order: RideOrder,
    /** By entry: its ride, and whether it covers that itself. */
    readonly rides: Int32Array,
    readonly covers: Uint8Array,
  ) {
    this.role = roleOf(kind);
    this.allowance = kind.minutes > 0 ? Infinity : kind.allowance;
    this.byDay = kind.minutes > 0 || kind.byDay;
    const users = kind.riders.reduce((sum, may) => sum + may, 0);
    this.seats = owner < 0 && kind.seats < users ? kind.seats : Infinity;
    this.isPass = this.role === 'ticket' && this.allowance === Infinity && this.seats === Infinity;
  }

  /** Those for a ticket that is first needed at the entry. For a held one, its endings. */
  optionsAt(entry: number): readonly Option[] {
    const { known, kind, order, rides } = this;
    const found = known[entry];
    if (found) return found;
    const date = order.date[rides[entry]];
    const isTimed = kind.minutes > 0 && !kind.held;
    const options = isTimed ? this.timedOptions(entry) : this.optionsOn(date);
    known[entry] = options;
    for (let at = entry + 1; !isTimed && at < rides.length && order.date[rides[at]] === date; at++)
      known[at] = options;
    for (let at = entry - 1; !isTimed && at >= 0 && order.date[rides[at]] === date; at--) known[at] = options;
    return options;
  }

  /** For a first-tap cap, the day is that on which its period opened. */
  optionsOn(date: Day): Option[] {
    const { kind } = this;
    const sales = kind.sales(0);
    const all = sales.on(kind.held ? -Infinity : date);
    const options: Option[] = [];
    for (const sale of all) {
      const endsEarly = kind.minutes > 0 && sale === all[all.length - 1];
      const closes = endsEarly ? kind.endsAt : latest(kind.oneDay ? date : sale.last, NO_TIME);
      const beatsRise = sale.last === Infinity && !kind.oneDay && sales.dearestFrom(date) > sale.price;
      const option = this.option(sale, -Infinity, closes, beatsRise);
      if (option.closes !== options.at(-1)?.closes) options.push(option);
    }
    return options;
  }

  /** A ride on it climbs a ladder, or spends a stock whose renewal may beat a rise. Paying more may then save. */
  hasSideEffect(date: Day): boolean {
    return (
      this.mark >= 0 || (this.purses.length > 0 && this.purses.some(({ pinnedUntil }) => pinnedUntil > date))
    );
  }

  /** For a single. A chain is priced by its dearest ride, so each later ride that fits gives another price. */
  singlesAt(entry: number): SingleSale[] {
    const { kind, order, rides } = this;
    const [date, journey] = [order.date[rides[entry]], order.journey[rides[entry]]];
    const { terms } = kind;
    const stop = terms.isPricedByJourney ? this.chainEnd(entry) : entry + 1;
    if (stop === entry + 1 && !this.hasSideEffect(date))
      return kind
        .sales(journey)
        .on(date)
        .slice(0, 1)
        .map((sale) => ({ sale, isForLater: false }));
    return kind
      .sales(journey)
      .starts(date)
      .filter((start) => terms.lastDay(start) >= date)
      .flatMap((start) => {
        const own = this.priceOf(start, rides[entry]);
        const prices = new Set(Array.from(rides.subarray(entry, stop), (ride) => this.priceOf(start, ride)));
        return [...prices]
          .filter((price) => price >= own)
          .map((price) => ({ sale: { start, last: terms.lastDay(start), price }, isForLater: price > own }));
      });
  }

  priceOf(start: Day, ride: number): Money {
    const { date, journey } = this.order;
    return priceFor(this.kind.terms.pricesForRide(start, date[ride]), journey[ride]);
  }

  /** The last moment of a transfer that begins at the entry. */
  chainCloses(entry: number): Moment {
    return this.order.first[this.rides[entry]] + this.kind.transfer - 1;
  }

  /** Just after the last entry of the cell that fits in that transfer. */
  chainEnd(entry: number): number {
    const { order, rides } = this;
    const [cell, closes] = [order.cell[rides[entry]], this.chainCloses(entry)];
    if (order.last[rides[entry]] > closes) return entry + 1;
    let end = entry + 1;
    while (end < rides.length && order.cell[rides[end]] === cell && order.last[rides[end]] <= closes) end++;
    return end;
  }

  /** Whether each of the other's entries is one of its own, which it covers itself where `mustCover` gives 1. */
  hasEntriesOf(other: Offer, mustCover: (entry: number) => number): boolean {
    const { rides, covers } = this;
    let at = 0;
    return other.rides.every((ride, entry) => {
      while (rides[at] < ride) at++;
      return rides[at] === ride && covers[at] >= mustCover(entry);
    });
  }

  /** The first entry after the day. */
  entryAfter(date: Day): number {
    const { order, rides } = this;
    let [low, high] = [0, rides.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order.date[rides[middle]] <= date) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** It starts with this ride, with another rider's earlier one that day, or on the eve of a rise. */
  private timedOptions(entry: number): Option[] {
    const { kind, order, rides, owner } = this;
    const ride = rides[entry];
    const [date, first] = [order.date[ride], order.first[ride]];
    const others = owner < 0 ? rides.subarray(this.entryAfter(date - 1), this.entryAfter(date)) : [];
    const starts = new Set([
      first,
      ...Array.from(others, (other) => order.first[other]),
      ...evesBefore(kind.terms, first),
    ]);
    const options = [...starts]
      .filter((start) => start <= first && order.last[ride] <= lastMomentFrom(start, kind.minutes))
      .map((start) =>
        this.option(
          saleAt(kind.terms, start),
          owner < 0 ? start : -Infinity,
          lastMomentFrom(start, kind.minutes),
          false,
        ),
      );
    if (options.length > 0) return options;
    // A ride with no time has a brief ticket to itself.
    const sale = { start: date, last: date, price: kind.terms.priceOn(date) };
    return [
      {
        offer: this,
        sale,
        opens: -Infinity,
        closes: -Infinity,
        sure: entry,
        end: entry + 1,
        beatsRise: false,
      },
    ];
  }

  private option(sale: Sale, opens: Moment, lastMoment: Moment, beatsRise: boolean): Option {
    const { order, rides } = this;
    const lastDay = dayAt(lastMoment);
    const stop = this.entryAfter(lastDay);
    let end = lastMoment === latest(lastDay, NO_TIME) ? stop : this.entryAfter(lastDay - 1);
    let closes = end > 0 ? latest(order.date[rides[end - 1]], NO_TIME) : -Infinity;
    let sure = stop;
    for (let entry = end; entry < stop; entry++) {
      const last = order.last[rides[entry]];
      if (last > lastMoment) sure = Math.min(sure, entry);
      else [end, closes] = [entry + 1, Math.max(closes, last)];
    }
    return { offer: this, sale, opens, closes, sure, end, beatsRise };
  }
}
