// The one description of a problem document. The reader walks it, and the build writes it out as JSON Schema.

import { documentNotice } from '../../messages/documents.js';
import { tariffNotice } from '../../messages/tariffs.js';
import type { Day } from '../../model/dates.js';
import { LIMITS, type Sharing } from '../../model/problem.js';
import { nearest } from '../../model/words.js';
import { readDates, readDay, readWeekday, readWeekdays } from '../dates.js';
import { readRegion } from '../holidays/regions.js';
import type { Read } from '../position.js';
import { bad, isMap, nameOf, textOf, wholeNumber } from '../value.js';
import { readChance } from './chance.js';
import { readDayAndTime } from './clock.js';
import { readCurrency } from './currency.js';
import { refuseFrequency } from './frequency.js';
import { readPercentage } from './percentage.js';
import { readLength, readMinutes, readTerm } from './periods.js';
import { MOST_ROTATION, readLeave, readRotation } from './time-off.js';

export interface Field<Value> {
  readonly about: string;
  readonly json: object;
  readonly required?: true;
  readonly read: Read<Value>;
}

export type Shape = Readonly<Record<string, Field<unknown>>>;

const STRING = { type: 'string' };
const NAME = { type: ['string', 'number'] };
const DATE = { type: 'string', examples: ['2027-03-15', 'today'] };
const DATE_AND_TIME = { type: 'string', examples: [...DATE.examples, '2027-03-15 14:10'] };
export const MOST_UNITS = 1_000_000;
const PERCENTAGE = { type: 'string', examples: ['50%', '4.6%'] };
const PRICE = { type: ['number', 'string'], minimum: 0 };

const oneOrMany = (items: object): object => ({ anyOf: [items, { type: 'array', items }] });
const oneOrByJourney = (value: object): object => ({
  anyOf: [
    value,
    { type: 'object', title: 'one for each journey', additionalProperties: value, minProperties: 1 },
  ],
});
const unread = (value: unknown): unknown => value;

function whole(about: string, least: number, most: number): Field<number> {
  const json = { type: 'integer', minimum: least, maximum: most };
  return { about, json, read: (value) => wholeNumber(value, least, most) };
}

function list(about: string, items: object): Field<readonly unknown[]> {
  return {
    about,
    json: { type: ['array', 'null'], items },
    read: (value) =>
      Array.isArray(value) || value === ''
        ? [...value]
        : bad(documentNotice('expected-list', { found: value })),
  };
}

function objectSchema(shape: Shape): object {
  const fields = Object.entries(shape);
  return {
    type: 'object',
    properties: Object.fromEntries(
      fields.map(([key, { about, json }]) => [key, { description: about, ...json }]),
    ),
    required: fields.filter(([, field]) => field.required).map(([key]) => key),
    additionalProperties: false,
  };
}

function weekdays(about: string): Field<number> {
  return {
    about,
    json: oneOrMany(STRING),
    read: (value) =>
      [value].flat().reduce((bits: number, day) => bits | readWeekdays(day), 0) ||
      bad(documentNotice('no-weekday')),
  };
}

function text(about: string): Field<string> {
  return { about, json: STRING, read: (value) => textOf(value, 'text') };
}

function journey(about: string): Field<string> {
  const read = (value: unknown): string =>
    typeof value === 'object' ? bad(documentNotice('expected-one-journey', { found: value })) : nameOf(value);
  return { about, json: NAME, read };
}

export function readCap(value: unknown): boolean {
  const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
  if (/^(true|yes|false|no)$/.test(word)) return word === 'true' || word === 'yes';
  return bad(documentNotice('bad-cap', { found: value }));
}

const SHARING: readonly Sharing[] = ['personal', 'handover', 'together'];

function readSharing(value: unknown): Sharing {
  const text = textOf(value, 'sharing');
  return (
    SHARING.find((sharing) => sharing === text.toLowerCase().replace(/[ -]/, '')) ??
    bad(documentNotice('bad-sharing', { text, meant: nearest(text, SHARING) }))
  );
}

// Prices are read once the currency is known, which may come from another file.
export const EXTENSION = {
  by: {
    about: 'One step: a number of days, or of months if "valid" is whole months.',
    json: { ...STRING, examples: ['1 day', '1 month'] },
    required: true,
    read: readTerm,
  },
  price: { about: 'The price of one step.', json: PRICE, required: true, read: unread },
  upTo: {
    about: 'The whole length of the longest ticket. Left out: no limit.',
    json: STRING,
    read: readTerm,
  },
} as const satisfies Shape;

export const EXTENSION_CHANGE = { price: EXTENSION.price } as const satisfies Shape;

export const CHANGE = {
  from: { about: 'The first day of the new price.', json: DATE, required: true, read: readDay },
  price: {
    about: 'The new price. A journey that is left out keeps its own.',
    json: oneOrByJourney(PRICE),
    read: unread,
  },
  extend: { about: 'The new price of a step.', json: objectSchema(EXTENSION_CHANGE), read: unread },
} as const satisfies Shape;

export const RISE = {
  from: { about: 'The first day of the higher prices.', json: DATE, required: true, read: readDay },
  by: { about: 'How much dearer, such as 4%.', json: PERCENTAGE, required: true, read: readPercentage },
} as const satisfies Shape;

export const REFUND_RULE = {
  fee: { about: 'What is kept back for handing a ticket in; nothing by default.', json: PRICE, read: unread },
  charge: {
    about: 'The fares whose cheapest run is charged for the days so far.',
    json: oneOrMany(NAME),
    required: true,
    read: unread,
  },
} as const satisfies Shape;

const STEPS = {
  type: 'object',
  title: 'a percentage for each step',
  additionalProperties: PERCENTAGE,
  minProperties: 1,
};

export const LADDER = {
  per: {
    about: 'The period in which rides are counted: calendar week or calendar month.',
    json: { ...STRING, examples: ['calendar week', 'calendar month'] },
    required: true,
    read: unread,
  },
  afterRides: { about: 'The discount after so many rides, such as { 40: 100% }.', json: STEPS, read: unread },
  afterSpend: {
    about: 'In place of "afterRides": the discount after so much is spent.',
    json: STEPS,
    read: unread,
  },
} as const satisfies Shape;

export const TAKES = whole('The strips that a ride takes; 1 by default.', 1, 1000);

export const FARE = {
  name: { about: 'A name that no other fare has.', json: NAME, required: true, read: nameOf },
  price: {
    about: 'In major units, such as 2.40. With "rides: 1" it may be a price for each journey.',
    json: oneOrByJourney(PRICE),
    required: true,
    read: unread,
  },
  rides: whole('Each ride spends one of these.', 1, MOST_UNITS),
  days: whole("Each rider's travel day spends one of these, however many rides it has.", 1, MOST_UNITS),
  strips: whole('Each ride spends "takes" of these, from one card or several.', 1, MOST_UNITS),
  takes: {
    about: `${TAKES.about} A number for each journey also says which are covered.`,
    json: oneOrByJourney(TAKES.json),
    read: (value, today) => (isMap(value) ? value : TAKES.read(value, today)),
  },
  credit: { about: 'The amount that it gives to spend on the singles of "pays".', json: PRICE, read: unread },
  pays: { about: 'With "credit": the singles that it pays for.', json: oneOrMany(NAME), read: unread },
  transfer: {
    about: 'With "rides": one of them covers any rides of a rider\'s day that fit in this time.',
    json: { ...STRING, examples: ['90 minutes', '2 hours'] },
    read: readMinutes,
  },
  ladder: {
    about: 'For a single: discounts after so many rides, or so much spent, in a calendar week or month.',
    json: objectSchema(LADDER),
    read: unread,
  },
  soldUntil: {
    about: 'The last day of its calendar month or week on which it can be bought.',
    json: { type: ['integer', 'string'], minimum: 1, maximum: 31, examples: [19, 'thu'] },
    read: unread,
  },
  valid: {
    about:
      'How long a ticket lasts: hours or minutes from its start, or days with its first included. Left out: no expiry.',
    json: {
      ...STRING,
      examples: [
        '90 minutes',
        '24 hours',
        '28 days',
        '2 weeks',
        '1 month',
        '1 month 4 days',
        '1 year',
        'calendar week',
        'calendar month',
        'calendar year',
      ],
    },
    read: readLength,
  },
  weekStarts: { about: 'The first day of a calendar week; mon by default.', json: STRING, read: readWeekday },
  sharing: {
    about: 'personal (the default): one rider. handover: any rider, one a day. together: several in a day.',
    json: { ...STRING, examples: SHARING },
    read: readSharing,
  },
  maxRiders: whole('With sharing: together, the most riders in one day.', 1, MOST_UNITS),
  riders: { about: 'The only riders who may use this fare.', json: oneOrMany(NAME), read: unread },
  covers: {
    about: 'The only journeys that it covers. [] is none: a discount card.',
    json: oneOrMany(NAME),
    read: unread,
  },
  on: weekdays('The only days of the week on which it can be used, such as [sat, sun].'),
  requires: {
    about: 'Its rider must own a valid ticket of one of these fares on each day of use.',
    json: oneOrMany(NAME),
    read: unread,
  },
  extend: {
    about: 'Steps that may be added to an unlimited ticket.',
    json: objectSchema(EXTENSION),
    read: unread,
  },
  startsOn: whole('The only day of a month on which it starts.', 1, 28),
  changes: list('Later prices, in date order.', objectSchema(CHANGE)),
  cap: {
    about: 'Nobody buys it: rides are paid one by one until they reach its price.',
    json: { type: 'boolean' },
    read: readCap,
  },
  refund: {
    about: 'How a held ticket with "since" is refunded if it is handed in.',
    json: objectSchema(REFUND_RULE),
    read: unread,
  },
} as const satisfies Shape;

const lacks = (...keys: string[]): object => ({ not: { anyOf: keys.map((key) => ({ required: [key] })) } });
const PERSONAL = { properties: { sharing: { not: { enum: ['handover', 'together'] } } } };

/** The combinations that an editor can flag. The reader checks these and the rest. */
const FARE_COMBINATIONS = {
  not: { required: ['rides', 'days'] },
  dependencies: {
    extend: lacks('rides', 'days', 'strips', 'credit'),
    requires: PERSONAL,
    strips: lacks('rides', 'days', 'credit'),
    takes: ['strips'],
    credit: { required: ['pays'], ...lacks('rides', 'days'), ...PERSONAL },
    pays: ['credit'],
    transfer: ['rides'],
    ladder: { required: ['rides'], ...lacks('valid', 'transfer'), ...PERSONAL },
    soldUntil: ['valid'],
  },
  allOf: [
    {
      anyOf: [{ properties: { price: PRICE } }, { required: ['rides'], properties: { rides: { const: 1 } } }],
    },
    {
      anyOf: [
        { properties: { cap: { const: false } } },
        { ...lacks('rides', 'days', 'extend'), ...PERSONAL },
      ],
    },
  ],
};

export const RIDES = whole('Rides on each of these days; ridesPerDay by default.', 0, LIMITS.ridesPerDay);

const EVERY = weekdays('Days of the week, such as [tue, thu] or mon-fri.');

function readEvery(value: unknown, today: Day): number {
  refuseFrequency(value);
  return EVERY.read(value, today);
}

export const TRIP = {
  date: {
    about: 'One travel day, or FIRST..LAST. It overrides "every" entries.',
    json: DATE,
    read: readDates,
  },
  every: { ...EVERY, read: readEvery },
  rotation: {
    about: 'In place of "every": so many days on and off in turn from "from", such as [4, 4].',
    json: { type: 'array', items: { type: 'integer', minimum: 1, maximum: MOST_ROTATION.days }, minItems: 2 },
    read: readRotation,
  },
  weeks: whole('With "every": only every Nth week, counted from the week of "from".', 1, 52),
  choose: whole('With "every": travel on just so many of its days in each week, whichever cost least.', 1, 7),
  chance: {
    about: 'How likely each of these days is, such as 0.6 or 60%. For ridepass advise.',
    json: { type: ['number', 'string'], minimum: 0, maximum: 1, examples: [0.6, '60%'] },
    read: readChance,
  },
  from: { about: 'The first day of a pattern. For advice, today by default.', json: DATE, read: readDay },
  to: { about: 'The last day of a pattern. For advice, left out if it goes on.', json: DATE, read: readDay },
  except: {
    about: 'The dates, FIRST..LAST ranges and "holidays" that a pattern leaves out.',
    json: oneOrMany({ ...STRING, examples: ['2027-03-15', '2027-02-22..2027-02-26', 'holidays'] }),
    read: unread,
  },
  rides: {
    about: `${RIDES.about} It may be a number for each journey.`,
    json: oneOrByJourney(RIDES.json),
    read: (value, today) => (isMap(value) ? value : RIDES.read(value, today)),
  },
  at: {
    about: "Each ride's departure, such as 08:10. It may be a list for each journey.",
    json: oneOrByJourney(oneOrMany({ ...STRING, examples: ['08:10', '5:40 pm'] })),
    read: unread,
  },
  journey: journey('The kind of ride, as the fares name it.'),
} as const satisfies Shape;

export const SUBSIDY = {
  share: { about: 'Of the price and of each step, such as 50%.', json: PERCENTAGE, read: readPercentage },
  amount: { about: 'In place of "share": so much off the price of each ticket.', json: PRICE, read: unread },
  fares: { about: 'The personal fares that it is for.', json: oneOrMany(NAME), required: true, read: unread },
} as const satisfies Shape;

const TARIFF_CHOICE = {
  route: { about: 'One of the routes of "tariff", such as zones 1-4.', json: NAME, read: nameOf },
  concession: { about: 'One of the concessions of "tariff", such as student.', json: NAME, read: nameOf },
  prices: {
    about:
      'Prices of "tariff" to replace from today on, by name. Those that follow from them are worked out again.',
    json: {
      type: ['object', 'null'],
      title: 'a price for each name',
      additionalProperties: { anyOf: [oneOrByJourney(PRICE), { type: 'null' }] },
    },
    read: (value): object =>
      isMap(value) ? value : value === '' ? {} : bad(tariffNotice('expected-prices', { found: value })),
  },
} as const satisfies Shape;

export const RIDER = {
  name: { about: 'The same name in two files is one rider.', json: NAME, required: true, read: nameOf },
  journey: journey("The journey of this rider's rides that name none."),
  ...TARIFF_CHOICE,
  trips: list('Dates, weekly patterns and rotations.', { anyOf: [objectSchema(TRIP), DATE] }),
  leave: {
    about: 'Time off in each year from today, five days to a week.',
    json: { ...STRING, examples: ['5 weeks', '25 days'] },
    read: readLeave,
  },
  subsidy: {
    about: "What someone else pays of this rider's tickets.",
    json: oneOrMany(objectSchema(SUBSIDY)),
    read: unread,
  },
} as const satisfies Shape;

export const REFUND_OFFER = {
  by: { about: 'The last day on which the ticket is then valid.', json: DATE, required: true, read: readDay },
  amount: { about: 'What it gives back.', json: PRICE, required: true, read: unread },
} as const satisfies Shape;

export const HELD = {
  fare: { about: 'The name of its fare.', json: NAME, required: true, read: nameOf },
  rider: { about: 'Whose it is. Required for a personal ticket.', json: NAME, read: nameOf },
  left: {
    about: 'The rides, days, strips or amount of credit left; all by default.',
    json: PRICE,
    read: unread,
  },
  until: {
    about:
      'Its last valid day, and minute if it counts hours. Required if the fare expires, unless "since" is given.',
    json: DATE_AND_TIME,
    read: readDayAndTime,
  },
  since: {
    about:
      'The day it started, and the time if it counts hours, in place of "until" and "left". The sure rides from then until today have spent it.',
    json: DATE_AND_TIME,
    read: readDayAndTime,
  },
  from: { about: 'With "until": its first valid day.', json: DATE, read: readDay },
  refund: {
    about: 'What an unlimited ticket gives back if it is handed in. A bare amount is for handing it in now.',
    json: {
      anyOf: [PRICE, objectSchema(REFUND_OFFER), { type: 'array', items: objectSchema(REFUND_OFFER) }],
    },
    read: unread,
  },
} as const satisfies Shape;

export const DOCUMENT = {
  $schema: { about: 'Where an editor finds this schema.', json: STRING, read: unread },
  title: text('What the document holds, in one line.'),
  notes: list('Remarks for the reader, such as what the fares leave out. They change no plan.', STRING),
  tariff: {
    about:
      'A shipped tariff, whose currency, fares, journey and holidays it takes. ridepass tariffs lists them.',
    json: { ...STRING, examples: ['london', 'uk-rail'] },
    read: nameOf,
  },
  ...TARIFF_CHOICE,
  currency: { about: 'An ISO 4217 code, such as EUR.', json: STRING, read: readCurrency },
  asOf: { about: 'The day on which the prices were right.', json: DATE, read: readDay },
  source: text('Where the prices come from.'),
  today: {
    about:
      'The first day on which anything can be bought. Earlier travel only spends held tickets and counts towards caps and ladders.',
    json: DATE,
    read: readDay,
  },
  journey: journey('The journey of rides that name none, unless their rider has one.'),
  holidays: {
    about: 'The region whose public holidays "except: [holidays]" leaves out.',
    json: { ...STRING, examples: ['GB-ENG', 'DE-BY', 'US-NY', 'FR'] },
    read: readRegion,
  },
  ridesPerDay: whole('Rides on a travel day that names no number; 2 by default.', 1, LIMITS.ridesPerDay),
  fares: list('The tickets on sale.', { ...objectSchema(FARE), ...FARE_COMBINATIONS }),
  riders: list('Who travels, and when.', objectSchema(RIDER)),
  held: list('Tickets that are already paid for.', objectSchema(HELD)),
  rises: list('Days from which every price is dearer by a percentage.', objectSchema(RISE)),
} as const satisfies Shape;

export function jsonSchema(): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'ridepass problem',
    ...objectSchema(DOCUMENT),
  };
}
