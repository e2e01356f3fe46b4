import { isSingle, type Kind, type Market, subMarket } from './market.js';

export interface Piece {
  readonly market: Market;
  /** The parent's cell for each of the piece's. */
  readonly cells: Int32Array;
}

/** Independent problems: riders whom no shared ticket links, and for groups, stretches that no ticket bridges. */
export function splitMarket(whole: Market): Piece[] {
  const kinds = whole.kinds.filter((kind) => !neverBeatsSingles(kind, whole.kinds));
  return cellsByGroup(whole, kinds).flatMap((cells) => {
    const market = subMarket(whole, cells, kinds);
    const cuts = market.riders > 1 ? unbridgedDays(market) : [];
    if (cuts.length <= 1) return [{ market, cells }];
    return cuts.map((day, index) => {
      const part = cells.subarray(market.dayStart[cuts[index - 1] ?? 0], market.dayStart[day]);
      return { market: subMarket(whole, part, kinds), cells: part };
    });
  });
}

/** Such a ticket can be left out, and then it links nobody. */
function neverBeatsSingles(kind: Kind, kinds: readonly Kind[]): boolean {
  if (kind.held || kind.allowance === 1) return false;
  const cheaper = kinds.filter(
    (single) =>
      isSingle(single) && (single.byDay || !kind.byDay) && single.price * kind.allowance <= kind.price,
  );
  return kind.eligible.every((may, rider) => !may || cheaper.some((single) => single.eligible[rider]));
}

function cellsByGroup(market: Market, kinds: readonly Kind[]): Int32Array[] {
  const leader = Array.from({ length: market.riders }, (_, rider) => rider);
  const find = (rider: number): number => {
    while (leader[rider] !== rider) rider = leader[rider] = leader[leader[rider]];
    return rider;
  };
  for (const { personal, eligible } of kinds) {
    const first = eligible.indexOf(1);
    for (let rider = first + 1; !personal && rider < market.riders; rider++) {
      if (eligible[rider]) leader[find(rider)] = find(first);
    }
  }
  const group = leader.map((_, rider) => find(rider));
  const sizes = new Int32Array(market.riders);
  for (const rider of market.rider) sizes[group[rider]]++;
  const cells = Array.from(sizes, (size) => new Int32Array(size));
  sizes.fill(0);
  for (let cell = 0; cell < market.rider.length; cell++) {
    const index = group[market.rider[cell]];
    cells[index][sizes[index]++] = cell;
  }
  return cells.filter((list) => list.length > 0);
}

/** Days that no ticket of the day before can reach, the end included. */
function unbridgedDays({ days, kinds }: Market): number[] {
  const all = Array.from({ length: days }, (_, index) => index + 1);
  return all.filter((day) => kinds.every((kind) => kind.end[day - 1] <= day));
}
