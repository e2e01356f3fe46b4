// The end of a move: early purchases, the bill for the day's taps, and the state that it leads to.
import type { Money } from '../../../model/money.js';
import type { Accounts, Taps } from '../account.js';
import { isWorthOpening } from '../product.js';
import type { OnTabs } from './on-tabs.js';
import type { Action, PartialMove } from './partial-move.js';

/** A move in full, for following a policy. */
export interface MoveRecord {
  readonly actions: readonly Action[];
  readonly next: number;
  readonly taps: () => Taps;
}

/** The moves of the states that are being valued, as columns. */
export class MoveStack {
  count = 0;
  readonly costs: number[] = [];
  readonly nexts: number[] = [];
  readonly leftovers: number[] = [];
  /** Whether the next state may have two cards to pool, or a limit on steps. */
  readonly mayRelax: boolean[] = [];
  /** Set when a policy is followed. */
  records: MoveRecord[] | undefined;
}

export class AfterRides {
  /** By stage: whether a ride could be set aside to open a card. */
  readonly hasCardToOpen: readonly boolean[];
  /** By stage: the first from there on with something to decide even under a pass. */
  private readonly nextStop: Int32Array;

  constructor(
    private readonly move: PartialMove,
    private readonly accounts: Accounts,
    private readonly stack: MoveStack,
    onTabs: OnTabs,
  ) {
    const { timeline, hasClocks } = move.layout;
    const { menu, spendsCardsFirst } = move.space;
    this.hasCardToOpen = menu.needed.map((items) => !spendsCardsFirst && items.some(isWorthOpening));
    this.nextStop = timeline.firstFrom(
      (stage) =>
        onTabs.hasTabToFeed[stage] ||
        (hasClocks && !spendsCardsFirst) ||
        this.hasCardToOpen[stage] ||
        menu.early[stage].length > 0,
    );
  }

  /** Buys any number of the tickets whose next start is worse, or none. */
  buyEarly(firstItem: number, cost: Money): void {
    const { move } = this;
    if (!move.mayBranch()) return;
    this.finish(cost);
    const items = move.space.menu.early[move.stage];
    for (let at = firstItem; at < items.length; at++) {
      const item = items[at];
      const { isPass, unitsBefore, allowance } = item.product;
      const most = isPass ? 1 : Math.ceil((unitsBefore[item.end] - unitsBefore[move.stage + 1]) / allowance);
      for (let count = 1; count <= Math.min(most, item.most ?? most); count++) {
        move.buy(item, count, 0, true);
        this.buyEarly(at + 1, cost + count * item.sale.price);
        move.undoBuy();
      }
    }
  }

  private finish(cost: Money): void {
    const { move, accounts, stack } = this;
    const { wallet, taps, space } = move;
    taps.stage = move.stage;
    taps.until = this.nextDecision();
    move.countBill();
    accounts.advance(move.account, taps);
    if (accounts.cost === Infinity) return;

    const at = stack.count++;
    stack.costs[at] = cost + accounts.cost;
    stack.nexts[at] = wallet.store(taps.until, accounts.next);
    let leftover = 0;
    for (let ticket = 0; ticket < wallet.size; ticket++) leftover += move.leftovers[ticket];
    stack.leftovers[at] = leftover;
    stack.mayRelax[at] = cost > 0 && !space.grains;
    stack.records?.push(this.record(stack.nexts[at]));
    move.work += 4 + wallet.size ** 2;
    move.hasEnough = space.takesFirstMove === true;
  }

  /** Skips the stages at which a pass takes every ride and nothing else can be done. */
  private nextDecision(): number {
    const { products, ends, units, size } = this.move.wallet;
    const next = this.move.stage + 1;
    let stop = this.nextStop[next];
    let reach = next;
    for (let ticket = 0; ticket < size; ticket++) {
      const product = products[ticket];
      if (!product.isPass) continue;
      const wholeEnd = units[ticket] < 0 ? ends[ticket] - 1 : ends[ticket];
      reach = Math.max(reach, Math.min(wholeEnd, product.firstMiss[next]));
      const hasStepDue = units[ticket] > 0;
      if (hasStepDue) stop = Math.min(stop, ends[ticket]);
    }
    return Math.max(next, Math.min(reach, stop));
  }

  private record(next: number): MoveRecord {
    const { layout, taps, coveredBy, rides, firstLeg, endLeg } = this.move;
    const actions: Action[] = [];
    for (const entry of this.move.entries)
      if (entry.tab.type !== 'ladder') actions.push({ type: 'enter', entry });
    for (const action of this.move.actions ?? []) actions.push(action);
    for (const { by, legs, setAside } of this.move.chains) {
      const uses = legs.filter((leg) => rides[leg] > 0).map((leg) => ({ leg, rides: rides[leg] }));
      actions.push({ type: 'chain', by, uses: setAside < 0 ? uses : [{ leg: setAside, rides: 1 }, ...uses] });
    }
    for (let leg = firstLeg; leg < endLeg; leg++)
      if (coveredBy[leg] >= 0 && rides[leg] > 0)
        actions.push({ type: 'use', product: layout.products[coveredBy[leg]], leg, rides: rides[leg] });
    const { stage, until, tapsAnyway } = taps;
    const [paid, open] = [copyOf(taps.rides, firstLeg, endLeg), copyOf(taps.isOpen, 0, taps.isOpen.length)];
    const tapsByLeg = (): Taps => {
      const byLeg = new Int32Array(rides.length);
      byLeg.set(paid, firstLeg);
      return { stage, until, tapsAnyway, rides: byLeg, isOpen: Uint8Array.from(open) };
    };
    return { actions, next, taps: tapsByLeg };
  }
}

/** For a few numbers it is far quicker than a typed array's `slice`. */
function copyOf(numbers: ArrayLike<number>, from: number, end: number): number[] {
  const copy: number[] = [];
  for (let at = from; at < end; at++) copy.push(numbers[at]);
  return copy;
}
