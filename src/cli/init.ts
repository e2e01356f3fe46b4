import { writeFileSync } from 'node:fs';
import { civil, type Day, dayOf, isoDate, today } from '../model/dates.js';
import { InputError, printable } from '../model/errors.js';
import { type Command, refuse } from './arguments.js';
import { fileError } from './input.js';
import { print } from './output.js';

const DEFAULT_NAME = 'ridepass.yaml';

/** A problem for the three months after the given day. */
function starter(now: Day): string {
  const { year, month } = civil(now);
  const first = dayOf(year, month + 1, 1);
  const date = (offset: number): string => isoDate(first + offset);
  return `# A ridepass problem. Put in your own fares and days, then run ridepass plan on it.
# The prices here are made up.

currency: EUR
ridesPerDay: 2 # for a travel day that names no number: there and back

fares:
  # rides: N  each ride spends one of N.
  # days: N   each travel day spends one of N, however many rides it has.
  # With neither, a ticket is unlimited while it is valid.
  # valid:    such as 7 days, 1 month, calendar week or calendar month. Left out: no expiry.
  # sharing:  personal (the default), handover (any rider, one a day)
  #           or together (several in a day, up to maxRiders).
  # riders:   the only riders who may use it, as for a child's fare.
  - { name: Single, price: 2.80, rides: 1 }
  - { name: Ten rides, price: 24, rides: 10, valid: 30 days, sharing: together }
  - { name: Flexi, price: 35, days: 8, valid: 28 days }
  - { name: Month, price: 59, valid: calendar month, sharing: handover }

riders:
  - name: Me
    trips:
      - every: [tue, wed, thu]
        from: ${date(0)}
        to: ${isoDate(dayOf(year, month + 4, 0))}
        except: [${date(10)}, ${date(42)}..${date(55)}] # days off and leave
      - { date: ${date(20)}, rides: 4 } # a date overrides the pattern

# Tickets that you already have:
# held:
#   - { fare: Flexi, rider: Me, left: 3, until: ${date(13)} }
`;
}

export const command: Command = {
  usage: 'init [FILE]',
  about: `Writes a commented problem file to start from: FILE, or ${DEFAULT_NAME}.
It never overwrites a file. With - it prints instead.`,
  flags: {},
  examples: ['ridepass init', `ridepass plan ${DEFAULT_NAME}`],

  async run({ positionals }) {
    const [path = DEFAULT_NAME, ...extra] = positionals;
    if (extra.length > 0) refuse('init writes one file', 'Give one name.');
    if (path === '-') {
      print(starter(today()));
      return 0;
    }
    try {
      writeFileSync(path, starter(today()), { flag: 'wx' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw fileError(path, error);
      throw new InputError({
        file: path,
        cause: 'this already exists, and is left as it is',
        remedy: 'Give another name: ridepass init FILE.',
      });
    }
    print(`Wrote ${printable(path)}. Edit it, then run: ridepass plan ${printable(path)}\n`);
    return 0;
  },
};
