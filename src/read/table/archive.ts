import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { Parser } from 'saxen';
import { InputError } from '../../model/errors.js';
import { decodeText } from '../text.js';
import { TABLE_LIMITS } from './grid.js';

const MOST_ENTRIES = 10_000;

export interface XmlVisitor {
  /** Names come without their namespace prefixes. */
  open?(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The XML parts of a zip file, checked against their checksums and unpacked only up to the limit. */
export class Archive {
  private unpacked = 0;

  private constructor(
    private readonly file: string,
    private readonly entries: ReadonlyMap<string, FileEntry>,
  ) {}

  static async open(bytes: Uint8Array, file: string): Promise<Archive> {
    const entries = new Map<string, FileEntry>();
    const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), {
      useWebWorkers: false,
      checkSignature: true,
    });
    for await (const entry of reader.getEntriesGenerator()) {
      if (!entry.directory) entries.set(entry.filename.replaceAll('\\', '/').toLowerCase(), entry);
      if (entries.size > MOST_ENTRIES) throw new RangeError('too many parts');
    }
    return new Archive(file, entries);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    new Parser()
      .on('openTag', (name, attributes, decode) =>
        visitor.open?.(local(name), (wanted) => {
          const all = attributes();
          const value =
            all[wanted] ??
            (wanted === 'id' ? Object.entries(all).find(([key]) => local(key) === wanted)?.[1] : undefined);
          return value && decode(value);
        }),
      )
      .on('text', (text, decode) => visitor.text?.(decode(text)))
      .on('cdata', (text) => visitor.text?.(text))
      .on('closeTag', (name) => visitor.close?.(local(name)))
      .on('error', (error) => {
        throw error;
      })
      .parse(await this.text(path));
  }

  private async text(path: string): Promise<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new RangeError(`${path} is missing`);
    this.unpacked += entry.uncompressedSize;
    if (this.unpacked > TABLE_LIMITS.unpackedBytes) {
      throw new InputError({
        file: this.file,
        cause: `the workbook unpacks to more than the limit of ${TABLE_LIMITS.unpackedBytes / 2 ** 20} MB`,
        remedy: 'Remove the sheets that are not needed, or save the one as CSV.',
      });
    }
    // Writing past the size that the entry declares throws, so a false size unpacks no more than a true one.
    const bytes = new Uint8Array(entry.uncompressedSize);
    let filled = 0;
    const write = (chunk: Uint8Array): void => {
      bytes.set(chunk, filled);
      filled += chunk.length;
    };
    await entry.getData(new WritableStream({ write }));
    return decodeText(bytes, this.file);
  }
}
