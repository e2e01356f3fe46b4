// Work is counted by V8, as the blocks of our code that have run. So a loop that forgets to count its own shows too.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { test } from 'node:test';
import { some } from '../support/size.js';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

// Only code that loads from here on is counted.
const { Budget } = await import('#core/solve/budget.js');
const { compile } = await import('#core/solve/fares/compile.js');
const { improve, startSolving } = await import('#core/solve/fares/index.js');
const { readDocument } = await import('#core/read/document/problem.js');

/** Since the last call. */
async function blocksRun() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ours = result.filter(({ url }) => url.includes('/dist-test/solve/'));
  const ranges = ours.flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges));
  return ranges.reduce((sum, { count }) => sum + count, 0);
}

/** About a tenth of a second. */
const MOST_BLOCKS = 10_000_000;
const PAUSES = 250;

for (const name of some(1, ['carnet-20-riders', 'office-500-riders'])) {
  test(`${name} pauses often, and stops at the first pause after its budget is spent`, async (t) => {
    const document = JSON.parse(readFileSync(new URL(`../cases/slow/${name}.json`, import.meta.url), 'utf8'));
    const instance = compile(readDocument(document));
    const stop = new AbortController();
    const budget = new Budget(Infinity, stop.signal);
    const stretches = [];
    const { pause } = Budget.prototype;
    t.mock.method(Budget.prototype, 'pause', async function () {
      if (stretches.push(await blocksRun()) === PAUSES) stop.abort();
      return pause.call(this);
    });
    await blocksRun();
    const parts = await startSolving(instance, budget);
    await improve(parts, budget);
    const afterwards = stretches.slice(PAUSES).reduce((a, b) => a + b, await blocksRun());
    assert.ok(parts.bound < parts.cost && stretches.length >= PAUSES, 'the search was cut short');
    assert.ok(stretches.reduce((a, b) => a + b) > 2 * MOST_BLOCKS, 'there was work to count');
    assert.ok(Math.max(...stretches) < MOST_BLOCKS, `${Math.max(...stretches)} blocks without a pause`);
    assert.ok(afterwards < MOST_BLOCKS / 10, `${afterwards} blocks after the end`);
  });
}
