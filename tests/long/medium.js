// The library against HiGHS on the textbook model, on problems with hours, transfers, strips, credit or ladders that are
// too large for the brute force. One that HiGHS does not settle in time is not counted, but its plan and bound still must fit ours.
// Usage: node tests/long/medium.js [PROBLEMS [SEED]]
import assert from 'node:assert/strict';
import { planTickets } from '#core/index.js';
import { seeded } from '../support/random.js';
import { mediumTimes } from '../support/random-plans.js';
import { textbookPlan } from '../support/textbook.js';

const SECONDS = 1;
const [count = 1000, seed = 1] = process.argv.slice(2).map(Number);
const random = seeded(seed);
let [settled, proven, unanswered] = [0, 0, 0];
for (let run = 0; settled < count; run++) {
  const document = mediumTimes(random, { choose: run % 5 === 2, riders: run % 2 === 1 });
  const context = JSON.stringify(document);
  const peer = textbookPlan(document, SECONDS);
  const plan = await planTickets(document, { timeLimit: SECONDS }).catch((error) => {
    assert.equal(error.code, 'no-time-for-held', `${error.stack} ${context}`);
  });
  unanswered += Number(!plan);
  if (!plan) continue;
  if (peer.infeasible || peer.cost !== undefined)
    assert.equal(plan.status === 'infeasible', Boolean(peer.infeasible), context);
  if (plan.status !== 'infeasible') {
    assert.ok(Math.round(100 * plan.lowerBound) <= (peer.cost ?? Infinity), context);
    assert.ok(Math.round(100 * plan.cost) >= (peer.proven ? peer.cost : (peer.bound ?? -Infinity)), context);
  }
  if (!peer.proven && !peer.infeasible) continue;
  proven += Number(plan.status !== 'feasible');
  if (++settled % 100 === 0 || settled === count)
    console.log(
      `${settled} of ${run + 1} are settled by HiGHS and agree; we prove ${proven} of those. For ${unanswered} more we found no plan in time`,
    );
}
