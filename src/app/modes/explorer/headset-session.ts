// A VR session: the sticks fly, and the trigger presses a menu button or releases a predator.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { t } from '../../../i18n/i18n.ts';
import { actionsOn } from '../../../input/actions.ts';
import type { ActionContext } from '../../../input/controls.ts';
import { beyondDeadZone } from '../../../input/gamepad.ts';
import { pointAlong } from '../../../render/aim.ts';
import { keepInWater } from '../../../render/cameras/open-water.ts';
import { fishOf } from '../../../render/cameras/subject.ts';
import { type Hand, Headset } from '../../../render/displays/headset.ts';
import { Pen } from '../../../render/overlays/pen.ts';
import { MenuBoard } from '../../../ui/scene/menu-board.ts';
import type { App } from '../../app.ts';

/** Metres a second at full stick. Flight is slow and turns snap, because smooth turns make people sick. */
const SPEED = 1.5;
const JUMP = { radians: Math.PI / 6, stick: 0.6 };
const RAY = { metres: 3, ink: { colour: [1, 0.77, 0.42], opacity: 0.8, width: 3 } };
/** The menu floats before the wearer's waist. */
const MENU = {
  corner: new Vector3(-0.36, -0.34, -0.82),
  across: new Vector3(0.72, 0, 0),
  down: new Vector3(0, -0.27, 0.15),
};

/** Resolves when the wearer has left the VR session. */
export async function runHeadsetSession(app: App): Promise<void> {
  const { renderer, viewController } = app;
  const usual = renderer.display;
  if (usual instanceof Headset) return;
  const headset = new Headset(renderer.scene);
  let headsetSession: HeadsetSession | undefined;
  try {
    const session = await headset.start();
    viewController.setDisplay(headset);
    headsetSession = new HeadsetSession(app, headset, session);
    // A session cannot outlive its graphics context.
    const onLoss = renderer.engine.onContextLostObservable.addOnce(() => void session.end().catch(() => {}));
    await new Promise((resolve) => session.addEventListener('end', resolve));
    onLoss.remove();
  } finally {
    headsetSession?.dispose();
    headset.dispose();
    viewController.setDisplay(usual);
    viewController.setCameraMode('free');
  }
}

class HeadsetSession {
  private readonly app: App;
  private readonly headset: Headset;
  private readonly context: ActionContext;
  private menu: MenuBoard;
  private flownTo = performance.now();
  private hasJumped = false;
  private enteredRun?: number;

  constructor(app: App, headset: Headset, session: XRSession) {
    this.app = app;
    this.headset = headset;
    const nextScene = (): void => app.session.chooseNext();
    this.context = { ...app.actions, nextScene, isInHeadset: true, toggleHeadset: () => void session.end() };
    this.menu = this.makeMenu();
    if (app.player.isPlaying) app.player.dismiss();
    session.addEventListener('selectstart', ({ inputSource, frame }) =>
      this.select(headset.hand(inputSource, frame)),
    );
    session.addEventListener('squeezestart', () => app.player.dismiss());
    headset.manager.onXRFrameObservable.add((frame) => {
      this.advance([...session.inputSources].flatMap((source) => headset.hand(source, frame) ?? []));
    });
  }

  dispose(): void {
    this.menu.dispose();
    this.app.renderer.pointers.send(new Float32Array(0));
  }

  private makeMenu(): MenuBoard {
    return new MenuBoard(
      this.app.renderer.water,
      MENU,
      actionsOn('headset', this.context),
      t('headset.hint'),
    );
  }

  private select(hand?: Hand): void {
    const { session, player } = this.app;
    const frame = session.client.playback.latest;
    if (!hand || !frame) return;
    const hit = this.menu.meet(hand.inRoom);
    if (hit) hit.action?.run(this.context);
    else player.releaseFrom(pointAlong(hand.ray, hand.from, frame, session.sceneInfo()));
  }

  private advance(hands: readonly Hand[]): void {
    const { app, headset } = this;
    const { client } = app.session;
    const { flight } = app.viewController.cameras;
    const frame = client.playback.latest;
    if (frame && app.session.shown === app.session.scenario && this.enteredRun !== client.run) {
      // Each run begins with the wearer in the middle of the school.
      this.enteredRun = client.run;
      app.viewController.setCameraMode('free');
      const sceneInfo = app.session.sceneInfo();
      const { centre } = fishOf(frame, sceneInfo, app.session.school);
      flight.setPose({
        ...flight.pose(),
        position: keepInWater(new Vector3(...centre), sceneInfo),
        pitch: 0,
      });
      app.viewController.collider.cut();
      // Some actions come and go with the scene.
      this.menu.dispose();
      this.menu = this.makeMenu();
    }
    this.fly(hands);
    // The menu and the rays must move in this same frame, or they would lag behind the wearer.
    headset.stand(flight);
    const hit = hands.map((hand) => this.menu.meet(hand.inRoom));
    const pen = new Pen();
    hands.forEach(({ inRoom: { from, ray } }, n) => {
      const ends = [from, from.add(ray.scale(hit[n]?.range ?? RAY.metres))];
      pen.path(
        ends.map((end) => headset.toWater(end).asArray()),
        RAY.ink,
      );
    });
    app.renderer.pointers.send(pen.strokes());
    const escape = frame?.schools[app.session.school].escape;
    const title = escape ? t(`headline.${escape}`) : app.title;
    this.menu.update(
      headset,
      this.context,
      title,
      hit.map((each) => each?.action),
    );
  }

  /** The left stick flies the way that the wearer looks. The right one turns, and rises and sinks. */
  private fly(hands: readonly Hand[]): void {
    const { flight } = this.app.viewController.cameras;
    const stick = (side: XRHandedness): number[] => {
      const axes = hands.find(({ source }) => source.handedness === side)?.source.gamepad?.axes ?? [];
      return [2, 3].map((axis) => beyondDeadZone(axes[axis]));
    };
    const [[right, back], [turn, sink]] = [stick('left'), stick('right')];
    const now = performance.now();
    const reach = (SPEED * this.headset.scale * Math.min(now - this.flownTo, 250)) / 1000;
    this.flownTo = now;
    const gaze = this.headset.gaze();
    const aside = new Vector3(gaze.y, -gaze.x, 0).normalize();
    const direction = gaze.scale(-back).addInPlace(aside.scale(right)).addInPlaceFromFloats(0, 0, -sink);
    // The wearer is carried only on the way to another school, and a stick ends that.
    if (!flight.isTravelling || direction.length() > 0) flight.setPose(flight.pose());
    flight.position.addInPlace(direction.scaleInPlace(reach));
    const jumps = Math.abs(turn) > JUMP.stick;
    if (jumps && !this.hasJumped) flight.look(-Math.sign(turn) * JUMP.radians, 0);
    this.hasJumped = jumps;
  }
}
