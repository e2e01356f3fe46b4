// The text in which a draft is saved and shared. Whatever a release has written, every later one must read.
import { fromIso, isoDate } from '../../model/dates.js';
import { LIMITS } from '../../model/problem.js';
import {
  type Draft,
  type DraftFare,
  type DraftHeld,
  type DraftRider,
  PERIODS,
  spanOf,
  UNITS,
} from '../draft/draft.js';

const VERSION = 1;

/** The rides of every day from the first travel day to the last. */
interface StoredRider extends Omit<DraftRider, 'days'> {
  readonly from: string;
  readonly rides: readonly number[];
}

interface Stored extends Omit<Draft, 'riders'> {
  readonly version: number;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  readonly riders: readonly StoredRider[];
}

export function encode(draft: Draft, savedAt = 0): string {
  const riders = draft.riders.map((rider): StoredRider => {
    const [first, last] = spanOf([rider]) ?? [0, -1];
    const rides = Array.from({ length: last - first + 1 }, (_, at) => rider.days.get(first + at) ?? 0);
    return { id: rider.id, name: rider.name, from: isoDate(first), rides };
  });
  return JSON.stringify({ version: VERSION, savedAt, ...draft, riders } satisfies Stored);
}

type Test = (value: unknown) => boolean;

const text: Test = (value) => typeof value === 'string';
const whole =
  (least: number, most: number): Test =>
  (value) =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
const id = whole(0, Number.MAX_SAFE_INTEGER);
const oneOf =
  (choices: readonly unknown[]): Test =>
  (value) =>
    choices.includes(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const orNull =
  (test: Test): Test =>
  (value) =>
    value === null || test(value);

/** Unknown keys fail too: they would be lost on the next save. */
function record<Shape>(tests: Record<keyof Shape, Test>): Test {
  const entries = Object.entries<Test>(tests);
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.keys(value).length === entries.length &&
    entries.every(([key, test]) => test((value as Record<string, unknown>)[key]));
}

const isStored = record<Stored>({
  version: oneOf([VERSION]),
  savedAt: whole(0, 8e15),
  currency: text,
  ridesPerDay: whole(1, LIMITS.ridesPerDay),
  riders: listOf(
    record<StoredRider>({
      id,
      name: text,
      from: (value) => /^[123]\d{3}-/.test(String(value)) && isoDate(fromIso(String(value))) === value,
      rides: listOf(whole(0, LIMITS.ridesPerDay)),
    }),
  ),
  fares: listOf(
    record<DraftFare>({
      id,
      name: text,
      price: text,
      unit: oneOf(UNITS),
      allowance: text,
      period: oneOf(PERIODS),
      length: text,
      weekStarts: whole(0, 6),
      sharing: oneOf(['personal', 'handover', 'together']),
      maxRiders: text,
      riders: orNull(listOf(id)),
    }),
  ),
  held: listOf(record<DraftHeld>({ id, fare: id, rider: orNull(id), left: text, until: text })),
});

function isConsistent({ riders, fares, held }: Stored): boolean {
  const [riderIds, fareIds, heldIds] = [riders, fares, held].map(
    (list) => new Set(list.map((item) => item.id)),
  );
  return (
    riders.length > 0 &&
    riderIds.size + fareIds.size + heldIds.size === riders.length + fares.length + held.length &&
    fares.every((fare) => fare.riders?.every((rider) => riderIds.has(rider)) ?? true) &&
    held.every(({ fare, rider }) => fareIds.has(fare) && (rider === null || riderIds.has(rider)))
  );
}

/** Undefined if the text is damaged, or from a later release. */
export function decode(source: string): { draft: Draft; savedAt: number } | undefined {
  try {
    const stored: Stored = JSON.parse(source);
    if (!isStored(stored) || !isConsistent(stored)) return undefined;
    const { savedAt, currency, ridesPerDay, fares, held } = stored;
    const riders = stored.riders.map(({ id, name, from, rides }): DraftRider => {
      const first = fromIso(from);
      return {
        id,
        name,
        days: new Map(rides.flatMap((count, at) => (count > 0 ? [[first + at, count]] : []))),
      };
    });
    return { savedAt, draft: { currency, ridesPerDay, riders, fares, held } };
  } catch {
    return undefined;
  }
}
