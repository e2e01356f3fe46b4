import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Outcome } from '../work/messages.js';
import type { Solving } from '../work/use-solver.js';
import type { PlanView } from '../work/view.js';
import { Button, Icon } from './controls.js';

function headlineOf(outcome?: Outcome): string {
  if (!outcome) return 'Working it out…';
  if (outcome.type === 'plan') return outcome.view.total;
  return outcome.type === 'faults' ? 'Something needs mending' : 'There is no plan';
}

/** The total and whether it is proven. A copy floats into view when this has scrolled away. */
export function Summary({ solving: { outcome, phase, stop, persist } }: { solving: Solving }): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const [isInView, setInView] = useState(true);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setInView(entries[entries.length - 1].isIntersecting),
      { threshold: 0.5 },
    );
    observer.observe(ref.current as HTMLElement);
    return () => observer.disconnect();
  }, []);

  const view = outcome?.type === 'plan' ? outcome.view : undefined;
  const isSearching = phase === 'searching';
  const verdict = view?.span && (
    <span class={view.proven ? 'verdict' : 'verdict unproven'}>
      <Icon name={view.proven ? 'proven' : 'unproven'} />
      {view.verdict}
    </span>
  );
  return (
    <section class="summary" aria-labelledby="summary-title" data-phase={phase}>
      <div class="stub" ref={ref}>
        <h2 id="summary-title">
          {isSearching ? 'Best so far' : view?.proven === false ? 'Best found' : 'Lowest cost'}
        </h2>
        <output aria-busy={phase !== 'done'}>
          <strong class={view ? 'total' : 'trouble'}>{headlineOf(outcome)}</strong> {verdict}
        </output>
      </div>
      <div class="counterfoil">
        {(isSearching || view?.proven === false) && (
          <div class="search">
            <p>
              {phase === 'done' ? 'The search has stopped.' : 'Searching for a cheaper plan, or for proof…'}
            </p>
            <Button onClick={phase === 'done' ? persist : stop}>
              {phase === 'done' ? 'Search longer' : 'Stop'}
            </Button>
          </div>
        )}
        {view && <Comparison view={view} />}
        {outcome?.type === 'no plan' && <p>{outcome.reason}</p>}
        {outcome?.type === 'faults' && (
          <div class="search">
            <p>
              {outcome.faults.get('') ??
                `Check the ${outcome.faults.size === 1 ? 'marked field' : 'marked fields'}.`}
            </p>
            {!outcome.faults.has('') && <Button onClick={showFault}>Show me</Button>}
          </div>
        )}
      </div>
      {!isInView && (
        <div class="floating" aria-hidden="true">
          <strong>{headlineOf(outcome)}</strong> {verdict}
        </div>
      )}
    </section>
  );
}

function showFault(): void {
  const field = document.querySelector<HTMLElement>('[aria-invalid=true]');
  const rider = document.querySelector<HTMLElement>('.rider:has(.fault) input');
  if (!field) rider?.click();
  (field ?? rider)?.focus();
}

function Comparison({ view: { span, saving, comparison } }: { view: PlanView }): VNode {
  if (!span) return <p>Nobody travels yet. Paint some days on the calendar.</p>;
  return (
    <>
      {saving && <p class="saving">{saving}</p>}
      {comparison.length > 0 && (
        <ul class="comparison">
          {comparison.map(({ label, price, share }) => (
            <li key={label}>
              <span>{label}</span>
              <i style={{ width: `${100 * share}%` }} />
              <span>{price}</span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
