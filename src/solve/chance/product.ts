import { memo } from '../../model/memo.js';
import type { Money } from '../../model/money.js';
import type { Link } from '../../tariff/chains.js';
import type { DailySales, LastChance } from '../../tariff/daily-sales.js';
import type { Kind } from '../../tariff/kinds.js';
import type { Sale } from '../../tariff/terms.js';
import type { Timeline } from './timeline.js';

/** A *lock* is a list of required fares. Lock 0 is the empty one, and is always open. */
export interface Locks {
  /** By lock: the fares that open it. */
  readonly keys: readonly (readonly number[])[];
  /** By stage: the locks on the fares for its rides. */
  readonly at: readonly (readonly number[])[];
}

/** A kind, with the rides of one rider that it can take. */
export interface KindOnLegs {
  readonly kind: Kind;
  /** 1 by leg. */
  readonly covers: Uint8Array;
  readonly lock: number;
  readonly onSale: DailySales;
  readonly lastChances: readonly LastChance[];
}

/** A way to get a product at one stage. */
export interface MenuItem {
  readonly product: Product;
  readonly sale: Sale;
  /** The first stage at which it is of no more use, or needs a step. */
  readonly end: number;
  readonly link: Link | undefined;
  /** For a ticket that counts hours and is over before some ride of its last stage: the minute from which it takes none. Else 0. */
  readonly cut: number;
  /** It has no expiry and will cost more, so it may be worth opening before it is needed. For a purse, any later rise counts. */
  readonly rises: boolean;
  /** For a card that is bought early: no more than so many are worth it. */
  readonly most?: number;
}

/** What a rider may buy at each stage. */
export interface Menu {
  /** For a ride of that day, or to unlock one. */
  readonly needed: readonly (readonly MenuItem[])[];
  /** For later days, as the next start is worse. */
  readonly early: readonly (readonly MenuItem[])[];
}

/** A *purse* has strips or credit. A ladder is in a wallet for the rider's standing on it. */
export type Role = 'pass' | 'card' | 'purse' | 'ladder';

export interface ProductTraits extends Pick<KindOnLegs, 'kind' | 'covers' | 'lock'> {
  readonly index: number;
  readonly role: Role;
  /** The most units that one ride of the leg can spend. */
  readonly takes: (leg: number) => number;
  readonly allowance: number;
  /** Using it opens the periods of first-tap caps, and there are some. */
  readonly taps: boolean;
  /** The locks that owning it opens. */
  readonly opens: readonly number[];
  /** For a card on sale with no expiry, the most that one ever costs; otherwise Infinity. */
  readonly refill: Money;
}

/** A kind of ticket that can be in a wallet. */
export class Product implements Omit<ProductTraits, 'takes'> {
  readonly index: number;
  readonly role: Role;
  readonly kind: Kind;
  readonly covers: Uint8Array;
  readonly lock: number;
  readonly allowance: number;
  readonly taps: boolean;
  readonly opens: readonly number[];
  /** The first stage at which it opens them. */
  readonly opensFrom: number;
  readonly refill: Money;
  readonly isPass: boolean;
  readonly isCard: boolean;
  readonly byDay: boolean;
  /** It is on sale, and starts at a minute. A held one just covers fewer legs. */
  readonly countsHours: boolean;
  /** A purse with no expiry: another cannot be started until it is used up. */
  readonly blocksNext: boolean;
  /** By stage: the most units that it could spend before then. */
  readonly unitsBefore: Int32Array | Float64Array;
  /** By stage: the first from there on with a ride that it cannot take whatever else the rider owns. */
  readonly firstMiss: Int32Array;
  /** By stage: the one after the last earlier stage at which it is of use. */
  private readonly usefulEnd: Int32Array;
  /** Whether it can take any ride that the other can, with the same effect on first-tap caps. */
  readonly serves = memo(
    (other: Product): boolean =>
      (this.lock === 0 || this.lock === other.lock) &&
      this.taps === other.taps &&
      this.hasUnitsFor(other) &&
      other.covers.every((covered, leg) => covered <= this.covers[leg]),
  );

  constructor(traits: ProductTraits, timeline: Timeline, locksAt: readonly (readonly number[])[]) {
    const { covers, lock, opens } = traits;
    this.index = traits.index;
    this.kind = traits.kind;
    this.covers = covers;
    this.lock = lock;
    this.allowance = traits.allowance;
    this.taps = traits.taps;
    this.opens = opens;
    this.opensFrom = timeline.after(traits.kind.unlocksFrom - 1);
    this.refill = traits.refill;
    this.role = traits.role;
    this.isPass = traits.role === 'pass';
    this.isCard = traits.role === 'card';
    this.countsHours = this.isPass && !traits.kind.held && traits.kind.minutes > 0;
    this.blocksNext = traits.role === 'purse' && !traits.kind.terms.expires;
    this.byDay = traits.kind.byDay || this.countsHours;
    this.firstMiss = timeline.firstFrom((stage) =>
      timeline.someLeg(stage, (leg) => lock > 0 || !covers[leg]),
    );
    this.unitsBefore = new (traits.role === 'purse' ? Float64Array : Int32Array)(timeline.length + 1);
    this.usefulEnd = new Int32Array(timeline.length + 1);
    const { legStart, instance } = timeline;
    for (let stage = 0; stage < timeline.length; stage++) {
      let [rides, units] = [0, 0];
      for (let leg = legStart[stage]; leg < legStart[stage + 1]; leg++) {
        if (!covers[leg]) continue;
        rides += instance.rides[leg];
        units += instance.rides[leg] * traits.takes(leg);
      }
      this.unitsBefore[stage + 1] = this.unitsBefore[stage] + (this.byDay ? Math.min(1, rides) : units);
      const isOfUse =
        rides > 0 || (stage >= this.opensFrom && opens.some((each) => locksAt[stage].includes(each)));
      this.usefulEnd[stage + 1] = isOfUse ? stage + 1 : this.usefulEnd[stage];
    }
  }

  /** Whether its units can stand in for the other's, on the rides that both cover. */
  hasUnitsFor(other: Product): boolean {
    if (this.isPass) return other.role !== 'ladder' && !other.blocksNext;
    if (this.role !== other.role || this.role === 'ladder') return false;
    if (this.isCard) return this.kind.transfer >= other.kind.transfer;
    const [own, others] = [this, other].map(({ kind }) => kind.terms.fare.pays);
    return own && others ? others.every((fare) => own.includes(fare)) : this.kind.fare === other.kind.fare;
  }

  /** Whether it covers or unlocks a ride of the stage. */
  isOfUseAt(stage: number): boolean {
    return this.usefulEnd[stage + 1] > stage;
  }

  /** The end of a ticket that is valid until before the stage: moved back to its last use, unless a step can follow. */
  endOf(stage: number, link: Link | undefined): number {
    return link?.id ? stage : this.usefulEnd[stage];
  }
}

export interface PricedSingle {
  readonly kind: Kind;
  readonly lock: number;
  readonly sale: Sale;
}

export interface Cap extends KindOnLegs {
  /** By stage: the period that holds it or, for a first-tap cap, that opens with it. */
  readonly sales: readonly (Sale | undefined)[];
  /** The period that includes today, if it lasts until the first stage. */
  readonly running: Sale | undefined;
  /** By stage: the most that its rides cost without it. */
  readonly without: Float64Array;
}

/** The cheapest of a leg's singles that is not locked. */
export function singleFor(singles: readonly PricedSingle[], isOpen: Uint8Array): PricedSingle | undefined {
  for (const single of singles) if (isOpen[single.lock]) return single;
  return undefined;
}

/** Whether a ride may be set aside for it. A ticket that one use spends leaves nothing for later. */
export function isWorthOpening({ rises, product }: MenuItem): boolean {
  return rises && product.isCard && product.allowance > 1;
}
