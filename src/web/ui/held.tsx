import type { VNode } from 'preact';
import { LIMITS } from '../../model/problem.js';
import type { DraftHeld } from '../draft/draft.js';
import { addHeld, remove, update } from '../draft/edits.js';
import { Button, Card, type Form, focusCard, Input, Select, typedIn } from './controls.js';

export function HeldCard(form: Form): VNode {
  const { draft, edit } = form;
  return (
    <Card title="Tickets you already have" name="held">
      <p class="hint">The plan uses them where that saves money.</p>
      <ul class="entries">
        {draft.held.map((held, index) => (
          <HeldForm key={held.id} {...form} held={held} name={`held ticket ${index + 1}`} />
        ))}
      </ul>
      <Button
        icon="add"
        disabled={draft.fares.length === 0 || draft.held.length >= LIMITS.held}
        onClick={() => edit(addHeld)}
      >
        Add a ticket
      </Button>
    </Card>
  );
}

function HeldForm({ held, name, ...form }: Form & { held: DraftHeld; name: string }): VNode {
  const { edit, faults } = form;
  const { fares, riders } = form.draft;
  const fare = fares.find(({ id }) => id === held.fare) ?? fares[0];
  const set = (fields: Partial<DraftHeld>): void => edit((now) => update(now, 'held', held.id, fields));
  const removeHeld = (): void => {
    focusCard('held');
    edit((now) => remove(now, 'held', held.id));
  };
  return (
    <li>
      <fieldset aria-label={name}>
        <div class="fields">
          <Select
            label="Fare"
            size="long"
            value={held.fare}
            choices={fares.map(({ id, name }) => [id, name])}
            onChange={(id) => set({ fare: id })}
          />
          <Select<number | null>
            label="Held by"
            size="long"
            value={held.rider}
            fault={faults.get(`held.${held.id}.rider`)}
            choices={[[null, 'anyone'], ...riders.map(({ id, name }) => [id, name] as const)]}
            onChange={(rider) => set({ rider })}
          />
        </div>
        <div class="fields">
          {fare.unit !== 'unlimited' && (
            <Input
              label={fare.unit === 'days' ? 'Days left' : 'Rides left'}
              size="short"
              kind="numeric"
              placeholder="all"
              {...typedIn(form, 'held', held, 'left')}
            />
          )}
          <Input label="Valid until" size="long" kind="date" {...typedIn(form, 'held', held, 'until')} />
          <Button look="quiet" icon="remove" label={`Remove ${name}`} onClick={removeHeld} />
        </div>
      </fieldset>
    </li>
  );
}
