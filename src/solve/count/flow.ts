import type { Demand, Schedule } from './demand.js';

/** The number of pairs of a start day and a day of its window. */
export function windowArea({ end }: Demand): number {
  return end.reduce((sum, after, day) => sum + after - day, 0);
}

/**
 * With `bought[s]` tickets starting on each day `s`, who rides when is a maximum flow from start days to
 * travel days. This finds it by augmenting paths, a day at a time.
 */
export class Flow {
  /** Rides of the tickets that start on day `s`, on day `t`, at `offset[s] + t`. */
  private readonly rides: Float64Array;
  private readonly offset: Int32Array;
  /** Rides that each start day's tickets have left. */
  private readonly spare: Float64Array;
  /** The earliest start that is still valid on each day. */
  private readonly firstStart: Int32Array;
  private readonly startSeen: Int32Array;
  private readonly daySeen: Int32Array;
  /** The search tree: the day that a start was reached from, and the start that a day was reached from. */
  private readonly viaDay: Int32Array;
  private readonly viaStart: Int32Array;
  private search = 0;

  constructor(
    private readonly demand: Demand,
    private readonly bought: ArrayLike<number>,
  ) {
    const { end, maxRides } = demand;
    const size = end.length;
    this.offset = new Int32Array(size);
    this.firstStart = new Int32Array(size);
    let area = 0;
    for (let day = 0, first = 0; day < size; day++) {
      this.offset[day] = area - day;
      if (bought[day] > 0) area += end[day] - day;
      while (end[first] <= day) first++;
      this.firstStart[day] = first;
    }
    this.rides = new Float64Array(area);
    this.spare = Float64Array.from(bought, (tickets) => tickets * maxRides);
    this.startSeen = new Int32Array(size);
    this.daySeen = new Int32Array(size);
    this.viaDay = new Int32Array(size);
    this.viaStart = new Int32Array(size);
  }

  /** Covers as much of the day as can be, and returns what is missing. */
  cover(day: number): number {
    let missing = this.demand.need[day];
    while (missing > 0) {
      const start = this.findSpare(day);
      if (start < 0) break;
      missing -= this.augment(start, day, missing);
    }
    return missing;
  }

  /** Breadth first from the day, through tickets that could take over a ride, to one with rides to spare. */
  private findSpare(target: number): number {
    const { bought, rides, offset, startSeen, daySeen } = this;
    const search = ++this.search;
    const queue = [target];
    daySeen[target] = search;
    for (const day of queue) {
      for (let start = this.firstStart[day]; start <= day; start++) {
        if (bought[start] === 0 || startSeen[start] === search) continue;
        if (rides[offset[start] + day] >= bought[start]) continue;
        startSeen[start] = search;
        this.viaDay[start] = day;
        if (this.spare[start] > 0) return start;
        for (let other = start; other < this.demand.end[start]; other++) {
          if (daySeen[other] === search || rides[offset[start] + other] <= 0) continue;
          daySeen[other] = search;
          this.viaStart[other] = start;
          queue.push(other);
        }
      }
    }
    return -1;
  }

  private augment(source: number, target: number, wanted: number): number {
    const { bought, rides, offset, viaDay, viaStart } = this;
    let amount = Math.min(wanted, this.spare[source]);
    for (let start = source; ; start = viaStart[viaDay[start]]) {
      const day = viaDay[start];
      amount = Math.min(amount, bought[start] - rides[offset[start] + day]);
      if (day === target) break;
      amount = Math.min(amount, rides[offset[viaStart[day]] + day]);
    }
    this.spare[source] -= amount;
    for (let start = source; ; start = viaStart[viaDay[start]]) {
      const day = viaDay[start];
      rides[offset[start] + day] += amount;
      if (day === target) return amount;
      rides[offset[viaStart[day]] + day] -= amount;
    }
  }

  /** Deals each start day's rides to its tickets in turn, which keeps within both of a ticket's limits. */
  schedule(): Schedule {
    const { before, end } = this.demand;
    const tickets = new Int32Array(before[end.length]);
    const nextSlot = before.slice();
    let count = 0;
    for (let start = 0; start < end.length; start++) {
      const group = this.bought[start];
      let dealt = 0;
      for (let day = start; group > 0 && day < end[start]; day++) {
        for (let ride = this.rides[this.offset[start] + day]; ride > 0; ride--) {
          tickets[nextSlot[day]++] = count + (dealt++ % group);
        }
      }
      count += Math.min(group, dealt);
    }
    return { count, tickets };
  }
}

/** A schedule for whole numbers of tickets, if they are enough. */
export function scheduleFor(demand: Demand, bought: ArrayLike<number>): Schedule | undefined {
  const flow = new Flow(demand, bought);
  return demand.need.every((_, day) => flow.cover(day) === 0) ? flow.schedule() : undefined;
}
