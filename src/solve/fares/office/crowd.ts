// A bound and a plan for an office of any size, from a price for each day's seats. See "Offices" in docs/internals/plan-proofs.md.
import type { Meter, Steps } from '../../budget.js';
import { isCard, type Office, type Supply } from './model.js';
import { type Charges, Router } from './route.js';
import type { Pooling } from './seating.js';

/** Rounds of letting the riders settle on the seats that were bought. */
const SETTLING_ROUNDS = 8;
/** How far a price moves at first, as a share of a day's mean fare, if a day's every rider wants a seat. */
const STRIDE = 0.6;
const SWEEPS = 12;

export class Crowd {
  private readonly passes: readonly Supply[];
  private readonly router = new Router();
  private readonly extras: Charges['extras'];
  private readonly prices: Float64Array;
  /** By day: the cheapest seat on a card that is used up, and such a card. */
  private readonly cardRates: Float64Array;
  private readonly cards: (Supply | undefined)[] = [];
  /** The price that one more rider's wish adds to a seat. */
  private readonly slope: number;

  constructor(
    private readonly office: Office,
    private readonly meter: Meter,
  ) {
    const { instance, supplies, busiest, meanFare } = office;
    this.passes = supplies.filter((supply) => !isCard(supply));
    this.extras = instance.kinds.map(() => undefined);
    this.cardRates = new Float64Array(instance.dates.length).fill(Infinity);
    for (const card of supplies.filter(isCard)) {
      const rate = card.sale.price / card.kind.allowance;
      for (let day = card.from; day < card.end; day++)
        if (rate <= this.cardRates[day]) [this.cardRates[day], this.cards[day]] = [rate, card];
    }
    this.prices = this.cardRates.map((rate) => Math.min(rate, meanFare / 2));
    this.slope = (STRIDE * meanFare) / busiest;
  }

  /** Moves the prices for so many rounds, and makes a plan of them. */
  *search(rounds: number, proven: (bound: number) => void): Steps<Pooling> {
    const fractions = yield* this.findPrices(rounds, proven);
    return yield* this.settle(wholePasses(this.passes, fractions));
  }

  /** Steps along the riders' demand, and back to prices at which no ticket is worth more than it costs. Returns how many of each pass that implies. */
  private *findPrices(rounds: number, proven: (bound: number) => void): Steps<Float64Array> {
    const { office, prices, passes } = this;
    const [bought, fractions] = [0, 1].map(() => new Float64Array(passes.length));
    const [demand, mean] = [0, 1].map(() => new Float64Array(prices.length));
    for (let round = 0; round < rounds; round++) {
      const stride = this.slope / (1 + round / 4);
      const wanted = prices.map((price, day) => price + stride * demand[day]);
      yield* this.project(wanted, bought, stride);
      const charges = { seats: this.safe(prices), extras: this.extras };
      let bound = 0;
      demand.fill(0);
      for (const member of office.members) {
        bound += this.router.cheapest(member, charges);
        for (const day of this.router.route(member, this.extras.length).seats) demand[day]++;
        yield* this.count();
      }
      proven(bound);
      const weight = round < rounds / 2 ? 0 : 2 / rounds;
      for (const [at, amount] of bought.entries()) fractions[at] += weight * amount;
      for (const [day, price] of prices.entries()) mean[day] += weight * price;
    }
    prices.set(mean);
    return fractions;
  }

  /** Riders take turns to choose, at prices that rise where seats are short. In the last rounds a seat is free or cannot be had. */
  private *settle(passes: readonly Supply[]): Steps<Pooling> {
    const { office, prices, cardRates, slope } = this;
    const spare = new Int32Array(prices.length);
    for (const { from, end, seats } of passes) for (let day = from; day < end; day++) spare[day] += seats;
    const seats = office.members.map((): readonly number[] => []);
    const charges = { seats: new Float64Array(prices.length), extras: this.extras };
    for (let round = 0; round < SETTLING_ROUNDS; round++) {
      const isFinal = round >= SETTLING_ROUNDS - 2;
      for (const [index, member] of office.members.entries()) {
        for (const day of seats[index]) spare[day]++;
        for (const day of member.days) {
          const soft = round === 0 ? prices[day] : prices[day] + round * slope * (0.5 - spare[day]);
          charges.seats[day] = Math.min(
            cardRates[day],
            isFinal ? (spare[day] > 0 ? 0 : Infinity) : Math.max(0, soft),
          );
        }
        this.router.cheapest(member, charges);
        seats[index] = this.router.route(member, this.extras.length).seats;
        for (const day of seats[index]) spare[day]--;
        yield* this.count();
      }
      for (const [day, price] of prices.entries())
        prices[day] = Math.min(cardRates[day], Math.max(0, price - (slope * spare[day]) / 2));
    }
    return { bought: [...passes, ...this.cardsFor(spare)], seats };
  }

  private *count(): Steps<void> {
    const { work } = this.router;
    this.router.work = 0;
    if (this.meter.add(work)) yield;
  }

  /** Moves the prices to about the nearest to those wanted at which no pass gains, by Hildreth's method. */
  private *project(wanted: Float64Array, bought: Float64Array, stride: number): Steps<void> {
    const { passes, prices, cardRates } = this;
    const clipped = (day: number): number => Math.max(0, Math.min(cardRates[day], wanted[day]));
    const take = ({ from, end, seats }: Supply, amount: number): void => {
      for (let day = from; day < end; day++) wanted[day] -= stride * seats * amount;
    };
    for (const [at, pass] of passes.entries()) take(pass, bought[at]);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const [at, pass] of passes.entries()) {
        const { from, end, seats, sale } = pass;
        let worth = 0;
        for (let day = from; day < end; day++) worth += seats * clipped(day);
        const more = Math.max(-bought[at], (worth - sale.price) / (stride * seats * seats * (end - from)));
        bought[at] += more;
        if (more !== 0) take(pass, more);
        if (this.meter.add(end - from)) yield;
      }
    }
    for (const day of prices.keys()) prices[day] = clipped(day);
  }

  /** Scaled down until no pass gains. No card does, as no price is above its rate. */
  private safe(prices: Float64Array): Float64Array {
    const factors = prices.map(() => 1);
    for (const { from, end, seats, sale } of this.passes) {
      const factor = sale.price / (seats * prices.subarray(from, end).reduce((a, b) => a + b, 0));
      for (let day = from; factor < 1 && day < end; day++) factors[day] = Math.min(factors[day], factor);
    }
    return prices.map((price, day) => price * factors[day]);
  }

  /** Cards for the seats that the passes lack, each used from the day on which it is first needed. */
  private cardsFor(spare: Int32Array): Supply[] {
    const lacking = spare.map((count) => Math.max(0, -count));
    const bought: Supply[] = [];
    for (const [first, card] of this.cards.entries()) {
      while (card && lacking[first] > 0) {
        let left = card.kind.allowance;
        for (let day = first; day < card.end && left > 0; day++) {
          const given = Math.min(left, card.seats, lacking[day]);
          lacking[day] -= given;
          left -= given;
        }
        // The riders pay for a few odd days themselves.
        if (left <= card.kind.allowance / 4) bought.push(card);
      }
    }
    return bought;
  }
}

/** A pass is bought wherever the running total of its kind passes a half. */
function wholePasses(passes: readonly Supply[], fractions: Float64Array): Supply[] {
  const totals = new Map<number, number>();
  return passes.flatMap((pass, at) => {
    const total = (totals.get(pass.group) ?? 0.5) + fractions[at];
    totals.set(pass.group, total % 1);
    return Array<Supply>(Math.floor(total)).fill(pass);
  });
}
