import type { Meter, Steps } from '../../budget.js';
import { fixedRandom } from '../../random.js';
import type { Basket } from '../basket.js';
import { type Instance, withKinds } from '../instance.js';
import { isSeatedCard } from '../pool.js';
import { Allocation, type Holder, type Rides } from './allocation.js';
import { changeIn, type Judge, Trades } from './trades.js';

/** The search gives up after so many tries for each ride, with no progress. */
const PATIENCE = 15;
const MOST_TRIES_IN_VAIN = 20_000;
/** How likely a trade is that leaves one more ride without a seat. */
const WARMTH = 0.03;
/** A trade reaches at most so many travel days away. */
const REACH = 25;

/**
 * Turns a plan in which cards take more riders than they have seats into a valid one that costs no more, if a random
 * walk over trades finds one.
 */
export function* unpool(instance: Instance, plan: Basket, meter: Meter): Steps<Basket | undefined> {
  const { cell, day, dayStart, dates } = instance;
  const seatsOf = new Map(instance.kinds.map((kind) => [kind.id, kind.seats]));
  const kinds = instance.kinds.map((kind) => (isSeatedCard(kind) ? { ...kind, seats: Infinity } : kind));
  const allocation = new Allocation(withKinds(instance, kinds), plan);
  if (meter.add(100 * plan.uses.length)) yield;
  const trades = new Trades(allocation, meter);
  const random = fixedRandom();
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];

  /** The rides without a seat, if the riders with the most have one. */
  const unseated = (rides: Rides, { kind }: Holder): number[] => {
    const seats = seatsOf.get(kind?.id ?? -1) ?? Infinity;
    const standing: number[] = [];
    for (let at = 0; at < rides.length && seats < Infinity; ) {
      const lots: number[][] = [];
      for (const today = day[cell[rides[at]]]; at < rides.length && day[cell[rides[at]]] === today; at++) {
        if (lots.length === 0 || cell[rides[at]] !== cell[rides[at - 1]]) lots.push([]);
        lots[lots.length - 1].push(rides[at]);
      }
      if (lots.length > seats)
        standing.push(
          ...lots
            .sort((a, b) => b.length - a.length)
            .slice(seats)
            .flat(),
        );
    }
    return standing;
  };
  const excessOf = (rides: Rides, holder: Holder): number => unseated(rides, holder).length;
  let change = 0;
  let traded: Holder[] = [];
  const judge: Judge = (after) => {
    change = changeIn(after, excessOf);
    traded = [...after.keys()];
    return change <= 0 || random() < WARMTH ** change;
  };

  let crowded = allocation.cards.filter((card) => excessOf(card.rides, card) > 0);
  let excess = crowded.reduce((sum, card) => sum + excessOf(card.rides, card), 0);
  const patience = Math.min(MOST_TRIES_IN_VAIN, PATIENCE * plan.uses.length);
  for (let tries = 0, least = excess; excess > 0; tries++) {
    if (tries > patience) return undefined;
    if (meter.add(100)) yield;
    // Most tries are at a ride without a seat. The others shift the cards around it.
    const card = pick(crowded);
    const near = (leg: number): number => {
      const offset = Math.round((random() < 0.5 ? -1 : 1) * REACH * random() ** 2);
      const other = Math.max(0, Math.min(dates.length - 1, day[cell[leg]] + offset));
      return dayStart[other] + Math.floor(random() * (dayStart[other + 1] - dayStart[other]));
    };
    const standing = pick(unseated(card.rides, card));
    const isDirect = random() < 0.6;
    const [here, there] = [isDirect ? cell[standing] : near(standing), near(standing)];
    const [holder, other] = [
      isDirect ? card : pick(allocation.holdersOf[here].slice(1)),
      pick(allocation.holdersOf[there]),
    ];
    if (!holder || !other || allocation.holdersOf[here].length === 0) continue;
    const lot = { holder, cell: here };
    const isMade =
      (other.kind && trades.move(lot, other, judge)) ||
      trades.swap(lot, { holder: other, cell: there }, judge);
    if (!isMade) continue;
    excess += change;
    crowded = [...new Set([...crowded, ...traded])].filter((one) => excessOf(one.rides, one) > 0);
    if (excess < least) [least, tries] = [excess, 0];
  }
  return allocation.basket();
}
