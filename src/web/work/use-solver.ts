import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Format } from '../../report/formats.js';
import type { Draft } from '../draft/draft.js';
import { download } from '../keep/download.js';
import type { Outcome, Reply, Request } from './messages.js';
import type { PlanView } from './view.js';

const TIME_LIMIT = 30;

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

/** Solves the draft in a worker, and again whenever it changes. */
export function useSolver(draft: Draft): Solving {
  const [state, setState] = useState<Pick<Solving, 'outcome' | 'view' | 'phase'>>({ phase: 'waiting' });
  const serial = useRef(0);
  const send = useMemo(() => {
    const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'report') download(`plan.${data.format}`, data.content);
      else if (data.serial === serial.current) {
        const { outcome, isFinal } = data;
        setState(({ view }) => ({
          outcome,
          view: outcome.type === 'plan' ? outcome.view : view,
          phase: isFinal ? 'done' : 'searching',
        }));
      }
    };
    worker.onerror = () =>
      setState({
        outcome: { type: 'no plan', reason: 'The solver could not be loaded. Reload the page to try again.' },
        phase: 'done',
      });
    return (request: Request) => worker.postMessage(request);
  }, []);

  const solve = (timeLimit: number): void => {
    send({ type: 'solve', serial: ++serial.current, draft, timeLimit });
    setState((last) => ({ ...last, phase: 'waiting' }));
  };
  useLayoutEffect(() => solve(TIME_LIMIT), [draft.currency, draft.riders, draft.fares, draft.held]);

  return {
    ...state,
    stop: () => send({ type: 'stop' }),
    persist: () => solve(Infinity),
    downloadPlan: (format) => send({ type: 'report', format }),
  };
}
