// Better plans for an office with no shared card, by simulated annealing. No proof rests on it.
import type { Meter, Steps } from '../../budget.js';
import { fixedRandom } from '../../random.js';
import { DayCosts } from './day-costs.js';
import type { Member, Office, Supply } from './model.js';
import { type Charges, Router } from './route.js';
import type { Pooling } from './seating.js';

/** A stage cools from one temperature to the other, as shares of a day's mean fare, in its share of the work. */
const STAGES = [
  { byRates: true, from: 0.15, to: 0.03, share: 0.7 },
  { byRates: false, from: 0.05, to: 0.01, share: 0.3 },
];
/** A pass moves to a start that is at most so many away. */
const FURTHEST_SHIFT = 3;
/** A rider who could as well pay takes a seat, so that the wish for one shows. */
const NUDGE = 1e-3;

export function* annealed(
  office: Office,
  start: Pooling,
  { work, meter }: { work: number; meter: Meter },
): Steps<Pooling> {
  const annealer = new Annealer(office, start, meter);
  yield* annealer.run(work);
  return annealer.pooling;
}

class Annealer {
  private readonly passes: readonly Supply[];
  private readonly router = new Router();
  private readonly random = fixedRandom();
  private readonly charges: Charges;
  /** The passes that are bought, as indexes. */
  private readonly bought: number[];
  /** By member: the days on which they want a seat, and what they pay for their own tickets. */
  private readonly seats: (readonly number[])[];
  private readonly paid: Float64Array;
  /** By day: the seats that are wanted, less those on passes. */
  private readonly lacking: Int32Array;
  private members: readonly Member[];
  private costs: DayCosts;
  private temperature = 0;

  constructor(
    private readonly office: Office,
    start: Pooling,
    private readonly meter: Meter,
  ) {
    const { instance, members, supplies } = office;
    this.passes = supplies.filter(({ from, end }) => end > from + 1);
    const indexes = new Map(this.passes.map((pass, at) => [pass, at]));
    this.bought = start.bought.flatMap((supply) => indexes.get(supply) ?? []);
    this.seats = [...start.seats];
    this.paid = new Float64Array(members.length);
    this.lacking = new Int32Array(instance.dates.length);
    this.charges = {
      seats: new Float64Array(this.lacking.length),
      extras: instance.kinds.map(() => undefined),
    };
    this.members = members;
    this.costs = new DayCosts(office, this.members);
    for (const day of this.seats.flat()) this.lacking[day]++;
    for (const pass of this.bought) this.supply(pass, 1);
  }

  get pooling(): Pooling {
    const forDays = Array.from(this.lacking, (riders, day) => this.costs.ticketsFor(day, riders)).flat();
    return { bought: [...this.bought.map((pass) => this.passes[pass]), ...forDays], seats: [...this.seats] };
  }

  /** Heats and cools once, with about so much work. At first cards count by their rates, so that a day can leave one at a time. */
  *run(work: number): Steps<void> {
    const { office, meter } = this;
    for (const { byRates, from, to, share } of STAGES) {
      this.members = byRates ? office.members.map(withCardByRate) : office.members;
      this.costs = new DayCosts(office, this.members);
      this.paid.fill(Infinity);
      const start = meter.work;
      for (let done = 0; done < 1; done = (meter.work - start) / (share * work)) {
        this.temperature = office.meanFare * from * (to / from) ** done;
        yield* this.sweep();
      }
    }
    this.temperature = 0;
    yield* this.sweep();
  }

  /** Every rider has a turn, and the passes as much work. */
  private *sweep(): Steps<void> {
    const { meter, router } = this;
    for (let member = 0; member < this.members.length; member++) {
      router.work = 100;
      this.reroute(member);
      let work = 0;
      while (work < router.work && this.passes.length > 0) work += this.changePass();
      if (meter.add(router.work + work)) yield;
    }
  }

  private reroute(index: number): void {
    const { costs, lacking, charges, random, router } = this;
    const member = this.members[index];
    const marginal = (day: number): number => costs.of(day, lacking[day] + 1) - costs.of(day, lacking[day]);
    const costOf = (days: readonly number[], paid: number): number =>
      days.reduce((sum, day) => sum + marginal(day), paid);
    for (const day of this.seats[index]) lacking[day]--;
    const lean = (random() - 0.5) * this.temperature;
    for (const day of member.days) {
      const price = marginal(day);
      const noise = lean + (random() - 0.5) * this.temperature;
      charges.seats[day] = Math.min(price + noise, costs.fares[day] - NUDGE);
    }
    router.cheapest(member, charges);
    const { seats, cost } = router.route(member, charges.extras.length);
    if (this.accepts(costOf(seats, cost) - costOf(this.seats[index], this.paid[index])))
      [this.seats[index], this.paid[index]] = [seats, cost];
    for (const day of this.seats[index]) lacking[day]++;
  }

  /** Tries a pass more, a pass fewer, or one in another place. Returns the work. */
  private changePass(): number {
    const { bought, passes, random } = this;
    const move = random();
    const slot = move < 0.15 || bought.length === 0 ? -1 : Math.floor(random() * bought.length);
    const old = slot < 0 ? -1 : bought[slot];
    let fresh = move < 0.3 ? -1 : old + Math.ceil(random() * FURTHEST_SHIFT) * (random() < 0.5 ? -1 : 1);
    if (slot < 0 || move > 0.85) fresh = Math.floor(random() * passes.length);
    if (fresh >= passes.length || fresh < 0) fresh = -1;
    const work = 10 + 2 * (passes[Math.max(old, fresh)].end - passes[Math.max(old, fresh)].from);
    if (!this.accepts(this.supply(old, -1) + this.supply(fresh, 1))) {
      this.supply(fresh, -1);
      this.supply(old, 1);
    } else if (fresh >= 0) bought[slot < 0 ? bought.length : slot] = fresh;
    else {
      bought[slot] = bought[bought.length - 1];
      bought.pop();
    }
    return work;
  }

  /** Adds or takes away the seats of a pass, unless it is -1. Returns the change in cost. */
  private supply(pass: number, sign: number): number {
    if (pass < 0) return 0;
    const { costs, lacking } = this;
    const { from, end, seats, sale } = this.passes[pass];
    let change = sign * sale.price;
    for (let day = from; day < end; day++) {
      change -= costs.of(day, lacking[day]);
      lacking[day] -= sign * seats;
      change += costs.of(day, lacking[day]);
    }
    return change;
  }

  private accepts(change: number): boolean {
    return change <= 0 || change < -this.temperature * Math.log(this.random());
  }
}

function withCardByRate(member: Member): Member {
  const { card, asTheyGo, units } = member;
  if (!card) return member;
  const byRate = asTheyGo.map((fare, cell) => Math.min(fare, (units[cell] * card.price) / card.size));
  return { ...member, card: undefined, asTheyGo: byRate };
}
