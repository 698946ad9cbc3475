import type { Frame } from '../render/frame.ts';
import type { Figures } from '../ui/readout.ts';
import type { App } from './app.ts';

/** Below this fraction of the requested speed, the page says that the run is slow. */
const SLOW = 0.8;

/** What the controls show, while this frame is on the screen. */
export function figuresOf({ session, viewController, title }: App, frame: Frame): Figures {
  const { client, school, replaying } = session;
  const { count, caught, escape } = frame.schools[school];
  return {
    title,
    reading: client.readings[school],
    count,
    caught,
    headline: replaying === 'replayed' ? replaying : (escape ?? replaying),
    pace: !session.isPaused && client.pace < SLOW ? client.pace : undefined,
    mind: frame.selected?.mind,
    wayToFish: viewController.wayToFish,
    frame: client.isCurrent ? client.playback.latest!.step : undefined,
  };
}
