import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const letters = (column) =>
  column < 0 ? '' : letters(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));

/**
 * The parts of an xlsx file for `{ sheet name: rows }`. A cell is text, a number, a truth value, a `Date`, or
 * undefined for none. `format` is the number format of dates, by its code or as a built-in's number.
 */
export function workbookParts(sheets, { inline = false, from1904 = false, format = 14, hidden = [] } = {}) {
  const strings = new Map();
  const cell = (value, place) => {
    if (value instanceof Date)
      return `<c r="${place}" s="1"><v>${value / 86_400_000 + (from1904 ? 24_107 : 25_569)}</v></c>`;
    if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
    if (typeof value === 'boolean') return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
    if (inline) return `<c r="${place}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c r="${place}" t="s"><v>${strings.get(value)}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => (value === undefined ? '' : cell(value, letters(column) + (index + 1)))).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const custom =
    typeof format === 'string'
      ? `<numFmts><numFmt numFmtId="164" formatCode="${escaped(format)}"/></numFmts>`
      : '';
  return {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${from1904}"/><sheets>${each((name, at) => `<sheet name="${escaped(name)}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${at + 1}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${[...strings.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet>${custom}<cellXfs><xf numFmtId="0"/><xf numFmtId="${custom ? 164 : format}"/></cellXfs></styleSheet>`,
  };
}

export function zipped(parts) {
  const files = Object.entries(parts).map(([path, content]) => [
    path,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(files), { level: 1, mtime: '2027-01-01' });
}

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options));
