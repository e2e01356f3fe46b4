// The engines for an instance with hours, transfers, strips, credit or ladders.
import { BY_THE_RIDE, type Rule } from '../../../tariff/rules.js';
import type { Meter, Steps } from '../../budget.js';
import type { Incumbent } from '../../incumbent.js';
import type { Basket } from '../basket.js';
import { type Instance, keepsTo, ridersOf, withKinds } from '../instance.js';
import { countRides } from './order.js';
import { RideSearch } from './search.js';

const RULES: readonly Rule[] = [
  'allowance',
  'expiry',
  'sharing',
  'some riders',
  'some rides',
  'requires',
  'extension',
  'fixed start',
  'price changes',
  'cap',
  'held',
  'later start',
  'refund',
  'sale window',
  'choose',
  ...BY_THE_RIDE,
];

const WIDTHS = [12, 96, 768, 6144, 49_152];
/** The bound knows nothing of a standing on a ladder, so a proof then needs every state. For one rider this holds them. */
const ENOUGH_FOR_ONE = 256;
/** Rides times kinds, and states times riders, beyond which it would not fit in memory. */
const LARGEST_COURSE = 1_500_000;
const MOST_STATES = 150_000;

export function canSearchRides(instance: Instance): boolean {
  const breadth = instance.kinds.reduce((sum, kind) => sum + kind.sales(0).breadth, 0);
  return keepsTo(instance, RULES) && countRides(instance) * breadth <= LARGEST_COURSE;
}

/** Wider and wider searches, until one is exhaustive. */
export function* searchRides(instance: Instance, best: Incumbent<Basket>, meter: Meter): Steps<void> {
  const search = yield* RideSearch.of(instance, meter);
  const riders = ridersOf(instance).length;
  const hasLadder = instance.kinds.some(({ terms }) => terms.fare.ladder);
  best.raise(search.bound);
  // The prices' bound is often exact, and a search that aims at it soon finds out.
  const aimed = best.proven ? undefined : yield* search.run(WIDTHS[0], () => best.bound + 1);
  if (aimed?.plan) best.offer(aimed.plan);
  for (const width of WIDTHS) {
    const hoped = width === WIDTHS[0] && riders === 1 && hasLadder ? ENOUGH_FOR_ONE : 0;
    if (best.proven || width * riders > MOST_STATES) return;
    const { plan, bound, isExhaustive } = yield* search.run(width, () => best.cost, Math.max(width, hoped));
    if (plan) best.offer(plan);
    best.raise(bound);
    if (isExhaustive) return;
  }
}

/** A plan, or else the first leg that none reaches. Undefined if that is out of the search's reach. */
export function* anyRidePlan(instance: Instance, meter: Meter): Steps<Basket | number | undefined> {
  const search = yield* RideSearch.of(instance, meter);
  for (const width of [1, ...WIDTHS]) {
    const { plan, bound, isExhaustive, stuckAt } = yield* search.run(width, () => Infinity);
    if (plan) return plan;
    if (isExhaustive) return bound === Infinity ? stuckAt : undefined;
  }
  return undefined;
}

/** The instance with no strips or credit, and with whole days, no transfers and full prices. Its plans are valid once ladders are priced. */
export function byWholeDays(instance: Instance): Instance {
  const kinds = instance.kinds
    .filter(({ rules }) => !rules.includes('strips') && !rules.includes('credit'))
    .map((kind) => ({
      ...kind,
      minutes: 0,
      transfer: 0,
      rules: kind.rules.filter((rule) => !BY_THE_RIDE.includes(rule)),
    }));
  return withKinds(instance, kinds);
}
