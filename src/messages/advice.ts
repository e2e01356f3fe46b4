// The wording of advice that the text report and the web page share.

import type { Guidance, NextStep, NextTickets, WeekPoint } from '../model/advice.js';
import { clockTime, type Day, lastDayOfMonths, longDate, shortDate, weekday } from '../model/dates.js';
import { formatMoney, toMinor } from '../model/money.js';
import type { Cost } from '../model/plan.js';
import { type Held, type Problem, travelSpan } from '../model/problem.js';
import { counted, grouped } from '../model/words.js';
import { chosenDays } from '../report/chosen.js';
import { choosingSaves, habitsIn, PAY_AS_YOU_GO, savingAgainst } from '../report/comparison.js';
import { lengthOf, whichHeld } from '../report/instructions.js';
import { periodOf } from '../report/sentences.js';
import { endingsOf } from '../tariff/refunds.js';
import { tariffOf } from '../tariff/tariff.js';
import { lastMinute } from '../tariff/times.js';
import { startSentence } from './hours.js';
import { dateList, type Notation, PLAIN } from './notation.js';

const DAYS_A_MONTH = 365.25 / 12;

/** The first of the days that the costs are spread over. A wait of a week or more before the first ride is not among them. */
export function firstCostedDay({ problem, today }: Guidance): Day {
  const [first] = travelSpan(problem.riders) ?? [today];
  return first - today < 7 ? today : first;
}

/** What the way forward costs up to `until`: the plan's own total, or with chances the expected one. */
export function totalOf({ answer, problem }: Guidance, best: Cost): number {
  return answer ? toMinor(answer.plan.cost ?? 0, problem.currency) : Math.round(best.cost);
}

/** Such as `£63.00 a month, for at least 12 months`. Undefined unless the fare is a subscription. */
export function subscriptionText(
  problem: Problem,
  { fare, start }: NextTickets,
  rider: number,
  write = PLAIN,
): string | undefined {
  const terms = tariffOf(problem).terms(fare, rider).subscription(start);
  if (!terms) return undefined;
  const { monthly, months, days } = terms;
  const [each, least] = days
    ? [`every ${write.count(days, 'day')}`, write.count(months * days, 'day')]
    : ['a month', write.count(months, 'month')];
  return `${write.money(monthly, problem.currency)} ${each}, for at least ${least}`;
}

/** What to do with each held ticket that could be handed in. */
export function handInSentences({ problem, handIns, today, answer }: Guidance, write = PLAIN): string[] {
  const { held, fares, riders, currency } = problem;
  const whose = ({ rider }: Held): string =>
    rider === undefined ? 'the' : riders.length > 1 ? `${riders[rider].name}'s` : 'your';
  const nameOf = (ticket: Held): string =>
    `${whose(ticket)} ${fares[ticket.fare].name}${whichHeld(problem, ticket, write)}`;
  const kept = held.filter(
    (ticket, index) => endingsOf(problem, ticket).length > 1 && !handIns.some((own) => own.held === index),
  );
  return [
    ...handIns.map(({ held: index, by, amount }) => {
      const when = by < today ? 'now, without using it today' : `at the end of ${write.longDate(by)}`;
      return `Hand in ${nameOf(held[index])} ${when}, and get ${write.money(amount, currency)} back.`;
    }),
    ...kept.map(
      (ticket) => `Keep ${nameOf(ticket)}${answer ? '' : ' for now'}: handing it in would not pay.`,
    ),
  ];
}

/** Such as `On Tue 5 Jan 2027, buy Annual for £1,296.00, valid to 4 Jan 2028.` */
export function stepSentence(problem: Problem, { rider, day, isSure, buy, use, strips }: NextStep): string {
  const { fares, riders } = problem;
  const isTapped = ({ fare, day: buyOn }: NextTickets): boolean =>
    buyOn === day && (tariffOf(problem).isTap(fare) || isPaidByCredit(problem, fare, { buy, use }));
  const bought = buy.filter((tickets) => !isTapped(tickets));
  const used = use.filter((fare) => !fares[fare].cap).map((fare) => fares[fare].name);
  const fromCredit = buy.filter((tickets) => isTapped(tickets) && !tariffOf(problem).isTap(tickets.fare));
  const taps = bought.length + fromCredit.length < buy.length || used.length < use.length;
  const cash = fromCredit.reduce((sum, { price, count }) => sum + price * count, 0);
  const paidFor = [...new Set(fromCredit.map(({ fare }) => fares[fare].name))].join(' and ');
  const actions = [
    ...(bought.length > 0
      ? [`buy ${bought.map((tickets) => purchaseText(problem, tickets, { rider, day })).join('; and ')}`]
      : []),
    ...(used.length > 0 ? [`use ${riders.length > 1 ? 'the' : 'your'} ${used.join(' and ')}`] : []),
    ...(paidFor
      ? [
          `pay for ${paidFor} from credit${cash > 0 ? ` and ${formatMoney(cash, problem.currency)} in cash` : ''}`,
        ]
      : []),
    ...(strips ? [`stamp ${counted(strips, 'strip')} in all`] : []),
    ...(taps ? ['tap and go'] : []),
  ];
  const what =
    bought.length > 0
      ? actions.join('; also ')
      : ['buy nothing', actions.join(', and ')].filter(Boolean).join(': ');
  const when = `${isSure ? 'On' : 'If you travel on'} ${longDate(day)}`;
  return `${riders.length > 1 ? `${riders[rider].name}: ` : ''}${when}, ${what}.`;
}

/** Whether credit that is bought or used in the step pays for the fare. */
export function isPaidByCredit(
  { fares }: Problem,
  fare: number,
  { buy, use }: Pick<NextStep, 'buy' | 'use'>,
): boolean {
  return [...use, ...buy.map((tickets) => tickets.fare)].some((credit) => fares[credit].pays?.includes(fare));
}

function purchaseText(
  problem: Problem,
  tickets: NextTickets,
  { rider, day }: Pick<NextStep, 'rider' | 'day'>,
): string {
  const { day: buyOn, start, last, price, count, startsAt } = tickets;
  const [fare, { currency }, tariff] = [problem.fares[tickets.fare], problem, tariffOf(problem)];
  const terms = tariff.terms(fare);
  const name = `${count > 1 ? `${grouped(count)} × ` : ''}${fare.name}`;
  const subscription = subscriptionText(problem, tickets, rider);
  if (subscription) return `${name} from ${shortDate(start)}: ${subscription}`;
  const credit =
    fare.unit === 'credit' ? `, a top-up of ${formatMoney(count * fare.allowance, currency)}` : '';
  const what = `${name} for ${formatMoney(count * price, currency)}${credit}`;
  if (startsAt !== undefined) {
    const times = { startTime: clockTime(startsAt), endTime: clockTime(lastMinute(terms, startsAt)) };
    return `${what}, and ${startSentence(fare, { start, last, ...times })}`;
  }
  const early =
    buyOn >= day
      ? ''
      : terms.hasFixedStart
        ? `, by ${longDate(buyOn)} at the latest`
        : `, to start on ${shortDate(buyOn)}`;
  if (last === Infinity || tariff.isForTheDay(fare)) return what + early;
  const from = start < buyOn ? `from ${shortDate(start)} ` : '';
  return `${what}${early}, valid ${from}to ${shortDate(last)}${fare.extend ? ` (${lengthOf(problem, fare, start, last)})` : ''}`;
}

export function lookAgainSentence({ problem, steps, goesOn }: Guidance, write = PLAIN): string {
  const day = Math.min(...steps.map(({ lookAgain }) => lookAgain ?? Infinity));
  if (day === Infinity) return `Look again ${goesOn ? 'when' : 'only if'} your days or the prices change.`;
  const isSure = problem.riders.every(({ chances }) => !chances);
  return `Look again ${isSure ? 'on' : 'when you travel on or after'} ${write.longDate(day)}${isSure ? ', or if your days or the prices change' : ''}.`;
}

/** The days of `choose` in the coming weeks. */
export function chosenSentences({ problem, answer, today, steps }: Guidance): string[] {
  if (!answer) return [];
  const start = steps[0]?.day ?? today;
  const end = start - weekday(start) + 4 * 7;
  return Array.from(chosenDays(problem, answer.plan)).flatMap(([name, days]) => {
    const soon = days.filter((day) => day < end);
    const whose = problem.riders.length > 1 ? `${name}'s chosen` : 'Chosen';
    return soon.length > 0
      ? `${whose} days${soon.length < days.length ? ' to begin with' : ''}: ${dateList(soon)}.`
      : [];
  });
}

/** Against the best fixed habit, and against not choosing the days. For travel that goes on, these are a year. */
export function savingSentences(guidance: Guidance, best: Cost, write = PLAIN): string[] {
  const { problem, goesOn, longRun } = guidance;
  const { comparison, earliestDays } = (goesOn ? longRun : guidance) ?? {};
  const cost = longRun?.best.cost ?? best.cost;
  const [habit] = comparison ? habitsIn(problem, comparison) : [];
  const what =
    habit && `the best fixed habit (${habit.label === PAY_AS_YOU_GO ? 'pay as you go' : habit.label})`;
  const yearly: Notation = {
    ...write,
    money: (amount, currency) => `${write.money(amount, currency)} a year`,
  };
  return [
    ...(habit ? [savingAgainst(what, habit, cost, problem.currency, goesOn ? yearly : write, false)] : []),
    ...choosingSaves(problem, cost, earliestDays, goesOn ? yearly : write),
  ];
}

/** What the total leaves out or takes in, as phrases. */
export function totalNotes(guidance: Guidance, best: Cost): string[] {
  const { problem, today, handIns } = guidance;
  const isHolding = problem.held.some((held) => held.left > 0 && held.until >= today);
  return [
    ...(handIns.length > 0 ? ['net of refunds'] : isHolding ? ['beyond what you hold'] : []),
    ...(totalOf(guidance, best) > Math.round(best.cost) ? ['with some tickets that last longer'] : []),
  ];
}

/** Such as `2 years` or `about 11 months`, so that a total is not taken for a year's. */
function lengthText(first: Day, last: Day, write: Notation): string {
  const months = Math.round((last - first + 1) / DAYS_A_MONTH);
  if (lastDayOfMonths(first, months) !== last)
    return months % 12 === 0 ? write.count(last - first + 1, 'day') : `about ${write.count(months, 'month')}`;
  return months % 12 === 0 ? write.count(months / 12, 'year') : write.count(months, 'month');
}

/** The days that the total is for, with their length where it stands beside the cost of a year. */
export function costedPeriod(guidance: Guidance, period = periodOf, write = PLAIN): string {
  const [first, last] = [firstCostedDay(guidance), guidance.until];
  return period(first, last) + (guidance.goesOn ? ` (${lengthText(first, last, write)})` : '');
}

/** What is still to pay up to `until`. */
export function totalSentence(guidance: Guidance, best: Cost): string {
  const { problem, answer } = guidance;
  const total = totalOf(guidance, best);
  const amount = `${formatMoney(Math.abs(total), problem.currency)}${total < 0 ? ' back' : ''}`;
  const parts = [`${amount} for ${costedPeriod(guidance)}`, ...totalNotes(guidance, best)];
  return `${answer ? 'In all' : 'On average'}: ${parts.join(', ')}.`;
}

/** What is best at so many days a week: one fare if that cost is the fare's own, or else a mix and its main one. */
export function weekChoice(problem: Problem, { best, mainFare, comparison }: WeekPoint): string {
  const [habit] = habitsIn(problem, comparison);
  if (habit && Math.round(habit.cost) <= Math.round(best.cost)) return habit.label;
  const fare = problem.fares[mainFare];
  return `A mix, mostly ${tariffOf(problem).isTap(fare) ? 'pay as you go' : fare.name}`;
}
