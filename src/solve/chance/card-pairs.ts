// A card that is spent while another waits. See "Card tables" in docs/internals/chance-proofs.md.
import type { CardTable } from './card-table.js';
import type { Layout } from './layout.js';
import type { MenuItem, Product } from './product.js';
import { type SearchSpace, TIE, type Worth } from './space.js';

export interface CardInHand {
  readonly product: Product;
  readonly end: number;
  readonly units: number;
}

/** A state that holds just two cards. */
export interface Pair {
  readonly stage: number;
  readonly sooner: CardInHand;
  readonly later: CardInHand;
}

/** Values pairs whose later card has the table. It keeps nothing from one to the next. */
export class CardPairs {
  /** The cells that have been filled so far. */
  work = 0;
  /** A row for each stage until the sooner card ends, and a column for each number of days that it has units for. */
  private costs = new Float64Array(0);
  private leftovers = new Float64Array(0);
  private width = 0;

  constructor(
    private readonly table: CardTable,
    private readonly layout: Layout,
    private readonly space: SearchSpace,
  ) {}

  /** Undefined if a day before the sooner card's end has a move that is not valued here. */
  worthOf(pair: Pair): Worth | undefined {
    const { stage: first, sooner, later } = pair;
    if (later.product !== this.table.card || !this.table.pooling[sooner.product.index]) return undefined;
    const days = this.daysOf(pair);
    if (days === undefined) return undefined;
    this.width = days + 1;
    const cells = (sooner.end - first + 1) * this.width;
    if (this.costs.length < cells) {
      this.costs = new Float64Array(2 * cells);
      this.leftovers = new Float64Array(2 * cells);
    }
    for (let stage = sooner.end; stage >= first; stage--) if (!this.fill(pair, stage)) return undefined;
    this.work += cells;
    return { cost: this.costs[days], leftover: this.leftovers[days] };
  }

  /** How many days the sooner card has units for. Undefined unless each day takes as many, and is as plain as a table's. */
  private daysOf({ stage: first, sooner, later }: Pair): number | undefined {
    const { table } = this;
    const { unitsBefore, byDay } = table.card;
    if (table.cellOf(first, later.end, later.units) < 0) return undefined;
    if (!byDay && first < table.singlesLastFrom) return undefined;
    let perDay = 0;
    for (let stage = first; stage < sooner.end; stage++) {
      const units = unitsBefore[stage + 1] - unitsBefore[stage];
      perDay ||= units;
      if (!table.hasRowAt(stage) || (units > 0 && (units !== perDay || sooner.units % units !== 0)))
        return undefined;
      for (const item of this.space.menu.needed[stage])
        if (this.isToBeTried(item, stage, sooner, later) && table.stageAfter(item, stage, later.end) === 0)
          return undefined;
    }
    return perDay > 0 ? sooner.units / perDay : undefined;
  }

  /** False for a card that the sooner one goes before, and for a pass that outlasts both. */
  private isToBeTried(item: MenuItem, stage: number, sooner: CardInHand, later: CardInHand): boolean {
    const { isPass, covers } = item.product;
    return (
      covers[this.layout.timeline.legStart[stage]] === 1 &&
      !this.table.outlasts(item, stage, isPass ? later.end : sooner.end)
    );
  }

  /** False if it needs a cell that the table does not know. */
  private fill(pair: Pair, stage: number): boolean {
    const { table, layout, costs, leftovers, width } = this;
    const { sooner, later } = pair;
    const row = (stage - pair.stage) * width;
    const alone = table.cellOf(stage, later.end, later.units);
    if (alone < 0) return false;
    for (let cell = row; cell < row + (stage === sooner.end ? width : 1); cell++) {
      costs[cell] = table.costs[alone];
      leftovers[cell] = table.leftovers?.[alone] ?? 0;
    }
    if (stage === sooner.end) return true;

    const chance = layout.timeline.chances[stage];
    if (chance > 0 && !this.valueTravel(pair, stage)) return false;
    for (let cell = row + 1; cell < row + width && chance < 1; cell++) {
      costs[cell] = (chance > 0 ? chance * costs[cell] : 0) + (1 - chance) * costs[cell + width];
      leftovers[cell] = chance * leftovers[cell] + (1 - chance) * leftovers[cell + width];
    }
    return true;
  }

  private valueTravel({ stage: first, sooner, later }: Pair, stage: number): boolean {
    const { table, layout, costs, leftovers, width } = this;
    const { unitsBefore, byDay } = table.card;
    const row = (stage - first) * width;
    const bare = table.withNoCard[stage];
    for (let cell = row + 1; cell < row + width; cell++) {
      costs[cell] = bare.cost;
      leftovers[cell] = bare.leftover;
    }
    const leg = layout.timeline.legStart[stage];
    const isCovered = unitsBefore[stage + 1] > unitsBefore[stage];
    if (isCovered) this.offer(row, width - 1, 0, 0);
    if (byDay || !isCovered)
      this.offer(row, width, layout.timeline.instance.rides[leg] * layout.plainPrices[leg], 0);

    for (const item of this.space.menu.needed[stage]) {
      if (!this.isToBeTried(item, stage, sooner, later)) continue;
      const resumes = table.stageAfter(item, stage, later.end);
      const leftover = layout.leftovers?.ofTicket(item, stage, item.product.allowance - 1) ?? 0;
      if (resumes <= sooner.end) {
        this.offer(row, (resumes - stage) * width, item.sale.price, leftover);
        continue;
      }
      const alone = table.cellOf(resumes, later.end, later.units);
      if (alone < 0) return false;
      const [cost, left] = [item.sale.price + table.costs[alone], leftover + (table.leftovers?.[alone] ?? 0)];
      for (let cell = row + 1; cell < row + width; cell++) this.take(cell, cost, left);
    }
    return true;
  }

  /** A move that costs `price`, and leads from each cell of the row to the one that is `shift` further on. */
  private offer(row: number, shift: number, price: number, leftover: number): void {
    for (let cell = row + 1; cell < row + this.width; cell++)
      this.take(cell, price + this.costs[cell + shift], leftover + this.leftovers[cell + shift]);
  }

  private take(cell: number, cost: number, leftover: number): void {
    if (cost >= this.costs[cell] * TIE) return;
    this.costs[cell] = cost;
    this.leftovers[cell] = leftover;
  }
}
