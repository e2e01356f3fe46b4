// An answer as the page shows it. It is made in the worker, so that the page has only to draw it.

import {
  costedPeriod,
  firstCostedDay,
  savingSentences,
  totalNotes,
  totalOf,
} from '../../../messages/advice.js';
import { timesSentences } from '../../../messages/hours.js';
import {
  assumesNoLeave,
  habitSentences,
  premiseSentences,
  turnSentences,
  yearSentences,
} from '../../../messages/premise.js';
import {
  confidenceSentences,
  noteSentences,
  oldPriceSentences,
  ownPriceSentences,
} from '../../../messages/prices.js';
import type { Guidance } from '../../../model/advice.js';
import type { Paid } from '../../../model/history.js';
import { toMinor } from '../../../model/money.js';
import type { Answer, Cost, SolvedPlan } from '../../../model/plan.js';
import { type Problem, totalRides, travelSpan } from '../../../model/problem.js';
import type { PriceRemarks } from '../../../model/tariff-use.js';
import { choosingSaves } from '../../../report/comparison.js';
import { paidAgainst } from '../../../report/paid.js';
import { handoverPremise } from '../../../report/pooling.js';
import { remarksOnAdvice, remarksOnPlan } from '../../../report/price-remarks.js';
import { partsOfTotal, verdictOf } from '../../../report/sentences.js';
import { countText, moneyText, numberText, periodText } from '../../locale.js';
import { type CostsView, costsView, planSaving } from './costs.js';
import { LOCAL, withIsolatedNames } from './notation.js';
import { type PlanView, planView } from './plan.js';
import { type NextView, nextView } from './steps.js';
import { cautionWarning } from './warnings.js';
import { type WeekView, weekView } from './week.js';

/** What comes after the main answer. */
export interface Extras {
  /** How near the call is. */
  readonly turn?: string;
  /** The cost of a month and of a year. */
  readonly rate?: string;
  readonly saving?: string;
  readonly costs?: CostsView;
  readonly week?: WeekView;
}

export interface AnswerView extends Extras {
  /** Missing for a fixed period. */
  readonly next?: NextView;
  /** What was assumed of travel that goes on. */
  readonly premise?: readonly string[];
  readonly total: string;
  readonly proven: boolean;
  /** No time would prove it, as when riders whose days are not sure could share. */
  readonly isUnprovable?: boolean;
  /** The total is an average over the days that may come. */
  readonly isExpected: boolean;
  readonly verdict: string;
  /** What the total is for. Missing if nobody travels. */
  readonly period?: string;
  /** The same in full, to follow the verdict. */
  readonly scope: string;
  /** What a card history paid, and then the plan. `share` is of the dearer. */
  readonly paid?: readonly { label: string; price: string; share: number }[];
  /** That the prices may be out of date, where to check them and how to correct them. */
  readonly oldPrices?: string;
  /** What times could save, the user's own prices, how sure the others are, and the tariff's notes that bear on the answer. */
  readonly priceNotes: readonly string[];
  readonly remarks: readonly string[];
  readonly warnings: readonly string[];
  /** Missing where some travel is not sure. */
  readonly plan?: PlanView;
}

const LEAVE_REMEDY = 'To allow for time off, choose “Leave a year” under “Edit days”.';

/** The route and concession are not among them: the page has asked for those, and has its own line for them. */
function priceViews(problem: Problem, remarks: PriceRemarks): Pick<AnswerView, 'oldPrices' | 'priceNotes'> {
  const old = oldPriceSentences(problem, remarks, LOCAL, 'Type any that changed under “Edit prices”.');
  return {
    oldPrices: old.join(' · ') || undefined,
    priceNotes: [
      ...timesSentences(problem, ' under “Edit days”'),
      ...ownPriceSentences(problem, LOCAL),
      ...confidenceSentences(problem, remarks),
      ...noteSentences(remarks),
    ],
  };
}

/** Below 0 it is money back. */
function totalText(cost: number, currency: string): string {
  return moneyText(Math.abs(cost), currency) + (cost < 0 ? ' back' : '');
}

export function adviceView(given: Guidance, best: Cost, warnings: readonly string[]): AnswerView {
  const [problem, answer] = withIsolatedNames(given.problem, given.answer);
  const guidance = { ...given, problem, answer };
  const { until, steps, handIns, cautions, goesOn } = guidance;
  const plan = answer?.plan.status === 'infeasible' ? undefined : answer?.plan;
  const expected = `${best.proven ? '' : 'not '}proven the cheapest on average`;
  const sure = best.proven ? 'proven the cheapest' : 'not proven the cheapest';
  const period = periodText(firstCostedDay(guidance), until);
  return {
    next: nextView(guidance),
    premise: [
      ...habitSentences(guidance, LOCAL),
      ...premiseSentences(guidance, LOCAL),
      ...(assumesNoLeave(guidance) ? [LEAVE_REMEDY] : []),
      ...handoverPremise(guidance),
    ],
    total: totalText(totalOf(guidance, best), problem.currency),
    proven: best.proven,
    isUnprovable: cautions.some(({ type }) => type === 'shared as personal'),
    isExpected: !plan,
    verdict: !plan ? expected : !best.proven && plan.status === 'feasible' ? verdictOf(plan, LOCAL) : sure,
    period: steps.length + handIns.length > 0 ? period : undefined,
    scope: [
      `for the days ${goesOn ? 'assumed' : 'given'}`,
      costedPeriod(guidance, periodText, LOCAL),
      ...totalNotes(guidance, best),
    ].join(', '),
    ...priceViews(problem, remarksOnAdvice(guidance)),
    remarks: plan ? partsOfTotal(problem, plan, LOCAL) : [],
    warnings: [...warnings, ...cautions.flatMap((caution) => cautionWarning(problem, caution))],
    ...(steps.length > 0 && adviceExtras(guidance, best)),
    plan: answer && planView(problem, answer, {}),
  };
}

/** For travel that goes on, each figure is from the cost of a year, and so owes nothing to the period or to what is held. */
function adviceExtras(guidance: Guidance, best: Cost): Extras {
  const { problem, goesOn, longRun } = guidance;
  const { comparison, week } = (goesOn ? longRun : guidance) ?? {};
  if (!comparison) return {};
  const own = { ...(longRun?.best ?? best), label: 'This advice' };
  return {
    turn: turnSentences(guidance, LOCAL)[0],
    rate: yearSentences(guidance, LOCAL)[0],
    saving: savingSentences(guidance, best, LOCAL).join(' '),
    costs: costsView(problem, comparison, own, goesOn),
    week: week && weekView(problem, week, goesOn),
  };
}

export interface FixedPeriod {
  /** Every ticket costs 1, and the total is a number of tickets. */
  readonly counting: boolean;
  readonly paid?: Paid;
}

export function fixedPeriodView(
  given: Problem,
  solved: Answer & { plan: SolvedPlan },
  { counting, paid }: FixedPeriod,
  warnings: readonly string[],
): AnswerView {
  const [problem, answer = solved] = withIsolatedNames(given, solved);
  const { plan, comparison, earliestDays, cautions = [] } = solved;
  const { currency } = problem;
  const span = travelSpan(problem.riders);
  const [cost, proven] = [toMinor(plan.cost, currency), plan.status === 'optimal'];
  const fewest = proven
    ? 'proven the fewest'
    : `not proven: at least ${numberText(plan.lowerBound)} are needed`;
  const bar = (label: string, amount: number) => ({
    label,
    price: moneyText(amount, currency),
    share: amount / Math.max(1, cost, paid?.amount ?? 0),
  });
  const isComparable = span && paid?.rides === totalRides(problem.riders);
  const paidSentences = span && paid ? paidAgainst(problem, plan, paid, LOCAL) : [];
  return {
    total: counting ? countText(plan.cost, 'ticket') : totalText(cost, currency),
    proven,
    isExpected: false,
    verdict: counting ? fewest : verdictOf(plan, LOCAL),
    period: span && periodText(...span),
    scope: span ? `for ${periodText(...span)}` : '',
    paid: isComparable
      ? [bar('You paid', paid.amount), bar(proven ? 'The cheapest' : 'The cheapest found', cost)]
      : undefined,
    ...priceViews(problem, remarksOnPlan(given, plan)),
    // The bars say what the first sentence does.
    remarks: [
      ...partsOfTotal(problem, plan, LOCAL),
      ...paidSentences.slice(isComparable ? 1 : 0),
      ...choosingSaves(problem, cost, earliestDays, LOCAL),
    ],
    warnings: [
      ...warnings,
      ...cautions
        .filter(({ type }) => !(paid && type === 'in the past'))
        .flatMap((caution) => cautionWarning(problem, caution)),
    ],
    ...(comparison &&
      span &&
      !counting && {
        saving: planSaving(problem, comparison, cost),
        costs: costsView(problem, comparison, { label: 'This plan', cost, proven }),
      }),
    plan: planView(problem, answer, { counting }),
  };
}
