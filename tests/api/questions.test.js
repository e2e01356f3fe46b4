// Questions whose answers were worked out apart. Each path into the result has a value, or a least and a most.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adviseTickets, planTickets } from '#core/index.js';
import { loadCases } from '../support/cases.js';
import { ridepass } from '../support/cli.js';

const RUNS = {
  plan: planTickets,
  advise: adviseTickets,
  trips: (problem) =>
    JSON.parse(ridepass(['trips', '-', '--format', 'json'], { input: JSON.stringify(problem) }).stdout),
};

for (const { name, run, expect, problem } of loadCases('questions')) {
  test(name, async () => {
    const result = await RUNS[run](problem);
    for (const [path, wanted] of Object.entries(expect)) {
      const found = path
        .split('.')
        .reduce((value, key) => (key === '-1' ? value.at(-1) : value[key]), result);
      if (Array.isArray(wanted)) assert.ok(found >= wanted[0] && found <= wanted[1], `${path} is ${found}`);
      else assert.equal(found, wanted, path);
    }
  });
}
