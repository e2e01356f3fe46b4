// The web page in Chromium: the size of its first load, and its frames while a year for ten riders is painted.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { answer, button, launch, middleOf } from '../tests/support/browser.js';
import { serve } from '../tests/support/cli.js';
import { figure, median, row, timed } from './measure.js';

/** Drags along the weeks of the first three months, a cell every other frame. Returns the frames' lengths. */
async function paint(tab) {
  const cells = (await tab.locator('[data-day]').all()).slice(0, 90);
  const points = [];
  for (const cell of cells) points.push(await middleOf(cell));
  await tab.evaluate(() => {
    const moments = [];
    globalThis.moments = moments;
    const note = () => {
      moments.push(performance.now());
      if (globalThis.moments === moments) requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
  });
  await tab.mouse.move(...points[0]);
  await tab.mouse.down();
  for (const point of points) await tab.mouse.move(...point, { steps: 2 });
  await tab.mouse.up();
  const moments = await tab.evaluate(() => globalThis.moments);
  return moments.slice(1).map((moment, at) => moment - moments[at]);
}

export async function page() {
  const [server, browser] = [await serve(), await launch()];
  try {
    const tab = await browser.newPage({ viewport: { width: 1280, height: 1400 } });
    const addresses = new Set();
    tab.on('request', (request) => addresses.add(request.url()));
    await tab.goto(`${server.url}#example=team`);
    const before = await answer(tab);
    let bytes = 0;
    for (const address of addresses) bytes += gzipSync(await (await fetch(address)).arrayBuffer()).length;
    console.log(`first load: ${addresses.size} files, ${figure(bytes / 1000)} kB gzipped`);

    row('frames while painting', 'median ms', '95% ms', 'most ms', 'answer ms');
    for (const name of ['three months shown', 'a year shown']) {
      const frames = (await paint(tab)).sort((a, b) => a - b);
      const { result, ms } = await timed(() => answer(tab));
      assert.match(result, /proven the cheapest/);
      assert.notEqual(result, before);
      row(name, median(frames), frames[Math.floor(0.95 * frames.length)], frames.at(-1), ms);
      await button(tab, 'Undo').click();
      await tab.getByRole('button', { name: /^Show (a year|less)/ }).click();
    }
  } finally {
    server.close();
    await browser.close();
  }
}
