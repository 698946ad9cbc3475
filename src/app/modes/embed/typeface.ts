// A shadow root cannot declare a typeface, so the document is lent ours for as long as an ocean is there.
import regular from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-400-normal.woff2?inline';
import bold from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-700-normal.woff2?inline';
import { TYPEFACE } from '../../../ui/theme.ts';

export function lendTypeface(until: AbortSignal): void {
  for (const [weight, url] of Object.entries({ 400: regular, 700: bold })) {
    // From bytes, so that the page's content security policy need not allow it.
    const bytes = Uint8Array.from(atob(url.split(',')[1]), (letter) => letter.charCodeAt(0));
    const face = new FontFace(TYPEFACE, bytes, { weight });
    document.fonts.add(face);
    until.addEventListener('abort', () => document.fonts.delete(face));
  }
}
