import type { Money } from '../../../../model/money.js';
import { paysFor } from '../../../../tariff/daily-sales.js';
import type { Kind } from '../../../../tariff/kinds.js';
import type { Dealer } from './dealer.js';
import { type Draft, type Sum, sumOf, TURN } from './draft.js';
import type { Offer, OfferDay } from './offers.js';
import { addStore, Purse } from './stores.js';

/** What a cell's singles of one fare cost, with its upper limit and the columns for what credit pays of it. */
export interface Bill {
  readonly kind: Kind;
  readonly cell: number;
  readonly sum: Sum;
  readonly most: Money;
  readonly payments: number[];
}

/** The credit, with the days on which it could pay for something. `bills` are the owner's, in order of cells. */
export function creditOffer({ instance }: Draft, kind: Kind, owner: number, bills: readonly Bill[]): Offer {
  const days: OfferDay[] = [];
  for (const { cell, kind: single } of bills) {
    const date = instance.dates[instance.day[cell]];
    if (paysFor(kind, single, date) && days.at(-1)?.date !== date)
      days.push({ date, visits: [{ cell, legs: [] }] });
  }
  return { kind, owner, days };
}

/** For an owner's offers of one fare, which have the same days. */
export function addCredit(draft: Draft, offers: readonly Offer[], bills: readonly Bill[]): void {
  const [{ kind, days }] = offers;
  const dayOf = new Map(days.map(({ visits }, day) => [visits[0].cell, day]));
  const payments = days.map((): { bill: Bill; column: number }[] => []);
  for (const bill of bills) {
    const day = dayOf.get(bill.cell);
    if (day === undefined || !kind.terms.fare.pays?.includes(bill.kind.fare)) continue;
    const column = draft.aim.isExact ? draft.integer(bill.cell, bill.most, -1) : draft.amount(bill.most, -1);
    draft.restrict(kind, bill.cell, column, bill.most);
    bill.payments.push(column);
    payments[day].push({ bill, column });
  }
  draft.canRelax = true;
  const demands = payments.map((list) => ({
    sum: sumOf(list.map(({ column }) => column)),
    most: list.reduce((sum, { bill }) => sum + bill.most, 0),
  }));
  const pools = addStore(draft, offers, demands);

  draft.onDeal(TURN.credit, (dealer) => {
    const purse = new Purse(dealer, pools);
    let owed = 0;
    for (const [day, list] of payments.entries()) {
      for (const { bill, column } of list) {
        // The running total is rounded, so that fractions do not add up.
        owed += dealer.values[column];
        if (dealer.values[column] > 0.01)
          owed -= pay(dealer, bill, Math.round(owed), (amount) => purse.draw(day, bill.cell, amount));
      }
    }
  });
}

/** Returns how much of the amount was paid. */
function pay(
  { basket, singles }: Dealer,
  { kind, cell }: Bill,
  amount: Money,
  draw: (amount: Money) => [ticket: number, amount: Money][],
): Money {
  let paid = 0;
  for (const single of singles[cell] ?? []) {
    if (basket.kinds[single] !== kind.id || paid >= amount) continue;
    for (const [credit, part] of draw(Math.min(amount - paid, basket.sales[single].price))) {
      basket.payments.push(credit, single, part);
      basket.sales[single] = { ...basket.sales[single], price: basket.sales[single].price - part };
      basket.cost -= part;
      paid += part;
    }
  }
  return paid;
}
