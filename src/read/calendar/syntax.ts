// iCalendar's lines and blocks. Read here, not by a library, so that every fault can name its line.
import { calendarNotice } from '../../messages/calendars.js';
import { refuse } from '../../model/errors.js';
import { memo } from '../../model/memo.js';

export interface Property {
  readonly name: string;
  readonly line: number;
  /** Names are in capitals, and values are without quotes. */
  readonly parameters: Readonly<Record<string, string | undefined>>;
  readonly value: string;
}

export class Component {
  readonly children: Component[] = [];
  readonly properties: Property[] = [];

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  get(name: string): Property | undefined {
    return this.properties.find((property) => property.name === name);
  }

  all(name: string): Property[] {
    return this.properties.filter((property) => property.name === name);
  }

  /** A text value without its escapes. */
  text(name: string): string | undefined {
    const value = this.get(name)?.value;
    if (!value?.includes('\\')) return value;
    return value.replace(/\\(.)/g, (_, escaped) => (/n/i.test(escaped) ? ' ' : escaped));
  }
}

/** Only these are kept: descriptions and attendees are most of an export's size. */
export const WANTED = new Set(
  `UID SUMMARY LOCATION STATUS SEQUENCE LAST-MODIFIED DTSTAMP DTSTART DTEND DURATION RRULE EXRULE RDATE EXDATE RECURRENCE-ID
   X-MICROSOFT-CDO-ALLDAYEVENT METHOD PRODID VERSION X-WR-TIMEZONE TIMEZONE-ID TZID TZOFFSETFROM TZOFFSETTO`.split(
    /\s+/,
  ),
);
const DATED = /^(DTSTART|DTEND|RDATE|EXDATE|RECURRENCE-ID)$/;
/** A file has a few lists of parameters, each on many lines. */
const MOST_PARAMETER_LISTS = 1000;
const DEEPEST = 10;

/** The file's calendars: several, if exports were joined. */
export function parseCalendars(text: string, file: string): Component[] {
  const root = new Component('', 0);
  const open = [root];
  const parametersIn = memo(readParameters, MOST_PARAMETER_LISTS);
  for (const [content, line] of contentLines(text)) {
    const current = open[open.length - 1];
    const name = /^[\w-]+(?=[:;])/.exec(content)?.[0].toUpperCase();
    if (name === 'BEGIN' || name === 'END') {
      const block = content
        .slice(name.length + 1)
        .trim()
        .toUpperCase();
      if (name === 'END') {
        if (current.name !== block || current === root)
          refuse(calendarNotice('block-not-open', { content }), { file, line });
        open.pop();
        continue;
      }
      if (open.length > DEEPEST || (block === 'VEVENT' && current.name !== 'VCALENDAR'))
        refuse(calendarNotice('block-misplaced', { content }), { file, line });
      const child = new Component(block, line);
      current.children.push(child);
      open.push(child);
    } else if (name === undefined) {
      // Some programs fail to fold a long description; a broken line anywhere else may hide a date.
      if (/^(DTSTART|DTEND|RRULE|EXDATE|RDATE|RECURRENCE-ID|STATUS|BEGIN|END)\b/.test(content))
        refuse(calendarNotice('bad-calendar-line', { content }), { file, line });
    } else if (WANTED.has(name)) current.properties.push(property(name, content, line, parametersIn));
  }
  const unclosed = open[open.length - 1];
  if (unclosed !== root)
    refuse(calendarNotice('block-not-closed', { block: unclosed.name.slice(0, 40) }), {
      file,
      line: unclosed.line,
    });
  return root.children;
}

/** Unfolded, with the number of the line that each starts on. */
function* contentLines(text: string): Generator<[content: string, line: number]> {
  const physical = /([^\r\n]*)(?:\r*\n|\r|$)/y;
  let content = '';
  let first = 0;
  for (let line = 1; physical.lastIndex < text.length; line++) {
    const part = physical.exec(text)?.[1] ?? '';
    if (part === '') continue;
    if (content !== '' && (part[0] === ' ' || part[0] === '\t')) content += part.slice(1);
    else {
      if (content !== '') yield [content, first];
      [content, first] = [part.trimStart(), line];
    }
  }
  if (content !== '') yield [content, first];
}

/** Some programs escape the commas and semicolons of rules, dates and parameters as if they were text. */
function withoutEscapes(text: string): string {
  return text.includes('\\') ? text.replace(/\\([,;])/g, '$1') : text;
}

function property(
  name: string,
  content: string,
  line: number,
  parametersIn: typeof readParameters,
): Property {
  // Outlook leaves zone names with colons unquoted, but a date has none, so there the last colon counts.
  let colon = DATED.test(name) ? content.search(/:\s*\d{4}-?\d\d-?\d\d/) : -1;
  for (let at = name.length, quoted = false; colon < 0 && at <= content.length; at++) {
    if (content[at] === '"') quoted = !quoted;
    if (at === content.length || (content[at] === ':' && !quoted)) colon = at;
  }
  const written = content.slice(colon + 1).trim();
  const value = DATED.test(name) || name.endsWith('RULE') ? withoutEscapes(written) : written;
  return { name, line, parameters: parametersIn(content.slice(name.length, colon)), value };
}

function readParameters(text: string): Property['parameters'] {
  const pairs = [...text.matchAll(/;([\w-]+)=(?:"([^"]*)"|([^;]*))/g)];
  return Object.fromEntries(
    pairs.map(([, key, quoted, bare]) => [key.toUpperCase(), withoutEscapes(quoted ?? bare)]),
  );
}
