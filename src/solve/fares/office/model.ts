// An office: riders who pool tickets that each seat so many of them a day. See "Offices" in docs/internals/plan-proofs.md.
import { memo } from '../../../model/memo.js';
import type { Money } from '../../../model/money.js';
import type { Kind } from '../../../tariff/kinds.js';
import type { Rule } from '../../../tariff/rules.js';
import type { Sale } from '../../../tariff/terms.js';
import type { Meter, Steps } from '../../budget.js';
import { covers, dayAfter, type Instance, keepsTo, ridersOf } from '../instance.js';

const RULES: readonly Rule[] = [
  'allowance',
  'expiry',
  'sharing',
  'some riders',
  'some rides',
  'extension',
  'fixed start',
  'price changes',
  'cap',
  'sale window',
];

const MOST_LENGTHS = 40;
/** A card with more units, or that lasts more days, counts by its rate. */
const LARGEST_CARD = 40;
const LONGEST_FLEXI = 62;

/** A sale in the days of the instance: it is first needed on `from`, and lasts up to `end`. */
export interface Span {
  readonly from: number;
  readonly end: number;
  readonly sale: Sale;
}

/** One way to buy a shared ticket. */
export interface Supply extends Span {
  /** Its kind, and that kind's place among the instance's. */
  readonly kind: Kind;
  readonly group: number;
  readonly seats: number;
}

export interface Member {
  readonly rider: number;
  /** By the rider's own cells: the instance's cell and day. */
  readonly cells: Int32Array;
  readonly days: Int32Array;
  /** By day of the instance: their first cell from then on. */
  readonly cellFrom: Int32Array;
  /** By cell: paying as they go; the units that it takes of their card; and the price of each that the card leaves. */
  readonly asTheyGo: Float64Array;
  readonly units: Uint16Array;
  readonly unitPrice: Float64Array;
  /** Their passes, each with its spans by day. */
  readonly passes: readonly { readonly group: number; readonly spans: readonly (readonly Span[])[] }[];
  /** Their only card, if it expires and no pass fits between two of its days. It covers so many `days` of its span. */
  readonly flexi:
    | { readonly group: number; readonly days: number; readonly spans: readonly (readonly Span[])[] }
    | undefined;
  /** Their best card with no expiry. It `splits` days if a card's rides may be worth keeping for dearer ones. */
  readonly card:
    | { readonly group: number; readonly size: number; readonly price: Money; readonly splits: boolean }
    | undefined;
}

export interface Office {
  readonly instance: Instance;
  readonly members: readonly Member[];
  /** By group, and then by first day. */
  readonly supplies: readonly Supply[];
  /** The most riders on one day. */
  readonly busiest: number;
  /** Of a rider's day, paid as they go. */
  readonly meanFare: number;
  /** If not, some personal cards count only by their rates, so its costs are lower bounds. */
  readonly isExact: boolean;
  /** Its linear program is close: it is exact, and no ticket seats several, where a fraction of one would do for one rider. */
  readonly isTight: boolean;
  /** Every plan costs a multiple of this. */
  readonly step: Money;
}

/** Undefined unless every shared ticket covers whole days of everyone, and every rider could do without them. */
export function* officeOf(instance: Instance, meter: Meter): Steps<Office | undefined> {
  const { kinds, rides, dayStart } = instance;
  const isOneRideADay = rides.length === instance.day.length && rides.every((count) => count === 1);
  const isSupply = (kind: Kind): boolean =>
    (kind.byDay || isOneRideADay) && rides.every((_, leg) => covers(kind, instance, leg));
  const isKnown = (kind: Kind): boolean =>
    kind.period === 0 &&
    kind.sales(0).breadth <= MOST_LENGTHS &&
    (kind.personal || (isSupply(kind) && !canBeatRise(kind)));
  if (!keepsTo(instance, RULES) || !kinds.every(isKnown) || kinds.every(({ personal }) => personal))
    return undefined;

  const builder = new OfficeBuilder(instance);
  const cellsOf = new Map(ridersOf(instance).map((rider): [number, number[]] => [rider, []]));
  for (let cell = 0; cell < instance.day.length; cell++) cellsOf.get(instance.rider[cell])?.push(cell);
  const members: Member[] = [];
  for (const [rider, cells] of cellsOf) {
    const member = builder.member(rider, Int32Array.from(cells));
    if (!member) return undefined;
    members.push(member);
    if (meter.add(10 * cells.length * kinds.length)) yield;
  }
  const busiest = dayStart.reduce((most, stop, day) => Math.max(most, stop - dayStart[day - 1] || 0), 0);
  const supplies = kinds.flatMap((kind, group) =>
    kind.personal
      ? []
      : widest(builder.spans(kind).flat()).map((span) => ({
          ...span,
          kind,
          group,
          seats: Math.min(kind.seats, busiest),
        })),
  );
  return {
    instance,
    members,
    supplies,
    busiest,
    meanFare:
      members.reduce((sum, { asTheyGo }) => asTheyGo.reduce((a, b) => a + b, sum), 0) / instance.day.length,
    isExact: builder.isExact,
    isTight: builder.isExact && supplies.every(({ seats }) => seats === 1),
    step: builder.isExact ? builder.step || 1 : 1,
  };
}

/** Its allowance can run out before its days do. */
export function isCard({ kind, seats, from, end }: Supply): boolean {
  return kind.allowance < seats * (end - from);
}

function canBeatRise({ terms }: Kind): boolean {
  return !terms.expires && terms.prices.length > 1;
}

/** Without those that one of an earlier day matches in price and end. */
function widest(spans: readonly Span[]): Span[] {
  const cheapest = new Map<number, Money>();
  return spans.filter(
    ({ end, sale }) => sale.price < (cheapest.get(end) ?? Infinity) && cheapest.set(end, sale.price),
  );
}

class OfficeBuilder {
  isExact = true;
  step = 0;

  readonly spans = memo((kind: Kind): Span[][] =>
    Array.from(this.instance.dates, (date, from) =>
      kind
        .sales(0)
        .on(date)
        .map((sale) => ({ from, end: dayAfter(this.instance, sale.last), sale: this.counted(sale) })),
    ),
  );

  /** By kind, journey and day. */
  private readonly prices = memo((kind: Kind) =>
    memo((journey: number) =>
      Float64Array.from(this.instance.dates, (date) => {
        const sale = kind.sales(journey).on(date)[0];
        return sale ? this.counted(sale).price : Infinity;
      }),
    ),
  );

  constructor(private readonly instance: Instance) {}

  member(rider: number, cells: Int32Array): Member | undefined {
    const { instance } = this;
    const { kinds, day, dates } = instance;
    const own = kinds.filter(
      (kind) => kind.personal && kind.riders[rider] && cells.some((cell) => this.covered(kind, cell) > 0),
    );
    const lasting = own.filter((kind) => !kind.single && !kind.oneDay);
    if (!lasting.every((kind) => cells.every((cell) => this.covered(kind, cell) === 1))) return undefined;
    const cards = lasting.filter(({ allowance }) => allowance < Infinity);
    const rateOf = (kind: Kind): number =>
      Math.min(...kind.terms.prices.map(({ price }) => price)) / kind.allowance;
    const [card] = cards
      .filter((kind) => !kind.terms.expires && !canBeatRise(kind) && kind.allowance <= LARGEST_CARD)
      .sort((a, b) => rateOf(a) - rateOf(b));
    const flexi = cards.length === 1 && !card ? this.flexi(cards[0], lasting, cells) : undefined;
    const byRate = flexi ? [] : cards.filter((kind) => kind !== card);
    const [rideRate, dayRate] = [false, true].map((byDay) =>
      Math.min(...byRate.filter((kind) => kind.byDay === byDay).map(rateOf)),
    );

    const [asTheyGo, unitPrice] = [0, 1].map(() => new Float64Array(cells.length));
    const units = new Uint16Array(cells.length);
    for (const [at, cell] of cells.entries()) {
      const { cost, rides, cheapest, dearest } = this.bySingles(own, cell, rideRate);
      asTheyGo[at] = cost;
      for (const kind of own) {
        const share = kind.oneDay ? this.covered(kind, cell) : 0;
        if (share > 0 && share < 1) return undefined;
        if (share === 1) asTheyGo[at] = Math.min(asTheyGo[at], this.prices(kind)(0)[day[cell]]);
      }
      if (dayRate < asTheyGo[at] || (card && !card.byDay && cheapest < dearest)) this.isExact = false;
      asTheyGo[at] = Math.min(asTheyGo[at], dayRate);
      units[at] = card?.byDay ? 1 : rides;
      unitPrice[at] = cheapest;
    }
    if (asTheyGo.includes(Infinity)) return undefined;

    const days = cells.map((cell) => day[cell]);
    const cellFrom = new Int32Array(dates.length + 1);
    for (let at = 0, from = 0; at <= cells.length; from = (days[at++] ?? dates.length) + 1)
      cellFrom.fill(at, from, (days[at] ?? dates.length) + 1);
    const passes = lasting
      .filter((kind) => !cards.includes(kind))
      .map((kind) => ({ group: kinds.indexOf(kind), spans: this.spans(kind) }));
    const splits = unitPrice.some((price) => price !== unitPrice[0]);
    const price = card ? this.prices(card)(0)[0] : 0;
    return {
      rider,
      cells,
      days,
      cellFrom,
      asTheyGo,
      units,
      unitPrice,
      passes,
      flexi,
      card: card && { group: kinds.indexOf(card), size: card.allowance, price, splits },
    };
  }

  /** A card of rides counts in days if every day takes the same share of it. */
  private flexi(card: Kind, lasting: readonly Kind[], cells: Int32Array): Member['flexi'] {
    const { cellStart, rides, kinds } = this.instance;
    const lengths = (kind: Kind): number[] =>
      this.spans(kind).flatMap((spans) => spans.map(({ sale }) => sale.last - sale.start + 1));
    const longest = Math.max(...lengths(card));
    if (
      longest > LONGEST_FLEXI ||
      lasting.some((kind) => kind !== card && Math.min(...lengths(kind)) < longest - 1)
    )
      return undefined;
    const each = card.byDay ? 1 : rides[cellStart[cells[0]]];
    const isEven =
      card.byDay ||
      cells.every((cell) => cellStart[cell + 1] === cellStart[cell] + 1 && rides[cellStart[cell]] === each);
    return isEven && card.allowance % each === 0
      ? { group: kinds.indexOf(card), days: card.allowance / each, spans: this.spans(card) }
      : undefined;
  }

  /** The share of the cell's legs that the kind covers. */
  private covered(kind: Kind, cell: number): number {
    const { cellStart } = this.instance;
    let count = 0;
    for (let leg = cellStart[cell]; leg < cellStart[cell + 1]; leg++)
      count += Number(covers(kind, this.instance, leg));
    return count / (cellStart[cell + 1] - cellStart[cell]);
  }

  private bySingles(
    kinds: readonly Kind[],
    cell: number,
    rate: number,
  ): Record<'cost' | 'rides' | 'cheapest' | 'dearest', number> {
    const { instance } = this;
    const { cellStart, rides, journey, day } = instance;
    const sums = { cost: 0, rides: 0, cheapest: Infinity, dearest: 0 };
    for (let leg = cellStart[cell]; leg < cellStart[cell + 1]; leg++) {
      let price = Infinity;
      for (const kind of kinds)
        if (kind.single && covers(kind, instance, leg))
          price = Math.min(price, this.prices(kind)(journey[leg])[day[cell]]);
      if (rate < price) [price, this.isExact] = [rate, false];
      sums.cost += rides[leg] * price;
      sums.rides += rides[leg];
      sums.cheapest = Math.min(sums.cheapest, price);
      sums.dearest = Math.max(sums.dearest, price);
    }
    return sums;
  }

  private counted(sale: Sale): Sale {
    for (let rest = sale.price; rest > 0; ) [this.step, rest] = [rest, this.step % rest];
    return sale;
  }
}
