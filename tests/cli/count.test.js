import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { countTickets } from '#core/index.js';
import { readClassic } from '#core/read/classic.js';
import { classicText, countProblem, loadCases } from '../support/cases.js';
import { BIN, ROOT, ridepass, scratch } from '../support/cli.js';
import { randomTravel, seeded } from '../support/random.js';

const CLEAN = '3 2 3\n1 1 1\n1 0 1\n';
const read = (bytes) => readClassic(Buffer.from(bytes), 'days.txt', 2, false);

test('prints the minimum and nothing else', (t) => {
  const cwd = scratch(t, { 'days.txt': CLEAN });
  for (const args of [[], ['count'], ['count', '-'], ['count', 'days.txt']]) {
    assert.deepEqual(ridepass(args, { cwd, input: CLEAN }), { status: 0, stdout: '3\n', stderr: '' });
  }
  assert.equal(ridepass(['--personal'], { input: '2 5 5 1 0 0 1' }).stdout, '2\n');
  assert.equal(ridepass(['count', '--riders=3'], { input: '1 5 5 1 1 1' }).stdout, '3\n');
});

test('JSON is the result that the library gives', async () => {
  const problem = countProblem(loadCases('classic').at(-1));
  const { stdout } = ridepass(['count', '--format', 'json'], { input: classicText(problem) });
  assert.deepEqual(JSON.parse(stdout), await countTickets(problem));
});

test('--plan marks new tickets, handovers and last rides', () => {
  const lines = ridepass(['count', '--plan'], { input: '3 5 5  1 0 0  0 0 1' }).stdout.split('\n');
  assert.deepEqual(
    lines.slice(0, 5).map((line) => line.trim().split(/ {2,}/)),
    [['1'], [''], ['Day', 'Rider 1', 'Rider 2'], ['1', '#1 new', '-'], ['3', '-', '#1 from rider 1, last']],
  );
});

test('any white space, line end and encoding reads like clean input', () => {
  const wide = Buffer.from(CLEAN, 'utf16le');
  const marked = Buffer.from(`\ufeff${CLEAN}`, 'utf16le');
  for (const bytes of [
    CLEAN.replaceAll('\n', '\r\n'),
    CLEAN.replaceAll('\n', '\r'),
    `\n\n ${CLEAN.replaceAll(' ', '\t\u00a0\u3000')}\x1a`,
    Buffer.from(CLEAN.replaceAll(' ', '\u00a0'), 'latin1'),
    `\ufeff${CLEAN.trim()}`,
    wide,
    marked,
    Buffer.from(wide).swap16(),
    Buffer.from(marked).swap16(),
  ]) {
    assert.deepEqual(read(bytes), read(CLEAN));
  }
});

test('bad input names its position and cause', () => {
  for (const [text, message] of [
    [' \n', /days.txt:1:1: the input is empty/],
    ['3 2', /1:4: the input ends before the days a ticket lasts/],
    ['3 2.5 3', /1:3: .*\(A\) must be a whole number.*"2.5"/],
    ['0 2 3', /1:1: .*\(n\) must be a whole number/],
    ['3 2 week', /1:5: .*\(B\).*"week"/],
    ['2 2 2\r\n1 1\r\n1 2', /3:3: found "2" for rider 2 on day 2/],
    ['2 2 2\n11\n10', /2:1: found "11".*white space between/s],
    ['2 2 2\n1 1\n1', /3:2: expected 4 values .* but found 3/],
    ['2 2 2\n1 1\n1 1\n1 1', /4:1: expected 4 values .* but found 6.*--riders 3/s],
    ['1000001 2 2', /over the limit of 1,000,000/],
    ['1 1 1 \x1b[2J', /found "\\u001b\[2J"/],
    ['PK\x03\x04\0\0', /not a text file/],
  ]) {
    assert.throws(() => read(text), { name: 'InputError', message });
  }
});

test('bad calls exit 2 with nothing on standard output', (t) => {
  const cwd = scratch(t, { 'huge.txt': '' });
  truncateSync(join(cwd, 'huge.txt'), 64 * 2 ** 20 + 1);
  for (const [args, message] of [
    [[], /input is empty/],
    [['count', 'huge.txt'], /limit of 64 MB/],
    [['count', 'absent.txt'], /absent.txt: there is no such file/],
    [['count', '.'], /is a folder/],
    [['count', 'a', 'b'], /one file/],
    [['cuont'], /Did you mean "count"/],
    [['count', '--persnal'], /Did you mean --personal/],
    [['count', '--riders', '1001'], /from 1 to 1000/],
    [['count', '--riders'], /needs a value/],
    [['count', '--format', 'xml'], /text, json/],
    [['count', '--time-limit', '-1'], /number of seconds/],
  ]) {
    const { status, stdout, stderr } = ridepass(args, { cwd });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
});

test('an unproven count exits 3 with a warning', () => {
  const input = classicText(
    countProblem(loadCases('groups').find(({ name }) => name === '10-riders-20-in-30')),
  );
  const { status, stdout, stderr } = ridepass(['count', '--riders', '10', '--time-limit', '0'], { input });
  assert.equal(status, 3);
  assert.ok(Number(stdout) >= 102);
  assert.match(stderr, /not proven/);
});

test('a closed pipe is quiet', async () => {
  const child = spawn(process.execPath, [BIN, '--plan']);
  child.stdin.end(
    classicText({ travel: randomTravel(seeded(1), 30_000, [0.5, 0.5]), maxRides: 3, validDays: 5 }),
  );
  child.stdout.once('data', () => child.stdout.destroy());
  const [[status], errors] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
  assert.deepEqual([status, errors], [0, []]);
});

test('the classic range needs no dependency, HiGHS included', (t) => {
  const cwd = scratch(t);
  for (const path of ['dist', 'package.json']) cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  const known = loadCases('classic').find(({ name }) => name === 'full-2');
  const bin = join(cwd, 'dist/bin/ridepass.js');
  assert.equal(
    ridepass([], { cwd, input: classicText(countProblem(known)) }, bin).stdout,
    `${known.count}\n`,
  );
});

test('help and version', () => {
  assert.match(ridepass(['--help']).stdout, /Commands:.*Examples:/s);
  assert.match(ridepass(['count', '--help']).stdout, /--riders K.*Examples:/s);
  assert.equal(
    ridepass(['--version']).stdout,
    `${JSON.parse(readFileSync(join(ROOT, 'package.json'))).version}\n`,
  );
});
