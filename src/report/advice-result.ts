// Advice as the library returns it.

import type { Advice, FareOption, Guidance, Turn } from '../model/advice.js';
import { clockTime, isoDate } from '../model/dates.js';
import { toMajor } from '../model/money.js';
import type { Comparison } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import { tariffOf } from '../tariff/tariff.js';
import { remarksOnAdvice } from './price-remarks.js';

export function adviceOf(guidance: Guidance): Advice {
  const { problem, today, until, best, steps, handIns, comparison, longRun } = guidance;
  const { currency, sources } = problem;
  const period = { currency, today: isoDate(today), until: isoDate(until) };
  if ('reason' in best)
    return {
      version: 1,
      status: 'infeasible',
      ...period,
      reason: best.reason,
      expectedCost: null,
      next: [],
      options: [],
    };

  const lookAgain = Math.min(...steps.map((step) => step.lookAgain ?? Infinity));
  const asOf = Math.min(...sources.map((source) => source.asOf ?? Infinity));
  return {
    version: 1,
    status: best.proven ? 'optimal' : 'feasible',
    ...period,
    expectedCost: toMajor(best.cost, currency),
    next: nextOf(guidance),
    ...(handIns.length > 0 && { handIn: handInOf(guidance) }),
    ...(lookAgain < Infinity && { lookAgain: isoDate(lookAgain) }),
    ...yearOf(guidance),
    ...(asOf < Infinity && { pricesAsOf: isoDate(asOf) }),
    ...remarksOf(guidance),
    options: optionsIn(problem, comparison, longRun?.comparison),
    ...daysAWeekOf(guidance),
    ...habitsOf(guidance),
  };
}

function remarksOf(
  guidance: Guidance,
): Pick<Advice, 'tariff' | 'oldPrices' | 'secondHand' | 'ownPrices' | 'notes'> {
  const { fares, tariff, currency } = guidance.problem;
  const { old, secondHand, twoSources, notes } = remarksOnAdvice(guidance);
  const unsure = [...new Set([...secondHand, ...twoSources])].map((fare) => fares[fare].name);
  const ownPrices = (tariff?.own ?? []).map(({ name, journey, amount, follows, whose }) => ({
    name,
    ...(journey !== undefined && { journey }),
    price: toMajor(amount, currency),
    ...(follows !== undefined && { follows }),
    ...(whose !== undefined && { whose }),
  }));
  const oldPrices = old && {
    asOf: isoDate(old.asOf),
    ...(old.rise !== undefined && { riseDue: isoDate(old.rise) }),
    ...(old.source !== undefined && { source: old.source }),
  };
  const choices = (tariff?.choices ?? []).map((own) => ({
    ...own,
    riders: [...own.riders],
    byDefault: [...own.byDefault],
  }));
  return {
    ...(tariff && { tariff: { name: tariff.name, choices } }),
    ...(oldPrices && { oldPrices }),
    ...(unsure.length > 0 && { secondHand: unsure }),
    ...(ownPrices.length > 0 && { ownPrices }),
    ...(notes.length > 0 && { notes: [...notes] }),
  };
}

function nextOf({ problem: { fares, riders, currency }, steps }: Guidance): Advice['next'] {
  return steps.flatMap(({ rider, buy }) =>
    buy.flatMap(({ fare, day, last, price, count, startsAt }) =>
      Array.from({ length: count }, () => ({
        date: isoDate(day),
        rider: riders[rider].name,
        fare: fares[fare].name,
        price: toMajor(price, currency),
        ...(fares[fare].extend && { validUntil: isoDate(last) }),
        ...(startsAt !== undefined && { startTime: clockTime(startsAt) }),
      })),
    ),
  );
}

function handInOf({ problem: { fares, riders, held, currency }, handIns }: Guidance): Advice['handIn'] {
  return handIns.map(({ held: index, by, amount }) => {
    const { fare, rider } = held[index];
    const whose = rider === undefined ? {} : { rider: riders[rider].name };
    return {
      date: isoDate(by),
      fare: fares[fare].name,
      ...whose,
      amount: toMajor(amount, currency),
      held: index,
    };
  });
}

function yearOf({
  problem,
  years,
  longRun,
}: Guidance): Pick<Advice, 'perYear' | 'travelDaysAYear' | 'turns'> {
  const { riders, fares, currency } = problem;
  const days = years?.map(({ travelDays }, rider) => [riders[rider].name, Math.round(travelDays)]);
  const paidAsOneGoes = longRun?.comparison.fares.filter(
    ({ fare, isIdle }) => !isIdle && tariffOf(problem).isPayAsYouGo(fare),
  );
  const single = paidAsOneGoes?.find(({ fare }) => !fares[fare].cap) ?? paidAsOneGoes?.[0];
  const turnOf = ({ travelDays, fare = single?.fare ?? 0 }: Turn) => ({
    travelDaysAYear: travelDays,
    fare: fares[fare].name,
  });
  return {
    ...(longRun && { perYear: toMajor(longRun.best.cost, currency) }),
    ...(days && { travelDaysAYear: Object.fromEntries(days) }),
    ...(longRun?.turns && { turns: longRun.turns.map(turnOf) }),
  };
}

function unless(proven: boolean): { status?: 'feasible' } {
  return proven ? {} : { status: 'feasible' };
}

function optionsIn({ fares, currency }: Problem, period?: Comparison, year?: Comparison): FareOption[] {
  const major = (cost: number): number | null => (cost < Infinity ? toMajor(cost, currency) : null);
  return (period?.fares ?? []).map(({ fare, cost, proven }) => {
    const yearly = year?.fares.find((own) => own.fare === fare);
    return {
      fare: fares[fare].name,
      cost: major(cost),
      ...(yearly && { perYear: major(yearly.cost) }),
      ...unless(proven && yearly?.proven !== false),
    };
  });
}

function daysAWeekOf({ problem, week, longRun }: Guidance): Pick<Advice, 'daysAWeek'> {
  const daysAWeek = week?.map(({ days, best, comparison }, at) => {
    const year = longRun?.week?.[at];
    return {
      days,
      cost: toMajor(best.cost, problem.currency),
      ...(year && { perYear: toMajor(year.best.cost, problem.currency) }),
      ...unless(best.proven),
      options: optionsIn(problem, comparison, year?.comparison),
    };
  });
  return daysAWeek ? { daysAWeek } : {};
}

function habitsOf({ problem: { riders }, habits }: Guidance): Pick<Advice, 'habits'> {
  const drawn = habits?.flatMap((own, rider) => {
    if (!own) return [];
    const chances = own.weekdays.map(({ chance }) => chance);
    return { rider: riders[rider].name, from: isoDate(own.from), to: isoDate(own.to), chances };
  });
  return drawn ? { habits: drawn } : {};
}
