// Takes the view for a link from the page, and gives a link's view to it.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { RADIANS_PER_DEGREE } from '../../systems/core/scale.ts';
import { shortTurn, turned } from '../render/cameras/pose.ts';
import type { App } from './app.ts';
import type { LinkedView } from './view-query.ts';

type Viewing = Pick<App, 'session' | 'viewController'>;

/** A link starts its run again. So if the school has swum off, the camera is put as far back, to see what it sees now. */
function eyeOf({ session, viewController }: Viewing): LinkedView['eye'] {
  const { centre, radius } = session.client.playback.latest!.schools[session.school].focus;
  const travel = new Vector3(...centre).subtractFromFloats(...viewController.starts[session.school]);
  const { position } = viewController.cameras.flight;
  return (travel.length() > radius ? position.subtract(travel) : position).asArray();
}

export function viewOf(app: Viewing): LinkedView {
  const { session, viewController } = app;
  const { colouring, hasTrails, cut } = viewController.settings;
  const { mode, flight, rig } = viewController.cameras;
  const colours = {
    colouring: colouring === 'natural' ? undefined : colouring,
    trails: hasTrails || undefined,
    cut: cut === 'none' ? undefined : cut,
  };
  // The link is to the scenario, so a camera that is on something else means nothing there.
  if (session.trackInfo || session.shown !== session.scenario || !session.client.playback.latest)
    return colours;
  const { yaw, pitch } = flight.pose();
  const isPlaced = mode === 'free' ? !rig && !flight.isFollowing : mode !== 'director';
  const isTurned = mode !== 'director' && (isPlaced || !flight.hasOpeningBearing(session.sceneInfo()));
  return {
    ...colours,
    camera: mode === 'free' ? undefined : mode,
    eye: isPlaced ? eyeOf(app) : undefined,
    look: isTurned ? [shortTurn(yaw) / RADIANS_PER_DEGREE, pitch / RADIANS_PER_DEGREE] : undefined,
    school: session.school || undefined,
  };
}

/** Called when the link's run has started. A `school` that the scenario lacks is ignored. */
export function showView({ session, viewController }: Viewing, view: LinkedView): void {
  const {
    camera = 'free',
    eye,
    look,
    school = 0,
    colouring = 'natural',
    trails = false,
    cut = 'none',
  } = view;
  const { flight } = viewController.cameras;
  viewController.changeSettings({ colouring, hasTrails: trails, cut });
  if (school > 0 && school < session.schoolNames.length) viewController.chooseSchool(school);
  if (look) {
    const [yaw, pitch] = look.map((degrees) => degrees * RADIANS_PER_DEGREE);
    flight.setPose({ ...flight.pose(), ...turned({ yaw: 0, pitch: 0 }, { yaw, pitch }) });
  }
  flight.jumpToFollowPosition(session.sceneInfo());
  if (eye) flight.setPose({ ...flight.pose(), position: new Vector3(...eye) });
  viewController.collider.cut();
  if (camera === 'free') return;
  viewController.setCameraMode(camera);
  const { centre } = session.client.playback.latest!.schools[session.school].focus;
  const distance = flight.position.subtractFromFloats(...centre).length();
  if (camera === 'orbit') viewController.cameras.rig?.approach?.(Math.log(flight.standoff / distance));
}
