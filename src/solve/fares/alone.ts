// Each rider planned as the only one, with no shared held ticket.
import type { Money } from '../../model/money.js';
import type { Kind } from '../../tariff/kinds.js';
import { Meter, type Steps } from '../budget.js';
import { addPart, emptyBasket, incumbentOf } from './basket.js';
import { firstPlan, partsOf } from './first-plan.js';
import { dateOf, type Instance, ridersOf, subInstance, withKinds } from './instance.js';
import { type NoPlan, type Part, Parts, QUICK_LEGS } from './parts.js';
import { isCommonStock } from './split.js';

/** A rider's legs in the whole, and the plan for those or for another rider's that are just like them. */
interface Own {
  readonly legs: Int32Array;
  readonly best: Part['best'] | NoPlan;
}

export class Alone {
  /** What is to be solved for this: one part for riders who are alike, and none for a rider whom the group's plan has apart. */
  readonly parts = new Parts();
  private readonly byRider = new Map<number, Own>();

  private constructor(private readonly whole: Instance) {}

  /** Finds a first plan for each rider. `group` is the plan of the whole. */
  static *of(whole: Instance, group: Parts, givesUp: () => boolean): Steps<Alone> {
    const alone = new Alone(whole);
    const meter = new Meter();
    const legsOf = legsByRider(whole);
    for (const { instance, legs, best } of group.all) {
      const [rider, other] = ridersOf(instance);
      if (other === undefined && legs.length === legsOf[rider].length && !instance.kinds.some(isSharedHeld))
        alone.byRider.set(rider, { legs, best });
    }

    const kinds = whole.kinds.flatMap((kind) => (isSharedHeld(kind) ? [] : { ...kind, personal: true }));
    const apart = withKinds(whole, kinds);
    const solved = new Map<string, Own['best']>();
    for (const [rider, legs] of legsOf.entries()) {
      if (legs.length === 0 || alone.byRider.has(rider)) continue;
      if (meter.add(50 * legs.length + 20 * kinds.length)) yield;
      const likeness = likenessOf(apart, rider, legs);
      let best = solved.get(likeness);
      if (!best) {
        const instance = subInstance(apart, legs);
        best = yield* firstIncumbent(instance, { wholeLegs: whole.rides.length, meter, givesUp });
        if ('plan' in best) alone.parts.all.push({ instance, legs, best });
        solved.set(likeness, best);
      }
      alone.byRider.set(rider, { legs, best });
    }
    return alone;
  }

  /** Infinity if only a shared held ticket covers some ride. */
  costOf(rider: number): { cost: Money; bound: Money } {
    const { best } = this.byRider.get(rider) ?? {};
    if (!best) return { cost: 0, bound: 0 };
    if ('plan' in best) return { cost: best.cost, bound: best.bound };
    return { cost: Infinity, bound: best.uncovered === undefined ? 0 : Infinity };
  }

  /** The riders alone cannot do with less in all. */
  get bound(): Money {
    return [...this.byRider.keys()].reduce((sum, rider) => sum + this.costOf(rider).bound, 0);
  }

  /** The riders' own plans as one for the group, if they make one that costs less than so much. */
  together(below: Money): Parts | undefined {
    const { whole, byRider } = this;
    const cost = [...byRider.keys()].reduce((sum, rider) => sum + this.costOf(rider).cost, 0);
    if (cost >= below || whole.kinds.some(isCommonStock)) return undefined;
    const basket = emptyBasket();
    for (const [rider, { legs, best }] of byRider)
      if ('plan' in best) addPart(basket, { ...best.plan, owners: best.plan.owners.map(() => rider) }, legs);
    const parts = new Parts();
    parts.all.push({ instance: whole, legs: Int32Array.from(whole.rides.keys()), best: incumbentOf(basket) });
    return parts;
  }
}

/** In a small group the shortest path may prove a rider's plan at once, as it would for the only rider. */
function* firstIncumbent(
  instance: Instance,
  { wholeLegs, meter, givesUp }: { wholeLegs: number; meter: Meter; givesUp: () => boolean },
): Steps<Own['best']> {
  if (wholeLegs <= QUICK_LEGS) {
    const parts = yield* partsOf(instance, meter, givesUp);
    return parts instanceof Parts ? parts.all[0].best : parts;
  }
  const plan = yield* firstPlan(instance, { parts: wholeLegs / instance.rides.length, meter, givesUp });
  return 'uncovered' in plan ? plan : incumbentOf(plan);
}

function isSharedHeld({ held, personal }: Kind): boolean {
  return held && !personal;
}

function legsByRider({ rider, cell }: Instance): Int32Array[] {
  const sizes = new Int32Array(rider.reduce((most, index) => Math.max(most, index + 1), 0));
  for (let leg = 0; leg < cell.length; leg++) sizes[rider[cell[leg]]]++;
  const legs = Array.from(sizes, (size) => new Int32Array(size));
  sizes.fill(0);
  for (let leg = 0; leg < cell.length; leg++) legs[rider[cell[leg]]][sizes[rider[cell[leg]]]++] = leg;
  return legs;
}

/** All that an engine can tell of a rider: the kinds open to them, their standing on ladders, and their legs. */
function likenessOf(instance: Instance, rider: number, legs: Int32Array): string {
  const { kinds, journey, rides, minute, choice, quotas } = instance;
  const open = kinds.map(({ riders, terms, standing }) =>
    riders[rider] ? (terms.fare.ladder ? standing(rider) : 0) : '',
  );
  const start = dateOf(instance, legs[0]);
  const choices = new Map([[-1, 0]]);
  // Every number here fits in a character.
  const travel = Array.from(legs, (leg) => {
    if (!choices.has(choice[leg])) choices.set(choice[leg], choices.size);
    const chosen = choices.get(choice[leg]) ?? 0;
    return String.fromCharCode(dateOf(instance, leg) - start, journey[leg], rides[leg], minute[leg], chosen);
  });
  return `${open} ${[...choices.keys()].map((id) => quotas[id])} ${start} ${travel.join('')}`;
}
