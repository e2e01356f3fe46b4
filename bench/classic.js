import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { countTickets } from 'ridepass';
import { classicText, countProblem, loadCases } from '../tests/support/cases.js';
import { BIN } from '../tests/support/cli.js';
import { randomTravel, seeded } from '../tests/support/random.js';
import { textbookCount } from '../tests/support/textbook.js';
import {
  figure,
  geometricMean,
  mean,
  median,
  row,
  runNode,
  runNodeForMemory,
  timePeer,
  warmTime,
} from './measure.js';

const PEER_SECONDS = 4;
const SLOWEST = new URL('slowest-classic.json', import.meta.url);
const full = loadCases('classic').filter(({ name }) => name.startsWith('full-'));

async function checkAndWarm() {
  for (let round = 0; round < 20; round++) {
    for (const known of full) {
      const { status, count } = await countTickets(countProblem(known));
      assert.deepEqual([status, count], ['optimal', known.count], known.name);
    }
  }
}

export async function classic() {
  await checkAndWarm();
  const versus = async (known) => {
    const problem = countProblem(known);
    const ours = await warmTime(() => countTickets(problem));
    const peer = await timePeer((seconds) => textbookCount(problem, seconds), PEER_SECONDS);
    if (peer.proven) assert.equal(peer.cost, (await countTickets(problem)).count, known.name);
    row(known.name, ours, peer.ms, peer.ms / ours, peer.proven ? '' : 'stopped');
    return { ours, peer: peer.ms, stopped: !peer.proven };
  };
  row('case', 'ours ms', 'HiGHS ms', 'ratio');
  const times = [];
  for (const known of full) times.push(await versus(known));
  const [ours, peer] = ['ours', 'peer'].map((side) => geometricMean(times.map((time) => time[side])));
  row('geometric mean', ours, peer, peer / ours, `${times.filter((time) => time.stopped).length} stopped`);
  const slowest = await versus(JSON.parse(readFileSync(SLOWEST, 'utf8')));
  const peerMean = mean(times.map((time) => time.peer));
  console.log(
    `the slowest input takes 1/${figure(peerMean / slowest.ours)} of HiGHS's mean, ${figure(peerMean)} ms`,
  );
}

export function startup() {
  const bare = [];
  const ours = full.map(() => []);
  for (let round = 0; round < 5; round++) {
    for (const [index, known] of full.entries()) {
      bare.push(runNode(['-e', '0']).ms);
      const { stdout, ms } = runNode([BIN, 'count'], classicText(countProblem(known)));
      assert.equal(stdout, `${known.count}\n`);
      ours[index].push(ms);
    }
  }
  const memory = full.map((known) => runNodeForMemory([BIN], classicText(countProblem(known))).megabytes);
  row('whole process', 'ours ms', 'node -e 0', 'ratio', 'most MB');
  for (const [name, ms] of [
    ['median', median(ours.flat())],
    ['slowest case', Math.max(...ours.map(median))],
  ]) {
    row(name, ms, median(bare), ms / median(bare), Math.max(...memory));
  }
}

export async function length() {
  row('days', 'warm ms', 'growth', 'process MB');
  let previous;
  for (const days of [10_000, 100_000, 1_000_000]) {
    const problem = { travel: randomTravel(seeded(1), days, [0.35, 0.35]), maxRides: 8, validDays: 20 };
    await warmTime(async () => assert.equal((await countTickets(problem)).status, 'optimal'), 500);
    const ms = await warmTime(() => countTickets(problem), 3000);
    const { status, megabytes } = runNodeForMemory([BIN, '--format', 'json'], classicText(problem));
    assert.equal(status, 0);
    row(figure(days), ms, previous ? ms / previous : '', megabytes);
    previous = ms;
  }
}

/** Climbs towards slower inputs of the classic range for two minutes, and saves the slowest. */
export async function hunt() {
  await checkAndWarm();
  const random = seeded(Date.now());
  const scored = async (problem) => {
    const runs = [];
    for (let run = 0; run < 3; run++) runs.push(await warmTime(() => countTickets(problem), 0));
    return { problem, ms: Math.min(...runs) };
  };
  const mutate = (problem) => {
    const { travel, maxRides, validDays } = structuredClone(problem);
    for (let flips = random.between(1, 4); flips > 0; flips--)
      random.pick(travel)[random.between(0, 199)] ^= 1;
    const nudge = (value) =>
      random() < 0.1 ? Math.min(20, Math.max(1, value + random.pick([-1, 1]))) : value;
    return { travel, maxRides: nudge(maxRides), validDays: nudge(validDays) };
  };
  const fresh = () => ({
    travel: randomTravel(random, 200, [random() ** 0.3, random() ** 0.3]),
    maxRides: random.between(2, 19),
    validDays: random.between(10, 20),
  });
  const pool = [await scored(countProblem(JSON.parse(readFileSync(SLOWEST, 'utf8'))))];
  for (const started = Date.now(); Date.now() - started < 120_000; ) {
    const exploring = Date.now() - started < 30_000;
    const index = exploring ? Math.min(pool.length, 7) : random.between(0, Math.min(3, pool.length - 1));
    const candidate = await scored(exploring ? fresh() : mutate(pool[index].problem));
    if (!pool[index] || candidate.ms > pool[index].ms) pool[index] = candidate;
    pool.sort((a, b) => b.ms - a.ms);
  }
  const { problem, ms } = pool[0];
  const saved = { name: 'slowest found', ...problem, travel: problem.travel.map((days) => days.join('')) };
  writeFileSync(SLOWEST, `${JSON.stringify(saved, null, 2)}\n`);
  console.log(`${figure(ms)} ms with A = ${problem.maxRides}, B = ${problem.validDays}`);
}
