// What sharing saves a group, who pays what, and what it asks of them. For the text reports and the web page.

import { PLAIN } from '../messages/notation.js';
import type { Guidance } from '../model/advice.js';
import { type Money, toMinor } from '../model/money.js';
import type { Answer, SolvedPlan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { savingAgainst } from './comparison.js';
import { daysOf, type PlanDay } from './days.js';

export const COMES_BACK =
  'This assumes that a shared ticket comes back each evening, in time for its next rider.';
export const UNPROVEN_SHARE = '* Rests on a cost alone that is not proven: that may be possible for less.';

export interface ShareRow {
  readonly rider: string;
  readonly pays: string;
  readonly alone: string;
  readonly saves: string;
  readonly proven: boolean;
}

/** A share that rests on an unproven cost has a `*`, which `UNPROVEN_SHARE` explains. */
export function shareRows({ shares = [], currency }: SolvedPlan, write = PLAIN): ShareRow[] {
  const money = (amount: Money): string => write.money(amount, currency);
  return shares.map(({ rider, pays, alone, status }) => {
    const paid = toMinor(pays, currency);
    return {
      rider,
      pays: money(paid) + (status ? '*' : ''),
      alone: alone === null ? 'no fare' : money(toMinor(alone, currency)),
      saves: alone === null ? '' : money(toMinor(alone, currency) - paid),
      proven: !status,
    };
  });
}

/** Nothing, unless several riders have some ticket that they could share. */
export function poolingSaves({ fares }: Problem, plan: SolvedPlan, write = PLAIN): string[] {
  const { shares, currency } = plan;
  if (!shares || plan.tickets.length === 0 || fares.every(({ sharing }) => sharing === 'personal')) return [];
  const dependent = shares.filter(({ alone }) => alone === null);
  if (dependent.length > 0) {
    const who = dependent.length > 1 ? write.count(dependent.length, 'rider') : dependent[0].rider;
    return [`Alone, without the shared tickets that are held, ${who} would have no fare for some ride.`];
  }
  const cost = toMinor(plan.cost, currency);
  const apart = {
    cost: shares.reduce((sum, { alone }) => sum + toMinor(alone ?? 0, currency), 0),
    proven: shares.every(({ status }) => !status),
  };
  if (apart.cost === cost) return ['This plan costs the same as everyone buying alone.'];
  const saving = savingAgainst('everyone alone', apart, cost, currency, write);
  return [`Pooling ${saving[0].toLowerCase()}${saving.slice(1)}`];
}

export function handoversIn(days: readonly PlanDay[]): number {
  return days.reduce((sum, { carries }) => sum + carries.filter(({ from }) => from !== undefined).length, 0);
}

/** How often a ticket goes to a rider who was not on it on its last day of use. */
export function countHandovers(problem: Problem, answer: Answer): number {
  return handoversIn(daysOf(problem, sharedPart(answer)));
}

/** The answer without its personal tickets. */
function sharedPart(answer: Answer): Answer {
  const tickets = answer.plan.tickets.filter(({ rider }) => rider === undefined);
  return { ...answer, plan: { ...answer.plan, tickets } };
}

/** What advice assumes, if its plan has a ticket change hands. */
export function handoverPremise({ problem, answer }: Guidance): string[] {
  return answer && problem.riders.length > 1 && countHandovers(problem, answer) > 0 ? [COMES_BACK] : [];
}

export function handoverSentences(count: number, write = PLAIN): string[] {
  return count > 0 ? [`The plan has ${write.count(count, 'handover')}. ${COMES_BACK}`] : [];
}
