// Runs of random edits: each is undone exactly, survives saving and a link, and is answered as its download is.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from 'js-yaml';
import { adviseTickets, InputError, planTickets } from '#core/index.js';
import { isoDate } from '#core/model/dates.js';
import { readDocument } from '#core/read/document/problem.js';
import { loadNeedsOf } from '#core/read/needs.js';
import { documentOf, draftOf } from '#core/web/draft/document.js';
import { decode, encode } from '#core/web/keep/format.js';
import { changed, redone, undone } from '#core/web/keep/history.js';
import { draftIn, fragmentOf } from '#core/web/keep/link.js';
import { problemFile } from '#core/web/keep/problem-file.js';
import { solve } from '#core/web/work/solve.js';
import { taskOf } from '#core/web/work/task.js';
import { seeded } from '../support/random.js';
import { EDITS, LAST, TODAY } from '../support/random-edits.js';
import { draws } from '../support/size.js';

await loadNeedsOf([{ tariff: 'london', holidays: 'GB-ENG' }]);

const STEPS = 14;
const riders = [{ name: 'Me', trips: [{ every: 'tue-thu', to: isoDate(LAST) }] }];
const SINGLE = { name: 'Single', rides: 1, price: { bus: 1.7, rail: 4 } };
const own = (fares, held = []) => ({
  currency: 'GBP',
  journey: 'bus',
  fares: [SINGLE, ...fares],
  riders,
  held,
});
const STARTS = [
  own(
    [
      { name: 'Bus', rides: 1, price: 2, covers: ['bus'], transfer: '1 hour' },
      { name: 'Top-up', price: 18, credit: 20, pays: ['Single'] },
      { name: 'Three days', price: 11, valid: '72 hours' },
    ],
    [{ fare: 'Top-up', rider: 'Me', left: 7.5 }],
  ),
  own(
    [
      { name: 'Strips', price: 12, strips: 10, takes: { bus: 1, rail: 2 } },
      {
        name: 'Rail',
        rides: 1,
        price: { rail: 4 },
        ladder: { per: 'calendar week', afterRides: { 3: '50%' } },
      },
    ],
    [{ fare: 'Strips', rider: 'Me', since: '2026-12-29' }],
  ),
  own(
    [
      { name: 'Week', price: 9, valid: '7 days' },
      { name: 'Month', price: 30, valid: 'calendar month', soldUntil: 10 },
      { name: 'Annual', price: 300, valid: '1 year', refund: { fee: 5, charge: ['Week'] } },
    ],
    [{ fare: 'Annual', rider: 'Me', since: '2026-12-01' }],
  ),
  { tariff: 'london', riders },
];

function isReadable(draft) {
  try {
    readDocument(
      documentOf(draft, TODAY),
      draft.followsToday ? { advice: { clock: TODAY, until: () => LAST } } : {},
    );
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The page's main answer, without the comparisons that follow it. */
async function shownFor(draft) {
  const drop = new AbortController();
  let shown;
  const tell = (outcome, stage) => {
    if (stage === 'searching') return;
    shown ??= outcome;
    drop.abort();
  };
  await solve(
    { ...(await taskOf(draft, TODAY)), draft, locale: 'en-GB', timeLimit: 20 },
    { signal: new AbortController().signal, unwanted: drop.signal, tell },
  ).catch((error) => {
    if (error !== drop.signal.reason) throw error;
  });
  return shown;
}

/** An edit that the reader refuses is undone, as a user would. */
async function edited(seed, made) {
  const random = seeded(seed);
  const start = { ...STARTS[seed % STARTS.length], today: seed % 5 === 4 ? isoDate(TODAY) : 'today' };
  let history = { past: [], draft: draftOf(start, TODAY), future: [] };
  const files = [problemFile(history.draft, TODAY)];
  while (files.length <= STEPS) {
    const name = random.pick(Object.keys(EDITS));
    const before = encode(history.draft);
    const next = changed(history, EDITS[name](history.draft, random));
    if (next === history) continue;
    const what = `seed ${seed}, ${name}`;
    assert.equal(encode(undone(next).draft), before, what);
    assert.deepEqual(decode(encode(next.draft))?.draft, next.draft, what);
    history = isReadable(next.draft) ? next : undone(next);
    if (history !== next) continue;
    files.push(problemFile(next.draft, TODAY));
    if (files.at(-1) !== files.at(-2)) made.add(name);
  }
  return { history, files };
}

test('every edit is undone and redone exactly, and survives saving and a link', async () => {
  const made = new Set();
  for (let seed = 0; seed < draws(24, 400); seed++) {
    const { history, files } = await edited(seed, made);
    assert.deepEqual(await draftIn(await fragmentOf(history.draft)), history.draft, `seed ${seed}`);
    let now = history;
    for (const file of files.toReversed()) {
      assert.equal(problemFile(now.draft, TODAY), file, `seed ${seed}`);
      now = undone(now);
    }
    assert.equal(problemFile(files.slice(1).reduce(redone, now).draft, TODAY), files.at(-1), `seed ${seed}`);
  }
  assert.deepEqual(
    Object.keys(EDITS).filter((name) => !made.has(name)),
    [],
  );
});

test('the page’s total after a link is the library’s on the downloaded file', async (t) => {
  const runs = draws(8, 80);
  let compared = 0;
  for (let seed = 0; seed < runs; seed++) {
    const { history, files } = await edited(seed, new Set());
    const { view } = await shownFor(await draftIn(await fragmentOf(history.draft)));
    if (!view?.proven) continue;
    const file = load(files.at(-1));
    const total = history.draft.followsToday
      ? (await adviseTickets(file)).expectedCost
      : (await planTickets(file)).cost;
    const shown = Number(view.total.replace(/[^\d.]/g, '')) * (view.total.endsWith('back') ? -1 : 1);
    assert.equal(shown, total, `seed ${seed}\n${files.at(-1)}`);
    compared++;
  }
  t.diagnostic(`${compared} of ${runs} totals were proven and compared`);
  assert.ok(compared >= 0.7 * runs, `${compared} of ${runs}`);
});
