// Usage: npm run bench [-- SUITE...]. Every suite checks its answers before it reports a time.
import { cpus } from 'node:os';
import { classic, hunt, length, startup } from './classic.js';

const standard = { classic, startup, length };
const suites = { ...standard, hunt };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(standard);
if (!chosen.every((name) => name in suites)) {
  console.error(`The suites are: ${Object.keys(suites).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) {
  console.log(`\n## ${name}`);
  await suites[name]();
}
