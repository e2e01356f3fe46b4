// Ten times the days and ten times the riders, each in a process of its own, at the default time limit.

import { classicText, loadCases } from '../tests/support/cases.js';
import { BIN } from '../tests/support/cli.js';
import { seeded } from '../tests/support/random.js';
import { groupLike, planLike } from './generate.js';
import { figure, row, runNodeForMemory } from './measure.js';

const GROUPS = ['10-riders-8-in-28', '25-riders-10-in-16', '50-riders-12-in-30'];
const YEARS = [
  'manchester-2021-12-riders',
  'chicago-2024-3-riders',
  'toronto-2012-4-riders',
  'barcelona-2020-4-riders',
];

function measure(args, input) {
  const { stdout, ms, megabytes } = runNodeForMemory([BIN, ...args, '--format', 'json'], input);
  const { lowerBound, count, cost = count } = JSON.parse(stdout);
  const gap = lowerBound === cost ? '' : `, gap ${(100 - (100 * lowerBound) / cost).toFixed(2)}%`;
  return `${figure(ms / 1000)} s, ${Math.round(megabytes)} MB${gap}`.padStart(30);
}

export function growth(seed) {
  const sizes = [
    [1, 1],
    [1, 10],
    [10, 1],
  ];
  row('whole process', ...['a year', 'ten years', 'ten times the riders'].map((title) => title.padStart(30)));
  for (const known of loadCases('groups').filter(({ name }) => GROUPS.includes(name))) {
    const cells = sizes.map(([riders, years]) => {
      const { problem } = groupLike(seeded(seed), known, riders * known.travel.length, 365 * years);
      return measure(['count', '--riders', String(problem.travel.length)], classicText(problem));
    });
    row(known.name, ...cells);
  }
  for (const known of loadCases('plans-year').filter(({ name }) => YEARS.includes(name))) {
    const cells = sizes.map(([riders, years]) => {
      const { problem } = planLike(seeded(seed), known, riders * known.problem.riders.length, 365 * years);
      return measure(['plan', '-'], JSON.stringify(problem));
    });
    row(known.name, ...cells);
  }
}
