// The README and docs/ are run: commands must print what they show, and examples must read and solve.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { test } from 'node:test';
import { GENERATED, generate } from '../scripts/docs/pages.js';
import { BIN, ROOT, scratch } from './support/cli.js';
import { read, travelIn } from './support/reading.js';
import { report } from './support/reporting.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

function blocks(language) {
  const found = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/^```(\w+)\n(.*?)^```/gms)]
      .filter((match) => match[1] === language)
      .map((match) => match[2]),
  );
  assert.ok(found.length > 0);
  return found;
}

test('commands print what is shown', { skip: process.platform === 'win32' }, (t) => {
  const cwd = scratch(t);
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  const env = { ...process.env, NODE: process.execPath, BIN };
  for (const step of blocks('console').flatMap((block) => block.split(/^\$ /m).slice(1))) {
    const [command, ...shown] = step.split('\n');
    const script = `ridepass() { "$NODE" "$BIN" "$@"; }; npx() { "$@"; }; ${command}`;
    assert.equal(
      execFileSync('sh', ['-c', script], { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trimEnd(),
      shown.join('\n').trimEnd(),
    );
  }
});

test('library examples print what their comments say', () => {
  for (const input of blocks('js')) {
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      cwd: ROOT,
      input,
      encoding: 'utf8',
    });
    assert.deepEqual(printed.trimEnd().split('\n'), input.match(/(?<=; \/\/ ).*/g));
  }
});

test('example problems are proven, at the totals that they state', async () => {
  const files = readdirSync(join(ROOT, 'examples')).filter(
    (name) => name.endsWith('.yaml') && !['fares.yaml', 'hybrid.yaml'].includes(name),
  );
  for (const text of [...blocks('yaml'), ...files.map((name) => textOf(`examples/${name}`))]) {
    const printed = await report('text', text);
    assert.match(printed, /^Total .*, proven the cheapest/);
    const total = /^# (Total \S+(?: back)?):/m.exec(text)?.[1];
    const { warnings } = await read({ 'problem.yaml': text });
    if (total) assert.deepEqual([printed.slice(0, total.length + 1), warnings], [`${total},`, []]);
  }
});

test('the example tables say the same', async () => {
  for (const text of blocks('csv')) {
    assert.deepEqual(await travelIn('days.csv', text), {
      Adult: { '2027-03-15': 2, '2027-03-16': 4 },
      Child: { '2027-03-16': 2 },
    });
  }
});

test('links lead to a file, and to a heading of it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  // A heading that comes again is told apart by a number, as in `#dominance-1`.
  const numbered = (anchor, at, all) => {
    const earlier = all.slice(0, at).filter((other) => other === anchor).length;
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  };
  for (const page of PAGES) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, target)), `${page}: ${link}`);
      const anchors =
        anchor &&
        textOf(target)
          .match(/(?<=^#+ ).*/gm)
          .map(anchorOf)
          .map(numbered);
      assert.ok(!anchor || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});

test('the README leads to every page', () => {
  for (const page of PAGES.slice(1))
    assert.ok(textOf('README.md').includes(`(${page.replaceAll(sep, '/')})`), page);
});

for (const page of GENERATED) {
  test(`${page} is current`, async () =>
    assert.ok(textOf(page) === (await generate(page)), 'Run "npm run docs".'));
}
