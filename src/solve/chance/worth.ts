// Offers that no best policy needs: see "Offers that are left out" in docs/internals/chance-proofs.md.

import type { Day } from '../../model/dates.js';
import type { Link } from '../../tariff/chains.js';
import type { Meter, Steps } from '../budget.js';
import type { Layout } from './layout.js';
import { costAsYouGo } from './pay-as-you-go.js';
import type { Menu, MenuItem, Product } from './product.js';

export function* worthwhile(layout: Layout, meter: Meter): Steps<Menu> {
  const { menu, products, timeline } = layout;
  const dropped = new Set<MenuItem>();
  const limited = new Map<MenuItem, MenuItem>();
  for (const product of products) {
    if (product.opens.length > 0 || product.kind.held) continue;
    if (!product.isPass && !product.isCard) {
      for (const item of needlessPurses(layout, product)) dropped.add(item);
      continue;
    }
    const substitutes = new Substitutes(layout, product, meter);
    const judge = (item: MenuItem, stage: number): void => {
      if (item.product === product && substitutes.match(item, stage)) dropped.add(item);
    };
    for (let stage = timeline.length - 1; stage >= 0; stage--) {
      for (const item of menu.needed[stage]) judge(item, stage);
      for (const item of menu.early[stage]) {
        judge(item, stage);
        if (item.product === product && product.isCard && !dropped.has(item))
          limited.set(item, { ...item, most: substitutes.mostWorthBuying(item, stage) });
      }
      if (meter.add(20 * menu.needed[stage].length)) yield;
    }
  }
  const { needed, early } = only(menu, (item) => !dropped.has(item));
  return { needed, early: early.map((items) => items.map((item) => limited.get(item) ?? item)) };
}

/** The product's items that are no cheaper than paying cash for singles. */
function needlessPurses(
  { menu, products, timeline, plainPrices, hasClocks }: Layout,
  product: Product,
): MenuItem[] {
  const { kind, allowance, covers } = product;
  const items = [...menu.needed, ...menu.early].flat().filter((item) => item.product === product);
  // An item that rises stays, as it marks the days on which the credit in hand may be worth using up.
  if (kind.terms.fare.unit === 'credit')
    return items.filter(({ sale, rises }) => !rises && sale.price >= allowance);
  // A ride may stamp several cards, so a fare of strips goes only as a whole.
  if (hasClocks || products.some((other) => other !== product && other.kind.fare === kind.fare)) return [];
  const cheapest = items.reduce((least, { sale }) => Math.min(least, sale.price), Infinity);
  const isNoSaving = (price: number, leg: number): boolean =>
    !covers[leg] || price * allowance <= cheapest * kind.terms.takes(timeline.instance.journey[leg]);
  return plainPrices.every(isNoSaving) ? items : [];
}

export function only({ needed, early }: Menu, test: (item: MenuItem) => boolean): Menu {
  return { needed: needed.map((each) => each.filter(test)), early: early.map((each) => each.filter(test)) };
}

/** Other ways to cover all that one product does. */
class Substitutes {
  /** By stage: the cost of its rides as the rider goes, and of the dearest unit. */
  private readonly asYouGo: Float64Array;
  private readonly perUnit: Float64Array;
  /** By stage: the expected cost of all the earlier ones, as the rider goes. */
  private readonly spentBefore: Float64Array;
  /** By stage: the items that serve it, and those of them that are passes. */
  private readonly rivals: MenuItem[][];
  private readonly passes: MenuItem[][];
  /** By stage from `knownFrom`: the expected cost of its rides from then until `end`. */
  private readonly expected: Float64Array;
  /** See `gainFromSteps`. */
  private readonly gains = new Map<Link, number>();
  private end = -1;
  private knownFrom = 0;
  private dearestUnit = 0;

  constructor(
    private readonly layout: Layout,
    private readonly product: Product,
    private readonly meter: Meter,
  ) {
    const { timeline, menu, hasClocks, plainPrices } = layout;
    const { legStart } = timeline;
    const serving = layout.products.map((other) => !other.countsHours && other.serves(product));
    this.rivals = menu.needed.map((items) => items.filter((item) => serving[item.product.index]));
    this.passes = this.rivals.map((items) => items.filter((item) => item.product.isPass));
    // Where a tap could open a period, paying as you go is no substitute.
    this.asYouGo = costAsYouGo(product.covers, layout).map((cost, stage) =>
      hasClocks && product.unitsBefore[stage + 1] > product.unitsBefore[stage] ? Infinity : cost,
    );
    this.perUnit = this.asYouGo.map((cost, stage) => {
      if (product.byDay || product.kind.transfer > 0 || hasClocks) return cost;
      let dearest = 0;
      for (let leg = legStart[stage]; leg < legStart[stage + 1]; leg++)
        if (product.covers[leg]) dearest = Math.max(dearest, plainPrices[leg]);
      return dearest;
    });
    this.spentBefore = new Float64Array(timeline.length + 1);
    for (let stage = 0; stage < timeline.length; stage++)
      this.spentBefore[stage + 1] = this.spentBefore[stage] + timeline.chances[stage] * this.asYouGo[stage];
    this.expected = new Float64Array(timeline.length + 1);
  }

  /** Whether they cost no more than the item. Stages must be asked about latest first. */
  match(item: MenuItem, stage: number): boolean {
    const { product, asYouGo, spentBefore } = this;
    const { price } = item.sale;
    const { end } = item;
    if (end <= stage) return true;
    const rivals = this.rivals[stage].filter(
      (rival) =>
        rival.sale.price < price || (rival.sale.price === price && rival.product.index < product.index),
    );
    if (!product.isPass && this.matchCard(item, stage, rivals)) return true;
    if (asYouGo[stage] === Infinity && rivals.length === 0) return false;
    // What is left of the price once the steps are made up for.
    const room = price - this.gainFromSteps(item);
    const matchesFrom = (from: number, cost: number): boolean => {
      if (cost > room) return false;
      if (from >= end || cost + spentBefore[end] - spentBefore[from] <= room) return true;
      this.reachBack(from, end);
      return cost + this.expected[from] <= room;
    };
    return (
      rivals.some((rival) => rival.product.isPass && matchesFrom(rival.end, rival.sale.price)) ||
      matchesFrom(stage + 1, asYouGo[stage])
    );
  }

  /** How many of an early item cost no more than covering all its rides without it. */
  mostWorthBuying({ sale: { price }, end }: MenuItem, stage: number): number {
    this.reachBack(stage + 1, end);
    return price > 0 ? this.expected[stage + 1] / price : Infinity;
  }

  /** Unit by unit, or with enough cards of one rival kind. */
  private matchCard({ sale: { price }, end }: MenuItem, stage: number, rivals: readonly MenuItem[]): boolean {
    const { allowance, byDay } = this.product;
    this.reachBack(stage + 1, end);
    if (allowance * Math.max(this.dearestUnit, this.perUnit[stage]) <= price) return true;
    return rivals.some((rival) => {
      const other = rival.product;
      const lasts = !other.isPass && other.byDay >= byDay && rival.end >= end && !rival.rises;
      return lasts && Math.ceil(allowance / other.allowance) * rival.sale.price <= price;
    });
  }

  private reachBack(from: number, end: number): void {
    const { expected, asYouGo, passes } = this;
    const { chances } = this.layout.timeline;
    if (end !== this.end) {
      this.end = this.knownFrom = end;
      this.dearestUnit = expected[end] = 0;
    }
    for (let stage = this.knownFrom - 1; stage >= from; stage--) {
      const chance = chances[stage];
      let least = asYouGo[stage] + expected[stage + 1];
      for (const pass of passes[stage])
        least = Math.min(least, pass.sale.price + expected[Math.min(end, pass.end)]);
      expected[stage] =
        (chance > 0 ? chance * least : 0) + (chance < 1 ? (1 - chance) * expected[stage + 1] : 0);
      this.dearestUnit = Math.max(this.dearestUnit, this.perUnit[stage]);
      this.meter.work += 2 + passes[stage].length;
    }
    this.knownFrom = Math.min(from, this.knownFrom);
  }

  /** No less than what the best way of extending can expect to save against paying as you go. */
  private gainFromSteps(item: MenuItem): number {
    const link = item.link?.unlimited;
    if (!link?.id) return 0;
    const { gains } = this;
    const { lastDays, prices, reached } = link.stepsAhead((later) => gains.has(later));
    let gain = (reached && gains.get(reached)) ?? 0;
    for (let step = prices.length - 1; step >= 0 && gain < Infinity; step--)
      gain = this.gainFromStep(lastDays[step], lastDays[step + 1], gain - prices[step]);
    gains.set(link, gain);
    this.meter.work += 10 * lastDays.length;
    return gain;
  }

  /** `net` is what the later steps gain, less this one's price. */
  private gainFromStep(last: Day, nextLast: Day, net: number): number {
    const { timeline } = this.layout;
    const { dates, chances } = timeline;
    let stage = timeline.after(last);
    // Only the draw of the step's first day is known when it is paid for.
    const chance = dates[stage] === last + 1 ? chances[stage] : 0;
    const firstDay = chance > 0 ? this.asYouGo[stage++] : 0;
    let rest = net;
    for (const end = timeline.after(nextLast); stage < end; stage++)
      rest += chances[stage] * this.asYouGo[stage];
    if (rest + firstDay === Infinity) return Infinity;
    return chance * Math.max(0, rest + firstDay) + (1 - chance) * Math.max(0, rest);
  }
}
