import { InputError } from '../model/errors.js';

/**
 * Text from bytes, without its byte-order mark: UTF-8, UTF-16 (marked, or told by its zero bytes), or else
 * windows-1252. Every reader of text starts here.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const wide = wideEncoding(bytes);
  const text = wide ? decodeStrictly(bytes, wide) : (decodeStrictly(bytes, 'utf-8') ?? decodeLegacy(bytes));
  if (text === undefined || text.includes('\0')) {
    throw new InputError({
      file,
      cause: 'this is not a text file, or it is damaged or cut short',
      remedy: 'Save it again as plain text in UTF-8.',
    });
  }
  // Tools stack a second mark on a marked file, and DOS ends a file with Ctrl-Z.
  const start = text.startsWith('\ufeff') ? 1 : 0;
  return text.slice(start, text.endsWith('\x1a') ? -1 : undefined);
}

function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const sampled = Math.min(bytes.length, 512);
  for (let at = 0; at < sampled; at++) if (bytes[at] === 0) zeros[at & 1]++;
  if (zeros[1] > sampled / 8 && zeros[1] > 4 * zeros[0]) return 'utf-16le';
  if (zeros[0] > sampled / 8 && zeros[0] > 4 * zeros[1]) return 'utf-16be';
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLegacy(bytes: Uint8Array): string | undefined {
  const markedAsUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // Without `stream`, Node 20 decodes as Latin-1 and loses the euro sign.
  return markedAsUtf8 ? undefined : new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** The line and column, from 1, of an offset in text with any line ends. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
      line++;
      lineStart = at + 1;
    }
  }
  return { line, column: offset - lineStart + 1 };
}
