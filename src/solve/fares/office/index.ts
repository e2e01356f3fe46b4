// The engines for an office.
import type { Meter, Steps } from '../../budget.js';
import type { Incumbent } from '../../incumbent.js';
import { roundBound } from '../../rounding.js';
import { addPart, type Basket } from '../basket.js';
import { type Instance, subInstance } from '../instance.js';
import { inTeams } from '../split.js';
import { annealed } from './anneal.js';
import { Crowd } from './crowd.js';
import { isCard, type Office, officeOf } from './model.js';
import { type Pooling, seated } from './seating.js';
import { type Listener, Tree } from './tree.js';

/** Days and riders together, up to which the linear program is quick. */
const MOST_ROWS = 210;
const MOST_CELLS_FOR_OTHERS = 20_000;
/** The first turn's rounds of seat prices, and how many times as much each later turn has. */
const PRICE_ROUNDS = 40;
const EFFORTS = [3, 9, 27, 81];

/** The cheapest plan that can soon be had for riders who share nothing. */
export type PlanApart = (instance: Instance) => Steps<Basket | undefined>;

interface Means {
  readonly planApart: PlanApart;
  readonly meter: Meter;
}

export interface OfficeSearch {
  readonly steps: Steps<void>;
  /** Among the engines: the likeliest to end in a proof, one of several, or the only one worth its time and memory. */
  readonly rank: 'first' | 'equal' | 'only';
}

/** Finds a first bound and plan if the instance is an office. Returns the search that goes on from there. */
export function* startOffice(
  instance: Instance,
  best: Incumbent<Basket>,
  means: Means,
): Steps<OfficeSearch | undefined> {
  const office = yield* officeOf(instance, means.meter);
  return office && (yield* searchOffice(office, best, means));
}

function* searchOffice(
  office: Office,
  best: Incumbent<Basket>,
  { planApart, meter }: Means,
): Steps<OfficeSearch | undefined> {
  const { instance } = office;
  const listener: Listener = {
    ceiling: () => best.cost,
    proven: (bound) => best.raise(bound),
    *found(pooling) {
      const plan = yield* planOf(office, pooling, planApart, meter);
      if (plan) best.offer(plan);
    },
  };
  const crowd = new Crowd(office, meter);
  const isSmall = instance.dates.length + office.members.length <= MOST_ROWS;
  const annealing = annealingFor(office);
  function* takeTurn(effort: number): Steps<void> {
    const rounds = PRICE_ROUNDS * (isSmall ? 1 : effort);
    const start = yield* crowd.search(rounds, (bound) => best.raise(roundBound(bound, office.step)));
    yield* listener.found(
      office.supplies.some(isCard)
        ? start
        : yield* annealed(office, start, { work: annealing * effort, meter }),
    );
  }

  yield* takeTurn(1);
  if (best.proven) return undefined;
  const tree = isSmall ? new Tree(office, listener, meter).search() : undefined;
  if (tree && office.isTight) return { steps: tree, rank: 'first' };
  const rank = office.isExact && instance.day.length > MOST_CELLS_FOR_OTHERS ? 'only' : 'equal';
  return { steps: inTurns(takeTurn, tree, meter), rank };
}

/** The first turn's work: slight for a tiny office, and in step with a large one. Where the tree is weak it counts for more. */
function annealingFor({ instance, isTight }: Office): number {
  const cells = instance.day.length;
  return Math.max(300 * cells, Math.min(60 * cells ** 2, 3_000_000) * (isTight ? 1 : 5));
}

/** After each turn the tree has as much work, and its end is the end of all. */
function* inTurns(
  takeTurn: (effort: number) => Steps<void>,
  tree: Steps<void> | undefined,
  meter: Meter,
): Steps<void> {
  for (const effort of EFFORTS) {
    const before = meter.work;
    yield* takeTurn(effort);
    for (const until = 2 * meter.work - before; tree && meter.work < until; yield)
      if (tree.next().done) return;
  }
  if (tree) yield* tree;
}

function* planOf(
  office: Office,
  pooling: Pooling,
  planApart: PlanApart,
  meter: Meter,
): Steps<Basket | undefined> {
  const { plan, rest } = yield* seated(office, pooling, meter);
  const own = yield* planApart(inTeams(subInstance(office.instance, rest), 1));
  if (own) addPart(plan, own, rest);
  return own && plan;
}
