import type { Engine } from '../parts.js';
import { classicEngine, isClassic } from './classic.js';
import type { Market, Purchase } from './market.js';
import { flatPrices } from './prices.js';
import { openShop, shopSize } from './shop.js';
import { Timeline } from './timeline.js';
import { searchWallets } from './wallet.js';

export type PlanEngine = Engine<Market, Purchase>;

const LARGEST_SHOP = 5_000_000;

/** Wider and wider searches, while the next is expected to stay within `mostWork`. */
export function walletEngine(mostWork: number): PlanEngine {
  return async (market, best, budget) => {
    const shop = openShop(market);
    const prices = flatPrices(market, new Timeline(market));
    for (let width = 16; !best.proven && width < 100_000; width *= 8) {
      const found = await budget.run(searchWallets(shop, prices, best.cost, width));
      if (!found) return;
      if (found.plan) best.offer(found.plan);
      best.raise(found.bound);
      if (found.work * 8 > mostWork) return;
    }
  };
}

export const mipEngine: PlanEngine = async (market, best, budget) => {
  const { feed, runJob } = await import('../highs/client.js');
  await runJob('planMip', { market, ceiling: best.cost }, budget, feed(best));
};

export function enginesFor(market: Market): PlanEngine[] {
  if (isClassic(market)) return [classicEngine];
  if (shopSize(market) > LARGEST_SHOP) return [];
  return [walletEngine(3e6), mipEngine, walletEngine(Infinity)];
}

/** For searches that only look for a simpler plan. */
export function briefEngines(market: Market): PlanEngine[] {
  return shopSize(market) > LARGEST_SHOP ? [] : [walletEngine(1e7)];
}
