// Usage: [SEED=N] npm run bench [-- SUITE...]. Every suite checks its answers before it reports a time.
import { cpus } from 'node:os';
import { classic, hunt, length, startup } from './classic.js';
import { freshGroups, groups } from './groups.js';
import { growth } from './growth.js';
import { page } from './page.js';
import { freshYears, seasons, years } from './plans.js';
import { reading } from './reading.js';
import { spread } from './spread.js';

const standard = {
  classic,
  startup,
  length,
  groups,
  years,
  seasons,
  freshGroups,
  freshYears,
  growth,
  reading,
};
const suites = { ...standard, spread, hunt, page };
const seed = Number(process.env.SEED ?? 2027);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(standard);
if (!chosen.every((name) => name in suites)) {
  console.error(`The suites are: ${Object.keys(suites).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) {
  console.log(`\n## ${name}`);
  await suites[name](seed);
}
