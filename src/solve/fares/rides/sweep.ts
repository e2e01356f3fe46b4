// Where the search stands, which is the same for all its states, and what the end of a cell makes of each.
import { climb, periodOf } from '../../../tariff/ladder.js';
import { dayAt } from '../../../tariff/times.js';
import type { Bound } from './bound.js';
import type { Course } from './course.js';
import type { Offer, Option } from './offer.js';
import { CLOSED, compareTickets, NOTHING_PASSING, newTicket, replaced, State, type Ticket } from './state.js';

/** In ranking, a ticket in hand counts for a little less than it could be worth, as some of it may go unused. */
const DOUBT_IN_CARD = 0.02;
const DOUBT_IN_PASS = 0.00001;

/** A day of a choice, in the present cell. */
interface OpenDay {
  readonly choice: Course['choices'][number];
  readonly index: number;
  /** The choice's days after this one. */
  readonly later: number;
  readonly firstLeg: number;
  readonly stopLeg: number;
}

export class Sweep {
  ride = 0;
  /** By offer: its first entry that is still to come. */
  readonly next: Int32Array;
  openDays: readonly OpenDay[] = [];
  private cell = 0;
  private readonly openDaysOf = new Map<number, OpenDay[]>();
  /** The choices that have begun and not ended. */
  private readonly begun = new Set<number>();
  /** Of the cell that has just ended: the marks that go back to 0. */
  private cleared: number[] = [];

  constructor(
    readonly course: Course,
    readonly bound: Bound,
    /** By offer: `unitsBefore`. */
    readonly units: readonly Float64Array[],
  ) {
    this.next = new Int32Array(course.offers.length);
    for (const [index, choice] of course.choices.entries()) {
      for (const [at, { cell, first, stop }] of choice.days.entries()) {
        const day = { choice, index, later: choice.days.length - 1 - at, firstLeg: first, stopLeg: stop };
        this.openDaysOf.set(cell, [...(this.openDaysOf.get(cell) ?? []), day]);
      }
    }
  }

  get date(): number {
    return this.course.order.date[this.ride] ?? Infinity;
  }

  /** With no ticket, and the ladders as they stand today. */
  emptyState(): State {
    const { offers, clocksOf, order, today } = this.course;
    const marks = new Array<number>(this.course.marks).fill(0);
    for (const { mark } of [...clocksOf.values()].flat()) marks[mark] = CLOSED;
    for (const offer of offers) {
      const { ladder } = offer.kind.terms.fare;
      const first = order.date[offer.rides[offer.entryAfter(today - 1)]];
      if (ladder && offer.mark >= 0 && first <= periodOf(ladder, today)[1])
        marks[offer.mark] = offer.kind.standing(offer.owner);
    }
    const gains = offers.reduce((sum, offer) => sum + (offer.kind.held ? this.heldGain(offer) : 0), 0);
    return new State(0, this.bound.rest[0] - gains, [], marks, NOTHING_PASSING, undefined);
  }

  /** The state with each ending of a held ticket. */
  holding({ cost, bound, tickets, marks, passing, trail: earlier }: State, offer: Offer): State[] {
    const most = this.heldGain(offer);
    return offer.optionsAt(0).map((option) => {
      const ticket = newTicket(option);
      const trail = {
        earlier,
        ride: offer.rides[0],
        purchase: ticket.purchase,
        act: 'has',
        amount: 0,
        single: undefined,
      } as const;
      const state = new State(
        cost + option.sale.price,
        bound + most - this.gain(option),
        replaced(tickets, undefined, ticket),
        marks,
        passing,
        trail,
      );
      state.rank = state.bound;
      return state;
    });
  }

  private gain(option: Option): number {
    return this.bound.worth(option, 0, option.offer.allowance) - option.sale.price;
  }

  private heldGain(offer: Offer): number {
    return offer.optionsAt(0).reduce((most, option) => Math.max(most, this.gain(option)), 0);
  }

  /** The states that travel or skip each of the cell's days to choose. */
  beginCell(states: State[]): State[] {
    this.openDays = this.openDaysOf.get(this.cell) ?? [];
    return this.openDays.reduce(
      (before, { choice: { mark, skips }, later }, bit) =>
        before.flatMap((state) => {
          const { cost, bound, tickets, marks, passing, trail } = state;
          const going = skips - marks[mark] <= later ? [state] : [];
          if (marks[mark] === skips) return going;
          const skipping = {
            skips: passing.skips | (1 << bit),
            chains: passing.chains,
            climbing: passing.climbing,
          };
          return [
            ...going,
            new State(cost, bound, tickets, marks.with(mark, marks[mark] + 1), skipping, trail),
          ];
        }),
      states,
    );
  }

  endRide(): void {
    for (const { index } of this.course.offersOf[this.ride]) this.next[index]++;
    this.ride++;
  }

  /** After the cell's last ride, and before any state is settled. */
  endCell(): void {
    const { order, offersOf, today } = this.course;
    this.cleared = [];
    for (const { choice, index, later } of this.openDays) {
      if (later > 0) this.begun.add(index);
      else {
        this.begun.delete(index);
        this.cleared.push(choice.mark);
      }
    }
    for (let ride = order.cellStart[this.cell]; ride < this.ride && this.course.marks > 0; ride++) {
      for (const { kind, mark, rides, index } of offersOf[ride]) {
        const { ladder } = kind.terms.fare;
        if (!ladder || mark < 0 || order.date[ride] < today) continue;
        if (!(order.date[rides[this.next[index]]] <= periodOf(ladder, order.date[ride])[1]))
          this.cleared.push(mark);
      }
    }
    this.cell++;
  }

  /** Carries a state that has covered a cell to the start of the next, and gives it its bound. Undefined if a chain lacks its dearest ride. */
  settle(state: State): State | undefined {
    const { bound, next, course } = this;
    const { chains, climbing } = state.passing;
    if (chains.length > 0 && chains.some(({ owes }) => owes)) return undefined;
    let { cost, marks } = state;
    for (let first = 0, stop = 0; first < climbing.length; first = stop) {
      const { offer } = climbing[first];
      const full: number[] = [];
      for (; climbing[stop]?.offer === offer; stop++) full.push(climbing[stop].sale.price);
      const { ladder } = offer.kind.terms.fare;
      const { prices, standing } = ladder
        ? climb(ladder, marks[offer.mark], full)
        : { prices: full, standing: 0 };
      for (const price of prices) cost += price;
      marks = marks.with(offer.mark, standing);
    }
    if (marks.length > 0) marks = this.currentMarks(marks);

    const tickets = this.liveTickets(state.tickets);
    let [worth, doubt] = [0, 0];
    for (let at = 0; at < tickets.length; at++) {
      const { option, left } = tickets[at];
      const own = bound.worth(
        option,
        tickets.length > 1 ? this.firstOfUse(tickets, at) : next[option.offer.index],
        left,
      );
      worth += own;
      doubt += own * (left === Infinity ? DOUBT_IN_PASS : DOUBT_IN_CARD);
    }
    for (const index of this.begun)
      worth += (course.choices[index].skips - marks[course.choices[index].mark]) * bound.dearestDay[index];
    const least = cost + Math.max(0, bound.rest[this.cell] - worth);
    const settled = new State(cost, least, tickets, marks, NOTHING_PASSING, state.trail);
    settled.rank = least + doubt + 1e-9 * cost;
    return settled;
  }

  /** The ticket's first entry after those that a pass in hand takes anyway. Of two passes that take each other's, the later does. */
  private firstOfUse(tickets: readonly Ticket[], position: number): number {
    const { offer } = tickets[position].option;
    let entry = this.next[offer.index];
    for (let at = 0; at < tickets.length; at++) {
      const { offer: pass, closes } = tickets[at].option;
      if (at === position || !this.course.shadows(pass, offer)) continue;
      if (at > position || !this.course.shadows(offer, pass))
        entry = Math.max(entry, offer.entryAfter(dayAt(closes)));
    }
    return entry;
  }

  private currentMarks(before: readonly number[]): readonly number[] {
    let marks = before;
    for (const mark of this.cleared) if (marks[mark] !== 0) marks = marks.with(mark, 0);
    for (const clocks of this.course.clocksOf.values())
      for (const { mark, period } of clocks)
        if (marks[mark] !== CLOSED && marks[mark] + period <= this.date) marks = marks.with(mark, CLOSED);
    return marks;
  }

  /** The same list, unless some ticket has changed. Units that could never be spent are dropped. */
  private liveTickets(before: readonly Ticket[]): readonly Ticket[] {
    const { order } = this.course;
    const isNewDay = order.date[this.ride - 1] !== this.date;
    let tickets: Ticket[] | undefined;
    for (let at = 0; at < before.length; at++) {
      const ticket = before[at];
      const { option, purchase } = ticket;
      const { offer, end } = option;
      const [entry, units] = [this.next[offer.index], this.units[offer.index]];
      const left =
        end <= entry
          ? 0
          : ticket.left === Infinity
            ? Infinity
            : Math.min(ticket.left, units[end] - units[entry]);
      const seats = isNewDay ? offer.seats : ticket.seats;
      const opens = isNewDay ? -Infinity : ticket.opens;
      const isSame =
        left === ticket.left &&
        left > 0 &&
        seats === ticket.seats &&
        opens === ticket.opens &&
        !ticket.isTaken;
      if (!isSame) tickets ??= before.slice(0, at);
      if (left > 0) tickets?.push(isSame ? ticket : { option, purchase, left, seats, isTaken: false, opens });
    }
    return tickets && tickets.length > 1 ? tickets.sort(compareTickets) : (tickets ?? before);
  }
}
