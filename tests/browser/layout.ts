/**
 * Runs in the page. Lists what is wrong with the controls under `root`: one that is too small to touch, cannot be scrolled
 * into the window, lies under something else or has more text than room, and panels that overlap or leave the window.
 */
export function layoutFaults(root: Element): string[] {
  const faults: string[] = [];
  const note = (node, fault) =>
    faults.push(`${node.ariaLabel ?? node.textContent.trim().slice(0, 30)}: ${fault}`);
  // Text for screen readers alone is one pixel wide.
  const shown = (selector) =>
    [...root.querySelectorAll<HTMLElement>(selector)].filter(
      (node) =>
        node.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && node.offsetWidth > 1,
    );
  const isInWindow = ({ left, top, right, bottom }) =>
    Math.min(left, top, innerWidth - right, innerHeight - bottom) > -1;

  const panels = shown('.glass, .sheet, .drawer, .corner, .marker, .hint span, #booth > footer > div').filter(
    (node) => !node.matches('#booth .hint'),
  );
  for (const [n, panel] of panels.entries()) {
    const a = panel.getBoundingClientRect();
    if (!isInWindow(a)) note(panel, 'leaves the window');
    for (const other of panels.slice(n + 1).filter((each) => !panel.contains(each))) {
      const b = other.getBoundingClientRect();
      if (Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 1)
        note(panel, `overlaps ${other.id || other.className}`);
    }
  }

  for (const node of shown('button, label, .scrolls, .glass, .gauge'))
    if (
      node.scrollWidth > node.clientWidth + 1 ||
      (node.matches('button') && node.scrollHeight > node.clientHeight + 1)
    )
      note(node, 'overflows');

  for (const control of shown('button, input, select, summary, a')) {
    // Only what a finger can scroll is scrolled.
    const scroller = control.closest('.scrolls, #tracks');
    const offset = () => control.getBoundingClientRect().top - scroller!.getBoundingClientRect().top;
    scroller?.scrollBy(0, offset());
    const box = control.getBoundingClientRect();
    if (Math.min(box.width, box.height) < 43.99) note(control, `is ${box.width} × ${box.height}`);
    const top = (root.getRootNode() as Document).elementFromPoint(
      box.x + box.width / 2,
      box.y + box.height / 2,
    );
    if (!isInWindow(box)) note(control, 'is out of reach');
    else if (!control.contains(top)) note(control, `lies under ${top?.outerHTML.slice(0, 60)}`);
  }
  for (const scroller of shown('.scrolls, #tracks')) scroller.scrollTo(0, 0);
  return faults;
}
