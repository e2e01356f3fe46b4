import assert from 'node:assert/strict';
import { assertAccessible, downloaded } from '../support/browser.js';
import { visit } from './visit.js';

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');

visit(
  "an office sees the saving and the shares, and prints and downloads one person's sheet",
  async (page) => {
    const card = page.locator('.shares');
    await card.locator('[aria-busy=false]').waitFor();
    assert.match(
      await textOf(card),
      /Pooling saves \S+117\.30 \(35%\).* Manager \S+48\.51 \S+57\.20 \S+8\.69.*comes back each evening/,
    );

    await card.getByLabel('One person’s sheet').selectOption('Courier');
    assert.match(
      await textOf(page.locator('.sheet')),
      /Courier's share is \S+90\.83.*HANDOVER from Surveyor; pass it to/,
    );
    await assertAccessible(page);
    const rows = (await downloaded(page, 'Download this sheet: CSV')).trim().split('\r\n').slice(1);
    assert.deepEqual([...new Set(rows.map((row) => row.split(',')[1]))], ['Courier']);
    assert.match(await downloaded(page, 'Download this sheet: Calendar'), /UID:carry-\d{8}-\w{8}-1@/);

    await page.emulateMedia({ media: 'print' });
    assert.equal(await textOf(page.locator('.columns')), await textOf(page.locator('.sheet')));
  },
  { hash: '#example=office', now: '2027-01-05T09:00' },
);

visit(
  'advice for a family has shares too, which add up to its plan',
  async (page) => {
    await page.locator('.shares [aria-busy=false]').waitFor();
    const { cost, shares } = JSON.parse(await downloaded(page, 'Download the plan: JSON'));
    const cents = (amount) => Math.round(100 * amount);
    assert.equal(
      shares.reduce((sum, { pays }) => sum + cents(pays), 0),
      cents(cost),
    );
    const shown = await page.locator('.shares tbody td:first-of-type').allInnerTexts();
    assert.deepEqual(
      shown,
      shares.map(({ pays }) => `€${pays.toFixed(2)}`),
    );
  },
  { hash: '#example=family-now', now: '2027-01-05T09:00' },
);

visit(
  'on a phone, nothing jumps while the parts of a first answer come in',
  async (page) => {
    await page.addInitScript(() => {
      // However slow the machine is, the page must not tire of waiting.
      const later = setTimeout;
      globalThis.setTimeout = (run, wait, ...rest) => later(run, wait === 2000 ? 60_000 : wait, ...rest);
      globalThis.shifted = 0;
      new PerformanceObserver((list) => {
        for (const { value } of list.getEntries()) globalThis.shifted += value;
      }).observe({ type: 'layout-shift', buffered: true });
    });
    await page.reload();
    await page.locator('.columns:not(.arriving) .shares').waitFor();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const shifted = await page.evaluate(() => globalThis.shifted);
    assert.ok(shifted < 0.05, String(shifted));
  },
  { viewport: { width: 375, height: 800 } },
);
