// Checks the browser's features before loading code that needs them, so that a missing one gets a clear message.
import { embedded } from '../content/site-content.ts';
import { t } from '../i18n/i18n.ts';
import { InputError } from '../scenario/input-error.ts';
import { chooseLanguage } from './language.ts';
import { reloadIfServed } from './modes/kiosk/offline.ts';
import { showNotice } from './notice.ts';

/** The smallest module that uses SIMD: one function, which takes a v128. */
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0);
/** An exhibit that cannot start tries again after this many milliseconds, since nobody may be there to help it. */
const RETRY = 8000;

function missingFeature(): string | undefined {
  if (typeof WebAssembly !== 'object' || !WebAssembly.validate(SIMD_PROBE)) return t('notice.simd');
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context ? undefined : t('notice.webgl');
}

function giveUp(...notice: Parameters<typeof showNotice>): void {
  showNotice(...notice);
  if (embedded().exhibit || /[?&]kiosk=1/i.test(location.search))
    setInterval(() => void reloadIfServed(), RETRY);
}

function explain(error: unknown): void {
  if (error instanceof InputError) {
    const remedy = { label: t('notice.home'), onClick: () => location.assign(location.pathname) };
    showNotice(t('notice.link'), t('notice.address', { reason: error.message }), remedy);
  } else {
    const remedy = { label: t('notice.retry'), onClick: () => location.reload() };
    giveUp(t('notice.failed'), error instanceof Error ? error.message : String(error), remedy);
  }
}

async function start(): Promise<void> {
  await chooseLanguage();
  const missing = missingFeature();
  if (missing) return giveUp(t('notice.browser'), missing);
  await (await import('./page.ts')).openPage();
}

start().catch(explain);
