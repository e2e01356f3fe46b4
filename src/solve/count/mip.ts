import { type Finding, type JobContext, LinearModel, runMip } from '../highs/model.js';
import type { Demand, Schedule } from './demand.js';
import { scheduleFor } from './flow.js';

/** The whole problem as one integer program: tickets by start day, and their rides on each day. */
export function countMip(
  { demand, ceiling }: { demand: Demand; ceiling: number },
  context: JobContext<Finding<Schedule>>,
): void {
  const { need, end, maxRides } = demand;
  const model = new LinearModel();
  const cover: number[][] = Array.from(need, () => []);
  for (const riders of need) model.addColumn(1, riders, true);
  for (let start = 0; start < need.length; start++) {
    const binds = end[start] - start > maxRides;
    const allowance = [start, -maxRides];
    for (let day = start; day < end[start]; day++) {
      const rides = binds ? model.addColumn(0, need[day], false) : start;
      cover[day].push(rides, 1);
      allowance.push(rides, 1);
      if (binds) model.addRow(-Infinity, 0, [rides, 1, start, -1]);
    }
    if (binds) model.addRow(-Infinity, 0, allowance);
  }
  for (const [day, terms] of cover.entries()) model.addRow(need[day], Infinity, terms);
  model.open(context.highs, (opened) => {
    runMip(context, opened, { ceiling, step: 1 }, (values) =>
      scheduleFor(demand, values.slice(0, need.length).map(Math.round)),
    );
  });
}
