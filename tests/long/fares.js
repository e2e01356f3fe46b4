// Every engine and bound for priced fares against the brute force, on problems that mix every rule: so many
// without hours, transfers, strips, credit and ladders, and as many with them.
// Usage: node tests/long/fares.js [PROBLEMS [SEED [PATTERN]]], where the pattern picks engines by name.
import assert from 'node:assert/strict';
import { assertSound, ENGINES, samples, TIMES_ENGINES, timesSamples } from '../support/engines.js';

const [count = 50_000, seed = 1] = process.argv.slice(2, 4).map(Number);
const wanted = new RegExp(process.argv[4] ?? '');
for (const [title, all, draw] of [
  ['problems', ENGINES, samples],
  ['problems with times', TIMES_ENGINES, timesSamples],
]) {
  const engines = Object.entries(all).filter(([name]) => wanted.test(name));
  if (engines.length === 0) continue;
  let done = 0;
  for (const sample of draw(seed, count)) {
    for (const [name, [engine, least]] of engines) {
      const proven = await assertSound(engine, sample).catch((error) =>
        assert.fail(`${name}: ${error.stack}`),
      );
      assert.ok(proven || least < 1, `${name} does not prove ${JSON.stringify(sample.document)}`);
    }
    if (++done % 1000 === 0 || done === count) console.log(`${done} ${title} agree`);
  }
}
