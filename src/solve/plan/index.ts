import type { Money } from '../../model/money.js';
import type { Budget } from '../budget.js';
import { solveParts } from '../parts.js';
import { enginesFor } from './engines.js';
import { addPart, emptyPurchase, type Market, type Purchase } from './market.js';
import { firstIncumbent } from './quick.js';
import { splitMarket } from './split.js';

/** A market in which every rider can buy something, split into parts that each have a first plan. */
export class Solver {
  private readonly parts;
  onChange?: () => void;

  constructor(whole: Market, choose = enginesFor) {
    this.parts = splitMarket(whole).map(({ market, cells }) => ({
      problem: market,
      cells,
      engines: choose(market),
      best: firstIncumbent(market, () => this.onChange?.()),
    }));
  }

  get cost(): Money {
    return this.parts.reduce((sum, part) => sum + part.best.cost, 0);
  }

  get bound(): Money {
    return this.parts.reduce((sum, part) => sum + part.best.bound, 0);
  }

  get uses(): number {
    return this.parts.reduce((sum, part) => sum + part.best.plan.uses.length / 3, 0);
  }

  improve(budget: Budget): Promise<void> {
    return solveParts(this.parts, budget);
  }

  purchase(): Purchase {
    const purchase = emptyPurchase();
    for (const { best, cells } of this.parts) addPart(purchase, best.plan, cells);
    return purchase;
  }
}
