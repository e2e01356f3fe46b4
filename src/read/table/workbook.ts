// Reads only the cells that a sheet has. The ready-made readers fill the whole rectangle up to the last cell,
// so that one stray cell in a far corner takes gigabytes, and they do not tell hidden sheets from others.
import { dayOf, isoDate } from '../../model/dates.js';
import { InputError } from '../../model/errors.js';
import { Archive } from './archive.js';
import { type Area, GridBuilder, type Row } from './grid.js';
import type { Sheet } from './index.js';

interface Book {
  readonly strings: readonly string[];
  /** By style: whether it shows a number as a date. */
  readonly isDateStyle: readonly boolean[];
  /** The day that the number 0 stands for. */
  readonly epoch: number;
}

/** Programs that write formulas without working them out leave no value. That must not pass for an empty cell. */
const UNCALCULATED = '#UNCALCULATED!';
const LAST_COLUMN = 16_383;
/** The built-in number formats that show a date, East Asian ones included. */
const DATE_FORMATS = new Set([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]);

/** The sheets of an xlsx file, with dates as ISO text. */
export async function readWorkbook(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  try {
    return await readSheets(await Archive.open(bytes, file), file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      file,
      cause: 'the workbook is damaged or cut short',
      remedy: 'Open it in a spreadsheet and save it again, as .xlsx or CSV.',
    });
  }
}

async function readSheets(archive: Archive, file: string): Promise<Sheet[]> {
  if (!archive.has('xl/workbook.xml')) {
    throw new InputError({
      file,
      cause: 'this is a zip file, but not an xlsx workbook',
      remedy: 'Save a spreadsheet as .xlsx or CSV; unpack any other archive first.',
    });
  }
  const parts: { id?: string; type: string; path: string }[] = [];
  await archive.visit('xl/_rels/workbook.xml.rels', {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const path = new URL(attribute('Target') ?? '', 'file:///xl/').pathname.slice(1);
      parts.push({
        id: attribute('Id'),
        type: attribute('Type')?.split('/').at(-1) ?? '',
        path: decodeURI(path),
      });
    },
  });
  const listed: { name: string; hidden: boolean; path: string }[] = [];
  let epoch = dayOf(1899, 12, 30);
  await archive.visit('xl/workbook.xml', {
    open(name, attribute) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? '')) epoch = dayOf(1904, 1, 1);
      const part =
        name === 'sheet' && parts.find(({ id, type }) => id === attribute('id') && type === 'worksheet');
      if (part)
        listed.push({
          name: attribute('name') ?? '',
          hidden: /hidden/i.test(attribute('state') ?? ''),
          path: part.path,
        });
    },
  });
  const pathOf = (wanted: string, usual: string): string | undefined =>
    [parts.find(({ type }) => type === wanted)?.path ?? usual].find((path) => archive.has(path));
  const book = {
    epoch,
    strings: await readStrings(archive, pathOf('sharedStrings', 'xl/sharedStrings.xml')),
    isDateStyle: await readDateStyles(archive, pathOf('styles', 'xl/styles.xml')),
  };
  if (listed.length === 0) throw new RangeError('no sheets');
  const grid = new GridBuilder(file);
  const sheets: Sheet[] = [];
  for (const { name, hidden, path } of listed)
    sheets.push({ name, hidden, rows: await readRows(archive, path, book, grid) });
  return sheets;
}

/** Gathers the text of `<v>` and `<t>` elements, but not that of phonetic guides. */
class TextCollector {
  private value = '';
  private inText = false;
  private inGuide = false;

  open(name: string): void {
    this.inGuide ||= name === 'rPh';
    this.inText = !this.inGuide && (name === 't' || name === 'v');
  }

  readonly text = (text: string): void => {
    if (this.inText) this.value += text;
  };

  close(name: string): void {
    this.inText = false;
    this.inGuide &&= name !== 'rPh';
  }

  take(): string {
    const { value } = this;
    this.value = '';
    return value.replace(/_x([0-9A-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

async function readStrings(archive: Archive, path?: string): Promise<string[]> {
  const strings: string[] = [];
  const collector = new TextCollector();
  const close = (name: string): void => {
    collector.close(name);
    if (name === 'si') strings.push(collector.take());
  };
  if (path) await archive.visit(path, { open: (name) => collector.open(name), text: collector.text, close });
  return strings;
}

async function readDateStyles(archive: Archive, path?: string): Promise<boolean[]> {
  const custom = new Map<number, boolean>();
  const styles: boolean[] = [];
  let section = '';
  const open = (name: string, attribute: (name: string) => string | undefined): void => {
    if (/^(numFmts|cellStyleXfs|cellXfs|dxfs)$/.test(name)) section = name;
    const format = Number(attribute('numFmtId'));
    if (name === 'numFmt' && section === 'numFmts') {
      const code = (attribute('formatCode') ?? '').slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
      custom.set(format, /[dy]|mmm/i.test(code));
    } else if (name === 'xf' && section === 'cellXfs')
      styles.push(custom.get(format) ?? DATE_FORMATS.has(format));
  };
  if (path) await archive.visit(path, { open });
  return styles;
}

async function readRows(archive: Archive, path: string, book: Book, grid: GridBuilder): Promise<Row[]> {
  const rows: Row[] = [];
  const collector = new TextCollector();
  let cells: string[] = [];
  const merged: Area[] = [];
  let [line, column, type, style, isFormula] = [0, -1, '', 0, false];
  await archive.visit(path, {
    open(name, attribute) {
      collector.open(name);
      if (name === 'row') [line, column] = [Number(attribute('r')) || line + 1, -1];
      if (name === 'f') isFormula = true;
      const area = name === 'mergeCell' && /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(attribute('ref') ?? '');
      if (area) merged.push([Number(area[2]), columnOf(area[1]), Number(area[4]), columnOf(area[3])]);
      if (name !== 'c') return;
      column = columnOf(attribute('r') ?? '', column + 1);
      [type, style, isFormula] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0), false];
    },
    text: collector.text,
    close(name) {
      collector.close(name);
      const value = name === 'c' ? collector.take() : '';
      if (value !== '') cells[column] = shown(value, type, style, book);
      else if (name === 'c' && isFormula && type !== 'str') cells[column] = UNCALCULATED;
      if (name !== 'row') return;
      grid.add(rows, line, cells);
      cells = [];
    },
  });
  grid.spread(rows, merged);
  return rows;
}

/** From 0, for a reference such as `AB12`, or `otherwise` if it has no letters. */
function columnOf(reference: string, otherwise = 0): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) number = 26 * number + reference.charCodeAt(at) - 64;
  const column = number === 0 ? otherwise : number - 1;
  if (column > LAST_COLUMN) throw new RangeError('no such column');
  return column;
}

function shown(value: string, type: string, style: number, { strings, isDateStyle, epoch }: Book): string {
  if (type === 's' && strings[Number(value)] === undefined) throw new RangeError('no such string');
  if (type === 's') return strings[Number(value)];
  if (type === 'b') return value === '1' ? 'true' : 'false';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return value;
  // A date format that has spread to a column of rides does not make them days in 1900.
  if (!isDateStyle[style] || number < 1001 || number > 400_000) return String(Number(number.toPrecision(12)));
  return isoDate(epoch + Math.floor(number + 1e-8));
}
