// The cost of a year. See "The cost of a year" in docs/reference/advice.md.

import type { Costs, LongRun } from '../../model/advice.js';
import type { Cost, FareCost } from '../../model/plan.js';
import type { Pattern, Problem } from '../../model/problem.js';
import type { Budget } from '../../solve/budget.js';
import { fareHabits } from '../../tariff/habits.js';
import { atLastPrices } from '../../tariff/long-run.js';
import { tariffOf } from '../../tariff/tariff.js';
import { inUsualYears, USUAL_YEARS, type UsualYearsOptions } from '../../travel/usual-years.js';
import { costOnEarliestDays } from '../comparison.js';
import { Costing } from '../costing.js';
import { costsOf } from './costs.js';
import { nearestTurn, type YearPoint } from './turns.js';
import { byDaysAWeek, usualDayOf } from './week.js';

/** A mix that beats the best habit by no more than this share may owe that to where the years begin and end. */
const WITHIN_NOISE = 0.003;

export class LongRunCosts {
  private readonly problem: Problem;
  private readonly patterns: readonly Pattern[];
  /** Once `own` has it. */
  private ownYear: YearPoint | undefined;

  constructor(
    problem: Problem,
    private readonly unwanted?: AbortSignal,
  ) {
    this.problem = { ...problem, fares: atLastPrices(problem) };
    this.patterns = problem.patterns.filter(({ goesOn }) => goesOn);
  }

  async own(budget: Budget): Promise<LongRun | undefined> {
    this.ownYear = await this.yearOf(this.patterns, budget.share(0.85));
    if (!this.ownYear || !this.patterns.some(({ choose }) => choose)) return this.ownYear;
    const earliest = await costOnEarliestDays(new Costing(inUsualYears(this.problem).problem), budget, true);
    return { ...this.ownYear, earliestDays: earliest && aYear(earliest) };
  }

  /** For one rider: their usual day at other numbers of days. */
  async atOtherDays(budget: Budget): Promise<Pick<LongRun, 'week' | 'turns'>> {
    const { problem, ownYear } = this;
    const usual = usualDayOf(problem, this.patterns);
    if (!usual || !ownYear) return {};
    const week = await byDaysAWeek(budget, (days, share) => this.yearOf([usual.onDays(days)], share));
    if (!week) return {};
    const withNoDayOff = (days: number) => () =>
      this.yearOf([usual.onDays(days)], budget, { withLeave: false, withHolidays: false });
    const fewer = [...week.toReversed(), () => this.yearOf([{ ...usual.onDays(1), weeks: 4 }], budget)];
    const more = [...week, withNoDayOff(5), withNoDayOff(7)];
    const turns = [
      await nearestTurn(problem, ownYear, { side: 'below', points: fewer }),
      await nearestTurn(problem, ownYear, { side: 'above', points: more }),
    ];
    return {
      ...(usual.isWeekly && { week }),
      ...(!budget.spent && { turns: turns.filter((turn) => turn !== undefined) }),
    };
  }

  private async yearOf(
    patterns: readonly Pattern[],
    budget: Budget,
    options?: UsualYearsOptions,
  ): Promise<YearPoint | undefined> {
    const { problem, years } = inUsualYears(this.problem, patterns, options);
    const travelDays = years.reduce((sum, year) => sum + year.travelDays, 0);
    const costs = await costsOf(problem, budget, { longRun: true, unwanted: this.unwanted });
    return costs && { ...yearly(problem, costs), travelDays };
  }
}

function aYear<Priced extends Cost>(priced: Priced): Priced {
  return { ...priced, cost: Math.round(priced.cost / USUAL_YEARS.count) };
}

/** With chances, the rare futures with a long gap take pennies off a pass that is as good as always held. Those are put back. */
function heldAllYear(problem: Problem, habit: FareCost): FareCost {
  const { allowance, cap } = problem.fares[habit.fare];
  if (allowance < Infinity || cap || habit.isIdle) return habit;
  const wholeCosts = problem.riders.flatMap(({ chances }, rider) => {
    if (!chances) return [];
    const { start, last, price } = tariffOf(problem).terms(habit.fare, rider).saleOn(USUAL_YEARS.first);
    const oneRider = price * Math.round(365 / (last - start + 1));
    return oneRider * Math.ceil(habit.cost / oneRider);
  });
  return { ...habit, cost: wholeCosts.find((cost) => habit.cost >= cost * (1 - WITHIN_NOISE)) ?? habit.cost };
}

function yearly(problem: Problem, { best, mainFare, comparison: { payAsYouGo, fares } }: Costs): Costs {
  const comparison = {
    ...(payAsYouGo && { payAsYouGo: aYear(payAsYouGo) }),
    fares: fares.map((own) => heldAllYear(problem, aYear(own))),
  };
  const [habit] = fareHabits(problem, comparison);
  const { cost, proven } = aYear(best);
  return {
    best: { cost: habit && cost >= habit.cost * (1 - WITHIN_NOISE) ? habit.cost : cost, proven },
    mainFare,
    comparison,
  };
}
