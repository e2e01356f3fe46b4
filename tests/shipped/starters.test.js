// The files that `init --tariff` of 0.2.0 wrote, with the totals and the plans that it gave for them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from 'js-yaml';
import { checkPlan, planTickets } from '#core/index.js';
import { loadCases } from '../support/cases.js';

for (const { name, text, today, cost, riders, plan } of loadCases('starters-0.2.0')) {
  test(`an earlier starter for ${name} keeps its total, and a saved plan still checks`, async () => {
    const problem = { ...load(text), today };
    assert.equal((await planTickets(problem)).cost, cost);
    assert.deepEqual(checkPlan({ ...problem, riders }, plan), []);
  });
}
