import type { Kind } from '../../tariff/kinds.js';
import { Meter, type Steps } from '../budget.js';
import { addPart, addTicket, type Basket, emptyBasket } from './basket.js';
import { Prices } from './bounds/prices.js';
import { type ChoiceDay, choicesOf } from './choices.js';
import { greedyPlan } from './greedy.js';
import { type Instance, isByTheRide, subInstance, withKinds } from './instance.js';
import { inParent, type NoPlan, Parts } from './parts.js';
import { withLadders } from './rides/basket.js';
import { anyRidePlan, byWholeDays } from './rides/index.js';
import { offerTable } from './table/index.js';
import { Layout } from './wallet/layout.js';
import { searchWallets } from './wallet/search.js';

interface Effort {
  /** How many parts of this size the whole problem would make. */
  readonly parts: number;
  readonly meter: Meter;
  readonly givesUp: () => boolean;
}

/** Splits the instance, and finds a first plan for each part. */
export function partsOf(
  whole: Instance,
  meter: Meter = new Meter(),
  givesUp: () => boolean = () => true,
): Steps<Parts | NoPlan> {
  return Parts.of(whole, meter, (instance) =>
    firstPlan(instance, { parts: whole.rides.length / instance.rides.length, meter, givesUp }),
  );
}

/**
 * Some valid plan. Where only a held ticket can cover a leg, and it is limited, those legs are searched on their own:
 * no other leg needs such a ticket, so they alone decide whether there is a plan. Only that search can give up.
 */
export function* firstPlan(instance: Instance, effort: Effort): Steps<Basket | NoPlan> {
  if (isByTheRide(instance)) return yield* planByTheRide(instance, effort);
  if (instance.quotas.length > 0) return yield* planWithChoices(instance, effort);
  const { parts, meter } = effort;
  const first = yield* greedyPlan(instance, parts, meter);
  if (first.missed.length === 0) return first.plan;
  const { plan, missed } = yield* greedyPlan(withPlentiful(instance), parts, meter);
  const found = yield* settle(subInstance(instance, missed), effort);
  return 'uncovered' in found
    ? inParent(found, missed)
    : joined(instance, plan, { part: found, legs: missed });
}

/** A plan that makes no use of times, strips or credit, if there is one. */
function* planByTheRide(instance: Instance, effort: Effort): Steps<Basket | NoPlan> {
  const plain = yield* firstPlan(byWholeDays(instance), effort);
  if (!('uncovered' in plain)) return withLadders(instance, plain);
  return yield* untilGivenUp(anyRidePlan(instance, effort.meter), effort);
}

function withPlentiful(instance: Instance): Instance {
  const isPlentiful = ({ held, allowance, personal }: Kind): boolean =>
    !held || (allowance === Infinity && personal);
  return withKinds(instance, instance.kinds.filter(isPlentiful));
}

/** Skips the last days of each choice, or rather those that tickets on sale cannot cover. */
function* planWithChoices(instance: Instance, effort: Effort): Steps<Basket | NoPlan> {
  const plentiful = withPlentiful(instance);
  const missed = new Set((yield* greedyPlan(plentiful, effort.parts, effort.meter)).missed);
  const isHard = ({ first, stop }: ChoiceDay): number =>
    Number(Array.from({ length: stop - first }, (_, at) => first + at).some((leg) => missed.has(leg)));
  const skipped = new Uint8Array(instance.rides.length);
  for (const { days, skips } of choicesOf(instance))
    for (const { first, stop } of days.toSorted((a, b) => isHard(a) - isHard(b)).slice(-skips))
      skipped.fill(1, first, stop);
  const legs = [...skipped.keys()].filter((leg) => !skipped[leg]);
  const found = yield* firstPlan(subInstance(instance, legs, { sure: true }), effort);
  if (!('uncovered' in found)) {
    const plan = emptyBasket();
    addPart(plan, found, legs);
    return plan;
  }
  // Held tickets may reach other days than these.
  return plentiful.kinds.length < instance.kinds.length
    ? yield* settle(instance, effort)
    : inParent(found, legs);
}

function settle(instance: Instance, effort: Effort): Steps<Basket | NoPlan> {
  return untilGivenUp(anyPlan(instance, effort.meter), effort);
}

function* untilGivenUp(
  search: Steps<Basket | number | undefined>,
  { givesUp }: Effort,
): Steps<Basket | NoPlan> {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return typeof step.value === 'object' ? step.value : { uncovered: step.value };
    if (givesUp()) return { uncovered: undefined };
    yield;
  }
}

/** A plan, or else the first leg that none reaches. */
function* anyPlan(instance: Instance, meter: Meter): Steps<Basket | number> {
  const table = yield* offerTable(instance, meter);
  const layout = yield* Layout.of(table, meter);
  const prices = yield* Prices.from(table, new Float64Array(table.variables), meter);
  for (let width = 4; ; width *= 8) {
    const found = yield* searchWallets(layout, { prices, ceiling: () => Infinity, width, meter });
    if (found.plan) return found.plan;
    if (found.bound === Infinity) return found.legsCovered;
  }
}

/** A held ticket that both plans use stays one ticket. */
function joined({ kinds }: Instance, plan: Basket, { part, legs }: { part: Basket; legs: number[] }): Basket {
  const held = new Set(kinds.flatMap((kind) => (kind.held ? [kind.id] : [])));
  const tickets = part.kinds.map((id, at) => {
    const known = held.has(id) ? plan.kinds.indexOf(id) : -1;
    return known >= 0 ? known : addTicket(plan, { id }, part.sales[at], part.owners[at]);
  });
  for (let at = 0; at < part.uses.length; at += 3)
    plan.uses.push(tickets[part.uses[at]], legs[part.uses[at + 1]], part.uses[at + 2]);
  return plan;
}
