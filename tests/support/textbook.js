// The textbook integer programs, written apart from the product's own models. They are the tests' second
// opinion and the benchmark's peer.
import loadHighs from 'highs';
import { ridersByDay } from './count-oracles.js';
import { spellOut } from './plan-oracles.js';

const highs = await loadHighs();

export class Program {
  columns = [];
  rows = [];

  column(cost, integer, upper = Infinity) {
    return this.columns.push({ cost, integer, upper }) - 1;
  }

  /** `terms` are [column, coefficient] pairs. */
  row(lower, upper, terms) {
    this.rows.push({ lower, upper, terms });
  }

  /** HiGHS with its default settings but for the gap. `cost` is undefined if it found no plan. */
  solve(seconds) {
    const { columns, rows } = this;
    if (rows.length === 0) return { proven: true, cost: 0 };
    const starts = [0];
    for (const row of rows) starts.push(starts.at(-1) + row.terms.length);
    const terms = rows.flatMap((row) => row.terms);
    const size = { numCols: columns.length, numRows: rows.length };
    const data = {
      ...size,
      colCost: columns.map((column) => column.cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map((column) => column.upper),
      integrality: columns.map((column) => Number(column.integer)),
      rowLower: rows.map((row) => row.lower),
      rowUpper: rows.map((row) => row.upper),
      matrix: {
        ...size,
        format: 'csr',
        starts,
        indices: terms.map((t) => t[0]),
        values: terms.map((t) => t[1]),
      },
    };
    return highs.withModel(data, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: seconds });
      const { modelStatus } = model.run();
      const found = model.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible;
      return {
        proven: modelStatus === highs.constants.modelStatus.optimal,
        cost: found ? Math.round(model.getObjectiveValue()) : undefined,
      };
    });
  }
}

/** Tickets by first day, and their rides on each day of the window. */
export function textbookCount({ travel, maxRides, validDays }, seconds = 60) {
  const need = ridersByDay(travel);
  const days = need.flatMap((riders, day) => (riders > 0 ? [day] : []));
  const cover = new Map(days.map((day) => [day, []]));
  const program = new Program();
  for (const start of days) {
    const tickets = program.column(1, true);
    const window = days.filter((day) => day >= start && day - start < validDays);
    if (window.length <= maxRides) {
      for (const day of window) cover.get(day).push([tickets, 1]);
      continue;
    }
    const allowance = [[tickets, -maxRides]];
    for (const day of window) {
      const rides = [program.column(0, false), 1];
      program.row(-Infinity, 0, [rides, [tickets, -1]]);
      allowance.push(rides);
      cover.get(day).push(rides);
    }
    program.row(-Infinity, 0, allowance);
  }
  for (const [day, terms] of cover) program.row(need[day], Infinity, terms);
  return program.solve(seconds);
}

/** The same for priced fares, in cents: tickets by fare, holder and first day, and their uses by rider and day. */
export function textbookPlan(problem, seconds = 60) {
  const { cells, onSale, held } = spellOut(problem);
  const program = new Program();
  const cover = new Map(cells.map((cell) => [cell, { rides: [], days: [] }]));
  for (const type of [...onSale, ...held]) {
    for (const users of type.personal ? type.riders.map((rider) => [rider]) : [type.riders]) {
      const usable = cells.filter((cell) => users.includes(cell.rider));
      if (type.allowance === 1 && !type.held) {
        for (const cell of usable) addTickets(program, cover, type, [cell], Infinity);
        continue;
      }
      const days = [...new Set(usable.map((cell) => cell.day))];
      const oneStart = type.held || type.lastDay(days[0] ?? 0) === Infinity;
      for (const start of oneStart ? days.slice(0, 1) : days) {
        const window = usable.filter(({ day }) => day >= start && day <= type.lastDay(start));
        // Dealing fails for counted rides with a limit on riders, so each such ticket gets its own variables.
        const oneByOne =
          type.countsRides && type.seats < users.length && window.some((cell) => cell.rides > 1);
        const startable = (oneStart ? window : window.filter(({ day }) => day === start)).reduce(
          (sum, cell) => sum + cell.rides,
          0,
        );
        for (let copy = oneByOne && !type.held ? startable : 1; copy > 0; copy--) {
          addTickets(program, cover, type, window, oneByOne || type.held ? 1 : Infinity, oneByOne);
        }
      }
    }
  }
  for (const [cell, { rides, days }] of cover) {
    if (rides.length === 0) program.row(1, Infinity, days);
    else if (days.length === 0) program.row(cell.rides, Infinity, rides);
    else {
      const byDay = program.column(0, true, 1);
      program.row(0, Infinity, [...days, [byDay, -1]]);
      program.row(cell.rides, Infinity, [...rides, [byDay, cell.rides]]);
    }
  }
  return program.solve(seconds);
}

function addTickets(program, cover, type, window, most, oneByOne = false) {
  const tickets = program.column(type.price, true, most);
  const units = (cell) => (type.countsRides ? Math.min(cell.rides, type.allowance) : 1);
  const covered = (cell) => cover.get(cell)[type.countsRides ? 'rides' : 'days'];
  const days = [...new Set(window.map((cell) => cell.day))].map((day) =>
    window.filter((cell) => cell.day === day),
  );
  const binds = window.reduce((sum, cell) => sum + units(cell), 0) > type.allowance;
  const allowance = [[tickets, -type.allowance]];
  for (const cells of days) {
    const crowded = cells.length > type.seats;
    const seats = [[tickets, -type.seats]];
    for (const cell of cells) {
      if (!binds && !crowded) {
        covered(cell).push([tickets, units(cell)]);
        continue;
      }
      const use = [program.column(0, false), 1];
      const carried = oneByOne ? program.column(0, true, 1) : tickets;
      program.row(-Infinity, 0, [use, [carried, -units(cell)]]);
      if (oneByOne)
        program.row(-Infinity, 0, [
          [carried, 1],
          [tickets, -1],
        ]);
      covered(cell).push(use);
      allowance.push(use);
      seats.push(oneByOne ? [carried, 1] : use);
    }
    if (crowded) program.row(-Infinity, 0, seats);
  }
  if (binds) program.row(-Infinity, 0, allowance);
}
