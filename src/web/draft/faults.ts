// The reader's faults, put beside the form's fields and in the form's words.
import type { Fault } from '../../model/errors.js';
import type { Draft } from './draft.js';

/** Messages by field, such as `fares.3.price` with the fare's id. What belongs to no field is under `''`. */
export type FieldFaults = ReadonlyMap<string, string>;

/** Where the reader speaks of a file's keys: what it says, the field that is meant, and what to say instead. */
const REWORDED: [cause: RegExp, field: string, message: string][] = [
  [/^duplicate fare/, 'name', 'Another fare has this name.'],
  [/as a period$/, 'length', 'Write a whole number from 1.'],
  [/is unlimited, and needs "valid"$/, 'period', 'An unlimited ticket must expire.'],
  [/but no currency is set$/, 'price', 'Leave out the sign, or set the currency.'],
  [/needs its "rider"$/, 'rider', 'Say whose ticket this is.'],
  [/needs "until"$/, 'until', 'Give its last valid day.'],
  [/ may not use /, 'rider', 'This rider may not use this fare.'],
];

const FIELD_OF_KEY: Record<string, string | undefined> = {
  rides: 'allowance',
  days: 'allowance',
  valid: 'length',
  trips: '',
};

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** Leaves out advice that names a command-line flag. */
export function withoutFlags(remedy: string): string {
  return remedy
    .split(/(?<=\.) (?=[A-Z-])/)
    .filter((part) => !/--[a-z]/.test(part))
    .join(' ');
}

export function fieldFaults(draft: Draft, faults: readonly Fault[]): FieldFaults {
  const found = new Map<string, string>();
  // In a file the same name twice is one rider; in the form it is a slip.
  const names = draft.riders.map(({ name }) => name.trim().normalize('NFC'));
  for (const [index, { id }] of draft.riders.entries()) {
    if (names[index] !== '' && names.some((name, other) => other !== index && name === names[index]))
      found.set(`riders.${id}.name`, 'Another rider has this name.');
  }
  for (const { path = '', cause, remedy } of faults) {
    const [, list, index, key = ''] = /^(riders|fares|held)\[(\d+)\](?:\.(\w+))?/.exec(path) ?? [];
    // These follow from a bad name, which has its own message.
    if (key === 'riders' || (list === 'held' && /^(expected a name|this name|unknown)/.test(cause))) continue;
    const [, field = FIELD_OF_KEY[key] ?? key, reworded] =
      REWORDED.find(([pattern]) => pattern.test(cause)) ?? [];
    const message =
      reworded ??
      (/^(found|expected) /.test(cause) ? remedy : `${sentence(cause)} ${withoutFlags(remedy)}`.trim());
    const place =
      list && field
        ? `${list}.${draft[list as 'fares'][Number(index)].id}.${field}`
        : path === 'currency'
          ? path
          : '';
    if (!found.has(place)) found.set(place, message);
  }
  return found;
}

/** A fault in a file or in pasted text, with its place. */
export function faultText({ file, line, column, path, cause, remedy }: Fault): string {
  const place = [file, path, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  return `${place ? `${file ? place : sentence(place).slice(0, -1)}: ${cause}.` : sentence(cause)} ${withoutFlags(remedy)}`.trim();
}
