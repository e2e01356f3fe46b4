// The ways to cover a day's rides: passes in hand, then tickets that take several legs, then ride cards, tabs and singles.
import type { Money } from '../../../model/money.js';
import type { MenuItem, Product } from '../product.js';
import type { OnTabs } from './on-tabs.js';
import { BY_RIDE, type PartialMove, UNDECIDED } from './partial-move.js';
import { Precedence } from './precedence.js';
import type { Settling } from './settling.js';

export class Rides {
  private readonly precedence: Precedence;
  private readonly hasTransfers: boolean;

  constructor(
    private readonly move: PartialMove,
    private readonly onTabs: OnTabs,
    private readonly settling: Settling,
  ) {
    this.precedence = new Precedence(move);
    this.hasTransfers = move.layout.timeline.instance.kinds.some(({ transfer }) => transfer > 0);
  }

  /** Free ride. */
  usePasses(cost: Money): void {
    const { move } = this;
    const { products, ends, size } = move.wallet;
    const isUsable = (ticket: number): boolean =>
      products[ticket].isPass && ends[ticket] > move.stage && move.taps.isOpen[products[ticket].lock] === 1;
    const { mark, firstLeg } = move;
    for (let ticket = 0; ticket < size; ticket++)
      if (isUsable(ticket)) move.cover(products[ticket], firstLeg, move.wallet.cutAt(ticket, move.stage));
    this.coverByDay(firstLeg, cost);
    move.undoCover(mark);
  }

  /** Gives the next undecided leg to a day card in hand or a transfer, leaves it to go by the ride, or buys a ticket that counts time. */
  private coverByDay(from: number, cost: Money): void {
    const { move } = this;
    const { coveredBy } = move;
    let leg = from;
    while (leg < move.endLeg && (coveredBy[leg] !== UNDECIDED || move.rides[leg] === 0)) leg++;
    if (leg === move.endLeg) {
      this.coverByRide(move.firstLeg, cost);
    } else if (move.mayBranch()) {
      this.spendDayCard(leg, cost);
      if (this.hasTransfers) this.beginChain(leg, cost);
      coveredBy[leg] = BY_RIDE;
      this.coverByDay(leg + 1, cost);
      coveredBy[leg] = UNDECIDED;
      this.buyForDay(leg, cost);
    }
  }

  private spendDayCard(leg: number, cost: Money): void {
    const { move, precedence } = this;
    const { products, units, size } = move.wallet;
    const { mark } = move;
    for (let ticket = 0; ticket < size; ticket++) {
      const product = products[ticket];
      if (!product.byDay || !move.canSpend(ticket, leg) || !precedence.allowsDay(product, ticket, leg))
        continue;
      units[ticket]--;
      move.cover(product);
      this.coverByDay(leg + 1, cost);
      move.undoCover(mark);
      units[ticket]++;
    }
  }

  private buyForDay(leg: number, cost: Money): void {
    const { move, precedence } = this;
    const { mark } = move;
    for (const item of move.space.menu.needed[move.stage]) {
      const { product, sale } = item;
      if (!product.byDay || !move.canTake(product, leg)) continue;
      if (!(product.countsHours ? this.startsWith(item, leg) : precedence.allowsDay(product, item, leg)))
        continue;
      move.buy(item, 1, 1);
      if (sale.startsAt === undefined) move.cover(product);
      else move.cover(product, leg, sale.startsAt + product.kind.minutes);
      this.coverByDay(leg + 1, cost + sale.price);
      move.undoCover(mark);
      move.undoBuy();
    }
  }

  /** For a ticket that counts hours. */
  private startsWith({ sale: { startsAt }, product }: MenuItem, leg: number): boolean {
    const { timeline } = this.move.layout;
    return (
      startsAt === timeline.firstMinute(leg) && timeline.lastMinute(leg) < startsAt + product.kind.minutes
    );
  }

  /** One unit of a card, or a single on a tab, takes the leg and more rides. A ride that is alone goes by the ride. */
  private beginChain(leg: number, cost: Money): void {
    const { move, precedence } = this;
    const { products, units, size } = move.wallet;
    const goOn = (product: Product, price: Money): void => {
      const legs = move.chainFrom(leg, product);
      if (legs.length === 0 || (legs.length === 1 && move.rides[leg] === 1)) return;
      const { tapsAnyway } = move.taps;
      move.taps.tapsAnyway ||= product.taps;
      move.chain(product, legs);
      this.coverByDay(leg + 1, cost + price);
      move.undoChain();
      move.taps.tapsAnyway = tapsAnyway;
    };
    for (let ticket = 0; ticket < size; ticket++) {
      const product = products[ticket];
      if (
        product.kind.transfer === 0 ||
        !move.canSpend(ticket, leg) ||
        !precedence.allowsChain(product, ticket, leg)
      )
        continue;
      units[ticket]--;
      goOn(product, 0);
      units[ticket]++;
    }
    for (const item of move.space.menu.needed[move.stage]) {
      const { product } = item;
      if (
        product.kind.transfer === 0 ||
        !move.canTake(product, leg) ||
        !precedence.allowsChain(product, item, leg)
      )
        continue;
      move.buy(item, 1, 1);
      goOn(product, item.sale.price);
      move.undoBuy();
    }
    if (move.layout.tabs) this.onTabs.beginChain(leg, () => this.coverByDay(leg + 1, cost));
  }

  /** Takes up the next leg that goes by the ride. */
  private coverByRide(from: number, cost: Money): void {
    const { move } = this;
    let leg = from;
    while (leg < move.endLeg && move.coveredBy[leg] !== BY_RIDE) leg++;
    if (leg === move.endLeg) this.settling.settle(cost);
    else this.spendRideCards(leg, move.rides[leg], 0, cost);
  }

  /** Deals any number of the rides to the ride cards in hand. */
  private spendRideCards(leg: number, rides: number, firstTicket: number, cost: Money): void {
    const { move, precedence } = this;
    const { taps } = move;
    const { products, units, size } = move.wallet;
    for (let ticket = firstTicket; ticket < size && rides > 0; ticket++) {
      const product = products[ticket];
      if (product.byDay || !move.canSpend(ticket, leg) || !precedence.allowsRide(ticket, leg)) continue;
      const { tapsAnyway } = taps;
      taps.tapsAnyway ||= product.taps;
      for (let count = Math.min(rides, units[ticket]); count > 0 && move.mayBranch(); count--) {
        move.spend(ticket, leg, count);
        this.spendRideCards(leg, rides - count, ticket + 1, cost);
        move.undoSpend(ticket, count);
      }
      taps.tapsAnyway = tapsAnyway;
    }
    if (move.layout.tabs) this.putOnTabs(leg, rides, cost);
    else this.payOrBuyRideCards(leg, rides, 0, cost);
  }

  private putOnTabs(leg: number, rides: number, cost: Money): void {
    this.onTabs.deal(leg, rides, (rest) => this.payOrBuyRideCards(leg, rest, 0, cost));
  }

  /** Pays for the rest as the rider goes, or first deals some to new ride cards. */
  private payOrBuyRideCards(leg: number, rides: number, firstItem: number, cost: Money): void {
    const { move, precedence } = this;
    if (rides === 0 || (precedence.allowsPaying(leg) && this.onTabs.allowsCash(leg))) {
      move.taps.rides[leg] += rides;
      this.coverByRide(leg + 1, cost);
      move.taps.rides[leg] -= rides;
    }
    const items = move.space.menu.needed[move.stage];
    for (let at = firstItem; at < items.length && rides > 0; at++) {
      const item = items[at];
      const { product } = item;
      if (
        !product.isCard ||
        product.byDay ||
        !move.canTake(product, leg) ||
        !precedence.allowsRide(item, leg) ||
        !precedence.allowsSharing(item, leg, rides)
      )
        continue;
      for (let count = rides; count > 0 && move.mayBranch(); count--) {
        const cards = Math.ceil(count / product.allowance);
        move.buyFor(item, cards, leg, count);
        this.payOrBuyRideCards(leg, rides - count, at + 1, cost + cards * item.sale.price);
        move.undoBuyFor();
      }
    }
  }
}
