// Bringing one draft into another.

import { type Day, today } from '../../model/dates.js';
import { withEveryoneAway } from './absences.js';
import { hasFares } from './choice.js';
import { onJourney } from './document.js';
import { type Draft, type DraftRider, type DraftTrip, withFields } from './draft.js';
import { pruned, travelPart } from './edits.js';
import { heldAs, UNDER_NO_TARIFF } from './fare-edits.js';
import { byId, mapReferences, nameFor, nextId, numbered, resolved, withSubsidiesByName } from './ids.js';
import { followToday } from './pattern-edits.js';
import { offeredFares } from './shipped.js';
import { cancelsDay, ridesIn, travelOn } from './travel.js';
import {
  datedDaysOf,
  legsOf,
  NO_LEGS,
  needsAdvice,
  patternsOf,
  ridesFields,
  spanOf,
  usualJourney,
  withDatedDays,
} from './trips.js';
import { countedFrom, settled } from './wallet.js';

/** `rider` with the travel of `other`, whose draft is `incoming`. */
function joined(draft: Draft, rider: DraftRider, incoming: Draft, other: DraftRider): DraftRider {
  const [ours, theirs] = [usualJourney(draft, rider), usualJourney(incoming, other)];
  /** The trip must mean the same under this draft's usual journey and rides. */
  const adopted = (given: DraftTrip): DraftTrip => {
    const trip =
      incoming.ridesPerDay === draft.ridesPerDay || given.at
        ? given
        : { rides: incoming.ridesPerDay, ...given };
    return theirs && theirs !== ours ? (onJourney(trip, theirs) as DraftTrip) : trip;
  };
  const days = new Map(datedDaysOf(rider));
  for (const [day, trips] of datedDaysOf(other)) {
    const known = travelOn(draft, rider, day);
    // What the rider does already is neither cancelled nor lessened.
    const added = trips.map(adopted).flatMap((trip) => {
      if (cancelsDay(trip)) return known.legs.length === 0 ? trip : [];
      const all = legsOf(draft, trip);
      const legs = all.filter(({ journey, rides, times }) => {
        const sure = known.sure.find((leg) => leg.journey === (journey || ours));
        const addsTimes = times && rides === sure?.rides && !sure.times;
        return (
          ridesIn(known.legs, journey || ours) === 0 ||
          (trip.chance !== 0 && (rides > (sure?.rides ?? 0) || addsTimes))
        );
      });
      if (legs.length === 0) return [];
      return legs.length === all.length
        ? trip
        : withFields(trip, { ...NO_LEGS, ...ridesFields(draft, ours, legs) });
    });
    if (added.length > 0) days.set(day, [...(days.get(day) ?? []), ...added]);
  }
  const patterns = numbered(patternsOf(other).map(adopted), nextId(patternsOf(rider)));
  const { id, name, journey } = rider;
  return withDatedDays(
    withFields({ ...rider, ...other }, { id, name, journey, trips: [...rider.trips, ...patterns] }),
    days,
  );
}

/** The riders of both, and the id among them of each incoming one. */
function ridersOf(
  draft: Draft,
  incoming: Draft,
  replacing: boolean,
): { riders: DraftRider[]; ids: Map<number, number> } {
  const riders = [...draft.riders];
  const ids = new Map<number, number>();
  const isFree = (rider: DraftRider): boolean =>
    riders.includes(rider) && !incoming.riders.some(({ name }) => name === rider.name);
  for (const other of incoming.riders) {
    const known =
      draft.riders.find(({ name }) => name === other.name) ??
      draft.riders.find((rider) => rider.name.toLowerCase() === other.name.toLowerCase() && isFree(rider));
    const base = known ?? { ...other, id: nextId(riders) };
    const rider = joined(draft, known && !replacing ? base : { ...base, trips: [] }, incoming, other);
    riders[known ? draft.riders.indexOf(known) : riders.length] = rider;
    ids.set(other.id, rider.id);
  }
  return { riders, ids };
}

/** The incoming fares in place of the draft's. A held ticket outlives its fare if a new one has the same name. */
function withFares(draft: Draft, incoming: Draft): Draft {
  const stillHeld = draft.held.flatMap((held) => {
    const fare = offeredFares(incoming).find(({ name }) => name === nameFor(draft, 'fares', held.fare));
    return fare ? heldAs(held, byId(offeredFares(draft), held.fare) ?? fare, fare) : [];
  });
  // A route or a price under the draft's tariff means nothing under other fares.
  const underIncoming = (rider: DraftRider): DraftRider => {
    if (incoming.tariff === draft.tariff) return rider;
    const { route, concession, prices } =
      incoming.riders.find(({ name }) => name === rider.name) ?? UNDER_NO_TARIFF;
    return withFields(rider, { route, concession, prices });
  };
  const currency = incoming.currency ?? draft.currency;
  return withFields(incoming, {
    ...travelPart(draft),
    riders: draft.riders.map(underIncoming),
    currency,
    paid: currency === draft.currency || !draft.currency ? draft.paid : null,
    journey: incoming.journey ?? (incoming.tariff ? undefined : usualJourney(draft, {}) || undefined),
    held: incoming.held.length > 0 ? incoming.held : stillHeld,
  });
}

/** The draft's fares stay, and so does what describes them. Fields that only `incoming` has come along. */
function besideFares(draft: Draft, incoming: Draft): Draft {
  const { title, notes, asOf, source, currency, journey, today } = draft;
  return withFields({ ...incoming, ...draft }, { title, notes, asOf, source, currency, journey, today });
}

/**
 * Brings in what was read from files. Riders are matched by name, and a day that both have keeps the larger number
 * of rides; with `replacing`, only the incoming riders and days remain. Incoming fares replace the draft's.
 * Travel that has begun, and is all there is, makes the draft a fixed period, so that its past days count. While some
 * of it is still to come, held tickets prevent that: they are as they are today, and could not pay for those days.
 */
export function merge(before: Draft, given: Draft, replacing: boolean, clock: Day = today()): Draft {
  const [draft, incoming] = [settled(before, clock), given].map(withSubsidiesByName);
  const isAllNew = replacing || !spanOf(draft.riders);
  const { riders, ids } = ridersOf(draft, incoming, replacing);
  const span = spanOf(incoming.riders);
  // The rider of the opening questions gives way to those who have travel.
  const dropsOthers = replacing || (draft.question !== null && isAllNew && span !== undefined);
  const kept = pruned({
    ...withFields(draft, replacing ? { everyoneAway: undefined } : {}),
    riders: dropsOthers ? riders.filter((rider) => !draft.riders.includes(rider)) : riders,
  });
  const isPast =
    isAllNew && span !== undefined && (span[1] <= clock || (span[0] < clock && kept.held.length === 0));
  const travelling = withFields(withEveryoneAway(kept, draft), {
    holidays: draft.holidays ?? incoming.holidays,
    followsToday: needsAdvice(kept) || (draft.followsToday && !isPast),
    paid: span && isAllNew ? incoming.paid : draft.paid,
  });
  const renumbered = mapReferences(incoming, (reference, list) =>
    list === 'riders' && ids.has(reference as number) ? ids.get(reference as number) : reference,
  );
  const priced = resolved((hasFares(incoming) ? withFares : besideFares)(travelling, renumbered));
  // Tickets that a file brings are as they are today.
  const counted = draft.followsToday ? countedFrom(priced, clock) : priced;
  const merged = priced.followsToday ? followToday(counted, true, clock) : priced;
  if (draft.question === null) return merged;
  return { ...merged, question: !hasFares(merged) ? 'fares' : spanOf(merged.riders) ? null : 'days' };
}
