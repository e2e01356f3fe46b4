import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { adviseTickets, checkPlan } from '#core/index.js';
import { answer, assertAccessible, button, downloaded } from '../support/browser.js';
import { ROOT } from '../support/cli.js';
import { linkTo } from '../support/links.js';
import { visit } from './visit.js';

const TODAY = '2027-01-05';
const WEEK = ['mon', 'tue', 'wed', 'thu', 'fri'];
const LONDON = load(readFileSync(join(ROOT, 'tariffs/london.yaml'), 'utf8'));
const PHONE = { viewport: { width: 375, height: 700 } };

const commuter = (tariff, trip) => ({ ...tariff, riders: [{ name: 'Me', trips: [trip] }] });
const textOf = async (page, selector) => (await page.locator(selector).innerText()).replace(/\s+/g, ' ');
const rowsOf = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.trim())));

/** Opens the problem on TODAY, and runs the test once every fare's cost is there. */
function advised(name, problem, run, { draft = { followsToday: true }, ...settings } = {}) {
  visit(
    name,
    async (page, { url }) => {
      await page.clock.setFixedTime(new Date(`${TODAY}T09:00`));
      await page.goto('about:blank');
      await page.goto(url + (await linkTo(problem, draft)));
      await page.locator('.cost-cards[aria-busy=false]').waitFor();
      await run(page, problem);
    },
    { hash: '#example=classic', locale: 'en-GB', ...settings },
  );
}

advised(
  'advice leads with the purchase, then each fare and the break-even, and the purchase can be made',
  commuter(LONDON, { every: WEEK, from: TODAY }),
  async (page) => {
    assert.match(
      await textOf(page, '.stub'),
      /today, Tue 5 Jan Buy Annual Travelcard £1,788\.00 Valid to 4 Jan 2028\..* Look again on Wed,? 5 Jan 2028/,
    );
    assert.equal(await answer(page), '£3,576.00 proven the cheapest');
    assert.match(
      await textOf(page, '.counterfoil'),
      /^This assumes 261 travel days a year: no leave.* You pay £149\.00 a month.* for the days assumed, 5 Jan 2027 to 4 Jan 2029 \(2 years\)$/,
    );
    // 261 weekdays at two taps of £3.60.
    assert.deepEqual((await rowsOf(page, '.costs tbody tr')).slice(1, 3), [
      ['Annual Travelcard', '£149.00', '£1,788.00'],
      ['Pay as you go', '£156.60', '£1,879.20'],
    ]);
    const costs = await textOf(page, '.costs');
    for (const { name } of LONDON.fares) assert.ok(costs.includes(name), name);
    await page
      .getByRole('img', { name: /Annual Travelcard from about 4\.8 days a week/ })
      .getByText('break-even 4.8')
      .waitFor();
    await page.getByText('The chart as a table').click();
    assert.deepEqual((await rowsOf(page, '.by-days tbody tr')).at(-1).slice(0, 3), [
      '5',
      '£156.60',
      '£149.00',
    ]);
    await page.locator('.strip').getByText('Today', { exact: true }).waitFor();
    await assertAccessible(page);

    await page.locator('footer').scrollIntoViewIfNeeded();
    await page.getByRole('button', { name: /£3,576\.00 proven 5 Jan 2027 to 4 Jan 2029/ }).click();
    await page.locator('.floating').waitFor({ state: 'detached' });
    assert.equal(await page.evaluate(() => document.activeElement.textContent), 'What to buy next');

    await button(page, 'I bought this').click();
    await page.locator('.stub').getByText('Use your Annual Travelcard').waitFor();
    assert.equal(await button(page, 'I bought this').count(), 0);
    await page.locator('.cost-cards[aria-busy=false]').waitFor();
    assert.match(await textOf(page, '.rate'), /^You pay £149\.00 a month/);
  },
  PHONE,
);

advised(
  'with chances the total is expected, and there is advice but no fixed plan',
  commuter(LONDON, { every: WEEK, chance: 0.6 }),
  async (page, problem) => {
    assert.equal(await answer(page), '£2,259.36 expected, proven the cheapest on average');
    assert.match(await textOf(page, '.stub'), /If you travel today.* Tap and go/);
    assert.match(await textOf(page, '.shopping'), /There is no fixed plan/);
    assert.equal(await page.locator('.picture').count(), 0);
    const saved = JSON.parse(await downloaded(page, 'Download the advice: JSON'));
    // The comparisons get only so many seconds, so a busy machine may leave some of them unproven.
    const settled = ({ options, daysAWeek, turns, ...main }) => [main, options[0], daysAWeek.length];
    const own = await adviseTickets({ ...problem, today: TODAY }, { timeLimit: 120 });
    assert.deepEqual(settled(saved), settled(own));
    await assertAccessible(page);
  },
  { colorScheme: 'dark' },
);

advised(
  'days to choose from include this week, and a week that has begun says so',
  commuter(LONDON, { every: WEEK, choose: 4, from: '2027-01-04' }),
  async (page) => {
    assert.match(
      await textOf(page, '.stub'),
      /Your best days: Tue 5 Jan · Wed 6 Jan · Thu 7 Jan · Fri 8 Jan/,
    );
    await page.getByText('as if you had not travelled yet').waitFor();
  },
);

advised(
  'removing a fare leaves the rides that its ticket covered unspent',
  {
    ...commuter(
      {
        fares: [
          { name: 'Card', price: 20, rides: 10 },
          { name: 'Week', price: 90, valid: '7 days' },
        ],
      },
      { every: WEEK, from: '2027-01-04' },
    ),
    held: ['Card', 'Week'].map((fare) => ({ fare, rider: 'Me', since: '2027-01-04' })),
  },
  async (page) => {
    await page.getByText('beyond what you hold').waitFor();
    await button(page, 'Remove Week').click();
    assert.equal(await page.getByLabel('Rides left').inputValue(), '10');
  },
);

const [SARAH, OMAR, CARD] = ['שרה', 'عمر', 'כרטיסייה'];
advised(
  "a handover is in the list, in the reader's figures, and right-to-left names keep their places",
  {
    currency: 'EUR',
    fares: [{ name: CARD, price: 1200.5, rides: 4, valid: '7 days', sharing: 'handover' }],
    riders: [
      { name: SARAH, trips: ['2027-03-01'] },
      { name: OMAR, trips: ['2027-03-02'] },
    ],
  },
  async (page, problem) => {
    assert.equal(await answer(page), '1.200,50\u00a0€ proven the cheapest');
    const [, [date, text]] = await rowsOf(page, '.shopping .lines li');
    assert.equal(date, 'Di., 2. März 2027');
    assert.equal(text, `\u2068${SARAH}\u2069 hands \u2068${CARD}\u2069 #1 to \u2068${OMAR}\u2069`);
    // Left to itself, the number would jump to the left of the card's name.
    const [card, number] = await page.locator('.hands-over').evaluate(
      ({ firstChild: node }, parts) =>
        parts.map((part) => {
          const range = new Range();
          range.setStart(node, node.data.indexOf(part));
          range.setEnd(node, node.data.indexOf(part) + part.length);
          return range.getBoundingClientRect().x;
        }),
      [CARD, '1'],
    );
    assert.ok(card < number);
    // Files have the names as they were typed.
    assert.deepEqual(checkPlan(problem, JSON.parse(await downloaded(page, 'Download the plan: JSON'))), []);
    for (const format of ['CSV', 'Calendar']) {
      const file = await downloaded(page, `Download the plan: ${format}`);
      assert.ok(file.includes(SARAH) && !file.includes('\u2068'), format);
    }
  },
  { locale: 'de-DE', viewport: { width: 700, height: 800 } },
);

advised(
  'a card history shows what was paid against the cheapest',
  {
    currency: 'GBP',
    fares: [
      { name: 'Single', price: 3, rides: 1 },
      { name: 'Week', price: 20, valid: '7 days' },
    ],
    riders: [{ name: 'Me', trips: ['2026-11-02..2026-11-06'] }],
  },
  async (page) => {
    assert.match(
      await textOf(page, '.summary'),
      /for 2 Nov 2026 to 6 Nov 2026 You paid £30\.00 The cheapest £20\.00/,
    );
    assert.equal(await page.locator('.cautions, .next-steps').count(), 0);
  },
  { draft: { paid: { amount: 3000, rides: 10, freeRides: 0, currency: 'XXX' } } },
);
