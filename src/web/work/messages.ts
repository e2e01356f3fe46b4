// What the page and the solver's worker say to each other.
import type { Format } from '../../report/formats.js';
import type { Draft } from '../draft/draft.js';
import type { FieldFaults } from '../draft/faults.js';
import type { PlanView } from './view.js';

export type Request =
  /** Ends any earlier solve. */
  | { readonly type: 'solve'; readonly serial: number; readonly draft: Draft; readonly timeLimit: number }
  | { readonly type: 'stop' }
  /** Of the latest plan. */
  | { readonly type: 'report'; readonly format: Format };

export type Outcome =
  | { readonly type: 'plan'; readonly view: PlanView }
  | { readonly type: 'faults'; readonly faults: FieldFaults }
  | { readonly type: 'no plan'; readonly reason: string };

export type Reply =
  | {
      readonly type: 'outcome';
      readonly serial: number;
      readonly outcome: Outcome;
      readonly isFinal: boolean;
    }
  | { readonly type: 'report'; readonly format: Format; readonly content: Blob };
