// A problem document as the oracles see it, read apart from the product. It trusts the document to be legal.
// Prices are hundredths of the major unit, whatever the currency.
import { dayOf, dayOfMonth, daysFrom, lengthOf, mondayOf, weekdayOf } from './days.js';
import { cents, everyTicket, isStillSold, pricesOn, subsidised } from './spell-fares.js';
import { heldTypeOf, untaken, wasUnlocked } from './spell-held.js';
import { ladderOf, minuteOf, minutesOf } from './spell-times.js';

const isMap = (value) => typeof value === 'object';

function patternDays({ every, from, to, except = [], weeks = 1 }) {
  const gaps = except.map((text) => text.split('..').map(dayOf));
  if (!Array.isArray(every) || [dayOf(from), dayOf(to), ...gaps.flat()].some(Number.isNaN))
    throw new Error('the oracles read only lists of weekdays, and dates');
  return daysFrom(dayOf(from), dayOf(to)).filter(
    (day) =>
      every.includes(weekdayOf(day)) &&
      (mondayOf(day) - mondayOf(dayOf(from))) % (7 * weeks) === 0 &&
      !gaps.some(([first, last = first]) => first <= day && day <= last),
  );
}

/** Journey to rides: for each journey the most that any of the lists of [journey, rides] gives. */
export function mostRides(lists) {
  const most = new Map();
  for (const [journey, rides] of lists.flat()) most.set(journey, Math.max(rides, most.get(journey) ?? 0));
  return most;
}

/** One rider's possible travel days, and the sure ones before today. Each week of a `choose` pattern is added to `choices`. */
function travelOf({ name, trips: listed = [], journey: usual }, document, choices) {
  const trips = listed.map((trip) => (typeof trip === 'string' ? { date: trip } : trip));
  const earliest = document.today ? dayOf(document.today) : -Infinity;
  const ridesOf = ({ at, rides = document.ridesPerDay ?? 2, journey = usual ?? document.journey ?? '' }) => {
    if (!at) return isMap(rides) ? Object.entries(rides) : [[journey, rides]];
    return Object.entries(Array.isArray(at) ? { [journey]: at } : at).map(([name, times]) => [
      name,
      times.length,
      times.map(minuteOf),
    ]);
  };
  const entries = new Map();
  const on = (day) => entries.get(day) ?? entries.set(day, { dated: [], sure: [], options: [] }).get(day);
  if (trips.some((trip) => 'chance' in trip)) throw new Error('the oracles plan no chances');
  for (const trip of trips.filter(({ date }) => date)) {
    const entry = on(dayOf(trip.date));
    if (trip.rides === 0 && !trip.journey) entry.cancelled = true;
    else entry.dated.push(...ridesOf(trip));
  }
  for (const trip of trips.filter(({ date }) => !date)) {
    const weeks = new Map();
    for (const day of patternDays(trip)) {
      const { dated, cancelled, sure, options } = on(day);
      const rides = ridesOf(trip).filter(([journey]) => !dated.some(([other]) => other === journey));
      if (cancelled || rides.length === 0) continue;
      if (trip.choose === undefined) {
        sure.push(...rides);
        continue;
      }
      if (day < earliest) continue;
      if (!weeks.has(mondayOf(day))) weeks.set(mondayOf(day), choices.push({ days: [] }) - 1);
      const choice = weeks.get(mondayOf(day));
      choices[choice].count = Math.min(trip.choose, choices[choice].days.push(day));
      options.push({ choice, rides });
    }
  }
  return [...entries]
    .map(([day, { dated, sure, options }]) => ({
      day,
      rider: name,
      sure: [...mostRides([dated, sure])]
        .filter(([, rides]) => rides > 0)
        .map(
          (most) =>
            [...dated, ...sure].find(
              ([journey, rides, times]) => times && journey === most[0] && rides === most[1],
            ) ?? most,
        ),
      options,
    }))
    .filter(({ sure, options }) => sure.length + options.length > 0);
}

/** With a `subsidy`, the type is for the `riders` who have it. A cap is also on sale from `begin`, for the rides before today. */
function typeOf(fare, { riders, subsidy, rises, begin, today, end }) {
  const byJourney = [fare.price, fare.takes].find(isMap);
  const journeys = fare.credit ? [] : byJourney ? Object.keys(byJourney) : fare.covers;
  const minutes = minutesOf(fare.valid);
  const capDays = fare.cap ? lengthOf(fare.valid).days : 0;
  const spans =
    fare.valid &&
    everyTicket(fare, fare.cap ? begin : today, end).filter((span) => isStillSold(fare, span, today));
  const isOn = (day) => fare.on?.includes(weekdayOf(day)) ?? true;
  const takes = (day, journey) => (journeys?.includes(journey) ?? true) && isOn(day);
  const priced = new Map();
  let latest = {};
  const priceOn = (day, journey, steps = 0) => {
    if (latest.day !== day || latest.journey !== journey)
      latest = { day, journey, ...subsidised(pricesOn(fare, day, journey, rises), subsidy) };
    return latest.price + steps * latest.step;
  };
  const price = (start, last, journey, steps) =>
    priceOn(last < today ? start : Math.max(start, today), journey, steps);
  return {
    name: fare.name,
    expires: Boolean(fare.valid),
    extends: Boolean(fare.extend),
    countsRides: (fare.rides ?? fare.strips ?? fare.credit) !== undefined,
    allowance: fare.rides ?? fare.days ?? fare.strips ?? (fare.credit ? cents(fare.credit) : Infinity),
    minutes,
    transfer: minutesOf(fare.transfer),
    stripsFor: fare.strips && ((journey) => (isMap(fare.takes) ? fare.takes[journey] : (fare.takes ?? 1))),
    pays: fare.pays,
    ladder: fare.ladder && ladderOf(fare),
    isValidOn: (day) => day >= today && isOn(day),
    personal: (fare.sharing ?? 'personal') === 'personal',
    seats: fare.sharing === 'together' ? (fare.maxRiders ?? Infinity) : 1,
    riders,
    requires: fare.requires ?? [],
    /** Whether using it opens the rider's periods of first-tap caps. */
    taps: Boolean(fare.cap) || fare.rides === 1,
    /** The length of a first-tap cap's period, and 0 for any other fare. */
    tapDays: capDays > 1 ? capDays : 0,
    takes,
    covers: (day, journey) => day >= today && takes(day, journey),
    priceOn,
    /** Of a first-tap cap. */
    price: (start) => price(start, start + capDays - 1),
    /** Every `{ start, last, price }` on sale, in order of start. The journey matters only to a fare priced by journey. */
    tickets(journey) {
      const key = isMap(fare.price) ? journey : '';
      if (!priced.has(key)) {
        const all = spans ?? daysFrom(today, end).map((start) => ({ start, last: Infinity }));
        const onSale = all.filter(({ start }) => !fare.startsOn || dayOfMonth(start) === fare.startsOn);
        priced.set(
          key,
          onSale.map(({ start, last, steps }) => ({
            start,
            last,
            price: price(start, last, journey, steps),
          })),
        );
      }
      return priced.get(key);
    },
    /** For a single that is used on the day: the prices of the journeys, as a map, for each start that differs in them. */
    priceLists(day, names) {
      const lists = new Map();
      const byName = names.map((journey) => this.tickets(journey));
      for (const [at, { start, last }] of byName[0].entries()) {
        if (start > day || last < day || (!this.expires && start < day)) continue;
        const prices = byName.map((tickets) => tickets[at].price);
        lists.set(`${prices}`, new Map(names.map((journey, place) => [journey, prices[place]])));
      }
      return [...lists.values()];
    },
  };
}

/** A rider's cap or single, as it covered the rides before today. Only a held ticket unlocked it then. */
function reachingBack(type, fare, { held, begin, today }) {
  const covered = (day, journey) =>
    day < today && type.takes(day, journey) && wasUnlocked(type, type.riders[0], day, held);
  if (fare.cap)
    return [{ ...type, covers: (day, journey) => type.covers(day, journey) || covered(day, journey) }];
  const wasOnSale = (day) =>
    !fare.startsOn ||
    everyTicket(fare, day, day).some(({ start }) => start <= day && dayOfMonth(start) === fare.startsOn);
  const tickets = (journey) =>
    daysFrom(begin, today - 1).map((start) => ({ start, last: start, price: type.priceOn(start, journey) }));
  return [
    type,
    {
      ...type,
      ladder: undefined,
      covers: (day, journey) => covered(day, journey) && wasOnSale(day),
      tickets,
    },
  ];
}

/** Of the rides before today, those that were paid with a single or a cap. */
function paidRides(past, onSale, held) {
  return untaken(past, held).flatMap(({ day, rider, sure }) => {
    const paid = sure.filter(([journey]) =>
      onSale.some((type) => type.riders.includes(rider) && type.covers(day, journey)),
    );
    return paid.length > 0 ? { day, rider, sure: paid, options: [] } : [];
  });
}

/** How far up the type's ladder the rides before today took a rider, in the period that begins on that day. */
function reachedBefore(type, past, held) {
  return (rider, period) =>
    untaken(past, held)
      .filter(
        (riderDay) =>
          riderDay.rider === rider && riderDay.day >= period && wasUnlocked(type, rider, riderDay.day, held),
      )
      .reduce((reached, { day, sure }) => {
        const covered = sure.filter(([journey]) => type.takes(day, journey));
        const prices = covered.flatMap(([journey, rides]) => Array(rides).fill(type.priceOn(day, journey)));
        return type.ladder.ride(reached, prices).reached;
      }, 0);
}

/**
 * - `travel`: `{ day, rider, sure, options }` in order of days. `sure` lists [journey, rides, times], and an option has
 *   such a list of `rides`, taken if the day is picked for its `choice`.
 * - `choices`: `{ days, count }`, of which days exactly so many are picked.
 * - `onSale` and `held`: types of ticket. A held one has its `first` and `last` days, and `ends`: each
 *   `{ last, price }` that it may be left with, where a refund is a price below 0.
 * - `past`: if there are caps, `travel` begins with the rides that were paid before today, and this is the same for
 *   those rides alone. What is still to pay is the least cost of the whole, less the least cost of that.
 */
export function spellOut(document) {
  const { fares, riders, rises = [] } = document;
  const choices = [];
  const all = riders.flatMap((rider) => travelOf(rider, document, choices)).sort((a, b) => a.day - b.day);
  const today = document.today ? dayOf(document.today) : (all[0]?.day ?? 0);
  const ahead = all.filter(({ day }) => day >= today);
  const earlier = all.filter(({ day }) => day < today);
  const before = fares.some(({ cap }) => cap) ? earlier : [];
  const span = { rises, begin: before[0]?.day ?? today, today, end: ahead.at(-1)?.day ?? today };
  const plain = fares.map((fare) =>
    typeOf(fare, { ...span, riders: fare.riders ?? riders.map(({ name }) => name) }),
  );
  const held = (document.held ?? []).map((ticket) =>
    heldTypeOf(
      ticket,
      plain.find(({ name }) => name === ticket.fare),
      { ...span, fares, firstTravel: all[0]?.day },
    ),
  );
  const onSale = fares.flatMap((fare, index) => {
    const subsidyOf = (rider) =>
      riders.find(({ name }) => name === rider).subsidy?.find(({ fares }) => fares.includes(fare.name));
    const type = plain[index];
    const reachesBack = type.taps && before.length > 0;
    if (!reachesBack && !type.riders.some(subsidyOf)) return type;
    const own = type.riders.map((rider) =>
      typeOf(fare, { ...span, riders: [rider], subsidy: subsidyOf(rider) }),
    );
    return reachesBack ? own.flatMap((type) => reachingBack(type, fare, { ...span, held })) : own;
  });
  for (const type of onSale.filter(({ ladder }) => ladder))
    type.reachedBefore = reachedBefore(type, earlier, held);
  const paid = paidRides(before, onSale, held);
  const kept = held.map((type) => ({ ...type, ends: type.ends.slice(0, 1) }));
  const past = paid.length > 0 ? { today, travel: paid, choices: [], onSale, held: kept } : undefined;
  return { today, travel: [...paid, ...ahead], choices, onSale, held, past };
}
