import assert from 'node:assert/strict';
import { countTickets } from 'ridepass';
import { countProblem, loadCases } from '../tests/support/cases.js';
import { seeded } from '../tests/support/random.js';
import { textbookCount } from '../tests/support/textbook.js';
import { groupLike } from './generate.js';
import { race } from './race.js';

const stored = loadCases('groups');

function raceGroups(cases) {
  return race(cases, {
    async ours({ problem, count }) {
      const result = await countTickets(problem);
      if (count !== undefined) assert.ok(result.lowerBound <= count && count <= result.count);
      return { cost: result.count, bound: result.lowerBound };
    },
    peer: ({ problem }, seconds) => textbookCount(problem, seconds),
  });
}

export function groups() {
  return raceGroups(stored.map((known) => ({ ...known, problem: countProblem(known) })));
}

export function freshGroups(seed) {
  const random = seeded(seed);
  return raceGroups(stored.map((known) => groupLike(random, known)));
}
