// A price for each ride, so low that no ticket covers more than it costs. See "The search by rides" in docs/internals/plan-proofs.md.
import type { Money } from '../../../model/money.js';
import { periodOf, priceAt } from '../../../tariff/ladder.js';
import type { Meter, Steps } from '../../budget.js';
import type { Course, Single } from './course.js';
import type { Offer } from './offer.js';

/** The rates at which one offer can cover rides, all by entry. */
interface Rates {
  readonly offer: Offer;
  /** The least that one unit costs, for any offer but a pass. */
  readonly unit: Float64Array | undefined;
  /** For an offer that unlocks others: the least that the ride costs behind it. */
  readonly behind: Float64Array | undefined;
  /** What it gains from the entries from this one on. Prices only fall, so it is never too low. */
  readonly after: Float64Array;
}

/** Bought strips and credit that do not expire. At most one such ticket of an offer is carried over a rise. */
export function isStock({ role, kind }: Offer): boolean {
  return (role === 'strips' || role === 'credit') && !kind.terms.expires && !kind.held;
}

/** Its rate counts for a ride on its own, and for what unlocks it. Any other offer is taken to need no ticket. */
function isByTheRide({ role, byDay, kind }: Offer): boolean {
  return role !== 'credit' && !byDay && kind.transfer === 0;
}

export class RidePrices {
  /** By ride. */
  readonly values: Float64Array;
  readonly rates: Rates[] = [];

  private constructor(
    private readonly course: Course,
    private readonly units: readonly Float64Array[],
  ) {
    this.values = new Float64Array(course.order.count);
  }

  static *of(course: Course, units: readonly Float64Array[], meter: Meter): Steps<RidePrices> {
    const prices = new RidePrices(course, units);
    for (const offer of course.offers) {
      const { length } = offer.rides;
      const unlocks = course.offers.some(({ openers }) => openers?.includes(offer));
      prices.rates.push({
        offer,
        unit:
          offer.isPass || offer.kind.held || offer.role === 'single' ? undefined : prices.unitRates(offer),
        behind: unlocks ? new Float64Array(length).fill(Infinity) : undefined,
        after: new Float64Array(length + 1),
      });
      if (meter.add(30 * length)) yield;
    }
    yield* prices.fit(meter);
    return prices;
  }

  /** What the offer gains from the entry's ride: all of its price, or for one that it only unlocks, what that saves. */
  gain({ offer, behind }: Rates, entry: number): number {
    const value = this.values[offer.rides[entry]];
    return behind && !offer.covers[entry] ? Math.max(0, value - behind[entry]) : value;
  }

  /** The share of a single's price that it costs with the best credit. `entries` has each offer's for the ride. */
  creditRate({ purses }: Offer, ride: number, entries: Int32Array): number {
    let rate = 1;
    for (const { index, rides } of purses)
      if (rides[entries[index]] === ride)
        rate = Math.min(rate, this.rates[index].unit?.[entries[index]] ?? 1);
    return rate;
  }

  /** Each option's price, over the most units that it could spend. */
  private unitRates(offer: Offer): Float64Array {
    const { date } = this.course.order;
    const { rides, allowance, kind } = offer;
    const units = this.units[offer.index];
    const rates = new Float64Array(rides.length).fill(Infinity);
    let [lastRate, lastEnd, dayStart] = [Infinity, 0, 0];
    for (let entry = 0; entry < rides.length; entry++) {
      const isNewDay = date[rides[entry]] !== date[rides[entry - 1]];
      if (isNewDay) dayStart = entry;
      if (isStock(offer)) rates[entry] = kind.terms.priceOn(date[rides[entry]]) / allowance;
      else if (isNewDay || kind.minutes > 0) {
        for (const { sale, end } of offer.optionsAt(entry)) {
          const rate = sale.price / Math.max(1, Math.min(allowance, units[end] - units[dayStart]));
          for (let at = rate < lastRate ? entry : Math.max(entry, lastEnd); at < end; at++)
            if (rate < rates[at]) rates[at] = rate;
          [lastRate, lastEnd] = [Math.max(rate, end < lastEnd ? lastRate : 0), Math.max(end, lastEnd)];
        }
      }
    }
    return rates;
  }

  /** From the last ride back, each price is as high as the tickets that could start with it allow. */
  private *fit(meter: Meter): Steps<void> {
    const { course, values, rates } = this;
    const entries = Int32Array.from(course.offers, ({ rides }) => rides.length);
    const onLadders = ladderPrices(course);
    const ceiling =
      2 * Math.max(0, ...course.offers.flatMap(({ kind }) => kind.terms.prices.map(({ price }) => price)));
    for (let ride = values.length - 1; ride >= 0; ride--) {
      const here = course.offersOf[ride];
      for (const { index } of here) entries[index]--;
      values[ride] = ceiling;
      for (const single of course.singlesOf[ride]) {
        const { offer, sale } = single;
        const price = onLadders.get(single) ?? sale.price * this.creditRate(offer, ride, entries);
        if (isByTheRide(offer)) this.limitRide(offer, ride, price, entries);
        else this.limitChain(single, entries[offer.index], price);
      }
      for (const offer of here) {
        const [entry, { unit }] = [entries[offer.index], rates[offer.index]];
        if (!unit || offer.role === 'credit') continue;
        const takes = offer.role === 'strips' ? offer.kind.terms.takes(course.order.journey[ride]) : 1;
        if (isByTheRide(offer)) this.limitRide(offer, ride, takes * unit[entry], entries);
        else this.limit(rates[offer.index], entry, this.unitEnd(offer, entry), unit[entry]);
      }
      for (const offer of here)
        if (offer.isPass && !offer.kind.held) meter.work += this.limitPass(offer, entries[offer.index]);
      for (const { index } of here)
        rates[index].after[entries[index]] =
          rates[index].after[entries[index] + 1] + this.gain(rates[index], entries[index]);
      if (meter.add(20 * (1 + here.length))) yield;
    }
  }

  /** Just after the entries that one unit covers, if it is first spent at this one. */
  unitEnd(offer: Offer, entry: number): number {
    if (!offer.byDay) return offer.kind.transfer > 0 ? offer.chainEnd(entry) : entry + 1;
    const { cell } = this.course.order;
    let end = entry + 1;
    while (end < offer.rides.length && cell[offer.rides[end]] === cell[offer.rides[entry]]) end++;
    return end;
  }

  private limitRide({ openers }: Offer, ride: number, price: number, entries: Int32Array): void {
    if (!openers) this.values[ride] = Math.min(this.values[ride], price);
    for (const { index, rides } of openers ?? []) {
      const { behind } = this.rates[index];
      if (behind && rides[entries[index]] === ride)
        behind[entries[index]] = Math.min(behind[entries[index]], price);
    }
  }

  private limitChain({ offer, sale }: Single, entry: number, price: number): void {
    const { values } = this;
    const later = Array.from(offer.rides.subarray(entry + 1, offer.chainEnd(entry))).filter(
      (ride) => offer.priceOf(sale.start, ride) <= sale.price,
    );
    const sum = later.reduce((total, ride) => total + values[ride], 0);
    if (sum > price) for (const ride of later) values[ride] *= price / sum;
    values[offer.rides[entry]] = Math.min(values[offer.rides[entry]], Math.max(0, price - sum));
  }

  /** Returns the work. A first-tap cap counts as a pass that can start on any day, at its lowest price. */
  private limitPass(offer: Offer, entry: number): number {
    const { period, terms } = offer.kind;
    const options = offer.optionsAt(entry);
    for (const { sale, end } of options)
      this.limit(
        this.rates[offer.index],
        entry,
        end,
        period > 0 ? Math.min(...terms.fare.prices.map(({ price }) => price)) : sale.price,
      );
    return 5 * options.length;
  }

  /** Lowers the entry's price, and if need be the later ones, until those up to `end` gain no more than the price. */
  private limit(rates: Rates, entry: number, end: number, price: Money): void {
    const { values } = this;
    const { offer, after } = rates;
    if (end <= entry) return;
    const room = price - (after[entry + 1] - after[end]);
    if (room < -1e-7) {
      let sum = 0;
      for (let at = entry + 1; at < end; at++) sum += this.gain(rates, at);
      for (let at = entry + 1; sum > price && at < end; at++) values[offer.rides[at]] *= price / sum;
    }
    values[offer.rides[entry]] -= Math.max(0, this.gain(rates, entry) - Math.max(0, room));
  }
}

/** The least that each single on a ladder can cost: with the best discount that all the rides before it could have reached. */
function ladderPrices({ offers, order, singlesOf, today }: Course): Map<Single, Money> {
  const least = new Map<Single, Money>();
  for (const offer of offers) {
    const { ladder } = offer.kind.terms.fare;
    if (!ladder || offer.mark < 0) continue;
    const singles = Array.from(offer.rides)
      .filter((ride) => order.date[ride] >= today)
      .flatMap((ride) =>
        singlesOf[ride].flatMap((single) =>
          single.offer === offer ? { single, date: order.date[ride] } : [],
        ),
      )
      .sort((a, b) => a.date - b.date || b.single.sale.price - a.single.sale.price);
    let [most, periodEnd] = [offer.kind.standing(offer.owner), periodOf(ladder, today)[1]];
    for (const { single, date } of singles) {
      if (date > periodEnd) [most, periodEnd] = [0, periodOf(ladder, date)[1]];
      const { price } = single.sale;
      const reached = ladder.steps.filter(({ after }) => after <= most);
      least.set(single, Math.min(price, ...reached.map(({ after }) => priceAt(ladder, after, price))));
      most += ladder.by === 'rides' ? 1 : price;
    }
  }
  return least;
}
