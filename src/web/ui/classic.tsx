import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../model/errors.js';
import { classicDraft } from '../draft/classic.js';
import { update } from '../draft/edits.js';
import { faultText } from '../draft/faults.js';
import { Button, Card, Check, Field, type Form, Input } from './controls.js';

export function ClassicCard({ draft, edit, faults }: Form): VNode {
  const [{ id, allowance, length, sharing }] = draft.fares;
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const number = (label: string, key: 'allowance' | 'length', value: string): VNode => (
    <Input
      label={label}
      kind="numeric"
      size="long"
      value={value}
      fault={faults.get(`fares.${id}.${key}`)}
      onInput={(typed) => edit((now) => update(now, 'fares', id, { [key]: typed }), `fares.${id}.${key}`)}
    />
  );
  const use = (): void => {
    try {
      const pasted = classicDraft(text, '');
      edit(() => pasted);
      setFault(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(faultText(error.faults[0]));
    }
  };
  return (
    <Card title="The classic puzzle" name="classic">
      <div class="fields">
        {number('A: rides on a ticket', 'allowance', allowance)}
        {number('B: days that it lasts', 'length', length)}
      </div>
      <Check
        label="Tickets change hands"
        checked={sharing !== 'personal'}
        onChange={(shared) =>
          edit((now) => update(now, 'fares', id, { sharing: shared ? 'handover' : 'personal' }))
        }
      />
      <div class="fields">
        <Field label="Or paste its text" fault={fault} size="long">
          {(wiring) => (
            <textarea
              {...wiring}
              rows={3}
              placeholder={'n A B\n1 0 1 …\n0 1 1 …'}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          )}
        </Field>
        <Button onClick={use}>Use this text</Button>
      </div>
    </Card>
  );
}
