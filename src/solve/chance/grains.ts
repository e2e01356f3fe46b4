// What a habit throws away so as to have few states. See "When the search is too large" in docs/internals/chance-proofs.md.
import type { Menu, Product } from './product.js';
import type { Timeline } from './timeline.js';

export interface Grain {
  /** By a ticket's end: the stage, no later, at which it is thrown away. */
  readonly ends: Int32Array;
  /** Each evening, its units are rounded down to a multiple of this. */
  readonly units: number;
}

/** How much a habit keeps track of. */
export interface Fineness {
  /** About how many ends the tickets of one kind can have, between those of tickets that are bought back to back. */
  readonly endsOfCard: number;
  /** About the most amounts that one ticket of credit can have left. */
  readonly amountsOfCredit: number;
}

export function isExpiringCredit({ kind }: Product): boolean {
  return kind.terms.fare.unit === 'credit' && kind.terms.expires;
}

/** Undefined for a ticket that is kept as it is. */
export function grainOf(
  product: Product,
  menu: Menu,
  timeline: Timeline,
  fineness: Fineness,
): Grain | undefined {
  const { isDiscountCard, fare } = product.kind.terms;
  const isKept = product.isPass ? !isDiscountCard || fare.extend : product.blocksNext;
  if (isKept || product.kind.held || fineness.endsOfCard === Infinity) return undefined;
  return {
    ends: fixedEnds(product, menu, fineness.endsOfCard),
    units:
      isExpiringCredit(product) && fineness.amountsOfCredit < Infinity
        ? leastWastefulStep(product, timeline, fineness.amountsOfCredit)
        : 1,
  };
}

/** Tickets that are bought back to back from the first stage lose nothing. */
function fixedEnds(product: Product, { needed }: Menu, between: number): Int32Array {
  const ends = Int32Array.from({ length: needed.length + 1 }, (_, end) => end);
  for (let start = 0, next = 0; start < needed.length; start = next) {
    const item = needed[start].find((each) => each.product === product);
    next = Math.max(start + 1, item?.end ?? 0);
    const step = Math.ceil((next - start) / (between + 1));
    for (let end = start; end < next; end++) ends[end] = end - ((end - start) % step);
  }
  return ends;
}

/** Of the steps that give few enough amounts, the one whose multiples the days' costs come nearest to. */
function leastWastefulStep(
  { allowance, unitsBefore }: Product,
  { chances }: Timeline,
  amounts: number,
): number {
  const days = new Map<number, number>();
  for (const [stage, chance] of chances.entries()) {
    const cost = unitsBefore[stage + 1] - unitsBefore[stage];
    if (cost > 0) days.set(cost, (days.get(cost) ?? 0) + chance);
  }
  const least = Math.ceil(allowance / amounts);
  const wasteOf = (step: number): number =>
    [...days].reduce((sum, [cost, count]) => sum + count * (Math.ceil(cost / step) * step - cost), 0);
  const [usual] = [...days].reduce((a, b) => (b[1] > a[1] ? b : a), [least, 0]);
  let best = Math.max(least, usual);
  for (let parts = 2; parts <= amounts && usual / parts >= least; parts++) {
    const step = Math.ceil(usual / parts);
    if (wasteOf(step) < wasteOf(best)) best = step;
  }
  return best;
}
