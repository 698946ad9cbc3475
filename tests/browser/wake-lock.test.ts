import { expect, test } from 'vitest';
import { browse, eventually } from './page.ts';

const { openExhibit } = await browse();

/** Runs before the page's scripts. As in Safari, a lock is granted only in a gesture, or once one has been granted. */
function grantAsSafariDoes() {
  const locks = [];
  let isAllowed = false;
  const request = async () => {
    // Chromium would also count the test's own scripts as gestures.
    isAllowed ||=
      window.event?.isTrusted && /^(pointerup|touchend|click|keydown|mousedown)$/.test(window.event.type);
    if (!isAllowed) throw new DOMException('Permission was denied', 'NotAllowedError');
    const lock = { released: false, release: async () => void (lock.released = true) };
    locks.push(lock);
    return lock;
  };
  Object.defineProperty(navigator, 'wakeLock', { value: { request } });
  Object.assign(window, { locks });
}

test('an exhibit that is refused a wake lock asks again on a gesture, and holds one lock at most', async () => {
  const { page, frames } = await openExhibit({}, { before: grantAsSafariDoes, hasTouch: true });
  const held = () => page.evaluate('locks.filter(({ released }) => !released).length');
  expect(await held()).toBe(0);
  for (const trigger of [
    () => page.touchscreen.tap(400, 200),
    () => page.mouse.click(400, 200),
    () => page.keyboard.press('KeyW'),
    () => page.evaluate('document.dispatchEvent(new Event("visibilitychange"))'),
  ]) {
    await trigger();
    await eventually(held).toBe(1);
    await trigger();
    await frames();
    expect(await held()).toBe(1);
    await page.evaluate('locks.forEach((lock) => lock.release())');
  }
});
