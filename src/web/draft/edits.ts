// Changes to a draft. Each returns a new one and leaves the old for undo.
import type { Day } from '../../model/dates.js';
import { type Draft, type DraftRider, PLAIN_FARE } from './draft.js';

export type List = 'riders' | 'fares' | 'held';

export function nextId(list: readonly { readonly id: number }[]): number {
  return list.reduce((next, { id }) => Math.max(next, id + 1), 0);
}

function freshName(stem: string, list: readonly { readonly name: string }[]): string {
  let number = list.length + 1;
  while (list.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function update<Key extends List>(
  draft: Draft,
  key: Key,
  id: number,
  fields: Partial<Draft[Key][number]>,
): Draft {
  return { ...draft, [key]: draft[key].map((item) => (item.id === id ? { ...item, ...fields } : item)) };
}

/** Gives the days so many rides, or with 0 clears them. The draft stays the same object if nothing changes. */
export function paint(draft: Draft, riderId: number, days: readonly Day[], rides: number): Draft {
  const rider = draft.riders.find(({ id }) => id === riderId);
  if (!rider || days.every((day) => (rider.days.get(day) ?? 0) === rides)) return draft;
  const painted = new Map(rider.days);
  for (const day of days) {
    if (rides === 0) painted.delete(day);
    else painted.set(day, rides);
  }
  return update(draft, 'riders', riderId, { days: painted });
}

export function addRider(draft: Draft): Draft {
  const { riders } = draft;
  return {
    ...draft,
    riders: [...riders, { id: nextId(riders), name: freshName('Rider', riders), days: new Map() }],
  };
}

export function addFare(draft: Draft): Draft {
  const { fares } = draft;
  const fare = {
    ...PLAIN_FARE,
    id: nextId(fares),
    name: freshName('Fare', fares),
    price: '',
    allowance: '10',
    period: 'days' as const,
  };
  return { ...draft, fares: [...fares, fare] };
}

export function addHeld(draft: Draft): Draft {
  const fare =
    draft.fares.find(({ unit, allowance }) => unit === 'unlimited' || allowance !== '1') ?? draft.fares[0];
  const held = { id: nextId(draft.held), fare: fare.id, rider: draft.riders[0].id, left: '', until: '' };
  return { ...draft, held: [...draft.held, held] };
}

/** Their held tickets stay, with no owner. */
function withRiders(draft: Draft, riders: readonly DraftRider[]): Draft {
  const stays = (id: number | null): boolean => riders.some((rider) => rider.id === id);
  return {
    ...draft,
    riders,
    fares: draft.fares.map((fare) => ({ ...fare, riders: fare.riders?.filter(stays) ?? null })),
    held: draft.held.map((held) => (stays(held.rider) ? held : { ...held, rider: null })),
  };
}

export function remove(draft: Draft, key: List, id: number): Draft {
  if (key === 'riders')
    return withRiders(
      draft,
      draft.riders.filter((rider) => rider.id !== id),
    );
  if (key === 'held') return { ...draft, held: draft.held.filter((held) => held.id !== id) };
  return {
    ...draft,
    fares: draft.fares.filter((fare) => fare.id !== id),
    held: draft.held.filter(({ fare }) => fare !== id),
  };
}

/**
 * Brings in what was read from files. Riders are matched by name, and a day that both have keeps the larger number
 * of rides; with `replacing`, only the incoming riders and days remain. Incoming fares replace the draft's.
 */
export function merge(draft: Draft, incoming: Draft, replacing: boolean): Draft {
  const riders = [...draft.riders];
  const idOf = new Map<number, number>();
  const isUnclaimed = ({ name }: DraftRider): boolean =>
    !incoming.riders.some((rider) => rider.name === name);
  for (const { id, name, days } of incoming.riders) {
    const known =
      draft.riders.find((rider) => rider.name === name) ??
      draft.riders.find(
        (rider) =>
          rider.name.toLowerCase() === name.toLowerCase() && isUnclaimed(rider) && riders.includes(rider),
      );
    const merged = new Map(replacing ? [] : known?.days);
    for (const [day, rides] of days) merged.set(day, Math.max(rides, merged.get(day) ?? 0));
    const rider = { id: known?.id ?? nextId(riders), name: known?.name ?? name, days: merged };
    riders[known ? draft.riders.indexOf(known) : riders.length] = rider;
    idOf.set(id, rider.id);
  }
  const kept = withRiders(
    draft,
    replacing ? riders.filter((rider) => !draft.riders.includes(rider)) : riders,
  );
  if (incoming.fares.length === 0) return kept;
  const ours = (id: number): number => idOf.get(id) as number;
  // A held ticket outlives its fare if a new one has the same name.
  const stillHeld = kept.held.flatMap((held) => {
    const name = draft.fares.find(({ id }) => id === held.fare)?.name;
    const fare = incoming.fares.find((other) => other.name === name);
    return fare ? [{ ...held, fare: fare.id }] : [];
  });
  const newlyHeld = incoming.held.map((held) => ({
    ...held,
    rider: held.rider === null ? null : ours(held.rider),
  }));
  return {
    ...kept,
    currency: incoming.currency || draft.currency,
    fares: incoming.fares.map((fare) => ({ ...fare, riders: fare.riders?.map(ours) ?? null })),
    held: newlyHeld.length > 0 ? newlyHeld : stillHeld,
  };
}
