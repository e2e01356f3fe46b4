// The columns beside a row's rider and rides: whether the row is travel at all, and on one day.
import { dayNotice } from '../../../../messages/table-days.js';
import { tableNotice } from '../../../../messages/tables.js';
import { DATE_ORDERS, type Role, TRAVEL_ROLES } from '../../../../model/mapping.js';
import { memo } from '../../../../model/memo.js';
import { catchBad } from '../../../value.js';
import { remarkReader } from '../../apply/days.js';
import { clockIn, isNoTime } from '../../cells/dates.js';
import { namesSingle, ownRides, soundsAway } from '../../cells/rides.js';
import { isDateTitle, titleKind } from '../../cells/titles.js';
import type { Row } from '../../grid/rows.js';
import { fold, MOST_REMEMBERED, plain } from '../../words/phrases.js';
import { DECLINED } from '../../words/statements.js';
import { CLOCKED, COST, PERIOD, TICKET, UNTIL } from '../../words/tables.js';
import { actionOf } from '../history/lexicon.js';
import type { Survey } from './survey.js';

/** The dates may be those of weeks, the first of several days, or when a form was sent. */
export function doubtDates(survey: Survey): void {
  const { rows, titles, keys, dateColumn, inquiry } = survey;
  const { rival } = survey.table;
  if (rival !== undefined && !areOneDay(survey, rows, rival))
    survey.ask(rival, (other) => tableNotice('two-date-columns', { column: keys[dateColumn], other }));
  if (inquiry.setting('layout') !== 'dates down') return;
  const title = fold(titles[dateColumn]);
  if (PERIOD(title)) survey.doubt(dateColumn, (column) => dayNotice('column-of-periods', { column }));
  const stamp = title === 'timestamp' ? titles[dateColumn] : undefined;
  for (const other of survey.open().filter((column) => stamp ?? UNTIL(fold(titles[column])))) {
    const dated = rows.filter(({ cells }) => inquiry.dates.isDate(cells[other]));
    if (dated.length > 0 && !areOneDay(survey, dated, other))
      survey.doubt(other, (column) => dayNotice('other-dates', { column, stamp }));
  }
}

/** Whether the dates and another column's are the start and the end of one shift, which may run past midnight. */
function areOneDay(
  { dateColumn: start, inquiry: { dates } }: Survey,
  rows: readonly Row[],
  end: number,
): boolean {
  return DATE_ORDERS.some((order) =>
    rows.every(({ cells }) => {
      const length = catchBad(
        () => dates.read(cells[end] ?? '', order) - dates.read(cells[start], order),
        () => Number.NaN,
      );
      const minute = (at: number): number =>
        dates.minute(cells[at]) ?? clockIn(cells[at + 1] ?? '')?.[0] ?? Number.NaN;
      return length === 0 || (length === 1 && minute(end) <= minute(start));
    }),
  );
}

function isRowOneRiders({ columns }: Survey): boolean {
  return (
    columns.first('rider') < 0 &&
    (columns.first('name') >= 0 || columns.first('marks', 'legs', 'round trips') < 0)
  );
}

/** The role of a column of flags, such as `Cancelled` or `Present`, that says whether a row counts. */
export function conditionIn(survey: Survey, column: number): Role | undefined {
  const isFlag = survey.firstRow[column] && survey.cellsOf(column).every((cell) => (ownRides(cell) ?? 2) < 2);
  if (!isFlag || !isRowOneRiders(survey)) return undefined;
  if (DECLINED(fold(survey.titles[column]))) return 'unless';
  return survey.asksIfTravelling(column) && !survey.firstCells(column).includes('') ? 'only if' : undefined;
}

/** `titled` are the columns whose titles are not known. */
export function inferRemarks(survey: Survey, titled: readonly number[]): void {
  const { columns } = survey;
  if (!isRowOneRiders(survey)) return;
  for (const column of survey.open()) {
    const role = conditionIn(survey, column);
    if (role) survey.assign(column, role);
  }
  const clocks = survey.clocks();
  if (columns.first(...TRAVEL_ROLES) < 0) {
    inferTimes(survey, clocks);
    inferCosts(survey);
  }
  inferNotes(survey, [...titled, ...survey.open('note'), ...(clocks.length > 1 ? clocks : [])]);
}

/** Attendance sheets list every day, and leave the times empty on those when nobody came. */
function inferTimes(survey: Survey, clocks: readonly number[]): void {
  const untimed =
    clocks.length > 1 ? survey.rows.filter(({ cells }) => clocks.every((at) => isNoTime(cells[at]))) : [];
  const clocked = clocks.find((column) => CLOCKED(fold(survey.titles[column])));
  // Nobody writes 0:00 for a time that is not known.
  const areZeros = untimed.every(({ cells }) => clocks.every((at) => clockIn(cells[at] ?? '')));
  const isDayOff = areZeros || clocked !== undefined || survey.columns.first('clock') >= 0;
  if (untimed.length > 0) {
    survey.doubt(
      clocked ?? clocks[0],
      (column) => dayNotice('untimed-rows', { column, rows: untimed.length, isDayOff }),
      untimed[0],
    );
    if (isDayOff) for (const column of clocks) survey.assign(column, 'clock');
  }
  // Of several times, only the user can say which is the departure.
  if (clocks.length === 1 && survey.inquiry.setting('row') === 'ride' && survey.columns.first('time') < 0)
    survey.assign(clocks[0], 'time');
}

/** A diary of costs may list every day, with none on those without travel. */
function inferCosts(survey: Survey): void {
  const { rows, titles } = survey;
  const costs = [
    ...survey.columns.all('charge'),
    ...survey.open().filter((column) => COST(fold(titles[column]))),
  ];
  const isPaid = ({ cells }: Row): boolean => costs.some((at) => /[1-9]/.test(cells[at] ?? ''));
  const free = rows.some(isPaid) && rows.find((row) => !isPaid(row));
  if (free) survey.doubt(costs[0], (column) => dayNotice('unpaid-rows-count', { column }), free);
}

/** Words that sound like a day off, or like a top-up, count until the user says otherwise, but not in silence. */
function inferNotes(survey: Survey, prose: readonly number[]): void {
  const { inquiry, words, titles } = survey;
  const isNoRide = memo(
    (cell: string) => !/^(ride|tap in|nothing|)$/.test(actionOf(cell) ?? ''),
    MOST_REMEMBERED,
  );
  const isAway = memo(soundsAway, MOST_REMEMBERED);
  const { roles } = survey.columns;
  const doubted: [Row, number][] = [];
  for (const column of [...survey.open(), ...survey.columns.all('note', 'clock')].filter(
    (at) => !isDateTitle(titles[at]),
  )) {
    const isProse = prose.includes(column) || roles[column] !== undefined;
    const isTicket = TICKET(fold(titles[column]));
    let matters = titleKind(titles[column]) === 'note';
    for (const row of survey.rows) {
      const cell = row.cells[column] ?? '';
      if (!/\p{L}/u.test(cell)) continue;
      const isSuspect = isNoRide(cell) || (isProse && isAway(cell));
      if (isTicket && namesSingle(fold(cell))) inquiry.decideLine('words', cell, '1');
      else if (!isSuspect && !(isProse && words.isMapped(cell) && ownRides(cell) === undefined)) continue;
      matters = true;
      if (isSuspect && !words.isMapped(cell)) doubted.push([row, column]);
    }
    if (matters && survey.firstRow[column]) survey.assign(column, 'note');
  }
  const remarkOn = remarkReader(survey.columns, inquiry.mapping);
  for (const [row, column] of doubted.filter(([own]) => remarkOn(own) !== 0)) {
    const word = row.cells[column];
    inquiry.report.once(
      'doubt',
      `note ${actionOf(word) ?? plain(word)}`,
      () => dayNotice('note-counts', { word }),
      row,
      column,
    );
  }
}
