import { feed, runJob } from '../highs/client.js';
import type { Engine } from '../parts.js';
import type { Demand, Schedule } from './demand.js';
import { windowArea } from './flow.js';

/** A larger model would not fit in memory, and HiGHS would get nowhere with it. */
const LARGEST_AREA = 500_000;

export const improveByHighs: Engine<Demand, Schedule> = async (demand, best, budget) => {
  if (windowArea(demand) <= LARGEST_AREA)
    await runJob('countMip', { demand, ceiling: best.cost }, budget, feed(best));
};
