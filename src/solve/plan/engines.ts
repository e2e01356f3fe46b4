import type { Budget } from '../budget.js';
import type { Incumbent } from '../incumbent.js';
import type { Engine } from '../parts.js';
import { classicEngine, isClassic } from './classic.js';
import type { Market, Purchase } from './market.js';
import { hasSeatedCards, pooled, unpool } from './pool.js';
import { flatPrices, Prices } from './prices.js';
import { firstIncumbent } from './quick.js';
import { openShop, shopSize, windowCells } from './shop.js';
import { Timeline } from './timeline.js';
import { searchWallets } from './wallet.js';

export type PlanEngine = Engine<Market, Purchase>;

/** Limits on work, not on time, so that the same input takes the same path on any machine. A million take about 60 ms. */
const BRIEF = 8e6;
const THOROUGH = 2e7;
/** What fits in memory: see `shopSize`, and the states at one point. */
const LARGEST_SHOP = 20_000_000;
const WIDEST = 70_000;
/** In `windowCells`: where HiGHS is likely to beat a wide search, and where its relaxation is worth the wait. */
const SMALL_PROGRAM = 8000;
const LARGEST_RELAXATION = 150_000;

/** The engines for a part of a problem, in the order in which to try them. */
export function enginesFor(market: Market): PlanEngine[] {
  if (isClassic(market)) return [classicEngine];
  if (shopSize(market) > LARGEST_SHOP) return [];
  const size = windowCells(market);
  const opening = [...(hasSeatedCards(market) ? [poolEngine] : []), walletEngine(BRIEF)];
  // With no allowances to count, the relaxation is nearly exact and HiGHS has little to search.
  const suitsHighs =
    size <= SMALL_PROGRAM || market.kinds.every(({ allowance }) => allowance === 1 || allowance === Infinity);
  if (suitsHighs) return [...opening, mipEngine, walletEngine(Infinity)];
  return [...opening, size <= LARGEST_RELAXATION ? pricedWalletEngine : walletEngine(Infinity), mipEngine];
}

/** For searches that only look for a simpler plan. */
export function briefEngines(market: Market): PlanEngine[] {
  return shopSize(market) > LARGEST_SHOP ? [] : [walletEngine(BRIEF)];
}

/** Wider and wider searches, while the next is expected to stay within `mostWork`. */
async function widen(
  market: Market,
  prices: Prices,
  mostWork: number,
  best: Incumbent<Purchase>,
  budget: Budget,
): Promise<void> {
  const shop = openShop(market);
  // Large groups start narrow, so that they get a plan at all.
  for (let width = market.day.length > 5000 ? 2 : 16; !best.proven && width <= WIDEST; ) {
    const found = await budget.run(searchWallets(shop, prices, best.cost, width));
    if (!found) return;
    if (found.plan) best.offer(found.plan);
    best.raise(found.bound);
    const growth = width < 1000 ? 8 : 4;
    if (found.work * growth > mostWork) return;
    width *= growth;
  }
}

export function walletEngine(mostWork: number): PlanEngine {
  return (market, best, budget) =>
    widen(market, flatPrices(market, new Timeline(market)), mostWork, best, budget);
}

/** The wallet search with prices from the linear relaxation. It goes on with flat ones while HiGHS finds them. */
export const pricedWalletEngine: PlanEngine = async (market, best, budget) => {
  const { runJob } = await import('../highs/client.js');
  let prices = flatPrices(market, new Timeline(market));
  const flat = prices;
  const [relaxing, stop] = budget.stoppable();
  await Promise.all([
    runJob('planPrices', market, relaxing, (perRide) => {
      const refined = new Prices(market, perRide);
      if (refined.bound() > flat.bound()) prices = refined;
      return false;
    }),
    widen(market, flat, THOROUGH, best, budget).then(() => best.proven && stop()),
  ]);
  best.raise(prices.bound());
  await widen(market, prices, Infinity, best, budget);
};

/** A bound, and often a plan, from the easier problem in which any number of riders may share a card on one day. */
export const poolEngine: PlanEngine = async (market, best, budget) => {
  const easier = pooled(market);
  const relaxed = firstIncumbent(easier, () => {});
  await walletEngine(BRIEF)(easier, relaxed, budget);
  best.raise(relaxed.bound);
  const plan = best.proven ? undefined : await budget.run(unpool(openShop(market), relaxed.plan));
  if (plan) best.offer(plan);
};

export const mipEngine: PlanEngine = async (market, best, budget) => {
  const { feed, runJob } = await import('../highs/client.js');
  await runJob('planMip', { market, ceiling: best.cost }, budget, feed(best));
};
