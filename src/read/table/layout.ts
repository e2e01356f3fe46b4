import { type DateReader, isWeekdayOrTime } from './dates.js';
import type { Row } from './grid.js';
import { type RideWords, type Role, roleOf } from './words.js';

/** Where a table's dates are. `start` is the index of the first row after any titles and header. */
export type Layout =
  | {
      readonly type: 'down';
      readonly column: number;
      readonly header?: Row;
      readonly start: number;
      readonly rival?: string;
    }
  | { readonly type: 'across'; readonly start: number }
  | { readonly type: 'list'; readonly start: number };

/** Titles and headers are looked for in so many rows. */
const SAMPLE = 300;

interface Sample {
  readonly rows: readonly Row[];
  /** For each row, the columns that hold dates. */
  readonly dated: readonly number[][];
  /** The first row that has any. */
  readonly first: number;
  readonly words: RideWords;
}

const filled = (row?: Row): number => row?.cells.filter(Boolean).length ?? 0;

/** Undefined if there are no dates near the top. */
export function findLayout(all: readonly Row[], dates: DateReader, words: RideWords): Layout | undefined {
  const rows = all.slice(0, SAMPLE);
  const dated = rows.map(({ cells }) => cells.flatMap((cell, column) => (dates.isDate(cell) ? column : [])));
  const first = dated.findIndex((columns) => columns.length > 0);
  if (first < 0) return undefined;
  const sample = { rows, dated, first, words };
  const named = byHeader(sample);
  if (named) return named;

  const hasHeader = filled(rows[first - 1]) > 1;
  const onlyDates = (row: Row): boolean =>
    row.cells.every((cell) => cell === '' || dates.isDate(cell) || isWeekdayOrTime(cell));
  if (!hasHeader && rows.slice(first).every(onlyDates)) return { type: 'list', start: first };

  const perColumn: number[] = [];
  for (const column of dated.flat()) perColumn[column] = (perColumn[column] ?? 0) + 1;
  const most = perColumn.reduce((a, b) => Math.max(a, b));
  const headsRiders = (index: number): boolean => dated[index][0] > 0 && dated[index + 1]?.length === 0;
  const across = dated.map((columns, index) => (headsRiders(index) ? columns.length : 0));
  const widest = Math.max(...across);
  const blocks = across.filter((count) => count > 0).length;
  if ((widest >= most || blocks >= most) && (widest > 1 || (widest === 1 && !hasHeader))) {
    // A line such as "Period, FIRST, LAST" above the rota is a title.
    return { type: 'across', start: across.findIndex((count) => count === widest || count > 2) };
  }
  return byFullestColumn(
    sample,
    perColumn.flatMap((count, column) => (count === most ? column : [])),
    most,
  );
}

/** A header that names a column with dates below it settles the matter. */
function byHeader({ rows, dated, words }: Sample): Layout | undefined {
  const namedIn = (index: number): number[] => {
    if (dated[index].length > 0) return [];
    const withRole = (role: Role): number[] =>
      rows[index].cells.flatMap((cell, column) =>
        roleOf(cell) === role &&
        !words.isIgnored(cell) &&
        dated.some((columns, at) => at > index && columns.includes(column))
          ? column
          : [],
      );
    return ['date' as const, 'day' as const].map(withRole).find((columns) => columns.length > 0) ?? [];
  };
  let index = rows.findIndex((_, at) => namedIn(at).length > 0);
  if (index < 0) return undefined;
  // A title such as "Office days" sounds like a header too, but the real one follows it.
  let columns = namedIn(index);
  for (let next = index + 1; next < rows.length && dated[next].length === 0; next++) {
    const named = namedIn(next);
    if (named.length > 0 || filled(rows[next]) > filled(rows[index])) index = next;
    if (named.length > 0) columns = named;
  }
  const header = rows[index];
  return { type: 'down', column: columns[0], header, start: index + 1, rival: header.cells[columns[1]] };
}

/** `fullest` are the columns with the `most` dates. The header is the last row above them that has other cells. */
function byFullestColumn(
  { rows, dated, first, words }: Sample,
  fullest: number[],
  most: number,
): Layout | undefined {
  const [column, twin] = fullest.filter((at) => !words.isIgnored(rows[first - 1]?.cells[at]));
  if (column === undefined) return undefined;
  const start = dated.findIndex(
    (columns, index) => columns.includes(column) && (most < 3 || dated[index + 1]?.includes(column)),
  );
  const header = rows
    .slice(0, start < 0 ? first : start)
    .findLast(
      (row, index) =>
        dated[index].length === 0 &&
        row.cells.some((cell, at) => cell !== '' && at !== column && (at > 0 || row.cells.length > 1)),
    );
  const rival = twin === undefined ? undefined : (header?.cells[twin] ?? '');
  return { type: 'down', column, header, start: header ? rows.indexOf(header) + 1 : first, rival };
}
