// What a file of tariffs/data holds. tariffs/data/schema.json says the same for editors and for the tests.

/** How sure a price is, from the surest. */
const CONFIDENCES = ['operator', 'two sources', 'second-hand'] as const;

export type Confidence = (typeof CONFIDENCES)[number];

/** Enough to list a tariff without loading it. */
export interface TariffHeading {
  readonly name: string;
  readonly title: string;
  /** The latest day on which its prices are known to have held. */
  readonly asOf: string;
  /** The region whose public holidays its riders usually have. */
  readonly holidays: string;
  /** The user must give a price even for its default route. */
  readonly needsPrices: boolean;
}

export interface TariffData extends Omit<TariffHeading, 'needsPrices'> {
  readonly currency: string;
  readonly journey?: string;
  /** The usual day of a rise, as `MM-DD`. */
  readonly risesOn?: string;
  readonly confidence: Confidence;
  readonly sources: readonly string[];
  /** The first is the default. */
  readonly routes: readonly Route[];
  readonly concessions: readonly Concession[];
  readonly fares: readonly FareRules[];
  readonly tables?: readonly PriceTable[];
  readonly formulas?: readonly Formula[];
  readonly asks?: readonly AskedPrice[];
  readonly notes?: readonly Note[];
  readonly leavesOut: string;
}

export interface Named {
  readonly name: string;
  readonly aliases?: readonly string[];
}

export interface Route extends Named {
  /** Names that stand for several routes wherever a route is named. */
  readonly groups?: readonly string[];
  readonly journey?: string;
}

export interface Concession extends Named {
  /** Whose prices it pays where it has none. */
  readonly otherwise?: string;
}

export interface Choice {
  readonly route: Route;
  readonly concession: Concession;
}

/** A fare of a problem document, less `price` and `changes`. Any amount in it may be `{ of: PRICE }`. */
export interface FareRules {
  readonly name: string;
  readonly [field: string]: unknown;
}

/** Left out: all. */
export interface Scope {
  readonly routes?: readonly string[];
  readonly concessions?: readonly string[];
}

/** By name, in major units. Null is not on sale. */
export type Prices = Readonly<Record<string, number | null | Readonly<Record<string, number | null>>>>;

export interface PriceTable {
  readonly from?: string;
  /** Its last day, after which the earlier prices return. */
  readonly until?: string;
  /** Its fares were not on sale before. Otherwise their earlier prices are just not known. */
  readonly new?: boolean;
  /** When its prices were last seen to hold, if not on the tariff's `asOf`. */
  readonly asOf?: string;
  readonly confidence?: Confidence;
  /** Left out: the default concession. */
  readonly concessions?: readonly string[];
  /** For every route. */
  readonly prices?: Prices;
  /** By route or group. */
  readonly routes?: Readonly<Record<string, Prices>>;
}

/** `of` × `times` ÷ `over` + `plus`, rounded to a multiple of `to`, and no less than `least`. */
export interface Formula extends Scope {
  readonly price: string;
  readonly journey?: string;
  readonly of: string;
  readonly ofJourney?: string;
  readonly ofConcession?: string;
  readonly times?: number;
  readonly over?: number;
  readonly plus?: number;
  readonly round?: 'up' | 'down' | 'nearest';
  readonly to?: number;
  readonly least?: number;
}

/** A price that only the user can know. */
export interface AskedPrice extends Scope {
  readonly price: string;
  /** What to look up. */
  readonly about: string;
  readonly optional?: boolean;
}

export interface Note extends Scope {
  readonly text: string;
  /** It is printed with advice that uses one of these. */
  readonly fares?: readonly string[];
}

export function isOnRoute(name: string, route: Route): boolean {
  return name === route.name || (route.groups?.includes(name) ?? false);
}

export function isInScope({ routes, concessions }: Scope, { route, concession }: Choice): boolean {
  return (
    (routes?.some((name) => isOnRoute(name, route)) ?? true) &&
    (concessions?.includes(concession.name) ?? true)
  );
}

export function defaultChoice({ routes, concessions }: TariffData): Choice {
  return { route: routes[0], concession: concessions[0] };
}

/** Without case, spaces or punctuation, so that `Zones 1–4` is `zones 1-4`. */
export function plainName(text: string): string {
  return (
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  ).join('-');
}

export function findNamed<Item extends Named>(items: readonly Item[], typed: string): Item | undefined {
  const wanted = plainName(typed);
  return items.find(({ name, aliases = [] }) => [name, ...aliases].some((one) => plainName(one) === wanted));
}
