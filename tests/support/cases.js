import { readFileSync } from 'node:fs';

export function loadCases(name) {
  const text = readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8');
  return text.trim().split('\n').map(JSON.parse);
}

/** A classic or group case as `countTickets` takes it. */
export function countProblem({ travel, maxRides, validDays }) {
  return { travel: travel.map((row) => [...row].map(Number)), maxRides, validDays };
}

export function classicText({ travel, maxRides, validDays }) {
  return `${travel[0].length} ${maxRides} ${validDays}\n${travel.map((row) => `${row.join(' ')}\n`).join('')}`;
}
