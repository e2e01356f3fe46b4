// The rules of a plan, written a third time: apart from the solvers and from the product's checker.
const DAY = 86_400_000;
export const dayOf = (date) => Date.parse(date) / DAY;
export const dateOf = (day) => new Date(day * DAY).toISOString().slice(0, 10);

/** Steps forward from the first day until the ticket is no longer valid. */
function lastDay({ valid, weekStarts = 'mon' }, first) {
  if (!valid) return Infinity;
  const [count, unit] = valid.replace(/s$/, '').split(' ');
  if (count !== 'calendar' && (unit === 'day' || unit === 'week'))
    return first + count * (unit === 'week' ? 7 : 1) - 1;
  const start = new Date(first * DAY);
  const hasEnded = (day) => {
    const date = new Date(day * DAY);
    const years = date.getUTCFullYear() - start.getUTCFullYear();
    const months = 12 * years + date.getUTCMonth() - start.getUTCMonth();
    if (count === 'calendar' && unit === 'week')
      return date.toUTCString().toLowerCase().startsWith(weekStarts);
    if (count === 'calendar') return (unit === 'month' ? months : years) > 0;
    const wanted = count * (unit === 'year' ? 12 : 1);
    return months > wanted || (months === wanted && date.getUTCDate() >= start.getUTCDate());
  };
  let last = first;
  while (!hasEnded(last + 1)) last++;
  return last;
}

/** A document whose trips are all dated, as sorted cells and as ticket types with prices in cents. */
export function spellOut({ fares, riders, held = [] }) {
  const cells = riders
    .flatMap(({ name, trips }) => trips.map(({ date, rides }) => ({ day: dayOf(date), rider: name, rides })))
    .sort((a, b) => a.day - b.day);
  const typeOf = (fare) => {
    const known = new Map();
    return {
      price: Math.round(fare.price * 100),
      countsRides: fare.rides !== undefined,
      allowance: fare.rides ?? fare.days ?? Infinity,
      personal: (fare.sharing ?? 'personal') === 'personal',
      seats: fare.sharing === 'together' ? (fare.maxRiders ?? Infinity) : 1,
      riders: fare.riders ?? riders.map(({ name }) => name),
      lastDay: (first) => known.get(first) ?? known.set(first, lastDay(fare, first)).get(first),
    };
  };
  const heldTypes = held.map(({ fare, rider, left, until }) => {
    const type = typeOf(fares.find(({ name }) => name === fare));
    const last = until ? dayOf(until) : Infinity;
    const users = type.personal ? [rider] : type.riders;
    return {
      ...type,
      price: 0,
      held: true,
      allowance: left ?? type.allowance,
      riders: users,
      lastDay: () => last,
    };
  });
  return { cells, onSale: fares.map(typeOf), held: heldTypes };
}

/** The lowest cost in cents, by trying every ticket, old or new, for every ride. For ten rides or so. */
export function brutePlan(problem) {
  const { cells, onSale, held } = spellOut(problem);
  const rides = cells.flatMap((cell) => Array(cell.rides).fill(cell));
  const tickets = held.map((type) => ({ type, uses: [] }));
  const keepsRules = ({ type, uses }) => {
    const { day, rider } = uses.at(-1);
    const riderDays = [...new Set(uses)];
    return (
      type.riders.includes(rider) &&
      day <= type.lastDay(uses[0].day) &&
      (type.countsRides ? uses : riderDays).length <= type.allowance &&
      (!type.personal || rider === uses[0].rider) &&
      riderDays.filter((cell) => cell.day === day).length <= type.seats
    );
  };
  let best = Infinity;
  const place = (index, cost) => {
    if (cost >= best) return;
    if (index === rides.length) {
      best = cost;
      return;
    }
    const tryTicket = (ticket, price) => {
      ticket.uses.push(rides[index]);
      if (keepsRules(ticket)) place(index + 1, cost + price);
      ticket.uses.pop();
    };
    for (const ticket of [...tickets]) tryTicket(ticket, 0);
    for (const type of onSale) {
      tickets.push({ type, uses: [] });
      tryTicket(tickets.at(-1), type.price);
      tickets.pop();
    }
  };
  place(0, 0);
  return best;
}
