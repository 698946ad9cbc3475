// The small pictures in the page's picker of scenes. Each is the middle of its preset's picture in the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { listPresets } from '../src/scenario/presets.ts';
import { launchChromium } from './chromium.ts';

/** The picture of `giant-vortex` has the page's controls in it. */
const STAND_INS: Record<string, string> = { 'giant-vortex': 'outside' };

/** Runs in the page. Both pictures are data URLs. */
async function shrink(picture: string): Promise<string> {
  const [width, height, share] = [416, 234, 0.9];
  const image = Object.assign(new Image(), { src: picture });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  // Shrinking blurs the fish into the water, and more contrast brings them back.
  Object.assign(context, { imageSmoothingQuality: 'high', filter: 'contrast(1.15)' });
  const scale = width / (share * image.width);
  context.setTransform(scale, 0, 0, scale, width / 2, height / 2);
  context.drawImage(image, -image.width / 2, -image.height / 2);
  return canvas.toDataURL('image/webp', 0.72);
}

/** Given the names of some of the docs' pictures, it makes only those that come from them. */
export async function makeScenePictures(only: readonly string[]): Promise<void> {
  const browser = await launchChromium();
  const page = await browser.newPage();
  for (const { name } of listPresets()) {
    const picture = STAND_INS[name] ?? name;
    if (only.length > 0 && !only.includes(picture)) continue;
    const source = readFileSync(`docs/pictures/${picture}.jpg`, 'base64');
    const small = await page.evaluate(shrink, `data:image/jpeg;base64,${source}`);
    writeFileSync(`assets/scenes/${name}.webp`, small.split(',')[1], 'base64');
  }
  await browser.close();
}
