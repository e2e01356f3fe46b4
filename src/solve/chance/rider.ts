// The search for one rider's policy, in turns. See "When the search is too large" in docs/internals/chance-proofs.md.
import type { Day } from '../../model/dates.js';
import { type Budget, Meter, type Steps } from '../budget.js';
import { MOST_CAPS } from './account.js';
import { creditFitsInRows } from './credit-rows.js';
import { dayByDay } from './day-by-day.js';
import { type FirstDay, firstDayOf } from './first-day.js';
import { isExpiringCredit } from './grains.js';
import {
  type Attempt,
  COARSE,
  type Detail,
  FINE,
  FINEST,
  ROUGH,
  ROUGH_IN_ROWS,
  tryHabits,
  tryLastResorts,
} from './habits.js';
import { type Layout, layOut } from './layout.js';
import { PolicySearch } from './search.js';
import { type SearchSpace, TIE } from './space.js';
import { type ChanceTask, travelOf } from './task.js';
import { worthwhile } from './worth.js';

export interface Policy {
  /** In minor units, not rounded. */
  readonly expectedCost: number;
  /**
   * For a task with `longRun`: the same, less what is expected to be left of tickets outside the whole years from
   * `today` that hold the travel. For any other it is `expectedCost`.
   */
  readonly longRunCost: number;
  readonly proven: boolean;
  readonly firstDay: FirstDay;
}

export interface Turn {
  readonly budget: Budget;
  /** The exact search is not likely to end in this turn. */
  readonly habitsFirst?: boolean;
  /** The rider gets a little work done even if the budget is spent. */
  readonly isOwed?: boolean;
}

/** The exact search has so many states before habits are tried, and so many in all: about 250 MB. */
const STATES_AT_FIRST = 1_500_000;
const STATES_BEFORE_ROUGH = 200_000;
export const MOST_STATES = 3_000_000;
/** What a turn that is owed gets for each of its first parts: some tens of milliseconds. */
const WORK_OWED = 3_000_000;
/** The first policy that counts every cap may take so long, unless the solve is aborted. */
const SECONDS_OWED = 0.3;
/** A stage of one product, and a link, take about as much memory as so many states. */
const STATES_PER_ENTRY = 4;

/** Everything that is kept between turns. */
interface Progress {
  readonly layout: Layout;
  /** Dropped if it proves too large. */
  exact: PolicySearch | undefined;
  /** The habit that is being searched. */
  habit: PolicySearch | undefined;
  readonly lastResorts: Steps<void>;
  /** Only where there is credit that expires. */
  readonly rough: Steps<void> | undefined;
  readonly coarse: Steps<void>;
  readonly fine: Steps<void>;
  readonly finest: Steps<void>;
}

export class RiderSolver {
  policy: Policy | undefined;
  /** A day that some future cannot cover. */
  uncovered: Day | undefined;
  /** More time would change nothing. */
  isOver = false;
  private readonly meter = new Meter();
  private preparing: Steps<void> | undefined;
  private progress: Progress | undefined;

  /** `onPolicy` is given the search of each better policy, which is otherwise let go. */
  constructor(
    private readonly task: ChanceTask,
    private readonly onPolicy?: (search: PolicySearch) => void,
  ) {
    this.policy = dayByDay(travelOf(task));
  }

  /** The memory that it holds, in states. */
  get size(): number {
    if (!this.progress) return 0;
    const { layout, exact, habit } = this.progress;
    const entries = layout.timeline.length * (layout.products.length + 2) + layout.links.length;
    return STATES_PER_ENTRY * entries + (exact?.size ?? 0) + (habit?.size ?? 0);
  }

  /** Keeps only the policy. Another turn starts again. */
  release(): void {
    this.preparing = this.progress = undefined;
  }

  /** For a rider whose days cannot be paid one by one. */
  async findAnyPolicy(budget: Budget): Promise<void> {
    const progress = await this.prepared({ budget, isOwed: true });
    if (progress) await this.advance(progress.lastResorts, budget, true);
    if (!this.policy && !this.isOver) await this.takeTurn({ budget });
  }

  async takeTurn(turn: Turn): Promise<void> {
    const { budget, habitsFirst, isOwed } = turn;
    const progress = await this.prepared(turn);
    if (!progress) return;
    if (progress.rough) {
      await this.searchExactly(progress, budget, { share: 0.4, mostStates: STATES_BEFORE_ROUGH });
      await this.advance(progress.rough, budget.share(0.8), isOwed);
    }
    if (!habitsFirst) await this.searchExactly(progress, budget, { share: 0.5, mostStates: STATES_AT_FIRST });
    // These add to paying day by day only by counting caps, ladders and transfers, and using held cards.
    const { caps, held, tabs, transfers } = progress.layout;
    if (!this.policy || caps.length + held.length > 0 || tabs || transfers)
      await this.advance(progress.lastResorts, isOwed ? budget.atLeast(SECONDS_OWED) : budget, isOwed);
    await this.advance(progress.coarse, habitsFirst ? budget : budget.share(0.5), isOwed);
    if (!habitsFirst) await this.advance(progress.fine, budget.share(0.4));
    await this.searchExactly(progress, budget, { share: 1, mostStates: MOST_STATES });
    for (const habits of [progress.rough, progress.coarse, progress.fine, progress.finest])
      if (habits && !(await this.advance(habits, budget))) return;
    this.end();
  }

  private async prepared({ budget, isOwed }: Turn): Promise<Progress | undefined> {
    this.preparing ??= this.prepare();
    await this.advance(this.preparing, isOwed ? budget.atLeast(SECONDS_OWED) : budget, isOwed);
    return this.progress;
  }

  private *prepare(): Steps<void> {
    const layout = yield* layOut(this.task, this.meter);
    const bare = bareDay(layout);
    if (bare !== undefined) return this.end(bare);
    const whole = { menu: yield* worthwhile(layout, this.meter), caps: layout.caps.slice(0, MOST_CAPS) };
    const attempt: Attempt = (space, mostStates) => this.attempt(progress, space, mostStates);
    const habits = (rounds: readonly Detail[]): Steps<void> => tryHabits(layout, whole, rounds, attempt);
    const progress: Progress = {
      layout,
      exact: new PolicySearch(layout, whole),
      habit: undefined,
      lastResorts: tryLastResorts(layout, whole, attempt),
      rough: layout.products.some(isExpiringCredit)
        ? habits(creditFitsInRows(layout) ? ROUGH_IN_ROWS : ROUGH)
        : undefined,
      coarse: habits(COARSE),
      fine: habits(FINE),
      finest: habits(FINEST),
    };
    this.progress = progress;
  }

  /** Says whether the steps have ended. */
  private async advance(steps: Steps<void>, budget: Budget, isOwed = false): Promise<boolean> {
    const owedUntil = this.meter.work + (isOwed ? WORK_OWED : 0);
    while (!this.isOver && (!budget.spent || this.meter.work < owedUntil)) {
      if (steps.next().done) return true;
      await budget.pause();
    }
    return false;
  }

  /** The search has a share of the budget. If it ends, following its policy may take the rest. */
  private async searchExactly(
    progress: Progress,
    budget: Budget,
    { share, mostStates }: { share: number; mostStates: number },
  ): Promise<void> {
    const { exact, layout } = progress;
    if (!exact || this.isOver) return;
    const hasEnded = await budget.share(share).run(exact.run(mostStates, this.meter));
    if (hasEnded === false && mostStates === MOST_STATES) progress.exact = undefined;
    if (!hasEnded) return;
    if (exact.cost === Infinity) return this.end(layout.timeline.dates[exact.deadEnd]);
    const adopting = this.adopt(exact, layout.isExact && layout.caps.length <= MOST_CAPS);
    if (await this.advance(adopting, budget.atLeast(SECONDS_OWED), true)) this.end();
  }

  private *attempt(progress: Progress, space: SearchSpace, mostStates: number): Steps<number> {
    const search = new PolicySearch(progress.layout, space);
    progress.habit = search;
    if (this.meter.add(100 * progress.layout.timeline.length)) yield;
    const cost = (yield* search.run(mostStates, this.meter)) ? search.cost : Infinity;
    if (cost < (this.policy?.expectedCost ?? Infinity) * TIE) yield* this.adopt(search, false);
    progress.habit = undefined;
    return cost;
  }

  private *adopt(search: PolicySearch, proven: boolean): Steps<void> {
    const firstDay = yield* firstDayOf(search, this.meter);
    this.policy = { expectedCost: search.cost, longRunCost: search.longRunCost, proven, firstDay };
    this.onPolicy?.(search);
  }

  private end(uncovered?: Day): void {
    this.uncovered = uncovered;
    this.isOver = true;
    this.release();
  }
}

/** The first day with a ride that nothing covers. */
function bareDay({ timeline, singles, caps, products }: Layout): Day | undefined {
  const others = [...caps, ...products];
  const isBare = (leg: number): boolean =>
    singles[leg].length === 0 && !others.some(({ covers }) => covers[leg]);
  return timeline.dates.find((_, stage) => timeline.someLeg(stage, isBare));
}
