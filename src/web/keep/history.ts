import type { Draft } from '../draft/draft.js';

const MOST_STEPS = 200;

/** A draft, with those before and after it. */
export interface History {
  readonly past: readonly Draft[];
  readonly draft: Draft;
  readonly future: readonly Draft[];
  /** What made the last change: a stroke, or typing in one field. */
  readonly step?: unknown;
}

export function changed(history: History, draft: Draft, step: unknown): History {
  if (draft === history.draft) return history;
  const continues = step !== undefined && step === history.step;
  return {
    past: continues ? history.past : [...history.past, history.draft].slice(-MOST_STEPS),
    draft,
    future: [],
    step,
  };
}

export function undone(history: History): History {
  const { past, draft, future } = history;
  return past.length === 0
    ? history
    : { past: past.slice(0, -1), draft: past[past.length - 1], future: [draft, ...future] };
}

export function redone(history: History): History {
  const { past, draft, future } = history;
  return future.length === 0
    ? history
    : { past: [...past, draft], draft: future[0], future: future.slice(1) };
}
