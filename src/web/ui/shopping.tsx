import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { longDate } from '../../model/dates.js';
import { counted, grouped } from '../../model/words.js';
import type { Draft } from '../draft/draft.js';
import { download } from '../keep/download.js';
import type { Solving } from '../work/use-solver.js';
import type { Line } from '../work/view.js';
import { Button, Card } from './controls.js';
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
        <DatedLines lines={view.purchases} label="Tickets to buy" />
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

/** Few enough to redraw on every stroke. */
const FIRST_LINES = 60;

/** Scrolls on a screen, and is whole on paper. */
export function DatedLines({ lines, label }: { lines: readonly Line[]; label: string }): VNode {
  const [most, setMost] = useState(FIRST_LINES);
  const shown = usePrinting() ? lines : lines.slice(0, most);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="lines" tabIndex={0} aria-label={label}>
      <ol>
        {shown.map(({ day, text, note, price }, index) => (
          <li key={index} class={day === lines[index - 1]?.day ? 'same-day' : undefined}>
            <time>{longDate(day)}</time>
            <span>
              {text} {note && <small>{note}</small>}
            </span>
            <b>{price}</b>
          </li>
        ))}
      </ol>
      {shown.length < lines.length && (
        <Button look="quiet" onClick={() => setMost(most + 2000)}>
          Show more ({grouped(lines.length - shown.length)} to go)
        </Button>
      )}
    </section>
  );
}
