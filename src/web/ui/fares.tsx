import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { WEEKDAYS } from '../../model/dates.js';
import { LIMITS } from '../../model/problem.js';
import { type DraftFare, isCounted } from '../draft/draft.js';
import { addFare, remove, update } from '../draft/edits.js';
import { describeFare } from '../draft/words.js';
import { Button, Card, Check, type Form, focusCard, Input, Select, typedIn } from './controls.js';

const UNIT_CHOICES = [
  ['rides', 'rides'],
  ['days', 'travel days'],
  ['unlimited', 'unlimited travel'],
] as const;
const PERIOD_CHOICES = [
  ['days', 'days'],
  ['weeks', 'weeks'],
  ['months', 'months'],
  ['years', 'years'],
  ['calendar week', 'a calendar week'],
  ['calendar month', 'a calendar month'],
  ['calendar year', 'a calendar year'],
  ['forever', 'no expiry'],
] as const;
const SHARING_CHOICES = [
  ['personal', 'one person'],
  ['handover', 'handed over, one person a day'],
  ['together', 'several people together'],
] as const;

export function FaresCard(form: Form): VNode {
  const { draft, edit, faults } = form;
  return (
    <Card title="Fares on sale" name="fares">
      <ul class="entries">
        {draft.fares.map((fare) => (
          <FareForm key={fare.id} {...form} fare={fare} />
        ))}
      </ul>
      <div class="fields spread">
        <Button icon="add" disabled={draft.fares.length >= LIMITS.fares} onClick={() => edit(addFare)}>
          Add a fare
        </Button>
        <Input
          label="Currency"
          size="short"
          placeholder="none"
          value={draft.currency}
          fault={faults.get('currency')}
          onInput={(currency) => edit((now) => ({ ...now, currency }), 'currency')}
        />
      </div>
    </Card>
  );
}

function FareForm({ fare, ...form }: Form & { fare: DraftFare }): VNode {
  const { draft, edit, faults } = form;
  const { id, unit, period, sharing, riders } = fare;
  const set = (fields: Partial<DraftFare>): void => edit((now) => update(now, 'fares', id, fields));
  const typed = (key: 'name' | 'price' | 'allowance' | 'length' | 'maxRiders'): ReturnType<typeof typedIn> =>
    typedIn(form, 'fares', fare, key);

  // The rules unfold for a new fare, and for a fault in them.
  const rules = useRef<HTMLDetailsElement>(null);
  const needsRules =
    fare.price === '' ||
    ['allowance', 'length', 'period', 'maxRiders'].some((key) => faults.has(`fares.${id}.${key}`));
  useLayoutEffect(() => {
    if (needsRules && rules.current) rules.current.open = true;
  }, [needsRules]);

  const removeFare = (): void => {
    focusCard('fares');
    edit((now) => remove(now, 'fares', id));
  };
  return (
    <li>
      <fieldset aria-label={`Fare ${fare.name}`}>
        <div class="fields">
          <Input label="Name" size="long" {...typed('name')} />
          <Input label="Price" size="short" kind="decimal" {...typed('price')} />
          <Button look="quiet" icon="remove" label={`Remove ${fare.name}`} onClick={removeFare} />
        </div>
        <details ref={rules}>
          <summary>{describeFare(fare, draft)}</summary>
          <div class="fields">
            {unit !== 'unlimited' && (
              <Input label="Good for" size="short" kind="numeric" {...typed('allowance')} />
            )}
            <Select
              label="Counts"
              value={unit}
              choices={UNIT_CHOICES}
              onChange={(next) => set({ unit: next })}
            />
            {isCounted(period) && <Input label="Within" size="short" kind="numeric" {...typed('length')} />}
            <Select
              label="Period"
              value={period}
              choices={PERIOD_CHOICES}
              fault={faults.get(`fares.${id}.period`)}
              onChange={(next) => set({ period: next })}
            />
            {period === 'calendar week' && (
              <Select
                label="Weeks start on"
                value={fare.weekStarts}
                choices={[...WEEKDAYS.entries()]}
                onChange={(weekStarts) => set({ weekStarts })}
              />
            )}
          </div>
          <div class="fields">
            <Select
              label="Used by"
              value={sharing}
              choices={SHARING_CHOICES}
              onChange={(next) => set({ sharing: next })}
            />
            {sharing === 'together' && (
              <Input label="At most" size="short" kind="numeric" placeholder="any" {...typed('maxRiders')} />
            )}
            <Check
              label="Only for some riders"
              checked={riders !== null}
              onChange={(some) => set({ riders: some ? draft.riders.map((rider) => rider.id) : null })}
            />
          </div>
          {riders && (
            <div class="fields">
              {draft.riders.map((rider) => (
                <Check
                  key={rider.id}
                  label={rider.name || 'No name'}
                  checked={riders.includes(rider.id)}
                  onChange={(may) =>
                    set({
                      riders: may ? [...riders, rider.id] : riders.filter((other) => other !== rider.id),
                    })
                  }
                />
              ))}
            </div>
          )}
        </details>
      </fieldset>
    </li>
  );
}
