import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

async function loadAll(files) {
  for (const file of files) await import(pathToFileURL(file));
}

/** Runs the test files in this one process. */
export function runTogether(files) {
  // Their tests queue behind this one, so none runs while another file is loading.
  const loaded = loadAll(files);
  test('the files that share a process load', () => loaded);
}
