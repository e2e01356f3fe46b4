import type { Day } from '../model/dates.js';
import { describeFault } from '../model/errors.js';
import { LIMITS, type Problem } from '../model/problem.js';
import { readDate, requireForwards } from '../read/dates.js';
import { readFiles } from '../read/files.js';
import { BadValue } from '../read/value.js';
import { type Arguments, type Flag, refuse } from './arguments.js';
import { inputName, readBytes } from './input.js';
import { printError } from './output.js';

/** The flags of every command that reads a problem. */
export const READING_FLAGS: Record<string, Flag> = {
  from: { value: 'DATE', help: 'leave out travel before this day' },
  to: { value: 'DATE', help: 'leave out travel after this day' },
  timezone: { value: 'ZONE', help: 'the zone of calendar dates, such as Europe/Berlin' },
};

function option<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadValue) refuse(`${name}: ${error.cause}`, error.remedy);
    throw error;
  }
}

/** Reads and merges the files, and prints their warnings. */
export async function loadProblem(args: Arguments, paths: readonly string[]): Promise<Problem> {
  if (paths.length === 0)
    refuse(
      'no problem file is given',
      'Name one or more, or - for standard input. ridepass init writes one to start from.',
    );
  const [from, to] = ['from', 'to'].map((name): Day | undefined =>
    args.has(name) ? option(`--${name}`, () => readDate(args.text(name))) : undefined,
  );
  option('--from and --to', () => requireForwards(from ?? -Infinity, to ?? Infinity));
  const files = paths.map((path) => ({
    name: inputName(path),
    bytes: () => readBytes(path, LIMITS.fileBytes),
  }));
  const { problem, warnings } = await readFiles(files, { from, to });
  for (const warning of warnings) printError(`ridepass: warning: ${describeFault(warning)}\n`);
  return problem;
}
