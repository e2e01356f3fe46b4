import { furthestDay } from '../api/advice/horizon.js';
import { type Recorded, recordOf } from '../api/purchase.js';
import { commandNotice } from '../messages/commands.js';
import { purchaseNotice } from '../messages/purchases.js';
import { clockTime, isoDate, shortDate, today } from '../model/dates.js';
import { printable, refuse } from '../model/errors.js';
import { memo } from '../model/memo.js';
import { LIMITS } from '../model/problem.js';
import { isToday } from '../read/dates.js';
import { identify } from '../read/kind.js';
import type { Source } from '../read/position.js';
import { isMap } from '../read/value.js';
import type { Command } from './arguments.js';
import { DEFAULT_FILE, filesOrDefault } from './default-file.js';
import { type DocumentFile, documentsIn, withHeld } from './held-file.js';
import { inputName, readBytes } from './input.js';
import { print, printWarning } from './output.js';
import { loadReading, READING_FLAGS, splitRider } from './problem.js';
import { prepareSave } from './save.js';

/** One of the documents of a file. */
interface Document extends Source {
  readonly path: string;
  readonly content: DocumentFile;
  readonly index: number;
}

export const command: Command = {
  usage: 'bought FARE [FILE...] [OPTIONS]',
  about: `Records a ticket under "held", so that later advice uses it. Give it the files
that you give to advise, or none for ${DEFAULT_FILE}. It adds to the one with
"held", or else with "riders", and changes nothing else in it.`,
  flags: {
    rider: { value: 'NAME', help: 'whose ticket it is, if there are several riders' },
    on: {
      value: 'DATE',
      help: 'its first day, or a day of its period (default today); with a time if it counts hours and rides have times',
    },
    until: { value: 'DATE', help: 'its last day, if it was extended' },
    count: { value: 'N', help: 'how many were bought (default 1)' },
    ...READING_FLAGS,
  },
  examples: [
    'ridepass bought Flexi',
    'ridepass bought "Monthly Travelcard" --on 2027-01-04 --until 2027-02-12',
    'ridepass bought "72 hours" --on "2027-01-08 14:10"',
    'ridepass bought Month fares.yaml family.yaml --rider Anna',
  ],

  async run(args) {
    const [fare = refuse(purchaseNotice('bought-no-fare')), ...named] = args.positionals;
    const files = filesOrDefault(named);
    if (files.length === 0) refuse(commandNotice('no-file'));
    const bytesAt = memo((path: string) => readBytes(path, LIMITS.tableBytes));
    const documents = files.flatMap((word) =>
      documentsAt(splitRider(word).path, bytesAt, args.text('encoding')),
    );
    if (!documents.some((document) => has(document, 'fares') || has(document, 'tariff')))
      refuse(purchaseNotice('bought-without-fares'));

    const advice = { clock: today(), until: furthestDay };
    const { problem } = await loadReading(args, files, { advice, bytesAt, isQuiet: true });
    const [rider, on, until] = ['rider', 'on', 'until'].map((flag) => args.text(flag));
    const purchase = { fare, rider, on, until, count: args.wholeNumber('count', 1, LIMITS.held) };
    const recorded = recordOf(problem, purchase, (key) => (key === 'fare' ? 'FARE' : `--${key}`));

    const { path, content, index } = targetAmong(documents, recorded.entries[0].rider);
    const changed = withHeld(content, index, recorded.entries);
    await loadReading(args, files, {
      advice,
      bytesAt: (other) => (other === path ? changed : bytesAt(other)),
    });
    await prepareSave(path, [])(changed);
    print(`${printable(`Recorded in ${path}: ${describe(recorded)}.`)}\n`);
    if (!args.has('today') && problem.today !== undefined) warnOfPinnedDay(documents, isoDate(problem.today));
    return 0;
  },
};

function documentsAt(path: string, bytesAt: (path: string) => Uint8Array, encoding?: string): Document[] {
  const content = { name: inputName(path), bytes: bytesAt(path), encoding };
  if (identify(content.bytes, content.name, { encoding }).kind !== 'document') return [];
  return documentsIn(content).map((source, index) => ({ ...source, path, content, index }));
}

function has({ data }: Source, key: string): boolean {
  return isMap(data) && key in data;
}

/** Fares are often shared, or replaced by newer ones, so a ticket goes with the tickets or the riders. */
function targetAmong(documents: readonly Document[], rider: string | undefined): Document {
  const names = ({ data }: Source): boolean =>
    isMap(data) && [data.riders].flat().some((entry) => isMap(entry) && entry.name === rider);
  const writable = documents.filter(({ path }) => path !== '-');
  return (
    writable.find((document) => has(document, 'held') && (names(document) || !has(document, 'riders'))) ??
    writable.find(names) ??
    writable.find((document) => has(document, 'riders')) ??
    writable.at(-1) ??
    refuse(purchaseNotice('bought-no-document'))
  );
}

function describe({ entries, first, last, times }: Recorded): string {
  const [{ fare, rider }] = entries;
  const count = entries.length > 1 ? `${entries.length} × ` : '';
  const [start, end] = times?.map((time) => ` ${clockTime(time)}`) ?? ['', ''];
  const days =
    last === Infinity
      ? `from ${shortDate(first)}`
      : `${shortDate(first)}${start} to ${shortDate(last)}${end}`;
  return `${count}${fare}${rider === undefined ? '' : ` for ${rider}`}, valid ${days}`;
}

function warnOfPinnedDay(documents: readonly Document[], today: string): void {
  const pinning = documents.find(({ data }) => isMap(data) && 'today' in data && !isToday(data.today));
  if (pinning)
    printWarning({
      file: pinning.file,
      ...pinning.locate?.(['today']),
      ...purchaseNotice('today-pinned', { today }),
    });
}
