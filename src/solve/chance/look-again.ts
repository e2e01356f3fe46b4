// See "When to look again" in docs/internals/chance-proofs.md.
import { type Day, MINUTES_A_DAY } from '../../model/dates.js';
import type { Problem } from '../../model/problem.js';
import type { Link } from '../../tariff/chains.js';
import type { Kind } from '../../tariff/kinds.js';
import type { Meter, Steps } from '../budget.js';
import { handInOf } from './hand-ins.js';
import type { Layout } from './layout.js';
import type { Action, Entry } from './moves/index.js';
import type { MenuItem, Product } from './product.js';
import type { PolicySearch } from './search.js';
import type { Timeline } from './timeline.js';

/** A way of paying that the first travel day uses, and that may not last. */
export interface Reliance {
  readonly takes: (leg: number) => boolean;
  /** Its own last day or that of the card that it requires, whichever is sooner. */
  readonly last: Day;
  /** Its units after the first day. */
  readonly left: number;
  /** Missing for what is paid as the rider goes, with a card. */
  readonly product?: Product;
}

interface Start {
  /** The stage of the first travel day, and the state that it leads to. */
  readonly first: number;
  readonly state: number;
  readonly reliances: readonly Reliance[];
  /** The links of the held tickets that the first day's advice hands in. */
  readonly handedIn: readonly Link[];
}

const WORK_PER_MOVE = 500;

/** Whether it is bought as the rider goes, for a day's rides or a few of them. */
export function isForTheDay({ oneDay, single, held, minutes }: Kind): boolean {
  return oneDay || single || (!held && minutes > 0 && minutes <= MINUTES_A_DAY);
}

/** Walks every future of the policy, stage by stage, until no later one can give an earlier day. Infinity for none. */
export function* lookAgainOf(search: PolicySearch, start: Start, meter: Meter): Steps<Day> {
  const { first, reliances } = start;
  const { timeline } = search.layout;
  const { dates, chances } = timeline;
  const { wallet } = search.moves;
  const soonestPurchase = soonestPurchases(search.space.menu, timeline);
  const { problem } = search.layout;
  const onlyBuys = reliances.length === 0 && !hasSteps(search);
  /** By stage and state: the fewest units that each reliance has left in any future that leads there. */
  const reached: (Map<number, number[]> | undefined)[] = [];
  let found = Infinity;

  const reach = (from: number, state: number, left: number[]): void => {
    const stage = wallet.stageOf(state);
    for (let skipped = from + 1; skipped < stage && dates[skipped] < found; skipped++)
      if (fallsShort(timeline, skipped, reliances, left, [])) found = dates[skipped];
    reached[stage] ??= new Map();
    const fewest = reached[stage].get(state);
    if (!fewest) reached[stage].set(state, left);
    else for (let at = 0; at < left.length; at++) fewest[at] = Math.min(fewest[at], left[at]);
  };
  reach(
    first,
    start.state,
    reliances.map(({ left }) => left),
  );

  for (let stage = first + 1; stage < timeline.length; stage++) {
    if (soonestPurchase[stage] >= found && (onlyBuys || dates[stage - 1] >= found)) break;
    for (const [state, before] of reached[stage] ?? []) {
      for (const travels of [true, false]) {
        if (chances[stage] === Number(!travels)) continue;
        const { next, actions } = search.bestMove(state, travels);
        const left = unitsAfter(reliances, before, actions);
        for (const action of actions)
          if (!(action.type === 'lapse' && start.handedIn.includes(action.from)))
            found = Math.min(found, decisionDay(problem, action, dates[stage]));
        if (travels && fallsShort(timeline, stage, reliances, left, actions))
          found = Math.min(found, dates[stage]);
        reach(stage, next, left);
        if (meter.add(WORK_PER_MOVE)) yield;
      }
    }
    reached[stage] = undefined;
  }
  return Math.max(found, dates[first] + 1);
}

function hasSteps({ layout, space: { menu } }: PolicySearch): boolean {
  return [layout.held, ...menu.needed, ...menu.early].some((items) => items.some(({ link }) => link?.id));
}

/** The day by which the action has to be decided; Infinity if it needs no thought. */
function decisionDay(problem: Problem, action: Action, date: Day): Day {
  if (action.type === 'buy') return purchaseDay(action.item, action.isEarly, date);
  if (action.type !== 'lapse' && action.type !== 'extend') return Infinity;
  const { kind } = action.product;
  if (action.type === 'lapse') return kind.held ? action.from.last : Infinity;
  if (!kind.held) return action.from.last + 1;
  // Keeping a held ticket needs no thought, unless it then outlasts the travel and is handed in.
  const { id, last } = action.to;
  return id === 0 && handInOf(problem, { kind, last }) ? last : Infinity;
}

function purchaseDay({ product: { kind }, sale }: MenuItem, isEarly: boolean, date: Day): Day {
  return isForTheDay(kind) && !isEarly ? Infinity : kind.terms.lastDayToBuy(sale.start, date);
}

/** By stage: the soonest day on which a purchase of that stage or a later one has to be decided. */
function soonestPurchases({ needed, early }: Layout['menu'], { dates, length }: Timeline): Float64Array {
  const soonest = new Float64Array(length + 1).fill(Infinity);
  for (let stage = length - 1; stage >= 0; stage--) {
    let day = soonest[stage + 1];
    for (const item of needed[stage]) day = Math.min(day, purchaseDay(item, false, dates[stage]));
    for (const item of early[stage]) day = Math.min(day, purchaseDay(item, true, dates[stage]));
    soonest[stage] = day;
  }
  return soonest;
}

/** Of two cards of one kind, the first is spent first. */
function unitsAfter(reliances: readonly Reliance[], before: number[], actions: readonly Action[]): number[] {
  const left = [...before];
  const spentToday: Product[] = [];
  for (const action of reliances.length > 0 ? actions : []) {
    const spending = spendingOf(action);
    if (!spending || (spending.product.byDay && spentToday.includes(spending.product))) continue;
    spentToday.push(spending.product);
    let { units } = spending;
    for (let at = 0; at < reliances.length; at++) {
      const spent = reliances[at].product === spending.product ? Math.min(units, left[at]) : 0;
      left[at] -= spent;
      units -= spent;
    }
  }
  return left;
}

function spendingOf(action: Action): { product: Product; units: number } | undefined {
  if (action.type === 'use')
    return { product: action.product, units: action.product.byDay ? 1 : action.rides };
  if (action.type === 'draw') return { product: action.product, units: action.amount };
  return action.type === 'chain' && !('tab' in action.by) ? { product: action.by, units: 1 } : undefined;
}

/** The rides of the leg that such products take, or pay for in full. */
function ridesTaken(leg: number, actions: readonly Action[], test: (product: Product) => boolean): number {
  const isPaid = (entry: Entry): boolean => {
    const draws = actions.flatMap((action) =>
      action.type === 'draw' && test(action.product) && action.entries.includes(entry) ? action : [],
    );
    return draws.length > 0 && total(draws) === total(draws[0].entries);
  };
  let rides = 0;
  for (const action of actions) {
    if (action.type === 'use' && action.leg === leg && test(action.product)) rides += action.rides;
    if (action.type === 'enter' && action.entry.leg === leg && !action.entry.transfer && isPaid(action.entry))
      rides += action.entry.rides;
    if (action.type === 'chain' && ('tab' in action.by ? isPaid(action.by) : test(action.by)))
      for (const use of action.uses) if (use.leg === leg) rides += use.rides;
  }
  return rides;
}

function total(all: readonly { amount: number }[]): number {
  return all.reduce((sum, { amount }) => sum + amount, 0);
}

/** Whether a reliance that has ended or run out leaves a ride that no other takes. `left` is after the actions. */
function fallsShort(
  timeline: Timeline,
  stage: number,
  reliances: readonly Reliance[],
  left: readonly number[],
  actions: readonly Action[],
): boolean {
  const date = timeline.dates[stage];
  const isOver = ({ last }: Reliance, at: number): boolean => last < date || left[at] === 0;
  if (!reliances.some(isOver)) return false;
  const valid = reliances.filter(({ last }) => last >= date);
  const isTaken = (leg: number): boolean => {
    if (valid.some(({ product, takes }) => product?.isPass && takes(leg))) return true;
    const isValid = (own: Product): boolean => valid.some(({ product }) => product === own);
    return ridesTaken(leg, actions, isValid) === timeline.instance.rides[leg];
  };
  return reliances.some(
    (reliance, at) =>
      isOver(reliance, at) && timeline.someLeg(stage, (leg) => reliance.takes(leg) && !isTaken(leg)),
  );
}
