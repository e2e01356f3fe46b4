import { TooLarge } from './account.js';
import type { CardInHand, Pair } from './card-pairs.js';
import type { CardTable } from './card-table.js';
import type { Layout } from './layout.js';
import type { MenuItem, Product } from './product.js';
import type { SearchSpace } from './space.js';
import { Tuples } from './tuples.js';

/** What a state can hold. */
const MOST_UNITS = 2 ** 31 - 1;

/**
 * The tickets in hand while a day is decided, and the numbered states that they are stored in. A state is a stage,
 * an account, and three integers for each ticket, soonest end first.
 */
export class Wallet {
  readonly states: Tuples;
  size = 0;
  readonly products: Product[] = [];
  readonly ends: number[] = [];
  /** What is left of a card or a purse, or the standing on a ladder. For a pass, the id of its `Link`, minus its cut, or 0. */
  readonly units: number[] = [];
  refund = 0;
  private state = new Int32Array(64);
  private length = 0;
  /** More in a purse can be worse, if it keeps the rider from starting another before a rise. */
  private readonly poolsPurses: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly space: SearchSpace,
  ) {
    this.states = new Tuples(layout.timeline.length);
    this.poolsPurses =
      !layout.tabs ||
      !space.menu.needed.some((items) => items.some(({ rises, product }) => rises && product.blocksNext));
  }

  stageOf(id: number): number {
    return this.states.items[this.states.starts[id]];
  }

  /** Takes up a state's tickets, and returns its account. */
  load(id: number): number {
    const { items, starts } = this.states;
    this.size = 0;
    for (let at = starts[id] + 2; at < starts[id + 1]; at += 3) {
      this.products[this.size] = this.layout.products[items[at + 1]];
      this.ends[this.size] = items[at];
      this.units[this.size++] = items[at + 2];
    }
    return items[starts[id] + 1];
  }

  /** Adds so many new tickets, less the units that they spend at once. */
  push({ product, end, link, cut }: MenuItem, count: number, spent: number): void {
    this.add(
      product,
      this.space.grains?.[product.index]?.ends[end] ?? end,
      product.isPass ? (link?.id ?? 0) - cut : count * product.allowance - spent,
    );
  }

  add(product: Product, end: number, units: number): void {
    this.products[this.size] = product;
    this.ends[this.size] = end;
    this.units[this.size++] = units;
  }

  /** For a pass: the minute of the stage from which it takes no ride. */
  cutAt(ticket: number, stage: number): number {
    return this.units[ticket] < 0 && this.ends[ticket] === stage + 1 ? -this.units[ticket] : Infinity;
  }

  /** The state at the stage, with only what is still of use: see "States" in docs/internals/chance-proofs.md. */
  store(stage: number, account: number): number {
    if (this.state.length < 2 + 3 * this.size) this.state = new Int32Array(6 * this.size);
    const { state, products, ends, units } = this;
    const { keeps } = this.space;
    state[0] = stage;
    state[1] = account;
    this.length = 2;
    for (let at = 0; at < this.size && stage < this.layout.timeline.length; at++) {
      const product = products[at];
      if (keeps && !keeps(product)) continue;
      if (product.isPass && units[at] > 0) this.insert(Math.max(stage, ends[at]), product, units[at]);
      else if (ends[at] > stage && (product.isPass || units[at] > 0) && !this.isOutdone(at))
        this.insert(ends[at], product, units[at]);
    }
    return this.states.idOf(state, this.length);
  }

  withNothing(stage: number): number {
    this.size = 0;
    return this.store(stage, 0);
  }

  /** The state with just one card. */
  withCard(stage: number, card: Product, end: number, units: number): number {
    this.size = 1;
    this.products[0] = card;
    this.ends[0] = end;
    this.units[0] = units;
    return this.store(stage, 0);
  }

  /** -1 if the table does not know the state. */
  cellIn(table: CardTable, id: number): number {
    const { items, starts } = this.states;
    const at = starts[id];
    if (starts[id + 1] - at !== 5 || items[at + 3] !== table.card.index) return -1;
    return table.cellOf(items[at], items[at + 2], items[at + 4]);
  }

  /** Undefined unless the state holds just two cards. */
  pairIn(id: number): Pair | undefined {
    const { items, starts } = this.states;
    const start = starts[id];
    const { products } = this.layout;
    if (starts[id + 1] - start !== 8) return undefined;
    if (!products[items[start + 3]].isCard || !products[items[start + 6]].isCard) return undefined;
    const cardAt = (at: number): CardInHand => ({
      product: products[items[at + 1]],
      end: items[at],
      units: items[at + 2],
    });
    return { stage: items[start], sooner: cardAt(start + 2), later: cardAt(start + 5) };
  }

  /** A state that is no worse, and that many others share; -1 if there is none. */
  relaxed(id: number): number {
    this.copy(id);
    const pool = this.pooled();
    return pool < 0 ? this.unlimited() : pool;
  }

  /** With no limit on the steps of an extension. */
  private unlimited(): number {
    const { state, length } = this;
    const { products, links } = this.layout;
    for (let at = 2; at < length; at += 3) {
      if (!products[state[at + 1]].isPass || state[at + 2] <= 0) continue;
      const { id } = links[state[at + 2] - 1].unlimited;
      if (id === state[at + 2]) continue;
      state[at + 2] = id;
      return this.states.idOf(state, length);
    }
    return -1;
  }

  /** With two cards of one scope pooled under the later end. */
  private pooled(): number {
    const { state, length } = this;
    const { products } = this.layout;
    for (let first = 2; first < length; first += 3) {
      const a = products[state[first + 1]];
      for (let second = first + 3; second < length && !a.isPass; second += 3) {
        const b = products[state[second + 1]];
        if (b.isPass || a.byDay !== b.byDay || !a.serves(b) || !b.serves(a)) continue;
        if (!a.isCard && !this.poolsPurses) continue;
        const most = b.unitsBefore[state[second]] - b.unitsBefore[state[0]];
        state[second + 2] = fitting(Math.min(most, state[first + 2] + state[second + 2]));
        state.copyWithin(first, first + 3, length);
        this.length -= 3;
        return this.states.idOf(state, this.length);
      }
    }
    return -1;
  }

  /** The state less a whole card that can be bought again for `refund`; -1 if it has none to spare. */
  refunded(id: number): number {
    this.copy(id);
    const { state, length } = this;
    for (let at = 2; at < length; at += 3) {
      const { refill, allowance, isCard } = this.layout.products[state[at + 1]];
      if (!isCard || refill === Infinity || state[at + 2] <= allowance) continue;
      state[at + 2] -= allowance;
      this.refund = refill;
      return this.states.idOf(state, length);
    }
    return -1;
  }

  private copy(id: number): void {
    const { items, starts } = this.states;
    this.length = starts[id + 1] - starts[id];
    for (let at = 0; at < this.length; at++) this.state[at] = items[starts[id] + at];
  }

  /** Whether a pass in hand does all that the ticket can. Of two that are as good, the first stays. */
  private isOutdone(ticket: number): boolean {
    for (let at = 0; at < this.size; at++)
      if (at !== ticket && this.outdoes(at, ticket) && (at < ticket || !this.outdoes(ticket, at)))
        return true;
    return false;
  }

  private outdoes(pass: number, ticket: number): boolean {
    const { products, ends, units } = this;
    const a = products[pass];
    const b = products[ticket];
    if (!a.isPass || ends[pass] < ends[ticket] || (b.isPass && units[ticket] > 0)) return false;
    if (
      units[pass] < 0 &&
      this.cutAt(pass, ends[pass] - 1) < this.cutAt(ticket, ends[pass] - 1) &&
      ends[pass] === ends[ticket]
    )
      return false;
    const unlocksAlike = a.kind.fare === b.kind.fare && a.opensFrom <= Math.max(b.opensFrom, this.state[0]);
    return (b.opens.length === 0 || unlocksAlike) && a.serves(b);
  }

  private insert(end: number, { index, isPass, role, unitsBefore }: Product, all: number): void {
    const { state } = this;
    const grain = this.space.grains?.[index];
    const units = grain ? all - (all % grain.units) : all;
    if (units === 0 && !isPass) return;
    const most = isPass || role === 'ladder' ? units : unitsBefore[end] - unitsBefore[state[0]];
    let at = 2;
    while (at < this.length && (state[at] < end || (state[at] === end && state[at + 1] < index))) at += 3;
    if (
      at < this.length &&
      state[at] === end &&
      state[at + 1] === index &&
      (!isPass || state[at + 2] === units)
    ) {
      if (!isPass) state[at + 2] = fitting(Math.min(most, state[at + 2] + units));
      return;
    }
    for (let from = this.length - 1; from >= at; from--) state[from + 3] = state[from];
    state[at] = end;
    state[at + 1] = index;
    state[at + 2] = fitting(Math.min(most, units));
    this.length += 3;
  }
}

function fitting(units: number): number {
  if (units > MOST_UNITS) throw new TooLarge();
  return units;
}
