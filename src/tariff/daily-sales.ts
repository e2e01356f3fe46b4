// What is on sale each morning to a rider who cannot look ahead. See "Buying" in docs/internals/chance-proofs.md.
import { civil, type Day, type Minute, NO_TIME } from '../model/dates.js';
import { memo } from '../model/memo.js';
import { type Chain, Link } from './chains.js';
import { isUsableOn } from './coverage.js';
import type { Kind } from './kinds.js';
import type { Sale, Terms } from './terms.js';
import { dayAt, earliest, lastMomentFrom, latest, type Moment, saleAt } from './times.js';

/** A ticket as it is first had, with its link if it can be made to last longer. */
export interface OpenSale {
  readonly sale: Sale;
  readonly link?: Link;
}

/** The last day on which a start can be had that is in some way better than the next. */
export interface LastChance {
  readonly day: Day;
  readonly start: Day;
}

export function isCap({ terms }: Kind): boolean {
  return terms.fare.cap;
}

/** Whether the credit can pay for a ticket of the single that is used on the day, whatever its end and what it requires. */
export function paysFor(credit: Kind, single: Kind, day: Day): boolean {
  return credit.terms.fare.pays?.includes(single.fare) === true && isUsableOn(credit, day);
}

/** The last valid moment of a sale. */
export function lastMomentOf({ minutes }: Kind, { start, startsAt, last }: Sale): Moment {
  return startsAt === undefined ? latest(last, NO_TIME) : lastMomentFrom(earliest(start, startsAt), minutes);
}

export class DailySales {
  /** Unlike the kind's, it is 1 for a one-day ticket that can wait for its day. */
  readonly allowance: number;
  readonly hasSteps: boolean;
  private readonly terms: Terms;
  private readonly sharedLinks = memo((_future: string) => new Map<Day, Link>());

  /** Nobody travels after `lastDay`. The links of all kinds are numbered in one list. */
  constructor(
    private readonly kind: Kind,
    private readonly lastDay: Day,
    private readonly numbered: Link[],
  ) {
    this.terms = kind.terms;
    this.allowance = kind.held ? kind.allowance : kind.terms.fare.allowance;
    this.hasSteps = kind.held ? this.endings.length > 1 : kind.terms.fare.extend !== undefined;
  }

  /** For a held ticket: the last days that it can have, each later and dearer. */
  get endings(): readonly Sale[] {
    return this.kind.sales(0).on(-Infinity);
  }

  /** For a held ticket: as it is with its first ending. Each refund that is let go is a step. */
  inHand(): OpenSale {
    const endings = this.endings.map((ending, at, all) =>
      // A ticket that counts hours, and is kept to its end, has a part of one more day.
      this.kind.minutes > 0 && at === all.length - 1 ? { ...ending, last: dayAt(this.kind.endsAt) } : ending,
    );
    const [sale] = endings;
    if (!this.hasSteps) return { sale };
    const chain = {
      lastDay: (steps: number) => endings[steps].last,
      priceToGoOn: (steps: number) => endings[steps + 1].price - endings[steps].price,
      finalDay: Math.min(this.lastDay, endings[endings.length - 1].last),
      links: new Map(),
    };
    return { sale, link: Link.of(chain, 0, this.numbered) };
  }

  /** The ticket with the fewest steps that is valid on the day. */
  on(day: Day, journey = -1, start: Day = this.terms.latestStart(day)): OpenSale | undefined {
    if (this.terms.fare.soldUntil !== undefined && day > this.terms.lastDayOnSale(start)) return undefined;
    const price = this.terms.priceOn(start, journey);
    if (!this.hasSteps) {
      const last = this.terms.lastDay(start);
      return last >= day ? { sale: { start, last, price } } : undefined;
    }
    if (this.finalDay(start) < day) return undefined;
    const first = this.firstLink(start);
    const link = first.reaching(day);
    return { sale: { start, last: link.last, price: price + first.priceTo(link) }, link };
  }

  /** For a kind with `minutes`: the ticket that starts with a ride, or at midnight for one with no time. */
  from(day: Day, minute: Minute): OpenSale {
    return { sale: saleAt(this.terms, earliest(day, minute)) };
  }

  /** The same at the day's last minute. */
  lastOn(day: Day): OpenSale {
    return { sale: saleAt(this.terms, latest(day, NO_TIME)) };
  }

  /** Whether the price goes up on some later day of the travel, even if only after it has fallen. */
  risesAfter(day: Day): boolean {
    const { terms } = this;
    return terms.prices.some(
      ({ from }) => from > day && from <= this.lastDay && terms.risesBetween(from - 1, from),
    );
  }

  lastChances(): LastChance[] {
    const { kind, terms } = this;
    if (kind.held || isCap(kind)) return [];
    if (terms.fare.soldUntil !== undefined) return this.endsOfSaleWindows();
    if (kind.minutes > 0) return this.evesOfRises();
    const startsDiffer = terms.prices.length > 1 || terms.fare.extend?.upTo !== undefined;
    if (!terms.hasTerm || !startsDiffer) return [];
    const found = this.pastStartsThatReachFurther().map((start) => ({ day: terms.today, start }));
    for (let start = terms.latestStart(terms.today), next = 0; start < this.lastDay; start = next) {
      next = terms.nextStart(start);
      const finalDay = this.finalDay(start);
      if (finalDay >= next && (this.finalDay(next) < finalDay || terms.risesBetween(start, next)))
        found.push({ day: next - 1, start });
    }
    return found;
  }

  private endsOfSaleWindows(): LastChance[] {
    const { terms } = this;
    const found: LastChance[] = [];
    for (let start = terms.latestStart(terms.today); start < this.lastDay; start = terms.nextStart(start)) {
      const day = terms.lastDayOnSale(start);
      if (day >= terms.today && day < Math.min(this.lastDay, terms.lastDay(start)))
        found.push({ day, start });
    }
    return found;
  }

  private evesOfRises(): LastChance[] {
    const { terms } = this;
    return terms.prices
      .slice(1)
      .filter(({ from }) => from <= this.lastDay && terms.risesBetween(from - 1, from))
      .map(({ from }) => ({ day: from - 1, start: from - 1 }));
  }

  private pastStartsThatReachFurther(): Day[] {
    const { terms } = this;
    if (!terms.hasFixedStart) return [];
    const newest = terms.latestStart(terms.today);
    const toBeat = Math.max(terms.today - 1, this.finalDay(newest));
    const starts: Day[] = [];
    for (let start = newest; start >= newest - terms.daysOfEarlierReach; start = terms.latestStart(start - 1))
      if (this.finalDay(start) > toBeat) starts.push(start);
    return starts;
  }

  private firstLink(start: Day): Link {
    const { terms } = this;
    const { step } = terms.pricesOn(start);
    const finalDay = this.finalDay(start);
    // Months are counted from the start, so its date decides where later steps end.
    const date = terms.fare.extend?.by.type === 'months' ? civil(start).date : 0;
    const lastDay = terms.lastDayAfterSteps(start);
    const chainTo = (day: Day, unlimited?: Chain): Chain => {
      const links = this.sharedLinks(`${step} ${day} ${date}`);
      return { lastDay, priceToGoOn: () => step, finalDay: day, links, unlimited };
    };
    return Link.of(
      chainTo(finalDay, finalDay < this.lastDay ? chainTo(this.lastDay) : undefined),
      0,
      this.numbered,
    );
  }

  /** The last day that steps can take a ticket to, or the last day of travel if that is sooner. */
  private readonly finalDay = memo((start: Day): Day => {
    const steps = this.terms.mostSteps(start);
    return Math.min(this.lastDay, steps === Infinity ? steps : this.terms.lastDayAfterSteps(start)(steps));
  });
}
