// The states that hold just one card, valued a row at a time. See "Card tables" in docs/internals/chance-proofs.md.
import { greatestDivisor } from '../../model/divisor.js';
import { isByTheRide } from '../fares/instance.js';
import type { Layout } from './layout.js';
import type { MenuItem, Product } from './product.js';
import { type SearchSpace, TIE, type Worth } from './space.js';

/** It stays so through sums and minima. Such a state is left to the search. */
const UNKNOWN = -Infinity;
/** In all of one search's tables: about 50 MB. */
const MOST_CELLS = 3_000_000;

/** What the search finds for the stage that is to be filled. */
export interface Openings {
  /** With no ticket, before the draw. */
  readonly empty: Worth;
  /** On a day of travel, with no units and then with each of `scrapsAt`, on a card that ends that day. */
  readonly scraps: readonly Worth[];
}

export interface Doubt {
  readonly end: number;
  readonly units: number;
}

/** The cells of the cards with one end: a row for each stage after `first` up to `end`, and a column for each stride of units. */
interface Block {
  readonly first: number;
  readonly end: number;
  /** With a stage added, it is the row's place in `rowStarts`. */
  readonly offset: number;
}

/** The columns of a row that a card can come to. */
interface Span {
  readonly block: Block;
  readonly stage: number;
  /** The cell of column 0. */
  readonly start: number;
  readonly low: number;
  readonly high: number;
}

/** The tables that a search can use. None if any state could have an account, a lock, a tab, times or a ride that nothing takes. */
export function cardTablesOf(layout: Layout, space: SearchSpace): CardTable[] {
  const { menu, caps, spendsCardsFirst, takesFirstMove, keeps, grains } = space;
  if (spendsCardsFirst || takesFirstMove || keeps || grains) return [];
  if (caps.length > 0 || layout.locks.keys.length > 1) return [];
  if (isByTheRide(layout.timeline.instance)) return [];
  const cards = layout.products.filter(
    ({ kind, isCard, allowance }) => isCard && allowance > 1 && !kind.held,
  );
  const isCovered = (items: readonly MenuItem[], stage: number): boolean =>
    !layout.timeline.someLeg(
      stage,
      (leg) => layout.plainPrices[leg] === Infinity && !items.some(({ product }) => product.covers[leg]),
    );
  if (cards.length === 0 || !menu.needed.every(isCovered)) return [];
  const tables: CardTable[] = [];
  let room = MOST_CELLS;
  for (const card of cards) {
    const table = new CardTable(card, layout, space);
    if (table.cells === 0 || table.cells > room) continue;
    room -= table.cells;
    tables.push(table);
  }
  return tables;
}

export class CardTable {
  readonly cells: number = 0;
  /** The cells that have been filled so far. */
  work = 0;
  costs = new Float64Array(0);
  /** Only where the long-run cost is wanted. */
  leftovers: Float64Array | undefined;
  /** By stage: the worth of a day of travel with no ticket. */
  readonly withNoCard: Worth[];
  /** The unknown cells of the last row that the search should `settle`, as all earlier rows depend on them. */
  readonly doubts: Doubt[] = [];
  /** For the row that is being filled: the prices of the cards that could be pooled, the columns that each adds, and by column a bound on a day of travel. */
  private readonly rivalPrices: number[] = [];
  private readonly shifts: number[] = [];
  private readonly bounds: Float64Array;
  /** By end. */
  private readonly blocks: (Block | undefined)[];
  /** Each row's first cell, and then the number of cells. A row ends with all the units that can be spent, or that a card can have. */
  private readonly rowStarts = [0];
  /** The most stages from a purchase to its end. */
  private readonly longest: number = 0;
  /** Every number of units that a card can come to is a multiple of it. */
  private readonly stride: number;
  /** By product: it serves the card, and it is a card that could be pooled with it. */
  private readonly serving: readonly boolean[];
  readonly pooling: readonly boolean[];
  /** From this stage on, a card is always spent before a single is bought. */
  readonly singlesLastFrom: number;
  /** By stage: the first from there on with an early purchase, or a card to open. */
  private readonly nextStop: Int32Array;

  constructor(
    readonly card: Product,
    private readonly layout: Layout,
    private readonly space: SearchSpace,
  ) {
    const { timeline } = layout;
    const { needed, early } = space.menu;
    const { unitsBefore, allowance } = card;
    this.nextStop = timeline.firstFrom(
      (stage) => early[stage].length > 0 || needed[stage].some(({ rises }) => rises),
    );
    this.serving = layout.products.map((other) => other.serves(card));
    this.pooling = layout.products.map(
      (other) => !other.isPass && other.byDay === card.byDay && card.serves(other) && other.serves(card),
    );
    this.singlesLastFrom = card.byDay ? Infinity : stageOfLastRise(card, layout);

    const firsts = new Int32Array(timeline.length + 1).fill(-1);
    let stride = this.singlesLastFrom === 0 ? allowance : 1;
    let hasPools = false;
    for (let stage = timeline.length - 1; stage >= 0; stage--) {
      stride = greatestDivisor(stride, unitsBefore[stage + 1] - unitsBefore[stage]);
      const own = needed[stage].find(({ product }) => product === card);
      if (!own) continue;
      firsts[own.end] = stage;
      for (const { product, end } of needed[stage]) {
        if (end >= own.end || !this.pooling[product.index]) continue;
        hasPools = true;
        stride = greatestDivisor(stride, product.allowance);
      }
    }
    this.stride = stride;
    this.withNoCard = new Array(timeline.length);
    this.blocks = new Array(timeline.length + 1).fill(undefined);
    this.bounds = new Float64Array(hasPools ? 1 + unitsBefore[timeline.length] : 0);
    // A card with no expiry has few states, but for its pools.
    if (!hasPools && !card.kind.terms.expires) return;
    for (const [end, first] of firsts.entries()) {
      if (first < 0 || end <= first + 1) continue;
      this.blocks[end] = { first, end, offset: this.rowStarts.length - 2 - first };
      for (let stage = first + 1; stage <= end && this.cells <= MOST_CELLS; stage++) {
        const spendable = unitsBefore[end] - unitsBefore[stage];
        this.cells += 1 + (hasPools ? spendable : Math.min(spendable, allowance)) / stride;
        this.rowStarts.push(this.cells);
      }
      this.longest = Math.max(this.longest, end - first);
    }
  }

  /** The numbers of units that are too few for the stage's rides. */
  scrapsAt(stage: number): number[] {
    const { unitsBefore } = this.card;
    const scraps: number[] = [];
    for (let units = this.stride; units < unitsBefore[stage + 1] - unitsBefore[stage]; units += this.stride)
      scraps.push(units);
    return scraps;
  }

  /** The cell of a state, or -1 if the table does not know it. */
  cellOf(stage: number, end: number, units: number): number {
    const block = this.blocks[end];
    if (!block || stage <= block.first) return -1;
    const { unitsBefore } = this.card;
    const column = Math.min(units, unitsBefore[end] - unitsBefore[stage]) / this.stride;
    const cell = this.rowStarts[block.offset + stage] + column;
    if (cell >= this.rowStarts[block.offset + stage + 1] || !Number.isInteger(column)) return -1;
    return this.costs[cell] > UNKNOWN ? cell : -1;
  }

  /** Before the first `fill`. */
  clear(): void {
    this.costs = new Float64Array(this.cells).fill(UNKNOWN);
    this.leftovers = this.layout.leftovers && new Float64Array(this.cells);
    const last = this.blocks[this.layout.timeline.length];
    if (last) this.put(this.rowStarts[last.offset + last.end], { cost: 0, leftover: 0 });
  }

  /** Stages must be filled latest first. */
  fill(stage: number, { empty, scraps }: Openings): void {
    const { blocks, layout } = this;
    const { chances, length } = layout.timeline;
    this.doubts.length = 0;
    this.withNoCard[stage] = scraps[0];
    const ending = blocks[stage];
    if (ending) this.put(this.rowStarts[ending.offset + stage], empty);
    if (!this.hasRowAt(stage)) return;
    for (let end = Math.min(length, stage + this.longest); end > stage; end--) {
      const block = blocks[end];
      if (!block || stage <= block.first) continue;
      const { unitsBefore, allowance } = this.card;
      const start = this.rowStarts[block.offset + stage];
      const high = this.rowStarts[block.offset + stage + 1] - start - 1;
      // No card has spent more than all the rides since its first day.
      const fewest = (allowance - unitsBefore[stage] + unitsBefore[block.first]) / this.stride;
      const low = Math.min(high, Math.max(1, fewest));
      const span = { block, stage, start, low, high };
      if (chances[stage] > 0 && !this.valueTravel(span, scraps)) continue;
      this.draw(span);
      this.put(start, empty);
      this.work += 10 + high - low;
    }
  }

  /** Whether the stage has one leg at most, and nothing to buy early or to open. */
  hasRowAt(stage: number): boolean {
    const { legStart } = this.layout.timeline;
    return this.nextStop[stage] !== stage && legStart[stage + 1] - legStart[stage] <= 1;
  }

  /** Whether the item is a pass that leaves no use for a card with that end, or a card that such a one goes before. */
  outlasts({ product, end }: MenuItem, stage: number, cardEnd: number): boolean {
    const { unitsBefore, byDay } = this.card;
    if (end < cardEnd || !this.serving[product.index]) return false;
    return product.isPass || (unitsBefore[stage + 1] > unitsBefore[stage] && product.byDay === byDay);
  }

  private put(cell: number, { cost, leftover }: Worth): void {
    this.costs[cell] = cost;
    if (this.leftovers) this.leftovers[cell] = leftover;
  }

  /** Puts the cost of a day of travel in the cells. False if it has a move that no table can value. */
  private valueTravel(span: Span, scraps: readonly Worth[]): boolean {
    const { card, layout, stride, costs } = this;
    const { block, stage, start, low, high } = span;
    const leg = layout.timeline.legStart[stage];
    const lastScrap = scraps.length - 1;
    for (let column = low; column <= high; column++)
      this.put(start + column, scraps[Math.min(column, lastScrap)]);

    const units = card.unitsBefore[stage + 1] - card.unitsBefore[stage];
    const rides = layout.timeline.instance.rides[leg];
    if (units > 0) this.offer(span, stage + 1, units / stride, 0, 0);
    const withSingles = stage >= this.singlesLastFrom ? Number(units === 0) : Math.max(1, units);
    for (let spent = 0; spent < withSingles; spent++)
      this.offer(span, stage + 1, spent, (rides - spent) * layout.plainPrices[leg], 0);

    let rivals = 0;
    for (const item of this.space.menu.needed[stage]) {
      const { product } = item;
      if (!product.covers[leg] || this.outlasts(item, stage, block.end)) continue;
      const resumes = this.stageAfter(item, stage, block.end);
      if (resumes > 0) {
        const leftover = layout.leftovers?.ofTicket(item, stage, product.allowance - 1) ?? 0;
        this.offer(span, resumes, 0, item.sale.price, leftover);
      } else if (item.end < block.end && this.pooling[product.index] && product.allowance % stride === 0) {
        this.rivalPrices[rivals] = item.sale.price;
        this.shifts[rivals++] = product.allowance / stride;
      } else {
        costs.fill(UNKNOWN, start + low, start + high + 1);
        return false;
      }
    }
    if (rivals > 0) this.ruleOutPools(span, rivals);
    return true;
  }

  /** A move that costs `price`, spends so many columns, and leads to the row of a later stage. */
  private offer(
    { block, start, low, high }: Span,
    later: number,
    spent: number,
    price: number,
    leftover: number,
  ): void {
    const { costs, leftovers, rowStarts } = this;
    const shift = rowStarts[block.offset + later] - start - spent;
    const last = rowStarts[block.offset + later + 1] - 1;
    for (let cell = start + Math.max(low, spent); cell <= start + high; cell++) {
      const next = Math.min(cell + shift, last);
      const cost = price + costs[next];
      if (cost < costs[cell] * TIE) {
        costs[cell] = cost;
        if (leftovers) leftovers[cell] = leftover + leftovers[next];
      }
    }
  }

  /** For a ticket that takes every ride until it is over, and leaves nothing to decide: the stage after it. Else 0. */
  stageAfter({ product, end, link }: MenuItem, stage: number, cardEnd: number): number {
    if (product.byDay && product.allowance === 1) return stage + 1;
    const isPlain = product.isPass && !link?.id && end <= cardEnd;
    return isPlain && Math.min(product.firstMiss[stage + 1], this.nextStop[stage + 1]) >= end ? end : 0;
  }

  /** Leaves unknown each cell for which a second card, which ends sooner, might be worth buying. */
  private ruleOutPools({ block: { end }, stage, start, low, high }: Span, rivals: number): void {
    const { costs, stride, bounds, card, rivalPrices, shifts } = this;
    const isWhole = high * stride === card.unitsBefore[end] - card.unitsBefore[stage];
    for (let column = high; column >= low; column--) {
      const cost = costs[start + column];
      let bound = cost;
      bounds[column] = cost;
      for (let at = 0; at < rivals; at++) {
        const pool = column + shifts[at];
        const withRival =
          rivalPrices[at] + (pool <= high || isWhole ? bounds[Math.min(pool, high)] : UNKNOWN);
        if (withRival < bound) bound = withRival;
      }
      bounds[column] = bound;
      if (bound >= cost * TIE) continue;
      costs[start + column] = UNKNOWN;
      if (bound > UNKNOWN) this.doubts.push({ end, units: column * stride });
    }
  }

  /** Takes the search's value for one of `doubts`. */
  settle(stage: number, { end, units }: Doubt, worth: Worth): void {
    this.put(this.rowStarts[(this.blocks[end] as Block).offset + stage] + units / this.stride, worth);
  }

  /** Turns the costs for a day of travel into those before the draw. */
  private draw({ block, stage, start, low, high }: Span): void {
    const { costs, leftovers, rowStarts } = this;
    const chance = this.layout.timeline.chances[stage];
    const last = rowStarts[block.offset + stage + 2] - 1;
    for (let cell = start + low; cell <= start + high && chance < 1; cell++) {
      const next = Math.min(cell + high + 1, last);
      costs[cell] = (chance > 0 ? chance * costs[cell] : 0) + (1 - chance) * costs[next];
      if (leftovers) leftovers[cell] = chance * leftovers[cell] + (1 - chance) * leftovers[next];
    }
  }
}

/** The first stage from which no single for the card's legs is dearer than one before it. */
function stageOfLastRise({ covers }: Product, { timeline, plainPrices }: Layout): number {
  let dearest = 0;
  for (let stage = timeline.length - 1; stage >= 0; stage--) {
    for (let leg = timeline.legStart[stage + 1] - 1; leg >= timeline.legStart[stage]; leg--) {
      if (!covers[leg]) continue;
      if (plainPrices[leg] < dearest) return stage + 1;
      dearest = plainPrices[leg];
    }
  }
  return 0;
}
