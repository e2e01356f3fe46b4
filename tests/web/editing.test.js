// Held tickets, typed prices and the form's faults, without a browser.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { load } from 'js-yaml';
import { fromIso, isoDate } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { documentOf, draftOf } from '#core/web/draft/document.js';
import { addHeld, bought, update } from '#core/web/draft/edits.js';
import { fieldFaults } from '#core/web/draft/faults.js';
import { merge } from '#core/web/draft/merge.js';
import { clear, paint } from '#core/web/draft/painting.js';
import { addPattern, changePattern, followToday } from '#core/web/draft/pattern-edits.js';
import { localPrice, plainPrice } from '#core/web/draft/prices.js';
import { travelOn } from '#core/web/draft/travel.js';
import { correctHeld, remaindersOf, startHeld } from '#core/web/draft/wallet.js';
import { localeTag, setLocale } from '#core/web/locale.js';
import { ROOT } from '../support/cli.js';

const MONDAY = fromIso('2027-01-04');
const adviceOn = (clock) => ({ advice: { clock, until: (today) => today + 30 } });
const FARES = [
  { name: 'Card', price: 40, rides: 30 },
  { name: 'Week', price: 9, valid: '7 days' },
];
const commuter = (trip) => draftOf({ fares: FARES, riders: [{ name: 'Me', trips: [trip] }] }, MONDAY);
const buying = (draft, fare, day) => bought(draft, { fare, rider: 0, dates: { since: isoDate(day) } });
const withCard = (draft) => buying(draft, 0, MONDAY);
const heldOn = (draft, day) => readDocument(documentOf(draft, day), adviceOn(day)).held[0];

/** As the solver is told it, which must be what the page shows. */
function leftOn(draft, day) {
  const { left } = heldOn(draft, day);
  assert.equal(remaindersOf(draft, day)[0].left, left);
  return left;
}

test('a card is spent by sure, chosen and likely days, but not under a pass', () => {
  for (const trip of [
    { every: 'tue-thu' },
    { every: 'mon-fri', choose: 3 },
    { every: 'mon-fri', chance: 0.6 },
  ])
    assert.equal(leftOn(withCard(commuter(trip)), MONDAY + 21), 12, JSON.stringify(trip));
  assert.equal(leftOn(buying(withCard(commuter({ every: 'tue-thu' })), 1, MONDAY), MONDAY + 21), 18);
});

test('a new pattern does not rewrite what the old one has spent', () => {
  const changed = changePattern(withCard(commuter({ every: 'tue-thu' })), 0, 0, MONDAY + 14, {
    every: ['mon'],
  });
  assert.deepEqual([leftOn(changed, MONDAY + 14), leftOn(changed, MONDAY + 21)], [18, 16]);
});

test('a card that was bought three weeks ago has been spent by a pattern that nobody dated', () => {
  const begun = (draft) => startHeld(addHeld(draft, MONDAY), 0, '2026-12-14');
  for (const [trip, left] of [
    [{ every: 'tue-thu' }, 12],
    [{ every: 'tue-thu', from: 'today' }, 12],
    [{ every: 'tue-thu', weeks: 2 }, 24],
    [{ every: 'tue-thu', from: '2026-12-28' }, 24],
  ]) {
    const draft = begun(commuter(trip));
    assert.equal(leftOn(draft, MONDAY), left, JSON.stringify(trip));
    assert.equal(leftOn(draft, MONDAY + 7), left - 6, JSON.stringify(trip));
  }
  const undone = startHeld(begun(commuter({ every: 'tue-thu' })), 0, '2027-01-04');
  assert.equal(documentOf(undone, MONDAY).riders[0].trips[0].from, '2027-01-04');
});

test('a day off does not lessen the days that are taken to have been chosen', () => {
  const draft = clear(withCard(commuter({ every: 'mon-fri', choose: 3 })), 0, [MONDAY, MONDAY + 1]);
  assert.equal(leftOn(draft, MONDAY + 7), 24);
});

test('a held ticket is spent, whichever import brings it or makes the travel go on', () => {
  const wallet = { fares: FARES, riders: [{ name: 'Me' }], held: [{ fare: 'Card', rider: 'Me', left: 20 }] };
  const drafts = [commuter({ every: 'tue-thu' }), draftOf(wallet, MONDAY)];
  for (const [open, incoming] of [drafts, drafts.toReversed()])
    assert.equal(
      leftOn(
        merge(open, { ...incoming, fares: incoming.held.length > 0 ? incoming.fares : [] }, false, MONDAY),
        MONDAY + 7,
      ),
      14,
    );
});

test('a ticket that came later does not cover the start of a fixed period', () => {
  const fixed = (draft) => documentOf(followToday(draft, false, MONDAY + 15));
  const draft = buying(commuter({ every: 'tue-thu' }), 0, MONDAY + 14);
  assert.deepEqual([fixed(draft).today, fixed(draft).held[0].since], [undefined, '2027-01-18']);
  assert.equal(fixed(correctHeld(draft, 0, { left: 9 }, MONDAY + 14)).today, '2027-01-19');
});

test('a ticket that starts on a day of the month is added as the one now running', () => {
  const fares = [{ name: 'Month', price: 9, valid: '1 month', startsOn: 15 }];
  const draft = draftOf({ today: 'today', fares, riders: [{ name: 'Me' }] }, MONDAY);
  assert.equal(heldOn(addHeld(draft, MONDAY), MONDAY).until, fromIso('2027-01-14'));
});

test("a painted day gains no rides when its pattern's journey changes", () => {
  const painted = paint({ ...commuter({ every: 'mon', chance: 0.5 }), journey: 'bus' }, 0, [MONDAY], 2);
  const draft = changePattern(painted, 0, 0, MONDAY, { journey: 'rail' });
  assert.deepEqual(travelOn(draft, draft.riders[0], MONDAY).legs, [{ journey: 'bus', rides: 2 }]);
});

test('a painted day stays as it is when a pattern of chances comes to fall on it', () => {
  const rider = { ...commuter({ every: 'tue', chance: 0.5 }), journey: 'bus' };
  const draft = changePattern(paint(rider, 0, [MONDAY], 1, 'rail'), 0, 0, MONDAY, { every: ['mon', 'tue'] });
  const [{ rides, chances }] = readDocument(documentOf(draft, MONDAY), adviceOn(MONDAY)).riders;
  assert.deepEqual([rides[0], chances[0]], [1, 1]);
});

test('every shipped tariff is a good problem with the opening pattern', () => {
  for (const file of readdirSync(join(ROOT, 'tariffs')).filter((file) => file.endsWith('.yaml'))) {
    const shipped = load(readFileSync(join(ROOT, 'tariffs', file), 'utf8'));
    if (!shipped.fares) continue;
    const tariff = {
      ...shipped,
      today: 'today',
      riders: [{ name: 'Me' }],
    };
    const document = documentOf(addPattern(draftOf(tariff, MONDAY), 0, MONDAY), MONDAY);
    assert.deepEqual(
      readDocument(document, adviceOn(MONDAY)).fares,
      readDocument(tariff, adviceOn(MONDAY)).fares,
      file,
    );
  }
});

test('a fault in a fare is beside its field, and names no key of a file', () => {
  const step = (by, price = '1') => ({ extend: { by, price } });
  for (const [fields, field] of [
    [{ price: '' }, 'price'],
    [{ valid: undefined }, 'period'],
    [{ valid: 'soon days' }, 'valid'],
    [{ rides: '' }, 'rides'],
    [{ cap: true, valid: '7 months' }, 'period'],
    [{ on: [] }, 'on'],
    [{ startsOn: 31 }, 'startsOn'],
    [{ startsOn: 5, valid: 'calendar month' }, 'startsOn'],
    [step('a bit'), 'extend.by'],
    [step('1 month'), 'extend.by'],
    [{ ...step('1 day'), valid: 'calendar week' }, 'extend.by'],
    [step('1 day', ''), 'extend.price'],
    [
      { ...step('1 day'), changes: [{ from: '2027-02-01', extend: { price: '' } }] },
      'changes.0.extend.price',
    ],
    [{ requires: [0] }, 'requires'],
    [{ changes: [{ from: '', price: '2' }] }, 'changes.0.from'],
    [{ changes: [{ from: '2027-02-01' }] }, 'changes.0.price'],
    [{ price: { bus: '1' } }, 'covers'],
    [{ rides: 1, price: { bus: '1', 'no. 9 [late]': '' } }, 'price'],
  ]) {
    const draft = update({ ...commuter({ every: 'mon' }), journey: 'bus' }, 'fares', 1, fields);
    assert.throws(
      () => readDocument(documentOf(draft, MONDAY), adviceOn(MONDAY)),
      ({ faults }) => {
        const found = fieldFaults(draft, faults);
        assert.deepEqual([...found.keys()], [`fares.1.${field}`]);
        assert.doesNotMatch([...found.values()][0].replace('"Card"', ''), /"/);
        return true;
      },
    );
  }
});

test('a fault in a field that has no control is told with the answer', () => {
  const draft = update(commuter({ every: 'mon' }), 'fares', 1, { colour: 'red' });
  assert.throws(
    () => readDocument(documentOf(draft, MONDAY), adviceOn(MONDAY)),
    ({ faults }) => /colour/.test(fieldFaults(draft, faults).get('')),
  );
});

test("prices are typed in the reader's notation", (t) => {
  const before = localeTag();
  t.after(() => setLocale(before));
  for (const [language, typed, plain] of [
    ['de-DE', '1.296', '1296'],
    ['de-DE', '1.296,50 €', '1296.50 €'],
    ['de-DE', '2.40', '2.40'],
    ['fr-FR', '1 296,5', '1296.5'],
    ['en-IN', '₹1,20,000', '₹120000'],
    ['en-GB', '2,40', '2,40'],
    ['ar-EG', '١٢٫٥٠', '12.50'],
  ]) {
    setLocale(language);
    assert.equal(plainPrice(typed), plain, language);
    assert.equal(plainPrice(localPrice('1.200')), '1.200', language);
  }
});

test('a pass with only its last day takes past rides from a card, as in a file', () => {
  const held = [
    { fare: 'Card', rider: 'Me', since: '2026-12-21' },
    { fare: 'Week', rider: 'Me', until: '2027-01-03' },
  ];
  const riders = [{ name: 'Me', trips: [{ every: 'tue-thu' }] }];
  assert.equal(leftOn(draftOf({ fares: FARES, riders, held }, MONDAY), MONDAY), 24);
});
