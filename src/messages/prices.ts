// What an answer says of its prices: whose they are, how old and how sure they are, which were worked out again, and the tariff's notes.
import type { Problem } from '../model/problem.js';
import type { OwnPrice, PriceRemarks, TariffChoice } from '../model/tariff-use.js';
import { PLAIN } from './notation.js';

/** To stand beside the recommendation. The page gives `howToCorrect`, as it has no file to edit. */
export function oldPriceSentences(
  { fares }: Problem,
  { old }: PriceRemarks,
  write = PLAIN,
  howToCorrect?: string,
): string[] {
  if (!old) return [];
  const { asOf, rise, source, fare } = old;
  const why = rise === undefined ? 'over a year ago' : `and a rise was due about ${write.date(rise)}`;
  const inFile =
    fare === undefined
      ? 'Correct any that changed, and "asOf".'
      : `Put any that changed under "prices", as ${editOf(fares[fare])}.`;
  return [
    `The prices may be out of date: they are of ${write.date(asOf)}, ${why}. Check them ${source === undefined ? 'with the operator' : `at ${source}`}`,
    howToCorrect ?? inFile,
  ];
}

function editOf({ name, plainName = name, prices }: Problem['fares'][number]): string {
  return `{ ${plainName}: ${prices[0].byJourney ? '{ JOURNEY: PRICE }' : 'PRICE'} }`;
}

/** Such as `Tariff london: route "zones 1-2" (by default), student fares.` */
function tariffSentences({ tariff }: Problem): string[] {
  if (!tariff?.choices.length) return [];
  const { name, choices } = tariff;
  const words = ({ riders, route, concession, byDefault }: TariffChoice): string => {
    const mark = (key: 'route' | 'concession'): string => (byDefault.includes(key) ? ' (by default)' : '');
    const whose = choices.length > 1 ? `for ${riders.join(', ')}, ` : '';
    return `${whose}route "${route}"${mark('route')}, ${concession} fares${mark('concession')}`;
  };
  const isRouteAssumed = choices.some(({ byDefault }) => byDefault.includes('route'));
  return [
    `Tariff ${name}: ${choices.map(words).join('; ')}.`,
    ...(isRouteAssumed ? ['If you take another route, name it, as the answer may differ.'] : []),
  ];
}

export function confidenceSentences({ fares }: Problem, { secondHand, twoSources }: PriceRemarks): string[] {
  if (secondHand.length > 0) {
    const names = secondHand.map((fare) => fares[fare].name).join(', ');
    return [`Priced from one second-hand source, so check before you buy: ${names}.`];
  }
  return twoSources.length > 0 ? ['The prices are second-hand, from two sources that agree.'] : [];
}

export function noteSentences({ notes }: PriceRemarks): string[] {
  return notes.map((note) => `Note: ${note}`);
}

export function ownPriceSentences({ tariff, currency }: Problem, write = PLAIN): string[] {
  const own = tariff?.own ?? [];
  const words = ({ name, journey, amount, whose }: OwnPrice): string => {
    const which = [journey, whose].filter(Boolean).join(', ');
    return `${name}${which && ` (${which})`} ${write.money(amount, currency)}`;
  };
  const sentence = (start: string, prices: readonly OwnPrice[]): string[] =>
    prices.length > 0 ? [`${start}: ${prices.map(words).join(', ')}.`] : [];
  return [
    ...sentence(
      'Your prices',
      own.filter(({ follows }) => follows === undefined),
    ),
    ...sentence(
      'Worked out from them',
      own.filter(({ follows }) => follows !== undefined),
    ),
  ];
}

/** All but the old prices. */
export function priceSentences(problem: Problem, remarks: PriceRemarks, write = PLAIN): string[] {
  return [
    ...tariffSentences(problem),
    ...ownPriceSentences(problem, write),
    ...confidenceSentences(problem, remarks),
    ...noteSentences(remarks),
  ];
}
