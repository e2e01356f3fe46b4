import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkClassic } from '#core/check/classic.js';
import { countTickets, InputError } from '#core/index.js';
import { validateClassic } from '#core/model/classic.js';
import { countProblem, loadCases } from '../support/cases.js';
import { assertValidCount, bruteCount, plainSearchCount } from '../support/count-oracles.js';
import { randomClassic, randomTravel, seeded } from '../support/random.js';
import { draws } from '../support/size.js';
import { textbookCount } from '../support/textbook.js';

async function optimum(problem) {
  const result = await countTickets(problem);
  assertValidCount(problem, result);
  assert.equal(result.status, 'optimal');
  return result.count;
}

function problems(riders, mostDays, longest) {
  const bits = (days) => fc.array(fc.constantFrom(0, 1), { minLength: days, maxLength: days });
  return fc.integer({ min: 1, max: mostDays }).chain((days) =>
    fc.record({
      travel: fc.array(bits(days), { minLength: riders, maxLength: riders }),
      maxRides: fc.integer({ min: 1, max: longest }),
      validDays: fc.integer({ min: 1, max: longest }),
    }),
  );
}

const holds = (arbitrary, numRuns, check) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { seed: 1, numRuns });

test('every classic case is right and proven, under both readings', async () => {
  for (const known of loadCases('classic')) {
    assert.equal(await optimum(countProblem(known)), known.count, known.name);
    assert.equal(await optimum({ ...countProblem(known), personal: true }), known.personalCount, known.name);
  }
});

for (const [riders, days] of [
  [1, 12],
  [2, 8],
  [3, 6],
  [4, 4],
]) {
  test(`${riders} riding agrees with brute force`, () =>
    holds(problems(riders, days, 6), draws(100, 300), async (problem) => {
      assert.equal(await optimum(problem), bruteCount(problem));
      const personal = { ...problem, personal: true };
      assert.equal(await optimum(personal), bruteCount(personal));
    }));
}

for (const riders of [2, 3, 6]) {
  test(`${riders} riders agree with HiGHS on the textbook model`, () =>
    holds(problems(riders, 30, 10), draws(6, 40), async (problem) => {
      const { proven, cost } = textbookCount(problem);
      assert.deepEqual([proven, cost], [true, await optimum(problem)]);
    }));
}

test('the classic range agrees with a search that prunes less', async () => {
  const random = seeded(2);
  for (let run = 0; run < draws(60, 300); run++) {
    const problem = randomClassic(random);
    assert.equal(await optimum(problem), plainSearchCount(problem, 3), JSON.stringify(problem));
  }
});

test('order of days and riders does not matter, and a better ticket never costs more', () =>
  holds(problems(2, 200, 20), draws(100, 300), async (problem) => {
    const count = await optimum(problem);
    assert.equal(await optimum({ ...problem, travel: problem.travel.map((row) => row.toReversed()) }), count);
    assert.equal(await optimum({ ...problem, travel: problem.travel.toReversed() }), count);
    assert.ok((await optimum({ ...problem, maxRides: problem.maxRides + 1 })) <= count);
    assert.ok((await optimum({ ...problem, validDays: problem.validDays + 1 })) <= count);
  }));

test('a ticket leaves its last rider only if that rider stays home or keeps another', () =>
  holds(problems(3, 20, 8), 100, async (problem) => {
    const { tickets, count } = await countTickets(problem);
    const moves = tickets.flatMap(({ uses }) =>
      uses.slice(1).map((use, at) => ({ ...use, from: uses[at].rider })),
    );
    const handovers = moves.filter((move) => move.from !== move.rider);
    for (const { day, from } of handovers) {
      const keepsAnother = moves.some(
        (move) => move.day === day && move.rider === from && move.from === from,
      );
      assert.ok(problem.travel[from - 1][day - 1] === 0 || keepsAnother);
    }
    if (count === (await optimum({ ...problem, personal: true }))) assert.deepEqual(handovers, []);
  }));

test('allowances and windows far beyond the classic range', async () => {
  const travel = randomTravel(seeded(3), 400, [0.6, 0.5]);
  const rides = travel.flat().reduce((a, b) => a + b);
  assert.equal(await optimum({ travel, maxRides: 1e15, validDays: 1e15 }), 2);
  assert.equal(await optimum({ travel, maxRides: 1, validDays: 1e15 }), rides);
  assert.equal(await optimum({ travel, maxRides: 50, validDays: 1e15 }), Math.ceil(rides / 50));
  assert.equal(await optimum({ travel: [[], []], maxRides: 2, validDays: 2 }), 0);
});

test('with no time, or aborted, the plan is valid and the bound true', async () => {
  const known = loadCases('groups').find((group) => group.name === '10-riders-20-in-30');
  const problem = countProblem(known);
  for (const options of [{ timeLimit: 0 }, { signal: AbortSignal.abort() }]) {
    const result = await countTickets(problem, options);
    assertValidCount(problem, result);
    assert.equal(result.status, 'feasible');
    assert.ok(result.lowerBound <= known.count && known.count <= result.count);
  }
});

test('progress hands over valid plans, and an error in the listener reaches the caller', async () => {
  const problem = countProblem(loadCases('classic').at(-1));
  const seen = [];
  await countTickets(problem, { onProgress: (best) => seen.push(best) });
  assert.ok(seen.length > 0);
  for (const best of seen) assertValidCount(problem, best);
  const onProgress = () => assert.fail('from the listener');
  await assert.rejects(countTickets(problem, { onProgress }), /from the listener/);
});

test('bad input is an InputError that names the place', async () => {
  const good = { travel: [[1], [0]], maxRides: 2, validDays: 2 };
  for (const [problem, options, message] of [
    [null, {}, /problem: found null/],
    [{ ...good, travel: [] }, {}, /no rows/],
    [{ ...good, travel: ['1', '0'] }, {}, /travel\[0\]: found "1"/],
    [{ ...good, travel: [[1], [0, 1]] }, {}, /travel\[1\]: this row has 2 days/],
    [{ ...good, travel: [[1], [2]] }, {}, /travel\[1\]\[0\]: found 2/],
    [{ ...good, travel: [{ length: 1_000_001 }] }, {}, /limit of 1,000,000/],
    [{ ...good, travel: Array(1001).fill([1]) }, {}, /limit of 1,000\./],
    [{ ...good, maxRides: 1.5 }, {}, /maxRides: found 1.5/],
    [{ ...good, validDays: 0 }, {}, /validDays: found 0/],
    [{ ...good, personel: true }, {}, /Did you mean "personal"/],
    [good, { timeLimit: Number.NaN }, /timeLimit: found NaN/],
  ]) {
    await assert.rejects(
      countTickets(problem, options),
      (error) => error instanceof InputError && message.test(error.message),
    );
  }
});

test('the checker finds each broken rule', () => {
  const base = {
    travel: [
      [1, 1, 1],
      [1, 0, 0],
    ],
    maxRides: 3,
    validDays: 3,
  };
  const check = (change, ticket, count = 2, lowerBound = 2) =>
    checkClassic(validateClassic({ ...base, ...change }), { count, lowerBound, ticket });
  const good = [1, 2, 1, 0, 1, 0];
  assert.equal(check({}, good), undefined);
  assert.match(check({}, [1, 2, 0, 0, 1, 0]), /no ticket on day 2/);
  assert.match(check({}, [1, 2, 1, 2, 1, 0]), /does not travel/);
  assert.match(check({}, [1, 1, 2, 0, 2, 0]), /two riders/);
  assert.match(check({ maxRides: 2 }, good), /more than 2 rides/);
  assert.match(check({ validDays: 2 }, good), /expired/);
  assert.match(check({ personal: true }, [1, 2, 2, 0, 1, 0]), /changes hands/);
  assert.match(check({}, good, 3), /count is 3/);
  assert.match(check({}, good, 2, 3), /lower bound/);
});
