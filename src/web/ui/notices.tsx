import type { VNode } from 'preact';
import { download } from '../keep/download.js';
import type { Opened, Workspace } from '../keep/workspace.js';
import { Button } from './controls.js';

/** What is open, and anything that has gone wrong with keeping it. The first line is always there, so nothing jumps. */
export function Notices({ workspace, opened: { origin } }: { workspace: Workspace; opened: Opened }): VNode {
  const { shelf, badLink, saveFailed } = workspace;
  const about =
    origin === 'own'
      ? 'Your own problem, saved in this browser as you go.'
      : origin === 'link'
        ? 'A shared problem. If you change it, it is saved as a copy.'
        : origin.about;
  return (
    <div class="notices">
      <p class="about">
        {about}{' '}
        {origin !== 'own' && shelf.saved.length > 0 && (
          <Button look="quiet" onClick={() => workspace.openSaved()}>
            Back to your work
          </Button>
        )}
      </p>
      {badLink && (
        <p class="warning" role="alert">
          That link could not be read: it may be cut short, or from a newer ridepass. Ask for it again.
        </p>
      )}
      {saveFailed && (
        <p class="warning" role="alert">
          Your changes are not being saved: this browser's storage is full or blocked. Download the problem to
          keep it.
        </p>
      )}
      {shelf.unreadable.map((entry) => (
        <div class="warning" role="alert" key={entry.key}>
          <p>
            Some saved work could not be read. It may be damaged, or from a newer ridepass. It is kept as it
            is.
          </p>
          <Button icon="download" onClick={() => download('ridepass-saved.json', entry.text)}>
            Download it
          </Button>
          <Button onClick={() => confirm('Delete this saved work for good?') && workspace.discard(entry)}>
            Delete it
          </Button>
        </div>
      ))}
    </div>
  );
}
