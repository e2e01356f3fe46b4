// How far the rides before today have come towards the caps. See "Rides already paid" in docs/internals/plan-proofs.md.
import { type Day, type Minute, NO_TIME } from '../model/dates.js';
import { memo } from '../model/memo.js';
import type { Money } from '../model/money.js';
import type { Held, Problem } from '../model/problem.js';
import { takesRide } from './coverage.js';
import { climb, periodOf } from './ladder.js';
import { tariffOf } from './tariff.js';
import type { Sale, Terms } from './terms.js';
import { earliest, latest, type Moment } from './times.js';

/** One period of a cap, at the rider's price. */
export interface CapPeriod extends Sale {
  readonly fare: number;
  /** While a day is being billed, a single whose transfer lasts up to this moment counts as a period too. */
  readonly ends?: Moment;
}

/** One way to bill the past: some caps whose periods include today are paid in full, for so much more than the bill. */
export interface Reading {
  readonly caps: readonly CapPeriod[];
  readonly extra: Money;
}

export interface PaidLeg {
  readonly day: Day;
  readonly journey: number;
  readonly rides: number;
  readonly minute: Minute;
}

export interface Progress {
  /** In date order, from a day that no cap's period straddles. Earlier rides can change nothing any more. */
  readonly legs: readonly PaidLeg[];
  /** The least that those cost. */
  readonly bill: Money;
  /** Any other set of caps costs no less than one of these with the caps that it lacks. */
  readonly readings: readonly Reading[];
  /** By the days of a first-tap cap: the day on which the period that includes today opened, if one does. */
  readonly opened: ReadonlyMap<number, Day>;
}

const NONE: Progress = { legs: [], bill: 0, readings: [{ caps: [], extra: 0 }], opened: new Map() };

const known = new WeakMap<object, (rider: number) => Progress>();

export function progressOf(problem: Problem, rider: number): Progress {
  if (!problem.paidRides?.[rider]?.days.length) return NONE;
  const byRider = known.get(problem) ?? memo((index: number) => new PastRides(problem, index).progress());
  known.set(problem, byRider);
  return byRider(rider);
}

/** On the morning of today: every ride of this period that was paid, and that the fare covers, has counted. */
export function standingOf(problem: Problem, rider: number, fare: number): number {
  const tariff = tariffOf(problem);
  const { ladder } = problem.fares[fare];
  const { days = [], byJourney = [] } = problem.paidRides?.[rider] ?? {};
  if (!ladder) return 0;
  const [first] = periodOf(ladder, tariff.today);
  let standing = 0;
  for (const [at, day] of days.entries()) {
    if (day < first || day >= tariff.today) continue;
    const prices = byJourney.flatMap(({ journey, rides }): Money[] =>
      takesPaidRide(problem, { rider, fare }, { day, journey })
        ? Array(rides[at]).fill(tariff.terms(fare).saleOn(day, journey).price)
        : [],
    );
    standing = climb(ladder, standing, prices).standing;
  }
  return standing;
}

function takesPaidRide(
  problem: Problem,
  { rider, fare }: { rider: number; fare: number },
  { day, journey }: Pick<PaidLeg, 'day' | 'journey'>,
): boolean {
  const { requires } = problem.fares[fare];
  const unlocks = ({ fare, rider: owner, from = -Infinity, until }: Held): boolean =>
    owner === rider && requires?.includes(fare) === true && from <= day && day <= until;
  return (
    tariffOf(problem).terms(fare).saleOn(day).last >= day &&
    takesRide(tariffOf(problem).coverage(fare), rider, journey, day) &&
    (!requires || problem.held.some(unlocks))
  );
}

/** What is still to pay if just these caps, whose periods began before today, are reached. */
export function stillToPay({ readings }: Progress, caps: readonly CapPeriod[]): Money {
  return Math.min(...readings.map((reading) => reading.extra + priceOfOthers(caps, reading.caps)));
}

function priceOfOthers(caps: readonly CapPeriod[], paid: readonly CapPeriod[]): Money {
  return caps.reduce(
    (sum, cap) =>
      sum +
      (paid.some(({ fare, ends, price }) => fare === cap.fare && ends === cap.ends && price >= cap.price)
        ? 0
        : cap.price),
    0,
  );
}

/** The transfers that the ride could begin: one for each price that the chain's dearest ride could have. */
function chainsFrom({ day, journey, minute }: PaidLeg, fare: number, terms: Terms): CapPeriod[] {
  const ends = Math.min(latest(day, NO_TIME), earliest(day, minute) + (terms.fare.transfer ?? 0) - 1);
  if (ends < latest(day, minute)) return [];
  const { start, price: own } = terms.saleOn(day, journey);
  const prices = new Set(
    [own, ...(terms.pricesForRide(start, day).byJourney?.values() ?? [])].filter((price) => price >= own),
  );
  return Array.from(prices, (price) => ({ fare, start: day, last: day, price, ends }));
}

class PastRides {
  private readonly today: Day;
  /** The rider's singles and caps. */
  private readonly fares: { readonly fare: number; readonly terms: Terms }[];
  private readonly legs: PaidLeg[];

  constructor(
    private readonly problem: Problem,
    private readonly rider: number,
  ) {
    const tariff = tariffOf(problem);
    this.today = tariff.today;
    this.fares = problem.fares
      .map((_, fare) => ({ fare, terms: tariff.terms(fare, rider) }))
      .filter(({ fare, terms }) => (terms.isSingle || terms.fare.cap) && tariff.coverage(fare).riders[rider]);
    const { days = [], byJourney = [] } = problem.paidRides?.[rider] ?? {};
    this.legs = Array.from(days)
      .flatMap((day, at) =>
        byJourney
          .flatMap(
            ({ journey, rides, times }): PaidLeg[] =>
              times?.get(day)?.map((minute) => ({ day, journey, rides: 1, minute })) ?? [
                { day, journey, rides: rides[at], minute: NO_TIME },
              ],
          )
          .sort((a, b) => a.minute - b.minute),
      )
      .filter(
        (leg) =>
          leg.rides > 0 && leg.day < this.today && this.fares.some(({ fare }) => this.takes(fare, leg)),
      );
  }

  progress(): Progress {
    const cut = this.cut();
    const legs = this.legs.filter(({ day }) => day >= cut);
    if (legs.length === 0) return NONE;
    const all = this.leastOn(
      legs.reduce((readings, leg) => this.after(readings, leg), NONE.readings),
      earliest(this.today, NO_TIME),
    );
    const bill = all[0].extra;
    const opened = this.fares.flatMap(({ terms }): [number, Day][] => {
      const start = terms.firstTapDays > 0 ? this.startOf(terms, this.today) : this.today;
      return start < this.today ? [[terms.firstTapDays, start]] : [];
    });
    return {
      legs,
      bill,
      readings: all.map(({ caps, extra }) => ({ caps, extra: extra - bill })),
      opened: new Map(opened),
    };
  }

  private takes(fare: number, leg: PaidLeg): boolean {
    return takesPaidRide(this.problem, { rider: this.rider, fare }, leg);
  }

  /** Of the cap's period that has the day, or that a ride on the day would open. */
  private startOf(terms: Terms, day: Day): Day {
    if (terms.firstTapDays === 0) return terms.latestStart(day);
    const opened = this.openings(terms.firstTapDays).findLast((start) => start <= day) ?? -Infinity;
    return day < opened + terms.firstTapDays ? opened : day;
  }

  private readonly openings = memo((length: number): Day[] => {
    const starts: Day[] = [];
    for (const { day } of this.legs) if (day >= (starts.at(-1) ?? -Infinity) + length) starts.push(day);
    return starts;
  });

  /** The last day, up to today, such that no period has both it and an earlier ride. */
  private cut(): Day {
    const caps = this.fares.filter(({ terms }) => terms.fare.cap);
    for (let cut = this.today; ; ) {
      const start = Math.min(cut, ...caps.map(({ terms }) => this.startOf(terms, cut)));
      const first = this.legs.find(({ day }) => day >= start)?.day ?? cut;
      if (first >= cut) return cut;
      cut = first;
    }
  }

  /** Each reading has the leg free under one of its caps, pays singles for it, or adds a cap. */
  private after(readings: readonly Reading[], leg: PaidLeg): Reading[] {
    const { day, journey, rides } = leg;
    const able = this.fares.filter(({ fare }) => this.takes(fare, leg));
    const singles = able.flatMap(({ terms }) =>
      terms.isSingle ? rides * terms.saleOn(day, journey).price : [],
    );
    const periods: CapPeriod[] = able.flatMap(({ fare, terms }) =>
      terms.isSingle ? [] : { fare, ...terms.saleOn(this.startOf(terms, day)) },
    );
    periods.push(...able.flatMap(({ fare, terms }) => chainsFrom(leg, fare, terms)));
    const takesIt = ({ fare, ends, price }: CapPeriod): boolean =>
      able.some(
        (own) =>
          own.fare === fare &&
          (ends === undefined ||
            (latest(day, leg.minute) <= ends && own.terms.saleOn(day, journey).price <= price)),
      );
    return this.leastOn(readings, earliest(day, leg.minute)).flatMap(({ caps, extra }): Reading[] => {
      if (caps.some(takesIt)) return [{ caps, extra }];
      return [
        ...(singles.length > 0 ? [{ caps, extra: extra + Math.min(...singles) }] : []),
        ...periods.map((period) => ({ caps: [...caps, period], extra: extra + period.price })),
      ];
    });
  }

  /** Cheapest first, with the caps that have ended forgotten. One goes if another could buy what it lacks for no more. */
  private leastOn(readings: readonly Reading[], now: Moment): Reading[] {
    const current = readings
      .map(({ caps, extra }) => ({
        caps: caps.filter(({ last, ends = latest(last, NO_TIME) }) => ends >= now),
        extra,
      }))
      .sort((a, b) => a.extra - b.extra || b.caps.length - a.caps.length);
    const kept: Reading[] = [];
    for (const reading of current)
      if (!kept.some(({ caps, extra }) => extra + priceOfOthers(reading.caps, caps) <= reading.extra))
        kept.push(reading);
    return kept;
  }
}
