// Keeps dist-test/ a copy of src/ without its types, to which `--conditions=ridepass-test` leads `ridepass` and
// `#core/...`. Module hooks would do without a copy, but every `import()` then waits on their thread.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'rolldown/utils';
import { writeModules } from './tariffs/modules.js';

const modulesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.d)\.[jt]s$/.test(file));
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;

function withoutTypes(path) {
  const { code, errors } = transformSync(path, readFileSync(path, 'utf8'), { tsconfig: false });
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  return code;
}

/** Whole or not at all, since other tests may be running. */
function write(path, text) {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, path);
}

/** Only what has changed is written again. */
export function copySource() {
  writeModules();
  mkdirSync('dist-test', { recursive: true });
  const sources = new Map(modulesIn('src').map((file) => [file.replace(/ts$/, 'js'), join('src', file)]));
  for (const file of modulesIn('dist-test'))
    if (!sources.has(file)) rmSync(join('dist-test', file), { force: true });
  for (const [file, source] of sources) {
    const copy = join('dist-test', file);
    if (changedAt(copy) <= changedAt(source)) write(copy, withoutTypes(source));
  }
}
