// Paints a species' skin into a picture of its side. Its columns run from tail to head, and its rows from belly to back.
import type { SpeciesFile, Skin } from '../../scenario/species-schema.ts';
import { channelsOf } from '../palettes.ts';
import { between, clamp01 } from './curves.ts';
import { heightOf } from './fish-body.ts';

export const SKIN_SIZE = { width: 512, height: 128 };
const { width: WIDTH, height: HEIGHT } = SKIN_SIZE;

/** Four bytes a texel: the colour, and how much of a mirror the skin is. */
export function paintSkin({ shape, skin }: SpeciesFile): Uint8ClampedArray {
  const texels = new Uint8ClampedArray(4 * WIDTH * HEIGHT);
  for (let row = 0; row < HEIGHT; row++) {
    const shade = shadeAt(skin.shades, levelOf(row)).map((channel) => 255 * channel);
    for (let column = 0; column < WIDTH; column++) texels.set(shade, 4 * (WIDTH * row + column));
  }
  const halfHeight = heightOf(shape) / 2;
  for (const mark of skin.marks) {
    const paint = [...channelsOf(mark.colour), ...(mark.mirror === undefined ? [] : [mark.mirror])];
    coverOf(mark, halfHeight).forEach((cover, at) => {
      if (cover === 0) return;
      for (let k = 0; k < paint.length; k++)
        texels[4 * at + k] += mark.opacity * cover * (255 * paint[k] - texels[4 * at + k]);
    });
  }
  return texels;
}

const levelOf = (row: number): number => (2 * row + 1) / HEIGHT - 1;

function shadeAt(shades: Skin['shades'], height: number): number[] {
  const above = shades.findLast((shade) => shade.height >= height) ?? shades[0];
  const below = shades.find((shade) => shade.height < height) ?? above;
  const [top, bottom] = [above, below].map(({ colour, mirror }) => [...channelsOf(colour), mirror]);
  return between(top, bottom, clamp01((above.height - height) / (above.height - below.height) || 0));
}

/** How much of each texel a mark covers. Its path has points [x, height, half-width]. */
function coverOf({ path, blur, repeat, step }: Skin['marks'][number], halfHeight: number): Float32Array {
  const cover = new Float32Array(WIDTH * HEIGHT);
  const soft = blur + 1 / WIDTH;
  for (let copy = 0; copy < repeat; copy++) {
    const points = path.map((point) => point.map((value, k) => value + copy * step[k]));
    points.forEach(([x, height, radius], n) => {
      const [toX, toHeight, toRadius] = points[n + 1] ?? points[n];
      const [run, rise] = [toX - x, (toHeight - height) * halfHeight];
      const reach = Math.max(radius, toRadius) + soft;
      const first = Math.max(0, Math.floor(WIDTH * (Math.min(x, toX) - reach + 0.5)));
      const last = Math.min(WIDTH - 1, WIDTH * (Math.max(x, toX) + reach + 0.5));
      for (let row = 0; row < HEIGHT; row++) {
        const up = (levelOf(row) - height) * halfHeight;
        if (up < Math.min(0, rise) - reach || up > Math.max(0, rise) + reach) continue;
        for (let column = first, at = WIDTH * row + first; column <= last; column++, at++) {
          const ahead = (column + 0.5) / WIDTH - 0.5 - x;
          const along = clamp01((ahead * run + up * rise) / (run * run + rise * rise) || 0);
          const distance = Math.hypot(ahead - along * run, up - along * rise);
          const inside = radius + along * (toRadius - radius) - distance;
          cover[at] = Math.max(cover[at], clamp01(0.5 + inside / soft));
        }
      }
    });
  }
  return cover;
}
