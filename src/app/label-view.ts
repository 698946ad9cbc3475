// Shows one school's label on whichever display there is, and fades it in and out. It is loaded with Babylon GUI, when first needed.
import { axesOf } from '../render/cameras/pose.ts';
import type { Flight } from '../render/cameras/flight.ts';
import type { Frame, SceneInfo } from '../render/frame.ts';
import type { Renderer } from '../render/renderer.ts';
import { sampleFish } from '../render/sight.ts';
import { type Box, type Screen, placeLabel } from '../ui/label-place.ts';
import type { LabelText } from '../ui/label-text.ts';
import { RoomCard, ScreenCard } from '../ui/scene/label-card.ts';

const FADE_SECONDS = 0.4;
/** How often a label on a flat screen checks its place, and against how many fish. None counts as nearer than so many body lengths, or one that passes by would move it. */
const CHECK = { seconds: 0.25, fish: 300, nearest: 15 };
/** The text's size in CSS pixels: a share of the picture's shorter side, but no less than can be read. */
const PRINT = { share: 0.018, least: 13 };
const CONTROLS = '.glass, .sheet, button, #toast';

export interface LabelContext {
  readonly renderer: Renderer;
  readonly flight: Flight;
  readonly frame: Frame;
  readonly sceneInfo: SceneInfo;
  /** Since the last frame. */
  readonly seconds: number;
}

export class LabelView {
  opacity = 0;
  /** On a flat screen: where it is, in CSS pixels. */
  box?: Box;
  private shown?: {
    readonly card: ScreenCard | RoomCard;
    readonly text: LabelText;
    /** It is made again for another display, or another size of text. */
    readonly display: Renderer['display'];
    readonly print: number;
  };
  /** Where it should be. It fades out before it goes there. */
  private wantedBox?: Box;
  private sinceCheck = Infinity;

  /** Called before the scene is drawn. `place` is that of the school that the text is about. */
  update(context: LabelContext, text: LabelText | undefined, place = 0): void {
    const { renderer, flight, sceneInfo, seconds } = context;
    const { display } = renderer;
    const canvas = renderer.engine.getRenderingCanvas()!;
    const shorter = Math.min(canvas.clientWidth, canvas.clientHeight);
    const print = Math.round(devicePixelRatio * Math.max(PRINT.least, PRINT.share * shorter));
    const isStale = this.shown?.display !== display || this.shown.print !== print;
    if (isStale || (this.opacity === 0 && this.shown?.text !== text)) this.clear();
    if (text && !this.shown) this.shown = { card: cardFor(renderer, text, print), text, display, print };
    if (!this.shown) return;

    const { card } = this.shown;
    const isWanted = this.shown.text === text;
    if (card instanceof ScreenCard && isWanted && (this.sinceCheck += seconds) >= CHECK.seconds) {
      const [width, height] = [card.size.width, card.size.height].map((side) => side / devicePixelRatio);
      this.wantedBox = placeLabel({ width, height }, screenOf(canvas, context, place), this.wantedBox);
      this.sinceCheck = 0;
    }
    if (this.opacity === 0) this.box = this.wantedBox;
    const shows = isWanted && (card instanceof RoomCard || (this.box && this.box === this.wantedBox));
    this.opacity = Math.max(0, Math.min(1, this.opacity + ((shows ? 1 : -1) * seconds) / FADE_SECONDS));
    if (card instanceof RoomCard) card.put(display.roomAt!(flight, sceneInfo), this.opacity);
  }

  /** Called once the scene has been drawn. */
  draw(): void {
    const { box, opacity } = this;
    if (this.shown?.card instanceof ScreenCard && box && opacity > 0)
      this.shown.card.draw(devicePixelRatio * box.left, devicePixelRatio * box.top, opacity);
  }

  private clear(): void {
    this.shown?.card.dispose();
    this.shown = this.box = this.wantedBox = undefined;
    [this.opacity, this.sinceCheck] = [0, Infinity];
  }
}

const cardFor = (
  { display, scene, water }: Renderer,
  text: LabelText,
  print: number,
): ScreenCard | RoomCard =>
  display.isFlat
    ? new ScreenCard(scene, text, print)
    : new RoomCard(water, text, display.framing.isWorn ? 'headset' : 'surround');

/** Where the controls and a school's fish are on the canvas. */
function screenOf(
  canvas: HTMLElement,
  { renderer, flight, frame, sceneInfo }: LabelContext,
  place: number,
): Screen {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const controls = [...canvas.parentElement!.querySelectorAll(CONTROLS)]
    .map((control) => control.getBoundingClientRect())
    .filter((box) => box.width > 1)
    .map((box) => ({ left: box.x - x, top: box.y - y, width: box.width, height: box.height }));
  const { ahead, right, up } = axesOf(flight.pose());
  const { spread } = renderer.display.lens(flight);
  const nearest = CHECK.nearest * sceneInfo.schools[place].bodyLength;
  const fish = sampleFish(frame, place, CHECK.fish).flatMap((point) => {
    const depth = point.subtractInPlace(flight.position).dot(ahead);
    const [across, upward] = [point.dot(right) / spread.across, point.dot(up) / spread.up];
    return depth > 0
      ? [
          [
            (width / 2) * (1 + across / depth),
            (height / 2) * (1 - upward / depth),
            1 / Math.max(depth, nearest) ** 2,
          ] as const,
        ]
      : [];
  });
  return { width, height, controls, fish };
}
