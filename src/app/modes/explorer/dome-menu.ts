// The menu of a dome or a panorama. It is in the scene, so that it is bent like the picture and the audience can read it.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { t } from '../../../i18n/i18n.ts';
import { type Action, actionsOn } from '../../../input/actions.ts';
import type { ActionContext, SceneMenuActions } from '../../../input/controls.ts';
import type { ScreenPoint } from '../../../render/aim.ts';
import { Surround } from '../../../render/displays/surround.ts';
import { MenuBoard } from '../../../ui/scene/menu-board.ts';
import type { App } from '../../app.ts';

/** It faces the audience, and is 77° wide. */
const PLACE = {
  corner: new Vector3(-0.8, 0.344, -1),
  across: new Vector3(1.6, 0, 0),
  down: new Vector3(0, -0.688, 0),
};

export class DomeMenu implements SceneMenuActions {
  private readonly app: App;
  private readonly context: ActionContext;
  private actions: readonly Action[];
  private shown?: { readonly board: MenuBoard; readonly display: Surround };
  /** The place of the button that a gamepad is on. */
  private lit = 0;

  constructor(app: App, context: ActionContext) {
    this.app = app;
    this.context = { ...context, nextScene: () => app.session.chooseNext() };
    this.actions = actionsOn('dome', this.context);
  }

  get isOpen(): boolean {
    return this.context.panels?.sheet === 'menu';
  }

  move(by: number): void {
    const { length } = this.actions;
    if (this.isOpen) this.lit = (this.lit + by + length) % length;
    else this.context.panels?.toggleSheet('menu');
  }

  choose(action: Action | undefined = this.actions[this.lit]): void {
    this.context.panels?.toggleSheet('menu');
    action.run(this.context);
  }

  /** Returns whether the tap was on the board. */
  tap(point: ScreenPoint): boolean {
    const hit = this.shown?.board.meet({
      from: Vector3.Zero(),
      ray: this.shown.display.rayFromAudience(point),
    });
    if (hit?.action) this.choose(hit.action);
    return hit !== undefined;
  }

  /** The board is made when the menu opens, and again if the graphics are replaced. */
  update(): void {
    const { water, scene, display } = this.app.renderer;
    if (this.shown?.display !== display) this.shown = undefined;
    const actions = actionsOn('dome', this.context);
    // Some actions come and go with the scene.
    if (actions.length !== this.actions.length) this.lit = 0;
    else if (this.isOpen === (this.shown !== undefined)) return;
    this.actions = actions;
    this.shown?.board.dispose();
    this.shown = undefined;
    if (!this.isOpen || !(display instanceof Surround)) return;
    const board = new MenuBoard(water, PLACE, this.actions, t('dome.hint'));
    this.shown = { board, display };
    // It must move after the camera has, or it would lag a frame behind.
    const follow = scene.onBeforeRenderObservable.add(() => {
      if (this.shown?.board !== board) return follow.remove(true);
      const room = display.roomAt(this.app.viewController.cameras.flight, this.app.session.sceneInfo());
      board.update(room, this.context, this.app.title, [this.actions[this.lit]]);
    });
  }
}
