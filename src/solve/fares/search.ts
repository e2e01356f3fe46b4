// What the main thread does for each part, and in which order. See "The schedule" in docs/internals/plan-proofs.md.

import { memo } from '../../model/memo.js';
import type { Money } from '../../model/money.js';
import type { Rule } from '../../tariff/rules.js';
import { Meter, type Steps } from '../budget.js';
import type { Incumbent } from '../incumbent.js';
import { addPart, type Basket, emptyBasket, incumbentOf } from './basket.js';
import { Prices } from './bounds/prices.js';
import { fitPasses, flatPrices } from './bounds/quick-prices.js';
import { rateBound } from './bounds/rates.js';
import { Relaxation } from './bounds/relaxation.js';
import { partsOf } from './first-plan.js';
import { type Instance, isByTheRide, keepsTo, ridersOf, subInstance, withKinds } from './instance.js';
import { unpool } from './local/unpool.js';
import { type OfficeSearch, startOffice } from './office/index.js';
import type { Part } from './parts.js';
import { pathKindsOf, shortestPath } from './path.js';
import { isSeatedCard, pooled } from './pool.js';
import { withLadders } from './rides/basket.js';
import { byWholeDays, canSearchRides, searchRides } from './rides/index.js';
import { isSharedPass, seatedPasses } from './shared-passes.js';
import { inTeams } from './split.js';
import { offerTable, tableBreadth, tableSize } from './table/index.js';
import type { OfferTable } from './table/types.js';
import { Layout } from './wallet/layout.js';
import { searchWallets } from './wallet/search.js';

/** What the table, its prices, the wallet search and the integer program take. */
const RULES: readonly Rule[] = [
  'allowance',
  'expiry',
  'sharing',
  'some riders',
  'some rides',
  'requires',
  'extension',
  'fixed start',
  'price changes',
  'cap',
  'held',
  'later start',
  'refund',
  'sale window',
  'choose',
];

/** A larger or broader table would not fit in memory. */
const LARGEST_TABLE = 6_000_000;
const BROADEST_TABLE = 4_000_000;
/** One of this size takes long enough to be worth a rough bound first. */
const SLOW_TABLE = 200_000;
/** The same for the width of a search, times its riders. */
const MOST_WALLETS = 150_000;
/** For one rider a search is soon exhaustive, and then extra width costs nothing. */
const OWN_WIDTHS = [4, 16, 80, 1024, 8192, 65_536];
const GROUP_WIDTHS = [2, 8, 32, 128, 512, 2048, 8192, 32_768];
/** A part's first turn, for each number in its table: about what a bound and a narrow search take. */
const FIRST_TURN = 2000;
/** Prices that move by less than this share in a round are good enough to search by; and have settled. */
const FAIR = 5e-4;
const SETTLED = 1e-5;
/** For more riders than this even a narrow search is slow, so small teams are planned first. */
const CROWD = 50;
const TEAM = 3;
/** For so many riders an office's engines come first, with so much work. For fewer they join in after this round of searches. */
const FEWEST_IN_OFFICE = 5;
const OFFICE_FIRST = 150_000_000;
const OFFICE_ROUND = 2;
/** The fractional plan is rounded after so many rounds of prices, and after each half as many again. */
const FIRST_ROUNDING = 6;
const OFFSETS = [0.5, 0.3, 0.7, 0.1];
/** Each search has another of these, so that a wider one does not repeat a narrower one's mistake. */
const CROWDINGS = [0.15, 0.15, 0.6, 0.05];

/** The search of one part. It is steered by counted work and not by the clock, and can be resumed. */
export class Search {
  readonly instance: Instance;
  readonly best: Incumbent<Basket>;
  readonly meter = new Meter();
  /** The best so far, with their table. */
  prices: Prices | undefined;
  /** The searches that stand in for this one, if no shared ticket is worth buying. */
  riders: Search[] | undefined;
  /** Takes in what those have found. */
  gather: () => void = () => {};
  private readonly size: number;
  private steps: Steps<void> | undefined = this.run();
  private allowed = 0;
  private relaxation: Relaxation | undefined;
  /** How far the prices moved in its last round. */
  private moved = 1;
  private rounds = 0;
  private nextRounding = FIRST_ROUNDING;
  private roundings = 0;
  /** The rest of an office's search. */
  private office: OfficeSearch | undefined;

  constructor({ instance, best }: Pick<Part, 'instance' | 'best'>) {
    this.instance = instance;
    this.best = best;
    this.size = tableSize(instance) + instance.rides.length;
  }

  get isOver(): boolean {
    return this.best.proven || !this.steps;
  }

  /** Goes on for so much work; by default, for as much again as it has had. */
  *takeTurn(work: number = this.allowed || FIRST_TURN * this.size): Steps<void> {
    this.allowed += work;
    while (!this.isOver && this.meter.work < this.allowed) {
      if (this.steps?.next().done) this.steps = undefined;
      else yield;
    }
    if (this.isOver) this.steps = this.relaxation = this.office = undefined;
    if (this.best.proven) this.prices = this.riders = undefined;
  }

  private *run(): Steps<void> {
    const { instance, best, meter } = this;
    const path = pathKindsOf(instance);
    if (path?.others.length === 0) {
      const plan = yield* shortestPath(instance, path, meter);
      if (plan) best.replace(plan);
      best.raise(plan?.cost ?? 0);
      return;
    }
    if (isByTheRide(instance)) return yield* this.searchByTheRide();
    if (!keepsTo(instance, RULES)) return;
    const riders = ridersOf(instance).length;
    if (riders >= FEWEST_IN_OFFICE) yield* this.startOffice();
    if (this.office?.rank === 'only') return yield* this.goOnInOffice(Infinity);
    if (best.proven) return;
    const isTooLarge = this.size > LARGEST_TABLE || tableBreadth(instance) > BROADEST_TABLE;
    if (isTooLarge && riders === 1) yield* this.searchPasses();
    if (isTooLarge || (this.size > SLOW_TABLE && riders > 1)) best.raise(yield* rateBound(instance, meter));
    if (isTooLarge) return yield* riders > 1 ? this.searchTeams(1, { turns: Infinity }) : this.searchNarrow();
    const table = yield* offerTable(this.instance, this.meter);
    const isLinked = table.offers.some(({ owner, kind }) => owner < 0 || (kind.held && !kind.personal));
    if (riders > 1 && !isLinked) yield* this.searchTeams(1, { turns: Infinity, isExact: true });
    else yield* this.widen(table, riders);
  }

  private *startOffice(work = OFFICE_FIRST): Steps<void> {
    const { instance, best, meter } = this;
    this.office = yield* startOffice(instance, best, { planApart: (rest) => this.planApart(rest), meter });
    if (this.office?.rank === 'first') yield* this.goOnInOffice(work);
  }

  private *goOnInOffice(work: number): Steps<void> {
    for (const until = this.meter.work + work; this.office && this.meter.work < until; yield)
      if (this.office.steps.next().done) this.office = undefined;
  }

  /** A large group is first planned rider by rider. What stays open is also planned by whole days, where the other engines are strong. */
  private *searchByTheRide(): Steps<void> {
    const { instance, best, meter } = this;
    const fits = canSearchRides(instance);
    const riders = ridersOf(instance).length;
    if (riders > 2 * TEAM || (!fits && riders > 1)) yield* this.searchTeams(1, { turns: 2 });
    if (fits) yield* searchRides(instance, best, meter);
    if (best.proven) return;
    const parts = yield* partsOf(byWholeDays(instance), meter);
    if ('uncovered' in parts) return;
    const searches = parts.all.map((part) => new Search(part));
    do {
      for (const search of searches) yield* this.lend(search);
      best.offer(withLadders(instance, parts.basket()));
    } while (searches.some(({ isOver }) => !isOver));
  }

  /** A plan for one rider with only the kinds that the path takes, on the days of the best plan so far. */
  private *searchPasses(): Steps<void> {
    const { uses } = this.best.plan;
    const legs = Int32Array.from(new Set(uses.filter((_, at) => at % 3 === 1))).sort();
    const sure = subInstance(this.instance, legs, { sure: true });
    const kinds = pathKindsOf(sure);
    const found = kinds && (yield* shortestPath(sure, kinds, this.meter));
    if (!found) return;
    const plan = emptyBasket();
    addPart(plan, found, legs);
    this.best.offer(plan);
  }

  /** A plan with no step of extension, where there are too many to try. */
  private *searchNarrow(): Steps<void> {
    const { instance, best } = this;
    if (this.size > LARGEST_TABLE) return;
    const kinds = instance.kinds.map((kind) => ({
      ...kind,
      sales: memo((journey: number) => kind.sales(journey).unextended()),
    }));
    const narrow = new Search({ instance: withKinds(instance, kinds), best: incumbentOf(best.plan) });
    while (!narrow.isOver) {
      yield* this.lend(narrow);
      best.offer(narrow.best.plan);
    }
  }

  /** Wider and wider searches. Between them the prices are refined, and the pooled problem has its turn. */
  private *widen(table: OfferTable, riders: number): Steps<void> {
    const { best, meter } = this;
    const flat = yield* flatPrices(table, meter);
    let prices = yield* this.adopt(table, yield* fitPasses(table, flat, meter));
    if (best.proven) return;
    // For one rider with sure days the quick prices are nearly always enough.
    const isPlain = riders === 1 && table.choices.length === 0;
    const isCrowd = riders > CROWD;
    if (isCrowd) {
      yield* this.searchTeams(1, { turns: 1 });
      prices = yield* this.refine(table, flat, FIRST_TURN * this.size);
      yield* this.searchTeams(TEAM, { turns: 2 });
    }
    const layout = yield* Layout.of(table, meter);
    const hasSeatedCards = table.offers.some(({ owner, allowance, seats }) =>
      isSeatedCard({ personal: owner >= 0, allowance, seats }),
    );
    let easier: Search | undefined;
    for (const [round, width] of (riders > 1 ? GROUP_WIDTHS : OWN_WIDTHS).entries()) {
      if (width * riders > MOST_WALLETS) break;
      const before = meter.work;
      const crowding = CROWDINGS[round % CROWDINGS.length];
      // Their bound is then often exact, and a search that aims at it soon finds out.
      const aim = isPlain && round === 0 ? best.bound + table.step : Infinity;
      const ceiling = (): Money => Math.min(aim, best.cost);
      const found = yield* searchWallets(layout, { prices, ceiling, width, crowding, meter });
      const work = meter.work - before;
      if (found.plan) best.offer(found.plan);
      best.raise(found.bound);
      if (best.proven) return;

      if (!isPlain || round > 1)
        prices = yield* this.refine(table, flat, work * (isPlain ? 1 : this.moved > FAIR ? 30 : 2));
      if (best.proven) return;
      if (round === OFFICE_ROUND && riders > 1 && riders < FEWEST_IN_OFFICE) yield* this.startOffice(work);
      else
        yield* this.goOnInOffice(
          riders >= FEWEST_IN_OFFICE && this.office?.rank === 'first'
            ? Math.max(OFFICE_FIRST, 8 * work)
            : work,
        );
      if (best.proven) return;
      if (round === 1 && riders > 2 * TEAM && !isCrowd) yield* this.searchTeams(TEAM, { turns: 1 });
      if (hasSeatedCards && round > 0) {
        easier ??= new Search({ instance: pooled(this.instance), best: incumbentOf(best.plan) });
        yield* this.boundBy(easier, 2 * work);
        if (best.proven) return;
      }
    }
    yield* this.goOnInOffice(Infinity);
  }

  /** Raises the prices for at most about so much work. They stop short of settling while they are still rough. */
  private *refine(table: OfferTable, start: Float64Array, work: number): Steps<Prices> {
    if (this.prices && this.moved < SETTLED) return this.prices;
    const [until, enough] = [this.meter.work + work, this.moved > FAIR ? FAIR : SETTLED];
    this.relaxation ??= new Relaxation(table, start);
    do {
      this.moved = yield* this.relaxation.round(this.meter);
      if (++this.rounds >= this.nextRounding) yield* this.roundPasses(table, this.relaxation);
    } while (this.moved >= enough && this.meter.work < until);
    return yield* this.adopt(table, this.relaxation.proposal);
  }

  /** The better of the proposal, once it is safe, and the prices so far. */
  private *adopt(table: OfferTable, proposal: Float64Array): Steps<Prices> {
    const prices = yield* Prices.from(table, proposal, this.meter);
    if (!this.prices || prices.total > this.prices.total) this.prices = prices;
    this.best.raise(prices.bound);
    return this.prices;
  }

  /** Works on the pooled problem for as long as its optimum could raise the bound, and tries to seat its plan. */
  private *boundBy(easier: Search, work: number): Steps<void> {
    const { best } = this;
    easier.best.offer(best.plan);
    for (const _ of this.lend(easier, work)) {
      if (easier.best.cost <= best.bound) break;
      best.raise(easier.best.bound);
      yield;
    }
    best.raise(easier.best.bound);
    const plan = easier.best.cost < best.cost && (yield* unpool(this.instance, easier.best.plan, this.meter));
    if (plan) best.offer(plan);
  }

  /** A plan that has the shared passes of the fractional one, and covers the other rides for each rider apart. */
  private *roundPasses(table: OfferTable, relaxation: Relaxation): Steps<void> {
    const { instance, best, meter } = this;
    this.nextRounding *= 1.5;
    const fractions = table.choices.length > 0 ? [] : relaxation.fractions(isSharedPass);
    if (fractions.length === 0 || ridersOf(instance).length === 1) return;
    const offset = OFFSETS[this.roundings++ % OFFSETS.length];
    const { plan, rest } = yield* seatedPasses(
      table,
      { fractions, prices: relaxation.proposal, offset },
      meter,
    );
    const own = yield* this.planApart(inTeams(subInstance(instance, rest), 1));
    if (!own) return;
    addPart(plan, own, rest);
    best.offer(plan);
  }

  /** Each of the instance's parts has one turn. */
  private *planApart(instance: Instance): Steps<Basket | undefined> {
    const parts = yield* partsOf(instance, this.meter);
    if ('uncovered' in parts) return undefined;
    for (const part of parts.all) yield* this.lend(new Search(part));
    return parts.basket();
  }

  /** Plans for teams of riders apart. For teams of one, that `isExact` if the table has no shared offer. */
  private *searchTeams(
    size: number,
    { turns, isExact = false }: { turns: number; isExact?: boolean },
  ): Steps<void> {
    const { best, meter } = this;
    const parts = yield* partsOf(inTeams(this.instance, size), meter);
    if ('uncovered' in parts) return;
    const searches = parts.all.map((part) => new Search(part));
    const gather = (): void => {
      if (parts.cost < best.cost) best.offer(parts.basket());
      if (isExact) best.raise(parts.bound);
    };
    this.gather = gather;
    if (isExact) this.riders = searches;
    for (let turn = 0; turn < turns && searches.some(({ isOver }) => !isOver); turn++) {
      for (const search of searches) yield* this.lend(search);
      gather();
    }
  }

  /** Gives another search a turn, whose work counts as this one's. */
  private *lend(search: Search, work?: number): Steps<void> {
    let counted = search.meter.work;
    for (const _ of search.takeTurn(work)) {
      this.meter.work += search.meter.work - counted;
      counted = search.meter.work;
      yield;
    }
    if (this.meter.add(search.meter.work - counted)) yield;
  }
}

/** Gives each search turns of doubling length, so that a hard part cannot starve the rest. Yields the one at work. */
export function* takeTurns(searches: readonly Search[]): Generator<Search, void, void> {
  for (let open = searches; open.length > 0; open = open.filter(({ isOver }) => !isOver)) {
    for (const search of open) {
      for (const _ of search.takeTurn()) yield search;
      yield search;
    }
  }
}
