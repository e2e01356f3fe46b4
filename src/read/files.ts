import type { Fault } from '../model/errors.js';
import type { DateRange, Problem } from '../model/problem.js';
import { Findings, type Source } from './place.js';
import { ProblemDraft } from './problem.js';
import { readYaml } from './yaml.js';

export interface InputFile {
  readonly name: string;
  /** May throw an `InputError`. */
  readonly bytes: () => Uint8Array;
}

export interface Reading {
  readonly problem: Problem;
  readonly warnings: readonly Fault[];
}

/** Merges files into one problem, or throws an `InputError` with the faults of all of them. */
export async function readFiles(files: readonly InputFile[], range: DateRange): Promise<Reading> {
  const findings = new Findings();
  const sources: Source[] = [];
  for (const { name, bytes } of files)
    sources.push(...((await findings.attempt(() => readYaml(bytes(), name, findings.warn))) ?? []));
  const problem = new ProblemDraft(sources, range, findings).finish();
  return { problem, warnings: findings.warnings };
}
