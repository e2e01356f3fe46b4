// The part of a price that pays for time outside the period. See "The long-run cost" in docs/internals/chance-proofs.md.
import { type Day, lastDayOfMonths } from '../../model/dates.js';
import { memo } from '../../model/memo.js';
import type { Link } from '../../tariff/chains.js';
import { shareWithin } from '../../tariff/long-run.js';
import type { Sale } from '../../tariff/terms.js';
import type { MenuItem, Product } from './product.js';
import type { Timeline } from './timeline.js';

const NEGLIGIBLE_CHANCE = 1e-12;

/** Credit is counted in so many parts of a ticket at most. */
const MOST_PARTS = 200;

const unitsPerPart = ({ isCard, allowance }: Product): number =>
  isCard ? 1 : Math.ceil(allowance / MOST_PARTS);

export class Leftovers {
  /** The period is the whole years from `today` that hold all the travel. */
  private readonly period: { readonly first: Day; readonly last: Day };

  constructor(
    private readonly timeline: Timeline,
    today: Day,
  ) {
    let years = 1;
    while (lastDayOfMonths(today, 12 * years) < timeline.dates[timeline.length - 1]) years++;
    this.period = { first: today, last: lastDayOfMonths(today, 12 * years) };
  }

  /** The expected worth of what is left of a new ticket that has so many units after the stage. */
  ofTicket({ product, sale }: MenuItem, stage: number, units: number): number {
    const { last, price } = sale;
    if (product.isPass) return price * this.shareOutside(sale, 0);
    if (last <= this.period.last) return 0;
    const part = unitsPerPart(product);
    const allowance = product.allowance / part;
    const chances = this.chancesOfSpending(product)[stage + 1];
    const left = Math.min(units / part, allowance);
    let share = 0;
    for (let spent = 0; spent < Math.min(left, chances.length); spent++)
      share += chances[spent] * this.shareOutside(sale, 1 - (left - spent) / allowance);
    return price * share;
  }

  /** The same for the steps from one link to a later one. */
  ofSteps(from: Link, to: Link): number {
    return to.last > this.period.last
      ? from.priceTo(to) * this.shareOutside({ start: from.last + 1, last: to.last }, 0)
      : 0;
  }

  private shareOutside(dates: Pick<Sale, 'start' | 'last'>, spent: number): number {
    return 1 - shareWithin(dates, spent, this.period);
  }

  /** By stage: the chance that the rides from then on take each number of a card's units or a purse's parts, short of all. */
  private readonly chancesOfSpending = memo((product: Product): number[][] => {
    const part = unitsPerPart(product);
    const allowance = Math.ceil(product.allowance / part);
    const unitsBefore = product.unitsBefore.map((units) => Math.round(units / part));
    const { chances, length } = this.timeline;
    const byStage = new Array<number[]>(length + 1).fill([]);
    byStage[length] = [1];
    for (let stage = length - 1; stage >= 0; stage--) {
      const later = byStage[stage + 1];
      if (later.every((chance) => chance < NEGLIGIBLE_CHANCE)) break;
      const units = unitsBefore[stage + 1] - unitsBefore[stage];
      byStage[stage] = Array.from(
        { length: Math.min(allowance, later.length + units) },
        (_, spent) =>
          (1 - chances[stage]) * (later[spent] ?? 0) + chances[stage] * (later[spent - units] ?? 0),
      );
    }
    return byStage;
  });
}
