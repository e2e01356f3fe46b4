import type { VNode } from 'preact';
import { counted } from '../../model/words.js';
import type { Draft } from '../draft/draft.js';
import { download } from '../keep/download.js';
import type { Solving } from '../work/use-solver.js';
import { Button, Card } from './controls.js';
import { DatedLines } from './dated-lines.js';
import { usePrinting } from './hooks.js';

const PLAN_FILES = [
  ['ics', 'Calendar'],
  ['csv', 'CSV'],
  ['json', 'JSON'],
] as const;

export function ShoppingCard({
  solving: { outcome, phase, downloadPlan },
  draft,
}: {
  solving: Solving;
  draft: Draft;
}): VNode {
  const view = outcome?.type === 'plan' ? outcome.view : undefined;
  const printing = usePrinting();
  const downloadProblem = async (): Promise<void> =>
    download('ridepass.yaml', (await import('../keep/problem-file.js')).problemFile(draft));
  return (
    <Card
      title="Shopping list"
      name="shopping"
      tools={
        <>
          {view && <span class="hint">{counted(view.toBuy, 'ticket')}</span>}
          <Button look="quiet" icon="print" label="Print" onClick={() => print()} />
        </>
      }
    >
      {view?.purchases.length ? (
        <DatedLines lines={view.purchases} label="Tickets to buy" isWhole={printing} />
      ) : (
        <p class="hint">{view ? 'Nothing to buy.' : 'No plan yet.'}</p>
      )}
      <div class="downloads">
        {PLAN_FILES.map(([format, name]) => (
          <Button
            key={format}
            icon="download"
            label={`Download the plan: ${name}`}
            disabled={!view || phase === 'waiting'}
            onClick={() => downloadPlan(format)}
          >
            {name}
          </Button>
        ))}
        <Button icon="download" label="Download the problem" onClick={downloadProblem}>
          Problem
        </Button>
      </div>
    </Card>
  );
}
