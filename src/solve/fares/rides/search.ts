// Hours, transfers, strips, credit and ladders. See "The search by rides" in docs/internals/plan-proofs.md.
import { memo } from '../../../model/memo.js';
import type { Money } from '../../../model/money.js';
import type { Meter, Steps } from '../../budget.js';
import { roundBound } from '../../rounding.js';
import type { Basket } from '../basket.js';
import type { Instance } from '../instance.js';
import { basketOf } from './basket.js';
import { Bound } from './bound.js';
import { type Course, courseOf } from './course.js';
import { Dominance } from './dominance.js';
import { Frontier } from './frontier.js';
import { Moves } from './moves.js';
import type { Offer } from './offer.js';
import type { State } from './state.js';
import { Substitutes, unitsBefore } from './sums.js';
import { Sweep } from './sweep.js';

export interface RideResult {
  /** The cheapest plan found below the ceiling. */
  readonly plan?: Basket;
  /** No plan costs less. It meets the plan, or the ceiling, if the width was enough. */
  readonly bound: Money;
  /** No state was cut for room. */
  readonly isExhaustive: boolean;
  /** The first leg that no state covered. */
  readonly stuckAt?: number;
}

/** Within a cell, where dominance is not applied, so many times the width are kept. */
const ROOM_IN_CELL = 8;
/** Room that goes unused is saved up, to so many widths, and this much of it buys one more state. */
const MOST_SAVED = 60;
const SAVED_PER_EXTRA = 8;
const MOST_EXTRA = 20_000;

export class RideSearch {
  private readonly substitutes = memo((offer: Offer) => Substitutes.of(this.course, offer));

  private constructor(
    private readonly course: Course,
    private readonly units: readonly Float64Array[],
    private readonly prices: Bound,
    private readonly meter: Meter,
  ) {}

  static *of(instance: Instance, meter: Meter): Steps<RideSearch> {
    const course = yield* courseOf(instance, meter);
    const units = course.offers.map((offer) => unitsBefore(course, offer));
    return new RideSearch(course, units, yield* Bound.of(course, units, meter), meter);
  }

  /** From the prices alone. */
  get bound(): Money {
    return this.course.isComplete
      ? this.rounded(new Sweep(this.course, this.prices, this.units).emptyState().bound)
      : 0;
  }

  /**
   * Keeps `narrow` states from one cell to the next, on average, but `wide` for as long as that has cut none.
   * Only a plan below the ceiling, which may fall meanwhile, is of interest.
   */
  *run(narrow: number, ceiling: () => Money, wide: number = narrow): Steps<RideResult> {
    const { course, meter } = this;
    const { cellStart, leg } = course.order;
    const sweep = new Sweep(course, this.prices, this.units);
    const dominance = new Dominance(sweep, this.substitutes, meter);
    const frontier = new Frontier();
    let covered: State[] = [];
    const moves = new Moves(sweep, this.substitutes, (state) => void covered.push(state));
    let [lowestCut, room, saved] = [Infinity, wide, 0];
    const trimmed = (all: State[]): State[] => {
      if (all.length <= ROOM_IN_CELL * room) return all;
      all.sort((a, b) => a.bound - b.bound || a.cost - b.cost);
      lowestCut = Math.min(lowestCut, all[ROOM_IN_CELL * room].bound);
      return all.slice(0, ROOM_IN_CELL * room);
    };

    let states = [sweep.emptyState()];
    for (const offer of course.offers)
      if (offer.kind.held) states = trimmed(states.flatMap((state) => sweep.holding(state, offer)));
    let stuckAt: number | undefined;
    for (let cell = 0; cell + 1 < cellStart.length && states.length > 0; cell++) {
      moves.limit = ceiling() - 1 + this.margin;
      states = sweep.beginCell(states);
      while (sweep.ride < cellStart[cell + 1]) {
        moves.beginRide();
        covered = [];
        for (const state of states) {
          moves.expand(state);
          if (meter.add(40)) yield;
        }
        if (covered.length === 0) stuckAt ??= leg[sweep.ride];
        sweep.endRide();
        const isLast = sweep.ride === cellStart[cell + 1];
        if (isLast) sweep.endCell();
        if (!isLast && covered.length <= states.length) {
          states = covered;
          continue;
        }
        for (const state of covered) {
          const next = isLast ? sweep.settle(state) : state;
          if (next && next.bound <= moves.limit) frontier.add(next);
          if (meter.add(40)) yield;
        }
        states = isLast ? frontier.take() : trimmed(frontier.take());
      }
      const pruned = yield* dominance.prune(
        states.sort((a, b) => a.rank - b.rank),
        room,
      );
      states = pruned.kept;
      lowestCut = Math.min(lowestCut, pruned.lowestCut);
      const width = lowestCut === Infinity ? wide : narrow;
      saved = Math.min(saved + width - states.length, MOST_SAVED * width);
      room = width + Math.max(0, Math.min(MOST_EXTRA, Math.floor(saved / SAVED_PER_EXTRA)));
    }
    const [best] = states;
    const bound = Math.min(
      best?.cost ?? Infinity,
      ceiling(),
      lowestCut === Infinity ? lowestCut : this.rounded(lowestCut),
    );
    const isExhaustive = lowestCut === Infinity;
    return {
      plan: best && basketOf(course, best.trail),
      bound: course.isComplete ? bound : 0,
      isExhaustive,
      stuckAt,
    };
  }

  /** Far above any rounding error in the prices. */
  private get margin(): number {
    return 1e-9 * Math.abs(this.prices.rest[0]) + 1e-6 * this.course.order.count;
  }

  private rounded(bound: number): Money {
    return roundBound(bound - this.margin, 1);
  }
}
