import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { BIN } from '../support/cli.js';
import { LONG_ONLY } from '../support/size.js';

const skip = process.platform === 'win32';

/** Plans for so many riders of 522 days, and presses Ctrl-C as soon as the command listens for it for the nth time. */
function interrupted(riders, nth, ...args) {
  const press = `let seen = 0; process.on('newListener', (name) => name === 'SIGINT' && ++seen === ${nth} &&
    queueMicrotask(() => { console.error('pressed'); process.kill(process.pid, 'SIGINT'); }))`;
  const trips = [{ every: 'mon-fri', from: '2040-01-01', to: '2041-12-31' }];
  const input = JSON.stringify({
    fares: [{ name: 'Day', price: 1, days: 1 }],
    riders: Array.from({ length: riders }, (_, name) => ({ name, trips })),
  });
  const words = ['--import', `data:text/javascript,${encodeURIComponent(press)}`, BIN, 'plan', '-', ...args];
  return spawnSync(process.execPath, words, { input, encoding: 'utf8', stdio: ['pipe', 'ignore', 'pipe'] });
}

test('Ctrl-C is caught only if the plan so far is quick to write', { skip: skip || LONG_ONLY.skip }, () => {
  const outcomes = [interrupted(1, 1), interrupted(100, 1)].map(({ status, stderr }) => [
    status,
    stderr.includes('pressed'),
  ]);
  assert.deepEqual(outcomes, [
    [0, true],
    [0, false],
  ]);
});

test('Ctrl-C while a plan is saved leaves the old file, and nothing beside it', { skip }, (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'ridepass-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const output = join(folder, 'plan.json');
  writeFileSync(output, 'old');
  const { signal } = interrupted(20, 2, '--output', output);
  assert.deepEqual(
    [signal, readdirSync(folder), readFileSync(output, 'utf8')],
    ['SIGINT', ['plan.json'], 'old'],
  );
});
