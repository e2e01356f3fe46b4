import { timesSentences } from '../messages/hours.js';
import { dateList } from '../messages/notation.js';
import { oldPriceSentences, priceSentences } from '../messages/prices.js';
import { type Day, longDate } from '../model/dates.js';
import type { LookBack } from '../model/history.js';
import { memo } from '../model/memo.js';
import { formatMoney, toMinor } from '../model/money.js';
import type { Answer, SolvedPlan } from '../model/plan.js';
import { type Fare, type Problem, travelSpan } from '../model/problem.js';
import { counted, grouped } from '../model/words.js';
import { chosenDays } from './chosen.js';
import { choosingSaves, costText, type Habit, habitsIn, savingAgainst, UNPROVEN } from './comparison.js';
import { daysOf, leftoversOf, type PlanDay, withPassNumbers } from './days.js';
import { omissionsOf } from './history.js';
import { handoversOf, instructionOf, subscriptionOf } from './instructions.js';
import { paidAgainst } from './paid.js';
import { handoverSentences, handoversIn, poolingSaves, shareRows, UNPROVEN_SHARE } from './pooling.js';
import { remarksOnPlan } from './price-remarks.js';
import { type Purchase, purchasesOf } from './purchases.js';
import {
  carryOf,
  leftoverOf,
  NO_FARE_REMEDY,
  partsOfTotal,
  periodOf,
  sourcesOf,
  totalOf,
  travelOf,
  verdictOf,
} from './sentences.js';
import { daysFor, purchasesBy, sheetSentences } from './sheet.js';
import { wrap } from './wrap.js';

/** Beyond this many, the dearest fares are only counted. */
const MOST_HABITS = 7;

export interface ReportOptions extends Partial<LookBack> {
  /** Adds the day-by-day table to the text. */
  readonly details?: boolean;
  /** Limits the report to this rider's part. */
  readonly rider?: string;
  /** The CSV's `ticket` is the number that people are shown. Programs rely on its being the JSON's id otherwise. */
  readonly byNumber?: boolean;
}

/** The report for a person, in pieces, within 80 columns. */
export function* planText(problem: Problem, answer: Answer, options: ReportOptions = {}): Generator<string> {
  const { plan } = answer;
  if (plan.status === 'infeasible') {
    yield wrap('', `There is no plan. ${plan.reason}`);
    yield wrap('', NO_FARE_REMEDY);
    return;
  }
  if (options.rider !== undefined) return yield* sheetText(problem, answer, plan, options.rider);
  const span = travelSpan(problem.riders);
  const total = `Total ${totalOf(plan)}, ${verdictOf(plan)}`;
  const period = span ? ` for ${periodOf(...span)}` : '';
  const { currency } = problem;
  const cost = toMinor(plan.cost, currency);
  const comparison = plan.tickets.length > 0 ? answer.comparison : undefined;
  const { payAsYouGo } = comparison ?? {};
  const remarks = remarksOnPlan(problem, plan);
  const numbered = withPassNumbers(problem, answer);
  const days = daysOf(problem, numbered);
  const summary = [
    ...(plan.status === 'optimal' ? [`${total}${period}.`] : [`${total}.`, `The plan is${period}.`]),
    ...poolingSaves(problem, plan),
    ...oldPriceSentences(problem, remarks),
    ...partsOfTotal(problem, plan),
    ...(options.paid ? paidAgainst(problem, plan, options.paid) : []),
    ...(payAsYouGo ? [savingAgainst('pay-as-you-go', payAsYouGo, cost, currency)] : []),
    ...choosingSaves(problem, cost, answer.earliestDays),
    ...travelOf(problem),
    ...timesSentences(problem),
    ...(options.histories ?? []).flatMap(omissionsOf),
    ...sourcesOf(problem),
    ...priceSentences(problem, remarks),
  ];
  for (const sentence of summary) yield wrap('', sentence);
  if (plan.tickets.length > 0) yield* shareTable(plan);
  for (const sentence of handoverSentences(handoversIn(days))) yield `\n${wrap('', sentence)}`;

  yield* purchasesByFare(problem, purchasesOf(problem, days, 'runs'));

  const chosen = chosenDays(problem, plan);
  if (chosen.size > 0) yield '\nChosen days\n';
  for (const [name, own] of chosen)
    yield wrap('  ', `${problem.riders.length > 1 ? `${name}: ` : ''}${dateList(own)}`);

  const leftovers = leftoversOf(problem, numbered);
  for (const [heading, expires] of [
    ['Expires unused', true],
    ['Left over for later', false],
  ] as const) {
    const listed = leftovers.filter(({ until }) => until < Infinity === expires);
    if (listed.length > 0) yield `\n${heading}\n`;
    for (const leftover of listed) yield wrap('  ', leftoverOf(leftover));
  }

  const habits = comparison ? habitsIn(problem, comparison) : [];
  if (habits.length > 0) yield `\n${fareTable(habits, currency)}`;
  if ([...habits, payAsYouGo, answer.earliestDays].some((own) => own?.proven === false))
    yield `${UNPROVEN}\n`;

  if (days.length === 0) return;
  if (options.details) yield* dayByDay(days, problem.riders.length > 1);
  else yield '\nAdd --details to see the ticket for each day.\n';
}

/** One rider's share, purchases and days. The tickets have the numbers of the whole report. */
function* sheetText(problem: Problem, answer: Answer, plan: SolvedPlan, rider: string): Generator<string> {
  const all = daysOf(problem, withPassNumbers(problem, answer));
  const days = daysFor(problem, all, rider);
  const span = travelSpan(problem.riders);
  const summary = [
    `${rider}'s part of the plan${span ? ` for ${periodOf(...span)}` : ''}.`,
    `Total for everyone ${totalOf(plan)}, ${verdictOf(plan)}.`,
    ...sheetSentences(plan, rider, days),
    ...oldPriceSentences(problem, remarksOnPlan(problem, plan)),
  ];
  for (const sentence of summary) yield wrap('', sentence);
  const purchases = purchasesBy(rider, purchasesOf(problem, all, 'runs'));
  if (purchases.length === 0) yield '\nNothing to buy.\n';
  yield* purchasesByFare(problem, purchases, { withHandovers: false });
  if (days.length > 0) yield* dayByDay(days, false);
}

function* shareTable(plan: SolvedPlan): Generator<string> {
  const rows = shareRows(plan);
  if (rows.length === 0) return;
  const lines = [{ pays: 'Pays', alone: 'Alone', saves: 'Saves', rider: 'Rider' }, ...rows];
  const columns = (['pays', 'alone', 'saves'] as const).map((key) => {
    const width = Math.max(...lines.map((line) => line[key].length));
    return lines.map((line) => line[key].padStart(width));
  });
  yield '\nWho pays what\n';
  for (const [at, { rider }] of lines.entries())
    yield wrap(`  ${columns.map((cells) => cells[at]).join('  ')}  `, rider);
  if (rows.some(({ proven }) => !proven)) yield `${UNPROVEN_SHARE}\n`;
}

/** Each habit's cost, and with `months` its cost a month as well. */
export function fareTable(habits: readonly Habit[], currency: string, isYearly = false): string {
  if (habits.length === 0) return '';
  const shown = habits.slice(0, habits.length > MOST_HABITS + 1 ? MOST_HABITS : undefined);
  const columns = (isYearly ? [12, 1] : [1]).map((parts) => {
    const cells = shown.map((habit) => costText({ ...habit, cost: habit.cost / parts }, currency));
    const width = Math.max(...cells.map(({ length }) => length));
    return cells.map((cell) => cell.padStart(width));
  });
  return [
    `Sticking to one fare${isYearly ? ', a month and a year' : ''}\n`,
    ...shown.map(({ label }, at) => wrap(`  ${columns.map((cells) => cells[at]).join('  ')}  `, label)),
    shown.length < habits.length ? `  and ${counted(habits.length - shown.length, 'dearer fare')}\n` : '',
  ].join('');
}

function* purchasesByFare(
  problem: Problem,
  purchases: readonly Purchase[],
  { withHandovers = true } = {},
): Generator<string> {
  const money = memo((amount: number) => formatMoney(amount, problem.currency));
  const width = purchases.reduce((most, { price }) => Math.max(most, money(price).length), 4);
  const byFare = new Map<Fare, Purchase[]>();
  for (const purchase of purchases) {
    if (!byFare.get(purchase.fare)?.push(purchase)) byFare.set(purchase.fare, [purchase]);
  }
  for (const [fare, listed] of byFare) {
    const paid = listed.filter(({ kind }) => kind !== 'held' && kind !== 'refund');
    const back = listed.reduce((sum, { kind, price }) => (kind === 'refund' ? sum - price : sum), 0);
    const count = paid.reduce((sum, { tickets }) => sum + tickets.length, 0);
    const bought =
      paid[0] && subscriptionOf(problem, paid[0])
        ? 'subscription'
        : fare.unit === 'credit'
          ? 'top-up'
          : 'ticket';
    const noun = paid.every(({ kind }) => kind === 'taps') ? 'ride' : bought;
    const amount = fare.cap
      ? `reached ${count === 1 ? 'once' : counted(count, 'time')}`
      : counted(count, noun);
    const cost = money(paid.reduce((sum, { price }) => sum + price, 0));
    const heading = count === 0 ? 'already held' : `${amount}, ${cost}`;
    yield `\n${wrap('', `${fare.name}: ${heading}${back > 0 ? `; ${money(back)} back` : ''}`)}`;
    for (const purchase of listed) {
      const { kind, tickets } = purchase;
      const price = kind === 'held' ? 'held' : money(purchase.price);
      const label = kind === 'singles' ? grouped(tickets.length) : `#${tickets[0].id}`;
      yield wrap(
        `${dateColumn(purchase.day)}${price.padStart(width)}  `,
        instructionOf(problem, purchase, label),
      );
      for (const handover of withHandovers ? handoversOf(purchase) : []) yield wrap('    ', handover);
    }
  }
}

function* dayByDay(days: readonly PlanDay[], several: boolean): Generator<string> {
  yield `\n${several ? 'Who carries what' : 'What to carry'}\n`;
  for (const { day, carries } of days) {
    const date = dateColumn(day);
    for (const [index, carry] of carries.entries())
      yield wrap(index === 0 ? date : ' '.repeat(date.length), carryOf(carry, several));
  }
}

function dateColumn(day: Day): string {
  return `  ${longDate(day).replace(/ (?=\d )/, '  ')}  `;
}
