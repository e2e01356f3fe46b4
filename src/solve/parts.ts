import type { Budget } from './budget.js';
import type { Incumbent } from './incumbent.js';

/** The interface of every engine: improve `best` until it is proven, the budget is spent or ideas run out. */
export type Engine<Problem, Plan> = (
  problem: Problem,
  best: Incumbent<Plan>,
  budget: Budget,
) => Promise<void>;

export interface Part<Problem, Plan> {
  readonly problem: Problem;
  readonly best: Incumbent<Plan>;
  /** Tried in order. */
  readonly engines: Engine<Problem, Plan>[];
}

/**
 * Works on independent parts. Every part meets its first engine before any meets its second, and each gets an
 * equal share of the time left, so one hard part cannot starve the rest. A part whose share ran out gets
 * another turn if the others leave it much more.
 */
export async function solveParts<Problem, Plan>(
  parts: readonly Part<Problem, Plan>[],
  budget: Budget,
): Promise<void> {
  for (let stage = 0; ; stage++) {
    let open = parts.filter((part) => !part.best.proven && stage < part.engines.length);
    if (open.length === 0) return;
    for (let lastShare = 0; open.length > 0 && budget.secondsLeft / open.length > 2 * lastShare; ) {
      lastShare = budget.secondsLeft / open.length;
      const cutShort: typeof open = [];
      for (const [index, part] of open.entries()) {
        if (budget.spent) return;
        const share = budget.share(1 / (open.length - index));
        await part.engines[stage](part.problem, part.best, share);
        if (!part.best.proven && share.spent) cutShort.push(part);
        await budget.pause();
      }
      open = cutShort;
    }
  }
}
