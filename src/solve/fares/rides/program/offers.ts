// A kind as one rider or the whole group can use it, and the tickets of it that are worth a column.
import { type Day, MINUTES_A_DAY } from '../../../../model/dates.js';
import type { Kind } from '../../../../tariff/kinds.js';
import type { Sale } from '../../../../tariff/terms.js';
import {
  dayAt,
  earliest,
  evesBefore,
  lastMomentFrom,
  latest,
  type Moment,
  saleAt,
} from '../../../../tariff/times.js';
import { covers, dateOf, type Instance } from '../../instance.js';
import type { Draft } from './draft.js';

export const EVERYONE = -1;

export interface Visit {
  readonly cell: number;
  /** Those that the kind covers. */
  readonly legs: readonly number[];
}

export interface OfferDay {
  readonly date: Day;
  readonly visits: Visit[];
}

export interface Offer {
  readonly kind: Kind;
  readonly owner: number;
  /** Those on which a ticket is of any use. */
  readonly days: readonly OfferDay[];
}

export interface Option {
  readonly sale: Sale;
  /** It is valid on the offer's days `from` to `end - 1`. */
  readonly from: number;
  readonly end: number;
  /** For a ticket with no expiry: it has this price if it starts before this day of the offer. */
  readonly startsBefore?: number;
  /** For a ticket that counts hours: its first and last moments. */
  readonly span?: readonly [Moment, Moment];
}

export function legsOf({ cellStart }: Instance, cell: number): number[] {
  return Array.from({ length: cellStart[cell + 1] - cellStart[cell] }, (_, at) => cellStart[cell] + at);
}

/** Its days are those with a leg that it covers, or of which `alsoNeeds` holds. */
export function offerOf(
  { instance, cellsOf }: Draft,
  { kind, owner }: Pick<Offer, 'kind' | 'owner'>,
  alsoNeeds: (leg: number) => boolean = () => false,
): Offer {
  const days: OfferDay[] = [];
  for (const cell of owner === EVERYONE ? instance.rider.keys() : cellsOf[owner]) {
    const all = legsOf(instance, cell);
    const legs = all.filter((leg) => covers(kind, instance, leg));
    if (legs.length === 0 && !all.some(alsoNeeds)) continue;
    const date = instance.dates[instance.day[cell]];
    if (days.at(-1)?.date !== date) days.push({ date, visits: [] });
    days[days.length - 1].visits.push({ cell, legs });
  }
  return { kind, owner, days };
}

/** The most riders on one of its days. */
export function busiest({ days }: Offer): number {
  return days.reduce((most, { visits }) => Math.max(most, visits.length), 0);
}

/** The first of the offer's days that is on or after the date. */
export function firstFrom({ days }: Offer, date: Day): number {
  let [low, high] = [0, days.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (days[middle].date < date) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isWithin(instance: Instance, { span }: Option, leg: number): boolean {
  const [date, minute] = [dateOf(instance, leg), instance.minute[leg]];
  return !span || (span[0] <= earliest(date, minute) && latest(date, minute) <= span[1]);
}

/** Whether a ticket with no expiry could be cheaper for being started before it is needed. */
export function gainsByStartingEarly({ kind, days }: Offer): boolean {
  if (kind.held || kind.terms.expires || kind.oneDay) return false;
  const prices = days.map(({ date }) => kind.terms.priceOn(date));
  return prices.some((price, at) => price > prices[at - 1]);
}

/** In order of their first days. For a ticket with no expiry, a new one also begins at each of the `breaks`. */
export function optionsOf(draft: Draft, offer: Offer, breaks: readonly number[] = []): Option[] {
  const { kind } = offer;
  if (kind.held) return endingsOf(offer);
  if (!kind.terms.expires && !kind.oneDay) return byPrice(offer, breaks);
  const options = kind.minutes > 0 ? byTheMinute(draft.instance, offer) : byTheDay(draft, offer);
  return options.filter(({ sale }) => sale.price < draft.aim.ceiling);
}

function windowOf(offer: Offer, sale: Sale): Option {
  return { sale, from: firstFrom(offer, sale.start), end: firstFrom(offer, sale.last + 1) };
}

function endingsOf(offer: Offer): Option[] {
  const { kind } = offer;
  const from = firstFrom(offer, Math.min(kind.from, kind.unlocksFrom));
  const endings = kind.sales(0).on(-Infinity);
  return endings
    .map((sale, at): Option => {
      if (kind.minutes === 0 || at < endings.length - 1) return { ...windowOf(offer, sale), from };
      const end = firstFrom(offer, dayAt(kind.endsAt) + 1);
      return { sale, from, end, span: [-Infinity, kind.endsAt] };
    })
    .filter(({ end }) => from < end);
}

function byPrice({ kind, days }: Offer, breaks: readonly number[]): Option[] {
  const sales = days.map(({ date }) => kind.terms.saleOn(date));
  const firsts = [...sales.keys()].filter(
    (day) => sales[day].price !== sales[day - 1]?.price || breaks.includes(day),
  );
  const end = days.length;
  return firsts.map((from, at) => ({ sale: sales[from], from, end, startsBefore: firsts[at + 1] ?? end }));
}

function byTheDay(draft: Draft, offer: Offer): Option[] {
  const { kind, days } = offer;
  const sales = kind.sales(0);
  draft.expect(sales.breadth * days.length);
  const all = days.flatMap(({ date }, day) =>
    sales.on(date).map((sale) => (kind.oneDay ? { sale, from: day, end: day + 1 } : windowOf(offer, sale))),
  );
  // A first-tap cap cannot choose its start, so none stands in for another.
  if (kind.period > 0) return all;
  all.sort((a, b) => a.from - b.from || a.sale.price - b.sale.price || b.end - a.end);
  const cheapestByEnd = new Map<number, number>();
  return all.filter(({ sale, end }) => {
    if ((cheapestByEnd.get(end) ?? Infinity) <= sale.price) return false;
    cheapestByEnd.set(end, sale.price);
    return true;
  });
}

/** A start at each departure and on the eve of each rise, unless an earlier one reaches as many rides for no more. */
function byTheMinute(instance: Instance, offer: Offer): Option[] {
  const { terms, minutes } = offer.kind;
  const rides = offer.days.flatMap(({ date, visits }) =>
    visits.flatMap(({ legs }) =>
      legs.map((leg) => ({
        first: earliest(date, instance.minute[leg]),
        last: latest(date, instance.minute[leg]),
      })),
    ),
  );
  const fitting = rides.filter(({ first, last }) => last - first < minutes).sort((a, b) => a.first - b.first);
  const starts = new Set(fitting.flatMap(({ first }) => [...evesBefore(terms, first), first]));
  const options: Option[] = [];
  let [end, reached, price] = [0, -Infinity, Infinity];
  for (const start of [...starts].sort((a, b) => a - b)) {
    const [sale, stop] = [saleAt(terms, start), lastMomentFrom(start, minutes)];
    while (end < fitting.length && fitting[end].first <= stop) end++;
    let last = -Infinity;
    for (let at = end - 1; at >= 0 && fitting[at].first >= Math.max(start, last - MINUTES_A_DAY); at--)
      if (fitting[at].last <= stop) last = Math.max(last, fitting[at].last);
    if (last === -Infinity || (last <= reached && sale.price >= price)) continue;
    [reached, price] = [stop, sale.price];
    options.push({ ...windowOf(offer, sale), span: [start, stop] });
  }
  return options;
}
