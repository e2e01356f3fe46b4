import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { dump } from 'js-yaml';
import { readFullYaml } from '#core/read/document/full-yaml.js';
import { GaveUp, readPlain } from '#core/read/document/plain-yaml.js';
import { readJson, readYaml } from '#core/read/document/yaml.js';
import { readFiles } from '#core/read/files.js';
import { positionOf, positionsIn } from '#core/read/text.js';
import { LONG_ONLY } from '../support/size.js';

const RUNS = { seed: 16, numRuns: 500 };
const LIMITS = { depth: 31, values: Infinity };

const words = fc.constantFrom(
  ...[
    'a',
    'date',
    '2027-01-05',
    '1.200',
    '007',
    '-1',
    'Zoë K',
    "it's",
    'a#b',
    'a: b',
    'x:y',
    '"',
    '\\',
    '',
    'null',
  ],
  null,
  2,
);
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    words,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(words.map(String), tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const texts = fc
  .tuple(
    values.map((value) => ({ riders: value, held: [value] })),
    fc.constantFrom(
      (data) => JSON.stringify(data),
      (data) => JSON.stringify(data, null, '\t'),
      (data) => dump(data, { noRefs: true }),
      (data) => dump(data, { noRefs: true, seqNoIndent: true }).replaceAll('\n', ' # note\r\n'),
      (data) => dump(data, { noRefs: true, flowLevel: 2 }),
    ),
  )
  .map(([data, write]) => write(data));

function* pathsIn(data, path = []) {
  yield path;
  if (typeof data !== 'object' || data === null) return;
  for (const [step, value] of Array.isArray(data) ? data.entries() : Object.entries(data))
    yield* pathsIn(value, [...path, step]);
}

test('plain YAML and JSON give the data and the places that js-yaml gives', () => {
  let read = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const plain = readPlain(text, LIMITS);
      if (plain instanceof GaveUp) return;
      read++;
      const [full] = readFullYaml(text, 'a.yaml');
      assert.deepEqual(plain.data, full.data);
      for (const path of pathsIn(full.data))
        assert.deepEqual(positionOf(text, plain.offsetOf(path)), full.locate(path), String(path));
    }),
    RUNS,
  );
  assert.ok(read > 0.9 * RUNS.numRuns, `${read} were read`);
});

test('a text with slips in it is read as js-yaml reads it, or left to js-yaml', () => {
  const slip = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom('', ...' \n\t:-#,[]{}"\'&*!|>?~', ': ', '- ', '\n  '),
  );
  fc.assert(
    fc.property(texts, fc.array(slip, { minLength: 1, maxLength: 3 }), (whole, slips) => {
      const text = slips.reduce(
        (old, [at, cut, put]) => old.slice(0, at % old.length) + put + old.slice((at % old.length) + cut),
        whole,
      );
      const plain = readPlain(text, LIMITS);
      if (plain instanceof GaveUp) return;
      try {
        assert.deepEqual(plain.data, readFullYaml(text, 'a.yaml')[0].data);
      } catch (error) {
        // Between brackets, indentation changes no meaning, and only js-yaml insists on it.
        if (error.faults?.[0].facts.reason !== 'deficient indentation') throw error;
      }
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

const TRIPS = '      - { date: 2027-01-05, rides: 2 }\n';
const rider = (name, trips) => `riders:\n  - name: ${name}\n    trips:\n${TRIPS.repeat(trips)}`;
const FARES =
  'notes:\n  - >\n    Two\n    lines\nfares:\n  - &one { name: A, price: 1, rides: 1 }\n  - { <<: *one, name: B }\n';
const file = (name, text) => ({ name, bytes: () => Buffer.from(text) });

test('long lists are read apart from the anchors and documents around them, with every place kept', () => {
  const text = `# Ours\n${rider('Ann', 500)}${FARES}---\n${rider('Bo', 400)}currency: EUR\n`;
  const [ours, theirs] = [readYaml, readFullYaml].map((read) => read(text, 'a.yaml'));
  assert.equal(ours.length, 2);
  for (const [index, { data, locate }] of theirs.entries()) {
    assert.deepEqual(ours[index].data, data);
    for (const path of pathsIn(data)) assert.deepEqual(ours[index].locate(path), locate(path));
  }
  assert.throws(() => readYaml(rider('Ann', 500) + rider('Bo', 500), 'a.yaml'), /a\.yaml:504:1: .*duplicate/);
});

test('a fault at the end of a list that js-yaml could not hold has its line', LONG_ONLY, async () => {
  const text = `${FARES}${rider('Ann', 220_000)}      - { date: 2027-02-30 }\n`;
  await assert.rejects(readFiles([file('a.yaml', text)], {}), ({ code, faults: [{ line, column }] }) => {
    assert.deepEqual([code, line, column], ['bad-day', 220_011, 11]);
    return true;
  });
});

test('what is too long to read is refused with its limit', async () => {
  assert.throws(() => readYaml(`${rider('&ann Ann', 220_000)}`, 'a.yaml'), {
    code: 'long-yaml-not-plain',
    message: /^a\.yaml:2:11: .* limit of 1,000,000 /,
  });
  assert.throws(() => readYaml(`{"notes": [${'1,'.repeat(3_000_000)}1]}`, 'a.json'), {
    code: 'too-many-values',
  });
  const half = rider('Ann', 280_000);
  await assert.rejects(readFiles([file('a.yaml', half), file('b.yaml', half)], {}), {
    code: 'large-documents',
    message: /^b\.yaml: this is over the limit of 20 MB/,
  });
});

test('documents too long for the time limit are refused with the limit that would do', async () => {
  await assert.rejects(readFiles([file('a.yaml', rider('Ann', 220_000))], { timeLimit: 1 }), {
    code: 'documents-over-time',
    message: /limit of 4 MB for a time limit of 1 s\.\n {2}Pass --time-limit 3 /,
  });
});

test('a place in a saved plan is found', () => {
  const { locate } = readJson(
    Buffer.from('\t{"tickets": [\n{"fare": "A"},\n{"id": 1, "fare": 2}]}'),
    'plan.json',
  );
  assert.deepEqual(locate(['tickets', 1, 'fare']), { line: 3, column: 12 });
});

test('places in a long text are the same in any order, with any line ends', () => {
  const text = 'ab\r\nc\rd\n\n'.repeat(6000);
  const positionAt = positionsIn(text);
  for (const offset of [50_000, 0, 16_383, 16_384, 16_385, 32_768, 49_152, text.length])
    assert.deepEqual(positionAt(offset), positionOf(text, offset));
});
