import { InputError, quote } from './errors.js';
import { grouped, nearest } from './words.js';

export const CLASSIC_LIMITS = { days: 1_000_000, riders: 1_000, bytes: 64 * 2 ** 20 } as const;

/** Riders share tickets that are all alike, and a ticket serves one rider a day. */
export interface CountProblem {
  /** A row for each rider and a value for each day: 1 where the rider travels, else 0. */
  readonly travel: readonly ArrayLike<number>[];
  /** The most rides that a ticket allows. */
  readonly maxRides: number;
  /** A ticket's last ride's day minus its first ride's day is less than this. */
  readonly validDays: number;
  /** If true, a ticket never changes hands. */
  readonly personal?: boolean;
}

export interface CountResult {
  version: 1;
  /** `optimal` is proven; `feasible` means that time ran out first. */
  status: 'optimal' | 'feasible';
  count: number;
  /** No plan has fewer tickets than this. */
  lowerBound: number;
  /** In order of first use. Days and riders count from 1. */
  tickets: { uses: { day: number; rider: number }[] }[];
}

/** A validated `CountProblem`. `travel[day * riders + rider]` is 0 or 1; both count from 0. */
export interface Classic {
  readonly days: number;
  readonly riders: number;
  readonly travel: Uint8Array;
  readonly maxRides: number;
  readonly validDays: number;
  readonly personal: boolean;
}

/** A plan in little memory: `ticket` lies parallel to `Classic.travel`, with tickets from 1 and 0 for none. */
export interface ClassicPlan {
  readonly count: number;
  readonly lowerBound: number;
  readonly ticket: Int32Array;
}

const KEYS = ['travel', 'maxRides', 'validDays', 'personal'];

function refuse(path: string, cause: string, remedy: string): never {
  throw new InputError({ path, cause, remedy });
}

export function validateClassic(problem: CountProblem): Classic {
  if (typeof problem !== 'object' || problem === null) {
    refuse('problem', `found ${quote(problem)}`, 'Give an object with travel, maxRides and validDays.');
  }
  for (const key in problem) {
    // Other keys may be the caller's own labels, but a slip for one of ours would change the answer.
    const meant = KEYS.includes(key) ? undefined : nearest(key, KEYS);
    if (meant) refuse(key, 'unknown key', `Did you mean "${meant}"?`);
  }
  const { travel: rows, maxRides, validDays, personal = false } = problem;
  requirePositive('maxRides', maxRides);
  requirePositive('validDays', validDays);
  if (typeof personal !== 'boolean') refuse('personal', `found ${quote(personal)}`, 'Give true or false.');
  const days = measureRows(rows);
  const riders = rows.length;
  const travel = new Uint8Array(days * riders);
  for (let rider = 0; rider < riders; rider++) {
    const row = rows[rider];
    for (let day = 0; day < days; day++) {
      const value = row[day];
      if (value !== 0 && value !== 1) {
        refuse(`travel[${rider}][${day}]`, `found ${quote(value)}`, 'Give 1 for a travel day, else 0.');
      }
      travel[day * riders + rider] = value;
    }
  }
  return { days, riders, travel, maxRides, validDays, personal };
}

function requirePositive(path: string, value: number): void {
  if (!Number.isInteger(value) || value < 1) {
    refuse(path, `found ${quote(value)}`, 'Give a whole number, 1 or more.');
  }
}

/** The rows' common length. */
function measureRows(rows: CountProblem['travel']): number {
  if (!Array.isArray(rows) || rows.length === 0) {
    refuse('travel', 'there are no rows', 'Give a list with a row of 0 and 1 for each rider.');
  }
  if (rows.length > CLASSIC_LIMITS.riders) {
    const limit = grouped(CLASSIC_LIMITS.riders);
    refuse('travel', `${grouped(rows.length)} riders is over the limit of ${limit}`, 'Split the group.');
  }
  for (let rider = 0; rider < rows.length; rider++) {
    const row = rows[rider];
    if (typeof row !== 'object' || !Number.isInteger(row?.length) || row.length < 0) {
      refuse(`travel[${rider}]`, `found ${quote(row)}`, 'Give a list of 0 and 1, one for each day.');
    }
    if (row.length !== rows[0].length) {
      const cause = `this row has ${row.length} days but the first has ${rows[0].length}`;
      refuse(`travel[${rider}]`, cause, 'Give every rider a value for every day.');
    }
  }
  const days = rows[0].length;
  if (days > CLASSIC_LIMITS.days) {
    const limit = grouped(CLASSIC_LIMITS.days);
    refuse('travel', `${grouped(days)} days is over the limit of ${limit}`, 'Split the period.');
  }
  // The text form spends at least two bytes on a value.
  const mostValues = CLASSIC_LIMITS.bytes / 2;
  if (days * rows.length > mostValues) {
    const cause = `${grouped(days * rows.length)} values is over the limit of ${grouped(mostValues)}`;
    refuse('travel', cause, 'Split the period or the group.');
  }
  return days;
}
