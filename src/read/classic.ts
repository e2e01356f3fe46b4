import { CLASSIC_LIMITS, type Classic } from '../model/classic.js';
import { InputError, quote } from '../model/errors.js';
import { counted, grouped } from '../model/words.js';
import { decodeText, positionOf } from './text.js';

const HEADER = ['the number of days (n)', 'the rides a ticket allows (A)', 'the days a ticket lasts (B)'];
const LAYOUT = 'Write "n A B", then a row of n values, 0 or 1, for each rider.';

/** Steps through the words of a text without copying them. */
class Words {
  start = 0;
  end = 0;

  constructor(
    readonly text: string,
    readonly file: string,
  ) {}

  /** Moves to the next word, or stays on the last one and returns false. */
  next(): boolean {
    const { text } = this;
    let at = this.end;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    if (at === text.length) return false;
    this.start = at;
    while (at < text.length && !isSpace(text.charCodeAt(at))) at++;
    this.end = at;
    return true;
  }

  get word(): string {
    return this.text.slice(this.start, this.end);
  }

  refuse(cause: string, remedy: string, offset = this.start): never {
    throw new InputError({ file: this.file, ...positionOf(this.text, offset), cause, remedy });
  }
}

function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return /[\s\u0085\u200b]/.test(String.fromCharCode(code));
}

/** Reads `n A B` and `riders` rows of `n` values. Line ends are white space like any other. */
export function readClassic(bytes: Uint8Array, file: string, riders: number, personal: boolean): Classic {
  const words = new Words(decodeText(bytes, file), file);
  const [days, maxRides, validDays] = HEADER.map((_, index) => readHeaderValue(words, index));
  const expected = days * riders;
  // A short text with a large header gets no large array: it is about to be refused.
  const travel = new Uint8Array(expected <= words.text.length ? expected : 0);
  let found = 0;
  let firstExtra = 0;
  for (; words.next(); found++) {
    const value = words.text.charCodeAt(words.start) - 48;
    const rider = Math.floor(found / days);
    const day = found - rider * days;
    if (words.end - words.start !== 1 || (value !== 0 && value !== 1)) {
      const place = found < expected ? `for rider ${rider + 1} on day ${day + 1}` : 'after the last row';
      words.refuse(
        `found ${quote(words.word)} ${place}`,
        'Each value must be 0 or 1, with white space between values.',
      );
    }
    if (found < travel.length) travel[day * riders + rider] = value;
    else if (found === expected) firstExtra = words.start;
  }
  if (found !== expected) {
    const rows = found / days;
    const fitsRiders = Number.isInteger(rows) && rows >= 1 && rows <= CLASSIC_LIMITS.riders;
    words.refuse(
      `expected ${counted(expected, 'value')} (${counted(riders, 'rider')}, ${counted(days, 'day')}) ` +
        `but found ${grouped(found)}`,
      fitsRiders ? `That is ${counted(rows, 'full row')}: if that is meant, pass --riders ${rows}.` : LAYOUT,
      found > expected ? firstExtra : words.end,
    );
  }
  return { days, riders, travel, maxRides, validDays, personal };
}

function readHeaderValue(words: Words, index: number): number {
  if (!words.next()) {
    words.refuse(
      index === 0 ? 'the input is empty' : `the input ends before ${HEADER[index]}`,
      LAYOUT,
      words.end,
    );
  }
  const value = /^\d+$/.test(words.word) ? Number(words.word) : 0;
  if (value < 1) {
    words.refuse(`${HEADER[index]} must be a whole number, 1 or more, not ${quote(words.word)}`, LAYOUT);
  }
  if (index === 0 && value > CLASSIC_LIMITS.days) {
    const cause = `${quote(words.word)} days is over the limit of ${grouped(CLASSIC_LIMITS.days)}`;
    words.refuse(cause, 'Split the period into shorter ones.');
  }
  return value;
}
