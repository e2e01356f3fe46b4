// Which of the fares' journeys a statement's rides were, by their mode, their time and what they were charged.
import { historyNotice } from '../../../../messages/histories.js';
import type { Day } from '../../../../model/dates.js';
import type { Band, JourneyRule, Mode } from '../../../../model/mapping.js';
import { toMajor } from '../../../../model/money.js';
import type { Notice } from '../../../../model/notices.js';
import type { FarePrice } from '../../../../model/problem.js';
import { flags } from '../../../../tariff/coverage.js';
import { inForceOn, priceFor } from '../../../../tariff/terms.js';
import { bandFinder, USUAL_PEAK } from '../../apply/journeys.js';
import type { Table } from '../../grid/rows.js';
import { fold } from '../../words/phrases.js';
import { BAND_WORDS } from '../../words/statements.js';
import type { Inquiry, PriceList } from '../inquiry.js';
import { matching, modeIn } from './lexicon.js';
import { type Ride, tryOut } from './trial.js';

/** A journey, and what its name says of it. */
interface Candidate {
  readonly name: string;
  readonly mode?: Mode;
  readonly time?: Band;
  /** Of its singles, in major units: on a day, or at any time. */
  readonly prices: (day?: Day) => number[];
}

/** Rides that are alike in all that a rule can ask. */
interface Group extends Pick<JourneyRule, 'route' | 'mode' | 'time' | 'charge'> {
  readonly first: Ride;
  rides: number;
}

interface Verdict {
  readonly group: Group;
  /** The journeys that it could be. */
  readonly left: readonly Candidate[];
  /** Set if one is left, and nothing speaks against it. */
  readonly rule?: JourneyRule;
}

const MOST_ASKED = 8;

export function inferJourneys(tables: readonly Table[], inquiry: Inquiry): void {
  const candidates = inquiry.clues.prices ? candidatesIn(inquiry.clues.prices()) : [];
  if (candidates.length < 2) return;
  if (candidates.some(({ time }) => time)) inquiry.decide('peak', () => USUAL_PEAK);
  const verdicts = groupsIn(tables, inquiry).map((group) => judge(group, candidates));

  // A ride that a cap made free is what the same route was at other times, or else what most rides like it were.
  const byRoute = new Map<string, Set<string>>();
  const ridden = new Map<string, number>();
  for (const { group, rule } of verdicts) {
    if (!rule) continue;
    byRoute.set(routeKey(group), (byRoute.get(routeKey(group)) ?? new Set<string>()).add(rule.journey));
    ridden.set(rule.journey, (ridden.get(rule.journey) ?? 0) + group.rides);
  }
  const open: [Group, string | undefined][] = [];
  const dearer: [Group, string][] = [];
  const rules = verdicts.flatMap(({ group, left, rule }) => {
    if (rule) return rule;
    const alike = left.filter(({ name }) => byRoute.get(routeKey(group))?.has(name));
    const isTold = alike.length === 1 && !isDearer(group, alike[0]);
    const likeliest = (isTold ? alike : left).reduce((a, b) =>
      (ridden.get(b.name) ?? 0) > (ridden.get(a.name) ?? 0) ? b : a,
    );
    const journey = isTold || left.length < candidates.length ? likeliest.name : undefined;
    if (left.length === 1) dearer.push([group, likeliest.name]);
    else if (!isTold) open.push([group, journey]);
    const { route, mode, charge, time } = group;
    return journey === undefined ? [] : { route, mode, charge, time, journey };
  });
  inquiry.addJourneys(tidied(rules));
  ask(open, candidates, inquiry);
  const journeys = candidates.map(({ name }) => name);
  for (const [{ first, charge = 0 }, journey] of dearer) {
    const notice = (more: number): Notice =>
      historyNotice('dearer-than-journey', { route: first.route, charge, journey, journeys, more });
    inquiry.report.once('warn', `dearer ${journey}`, notice, first.rows[0]);
  }
}

function candidatesIn({ fares, journeys, currency }: PriceList): Candidate[] {
  const singles = fares.filter(({ unit, allowance, cap }) => unit === 'ride' && allowance === 1 && !cap);
  return journeys.flatMap((name, journey): Candidate[] => {
    const own = singles.filter(({ covers }) => flags(journeys.length, covers)[journey]);
    const priceOf = (price: FarePrice): number => toMajor(priceFor(price, journey), currency);
    const prices = (day?: Day): number[] =>
      own.flatMap((fare) => (day === undefined ? fare.prices : [inForceOn(fare.prices, day)]).map(priceOf));
    return name === ''
      ? []
      : [{ name, mode: modeIn(name), time: matching(BAND_WORDS, fold(name))[0], prices }];
  });
}

/** Of the rides in the range that nothing has given a journey. */
function groupsIn(tables: readonly Table[], inquiry: Inquiry): Group[] {
  const { mapping } = inquiry;
  const { from = -Infinity, to = Infinity } = inquiry.clues;
  const bandOf = mapping.peak ? bandFinder(mapping) : () => undefined;
  const groups = new Map<string, Group>();
  tryOut(tables, mapping, inquiry, (ride) => {
    const { route, mode, fare = Number.NaN } = ride;
    if (ride.journey !== '' || ride.day < from || ride.day > to) return;
    const [time, charge] = [bandOf(ride), Number.isInteger(fare) && fare >= 0 ? fare / 1000 : undefined];
    const key = `${mode} ${time} ${charge} ${route}`;
    const group = groups.get(key) ?? { first: ride, rides: 0, route, mode, time, charge };
    groups.set(key, group);
    group.rides += ride.rides;
  });
  return [...groups.values()].sort((a, b) => b.rides - a.rides);
}

/** A cap lowers a charge, but nothing raises it. */
const isDearer = ({ charge = 0 }: Group, { prices }: Candidate): boolean =>
  prices().length > 0 && charge > Math.max(...prices());

function judge(group: Group, all: readonly Candidate[]): Verdict {
  const { first, mode, time, charge } = group;
  const narrowed = (
    list: readonly Candidate[],
    test: (candidate: Candidate) => boolean,
  ): readonly Candidate[] => (list.some(test) ? list.filter(test) : list);
  const fitsTime = (candidate: Candidate): boolean => !time || !candidate.time || candidate.time === time;
  const pool = narrowed(all, (candidate) => mode !== undefined && candidate.mode === mode);
  if (pool.length === 1)
    return {
      group,
      left: pool,
      rule: isDearer(group, pool[0]) ? undefined : { mode, journey: pool[0].name },
    };

  // Today's price outweighs the clock, and one from another time does not.
  const costs = (candidate: Candidate, day?: Day): boolean =>
    Boolean(charge) && candidate.prices(day).includes(charge ?? 0);
  const priced = [
    pool.filter((own) => costs(own, first.day)),
    pool.filter((own) => costs(own) && fitsTime(own)),
  ].find((list) => list.length > 0);
  // Only a ride between gates has two ends.
  const fitsMode = (own: Candidate): boolean =>
    mode ? (own.mode ?? mode) === mode : first.to === undefined || own.mode !== 'bus';
  const left = narrowed(narrowed(priced ?? pool, fitsMode), fitsTime);
  if (left.length > 1 || isDearer(group, left[0])) return { group, left };
  const journey = left[0].name;
  if (!priced) return { group, left, rule: { route: group.route, mode, charge, time, journey } };
  return {
    group,
    left,
    rule: { mode, charge, time: left[0].time || priced.length > 1 ? time : undefined, journey },
  };
}

/** The same in both directions. */
function routeKey({ first: { from, to, route }, mode, time }: Group): string {
  return [mode, time, ...(to === undefined ? [route] : [from, to].sort())].join('\n');
}

/** Each once and with only the conditions that it has, the most exact first. */
function tidied(rules: readonly JourneyRule[]): JourneyRule[] {
  const exactness = ({ route, mode, charge, time }: JourneyRule): number =>
    [route, mode, charge, time].reduce(
      (sum: number, condition) => 2 * sum + Number(condition !== undefined),
      0,
    );
  return [...new Set(rules.map((rule) => JSON.stringify(rule)))]
    .map((text) => JSON.parse(text) as JourneyRule)
    .sort((a, b) => exactness(b) - exactness(a));
}

/** One question for each route, and one for all the routes past the first few. */
function ask(
  open: readonly [Group, string | undefined][],
  candidates: readonly Candidate[],
  { report }: Inquiry,
): void {
  const questions = new Map<string, { first: Ride; rides: number; journey?: string }>();
  for (const [{ first, rides }, journey] of open) {
    const route = questions.has(first.route) || questions.size < MOST_ASKED ? first.route : '';
    const known = questions.get(route) ?? { first, rides: 0, journey };
    questions.set(route, { ...known, rides: known.rides + rides });
  }
  const journeys = candidates.map(({ name }) => name);
  for (const [route, { first, rides, journey }] of questions)
    report.warn(historyNotice('open-journey', { route, rides, journey, journeys }), first.rows[0]);
}
