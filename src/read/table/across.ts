// A rota: dates across the top and riders down the side, perhaps in a block for each week or month.
import type { Day } from '../../model/dates.js';
import { quote } from '../../model/errors.js';
import { isWeekdayOrTime, resemblesDate } from './dates.js';
import type { Row } from './grid.js';
import type { Tally } from './tally.js';
import { isFurniture, roleOf } from './words.js';

interface Block {
  readonly header: Row;
  readonly rows: Row[];
}

export function readAcross(rows: readonly Row[], tally: Tally): void {
  const blocks: Block[] = [];
  for (const row of rows) {
    if (row.cells.some((cell, at) => at > 0 && tally.dates.isDate(cell)))
      blocks.push({ header: row, rows: [] });
    else if (!isFurniture(row.cells)) blocks.at(-1)?.rows.push(row);
  }
  if (!tally.settleOrder(blocks.map(({ header }) => header))) return;
  for (const block of blocks) readBlock(block, block === blocks.at(-1), tally);
}

function readBlock({ header, rows }: Block, isLast: boolean, tally: Tally): void {
  const { words } = tally;
  const nameColumn = findNames({ header, rows }, tally);
  const surname = header.cells.findIndex((cell, at) => at !== nameColumn && roleOf(cell) === 'surname');
  const days = new Map<number, Day | undefined>();
  for (const [at, cell] of header.cells.entries()) {
    if (at > nameColumn && (tally.dates.isDate(cell) || resemblesDate(cell)) && !words.isIgnored(cell))
      days.set(at, tally.day(header, at));
  }
  const seen = new Set<string>();
  const reported = new Set<number>();
  for (const row of rows) {
    const { cells } = row;
    const name = cells[nameColumn] ?? '';
    const filled = cells.flatMap((cell, at) => (cell !== '' && days.has(at) ? at : []));
    const isWeekdays =
      filled.length > 0 &&
      filled.every((at) => isWeekdayOrTime(cells[at]) || /^[MTWFS]$/.test(cells[at])) &&
      (name === '' || roleOf(name) !== 'unknown');
    const titlesNextBlock =
      !isLast && row === rows.at(-1) && filled.every((at) => words.rides(cells[at]) === undefined);
    const isLabel =
      name === ''
        ? filled.length === 0 || titlesNextBlock
        : filled.length === 0 && (titlesNextBlock || /[=:]/.test(name));
    if (words.isTotal(name) || isWeekdays || isLabel) continue;

    const rider = tally.rider(row, nameColumn, surname < 0 ? undefined : surname);
    if (rider === undefined) continue;
    if (seen.has(rider))
      tally.warn(
        row,
        nameColumn,
        `${quote(rider)} has two rows, which are added up`,
        'If they are two people, give them different names.',
      );
    seen.add(rider);
    for (const [at, cell] of cells.entries()) {
      const day = days.get(at);
      if (day !== undefined) tally.add(rider, day, tally.rides(row, at) ?? 0, row);
      else if (at > nameColumn && !days.has(at) && !reported.has(at) && words.rides(cell)) {
        reported.add(at);
        reportUndated(header, at, tally);
      }
    }
  }
}

/** The column that is called a rider's, or else the first with words in it. */
function findNames({ header: { cells }, rows }: Block, { dates, words }: Tally): number {
  const labels = cells.slice(
    0,
    cells.findIndex((cell, at) => at > 0 && dates.isDate(cell)),
  );
  const named = labels.findIndex((cell) => roleOf(cell) === 'rider');
  const isNames = (label: string, at: number): boolean =>
    !words.isIgnored(label) &&
    !['note', 'remark'].includes(roleOf(label)) &&
    rows.slice(0, 3).some((row) => /\p{L}/u.test(row.cells[at] ?? ''));
  return named >= 0 ? named : Math.max(0, labels.findIndex(isNames));
}

/** For a column that holds rides but has no date above it. */
function reportUndated(header: Row, column: number, tally: Tally): void {
  const title = header.cells[column] ?? '';
  if (title === '' || isWeekdayOrTime(title))
    tally.fail(header, column, 'the date is missing', 'Write the date above every column, or "Total".');
  else if (roleOf(title) === 'unknown' && !tally.words.isIgnored(title)) {
    tally.warn(
      header,
      column,
      `the column ${quote(title)} is not read`,
      'If it is a travel day, give it a date. --ignore-column silences this.',
    );
  }
}
