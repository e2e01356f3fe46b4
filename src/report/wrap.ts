import { printable } from '../model/errors.js';

const COLUMNS = 80;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += WIDE.test(character) ? 2 : 1;
  return width;
}

/** `prefix` and then the text, made safe for a terminal and broken at spaces to fit 80 columns. */
export function wrap(prefix: string, text: string): string {
  const safe = printable(text);
  const room = COLUMNS - prefix.length;
  if (safe.length <= room && (!/[^ -~]/.test(safe) || widthOf(safe) <= room)) return `${prefix}${safe}\n`;
  const lines = [''];
  for (const word of safe.split(' ')) {
    const last = lines.length - 1;
    if (lines[last] !== '' && widthOf(`${lines[last]} ${word}`) > room) lines.push(prefix === '' ? '' : '  ');
    else if (lines[last] !== '') lines[last] += ' ';
    for (const character of word) {
      if (widthOf(lines[lines.length - 1] + character) > room) lines.push('  ');
      lines[lines.length - 1] += character;
    }
  }
  return `${prefix}${lines.filter((line) => line.trim() !== '').join(`\n${' '.repeat(prefix.length)}`)}\n`;
}
