// Purchases in a rider's words.

import { startSentence } from '../messages/hours.js';
import { type Notation, PLAIN } from '../messages/notation.js';
import { type Day, fromIso, WEEKDAYS, weekday } from '../model/dates.js';
import type { Fare, Held, Problem } from '../model/problem.js';
import { counted } from '../model/words.js';
import { lastDayOf } from '../tariff/leftovers.js';
import { tariffOf } from '../tariff/tariff.js';
import type { Terms } from '../tariff/terms.js';
import { creditOf, ownTerms, type Purchase, paidAlready, subsidyOf } from './purchases.js';

/** The most days of a run, or riders of a ticket, that are named one by one. */
const MOST_NAMED = 3;

const CAP_PERIODS: Readonly<Record<string, string>> = {
  '1-day': 'daily',
  '7-day': 'weekly',
  'calendar week': 'weekly',
  'calendar month': 'monthly',
  'calendar year': 'yearly',
};

/** What to do on the purchase's day, without its price. `label` is what its tickets are called. */
export function instructionOf(problem: Problem, purchase: Purchase, label: string): string {
  return clausesOf(problem, purchase, label).join('; ');
}

/** The same as what to do, and then whatever explains it. */
export function clausesOf(problem: Problem, purchase: Purchase, label: string, write = PLAIN): string[] {
  const subsidy = subsidyOf(purchase.tickets, problem.currency);
  const help = subsidy > 0 ? [`a subsidy pays another ${write.money(subsidy, problem.currency)}`] : [];
  const credit = creditOf(purchase.tickets, problem.currency);
  const fromCredit = credit > 0 ? [`${write.money(credit, problem.currency)} comes off the credit`] : [];
  return [...stepsOf(problem, purchase, label, write), ...fromCredit, ...help];
}

function stepsOf(problem: Problem, purchase: Purchase, label: string, write: Notation): string[] {
  const { kind, fare, rider, tickets, firstUses } = purchase;
  const several = problem.riders.length > 1;
  const who = several ? `${rider}: ` : '';
  const lastDay = (): string => write.date(firstUses[firstUses.length - 1]);
  if (kind === 'refund') return [who + handInOf(problem, purchase, label, write)];
  if (kind === 'cap') {
    const times = tickets.length > 1 ? `, ${write.count(tickets.length, 'time')} to ${lastDay()}` : '';
    return [`${who}tap and go`, `${capSentence(problem, purchase, write)}${times}`];
  }
  if (kind === 'pass' || kind === 'held') {
    const isShared = fare.sharing !== 'personal';
    const [step, ...terms] =
      subscribing(problem, purchase, label, write) ?? having(problem, purchase, label, write);
    return [
      `${isShared ? '' : who}${step}`,
      ...terms,
      ...reasonsOf(problem, purchase, write),
      ...(isShared && several ? [takerOf(purchase)] : []),
    ];
  }
  const rides = tickets.reduce((sum, { uses }) => uses.reduce((all, use) => all + use.rides, sum), 0);
  const transfers =
    fare.transfer && rides > tickets.length
      ? `, with ${write.count(rides - tickets.length, 'transfer')}`
      : '';
  const what = kind === 'taps' ? `tap and go for ${write.count(tickets.length, 'ride')}` : `buy ${label}`;
  const run = `${who}${what}${journeysOf(purchase, write)}${transfers && `${transfers},`}`;
  const isEarly = purchase.day < firstUses[0];
  if (!isEarly && firstUses.length === 1) return [run.replace(/,$/, '')];
  const dates =
    firstUses.length > MOST_NAMED
      ? `${write.count(firstUses.length, 'day')} to ${lastDay()}`
      : write.dates(firstUses);
  return [`${run} ${isEarly ? 'to use on' : 'on'} ${dates}`, ...reasonsOf(problem, purchase, write)];
}

/** Buying a pass, a card or credit, or using one that is held. */
function having(problem: Problem, purchase: Purchase, label: string, write: Notation): string[] {
  const {
    kind,
    fare,
    day,
    tickets: [{ validFrom, validUntil, startTime, endTime }],
  } = purchase;
  const terms = tariffOf(problem).terms(fare);
  const start = fromIso(validFrom);
  const validity = validityOf(problem, purchase, write);
  if (kind === 'held') return [`use ${label}${validity}`];
  if (fare.unit === 'credit')
    return [`top up ${write.money(fare.allowance, problem.currency)} of credit (${label})${validity}`];
  if (startTime !== undefined)
    return [
      `buy ${label}`,
      startSentence(fare, { start, startTime, last: fromIso(validUntil ?? validFrom), endTime }, write),
    ];
  const lastSale = fare.soldUntil === undefined ? day : terms.lastDayOnSale(start);
  return [
    `buy ${label}${validity}`,
    ...(fare.soldUntil === undefined ? [] : [`buy it by ${write.longDate(lastSale)}`]),
  ];
}

/** Such as `the weekly cap stops it at £44.70`. */
export function capSentence(problem: Problem, purchase: Purchase, write = PLAIN): string {
  const { fare, price, tickets } = purchase;
  const { validity } = fare;
  const money = (amount: number): string => write.money(amount, problem.currency);
  const period = validity.type === 'days' ? `${validity.count}-day` : validity.type;
  const cap = `the ${CAP_PERIODS[period] ?? period} cap`;
  const paid = paidAlready(problem, purchase);
  if (paid > 0 && price === 0) return `${cap} of ${money(paid)} is reached already`;
  const stops = `${cap} stops it at ${money(paid + price / tickets.length)}`;
  return paid > 0 ? `${stops}, of which ${money(paid)} is paid already` : stops;
}

/** Such as ` (the one valid to 27 Mar 2027)`. Empty unless another held ticket could be taken for this one. */
export function whichHeld(problem: Problem, ticket: Held, write = PLAIN): string {
  const alike = problem.held.filter(
    (other) =>
      other !== ticket &&
      other.fare === ticket.fare &&
      other.until >= tariffOf(problem).today &&
      (other.rider ?? ticket.rider) === (ticket.rider ?? other.rider),
  );
  if (alike.length === 0) return '';
  return alike.some(({ until }) => until === ticket.until)
    ? ` (entry ${write.number(problem.held.indexOf(ticket) + 1)} of the held tickets)`
    : ` (the one valid to ${write.date(ticket.until)})`;
}

/** Such as `hand in Annual after Thu 11 Mar 2027, and get £20.00 back`. */
function handInOf(
  problem: Problem,
  { day, price, tickets, held }: Purchase,
  label: string,
  write: Notation,
): string {
  const isAtOnce = fromIso(tickets[0].handedIn ?? '') < day;
  const date = `${WEEKDAYS[weekday(day)].slice(0, 3)} ${write.date(day)}`;
  const when = isAtOnce ? `on ${date} without using it again` : `after ${date}`;
  const which = held ? whichHeld(problem, held, write) : '';
  return `hand in ${label}${which} ${when}, and get ${write.money(-price, problem.currency)} back`;
}

/** What a ticket to buy costs a month and for how many months at least, if it is a subscription. */
export function subscriptionOf(problem: Problem, purchase: Purchase): ReturnType<Terms['subscription']> {
  if (purchase.kind !== 'pass') return undefined;
  return ownTerms(problem, purchase).subscription(fromIso(purchase.tickets[0].validFrom));
}

function subscribing(
  problem: Problem,
  purchase: Purchase,
  label: string,
  write: Notation,
): string[] | undefined {
  const { monthly, months, days } = subscriptionOf(problem, purchase) ?? {};
  if (monthly === undefined || months === undefined) return undefined;
  const [ticket] = purchase.tickets;
  const [first, last] = [fromIso(ticket.validFrom), lastDayOf(ticket)];
  const least =
    months > 1
      ? ` for at least ${days ? write.count(months * days, 'day') : write.count(months, 'month')}`
      : '';
  const from = first < purchase.day ? `from ${write.date(first)} ` : '';
  return [
    `subscribe to ${label} at ${write.money(monthly, problem.currency)} ${days ? `every ${write.count(days, 'day')}` : 'a month'}${least}`,
    `keep it ${from}to ${write.date(last)} (${lengthOf(problem, purchase.fare, first, last)})`,
  ];
}

/** A sentence for each pair of riders between whom the ticket passes, with the days on which it is next needed. */
export function handoversOf({ handovers }: Purchase, write = PLAIN): string[] {
  const byPair = new Map<string, Day[]>();
  for (const { day, from, to } of handovers) {
    const pair = `from ${from} to ${to}`;
    if (!byPair.get(pair)?.push(day)) byPair.set(pair, [day]);
  }
  return Array.from(byPair, ([pair, days]) => `hand over ${pair} for ${write.dates(days)}`);
}

function validityOf(
  problem: Problem,
  { fare, day, startsLater, tickets: [{ held, validFrom, validUntil, endTime }] }: Purchase,
  write: Notation,
): string {
  const later = startsLater === undefined ? '' : `from ${write.date(startsLater)}`;
  if (validUntil === null) return later && `, valid ${later}`;
  const [first, last] = [fromIso(validFrom), fromIso(validUntil)];
  if (fare.extend && !held) return ` to ${write.date(last)} (${lengthOf(problem, fare, first, last)})`;
  const from = first < day && !held ? `from ${write.date(first)}` : later;
  return `, valid ${from && `${from} `}to ${endTime ? `${endTime} on ` : ''}${write.date(last)}`;
}

/** As it is asked for at the counter, such as `1 month 4 days`. */
export function lengthOf(problem: Problem, fare: Fare, first: Day, last: Day): string {
  const { months, days } = tariffOf(problem).terms(fare).lengthOf(first, last);
  return [months > 0 && counted(months, 'month'), days > 0 && counted(days, 'day')].filter(Boolean).join(' ');
}

/** Why a ticket is wanted before its first use, or with none. */
function reasonsOf(
  problem: Problem,
  { kind, fare, day, tickets, firstUses: [firstUse] }: Purchase,
  write: Notation,
): string[] {
  const tariff = tariffOf(problem);
  const terms = tariff.terms(fare);
  const unlocked = tariff.unlockedBy(fare);
  const unlocks = listed(
    unlocked.map(({ name }) => name),
    'other fare',
  );
  if (tickets[0].uses.length === 0) return unlocked.length > 0 ? [`it unlocks ${unlocks}`] : [];
  if (kind === 'held' || day >= firstUse || terms.hasFixedStart) return [];
  if (tickets[0].startTime !== undefined) return ['that is before the rise'];
  const start = `start ${tickets.length > 1 ? 'them' : 'it'} on ${write.date(day)}`;
  if (terms.risesBetween(day, firstUse)) return [`${start}, before the rise`];
  return [unlocked.length > 0 ? `${start}, to unlock ${unlocks}` : start];
}

function takerOf({ rider, handovers, firstUses, tickets: [{ uses }] }: Purchase): string {
  const holder = handovers[0]?.day === firstUses[0] ? handovers[0].from : rider;
  const others = [...new Set(uses.map((use) => use.rider))].filter((user) => user !== holder);
  return `${holder} takes it${others.length > 0 ? `, and shares it with ${listed(others, 'other')}` : ''}`;
}

/** Such as ` (3 peak, 1 airport)`, for tickets of one ride. */
function journeysOf({ fare, tickets }: Purchase, write: Notation): string {
  const counts = new Map<string, number>();
  for (const { uses } of fare.unit === 'ride' ? tickets : []) {
    const { journey } = uses[0];
    if (journey) counts.set(journey, (counts.get(journey) ?? 0) + 1);
  }
  const parts = Array.from(counts, ([name, count]) =>
    count === tickets.length ? name : `${write.number(count)} ${name}`,
  );
  return parts.length > 0 ? ` (${parts.join(', ')})` : '';
}

function listed(names: readonly string[], noun: string): string {
  if (names.length > MOST_NAMED) return counted(names.length, noun);
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
}
