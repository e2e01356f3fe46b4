// Uncertain days: the stored cases, the shipped tariffs, and the stored tariff years with chances on their days.
import assert from 'node:assert/strict';
import { Budget } from '../dist/solve/budget.js';
import { loadCases } from '../tests/support/cases.js';
import { bestPolicy, checkedCost, commute, taskOf, withChances } from '../tests/support/chances.js';
import { seeded } from '../tests/support/random.js';
import { SHIPPED } from '../tests/support/tariffs.js';
import { tariffYears } from './generate-tariffs.js';
import { figure, Losses, row, timed } from './measure.js';

const TARGET_MS = { Stored: 100, other: 1000 };

function shipped() {
  return SHIPPED.flatMap(([city, tariff]) => {
    const [usual, other = usual] = new Set([tariff.journey, ...Object.keys(tariff.fares[0].price)]);
    const shapes = {
      0.3: { chance: 0.3 },
      0.6: { chance: 0.6 },
      0.9: { chance: 0.9 },
      mixed: { chance: 0.6, rides: (day) => (day % 5 === 2 ? { [other]: 3 } : { [usual]: 2 }) },
    };
    return Object.entries(shapes).map(([name, shape]) => ({
      name: `${city} ${name}`,
      problem: commute(tariff, { weeks: 104, ...shape }),
    }));
  });
}

/** Each stored fare list with times, strips, credit or ladders: with no times, and with its own rider's days in turn. */
function byTheRide() {
  return loadCases('times-year')
    .filter(({ name }) => name.includes('52'))
    .flatMap(({ name, problem: { currency, fares, riders } }) => {
      const days = riders[0].trips.map(({ at }) => at);
      const rides = Array.isArray(days[0]) ? 2 : { [Object.keys(days[0])[0]]: 2 };
      const plain = commute({ currency, fares }, { weeks: 104, chance: 0.6, rides: () => rides });
      const trips = plain.riders[0].trips.map(({ date, chance }, day) => ({
        date,
        chance,
        at: days[day % days.length],
      }));
      const [city] = name.split('-');
      return [
        { name: city, problem: plain },
        { name: `${city} with times`, problem: { ...plain, riders: [{ name: 'A', trips }] } },
      ];
    });
}

export async function chances(seed, { quick }) {
  const random = seeded(seed);
  const losses = new Losses();
  const sets = {
    Stored: loadCases('chances').filter(({ name }) => !name.startsWith('small')),
    'Shipped tariffs, two years': shipped(),
    'Times, purses and ladders, two years': byTheRide(),
    'Tariff years': tariffYears().map(({ name, problem }) => ({
      name,
      problem: withChances(random, problem, [0.5, 0.7, 0.9]),
    })),
  };
  for (const [title, cases] of Object.entries(sets)) {
    console.log();
    row(title, 'status', 'cost', 'ms');
    for (const { name, problem, expectedCost } of quick ? cases.slice(0, 2) : cases) {
      const task = taskOf(problem);
      const { result: policy, ms } = await timed(() => bestPolicy(task, new Budget(10)));
      const cost = policy.expectedCost / 100;
      if (expectedCost !== undefined) assert.ok(Math.abs(cost - expectedCost) < 1e-4, name);
      checkedCost(problem, policy, (day) => day % 3 > 0);
      row(name, policy.proven ? 'optimal' : 'feasible', cost.toFixed(2), ms);
      losses.add(!policy.proven, `${name} is not proven`);
      losses.add(
        policy.proven && ms > (TARGET_MS[title] ?? TARGET_MS.other),
        `${name} takes ${figure(ms)} ms`,
      );
    }
  }
  losses.print();
}
