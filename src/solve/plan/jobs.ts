// What runs in the HiGHS thread for priced fares.
import type { Money } from '../../model/money.js';
import { type Finding, type JobContext, runMip } from '../highs/model.js';
import type { Market, Purchase } from './market.js';
import { programOf } from './program.js';
import { makeSafe } from './refine.js';
import { openShop } from './shop.js';

const PRICE_ITERATIONS = 2000;

/** Looks for a plan below `ceiling`, and for a proof that there is none. */
export function planMip(
  { market, ceiling }: { market: Market; ceiling: Money },
  context: JobContext<Finding<Purchase>>,
): void {
  const program = programOf(openShop(market), false);
  program?.model.open(context.highs, (model) => {
    runMip(context, model, { ceiling, step: program.step }, (values) => program.decode(values));
  });
}

/** Prices for rides from the relaxed program. A first-order method gets close quickly, and close is enough. */
export function planPrices(market: Market, { highs, report }: JobContext<Float64Array>): void {
  const shop = openShop(market);
  const program = programOf(shop, true);
  program?.model.open(highs, (model) => {
    model.options.set({ solver: 'pdlp', pdlp_iteration_limit: PRICE_ITERATIONS });
    model.run();
    report(makeSafe(shop, program.pricesFrom(model.getSolution().rowDual)));
  });
}
