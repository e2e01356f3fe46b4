// What bringing in days would do to the open problem, in words, from the draft that it would give.
import type { Day } from '../../model/dates.js';
import { type Draft, type DraftRider, dayIn, firstDayOf } from '../draft/draft.js';
import { byId } from '../draft/ids.js';
import { travelOn } from '../draft/travel.js';
import { datedDaysOf, daysIn, isAlike, patternsOf } from '../draft/trips.js';
import { describePattern } from '../draft/words.js';
import { isolate } from '../isolate.js';
import { countText, dateText, numberText } from '../locale.js';

const MOST_RIDERS = 6;

export interface Effect {
  /** A line for each rider. */
  readonly riders: readonly string[];
  /** What else is lost, and which of the days will not be in the total. */
  readonly cautions: readonly string[];
}

const travelledDates = (draft: Draft, rider: DraftRider): Day[] =>
  [...datedDaysOf(rider).keys()].filter((day) => travelOn(draft, rider, day).legs.length > 0);

/** Such as `every Mon to Fri, and 2 dated days`. */
function travelText(draft: Draft, rider: DraftRider): string {
  const patterns = patternsOf(rider)
    .map(describePattern)
    .map((text) => text.charAt(0).toLowerCase() + text.slice(1));
  const days = travelledDates(draft, rider).length;
  const dated = days > 0 ? [countText(days, patterns.length > 0 ? 'dated day' : 'day')] : [];
  return [...patterns, ...dated].join(', and ') || 'no travel';
}

function riderLines(before: Draft, after: Draft): string[] {
  const removed = before.riders
    .filter((rider) => rider.trips.length > 0 && !byId(after.riders, rider.id))
    .map((rider) => `${isolate(rider.name)}: removed (was ${travelText(before, rider)})`);
  const remaining = after.riders.map((rider) => {
    const known = byId(before.riders, rider.id);
    const [name, travel] = [isolate(rider.name), travelText(after, rider)];
    if (!known?.trips.length) return `${name}: ${travel} (new)`;
    if (isAlike(known.trips, rider.trips)) return `${name}: ${travel} (no change)`;
    return `${name}: ${travel} (was ${travelText(before, known)})`;
  });
  const cut = (lines: string[], rest: string): string[] =>
    lines.length > MOST_RIDERS
      ? [...lines.slice(0, MOST_RIDERS - 1), `and ${numberText(lines.length - MOST_RIDERS + 1)} more ${rest}`]
      : lines;
  return [...cut(removed, 'removed'), ...cut(remaining, 'riders')];
}

/** The incoming days that are before the first on which anything can be bought. */
function pastLine(incoming: Draft, after: Draft, clock: Day): string | undefined {
  const first = firstDayOf(after, clock) ?? -Infinity;
  const days = incoming.riders.flatMap((rider) => {
    const starts = patternsOf(rider).flatMap(({ from }) => dayIn(from) ?? []);
    return [...travelledDates(incoming, rider), ...starts];
  });
  if (!days.some((day) => day < first)) return undefined;
  const reason = after.followsToday ? 'this travel goes on from then' : 'this problem starts then';
  return `The days before ${dateText(first)} are not in the total, as ${reason}. They only spend held tickets and count towards caps.`;
}

/** Imported patterns leave out the days on which everyone is away. A file that names such a day knows better. */
function awayLine(before: Draft, incoming: Draft, after: Draft): string | undefined {
  if (!before.everyoneAway) return undefined;
  if (!after.everyoneAway) return 'This also removes the days on which everyone is away.';
  const away = new Set(after.everyoneAway.flatMap(({ dates }) => daysIn(dates)));
  const days = incoming.riders
    .flatMap((rider) => travelledDates(incoming, rider))
    .filter((day) => away.has(day));
  return days.length > 0
    ? `The file names ${countText(days.length, 'travel day')} on which everyone is away. Dates that it names are kept; clear them afterwards if they are wrong.`
    : undefined;
}

export function effectOf(before: Draft, incoming: Draft, after: Draft, clock: Day): Effect {
  const lost = before.held.length - after.held.length;
  return {
    riders: riderLines(before, after),
    cautions: [
      lost > 0 ? `This also removes ${countText(lost, 'held ticket')}.` : undefined,
      awayLine(before, incoming, after),
      pastLine(incoming, after, clock),
    ].filter((line) => line !== undefined),
  };
}
