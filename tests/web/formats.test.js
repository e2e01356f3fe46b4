// Saved work and links as each release wrote them. The pinned files are never written again.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { adviseTickets, planTickets } from '#core/index.js';
import { fromIso } from '#core/model/dates.js';
import { loadHolidaysFor } from '#core/read/holidays/library.js';
import { documentOf } from '#core/web/draft/document.js';
import { decode, encode, loadMigrationsFor } from '#core/web/keep/format.js';
import { draftIn } from '#core/web/keep/link.js';

const PINNED = [1, 2, 3].map((version) =>
  JSON.parse(readFileSync(new URL(`../cases/page-state-${version}.json`, import.meta.url), 'utf8')),
);
await loadMigrationsFor(PINNED.map(({ text }) => text));

/** The pinned work of format 2 after a change to its data. */
function format2(change) {
  const data = JSON.parse(PINNED[1].text);
  change(data);
  return decode(JSON.stringify(data))?.draft;
}

test('each format opens with its total, as a link too, and is the same once it is saved again', async () => {
  for (const { text, fragment, now = '2031-06-01', answer } of PINNED) {
    const { draft, savedAt } = decode(text);
    assert.equal(savedAt, JSON.parse(text).savedAt);
    assert.deepEqual(await draftIn(fragment), draft);
    assert.deepEqual(decode(encode(draft)).draft, draft);
    await loadHolidaysFor([draft]);
    const { cost, expectedCost } = await (draft.followsToday ? adviseTickets : planTickets)(
      documentOf(draft, fromIso(now.slice(0, 10))),
    );
    assert.equal((cost ?? expectedCost).toFixed(2), /[\d.]+/.exec(answer)[0]);
  }
});

test('the work that format 2 pins comes to that which format 3 pins', () => {
  assert.deepEqual(decode(PINNED[1].text).draft, decode(PINNED[2].text).draft);
});

test('what was half typed in format 2 is still there', () => {
  const { fares, riders } = format2((data) => {
    Object.assign(data.fares[4], { price: '7,', length: 'x', extendPrice: '' });
    data.fares[5].allowance = '';
    data.riders[0].patterns[0].to = '0020-03-31';
  });
  assert.deepEqual(
    [fares[4].price, fares[4].valid, fares[4].extend.price, fares[5].rides, riders[0].trips[0].to],
    ['7,', 'x months 4 days', '', '', '0020-03-31'],
  );
});

test('a ticket that format 2 had counted on some day is spent from that day', () => {
  const draft = format2((data) => {
    Object.assign(data, { holidays: '' });
    Object.assign(data.fares[5], { period: 'days', length: '30' });
    Object.assign(data.held[0], { left: '7', since: '2027-03-05' });
  });
  // Its rider's only day from then on is 18 March.
  assert.deepEqual(documentOf(draft, fromIso('2027-03-20')).held, [
    { fare: 'Ten', rider: 'Zoë', left: 5, from: '2027-03-05', until: '2027-04-03' },
  ]);
});

test('earlier text with anything missing, added or mistyped is not taken for a draft', () => {
  for (const [at, good, bad] of [
    [0, '"currency":"EUR",', ''],
    [0, '"riders":[1]', '"riders":[9]'],
    [1, '"currency":"GBP",', ''],
    [1, '"held"', '"more":1,"held"'],
    [1, '0,0,2]', '0,0,3]'],
    [1, '"rides":1', '"rides":-5'],
    [1, '"requires":[]', '"requires":[99]'],
    [1, '"riders":[1]', '"riders":[99]'],
    [1, '"from":"2027-03-10"', '"from":"2027-02-30"'],
    [1, '"id":1,', '"id":0,'],
  ])
    assert.equal(decode(PINNED[at].text.replace(good, bad)), undefined, bad);
});
