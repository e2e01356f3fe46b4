import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { checkPlan } from '#core/index.js';
import { answer, assertAccessible, button, downloaded, openProblem } from '../support/browser.js';
import { classicText, countProblem, loadCases } from '../support/cases.js';
import { staticHost } from '../support/host.js';
import { dateOf, dayOf } from '../support/plan-oracles.js';
import { randomTravel, seeded } from '../support/random.js';
import { visit } from './visit.js';

const host = await staticHost();
after(() => host.close());
const SUB_PATH = { url: host.url };

// A copy of the page in which the worker for HiGHS is damaged.
const damaged = await staticHost(mkdtempSync(join(tmpdir(), 'ridepass-page-')));
cpSync(host.folder, damaged.folder, { recursive: true });
const assets = join(damaged.folder, 'assets');
writeFileSync(
  join(
    assets,
    readdirSync(assets).find((name) => name.startsWith('worker-browser')),
  ),
  '(',
);
after(() => {
  damaged.close();
  rmSync(damaged.folder, { recursive: true });
});

async function solveWithHighs(page, { requests }) {
  const group = loadCases('groups').find(({ name }) => name === '25-riders-10-in-16');
  const loaded = page.context().waitForEvent('request', (request) => request.url().endsWith('.wasm'));
  await page.getByLabel('Or paste its text').fill(classicText(countProblem(group)));
  await button(page, 'Use this text').click();
  await loaded;
  assert.equal(await answer(page), `${group.count} tickets proven the fewest`);
  // The jobs load on their own only where HiGHS has no worker, and then Stop could not end it.
  assert.doesNotMatch(requests.join(), /jobs/);
}

visit('a solve that needs HiGHS is proven', solveWithHighs, { hash: '#example=classic' });
visit('so it is under a sub-path of another host', solveWithHighs, { hash: '#example=classic', ...SUB_PATH });

visit(
  'a failure of HiGHS is told',
  async (page) => {
    const group = loadCases('groups').find(({ name }) => name === '25-riders-10-in-16');
    await page.getByLabel('Or paste its text').fill(classicText(countProblem(group)));
    await button(page, 'Use this text').click();
    await page.getByText('Part of the solver failed').waitFor({ timeout: 15_000 });
  },
  { hash: '#example=classic', url: damaged.url },
);

visit('a long solve shows its best plan, stops, and gives way to an edit', async (page) => {
  const { fares, currency } = loadCases('plans-year').find(
    ({ name }) => name === 'barcelona-2020-4-riders',
  ).problem;
  const random = seeded(1);
  const riders = randomTravel(random, 1500, Array(12).fill(0.4)).map((row, index) => ({
    name: `Rider ${index + 1}`,
    trips: row.flatMap((goes, day) =>
      goes ? { date: dateOf(dayOf('2027-01-04') + day), rides: random.between(1, 4) } : [],
    ),
  }));
  await openProblem(page, { currency, fares, riders });
  await page.getByText('Best so far').waitFor();
  await button(page, 'Stop').click();
  await page.getByText('The search has stopped').waitFor({ timeout: 10_000 });
  assert.match(await answer(page), /^€[\d,.]+ not proven: at most €[\d,.]+ could be saved$/);
  assert.deepEqual(
    checkPlan({ currency, fares, riders }, JSON.parse(await downloaded(page, 'Download the plan: JSON'))),
    [],
  );

  // This search has no time limit, so only the edit can end it.
  await button(page, 'Search longer').click();
  await page.getByText('Best so far').waitFor();
  await assertAccessible(page);
  await page.getByLabel('Price').first().fill('0');
  assert.equal(await answer(page), '€0.00 proven the cheapest');
});
