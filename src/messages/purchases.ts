// Recording a purchase.
import { quote } from '../model/errors.js';
import { catalogue } from '../model/notices.js';
import { didYouMean, nameOneOf } from './phrases.js';

interface Choices {
  readonly name: string;
  readonly known: readonly string[];
}

export const purchaseNotice = catalogue({
  'bought-unknown': ({ noun, name, known, meant }: Choices & { noun: 'fare' | 'rider'; meant?: string }) => ({
    cause: `there is no ${noun} ${quote(name)}`,
    remedy: `${didYouMean(meant, '')} ${nameOneOf(known)}`.trim(),
  }),
  'bought-cap': ({ name, known }: Choices) => ({
    cause: `${quote(name)} is a cap, which nobody buys`,
    remedy:
      `The rides that count towards it need no record. ${known.length > 0 ? nameOneOf(known) : ''}`.trim(),
  }),
  'bought-for-whom': ({ name, known }: Choices) => ({
    cause: `${quote(name)} is personal, and there are several riders`,
    remedy: `Say whose it is with --rider. ${nameOneOf(known)}`,
  }),
  'bought-for-other': ({ name, rider, known }: Choices & { rider: string }) => ({
    cause: `${quote(name)} is not for ${quote(rider)}`,
    remedy: nameOneOf(known),
  }),
  'bought-when': ({ name }: { name: string }) => ({
    cause: `${quote(name)} counts hours and the rides have times, so it needs the time at which it started`,
    remedy: 'Give that as --on 14:10 for today, or as --on "2027-03-15 14:10".',
  }),
  'bought-ended': ({ name, first, last }: { name: string; first: string; last: string }) => ({
    cause: `${quote(name)} cannot be valid on that day: the one from ${first} ends on ${last}`,
    remedy: 'Give its first day with --on.',
  }),
  'bought-odd-end': ({ name, first, ends }: { name: string; first: string; ends: readonly string[] }) => ({
    cause: `${quote(name)} from ${first} cannot end on that day`,
    remedy: `${ends.length > 0 ? `It can end on ${ends.join(' or ')}` : 'It never ends'}. Correct --on or --until, or leave --until out.`,
  }),
  'bought-twice': ({ name, rider, first }: { name: string; rider?: string; first: string }) => ({
    cause: `${quote(rider)} would hold ${quote(name)} from ${first} twice`,
    remedy: 'It needs to be recorded only once. For the next one, give its first day with --on.',
  }),
  'bought-no-fare': () => ({
    cause: 'no fare is named',
    remedy: 'Write ridepass bought FARE [FILE...], with quotes around a name of several words.',
  }),
  'bought-without-fares': () => ({
    cause: 'none of these files has the fares',
    remedy: 'Name all that you give to advise, as in: ridepass bought FARE fares.yaml me.yaml',
  }),
  'bought-no-document': () => ({
    cause: 'standard input cannot be written to',
    remedy: 'Name a YAML or JSON file in which to record the purchase.',
  }),
  'bought-not-written': () => ({
    cause: 'the ticket cannot be added without changing something else, so the file is left as it is',
    remedy: 'Save the file as UTF-8, and write "held" as a list of its own, with no alias or anchor.',
  }),
  'today-pinned': ({ today }: { today: string }) => ({
    cause: `this file says that today is ${today}, so advise will answer for that day whenever it is asked`,
    remedy: 'Remove this key to get the advice for the real day, or pass --today.',
  }),
});
