// The least expected cost by plain recursion over every calendar day and every ride, from the document alone. It keeps
// whole histories, and works out caps at the very end by trying every set of them.
import { charged, cheapestChains, DAY, joins, minuteOf, minutesOf, ridesOf } from './chance-oracle-rides.js';
import { beginsCalendarPeriod, dayOf, dayOfMonth, lastDayOf, lengthOf, weekdayOf } from './days.js';

class TooManyStates extends Error {}

const cents = (amount) => Math.round(100 * amount);
const isCalendar = ({ valid }) => valid?.startsWith('calendar');
const isSingle = (fare) => fare.rides === 1;
const isPurse = ({ strips, credit }) => Boolean(strips ?? credit);
const sum = (amounts) => amounts.reduce((a, b) => a + b, 0);
const isFirstTap = (fare) => fare.cap && !isCalendar(fare) && lengthOf(fare.valid).days > 1;

function beginsOn(fare, day) {
  if (isCalendar(fare)) return beginsCalendarPeriod(day, fare.valid.split(' ')[1], fare.weekStarts);
  return !fare.startsOn || dayOfMonth(day) === fare.startsOn;
}

function latestStart(fare, day) {
  let start = day;
  while (!beginsOn(fare, start)) start--;
  return start;
}

function lastOf(fare, start, steps = 0) {
  if (!fare.valid) return Infinity;
  if (isCalendar(fare)) {
    let last = start;
    while (!beginsOn(fare, last + 1)) last++;
    return last;
  }
  const [valid, by] = [fare.valid, fare.extend?.by ?? ''].map(lengthOf);
  return lastDayOf(start, { months: valid.months + steps * by.months, days: valid.days + steps * by.days });
}

const limitOf = ({ extend }, start) => (extend.upTo ? lastDayOf(start, lengthOf(extend.upTo)) : Infinity);

const isOn = (fare, day) => fare.on?.includes(weekdayOf(day)) ?? true;

function covers(fare, day, journey) {
  const byJourney = [fare.price, fare.takes].find((each) => typeof each === 'object');
  const journeys = byJourney ? Object.keys(byJourney) : fare.covers;
  return !fare.credit && (journeys?.includes(journey) ?? true) && isOn(fare, day);
}

function isSold({ soldUntil, ...fare }, day) {
  for (let earlier = latestStart(fare, day); soldUntil && earlier < day; earlier++)
    if (dayOfMonth(earlier) === soldUntil || weekdayOf(earlier) === soldUntil) return false;
  return true;
}

const unitsOf = ({ rides, days, strips, credit }) =>
  rides ?? days ?? strips ?? (credit ? cents(credit) : Infinity);

function pricesOn(fare, day, journey) {
  let [price, step] = [fare.price[journey] ?? fare.price, fare.extend?.price ?? 0];
  for (const change of (fare.changes ?? []).filter(({ from }) => dayOf(from) <= day)) {
    price = (typeof change.price === 'object' ? change.price[journey] : change.price) ?? price;
    step = change.extend?.price ?? step;
  }
  return { price: cents(price), step: cents(step) };
}

/**
 * For one rider with dated trips, of which those before today were paid as they went. In cents, net of refunds; Infinity if some future cannot be covered, and undefined if there are
 * more than `mostStates`. Any ticket can be bought for any ride. Ahead of its use, any number can be bought on a day
 * before a change of price or a shorter reach, and with `hasWhim` one more ticket on any day at all.
 */
export function bruteExpectedCost(document, { mostStates, hasWhim = true }) {
  const [rider] = document.riders;
  const today = dayOf(document.today);
  const fares = document.fares.filter(({ riders }) => riders?.includes(rider.name) ?? true);
  const trips = new Map();
  const past = [];
  for (const { date, chance = 1, ...trip } of rider.trips) {
    const each = ridesOf(trip);
    if (dayOf(date) < today) past.push(...each.map((ride) => ({ day: dayOf(date), ...ride })));
    if (dayOf(date) >= today && chance > 0) trips.set(dayOf(date), { chance, rides: each });
  }
  const lastDay = Math.max(...trips.keys());
  const journeys = [
    ...new Set([...trips.values()].flatMap(({ rides }) => rides.map(({ journey }) => journey))),
  ];
  const required = fares.filter(({ name }) => fares.some(({ requires }) => requires?.includes(name)));
  const hasCaps = fares.some(({ cap }) => cap);

  /** What the rider pays. */
  function ownPrices(fare, day, journey) {
    const { price, step } = pricesOn(fare, day, journey);
    const { share, amount = 0 } = rider.subsidy?.find((each) => each.fares.includes(fare.name)) ?? {};
    const less = (whole) => whole - Math.floor((whole * Number.parseInt(share ?? '0', 10)) / 100);
    return { price: Math.max(0, less(price) - cents(amount)), step: less(step) };
  }

  /** A new ticket that is valid on the day, if there is one. */
  function bought(fare, day, journey, start = latestStart(fare, day)) {
    const { price, step } = ownPrices(fare, Math.max(start, Math.min(day, today)), journey);
    // A past ride's single may have been bought earlier in its period.
    if (day >= today && !isSold(fare, day)) return [];
    let steps = 0;
    while (fare.extend && lastOf(fare, start, steps) < day) steps++;
    const last = lastOf(fare, start, steps);
    if (last < day || (steps > 0 && last > limitOf(fare, start))) return [];
    const ticket = { fare: fares.indexOf(fare), last, left: unitsOf(fare), usedOn: 0 };
    if (fare.extend) Object.assign(ticket, { start, steps, step });
    if (isSingle(fare))
      Object.assign(ticket, { taps: true, journey: typeof fare.price === 'object' && journey });
    return [{ ticket, price: price + steps * step }];
  }

  function boughtAt(fare, day, minute) {
    const endsAt = day * DAY + minute + minutesOf(fare.valid) - 1;
    const [last, startsAt] = [Math.floor(endsAt / DAY), day * DAY + minute];
    const ticket = { fare: fares.indexOf(fare), last, left: Infinity, usedOn: 0, startsAt, endsAt };
    return { ticket, price: ownPrices(fare, day).price };
  }

  function reach(fare, start) {
    let steps = 0;
    while (lastOf(fare, start, steps + 1) <= limitOf(fare, start)) steps++;
    return lastOf(fare, start, steps);
  }

  /** What can be bought on a day for later ones, and whether any number of it can. */
  const aheadOn = remembered((day) =>
    fares.flatMap((fare) => {
      if (fare.cap || !fare.valid || (isCalendar(fare) && !fare.soldUntil)) return [];
      const start = latestStart(fare, day);
      const changes = (fare.changes ?? []).some(({ from }) => dayOf(from) > start && dayOf(from) <= day + 1);
      if (minutesOf(fare.valid)) return { ...boughtAt(fare, day, DAY - 1), isEve: changes };
      const shortens = (from, next) => fare.extend?.upTo && reach(fare, next) < reach(fare, from);
      const isEve =
        !isSold(fare, day + 1) || (beginsOn(fare, day + 1) && (changes || shortens(start, day + 1)));
      const offers = (typeof fare.price === 'object' ? Object.keys(fare.price) : [''])
        .flatMap((journey) => bought(fare, day, journey))
        .map((offer) => ({ ...offer, isEve }));
      if (day !== today || !fare.startsOn) return offers;
      const before = latestStart(fare, start - 1);
      const earlier = [before, latestStart(fare, before - 1)].filter((from) => shortens(from, start));
      return [
        ...offers,
        ...earlier.flatMap((from) => bought(fare, day, '', from).map((o) => ({ ...o, isEve: true }))),
      ];
    }),
  );

  const singlePrice = (fare, { day, journey, usable }) =>
    (usable.includes(fares.indexOf(fare)) ? bought(fare, day, journey)[0]?.price : undefined) ?? Infinity;
  const plainSingles = fares.filter((fare) => isSingle(fare) && !fare.ladder);
  const isOnTab = ({ name, ladder }) => ladder || fares.some(({ pays }) => pays?.includes(name));

  function bill({ paid, taps }) {
    const periods = new Map();
    for (const ride of paid) {
      for (const index of ride.usable.filter((fare) => fares[fare].cap)) {
        const fare = fares[index];
        let start = latestStart(fare, ride.day);
        if (isFirstTap(fare)) {
          start = taps[0];
          for (const tap of taps) if (tap <= ride.day && tap > lastOf(fare, start)) start = tap;
        }
        const key = `${index} ${start}`;
        if (!periods.has(key))
          periods.set(key, {
            ...ownPrices(fare, lastOf(fare, start) < today ? start : Math.max(start, today)),
            rides: [],
          });
        periods.get(key).rides.push(ride);
      }
    }
    const cheapest = ([period, ...others], rides) => {
      if (!period) return cheapestChains(rides, plainSingles, singlePrice);
      const rest = rides.filter((ride) => !period.rides.includes(ride));
      if (rest.length === rides.length) return cheapest(others, rides);
      return Math.min(cheapest(others, rides), period.price + cheapest(others, rest));
    };
    return cheapest([...periods.values()], paid);
  }

  const allRefunds = (document.held ?? [])
    .flatMap(({ refund = [] }) => refund)
    .reduce((sum, { amount }) => sum + cents(amount), 0);
  const mayPay = (price, least) => price - allRefunds < least;

  let states = 0;
  function remembered(compute) {
    const known = new Map();
    return (...args) => {
      const key = JSON.stringify(args);
      if (!known.has(key)) {
        if (++states > mostStates) throw new TooManyStates();
        known.set(key, compute(...args));
      }
      return known.get(key);
    };
  }
  const inOrder = (tickets) => tickets.sort((a, b) => a.fare - b.fare || a.last - b.last || a.left - b.left);
  const adding = (state, ticket) => ({ ...state, tickets: inOrder([...state.tickets, ticket]) });
  const without = (state, at) => ({ ...state, tickets: state.tickets.toSpliced(at, 1) });
  const tapping = (state, day) => (hasCaps ? { ...state, taps: [...new Set([...state.taps, day])] } : state);

  const morning = remembered((day, state) => {
    if (day > lastDay) return state.tickets.reduce((sum, ticket) => sum - refundOf(ticket, day), bill(state));
    const { chance = 0, rides } = trips.get(day) ?? {};
    const stays = chance < 1 ? (1 - chance) * extending(day, [], state) : 0;
    return stays + (chance > 0 ? chance * extending(day, rides, state) : 0);
  });

  /** The best offer that is left on a morning. */
  const refundOf = ({ offers = [] }, day) =>
    Math.max(0, ...offers.map(({ by, amount }) => (by >= day - 1 ? amount : 0)));

  /** Any held pass can be handed in on any morning. */
  function handingIn(day, rides, state, from = 0) {
    let least = riding(day, rides, state);
    for (const [at, ticket] of state.tickets.entries())
      if (at >= from && ticket.offers)
        least = Math.min(least, handingIn(day, rides, without(state, at), at) - refundOf(ticket, day));
    return least;
  }

  function extending(day, rides, state) {
    const at = state.tickets.findIndex(({ last }) => last < day);
    if (at < 0) return handingIn(day, rides, state);
    const [ticket, rest] = [state.tickets[at], without(state, at)];
    const lapses = extending(day, rides, rest);
    if (ticket.step === undefined) return lapses - refundOf(ticket, day);
    const last = lastOf(fares[ticket.fare], ticket.start, ticket.steps + 1);
    if (last > limitOf(fares[ticket.fare], ticket.start)) return lapses;
    const longer = { ...ticket, last, steps: ticket.steps + 1 };
    return Math.min(lapses, ticket.step + extending(day, rides, adding(rest, longer)));
  }

  const owns = (name, day, { tickets }) =>
    tickets.some(({ fare, from = day }) => fares[fare].name === name && from <= day);
  const isOpen = (fare, day, state) => fare.requires?.some((name) => owns(name, day, state)) ?? true;

  /** A *tab* is a ride's strips, or a single with a ladder or that credit can pay. They are settled at the end of the day. */
  function waysOnTabs(ride, usable, tabs) {
    return usable.flatMap((index) => {
      const fare = fares[index];
      if (fare.strips)
        return [[...tabs, { fare: index, amount: fare.takes?.[ride.journey] ?? fare.takes ?? 1 }]];
      const amount = isSingle(fare) && isOnTab(fare) ? singlePrice(fare, ride) : Infinity;
      if (amount === Infinity) return [];
      const joined = tabs.flatMap((tab, at) =>
        tab.fare === index && joins(fare, tab.began, ride)
          ? [tabs.with(at, { ...tab, amount: Math.max(amount, tab.amount) })]
          : [],
      );
      return [[...tabs, { fare: index, amount, began: ride.first }], ...joined];
    });
  }

  const periodOf = ({ ladder, weekStarts }, day) => latestStart({ valid: ladder.per, weekStarts }, day);

  /** `climbed` has each ride on a ladder in its running period. */
  function climb(day, climbed, tabs) {
    const earlier = climbed.filter(({ fare, period }) => periodOf(fares[fare], day) === period);
    const own = (list, index) => list.filter(({ fare }) => fare === index).map(({ amount }) => amount);
    const added = fares.flatMap((fare, index) =>
      fare.ladder
        ? charged(fare.ladder, own(earlier, index), own(tabs, index)).map((amount) => ({
            fare: index,
            period: periodOf(fare, day),
            amount,
          }))
        : [],
    );
    const all = [...earlier, ...added].sort((a, b) => a.fare - b.fare || a.amount - b.amount);
    return { climbed: all, cost: sum(added.map(({ amount }) => amount)) };
  }

  function climbing(day, state) {
    const { climbed, cost } = climb(day, state.climbed, state.tabs);
    const due = cost + (hasCaps ? 0 : bill(state));
    if (due === Infinity) return due;
    const owed = fares.map(({ ladder }, index) =>
      sum(state.tabs.map(({ fare, amount }) => (fare === index && !ladder ? amount : 0))),
    );
    const tickets = state.tickets.map((ticket) => ({ ...ticket, usedOn: 0, began: undefined }));
    return (
      due + settling(day, owed, { ...state, tickets, climbed, tabs: [], paid: hasCaps ? state.paid : [] })
    );
  }

  /** One strip or one cent at a time, from any purse in hand, a new one or cash. */
  const settling = remembered((day, owed, state) => {
    const index = owed.findIndex((amount) => amount > 0);
    if (index < 0) return isStockpiled(day, state) ? Infinity : evening(day, 0, state);
    const rest = owed.with(index, owed[index] - 1);
    const canPay = (fare) =>
      fare.credit
        ? fare.pays.includes(fares[index].name) && isOn(fare, day) && isOpen(fare, day, state)
        : fare.strips && fare === fares[index];
    const drawing = (ticket, others) =>
      settling(day, rest, adding(others, { ...ticket, left: ticket.left - 1 }));
    let least = fares[index].strips ? Infinity : 1 + settling(day, rest, state);
    for (const [at, ticket] of state.tickets.entries())
      if (ticket.left > 0 && !(ticket.from > day) && canPay(fares[ticket.fare]))
        least = Math.min(least, drawing(ticket, without(state, at)));
    for (const { ticket, price } of fares.filter(canPay).flatMap((fare) => bought(fare, day))) {
      // Two new ones of a fare are alike, so the first is used up first.
      const hasNew = state.tickets.some(({ fare, isNew, left }) => fare === ticket.fare && isNew && left > 0);
      if (!hasNew && mayPay(price, least))
        least = Math.min(least, price + drawing({ ...ticket, isNew: true }, state));
    }
    return least;
  });

  const isStockpiled = (day, { tickets }) =>
    tickets.some(
      ({ fare, isNew }) =>
        isNew &&
        !fares[fare].valid &&
        tickets.some((own) => own.fare === fare && !own.isNew && own.left > 0 && !(own.from > day)),
    );

  const riding = remembered((day, rides, state) => {
    if (rides.length === 0) return climbing(day, state);
    const [{ journey, first, last }, ...later] = rides;
    const usable = fares.flatMap((fare, index) =>
      covers(fare, day, journey) && isOpen(fare, day, state) ? index : [],
    );
    const using = (ticket, rest) => {
      const isSpent = ticket.usedOn === day && !fares[ticket.fare].rides;
      if (!usable.includes(ticket.fare) || (ticket.journey && ticket.journey !== journey)) return Infinity;
      const fare = fares[ticket.fare];
      if (isPurse(fare) || ticket.from > day) return Infinity;
      if (day * DAY + first < ticket.startsAt || day * DAY + last > ticket.endsAt) return Infinity;
      const joining = joins(fare, ticket.began ?? -Infinity, rides[0])
        ? riding(day, later, adding(rest, ticket))
        : Infinity;
      if (!isSpent && ticket.left === 0) return joining;
      const began = fare.transfer && first;
      const used = adding(rest, { ...ticket, left: ticket.left - Number(!isSpent), usedOn: day, began });
      return Math.min(joining, riding(day, later, ticket.taps ? tapping(used, day) : used));
    };
    const ride = {
      day,
      journey,
      first,
      last,
      usable: usable.filter((fare) => fares[fare].cap || isSingle(fares[fare])),
    };
    let least = riding(day, later, tapping({ ...state, paid: [...state.paid, ride] }, day));
    for (const tabs of waysOnTabs(ride, usable, state.tabs)) {
      const isTap = tabs.some(({ fare }) => isSingle(fares[fare]));
      least = Math.min(least, riding(day, later, { ...(isTap ? tapping(state, day) : state), tabs }));
    }
    for (const [at, ticket] of state.tickets.entries())
      least = Math.min(least, using(ticket, without(state, at)));
    for (const fare of fares.filter((each) => !each.cap && !isSingle(each) && !isPurse(each))) {
      const minutes = minutesOf(fare.valid);
      if (minutes && usable.includes(fares.indexOf(fare)))
        least = Math.min(least, ownPrices(fare, day).price + riding(day, later, state));
      for (const { ticket, price } of minutes ? [boughtAt(fare, day, first)] : bought(fare, day, journey)) {
        if (mayPay(price, least)) least = Math.min(least, price + using(ticket, state));
        if (mayPay(price, least) && required.includes(fare) && !owns(fare.name, day, state))
          least = Math.min(least, price + riding(day, rides, adding(state, ticket)));
      }
    }
    return least;
  });

  /** No ride spends more of the fare's units. */
  function mostUnits({ takes = 1, pays }) {
    if (!pays) return typeof takes === 'object' ? Math.max(...Object.values(takes)) : takes;
    const prices = fares
      .filter(({ name }) => pays.includes(name))
      .flatMap((fare) => [fare, ...(fare.changes ?? [])]);
    return cents(
      Math.max(
        ...prices.flatMap(({ price = 0 }) => (typeof price === 'object' ? Object.values(price) : price)),
      ),
    );
  }

  function evening(day, from, state) {
    const tickets = state.tickets
      .filter(({ left }) => left > 0)
      .map((ticket) => ({ ...ticket, isNew: undefined }));
    let least = morning(day + 1, { ...state, tickets: inOrder(tickets) });
    const ridesToCome = [...trips].flatMap(([date, { rides }]) => (date > day ? rides : []));
    for (const [at, { ticket, price, isEve }] of aheadOn(day).entries()) {
      const alike = tickets.filter(
        ({ fare, last, journey, endsAt, from: start }) =>
          !(start > day) &&
          endsAt === ticket.endsAt &&
          fare === ticket.fare &&
          last === ticket.last &&
          journey === ticket.journey,
      );
      if (
        at < from ||
        !mayPay(price, least) ||
        sum(alike.map(({ left }) => left)) >= ridesToCome.length * mostUnits(fares[ticket.fare])
      )
        continue;
      if (ticket.journey && !journeys.includes(ticket.journey)) continue;
      if (!isEve && !state.hasWhim) continue;
      const next = adding({ ...state, hasWhim: state.hasWhim && Boolean(isEve) }, ticket);
      least = Math.min(least, price + evening(day, at + Number(ticket.left === Infinity), next));
    }
    return least;
  }

  const tickets = (document.held ?? []).flatMap(({ fare: name, left, from, until, refund }) => {
    const fare = fares.findIndex((each) => each.name === name);
    if (fare < 0 || left === 0) return [];
    const [date, time] = until?.split(' ') ?? [];
    const last = date ? dayOf(date) : Infinity;
    return {
      fare,
      last,
      endsAt: time && last * DAY + minuteOf(time),
      left: (left && fares[fare].credit ? cents(left) : left) ?? unitsOf(fares[fare]),
      usedOn: 0,
      from: from && dayOf(from),
      offers: refund?.map(({ by, amount }) => ({ by: dayOf(by), amount: cents(amount) })),
    };
  });
  const paid = past.flatMap((ride) => {
    const { day, journey } = ride;
    const usable = fares.flatMap((fare, index) =>
      (fare.cap || isSingle(fare)) && !fare.requires && covers(fare, day, journey) ? index : [],
    );
    return usable.length > 0 ? { ...ride, usable } : [];
  });
  const pastDays = [...new Set(paid.map(({ day }) => day))];
  let climbed = [];
  for (const day of pastDays) {
    const tabs = paid
      .filter((ride) => ride.day === day)
      .flatMap(({ usable, journey }) =>
        usable.map((fare) => ({ fare, amount: ownPrices(fares[fare], day, journey).price })),
      );
    climbed = climb(day, climbed, tabs).climbed;
  }
  const billed = paid.filter(({ usable }) => hasCaps && usable.some((fare) => !fares[fare].ladder));
  const before = { paid: billed, taps: hasCaps ? pastDays : [], climbed, tabs: [] };
  try {
    return morning(today, { tickets, ...before, hasWhim }) - bill(before);
  } catch (error) {
    if (error instanceof TooManyStates) return undefined;
    throw error;
  }
}
