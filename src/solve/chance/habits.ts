// Searches among fewer policies, for when the exact one is too large. Each finds a real policy and its expected cost.
import type { Steps } from '../budget.js';
import { type Fineness, grainOf } from './grains.js';
import type { Layout } from './layout.js';
import type { Menu, Product } from './product.js';
import type { SearchSpace } from './space.js';
import { only } from './worth.js';

/** Searches a space and gives its least expected cost: Infinity if it has no policy, or more states than so many. */
export type Attempt = (space: SearchSpace, mostStates: number) => Steps<number>;

/** How much a round of habits may keep track of. */
export interface Detail extends Fineness {
  /** Of one search. */
  readonly mostStates: number;
  /** Tickets may be bought early, and cards saved. */
  readonly plansAhead?: boolean;
}

/** For credit that expires, which has too many states for the others. */
export const ROUGH: readonly Detail[] = [{ mostStates: 500_000, endsOfCard: 0, amountsOfCredit: 500 }];
/** The same where credit need not be rounded. */
export const ROUGH_IN_ROWS: readonly Detail[] = [{ ...ROUGH[0], amountsOfCredit: Infinity }];
export const COARSE: readonly Detail[] = [{ mostStates: 100_000, endsOfCard: 2, amountsOfCredit: 200 }];
export const FINE: readonly Detail[] = [{ mostStates: 1_000_000, endsOfCard: 6, amountsOfCredit: 200 }];
/** For the time that is left once the exact search has proved too large. */
export const FINEST: readonly Detail[] = [
  { mostStates: 3_000_000, endsOfCard: 2, amountsOfCredit: 500, plansAhead: true },
  ...[12, 24, 48, Infinity].flatMap((endsOfCard) =>
    [false, true].map((plansAhead) => ({
      mostStates: 3_000_000,
      endsOfCard,
      amountsOfCredit: 1000,
      plansAhead,
    })),
  ),
];

const STATES_OF_LAST_RESORT = 200_000;

/** Policies that keep no bought ticket overnight. Each is tried if those before it fail or are too large. */
export function* tryLastResorts({ menu }: Layout, { caps }: SearchSpace, attempt: Attempt): Steps<void> {
  const noCredit = only(menu, ({ product }) => product.kind.terms.fare.unit !== 'credit');
  const plain = { menu: withNothingEarly(noCredit), spendsCardsFirst: true, spendsPursesInOrder: true };
  const spaces = [caps, []].flatMap((counted): SearchSpace[] => [
    {
      ...plain,
      caps: counted,
      keeps: (product) => (product.kind.held && product.isPass) || mustStay(product),
      takesFirstMove: true,
    },
    { ...plain, caps: counted, keeps: (product) => product.kind.held || mustStay(product) },
  ]);
  for (const space of spaces) if ((yield* attempt(space, STATES_OF_LAST_RESORT)) < Infinity) return;
}

/** In each round: pay as you go, then each fare alone, then the best with one more fare at a time. */
export function* tryHabits(
  layout: Layout,
  whole: SearchSpace,
  rounds: readonly Detail[],
  attempt: Attempt,
): Steps<void> {
  const onSale = new Set(whole.menu.needed.flat().map(({ product }) => product));
  const candidates = [...onSale].filter((product) => !isForADay(product));
  for (const detail of rounds) {
    const { mostStates, plansAhead } = detail;
    const base = plansAhead ? whole.menu : withNothingEarly(whole.menu);
    const grains = layout.products.map((product) => grainOf(product, whole.menu, layout.timeline, detail));
    yield* addOneAtATime(candidates, (chosen) => {
      const all = chosen.flatMap((product) => [product, ...keysFor(product, layout)]);
      const menu = only(base, ({ product }) => isForADay(product) || all.includes(product));
      return attempt(
        { menu, caps: whole.caps, spendsCardsFirst: !plansAhead, grains, spendsPursesInOrder: true },
        mostStates,
      );
    });
  }
}

function* addOneAtATime(
  candidates: readonly Product[],
  costWith: (chosen: readonly Product[]) => Steps<number>,
): Steps<void> {
  let chosen: Product[] = [];
  let least = yield* costWith(chosen);
  const alone: { product: Product; cost: number }[] = [];
  for (const product of candidates) alone.push({ product, cost: yield* costWith([product]) });
  for (const { product, cost } of alone.sort((a, b) => a.cost - b.cost || 0)) {
    const together = chosen.length === 0 ? cost : yield* costWith([...chosen, product]);
    if (together >= least && least < Infinity) continue;
    chosen = [...chosen, product];
    least = together;
  }
}

/** The tickets that unlock the singles which the credit pays. */
function keysFor(credit: Product, { products, tabs = [] }: Layout): Product[] {
  const paid = tabs.flat().filter((tab) => tab.type === 'credit' && tab.products.includes(credit));
  const locks = new Set(paid.map(({ lock }) => lock));
  return products.filter(({ opens }) => opens.some((lock) => locks.has(lock)));
}

/** A standing counts whether or not it is wanted, and the next strips cannot be started until these are used up. */
function mustStay({ role, blocksNext, kind }: Product): boolean {
  return role === 'ladder' || (blocksNext && kind.terms.fare.unit === 'strip');
}

function isForADay({ allowance, kind }: Product): boolean {
  return allowance === 1 || kind.oneDay || kind.terms.isBrief;
}

function withNothingEarly({ needed }: Menu): Menu {
  return { needed, early: needed.map(() => []) };
}
