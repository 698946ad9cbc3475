// Checks the browser before anything that needs its features is loaded, so that a lack can be put in words.
import { InputError } from '../scenario/input-error.ts';
import { showNotice } from './notice.ts';

/** The smallest module that uses SIMD: one function, which takes a v128. */
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0);

function missingFeature(): string | undefined {
  if (typeof WebAssembly !== 'object' || !WebAssembly.validate(SIMD_PROBE)) {
    return 'The fish run on WebAssembly SIMD, which this browser lacks or has switched off. Try a current Chrome, Edge, Firefox or Safari.';
  }
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  if (context) return undefined;
  return 'The fish are drawn with WebGL2, which this browser lacks or has switched off. Switch on hardware acceleration in its settings, or try a current Chrome, Edge, Firefox or Safari.';
}

function explain(error: unknown): void {
  if (error instanceof InputError) {
    const remedy = { label: 'Open the giant vortex', act: () => location.assign(location.pathname) };
    showNotice('This link cannot be opened', `In its address, ${error.message}`, remedy);
  } else {
    const remedy = { label: 'Try again', act: () => location.reload() };
    showNotice('Baitball could not start', error instanceof Error ? error.message : String(error), remedy);
  }
}

const missing = missingFeature();
if (missing) showNotice('This browser cannot show Baitball', missing);
else import('./page.ts').then(({ openPage }) => openPage()).catch(explain);
