// Keeping the page from acting or moving under a finger.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

const DOUBLE_CLICK_MILLISECONDS = 500;
const LONGEST_ARRIVAL_MILLISECONDS = 2000;

/** Covers the place of a click for a moment, as something else may be there by the second of a double click. */
export function catchSecondClick({ detail, clientX, clientY }: MouseEvent): void {
  // A key was pressed.
  if (detail === 0) return;
  const cover = document.body.appendChild(document.createElement('div'));
  cover.className = 'click-cover';
  cover.style.translate = `${clientX}px ${clientY}px`;
  cover.onmousedown = (event) => event.preventDefault();
  cover.animate(null, DOUBLE_CLICK_MILLISECONDS).onfinish = () => cover.remove();
}

/** The editor in the middle of the screen stays there when a new `answer` above it takes more or less room. */
export function useSteadyEditors(answer: unknown): void {
  const before = useMemo(() => {
    const editor = document.elementFromPoint(innerWidth / 2, innerHeight / 2)?.closest('.travel, .fares');
    return editor && { editor, top: editor.getBoundingClientRect().top };
  }, [answer]);
  useLayoutEffect(() => {
    const shift = before?.editor.isConnected ? before.editor.getBoundingClientRect().top - before.top : 0;
    if (Math.abs(shift) >= 1) scrollBy(0, shift);
  }, [before]);
}

/** A first answer comes in parts. It has arrived once it has been whole, or has kept the rider waiting. Later ones take its room. */
export function useArrival(isWhole: boolean): boolean {
  const [isOverdue, setOverdue] = useState(false);
  const wasWhole = useRef(false);
  wasWhole.current ||= isWhole;
  useEffect(() => {
    const timer = setTimeout(setOverdue, LONGEST_ARRIVAL_MILLISECONDS, true);
    return () => clearTimeout(timer);
  }, []);
  return wasWhole.current || isOverdue;
}
