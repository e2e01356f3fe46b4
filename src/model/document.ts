/** A problem as plain data: what a YAML or JSON problem file holds. Dates are `YYYY-MM-DD`. */
export interface ProblemDocument {
  /** An ISO 4217 code. */
  readonly currency?: string;
  /** Rides on a travel day that names no number; 2 by default. */
  readonly ridesPerDay?: number;
  readonly fares?: readonly FareEntry[];
  readonly riders?: readonly RiderEntry[];
  readonly held?: readonly HeldEntry[];
}

export interface FareEntry {
  readonly name: string;
  /** In major units, such as 2.4 or `"2,40"`. */
  readonly price: number | string;
  /** Each ride spends one of these. */
  readonly rides?: number;
  /** Each rider's travel day spends one of these. With neither `rides` nor `days` the ticket is unlimited. */
  readonly days?: number;
  /** Such as `28 days`, `1 month` or `calendar week`. Left out: no expiry. */
  readonly valid?: string;
  readonly weekStarts?: string;
  /** `personal` (the default), `handover` or `together`. */
  readonly sharing?: string;
  readonly maxRiders?: number;
  /** The only riders who may use it. */
  readonly riders?: readonly string[];
}

export interface RiderEntry {
  readonly name: string;
  /** A string is a date, or a range such as `2027-02-22..2027-02-26`. */
  readonly trips?: readonly (TripEntry | string)[];
}

/** Either one `date`, or `every` weekday from `from` to `to`. */
export interface TripEntry {
  readonly date?: string;
  readonly every?: string | readonly string[];
  readonly from?: string;
  readonly to?: string;
  readonly except?: string | readonly string[];
  readonly rides?: number;
}

export interface HeldEntry {
  readonly fare: string;
  readonly rider?: string;
  /** Rides or days left; all of them by default. */
  readonly left?: number;
  /** The last valid day. */
  readonly until?: string;
}
