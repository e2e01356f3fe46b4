// Whether a table with a statement's kinds of column is one, or a diary that notes places and costs beside its days.
import { dayNotice } from '../../../../messages/table-days.js';
import type { Role } from '../../../../model/mapping.js';
import { OWN } from '../../apply/actions.js';
import { isBlank, readAmount } from '../../cells/amounts.js';
import { splitTime } from '../../cells/dates.js';
import { namesSingle } from '../../cells/rides.js';
import type { Row, Table } from '../../grid/rows.js';
import type { Columns } from '../../mapping/columns.js';
import { fold } from '../../words/phrases.js';
import { CARD_SALE, CLOCKING, RETURN } from '../../words/statements.js';
import type { Inquiry } from '../inquiry.js';
import { actionOf } from './lexicon.js';

interface Candidate extends Table {
  /** Some rows from all over the table. */
  readonly sample: readonly Row[];
  readonly columns: Columns;
  /** Whether some column could hold a rider's marks. */
  readonly hasMarks: boolean;
  readonly hasCardNumbers: boolean;
  readonly timeColumns: number;
}

/** Two rows for one rider's day are looked for among so many. */
const NEIGHBOURS = 20_000;

function repeatsDays({ rows, columns }: Candidate, { dates }: Inquiry): boolean {
  const [date, name, surname] = (['date', 'name', 'surname'] as const).map((role) => columns.first(role));
  const days = rows
    .slice(0, NEIGHBOURS)
    .filter(({ cells }) => dates.isDate(cells[date]) || !cells[date])
    .map(({ cells }) => `${splitTime(cells[date] ?? '')[0]} ${cells[name]} ${cells[surname]}`);
  return new Set(days).size < days.length;
}

/** A table that could be either is read as a diary, with a warning, unless `--row-per-ride` says otherwise. */
export function isStatement(candidate: Candidate, inquiry: Inquiry): boolean {
  const { header, sample, columns, hasMarks, hasCardNumbers, timeColumns } = candidate;
  const has = (...roles: Role[]): boolean => columns.first(...roles) >= 0;
  const rowsWith = (roles: readonly Role[], test: (cell: string) => unknown): number => {
    const among = columns.all(...roles);
    return (
      sample.filter(({ cells }) => among.some((column) => !isBlank(cells[column]) && test(cells[column])))
        .length / sample.length
    );
  };
  const says = (actions: RegExp) => (cell: string) => actions.test(actionOf(cell) ?? '');
  const varies = (column: number): boolean => new Set(sample.map(({ cells }) => cells[column])).size > 2;

  const hasCharges = has('charge', 'charge each way');
  const hasMoney = rowsWith(['charge', 'charge each way', 'other charge', 'balance'], Boolean) > 0;
  const hasPlace = has('from', 'to', 'place', 'line', 'mode');
  const hasEnds = has('from') && has('to');
  const isTimed = timeColumns > 0;
  const isWorded = rowsWith(OWN, actionOf) >= 0.5;
  const isTravel = rowsWith(OWN, says(/^(ride|nothing)$/)) >= 0.5;
  const hasTaps =
    rowsWith(OWN, (cell) => says(/^(top-up|transfer|tap in|tap out)$/)(cell) && !CLOCKING(fold(cell))) > 0;
  const isLedger = has('balance') && has('from', 'place', 'line') && (hasCharges || has('to'));
  const isSigned = rowsWith(['charge'], (cell) => (readAmount(cell) ?? 0) < 0) > 0;
  const repeats = repeatsDays(candidate, inquiry);

  const hasSingles = rowsWith(['ticket', ...OWN], (cell) => namesSingle(fold(cell))) > 0;
  const isTicketed =
    rowsWith(['ticket', ...OWN], (cell) => namesSingle(fold(cell)) || RETURN(fold(cell))) > 0.5;
  const listsTickets = (hasMoney && hasSingles && isTicketed) || (has('is return') && hasEnds);
  const namesVary = columns.all(...OWN).some(varies);
  const listsShops = has('payee')
    ? namesVary || isSigned
    : namesVary && isSigned && varies(columns.first('charge'));
  if (!hasMarks && (listsTickets || (hasMoney && !hasPlace && listsShops))) return true;

  const isLog = isTimed && (isTravel || isLedger || hasEnds);
  if (hasMarks && !hasTaps && !(repeats && isLog)) return false;
  const hasItsColumns = hasMoney
    ? (has('balance') && (hasPlace || isTimed || has(...OWN))) ||
      ((hasPlace || isWorded || has('journey id')) && (isTimed || repeats || hasTaps))
    : (isWorded && hasTaps && (hasPlace || isTimed)) || (hasEnds && repeats && timeColumns > 1);
  if (!hasItsColumns && !(hasMoney && isTravel && sample.length > 1)) return false;

  // With one row a day, it takes something that only a vendor writes.
  const isItemised = isTimed && has('balance') && hasCharges && (isTravel || isLedger);
  const isVendors = hasCardNumbers || (isSigned && (isLog || isLedger)) || (isItemised && !has('name'));
  if (inquiry.clues.rowPerRide || (hasItsColumns && (repeats || hasTaps || isVendors))) return true;
  inquiry.report.doubt(dayNotice('maybe-statement', { repeats }), header);
  return false;
}

/** Filled cells of a table that has no column of places. */
interface Cells {
  /** For each column. */
  readonly descriptions: readonly (readonly string[])[];
  readonly types: readonly string[];
  readonly amounts: readonly string[];
  /** Whether some rows are filed under groceries or the like. */
  readonly hasCategories: boolean;
}

/** Terminals write in capitals, and most of what they write is no word of travel. */
function areShops(cells: readonly string[]): boolean {
  const names = [...new Set(cells)];
  const capitals = names.filter((name) => name === name.toUpperCase() && /[A-Z]{4}/.test(name));
  const unworded = capitals.filter((name) => actionOf(name) === undefined);
  return names.length > 2 && 2 * capitals.length > names.length && 4 * unworded.length > names.length;
}

export function soundsLikeBank({ descriptions, types, amounts, hasCategories }: Cells): boolean {
  if (types.some((cell) => /^(ride|tap in|tap out)$/.test(actionOf(cell) ?? ''))) return false;
  const isSigned = amounts.some((cell) => (readAmount(cell) ?? 0) < 0);
  const sellsByCard = types.some((cell) => CARD_SALE(fold(cell)));
  return (hasCategories && (isSigned || sellsByCard)) || descriptions.some(areShops);
}
