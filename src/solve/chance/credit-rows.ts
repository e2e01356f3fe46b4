// States that differ only in how much credit is left, valued together. See "Credit rows" in docs/internals/chance-proofs.md.
import { greatestDivisor } from '../../model/divisor.js';
import { memo } from '../../model/memo.js';
import type { Layout } from './layout.js';
import type { DayMoves, MoveRecord } from './moves/index.js';
import type { Product } from './product.js';
import { type SearchSpace, TIE, type Worth } from './space.js';
import { Tuples } from './tuples.js';

/** In all of one search's rows. */
const MOST_BYTES = 80_000_000;
/** So many cells take about as long as one state, and as one step of finding moves. */
const CELLS_PER_STATE = 200;
const CELLS_PER_STEP = 30;
/** One state in so many is counted towards its row, so that rows with few states take little memory. */
const SAMPLE = 8;

/** Column `n` is the state whose purse has `least + n * stride` units, or `spendable` if that is less. */
export interface Row {
  /** One of its states, and the place of the purse's units in that. */
  readonly state: number;
  readonly place: number;
  readonly least: number;
  readonly stride: number;
  readonly spendable: number;
  readonly width: number;
  /** The columns before this one have so little that the day could empty the purse. */
  readonly firstAmple: number;
  /** About how many of its states the search has valued one by one. */
  visits: number;
  hasBeenTried: boolean;
  /** Missing until it is filled, and for good if it cannot be. */
  cells: Cells | undefined;
  /** Once a policy is followed through it. */
  recorded: readonly RowMove[] | undefined;
}

interface Cells {
  readonly costs: Float64Array;
  /** Only where the long-run cost is wanted. */
  readonly leftovers: Float64Array | undefined;
}

/** From every ample column, it leads to the state `next`, or to the column of `row` that is `shift` further on. */
interface RowMove extends Worth {
  readonly travels: boolean;
  readonly next: number;
  readonly row: Row | undefined;
  readonly shift: number;
  readonly record: MoveRecord | undefined;
}

/** It names each state or row that must be valued before it goes on, and pauses with `undefined`. */
export type Filling = Generator<number | Row | undefined, void>;

const isCredit = ({ kind }: Product): boolean => kind.terms.fare.unit === 'credit';

function strideOf({ unitsBefore }: Product): number {
  let stride = 0;
  for (let stage = 1; stage < unitsBefore.length; stage++)
    stride = greatestDivisor(stride, unitsBefore[stage] - unitsBefore[stage - 1]);
  return Math.max(1, stride);
}

const bytesPerCell = ({ leftovers }: Layout): number => (leftovers ? 2 : 1) * Float64Array.BYTES_PER_ELEMENT;

/** Whether rows are of use, and one for each credit and stage leaves room to spare. */
export function creditFitsInRows(layout: Layout): boolean {
  const { length } = layout.timeline;
  const widths = layout.products.filter(isCredit).map((credit) => credit.allowance / strideOf(credit));
  const cells = widths.reduce((sum, width) => sum + length * width, 0);
  return widths.some((width) => width > length) && cells * bytesPerCell(layout) <= 0.8 * MOST_BYTES;
}

export class CreditRows {
  /** Of all the rows that are filled. */
  bytes = 0;
  work = 0;
  private readonly keys: Tuples;
  private readonly rows: Row[] = [];
  private readonly isFilledAt: Uint8Array;
  private list = new Int32Array(64);
  private readonly strideOf = memo(strideOf);

  private constructor(
    private readonly layout: Layout,
    private readonly moves: DayMoves,
    private readonly worthOf: (state: number) => Worth,
  ) {
    this.keys = new Tuples(layout.timeline.length);
    this.isFilledAt = new Uint8Array(layout.timeline.length + 1);
  }

  /** Undefined if there is no credit, or it may be rounded down or thrown away. */
  static of(
    layout: Layout,
    { keeps, grains }: SearchSpace,
    search: { moves: DayMoves; worthOf: (state: number) => Worth },
  ): CreditRows | undefined {
    const purses = layout.products.filter(isCredit);
    if (purses.length === 0 || keeps || purses.some(({ index }) => (grains?.[index]?.units ?? 1) > 1))
      return undefined;
    return new CreditRows(layout, search.moves, search.worthOf);
  }

  /** Counts a state that is to be valued. Gives its row once that would have been less work than its states so far. */
  dueFor(state: number): Row | undefined {
    if (Math.imul(state, 0x9e3779b1) >>> 0 >= 2 ** 32 / SAMPLE) return undefined;
    const row = this.rowOf(state, true);
    if (!row || row.hasBeenTried || this.columnOf(state, row) < row.firstAmple) return undefined;
    // Where the days all cost the same there are few amounts, and most of a row's could never be reached.
    if (row.width <= this.layout.timeline.length) return undefined;
    row.visits += SAMPLE;
    return row.visits > SAMPLE + row.firstAmple + row.width / CELLS_PER_STATE ? row : undefined;
  }

  /** Undefined if no filled row has the state. */
  lookUp(state: number): Worth | undefined {
    const row = this.knownRowOf(state);
    if (!row?.cells) return undefined;
    const column = this.columnOf(state, row);
    return { cost: row.cells.costs[column], leftover: row.cells.leftovers?.[column] ?? 0 };
  }

  /** The policy's move from a state. Undefined unless that is an ample column of a filled row. */
  bestMove(state: number, travels: boolean): MoveRecord | undefined {
    const row = this.knownRowOf(state);
    if (!row?.cells) return undefined;
    const column = this.columnOf(state, row);
    if (column < row.firstAmple) return undefined;
    row.recorded ??= this.movesOf(row, []);
    let [best, least]: [RowMove | undefined, number] = [undefined, Infinity];
    for (const move of row.recorded ?? []) {
      if (move.travels !== travels) continue;
      const later = move.row?.cells?.costs[columnAfter(move, column)] ?? this.worthOf(move.next).cost;
      if (move.cost + later < least * TIE) [best, least] = [move, move.cost + later];
    }
    if (!best?.row || !best.record) return best?.record;
    const { actions, taps } = best.record;
    return { actions, next: this.stateAt(best.row, columnAfter(best, column)), taps };
  }

  *fill(row: Row): Filling {
    row.hasBeenTried = true;
    const { width, firstAmple } = row;
    const bytes = bytesPerCell(this.layout) * width;
    const hasRoom = (): boolean => this.bytes + bytes <= MOST_BYTES;
    const moves = hasRoom() ? this.movesOf(row) : undefined;
    if (!moves) return;
    for (const move of moves) {
      yield move.row ?? move.next;
      if (move.row && !move.row.cells) return;
    }
    if (!hasRoom()) return;
    this.bytes += bytes;

    const stage = this.moves.wallet.stageOf(row.state);
    const [cells, ifNot] = [this.blank(width), this.blank(width)];
    for (const move of moves) {
      this.offer(move, move.travels ? cells : ifNot, firstAmple);
      this.work += 1 + width / CELLS_PER_STEP;
      yield undefined;
    }
    draw(cells, ifNot, this.layout.timeline.chances[stage]);
    for (let column = row.least > 0 ? 0 : 1; column < firstAmple; column++) {
      const state = this.stateAt(row, column);
      yield state;
      const { cost, leftover } = this.worthOf(state);
      cells.costs[column] = cost;
      if (cells.leftovers) cells.leftovers[column] = leftover;
    }
    row.cells = cells;
    this.isFilledAt[stage] = 1;
  }

  private blank(width: number): Cells {
    return {
      costs: new Float64Array(width).fill(Infinity),
      leftovers: this.layout.leftovers && new Float64Array(width),
    };
  }

  /** Those of the first ample column. Undefined if there is no way to travel, or one keeps the purse but leads to no row. */
  private movesOf(row: Row, records?: MoveRecord[]): RowMove[] | undefined {
    if (row.firstAmple >= row.width) return [];
    const { stack, wallet } = this.moves;
    const state = this.stateAt(row, row.firstAmple);
    const chance = this.layout.timeline.chances[wallet.stageOf(state)];
    const first = stack.count;
    if (chance > 0) this.moves.push(state, true, records);
    const middle = stack.count;
    if (chance < 1) this.moves.push(state, false, records);
    const last = stack.count;
    stack.count = first;
    if (chance > 0 && middle === first) return undefined;

    const moves: RowMove[] = [];
    for (let at = first; at < last; at++) {
      const next = stack.nexts[at];
      const left = this.leftIn(next, state, row.place);
      const target = left === undefined ? undefined : this.rowOf(next, true);
      if (left !== undefined && (!target || left > this.itemAt(state, row.place))) return undefined;
      const shift = target ? this.columnOf(next, target) - row.firstAmple : 0;
      const [cost, leftover] = [stack.costs[at], stack.leftovers[at]];
      moves.push({
        cost,
        leftover,
        travels: at < middle,
        next,
        row: target,
        shift,
        record: records?.[at - first],
      });
    }
    return moves;
  }

  /** What a state's purse has left in the next state. Undefined if it is gone, or has all that it can still spend. */
  private leftIn(next: number, state: number, place: number): number | undefined {
    const { items, starts } = this.moves.wallet.states;
    const [end, product] = [this.itemAt(state, place - 2), this.itemAt(state, place - 1)];
    const { unitsBefore } = this.layout.products[product];
    for (let at = starts[next] + 2; at < starts[next + 1]; at += 3) {
      if (items[at] !== end || items[at + 1] !== product) continue;
      return items[at + 2] < unitsBefore[end] - unitsBefore[items[starts[next]]] ? items[at + 2] : undefined;
    }
    return undefined;
  }

  /** Takes the move in each column from `from` on where it beats those before it. */
  private offer(
    { cost, leftover, next, row, shift }: RowMove,
    { costs, leftovers }: Cells,
    from: number,
  ): void {
    const later = row?.cells ?? cellOf(this.worthOf(next));
    const last = later.costs.length - 1;
    for (let column = from; column < costs.length; column++) {
      const reached = Math.min(column + shift, last);
      const total = cost + later.costs[reached];
      if (total >= costs[column] * TIE) continue;
      costs[column] = total;
      if (leftovers && later.leftovers) leftovers[column] = leftover + later.leftovers[reached];
    }
  }

  private knownRowOf(state: number): Row | undefined {
    return this.isFilledAt[this.moves.wallet.stageOf(state)] ? this.rowOf(state, false) : undefined;
  }

  /** Undefined unless the state has just one purse of credit, with no more than its allowance. */
  private rowOf(state: number, mayAdd: boolean): Row | undefined {
    const { products } = this.layout;
    const length = this.copy(state);
    const { list } = this;
    let place = -1;
    for (let at = 4; at < length; at += 3) {
      if (!isCredit(products[list[at - 1]])) continue;
      if (place >= 0) return undefined;
      place = at;
    }
    if (place < 0 || list[place] > products[list[place - 1]].allowance) return undefined;
    const purse = products[list[place - 1]];
    const stride = this.strideOf(purse);
    list[place] %= stride;
    const id = this.keys.idOf(list, length, mayAdd);
    if (id < 0) return undefined;
    if (id < this.rows.length) return this.rows[id];

    const { unitsBefore, allowance } = purse;
    const [stage, end, least] = [list[0], list[place - 2], list[place]];
    const spendable = unitsBefore[end] - unitsBefore[stage];
    const today = unitsBefore[stage + 1] - unitsBefore[stage];
    const width =
      1 +
      (spendable <= allowance
        ? Math.ceil((spendable - least) / stride)
        : Math.floor((allowance - least) / stride));
    const firstAmple = spendable > today ? Math.min(width, 1 + Math.floor((today - least) / stride)) : width;
    const row = {
      state,
      place,
      least,
      stride,
      spendable,
      width,
      firstAmple,
      visits: 0,
      hasBeenTried: false,
      cells: undefined,
      recorded: undefined,
    };
    this.rows.push(row);
    return row;
  }

  private columnOf(state: number, { place, stride }: Row): number {
    return Math.floor(this.itemAt(state, place) / stride);
  }

  private stateAt({ state, place, least, stride, spendable }: Row, column: number): number {
    const length = this.copy(state);
    this.list[place] = Math.min(spendable, least + column * stride);
    return this.moves.wallet.states.idOf(this.list, length);
  }

  private itemAt(state: number, place: number): number {
    const { items, starts } = this.moves.wallet.states;
    return items[starts[state] + place];
  }

  /** Into `list`. Gives its length. */
  private copy(state: number): number {
    const { items, starts } = this.moves.wallet.states;
    const length = starts[state + 1] - starts[state];
    if (this.list.length < length) this.list = new Int32Array(2 * length);
    for (let at = 0; at < length; at++) this.list[at] = items[starts[state] + at];
    return length;
  }
}

function columnAfter({ row, shift }: RowMove, column: number): number {
  return row ? Math.min(column + shift, row.width - 1) : 0;
}

function cellOf({ cost, leftover }: Worth): Cells {
  return { costs: Float64Array.of(cost), leftovers: Float64Array.of(leftover) };
}

/** Turns the cells for a day of travel into those before the draw. */
function draw({ costs, leftovers }: Cells, ifNot: Cells, chance: number): void {
  for (let column = 0; column < costs.length; column++) {
    costs[column] =
      (chance > 0 ? chance * costs[column] : 0) + (chance < 1 ? (1 - chance) * ifNot.costs[column] : 0);
    if (leftovers && ifNot.leftovers)
      leftovers[column] = chance * leftovers[column] + (1 - chance) * ifNot.leftovers[column];
  }
}
