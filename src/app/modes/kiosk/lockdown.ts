// Closes every way out of the page that a page can close.
// docs/exhibit/installing.md has the browser's flags for the rest.

/** The only keys that keep their usual meaning: those that move the focus, and press a button. */
const FOR_BUTTONS = new Set(['Tab', 'Enter', 'NumpadEnter', 'Space']);
const REFUSED = [
  'contextmenu',
  'selectstart',
  'dragstart',
  'dragover',
  'drop',
  'wheel',
  'gesturestart',
  'auxclick',
];
/** The mouse's buttons for back and forward. */
const SIDE_BUTTONS = [3, 4];

/** Makes Tab cycle through the page's buttons, so that it never reaches the browser's own. */
function wrapFocus(event: KeyboardEvent): void {
  const stops = [...document.querySelectorAll<HTMLElement>('button, [tabindex="0"]')].filter((stop) =>
    stop.checkVisibility(),
  );
  const at = stops.indexOf(document.activeElement as HTMLElement);
  event.preventDefault();
  stops.at(event.shiftKey ? Math.max(at, 0) - 1 : (at + 1) % stops.length)?.focus();
}

export function lockDown(): void {
  document.documentElement.classList.add('kiosk');
  // The health sheet is the one thing that scrolls.
  const refuse = (event: Event): unknown =>
    (event.type === 'wheel' && !(event as WheelEvent).ctrlKey && isInSheet(event)) || event.preventDefault();
  for (const type of REFUSED) addEventListener(type, refuse, { passive: false });
  addEventListener('mouseup', (event) => SIDE_BUTTONS.includes(event.button) && event.preventDefault());
  addEventListener('keydown', (event) => {
    const isPlain = !event.ctrlKey && !event.altKey && !event.metaKey;
    if (event.code === 'Tab') wrapFocus(event);
    else if (
      !isPlain ||
      !(FOR_BUTTONS.has(event.code) || (event.code.startsWith('Arrow') && isInSheet(event)))
    )
      event.preventDefault();
  });
}

const isInSheet = ({ target }: Event): boolean =>
  target instanceof Element && target.closest('.scrolls') !== null;

/** The events that browsers count as a user gesture. A touch counts only when the finger lifts. */
const GESTURES = ['pointerup', 'touchend', 'keydown'];

/** Keeps the screen from sleeping. The lock is lost whenever the page is hidden, and Safari grants the first only on a gesture. */
export function keepAwake(): void {
  let held: WakeLockSentinel | undefined;
  const isHeld = (): boolean => held?.released === false;
  // One tap is two of those events, so two locks may be granted.
  const keep = (lock: WakeLockSentinel): unknown => (isHeld() ? lock.release() : (held = lock));
  const ask = (): void => {
    if (!isHeld())
      navigator.wakeLock
        ?.request('screen')
        .then(keep)
        .catch(() => {});
  };
  document.addEventListener('visibilitychange', ask);
  for (const type of GESTURES) addEventListener(type, ask, { capture: true, passive: true });
  ask();
}
