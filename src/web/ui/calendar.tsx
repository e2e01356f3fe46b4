import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { civil, type Day, dayOf, daysInMonth, MONTHS, today, WEEKDAYS, weekday } from '../../model/dates.js';
import { memo } from '../../model/memo.js';
import { counted } from '../../model/words.js';
import { type Draft, type DraftRider, type Edit, spanOf } from '../draft/draft.js';
import { paint } from '../draft/edits.js';
import { type Brush, paintByKey, usePointerPainting } from './brush.js';
import { Button, hueOf } from './controls.js';
import { useWidth } from './hooks.js';

const LEAST_MONTH_WIDTH = 230;
/** Other riders are hinted at by dots, up to this many. */
const MOST_DOTS = 4;

/** Months are counted from January of year 0. */
const monthOf = (day: Day): number => 12 * civil(day).year + civil(day).month - 1;
const spoken = memo(
  (day: Day) =>
    `${WEEKDAYS[weekday(day)]} ${civil(day).date} ${MONTHS[civil(day).month - 1]} ${civil(day).year}`,
);

export function Calendar({ draft, edit, rider }: { draft: Draft; edit: Edit; rider: DraftRider }): VNode {
  const [ref, width] = useWidth();
  const [cursor, setCursor] = useState(() => spanOf(draft.riders)?.[0] ?? today());
  const [first, setFirst] = useState(monthOf(cursor));
  const [isYear, setYear] = useState(false);
  const across = Math.min(3, Math.max(1, Math.floor(width / LEAST_MONTH_WIDTH)));
  const count = isYear ? 12 : across;
  const tabStop =
    monthOf(cursor) >= first && monthOf(cursor) < first + count
      ? cursor
      : dayOf(Math.floor(first / 12), (first % 12) + 1, 1);

  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    if (wantsFocus.current) ref.current?.querySelector<HTMLElement>(`[data-day="${cursor}"]`)?.focus();
    wantsFocus.current = false;
  }, [cursor]);

  const brush: Brush = {
    ridesOn: (day) => rider.days.get(day) ?? 0,
    rides: draft.ridesPerDay,
    paint: (days, rides, step) => edit((now) => paint(now, rider.id, days, rides), step),
    moveTo(day) {
      wantsFocus.current = day !== cursor;
      setCursor(day);
      setFirst(Math.min(monthOf(day), Math.max(first, monthOf(day) - count + 1)));
    },
  };
  const pointer = usePointerPainting(brush);
  return (
    <div class="calendar" ref={ref}>
      <div class="calendar-bar">
        <p id="calendar-help">
          Click or drag to paint. <span>Or use the arrow keys and Space; a digit sets the rides.</span>
        </p>
        <Button look="quiet" onClick={() => setYear(!isYear)}>
          {isYear ? 'Show less' : 'Show a year'}
        </Button>
        <Button look="quiet" icon="back" label="Earlier months" onClick={() => setFirst(first - count)} />
        <Button look="quiet" icon="forward" label="Later months" onClick={() => setFirst(first + count)} />
      </div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it listens on behalf of the grids inside it */}
      <div
        class={`months across-${across} ${hueOf(draft.riders.indexOf(rider))}`}
        {...pointer}
        onKeyDown={(event) => paintByKey(event, brush)}
      >
        {Array.from({ length: count }, (_, index) => (
          <Month
            key={first + index}
            month={first + index}
            riders={draft.riders}
            rider={rider}
            tabStop={tabStop}
          />
        ))}
      </div>
    </div>
  );
}

interface MonthProps {
  readonly month: number;
  readonly riders: readonly DraftRider[];
  readonly rider: DraftRider;
  readonly tabStop: Day;
}

function Month({ month, riders, rider, tabStop }: MonthProps): VNode {
  const [year, number] = [Math.floor(month / 12), (month % 12) + 1];
  const first = dayOf(year, number, 1);
  const length = daysInMonth(year, number);
  const mondays = Array.from(
    { length: Math.ceil((weekday(first) + length) / 7) },
    (_, week) => first - weekday(first) + 7 * week,
  );

  const cell = (day: Day): VNode => {
    if (day < first || day >= first + length) return <td key={day} />;
    const rides = rider.days.get(day) ?? 0;
    const others = riders.flatMap((other, index) => (other !== rider && other.days.has(day) ? index : []));
    const label = `${spoken(day)}: ${rides > 0 ? counted(rides, 'ride') : 'no travel'}${others.length > 0 ? `; ${counted(others.length, 'other rider')}` : ''}`;
    return (
      // biome-ignore lint/a11y/useAriaPropsSupportedByRole: in a grid, a td is a gridcell
      <td
        key={day}
        data-day={day}
        tabIndex={day === tabStop ? 0 : -1}
        aria-selected={rides > 0}
        aria-label={label}
      >
        {day - first + 1}
        <span class="beneath" data-rides={rides || undefined}>
          {rides === 0 && others.slice(0, MOST_DOTS).map((index) => <i key={index} class={hueOf(index)} />)}
        </span>
      </td>
    );
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table with this role is the usual date grid
    <table role="grid" aria-multiselectable="true" aria-describedby="calendar-help">
      <caption>
        {MONTHS[number - 1]} {year}
      </caption>
      <thead>
        <tr>
          {WEEKDAYS.map((name) => (
            <th key={name} scope="col" abbr={name}>
              {name.slice(0, 2)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {mondays.map((monday) => (
          <tr key={monday}>{WEEKDAYS.map((_, offset) => cell(monday + offset))}</tr>
        ))}
      </tbody>
    </table>
  );
}
