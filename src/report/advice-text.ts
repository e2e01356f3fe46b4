import {
  chosenSentences,
  handInSentences,
  lookAgainSentence,
  savingSentences,
  stepSentence,
  totalSentence,
  weekChoice,
} from '../messages/advice.js';
import { timesSentences } from '../messages/hours.js';
import {
  assumesNoLeave,
  habitSentences,
  premiseSentences,
  turnSentences,
  verdictSentence,
  yearSentences,
} from '../messages/premise.js';
import { oldPriceSentences, priceSentences } from '../messages/prices.js';
import type { Guidance, WeekPoint } from '../model/advice.js';
import type { Cost } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { counted } from '../model/words.js';
import { costText, habitsIn, UNPROVEN } from './comparison.js';
import { handoverPremise } from './pooling.js';
import { remarksOnAdvice } from './price-remarks.js';
import { assumptionOf, NO_FARE_REMEDY, sourcesOf } from './sentences.js';
import { fareTable } from './text.js';
import { wrap } from './wrap.js';

const LEAVE_REMEDY = 'To allow for time off, give the rider "leave: 5 weeks", or their own amount.';

function lines(sentences: readonly string[]): string {
  return sentences.map((sentence) => wrap('', sentence)).join('');
}

/** Advice for a person, within 80 columns: what to do, what was assumed, how near the call is, and what it costs. */
export function adviceText(guidance: Guidance): string {
  const { problem, best, steps, handIns, goesOn } = guidance;
  if ('reason' in best) return lines([`There is no advice. ${best.reason}`, NO_FARE_REMEDY]);
  if (steps.length === 0)
    return lines(['There is no travel ahead, and nothing to buy.', ...handInSentences(guidance)]);

  const { comparison, week = [], earliestDays } = (goesOn ? guidance.longRun : guidance) ?? {};
  const habits = comparison ? habitsIn(problem, comparison) : [];
  const compared: Cost[] = [...habits, ...week.map((point) => point.best), earliestDays ?? []].flat();
  const remarks = remarksOnAdvice(guidance);
  const actions = [steps.map((step) => stepSentence(problem, step)), handInSentences(guidance)];
  if (handIns.some(({ by }) => by < steps[0].day)) actions.reverse();
  return [
    lines([
      ...actions.flat(),
      ...chosenSentences(guidance),
      lookAgainSentence(guidance),
      ...oldPriceSentences(problem, remarks),
    ]),
    lines([
      ...habitSentences(guidance),
      ...premiseSentences(guidance),
      ...(assumesNoLeave(guidance) ? [LEAVE_REMEDY] : []),
      ...handoverPremise(guidance),
      verdictSentence(guidance, best),
      ...turnSentences(guidance),
    ]),
    lines([...yearSentences(guidance), ...savingSentences(guidance, best), totalSentence(guidance, best)]),
    fareTable(habits, problem.currency, goesOn),
    weekTable(problem, week, goesOn),
    lines([
      ...(compared.every(({ proven }) => proven) ? [] : [UNPROVEN]),
      ...timesSentences(problem),
      ...(problem.assumedRides?.byDefault ? assumptionOf(problem) : []),
      ...sourcesOf({ ...problem, sources: problem.sources.map(({ asOf }) => ({ asOf })) }),
      ...priceSentences(problem, remarks),
    ]),
  ]
    .filter(Boolean)
    .join('\n');
}

function weekTable(problem: Problem, week: readonly WeekPoint[], isYearly: boolean): string {
  if (week.length === 0) return '';
  const costs = week.map(({ best }) =>
    costText({ ...best, cost: best.cost / (isYearly ? 12 : 1) }, problem.currency),
  );
  const width = Math.max(...costs.map(({ length }) => length));
  const rows = week.map((point, at) =>
    wrap(
      `  ${counted(point.days, 'day').padEnd(6)}  ${costs[at].padStart(width)}  `,
      weekChoice(problem, point),
    ),
  );
  return `At other numbers of days a week, ${isYearly ? 'a month' : 'in all'}\n${rows.join('')}`;
}
