import type { Meter, Steps } from '../budget.js';
import { TooLarge } from './account.js';
import { CardPairs } from './card-pairs.js';
import { type CardTable, cardTablesOf } from './card-table.js';
import { CreditRows, type Filling, type Row } from './credit-rows.js';
import type { Layout } from './layout.js';
import { DayMoves, type MoveRecord } from './moves/index.js';
import { type SearchSpace, TIE, type Worth } from './space.js';

/** The work of one step of the search or of finding moves, in a meter's units. */
const WORK_PER_STEP = 4;
const INTEGERS_PER_STATE = 8;
const CELLS_PER_STATE = 5;
const BYTES_PER_STATE = 80;

/** A state whose moves are being valued. Those for a day of travel come first, up to `middle`. */
interface Frame {
  /** Set if the frame is a row's, which has no other field. */
  filling: Filling | undefined;
  state: number;
  first: number;
  middle: number;
  at: number;
  ifTravels: number;
  ifNot: number;
  /** The leftovers of the best moves so far. */
  leftIfTravels: number;
  leftIfNot: number;
}

/** The least expected cost from each state that matters, depth first. It can be dropped, and run again to go on. */
export class PolicySearch {
  readonly moves: DayMoves;
  /** The latest stage with a state that has no way to travel. */
  deadEnd = -1;
  readonly root: number;
  /** By state; NaN until it is known. */
  private values = new Float64Array(256).fill(Number.NaN);
  /** By state: what its policy is expected to leave over. */
  private leftovers = new Float64Array(256);
  private readonly frames: Frame[] = [];
  private readonly tables: readonly CardTable[];
  private readonly pairs: readonly CardPairs[];
  private readonly rows: CreditRows | undefined;
  private readonly searching = this.search();
  private depth = 0;
  private isBroken = false;

  constructor(
    readonly layout: Layout,
    readonly space: SearchSpace,
  ) {
    this.moves = new DayMoves(layout, space);
    this.root = this.moves.firstState();
    this.tables = cardTablesOf(layout, space);
    this.pairs = this.tables.map((table) => new CardPairs(table, layout, space));
    this.rows = CreditRows.of(layout, space, { moves: this.moves, worthOf: (state) => this.worthOf(state) });
  }

  /** Infinity if some future cannot be covered, and NaN until the search has ended. */
  get cost(): number {
    return this.values[this.root];
  }

  get longRunCost(): number {
    return this.cost - this.leftovers[this.root];
  }

  /** Its memory, in states of two tickets. */
  get size(): number {
    return this.sizeWithoutRows + (this.rows?.bytes ?? 0) / BYTES_PER_STATE;
  }

  /** Rows have a limit of their own. */
  private get sizeWithoutRows(): number {
    const { size, starts } = this.moves.wallet.states;
    const cells = this.tables.reduce((sum, { costs }) => sum + costs.length, 0);
    return (
      Math.max(size, starts[size] / INTEGERS_PER_STATE) + this.moves.accounts.weight + cells / CELLS_PER_STATE
    );
  }

  private get steps(): number {
    return this.moves.work + (this.rows?.work ?? 0);
  }

  /** Says whether it ended within so many states. */
  *run(mostStates: number, meter: Meter): Steps<boolean> {
    try {
      while (!this.isBroken && Number.isNaN(this.cost) && this.sizeWithoutRows <= mostStates) {
        const { moves } = this;
        const before = this.steps;
        this.searching.next();
        let work = WORK_PER_STEP * (this.steps - before) + moves.accounts.work;
        moves.accounts.work = 0;
        for (const table of [...this.tables, ...this.pairs]) {
          work += table.work;
          table.work = 0;
        }
        if (meter.add(work)) yield;
      }
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.isBroken = true;
    }
    return !Number.isNaN(this.cost);
  }

  /** The policy's move from a state that it can reach, once the search has ended. */
  bestMove(state: number, travels: boolean): MoveRecord {
    const inRow = this.rows?.bestMove(state, travels);
    if (inRow) return inRow;
    const { moves } = this;
    const records: MoveRecord[] = [];
    moves.stack.count = 0;
    moves.push(state, travels, records);
    this.makeRoom();
    let [best, least] = [-1, Infinity];
    for (let at = 0; at < moves.stack.count; at++) {
      const next = moves.stack.nexts[at];
      if (Number.isNaN(this.valueAt(next))) this.valuePair(next);
      const cost = moves.stack.costs[at] + this.values[next];
      if (cost < least * TIE) [best, least] = [at, cost];
    }
    return records[best];
  }

  /** The tables are filled from the last stage back, and then the first state is valued. */
  private *search(): Steps<void> {
    const { wallet } = this.moves;
    const { tables } = this;
    for (const table of tables) table.clear();
    for (let stage = this.layout.timeline.length - 1; stage > 0 && tables.length > 0; stage--) {
      const state = wallet.withNothing(stage);
      const scrap = yield* this.valueTravel(state);
      const empty = this.worthOf(state);
      for (const table of tables) {
        const scraps = [scrap];
        for (const units of table.scrapsAt(stage))
          scraps.push(yield* this.valueTravel(wallet.withCard(stage, table.card, stage + 1, units)));
        table.fill(stage, { empty, scraps });
        for (const doubt of table.doubts) {
          const doubted = wallet.withCard(stage, table.card, doubt.end, doubt.units);
          yield* this.valueTravel(doubted);
          table.settle(stage, doubt, this.worthOf(doubted));
        }
      }
      yield;
    }
    yield* this.valueTravel(this.root);
  }

  private worthOf(state: number): Worth {
    return { cost: this.values[state], leftover: this.leftovers[state] };
  }

  /** Values the state, and gives its worth once it is known that the rider travels. */
  private *valueTravel(state: number): Steps<Worth> {
    this.enter(state);
    while (!this.stepOn()) yield;
    return { cost: this.frames[0]?.ifTravels, leftover: this.frames[0]?.leftIfTravels };
  }

  /** Takes a few steps, and says whether no state is left to value. */
  private stepOn(): boolean {
    const before = this.steps;
    for (let steps = 0; steps < 200 && this.depth > 0 && this.steps - before < 10_000; steps++) {
      const { filling } = this.frames[this.depth - 1];
      if (filling) this.stepRow(filling);
      else this.step();
    }
    return this.depth === 0;
  }

  /** NaN if the state has not been valued, and no table or row knows it. */
  private valueAt(state: number): number {
    if ((this.tables.length > 0 || this.rows) && Number.isNaN(this.values[state])) this.lookUp(state);
    return this.values[state];
  }

  private lookUp(state: number): void {
    for (const table of this.tables) {
      const cell = this.moves.wallet.cellIn(table, state);
      if (cell < 0) continue;
      this.values[state] = table.costs[cell];
      this.leftovers[state] = table.leftovers?.[cell] ?? 0;
    }
    this.settle(state, this.rows?.lookUp(state));
  }

  /** Says whether the state holds two cards, and could be valued at once. */
  private valuePair(state: number): boolean {
    const pair = this.pairs.length > 0 ? this.moves.wallet.pairIn(state) : undefined;
    return pair !== undefined && this.pairs.some((pairs) => this.settle(state, pairs.worthOf(pair)));
  }

  private settle(state: number, worth: Worth | undefined): boolean {
    if (!worth) return false;
    this.values[state] = worth.cost;
    this.leftovers[state] = worth.leftover;
    return true;
  }

  private enter(state: number): void {
    this.makeRoom();
    const { moves } = this;
    const { chances, length } = this.layout.timeline;
    const stage = moves.wallet.stageOf(state);
    if (stage === length) {
      this.values[state] = 0;
      return;
    }
    const frame = this.newFrame(undefined);
    frame.state = state;
    frame.first = frame.at = moves.stack.count;
    frame.ifTravels = frame.ifNot = Infinity;
    if (chances[stage] > 0) {
      moves.push(state, true);
      if (moves.stack.count === frame.first) this.deadEnd = Math.max(this.deadEnd, stage);
    }
    frame.middle = moves.stack.count;
    if (chances[stage] < 1) moves.push(state, false);
    this.makeRoom();
  }

  private newFrame(filling: Filling | undefined): Frame {
    this.frames[this.depth] ??= {
      filling,
      state: 0,
      first: 0,
      middle: 0,
      at: 0,
      ifTravels: Infinity,
      ifNot: Infinity,
      leftIfTravels: 0,
      leftIfNot: 0,
    };
    const frame = this.frames[this.depth++];
    frame.filling = filling;
    return frame;
  }

  private enterRow(row: Row): void {
    this.newFrame(this.rows?.fill(row));
  }

  /** Takes up what the top row needs next. */
  private stepRow(filling: Filling): void {
    const { done, value: wanted } = filling.next();
    this.makeRoom();
    if (done) this.depth--;
    else if (typeof wanted === 'number') {
      if (Number.isNaN(this.valueAt(wanted))) this.enter(wanted);
    } else if (wanted && !wanted.hasBeenTried) this.enterRow(wanted);
  }

  private makeRoom(): void {
    const { size } = this.moves.wallet.states;
    if (size <= this.values.length) return;
    const values = new Float64Array(2 * size).fill(Number.NaN);
    values.set(this.values);
    this.values = values;
    const leftovers = new Float64Array(2 * size);
    leftovers.set(this.leftovers);
    this.leftovers = leftovers;
  }

  /** Values the top state's moves, until one needs a state that has no value yet. */
  private step(): void {
    const { moves } = this;
    const { costs, nexts, mayRelax } = moves.stack;
    const frame = this.frames[this.depth - 1];
    for (; frame.at < moves.stack.count; frame.at++) {
      const { at } = frame;
      const toBeat = TIE * (at < frame.middle ? frame.ifTravels : frame.ifNot);
      if (costs[at] >= toBeat) continue;
      const value = this.valueAt(nexts[at]);
      if (Number.isNaN(value)) {
        const wanted =
          mayRelax[at] && toBeat < Infinity ? this.wantedFor(nexts[at], costs[at], toBeat) : nexts[at];
        if (wanted < 0) continue;
        if (this.valuePair(wanted)) return;
        const row = this.rows?.dueFor(wanted);
        if (row) this.enterRow(row);
        else this.enter(wanted);
        return;
      }
      if (costs[at] + value >= toBeat) continue;
      const leftover = moves.stack.leftovers[at] + this.leftovers[nexts[at]];
      if (at < frame.middle) {
        frame.ifTravels = costs[at] + value;
        frame.leftIfTravels = leftover;
      } else {
        frame.ifNot = costs[at] + value;
        frame.leftIfNot = leftover;
      }
    }
    const chance = this.layout.timeline.chances[moves.wallet.stageOf(frame.state)];
    this.values[frame.state] =
      (chance > 0 ? chance * frame.ifTravels : 0) + (chance < 1 ? (1 - chance) * frame.ifNot : 0);
    this.leftovers[frame.state] = chance * frame.leftIfTravels + (1 - chance) * frame.leftIfNot;
    moves.stack.count = frame.first;
    this.depth--;
  }

  /** The state to value next for a move: a relaxed one that may rule it out, or else its own. -1 if one has ruled it out. */
  private wantedFor(next: number, cost: number, toBeat: number): number {
    const { wallet } = this.moves;
    const pool = wallet.relaxed(next);
    if (pool < 0) return next;
    const smaller = wallet.refunded(pool);
    this.makeRoom();
    const { values } = this;
    if (smaller >= 0 && cost + this.valueAt(smaller) - wallet.refund >= toBeat) return -1;
    if (cost + this.valueAt(pool) >= toBeat) return -1;
    if (smaller >= 0 && Number.isNaN(values[smaller])) return smaller;
    return Number.isNaN(values[pool]) ? this.wantedFor(pool, cost, toBeat) : next;
  }
}
