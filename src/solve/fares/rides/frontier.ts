import { compareTickets, NOTHING_PASSING, type Passing, type State } from './state.js';

export function mix(hash: number, value: number): number {
  const bits = Math.imul(hash ^ value, 0x9e3779b1);
  return bits ^ (bits >>> 15);
}

function hashOf({ tickets, marks, passing }: State): number {
  let hash = 1;
  for (const { option, left, seats, isTaken } of tickets)
    hash = mix(mix(mix(hash, option.offer.index + (option.end << 8)), left), (seats << 1) + Number(isTaken));
  for (const mark of marks) hash = mix(hash, mark);
  if (passing === NOTHING_PASSING) return hash >> 2;
  for (const { closes } of passing.chains) hash = mix(hash, closes);
  for (const { sale } of passing.climbing) hash = mix(hash, sale.price);
  return mix(hash, passing.skips) >> 2;
}

function isSamePassing(a: Passing, b: Passing): boolean {
  if (a === b) return true;
  return (
    a.skips === b.skips &&
    a.chains.length === b.chains.length &&
    a.climbing.length === b.climbing.length &&
    a.chains.every(({ purchase: { offer, sale }, closes, owes }, at) => {
      const other = b.chains[at];
      const { purchase } = other;
      const isSameSale =
        offer.role !== 'single' || (sale.price === purchase.sale.price && sale.start === purchase.sale.start);
      return offer === purchase.offer && isSameSale && closes === other.closes && owes === other.owes;
    }) &&
    a.climbing.every(
      ({ offer, sale }, at) => offer === b.climbing[at].offer && sale.price === b.climbing[at].sale.price,
    )
  );
}

function hasSameFuture(a: State, b: State): boolean {
  const { tickets, marks } = a;
  if (tickets.length !== b.tickets.length) return false;
  for (let at = 0; at < tickets.length; at++)
    if (tickets[at] !== b.tickets[at] && compareTickets(tickets[at], b.tickets[at]) !== 0) return false;
  for (let at = 0; marks !== b.marks && at < marks.length; at++) if (marks[at] !== b.marks[at]) return false;
  return isSamePassing(a.passing, b.passing);
}

/** Keeps the cheapest of the states that have the same future. Of equals the first stays. */
export class Frontier {
  private byHash = new Map<number, State>();

  add(state: State): void {
    const hash = hashOf(state);
    const first = this.byHash.get(hash);
    let before: State | undefined;
    let same = first;
    while (same && !hasSameFuture(same, state)) [before, same] = [same, same.twin];
    if (same && same.cost <= state.cost) return;
    state.twin = same?.twin;
    if (before) before.twin = state;
    else this.byHash.set(hash, state);
  }

  take(): State[] {
    const states: State[] = [];
    for (const first of this.byHash.values())
      for (let state: State | undefined = first; state; state = state.twin) states.push(state);
    this.byHash = new Map();
    return states;
  }
}
