import type { Classic, ClassicPlan } from '../model/classic.js';
import { summary } from './count-result.js';

/** Links each ticket's uses: `first[ticket]`, then `next[cell]`, until -1. */
function linkUses({ count, ticket }: ClassicPlan): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(count + 1).fill(-1);
  const next = new Int32Array(ticket.length);
  for (let cell = ticket.length - 1; cell >= 0; cell--) {
    next[cell] = first[ticket[cell]];
    first[ticket[cell]] = cell;
  }
  return { first, next };
}

/** `countResult` as JSON, in pieces: the largest plans fit in neither one string nor the heap. */
export function* countJson({ riders }: Classic, plan: ClassicPlan): Generator<string> {
  const { first, next } = linkUses(plan);
  yield `${JSON.stringify(summary(plan)).slice(0, -1)},"tickets":[`;
  for (let ticket = 1; ticket <= plan.count; ticket++) {
    const uses: string[] = [];
    for (let cell = first[ticket]; cell >= 0; cell = next[cell]) {
      uses.push(`{"day":${Math.floor(cell / riders) + 1},"rider":${(cell % riders) + 1}}`);
    }
    yield `${ticket > 1 ? ',' : ''}{"uses":[${uses.join(',')}]}`;
  }
  yield ']}\n';
}

/** The count, then a line for each morning on which someone travels. */
export function* countTable({ days, riders }: Classic, plan: ClassicPlan): Generator<string> {
  yield `${plan.count}\n`;
  if (plan.count === 0) return;
  const { next } = linkUses(plan);
  const lastRider = new Int32Array(plan.count + 1);
  const dayWidth = Math.max('Day'.length, String(days).length);
  const width = `#${plan.count} from rider ${riders}, last`.length;
  const line = (day: string, cells: string[]): string =>
    `${[day.padStart(dayWidth), ...cells.map((cell) => cell.padEnd(width))].join('  ').trimEnd()}\n`;

  yield '\n';
  yield line(
    'Day',
    Array.from({ length: riders }, (_, rider) => `Rider ${rider + 1}`),
  );
  for (let day = 0; day < days; day++) {
    const cells: string[] = [];
    for (let rider = 1, cell = day * riders; rider <= riders; rider++, cell++) {
      const ticket = plan.ticket[cell];
      if (ticket === 0) {
        cells.push('-');
        continue;
      }
      const from = lastRider[ticket];
      const notes = from === 0 ? ['new'] : from === rider ? [] : [`from rider ${from}`];
      if (next[cell] < 0) notes.push('last');
      cells.push(`#${ticket} ${notes.join(', ')}`);
      lastRider[ticket] = rider;
    }
    if (cells.some((cell) => cell !== '-')) yield line(String(day + 1), cells);
  }
  yield '\n#1 is ticket 1. new: its first ride. last: its last ride.\n';
}
