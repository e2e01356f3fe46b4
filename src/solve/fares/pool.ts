import type { Kind } from '../../tariff/kinds.js';
import { covers, dayAfter, type Instance, withKinds } from './instance.js';

/** A ticket with both an allowance and a limit on riders a day. These make the most wallets. */
export function isSeatedCard({
  personal,
  allowance,
  seats,
}: Pick<Kind, 'personal' | 'allowance' | 'seats'>): boolean {
  return !personal && allowance !== Infinity && seats !== Infinity;
}

/** Lifts such cards' daily limits, but keeps their allowances within what those let them spend. No plan is lost. */
export function pooled(instance: Instance): Instance {
  const kinds = instance.kinds.map((kind) =>
    isSeatedCard(kind)
      ? { ...kind, seats: Infinity, allowance: Math.min(kind.allowance, mostUnits(instance, kind)) }
      : kind,
  );
  return withKinds(instance, kinds);
}

function mostUnits(instance: Instance, kind: Kind): number {
  const { dates, dayStart, cellStart, rides } = instance;
  const before = new Float64Array(dates.length + 1);
  for (let day = 0; day < dates.length; day++) {
    const units: number[] = [];
    for (let cell = dayStart[day]; cell < dayStart[day + 1]; cell++) {
      let covered = 0;
      for (let leg = cellStart[cell]; leg < cellStart[cell + 1]; leg++)
        if (covers(kind, instance, leg)) covered += rides[leg];
      units.push(kind.byDay ? Math.min(1, covered) : covered);
    }
    const seated = units.sort((a, b) => b - a).slice(0, kind.seats);
    before[day + 1] = seated.reduce((a, b) => a + b, before[day]);
  }
  const reach = (day: number): number => {
    const sale = kind.sales(0).on(dates[day]).at(-1);
    return sale ? before[dayAfter(instance, sale.last)] - before[day] : 0;
  };
  return dates.reduce((most, _, day) => Math.max(most, reach(day)), 1);
}
