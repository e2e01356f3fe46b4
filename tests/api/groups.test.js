import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { checkPlan, planTickets } from '#core/index.js';
import { readDocument } from '#core/read/document/problem.js';
import { Budget } from '#core/solve/budget.js';
import { compile } from '#core/solve/fares/compile.js';
import { startSolving } from '#core/solve/fares/index.js';
import { Search } from '#core/solve/fares/search.js';
import { loadCases } from '../support/cases.js';
import { BIN } from '../support/cli.js';
import { dateOf } from '../support/days.js';
import { assertSound, ENGINES, samples } from '../support/engines.js';
import { seeded } from '../support/random.js';
import { LONG_ONLY, some } from '../support/size.js';

const slow = (name) =>
  JSON.parse(readFileSync(new URL(`../cases/slow/${name}.json`, import.meta.url), 'utf8'));
const household = (name) => loadCases('households').find((known) => known.name === name).problem;

async function optimum(problem) {
  const plan = await planTickets(problem, { timeLimit: 120 });
  assert.deepEqual([plan.status, checkPlan(problem, plan)], ['optimal', []]);
  return plan;
}

const ridersOf = ({ uses }) =>
  uses.map(({ rider }) => rider).filter((rider, at, all) => rider !== all[at - 1]);

test('households that each need another engine are proven', async () => {
  for (const [problem, cost] of some(2, [
    [household('shared-month-2x52-weeks'), 1279.8],
    [household('carnets-2x52-weeks'), 1949.7],
    [household('days-and-rides-4x13-weeks'), 705.1],
    [slow('tiny-unproven'), 143.5],
    [slow('dear-first-second'), 218.32],
  ]))
    assert.equal((await optimum(problem)).cost, cost);
});

test('an office with annual passes to hand over is within 1% after little work', LONG_ONLY, async () => {
  const random = seeded(7);
  const riders = Array.from({ length: 16 }, (_, at) => ({
    name: `Rider ${at}`,
    trips: Array.from({ length: 364 }, (_, day) => day).flatMap((day) =>
      day % 7 < 5 && random() < 0.3 + at / 25
        ? { date: dateOf(20_822 + day), rides: random.between(1, 4) }
        : [],
    ),
  }));
  const fares = [
    { name: 'Single', price: 2.9, rides: 1 },
    { name: 'Week', price: 31.2, valid: '7 days' },
    { name: 'Shared week', price: 36, valid: '7 days', sharing: 'handover' },
    { name: 'Shared year', price: 1042.1, valid: '1 year', sharing: 'handover' },
  ];
  const { all } = await startSolving(compile(readDocument({ fares, riders })), new Budget(Infinity));
  for (const _ of new Search(all[0]).takeTurn(30_000_000));
  const { cost } = await optimum({ fares, riders });
  assert.ok(all.length === 1 && all[0].best.cost < 101 * cost, `${all[0].best.cost} cents against ${cost}`);
});

test('a pass skips a rider who can pay for the single instead', async () => {
  const on = (name, ...days) => ({ name, trips: days.map((day) => `2027-03-0${day}`) });
  for (const riders of [
    [on('B', 1, 2), on('C', 3, 4, 5), on('D', 3)],
    [on('D', 3), on('C', 3, 4, 5), on('B', 1, 2)],
  ]) {
    const fares = [
      { name: 'Pass', price: 15, valid: '1 week', sharing: 'handover' },
      { name: 'Single', price: 2, rides: 1 },
    ];
    const { tickets } = await optimum({ fares, riders });
    assert.deepEqual(ridersOf(tickets[0]), ['B', 'C']);
  }
});

test('tidying closes one card before it opens the next', async () => {
  const document = {
    ridesPerDay: 1,
    fares: [{ name: 'Card', price: 5, rides: 3 }],
    riders: [{ name: 'A', trips: ['2027-03-01..2027-03-06'] }],
  };
  const parts = await startSolving(compile(readDocument(document)), new Budget(Infinity));
  const [{ best }] = parts.all;
  best.plan.uses.splice(0, Infinity, ...[0, 1, 2, 3, 4, 5].flatMap((leg) => [leg % 2, leg, 1]));
  await ENGINES['the first plan, tidied'][0](parts);
  assert.deepEqual(best.plan.uses.filter((_, at) => at % 3 < 2).join(' '), '0 0 0 1 0 2 1 3 1 4 1 5');
});

test('what HiGHS proves, it also proves at more than a billion price steps', LONG_ONLY, async () => {
  const [program] = ENGINES['the integer program'];
  let [tried, proven] = [0, 0];
  for (const { document, cost } of samples(4, 120)) {
    if (
      !document.fares.every(
        (fare) => typeof fare.price === 'number' && !fare.changes && !fare.extend && !fare.cap,
      )
    )
      continue;
    const fares = document.fares.map((fare, at) => ({
      ...fare,
      price: (Math.round(100 * fare.price) * 2e6 + at) / 100,
    }));
    const plan = await planTickets({ ...document, fares });
    if (!(plan.cost > 1e7) || !(await assertSound(program, { document, cost }))) continue;
    tried++;
    proven += Number(
      await assertSound(program, { document: { ...document, fares }, cost: Math.round(100 * plan.cost) }),
    );
  }
  assert.ok(tried >= 10 && proven === tried, `${proven} of ${tried}`);
});

for (const [failure, script] of Object.entries({
  'no worker starts': 'threads.Worker = class { constructor() { throw new Error("no room"); } };',
  'there is no WebAssembly': `const { Worker } = threads;
    threads.Worker = class extends Worker {
      constructor(url) { super('delete globalThis.WebAssembly; import(' + JSON.stringify(url) + ')', { eval: true, execArgv: [] }); }
    };`,
  'its thread dies': 'process.on("worker", (worker) => worker.once("online", () => worker.terminate()));',
})) {
  test(`the other engines go on without HiGHS if ${failure}`, LONG_ONLY, () => {
    const setUp = `import threads from 'node:worker_threads'; import module from 'node:module';
      ${script} module.syncBuiltinESMExports();`;
    const problem = household('carnets-4x52-weeks');
    const args = ['--import', `data:text/javascript,${encodeURIComponent(setUp)}`, BIN, 'plan', '-'];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...args, '--format', 'json', '--time-limit', '120'],
      {
        input: JSON.stringify(problem),
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      },
    );
    assert.match(stderr, /^ridepass: warning: The HiGHS solver failed \(.+\)\. The search goes on[^\n]*\n$/);
    const plan = JSON.parse(stdout);
    assert.deepEqual([status, plan.status, plan.cost], [0, 'optimal', 3407.4]);
  });
}
