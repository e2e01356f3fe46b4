// Runs the given test files or folders of tests/, or all that need neither a browser nor an install.
// `--long` runs them at full size (tests/support/size.js), and other flags go to `node --test`.
// The files are listed here because Node 20 takes no patterns, and not every shell expands them.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, normalize, resolve, sep } from 'node:path';
import { copySource } from './from-source.js';

const APART = ['browser', 'package'];

/**
 * The folders that share a process, since loading the source and warming it up take longer than most tests. They start
 * in this order, the longest first, so that the cores end together. A file of any other folder has a process of its own.
 */
const GROUPS = [
  ['api', 'check', 'shipped', 'solve', 'support'],
  ['read', 'report', 'web'],
  ['cli', 'compatibility'],
];

/** Left to itself, V8 spends more on optimising code that a test runs briefly than on running it. */
const OPTIMISE_LATER = ['--interrupt-budget=2000000', '--wasm-tiering-budget=1000000000'];
const COLLECT_SELDOM = ['--min-semi-space-size=16', '--single-threaded-gc'];

/** `#core/...` then leads to the source. The command and HiGHS's thread still come from the build. */
const FROM_SOURCE = '--conditions=ridepass-test';

const args = process.argv.slice(2);
const long = args.find((arg) => /^--long(=\d+)?$/.test(arg));
const flags = args.filter((arg) => arg.startsWith('-') && arg !== long);
const names = args.filter((arg) => !arg.startsWith('-')).map(normalize);

const folderOf = (file) => file.split(sep)[1];
const isWanted = (file) =>
  names.length > 0 ? names.includes(folderOf(file)) || names.includes(file) : !APART.includes(folderOf(file));
const files = readdirSync('tests', { recursive: true })
  .map((file) => join('tests', file))
  .filter((file) => file.endsWith('.test.js') && isWanted(file))
  .sort();
if (files.length === 0) throw new Error(`no tests in ${names.join(', ')}`);

/** V8 counts the work of only such code as loads after the inspector has asked. */
const needsOwnProcess = (file) => readFileSync(file, 'utf8').includes('node:inspector');

/** Writes a file for each process into the folder, named so that Node, which sorts them, keeps their order. */
function groupedEntries(folder) {
  const shared = GROUPS.map((folders) =>
    files.filter((file) => folders.includes(folderOf(file)) && !needsOwnProcess(file)),
  );
  const alone = files.filter((file) => !shared.flat().includes(file)).map((file) => [file]);
  const runner = JSON.stringify(import.meta.resolve('./test-together.js'));
  return [...shared, ...alone]
    .filter((group) => group.length > 0)
    .map((group, at) => {
      const entry = join(folder, `${String(at).padStart(3, '0')}-${folderOf(group[0])}.mjs`);
      writeFileSync(
        entry,
        `import { runTogether } from ${runner};\nrunTogether(${JSON.stringify(group)});\n`,
      );
      return entry;
    });
}

function run(entries, { v8Flags = [], variables = {} } = {}) {
  const env = { ...process.env, ...variables };
  // Node reads these certificates each time it starts, and only an install has a use for them.
  if (!names.some((name) => name.includes('package'))) delete env.NODE_EXTRA_CA_CERTS;
  // Node would leave one core idle. A flag that the caller gives comes later, and wins.
  const call = [...v8Flags, FROM_SOURCE, '--test', `--test-concurrency=${availableParallelism()}`, ...flags];
  return spawnSync(process.execPath, [...call, ...entries], { stdio: 'inherit', env }).status ?? 1;
}

/** V8's flags differ between versions of Node, and an unknown one is fatal. */
function tuning() {
  const known = execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' });
  const isKnown = (flag) => known.includes(`  ${flag.split('=')[0]} (`);
  const preload = JSON.stringify(resolve('scripts/test-tuning.cjs'));
  return {
    v8Flags: COLLECT_SELDOM.filter(isKnown),
    variables: {
      TEST_V8_FLAGS: OPTIMISE_LATER.filter(isKnown).join(' '),
      NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --require ${preload}`,
    },
  };
}

function runQuickly() {
  const folder = mkdtempSync(join(tmpdir(), 'ridepass-tests-'));
  try {
    return run(files.length === 1 ? files : groupedEntries(folder), tuning());
  } finally {
    rmSync(folder, { recursive: true });
  }
}

copySource();
if (long) process.exitCode = run(files, { variables: { LONG: long.split('=')[1] ?? '1' } });
else if (files.some((file) => APART.includes(folderOf(file)))) process.exitCode = run(files);
else process.exitCode = runQuickly();
