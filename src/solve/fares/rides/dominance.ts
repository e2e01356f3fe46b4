// Thins out the states at the start of a cell. See "The search by rides" in docs/internals/plan-proofs.md.
import { memo } from '../../../model/memo.js';
import { mostLost } from '../../../tariff/ladder.js';
import { dayAt } from '../../../tariff/times.js';
import type { Meter, Steps } from '../../budget.js';
import { mix } from './frontier.js';
import type { Offer } from './offer.js';
import type { State, Ticket } from './state.js';
import type { Substitutes } from './sums.js';
import type { Sweep } from './sweep.js';

/** Every state is compared with so many of the best, and so many of the best that have the same passes. */
const RIVALS = 6;
const RIVALS_ALIKE = 48;

export class Dominance {
  /** By mark: the offer whose ladder it is for. Any other mark must be equal. */
  private readonly ladders: (Offer | undefined)[] = [];
  /** For each ticket of the state under test: what it costs to do without it. */
  private readonly replacements: number[] = [];
  private readonly serving = memo((pair: number): boolean => {
    const { offers } = this.sweep.course;
    return this.serves(offers[Math.floor(pair / offers.length)], offers[pair % offers.length]);
  });

  constructor(
    private readonly sweep: Sweep,
    private readonly substitutes: (offer: Offer) => Substitutes | undefined,
    private readonly meter: Meter,
  ) {
    for (const offer of sweep.course.offers)
      if (offer.mark >= 0 && offer.kind.period === 0) this.ladders[offer.mark] = offer;
  }

  /** Of states from the most promising on: the first `width` that no other dominates, and the lowest bound of those that found no room. */
  *prune(states: State[], width: number): Steps<{ kept: State[]; lowestCut: number }> {
    let lowestCut = Infinity;
    if (states.length < 2) return { kept: states, lowestCut };
    const kept: State[] = [];
    const groups = new Map<number, State[]>();
    const groupOf = (key: number): State[] => groups.get(key) ?? (groups.set(key, []).get(key) as State[]);
    for (const state of states) {
      if (kept.length >= width && state.bound >= lowestCut) continue;
      if (this.meter.add(30 + 10 * state.tickets.length)) yield;
      for (let at = 0; at < state.tickets.length; at++)
        this.replacements[at] = this.replacement(state.tickets[at]);
      const key = this.exactKey(state);
      const leaders = groupOf(key);
      if (this.isDominated(state, leaders)) continue;
      const peers = leaders.length < RIVALS ? undefined : groupOf(this.passesKey(state, key));
      if (peers && this.isDominated(state, peers)) continue;
      if (kept.length >= width) lowestCut = state.bound;
      else {
        kept.push(state);
        if (!peers) leaders.push(state);
        else if (peers.length < RIVALS_ALIKE) peers.push(state);
      }
    }
    return { kept, lowestCut };
  }

  private isPinned({ pinnedUntil }: Offer): boolean {
    return pinnedUntil > this.sweep.date;
  }

  private exactKey({ marks, tickets }: State): number {
    let key = 0;
    for (let mark = 0; mark < marks.length; mark++) if (!this.ladders[mark]) key = mix(key, marks[mark] + 1);
    for (const { option, left } of tickets)
      if (option.offer.role === 'strips' && this.isPinned(option.offer)) key = mix(key, left);
    return key >> 2;
  }

  private passesKey({ tickets }: State, exact: number): number {
    let key = mix(exact, 1);
    for (const { option, left } of tickets)
      if (left === Infinity) key = mix(key, option.offer.index + (option.end << 8));
    return key >> 2;
  }

  private isDominated(state: State, rivals: readonly State[]): boolean {
    this.meter.work += 8 * rivals.length;
    for (const rival of rivals) if (rival.cost <= state.cost && this.canCopy(rival, state)) return true;
    return false;
  }

  /** The least of buying it again and paying in cash. */
  private replacement(ticket: Ticket): number {
    const { offer, sale, end } = ticket.option;
    const cash = this.inCash(ticket, this.sweep.next[offer.index], ticket.left);
    if (this.isPinned(offer)) return offer.role === 'credit' ? cash : Infinity;
    if (offer.kind.held || end === 0) return cash;
    return Math.min(
      cash,
      sale.last === Infinity ? offer.kind.sales(0).dearestFrom(this.sweep.date) : sale.price,
    );
  }

  /** For so many of its units, spent on entries from one on. */
  private inCash({ option: { offer, end } }: Ticket, from: number, units: number): number {
    if (from >= end || units <= 0) return 0;
    const before = this.sweep.units[offer.index];
    if (offer.role === 'credit') return Math.min(units, before[end] - before[from]);
    const substitutes = this.substitutes(offer);
    if (!substitutes) return Infinity;
    return Math.min(
      substitutes.between(from, end),
      substitutes.forUnits(units, this.sweep.next[offer.index]),
    );
  }

  /** Whether `a`, with the money that it has spent less, can do whatever `b` can. */
  private canCopy(a: State, b: State): boolean {
    let money = b.cost - a.cost;
    for (let mark = 0; a.marks !== b.marks && mark < a.marks.length && money >= 0; mark++) {
      if (a.marks[mark] === b.marks[mark]) continue;
      const terms = this.ladders[mark]?.kind.terms;
      money -= terms ? mostLost(terms, a.marks[mark], b.marks[mark]) : Infinity;
    }
    let used = 0;
    for (let at = 0; at < b.tickets.length && money >= 0; at++) {
      const ticket = b.tickets[at];
      let cheapest = this.replacements[at];
      let standIn = 0;
      // Only as many tickets stand in as `used` has bits.
      for (let other = 0, bit = 1; other < a.tickets.length && bit !== 0; other++, bit <<= 1) {
        const own = a.tickets[other];
        const cost = used & bit ? Infinity : this.shortfall(own, ticket);
        if (cost >= cheapest) continue;
        cheapest = cost;
        standIn = own.left === Infinity && own.seats === Infinity ? 0 : bit;
      }
      used |= standIn;
      money -= cheapest;
    }
    if (!(money >= 0)) return false;
    // A larger stock could keep it from renewing before a rise.
    return a.tickets.every(
      ({ option }, at) => !this.isPinned(option.offer) || (at < 32 && (used & (1 << at)) !== 0),
    );
  }

  /** What it costs to make do with `own` in place of the ticket. */
  private shortfall(own: Ticket, ticket: Ticket): number {
    const [outer, inner] = [own.option.offer, ticket.option.offer];
    const { next, course } = this.sweep;
    if (own.seats < ticket.seats || own.opens > ticket.opens) return Infinity;
    if (outer !== inner && !this.serving(outer.index * course.offers.length + inner.index)) return Infinity;
    if (this.isPinned(inner) || this.isPinned(outer)) {
      const isAlike = outer.kind.fare === inner.kind.fare && own.option.closes === ticket.option.closes;
      return isAlike && (own.left === ticket.left || (own.left < ticket.left && inner.role === 'credit'))
        ? ticket.left - own.left
        : Infinity;
    }
    const lacking =
      own.left < ticket.left ? this.inCash(ticket, next[inner.index], ticket.left - own.left) : 0;
    if (own.option.closes >= ticket.option.closes) return lacking;
    const late = outer === inner ? own.option.sure : inner.entryAfter(dayAt(own.option.closes + 1) - 1);
    // If it runs out before it ends, the late rides are among those that it lacks units for.
    return Math.max(lacking, this.inCash(ticket, Math.max(next[inner.index], late), ticket.left));
  }

  /** Whether a ticket of `outer` can do all that one of `inner` can, as far as dates, units and seats allow. */
  private serves(outer: Offer, inner: Offer): boolean {
    const { offers, clocksOf } = this.sweep.course;
    const { isPass } = outer;
    if (outer.pool !== inner.pool && !(isPass && inner.role !== 'credit')) return false;
    if (outer.pool === inner.pool && (outer.role !== inner.role || (outer.byDay !== inner.byDay && !isPass)))
      return false;
    if (outer.openers && `${outer.kind.requires}` !== `${inner.kind.requires}`) return false;
    if (clocksOf.size > 0 && outer.kind.taps !== inner.kind.taps) return false;
    if (offers.some(({ openers }) => openers?.includes(inner) && !openers.includes(outer))) return false;
    return outer.hasEntriesOf(inner, (entry) => inner.covers[entry]);
  }
}
