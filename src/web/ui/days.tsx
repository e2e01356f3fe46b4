import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../model/problem.js';
import { counted } from '../../model/words.js';
import { addRider, nextId, remove } from '../draft/edits.js';
import { badgesOf } from '../draft/words.js';
import type { History } from '../keep/history.js';
import type { Workspace } from '../keep/workspace.js';
import { Calendar } from './calendar.js';
import { Badge, Button, Card, type Form, hueOf, Input, Select, typedIn } from './controls.js';
import { Patterns } from './patterns.js';

interface Props extends Form {
  readonly workspace: Workspace;
  readonly history: History;
  readonly onFiles: (files: File[]) => void;
}

/** The riders, and the calendar of the chosen one. */
export function DaysCard({ workspace, history, onFiles, ...form }: Props): VNode {
  const { draft, edit, faults } = form;
  const { riders, ridesPerDay } = draft;
  const [chosenId, choose] = useState(riders[0].id);
  const chooser = useRef<HTMLInputElement>(null);
  const rider = riders.find(({ id }) => id === chosenId) ?? riders[0];
  const badges = badgesOf(riders.map(({ name }) => name));
  const add = (): void => {
    choose(nextId(riders));
    edit(addRider);
  };
  const takeFiles = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    onFiles([...(input.files ?? [])]);
    input.value = '';
  };
  const tools = (
    <>
      <Button
        look="quiet"
        icon="undo"
        label="Undo"
        disabled={history.past.length === 0}
        onClick={workspace.undo}
      />
      <Button
        look="quiet"
        icon="redo"
        label="Redo"
        disabled={history.future.length === 0}
        onClick={workspace.redo}
      />
      <Button
        icon="upload"
        label="Import a table, a calendar or a problem file"
        onClick={() => chooser.current?.click()}
      >
        Import
      </Button>
      <input ref={chooser} type="file" multiple hidden onChange={takeFiles} />
    </>
  );
  return (
    <Card title="Who travels when" name="days" tools={tools}>
      <fieldset class="riders" aria-label="Whose days to paint">
        {riders.map(({ id, name, days }, index) => (
          <label key={id} class={`rider ${hueOf(index)}`}>
            <input type="radio" name="rider" checked={id === rider.id} onChange={() => choose(id)} />
            <Badge rider={index} text={badges[index]} />
            <bdi>{name || 'No name'}</bdi>
            {faults.has(`riders.${id}.name`) ? (
              <small class="fault">check the name</small>
            ) : (
              <small>{counted(days.size, 'day')}</small>
            )}
          </label>
        ))}
        <Button look="quiet" icon="add" disabled={riders.length >= LIMITS.riders} onClick={add}>
          Add rider
        </Button>
      </fieldset>
      <div class="fields rider-fields">
        <Input label="Rider's name" {...typedIn(form, 'riders', rider, 'name')} />
        <Button
          look="quiet"
          icon="remove"
          label={`Remove ${rider.name}`}
          disabled={riders.length === 1}
          onClick={() => edit((now) => remove(now, 'riders', rider.id))}
        />
        <Select
          label="Paint each day with"
          value={ridesPerDay}
          choices={[...new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 20, ridesPerDay])].map((rides) => [
            rides,
            counted(rides, 'ride'),
          ])}
          onChange={(rides) => edit((now) => ({ ...now, ridesPerDay: rides }))}
        />
      </div>
      <Calendar draft={draft} edit={edit} rider={rider} />
      <Patterns draft={draft} edit={edit} rider={rider} />
    </Card>
  );
}
