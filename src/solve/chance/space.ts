import type { Grain } from './grains.js';
import type { Cap, Menu, Product } from './product.js';

/** A later move must beat an earlier one by this share of its cost, so that rounding does not settle a tie. */
export const TIE = 1 - 1e-13;

/** What a state is expected to cost, and to leave over. */
export interface Worth {
  readonly cost: number;
  readonly leftover: number;
}

/** The policies that a search chooses among. The exact one has every cap, all that is worth buying, and nothing else set. */
export interface SearchSpace {
  readonly menu: Menu;
  readonly caps: readonly Cap[];
  /** No card is bought for a ride that one in hand can take, and no ride is set aside. */
  readonly spendsCardsFirst?: boolean;
  /** A purse pays all that it can before the next pays anything, even where that is not known to be best. */
  readonly spendsPursesInOrder?: boolean;
  /** Only the first move is tried, which buys as little as it can. */
  readonly takesFirstMove?: boolean;
  /** A ticket that fails this is thrown away at the end of the day. */
  readonly keeps?: (product: Product) => boolean;
  /** By product. */
  readonly grains?: readonly (Grain | undefined)[];
}
