import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isClassic } from '../draft/draft.js';
import { splitsChoice, travelOn } from '../draft/travel.js';
import { datedDaysOf } from '../draft/trips.js';
import { remaindersOf } from '../draft/wallet.js';
import type { Opened, Workspace } from '../keep/workspace.js';
import { useSolver } from '../work/use-solver.js';
import { Button, type Form, focusCard, goToCard } from './controls.js';
import { CostCards } from './costs.js';
import { DaysCard } from './days/card.js';
import { FaresCard } from './fares/card.js';
import { Header } from './header.js';
import { HeldCard } from './held.js';
import { useDrop, useHolidays, useTariff, useToday } from './hooks.js';
import { ImportDialog } from './import-dialog.js';
import { late } from './late.js';
import { Notices } from './notices.js';
import { PictureCard } from './picture.js';
import { ShoppingCard } from './shopping.js';
import { Start } from './start.js';
import { useArrival, useSteadyEditors } from './steady.js';
import { Summary } from './summary.js';

const ClassicCard = late(async () => (await import('./classic.js')).ClassicCard);
const SharesCard = late(async () => (await import('./shares.js')).SharesCard);

const NO_FAULTS = new Map<string, string>();

export function App({ workspace }: { workspace: Workspace }): VNode | null {
  return workspace.opened ? <Page workspace={workspace} opened={workspace.opened} /> : null;
}

function Page({ workspace, opened }: { workspace: Workspace; opened: Opened }): VNode {
  const { draft } = opened.history;
  const today = useToday();
  useHolidays(draft.holidays, today);
  const hasTariff = useTariff(draft.tariff);
  const [files, setFiles] = useState<readonly File[]>([]);
  /** Counts imports: each starts the calendar afresh, on the days that came in. */
  const [imports, setImports] = useState(0);
  const isDragging = useDrop(setFiles);
  useEffect(() => listenForUndo(workspace), [workspace]);
  // The last answer to a question takes its own button away.
  const asked = useRef(draft.question);
  useLayoutEffect(() => {
    if (asked.current !== null && draft.question === null && opened.history.past.length > 0) {
      focusCard('summary');
      scrollTo(0, 0);
    }
    asked.current = draft.question;
  }, [draft.question]);

  const form = { draft, edit: workspace.edit, faults: NO_FAULTS, today };
  return (
    <>
      <Header workspace={workspace} opened={opened} />
      <main class={isDragging ? 'dragging' : undefined}>
        <Notices workspace={workspace} opened={opened} />
        {!hasTariff ? null : draft.question ? (
          <Start key={opened.serial} {...form} onFiles={setFiles} />
        ) : (
          <Solved {...form} workspace={workspace} opened={opened} imports={imports} onFiles={setFiles} />
        )}
      </main>
      <footer>
        <p>Everything is worked out and saved in this browser. Nothing is sent anywhere.</p>
        <p>
          <a href="licenses.txt">Licences</a>
        </p>
      </footer>
      {files.length > 0 && (
        <ImportDialog
          files={files}
          draft={draft}
          workspace={workspace}
          onImported={() => setImports(imports + 1)}
          onClose={() => setFiles([])}
        />
      )}
    </>
  );
}

interface SolvedProps extends Form {
  readonly workspace: Workspace;
  readonly opened: Opened;
  readonly imports: number;
  readonly onFiles: (files: File[]) => void;
}

/** The answer first, and then what it rests on. */
function Solved({ workspace, opened, imports, onFiles, ...given }: SolvedProps): VNode {
  const { draft, edit, today } = given;
  const solving = useSolver(draft, today);
  const { outcome, view } = solving;
  const isGroup = !isClassic(draft) && view?.period !== undefined && (view.plan?.riders.length ?? 0) > 1;
  useSteadyEditors(outcome);
  const hasArrived = useArrival(solving.isComplete && (!isGroup || Boolean(solving.shares)));
  const form = { ...given, faults: outcome?.type === 'faults' ? outcome.faults : NO_FAULTS };
  return (
    <div class={hasArrived ? 'columns' : 'columns arriving'}>
      <div class="lead">
        <Summary solving={solving} draft={draft} edit={edit} />
        {isClassic(draft) ? <ClassicCard {...form} /> : <Basis {...form} />}
        {isGroup && <SharesCard key={opened.serial} solving={solving} />}
        <CostCards solving={solving} draft={draft} />
        <ShoppingCard solving={solving} draft={draft} />
      </div>
      <div class="travel" key={`${opened.serial} ${imports}`}>
        <DaysCard {...form} workspace={workspace} history={opened.history} onFiles={onFiles} />
        <HeldCard {...form} />
      </div>
      <PictureCard key={opened.serial} solving={solving} />
      <FaresCard key={`fares ${opened.serial}`} {...form} />
    </div>
  );
}

/** What the answer rests on, with a short way to each part of it. */
function Basis({ draft, today }: Form): VNode {
  const isAssumed = remaindersOf(draft, today).some(({ assumed }) => assumed);
  const hasPastDays = draft.riders.some((rider) =>
    [...datedDaysOf(rider).keys()].some((day) => day < today && travelOn(draft, rider, day).legs.length > 0),
  );
  return (
    <div class="basis">
      <div class="fields">
        <Button onClick={() => goToCard('fares')}>Edit prices</Button>
        <Button onClick={() => goToCard('days')}>Edit days</Button>
        <Button onClick={() => goToCard('held')}>Your tickets</Button>
      </div>
      {draft.followsToday && draft.riders.some((rider) => splitsChoice(draft, rider, today)) && (
        <p class="warning">
          This week’s days are chosen from those that are left, as if you had not travelled yet. If you have,
          clear the days that you no longer need under “Edit days”.
        </p>
      )}
      {draft.followsToday && hasPastDays && (
        <p class="hint">
          Days before today are not in the total, as “Go on from today” is ticked under “Edit days”.
        </p>
      )}
      {isAssumed && (
        <p class="warning">
          What is left of your tickets is a guess, as some past days were unsure. Check it under “Your
          tickets”.
        </p>
      )}
    </div>
  );
}

/** Text fields and dialogs keep their own undo. Returns a way to stop listening. */
function listenForUndo({ undo, redo }: Workspace): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if ((event.target as Element).closest('input[type=text], textarea, dialog')) return;
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo)();
  };
  addEventListener('keydown', onKey);
  return () => removeEventListener('keydown', onKey);
}
