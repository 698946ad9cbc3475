// What is printed on a key, given its place on the keyboard.
import { t } from '../i18n/i18n.ts';

const AZERTY: Record<string, string> = { KeyW: 'z', KeyA: 'q', KeyQ: 'a', KeyM: ',', Period: ':' };
const printed = new Map<string, string>();

/** Only Chromium tells the layout. Elsewhere it is guessed from the language, and corrected by the keys that are pressed. */
export async function learnLayout(): Promise<void> {
  if (/^fr(-(FR|BE))?$/i.test(navigator.language)) for (const code in AZERTY) printed.set(code, AZERTY[code]);
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<Map<string, string>> } };
  // A page in a frame may be refused it.
  for (const [code, key] of (await keyboard?.getLayoutMap().catch(() => undefined)) ?? [])
    printed.set(code, key);
}

export function learnKey({ code, key }: KeyboardEvent): void {
  if (!code.startsWith('Key') || !/^\p{L}$/u.test(key)) return;
  const letter = key.toLowerCase();
  // One key tells AZERTY from QWERTY, and so gives the others.
  if (code in AZERTY && letter !== nameOfKey(code).toLowerCase())
    for (const each in AZERTY) printed.set(each, AZERTY[code] === letter ? AZERTY[each] : usualName(each));
  printed.set(code, letter);
}

function usualName(code: string): string {
  if (code.startsWith('Shift')) return t('help.shift');
  return { Space: t('help.space'), Period: '.', Escape: 'Esc' }[code] ?? code.replace(/^(Key|Digit)/, '');
}

export const nameOfKey = (code: string): string =>
  (!code.startsWith('Digit') && printed.get(code)?.toUpperCase()) || usualName(code);
