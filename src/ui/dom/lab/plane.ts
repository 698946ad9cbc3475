import { t } from '../../../i18n/i18n.ts';
import type { Reading } from '../../../simulation/fish-source.ts';
import { COLOUR, FONT } from '../../theme.ts';

const CORNERS = [
  ['swarm', 0.14, 0.1],
  ['school', 0.86, 0.1],
  ['mill', 0.14, 0.62],
] as const;

/** A dot at the school's polarization and rotation, with a tail that fades. `size` is that of the print. */
export function drawPlane(canvas: HTMLCanvasElement, readings: readonly Reading[], size: number): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext('2d')!;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const [left, top, right, bottom] = [3.8 * size, size / 2, width - size / 2, height - 2 * size];
  const at = (x: number, y: number): [number, number] => [
    left + x * (right - left),
    bottom - y * (bottom - top),
  ];

  pen.fillStyle = 'rgba(150, 215, 255, 0.07)';
  pen.fillRect(left, top, right - left, bottom - top);
  Object.assign(pen, {
    fillStyle: COLOUR.quiet,
    font: `${size}px ${FONT}`,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  for (const [name, x, y] of CORNERS) pen.fillText(t(`pattern.${name}`), ...at(x, y));
  pen.fillText('0', left - size, bottom + size);
  pen.fillText('1', right - size / 2, bottom + size);
  pen.fillText('1', left - size, top + size / 2);
  pen.fillText(t('measure.polarization'), (left + right) / 2, bottom + size);
  pen.save();
  pen.translate(left - size, (top + bottom) / 2);
  pen.rotate(-Math.PI / 2);
  pen.fillText(t('measure.rotation'), 0, 0);
  pen.restore();

  const points = readings.map(({ measures }) => at(measures.polarization, measures.rotation));
  Object.assign(pen, {
    strokeStyle: COLOUR.accent,
    fillStyle: COLOUR.warm,
    lineWidth: size / 6,
    lineCap: 'round',
  });
  points.slice(1).forEach((point, n) => {
    pen.globalAlpha = (n + 1) / points.length;
    pen.stroke(new Path2D(`M${points[n].join()}L${point.join()}`));
  });
  if (points.length === 0) return;
  pen.globalAlpha = 1;
  pen.beginPath();
  pen.arc(...points[points.length - 1], size / 2, 0, 2 * Math.PI);
  pen.fill();
}
