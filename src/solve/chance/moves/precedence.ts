// Which ways to pay are worth trying while a card in hand could take the ride.
import { memo } from '../../../model/memo.js';
import type { Money } from '../../../model/money.js';
import type { Layout } from '../layout.js';
import { type MenuItem, type Product, singleFor } from '../product.js';
import type { Wallet } from '../wallet.js';
import { BY_RIDE, type PartialMove } from './partial-move.js';

/** A place in the wallet, or a ticket that would be bought. */
type Candidate = number | MenuItem;

export class Precedence {
  /** For a card and a price, by stage: the first from there on where it could save a dearer single. */
  private readonly firstDearer = memo(({ covers }: Product) =>
    memo((price: Money) => {
      const { timeline, plainPrices } = this.layout;
      return timeline.firstFrom((at) =>
        timeline.someLeg(at, (leg) => covers[leg] > 0 && plainPrices[leg] > price),
      );
    }),
  );
  /** By product and stage: a new ticket's end, and the first stage from there on where its price has risen. */
  private readonly outlooks: { ends: Int32Array; firstRise: Int32Array }[] = [];
  /** By leg: what paying for it adds is not its single's price, as it counts towards a cap, opens one or has a transfer. */
  private readonly isCapped: Uint8Array;
  private readonly layout: Layout;
  private readonly wallet: Wallet;

  constructor(private readonly move: PartialMove) {
    const { layout, space } = move;
    this.layout = layout;
    this.wallet = move.wallet;
    this.isCapped = new Uint8Array(layout.singles.length).map((_, leg) =>
      Number(
        layout.hasClocks ||
          space.caps.some(({ covers }) => covers[leg]) ||
          layout.singles[leg].some(({ kind }) => kind.transfer > 0),
      ),
    );
  }

  /** For a ticket that counts days: it keeps to whole legs, and no day card for the same legs goes before it. */
  allowsDay(product: Product, candidate: Candidate, leg: number): boolean {
    const { move, wallet } = this;
    for (let earlier = move.firstLeg; earlier < leg; earlier++)
      if (move.coveredBy[earlier] === BY_RIDE && product.covers[earlier]) return false;
    for (let card = 0; card < wallet.size; card++) {
      const rival = wallet.products[card];
      if (rival.byDay && this.goesBefore(card, candidate, leg) && this.coverAlike(rival, product, leg))
        return false;
    }
    return true;
  }

  /** For a ticket that counts rides: no ride card goes before it. */
  allowsRide(candidate: Candidate, leg: number): boolean {
    const { products, size } = this.wallet;
    for (let card = 0; card < size; card++)
      if (!products[card].byDay && this.goesBefore(card, candidate, leg)) return false;
    return true;
  }

  /** For a card that takes a chain: no card with the same transfer for the same legs goes before it. */
  allowsChain(product: Product, candidate: Candidate, leg: number): boolean {
    const { products, size } = this.wallet;
    for (let card = 0; card < size; card++) {
      const rival = products[card];
      if (
        rival.kind.transfer === product.kind.transfer &&
        this.goesBefore(card, candidate, leg) &&
        this.coverAlike(rival, product, leg)
      )
        return false;
    }
    return true;
  }

  /** No halves: the rides that are left of a leg may go to the new card. */
  allowsSharing({ product, end }: MenuItem, leg: number, left: number): boolean {
    const { move } = this;
    const { products, ends, units, size } = this.wallet;
    const rides = move.rides[leg];
    if (size !== 1 || move.ticketsAtDawn !== 1 || move.endLeg - move.firstLeg > 1 || this.layout.tabs)
      return true;
    const hasHalved = left < rides && units[0] >= left;
    return !(hasHalved && end < ends[0] && product.allowance > rides && products[0].serves(product));
  }

  /** Singles last. */
  allowsPaying(leg: number): boolean {
    if (this.isCapped[leg]) return true;
    const { move } = this;
    const single = singleFor(this.layout.singles[leg], move.taps.isOpen);
    if (!single) return false;
    const { products, ends, size } = this.wallet;
    for (let card = 0; card < size; card++) {
      if (products[card].byDay || products[card].kind.transfer > 0 || !move.canSpend(card, leg)) continue;
      if (this.firstDearer(products[card])(single.sale.price)[move.stage] >= ends[card]) return false;
    }
    return true;
  }

  /** From the leg to the end of the day. */
  private coverAlike(a: Product, b: Product, from: number): boolean {
    for (let leg = from; leg < this.move.endLeg; leg++) if (a.covers[leg] !== b.covers[leg]) return false;
    return true;
  }

  private goesBefore(card: number, candidate: Candidate, leg: number): boolean {
    const { move } = this;
    if (!move.canSpend(card, leg)) return false;
    const { spendsCardsFirst } = move.space;
    if (typeof candidate === 'number')
      return card < candidate && (spendsCardsFirst || this.isBeforeTicket(card, candidate));
    return (spendsCardsFirst && !candidate.product.isPass) || this.isBeforeItem(card, candidate, move.stage);
  }

  /** Soonest first. */
  private isBeforeTicket(card: number, ticket: number): boolean {
    const { products, ends } = this.wallet;
    return ends[card] <= ends[ticket] && products[ticket].serves(products[card]);
  }

  /** Soonest first, and long enough. */
  private isBeforeItem(card: number, { product, end, link, rises }: MenuItem, stage: number): boolean {
    const { products, ends, units } = this.wallet;
    // No ride is set aside for a ticket that one use spends, so its lower price can be had only here.
    if ((rises && product.allowance === 1) || !product.serves(products[card])) return false;
    if (ends[card] <= end) return true;
    if (link || product.opens.length > 0 || !products[card].serves(product)) return false;
    this.outlooks[product.index] ??= this.outlookOf(product);
    const outlook = this.outlooks[product.index];
    if (outlook.firstRise[stage + 1] < ends[card]) return false;
    const { unitsBefore } = product;
    const spent = unitsBefore[stage] + units[card];
    let [low, high] = [stage, ends[card]];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (unitsBefore[middle + 1] > spent) high = middle;
      else low = middle + 1;
    }
    return low === ends[card] || outlook.ends[low] >= ends[card];
  }

  private outlookOf(product: Product): { ends: Int32Array; firstRise: Int32Array } {
    const { timeline, menu } = this.layout;
    const items = menu.needed.map((each) => each.find((item) => item.product === product));
    let before = Infinity;
    const hasRisen = items.map((item, stage) => {
      // A ticket that is not on sale for one of its rides counts as dearer.
      if (!item) return product.isOfUseAt(stage);
      const isDearer = item.sale.price > before;
      before = item.sale.price;
      return isDearer;
    });
    return {
      ends: Int32Array.from(items, (item) => item?.end ?? 0),
      firstRise: timeline.firstFrom((stage) => hasRisen[stage]),
    };
  }
}
