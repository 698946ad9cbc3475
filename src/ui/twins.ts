// The controls in the scene are only pixels. Each has a twin in HTML, which lies unseen over it, takes the focus, and is
// what a screen reader reads.
import type { Control } from '@babylonjs/gui/2D/controls/control';
import type { ScrollViewer } from '@babylonjs/gui/2D/controls/scrollViewers/scrollViewer';
import { t } from '../i18n/i18n.ts';
import { element } from './dom.ts';
import { Dial, Key, px } from './widgets.ts';

const isShown = (control: Control): boolean =>
  control.isVisible && (!control.parent || isShown(control.parent));

export class Twins {
  private readonly layer = element('div', { className: 'twins', role: 'group', ariaLabel: t('controls') });
  private readonly canvas: HTMLCanvasElement;
  private readonly scroller: ScrollViewer;
  private shown: (Key | Dial)[] = [];

  constructor(canvas: HTMLCanvasElement, scroller: ScrollViewer) {
    this.canvas = canvas;
    this.scroller = scroller;
    canvas.after(this.layer);
    this.layer.addEventListener('focusin', ({ target }) => this.reveal(target));
  }

  /** To be called when the controls have been laid out. A twin that stays is not moved, so it keeps the focus. */
  match(roots: readonly Control[]): void {
    const { layer, canvas } = this;
    const shown = roots
      .flatMap((root) => root.getDescendants())
      .filter((control) => control instanceof Key || control instanceof Dial)
      .filter(isShown);
    for (const control of this.shown) if (!shown.includes(control)) control.twin.remove();
    this.shown = shown;
    const scale = canvas.clientWidth / canvas.width;
    shown.forEach((control, n) => {
      const { twin, centerX, centerY, widthInPixels: width, heightInPixels: height } = control;
      if (layer.children[n] !== twin) layer.insertBefore(twin, layer.children[n] ?? null);
      Object.assign(twin.style, {
        left: px(scale * (centerX - width / 2)),
        top: px(scale * (centerY - height / 2)),
        width: px(scale * width),
        height: px(scale * height),
        // In the drawer, the wheel must reach the canvas, and a twin may lie outside what shows.
        pointerEvents: control.isAscendant(this.scroller) ? 'none' : 'auto',
      });
    });
  }

  /** Scrolls the drawer to the control whose twin has the focus. */
  private reveal(twin: EventTarget | null): void {
    const { scroller } = this;
    const control = this.shown.find((each) => each.twin === twin);
    if (!control?.isAscendant(scroller)) return;
    const [list] = scroller.children;
    const hidden = list.heightInPixels - scroller.heightInPixels;
    // By its place in the list, which holds even if the last scroll is yet to be laid out.
    if (hidden > 0) scroller.verticalBar.value = 0.5 + (control.centerY - list.centerY) / hidden;
  }
}
