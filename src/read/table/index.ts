import type { Day } from '../../model/dates.js';
import { InputError, quote } from '../../model/errors.js';
import { counted } from '../../model/words.js';
import type { FileTravel, ReadContext } from '../options.js';
import { USUAL } from '../travel.js';
import { sortColumns } from './columns.js';
import type { Row } from './grid.js';
import { findLayout, type Layout } from './layout.js';
import { Tally } from './tally.js';
import { isFormulaError, isWeekdayOrTime, roleOf } from './words.js';

export interface Sheet {
  /** Missing for a text file. */
  readonly name?: string;
  readonly hidden?: boolean;
  readonly rows: readonly Row[];
}

/** The travel in the one sheet that has dates. */
export function readTable(sheets: readonly Sheet[], context: ReadContext): FileTravel {
  const tally = new Tally(context);
  const { sheet, layout } = chooseSheet(sheets, tally);
  tally.sheet = sheet.name;
  const rows = sheet.rows.slice(layout.start);
  if (layout.type === 'across') readAcross(rows, tally);
  else if (layout.type === 'down') readDown(rows, layout, tally);
  else readList(rows, tally);
  return tally.finish();
}

function chooseSheet(
  sheets: readonly Sheet[],
  { context, dates, words }: Tally,
): { sheet: Sheet; layout: Layout } {
  const { file, options } = context;
  const names = (list: readonly Sheet[]): string =>
    list
      .slice(0, 20)
      .map(({ name }) => quote(name))
      .join(', ');
  const wanted = sheets[0]?.name === undefined ? undefined : options.sheet?.trim().toLowerCase();
  const eligible = sheets.filter(({ name, hidden }) =>
    wanted === undefined ? !hidden : name?.trim().toLowerCase() === wanted,
  );
  if (eligible.length === 0) {
    throw new InputError({
      file,
      cause: `there is no sheet ${quote(options.sheet)}`,
      remedy: `Give --sheet one of: ${names(sheets)}.`,
    });
  }
  const found = eligible.flatMap((sheet) => {
    const layout = findLayout(sheet.rows, dates, words);
    return layout ? { sheet, layout } : [];
  });
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    throw new InputError({
      file,
      cause: `several sheets have dates: ${names(found.map(({ sheet }) => sheet))}`,
      remedy: 'Choose one with --sheet NAME.',
    });
  }
  const cells = eligible.flatMap(({ rows }) => rows.slice(0, 20).flatMap((row) => row.cells));
  throw new InputError({
    file,
    line: eligible[0].rows[0]?.line ?? 1,
    cause: cells.length === 0 ? 'the file is empty' : 'no dates were found',
    remedy: cells.some((cell) => /^[45]\d{4}$/.test(cell))
      ? "Numbers such as 46461 may be a spreadsheet's dates: format them as dates."
      : 'Give a column of dates with their years, such as 2027-03-15, or a row of them across the top.',
  });
}

/** Adds rows that name no number of rides, and warns once if some repeat. */
function markRows(tally: Tally, fill: (mark: (rider: string, day: Day, row: Row) => void) => void): void {
  const repeats: Row[] = [];
  fill((rider, day, row) => {
    if (tally.add(rider, day, tally.context.options.rowPerRide ? 1 : USUAL, row)) repeats.push(row);
  });
  if (repeats.length === 0) return;
  const cause = `a repeated date counts once, here and in ${counted(repeats.length, 'row')} in all`;
  tally.warn(
    repeats[0],
    undefined,
    cause,
    'If each row is one ride, as in a journey history, pass --row-per-ride.',
  );
}

function* datesIn(rows: readonly Row[], tally: Tally, column?: number): Generator<[Row, number]> {
  for (const row of rows) {
    for (let at = column ?? 0; at <= (column ?? row.cells.length - 1); at++)
      if (tally.dates.isDate(row.cells[at])) yield [row, at];
  }
}

/** Nothing but dates. */
function readList(rows: readonly Row[], tally: Tally): void {
  if (!tally.settleOrder(datesIn(rows, tally))) return;
  markRows(tally, (mark) => {
    for (const row of rows) {
      for (const [column, cell] of row.cells.entries()) {
        const day = cell === '' || isWeekdayOrTime(cell) ? undefined : tally.day(row, column);
        if (day !== undefined) mark('', day, row);
      }
    }
  });
}

/** A total, a comment, a code fence or a ruled line. */
function isFurniture({ cells }: Row): boolean {
  const first = cells.find((cell) => cell !== '') ?? '';
  return (
    roleOf(first) === 'total' ||
    (/^(#(?!\d)|\/\/|```)/.test(first) && !isFormulaError(first)) ||
    cells.every((cell) => /^[-=_:*+ ]*$/.test(cell))
  );
}

/** Dates down a column: a long table, or a wide one. */
function readDown(
  all: readonly Row[],
  { column, header, rival }: Extract<Layout, { type: 'down' }>,
  tally: Tally,
): void {
  if (rival !== undefined) {
    tally.fail(
      header ?? all[0],
      column,
      `two columns hold dates: ${quote(header?.cells[column])} and ${quote(rival)}`,
      'Give each travel day its own row, and call that column "date" or pass --ignore-column with the other.',
    );
    return;
  }
  const rows = all.filter((row) => tally.dates.isDate(row.cells[column]));
  const columns = sortColumns(rows, column, header, tally);
  if (!columns || !tally.settleOrder(datesIn(rows, tally, column))) return;
  const counting = [...columns.riders, ...(columns.rides === undefined ? [] : [columns.rides])];

  for (const row of all) {
    const cell = row.cells[column] ?? '';
    if (
      tally.dates.isDate(cell) ||
      isFurniture(row) ||
      cell === header?.cells[column] ||
      roleOf(row.cells[columns.rider ?? -1]) === 'total'
    )
      continue;
    const hasTravel =
      counting.some((at) => tally.words.rides(row.cells[at] ?? '')) ||
      (counting.length === 0 && row.cells.length > Number(columns.rider !== undefined));
    if (hasTravel || /\d[-/.]\w*\d|^\d+$/.test(cell)) {
      if (cell === '')
        tally.fail(
          row,
          column,
          'the date is missing',
          'Write the date on every row, or start a row of totals with "Total".',
        );
      else tally.day(row, column);
    } else if (
      row.cells.some(
        (text, at) =>
          text !== '' &&
          tally.words.rides(text) !== 0 &&
          (at <= column || at === columns.rider || counting.includes(at)),
      )
    ) {
      tally.warn(
        row,
        column,
        'this row has no date, and is not read',
        'If it is a travel day, give it a date such as 2027-03-15.',
      );
    }
  }

  const names = columns.riders.map((at) => header && tally.rider(header, at));
  markRows(tally, (mark) => {
    for (const row of rows) {
      const day = tally.day(row, column);
      const rider = columns.rider === undefined ? '' : tally.rider(row, columns.rider);
      if (day === undefined || rider === undefined) continue;
      const isNone =
        columns.rides !== undefined &&
        row.cells[columns.rides] &&
        tally.words.rides(row.cells[columns.rides]) === 0;
      if (isNone || columns.notes.some((at) => tally.isCalledOff(row, at))) {
        tally.add(rider, day, 0, row);
        continue;
      }
      if (counting.length === 0 || (columns.rides !== undefined && !row.cells[columns.rides])) {
        mark(rider, day, row);
        continue;
      }
      for (const [index, at] of counting.entries()) {
        tally.add(names[index] ?? rider, day, tally.rides(row, at, header?.cells[at]) ?? 0, row);
      }
    }
  });
}

/** A rota: dates across the top and riders down the side, perhaps in a block for each week or month. */
function readAcross(rows: readonly Row[], tally: Tally): void {
  const { dates, words } = tally;
  const headers = new Set(rows.filter(({ cells }) => cells.some((cell, at) => at > 0 && dates.isDate(cell))));
  if (!tally.settleOrder(datesIn([...headers], tally))) return;
  let nameColumn = 0;
  let days: [column: number, day: Day][] = [];
  for (const [index, row] of rows.entries()) {
    const { cells } = row;
    if (headers.has(row)) {
      const first = cells.findIndex((cell, at) => at > 0 && dates.isDate(cell));
      const labels = cells.slice(0, first);
      const named = labels.findIndex((cell) => roleOf(cell) === 'rider');
      const below = rows.slice(index + 1, index + 4);
      const isNames = (label: string, at: number): boolean =>
        !words.isIgnored(label) &&
        !['note', 'remark'].includes(roleOf(label)) &&
        below.some((next) => /\p{L}/u.test(next.cells[at] ?? ''));
      nameColumn = named >= 0 ? named : Math.max(0, labels.findIndex(isNames));
      // Among the dates, anything with a digit is meant as one.
      days = cells.flatMap((cell, at): typeof days => {
        const day =
          at > nameColumn &&
          /\d/.test(cell) &&
          (at >= first || /\d[-/.]\d/.test(cell)) &&
          !words.isIgnored(cell)
            ? tally.day(row, at)
            : undefined;
        if (
          at > first &&
          cell === '' &&
          below.some((next) => !headers.has(next) && words.rides(next.cells[at] ?? ''))
        ) {
          tally.fail(row, at, 'the date is missing', 'Write the date above every column.');
        }
        return day === undefined ? [] : [[at, day]];
      });
      continue;
    }
    const filled = days.filter(([at]) => cells[at]);
    const name = cells[nameColumn] ?? '';
    const isWeekdays =
      filled.length > 0 &&
      filled.every(([at]) => isWeekdayOrTime(cells[at]) || /^[MTWFS]$/.test(cells[at])) &&
      (name === '' || roleOf(name) !== 'unknown');
    const opensBlock =
      headers.has(rows[index + 1]) && filled.every(([at]) => words.rides(cells[at]) === undefined);
    const isLabel =
      name === ''
        ? filled.length === 0 || opensBlock
        : filled.length === 0 && (opensBlock || /[=:]/.test(name));
    if (isFurniture(row) || roleOf(name) === 'total' || isWeekdays || isLabel) continue;
    const rider = tally.rider(row, nameColumn);
    if (rider !== undefined)
      for (const [at, day] of filled) tally.add(rider, day, tally.rides(row, at) ?? 0, row);
  }
}
