import { DynamicTexture } from '@babylonjs/core/Materials/Textures/dynamicTexture';
import type { Scene } from '@babylonjs/core/scene';

const SIZE = { width: 2048, height: 400 };
const MARGIN = 70;
const PRINT = { title: 104, text: 76, least: 40 };

/** A caption as a texture: a title and two lines, on a dark plate that keeps them readable over any water. */
export class CaptionTexture {
  readonly texture: DynamicTexture;
  private written?: string;

  constructor(scene: Scene) {
    this.texture = new DynamicTexture('placard', SIZE, scene, true);
    this.write('', '');
  }

  write(title: string, text: string): void {
    if (title + text === this.written) return;
    this.written = title + text;
    const pen = this.texture.getContext() as CanvasRenderingContext2D;
    const [middle, room] = [SIZE.width / 2, SIZE.width - 2 * MARGIN];
    const lines = halves(text);
    const widthOf = (line: string, font: string): number =>
      Object.assign(pen, { font }).measureText(line).width;
    const fontOf = (size: number, weight = 400): string => `${weight} ${size}px system-ui, sans-serif`;
    const longest = Math.max(...lines.map((line) => widthOf(line, fontOf(PRINT.text))));
    const size = Math.max(PRINT.least, PRINT.text * Math.min(1, room / longest));
    const plate = Math.min(room, Math.max(longest, widthOf(title, fontOf(PRINT.title, 600)))) + 2 * MARGIN;

    pen.clearRect(0, 0, SIZE.width, SIZE.height);
    if (this.written) {
      pen.fillStyle = 'rgb(3 20 40 / 78%)';
      pen.beginPath();
      pen.roundRect(middle - plate / 2, 2, plate, text ? SIZE.height - 4 : 190, 50);
      pen.fill();
    }
    Object.assign(pen, { textAlign: 'center', fillStyle: '#ffc46b', font: fontOf(PRINT.title, 600) });
    pen.fillText(title, middle, 132, room);
    Object.assign(pen, { fillStyle: '#eaf6ff', font: fontOf(size) });
    lines.forEach((line, n) => pen.fillText(line, middle, 243 + 98 * n, room));
    this.texture.update(true, true);
  }
}

/** Breaks a text at the space that is nearest its middle. */
function halves(text: string): string[] {
  const spaces = [...text.matchAll(/\s/g)].map(({ index }) => index);
  const [at = text.length] = spaces.toSorted(
    (a, b) => Math.abs(2 * a - text.length) - Math.abs(2 * b - text.length),
  );
  return [text.slice(0, at), text.slice(at + 1)];
}
