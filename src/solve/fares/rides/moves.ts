// The ways to cover a ride that are worth trying. The rules are under "The search by rides" in docs/internals/plan-proofs.md.
import type { Clock, Single } from './course.js';
import type { Offer, Option } from './offer.js';
import { isStock } from './prices.js';
import { draw } from './purse.js';
import {
  type Chain,
  CLOSED,
  newTicket,
  type Purchase,
  replaced,
  State,
  type Ticket,
  type Trail,
} from './state.js';
import type { Substitutes } from './sums.js';
import type { Sweep } from './sweep.js';

/** An option that is on sale for the ride, and what it costs beyond what it could gain. */
export interface Priced {
  readonly option: Option;
  readonly excess: number;
}

const NO_CLOCKS: readonly Clock[] = [];

export class Moves {
  /** A state whose bound is above this cannot beat the best plan. */
  limit = Infinity;
  private ride = 0;
  private skipBit = 0;
  private clocks = NO_CLOCKS;
  /** The tickets on sale that cover the ride, and one offer for each fare of strips that does. */
  private onSale: Offer[] = [];
  private strips: Offer[] = [];
  /** Whether anything but a tap could make it worth paying for a ride that is free. */
  private mayPayAnyway = false;
  private readonly priced: (readonly Priced[] | undefined)[] = [];

  constructor(
    readonly sweep: Sweep,
    private readonly substitutes: (offer: Offer) => Substitutes | undefined,
    private readonly emit: (state: State) => void,
  ) {}

  beginRide(): void {
    const { course, ride, openDays } = this.sweep;
    const leg = course.order.leg[ride];
    const bit = openDays.findIndex(({ firstLeg, stopLeg }) => firstLeg <= leg && leg < stopLeg);
    this.ride = ride;
    this.skipBit = bit < 0 ? 0 : 1 << bit;
    this.clocks = course.clocksOf.get(course.order.rider[ride]) ?? NO_CLOCKS;
    this.onSale = [];
    this.strips = [];
    for (const offer of course.offersOf[ride]) {
      this.priced[offer.index] = undefined;
      if (offer.role === 'single' || !this.covers(offer)) continue;
      if (offer.role === 'ticket' && !offer.kind.held) this.onSale.push(offer);
      if (offer.role === 'strips' && !this.strips.some(({ pool }) => pool === offer.pool))
        this.strips.push(offer);
    }
    this.mayPayAnyway =
      this.strips.some((offer) => offer.hasSideEffect(this.sweep.date)) ||
      course.singlesOf[ride].some(({ offer }) => offer.hasSideEffect(this.sweep.date)) ||
      this.onSale.some(
        (offer) => !offer.kind.terms.expires && this.pricedFor(offer).some(({ option }) => option.beatsRise),
      );
  }

  /** Emits the states that follow this one once the ride is covered. */
  expand(state: State): void {
    if (state.passing.skips & this.skipBit) this.emit(state);
    else this.cover(state);
  }

  private cover(state: State): void {
    const tapMatters = this.clocks.length > 0 && this.clocks.some(({ mark }) => state.marks[mark] === CLOSED);
    const isCovered = this.rideFree(state, tapMatters) && !tapMatters;
    if (isCovered && !this.mayPayAnyway) return;
    for (const single of this.sweep.course.singlesOf[this.ride])
      if (!isCovered || single.offer.hasSideEffect(this.sweep.date))
        for (const open of this.unlocked(state, single.offer)) this.paySingle(open, single);
    for (const offer of this.strips)
      if (!isCovered || offer.hasSideEffect(this.sweep.date))
        for (const open of this.unlocked(state, offer)) this.stamp(open, offer);
    if (!isCovered) this.useTicketsInHand(state);
    for (const offer of this.onSale) this.useNewTickets(state, offer, isCovered);
  }

  /** Whether the ride is an entry of the offer's. */
  meets({ rides, index }: Offer): boolean {
    return rides[this.sweep.next[index]] === this.ride;
  }

  isValid({ option, opens }: Ticket): boolean {
    const { first, last } = this.sweep.course.order;
    return last[this.ride] <= option.closes && first[this.ride] >= opens;
  }

  pricedFor(offer: Offer): readonly Priced[] {
    const found =
      this.priced[offer.index] ?? this.appraise(offer, offer.optionsAt(this.sweep.next[offer.index]));
    this.priced[offer.index] = found;
    return found;
  }

  isOpen({ tickets }: State, { openers }: Offer): boolean {
    return (
      !openers ||
      tickets.some(
        (ticket) =>
          openers.includes(ticket.option.offer) && this.meets(ticket.option.offer) && this.isValid(ticket),
      )
    );
  }

  private covers(offer: Offer): boolean {
    return this.meets(offer) && offer.covers[this.sweep.next[offer.index]] === 1;
  }

  /** Without those that their substitutes beat. */
  private appraise(offer: Offer, options: readonly Option[]): Priced[] {
    const entry = this.sweep.next[offer.index];
    const substitutes = offer.role === 'ticket' ? this.substitutes(offer) : undefined;
    const priced: Priced[] = [];
    for (const option of options) {
      if (substitutes?.beat(option, entry)) continue;
      const worth = this.sweep.bound.worth(option, entry, offer.allowance);
      priced.push({ option, excess: isStock(offer) ? 0 : Math.max(0, option.sale.price - worth) });
    }
    return priced;
  }

  /** "Free ride". While a period could still be opened, each free ticket is tried. */
  private rideFree(state: State, tapMatters: boolean): boolean {
    const { cost, bound, tickets, marks, passing, trail } = state;
    let isFree = false;
    const chain = passing.chains.length > 0 ? this.chainFor(passing.chains) : undefined;
    if (chain) {
      const isDearest = chain.owes && this.priceOn(chain) === chain.purchase.sale.price;
      const chains = passing.chains.map((own) =>
        own === chain ? { purchase: own.purchase, closes: own.closes, owes: false } : own,
      );
      this.emit(
        new State(
          cost,
          bound,
          tickets,
          marks,
          isDearest ? { skips: passing.skips, chains, climbing: passing.climbing } : passing,
          this.covering(trail, chain.purchase),
        ),
      );
      return true;
    }
    for (const ticket of tickets) {
      const { offer } = ticket.option;
      if (!this.isFree(ticket) || !this.isOpen(state, offer)) continue;
      this.emit(
        new State(
          cost,
          bound,
          tickets,
          this.tapped(marks, offer),
          passing,
          this.covering(trail, ticket.purchase),
        ),
      );
      isFree = true;
      if (!tapMatters) break;
    }
    return isFree;
  }

  private isFree(ticket: Ticket): boolean {
    const { offer } = ticket.option;
    const needsNothing =
      offer.byDay && (ticket.isTaken || (ticket.left === Infinity && ticket.seats === Infinity));
    return needsNothing && offer.role === 'ticket' && this.covers(offer) && this.isValid(ticket);
  }

  /** One that was priced for this ride comes first. */
  private chainFor(chains: readonly Chain[]): Chain | undefined {
    const last = this.sweep.course.order.last[this.ride];
    const fitting = chains.filter(
      (chain) =>
        last <= chain.closes &&
        this.covers(chain.purchase.offer) &&
        this.priceOn(chain) <= chain.purchase.sale.price,
    );
    return (
      fitting.find((chain) => chain.owes && this.priceOn(chain) === chain.purchase.sale.price) ?? fitting[0]
    );
  }

  private priceOn({ purchase: { offer, sale } }: Chain): number {
    return offer.role === 'single' && offer.kind.terms.isPricedByJourney
      ? offer.priceOf(sale.start, this.ride)
      : 0;
  }

  private paySingle(state: State, { offer, sale, isForLater }: Single): void {
    const { cost, bound, tickets, passing, trail } = state;
    const purchase = { offer, sale };
    const marks = this.tapped(state.marks, offer);
    const after = this.covering(trail, purchase);
    if (offer.mark >= 0 && this.sweep.date >= this.sweep.course.today) {
      const climbing = [...passing.climbing, purchase].sort(
        (a, b) => a.offer.index - b.offer.index || a.sale.price - b.sale.price,
      );
      this.emit(
        new State(
          cost,
          bound,
          tickets,
          marks,
          { skips: passing.skips, chains: passing.chains, climbing },
          after,
        ),
      );
      return;
    }
    const chained = this.chained(state, purchase, isForLater);
    if (offer.purses.length === 0)
      this.emit(new State(cost + sale.price, bound, tickets, marks, chained, after));
    else
      draw(
        this,
        new State(cost, bound, tickets, marks, chained, after),
        { purses: offer.purses, owed: sale.price, single: purchase },
        this.emit,
      );
  }

  private stamp(state: State, { purses, kind }: Offer): void {
    const owed = kind.terms.takes(this.sweep.course.order.journey[this.ride]);
    draw(this, state, { purses, owed, single: undefined }, this.emit);
  }

  private useTicketsInHand(state: State): void {
    const { tickets } = state;
    for (let at = 0; at < tickets.length; at++) {
      const ticket = tickets[at];
      const { offer, closes } = ticket.option;
      if (!this.hasRoom(ticket) || (this.isFree(ticket) && this.isOpen(state, offer))) continue;
      if (this.hasEarlierTwin(tickets, offer, closes, at)) continue;
      for (const open of this.unlocked(state, offer)) this.use(open, ticket, ticket);
    }
  }

  private useNewTickets(state: State, offer: Offer, isCovered: boolean): void {
    const opened = offer.mark >= 0 ? state.marks[offer.mark] : CLOSED;
    const choices = opened === CLOSED ? this.pricedFor(offer) : this.appraise(offer, offer.optionsOn(opened));
    for (const { option, excess } of choices) {
      if (state.bound + excess > this.limit) continue;
      if (
        !option.beatsRise &&
        (isCovered || this.hasEarlierTwin(state.tickets, offer, option.closes, Infinity))
      )
        continue;
      for (const { cost, bound, tickets, marks, passing, trail } of this.unlocked(state, offer))
        this.use(
          new State(cost + option.sale.price, bound + excess, tickets, marks, passing, trail),
          undefined,
          newTicket(option),
        );
    }
  }

  private hasRoom(ticket: Ticket): boolean {
    const { offer } = ticket.option;
    const hasUnit = ticket.left > 0 || (ticket.isTaken && offer.byDay);
    return (
      offer.role === 'ticket' &&
      hasUnit &&
      (ticket.isTaken || ticket.seats > 0) &&
      this.covers(offer) &&
      this.isValid(ticket)
    );
  }

  /** "Soonest first" and "Spare seat", among tickets of one fare that last whole days. `position` is that of the ticket in hand, if it is one. */
  private hasEarlierTwin(
    tickets: readonly Ticket[],
    offer: Offer,
    closes: number,
    position: number,
  ): boolean {
    if (offer.kind.minutes > 0) return false;
    for (let at = 0; at < tickets.length; at++) {
      const { option } = tickets[at];
      const isTwin = option.offer.pool === offer.pool && option.offer.kind.minutes === 0 && at !== position;
      if (!isTwin || !this.hasRoom(tickets[at])) continue;
      const isSooner = option.closes < closes || (option.closes === closes && at < position);
      if (offer.seats === Infinity ? isSooner : offer.allowance === Infinity && at < position) return true;
    }
    return false;
  }

  /** `old` is the ticket as the state has it, unless it is new. */
  private use(state: State, old: Ticket | undefined, ticket: Ticket): void {
    const { option, purchase, isTaken, opens } = ticket;
    const { offer } = option;
    const left = offer.byDay && isTaken ? ticket.left : ticket.left - 1;
    const seats = isTaken ? ticket.seats : ticket.seats - 1;
    const holdsDay = seats < Infinity || (offer.byDay && left < Infinity);
    const tickets = replaced(state.tickets, old, { option, purchase, left, seats, isTaken: holdsDay, opens });
    const passing = this.chained(state, purchase, false);
    this.emit(
      new State(
        state.cost,
        state.bound,
        tickets,
        this.tapped(state.marks, offer),
        passing,
        this.covering(state.trail, purchase),
      ),
    );
  }

  /** The state itself if the offer needs no ticket that it lacks, and otherwise the state with each that would do. */
  private unlocked(state: State, offer: Offer): readonly State[] {
    if (this.isOpen(state, offer)) return [state];
    const { cost, bound, tickets, marks, passing, trail: earlier } = state;
    return (offer.openers ?? [])
      .filter((opener) => !opener.kind.held && this.meets(opener))
      .flatMap((opener) => this.pricedFor(opener))
      .filter(({ excess }) => bound + excess <= this.limit)
      .map(({ option, excess }) => {
        const ticket = newTicket(option);
        const trail = {
          earlier,
          ride: this.ride,
          purchase: ticket.purchase,
          act: 'has',
          amount: 0,
          single: undefined,
        } as const;
        return new State(
          cost + option.sale.price,
          bound + excess,
          replaced(tickets, undefined, ticket),
          marks,
          passing,
          trail,
        );
      });
  }

  /** With the transfer that the ride begins, if a later ride fits in it. */
  private chained({ passing }: State, purchase: Purchase, owes: boolean): State['passing'] {
    const { offer } = purchase;
    const entry = this.sweep.next[offer.index];
    const end = offer.kind.transfer > 0 ? offer.chainEnd(entry) : entry;
    if (end <= entry + 1) return passing;
    const { last } = this.sweep.course.order;
    const closes = Math.min(
      offer.chainCloses(entry),
      Math.max(last[offer.rides[entry + 1]], last[offer.rides[end - 1]]),
    );
    return {
      skips: passing.skips,
      chains: [...passing.chains, { purchase, closes, owes }],
      climbing: passing.climbing,
    };
  }

  private tapped(marks: readonly number[], { kind }: Offer): readonly number[] {
    let after = marks;
    if (kind.taps)
      for (const { mark } of this.clocks)
        if (after[mark] === CLOSED) after = after.with(mark, this.sweep.date);
    return after;
  }

  private covering(earlier: Trail | undefined, purchase: Purchase): Trail {
    return { earlier, ride: this.ride, purchase, act: 'covers', amount: 0, single: undefined };
  }
}
