import { type Day, type Minute, NO_TIME } from '../../model/dates.js';
import { takesRide } from '../../tariff/coverage.js';
import type { Kind } from '../../tariff/kinds.js';
import { BY_THE_RIDE, type Rule } from '../../tariff/rules.js';

/**
 * A problem without names. A *cell* is one rider's travel on one day, and a *leg* is its rides of one journey.
 * Days count only those with travel. Day `d` has cells `dayStart[d]` to `dayStart[d + 1] - 1`, in order of
 * rider, and `cellStart` gives a cell's legs in the same way.
 */
export interface Instance {
  readonly dates: Int32Array;
  readonly dayStart: Int32Array;
  readonly cellStart: Int32Array;
  /** By cell. */
  readonly day: Uint16Array;
  readonly rider: Uint16Array;
  /** By leg. */
  readonly cell: Int32Array;
  readonly journey: Uint16Array;
  readonly rides: Uint16Array;
  /** By leg: its departure. Legs have times only if some kind has `minutes` or `transfer`, and are then in no order of time. */
  readonly minute: Int16Array;
  /** By leg: the choice that may skip it, or -1. In a cell the sure legs come first, and each choice's are together. */
  readonly choice: Int32Array;
  /** By choice: how many of its days are travelled. Empty if no leg has one. */
  readonly quotas: readonly number[];
  readonly kinds: readonly Kind[];
}

/** Collects up to so many legs, which must come in order of date and then rider. */
export class InstanceBuilder {
  private readonly dates: Day[] = [];
  private readonly dayStart: number[] = [];
  private readonly cellStart: Int32Array;
  private readonly day: Uint16Array;
  private readonly rider: Uint16Array;
  private readonly cell: Int32Array;
  private readonly journey: Uint16Array;
  private readonly rides: Uint16Array;
  private readonly choice: Int32Array;
  private readonly minute: Int16Array;
  private cells = 0;
  private legs = 0;

  constructor(legs: number) {
    this.cellStart = new Int32Array(legs + 1);
    this.cell = new Int32Array(legs);
    this.choice = new Int32Array(legs);
    this.minute = new Int16Array(legs);
    [this.day, this.rider, this.journey, this.rides] = [0, 1, 2, 3].map(() => new Uint16Array(legs));
  }

  add(date: Day, rider: number, journey: number, rides: number, choice = -1, minute: Minute = NO_TIME): void {
    const newDay = date !== this.dates[this.dates.length - 1];
    if (newDay) {
      this.dates.push(date);
      this.dayStart.push(this.cells);
    }
    if (newDay || rider !== this.rider[this.cells - 1]) {
      this.cellStart[this.cells] = this.legs;
      this.day[this.cells] = this.dates.length - 1;
      this.rider[this.cells++] = rider;
    }
    this.cell[this.legs] = this.cells - 1;
    this.choice[this.legs] = choice;
    this.minute[this.legs] = minute;
    this.journey[this.legs] = journey;
    this.rides[this.legs++] = rides;
  }

  finish(kinds: readonly Kind[], quotas: readonly number[]): Instance {
    const { cells, legs } = this;
    this.cellStart[cells] = this.legs;
    return {
      dates: Int32Array.from(this.dates),
      dayStart: Int32Array.from([...this.dayStart, cells]),
      cellStart: this.cellStart.subarray(0, cells + 1),
      day: this.day.subarray(0, cells),
      rider: this.rider.subarray(0, cells),
      cell: this.cell.subarray(0, legs),
      journey: this.journey.subarray(0, legs),
      rides: this.rides.subarray(0, legs),
      choice: this.choice.subarray(0, legs),
      minute: this.minute.subarray(0, legs),
      quotas: this.choice.subarray(0, legs).some((id) => id >= 0) ? quotas : [],
      kinds,
    };
  }
}

/** Some of an instance's legs, in order, with the kinds that their riders can use. Choices must be whole, or made `sure`. */
export function subInstance(parent: Instance, legs: ArrayLike<number>, { sure = false } = {}): Instance {
  const { kinds, rider, cell, journey, rides, choice, minute } = parent;
  const builder = new InstanceBuilder(legs.length);
  for (let at = 0; at < legs.length; at++) {
    const leg = legs[at];
    builder.add(
      dateOf(parent, leg),
      rider[cell[leg]],
      journey[leg],
      rides[leg],
      sure ? -1 : choice[leg],
      minute[leg],
    );
  }
  return withKindsOfUse(builder.finish(kinds, parent.quotas));
}

/** Spelt out, as V8 gives a spread copy a layout of its own, and then compiles every engine anew for it. */
export function withKinds(instance: Instance, kinds: readonly Kind[]): Instance {
  const { dates, dayStart, cellStart, day, rider, cell, journey, rides, choice, minute, quotas } = instance;
  return { dates, dayStart, cellStart, day, rider, cell, journey, rides, choice, minute, quotas, kinds };
}

export function withKindsOfUse(instance: Instance): Instance {
  const riders = ridersOf(instance);
  const isOfUse = (kind: Kind): boolean =>
    riders.some((rider) => kind.riders[rider]) &&
    !(kind.held && kind.sales(0).reach(instance.dates[0]) + Number(kind.minutes > 0) < instance.dates[0]);
  return withKinds(instance, instance.kinds.filter(isOfUse));
}

export function ridersOf({ rider }: Instance): number[] {
  const seen = new Set<number>();
  for (let cell = 0; cell < rider.length; cell++)
    if (cell === 0 || rider[cell] !== rider[cell - 1]) seen.add(rider[cell]);
  return [...seen].sort((a, b) => a - b);
}

export function dateOf({ dates, day, cell }: Instance, leg: number): Day {
  return dates[day[cell[leg]]];
}

export function covers(kind: Kind, instance: Instance, leg: number): boolean {
  return (
    takesRide(kind, instance.rider[instance.cell[leg]], instance.journey[leg], dateOf(instance, leg)) &&
    !(kind.yieldsTo && covers(kind.yieldsTo, instance, leg))
  );
}

/** Whether the instance uses no rule but those that an engine takes. */
export function keepsTo({ kinds, quotas }: Instance, taken: readonly Rule[]): boolean {
  return (
    (quotas.length === 0 || taken.includes('choose')) &&
    kinds.every(({ rules }) => rules.every((rule) => taken.includes(rule)))
  );
}

/** Whether it has a rule that only the search by rides and its integer program take. */
export function isByTheRide({ kinds }: Instance): boolean {
  return kinds.some(({ rules }) => rules.some((rule) => BY_THE_RIDE.includes(rule)));
}

/** The first day of the instance that is after the date. */
export function dayAfter({ dates }: Instance, date: Day): number {
  let [low, high] = [0, dates.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (dates[middle] <= date) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The same by look-up, for many dates. */
export function daysAfter({ dates }: Instance): (date: Day) => number {
  const first = dates[0];
  const table = new Int32Array(dates[dates.length - 1] - first);
  for (let day = 1; day < dates.length; day++) table.fill(day, dates[day - 1] - first, dates[day] - first);
  return (date) => (date < first ? 0 : date - first < table.length ? table[date - first] : dates.length);
}
