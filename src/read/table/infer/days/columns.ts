// The roles of the columns of a table whose rows are days or rides.
import { dayNotice } from '../../../../messages/table-days.js';
import { tableNotice } from '../../../../messages/tables.js';
import { TRAVEL_ROLES } from '../../../../model/mapping.js';
import { USUAL } from '../../../travel.js';
import { areWeekdays } from '../../cells/date-words.js';
import { isWeekdayOrTime } from '../../cells/dates.js';
import { holdNames, isDuty, splitNames } from '../../cells/names.js';
import { monthOf } from '../../cells/periods.js';
import { isRunning } from '../../cells/rides.js';
import { fold } from '../../words/phrases.js';
import { DAY_TOTAL } from '../../words/statements.js';
import { COUNT, MEASURE } from '../../words/tables.js';
import type { Framed } from '../frame/index.js';
import { ENDING, weekdayColumns } from '../frame/weeks.js';
import type { Inquiry } from '../inquiry.js';
import { conditionIn, doubtDates, inferRemarks } from './beside.js';
import { inferDiary, isDiaryTitle } from './diary.js';
import type { Sightings } from './sightings.js';
import { Survey } from './survey.js';
import { inferWide } from './wide.js';

/** Returns the columns that are left with no role as they are empty. Another sheet may fill them. */
export function inferDayColumns(table: Framed, inquiry: Inquiry, sightings: Sightings): string[] {
  const survey = new Survey(table, inquiry);
  const layout = inquiry.setting('layout');
  const isEnding = layout === 'weeks' && ENDING.test(survey.titles[table.dateColumn]);
  survey.assign(table.dateColumn, isEnding ? 'week ending' : 'date');
  doubtDates(survey);
  if (layout === 'weeks') inferWeeks(survey);
  else if (layout === 'dates down') inferPlain(survey);
  // An unfolded calendar or planner has a date and an entry.
  else
    survey.assign(
      1,
      inquiry.clues.namesInCells || holdNames(survey.cellsOf(1), survey.words) ? 'names' : 'rides',
    );

  for (const column of survey.open()) if (survey.firstRow[column]) survey.assign(column, 'ignore');
  const { columns } = survey;
  for (const column of columns.all(...TRAVEL_ROLES)) {
    const kind = { role: columns.roles[column], label: survey.titles[column], section: 'columns' as const };
    sightings.see(survey.rows, [column], kind);
  }
  return survey.open().flatMap((column) => (survey.titles[column] ? survey.keys[column] : []));
}

function inferWeeks(survey: Survey): void {
  const { words, table } = survey;
  const days = table.header ? weekdayColumns(table.header).map(([column]) => column) : [];
  if (survey.columns.first('name') < 0) survey.assign(survey.open('rider', 'riderId')[0], 'name');
  const isNamed = survey.columns.first('name') >= 0;
  for (const column of days)
    survey.assign(column, !isNamed && survey.inquiry.clues.namesInCells ? 'names' : 'marks');
  if (
    isNamed ||
    holdNames(
      days.flatMap((column) => survey.cellsOf(column)),
      words,
    )
  )
    return;
  for (const column of survey.open())
    if (column < days[0] && holdNames(survey.cellsOf(column), words)) survey.skip(column, 'name');
}

/** A long table has a column of names or of rides. A wide one has a column for each rider. */
function inferPlain(survey: Survey): void {
  const { titles, words } = survey;
  const [name, rides] = [nameColumn(survey), ridesColumn(survey)];
  const isJourney = (column: number): boolean =>
    /^journey$/i.test(titles[column]) && Boolean(survey.firstRow[column]) && !survey.holdsRides(column);
  survey.assign(survey.open('ride').find(isJourney), 'journey');

  // A statement of one charge a day says what was paid, though not for how many rides.
  const isDayTotal = (column: number): boolean =>
    DAY_TOTAL(fold(titles[column])) && survey.cellsOf(column).some((cell) => /\d[.,]\d/.test(cell));
  if (rides === undefined && survey.open().length === 1)
    survey.assign(survey.open().find(isDayTotal), 'charge');

  const isWide = name === undefined && rides === undefined;
  // A rider may be called Line or Card: marks give that away.
  const isMarked = (column: number): boolean =>
    isWide &&
    (survey.isVouchedFor(column) || survey.cellsOf(column).some((cell) => words.rides(cell) === USUAL));
  const unknown = [...survey.open('unknown'), ...survey.open('remark').filter(isMarked)]
    .filter((column) => !saysWhen(survey, column))
    .sort((a, b) => a - b);
  doubtUntitled(survey, unknown, rides !== undefined);
  const titled = unknown.filter((column) => titles[column]);

  if (rides === undefined && inferDuties(survey, titled, name)) return;
  survey.assign(name, 'name');
  if (name !== undefined && survey.columns.first('surname') < 0)
    survey.assign(survey.open('surname')[0], 'surname');
  if (isWide) inferWide(survey, titled);
  else inferLong(survey, titled, rides);
  inferRemarks(survey, titled);
}

/** The first of the best claims. A second with the same claim is a fault. */
function bestOf(survey: Survey, claims: readonly (readonly number[])[]): number | undefined {
  const [best, second] = claims.find((columns) => columns.length > 0) ?? [];
  if (second !== undefined && survey.open().includes(second))
    survey.ask(second, (other) => tableNotice('two-columns-alike', { column: survey.keys[best], other }));
  return best;
}

function nameColumn(survey: Survey): number | undefined {
  return bestOf(survey, [
    survey.columns.all('name'),
    survey.open('rider'),
    survey.open('surname'),
    survey.open('riderId'),
  ]);
}

function ridesColumn(survey: Survey): number | undefined {
  const { titles, words, rows } = survey;
  if (survey.columns.first('rider', 'marks', 'legs', 'round trips', 'names') >= 0) return undefined;
  // "Trip" may hold numbers of rides, or a route, or a running number.
  const counts = (column: number): boolean =>
    survey.holdsRides(column) &&
    survey.cellsOf(column).every((cell) => words.rides(cell) !== undefined) &&
    survey.cellsOf(column).length < Math.max(3, rows.length);
  const totals = survey.open('unknown').some((column) => survey.holdsRides(column))
    ? []
    : survey.open('total').filter((column) => /rides|trips/i.test(titles[column]));
  return bestOf(survey, [
    survey.columns.all('rides'),
    survey.open('rides'),
    survey.open('ride').filter(counts),
    totals,
  ]);
}

function inferLong(survey: Survey, titled: readonly number[], counted: number | undefined): void {
  const { titles } = survey;
  const isCounted = counted !== undefined || survey.columns.first(...TRAVEL_ROLES) >= 0;
  if (counted !== undefined && isRunning(survey.firstCells(counted)))
    survey.doubt(counted, (column) => dayNotice('column-maybe-serial', { column }));
  const parts = titled.filter((column) => isDiaryTitle(titles[column]) && survey.holdsRides(column));
  if (!isCounted && parts.length > 1 && inferDiary(survey, titled)) return;
  // A column such as "status" decides whether a row is a trip at all, so it cannot be passed over.
  const rides = isCounted ? counted : titled.find((column) => survey.decides(column));
  survey.assign(rides, 'rides');
  for (const column of titled) {
    const title = fold(titles[column]);
    const isStatus = survey.isStatus(column);
    if (!isCounted && isStatus) doubtStatus(survey, column, rides === undefined);
    if (column === rides || conditionIn(survey, column)) continue;
    if (survey.columns.first('name') < 0) survey.skip(column, 'name');
    else if (
      !isCounted &&
      rides === undefined &&
      survey.holdsRides(column) &&
      (!MEASURE(title) || COUNT(title) || isStatus)
    )
      survey.skip(column, 'rides');
  }
}

function doubtStatus(survey: Survey, column: number, isUnread: boolean): void {
  const word = survey.cellsOf(column).find((cell) => cell.length <= 3 && !isDuty(cell));
  if (word !== undefined && isUnread && !survey.holdsRides(column))
    survey.doubt(column, (key) => dayNotice('codes-count', { column: key, word }));
  const blank = survey.firstRow[column] && survey.rows.find(({ cells }) => !cells[column]);
  if (blank) survey.doubt(column, (key) => dayNotice('blanks-count', { column: key }), blank);
}

function saysWhen(survey: Survey, column: number): boolean {
  const { dateColumn, inquiry } = survey;
  const cells = survey.cellsOf(column);
  return (
    cells.length > 0 &&
    (cells.every((cell) => isWeekdayOrTime(cell) || inquiry.dates.isDate(cell)) ||
      (Math.abs(column - dateColumn) === 1 && areWeekdays(survey.firstCells(column).filter(Boolean))) ||
      (column < dateColumn && cells.every(monthOf)))
  );
}

/** An untitled first column is the row numbers of an export, and untitled text further right is remarks. */
function doubtUntitled(survey: Survey, columns: readonly number[], hasRides: boolean): void {
  const { table, titles, firstRow, dateColumn } = survey;
  for (const column of columns.filter((at) => !titles[at] && firstRow[at]).slice(0, 10)) {
    if (table.header && (column < dateColumn || !survey.holdsRides(column))) continue;
    const [cell] = survey.cellsOf(column);
    survey[hasRides ? 'doubt' : 'ask'](
      column,
      (key) => dayNotice('untitled-column', { column: key, cell }),
      firstRow[column],
    );
  }
}

/** Gives the columns their roles and returns true, if the table names people in its cells. */
function inferDuties(survey: Survey, titled: readonly number[], name: number | undefined): boolean {
  const { titles, words } = survey;
  const hasNames = (column: number): boolean => holdNames(survey.cellsOf(column), words);
  const isWorded = (column: number): boolean =>
    survey.cellsOf(column).some((cell) => words.rides(cell) === undefined && /\p{L}/u.test(cell));
  const isPlace = (column: number): boolean => survey.isStatus(column) && !isDuty(titles[column]);
  const isSure = (column: number): boolean =>
    survey.inquiry.clues.namesInCells
      ? isWorded(column) && !(isPlace(column) && titled.some((other) => !isPlace(other) && isWorded(other)))
      : name === undefined && isDuty(titles[column]) && hasNames(column);
  const sure = [...survey.columns.all('names'), ...titled.filter(isSure)];
  if (sure.length === 0) return false;
  const names = new Map(
    [...sure, ...titled].map((column) => [column, new Set(survey.cellsOf(column).flatMap(splitNames))]),
  );
  const sharesNames = (column: number): boolean =>
    sure
      .slice(0, 50)
      .some(
        (other) =>
          other !== column && [...(names.get(column) ?? [])].some((own) => names.get(other)?.has(own)),
      );
  const duties = titled.filter(
    (column) => sure.includes(column) || (sharesNames(column) && hasNames(column)),
  );
  for (const column of titled) {
    if (!duties.includes(column)) survey.skip(column, 'names');
    else if (
      duties.length + Number(name !== undefined) > 1 &&
      !isDuty(titles[column]) &&
      !sharesNames(column)
    )
      survey.doubt(column, (key) =>
        dayNotice('column-maybe-places', { column: key, example: survey.cellsOf(column)[0] }),
      );
  }
  for (const column of [name, ...duties]) survey.assign(column, 'names');
  return true;
}
