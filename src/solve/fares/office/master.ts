// The linear program whose columns are riders' routes and shared tickets. See "Offices" in docs/internals/plan-proofs.md.
import type { Meter, Steps } from '../../budget.js';
import { type Choice, countIn, type Limit, type Mix, SEATS } from './features.js';
import type { Office, Supply } from './model.js';
import { Router } from './route.js';
import { type Column, LEAST_GAIN, Simplex } from './simplex.js';

interface Entry extends Column {
  /** Missing for a slack, and for the excess over a limit. */
  readonly choice: Choice | undefined;
  /** How many of its rows are days and members. */
  readonly plain: number;
}

/** A basis to go on from, with the limits that it was found under. */
export interface Snapshot {
  readonly limits: readonly Limit[];
  readonly basis: readonly Entry[];
}

export const MOST_LIMITS = 160;
/** Columns that are out of the basis are kept up to this many. */
const MOST_KEPT = 300;
const OUTSIDE = { place: -1, isBarred: false, reduced: 0, weight: 0, entry: 0 };
const MOST_ROUNDS = 2000;
const PIVOTS_A_ROUND = 60;
const MOST_MENDING = 1000;

export class Master {
  limits: Limit[] = [];
  private readonly simplex: Simplex<Entry>;
  private readonly router = new Router();
  /** The rows of days and of members. */
  private readonly plainRows: number;
  private readonly slacks: Entry[] = [];
  private readonly excesses: Entry[] = [];
  private readonly bounds: number[] = [];
  private columns: Entry[] = [];
  /** By member: the route that a dive has settled on. */
  private settled: (Choice | undefined)[] = [];
  private readonly seatPrices: Float64Array;
  private readonly extras: Float64Array[];

  /** `penalty` is the cost of breaking a row by one. */
  constructor(
    private readonly office: Office,
    penalty: number,
    private readonly meter: Meter,
  ) {
    const { instance, members, supplies } = office;
    const days = instance.dates.length;
    this.plainRows = days + members.length;
    this.simplex = new Simplex(this.plainRows + MOST_LIMITS);
    this.seatPrices = new Float64Array(days);
    this.extras = instance.kinds.map(({ personal }) => new Float64Array(personal ? days : supplies.length));
    const unit = (row: number, value: number, cost: number): Entry => ({
      cost,
      rows: [row],
      values: [value],
      ...OUTSIDE,
      choice: undefined,
      plain: 1,
    });
    for (let row = 0; row < this.simplex.mostRows; row++) {
      const isMember = row >= days && row < this.plainRows;
      this.slacks.push(unit(row, 1, isMember ? penalty : 0));
      this.excesses.push(unit(row, -1, penalty));
      // A little slack, different in each row, keeps the method from going round in circles.
      this.bounds.push(isMember ? 1 : 1e-6 * (1 + ((row * 0.618) % 1)));
    }
    this.restore({ limits: [], basis: this.slacks.slice(0, this.plainRows) });
  }

  get objective(): number {
    return this.simplex.objective;
  }

  /** The choices of the present solution, with their amounts. */
  get mix(): Mix {
    const { basis, amounts } = this.simplex;
    return basis.flatMap(({ choice }, row): [Choice, number][] =>
      choice && amounts[row] > 1e-4 ? [[choice, amounts[row]]] : [],
    );
  }

  snapshot(): Snapshot {
    return { limits: [...this.limits], basis: [...this.simplex.basis] };
  }

  /** Whatever a dive has settled is undone. */
  restore({ limits, basis }: Snapshot): void {
    this.limits = [...limits];
    this.settled = [];
    this.columns = [...new Set([...basis, ...this.columns.slice(-MOST_KEPT / 2)])].filter(
      ({ choice }) => choice,
    );
    for (const column of this.columns) this.refresh(column);
    const rows = this.plainRows + limits.length;
    const bounds = this.bounds
      .slice(0, rows)
      .map((bound, row) => bound + (limits[row - this.plainRows]?.most ?? 0));
    this.simplex.load(basis, this.slacks.slice(0, rows), bounds);
  }

  addLimit(limit: Limit): void {
    const row = this.plainRows + this.limits.length;
    this.limits.push(limit);
    for (const column of this.columns) addTerm(column, limit, row);
    this.simplex.addRow(limit.most + this.bounds[row], this.slacks[row]);
  }

  /** For a dive: these members take these routes. Its bounds then prove nothing. */
  settle(routes: readonly Choice[]): void {
    for (const route of routes) this.settled[route.member] = route;
    for (const column of this.columns) column.isBarred = this.isBarred(column.choice as Choice);
  }

  /** Returns a lower bound on every plan within the limits. It stops early once that is above `enough`. */
  *solve(enough: number): Steps<number> {
    const { simplex, meter, router } = this;
    let bound = -Infinity;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const rows = simplex.basis.length;
      const candidates = [...this.columns, ...this.slacks.slice(0, rows), ...this.excesses.slice(0, rows)];
      let pivots = 0;
      if (round === 0) this.mend(candidates);
      for (const column of candidates) simplex.appraise(column);
      while (pivots < PIVOTS_A_ROUND && simplex.improve(candidates)) pivots++;
      const idle = this.columns.filter(({ place }) => place < 0);
      if (idle.length > MOST_KEPT) {
        const costs = new Map(idle.map((column) => [column, simplex.reducedCost(column)]));
        const worst = [...costs.values()].sort((a, b) => a - b)[MOST_KEPT / 2];
        this.columns = this.columns.filter((column) => (costs.get(column) ?? -Infinity) < worst);
      }
      const before = this.columns.length;
      bound = Math.max(bound, this.price());
      const work = simplex.work / 8 + router.work;
      [simplex.work, router.work] = [0, 0];
      if (meter.add(work)) yield;
      if (bound > enough || (this.columns.length === before && pivots < PIVOTS_A_ROUND)) break;
    }
    return bound;
  }

  /** The edges keep their old lengths, which are near enough. */
  private mend(candidates: readonly Entry[]): void {
    const { simplex } = this;
    for (const column of candidates) column.reduced = simplex.reducedCost(column);
    for (let pivots = 0; pivots < MOST_MENDING && simplex.mend(candidates); ) pivots++;
  }

  /** Adds the columns that gain at the duals. Returns the Lagrangian bound, which holds for any duals of the right sign. */
  private price(): number {
    const { office, simplex, seatPrices, extras, limits } = this;
    const { members, supplies, busiest } = office;
    const { duals } = simplex;
    for (let day = 0; day < seatPrices.length; day++) seatPrices[day] = Math.max(0, -duals[day]);
    for (const own of extras) own.fill(0);
    const weights = limits.map((_, at) => Math.max(0, -duals[this.plainRows + at]));
    const charge = (member: number, direction: number): void => {
      for (const [at, { group, member: own, first, last, sign }] of limits.entries()) {
        const charged = group === SEATS ? seatPrices : extras[group];
        if (own !== member || weights[at] === 0) continue;
        for (let place = first; place <= last && place < charged.length; place++)
          charged[place] += direction * sign * weights[at];
      }
    };
    let bound = -limits.reduce((sum, { most }, at) => sum + weights[at] * most, 0);
    charge(-1, 1);
    for (const [index, supply] of supplies.entries()) {
      const { worth, seats } = bestSeats(supply, seatPrices);
      const reduced = supply.sale.price + extras[supply.group][index] - worth;
      // No cheapest plan has more of one supply than it takes to seat everyone on each of its days.
      bound += Math.min(0, reduced) * busiest * (supply.end - supply.from);
      if (reduced < -LEAST_GAIN)
        this.add({ member: -1, cost: supply.sale.price, seats: seats(), buys: [supply.group, index] });
    }
    const charges = { seats: seatPrices, extras };
    for (const [index, member] of members.entries()) {
      const settled = this.settled[index];
      const dual = simplex.duals[seatPrices.length + index];
      if (settled) {
        bound += dual;
        if (!this.columns.some(({ choice }) => choice === settled)) this.add(settled);
        continue;
      }
      charge(index, 1);
      const least = this.router.cheapest(member, charges);
      bound += least;
      if (least < dual - LEAST_GAIN) this.add({ ...this.router.route(member, extras.length), member: index });
      charge(index, -1);
    }
    this.router.work += 10 * supplies.length;
    return bound;
  }

  private add(choice: Choice): void {
    const { member, seats } = choice;
    const [rows, values]: number[][] = [[], []];
    for (const day of seats) {
      if (rows.at(-1) === day) values[values.length - 1]--;
      else values[rows.push(day) - 1] = member < 0 ? -1 : 1;
    }
    if (member >= 0) values[rows.push(this.seatPrices.length + member) - 1] = 1;
    const column = { cost: choice.cost, rows, values, ...OUTSIDE, choice, plain: rows.length };
    this.refresh(column);
    if (this.simplex.reducedCost(column) < -LEAST_GAIN || this.settled[member] === choice)
      this.columns.push(column);
  }

  private refresh(column: Entry): void {
    column.rows.length = column.values.length = column.plain;
    column.isBarred = this.isBarred(column.choice as Choice);
    for (const [at, limit] of this.limits.entries()) addTerm(column, limit, this.plainRows + at);
  }

  private isBarred(choice: Choice): boolean {
    return (this.settled[choice.member] ?? choice) !== choice;
  }
}

function addTerm({ choice, rows, values }: Entry, limit: Limit, row: number): void {
  const count = choice ? countIn(limit, choice) : 0;
  if (count > 0) values[rows.push(row) - 1] = limit.sign * count;
}

/** The dearest seats that one ticket can give, and their days, rising, with a day once for each seat. */
function bestSeats(
  { from, end, seats, kind }: Supply,
  prices: Float64Array,
): { worth: number; seats: () => number[] } {
  const allowance = Math.min(kind.allowance, seats * (end - from));
  const window = prices.subarray(from, end);
  const ranked = allowance < seats * window.length ? window.toSorted().reverse() : window;
  let worth = 0;
  for (let at = 0, left = allowance; left > 0; at++, left -= seats)
    worth += ranked[at] * Math.min(seats, left);
  const daysOf = (): number[] =>
    Array.from(window.keys())
      .sort((a, b) => window[b] - window[a])
      .flatMap((at) => Array<number>(seats).fill(from + at))
      .slice(0, allowance)
      .sort((a, b) => a - b);
  return { worth, seats: daysOf };
}
