import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Format } from '../../report/formats.js';
import type { Draft } from '../draft/draft.js';
import { download } from '../keep/download.js';
import type { Outcome, Reply, Request } from './messages.js';
import type { PlanView } from './view.js';

const TIME_LIMIT = 30;
/** Edits closer than this, as in a stroke, are solved when they pause: redrawing a plan for each would drop frames. */
const BURST_MILLISECONDS = 150;

export interface Solving {
  /** Until the first result for the present draft arrives, this is the last one for an earlier draft. */
  readonly outcome?: Outcome;
  /** The last plan, even if the outcome has since been something else. */
  readonly view?: PlanView;
  readonly phase: 'waiting' | 'searching' | 'done';
  readonly stop: () => void;
  /** Searches again, with no time limit. */
  readonly persist: () => void;
  readonly downloadPlan: (format: Format) => void;
}

/** The worker's latest word. With no serial, it holds for every solve. */
type Heard = Pick<Solving, 'outcome' | 'view' | 'phase'> & { readonly serial?: number };

/** Solves the draft in a worker, and again whenever it changes. */
export function useSolver(draft: Draft): Solving {
  const [heard, setHeard] = useState<Heard>({ phase: 'waiting' });
  const [endless, setEndless] = useState<{ problem: Draft }>();
  const latest = useRef({ serial: 0, changedAt: 0 }).current;
  const problem = useMemo(() => draft, [draft.currency, draft.riders, draft.fares, draft.held]);
  const serial = useMemo(() => ++latest.serial, [problem, endless]);

  const send = useMemo(() => {
    const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'report') download(`plan.${data.format}`, data.content);
      else if (data.serial === latest.serial) {
        const { outcome, isFinal } = data;
        setHeard(({ view }) => ({
          serial: data.serial,
          outcome,
          view: outcome.type === 'plan' ? outcome.view : view,
          phase: isFinal ? 'done' : 'searching',
        }));
      }
    };
    worker.onerror = () =>
      setHeard({
        outcome: { type: 'no plan', reason: 'The solver could not be loaded. Reload the page to try again.' },
        phase: 'done',
      });
    return (request: Request) => worker.postMessage(request);
  }, []);

  useLayoutEffect(() => {
    const isBurst = Date.now() - latest.changedAt < BURST_MILLISECONDS;
    latest.changedAt = Date.now();
    const timeLimit = endless?.problem === problem ? Infinity : TIME_LIMIT;
    const timer = setTimeout(
      () => send({ type: 'solve', serial, draft: problem, timeLimit }),
      isBurst ? BURST_MILLISECONDS : 0,
    );
    return () => clearTimeout(timer);
  }, [serial]);

  return {
    outcome: heard.outcome,
    view: heard.view,
    phase: (heard.serial ?? serial) === serial ? heard.phase : 'waiting',
    stop: () => send({ type: 'stop' }),
    persist: () => setEndless({ problem }),
    downloadPlan: (format) => send({ type: 'report', format }),
  };
}
