// A city's fares, on the rider's own route and at the rider's own prices.
import assert from 'node:assert/strict';
import { load } from 'js-yaml';
import { adviseTickets } from '#core/index.js';
import { answer, assertAccessible, button, downloaded, startWith } from '../support/browser.js';
import { visit } from './visit.js';

const FIRST_VISIT = { hash: '', now: '2027-01-04T09:00' };
const city = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}`) });
const fare = (page, name) => page.getByRole('group', { name: `Fare ${name}`, exact: true });
const priceOf = (page, name) => fare(page, name).getByLabel('Price', { exact: true });
const amountOf = (text) => Number(/[\d,.]+/.exec(text)[0].replace(',', ''));

async function assertSameAsFile(page) {
  const total = amountOf(await answer(page));
  const file = load(await downloaded(page, 'Download the problem'));
  assert.equal((await adviseTickets(file)).expectedCost, total);
  return file;
}

visit(
  'a commuter from zone 4 has the right advice in four clicks, and a typed price carries through',
  async (page, { requests }) => {
    await city(page, 'London').click();
    // A click opens the list, and another picks.
    await page.getByLabel('Route').selectOption('zones 1-4');
    await assertAccessible(page);
    await button(page, 'Show what to buy').click();
    // 457 days at two peak fares of £4.80.
    assert.equal(await answer(page), '£4,387.20 proven the cheapest');
    assert.match(await page.locator('.tariff-line').innerText(), /zones 1-4, adult/);
    assert.equal(await priceOf(page, 'Annual Travelcard').inputValue(), (40 * 64.2).toFixed(2));
    assert.equal((await assertSameAsFile(page)).route, 'zones 1-4');
    assert.doesNotMatch(requests.join(' '), /paris|berlin/);

    await priceOf(page, '7 Day Travelcard').fill('50');
    assert.equal(await priceOf(page, 'Added day').inputValue(), '6.40');
    await page.locator('.stub').getByText('Annual Travelcard £2,000.00').first().waitFor();
    assert.deepEqual((await assertSameAsFile(page)).prices, { '7 Day Travelcard': '50' });
    await assertAccessible(page);

    await page.getByLabel('Route').selectOption('zones 1-3');
    await page.getByText('Left behind: 1 price that you typed for zones 1-4').waitFor();
    await button(page, 'Undo that').click();
    await button(page, 'I bought this').click();
    await page
      .locator('.stub')
      .getByText(/^Use your/)
      .waitFor();
    const before = await answer(page);
    await page.reload();
    assert.equal(await answer(page), before);

    await page.getByText('Change a fare’s rules, or remove one').click();
    await button(page, 'Make them my own').click();
    await button(page, 'Remove Annual Bus Pass').click();
    assert.equal(await answer(page), before);
  },
  FIRST_VISIT,
);

visit(
  'riders differ in route and concession, and old prices are named beside the advice',
  async (page) => {
    await city(page, 'London').click();
    await button(page, 'Show what to buy').click();
    await page
      .locator('.stub')
      .getByText(/may be out of date.*tfl\.gov\.uk.*Edit prices/)
      .waitFor();
    await button(page, 'Add rider').click();
    await page.locator('.days').getByLabel('Concession').selectOption('student');
    await button(page, 'Add a weekly pattern').click();
    await page.getByRole('heading', { name: 'Rider 2: zones 1-2, student' }).waitFor();
    assert.equal((await assertSameAsFile(page)).riders[1].concession, 'student');
  },
  { hash: '', now: '2027-04-05T09:00' },
);

visit(
  "a tariff of rules alone asks for just its prices, and one's own fares can be had back",
  async (page) => {
    await startWith(page, { Single: '£3', '30 days': '50' }, 'Back');
    await button(page, 'Take a city’s fares instead').click();
    await city(page, 'Britain').click();
    await button(page, 'Back to my own').click();
    assert.equal(await priceOf(page, '30 days').inputValue(), '50');
    await button(page, 'Take a city’s fares instead').click();
    await city(page, 'Britain').click();
    await button(page, 'Show what to buy').click();
    await page.getByText('Look up the 7-day season').waitFor();
    await page.keyboard.type('28.40');
    await page.getByLabel('Weekly, in GBP').fill('112.50');
    await button(page, 'Show what to buy').click();
    const before = await answer(page);
    assert.equal(await priceOf(page, 'Monthly').inputValue(), '432.00');
    await assertSameAsFile(page);
    await page.getByText('Take another city’s fares').click();
    await city(page, 'Paris').click();
    await page.locator('output').getByText('€').waitFor();
    await button(page, 'Undo that').click();
    assert.equal(await answer(page), before);
  },
  FIRST_VISIT,
);
