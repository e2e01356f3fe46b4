import assert from 'node:assert/strict';

export function ridersByDay(travel) {
  return travel[0].map((_, day) => travel.reduce((sum, row) => sum + row[day], 0));
}

/** Tries every ticket, old or new, for every ride. For a dozen rides or so. */
export function bruteCount({ travel, maxRides, validDays, personal }) {
  const rides = travel[0].flatMap((_, day) =>
    travel.flatMap((row, rider) => (row[day] ? [{ day, rider }] : [])),
  );
  const tickets = [];
  let best = rides.length;
  const place = (index) => {
    if (tickets.length >= best) return;
    if (index === rides.length) {
      best = tickets.length;
      return;
    }
    const ride = rides[index];
    for (const uses of [...tickets]) {
      if (uses.length === maxRides || uses.at(-1).day === ride.day) continue;
      if (ride.day - uses[0].day >= validDays || (personal && uses[0].rider !== ride.rider)) continue;
      uses.push(ride);
      place(index + 1);
      uses.pop();
    }
    tickets.push([ride]);
    place(index + 1);
    tickets.pop();
  };
  place(0);
  return best;
}

/**
 * A day-by-day search with no stretch bound, no slots and no tied tickets: any tickets may ride, and a wallet goes
 * only when another can copy it ticket for ticket. A ticket is `lastDay * 64 + ridesLeft`.
 * With `below`, it also drops wallets whose rides cannot suffice for so few tickets; Infinity if none can.
 */
export function plainSearchCount({ travel, maxRides, validDays }, mostLive = Infinity, below = Infinity) {
  let ridesToCome = ridersByDay(travel).reduce((a, b) => a + b);
  let states = [{ bought: 0, wallet: [] }];
  for (const [day, need] of ridersByDay(travel).entries()) {
    if (need === 0) continue;
    ridesToCome -= need;
    let next = [];
    const keep = (bought, tickets) => {
      const wallet = [];
      let inHand = 0;
      for (const ticket of tickets) {
        const left = Math.min(ticket & 63, (ticket >> 6) - day);
        if (left <= 0) continue;
        inHand += left;
        let at = wallet.length;
        for (; at > 0 && wallet[at - 1] > (ticket & ~63) + left; at--) wallet[at] = wallet[at - 1];
        wallet[at] = (ticket & ~63) + left;
      }
      if (bought + Math.max(0, Math.ceil((ridesToCome - inHand) / maxRides)) >= below) return;
      if (wallet.length > mostLive) {
        for (let drop = 0; drop < wallet.length; drop++) keep(bought, wallet.toSpliced(drop, 1));
        return;
      }
      const state = { bought, wallet };
      if (next.some((other) => copies(other, state))) return;
      next = next.filter((other) => !copies(state, other));
      next.push(state);
    };
    const fresh = (day + validDays - 1) * 64 + maxRides - 1;
    const choose = (bought, wallet, from, wanted) => {
      keep(bought + wanted, wallet.concat(Array(wanted).fill(fresh)));
      for (let at = from; wanted > 0 && at < wallet.length; at++) {
        choose(bought, wallet.with(at, wallet[at] - 1), at + 1, wanted - 1);
      }
    };
    for (const { bought, wallet } of states) {
      const usable = wallet.filter((ticket) => ticket >> 6 >= day);
      choose(bought, usable, 0, need);
    }
    states = next;
  }
  return Math.min(...states.map((state) => state.bought));
}

function copies(a, b) {
  let credit = b.bought - a.bought;
  let taken = 0;
  for (let index = 0; credit >= 0 && index < b.wallet.length; index++) {
    const wanted = b.wallet[index];
    let at = 0;
    while (
      at < a.wallet.length &&
      ((taken >> at) & 1 || a.wallet[at] < wanted || (a.wallet[at] & 63) < (wanted & 63))
    )
      at++;
    if (at < a.wallet.length) taken |= 1 << at;
    else credit--;
  }
  return credit >= 0;
}

/** Checks the public result against the rules, without the product's own checker. */
export function assertValidCount({ travel, maxRides, validDays, personal }, result) {
  assert.equal(result.tickets.length, result.count);
  assert.equal(result.status, result.lowerBound === result.count ? 'optimal' : 'feasible');
  const ridden = travel.map((row) => row.map(() => 0));
  for (const { uses } of result.tickets) {
    const days = uses.map((use) => use.day);
    assert.ok(uses.length >= 1 && uses.length <= maxRides);
    assert.equal(new Set(days).size, days.length);
    assert.ok(Math.max(...days) - Math.min(...days) < validDays);
    if (personal) assert.equal(new Set(uses.map((use) => use.rider)).size, 1);
    for (const { day, rider } of uses) ridden[rider - 1][day - 1]++;
  }
  assert.deepEqual(ridden, travel);
}
