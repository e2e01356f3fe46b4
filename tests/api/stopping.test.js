// These wait for events, never for a time: a search that ignored its stop would run until the test is killed.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { checkPlan } from '#core/index.js';
import { BIN, ROOT } from '../support/cli.js';
import { dateOf } from '../support/days.js';
import { seeded } from '../support/random.js';

const random = seeded(5);
/** Far too hard to prove: ride cards that are handed over, with several rides a day. */
const HARD = {
  currency: 'EUR',
  fares: [
    { name: 'Single', price: 3.01, rides: 1 },
    { name: 'Small', price: 17.3, rides: 9, valid: '5 days', sharing: 'handover' },
    { name: 'Large', price: 41.17, rides: 25, valid: '12 days', sharing: 'handover' },
    { name: 'Own', price: 23.9, valid: '9 days' },
  ],
  riders: [...'ABCDEF'].map((name) => ({
    name,
    trips: Array.from({ length: 100 }, () => ({
      date: dateOf(21_000 + random.between(0, 200)),
      rides: random.between(1, 4),
    })),
  })),
};

test('an abort ends the HiGHS thread, so that the process can end', () => {
  const input = `
    import { planTickets } from 'ridepass';
    const stop = new AbortController();
    process.once('worker', (worker) => worker.once('online', () => stop.abort()));
    const { status } = await planTickets(${JSON.stringify(HARD)}, { timeLimit: Infinity, signal: stop.signal });
    console.log(status === 'feasible');
  `;
  assert.equal(
    execFileSync(process.execPath, ['--input-type=module'], {
      cwd: ROOT,
      input,
      encoding: 'utf8',
      timeout: 60_000,
    }),
    'true\n',
  );
});

test('Ctrl-C prints the best plan so far', {
  skip: process.platform === 'win32',
  timeout: 60_000,
}, async (t) => {
  const announce =
    'data:text/javascript,process.on("newListener",(name)=>name==="SIGINT"&&setTimeout(console.error,0))';
  const child = spawn(process.execPath, [
    '--import',
    announce,
    BIN,
    'plan',
    '-',
    '--format',
    'json',
    '--time-limit',
    '3600',
  ]);
  t.after(() => child.kill('SIGKILL'));
  child.stdin.end(JSON.stringify(HARD));
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  const [[status], output] = await Promise.all([once(child, 'close'), child.stdout.toArray()]);
  const plan = JSON.parse(Buffer.concat(output));
  assert.deepEqual([status, plan.status, checkPlan(HARD, plan)], [0, 'feasible', []]);
});
