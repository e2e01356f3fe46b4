import { weekday } from '../../model/dates.js';
import type { Kind } from '../../tariff/kinds.js';
import { type Instance, isByTheRide, ridersOf, subInstance, withKinds, withKindsOfUse } from './instance.js';

export interface Piece {
  readonly instance: Instance;
  /** The parent's leg for each of the piece's. */
  readonly legs: Int32Array;
}

/** Independent problems: riders whom no shared ticket links, and for groups, stretches that no ticket bridges. */
export function* piecesOf(whole: Instance): Iterable<Piece> {
  for (const legs of legsByGroup(whole)) {
    const instance = legs.length === whole.rides.length ? withKindsOfUse(whole) : subInstance(whole, legs);
    const cuts = ridersOf(instance).length > 1 && !isByTheRide(instance) ? unbridgedDays(instance) : [];
    if (cuts.length <= 1) {
      yield { instance, legs };
      continue;
    }
    const firstLeg = (day: number): number => instance.cellStart[instance.dayStart[day]];
    for (const [index, day] of cuts.entries()) {
      const part = legs.subarray(firstLeg(cuts[index - 1] ?? 0), firstLeg(day));
      yield { instance: subInstance(whole, part), legs: part };
    }
  }
}

/** A group has one stock of strips that do not expire, and may not start a card for each team. */
export function isCommonStock({ personal, rules, terms }: Kind): boolean {
  return !personal && rules.includes('strips') && !terms.expires;
}

/** The instance in which tickets are shared only within teams of so many riders. Held ones go to the first team. */
export function inTeams(instance: Instance, size: number): Instance {
  const riders = ridersOf(instance);
  const kinds = instance.kinds.flatMap((kind) => {
    if (kind.personal) return [kind];
    if (isCommonStock(kind)) return [];
    if (size === 1) return kind.held ? [] : [{ ...kind, personal: true }];
    return Array.from({ length: kind.held ? 1 : Math.ceil(riders.length / size) }, (_, team) => {
      const users = new Uint8Array(kind.riders.length);
      for (const rider of riders.slice(team * size, (team + 1) * size)) users[rider] = kind.riders[rider];
      return { ...kind, riders: users };
    });
  });
  return withKinds(instance, kinds);
}

function legsByGroup({ kinds, rider, cell }: Instance): Int32Array[] {
  const riders = rider.reduce((most, index) => Math.max(most, index + 1), 0);
  const leader = Array.from({ length: riders }, (_, index) => index);
  const find = (from: number): number => {
    let index = from;
    while (leader[index] !== index) index = leader[index] = leader[leader[index]];
    return index;
  };
  for (const kind of kinds) {
    const first = kind.riders.indexOf(1);
    for (let index = first + 1; !kind.personal && first >= 0 && index < riders; index++) {
      if (kind.riders[index]) leader[find(index)] = find(first);
    }
  }
  const group = leader.map((_, index) => find(index));
  const sizes = new Int32Array(riders);
  for (let leg = 0; leg < cell.length; leg++) sizes[group[rider[cell[leg]]]]++;
  const legs = Array.from(sizes, (size) => new Int32Array(size));
  sizes.fill(0);
  for (let leg = 0; leg < cell.length; leg++) {
    const index = group[rider[cell[leg]]];
    legs[index][sizes[index]++] = leg;
  }
  return legs.filter((list) => list.length > 0);
}

/** Days that no ticket or choice of an earlier day can reach, the end included. */
function unbridgedDays({ dates, kinds, quotas }: Instance): number[] {
  const lasting = kinds.filter((kind) => !kind.single && !kind.oneDay);
  const reach = (kind: Kind, day: number): number => kind.sales(0).reach(dates[day]);
  const cuts: number[] = [];
  // The latest date that some ticket is known to reach, and the first day that has not been looked at for it.
  let [furthest, unseen] = [-Infinity, 0];
  for (let day = 1; day < dates.length; day++) {
    if (furthest >= dates[day] || (quotas.length > 0 && dates[day] - weekday(dates[day]) <= dates[day - 1]))
      continue;
    for (let earlier = day - 1; earlier >= unseen && furthest < dates[day]; earlier--)
      for (const kind of lasting) furthest = Math.max(furthest, reach(kind, earlier));
    if (furthest >= dates[day]) continue;
    cuts.push(day);
    unseen = day;
  }
  return [...cuts, dates.length];
}
