// The canvas and its renderer. If the graphics context is lost and the browser does not restore it, both are replaced.
import type { Projection } from '../content/display-options.ts';
import { t } from '../i18n/i18n.ts';
import { Renderer } from '../render/renderer.ts';

/**
 * In milliseconds: how long the browser is given to restore a context. That doubles with each replacement, up to `most`,
 * so that pages which compete for contexts do not take them from each other without rest. After `calm` it starts afresh.
 */
const WAIT = { first: 1500, most: 24_000, calm: 60_000 };

export interface GraphicsEvents {
  /** Called at each of the screen's frames, while there is a context. */
  readonly onFrame: () => void;
  readonly onLoss: () => void;
  /** Called once there is a new canvas with a new renderer. */
  readonly onReplace: () => void;
}

function hasContextToGive(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

export class Graphics {
  canvas: HTMLCanvasElement = Object.assign(document.createElement('canvas'), {
    role: 'img',
    ariaLabel: t('water'),
  });
  renderer: Renderer;
  private readonly events: GraphicsEvents;
  private readonly projection?: Projection;
  private readonly word = Object.assign(document.createElement('p'), { id: 'healing', role: 'alert' });
  private wait = WAIT.first;
  private replacedAt = -Infinity;
  private timer?: ReturnType<typeof setTimeout>;

  /** The canvas fills `host`. */
  constructor(host: HTMLElement, events: GraphicsEvents, projection?: Projection) {
    this.events = events;
    this.projection = projection;
    this.renderer = this.start(this.canvas);
    host.prepend(this.canvas);
  }

  dispose(): void {
    this.endLoss();
    this.renderer.engine.dispose();
    this.canvas.remove();
  }

  private start(canvas: HTMLCanvasElement): Renderer {
    const renderer = new Renderer(canvas, this.projection);
    renderer.engine.onContextLostObservable.add(() => this.beginLoss());
    renderer.engine.onContextRestoredObservable.add(() => this.endLoss());
    renderer.engine.runRenderLoop(this.events.onFrame);
    return renderer;
  }

  private beginLoss(): void {
    if (performance.now() - this.replacedAt > WAIT.calm) this.wait = WAIT.first;
    this.say(t('notice.graphics'));
    this.events.onLoss();
  }

  /** Shows a word until the next attempt to replace the canvas. */
  private say(text: string): void {
    this.canvas.after(Object.assign(this.word, { textContent: text }));
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.replace(), this.wait);
  }

  private endLoss(): void {
    clearTimeout(this.timer);
    this.word.remove();
  }

  private replace(): void {
    const { canvas: dead, renderer: old } = this;
    [this.wait, this.replacedAt] = [Math.min(2 * this.wait, WAIT.most), performance.now()];
    if (!hasContextToGive()) return this.say(t('notice.graphics.refused'));
    const hadFocus = dead.matches(':focus');
    const canvas = dead.cloneNode() as HTMLCanvasElement;
    this.renderer = this.start(canvas);
    this.renderer.setQuality(old.quality ?? 'medium');
    this.canvas = Object.assign(canvas, { tabIndex: dead.tabIndex });
    dead.replaceWith(canvas);
    old.engine.dispose();
    if (hadFocus) canvas.focus({ preventScroll: true });
    this.endLoss();
    this.events.onReplace();
  }
}
