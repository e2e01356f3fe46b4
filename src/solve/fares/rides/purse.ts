// Taking strips or credit from the tickets that end soonest, and buying more where that can pay.
import { MOST_AT_ONCE } from './course.js';
import type { Moves } from './moves.js';
import type { Offer } from './offer.js';
import { newTicket, type Purchase, replaced, State, type Ticket } from './state.js';

export interface Debt {
  readonly purses: readonly Offer[];
  readonly owed: number;
  /** What credit pays for. Undefined for strips, which cash cannot make up. */
  readonly single: Purchase | undefined;
}

/** Emits each way to settle the debt. Tickets that are bought and spent whole come in the order of their offers, from `firstOffer`. */
export function draw(
  moves: Moves,
  state: State,
  debt: Debt,
  emit: (state: State) => void,
  firstOffer = 0,
): void {
  const { purses, owed, single } = debt;
  if (owed === 0) {
    emit(state);
    return;
  }
  const { cost, bound, tickets, marks, passing, trail } = state;
  const isUsable = (offer: Offer): boolean => moves.meets(offer) && (!single || moves.isOpen(state, offer));
  let soonest: Ticket | undefined;
  for (const ticket of tickets) {
    const { offer, closes } = ticket.option;
    if (
      purses.includes(offer) &&
      isUsable(offer) &&
      moves.isValid(ticket) &&
      !(soonest && soonest.option.closes <= closes)
    )
      soonest = ticket;
  }
  const take = (from: State, ticket: Ticket, next: number): void => {
    const amount = Math.min(owed, ticket.left);
    const { option, purchase, left, seats, isTaken, opens } = ticket;
    const rest = amount < left ? { option, purchase, left: left - amount, seats, isTaken, opens } : undefined;
    const act = single ? 'pays' : amount < owed ? 'stamps' : 'covers';
    const step = {
      earlier: trail,
      ride: moves.sweep.ride,
      purchase,
      act,
      amount,
      single,
    } as const;
    draw(
      moves,
      new State(from.cost, from.bound, replaced(tickets, ticket, rest), marks, passing, step),
      { purses, owed: owed - amount, single },
      emit,
      next,
    );
  };
  if (soonest) take(state, soonest, firstOffer);
  else if (single) emit(new State(cost + owed, bound, tickets, marks, passing, trail));

  for (const offer of purses) {
    const most = offer.allowance * (single ? MOST_AT_ONCE.credit : MOST_AT_ONCE.strips);
    if (
      offer.kind.held ||
      !isUsable(offer) ||
      owed > most ||
      (offer.index < firstOffer && owed > offer.allowance)
    )
      continue;
    for (const { option, excess } of moves.pricedFor(offer)) {
      if ((soonest && soonest.option.closes <= option.closes) || bound + excess > moves.limit) continue;
      take(
        new State(cost + option.sale.price, bound + excess, tickets, marks, passing, trail),
        newTicket(option),
        offer.index,
      );
    }
  }
}
