import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { fromIso, isoDate } from '../../model/dates.js';
import { counted } from '../../model/words.js';
import type { DateOrder, ReadOptions } from '../../read/options.js';
import type { Import } from '../work/importing.js';
import { Check, Input, Select } from './controls.js';

const MEANINGS = [
  ['', 'choose…'],
  ['no', 'no travel'],
  ['yes', 'a travel day'],
  ...[1, 2, 3, 4].map((rides) => [String(rides), counted(rides, 'ride')] as const),
] as const;
const ORDERS = [
  [undefined, 'choose…'],
  ['dmy', '3 April'],
  ['mdy', 'March 4'],
] as const;

interface Props {
  readonly result: Import;
  readonly options: ReadOptions;
  readonly onChange: (options: ReadOptions) => void;
}

/** The command line's reading options as fields. Most appear only once the advice on a fault has named their flag. */
export function ImportOptions({ result: { kinds, faults, warnings }, options, onChange }: Props): VNode {
  const advice = useRef(new Set<string>()).current;
  for (const { remedy } of [...faults, ...warnings]) advice.add(remedy);
  const named = (pattern: RegExp): string[] => [
    ...new Set([...advice].flatMap((remedy) => pattern.exec(remedy)?.slice(1).find(Boolean) ?? [])),
  ];
  const asks = (flag: string): boolean => [...advice].some((remedy) => remedy.includes(`--${flag}`));

  const set = (fields: ReadOptions): void => onChange({ ...options, ...fields });
  const { cells = [], ignoreColumns = [] } = options;
  const isCalendar = kinds.includes('calendar');
  const date = (label: string, key: 'from' | 'to'): VNode => {
    const day = options[key];
    return (
      <Input
        label={label}
        kind="date"
        value={day === undefined ? '' : isoDate(day)}
        onInput={(text) => set({ [key]: text === '' ? undefined : fromIso(text) })}
      />
    );
  };
  return (
    <div class="fields">
      {asks('sheet') && (
        <Input
          label="Name of the sheet"
          value={options.sheet ?? ''}
          onInput={(sheet) => set({ sheet: sheet || undefined })}
        />
      )}
      {asks('date-order') && (
        <Select<DateOrder | undefined>
          label="03/04 means"
          value={options.dateOrder}
          choices={ORDERS}
          onChange={(dateOrder) => set({ dateOrder })}
        />
      )}
      {named(/--cell (?:"(.*?)"|(\S+))=no/).map((word) => (
        <Select<string>
          key={word}
          label={`“${word}” means`}
          value={cells.find(([known]) => known === word)?.[1] ?? ''}
          choices={MEANINGS}
          onChange={(meaning) =>
            set({
              cells: [
                ...cells.filter(([known]) => known !== word),
                ...(meaning ? [[word, meaning] as const] : []),
              ],
            })
          }
        />
      ))}
      {named(/--ignore-column "(.*?)"[. ]/).map((column) => (
        <Check
          key={column}
          label={`Leave out the column “${column}”`}
          checked={ignoreColumns.includes(column)}
          onChange={(out) =>
            set({
              ignoreColumns: out
                ? [...ignoreColumns, column]
                : ignoreColumns.filter((other) => other !== column),
            })
          }
        />
      ))}
      {asks('row-per-ride') && (
        <Check
          label="Each row is one ride"
          checked={options.rowPerRide ?? false}
          onChange={(rowPerRide) => set({ rowPerRide })}
        />
      )}
      {isCalendar && (
        <Input
          label="Only events that mention"
          size="long"
          placeholder="anything"
          value={options.match ?? ''}
          onInput={(match) => set({ match: match || undefined })}
        />
      )}
      {isCalendar && (
        <Select<string | undefined>
          label="Time zone"
          size="long"
          value={options.timezone}
          choices={[
            [undefined, "the calendar's own"],
            ...Intl.supportedValuesOf('timeZone').map((zone) => [zone, zone] as const),
          ]}
          onChange={(timezone) => set({ timezone })}
        />
      )}
      {(isCalendar || asks('to') || asks('from')) && (
        <div class="fields">
          {date('Plan from', 'from')}
          {date('Plan until', 'to')}
        </div>
      )}
    </div>
  );
}
