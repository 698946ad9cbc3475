import type { LessonStep } from '../../../content/lesson.ts';
import type { App } from '../../app.ts';

/** The camera stands no more than this many body lengths from the school, if it can, so that each fish has a shape. */
const FARTHEST = 26;

/** Puts the camera where a step's fish are large and its pattern shows. It follows the school from there. */
export function showOpeningView({ session, viewController }: App, { camera = {} }: LessonStep): void {
  const { flight } = viewController.cameras;
  flight.framing = { ...flight.framing, farthest: FARTHEST, nearest: camera.nearest };
  flight.frame(session.client.playback.latest!.focus, session.sceneInfo());
  if (camera.above === undefined) return;
  flight.setPose({ ...flight.pose(), pitch: (-camera.above * Math.PI) / 180 });
  flight.jumpToFollowPosition(session.sceneInfo());
}
